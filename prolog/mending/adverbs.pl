:- encoding(utf8).
:- module(adverb_mending,
          [ adverb_edit/3               % +Coordination, -Conjunct, -Edit
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module('../scope/surroundings').
:- set_prolog_flag(optimise, true).

/** <module> An adverb in front of one conjunct goes to the verb */

%!  adverb_edit(+Coordination, -Conjunct, -Edit) is nondet.
%   Conjunct is a noun phrase after its verb, and Edit moves the adverb that opens it.
%   "He ate soup and then cake": he then ate cake.

adverb_edit(Coordination, Conjunct, move(Adverb, Place)) :-
    Coordination = coordination([conjunct(Lead, Start, _)|Later], _, _),
    member(Conjunct, Later),
    Conjunct = conjunct(Core, First, _),
    (   has(First, sentence_adverb)
    ->  Adverb = First
    ;   Adverb is First - 1,
        has(Adverb, sentence_adverb)
    ),
    Adverb < Core,
    Next is Adverb + 1,
    \+ form(Next, ','),
    nominal(Core),
    \+ predicate(Lead),
    (   form(Adverb, never)
    ->  true
    ;   \+ inner_element(Conjunct, preposition, _)
    ),
    once(( enclosing(Coordination, _, Clause), predicate(Clause) )),
    Clause < Start,
    (   tensed_verb(Clause, Auxiliary),
        Auxiliary < Clause
    ->  Place = Auxiliary
    ;   Place is Clause - 1
    ).
