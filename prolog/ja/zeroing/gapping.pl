:- encoding(utf8).
:- module(japanese_gapping, []).
:- use_module('../../routines').
:- use_module('../japanese').

/** <module> Japanese gapping, where the last clause has the verb */

%!  zeroing(gapping, +Conjunct, -Links) is semidet.
%   Phrases with no verb take all that follows their correlates in the next full clause.
%   "太郎は本を[買った]、花子は雑誌を買った". "太郎は東京[に行った]、花子は大阪に行った".
zeroing(gapping, Conjunct, [nullc(Before, linkc([From-To])), host(Core), shared|Parallels]) :-
    once(earlier_conjunct(Conjunct, Gapped)),
    is_gapped(Gapped),
    Gapped = conjunct(Core, _, Last),
    full_clause(Gapped, Full),
    findall(Orphan, dependent(Core, orphan, Orphan), Orphans),
    findall(Phrase, contrastable(Full, Phrase), Phrases),
    once(correlates([Core|Orphans], Phrases, Parallels)),
    last(Parallels, parallel(Remnant, Correlate)),
    end_of_correlate(Remnant, Correlate, Full, End),
    From is End + 1,
    Full = conjunct(_, _, To),
    From =< To,
    Before is Last + 1.

%   These patterns are English: here the verb phrase is never the part that comes first.
zeroing(argument_cluster, _, _) :- fail.
zeroing(stripping, _, _) :- fail.
zeroing(right_node_raising, _, _) :- fail.
zeroing(verb_phrase_ellipsis, _, _) :- fail.

full_clause(Gapped, Full) :-
    Gapped = conjunct(Core, _, _),
    conjunct_of(Core, Gapped, coordination(Conjuncts, _, _)),
    append(_, [Gapped|Later], Conjuncts),
    member(Full, Later),
    is_clause(Full),
    !.

contrastable(Full, Phrase) :-
    phrase_in(Full, Phrase).
contrastable(conjunct(Core, _, _), Core) :-
    dependent(Core, cop, _).

%   Remnants are matched by their flags. The last may instead take the phrase that comes next.
correlates([], _, []).
correlates([Remnant|Remnants], Phrases, [parallel(Remnant, Correlate)|Parallels]) :-
    (   append(Skipped, [Correlate|Later], Phrases),
        contrast(Remnant, Correlate),
        append(Later, Skipped, Others)
    ;   Remnants == [],
        Phrases = [Correlate|Others]
    ),
    correlates(Remnants, Others, Parallels).

contrast(Remnant, Correlate) :-
    (   has(Remnant, time)
    ->  has(Correlate, time)
    ;   \+ has(Correlate, time)
    ),
    (   flag(Remnant, One)
    ->  flag(Correlate, Other),
        like_flags(One, Other)
    ;   has(Remnant, quantity)
    ->  has(Correlate, quantity)
    ;   has(Remnant, time)
    ).

like_flags(Flag, Flag) :-
    !.
like_flags(One, Other) :-
    member(Flags, [[は, が, も], [に, へ]]),
    memberchk(One, Flags),
    memberchk(Other, Flags).

%   A remnant with no flag takes its correlate's too.
end_of_correlate(Remnant, Correlate, conjunct(Core, _, _), End) :-
    (   Correlate == Core
    ->  once(dependent(Core, cop, Copula)),
        End is Copula - 1
    ;   \+ flag(Remnant, _),
        dependent(Correlate, case, Flag)
    ->  End is Flag - 1
    ;   extent(Correlate, _, End)
    ).
