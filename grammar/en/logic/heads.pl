:- encoding(utf8).
:- module(logic_heads,
          [ names_class/2,              % +Nonterminal, -Class
            word_kind/4,                % +Tag, +Class, +Lemma, -Kind
            head_order/2,               % +Nonterminal, -Kinds
            default_relation/4          % +HeadKind, +Side, +Kind, -Relation
          ]).

/** <module> Heads and relations, for rules that do not label their parts

An ordinary DCG says nothing of heads, but expansion needs them to mend
agreement. They are guessed from the word classes of a rule's parts.
*/

%!  names_class(+Nonterminal:atom, -Class) is semidet.
%   Grammars use this name for words of Class. The name settles which of the
%   lexicon's readings a terminal has; any other name leaves the likeliest.

names_class(Name, Class) :-
    member(Class-Names,
           [ noun-[n, noun, cn, common_noun],
             propn-[pn, name, proper, propn, proper_noun, proper_name],
             verb-[v, verb, iv, tv, dv, vi, vt, intrans_verb, trans_verb, intransitive_verb,
                   transitive_verb, vp, verb_phrase],
             adj-[adj, adjective],
             adv-[adv, adverb],
             det-[d, det, art, article, determiner],
             adp-[p, prep, preposition],
             pron-[pro, pron, pronoun, rel, relpron, rel_pron]
           ]),
    memberchk(Name, Names),
    !.

%!  word_kind(+Tag, +Class, +Lemma, -Kind) is det.
%   The Kind of a phrase that this word heads, before its modifiers are counted.

word_kind(_, Class, be, copula) :- memberchk(Class, [aux, verb]), !.
word_kind(Tag, _, _, relativizer) :- memberchk(Tag, [wp, wdt]), !.
word_kind('prp$', _, _, possessive) :- !.
word_kind(pos, _, _, adp) :- !.
word_kind(to, _, _, sconj) :- !.
word_kind(_, part, _, adv) :- !.
word_kind(_, Class, _, noun) :- memberchk(Class, [propn, pron, x, sym]), !.
word_kind(_, Class, _, Class).

%!  head_order(+Nonterminal:atom, -Kinds:list) is det.
%   A rule's head is its part of the earliest of these Kinds.

head_order(Name, [noun, num, adj, verb, pp, clause]) :-
    memberchk(Name, [np, nom, nominal, nbar, n1, noun_phrase]),
    !.
head_order(_, [verb, noun, adj, pp, clause, num, adv, aux, copula, det]).

%!  default_relation(+HeadKind, +Side, +Kind, -Relation) is det.
%   A part of this Kind, on this Side (`before` or `after`) of its head, has
%   this Relation. `clause` is a verb phrase that a marker opens; `ref` is a
%   relative pronoun, whose relation is that of its gap.

default_relation(Head, Side, Kind, Relation) :-
    (   relation(Head, Side, Kind, Found)
    ->  Relation = Found
    ;   Relation = dep
    ).

relation(_,    _,      punct,       punct).
relation(_,    _,      adv,         advmod).
relation(_,    _,      cconj,       cc).
relation(_,    _,      aux,         aux).
relation(verb, before, copula,      aux).
relation(_,    _,      copula,      cop).
relation(verb, before, relativizer, ref).
relation(verb, before, det,         ref).
relation(verb, before, noun,        nsubj).
relation(verb, before, Marker,      mark) :- memberchk(Marker, [sconj, adp]).
relation(verb, before, clause,      advcl).
relation(verb, after,  noun,        obj).
relation(verb, after,  adp,         'compound:prt').
relation(verb, after,  adj,         xcomp).
relation(verb, after,  Clause,      ccomp) :- memberchk(Clause, [verb, clause]).
relation(noun, _,      pp,          nmod).
relation(_,    _,      pp,          obl).
relation(noun, _,      Marker,      case) :- memberchk(Marker, [adp, sconj]).
relation(_,    before, det,         det).
relation(_,    before, possessive,  'nmod:poss').
relation(_,    _,      num,         nummod).
relation(_,    _,      adj,         amod).
relation(noun, before, verb,        amod).
relation(noun, before, noun,        compound).
relation(noun, after,  noun,        appos).
relation(noun, after,  relativizer, mark).
relation(noun, after,  Clause,      'acl:relcl') :- memberchk(Clause, [verb, clause]).
