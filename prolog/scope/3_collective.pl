:- encoding(utf8).
:- module(collective_scope, []).
:- use_module('../routines').
:- use_module('../english').
:- use_module(surroundings).
:- set_prolog_flag(optimise, true).

/** <module> What is said of the conjuncts together, and of none alone

The word classes named here are in grammar/en/lexicon/scope.txt.
*/

language(en).

%!  scope(between, +Coordination, -Verdict) is semidet.
%   "Between" and "among" relate the conjuncts to each other.
%   "The ferry runs between the pier and the island".
scope(between, Coordination, collective) :-
    (   referent(Coordination, Noun),
        introduced_by(Noun, [between, among, amongst, betwixt, amid])
    ;   Coordination = coordination([conjunct(_, Start, _)|_], _, _),
        Before is Start - 1,
        Before > 0,
        form(Before, between)
    ),
    \+ ( disjunctive(Coordination), \+ lead_is_introduced(Coordination) ),
    \+ repeats_preposition(Coordination),
    \+ among_kinds(Coordination),
    !.

%!  scope(joint_subject, +Coordination, -Verdict) is semidet.
%   Some verbs need several subjects: `joint_agent` always, `reciprocal` when no partner is named.
%   "Oil and water do not mix", but not "Ann and Bo met the mayor".
scope(joint_subject, Coordination, collective) :-
    said_of(Coordination, Verb),
    (   has(Verb, joint_agent)
    ->  \+ passive(Verb),
        \+ partner(Verb, [with])
    ;   has(Verb, makes_up)
    ->  dependent(Verb, obj, Whole),
        singular(Whole)
    ;   has(Verb, reciprocal),
        \+ passive(Verb),
        \+ ( dependent(Verb, Relation, _), memberchk(Relation, [obj, ccomp]) ),
        \+ ( lemma(Verb, agree), dependent(Verb, xcomp, _) ),
        \+ partner(Verb, [with, from, against]),
        \+ ( lemma_in(Verb, [talk, bind, connect, react, correspond]), partner(Verb, [to]) )
    ),
    group(Coordination),
    !.

%!  scope(joint_idiom, +Coordination, -Verdict) is semidet.
%   Some verbs are reciprocal with one object or particle, unless a partner is named.
%   "The buyer and the seller shook hands". "Tom and Jerry make a good team".
scope(joint_idiom, Coordination, collective) :-
    said_of(Coordination, Verb),
    lemma(Verb, Lemma),
    joint_idiom(Lemma, Completions),
    dependent(Verb, _, Word),
    Word > Verb,
    (   lemma_in(Word, Completions)
    ;   Lemma == make,
        ( has(Word, symmetric) ; has(Word, colour) ; class(Word, 'NUM') )
    ),
    \+ partner(Verb, [with]),
    \+ partner(Word, [with]),
    group(Coordination),
    !.

%!  scope(symmetric_predicate, +Coordination, -Verdict) is semidet.
%   A `symmetric` adjective or noun relates its subjects, unless a partner is named. A number, or
%   one definite thing, is said of them all.
%   "The copy and the original are identical". "Ann and Bo are a couple".
scope(symmetric_predicate, Coordination, collective) :-
    said_of(Coordination, Predicate),
    (   has(Predicate, symmetric)
    ->  \+ partner(Predicate, [to, with, from, of, than, as, between, among]),
        \+ dependent(Predicate, 'nmod:poss', _),
        \+ ( class(Predicate, 'NOUN'), introduced_by(Predicate, [at, on, to, with, from, for]) )
    ;   class(Predicate, 'NOUN'),
        dependent(Predicate, nummod, Number),
        \+ form(Number, one),
        \+ has(Predicate, unit),
        \+ has(Predicate, time),
        \+ dependent(Predicate, case, _)
    ;   class(Predicate, 'NOUN'),
        singular(Predicate),
        dependent(Predicate, cop, _),
        \+ dependent(Predicate, case, _),
        own_element(Predicate, determiner, Definite),
        ( form(Definite, the) ; tag(Definite, 'PRP$') ),
        \+ has(Predicate, human),
        \+ ( final_conjunct(Coordination, Final), inner_element(Final, determiner, _) ),
        lead(Coordination, Core),
        head(Core, Predicate),
        \+ relation(Core, amod),
        \+ relation(Core, compound)
    ;   form_in(Predicate, [two, three, four, five]),
        dependent(Predicate, nmod, _)
    ),
    group(Coordination),
    !.

%!  scope(joint_object, +Coordination, -Verdict) is semidet.
%   A `joining` verb brings its objects together or tells them apart, unless a partner is named.
%   "Compare the draft and the final version", but not "Compare A and B with C".
scope(joint_object, Coordination, collective) :-
    referent(Coordination, Noun),
    (   relation(Noun, obj),
        host(Noun, Verb)
    ;   subject_of(Noun, Verb),
        has(Verb, joining),
        passive(Verb),
        group(Coordination)
    ),
    has(Verb, joining),
    \+ ( dependent(Verb, 'compound:prt', Particle), form_in(Particle, [on, off]) ),
    \+ partner(Verb, [with, to, from, against]),
    \+ ( dependent(Noun, nmod, Partner), introduced_by(Partner, [with, to, from]) ),
    conjunctive(Coordination),
    !.

%!  scope(arithmetic, +Coordination, -Verdict) is semidet.
%   "Add" and "multiply" take their numbers together.
%   "Multiply 6 and 7".
scope(arithmetic, Coordination, collective) :-
    lead(Coordination, Core),
    class(Core, 'NUM'),
    head(Core, Verb),
    lemma_in(Verb, [add, sum, multiply, subtract, divide, average, make, equal]),
    group(Coordination).

%!  scope(surcharge, +Coordination, -Verdict) is semidet.
%   After an amount, "plus" adds to it.
%   "It costs 40 euros plus postage".
scope(surcharge, coordination(_, [Plus-Plus], _), collective) :-
    form_in(Plus, [plus, +]),
    From is max(1, Plus - 5),
    between(From, Plus, Amount),
    class(Amount, 'NUM'),
    !.

%!  scope(combination, +Coordination, -Verdict) is semidet.
%   A `combination` noun names what its parts make together.
%   "The sum of the width and the height is ten". "Use a flour and water mixture".
scope(combination, Coordination, collective) :-
    referent(Coordination, Noun),
    head(Noun, Whole),
    has(Whole, combination),
    (   relation(Noun, compound)
    ->  singular(Whole)
    ;   introduced_by(Noun, [of]),
        \+ ( partner(Whole, [with, to]), \+ lemma(Whole, ratio) )
    ),
    conjunctive(Coordination),
    \+ repeats_preposition(Coordination),
    !.

%!  scope(composition, +Coordination, -Verdict) is semidet.
%   The list after "consist of" or "divide into" is complete, so no part of it would be true.
%   "Bronze consists of copper and tin".
scope(composition, Coordination, collective) :-
    referent(Coordination, Noun),
    head(Noun, Verb),
    (   has(Verb, composed_of),
        introduced_by(Noun, [of])
    ;   has(Verb, divided_into),
        introduced_by(Noun, [into])
    ;   lemma(Verb, comprise),
        relation(Noun, obj)
    ),
    conjunctive(Coordination),
    !.

%!  scope(togetherness, +Coordination, -Verdict) is semidet.
%   "Each other", "together" and the like need the conjuncts as one group.
%   "Rosa and Henrik love each other". "Stir the eggs and the sugar together".
scope(togetherness, Coordination, collective) :-
    link(term(togetherness, First, Last)),
    outside(First, Coordination),
    \+ ( Next is Last + 1, form_in(Next, [with, from, as]) ),
    conjunctive(Coordination),
    stand_in(Coordination, Core),
    (   predicate(Core),
        \+ nominal(Core)
    ->  between(First, Last, Word),
        form_in(Word, [simultaneously, same, once]),
        in_clause(Word, Core)
    ;   referent(Coordination, Noun),
        relation(Noun, Relation),
        (   role(Relation, subject)
        ;   Relation == obj,
            Noun < First
        ),
        head(Noun, Clause),
        in_clause(First, Clause)
    ;   final_conjunct(Coordination, conjunct(_, _, End)),
        First =:= End + 1
    ),
    !.

%!  scope(sameness, +Coordination, -Verdict) is semidet.
%   "The same" or "different" compares the subjects, unless "as" or "from" names another.
%   "The lamp and the fan use the same socket".
scope(sameness, Coordination, collective) :-
    link(term(sameness, Word, _)),
    (   referent(Coordination, Noun)
    ;   lead(Coordination, Core),
        introduced_by(Core, [of]),
        head(Core, Noun)
    ),
    Word > Noun,
    outside(Word, Coordination),
    subject_of(Noun, Clause),
    in_clause(Word, Clause),
    word_count(Count),
    \+ ( between(Word, Count, Later), form_in(Later, [as, from, than]) ),
    \+ ( Next is Word + 1, form(Next, to) ),
    conjunctive(Coordination),
    !.

%!  scope(reflexive, +Coordination, -Verdict) is semidet.
%   "Themselves" stays with its group where the singular would need a gender.
%   "Kim and Sam introduced themselves".
scope(reflexive, Coordination, collective) :-
    link(term(reflexive, Word, _)),
    lead(Coordination, Core),
    subject_of(Core, Clause),
    in_clause(Word, Clause),
    Coordination = coordination(Conjuncts, _, _),
    member(conjunct(Member, _, _), Conjuncts),
    \+ plural(Member),
    \+ tag(Member, 'PRP'),
    ( class(Member, 'PROPN') ; has(Member, human) ),
    !.

%   joint_idiom(?Verb, ?Completions)
joint_idiom(shake,  [hand]).
joint_idiom(hold,   [hand, talk]).
joint_idiom(take,   [turn]).
joint_idiom(join,   [force, hand]).
joint_idiom(change, [place, seat]).
joint_idiom(trade,  [place, blow, insult]).
joint_idiom(switch, [place, seat, role]).
joint_idiom(split,  [bill, cost, prize, profit, money]).
joint_idiom(part,   [way, company]).
joint_idiom(cross,  [path]).
joint_idiom(tie,    [knot]).
joint_idiom(get,    [along, on]).
joint_idiom(break,  [up]).
joint_idiom(fall,   [out]).
joint_idiom(add,    [up]).
joint_idiom(cancel, [out]).
joint_idiom(look,   [alike]).
joint_idiom(sound,  [alike]).
joint_idiom(think,  [alike]).
joint_idiom(make,   [up, friend, peace, love, deal, pact]).
joint_idiom(reach,  [agreement, deal, compromise, settlement]).
joint_idiom(sign,   [treaty, pact, truce]).
joint_idiom(have,   [argument, fight, quarrel, row, conversation, chat, discussion, meeting,
                     affair, relationship, sex]).

%   said_of(+Coordination, -Predicate): the conjuncts are the subject of Predicate, or of a verb
%   above it: "seem to differ".
said_of(Coordination, Predicate) :-
    referent(Coordination, Noun),
    (   subject_of(Noun, Clause)
    ;   relation(Noun, obj),
        head(Noun, Verb),
        dependent(Verb, xcomp, Clause)
    ;   dependent(Noun, 'acl:relcl', Clause),
        outside(Clause, Coordination),
        own_element(Clause, subject, Pronoun),
        tag_in(Pronoun, ['WP', 'WDT'])
    ),
    controlled(Clause, Predicate).

controlled(Clause, Clause).
controlled(Clause, Predicate) :-
    dependent(Clause, xcomp, Lower),
    \+ dependent(Clause, obj, _),
    controlled(Lower, Predicate).

partner(Word, Prepositions) :-
    own_element(Word, oblique, Partner),
    Partner > Word,
    introduced_by(Partner, Prepositions),
    !.

lead_is_introduced(Coordination) :-
    lead(Coordination, Core),
    introduced_by(Core, [between]).

repeats_preposition(Coordination) :-
    final_conjunct(Coordination, Conjunct),
    inner_element(Conjunct, preposition, Preposition),
    \+ tag(Preposition, 'POS').

%   "Popular among students and teachers" holds of each kind.
among_kinds(Coordination) :-
    lead(Coordination, Core),
    \+ introduced_by(Core, [between]),
    introduced_by(Core, [among, amongst]),
    all_cores(Coordination, plural),
    \+ ( head(Core, Head), ( has(Head, joining) ; has(Head, divided_into) ; has(Head, combination) ) ).

%   in_clause(+Word, +Clause): no clause with a subject of its own comes between them.
in_clause(Clause, Clause) :-
    !.
in_clause(Word, Clause) :-
    \+ own_element(Word, subject, _),
    head(Word, Head),
    in_clause(Head, Clause).
