:- encoding(utf8).
:- module(rpm_union,
          [ union/6,                    % +Grammar, ?Category, +From, -To, -Guesses, -Best
            after_joint/3               % +Words, -Joint, -After
          ]).
:- use_module(library(apply)).
:- use_module(library(lists), except([union/3])).
:- use_module(library(ordsets)).
:- use_module('../logic/arguments').
:- use_module('../logic/input').
:- use_module(chart).
:- use_module(derivations).
:- use_module(gapping).
:- set_prolog_flag(optimise, true).

/** <module> Linearization run backwards: from `A X conj Y B` to `A X B` and `A Y B`

Guess X and Y around a conjunction, parse both simple sentences, and keep the
guess if X and Y are _equivalent_: each, with the same words of B, is a
constituent of one category. The two phrase markers then have a monostring in
common, A and that category and the rest of B, and that part is parsed only
once, for all guesses together. So the guess is made here, where X would start.
*/

:- table
    linearized(_, _, _, _, _, _, min).

%!  union(+Grammar, ?Category, +From, -To, -Guesses, -Best) is nondet.
%   The words between two places linearize two or more constituents of Category.

union(Grammar, Category, From, To, Guesses, Best) :-
    conjunct(conjunction_or_none, Grammar, Category, From, To, Guesses, Best).
union(Grammar, Category, [Position|Words]-Extraposed, To, Guesses,
      Cost-announced(Position-Start, Derivation)) :-
    correlative_at(Position, Kinds, Start),
    from_position(Start, Words, Rest),
    conjunct(conjunction(Kinds), Grammar, Category, Rest-Extraposed, To, Guesses, Cost-Derivation).

conjunct(free, Grammar, Category, From, To, Guesses, Best) :-
    !,
    constituent(Grammar, Category, From, To, Guesses, Best).
conjunct(Wanted, Grammar, Category, From, To, Guesses, Best) :-
    From = [_|Words]-_,
    once(( member(Position, Words), joint(Position, _, _) )),
    can_start(Grammar, Category, From),
    (   Wanted == conjunction_or_none
    ->  Need = free
    ;   Need = Wanted
    ),
    linearized(Grammar, Category, Need, From, End, Made, Found),
    End-Made-Found = To-Guesses-Best.

linearized(Grammar, Category, Need, From, To, Guesses, Cost-joined(X, Joint, Y, Shared)) :-
    copy_term(Category, First),
    copy_term(Category, Second),
    equivalent(Grammar, First-Second, Need, From, To, Joint, Shared, Inner, Own-(X-Y)),
    joint_kind(Joint, Y, Kind),
    join_arguments(Grammar, Kind, First, Second, Category, Amount),
    Cost is Own + Amount,
    affordable(Cost, From, To),
    From = [Start|_]-_,
    end_of(To, End),
    ord_add_element(Inner, guess(Start, Joint, Shared, End), Guesses).

end_of([]-_, end).
end_of([Position|_]-_, Position).

%   X and Y are constituents themselves: "an apple and a pear".
equivalent(Grammar, First-Second, Need, From, To, Joint, none, Guesses, Cost-(X-Y)) :-
    From = Words-Extraposed,
    simple(Grammar, First, From, AtJoint-Left, FirstGuesses, FirstCost-X),
    AtJoint \== Words,
    after_joint(AtJoint, Joint, After),
    To = Rest-Left,
    (   continues(Need, Joint, NextNeed),
        conjunct(NextNeed, Grammar, Second, After-Extraposed, To, SecondGuesses, SecondCost-Y)
    ;   append(Clause, AtJoint, Words),
        gapped(Grammar, Second, clause(Clause-Extraposed, Left, X), Need, AtJoint, Joint, Rest,
               SecondGuesses, SecondCost-Y),
        Second = First
    ),
    Rest \== After,
    ord_union(FirstGuesses, SecondGuesses, Guesses),
    Cost is FirstCost + SecondCost.
%   They are constituents only with some following words: "John saw and Mary heard the train".
equivalent(Grammar, First-Second, Need, Words-Extraposed, Rest-Left, Joint, from(Start), Guesses,
           Cost-(X-Y)) :-
    first_conjunct(Words, Private, AtJoint),
    after_joint(AtJoint, Joint, Following),
    continues(Need, Joint, NextNeed),
    without_closing_comma(Joint, Following, After, Start),
    conjunct(NextNeed, Grammar, Second, After-Extraposed, Rest-Left, SecondGuesses, SecondCost-Y),
    (   Y = joined(_, _, _, Inner)
    ->  Inner = from(Start)             % the members of a list share the same words
    ;   true
    ),
    After = [_|Later],
    shared_words(Later, Rest, Shared),
    Shared = [Start|_],
    integer(Start),
    \+ joint(Start, _, _),
    append(Private, Shared, Simple),
    simple(Grammar, First, Simple-Extraposed, Rest-Left, FirstGuesses, FirstCost-X),
    include(is_from(Start), FirstGuesses, InShared),
    include(is_from(Start), SecondGuesses, InShared),
    pieces(Y, Start, [Piece|Pieces]),
    pieces(X, Start, [Counterpart|_]),
    same_phrase(Piece, Counterpart),
    ord_union(FirstGuesses, SecondGuesses, Guesses),
    foldl(add_cost, [Piece|Pieces], 0, Twice),
    cost_of(raising, Penalty),
    Cost is FirstCost + SecondCost - Twice + Penalty.

%   An incomplete X runs up to the next conjunction or comma, with no words skipped.
first_conjunct([Position, Next|Words], [Position|Private], AtJoint) :-
    integer(Position),
    succ(Position, Adjacent),
    Next == Adjacent,
    (   joint(Next, _, _)
    ->  Private-AtJoint = []-[Next|Words]
    ;   first_conjunct([Next|Words], Private, AtJoint)
    ).

%   "Critics praised, but audiences ignored, her film": the second comma marks where B starts.
without_closing_comma(_, Words, Words, _).
without_closing_comma(joint(_, Position, From-_), Words, Without, Start) :-
    From > Position,
    append(Before, [Comma, Start|After], Words),
    spelling(Comma, ','),
    append(Before, [Start|After], Without).

shared_words(Words, Rest, Shared) :-
    Words \== Rest,
    (   Shared = Words
    ;   Words = [_|Later],
        shared_words(Later, Rest, Shared)
    ).

is_from(Start, Guess) :-
    arg(1, Guess, Position),
    Position @>= Start.

%!  after_joint(+Words:list, -Joint, -After:list) is nondet.
%   Words starts with a conjunction or the comma of a list, and goes on with After.

after_joint([Position|Words], Joint, After) :-
    joint(Position, Joint, Next),
    from_position(Next, Words, After).

from_position(Position, Words, [Position|Rest]) :-
    once(append(_, [Position|Rest], Words)).
