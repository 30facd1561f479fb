:- encoding(utf8).
:- module(logic_dependencies,
          [ dependencies/3,             % +Structure, +Joinings, -Arcs
            core_of/3,                  % +Range, +Arcs, -Core
            within/2,                   % +Range, +Position
            subtree_range/3             % +Word, +Arcs, -Range
          ]).
:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(input).

/** <module> Universal Dependencies, from a modifier structure

An arc is `arc(Word, Head, Relation)`, and the root's head is -1. Later
conjuncts hang on the first, and so do the words that they share.
*/

%!  dependencies(+Structure, +Joinings:list, -Arcs:list) is det.
%   Arcs has one arc for each word of Structure, and for each conjunction.

dependencies(Structure, Joinings, Arcs) :-
    phrase(arcs(Structure, Joinings, Root), Inner),
    (   Root == none
    ->  Plain = Inner
    ;   Plain = [arc(Root, -1, root)|Inner]
    ),
    maplist(refined(Plain), Plain, Refined),
    findall(Arc, ( member(Joining, Joinings), joining_arc(Joining, Plain, Arc) ), Joints),
    append(Refined, Joints, All),
    sort(1, @<, All, Arcs).

arcs(ms(Core, Modifiers), Joinings, Head) -->
    core(Core, Joinings, Own),
    modifiers(Modifiers, Joinings, Own, Head).

core(word(Position, _, _, _, _), _, Position) -->
    [].
core(trace, _, none) -->
    [].
core(remnants([First|Others]), Joinings, Head) -->
    { findall(orphan-Remnant, member(Remnant, Others), Orphans) },
    arcs(First, Joinings, Own),
    modifiers(Orphans, Joinings, Own, Head).
core(conjoined([First|Others], Joints, _), Joinings, Head, Arcs, Rest) :-
    memberchk(joining([Range|Ranges], Joints, _, _, _), Joinings),
    phrase(arcs(First, Joinings, Head), Own),
    conjunct_core(Range, Head, Own, Core),
    append(Own, Later, Arcs),
    foldl(later_conjunct(Core, Joinings), Others, Ranges, Later, Rest).

later_conjunct(FirstCore, Joinings, Structure, Range, [arc(Core, FirstCore, conj)|Arcs], Rest) :-
    phrase(arcs(Structure, Joinings, Head), All),
    conjunct_core(Range, Head, All, Core),
    include(is_private(Range, Core), All, Own),
    append(Own, Rest, Arcs).

is_private(Range, Core, arc(Word, _, _)) :-
    within(Range, Word),
    Word \== Core.

%   In "to and from the airport", the head of each conjunct is a shared word.
conjunct_core(Range, Head, Arcs, Core) :-
    (   within(Range, Head)
    ->  Core = Head
    ;   aggregate_all(max(Word), leaves(Range, Arcs, Word, _), Core)
    ).

leaves(Range, Arcs, Word, Relation) :-
    member(arc(Word, Head, Relation), Arcs),
    within(Range, Word),
    \+ within(Range, Head).

%   A word whose head was extraposed, such as a stranded preposition, takes its place.
modifiers([], _, Head, Head) -->
    [].
modifiers([Role-Structure|Modifiers], Joinings, Own, Head) -->
    arcs(Structure, Joinings, Word),
    (   { Word == none }
    ->  { Next = Own }
    ;   { Own == none }
    ->  { Next = Word }
    ;   [arc(Word, Own, Role)],
        { Next = Own }
    ),
    modifiers(Modifiers, Joinings, Next, Head).

refined(Arcs, arc(Word, Head, Role), arc(Word, Head, Relation)) :-
    (   refinement(Role, Word, Head, Arcs, Found)
    ->  Relation = Found
    ;   Relation = Role
    ).

refinement(ref, _, Head, Arcs, Relation) :-
    (   \+ memberchk(arc(_, Head, nsubj), Arcs)
    ->  Relation = nsubj
    ;   ( Verb = Head ; member(arc(Verb, Head, conj), Arcs) ),
        memberchk(arc(_, Verb, obj), Arcs)
    ->  Relation = obl
    ;   Relation = obj
    ).
refinement(aux, Word, Head, Arcs, 'aux:pass') :-
    passive_auxiliary(Head, Arcs, Word).
refinement(nsubj, _, Head, Arcs, 'nsubj:pass') :-
    passive_auxiliary(Head, Arcs, _).

passive_auxiliary(Verb, Arcs, Be) :-
    aggregate_all(max(Word), member(arc(Word, Verb, aux), Arcs), Be),
    may_be(Be, lemma, be),
    may_be(Verb, tag, vbn).

may_be(Position, Property, Value) :-
    entry(Position, -1, Word, _),
    call(Property, Word, Value),
    !.

joining_arc(joining([First|Ranges], Joints, Correlative, _, _), Arcs, arc(Word, Head, Relation)) :-
    (   Correlative = From-To,
        core_of(First, Arcs, Core),
        phrase_arc(From-To, Core, 'cc:preconj', Word, Head, Relation)
    ;   nth1(Index, Joints, joint(_, Start, Conjunction)),
        nth1(Index, Ranges, Next-End),
        core_of(Next-End, Arcs, Core),
        (   phrase_arc(Conjunction, Core, cc, Word, Head, Relation)
        ;   Conjunction \= Start-_,
            Word-Head-Relation = Start-Core-punct
        ;   \+ memberchk(arc(Next, _, _), Arcs),
            \+ correlative_at(Next, _, _),
            Word-Head-Relation = Next-Core-advmod
        )
    ).

phrase_arc(From-_, Core, Relation, From, Core, Relation).
phrase_arc(From-To, _, _, Word, From, fixed) :-
    Second is From + 1,
    Last is To - 1,
    between(Second, Last, Word).

%!  core_of(+Range, +Arcs:list, -Core) is semidet.
%   Core is the word by which the words of Range hang on the rest.

core_of(Range, Arcs, Core) :-
    (   leaves(Range, Arcs, Word, Relation),
        (   Relation == conj
        ;   member(arc(Later, Word, conj), Arcs),
            \+ within(Range, Later)
        )
    ->  Core = Word
    ;   once(leaves(Range, Arcs, Core, _))
    ).

%!  within(+Range, +Position) is semidet.
%   Position is a number in Range.

within(From-To, Position) :-
    integer(Position),
    From =< Position,
    Position < To.

%!  subtree_range(+Word, +Arcs:list, -Range) is det.
%   Range spans Word and all that hangs on it.

subtree_range(Word, Arcs, From-To) :-
    findall(Below, below(Word, Arcs, Below), Words),
    min_list(Words, From),
    max_list(Words, Last),
    To is Last + 1.

below(Word, _, Word).
below(Word, Arcs, Below) :-
    member(arc(Dependent, Word, _), Arcs),
    below(Dependent, Arcs, Below).
