:- encoding(utf8).
:- module(restrictive_scope, []).
:- use_module('../routines').
:- use_module('../english').
:- use_module(surroundings).
:- set_prolog_flag(optimise, true).

/** <module> Places where one conjunct alone would say more than the sentence does */

language(en).

%!  scope(parenthesis, +Coordination, -Verdict) is semidet.
%   A list in brackets glosses or cites, unless it is offered as examples.
%   "The effect is known (Okoro and Lindqvist, 1999)".
scope(parenthesis, Coordination, collective) :-
    link(term(bracket, Open, _)),
    Open > 1,
    bounds(Coordination, Start, _),
    Open < Start,
    final_conjunct(Coordination, conjunct(_, Final, _)),
    \+ ( between(Open, Final, Close), form_in(Close, [')', ']']) ),
    Next is Open + 1,
    \+ form_in(Next, ['e.g.', 'e.g', such, including, like, for]),
    !.

%!  scope(condition, +Coordination, -Verdict) is semidet.
%   Conditions joined by "and" must all hold. Each of those joined by "or" is enough.
%   "If the light is red and the gate is down, the train must stop".
scope(condition, Coordination, Verdict) :-
    link(term(condition, Marker, Last)),
    bounds(Coordination, Start, End),
    Last < Start,
    between(Marker, Last, Word),
    (   head(Word, Clause),
        Clause > Last
    ;   dependent(Word, ccomp, Clause)
    ),
    \+ relation(Clause, root),
    lead(Coordination, Core),
    within(Core, Clause, Marker),
    is_condition(Marker, Clause),
    (   disjunctive(Coordination),
        form_in(Marker, [if, when, whenever, in]),
        (   relation(Clause, advcl)
        ;   between(Marker, End, Any),
            form_in(Any, [any, anything, anyone])
        ),
        \+ ( Before is Marker - 1, Before > 0, form_in(Before, [only, as]) ),
        \+ ( between(Marker, End, Negative), negator(Negative), Negative < Start )
    ->  Verdict = and
    ;   Verdict = collective
    ),
    !.

%!  scope(joint_conditions, +Coordination, -Verdict) is semidet.
%   So too where each condition has its own "if".
%   "The alarm rings if the door opens and if the key is missing".
scope(joint_conditions, Coordination, collective) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, none),
    link(term(condition, Start, _)),
    relation(Core, advcl),
    is_condition(Start, Core),
    (   conjunctive(Coordination)
    ->  true
    ;   form_in(Start, [unless, until, whether])
    ),
    !.

%!  scope(circumstance, +Coordination, -Verdict) is semidet.
%   "In the absence of" and "in the presence of" state a condition.
%   "In the absence of light and water, the seeds stay dormant".
scope(circumstance, Coordination, collective) :-
    lead(Coordination, Core),
    head(Core, Noun),
    form_in(Noun, [absence, presence]),
    introduced_by(Noun, [in]),
    conjunctive(Coordination).

%!  scope(imperative_condition, +Coordination, -Verdict) is semidet.
%   A command followed by "and you will" or "or you will" is a condition.
%   "Touch that wire and you will get a shock".
scope(imperative_condition, Coordination, collective) :-
    Coordination = coordination([conjunct(Command, Start, _), conjunct(Result, _, _)], _, _),
    tag(Command, 'VB'),
    Start == 1,
    \+ own_element(Command, subject, _),
    \+ joined_by(Coordination, [but]),
    own_element(Result, subject, _),
    own_element(Result, auxiliary, Auxiliary),
    lemma_in(Auxiliary, [will, would, shall]),
    !.

%!  scope(only, +Coordination, -Verdict) is semidet.
%   "Only" and "except" rule out all but the whole list.
%   "Only Ann and Bo have keys".
scope(only, Coordination, collective) :-
    link(term(exclusive, First, Last)),
    bounds(Coordination, Start, End),
    \+ ( Before is First - 1, Before > 0, ( negator(Before) ; form(Before, the) ) ),
    (   Last < Start
    ->  focuses(Last, Coordination)
    ;   First =:= End + 1,
        form_in(First, [only, alone, exclusively])
    ),
    \+ joined_by(Coordination, [but]),
    !.

%!  scope(whole_answer, +Coordination, -Verdict) is semidet.
%   After "all that ... is" or "the only ... is", the list is complete.
%   "All you need is a pen and a stamp".
scope(whole_answer, Coordination, collective) :-
    link(term(complete, _, Last)),
    conjunctive(Coordination),
    bounds(Coordination, Start, _),
    final_conjunct(Coordination, conjunct(Core, _, _)),
    ( nominal(Core) ; tag_in(Core, ['VB', 'VBP', 'VBG']) ),
    \+ own_element(Core, auxiliary, _),
    \+ own_element(Core, subject, _),
    once(( between(Last, Start, Copula),
           form_in(Copula, [is, was, '\'s']),
           \+ ( Next is Copula + 1, tag(Next, 'VBG'), Next < Start )
         )),
    Start - Copula =< 2,
    \+ ( between(Last, Copula, Mark), punctuation(Mark) ),
    !.

%!  scope(restriction_of_all, +Coordination, -Verdict) is semidet.
%   A claim about all who do two things is no claim about all who do one.
%   "Anyone who drinks and drives is a danger", but not "The man who sang and danced left".
scope(restriction_of_all, Coordination, collective) :-
    enclosing(Coordination, Part, Noun),
    relation(Part, Relation),
    restricts(Relation, Part, Noun),
    general(Noun),
    \+ disjunctive(Coordination),
    !.

%!  scope(choice_for_each, +Coordination, -Verdict) is semidet.
%   Under "every" or "always" the choice is made anew each time, so neither alternative need hold.
%   "Every pupil takes French or German".
scope(choice_for_each, Coordination, collective) :-
    disjunctive(Coordination),
    bounds(Coordination, Start, _),
    lead(Coordination, Core),
    (   Clause = Core
    ;   enclosing(Coordination, _, Clause)
    ),
    dependent(Clause, Relation, Word),
    Word < Start,
    \+ dominates(Word, Core),
    (   role(Relation, subject)
    ->  (   form_in(Word, [everyone, everybody, everything, each, all, most])
        ;   dependent(Word, _, Quantifier),
            form_in(Quantifier, [every, each, all, most])
        )
    ;   form_in(Word, [always, usually])
    ),
    \+ ( between(1, Start, Negative), negator(Negative) ),
    \+ ( own_element(Clause, auxiliary, Modal), lemma_in(Modal, [may, can]) ),
    !.

%   within(+Word, +Clause, +Marker): Word is in Clause, or in a conjunct of it that Marker governs.
within(Clause, Clause, _) :-
    !.
within(Word, Clause, Marker) :-
    head(Word, Head),
    \+ ( relation(Word, conj),
         Head == Clause,
         conjunct_of(Word, _, coordination([conjunct(_, Start, _)|_], _, _)),
         Start =< Marker
       ),
    within(Head, Clause, Marker).

%   "When" with a past tense tells of one occasion.
is_condition(Marker, Clause) :-
    (   form_in(Marker, [when, once, where])
    ->  relation(Clause, advcl),
        \+ ( tensed_verb(Clause, Verb), tag(Verb, 'VBD') )
    ;   form_in(Marker, [provided, providing, assuming, supposing])
    ->  ( relation(Marker, mark) ; Next is Marker + 1, form(Next, that) ; Marker == 1 )
    ;   true
    ).

%   The focus follows at once, but for words that the conjuncts share, or one verb.
focuses(Word, Coordination) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, _),
    (   form(Word, just)
    ->  Word =:= Start - 1,
        nominal(Core),
        \+ dependent(Core, cop, _)
    ;   Word =:= Start - 1
    ->  true
    ;   head(Word, Focus),
        Focus > Word,
        (   Focus == Core
        ;   head(Core, Focus)
        ;   head(Core, Noun),
            head(Noun, Focus),
            relation(Core, Relation),
            memberchk(Relation, [amod, compound, nmod])
        )
    ).

restricts('acl:relcl', Clause, Noun) :-
    \+ set_off(Clause, Noun).
restricts(acl, Clause, Noun) :-
    tag_in(Clause, ['VBG', 'VBN']),
    \+ dependent(Clause, mark, _),
    \+ set_off(Clause, Noun).
restricts(nmod, Phrase, _) :-
    introduced_by(Phrase, [with]).

set_off(Clause, _) :-
    extent(Clause, First, _),
    Before is First - 1,
    (   form(First, ',')
    ->  true
    ;   Before > 0,
        form(Before, ',')
    ).

general(Noun) :-
    (   has(Noun, universal)
    ;   form_in(Noun, [those, whoever])
    ;   dependent(Noun, _, Modifier),
        Modifier < Noun,
        (   form_in(Modifier, [every, each, any, all, no, only, first, last])
        ;   tag_in(Modifier, ['JJS'])
        )
    ;   tag(Noun, 'NNS'),
        \+ own_element(Noun, determiner, _),
        \+ own_element(Noun, quantity, _),
        subject_of(Noun, Clause),
        \+ own_element(Clause, expletive, _)
    ),
    !.
