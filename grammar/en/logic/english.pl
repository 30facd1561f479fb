:- encoding(utf8).

% The logic grammar of English that the msg and rpm engines share. It has no rule for
% conjunctions. docs/grammars.md describes the notation.
%
% A label such as nsubj: is a Universal Dependencies relation; the part of a rule with no label
% is its head. Agreement is sg, pl, or i for "I".

:- start(utterance).
:- helper([utterance, continuation]).

utterance --> s(full), continuation.
utterance --> imperative, cost(1).
utterance --> question, cost(0.5).
utterance --> np(acc, _), cost(6).                      % fractures of the tibia
utterance --> pp(verb), cost(7).
utterance --> adjp, cost(7).

continuation --> [].
continuation --> punct:[Mark], { memberchk(Mark, [;, :, --, '—']) }, parataxis:s(full), cost(2).

:- include(clauses).
:- include(verb_phrases).
:- include(noun_phrases).
:- include(modifiers).
