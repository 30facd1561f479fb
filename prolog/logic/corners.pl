:- encoding(utf8).
:- module(logic_corners,
          [ first_bits/2,               % +Rules, -Bits
            left_recursion/3            % +Rules, -Place, -Cycle
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(tags).

/** <module> What can stand at the left corner of a rule
*/

%!  first_bits(+Rules:list, -Bits:list(integer)) is det.
%   For each compiled rule, the words that can start it; all, if it can be empty.

first_bits(Rules, Bits) :-
    corners(Rules, Table),
    maplist(rule_bits(Table), Rules, Bits).

rule_bits(Table, rule(_, _, Goals, _), Bits) :-
    sequence(Goals, Table, First-Empty),
    (   Empty > 0
    ->  Bits = -1
    ;   Bits = First
    ).

%   Table maps each nonterminal to First-Empty, where Empty is 1 if it can be empty,
%   3 if it can then also extrapose something, and otherwise 0.
corners(Rules, Table) :-
    empty_assoc(Nothing),
    reverse(Rules, BottomUp),
    settle(BottomUp, Nothing, Table).

settle(Rules, Before, Table) :-
    foldl(add_rule, Rules, Before-same, After-Change),
    (   Change == same
    ->  Table = After
    ;   settle(Rules, After, Table)
    ).

add_rule(rule(_, Head, Goals, _), Before-Change, After) :-
    sequence(Goals, Before, First-Empty),
    known(Head, Before, OldFirst-OldEmpty),
    NewFirst is First \/ OldFirst,
    NewEmpty is Empty \/ OldEmpty,
    (   NewFirst-NewEmpty == OldFirst-OldEmpty
    ->  After = Before-Change
    ;   functor(Head, Name, Arity),
        put_assoc(Name/Arity, Before, NewFirst-NewEmpty, Table),
        After = Table-changed
    ).

known(Category, Table, Corner) :-
    functor(Category, Name, Arity),
    (   get_assoc(Name/Arity, Table, Found)
    ->  Corner = Found
    ;   Corner = 0-0
    ).

sequence([], _, 0-1).
sequence([Goal|Goals], Table, Bits-Empty) :-
    corner(Goal, Table, First-Skipped),
    (   Skipped > 0
    ->  sequence(Goals, Table, Later-Rest),
        trace_bit(Trace),
        (   Skipped =:= 3,
            Later /\ Trace =\= 0
        ->  Bits = -1
        ;   Bits is First \/ Later
        ),
        Empty is sign(Rest) * (Rest \/ Skipped)
    ;   Bits-Empty = First-0
    ).

corner(Goal, Table, Corner) :-
    (   calls(Goal, Category)
    ->  known(Category, Table, Corner)
    ;   Goal = word(Bits, _, _)
    ->  Corner = Bits-0
    ;   Goal = terminal(Word, _)
    ->  (   ground(Word)
        ->  terminal_bit(Word, Bit)
        ;   Bit = -1
        ),
        Corner = Bit-0
    ;   Goal = pop(_)
    ->  trace_bit(Bit),
        Corner = Bit-0
    ;   Goal = push(_)
    ->  Corner = 0-3
    ;   Corner = 0-1
    ).

calls(phrase(Category, _), Category).
calls(helper(Category, _), Category).

%!  left_recursion(+Rules:list, -Place, -Cycle:list(atom)) is semidet.
%   The rule at Place can call itself before any word is read, by way of the
%   nonterminals of Cycle.

left_recursion(Rules, Place, Cycle) :-
    corners(Rules, Table),
    include(starts_with_nonterminal(Table), Rules, Calling),
    member(Rule, Calling),
    Rule = rule(Place, Head, _, _),
    functor(Head, Name, _),
    path_to(Rule, [Rule-[Name]], Calling, Table, Backwards),
    !,
    reverse(Backwards, Names),
    exclude(is_choice, Names, Cycle).

is_choice(Name) :-
    sub_atom(Name, 0, _, _, '$choice').

starts_with_nonterminal(Table, rule(_, _, Goals, _)) :-
    once(left_corner(Goals, Table, _)).

path_to(Target, [rule(_, _, Goals, _)-Path|Queue], Unseen, Table, Found) :-
    findall(Category, left_corner(Goals, Table, Category), Called),
    partition(answers_one_of(Called), Unseen, Next, Others),
    (   member(Rule, Next),
        Rule == Target
    ->  extend(Path, Rule, _-Found)
    ;   maplist(extend(Path), Next, Longer),
        append(Queue, Longer, Waiting),
        path_to(Target, Waiting, Others, Table, Found)
    ).

answers_one_of(Called, rule(_, Head, _, _)) :-
    \+ \+ memberchk(Head, Called).

extend(Path, Rule, Rule-[Name|Path]) :-
    arg(2, Rule, Head),
    functor(Head, Name, _).

left_corner([Goal|Goals], Table, Category) :-
    (   calls(Goal, Category)
    ;   Goal = unless(Inner),
        left_corner(Inner, Table, Category)
    ;   corner(Goal, Table, _-Empty),
        Empty > 0,
        left_corner(Goals, Table, Category)
    ).
