:- encoding(utf8).
:- module(rpm_markers,
          [ simple_tree/3,              % +Tree, ?Index, -Simple
            words/2,                    % +Simple, -Words
            monostring/4,               % +Simple, -Before, -Category, -After
            phrase_marker/2             % +Simple, -Marker
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../logic/input').
:- use_module('../logic/phrases').

/** <module> Reduced phrase markers

The marker of a sentence is a set: the sentence, and each copy of it in which
one constituent is replaced by its category, a _monostring_. For "Alice saw
Bill" it has `S`, `NP saw Bill`, `Alice VP`, `Alice V Bill` and `Alice saw NP`.
*/

%!  simple_tree(+Tree, +Pairing, -Simple) is nondet.
%   Simple is the tree of one of the sentences that Tree is the union of.
%   Pairing is `free`, or `paired(Count, Index)` to take the same Index in each
%   coordination of Count conjuncts.

simple_tree(word(Position, Tag, Class, Word, Meaning), _,
            word(Position, Tag, Class, Word, Meaning)).
simple_tree(trace, _, trace).
simple_tree(phrase(Name, Children), Pairing, phrase(Name, Simple)) :-
    maplist(simple_child(Pairing), Children, Simple).
simple_tree(coordination(_, Conjuncts, _, _), Pairing, Simple) :-
    (   Pairing = paired(Count, Index),
        length(Conjuncts, Count)
    ->  true
    ;   true
    ),
    nth1(Index, Conjuncts, Conjunct),
    (   Conjunct = remnants(Pairs)
    ->  Conjuncts = [Full|_],
        with_remnants(Pairs, none-Full, _-Whole)
    ;   Whole = Conjunct
    ),
    simple_tree(Whole, Pairing, Simple).

simple_child(Pairing, Role-Tree, Role-Simple) :-
    simple_tree(Tree, Pairing, Simple).

with_remnants(Pairs, Role-Tree, Role-Filled) :-
    (   memberchk(Tree-Remnant, Pairs)
    ->  Filled = Remnant
    ;   Tree = phrase(Name, Children)
    ->  maplist(with_remnants(Pairs), Children, Changed),
        Filled = phrase(Name, Changed)
    ;   Filled = Tree
    ).

%!  words(+Tree, -Words:list) is det.
%   Words are the positions of the sentence of Tree, in its own order.

words(Tree, Words) :-
    once(phrase(yield(none-Tree), Words)).

yield(_-word(Position, _, _, _, _)) -->
    [Position].
yield(_-trace) -->
    [].
yield(_-phrase(_, Children)) -->
    foldl(yield, Children).
yield(_-coordination(Correlative, Conjuncts, Joints, Shared), Words, Rest) :-
    range(coordination(Correlative, Conjuncts, Joints, Shared), From-To),
    Last is To - 1,
    numlist(From, Last, Own),
    append(Own, Rest, Words).

%!  monostring(+Tree, -Before:list, -Category:atom, -After:list) is nondet.
%   The sentence of Tree has a constituent of Category between these words. A
%   word from the lexicon has its tag as a category.

monostring(word(_, Tag, _, Word, _), [], Category, []) :-
    Word \== none,
    upcase_atom(Tag, Category).
monostring(coordination(_, [phrase(Name, _)|_], _, _), [], Category, []) :-
    upcase_atom(Name, Category).
monostring(phrase(Name, Children), [], Category, []) :-
    words(phrase(Name, Children), [_|_]),
    upcase_atom(Name, Category).
monostring(phrase(_, Children), Before, Category, After) :-
    append(Earlier, [_-Child|Later], Children),
    foldl(yield, Earlier, Before, InnerBefore),
    foldl(yield, Later, Following, []),
    monostring(Child, InnerBefore, Category, InnerAfter),
    append(InnerAfter, Following, After).

%!  phrase_marker(+Tree, -Marker:list(atom)) is det.
%   Marker is the sentence of Tree and its monostrings, as text.

phrase_marker(Tree, [Sentence|Monostrings]) :-
    words(Tree, Words),
    words_text(Words, Sentence),
    findall(Text, ( monostring(Tree, Before, Category, After),
                    append(Before, [Category|After], Items),
                    words_text(Items, Text)
                  ), All),
    list_to_set(All, Monostrings).
