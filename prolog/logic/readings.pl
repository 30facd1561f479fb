:- encoding(utf8).
:- module(logic_readings,
          [ best_readings/2,            % +Found, -Readings
            word_at/3                   % +Tree, ?Position, -Word
          ]).
:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(dependencies).
:- use_module(input).
:- use_module(modifiers).
:- use_module(phrases).

/** <module> Choosing and ordering readings

Neither paper orders its readings. Ours are ordered by what their words and
rules cost, and then by how alike their conjuncts are.
*/

most_readings(24).
most_with_same_conjuncts(2).

%!  best_readings(+Found:list, -Readings:list) is det.
%   Found has terms `found(Cost, Derivation, Trail)`. Readings, cheapest first,
%   are `reading(Cost, Tree, Structure, Joinings, Arcs, Trail)`.

best_readings(Found, Readings) :-
    sort(1, @=<, Found, Sorted),
    first(400, Sorted, Cheapest),
    map_list_to_pairs(conjunct_key, Cheapest, Keyed),
    sort(1, @=<, Keyed, Alike),
    group_pairs_by_key(Alike, Groups),
    findall(Candidate, ( member(_-Group, Groups), first(3, Group, Few), member(Candidate, Few) ),
            Candidates),
    sort(1, @=<, Candidates, Ranked),
    first(60, Ranked, Kept),
    convlist(reading, Kept, Unsorted),
    sort(1, @=<, Unsorted, All),
    distinct(All, [], Distinct),
    most_readings(Most),
    first(Most, Distinct, Readings).

first(Count, Items, Prefix) :-
    length(Wanted, Count),
    (   append(Wanted, _, Items)
    ->  Prefix = Wanted
    ;   Prefix = Items
    ).

conjunct_key(found(_, Derivation, _), Key) :-
    findall(Joint-Shared-Name-Start, coordination(Derivation, Joint, Shared, Name, Start), Key).

coordination(Derivation, Joint, Shared, Name, Start-End) :-
    part(Derivation, joined(First, Joint, Second, Shared)),
    arg(1, First, Label),
    (   atom(Label)
    ->  Name = Label
    ;   Name = remnants
    ),
    once(part(First, leaf(Start, _))),
    aggregate_all(max(Position), part(Second, leaf(Position, _)), Last),
    findall(Correlate, ( Second = remnants(Pairs),
                         member(Left-_, Pairs),
                         once(part(Left, leaf(Correlate, _)))
                       ), Correlates),
    End = Last-Correlates.

part(Derivation, Derivation).
part(node(_, _, Children), Part) :-
    member(_-Child, Children),
    part(Child, Part).
part(group(Children), Part) :-
    member(_-Child, Children),
    part(Child, Part).
part(announced(_, Derivation), Part) :-
    part(Derivation, Part).
part(joined(First, _, Second, _), Part) :-
    ( part(First, Part) ; part(Second, Part) ).
part(remnants(Pairs), Part) :-
    member(_-Remnant, Pairs),
    part(Remnant, Part).

reading(found(Base, Derivation, Trail), reading(Cost, Tree, Structure, Joinings, Arcs, Trail)) :-
    phrase_tree(Derivation, Tree),
    modifier_structure(Tree, Structure),
    joinings(Tree, Joinings),
    dependencies(Structure, Joinings, Arcs),
    aggregate_all(sum(Amount),
                  ( member(Joining, Joinings),
                    flaw(Joining, Tree, Arcs, What, Times),
                    cost_of(What, Each),
                    Amount is Each * Times
                  ),
                  Penalty),
    Cost is Base + Penalty.

distinct([], _, []).
distinct([Reading|Readings], Seen, Kept) :-
    Reading = reading(_, _, _, Joinings, Arcs, _),
    findall(Ranges-Correlates,
            ( member(joining(Ranges, _, _, _, Conjuncts), Joinings),
              findall(Range, ( member(remnants(Pairs), Conjuncts),
                               member(Correlate-_, Pairs),
                               range(Correlate, Range)
                             ), Correlates)
            ),
            Key),
    findall(Other, member(Key-Other, Seen), Others),
    length(Others, Count),
    most_with_same_conjuncts(Most),
    (   Count < Most,
        \+ memberchk(Arcs, Others)
    ->  Kept = [Reading|Rest],
        distinct(Readings, [Key-Arcs|Seen], Rest)
    ;   distinct(Readings, Seen, Kept)
    ).

%   flaw(+Joining, +Tree, +Arcs, -Penalty, -Times)
flaw(joining([From-To|_], _, _, _, _), _, _, word_of_reach, Times) :-
    Times is To - From.
flaw(joining([First, _], [joint(Kind, Start, Conjunction)], Correlative, _, _), Tree, Arcs, Penalty,
     1) :-
    core_of(First, Arcs, Core),
    word_at(Tree, Core, word(_, _, Class, _, _)),
    \+ memberchk(Class, [verb, aux]),
    \+ ( member(arc(Copula, Core, cop), Arcs), within(First, Copula) ),
    (   Conjunction \= Start-_,
        Penalty = comma_between_words
    ;   Kind-Correlative == but-none,
        memberchk(Class, [noun, propn, pron]),
        Penalty = but_between_nouns
    ).
flaw(joining([First|Later], _, _, _, _), Tree, _, doubled_preposition, 1) :-
    last(Later, From-Next),
    word_at(Tree, Next, word(_, _, adp, _, _)),
    once(spelling(Next, Form)),
    once(( spelling(Own, Form), within(First, Own) )),
    \+ ( spelling(Other, Form), within(From-Next, Other) ).
flaw(joining([First|_], _, _, from(Start), _), Tree, Arcs, split_noun_phrase, 1) :-
    once(( member(arc(Word, Head, Relation), Arcs),
           within(First, Word),
           Head >= Start,
           memberchk(Relation, [det, amod, compound, nummod, 'nmod:poss'])
         )),
    once(( leaf(Tree, word(Verb, _, verb, _, _)),
           within(First, Verb),
           \+ memberchk(arc(Verb, _, amod), Arcs)
         )).
flaw(joining(Ranges, _, _, _, Conjuncts), Tree, Arcs, Penalty, Times) :-
    nextto(One, Other, Ranges),
    nth1(Index, Ranges, Other),
    nth1(Index, Conjuncts, Conjunct),
    (   Conjunct = remnants(Pairs)
    ->  member(Correlate-Remnant, Pairs),
        range(Correlate, Left),
        range(Remnant, Right)
    ;   Left-Right = One-Other
    ),
    unlikeness(Left, Right, Tree, Arcs, Penalty, Times).

unlikeness(From-To, Start-End, _, _, word_of_imbalance, Times) :-
    Times is min(6, abs((To - From) - (End - Start))).
unlikeness(From-_, Start-_, Tree, _, unlike_first_words, 1) :-
    word_at(Tree, From, word(_, _, One, _, _)),
    word_at(Tree, Start, word(_, _, Other, _, _)),
    One \== Other.
unlikeness(Left, Right, Tree, Arcs, Penalty, 1) :-
    core_of(Left, Arcs, LeftCore),
    core_of(Right, Arcs, RightCore),
    word_at(Tree, LeftCore, word(_, LeftTag, _, One, _)),
    word_at(Tree, RightCore, word(_, RightTag, _, Other, _)),
    (   LeftTag \== RightTag,
        Penalty = unlike_cores
    ;   once(( has(One, animate), \+ has(Other, animate), \+ has(Other, human)
             ; has(Other, animate), \+ has(One, animate), \+ has(One, human)
             )),
        Penalty = unlike_animacy
    ).

%!  word_at(+Tree, +Position, -Word) is semidet.
%   Word is the leaf of Tree at Position.

word_at(Tree, Position, Word) :-
    Word = word(Position, _, _, _, _),
    once(leaf(Tree, Word)).

leaf(word(Position, Tag, Class, Word, Meaning), word(Position, Tag, Class, Word, Meaning)).
leaf(phrase(_, Children), Word) :-
    member(_-Child, Children),
    leaf(Child, Word).
leaf(coordination(_, Conjuncts, _, _), Word) :-
    member(Conjunct, Conjuncts),
    leaf(Conjunct, Word).
leaf(remnants(Pairs), Word) :-
    member(_-Remnant, Pairs),
    leaf(Remnant, Word).
