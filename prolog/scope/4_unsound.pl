:- encoding(utf8).
:- module(unsound_scope, []).
:- use_module('../dangling').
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

%!  scope(unfinished_conjunct, +Coordination, -Verdict) is semidet.
%   A conjunct that stops at an article or an auxiliary, with nothing to complete it, is no phrase.
%   "Those who do not and will not pay", with "pay" in the second conjunct alone.
scope(unfinished_conjunct, Coordination, fixed) :-
    neighbours(Coordination, Left, _),
    dangling(Left, Word),
    \+ completed_after(Coordination, Word),
    (   class(Word, 'ADP')
    ->  form_in(Word, [of, into, onto, upon, towards])
    ;   true
    ),
    !.

%!  scope(interjection, +Coordination, -Verdict) is semidet.
%   After an interjection, a coordinator only carries the talk on.
%   "Oh, and bring a torch".
scope(interjection, coordination([conjunct(1, 1, 1), conjunct(Other, _, _)|_], _, _), fixed) :-
    class(1, 'INTJ'),
    \+ class(Other, 'INTJ').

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
    ;   tag(Core, 'VB'),
        \+ link(gap(_, Core, _, _)),
        \+ own_element(Core, marker, _)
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
misfit(conjunct(Core, _, _), conjunct(Lead, Start, _)) :-
    class(Core, 'ADV'),
    class(Lead, 'NOUN'),
    dependent(Lead, det, Determiner),
    Determiner < Start.
misfit(Conjunct, conjunct(Lead, Start, _)) :-
    relation(Lead, 'acl:relcl'),
    tag_in(Start, ['WDT', 'WP']),
    inner_element(Conjunct, subject, Subject),
    tag(Subject, 'PRP'),
    \+ opens_subordinate(Conjunct).
misfit(conjunct(Core, Not, _), _) :-
    words_at(Not, [not, Just]),
    memberchk(Just, [just, only, merely]),
    \+ predicate(Core).
misfit(conjunct(Core, Core, _), conjunct(Lead, Start, _)) :-
    tag(Core, 'VBN'),
    \+ ( form(Core, Form), lemma(Core, Form) ),
    tag(Lead, 'VB'),
    own_element(Lead, auxiliary, Modal),
    Modal < Start,
    \+ ( dependent(Lead, Relation, _), memberchk(Relation, ['aux:pass', cop]) ).
misfit(Conjunct, conjunct(Lead, Start, _)) :-
    form_in(Start, [if, unless]),
    dependent(Lead, mark, Start),
    relation(Lead, root),
    \+ opens_subordinate(Conjunct).

opens_subordinate(conjunct(_, First, Last)) :-
    Second is min(First + 1, Last),
    between(First, Second, Word),
    (   relation(Word, mark)
    ;   tag_in(Word, ['WP', 'WDT', 'WRB', 'WP$'])
    ),
    !.
