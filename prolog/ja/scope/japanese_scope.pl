:- encoding(utf8).
:- module(japanese_scope, []).
:- use_module('../../routines').
:- use_module('../japanese').

/** <module> Which Japanese coordinations may be split

The word features named here are in grammar/ja/lexicon/.
*/

language(ja).

%!  scope(fixed_term_ja, +Coordination, -Verdict) is semidet.
%   A listed name or phrase stays whole. "罪と罰を読んだ".
scope(fixed_term_ja, coordination([conjunct(_, _, End)|Others], _, _), fixed) :-
    link(term(_, First, Last)),
    First =< End,
    last(Others, conjunct(_, Start, _)),
    Start =< Last.

%!  scope(respectively_ja, +Coordination, -Verdict) is semidet.
%   With それぞれ, two lists of one length pair off. "太郎と花子はそれぞれ本と雑誌を買った".
scope(respectively_ja, Coordination, respective(Word)) :-
    word(Word),
    has(Word, respectively),
    Coordination = coordination(Conjuncts, _, _),
    coordination(coordination(Others, _, _)),
    Others \== Conjuncts,
    same_length(Conjuncts, Others),
    Conjuncts = [First|_],
    Others = [OtherFirst|_],
    \+ is_clause(First),
    \+ is_clause(OtherFirst).

%!  scope(condition_ja, +Coordination, -Verdict) is semidet.
%   What is joined by "and" in a condition must all hold. "雨が降って風が吹いたら、中止する".
scope(condition_ja, Coordination, collective) :-
    \+ is_alternative(Coordination),
    Coordination = coordination([conjunct(Core, _, _)|_], _, _),
    above(Core, Clause),
    is_condition(Clause).

%!  scope(choice_ja, +Coordination, -Verdict) is semidet.
%   A question asks which of the two. "紅茶とコーヒーのどちらが好きですか".
scope(choice_ja, Coordination, collective) :-
    Coordination = coordination(Conjuncts, _, _),
    last(Conjuncts, Last),
    \+ is_clause(Last),
    Last = conjunct(_, _, End),
    between(1, 5, Distance),
    Word is End + Distance,
    word(Word),
    lemma_in(Word, [どちら, どっち, どれ, いずれ]),
    \+ relation(Word, fixed).

%!  scope(embedded_choice_ja, +Coordination, -Verdict) is semidet.
%   The alternatives are one question. "行くか、残るか、決めていない".
scope(embedded_choice_ja, coordination([First|_], _, _), collective) :-
    is_clause(First),
    First = conjunct(Clause, _, _),
    flag(Clause, か).

%!  scope(relational_noun_ja, +Coordination, -Verdict) is semidet.
%   Some nouns relate the conjuncts, or count them. "東京と大阪の間". "太郎と花子の二人".
scope(relational_noun_ja, Coordination, collective) :-
    joined_nouns(Coordination, Noun),
    (   owner_of(Noun, Head),
        has(Head, collective)
    ;   relation(Noun, nmod),
        head(Noun, Head),
        has(Head, quantity),
        \+ has(Head, time)
    ).

%!  scope(symmetric_predicate_ja, +Coordination, -Verdict) is semidet.
%   The subjects do it with each other, if no partner is named. "太郎と花子は結婚した".
scope(symmetric_predicate_ja, Coordination, collective) :-
    joined_nouns(Coordination, Noun),
    subject_of(Noun, Clause),
    core(Clause, verb, Verb),
    is_symmetric(Verb),
    \+ has_partner(Verb, Noun).

%!  scope(collective_object_ja, +Coordination, -Verdict) is semidet.
%   The objects undergo it together. "卵と牛乳を混ぜる".
scope(collective_object_ja, Coordination, collective) :-
    joined_nouns(Coordination, Noun),
    (   relation(Noun, obj)
    ;   relation(Noun, 'nsubj:pass')
    ;   flag(Noun, に)
    ),
    head(Noun, Verb),
    class(Verb, 'VERB'),
    has(Verb, collective),
    \+ ( relation(Noun, obj), has_partner(Verb, Noun) ).

%!  scope(together_ja, +Coordination, -Verdict) is semidet.
%   一緒に and the like make one act of it. "太郎と花子は一緒に帰った".
scope(together_ja, Coordination, collective) :-
    joined_nouns(Coordination, Noun),
    head(Noun, Clause),
    core(Clause, verb, Verb),
    dependent(Verb, Relation, Adverb),
    memberchk(Relation, [obl, advmod, obj]),
    Adverb > Noun,
    has(Adverb, together),
    \+ ( subject_of(Noun, _), has_partner(Verb, Noun), \+ has(Adverb, quantity) ).

%!  scope(total_ja, +Coordination, -Verdict) is semidet.
%   A number after the list may count all of it. "りんごとみかんを五個買った".
scope(total_ja, Coordination, collective) :-
    joined_nouns(Coordination, Noun),
    relation(Noun, obj),
    extent(Noun, _, Last),
    head(Noun, Verb),
    dependent(Verb, advmod, Number),
    has(Number, quantity),
    \+ has(Number, time),
    extent(Number, First, _),
    First =:= Last + 1,
    \+ ( word(Word), Word > Last, Word < Verb, ( lemma(Word, ずつ) ; has(Word, respectively) ) ).

%!  scope(negated_alternative_ja, +Coordination, -Verdict) is semidet.
%   A negative verb denies each alternative. "肉または魚を食べない".
scope(negated_alternative_ja, Coordination, and) :-
    is_alternative(Coordination),
    Coordination = coordination([First|_], _, _),
    \+ is_clause(First),
    First = conjunct(Noun, _, _),
    \+ subject_of(Noun, _),
    head(Noun, Verb),
    (   predicate_has(Verb, negative)
    ;   predicate_has(Verb, must_not)
    ).

%!  scope(alternative_ja, +Coordination, -Verdict) is semidet.
%   か and または give alternatives. "りんごかみかんを買う".
scope(alternative_ja, Coordination, or) :-
    is_alternative(Coordination).

is_alternative(coordination(_, Coordinators, _)) :-
    member(First-Last, Coordinators),
    between(First, Last, Word),
    has(Word, or),
    !.

%   joined_nouns(+Coordination, -Noun): Noun is the first of nouns that "and" joins.
joined_nouns(Coordination, Noun) :-
    \+ is_alternative(Coordination),
    Coordination = coordination(Conjuncts, _, _),
    Conjuncts = [conjunct(Noun, _, _)|_],
    last(Conjuncts, Last),
    \+ is_clause(Last),
    \+ ( Last = conjunct(_, _, End), lemma(End, も) ).

owner_of(Noun, Owned) :-
    relation(Noun, nmod),
    head(Noun, Head),
    (   Owned = Head
    ;   owner_of(Head, Owned)
    ).

above(Word, Word).
above(Word, Ancestor) :-
    head(Word, Head),
    above(Head, Ancestor).

is_condition(Clause) :-
    (   relation(Clause, advcl)
    ->  (   conjoined(Clause, Member),
            predicate_has(Member, conditional)
        ;   dependent(Clause, mark, Marker),
            has(Marker, conditional)
        ;   flag(Clause, と),
            head(Clause, Verb),
            \+ has(Verb, quoting)
        )
    ;   relation(Clause, acl),
        head(Clause, Noun),
        has(Noun, conditional)
    ),
    !.

subject_of(Noun, Clause) :-
    relation(Noun, Relation),
    memberchk(Relation, [nsubj, dislocated]),
    head(Noun, Clause).

%   "仲がいい" and "同じ学校に通う" are symmetric as 似る is.
is_symmetric(Verb) :-
    (   predicate_has(Verb, symmetric),
        \+ ( dependent(Verb, nmod, Owner), animate(Owner) )
    ;   dependent(Verb, Relation, Noun),
        Relation \== conj,
        (   Relation == nsubj,
            has(Noun, collective),
            \+ dependent(Noun, nmod, _)
        ;   ( Word = Noun ; dependent(Noun, _, Word) ),
            lemma(Word, 同じ)
        )
    ),
    !.

has_partner(Verb, Noun) :-
    dependent(Verb, obl, Partner),
    Partner \== Noun,
    (   flag(Partner, と)
    ;   flag(Partner, に),
        animate(Partner)
    ),
    !.
