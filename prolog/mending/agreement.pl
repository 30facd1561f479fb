:- encoding(utf8).
:- module(agreement_mending,
          [ agreement_edit/3,           % +Coordination, -Conjunct, -Edit
            person/2,                   % +Conjunct, -Person
            subject_edit/4,             % +Subject, +Word, +Person, -Edit
            case_edit/3                 % +Role, +Pronoun, -Edit
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module('../scope/surroundings').
:- set_prolog_flag(optimise, true).

/** <module> Person, number and case, when one conjunct takes the place of several */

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
% "Me and Bo left": I left.
agreement_edit(Coordination, Conjunct, Edit) :-
    Coordination = coordination(Conjuncts, _, _),
    member(Conjunct, Conjuncts),
    Conjunct = conjunct(Word, _, _),
    tag(Word, 'PRP'),
    \+ predicate(Word),
    \+ link(parallel(Word, _)),
    stand_in(Coordination, Role),
    case_edit(Role, Word, Edit).
% "these cups and saucer": this saucer. "a knife and forks": forks.
agreement_edit(Coordination, Conjunct, Edit) :-
    shared(Coordination, det, Determiner),
    \+ form(Determiner, the),
    Coordination = coordination([First|Conjuncts], _, _),
    member(Conjunct, [First|Conjuncts]),
    Conjunct = conjunct(Noun, _, _),
    (   plural(Noun)
    ->  \+ ( shared(Coordination, _, Few), form_in(Few, [few, many, couple, dozen, hundred]) ),
        plural_determiner(Determiner, Edit)
    ;   Conjunct \== First,
        has(Noun, mass),
        \+ has(Noun, count),
        form_in(Determiner, [a, an])
    ->  Edit = drop(Determiner)
    ;   singular(Noun),
        singular_determiner(Determiner, Edit)
    ).
% "chapters 3 and 7": chapter 3. "The first and second floors are shut": the first floor is shut.
agreement_edit(Coordination, Conjunct, Edit) :-
    shared_noun(Coordination, Noun),
    (   plural(Noun)
    ->  one_each(Coordination, Noun),
        Coordination = coordination(Conjuncts, _, _),
        member(Conjunct, Conjuncts),
        \+ is_range(Conjunct),
        (   singular_noun(Noun, Edit)
        ;   singular_phrase(Noun, Edit)
        )
    ;   singular(Noun),
        \+ partitive(Noun),
        singular_phrase(Noun, Edit)
    ).
% "one or two days": one day.
agreement_edit(Coordination, Conjunct, Edit) :-
    Coordination = coordination(Conjuncts, _, _),
    lead(Coordination, Core),
    relation(Core, nummod),
    head(Core, Noun),
    Noun > Core,
    tag(Noun, 'NNS'),
    member(Conjunct, Conjuncts),
    Conjunct = conjunct(One, One, One),
    form_in(One, [one, '1']),
    (   Edit = inflect(Noun, 'NN')
    ;   singular_phrase(Noun, Edit)
    ).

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
        Whole \= conjunct(Core, _, _),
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
    \+ ( head(Verb, Clause), own_element(Clause, subject, Other), Other \== Core, Other < Start ),
    \+ ( own_element(Verb, subject, Other), Other < Start ),
    \+ own_element(Core, subject, _),
    !.

%   "A lot of people" has the number of "people".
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
    ;   bound_pronoun(Clause, Pronoun),
        pronoun_edit(Pronoun, Word, Person, Edit)
    ;   Person == third,
        is_thing(Word),
        own_their(Clause, Their),
        Edit = replace(Their, its)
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

bound_pronoun(Clause, Pronoun) :-
    dependent(Clause, Relation, Word),
    (   Relation == xcomp
    ->  bound_pronoun(Word, Pronoun)
    ;   tag(Word, 'PRP'),
        form(Word, Form),
        pronoun(_, _, Form),
        Pronoun = Word
    ).

pronoun_edit(Pronoun, Word, Person, replace(Pronoun, Reflexive)) :-
    form(Word, Form),
    (   ( pronoun(Form, _, Reflexive) ; pronoun(_, Form, Reflexive) )
    ->  true
    ;   Person == plural
    ->  Reflexive = themselves
    ;   is_thing(Word),
        Reflexive = itself
    ).

is_thing(Word) :-
    class(Word, 'NOUN'),
    \+ has(Word, human).

%   "Their" in the clause's object, with no other plural before it to refer to.
own_their(Clause, Their) :-
    own_element(Clause, object, Object),
    dependent(Object, 'nmod:poss', Their),
    form(Their, their),
    \+ ( between(1, Their, Other), plural(Other), nominal(Other) ).

%   pronoun(?Nominative, ?Accusative, ?Reflexive)
pronoun(i,    me,   myself).
pronoun(you,  you,  yourself).
pronoun(he,   him,  himself).
pronoun(she,  her,  herself).
pronoun(it,   it,   itself).
pronoun(we,   us,   ourselves).
pronoun(they, them, themselves).

%!  case_edit(+Role, +Pronoun, -Edit) is semidet.
%   Edit gives Pronoun the case that it needs in the place of the word Role.

case_edit(Role, Pronoun, replace(Pronoun, Text)) :-
    form(Pronoun, Form),
    (   subject_of(Role, Clause)
    ->  tensed_verb(Clause, _),
        (   Form == myself
        ->  Nominative = i
        ;   pronoun(Nominative, Form, _)
        ),
        Nominative \== Form,
        (   Nominative == i
        ->  Text = 'I'
        ;   Text = Nominative
        )
    ;   relation(Role, Relation),
        memberchk(Relation, [obj, iobj, obl, nmod, 'obl:agent']),
        \+ introduced_by(Role, [than, as]),
        pronoun(Form, Text, _),
        Text \== Form
    ).

relative_pronoun(Noun, Pronoun) :-
    dependent(Noun, 'acl:relcl', Clause),
    own_element(Clause, subject, Pronoun),
    form_in(Pronoun, [who, which, that]).

singular_determiner(Word, Edit) :-
    form(Word, Form),
    (   Form == these
    ->  Edit = replace(Word, this)
    ;   Form == those
    ->  Edit = replace(Word, that)
    ;   Form == both,
        Edit = drop(Word)
    ).

plural_determiner(Word, Edit) :-
    form(Word, Form),
    (   Form == this
    ->  Edit = replace(Word, these)
    ;   Form == that
    ->  Edit = replace(Word, those)
    ;   memberchk(Form, [a, an]),
        Edit = drop(Word)
    ).

%   shared_noun(+Coordination, -Noun): the conjuncts modify or label Noun.
shared_noun(Coordination, Noun) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, _),
    relation(Core, Relation),
    (   Before is Start - 1,
        Before > 0,
        class_in(Before, ['NOUN', 'PROPN']),
        (   head(Core, Before)
        ->  \+ role(Relation, oblique),
            \+ memberchk(Relation, [acl, 'acl:relcl', conj, nsubj])
        ;   plural(Before),
            (   head(Before, Core)
            ;   class(Core, 'NUM')
            ->  \+ ( head(Core, Counted), Counted > Core, nominal(Counted) ),
                \+ has(Before, human)
            ;   is_letter(Core)
            )
        )
    ->  Noun = Before
    ;   memberchk(Relation, [amod, compound, nummod]),
        head(Core, Noun),
        Noun > Core,
        outside(Noun, Coordination),
        Relation \== nummod,
        class_in(Noun, ['NOUN', 'PROPN'])
    ).

%   Each conjunct picks out one of the things that Noun names.
one_each(Coordination, Noun) :-
    lead(Coordination, Core),
    (   Noun < Core
    ->  all_cores(Coordination, is_label)
    ;   own_element(Noun, determiner, Determiner),
        \+ form_in(Determiner, [some, all, no, any])
    ->  (   all_cores(Coordination, singles_out)
        ->  true
        ;   has(Noun, one_to_each)
        ->  \+ ( relation(Core, amod), \+ shape(Core, title), \+ lemma_in(Noun, [industry, sector]) )
        ;   \+ has(Noun, human),
            \+ has(Noun, animal),
            \+ has(Noun, plural_of_each),
            all_cores(Coordination, is_name)
        )
    ).

is_label(Word) :-
    (   class_in(Word, ['NUM', 'PROPN', 'SYM', 'X'])
    ;   is_letter(Word)
    ;   tag(Word, 'NN'),
        (   \+ shape(Word, lower)
        ;   form(Word, Form),
            has_digit(Form)
        )
    ),
    !.

is_letter(Word) :-
    form(Word, Form),
    atom_length(Form, 1),
    char_type(Form, alpha),
    \+ tag(Word, 'PRP').

is_name(Word) :-
    is_label(Word),
    \+ plural(Word).

singles_out(Word) :-
    (   has(Word, singles_out)
    ->  true
    ;   form(Word, Form),
        has_digit(Form),
        sub_atom(Form, _, 2, 0, Ending),
        memberchk(Ending, [st, nd, rd, th])
    ).

has_digit(Form) :-
    sub_atom(Form, _, 1, _, Character),
    char_type(Character, digit(_)),
    !.

%   "Pages 3-5 and 9" are still several in the first conjunct.
is_range(conjunct(Core, First, Last)) :-
    class(Core, 'NUM'),
    between(First, Last, Word),
    form(Word, Form),
    ( Form == to ; Form == through ; sub_atom(Form, _, _, _, -) ; sub_atom(Form, _, _, _, –) ),
    !.

singular_noun(Noun, Edit) :-
    form(Noun, Form),
    (   plural_abbreviation(Form, Singular)
    ->  Edit = replace(Noun, Singular)
    ;   Edit = inflect(Noun, 'NN')
    ).

plural_abbreviation('figs.', 'fig.').
plural_abbreviation(figs,    fig).
plural_abbreviation('pp.',   'p.').
plural_abbreviation('nos.',  'no.').
plural_abbreviation('eqs.',  'eq.').
plural_abbreviation('refs.', 'ref.').
plural_abbreviation('vols.', 'vol.').
plural_abbreviation('drs.',  'dr.').

singular_phrase(Noun, Edit) :-
    (   dependent(Noun, det, Determiner),
        singular_determiner(Determiner, Edit)
    ;   \+ dependent(Noun, conj, _),
        (   subject_edit(Noun, Noun, third, Edit)
        ;   relative_pronoun(Noun, Pronoun),
            subject_edit(Pronoun, Noun, third, Edit)
        )
    ).
