:- encoding(utf8).
:- module(surroundings,
          [ bounds/3,                   % +Coordination, -Start, -End
            lead/2,                     % +Coordination, -Core
            final_conjunct/2,           % +Coordination, -Conjunct
            stand_in/2,                 % +Coordination, -Word
            joined_by/2,                % +Coordination, +Forms
            conjunctive/1,              % +Coordination
            disjunctive/1,              % +Coordination
            opened_by/2,                % +Coordination, ?Form
            all_cores/2,                % +Coordination, :Test
            shared/3,                   % +Coordination, ?Relation, -Word
            outside/2,                  % +Word, +Coordination
            enclosing/3,                % +Coordination, -Part, -Whole
            subject_of/2,               % +Word, -Clause
            introduced_by/2,            % +Word, +Forms
            words_at/2,                 % +Position, +Forms
            phrase_words/2,             % +Core, -Word
            spans/2,                    % +Term, +Coordination
            referent/2,                 % +Coordination, -Noun
            group/1                     % +Coordination
          ]).
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).

/** <module> What stands around a coordination

The scope rules and the mending rules are written with these.
*/

:- meta_predicate
    all_cores(+, 1).

%!  bounds(+Coordination, -Start, -End) is det.
%   The conjuncts run from word Start to word End.

bounds(Coordination, Start, End) :-
    Coordination = coordination([conjunct(_, Start, _)|_], _, _),
    final_conjunct(Coordination, conjunct(_, _, End)).

%!  lead(+Coordination, -Core) is det.
%   Core is the core of the first conjunct, on which the shared words hang.

lead(coordination([conjunct(Core, _, _)|_], _, _), Core).

%!  final_conjunct(+Coordination, -Conjunct) is det.
%   Conjunct is the last one.

final_conjunct(coordination([_, Second|Others], _, _), Conjunct) :-
    (   Others == []
    ->  Conjunct = Second
    ;   last(Others, Conjunct)
    ).

%!  stand_in(+Coordination, -Word) is det.
%   Word has the role that the coordination plays. It is the first core, unless
%   the coordination is itself a later conjunct or a remnant.

stand_in(coordination([conjunct(Core, _, _)|_], _, _), Word) :-
    (   relation(Core, Relation),
        ( Relation == conj ; Relation == orphan )
    ->  first_core(Core, Word)
    ;   Word = Core
    ).

%!  joined_by(+Coordination, +Forms) is semidet.
%   A coordinator begins with one of Forms.

joined_by(coordination(_, Coordinators, _), Forms) :-
    member(First-_, Coordinators),
    form_in(First, Forms),
    !.

%!  conjunctive(+Coordination) is semidet.
%   The conjuncts are joined by "and", or by commas alone.

conjunctive(coordination(_, Coordinators, _)) :-
    \+ ( member(First-_, Coordinators),
         form_in(First, [or, 'and/or', nor, but, yet, not, /])
       ).

%!  disjunctive(+Coordination) is semidet.
%   The conjuncts are joined by "or" or "and/or".

disjunctive(coordination(_, Coordinators, _)) :-
    member(_-Last, Coordinators),
    form_in(Last, [or, 'and/or', /, else]),
    !.

%!  opened_by(+Coordination, ?Form) is semidet.
%   Form is "both", "either" or "neither", and opens the coordination, whether
%   or not the engine took it for a correlative.

opened_by(coordination([conjunct(Core, Start, _)|_], _, Correlative), Form) :-
    (   Correlative = Word-Word
    ->  true
    ;   dependent(Core, 'cc:preconj', Word),
        Word < Start,
        \+ coordination(coordination(_, _, Word-_))
    ->  true
    ;   Word is Start - 1,
        \+ coordination(coordination(_, _, Word-_))
    ),
    form(Word, Form),
    memberchk(Form, [both, either, neither]).

%!  all_cores(+Coordination, :Test) is semidet.
%   Test holds of the core of each conjunct.

all_cores(coordination(Conjuncts, _, _), Test) :-
    \+ ( member(conjunct(Core, _, _), Conjuncts),
         \+ call(Test, Core)
       ).

%!  shared(+Coordination, ?Relation, -Word) is nondet.
%   Word hangs on the first core by Relation, and stands before all the conjuncts.

shared(coordination([conjunct(Core, Start, _)|_], _, _), Relation, Word) :-
    dependent(Core, Relation, Word),
    Word < Start.

%!  outside(+Word, +Coordination) is semidet.
%   Word stands before the first conjunct or after the last.

outside(Word, Coordination) :-
    bounds(Coordination, Start, End),
    (   Word < Start
    ->  true
    ;   Word > End
    ).

%!  enclosing(+Coordination, -Part, -Whole) is nondet.
%   The coordination is the phrase of Part or lies in it, and Part hangs on
%   Whole. The nearest comes first. A later conjunct hangs where the first does.

enclosing(Coordination, Part, Whole) :-
    lead(Coordination, Core),
    climb(Core, Part, Whole).

climb(Word, Part, Whole) :-
    (   relation(Word, conj)
    ->  head(Word, First),
        climb(First, Part, Whole)
    ;   head(Word, Head),
        (   Part = Word,
            Whole = Head
        ;   climb(Head, Part, Whole)
        )
    ).

%!  subject_of(+Word, -Clause) is nondet.
%   Word is the subject of Clause, and then of each conjunct that shares it.

subject_of(Word, Clause) :-
    relation(Word, Relation),
    role(Relation, subject),
    head(Word, First),
    (   Clause = First
    ;   dependent(First, conj, Next),
        conjoined(Next, Clause),
        \+ own_element(Clause, subject, _),
        \+ link(parallel(Clause, _)),
        predicate(Clause)
    ).

%!  introduced_by(+Word, +Forms) is semidet.
%   The phrase of Word has a preposition or a subordinator among Forms.

introduced_by(Word, Forms) :-
    dependent(Word, Relation, Marker),
    ( Relation == case ; Relation == mark ),
    form_in(Marker, Forms),
    !.

%!  words_at(+Position, +Forms:list) is semidet.
%   The sentence has these Forms, in order, from Position on.

words_at(_, []).
words_at(Position, [Form|Forms]) :-
    Position > 0,
    form(Position, Form),
    Next is Position + 1,
    words_at(Next, Forms).

%!  phrase_words(+Core, -Word) is multi.
%   Word is Core or lies below it.

phrase_words(Core, Core).
phrase_words(Core, Word) :-
    dependent(Core, _, Dependent),
    phrase_words(Dependent, Word).

%!  spans(+Term, +Coordination) is semidet.
%   The words First-Last of a term reach from the first conjunct into the last,
%   and the conjuncts are not clauses that merely meet there.

spans(First-Last, Coordination) :-
    Coordination = coordination([conjunct(_, _, End)|_], _, _),
    First =< End,
    final_conjunct(Coordination, conjunct(Core, Start, _)),
    Start =< Last,
    (   Core =< Last
    ->  true
    ;   \+ predicate(Core)
    ).

%!  referent(+Coordination, -Noun) is nondet.
%   Noun names the group of the conjuncts. It is the first core, or the noun
%   that the conjuncts modify: "the red and blue lines".

referent(Coordination, Noun) :-
    Coordination = coordination([conjunct(Core, _, _)|_], _, _),
    relation(Core, Relation),
    (   Relation \== conj,
        Noun = Core
    ;   modifies(Relation),
        head(Core, Head),
        class_in(Head, ['NOUN', 'PROPN']),
        \+ dependent(Head, conj, _),
        (   Relation == nmod
        ->  plural(Head),
            introduced_by(Core, [of, in, for, from])
        ;   \+ ( dependent(Head, det, Article), form_in(Article, [a, an]) )
        ),
        Noun = Head
    ).

modifies(amod).
modifies(compound).
modifies(nummod).
modifies(flat).
modifies(nmod).
modifies('nmod:poss').

%!  group(+Coordination) is semidet.
%   The conjuncts may act as one. "Both" and "as well as" say that each counts alone.

group(Coordination) :-
    conjunctive(Coordination),
    \+ opened_by(Coordination, both),
    \+ joined_by(Coordination, [as]),
    \+ ( lead(Coordination, Core),
         subject_of(Core, Clause),
         ( dependent(Clause, _, Floating) ; dependent(Core, _, Floating) ),
         Floating > Core,
         form_in(Floating, [both, each])
       ).
