:- encoding(utf8).
:- module(logic_search,
          [ bounded_search/3,           % :Goal, +Inferences, -Status
            must_have_finished/2,       % +Status, +Readings
            count_step/0,
            steps_taken/1,              % -Count
            expecting/2,                % +Position, +Name
            furthest/2,                 % -Position, -Expected
            check_clock/0,
            is_small/1,                 % @Term
            give_up/0
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The bound on a search, and what the search has reached

The bound is a number of inferences, so results do not depend on the machine.
A clock stands behind it, for grammars whose single inferences are slow.
*/

:- meta_predicate
    bounded_search(0, +, -).

most_seconds(4).

%!  bounded_search(:Goal, +Inferences:integer, -Status) is det.
%   Run Goal for its side effects. Status is `complete` or `limit`.

bounded_search(Goal, Inferences, Status) :-
    statistics(cputime, Now),
    most_seconds(Seconds),
    Deadline is Now + Seconds,
    nb_setval(logic_search, search(0, 0, [], Deadline)),
    catch(call_with_inference_limit(ignore(Goal), Inferences, Result), Error, true),
    (   nonvar(Error),
        Error \= logic_search_limit,
        Error \= error(resource_error(_), _)
    ->  throw(Error)
    ;   var(Error),
        Result \== inference_limit_exceeded
    ->  Status = complete
    ;   Status = limit
    ).

%!  must_have_finished(+Status, +Readings:list) is det.
%   Raise a resource error if a search found nothing only because of its bound.

must_have_finished(Status, Readings) :-
    (   Status-Readings == limit-[]
    ->  resource_error(search)
    ;   true
    ).

%!  give_up
%   End the search, as if it had reached its bound.

give_up :-
    throw(logic_search_limit).

%!  count_step is det.
%   Count one use of a grammar rule.

count_step :-
    nb_getval(logic_search, Search),
    arg(1, Search, Before),
    Count is Before + 1,
    nb_setarg(1, Search, Count),
    (   Count /\ 63 =:= 0
    ->  check_clock
    ;   true
    ).

%!  steps_taken(-Count:integer) is det.
%   The last search used Count rules.

steps_taken(Count) :-
    nb_getval(logic_search, search(Count, _, _, _)).

%!  check_clock is det.
%   Give up if the search has outlasted its time.

check_clock :-
    nb_getval(logic_search, search(_, _, _, Deadline)),
    statistics(cputime, Now),
    (   Now > Deadline
    ->  give_up
    ;   true
    ).

%!  is_small(@Term) is semidet.
%   Term, written out, has at most a thousand compound parts.

is_small(Term) :-
    size_abstract_term(1000, Term, Cut),
    Cut =@= Term.

%!  expecting(+Position:integer, +Name) is det.
%   The search wants the symbol Name at Position; `[]` only records the position.

expecting(Position, Name) :-
    nb_getval(logic_search, Search),
    arg(2, Search, Furthest),
    (   Position < Furthest
    ->  true
    ;   Position > Furthest
    ->  nb_setarg(2, Search, Position),
        nb_setarg(3, Search, [Name])
    ;   arg(3, Search, Names),
        (   memberchk(Name, Names)
        ->  true
        ;   nb_setarg(3, Search, [Name|Names])
        )
    ).

%!  furthest(-Position:integer, -Expected:list) is det.
%   No analysis got past the word at Position, where these symbols were Expected.

furthest(Position, Expected) :-
    nb_getval(logic_search, search(_, Position, Names, _)),
    exclude(==([]), Names, Named),
    sort(Named, Expected).
