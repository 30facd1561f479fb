:- encoding(utf8).
:- module(logic_semantics,
          [ quantifier/2,               % +Determiner, -Quantifier
            scope_rank/2                % +Quantifier, -Rank
          ]).

/** <module> The semantic items of English determiners, for MSG's logical forms

A rule overrides these with `means(quantifier(Name))`.
*/

%!  quantifier(+Determiner, -Quantifier) is det.
%   Determiner is a word, or `none`. A word that is not listed names its own quantifier.

quantifier(Determiner, exists) :- memberchk(Determiner, [a, an, some, none]), !.
quantifier(Determiner, each)   :- memberchk(Determiner, [every, all]), !.
quantifier(Determiner, Determiner).

%!  scope_rank(+Quantifier, -Rank:integer) is det.
%   Reshaping gives a lower Rank the wider scope. Equal ranks keep the order of
%   the words. A coordination comes last, so that what it shares is above it.

scope_rank(Quantifier, 0)   :- memberchk(Quantifier, [the, this, that, these, those]), !.
scope_rank(each, 1)         :- !.
scope_rank(coordination, 3) :- !.
scope_rank(_, 2).
