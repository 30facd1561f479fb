:- encoding(utf8).
:- module(logic_arguments,
          [ join_arguments/6,           % +Grammar, +Kind, +First, +Second, ?Whole, -Cost
            continues/3,                % +Need, +Joint, -NextNeed
            joint_kind/3                % +Joint, +SecondTree, -Kind
          ]).
:- use_module(library(apply)).
:- use_module('../../grammar/en/logic/conjunctions').
:- use_module(input).

/** <module> What a coordination passes up, and what it owes

Each conjunct is parsed as a copy of the nonterminal that was asked for, so
both obey what is passed down. This module combines what they pass up.
*/

%!  join_arguments(+Grammar, +Kind, +First, +Second, ?Whole, -Cost) is nondet.
%   First and Second are instances of Whole. Where Whole has a variable, it
%   gets the value that both give it. Numbers add up as joint_number/5 says,
%   and values that differ, such as two parse trees, leave it open.

join_arguments(Grammar, Kind, First, Second, Whole, Cost) :-
    (   nonvar(Whole)
    ->  (   compound(Whole)
        ->  join_parts(Grammar, Kind, First, Second, Whole, Cost)
        ;   Cost = 0
        )
    ;   ( var(First) ; var(Second) )
    ->  Cost = 0
    ;   setof(Plural, common_plural(Grammar, First, Second, Plural), Plurals)
    ->  setof(Amount, Plural^( member(Plural, Plurals),
                               joint_number(Kind, Second, Plural, Whole, Amount)
                             ), [Least|_]),
        Cost is round(100 * Least)
    ;   compound(First),
        functor(First, Name, Arity),
        functor(Second, Name, Arity)
    ->  functor(Whole, Name, Arity),
        join_parts(Grammar, Kind, First, Second, Whole, Cost)
    ;   First == Second
    ->  Whole-Cost = First-0
    ;   cost_of(unlike_arguments, Cost)
    ).

join_parts(Grammar, Kind, First, Second, Whole, Cost) :-
    First =.. [_|Firsts],
    Second =.. [_|Seconds],
    Whole =.. [_|Wholes],
    join_each(Wholes, Firsts, Seconds, Grammar, Kind, Cost).

join_each([], [], [], _, _, 0).
join_each([Whole|Wholes], [First|Firsts], [Second|Seconds], Grammar, Kind, Cost) :-
    join_arguments(Grammar, Kind, First, Second, Whole, Own),
    join_each(Wholes, Firsts, Seconds, Grammar, Kind, Others),
    Cost is max(Own, Others).

common_plural(Grammar, First, Second, Plural) :-
    atom(First),
    atom(Second),
    has_plural(Grammar, First, Plural),
    has_plural(Grammar, Second, Plural).

has_plural(Grammar, Number, Plural) :-
    (   plural_of(Singular, Plural)
    ;   Grammar:plural_of(Singular, Plural)
    ),
    ( Number == Singular ; Number == Plural ).

%!  continues(+Need, +Joint, -NextNeed) is semidet.
%   A phrase that has this Need may be followed by Joint, and then the next
%   conjunct has NextNeed. A need is `free`, or `conjunction(Kinds)` after a
%   correlative or a comma: the phrase must go on to such a conjunction.

continues(Need, joint(list, _, _), conjunction(Kinds)) :-
    !,
    (   Need = conjunction(Kinds)
    ->  true
    ;   Kinds = [and, or, nor, but]
    ).
continues(free, _, free).
continues(conjunction(Kinds), joint(Kind, _, _), free) :-
    memberchk(Kind, Kinds).

%!  joint_kind(+Joint, +SecondTree, -Kind) is det.
%   A comma has the Kind of the conjunction that ends its list.

joint_kind(joint(list, _, _), Second, Kind) :-
    !,
    arg(2, Second, Joint),
    arg(3, Second, Third),
    joint_kind(Joint, Third, Kind).
joint_kind(joint(Kind, _, _), _, Kind).
