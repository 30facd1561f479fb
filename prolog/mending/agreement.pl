:- encoding(utf8).
:- module(agreement_mending,
          [ agreement_edit/3,           % +Coordination, -Conjunct, -Edit
            person/2,                   % +Conjunct, -Person
            subject_edit/4,             % +Subject, +Word, +Person, -Edit
            relative_pronoun/2,         % +Noun, -Pronoun
            partitive/1                 % +Noun
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module('../scope/surroundings').
:- use_module(pronouns).
:- set_prolog_flag(optimise, true).

/** <module> Verbs and predicates agree with the one conjunct that is left as their subject */

%!  agreement_edit(+Coordination, -Conjunct, -Edit) is nondet.
%   Edit makes the rest of the sentence agree with Conjunct.

% "Ingrid and I are late": Ingrid is late. I am late.
agreement_edit(Coordination, Conjunct, Edit) :-
    lead(Coordination, Core),
    (   subject_of(Core, _)
    ->  Subject = Core
    ;   stand_in(Coordination, Subject),
        once(subject_of(Subject, _))
    ),
    Coordination = coordination(Conjuncts, _, _),
    member(Conjunct, Conjuncts),
    Conjunct = conjunct(Word, _, _),
    person(Conjunct, Person),
    subject_edit(Subject, Word, Person, Edit).
% The same by position, where the parse does not show the conjuncts as a subject.
agreement_edit(Coordination, Conjunct, agree(Verb, Person)) :-
    adjacent_plural_verb(Coordination, Verb),
    Coordination = coordination(Conjuncts, _, _),
    member(Conjunct, Conjuncts),
    person(Conjunct, Person).
% "a cat and a dog that bite": a cat that bites.
agreement_edit(Coordination, Conjunct, Edit) :-
    Coordination = coordination(Conjuncts, _, _),
    lead(Coordination, Core),
    relative_pronoun(Core, Pronoun),
    outside(Pronoun, Coordination),
    member(Conjunct, Conjuncts),
    Conjunct = conjunct(Word, _, _),
    person(Conjunct, Person),
    subject_edit(Pronoun, Word, Person, Edit).

%!  person(+Conjunct, -Person) is semidet.
%   Conjunct takes a verb in the `first` person, the `third` singular, or the `plural`.

person(conjunct(Core, First, Last), Person) :-
    (   coordination(Inner),
        Inner = coordination([conjunct(Core, Start, _)|_], _, _),
        Start >= First,
        final_conjunct(Inner, conjunct(_, _, End)),
        End =< Last,
        conjunctive(Inner)
    ->  Person = plural
    ;   form_in(Core, [i, me, myself])
    ->  Person = first
    ;   ( plural(Core) ; form_in(Core, [you, many, few, several, both, others]) )
    ->  Person = plural
    ;   partitive(Core)
    ->  dependent(Core, nmod, Whole),
        Whole > Core,
        !,
        person(conjunct(Whole, Whole, Whole), Person)
    ;   ( singular(Core) ; class(Core, 'VERB') ; form_in(Core, [one, another, each, much]) )
    ->  Person = third
    ;   class(Core, 'NUM')
    ->  (   form(Core, Form),
            atom_number(Form, _)
        ->  Person = third
        ;   Person = plural
        )
    ;   class(Core, 'ADJ'),
        (   has(Core, singles_out)
        ;   has(Core, colour)
        ;   relation(Core, conj),
            head(Core, Lead),
            tag(Lead, 'NN')
        )
    ->  Person = third
    ;   tag(Core, 'AFX')
    ->  conjunct_of(Core, _, Coordination),
        final_conjunct(Coordination, Whole),
        Whole = conjunct(Final, _, _),
        Final > Core,
        !,
        person(Whole, Person)
    ;   \+ class_in(Core, ['ADJ', 'DET', 'PRON', 'ADV'])
    ->  Person = third
    ).

adjacent_plural_verb(Coordination, Verb) :-
    bounds(Coordination, Start, End),
    lead(Coordination, Core),
    Before is Start - 1,
    (   Before > 0,
        form_in(Before, [are, were, have, do]),
        ( Before == 1 ; tag_in(1, ['WP', 'WRB']), Before == 2 ),
        word_count(Count),
        form(Count, ?)
    ->  Verb = Before
    ;   Before > 1,
        finite(Before),
        Opener is Before - 1,
        form_in(Opener, [so, neither, nor]),
        lemma_in(Before, [be, have, do])
    ->  Verb = Before
    ;   Next is End + 1,
        (   form_in(Next, [who, which, that])
        ->  Verb is Next + 1,
            final_conjunct(Coordination, conjunct(Final, _, _)),
            singular(Final)
        ;   Verb = Next,
            \+ ( Before > 0, class_in(Before, ['ADP', 'NOUN', 'VERB']) ),
            \+ dependent(Core, case, _),
            \+ ( head(Core, Head), Head < Core, nominal(Head) )
        ),
        ( tag(Verb, 'VBP') ; form(Verb, were) )
    ),
    (   relation(Verb, Relation),
        role(Relation, auxiliary)
    ->  head(Verb, Clause)
    ;   Clause = Verb
    ),
    \+ ( own_element(Clause, subject, Other), Other < Start ),
    \+ own_element(Core, subject, _),
    !.

%!  partitive(+Noun) is semidet.
%   Noun has the number of what follows it, as in "a lot of people".

partitive(Noun) :-
    (   form_in(Noun, [lot, couple, majority, rest, half, some, most, all, none, any, percent,
                       '%', plenty])
    ->  true
    ;   form(Noun, number),
        dependent(Noun, det, Article),
        form(Article, a)
    ->  true
    ).

%!  subject_edit(+Subject, +Word, +Person, -Edit) is nondet.
%   Edit follows when Word, of this Person, takes the place of Subject.

subject_edit(Subject, Word, Person, Edit) :-
    subject_of(Subject, Clause),
    \+ ( own_element(Clause, subject, Nearer), Nearer > Subject, Nearer < Clause ),
    (   agreeing_verb(Clause, Verb),
        Edit = agree(Verb, Person)
    ;   \+ own_element(Clause, expletive, _),
        predicate_noun(Clause, Noun),
        Noun \== Subject,
        predicate_edit(Person, Word, Noun, Edit)
    ;   floating_quantifier(Subject, Clause, Quantifier),
        \+ ( Person == plural, form_in(Quantifier, [all, each]) ),
        Edit = drop(Quantifier)
    ;   bound_edit(Clause, Word, Person, Edit)
    ).

agreeing_verb(Clause, Verb) :-
    (   own_element(Clause, auxiliary, Auxiliary)
    ->  Verb = Auxiliary,
        ( finite(Verb) -> true ; tag(Verb, 'VB'), \+ lemma(Verb, be), \+ is_infinitive(Clause) )
    ;   relation(Clause, conj),
        shared_element(Clause, auxiliary, Auxiliary),
        \+ lemma_in(Auxiliary, [be, have])
    ->  fail
    ;   Verb = Clause,
        ( finite(Verb) -> true ; tag(Verb, 'VB'), \+ is_infinitive(Clause) )
    ),
    \+ ( Before is Verb - 1, form(Before, please) ),
    \+ tag(Verb, 'MD').

%   A plain form with a subject is a mistagged present, unless something governs it.
is_infinitive(Clause) :-
    (   \+ relation(Clause, root)
    ;   dependent(Clause, mark, _)
    ),
    !.

predicate_noun(Clause, Noun) :-
    (   dependent(Clause, cop, _)
    ->  \+ dependent(Clause, case, _),
        conjoined(Clause, Noun),
        ( Noun == Clause -> true ; \+ predicate(Noun) )
    ;   dependent(Clause, Relation, Element),
        (   Relation == xcomp
        ->  \+ dependent(Clause, obj, _),
            (   class(Element, 'NOUN')
            ->  conjoined(Element, Noun)
            ;   predicate_noun(Element, Noun)
            )
        ;   Relation == obl
        ->  introduced_by(Element, [as]),
            \+ ( dependent(Clause, obj, _), Element > Clause ),
            conjoined(Element, Noun)
        ;   Relation == obj,
            lemma_in(Clause, [become, remain]),
            conjoined(Element, Noun)
        )
    ),
    class(Noun, 'NOUN'),
    \+ dependent(Noun, nummod, _).

% "Tomas and Elena are the authors": Tomas is one of the authors.
predicate_edit(Person, Word, Noun, before(Article, 'one of')) :-
    Person \== plural,
    \+ link(parallel(Word, _)),
    tag(Noun, 'NNS'),
    dependent(Noun, det, Article),
    form(Article, the),
    !.
% "Tomas and Elena are engineers": Tomas is an engineer.
predicate_edit(Person, _, Noun, Edit) :-
    Person \== plural,
    tag(Noun, 'NNS'),
    \+ ( form(Noun, Form), lemma(Noun, Form), \+ has(Noun, animate), \+ has(Noun, count) ),
    (   Edit = inflect(Noun, 'NN')
    ;   \+ ( own_element(Noun, determiner, Determiner), \+ form_in(Determiner, [both, all]) ),
        \+ ( relation(Noun, conj), shared_element(Noun, determiner, _) ),
        \+ ( relation(Noun, conj), shared_element(Noun, modifier, _) ),
        (   own_element(Noun, modifier, Modifier),
            Modifier < Noun
        ->  extent(Modifier, First, _)
        ;   First = Noun
        ),
        Edit = before(First, a)
    ;   relative_pronoun(Noun, Pronoun),
        subject_of(Pronoun, Clause),
        agreeing_verb(Clause, Verb),
        Edit = agree(Verb, third)
    ).
% "Ann is a doctor, and her sons too": her sons are doctors.
predicate_edit(plural, Word, Noun, Edit) :-
    link(parallel(Word, _)),
    has(Noun, human),
    dependent(Noun, det, Article),
    form_in(Article, [a, an]),
    (   Edit = drop(Article)
    ;   Edit = inflect(Noun, 'NNS')
    ).

floating_quantifier(Subject, Clause, Word) :-
    (   dependent(Clause, Relation, Word),
        Word < Clause
    ;   dependent(Subject, Relation, Word)
    ),
    Word > Subject,
    form_in(Word, [both, all, each]),
    \+ memberchk(Relation, [obj, obl, nmod, conj]),
    \+ dependent(Word, _, _).

%!  relative_pronoun(+Noun, -Pronoun) is nondet.
%   Pronoun stands for Noun, as the subject of a relative clause.

relative_pronoun(Noun, Pronoun) :-
    dependent(Noun, 'acl:relcl', Clause),
    own_element(Clause, subject, Pronoun),
    form_in(Pronoun, [who, which, that]).
