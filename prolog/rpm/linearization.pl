:- encoding(utf8).
:- module(rpm_linearization,
          [ linearization/4             % +Sentences, +Conjunction, -Kind, -Words
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../grammar/en/logic/conjunctions').
:- use_module('../logic/input').
:- use_module('../logic/phrases').
:- use_module('../logic/readings').
:- use_module(gapping).
:- use_module(markers).
:- use_module(derivations).

/** <module> Linearization: one string from the union of several phrase markers

Emit once the words that all the sentences go on with. Otherwise take an
equivalent prefix of each, and emit those around the conjunction. Two or more
such steps give "respectively".
*/

%!  linearization(+Sentences:list, +Conjunction:atom, -Kind, -Words:list) is nondet.
%   Each sentence is `sentence(Derivation, Reading)`. Words has positions, and
%   atoms for what is added. Kind is `conjoined`, `raised`, `respective` or `gapped`.

linearization(Sentences, Conjunction, Kind, Words) :-
    maplist(marker, Sentences, Markers),
    maplist(arg(1), Markers, Strings),
    (   steps(Strings, Markers, Parts),
        findall(Shared, member(conjuncts(_, Shared), Parts), Steps),
        kind(Steps, Parts, Markers, Conjunction, Kind, Ending),
        foldl(part(Parts, Markers, Conjunction), Parts, Words, Ending)
    ;   gapped(Sentences, Conjunction, Words),
        Kind = gapped
    ).

%   A constituent is span(First, Last, Category): what a monostring says, by positions.
marker(sentence(_, reading(_, Tree, _, _, Arcs, _)), marker(Words, Spans, Tree, Arcs)) :-
    range(Tree, From-To),
    End is To - 1,
    numlist(From, End, Words),
    findall(span(First, Last, Category),
            ( monostring(Tree, Before, Category, After),
              append([Before, Own, After], Words),
              Own = [First|_],
              last(Own, Last),
              is_phrase(Tree, First-Last, Category)
            ),
            Spans).

is_phrase(Tree, First-Last, Category) :-
    \+ ( First == Last,
         word_at(Tree, First, word(_, Tag, _, _, _)),
         upcase_atom(Tag, Category)
       ).

%   steps(+Strings, +Markers, -Parts): a part is common(Positions), with a position from
%   each sentence, or conjuncts(Prefixes, Shared).
steps(Strings, _, []) :-
    maplist(==([]), Strings),
    !.
steps(Strings, Markers, [common(Firsts)|Parts]) :-
    maplist(first_and_rest, Strings, Firsts, Rests),
    same_words(Firsts),
    steps(Rests, Markers, Parts).
steps(Strings, Markers, [conjuncts(Prefixes, Shared)|Parts]) :-
    Strings = [String|_],
    append([_|_], Following, String),
    prefix(Common, Following),
    length(Common, Shared),
    maplist(equivalent(_Category, Shared), Markers, Strings, Prefixes, Rests),
    Rests = [Following|_],
    \+ ( append(_, [One|Others], Prefixes), member(Other, Others), same_text(One, Other) ),
    (   Shared > 0
    ->  Rests = [First|Later],
        maplist(same_text(First), Later)
    ;   true
    ),
    steps(Rests, Markers, Parts),
    Parts \= [conjuncts(_, _)|_].

first_and_rest([First|Rest], First, Rest).

%   Prefix, with Shared more words, is a constituent of Category.
equivalent(Category, Shared, marker(_, Spans, _, _), String, Prefix, Rest) :-
    String = [First|_],
    member(span(First, Last, Category), Spans),
    Length is Last - First + 1 - Shared,
    Length > 0,
    length(Prefix, Length),
    append(Prefix, Rest, String).

same_words([First|Others]) :-
    maplist(same_word(First), Others).

%   Verbs are compared by lemma, since agreement changes.
same_word(One, Other) :-
    once(spelling(One, Form)),
    once(( spelling(Other, Form) ; variant(Other, Variant), spelling(Variant, Form) )).

same_text(One, Other) :-
    maplist(same_word, One, Other).

kind([0], _, _, _, conjoined, []).
kind([Shared], Parts, Markers, _, raised, []) :-
    Shared > 0,
    append(_, [conjuncts(Prefixes, _), common(Starts)|_], Parts),
    % Conjuncts that end alike could have shared that word too.
    maplist(last, Prefixes, Ends),
    \+ same_words(Ends),
    maplist(starts_phrase(_Category), Markers, Starts).
kind([0, 0|Others], Parts, Markers, and, respective, [Word]) :-
    maplist(==(0), Others),
    once(pairing_word(Word)),
    forall(member(conjuncts(Prefixes, _), Parts), maplist(has_no_verb, Markers, Prefixes)).

%   The largest phrase that starts at Position has this Category.
starts_phrase(Category, marker(_, Spans, _, _), Position) :-
    memberchk(span(Position, _, Largest), Spans),
    Category = Largest.

has_no_verb(marker(_, _, Tree, _), Positions) :-
    \+ ( member(Position, Positions),
         word_at(Tree, Position, word(_, _, Class, _, _)),
         memberchk(Class, [verb, aux])
       ).

part(_, _, Conjunction, conjuncts(Prefixes, _)) -->
    listed(Prefixes, Conjunction).
part(Parts, Markers, Conjunction, common(Positions)) -->
    { Positions = [First|_],
      Markers = [Marker|_]
    },
    (   { variant(First, _),
          member(conjuncts([Prefix|_], _), Parts),
          conjoined_subject(Marker, Prefix, First)
        }
    ->  { \+ has_singular_predicate(Marker, First),
          (   Conjunction == and
          ->  plural_verb(First, Word)
          ;   last(Positions, Word)
          )
        }
    ;   { once(spelling(First, Form)),
          forall(member(Position, Positions), spelling(Position, Form)),
          Word = First
        }
    ),
    [Word].

listed([Words, Last], Conjunction) -->
    !,
    emit(Words),
    [Conjunction],
    emit(Last).
listed([Words|Others], Conjunction) -->
    emit(Words),
    [','],
    listed(Others, Conjunction).

emit(Words, Open, Rest) :-
    append(Words, Rest, Open).

conjoined_subject(marker(_, _, _, Arcs), Prefix, Verb) :-
    member(Subject, Prefix),
    memberchk(arc(Subject, Head, Relation), Arcs),
    memberchk(Relation, [nsubj, 'nsubj:pass']),
    \+ memberchk(Head, Prefix),
    (   Head == Verb
    ->  true
    ;   once(( member(arc(Auxiliary, Head, Role), Arcs),
               memberchk(Role, [aux, 'aux:pass', cop])
             )),
        Auxiliary == Verb
    ).

%   "John and Bill are a doctor" would need more than the verb changed.
has_singular_predicate(marker(_, _, Tree, Arcs), Verb) :-
    memberchk(arc(Verb, Predicate, cop), Arcs),
    word_at(Tree, Predicate, word(_, nn, _, _, _)),
    \+ memberchk(arc(_, Predicate, case), Arcs).

plural_verb(Verb, Plural) :-
    (   ( Form = Verb ; variant(Verb, Form) ),
        entry(Form, -1, Word, _),
        ( tag(Word, vbp) ; tag(Word, vbd) ),
        \+ has(Word, singular)
    ->  Plural = Form
    ;   Plural = Verb
    ).

%   The later sentences keep only the phrases in which they differ from the first.
gapped([sentence(Derivation, Reading)|Others], Conjunction, Words) :-
    outline(sentence(Derivation, Reading), Outline),
    maplist(outline, Others, Outlines),
    maplist(differences(Outline), Outlines, Differences),
    maplist(pairs_keys_values, Differences, [Correlates|Alike], Remnants),
    Correlates = [_, _|_],
    maplist(==(Correlates), Alike),
    maplist(append, Remnants, Conjuncts),
    arg(2, Reading, Tree),
    range(Tree, From-To),
    Last is To - 1,
    numlist(From, Last, Full),
    phrase(listed([Full|Conjuncts], Conjunction), Words).

%   A sentence as its correlates, each Category-Words, and the single words between them.
outline(sentence(Whole, reading(_, Tree, _, _, _, _)), Outline) :-
    clause_of(Whole, Derivation),
    correlates(Derivation, _, Correlates),
    range(Tree, From-To),
    outline(From, To, Correlates, Outline).

clause_of(node(Name, Cost, Children), node(Name, Cost, Children)).
clause_of(group(Children), Clause) :-
    member(_-Child, Children),
    clause_of(Child, Clause).

outline(End, End, _, []) :-
    !.
outline(Position, End, Correlates, [Item|Items]) :-
    (   Correlates = [Correlate|Later],
        leaf_range(Correlate, Position, Last)
    ->  category_name(Correlate, Name),
        numlist(Position, Last, Words),
        Item = Name-Words
    ;   Later-Last-Item = Correlates-Position-Position
    ),
    Next is Last + 1,
    outline(Next, End, Later, Items).

differences([], [], []).
differences([One|Ones], [Other|Others], Pairs) :-
    (   One = Name-Correlate
    ->  Other = Name-Remnant,
        (   same_text(Correlate, Remnant)
        ->  Pairs = Rest
        ;   Pairs = [Correlate-Remnant|Rest]
        )
    ;   integer(Other),
        same_word(One, Other),
        Pairs = Rest
    ),
    differences(Ones, Others, Rest).
