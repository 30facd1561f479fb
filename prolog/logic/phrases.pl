:- encoding(utf8).
:- module(logic_phrases,
          [ phrase_tree/2,              % +Derivation, -Tree
            positions/2,                % +Tree, -Positions
            range/2,                    % +Tree, -Range
            joinings/2                  % +Tree, -Joinings
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../grammar/en/logic/heads').
:- use_module(input).
:- use_module(tags).

/** <module> Phrase trees, from the derivations that the engines build

A tree is one of:

  - phrase(Name, Children), where each child is Role-Tree
  - word(Position, Tag, Class, Word, Meaning); Word is `none` for a terminal
  - trace, where something was extraposed
  - coordination(Correlative, Conjuncts, Joints, Shared). Correlative is a range
    or `none`. With Shared as `from(Position)`, every conjunct holds the words
    from there on.
  - remnants(Pairs), a gapped conjunct, where each pair is Correlate-Remnant

A range From-To leaves out To.
*/

%!  phrase_tree(+Derivation, -Tree) is det.
%   Helpers and empty nodes are dropped, and a list becomes one coordination.

phrase_tree(Derivation, Tree) :-
    phrase(child(Derivation, none, s), Children),
    (   Children = [_-Only]
    ->  Tree = Only
    ;   Tree = phrase(s, Children)
    ).

children([], _) -->
    [].
children([Role-Derivation|Others], Parent) -->
    child(Derivation, Role, Parent),
    children(Others, Parent).

child(leaf(Position, Word), Role, Parent) -->
    { reading(Word, Position, Parent, Tag, Class) },
    [Role-word(Position, Tag, Class, Word, none)].
child(trace, Role, _) -->
    [Role-trace].
child(means(Item), _, _) -->
    [means(Item)].
child(group(Members), Role, Parent) -->
    { phrase(children(Members, Parent), All),
      without_brackets(All, Found),
      maplist(inherit(Role), Found, Children)
    },
    sequence(Children).
child(node(Name, _, Members), Role, _) -->
    { phrase(children(Members, Name), Found),
      with_meaning(Found, All),
      without_brackets(All, Children)
    },
    (   { Children == [] }
    ->  []
    ;   [Role-phrase(Name, Children)]
    ).
child(announced(Range, Derivation), Role, _) -->
    { phrase_tree(Derivation, coordination(_, Conjuncts, Joints, Shared)) },
    [Role-coordination(Range, Conjuncts, Joints, Shared)].
child(joined(First, Joint, Second, Shared), Role, _) -->
    { phrase_tree(First, One),
      phrase_tree(Second, Other),
      (   Other = coordination(none, Others, Joints, Shared),
          Joint = joint(Kind, _, _),
          ( Kind == list ; Joints = [joint(Kind, _, _)|_] )
      ->  true
      ;   Others-Joints = [Other]-[]
      )
    },
    [Role-coordination(none, [One|Others], [Joint|Joints], Shared)].
child(remnants(Pairs), Role, _) -->
    { maplist(pair_trees, Pairs, Trees) },
    [Role-remnants(Trees)].

pair_trees(Left-Right, Correlate-Remnant) :-
    phrase_tree(Left, Correlate),
    phrase_tree(Right, Remnant).

sequence(Items, Open, Rest) :-
    append(Items, Rest, Open).

inherit(Role, none-Tree, Role-Tree) :-
    !.
inherit(_, Child, Child).

%   A trace with no role, beside other parts, only closed an island.
without_brackets(All, Children) :-
    exclude(==(none-trace), All, Kept),
    (   memberchk(none-_, Kept)
    ->  Children = Kept
    ;   Children = All
    ).

with_meaning(Found, Children) :-
    (   selectchk(means(Item), Found, Rest)
    ->  delete(Rest, means(_), Parts),
        (   selectchk(none-word(Position, Tag, Class, Word, _), Parts,
                      none-word(Position, Tag, Class, Word, Item), Marked)
        ->  Children = Marked
        ;   Children = Parts
        )
    ;   Children = Found
    ).

%   reading(+Word, +Position, +Parent, -Tag, -Class)
reading(none, Position, Parent, Tag, Class) :-
    !,
    (   names_class(Parent, Class),
        hinted(Class, Position, Parent, Tag)
    ->  true
    ;   entry(Position, -1, Word, _)
    ->  tag(Word, Tag),
        class(Word, Class)
    ;   Tag-Class = nn-noun
    ).
reading(Word, _, _, Tag, Class) :-
    tag(Word, Tag),
    class(Word, Class).

hinted(verb, Position, _, Tag) :-
    \+ follows_auxiliary(Position),
    entry(Position, -1, Word, _),
    tag(Word, Tag),
    memberchk(Tag, [vbz, vbp, vbd]).
hinted(Class, Position, _, Tag) :-
    entry(Position, -1, Word, _),
    class(Word, Class),
    tag(Word, Tag).
hinted(Class, Position, Parent, Tag) :-
    \+ ( entry(Position, -1, Word, _),
         (   class(Word, Own),
             memberchk(Own, [aux, det, pron, adp, part, punct, cconj, sconj, num])
         ;   memberchk(Parent, [vp, verb_phrase])
         )
       ),
    tag_class(Tag, Class).

follows_auxiliary(Position) :-
    Before is Position - 1,
    once(entry(Before, -1, Word, _)),
    ( class(Word, aux) ; class(Word, part) ).

%!  positions(+Tree, -Positions:list) is det.
%   Positions are those of the words in Tree, in order, each once.

positions(Tree, Positions) :-
    findall(Position, position(Tree, Position), All),
    sort(All, Positions).

position(word(Position, _, _, _, _), Position).
position(phrase(_, Children), Position) :-
    member(_-Child, Children),
    position(Child, Position).
position(coordination(Correlative, Conjuncts, _, _), Position) :-
    (   Correlative = Position-_
    ;   member(Conjunct, Conjuncts),
        position(Conjunct, Position)
    ).
position(remnants(Pairs), Position) :-
    member(_-Remnant, Pairs),
    position(Remnant, Position).

%!  range(+Tree, -Range) is semidet.
%   Fails for a tree with no words.

range(Tree, From-To) :-
    positions(Tree, Positions),
    Positions = [From|_],
    last(Positions, Last),
    To is Last + 1.

%!  joinings(+Tree, -Joinings:list) is det.
%   Each is `joining(Ranges, Joints, Correlative, Shared, Conjuncts)`, where
%   Ranges are those of the Conjuncts less what they share.

joinings(Tree, Joinings) :-
    findall(Joining, joining(Tree, Joining), All),
    sort(2, @<, All, Joinings).

joining(phrase(_, Children), Joining) :-
    member(_-Child, Children),
    joining(Child, Joining).
joining(remnants(Pairs), Joining) :-
    member(_-Remnant, Pairs),
    joining(Remnant, Joining).
joining(coordination(Correlative, Conjuncts, Joints, Shared), Joining) :-
    (   Conjuncts = [First|_],
        range(First, From-_),
        last(Conjuncts, Final),
        positions(Final, Positions),
        include(is_private(Shared), Positions, Private),
        last(Private, Last),
        To is Last + 1,
        conjunct_ranges(Joints, From, To, Ranges),
        Joining = joining(Ranges, Joints, Correlative, Shared, Conjuncts)
    ;   member(Conjunct, Conjuncts),
        joining(Conjunct, Joining)
    ).

is_private(none, _).
is_private(from(Start), Position) :-
    Position < Start.

conjunct_ranges([], From, To, [From-To]).
conjunct_ranges([joint(_, End, Conjunction)|Joints], From, To, [From-End|Ranges]) :-
    (   Conjunction = _-Next
    ->  true
    ;   Next is End + 1
    ),
    conjunct_ranges(Joints, Next, To, Ranges).
