:- encoding(utf8).
:- module(unsound_scope, []).
:- use_module('../routines').
:- use_module('../english').
:- use_module(surroundings).
:- set_prolog_flag(optimise, true).

/** <module> Analyses that would not give sentences */

language(en).

%!  scope(unlike_conjuncts, +Coordination, -Verdict) is semidet.
%   A conjunct that could not stand in the first one's place, and has no gap, is left where it is.
%   "I explained what I wanted, and that I had tried elsewhere", with the whole clause first.
scope(unlike_conjuncts, Coordination, fixed) :-
    Coordination = coordination([First|Later], _, _),
    member(Conjunct, Later),
    misfit(Conjunct, First),
    \+ ( link(gap(Rule, Host, _, _)), Rule \== shared_subject, inside(Host, Conjunct) ),
    !.

%!  scope(broken_bracket, +Coordination, -Verdict) is semidet.
%   Conjuncts that meet inside a bracket which one of them opens cannot be taken apart.
%   "Feed (protein, fat) and water", taken as three members.
scope(broken_bracket, Coordination, fixed) :-
    link(term(bracket, Open, _)),
    neighbours(Coordination, conjunct(_, First, Last), conjunct(_, Next, End)),
    between(First, Last, Open),
    \+ ( between(Open, Next, Close), form_in(Close, [')', ']']) ),
    between(Next, End, Later),
    form_in(Later, [')', ']']),
    !.

misfit(conjunct(Core, Word, Word), _) :-
    Core == Word,
    tag_in(Word, ['``', '\'\'', ',', '.', 'CC']).
misfit(Conjunct, conjunct(Lead, _, _)) :-
    Conjunct = conjunct(Core, _, _),
    relation(Lead, Relation),
    memberchk(Relation, [obj, obl, nmod, nsubj]),
    nominal(Lead),
    \+ predicate(Lead),
    (   finite(Core)
    ;   inner_element(Conjunct, auxiliary, Auxiliary),
        finite(Auxiliary)
    ),
    \+ opens_subordinate(Conjunct).
misfit(Conjunct, First) :-
    Conjunct = conjunct(Core, Start, _),
    form_in(Start, [that, to]),
    dependent(Core, mark, Start),
    First = conjunct(Lead, _, _),
    relation(Lead, root),
    inner_element(First, subject, _),
    \+ opens_subordinate(First).

opens_subordinate(conjunct(_, First, Last)) :-
    Second is min(First + 1, Last),
    between(First, Second, Word),
    (   relation(Word, mark)
    ;   tag_in(Word, ['WP', 'WDT', 'WRB', 'WP$'])
    ),
    !.
