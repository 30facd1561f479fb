:- encoding(utf8).
:- module(borrowing_mending,
          [ borrowing_edit/3            % +Coordination, -Conjunct, -Edit
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module(agreement).
:- set_prolog_flag(optimise, true).

/** <module> Words of the first conjunct that a later one needs too

Lists are not always parallel: in "They are quick, polite and charge little", "are" belongs to two
members of three.
*/

%!  borrowing_edit(+Coordination, -Conjunct, -Edit) is nondet.
%   Edit puts a copy of a word of the first conjunct into Conjunct.

borrowing_edit(coordination([First|Later], _, _), Conjunct, copy(Start, Word)) :-
    First = conjunct(Lead, From, _),
    once(own_element(Lead, subject, Subject)),
    Subject < Lead,
    member(Conjunct, Later),
    Conjunct = conjunct(Core, Start, _),
    \+ own_element(Core, subject, _),
    \+ own_element(Core, expletive, _),
    \+ ( link(gap(Rule, Host, _, _)), Rule \== shared_subject, inside(Host, Conjunct) ),
    (   Subject >= From
    ->  has_verb_with_subject(Conjunct),
        extent(Subject, Left, Right),
        Begin is max(Left, From),
        Right < Lead,
        between(Begin, Right, Word)
    ;   once(inner_element(First, auxiliary, Word)),
        lemma(Word, be),
        finite(Word),
        follows_be(Conjunct, Lead)
    ).
% "The vector was cut and the insert removed": the insert was removed.
borrowing_edit(coordination([First|Later], _, _), Conjunct, Edit) :-
    member(Conjunct, Later),
    Conjunct = conjunct(Core, Start, Last),
    tag_in(Core, ['VBN', 'VBG', 'VBD', 'VB']),
    once(inner_element(Conjunct, subject, Subject)),
    Subject < Core,
    \+ own_element(Core, auxiliary, _),
    \+ ( link(gap(_, Host, _, _)), inside(Host, Conjunct) ),
    First = conjunct(Lead, _, _),
    same_verb_form(Lead, Core),
    inner_element(First, auxiliary, Auxiliary),
    \+ lemma(Auxiliary, do),
    \+ ( dependent(Lead, _, Not), negator(Not) ),
    (   Edit = copy(Core, Auxiliary)
    ;   finite(Auxiliary),
        person(conjunct(Subject, Start, Last), Person),
        Edit = agree(Auxiliary, Person)
    ).

%   A verb that needs an object and has none is a participle, whatever its tag.
same_verb_form(Lead, Verb) :-
    (   tag(Verb, 'VBD')
    ->  passive(Lead),
        has(Verb, needs_object),
        \+ ( dependent(Verb, Relation, _), memberchk(Relation, [obj, ccomp, xcomp]) )
    ;   tag(Verb, 'VBN')
    ->  passive(Lead),
        \+ dependent(Verb, obj, _),
        \+ has(Verb, no_object)
    ;   tag(Verb, 'VB')
    ->  tag(Lead, 'VB'),
        once(own_element(Verb, subject, Subject)),
        singular(Subject),
        \+ tag(Subject, 'PRP')
    ;   tag(Lead, 'VBG')
    ).

%   "She recommended some and did not press me", but not "It is late, so do not wait".
has_verb_with_subject(Conjunct) :-
    Conjunct = conjunct(Core, First, _),
    (   inner_element(Conjunct, auxiliary, Verb)
    ->  true
    ;   Verb = Core
    ),
    finite(Verb),
    \+ form_in(Verb, [do, thank, thanks]),
    \+ ( between(First, Verb, Word), Word < Verb, \+ class_in(Word, ['ADV', 'PART']) ),
    word_count(Last),
    \+ form(Last, ?).

follows_be(Conjunct, Lead) :-
    Conjunct = conjunct(Core, _, _),
    \+ inner_element(Conjunct, auxiliary, _),
    (   tag_in(Core, ['JJ', 'JJR', 'VBG'])
    ->  true
    ;   tag(Core, 'VBN')
    ->  \+ dependent(Core, obj, _)
    ;   class(Core, 'NOUN'),
        dependent(Lead, cop, _)
    ).
