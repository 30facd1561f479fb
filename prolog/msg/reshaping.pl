:- encoding(utf8).
:- module(msg_reshaping,
          [ reshaped/4,                 % +Clause, +Bound, -Scoping, -Rest
            with_verb/2,                % +Clause, -Verbal
            key/2,                      % +Phrase, -Key
            quantifier_of/2,            % +Phrase, -Quantifier
            name_of/2,                  % +Word, -Name
            is_noun_phrase/1,           % +Structure
            is_anaphor/1,               % +Structure
            is_negation/1,              % +Word
            is_oblique/1                % +Role
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../../grammar/en/logic/semantics').
:- use_module('../logic/input').
:- use_module('../logic/modifiers').

/** <module> Reshaping: putting a clause's modifiers in the order of their scope

What conjuncts share goes above their conjunction, and what is private to one
stays below it.
*/

%!  reshaped(+Clause, +Bound:list, -Scoping:list, -Rest) is det.
%   Scoping is what takes scope over the core of Clause, widest first: each a
%   `noun_phrase(Structure)` whose key is not in Bound, or an `operator(Word)`.
%   Rest is Clause without its operators.

reshaped(ms(Core, Modifiers), Bound, Scoping, ms(Core, Others)) :-
    partition(is_operator, Modifiers, Marked, Others),
    findall(operator(Word), member(_-ms(Word, _), Marked), Operators),
    findall(Rank-noun_phrase(Phrase),
            ( ( argument(Others, Phrase) ; raised(Core, Phrase) ),
              \+ is_anaphor(Phrase),
              key(Phrase, Key),
              \+ memberchk(Key, Bound),
              quantifier_of(Phrase, Quantifier),
              scope_rank(Quantifier, Rank)
            ),
            Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Phrases),
    (   memberchk(nsubj-Subject, Others),
        append(Wider, [noun_phrase(Subject)|Narrower], Phrases)
    ->  append([Wider, [noun_phrase(Subject)], Operators, Narrower], Scoping)
    ;   append(Operators, Phrases, Scoping)
    ).

is_operator(Role-ms(Word, _)) :-
    (   Role == aux
    ->  Word = word(_, md, _, _, _)
    ;   Role == advmod,
        is_negation(Word)
    ).

argument(Modifiers, Phrase) :-
    member(Role-Phrase, Modifiers),
    (   memberchk(Role, [nsubj, iobj, obj])
    ->  true
    ;   is_oblique(Role),
        is_noun_phrase(Phrase)
    ).

%   A noun phrase that was merged belongs to every conjunct.
raised(conjoined([First|_], _, from(Start)), Phrase) :-
    within_clause(First, Phrase),
    Phrase = ms(Core, Modifiers),
    delete(Modifiers, case-_, Own),
    \+ ( sub_term(word(Position, _, _, _, _), Core-Own), Position < Start ).

within_clause(ms(_, Modifiers), Phrase) :-
    (   argument(Modifiers, Phrase)
    ;   member(xcomp-Clause, Modifiers),
        within_clause(Clause, Phrase)
    ).

%!  with_verb(+Clause, -Verbal) is det.
%   A noun phrase after "be" becomes the object of `be`, or of its preposition.

with_verb(Clause, ms(word(none, vb, verb, none, predicate(Name)), Modifiers)) :-
    Clause = ms(Noun, All),
    Noun = word(_, _, _, _, _),
    is_noun_phrase(Clause),
    member(Marker, [cop, det, flat]),
    memberchk(Marker-_, All),
    !,
    partition(is_clausal, All, Outer, Inner),
    append(Outer, [obj-ms(Noun, Inner)], Modifiers),
    (   memberchk(case-Preposition, Inner),
        core_word(Preposition, Word)
    ->  name_of(Word, Name)
    ;   Name = be
    ).
with_verb(Clause, Clause).

is_clausal(Role-_) :-
    (   memberchk(Role, [nsubj, csubj, cop, aux, advmod, advcl, mark])
    ->  true
    ;   is_oblique(Role)
    ).

%!  key(+Phrase, -Key) is det.
%   Key tells a noun phrase from the others of its sentence.

key(ms(Core, _), Key) :-
    (   Core = conjoined(_, [Joint|_], _)
    ->  Key = Joint
    ;   Core = word(Position, _, _, _, _)
    ->  Key = Position
    ;   Key = Core
    ).

%!  quantifier_of(+Phrase, -Quantifier) is det.
%   Quantifier is `name` for a name or pronoun, and `coordination` for one of those.

quantifier_of(ms(Core, Modifiers), Quantifier) :-
    (   Core = conjoined(_, _, _)
    ->  Quantifier = coordination
    ;   member(Role, ['det:predet', det]),
        memberchk(Role-Determiner, Modifiers),
        core_word(Determiner, Word)
    ->  (   arg(5, Word, quantifier(Own))
        ->  Quantifier = Own
        ;   name_of(Word, Form),
            quantifier(Form, Quantifier)
        )
    ;   memberchk('nmod:poss'-_, Modifiers)
    ->  Quantifier = the
    ;   Core = word(_, _, Class, _, _),
        memberchk(Class, [propn, pron, num])
    ->  Quantifier = name
    ;   quantifier(none, Quantifier)
    ).

%!  name_of(+Word, -Name:atom) is det.
%   Name is the word in lower case, unless its rule gave it a meaning.

name_of(Word, Name) :-
    (   Word = word(_, _, _, _, predicate(Own))
    ->  Name = Own
    ;   Word = word(Position, _, _, _, _)
    ->  once(spelling(Position, Name))
    ;   Name = what
    ).

%!  is_noun_phrase(+Structure) is semidet.
%   Structure is a trace, or has a nominal core or a determiner.

is_noun_phrase(Structure) :-
    (   core_word(Structure, word(_, _, Class, _, _))
    ->  (   memberchk(Class, [noun, propn, pron, num, sym, x, det])
        ->  true
        ;   Structure = ms(_, Modifiers),
            memberchk(det-_, Modifiers)
        )
    ;   true
    ).

%!  is_anaphor(+Structure) is semidet.
%   Structure is a trace or a relative pronoun, and stands for something outside.

is_anaphor(ms(trace, _)).
is_anaphor(ms(word(_, Tag, _, _, _), _)) :-
    memberchk(Tag, [wp, wdt]).

%!  is_negation(+Word) is semidet.
%   Word is "not", in any spelling.

is_negation(word(Position, _, _, _, _)) :-
    entry(Position, -1, Word, _),
    lemma(Word, not),
    !.

%!  is_oblique(+Role) is semidet.
%   Role is that of a prepositional phrase or a bare time phrase on a verb.

is_oblique(obl).
is_oblique('obl:unmarked').
