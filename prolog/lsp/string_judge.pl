:- encoding(utf8).
:- module(string_judge,
          [ judge_string_trees/4,       % +Types, +Off, +Trees, -Verdicts
            switched_off/2              % +RuleSet, -Off
          ]).
:- use_module('../rulebook', [active/4]).
:- use_module(string_routines).
:- use_module(string_zeroing).
:- use_module(string_restrictions).

/** <module> Run the zeroing restrictions, and then the others, on string trees */

%!  judge_string_trees(+Types, +Off:list, +Trees:list, -Verdicts:list) is det.
%   For each tree, Verdicts has `[Unlicensed, Ways]`. Unlicensed are the strings with a NULLC
%   that no pattern accepts. Each of the Ways to link the NULLCs is `[Cost, Gaps, Runs]`, with
%   gaps `[Pattern, String, Links, Parallels]` and runs `[Restriction, Words, Verdict, Cost]`.
%   A strong restriction has the cost `strong`. Off names the rules that are switched off;
%   `restrictions` there stands for them all.

judge_string_trees(Types, Off, Trees, Verdicts) :-
    findall(Verdict,
            ( member(Tree, Trees),
              use_string_tree(Types, Tree),
              pre_post_conjelem,
              tree_verdict(Off, Verdict)
            ),
            Verdicts).

tree_verdict(Off, [Unlicensed, Ways]) :-
    findall(String, zeroed_string(String), Strings),
    findall(String, ( member(String, Strings), \+ licensed(Off, String, _, _) ), Unlicensed),
    findall([Cost, Gaps, Runs],
            limit(4, ( foldl(link_string(Off), Strings, Gaps, 0, Cost),
                       findall(Run, run(Off, Run), Runs)
                     )),
            Ways).

licensed(Off, String, Name, Links) :-
    zeroing(Name, String, Links),
    \+ memberchk(Name, Off).

link_string(Off, String, [Name, String, Antecedents, Parallels], Sum, Total) :-
    licensed(Off, String, Name, Links),
    findall([Zeroed, Antecedent], member(linkc(Zeroed, Antecedent), Links), Antecedents),
    findall([Remnant, Correlate], member(parallel(Remnant, Correlate), Links), Parallels),
    maplist(assign_linkc, Antecedents),
    (   memberchk(cost(Cost), Links)
    ->  Total is Sum + Cost
    ;   Total = Sum
    ).

assign_linkc([Zeroed, Antecedent]) :-
    (   node_attribute(Zeroed, linkc, _)
    ->  true
    ;   assign(Zeroed, linkc, Antecedent)
    ).

run(Off, [Name, Words, Verdict, Cost]) :-
    \+ memberchk(restrictions, Off),
    restriction(Name, Strength, Housing, Counterpart),
    \+ memberchk(Counterpart, Off),
    node_named(Housing, Node),
    execution(Name, Node, Words, Verdict),
    (   Strength = preference(Cost)
    ->  true
    ;   Cost = Strength
    ).

%!  switched_off(+RuleSet, -Off:list) is det.
%   Off are the zeroing patterns that users' files have switched off, and the shared
%   restrictions that they have switched off or replaced.

switched_off(RuleSet, Off) :-
    findall(Name,
            (   clause(zeroing(Name, _, _), _),
                \+ active(RuleSet, zeroing, Name, _)
            ;   restriction(_, _, _, Name),
                Name \== none,
                \+ ( active(RuleSet, restriction, Name, Module),
                     \+ sub_atom(Module, 0, _, _, RuleSet)
                   )
            ),
            Names),
    sort(Names, Off).
