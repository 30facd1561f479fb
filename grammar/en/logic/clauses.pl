:- encoding(utf8).

% Clauses, questions and extraposition.

:- helper([opener, comma, negation, relative_pronoun, wh_phrase]).

% A bare clause has nothing before its subject, so that its start can be told.
s(_)    --> nsubj:np(nom, Agreement), vp(finite(Agreement)).
s(_)    --> expl:word(ex), vp(there).                   % there is a sofa
s(full) --> opener, s(full).
s(full) --> csubj:vp(ing), vp(finite(sg)), cost(2.5).   % eating leeks helps

opener --> advmod:adverb(clause), comma, cost(0.3).
opener --> obl:pp(verb), comma, cost(0.3).
opener --> advcl:subordinate, comma, cost(0.3).
opener --> advcl:infinitive, punct:[','], cost(1).
opener --> advcl:vp(ing), punct:[','], cost(1.5).
opener --> advcl:vp(passive), punct:[','], cost(2.5).
opener --> obl:unmarked:time_phrase, comma, cost(0.5).
opener --> discourse:word(uh), comma.

comma --> [].
comma --> punct:[','].

negation --> [].
negation --> advmod:word(part, Word), { lemma(Word, not) }.

imperative --> vp(base).
imperative --> opener, imperative.

% because it rained; after leaving the house
subordinate --> mark:word(sconj, Word), { opens_clause(Word, Cost) }, rarity(Cost), island(s(bare)).
subordinate --> advmod:word(wrb), island(s(bare)).
subordinate --> mark:[so], fixed:[that], island(s(bare)).
subordinate --> advmod:[as], advmod:word([rb, jj]), mark:[as], island(s(bare)).  % as soon as
subordinate --> mark:[in], fixed:[order], infinitive.
subordinate --> advmod:[even], subordinate.
subordinate --> mark:word(sconj, Word), { \+ form(Word, that) }, vp(ing).
subordinate --> mark:word(sconj, Word), { form(Word, Form), takes_participle(Form) }, vp(passive),
    cost(1).

opens_clause(Word, Cost) :-
    form(Word, Form),
    \+ memberchk(Form, [about, at, by, from, in, of, on, with, despite, without, that, whether]),
    (   memberchk(Form, [for, like, except, than])
    ->  Cost = rare
    ;   Cost = usual
    ).

takes_participle(Form) :-
    memberchk(Form, [if, unless, once, until, while, though, although, as]).

complement_clause --> mark:[that], s(full).
complement_clause --> mark:[whether], s(full).
complement_clause --> mark:[if], s(full), cost(1.5).

% what she wants; who left; where they live
wh_clause --> open, wh_marker, s(bare), close.
wh_clause --> open, wh_marker, infinitive, close.
wh_clause --> nsubj:wh_phrase, island(vp(finite(_))).
wh_clause --> advmod:word(wrb), island(s(bare)), cost(0.5).
wh_clause --> advmod:word(wrb), infinitive.

infinitive --> mark:word(to), vp(base).
infinitive --> advmod:[not], infinitive.

question --> inverted.
question --> wh_marker, inverted.
question --> nsubj:wh_phrase, vp(finite(_)).
question --> advmod:word(wrb), inverted.
question --> advmod:word(wrb), word(aux, Be), { lemma(Be, be) }, nsubj:np(nom, _).

inverted --> aux:word(aux, Auxiliary), negation, after_auxiliary(Auxiliary).
inverted --> cop:word(aux, Be), { lemma(Be, be) }, negation,
    nsubj:np(nom, Agreement), { inflected(Be, finite(Agreement)) }, predicate(finite(Agreement)).
inverted --> word(aux, Be), { lemma(Be, be) }, negation, expl:word(ex), nsubj:np(acc, _), adjuncts.

% Agreement is tested after the subject, which may be more than it first seems.
after_auxiliary(Auxiliary) --> nsubj:np(nom, Agreement),
    { inflected(Auxiliary, finite(Agreement)), governs(Auxiliary, Form) }, vp(Form).

wh_phrase --> word(wp).
wh_phrase --> det:word([wdt, 'wp$'], Word), { \+ form(Word, that) }, nominal(acc, _, _, _).
wh_phrase --> advmod:[how], amod:word(jj), nominal(acc, _, _, _).

% the man that laughed; the man (that) Mary saw; the house in which they live
relative(Agreement) --> nsubj:relative_pronoun, island(vp(finite(Agreement))).
relative(_) --> open, relative_marker, s(bare), close.
relative(_) --> obl:pied_piping, island(s(bare)).
relative(_) --> advmod:word(wrb, Word), { \+ form(Word, how) }, island(s(bare)), cost(1).

contact_relative --> open, no_marker, s(bare), close.

relative_pronoun --> word([wp, wdt], Word), { \+ form(Word, what), \+ class(Word, det) }.
relative_pronoun --> nmod:poss:word('wp$'), nominal(acc, _, _, _).

pied_piping --> case:word(in), relative_pronoun.

% Pereira's extraposition: each marker stands for a trace further right, where a noun phrase
% would be. What lies between open and close can use no trace from outside.
relative_marker ... trace --> ref:relative_pronoun.
wh_marker ... trace       --> ref:wh_phrase.
no_marker ... trace       --> [].
open ... close            --> [].

:- helper([island, rarity]).

island(s(Kind))  --> open, s(Kind), close.
island(vp(Form)) --> open, vp(Form), close.
island(pp(Host)) --> open, pp(Host), close.

rarity(usual)    --> [].
rarity(unusual)  --> cost(1).
rarity(rare)     --> cost(2.5).
rarity(unlisted) --> cost(4.5).
