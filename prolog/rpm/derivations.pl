:- encoding(utf8).
:- module(rpm_derivations,
          [ pieces/3,                   % +Derivation, +Start, -Pieces
            same_phrase/2,              % +One, +Other
            add_cost/3,                 % +Derivation, +Before, -After
            leaf_range/3,               % +Derivation, -First, -Last
            category_name/2             % +Derivation, -Name
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../logic/input').
:- set_prolog_flag(optimise, true).

/** <module> Looking into the derivations that the tables hold
*/

%!  pieces(+Derivation, +Start, -Pieces:list) is semidet.
%   Pieces are the largest parts of Derivation that lie from Start on. Fails
%   if Start would cut into one conjunct of a coordination.

pieces(Derivation, Start, Pieces) :-
    phrase(pieces_from(Start, none-Derivation), Pieces).

pieces_from(Start, _-group(Children)) -->
    !,
    foldl(pieces_from(Start), Children).
pieces_from(Start, _-Derivation) -->
    (   { leaf_range(Derivation, First, Last),
          Last >= Start
        }
    ->  (   { First >= Start }
        ->  [Derivation]
        ;   cut_piece(Derivation, Start)
        )
    ;   []
    ).

cut_piece(node(_, _, Children), Start) -->
    foldl(pieces_from(Start), Children).
cut_piece(announced(_, Derivation), Start) -->
    cut_piece(Derivation, Start).
cut_piece(joined(_, _, Second, from(Start)), Start) -->
    cut_piece(Second, Start).

%!  same_phrase(+One, +Other) is semidet.
%   The two are phrases of one category that end together, or one reading of a word.

same_phrase(One, Other) :-
    (   One = leaf(_, _)
    ->  One == Other
    ;   category_name(One, Name),
        category_name(Other, Name),
        leaf_range(One, _, Last),
        leaf_range(Other, _, Last)
    ).

%!  category_name(+Derivation, -Name) is semidet.
%   Derivation is a phrase of the nonterminal Name, or a coordination of them.

category_name(node(Name, _, _), Name).
category_name(joined(First, _, _, _), Name) :-
    category_name(First, Name).
category_name(announced(_, Derivation), Name) :-
    category_name(Derivation, Name).

%!  add_cost(+Derivation, +Before, -After) is det.
%   Add what the words and rules of a piece have cost.

add_cost(node(_, Cost, _), Before, After) :-
    !,
    After is Before + Cost.
add_cost(leaf(Position, Word), Before, After) :-
    entry(Position, -1, Word, Cost),
    !,
    After is Before + Cost.
add_cost(joined(First, _, Second, none), Before, After) :-
    !,
    foldl(add_cost, [First, Second], Before, After).
add_cost(announced(_, Derivation), Before, After) :-
    !,
    add_cost(Derivation, Before, After).
add_cost(_, Cost, Cost).

%!  leaf_range(+Derivation, -First, -Last) is semidet.
%   The positions of its first and last words. Fails if it has none.

leaf_range(Derivation, First, Last) :-
    once(edge(Derivation, first, Start)),
    once(edge(Derivation, last, End)),
    First-Last = Start-End.

edge(leaf(Position, _), _, Position).
edge(node(_, _, Children), Side, Position) :-
    children_edge(Side, Children, Position).
edge(group(Children), Side, Position) :-
    children_edge(Side, Children, Position).
edge(remnants(Pairs), Side, Position) :-
    children_edge(Side, Pairs, Position).
edge(announced(Position-_, _), first, Position).
edge(announced(_, Derivation), last, Position) :-
    edge(Derivation, last, Position).
edge(joined(First, _, _, _), first, Position) :-
    edge(First, first, Position).
edge(joined(_, _, Second, _), last, Position) :-
    edge(Second, last, Position).

children_edge(first, [_-Child|Children], Position) :-
    ( edge(Child, first, Position) ; children_edge(first, Children, Position) ).
children_edge(last, [_-Child|Children], Position) :-
    ( children_edge(last, Children, Position) ; edge(Child, last, Position) ).
