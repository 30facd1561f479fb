:- encoding(utf8).
:- module(judge,
          [ judge/4                     % +RuleSet, +Options, +Trees, -Verdicts
          ]).
:- use_module(rulebook).
:- use_module(routines).
:- use_module(english).
:- set_prolog_flag(optimise, true).

/** <module> Run the zeroing patterns, and then the restrictions, on parse trees

A zeroing pattern is `zeroing(Name, +Conjunct, -Links)`. It is tried on every
conjunct but the first, and each solution is one way to read that conjunct.
Links is a list of:

  | nullc(Before, linkc(Words)) | Words, positions or spans, belong before the word Before |
  | parallel(Remnant, Correlate) | the remnant takes the role of the correlate |
  | rating(Number) | is added to the reading's rating; the best solution comes first |
  | shared | the words are shared by all conjuncts, so other patterns may apply too |
  | host(Core) | the gap is in the conjunct of Core, and not in Conjunct |

A restriction is `restriction(Name, Strength, +Phrase)`, and is violated when
it fails. It runs on every clause, unless `housed(Name, Home)` says otherwise.
*/

%!  judge(+RuleSet, +Options, +Trees:list, -Verdicts:list) is det.
%   Options is `options(Ways, Restrict, Trace)`. For each tree, Verdicts has a
%   list of up to Ways ways to fill its gaps, each `[Rating, Gaps, Violations,
%   Runs]`. With Ways 0, the tree's own links stand and no pattern runs.
%   Restrict is `on`, `off`, or `near`: the built-in restrictions run only on
%   conjuncts, on the phrases that they hang on, and on a verb that ends them.

judge(RuleSet, options(Ways, Restrict, Trace), Trees, Verdicts) :-
    nb_setval(rule_trace, Trace),
    findall(Verdict,
            ( member(Tree, Trees),
              use_tree(Tree),
              tree_verdict(RuleSet, Ways, Restrict, Trace, Verdict)
            ),
            Verdicts),
    nb_setval(rule_trace, off).

tree_verdict(RuleSet, 0, Restrict, Trace, [[0, [], Violations, Runs]]) :-
    !,
    restrict(Restrict, RuleSet, Trace, Violations, Runs).
tree_verdict(RuleSet, Ways, Restrict, Trace, Verdict) :-
    fillings(RuleSet, Ways, Fillings),
    findall([Rating, Gaps, Violations, Runs],
            ( member(Filling, Fillings),
              use_filling(Filling, Rating, Gaps),
              restrict(Restrict, RuleSet, Trace, Violations, Runs)
            ),
            Verdict).

%   fillings(+RuleSet, +Ways, -Fillings): the best solution for each conjunct,
%   and then the same with one conjunct's solution changed.
fillings(RuleSet, Ways, [Best|Others]) :-
    findall(Shared-Ranked, conjunct_solutions(RuleSet, Shared, Ranked), Solutions),
    best_filling(Solutions, Best),
    More is Ways - 1,
    (   More > 0
    ->  findall(Other,
                ( member(_-[Top|Rest], Solutions),
                  member(Next, Rest),
                  selectchk(Top, Best, Next, Other)
                ),
                All),
        at_most(More, All, Others)
    ;   Others = []
    ).

at_most(Count, [Item|Items], [Item|Kept]) :-
    Count > 0,
    !,
    Fewer is Count - 1,
    at_most(Fewer, Items, Kept).
at_most(_, _, []).

best_filling([], []).
best_filling([Shared-Ranked|Solutions], Filling) :-
    (   Ranked = [Top|_]
    ->  append(Shared, [Top|Rest], Filling)
    ;   append(Shared, Rest, Filling)
    ),
    best_filling(Solutions, Rest).

conjunct_solutions(RuleSet, Shared, Ranked) :-
    coordination(coordination([_|Later], _, _)),
    member(Conjunct, Later),
    Conjunct = conjunct(Core, _, _),
    findall(solution(Rating, Name, Core, Links),
            ( active(RuleSet, zeroing, Name, Module),
              run_rule(Module:zeroing(Name, Conjunct, Links)),
              check_links(Links, Module:zeroing(Name, _, _)),
              option_or(rating(Rating), Links, 0)
            ),
            All),
    split_shared(All, Shared, Rivals),
    sort(1, @>=, Rivals, Ranked).

split_shared([], [], []).
split_shared([Solution|Solutions], Shared, Rivals) :-
    arg(4, Solution, Links),
    (   memberchk(shared, Links)
    ->  Shared = [Solution|MoreShared],
        split_shared(Solutions, MoreShared, Rivals)
    ;   Rivals = [Solution|MoreRivals],
        split_shared(Solutions, Shared, MoreRivals)
    ).

option_or(Option, Links, Default) :-
    (   memberchk(Option, Links)
    ->  true
    ;   arg(1, Option, Default)
    ).

check_links(Links, Rule) :-
    (   ground(Links),
        is_list(Links),
        \+ ( member(Link, Links), \+ valid_link(Link) )
    ->  true
    ;   format(string(Cause), "~q is not a list of links within the sentence", [Links]),
        blame(Rule, Cause)
    ).

valid_link(nullc(Before, linkc(Words))) :-
    integer(Before),
    word_count(Count),
    Before >= 1,
    Before =< Count + 1,
    Words = [_|_],
    spans(Words, _).
valid_link(parallel(Remnant, Correlate)) :-
    spans([Remnant, Correlate], _).
valid_link(host(Core)) :-
    spans([Core], _).
valid_link(rating(Rating)) :-
    number(Rating).
valid_link(shared).

spans([], []).
spans([Item|Items], [First-Last|Spans]) :-
    (   Item = First-Last
    ->  true
    ;   First = Item,
        Last = Item
    ),
    integer(First),
    integer(Last),
    word_count(Count),
    1 =< First,
    First =< Last,
    Last =< Count,
    spans(Items, Spans).

use_filling(Filling, Rating, Gaps) :-
    findall(Link, ( member(Solution, Filling), solution_link(Solution, Link) ), Links),
    use_links(Links),
    total_rating(Filling, 0, Rating),
    findall([Name, Host, Before, Spans, Parallels],
            ( member(Solution, Filling),
              solution_link(Solution, gap(Name, Host, Before, Antecedent)),
              findall([First, Last], member(First-Last, Antecedent), Spans),
              findall([Remnant, Correlate],
                      solution_link(Solution, parallel(Remnant, Correlate)),
                      Parallels)
            ),
            Gaps).

solution_link(solution(_, Name, Core, Links), gap(Name, Host, Before, Antecedent)) :-
    option_or(host(Host), Links, Core),
    member(nullc(Before, linkc(Words)), Links),
    spans(Words, Antecedent).
solution_link(solution(_, _, _, Links), parallel(Remnant, Correlate)) :-
    member(parallel(Remnant, Correlate), Links).

total_rating([], Total, Total).
total_rating([solution(Rating, _, _, _)|Solutions], Sum, Total) :-
    Next is Sum + Rating,
    total_rating(Solutions, Next, Total).

restrict(off, _, _, [], []) :-
    !.
restrict(Reach, RuleSet, Trace, Violations, Runs) :-
    nb_setval(rule_log, []),
    findall([Name, Kind, Cost, Words],
            ( application(Reach, RuleSet, Origin, Home, Phrase),
              suspect(Trace, RuleSet, Home, Origin, Phrase, Name, Strength, Module),
              \+ holds(Trace, Module:restriction(Name, Strength, Phrase)),
              strength_cost(Strength, Kind, Cost),
              culprits(Phrase, Words)
            ),
            Violations),
    nb_getval(rule_log, Backwards),
    reverse(Backwards, Runs).

holds(off, Restriction) :-
    nb_setval(rule_culprits, []),
    run_rule(Restriction).
holds(on, Restriction) :-
    nb_setval(rule_runs, []),
    (   holds(off, Restriction)
    ->  Verdict = holds
    ;   Verdict = fails
    ),
    Restriction = _:restriction(Name, _, Phrase),
    nb_getval(rule_runs, Runs),
    (   Runs == [],
        Verdict == fails
    ->  log_run(Name, Phrase, Verdict)
    ;   forall(member(Found-Result, Runs), log_run(Name, Found, Result))
    ),
    Verdict == holds.

log_run(Name, Found, Verdict) :-
    words_in(Found, Words),
    nb_getval(rule_log, Log),
    nb_setval(rule_log, [[Name, Words, Verdict]|Log]).

%   Most restrictions hold, so only those that fail or go wrong are run with care.
suspect(off, RuleSet, Home, Origin, Phrase, Name, Strength, Module) :-
    catch(failing_restriction(RuleSet, Home, Origin, Phrase, Name, Strength, Module),
          Error,
          (   ( Error == inference_limit_exceeded ; Error = error(resource_error(_), _) )
          ->  throw(Error)
          ;   suspect(on, RuleSet, Home, Origin, Phrase, Name, Strength, Module)
          )).
suspect(on, RuleSet, Home, Origin, _, Name, Strength, Module) :-
    active_restriction(RuleSet, Home, Name, Strength, Module),
    origin(Module, Origin).

application(on, _, _, Home, Phrase) :-
    housing(Home, Phrase).
application(near, _, built_in, Home, Phrase) :-
    (   whole_housing(Home, Phrase)
    ;   findall(Word, near_coordination(Word), Found),
        sort(Found, Words),
        member(Phrase, Words),
        word_housing(Home, Phrase)
    ).
application(near, RuleSet, user, Home, Phrase) :-
    once(( users_module(Module), active_restriction(RuleSet, _, _, _, Module) )),
    housing(Home, Phrase).

near_coordination(Word) :-
    coordination(coordination(Conjuncts, _, _)),
    (   member(conjunct(Word, _, _), Conjuncts)
    ;   Conjuncts = [conjunct(First, _, _)|_],
        head(First, Head),
        first_core(Head, Word)
    ;   last(Conjuncts, conjunct(_, _, Word)),
        class(Word, 'VERB')
    ).

housing(Home, Phrase) :-
    (   whole_housing(Home, Phrase)
    ;   word_housing(Home, Phrase)
    ).

whole_housing(sentence, sentence).
whole_housing(coordination, Coordination) :-
    coordination(Coordination).

%   Later conjuncts are reached from the first, by stacking. Noun phrases are not:
%   each has adjuncts of its own, so each is a home.
word_housing(Home, Word) :-
    class(Word, Class),
    (   memberchk(Class, ['NOUN', 'PROPN', 'PRON']),
        \+ relation(Word, compound),
        Home = noun_phrase
    ;   memberchk(Class, ['VERB', 'AUX', 'ADJ', 'NOUN', 'PROPN', 'PRON', 'ADV', 'NUM']),
        predicate(Word),
        \+ ( relation(Word, conj),
             head(Word, Earlier),
             predicate(Earlier)
           ),
        Home = clause
    ).

strength_cost(strong,           strong,     0).
strength_cost(weak,             weak,       2).
strength_cost(weak(Cost),       weak,       Cost).
strength_cost(preference(Cost), preference, Cost).

culprits(Phrase, Words) :-
    nb_getval(rule_culprits, Found),
    words_in(Found, Named),
    (   Named == []
    ->  words_in(Phrase, Words)
    ;   Words = Named
    ).

words_in(Term, Words) :-
    findall(Word, word_in(Term, Word), Found),
    sort(Found, Words).

word_in(Term, _) :-
    var(Term),
    !,
    fail.
word_in(Word, Word) :-
    integer(Word),
    word(Word).
word_in(conjunct(Core, _, _), Core).
word_in(coordination(Conjuncts, _, _), Word) :-
    word_in(Conjuncts, Word).
word_in([Term|Terms], Word) :-
    (   word_in(Term, Word)
    ;   word_in(Terms, Word)
    ).
