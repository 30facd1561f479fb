:- encoding(utf8).
:- module(japanese,
          [ flag/2,                     % +Phrase, ?Particle
            phrase_in/2,                % +Conjunct, -Phrase
            phrase_span/2,              % +Phrase, -Span
            is_clause/1,                % +Conjunct
            is_gapped/1,                % +Conjunct
            topic/1,                    % +Phrase
            animate/1,                  % +Phrase
            stative/1,                  % +Clause
            predicate_has/2,            % +Clause, +Feature
            earlier_conjunct/2          % +Conjunct, -Earlier
          ]).
:- use_module('../routines').

/** <module> Facts of Japanese that several rules need

A Conjunct is `conjunct(Core, First, Last)`, as in tree.pl. A particle's lemma
is in script, even where the input is romanized.
*/

%!  flag(+Phrase, ?Particle) is nondet.
%   Particle is the lemma of one of the suffixes of Phrase.

flag(Phrase, Particle) :-
    dependent(Phrase, case, Word),
    lemma(Word, Particle).

%!  phrase_in(+Conjunct, -Phrase) is nondet.
%   Phrase is an argument or adjunct of a clause that is conjoined, from left to right.
%   What stands before a first conjunct counts as its own.

phrase_in(conjunct(Core, _, Last), Phrase) :-
    dependent(Core, Relation, Phrase),
    Phrase =< Last,
    memberchk(Relation, [nsubj, 'nsubj:pass', obj, iobj, obl, 'obl:agent', dislocated,
                         advmod, advcl, ccomp]).

%!  phrase_span(+Phrase, -Span) is det.
%   Span is First-Last, the words of Phrase with its suffixes and its comma.

phrase_span(Phrase, First-Last) :-
    extent(Phrase, First, Last).

%!  is_clause(+Conjunct) is semidet.
%   Conjunct has a verb, an adjective or a copula, or it has a subject.

is_clause(conjunct(Core, _, Last)) :-
    \+ dependent(Core, orphan, _),
    (   class(Core, 'VERB')
    ;   has(Core, adjectival)
    ;   dependent(Core, cop, Copula),
        Copula =< Last
    ;   dependent(Core, nsubj, _),
        \+ dependent(Core, cop, _),
        \+ flag(Core, を)
    ),
    !.

%!  is_gapped(+Conjunct) is semidet.
%   Conjunct is phrases with no verb, and a clause follows it in its coordination.

is_gapped(Conjunct) :-
    \+ is_clause(Conjunct),
    Conjunct = conjunct(Core, _, _),
    conjunct_of(Core, Conjunct, coordination(Conjuncts, _, _)),
    last(Conjuncts, Full),
    is_clause(Full),
    !.

%!  topic(+Phrase) is semidet.
%   Phrase is flagged with は, and is no time.

topic(Phrase) :-
    once(flag(Phrase, は)),
    \+ has(Phrase, time).

%!  animate(+Phrase) is semidet.
%   Phrase names a person, an animal or an organization.

animate(Phrase) :-
    (   has(Phrase, human)
    ;   has(Phrase, animal)
    ;   has(Phrase, group)
    ),
    !.

%!  stative(+Clause) is semidet.
%   Clause says how a thing is, and not what it does.

stative(Clause) :-
    (   dependent(Clause, cop, _)
    ;   has(Clause, adjectival)
    ;   has(Clause, stative)
    ;   has(Clause, state)
    ),
    !.

%!  predicate_has(+Clause, +Feature) is semidet.
%   The predicate of Clause, or one of its suffixes, has Feature.

predicate_has(Clause, Feature) :-
    (   has(Clause, Feature)
    ;   dependent(Clause, Relation, Suffix),
        memberchk(Relation, [aux, cop]),
        has(Suffix, Feature)
    ),
    !.

%!  earlier_conjunct(+Conjunct, -Earlier) is nondet.
%   Earlier stands before Conjunct in its coordination. The nearest comes first.

earlier_conjunct(Conjunct, Earlier) :-
    Conjunct = conjunct(Core, _, _),
    conjunct_of(Core, Conjunct, coordination(Conjuncts, _, _)),
    append(Before, [Conjunct|_], Conjuncts),
    !,
    reverse(Before, Backwards),
    member(Earlier, Backwards).
