:- encoding(utf8).
:- module(verb_restrictions, []).
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).
:- discontiguous housed/2, restriction/3.

/** <module> What verbs take */

housed(across_the_board, coordination).

%!  restriction(verb_object_selection, strong, +Clause) is semidet.
%   A verb refuses objects of the classes that the lexicon bars (Raze's WSEL1).
%   "They printed rumors", but not "They printed critics".
restriction(verb_object_selection, strong, Clause) :-
    for_each(( core(Clause, object, Noun),
               coelement(Noun, verb, Verb)
             ),
             \+ ( refuses(Verb, Noun),
                  \+ takes_more(Verb)
                )).

%!  restriction(verb_frames, weak, +Clause) is semidet.
%   A verb has an object if it needs one, and none if it takes none.
%   "She smiled and opened the door" does not mean "She smiled the door".
restriction(verb_frames, weak(2.5), Clause) :-
    for_each(( core(Clause, verb, Verb),
               class(Verb, 'VERB')
             ),
             \+ misframed(Verb)).

%!  restriction(infinitive_form, weak, +Clause) is semidet.
%   The verb after "to" is plain. "She wants to swim and row", but not "... to swim and rowing".
restriction(infinitive_form, weak(8), Clause) :-
    for_each(( core(Clause, verb, Verb),
               tag_in(Verb, ['VBG', 'VBN', 'VBD', 'VBZ']),
               first_element(Verb, marker, To),
               tag(To, 'TO')
             ),
             (   first_element(Verb, auxiliary, _)
             ;   form(Verb, Form),
                 lemma(Verb, Form)
             ;   tag(Verb, 'VBG'),
                 head(To, Verb)
             )).

%!  restriction(one_subject, weak, +Clause) is semidet.
%   A verb has one subject. "The girl you met" is a noun phrase, and no clause.
restriction(one_subject, weak(5), Clause) :-
    for_each(( core(Clause, verb, Verb),
               once(own_element(Verb, subject, Subject)),
               \+ wh_phrase(Subject),
               own_element(Verb, subject, Other),
               Other > Subject
             ),
             clause_as_predicate(Verb, Subject, Other)).

%!  restriction(one_object, weak, +Clause) is semidet.
%   A question word that is the object leaves no room for another.
%   "What did Ann buy?", but not "What did Ann buy the car?".
restriction(one_object, weak(5), Clause) :-
    for_each(( dependent(Clause, obj, Fronted),
               tag(Fronted, 'WP'),
               dependent(Clause, obj, Object),
               Object > Clause
             ),
             Fronted > Clause).

%!  restriction(across_the_board, weak, +Coordination) is semidet.
%   A question word or a relative leaves a hole in every conjunct, or in none.
%   "The book that Ann wrote and Bo read", but not "... and Bo read a paper".
restriction(across_the_board, weak(3), Coordination) :-
    for_each(( Coordination = coordination(Conjuncts, _, _),
               Conjuncts = [conjunct(Clause, Start, _)|_],
               extracts(Clause, Start),
               \+ ( relation(Clause, xcomp), head(Clause, Adjective), class(Adjective, 'ADJ') ),
               member(Conjunct, Conjuncts),
               category(Conjunct, Category),
               memberchk(Category, [clause, verb_phrase])
             ),
             ( Conjunct = conjunct(Core, _, Last),
               has_hole(Core, Last)
             )).

%   In "the trouble is that it leaks", both subjects hang on "leaks".
clause_as_predicate(Verb, Subject, Other) :-
    dependent(Verb, cop, Copula),
    Copula > Subject,
    Copula < Other.

%   "She wrote her aunt a letter": the person is not what was written.
takes_more(Verb) :-
    (   has(Verb, ditransitive)
    ;   own_element(Verb, particle, _)
    ;   own_element(Verb, complement, _)
    ),
    !.

misframed(Verb) :-
    has(Verb, needs_object),
    \+ completed(Verb).
misframed(Verb) :-
    has(Verb, no_object),
    first_element(Verb, object, Object),
    \+ has(Object, time),
    \+ has(Object, unit),
    \+ own_element(Verb, particle, _),
    \+ raised(Verb).

completed(Verb) :-
    (   first_element(Verb, Role, _),
        memberchk(Role, [object, indirect_object, complement, particle])
    ;   tag(Verb, 'VBN'),
        passive(Verb)
    ;   raised(Verb)
    ;   link(gap(_, Core, _, _)),
        conjunct_of(Core, Conjunct, _),
        elliptical(Conjunct),
        inside(Verb, Conjunct)
    ;   first_core(Verb, First),
        (   extracts(First, Verb)
        ;   relation(First, Relation),
            memberchk(Relation, [acl, amod, parataxis, advcl])
        )
    ),
    !.

%   A phrase after the coordination completes the verb's neighbour through a preposition.
raised(Verb) :-
    link(gap(right_node_raising, Core, _, _)),
    conjunct_of(Core, conjunct(_, _, Last), Coordination),
    class(Last, 'ADP'),
    Coordination = coordination(Conjuncts, _, _),
    memberchk(conjunct(Verb, _, _), Conjuncts).

%   extracts(+Clause, +Position): something other than the subject was moved out of Clause,
%   to a place before Position.
extracts(Clause, Position) :-
    relation(Clause, xcomp),
    !,
    head(Clause, Higher),
    (   class(Higher, 'ADJ')
    ->  Position == Clause
    ;   extracts(Higher, Position)
    ).
extracts(Clause, Position) :-
    own_element(Clause, subject, Subject),
    \+ wh_phrase(Subject),
    (   fronted_wh(Clause, Subject, Phrase, Wh)
    ->  Wh < Position,
        \+ tag(Wh, 'WRB'),
        \+ ( own_element(Phrase, preposition, Preposition), Preposition < Phrase )
    ;   relation(Clause, 'acl:relcl'),
        head(Clause, Noun),
        \+ has(Noun, time),
        \+ lemma_in(Noun, [way, reason, place]),
        \+ tag(Noun, 'WRB')
    ).

fronted_wh(Clause, Subject, Phrase, Wh) :-
    dependent(Clause, _, Phrase),
    Phrase < Subject,
    (   Wh = Phrase
    ;   own_element(Phrase, determiner, Wh)
    ),
    wh_word(Wh),
    !.

wh_phrase(Word) :-
    (   wh_word(Word)
    ;   own_element(Word, determiner, Determiner),
        wh_word(Determiner)
    ),
    !.

wh_word(Word) :-
    tag_in(Word, ['WP', 'WDT', 'WP$', 'WRB']).

has_hole(_, Last) :-
    class(Last, 'ADP'),
    !.
has_hole(Verb, _) :-
    \+ class(Verb, 'VERB'),
    !.
has_hole(Verb, Last) :-
    findall(Role,
            ( own_element(Verb, Role, Object),
              Object > Verb,
              memberchk(Role, [object, indirect_object])
            ),
            Objects),
    (   Objects == []
    ->  \+ ( has(Verb, no_object), Verb == Last )
    ;   Objects = [_],
        has(Verb, ditransitive),
        own_element(Verb, _, Recipient),
        Recipient > Verb,
        nominal(Recipient),
        \+ ( noun_class(Recipient, Class), memberchk(Class, [thing, food, idea]),
             \+ lemma_in(Verb, [tell, give, show, teach, ask, offer])
           )
    ->  true
    ;   (   own_element(Verb, complement, _)
        ;   between(Verb, Last, Preposition),
            class(Preposition, 'ADP'),
            \+ ( head(Preposition, Noun), Noun > Preposition )
        )
    ),
    !.
