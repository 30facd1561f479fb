:- encoding(utf8).
:- module(italian_stripping, []).
:- use_module('../../routines').
:- use_module('../../english', [previous_conjunct/2, noun_class/2]).

/** <module> Stripping in Italian

This replaces the English pattern of the same name. Gapping, argument clusters
and right node raising are the shared patterns, unchanged.
*/

%!  zeroing(stripping, +Conjunct, -Links) is nondet.
%   All of a clause is left out but one phrase, and mostly a particle.
%   "Luca è partito e anche Marco [è partito]". "Anna fuma ma Sara [fuma] no".
%   "È partito, e [è partito] subito".
zeroing(stripping, Conjunct, [rating(Rating)|Links]) :-
    Conjunct = conjunct(Remnant, First, Last),
    \+ predicate(Remnant),
    \+ dependent(Remnant, orphan, _),
    previous_conjunct(Conjunct, conjunct(Clause, Start, End)),
    predicate(Clause),
    (   correlate(Clause, Remnant, Correlate, Rating),
        extent(Correlate, From, To),
        From >= Start,
        To =< End,
        Before is From - 1,
        After is To + 1,
        Next is Last + 1,
        findall(nullc(Place, linkc([Left-Right])),
                ( member(Place-(Left-Right), [First-(Start-Before), Next-(After-End)]),
                  Left =< Right
                ),
                Gaps),
        Links = [parallel(Remnant, Correlate)|Gaps]
    ;   (   class(Remnant, 'ADV')
        ;   dependent(Remnant, case, _)
        ),
        \+ form_in(Remnant, [no, sì, non]),
        Rating = -1,
        Links = [nullc(First, linkc([Start-End]))]
    ;   % The first clause has dropped its subject: "Sono partito e anche Luca".
        \+ own_element(Clause, subject, _),
        class_in(Remnant, ['NOUN', 'PROPN', 'PRON']),
        \+ dependent(Remnant, case, _),
        Rating = -1,
        Next is Last + 1,
        Links = [nullc(Next, linkc([Start-End]))]
    ).

correlate(Clause, Remnant, Correlate, Rating) :-
    own_element(Clause, Role, Correlate),
    (   dependent(Remnant, case, One)
    ->  dependent(Correlate, case, Other),
        lemma(One, Lemma),
        lemma(Other, Lemma),
        Base = 0.5
    ;   class(Remnant, 'ADV')
    ->  Role == adverb,
        \+ has(Correlate, negative),
        Base = -0.5
    ;   memberchk(Role-Base, [subject-0, object-(-0.3)])
    ),
    (   class(Remnant, Class),
        class(Correlate, Class)
    ->  Rating is Base + 0.7
    ;   noun_class(Remnant, Sort),
        noun_class(Correlate, Sort)
    ->  Rating is Base + 0.5
    ;   Rating = Base
    ).
