:- encoding(utf8).
:- module(logic_goals,
          [ define_predicates/4,        % +Module, +Goals, +Clauses, +Dynamic
            safe_goal/4,                % +Goal, +Module, +Place, -Safe
            run_goal/2                  % :Goal, +Place
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(input, []).
:- use_module(reader).
:- use_module(search).

/** <module> The Prolog goals of a grammar

A goal in braces may call the grammar's own predicates, the lexicon's tests,
and built-in predicates that only compute. Nothing else is let in, so a
grammar cannot halt, wait, write, or catch the end of its search.
*/

%!  define_predicates(+Module, +Goals:list, +Clauses:list(pair), +Dynamic:list) is det.
%   Define in Module those Clauses that Goals can reach. The rest, such as a
%   student's own test driver, is left unread.

define_predicates(Module, Goals, Clauses, Dynamic) :-
    maplist(split_clause, Clauses, Split),
    findall(Name, ( member(Term, [Goals, plural_of]), mentions(Term, Name) ), Names),
    reached(Names, Split, Reached),
    forall(member(Place-Indicator, Dynamic), declare(Module, Indicator, Place)),
    forall(( member(clause(Place, Head, _), Reached), functor(Head, Name, Arity) ),
           declare(Module, Name/Arity, Place)),
    forall(member(clause(Place, Head, Body), Reached),
           ( safe_goal(Body, Module, Place, Safe),
             assertz(Module:(Head :- Safe))
           )).

split_clause(Place-Term, clause(Place, Head, Body)) :-
    (   Term = (Head :- Body)
    ->  true
    ;   Head-Body = Term-true
    ),
    (   callable(Head),
        Head \= _:_,
        Head \= (_, _),
        Head \= (_ -> _)
    ->  true
    ;   refuse(Place, "this is neither a rule nor a clause: a rule's arrow is -->", [])
    ).

mentions(Term, Name) :-
    sub_term(Part, Term),
    callable(Part),
    functor(Part, Name, _).

reached(Names, Clauses, Reached) :-
    sort(Names, Set),
    partition(defines_one_of(Set), Clauses, Found, Others),
    (   Found == []
    ->  Reached = []
    ;   findall(Name, ( member(clause(_, _, Body), Found), mentions(Body, Name) ), More),
        append(Found, Later, Reached),
        reached(More, Others, Later)
    ).

defines_one_of(Names, clause(_, Head, _)) :-
    functor(Head, Name, _),
    memberchk(Name, Names).

declare(Module, Indicator, Place) :-
    (   ground(Indicator),
        Indicator = Name/Arity,
        catch(dynamic(Module:Name/Arity), error(_, _), fail)
    ->  assertz(Module:'$defined'(Name, Arity))
    ;   refuse(Place, "~q cannot be defined here: give it another name", [Indicator])
    ).

%!  safe_goal(+Goal, +Module, +Place, -Safe) is det.
%   Safe does what Goal does, to be called in Module. Throws the mistake if
%   Goal calls what a grammar may not.

safe_goal(Goal, _, Place, _) :-
    \+ callable(Goal),
    !,
    refuse(Place, "a goal must be written out, not ~q", [Goal]).
safe_goal(Goal, Module, Place, Safe) :-
    Goal =.. [Name|Arguments],
    length(Arguments, Arity),
    (   Module:'$defined'(Name, Arity)
    ->  Safe = Goal
    ;   control(Name, Modes),
        length(Modes, Arity)
    ->  maplist(safe_argument(Module, Place), Modes, Arguments, SafeArguments),
        Safe =.. [Name|SafeArguments]
    ;   Name == call,
        Arguments = [Closure|Extra],
        callable(Closure)
    ->  Closure =.. Start,
        append(Start, Extra, Parts),
        Whole =.. Parts,
        safe_goal(Whole, Module, Place, Safe)
    ;   lexicon_test(Name/Arity)
    ->  Safe = logic_input:Goal
    ;   quick(Name/Arity)
    ->  Safe = Goal
    ;   computes(Name/Arity)
    ->  Safe = logic_goals:guarded(Goal)
    ;   current_predicate(system:Name/Arity)
    ->  refuse(Place, "a grammar may not call ~q/~w", [Name, Arity])
    ;   refuse(Place, "undefined predicate ~q/~w", [Name, Arity])
    ).

safe_argument(Module, Place, goal, Goal, Safe) :-
    !,
    safe_goal(Goal, Module, Place, Safe).
safe_argument(_, _, term, Term, Term).

control(',',     [goal, goal]).
control(;,       [goal, goal]).
control(->,      [goal, goal]).
control(*->,     [goal, goal]).
control(\+,      [goal]).
control(not,     [goal]).
control(once,    [goal]).
control(ignore,  [goal]).
control(forall,  [goal, goal]).
control(findall, [term, goal, term]).

lexicon_test(Test) :-
    memberchk(Test, [has/2, form/2, lemma/2, tag/2, class/2]).

quick(Predicate) :-
    memberchk(Predicate,
              [ true/0, fail/0, false/0, !/0, repeat/0, (=)/2, (\=)/2, (==)/2, (\==)/2, var/1,
                nonvar/1, atom/1, number/1, integer/1, float/1, atomic/1, compound/1, string/1,
                callable/1, arg/3, member/2
              ]).

computes(Predicate) :-
    memberchk(Predicate,
              [ (is)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2, (=\=)/2, succ/2, plus/3, between/3,
                (@<)/2, (@>)/2, (@=<)/2, (@>=)/2, compare/3, dif/2, ground/1, is_list/1,
                functor/3, (=..)/2, copy_term/2, atom_concat/3, atom_length/2, atom_chars/2,
                atom_codes/2, atom_number/2, atom_string/2, number_codes/2, name/2, sub_atom/5,
                char_type/2, upcase_atom/2, downcase_atom/2, atomic_list_concat/2,
                atomic_list_concat/3, string_concat/3, memberchk/2, append/3, length/2, nth0/3,
                nth1/3, last/2, reverse/2, select/3, delete/3, subtract/3, intersection/3,
                union/3, subset/2, sort/2, msort/2
              ]).

%   One inference of these can take any time, so counting inferences is not enough.
guarded(Goal) :-
    check_clock,
    (   oversized(Goal)
    ->  give_up
    ;   call(Goal)
    ).

oversized(Goal) :-
    arg(_, Goal, Argument),
    atomic(Argument),
    atom_length(Argument, Length),
    Length > 1000.
oversized(Goal) :-
    functor(Goal, Name, _),
    memberchk(Name, [is, <, >, =<, >=, =:=, =\=, length, functor]),
    (   \+ is_small(Goal)
    ;   sub_term(Part, Goal),
        huge(Part, Name)
    ).

huge(Size, Name) :-
    integer(Size),
    memberchk(Name, [length, functor]),
    Size > 100000.
huge(Part, Name) :-
    compound(Part),
    \+ memberchk(Name, [length, functor]),
    Part =.. [Operator, Base, Power],
    memberchk(Operator, [**, ^, <<]),
    \+ ( number(Base), number(Power), abs(Power) =< 64, abs(Base) < 1.0e18 ).

%!  run_goal(:Goal, +Place) is nondet.
%   Call a safe Goal. An error in it becomes a mistake at Place.

run_goal(Goal, File:Line) :-
    catch(Goal, error(Formal, Context), blame(Formal, Context, File, Line)).

blame(resource_error(_), _, _, _) :-
    !,
    give_up.
blame(Formal, Context, File, Line) :-
    throw(mistake(File, Line, error(Formal, Context))).
