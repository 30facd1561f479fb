:- encoding(utf8).
:- module(pronoun_mending,
          [ conjunct_case_edit/3,       % +Coordination, -Conjunct, -Edit
            case_edit/3,                % +Role, +Pronoun, -Edit
            bound_edit/4                % +Clause, +Subject, +Person, -Edit
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module('../scope/surroundings').
:- set_prolog_flag(optimise, true).

/** <module> The case of pronouns, and pronouns that stand for the subject */

%!  conjunct_case_edit(+Coordination, -Conjunct, -Edit) is nondet.
%   Conjunct is a pronoun in a case that only a coordination allows: "Me and Bo left".

conjunct_case_edit(Coordination, Conjunct, Edit) :-
    Coordination = coordination(Conjuncts, _, _),
    member(Conjunct, Conjuncts),
    Conjunct = conjunct(Word, _, _),
    tag(Word, 'PRP'),
    \+ predicate(Word),
    \+ link(parallel(Word, _)),
    stand_in(Coordination, Role),
    case_edit(Role, Word, Edit).

%!  bound_edit(+Clause, +Subject, +Person, -Edit) is nondet.
%   Edit makes a reflexive, or "their", fit the new Subject of Clause.

bound_edit(Clause, Subject, Person, Edit) :-
    bound_pronoun(Clause, Pronoun),
    pronoun_edit(Pronoun, Subject, Person, Edit).
bound_edit(Clause, Subject, third, replace(Their, its)) :-
    is_thing(Subject),
    own_their(Clause, Their).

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
