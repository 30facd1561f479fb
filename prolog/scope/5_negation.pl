:- encoding(utf8).
:- module(negation_scope, []).
:- use_module('../routines').
:- use_module('../english').
:- use_module(surroundings).
:- set_prolog_flag(optimise, true).

/** <module> Coordinations under negation: De Morgan's laws, as English uses them */

language(en).

%!  scope(neither_nor, +Coordination, -Verdict) is semidet.
%   "Nor" denies each conjunct.
%   "The plan is neither cheap nor quick".
scope(neither_nor, Coordination, and) :-
    joined_by(Coordination, [nor]).

%!  scope(negated_or, +Coordination, -Verdict) is semidet.
%   Under "not", "no", "never", "without" or a `denying` word, "or" denies every conjunct.
%   "He does not smoke or drink". "The patient denies fever or chills".
scope(negated_or, Coordination, and) :-
    disjunctive(Coordination),
    negation_over(Coordination, _),
    !.

%!  scope(not_both, +Coordination, -Verdict) is semidet.
%   Under negation, "both", and "and" between verbs, adjectives or single things, deny only the
%   combination. Kinds of thing are each denied: "It does not apply to cats and dogs".
%   "You cannot have both the car and the van". "Do not drink and drive".
scope(not_both, Coordination, collective) :-
    link(term(negation, _, _)),
    !,
    joined_by(Coordination, [and, &]),
    negation_over(Coordination, Negation),
    \+ has(Negation, denying),
    (   opened_by(Coordination, both)
    ->  true
    ;   final_conjunct(Coordination, Conjunct),
        Conjunct = conjunct(Core, First, _),
        \+ negator(First),
        (   class_in(Core, ['VERB', 'ADJ', 'ADV'])
        ->  \+ is_modifier(Coordination),
            \+ stands_free(Coordination, Conjunct)
        ;   form_in(First, [a, an]),
            \+ stands_free(Coordination, Conjunct)
        )
    ),
    !.

%!  scope(free_choice, +Coordination, -Verdict) is semidet.
%   After "than" or "any", "or" means each.
%   "Gold is heavier than lead or iron". "Any bus or tram will take you there".
scope(free_choice, Coordination, and) :-
    disjunctive(Coordination),
    shared(Coordination, _, Word),
    form_in(Word, [than, any]),
    word_count(Last),
    \+ form(Last, ?),
    !.

%   negation_over(+Coordination, -Negation): the nearest word that negates all the conjuncts.
negation_over(Coordination, Negation) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, _),
    (   negation_of(Core, Core, Start, Found)
    ;   listed_complements(Coordination, Verb),
        negation_of(Verb, Core, Start, Found)
    ;   commanded(Core, Part, Whole),
        (   negation_of(Whole, Part, Start, Found)
        ;   denies(Whole, Part, Start),
            Found = Whole
        )
    ),
    !,
    \+ cancelled(Found),
    Negation = Found.

%   Whole complements are denied as objects are: "I don't know where he went or why".
listed_complements(Coordination, Verb) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, _),
    disjunctive(Coordination),
    relation(Core, ccomp),
    ( tag_in(Start, ['WP', 'WRB', 'WDT']) ; form(Start, that), relation(Start, mark) ),
    head(Core, Verb).

%   "Does not deny" and "never without" are no denials.
cancelled(Word) :-
    (   has(Word, denying)
    ->  Clause = Word
    ;   form(Word, without),
        head(Word, Clause),
        dependent(Clause, cop, _)
    ),
    dependent(Clause, _, Not),
    negator(Not),
    !.

%   commanded(+Word, -Part, -Whole): climb as far as a negation above could reach down.
commanded(Word, Part, Whole) :-
    head(Word, Head),
    relation(Word, Relation),
    \+ barrier(Relation, Word, Head),
    (   Relation == conj
    ->  \+ own_element(Word, subject, _),
        \+ finite(Word),
        \+ own_element(Word, auxiliary, _),
        conjunct_of(Word, _, Outer),
        \+ joined_by(Outer, [but]),
        Outer = coordination([conjunct(Head, Start, _)|_], _, _),
        (   negation_of(Head, Head, Start, _),
            Part = Word,
            Whole = Head
        ;   commanded(Head, Part, Whole)
        )
    ;   (   Part = Word,
            Whole = Head
        ;   commanded(Head, Part, Whole)
        )
    ).

barrier(parataxis, _, _).
barrier(appos, _, _).
barrier(advcl, Clause, _) :-
    \+ introduced_by(Clause, [to, for, by, of, in, from, about]).
barrier('acl:relcl', _, Noun) :-
    dependent(Noun, det, Article),
    form(Article, the).
barrier('acl:relcl', Clause, _) :-
    extent(Clause, First, _),
    ( form(First, ',') ; Before is First - 1, form(Before, ',') ).
barrier(ccomp, Clause, Verb) :-
    (   introduced_by(Clause, [if, whether])
    ;   \+ has(Verb, denying),
        \+ has(Verb, raises_negation)
    ).

%   negation_of(+Head, +Part, +Start, -Word): Word, before Start, negates the phrase of Head.
negation_of(Head, Part, Start, Word) :-
    dependent(Head, Relation, Dependent),
    Dependent < Start,
    Dependent \== Part,
    Relation \== discourse,
    (   negative(Dependent),
        Word = Dependent
    ;   memberchk(Relation, [nsubj, 'nsubj:pass', obj, aux, cop, advmod]),
        dependent(Dependent, _, Word),
        Word < Start,
        (   form_in(Word, [no, neither, not, 'n\'t'])
        ;   form(Word, few),
            \+ own_element(Dependent, determiner, _),
            \+ own_element(Word, determiner, _)
        )
    ),
    Next is Word + 1,
    \+ form_in(Next, [only, just, merely, matter]).
negation_of(Head, Part, Start, Head) :-
    Head \== Part,
    Head < Start,
    negative(Head).

negative(Word) :-
    (   negator(Word)
    ->  true
    ;   has(Word, negating)
    ).

denies(Word, Part, Start) :-
    (   has(Word, denying)
    ;   lemma(Word, rule),
        dependent(Word, 'compound:prt', _)
    ;   dependent(Word, advmod, Too),
        form(Too, too),
        Too < Word
    ),
    (   Word < Start
    ->  \+ ( relation(Part, obl),
             class(Word, 'VERB'),
             \+ introduced_by(Part, [from, of, for, against])
           )
    ;   relation(Part, 'nsubj:pass'),
        Part =< Word,
        \+ ( dependent(Part, _, Lower), Lower > Part, Lower >= Start, Part < Start )
    ),
    !.

is_modifier(Coordination) :-
    lead(Coordination, Core),
    relation(Core, Relation),
    role(Relation, modifier).

%   A conjunct with its own tense is outside a negation that hangs on the first.
stands_free(Coordination, Conjunct) :-
    Conjunct = conjunct(Core, _, _),
    (   finite(Core)
    ;   inner_element(Conjunct, auxiliary, Auxiliary),
        finite(Auxiliary)
    ),
    shared(Coordination, _, Not),
    negator(Not),
    !.
