:- encoding(utf8).
:- module(number_mending,
          [ number_edit/3               % +Coordination, -Conjunct, -Edit
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module('../scope/surroundings').
:- use_module(agreement).
:- set_prolog_flag(optimise, true).

/** <module> The number of a noun or a determiner that the conjuncts share */

%!  number_edit(+Coordination, -Conjunct, -Edit) is nondet.
%   Edit gives a shared word the number that it has with Conjunct alone.

% "these cups and saucer": this saucer. "a knife and forks": forks.
number_edit(Coordination, Conjunct, Edit) :-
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
number_edit(Coordination, Conjunct, Edit) :-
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
number_edit(Coordination, Conjunct, Edit) :-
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
