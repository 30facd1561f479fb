:- encoding(utf8).
:- module(fido_validate,
          [ check/3,                    % +Check, +Nodes, -Breaches
            frame/3,                    % +Verb, +Cases, -Result
            shared/2,                   % +Nodes, -Certainty
            vocabulary/2                % +Check, -Mentions
          ]).
:- use_module(features).
:- use_module(conjuncts, []).
:- use_module(dependents, []).
:- use_module(frames, []).
:- use_module(sharing, []).

/** <module> Run FIDO's constraints

Each constraint says when it is _breached_. A `strong` breach rejects the
tree. A `weak(Cost)` one is a warning, if no natural change can mend it. A
`preference(Cost)` only ranks trees. The situation holds the language, `en` or
`it`, and `complete` once the phrase can grow no more.
*/

%!  check(+Check, +Nodes:list, -Breaches:list) is det.
%   Nodes is two nodes and their situation. Each breach is `[Name, Strength, Cost]`.

check(Check, [One, Other, Situation], Breaches) :-
    once(rules_of(Check, Module:Predicate)),
    breaches(Name-Strength,
             call(Module:Predicate, Name, Strength, One, Other, Situation),
             Breaches).

rules_of(dependency, fido_dependents:breach).
rules_of(conjuncts,  fido_conjuncts:breach).
rules_of(open_list,  fido_conjuncts:open_list_breach).

%!  frame(+Verb:list, +Cases:list, -Result:list) is det.
%   Result is `[Breaches, Roles]`, for the cheapest way to give the cases their roles.

frame(Verb, Cases, Result) :-
    findall(Cost-[Breaches, Roles],
            ( fido_frames:assignment(Verb, Cases, Pairs),
              pairs_keys(Pairs, Roles),
              breaches(Name-Strength, fido_frames:breach(Name, Strength, Verb, Pairs), Breaches),
              foldl(add_cost, Breaches, 0, Cost)
            ),
            Frames),
    (   keysort(Frames, [_-Best|_])
    ->  Result = Best
    ;   Result = [[[case_frame, strong, 0]], []]
    ).

breaches(Template, Goal, Breaches) :-
    findall(Template, Goal, Found),
    sort(Found, Distinct),
    maplist(rated, Distinct, Breaches).

rated(Name-Strength, [Name, Kind, Cost]) :-
    strength(Strength, Kind, Cost).

strength(strong,           strong,     0).
strength(weak(Cost),       weak,       Cost).
strength(preference(Cost), preference, Cost).

add_cost([_, Strength, Cost], Sum, Total) :-
    (   Strength == strong
    ->  Total is Sum + 1000
    ;   Total is Sum + Cost
    ).

%!  shared(+Nodes:list, -Certainty) is semidet.
%   Two conjuncts share a dependent of one of them.

shared([First, Last, Dependent, Situation], Certainty) :-
    once(fido_sharing:shares(Certainty, First, Last, Dependent, Situation)).

%!  vocabulary(+Check, -Mentions:list) is det.
%   Mentions has `[Name, Atoms]` for each constraint of Check: the atoms in its
%   clauses and in what they call. Python shows a constraint no other feature.

vocabulary(Check, Mentions) :-
    rules_of(Check, Module:Predicate),
    !,
    findall([Name, Atoms],
            setof(Atom, rule_atom(Module:Predicate, Name, Atom), Atoms),
            Mentions).
vocabulary(sharing, [[shares, Atoms]]) :-
    findall(Atom, mentioned(fido_sharing, [shares(_, _, _, _, _)], [], Atom), Atoms).
vocabulary(frame, [[frame, Atoms]]) :-
    findall(Atom, mentioned(fido_frames, [assignment(_, _, _), breach(_, _, _, _)], [], Atom), Atoms).

rule_atom(Module:Predicate, Name, Atom) :-
    Head =.. [Predicate, Name, _, _, _, _],
    clause(Module:Head, Body),
    must_be(atom, Name),
    mentioned(Module, [Body], [], Atom).

%   mentioned(+Module, +Terms, +Seen, -Atom): Atom is in Terms, or in a predicate that they name.
mentioned(Module, Terms, Seen, Atom) :-
    findall(Predicate, called(Module, Terms, Seen, Predicate), Found),
    sort(Found, New),
    (   sub_term(Atom, Terms),
        atom(Atom)
    ;   New \== [],
        findall(Head-Body,
                ( member(Name/Arity, New),
                  functor(Head, Name, Arity),
                  clause(Module:Head, Body)
                ),
                Clauses),
        append(New, Seen, Known),
        mentioned(Module, Clauses, Known, Atom)
    ).

called(Module, Terms, Seen, Name/Arity) :-
    sub_term(Goal, Terms),
    compound(Goal),
    functor(Goal, Name, Arity),
    \+ memberchk(Name/Arity, Seen),
    current_predicate(Module:Name/Arity),
    predicate_property(Module:Goal, implementation_module(Module)).
