:- encoding(utf8).
:- module(msg_interpreter,
          [ interpret/5                 % +Grammar, +Bounds, -Tree, -Cost, -Trail
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../logic/arguments').
:- use_module('../logic/goals').
:- use_module('../logic/grammar').
:- use_module('../logic/input').
:- use_module('../logic/search').
:- use_module('../logic/tags').
:- set_prolog_flag(optimise, true).

/** <module> The MSG interpreter: top-down, with demon, backup and merge

A reconstruction of Dahl and McCord (1983). It reads `A X conj Y B` as `A X B`
conj `A Y B`, where X and Y need not be constituents.

The state is `state(Position, Extraposed, Merges, Cost, Trail)`, beside a list
of goals. The _parent stack_ lies within that list: each open nonterminal has
a `parent/7` frame there, after the goals that it still lacks. Merges is the
_merge stack_, with a frame for each first conjunct that was suspended.
*/

%!  interpret(+Grammar, +Bounds, -Tree, -Cost, -Trail:list) is nondet.
%   Tree is an analysis of the current input, and Trail what the interpreter
%   did to reach it. Bounds is `bounds(Beam, Ceiling, Cheapest, Pruned)`: a path
%   is dropped if it costs more than Ceiling, or Beam more than the Cheapest
%   path to its position. The last two are updated in place.

interpret(Grammar, Bounds, Tree, Cost, Trail) :-
    start_goal(Grammar, Goal, Tree),
    first_word(Start),
    run([Goal], Grammar-Bounds, state(Start, [], [], 0, []), state(End, [], [], Cost, Backwards)),
    expecting(End, []),
    at_end(End),
    reverse(Backwards, Trail).

run([], _, State, State).
run([Goal|Goals], Search, State, Final) :-
    step(Goal, Goals, Search, State, Next, After),
    run(Next, Search, After, Final).

%   step(+Goal, +Goals, +Search, +State, -NextGoals, -NextState)
step(phrase(Category, Tree), Goals, Search, State, Next, After) :-
    (   open_phrase(Category, Tree, free, Goals, Search, State, Next, After)
    ;   junction([phrase(Category, Tree)|Goals], Search, State, Next, After)
    ).
step(conjunct(Category, Tree, Need), Goals, Search, State, Next, After) :-
    open_phrase(Category, Tree, Need, Goals, Search, State, Next, After).
step(helper(Category, group(Children)), Goals, Grammar-_, State, Next, State) :-
    State = state(Position, _, Merges, _, _),
    expecting(Position, []),
    (   (   joint(Position, _, _)
        ;   Merges = [_|_],
            spelling(Position, ',')
        )
    ->  Bits = -1                       % what is wanted here may come after the conjunction
    ;   next_bits(State, Bits)
    ),
    grammar_rule(Grammar, Category, Bits, Next, Goals, Children).
step(word(Bits, Word, Leaf), Goals, Search, State, Next, After) :-
    (   arg(1, State, Position),
        expecting(Position, []),
        entry(Position, Bits, Word, Cost),
        Leaf = leaf(Position, Word),
        Next = Goals,
        advance(Cost, Search, State, After)
    ;   junction([word(Bits, Word, Leaf)|Goals], Search, State, Next, After)
    ).
step(terminal(Word, Leaf), Goals, Search, State, Next, After) :-
    (   arg(1, State, Position),
        expecting(Position, []),
        spelling(Position, Word),
        Leaf = leaf(Position, none),
        Next = Goals,
        terminal_cost(Position, Cost),
        advance(Cost, Search, State, After)
    ;   junction([terminal(Word, Leaf)|Goals], Search, State, Next, After)
    ).
step(parent(Asked, Found, Tree, Node, Start, Extraposed, Need), Goals, Search, State, Next,
     After) :-
    (   Need == free,
        Asked-Tree = Found-Node,
        Next-After = Goals-State
    ;   demon([parent(Asked, Found, Tree, Node, Start, Extraposed, Need)|Goals], innermost,
              Search, State, Next, After)
    ).
step(resume(Shared, Checks, Ending, Join), Goals, _, State, Next, State) :-
    State = state(Position, Extraposed, _, _, _),
    nonvar(Shared),
    Ending = ending(Start, AfterFirst),
    Position > Start,
    (   Shared == none
    ->  Extraposed = AfterFirst
    ;   true
    ),
    append(Checks, [Join|Goals], Next).
step(join(Asked, First, Second, Joint, SecondTree), Goals, Grammar-_, State,
     [cost(Cost)|Goals], State) :-
    joint_kind(Joint, SecondTree, Kind),
    join_arguments(Grammar, Kind, First, Second, Asked, Cost).
step(cost(Amount), Goals, _-Bounds, state(Position, Extraposed, Merges, Before, Trail), Goals,
     state(Position, Extraposed, Merges, Cost, Trail)) :-
    Cost is Before + Amount,
    affordable(Bounds, Position, Cost).
step(push(Category), Goals, _, state(Position, Extraposed, Merges, Cost, Trail), Goals,
     state(Position, [Category|Extraposed], Merges, Cost, [push(Position, Category)|Trail])).
step(pop(Category), Goals, _, state(Position, [Category|Extraposed], Merges, Cost, Trail), Goals,
     state(Position, Extraposed, Merges, Cost, [pop(Position, Category)|Trail])).
step(check(Goal, Place), Goals, _, State, Goals, State) :-
    run_goal(Goal, Place).
step(unify(Term, Term), Goals, _, State, Goals, State).
step(beyond(Start), Goals, _, State, Goals, State) :-
    arg(1, State, Position),
    Position > Start.
step(unless(Body), Goals, Grammar-_, State, Goals, State) :-
    State = state(Position, Extraposed, _, _, _),
    \+ run(Body, Grammar-unbounded, state(Position, Extraposed, [], 0, []), _).
step(ahead(Bits), Goals, _, State, Goals, State) :-
    arg(1, State, Position),
    is_ahead(Position, Bits).

open_phrase(Category, Tree, Need, Goals, Grammar-_, State, Next, State) :-
    State = state(Position, Extraposed, _, _, _),
    functor(Category, Name, _),
    expecting(Position, Name),
    next_bits(State, Bits),
    % Backup needs the nonterminal as it was asked for, so the rule binds a copy.
    copy_term(Category, Found),
    Frame = parent(Category, Found, Tree, node(Name, 0, Children), Position, Extraposed, Need),
    grammar_rule(Grammar, Found, Bits, Next, [Frame|Goals], Children).
open_phrase(Category, announced(Position-Start, Tree), free, Goals, _,
            state(Position, Extraposed, Merges, Cost, Trail),
            [conjunct(Category, Tree, conjunction(Kinds))|Goals],
            state(Start, Extraposed, Merges, Cost, Trail)) :-
    correlative_at(Position, Kinds, Start).

next_bits(state(Position, Extraposed, _, _, _), Bits) :-
    (   correlative_at(Position, _, _)
    ->  Bits = -1
    ;   word_bits(Position, Own),
        (   Extraposed == []
        ->  Bits = Own
        ;   trace_bit(Bit),
            Bits is Own \/ Bit
        )
    ).

advance(Amount, _-Bounds, state(Position, Extraposed, Merges, Before, Trail),
        state(Next, Extraposed, Merges, Cost, Trail)) :-
    Next is Position + 1,
    Cost is Before + Amount,
    affordable(Bounds, Next, Cost).

affordable(unbounded, _, _).
affordable(Bounds, Position, Cost) :-
    Bounds = bounds(Beam, Ceiling, Cheapest, _),
    Cost =< Ceiling,
    Slot is Position + 1,
    arg(Slot, Cheapest, Least),
    (   Cost < Least
    ->  nb_setarg(Slot, Cheapest, Cost)
    ;   Cost =< Least + Beam
    ->  true
    ;   nb_setarg(4, Bounds, pruned),
        fail
    ).

%   Where a word or phrase is wanted, a first conjunct may break off, or a second catch up.
junction(Goals, Search, State, Next, After) :-
    demon(Goals, any, Search, State, Next, After).
junction(Goals, _, State, Next, After) :-
    merge(Goals, State, Next, After).

%   The demon: a conjunction is next, so suspend an open nonterminal and parse another.
demon(Goals, Reach, Grammar-_, state(Position, Extraposed, Merges, Cost, Trail), Next,
      state(Start, Restored, Stacked, Cost, [backup(Joint, Name, From, Lacking)|Trail])) :-
    joint(Position, Joint, Start),
    backup(Goals, Reach, Position, Lacking, Checks, Frame, Outer),
    Frame = parent(Asked, First, Tree, Node, From, Restored, Need),
    continues(Need, Joint, NextNeed),
    functor(Asked, Name, _),
    copy_term(Asked, Second),
    Tree = joined(Node, Joint, SecondTree, Shared),
    (   Lacking == []
    ->  Reach == innermost,
        Shared-Stacked-Penalty = none-Merges-0
    ;   Lacking = [Awaited|_],
        may_come(Awaited, Grammar, Start),
        Stacked = [merge(Lacking, Extraposed, Shared, Start)|Merges],
        cost_of(raising, Penalty)
    ),
    Next = [ cost(Penalty),
             conjunct(Second, SecondTree, NextNeed),
             resume(Shared, Checks, ending(Start, Extraposed),
                    join(Asked, First, Second, Joint, SecondTree))
           | Outer
           ].

%   It is no use suspending a conjunct that waits for what no later word can start.
may_come(Goal, Grammar, Start) :-
    typed(Position, _),
    Position > Start,
    (   Goal = phrase(Category, _)
    ->  word_bits(Position, Bits),
        may_start(Grammar, Category, Bits)
    ;   Goal = word(Bits, _, _)
    ->  entry(Position, Bits, _, _)
    ;   Goal = terminal(Word, _),
        \+ \+ spelling(Position, Word)
    ),
    !.

%   Backup: choose an open nonterminal, innermost first, and collect all that it lacks.
backup([Goal|Goals], Reach, Position, Lacking, Checks, Frame, Outer) :-
    (   Goal = parent(_, _, _, _, Start, _, _)
    ->  Start < Position,
        (   Frame-Outer = Goal-Goals,
            Lacking-Checks = []-[]
        ;   Reach == any,
            closed(Goal, Check),
            Checks = [Check|Later],
            backup(Goals, Reach, Position, Lacking, Later, Frame, Outer)
        )
    ;   is_syntactic(Goal)
    ->  Lacking = [Goal|Later],
        backup(Goals, Reach, Position, Later, Checks, Frame, Outer)
    ;   Goal \= resume(_, _, _, _),
        Goal \= beyond(_),
        Checks = [Goal|Later],
        backup(Goals, Reach, Position, Lacking, Later, Frame, Outer)
    ).

%   Merge: the second conjunct lacks just what the first did, so parse that once for both.
merge([Goal|Goals], state(Position, Extraposed, [Frame|Merges], Cost, Trail),
      [Goal, beyond(From)|Rest],
      state(From, Extraposed, Merges, Cost, [merge(From, Lacking)|Trail])) :-
    Frame = merge(Lacking, Extraposed, Shared, Start),
    Position > Start,
    Lacking = [Awaited|Others],
    same_goal(Awaited, Goal),
    (   spelling(Position, ',')
    ->  From is Position + 1
    ;   From = Position
    ),
    outstanding(Goals, Others, Shared, Position, Rest),
    Shared = from(From).

%   The goals are compared as one flat list, so the conjuncts may differ in depth.
outstanding([Goal|Goals], Lacking, Shared, Position, [Kept|Rest]) :-
    (   Goal = resume(Own, _, _, _),
        Own == Shared
    ->  Lacking = [],
        Kept-Rest = Goal-Goals
    ;   is_syntactic(Goal)
    ->  Lacking = [Awaited|Others],
        same_goal(Awaited, Goal),
        Kept = Goal,
        outstanding(Goals, Others, Shared, Position, Rest)
    ;   (   Goal = parent(_, _, _, _, Start, _, _)
        ->  Start < Position,
            closed(Goal, Kept)
        ;   Goal = resume(Inner, _, _, _)
        ->  Inner == from(Position),
            Kept = Goal
        ;   Kept = Goal
        ),
        outstanding(Goals, Lacking, Shared, Position, Rest)
    ).

%   Structures that each conjunct is building, such as its own meaning, need not unify.
same_goal(Goal, Goal) :-
    !.
same_goal(phrase(One, Tree), phrase(Other, Tree)) :-
    One =.. [Name|Ones],
    Other =.. [Name|Others],
    maplist(same_argument, Ones, Others).

same_argument(One, Other) :-
    (   One = Other
    ->  true
    ;   compound(One),
        compound(Other),
        \+ ( ground(One), ground(Other) )
    ).

%   A nonterminal that ends in shared words is no longer open to backup.
closed(parent(Asked, Found, Tree, Node, _, _, free), unify(Asked-Tree, Found-Node)).

is_syntactic(phrase(_, _)).
is_syntactic(helper(_, _)).
is_syntactic(word(_, _, _)).
is_syntactic(terminal(_, _)).
is_syntactic(push(_)).
is_syntactic(pop(_)).
