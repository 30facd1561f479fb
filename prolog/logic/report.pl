:- encoding(utf8).
:- module(logic_report,
          [ outcome_report/5            % +Grammar, +Status, +Readings, :Describe, -Report
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(grammar).
:- use_module(input).
:- use_module(readings).
:- use_module(search).
:- use_module(zeroings).

/** <module> An engine's outcome as nested lists, which the bridge hands to Python
*/

:- meta_predicate
    outcome_report(+, +, +, 3, -).

%!  outcome_report(+Grammar, +Status, +Readings:list, :Describe, -Report:list) is det.
%   Report is `[Status, Work, Readings, [Furthest, Expected, Unknown]]`, where
%   Unknown lists the words that Grammar lacks. Describe gives a reading's
%   native text and its steps.

outcome_report(Grammar, Status, Readings, Describe,
               [Status, Work, Reports, [Furthest, Expected, Unknown]]) :-
    steps_taken(Work),
    furthest(Furthest, Expected),
    maplist(reading_report(Describe), Readings, Reports),
    findall(Furthest, ( Readings == [],
                        \+ at_end(Furthest),
                        \+ joint(Furthest, _, _),
                        lacks_word(Grammar, Furthest)
                      ), Unknown).

reading_report(Describe, Reading,
               [Cost, Words, Links, Coordinations, Gaps, Nodes, Native, Steps]) :-
    Reading = reading(Cost, Tree, _, Joinings, Arcs, _),
    findall([Position, Tag, Class],
            ( member(arc(Position, _, _), Arcs),
              word_at(Tree, Position, word(_, Tag, Class, _, _))
            ),
            Words),
    findall([Word, Head, Relation], member(arc(Word, Head, Relation), Arcs), Links),
    maplist(joining_report, Joinings, Coordinations),
    findall([Rule, Before, [From, To], Host, Pairs],
            ( member(Joining, Joinings),
              zeroing(Joining, Arcs, zeroing(Rule, Before, From-To, Host, Parallels)),
              pair_lists(Parallels, Pairs)
            ),
            Gaps),
    phrase(node(Tree, none, inf), [Nodes]),
    call(Describe, Reading, Native, Steps).

joining_report(joining(Ranges, Joints, Correlative, _, _), [Conjuncts, Conjunctions, Leading]) :-
    pair_lists(Ranges, Conjuncts),
    findall([From, To], member(joint(_, _, From-To), Joints), Conjunctions),
    pair_lists([Correlative], Leading).

pair_lists(Pairs, Lists) :-
    findall([Left, Right], member(Left-Right, Pairs), Lists).

%   A node is [Label, Role, Children] and a word is [Position, Role]. Shared words are
%   shown once, in the last conjunct, so the others stop at Limit.
node(word(Position, _, _, _, _), Role, Limit) -->
    (   { Position < Limit }
    ->  [[Position, Role]]
    ;   []
    ).
node(trace, Role, _) -->
    [[trace, Role, []]].
node(phrase(Name, Children), Role, Limit) -->
    { foldl(child(Limit), Children, Below, []) },
    parent(Name, Role, Below).
node(remnants(Pairs), Role, Limit) -->
    { findall(remnant-Remnant, member(_-Remnant, Pairs), Children) },
    node(phrase(gapped, Children), Role, Limit).
node(coordination(_, Conjuncts, _, Shared), Role, Limit) -->
    { (   Shared = from(Start)
      ->  Private is min(Start, Limit)
      ;   Private = Limit
      ),
      phrase(conjuncts(Conjuncts, Private, Limit), Below)
    },
    parent(conj, Role, Below).

child(Limit, Role-Tree) -->
    node(Tree, Role, Limit).

conjuncts([Last], _, Limit) -->
    !,
    node(Last, conjunct, Limit).
conjuncts([Conjunct|Conjuncts], Private, Limit) -->
    node(Conjunct, conjunct, Private),
    conjuncts(Conjuncts, Private, Limit).

parent(_, _, []) -->
    !.
parent(Name, Role, Children) -->
    [[Name, Role, Children]].
