:- encoding(utf8).
:- module(logic_user_patterns,
          [ user_patterns/3             % +RuleSet, +BuiltIn, -Names
          ]).
:- use_module('../rulebook').

/** <module> Which zeroing patterns apply to the parses of MSG and RPM

The built-in patterns do not: they would hide each method's own limits.
*/

%!  user_patterns(+RuleSet, +BuiltIn, -Names:list) is det.
%   Names are the zeroing patterns of RuleSet that the rule set BuiltIn lacks.

user_patterns(RuleSet, BuiltIn, Names) :-
    findall(Name,
            ( active(RuleSet, zeroing, Name, Module),
              \+ active(BuiltIn, zeroing, Name, Module)
            ),
            Names).
