:- encoding(utf8).
:- module(rpm_chart,
          [ sentence/5,                 % +Grammar, +Words, +Slack, -Cost, -Derivation
            constituent/6,              % +Grammar, ?Category, +From, -To, -Guesses, -Best
            simple/6,                   % +Grammar, ?Category, +From, -To, -Guesses, -Best
            can_start/3,                % +Grammar, +Category, +Place
            affordable/3,               % +Cost, +From, +To
            forget_parses/0
          ]).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module('../logic/goals').
:- use_module('../logic/grammar').
:- use_module('../logic/input').
:- use_module('../logic/search').
:- use_module('../logic/tags').
:- use_module(union).
:- set_prolog_flag(optimise, true).

/** <module> Tabled parses of simple sentences

A place in a sentence is Words-Extraposed, where Words lists the positions that
are left. It is a list, and not a number, because the simple sentences skip
parts of the input. Sentences that end alike thus share their tables. An item
`any_form(Position)` is a verb that is compared by its lemma.

For each category, pair of places and set of Guesses about the conjunctions
between them, only the Best analysis is kept, as Cost-Derivation.
*/

:- table
    expansion(_, _, _, _, _, min).

%!  sentence(+Grammar, +Words:list, +Slack, -Cost, -Derivation) is nondet.
%   Words is a sentence of Grammar, or a linearization of several, with no
%   constituent that is not affordable. The tables hold for one Slack only.

sentence(Grammar, Words, Slack, Cost, Derivation) :-
    nb_setval(rpm_slack, Slack),
    start_goal(Grammar, Goal, Derivation),
    goals([Goal], Grammar, Words-[], Rest-[], [], _, 0, Cost),
    wanted_at(Rest-[], []),
    (   Rest = [Position|_]
    ->  at_end(Position)
    ;   true
    ).

%!  constituent(+Grammar, ?Category, +From, -To, -Guesses, -Best) is nondet.
%   The words between two places are a Category, whether simple or a union.

constituent(Grammar, Category, From, To, Guesses, Best) :-
    simple(Grammar, Category, From, To, Guesses, Best).
constituent(Grammar, Category, From, To, Guesses, Best) :-
    union(Grammar, Category, From, To, Guesses, Best).

%!  simple(+Grammar, ?Category, +From, -To, -Guesses, -Best) is nondet.
%   As constituent/6, by one of the grammar's own rules for Category.

simple(Grammar, Category, From, To, Guesses, Cost-node(Name, Cost, Children)) :-
    functor(Category, Name, _),
    rule_for(Grammar, Category, From, To, Guesses, Cost-Children).

%!  can_start(+Grammar, +Category, +Place) is semidet.
%   Most predictions fail on their first word, and need no table.

can_start(Grammar, Category, Place) :-
    next_bits(Place, Bits),
    may_start(Grammar, Category, Bits).

rule_for(Grammar, Category, From, To, Guesses, Best) :-
    can_start(Grammar, Category, From),
    must_be_small(Category-From),
    % Open results, so that all callers share one table.
    expansion(Grammar, Category, From, End, Made, Found),
    End-Made-Found = To-Guesses-Best.

expansion(Grammar, Category, From, To, Guesses, Cost-Children) :-
    next_bits(From, Bits),
    grammar_rule(Grammar, Category, Bits, Goals, [], Children),
    goals(Goals, Grammar, From, To, [], Guesses, 0, Cost),
    affordable(Cost, From, To),
    must_be_small(Category-To),
    check_clock.

%!  affordable(+Cost, +From, +To) is semidet.
%   The words between two places may cost the slack, and a little for each.

affordable(Cost, Words-_, Rest-_) :-
    nb_getval(rpm_slack, Slack),
    (   Cost =< Slack
    ->  true
    ;   length(Words, Before),
        length(Rest, After),
        Cost =< Slack + 25 * (Before - After)
    ).

%   A left recursive rule can build ever larger arguments without reading a word.
must_be_small(Category-(_-Extraposed)) :-
    (   is_small(Category-Extraposed)
    ->  true
    ;   give_up
    ).

next_bits(Words-Extraposed, Bits) :-
    (   Words = [Position|_]
    ->  (   ( Position = any_form(_) ; correlative_at(Position, _, _) )
        ->  Own = -1
        ;   word_bits(Position, Own)
        )
    ;   word_bits(end, Own)
    ),
    (   Extraposed == []
    ->  Bits = Own
    ;   trace_bit(Bit),
        Bits is Own \/ Bit
    ).

goals([], _, Place, Place, Guesses, Guesses, Cost, Cost).
goals([Goal|Goals], Grammar, From, To, Earlier, Guesses, Spent, Cost) :-
    goal(Goal, Grammar, From, Next, Own, Amount),
    Sum is Spent + Amount,
    (   Own == []
    ->  Made = Earlier
    ;   ord_union(Earlier, Own, Made)
    ),
    goals(Goals, Grammar, Next, To, Made, Guesses, Sum, Cost).

goal(phrase(Category, Derivation), Grammar, From, To, Guesses, Cost) :-
    functor(Category, Name, _),
    wanted_at(From, Name),
    constituent(Grammar, Category, From, To, Guesses, Cost-Derivation).
goal(helper(Category, group(Children)), Grammar, From, To, Guesses, Cost) :-
    wanted_at(From, []),
    rule_for(Grammar, Category, From, To, Guesses, Cost-Children).
goal(word(Bits, Word, leaf(Position, Word)), _, From, To, [], Cost) :-
    next_word(From, Position, To),
    entry(Position, Bits, Word, Cost),
    affordable(Cost, From, To).
goal(terminal(Word, leaf(Position, none)), _, From, To, [], Cost) :-
    next_word(From, Position, To),
    spelling(Position, Word),
    terminal_cost(Position, Cost).
goal(cost(Cost), _, Place, Place, [], Cost) :-
    affordable(Cost, Place, Place).
goal(push(Category), _, Words-Extraposed, Words-[Category|Extraposed], [], 0).
goal(pop(Category), _, Words-[Category|Extraposed], Words-Extraposed, [], 0).
goal(check(Goal, Source), _, Place, Place, [], 0) :-
    run_goal(Goal, Source).
goal(unless(Goals), Grammar, Place, Place, [], 0) :-
    \+ goals(Goals, Grammar, Place, _, [], _, 0, _).
goal(ahead(Bits), _, Words-Extraposed, Words-Extraposed, [], 0) :-
    once(( nth1(Index, Words, Position),
           Index =< 8,
           entry(Position, Bits, _, _)
         )).

next_word([Item|Words]-Extraposed, Position, Words-Extraposed) :-
    wanted_at([Item]-_, []),
    (   Item = any_form(Verb)
    ->  ( Position = Verb ; variant(Verb, Position) )
    ;   Position = Item
    ).

%   The end of a simple sentence that skips words is not the end of the input.
wanted_at(Words-_, Name) :-
    (   Words = [Position|_],
        integer(Position)
    ->  expecting(Position, Name)
    ;   Words == [],
        input_length(End),
        furthest(Last, _),
        End =:= Last + 1
    ->  expecting(End, Name)
    ;   true
    ).

%!  forget_parses is det.
%   Empty the tables, which hold for one input only.

forget_parses :-
    abolish_module_tables(rpm_chart),
    abolish_module_tables(rpm_union).
