:- encoding(utf8).
:- module(ellipsis_mending,
          [ gap_edit/2                  % +Gap, -Edit
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module('../scope/surroundings').
:- use_module(agreement).
:- use_module(negation).
:- use_module(pronouns).
:- use_module(surplus).
:- set_prolog_flag(optimise, true).

/** <module> Restored words take the form that their new place calls for */

%!  gap_edit(+Gap, -Edit) is nondet.
%   Edit is needed when Gap, a `gap(Rule, Host, Before, Spans)`, is filled. An edit of a word in
%   Spans is made to its copy.

gap_edit(Gap, Edit) :-
    Gap = gap(Rule, Host, _, _),
    holder(Host, Coordination, Conjunct),
    (   Rule == right_node_raising
    ->  closing_comma(Coordination, Comma),
        Edit = drop(Comma)
    ;   stranded(Gap, Conjunct, Auxiliary)
    ->  verb_phrase_edit(Gap, Conjunct, Auxiliary, Edit)
    ;   remnant_edit(Gap, Coordination, Conjunct, Edit)
    ).

%   The conjunct that Host is the core of, or else the widest that holds it.
holder(Host, Coordination, Conjunct) :-
    (   coordination(Coordination),
        Coordination = coordination([_|Conjuncts], _, _),
        Conjunct = conjunct(Host, _, _),
        memberchk(Conjunct, Conjuncts)
    ;   coordination(Coordination),
        Coordination = coordination(Conjuncts, _, _),
        member(Conjunct, Conjuncts),
        inside(Host, Conjunct)
    ),
    !.

copied(Word, gap(_, _, _, Spans)) :-
    member(First-Last, Spans),
    between(First, Last, Word).

% "Nadia speaks Farsi, and her parents Armenian": her parents speak Armenian.
remnant_edit(Gap, _, Conjunct, Edit) :-
    link(parallel(Remnant, Correlate)),
    inside(Remnant, Conjunct),
    (   Conjunct = conjunct(_, First, Last),
        person(conjunct(Remnant, First, Last), Person),
        subject_edit(Correlate, Remnant, Person, Edit),
        arg(1, Edit, Word),
        once(copied(Word, Gap))
    ;   tag(Remnant, 'PRP'),
        case_edit(Correlate, Remnant, Edit)
    ).
% "It fixes the crash but not the leak": but it does not fix the leak.
remnant_edit(Gap, Coordination, Conjunct, Edit) :-
    moved_negation(Coordination, Conjunct, Edit),
    arg(1, Edit, Verb),
    once(copied(Verb, Gap)).
% "We met on Monday, not on Tuesday": once it is a clause, the comma is too weak.
remnant_edit(gap(stripping, _, _, _), coordination(_, [], _), conjunct(_, First, _),
             replace(Comma, ;)) :-
    Comma is First - 1,
    form(Comma, ',').
% "He cannot swim, and me neither": I cannot swim either.
remnant_edit(_, _, conjunct(_, _, Last), replace(Last, either)) :-
    form(Last, neither).

%   stranded(+Gap, +Conjunct, -Word): the auxiliary or "to" that governs the gap.
stranded(gap(Rule, _, Before, _), conjunct(_, First, _), Word) :-
    \+ memberchk(Rule, [gapping, argument_cluster, stripping]),
    Reach is Before - First,
    between(1, Reach, Back),
    Word is Before - Back,
    (   tag_in(Word, ['MD', 'TO'])
    ;   form(Word, to),
        Back =< 2
    ;   lemma_in(Word, [be, have, do])
    ),
    !.

% "I haven't paid, but I will": I will pay.
verb_phrase_edit(Gap, _, Auxiliary, inflect(Verb, Tag)) :-
    restored_verb(Gap, Verb),
    (   lemma(Auxiliary, be)
    ->  \+ tag_in(Verb, ['VBG', 'VBN']),
        (   tag(Verb, 'VBD')
        ->  Tag = 'VBN'
        ;   Tag = 'VBG'
        )
    ;   lemma(Auxiliary, have)
    ->  Tag = 'VBN'
    ;   Tag = 'VB'
    ).
% "and Daniel did too": Daniel passed. "and so can silver": silver can. "neither can he": he cannot.
verb_phrase_edit(Gap, Conjunct, Auxiliary, Edit) :-
    Gap = gap(_, _, Before, _),
    (   opener(Auxiliary, Conjunct, Opener)
    ->  \+ ( form(Opener, nor), \+ inside(Opener, Conjunct) ),
        Last is Before - 1,
        (   Edit = drop(Opener)
        ;   form(Opener, too),
            So is Opener - 1,
            Edit = drop(So)
        ;   form_in(Opener, [neither, nor])
        ->  ( Edit = move(Auxiliary, Last) ; Edit = negate(Auxiliary, 0) )
        ;   fusion(Gap, Auxiliary, Edit)
        *-> true
        ;   Edit = move(Auxiliary, Last)
        )
    ;   Before =:= Auxiliary + 1,
        \+ ( own_element(Auxiliary, subject, Subject), Subject > Auxiliary ),
        fusion(Gap, Auxiliary, Edit)
    ).
% The antecedent's negation is not carried over, nor the words that depend on it.
verb_phrase_edit(Gap, Conjunct, Auxiliary, Edit) :-
    once(restored_core(Gap, Core)),
    copied(Word, Gap),
    (   head(Word, Core),
        ( negator(Word) ; form_in(Word, [too, also, either]), Word > Core )
    ->  Edit = drop(Word)
    ;   form(Word, Form),
        positive_form(Form, Positive),
        \+ negative(Auxiliary, Conjunct),
        dependent(Core, _, Not),
        negator(Not)
    ->  (   Positive == ''
        ->  Edit = drop(Word)
        ;   Edit = replace(Word, Positive)
        )
    ).
% "I hurt myself, and she did too": she hurt herself.
verb_phrase_edit(Gap, Conjunct, Auxiliary, Edit) :-
    once(restored_core(Gap, Core)),
    first_core(Core, subject, Old),
    inner_element(Conjunct, subject, New),
    Conjunct = conjunct(Auxiliary, First, Last),
    person(conjunct(New, First, Last), Person),
    subject_edit(Old, New, Person, Edit),
    Edit \= agree(_, _),
    arg(1, Edit, Word),
    once(copied(Word, Gap)).

fusion(Gap, Do, fuse(Verb, Do)) :-
    lemma(Do, do),
    finite(Do),
    restored_verb(Gap, Verb).

opener(Auxiliary, conjunct(_, First, _), Opener) :-
    Opener is Auxiliary - 1,
    Auxiliary - First =< 2,
    (   form_in(Opener, [so, neither, nor])
    ->  true
    ;   form(Opener, too),
        form(First, so)
    ).

negative(Auxiliary, conjunct(_, First, Last)) :-
    From is min(First, Auxiliary - 1),
    between(From, Last, Word),
    ( negator(Word) ; form_in(Word, [neither, nor]) ),
    !.

positive_form(yet,      '').
positive_form(anymore,  '').
positive_form(ever,     '').
positive_form(any,      some).
positive_form(anything, something).
positive_form(anyone,   someone).
positive_form(anybody,  somebody).
positive_form(anywhere, somewhere).

restored_core(Gap, Core) :-
    copied(Core, Gap),
    \+ punctuation(Core),
    \+ ( head(Core, Head), copied(Head, Gap) ),
    \+ class_in(Core, ['ADV', 'PART']).

%   The first verb of the antecedent, and those conjoined with it there.
restored_verb(Gap, Verb) :-
    once(restored_core(Gap, Core)),
    (   own_element(Core, auxiliary, Auxiliary),
        copied(Auxiliary, Gap)
    ->  Verb = Auxiliary
    ;   class_in(Core, ['VERB', 'AUX']),
        conjoined(Core, Verb),
        once(copied(Verb, Gap)),
        class_in(Verb, ['VERB', 'AUX']),
        \+ ( Verb \== Core, own_element(Verb, auxiliary, _) )
    ).
