:- encoding(utf8).
:- module(fido_features,
          [ (has)/2,                    % +Features, +Pattern
            clash/3,                    % +One, +Other, +Values
            differ/3,                   % +One, +Other, +Pattern
            op(900, xfy, has)
          ]).
:- set_prolog_flag(optimise, true).

/** <module> Nodes as FIDO's constraints see them

A node is a list of features: its type (`rel`, `ref`, `conn`, `det`, `adj`,
`mod`), `filled` or `empty`, `is_ROLE`, the features of its word, `has_ROLE`
for each dependent, and `with_X` for each dependent word that has `gives_X`.
A connector shows the features of the phrase that it introduces as well.
*/

%!  has(+Features:list, +Pattern) is semidet.
%   Pattern is a feature, or patterns combined with `,`, `;` and `\+`.

Features has Feature :-
    atom(Feature),
    !,
    memberchk(Feature, Features).
Features has (One, Other) :-
    Features has One,
    Features has Other.
Features has (One ; Other) :-
    (   Features has One
    ->  true
    ;   Features has Other
    ).
Features has (\+ Pattern) :-
    \+ Features has Pattern.

%!  clash(+One:list, +Other:list, +Values:list) is semidet.
%   Each node has some of the Values, and they have none in common.

clash(One, Other, Values) :-
    intersection(Values, One, [First|Rest]),
    intersection(Values, Other, [Second|Others]),
    intersection([First|Rest], [Second|Others], []).

%!  differ(+One:list, +Other:list, +Pattern) is semidet.
%   Just one of the two nodes has Pattern.

differ(One, Other, Pattern) :-
    (   One has Pattern
    ->  \+ Other has Pattern
    ;   Other has Pattern
    ).
