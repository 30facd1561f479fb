:- encoding(utf8).
:- module(negation_mending,
          [ negation_edit/3,            % +Coordination, -Conjunct, -Edit
            moved_negation/3,           % +Coordination, +Conjunct, -Edit
            upright_edit/4              % +Auxiliary, +Verb, +Polarity, -Edit
          ]).
:- use_module('../routines').
:- use_module('../english').
:- use_module('../scope/surroundings').
:- set_prolog_flag(optimise, true).

/** <module> Negation that belongs to one conjunct, or to "neither" and "nor", goes to the verb */

%!  negation_edit(+Coordination, -Conjunct, -Edit) is nondet.
%   Edit puts negation where it belongs in the sentence that has Conjunct alone.

% "It fixes the crash but not the leak": it does not fix the leak.
negation_edit(Coordination, Conjunct, Edit) :-
    Coordination = coordination(Conjuncts, _, _),
    member(Conjunct, Conjuncts),
    moved_negation(Coordination, Conjunct, Edit).
% "He neither smokes nor drinks": he does not smoke. "He did not call, nor did he write".
negation_edit(Coordination, Conjunct, Edit) :-
    joined_by(Coordination, [nor]),
    Coordination = coordination([First|Later], _, _),
    (   neither(Coordination, Neither)
    ->  member(Conjunct, [First|Later]),
        (   Edit = drop(Neither)
        ;   denial(Coordination, Conjunct, Edit)
        )
    ;   member(Conjunct, Later),
        \+ ( shares_negation(Coordination), \+ has_tense(Conjunct, _) ),
        denial(Coordination, Conjunct, Edit)
    ).
% "Not Ann but Bo called", where "not" is the correlative: Ann did not call.
negation_edit(Coordination, First, Edit) :-
    Coordination = coordination([First|_], _, Not-Not),
    negator(Not),
    denial(Coordination, First, Edit).
% "It is not red but blue", where "not" stands outside: it is blue.
negation_edit(Coordination, Conjunct, Edit) :-
    Coordination = coordination([_|Later], _, none),
    joined_by(Coordination, [but]),
    corrected(Coordination, Not, Clause),
    last(Later, Conjunct),
    (   Edit = drop(Not)
    ;   own_element(Clause, auxiliary, Do),
        lemma(Do, do),
        Do =:= Not - 1,
        outside(Clause, Coordination),
        Edit = fuse(Clause, Do)
    ).
% "Not only did he win, but he set a record": he won.
negation_edit(Coordination, First, Edit) :-
    Coordination = coordination([First|_], _, Correlative),
    joined_by(Coordination, [but, ',']),
    First = conjunct(Core, Start, Last),
    From is max(1, Start - 2),
    between(From, Last, Not),
    Not < Core,
    negator(Not),
    Only is Not + 1,
    (   form(Only, only)
    ->  true
    ;   form_in(Only, [just, merely, simply]),
        Not + 2 >= Start,
        Not =< Start
    ),
    (   Correlative == none,
        ( Edit = drop(Not) ; Edit = drop(Only) )
    ;   Auxiliary is Only + 1,
        precedes_subject(Core, Auxiliary),
        upright_edit(Auxiliary, Core, positive, Edit)
    ).

%!  moved_negation(+Coordination, +Conjunct, -Edit) is nondet.
%   Conjunct is a phrase marked by "not", and Edit moves the "not" to its verb.

moved_negation(Coordination, Conjunct, Edit) :-
    Conjunct = conjunct(Core, First, Last),
    (   form(First, not)
    ->  Not = First,
        First < Last,
        Next is First + 1,
        \+ form_in(Next, [only, just, merely, least, surprisingly]),
        \+ ( class(Core, 'VERB'), \+ dependent(Core, mark, _), \+ shares_tense(Coordination) ),
        \+ ( class(Core, 'VERB'), form(Next, to) ),
        \+ ( has_tense(Conjunct, _), \+ dependent(Core, mark, _) ),
        \+ owned_by_inner(Coordination, Conjunct),
        verb_negation(Coordination, Not, Edit)
    ;   Before is First - 1,
        Coordination = coordination(_, Coordinators, _),
        memberchk(_-Before, Coordinators),
        form(Before, not)
    ->  denial(Coordination, Conjunct, Edit)
    ;   form(Last, not),
        link(gap(stripping, Core, _, _))
    ->  verb_negation(Coordination, Last, Edit)
    ).

shares_tense(Coordination) :-
    shared(Coordination, Relation, Auxiliary),
    role(Relation, auxiliary),
    finite(Auxiliary),
    !.

%   In "not A but B, and C", the "not" is the inner coordination's to move.
owned_by_inner(Coordination, conjunct(_, First, Last)) :-
    coordination(Inner),
    Inner \== Coordination,
    joined_by(Inner, [but]),
    bounds(Inner, Start, End),
    Start >= First,
    Start =< First + 1,
    End =< Last,
    !.

neither(Coordination, Word) :-
    Coordination = coordination([conjunct(_, Start, Last)|_], _, Correlative),
    (   Correlative = Word-_
    ;   From is max(1, Start - 3),
        between(From, Last, Word)
    ),
    form(Word, neither),
    !.

shares_negation(Coordination) :-
    bounds(Coordination, Start, _),
    Before is Start - 1,
    between(1, Before, Word),
    ( negator(Word) ; has(Word, negating) ; has(Word, denying) ),
    !.

has_tense(Conjunct, Verb) :-
    Conjunct = conjunct(Core, _, _),
    (   inner_element(Conjunct, auxiliary, Verb),
        finite(Verb)
    ->  true
    ;   finite(Core),
        Verb = Core
    ).

%   denial(+Coordination, +Conjunct, -Edit): negate a conjunct that has no "not" of its own.
denial(Coordination, Conjunct, Edit) :-
    Conjunct = conjunct(Core, First, _),
    (   finite(First),
        link(gap(verb_phrase_ellipsis, Core, Before, _)),
        Last is Before - 1,
        Last > First,
        \+ ( Next is First + 1, negator(Next) )
    ->  ( Edit = move(First, Last) ; Edit = negate(First, 0) )
    ;   has_tense(Conjunct, Verb)
    ->  (   precedes_subject(Core, Verb)
        ->  upright_edit(Verb, Core, negative, Edit)
        ;   negated(Verb, 0, Edit)
        )
    ;   stand_in(Coordination, Subject),
        subject_of(Subject, Clause),
        own_element(Clause, expletive, _),
        class(Core, 'NOUN'),
        \+ own_element(Core, determiner, _)
    ->  Edit = before(First, no)
    ;   findall(Each,
                ( verb_negation(Coordination, 0, Each),
                  arg(1, Each, Verb),
                  outside(Verb, Coordination)
                ),
                Edits),
        Edits \== []
    ->  member(Edit, Edits)
    ;   Edit = before(First, not)
    ).

verb_negation(Coordination, Not, Edit) :-
    stand_in(Coordination, Word),
    governing_clause(Word, Clause),
    (   tensed_verb(Clause, Verb)
    ->  (   precedes_subject(Clause, Verb),
            own_element(Clause, subject, Subject),
            Subject \== Word,
            extent(Subject, _, Last)
        ->  Edit = negate(Last, Not)
        ;   negated(Verb, Not, Edit)
        )
    ;   tag(Clause, 'VB'),
        \+ dependent(Clause, mark, _)
    ->  Edit = support(Clause, Not)
    ).

%   The nearest clause with tense, or a command; then each conjunct of it that shares the phrase.
governing_clause(Word, Clause) :-
    (   predicate(Word),
        \+ ( relation(Word, Relation),
             memberchk(Relation, [xcomp, advcl, csubj]),
             \+ ( tensed_verb(Word, Verb), \+ introduces_conjunct(Word, Verb) )
           )
    ->  Clause = Word
    ;   host(Word, Host),
        \+ dominates(Word, Host),
        \+ link(parallel(Host, _)),
        governing_clause(Host, Clause)
    ).

%   "He left because it rained, not because he was tired" negates "left".
introduces_conjunct(Clause, _) :-
    conjunct_of(Clause, Conjunct, _),
    inner_element(Conjunct, marker, _),
    !.

negated(Verb, Not, Edit) :-
    (   (   tag(Verb, 'MD')
        ;   lemma(Verb, be)
        ;   relation(Verb, aux)
        ;   class(Verb, 'AUX')
        )
    ->  Edit = negate(Verb, Not)
    ;   Edit = support(Verb, Not)
    ).

precedes_subject(Clause, Auxiliary) :-
    ( Auxiliary == Clause -> true ; head(Auxiliary, Clause) ),
    finite(Auxiliary),
    (   own_element(Clause, expletive, Subject)
    ->  true
    ;   once(own_element(Clause, subject, Subject))
    ),
    Subject > Auxiliary.

%!  upright_edit(+Auxiliary, +Clause, +Polarity, -Edit) is nondet.
%   Edit puts Auxiliary back after the subject of Clause, negated if Polarity is `negative`.

upright_edit(Auxiliary, Clause, Polarity, Edit) :-
    (   Polarity == positive,
        lemma(Auxiliary, do),
        Clause \== Auxiliary
    ->  conjoined(Clause, Verb),
        tag(Verb, 'VB'),
        \+ ( Verb \== Clause, own_element(Verb, auxiliary, _) ),
        Edit = fuse(Verb, Auxiliary)
    ;   (   own_element(Clause, expletive, Subject)
        ->  true
        ;   once(own_element(Clause, subject, Subject))
        ),
        extent(Subject, _, Last),
        (   Edit = move(Auxiliary, Last)
        ;   Polarity == negative,
            Edit = negate(Auxiliary, 0)
        )
    ).

%   corrected(+Coordination, -Not, -Clause): "but" corrects what this shared Not denied.
corrected(Coordination, Not, Clause) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, _),
    (   Clause = Core
    ;   \+ predicate(Core),
        head(Core, Clause),
        \+ relation(Core, amod),
        \+ relation(Core, conj)
    ),
    dependent(Clause, _, Not),
    Not < Start,
    ( negator(Not) ; form(Not, no), Clause == Core ),
    !.
