:- encoding(utf8).
:- module(fido_validate,
          [ check/3,                    % +Check, +Nodes, -Result
            shared/2,                   % +Nodes, -Certainty
            vocabulary/2                % +Check, -Features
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

%!  check(+Check, +Nodes:list, -Result:list) is det.
%   Result is `[Breaches, Roles]`; each breach is `[Name, Strength, Cost]`. For a
%   `frame`, Roles is the cheapest way to give the unmarked cases their roles.

check(dependency, [Head, Dependent, Situation], [Breaches, []]) :-
    breaches(Name-Strength,
             fido_dependents:breach(Name, Strength, Head, Dependent, Situation),
             Breaches).
check(conjuncts, [Left, Right, Situation], [Breaches, []]) :-
    breaches(Name-Strength,
             fido_conjuncts:breach(Name, Strength, Left, Right, Situation),
             Breaches).
check(frame, [Situation, Clause|Cases], Result) :-
    append(Situation, Clause, Verb),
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

rated(Name-strong,           [Name, strong, 0]).
rated(Name-weak(Cost),       [Name, weak, Cost]).
rated(Name-preference(Cost), [Name, preference, Cost]).

add_cost([_, Strength, Cost], Sum, Total) :-
    (   Strength == strong
    ->  Total is Sum + 1000
    ;   Total is Sum + Cost
    ).

%!  shared(+Nodes:list, -Certainty) is semidet.
%   Two conjuncts share a dependent of one of them.

shared([First, Last, Dependent, Situation], Certainty) :-
    once(fido_sharing:shares(Certainty, First, Last, Dependent, Situation)).

%!  vocabulary(+Check, -Features:list) is det.
%   Features are the atoms that the rules of Check mention. Python sends no
%   others, so that one answer serves for many nodes.

vocabulary(Check, Features) :-
    rules_of(Check, Module),
    findall(Atom,
            ( current_predicate(_, Module:Head),
              \+ predicate_property(Module:Head, imported_from(_)),
              clause(Module:Head, Body),
              sub_term(Atom, Head-Body),
              atom(Atom)
            ),
            Atoms),
    sort(Atoms, Features).

rules_of(dependency, fido_dependents).
rules_of(conjuncts,  fido_conjuncts).
rules_of(frame,      fido_frames).
rules_of(sharing,    fido_sharing).
