:- encoding(utf8).
:- module(rpm,
          [ rpm_grammar/2,              % +Source, -Grammar
            rpm_expand/3,               % +Grammar, +Tokens, -Sentences
            rpm_conjoin/4,              % +Grammar, +Sentences, +Conjunction, -Text
            rpm_report/4,               % +Grammar, +Tokens, +Explain, -Report
            rpm_conjoin_report/4        % +Grammar, +Sentences, +Conjunction, -Report
          ]).
:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(solution_sequences)).
:- use_module('../../grammar/en/logic/conjunctions').
:- use_module('../logic/grammar').
:- use_module('../logic/input').
:- use_module('../logic/phrases').
:- use_module('../logic/readings').
:- use_module('../logic/report').
:- use_module('../logic/search').
:- use_module(chart).
:- use_module(linearization).
:- use_module(markers).

/** <module> RPM: Reduced Phrase Markers, after Fong and Berwick (1985)

A coordination is the union of the phrase markers of its simple sentences, and
its words are a linearization of that union.

    ?- rpm_grammar('grammar/en/logic/example.pl', Grammar),
       rpm_expand(Grammar, [john, saw, a, train, and, mary, a, pear], Sentences).
    Sentences = ['john saw a train', 'mary saw a pear'].
*/

:- thread_local
    found/2.

inference_limit(4_000_000).

%   Rare words and rules are tried only if the common ones give no cheap reading. What English
%   needs beyond its last slack is nonsense; a user's grammar is searched to the end.
slacks(Grammar, [350, 700, 1100|Last]) :-
    (   is_english(Grammar)
    ->  Last = []
    ;   Last = [1_000_000]
    ).

margin(900).
most_markers_shown(8).

%!  rpm_grammar(+Source, -Grammar) is det.
%   Load a grammar, as load_grammar/2 does. It may be left recursive.

rpm_grammar(Source, Grammar) :-
    load_grammar(Source, Grammar).

%!  rpm_expand(+Grammar, +Tokens:list, -Sentences:list(atom)) is nondet.
%   Sentences are the simple sentences of a reading, best first. Their verbs
%   keep the form that they have in Tokens, which use_input/1 describes.
%
%   @error resource_error(search) if the search ends at its limit with no reading.

rpm_expand(Grammar, Tokens, Sentences) :-
    readings(Grammar, Tokens, Status, Readings),
    must_have_finished(Status, Readings),
    findall(Texts,
            ( member(Reading, Readings),
              findall(Text, ( simple_sentence(Reading, Tree),
                              words(Tree, Words),
                              words_text(Words, Text)
                            ), Texts)
            ),
            All),
    list_to_set(All, Distinct),
    member(Sentences, Distinct).

%!  rpm_report(+Grammar, +Tokens:list, +Explain:boolean, -Report:list) is det.
%   Parse for Python. See outcome_report/5.

rpm_report(Grammar, Tokens, Explain, Report) :-
    readings(Grammar, Tokens, Status, Readings),
    outcome_report(Grammar, Status, Readings, describe(Explain), Report).

readings(Grammar, Tokens, Status, Readings) :-
    use_input(Tokens),
    input_length(Length),
    findall(Words, ( first_word(Start), input_words(Start, Length, Words) ), Strings),
    parses(Grammar, Strings, Searched, Found),
    best_readings(Found, All),
    (   pairing_word(Word),
        spelling(_, Word)
    ->  convlist(paired, All, Readings)
    ;   Readings = All
    ),
    (   Readings == [],
        All \== []
    ->  Status = unpaired
    ;   Status = Searched
    ).

%   "Respectively" belongs to neither simple sentence, and nor do its commas.
input_words(Start, End, Words) :-
    Last is End - 1,
    findall(Position, ( between(Start, Last, Position), \+ marks_pairing(Position) ), Words).

marks_pairing(Position) :-
    pairing_word(Word),
    spelling(Marker, Word),
    (   Position == Marker
    ;   abs(Position - Marker) =:= 1,
        spelling(Position, ',')
    ).

%   A linearization in several steps has as many conjuncts in each.
paired(reading(Cost, Tree, Structure, Joinings, Arcs, _),
       reading(Cost, Tree, Structure, Joinings, Arcs, paired(Count, _))) :-
    append(_, [joining(Ranges, _, _, _, _)|Others], Joinings),
    member(joining(Later, _, _, _, _), Others),
    same_length(Ranges, Later),
    last(Ranges, _-End),
    Later = [Start-_|_],
    End =< Start,
    length(Ranges, Count),
    !.

parses(Grammar, Strings, Status, Found) :-
    retractall(found(_, _)),
    inference_limit(Limit),
    call_cleanup(bounded_search(find_parses(Grammar, Strings), Limit, Status), forget_parses),
    findall(Cost-Derivation, retract(found(Cost, Derivation)), Pairs),
    sort(Pairs, Sorted),
    margin(Margin),
    findall(found(Cost, Derivation, free),
            ( Sorted = [Least-_|_],
              member(Cost-Derivation, Sorted),
              Cost =< Least + Margin
            ),
            Found).

find_parses(Grammar, Strings) :-
    slacks(Grammar, Slacks),
    member(Slack, Slacks),
    aggregate_all(count, found(_, _), Earlier),
    forget_parses,
    forall(( member(Words, Strings), sentence(Grammar, Words, Slack, Cost, Derivation) ),
           assertz(found(Cost, Derivation))),
    (   Earlier > 0
    ;   found(Least, _),
        Least =< Slack
    ).

simple_sentence(reading(_, Tree, _, _, _, Pairing), Simple) :-
    simple_tree(Tree, Pairing, Simple).

describe(Explain, Reading, Native, Steps) :-
    most_markers_shown(Most),
    findall(Marker, limit(Most, ( simple_sentence(Reading, Tree), phrase_marker(Tree, Marker) )),
            Markers),
    maplist(set_text, Markers, Sets),
    atomic_list_concat(Sets, '\n∪ ', Native),
    (   Explain == true
    ->  findall(Step, step(Reading, Markers, Step), Steps)
    ;   Steps = []
    ).

set_text(Members, Text) :-
    atomic_list_concat(Members, ', ', Inside),
    atomic_list_concat(['{', Inside, '}'], Text).

step(reading(_, _, _, Joinings, _, _), _, [guesses, Rule, Detail]) :-
    member(joining(Ranges, _, _, Shared, Conjuncts), Joinings),
    maplist(quoted, Ranges, Texts),
    atomic_list_concat(Texts, ' and ', Listed),
    Conjuncts = [First|_],
    once(monostring(First, [], Category, [])),
    (   member(remnants(Pairs), Conjuncts),
        member(Correlate-Remnant, Pairs),
        once(monostring(Correlate, [], Name, [])),
        maplist(tree_text, [Correlate, Remnant], [Left, Right]),
        Rule = gapping,
        format(string(Detail), "\"~w\" aligns with \"~w\": each is ~w", [Right, Left, Name])
    ;   Rule = equivalence,
        (   Shared = from(Start)
        ->  range(First, _-End),
            quoted(Start-End, Following),
            format(string(Detail), "~w: with ~w, each is ~w", [Listed, Following, Category])
        ;   format(string(Detail), "~w: each is ~w", [Listed, Category])
        )
    ).
step(reading(_, _, _, _, _, paired(Count, _)), _, [guesses, respectively, Detail]) :-
    format(string(Detail), "the coordinations are steps of one linearization of ~d sentences",
           [Count]).
step(_, Markers, ['phrase markers', Sentence, Detail]) :-
    member([Sentence|Monostrings], Markers),
    atomic_list_concat(Monostrings, '\n', Detail).
step(_, [First, Second|Others], [union, 'monostrings in common', Detail]) :-
    foldl(common, [Second|Others], First, Common),
    atomic_list_concat(Common, '\n', Detail).

common(Marker, Before, After) :-
    intersection(Before, Marker, After).

quoted(From-To, Text) :-
    Last is To - 1,
    numlist(From, Last, Positions),
    words_text(Positions, Words),
    format(atom(Text), "\"~w\"", [Words]).

tree_text(Tree, Text) :-
    words(Tree, Words),
    words_text(Words, Text).

%!  rpm_conjoin(+Grammar, +Sentences:list(list), +Conjunction:atom, -Text:atom) is nondet.
%   Text is a linearization of the union of Sentences, each a list of tokens.
%   The shortest comes first. Fails if Grammar rejects one of them.

rpm_conjoin(Grammar, Sentences, Conjunction, Text) :-
    rpm_conjoin_report(Grammar, Sentences, Conjunction, [[], Results]),
    findall(Each, ( member([_, Words], Results), words_text(Words, Each) ), Texts),
    member(Text, Texts).

%!  rpm_conjoin_report(+Grammar, +Sentences, +Conjunction, -Report:list) is det.
%   Report is `[Rejected, Results]`. Rejected counts, from 0, the sentences
%   that have no parse. A result is `[Kind, Words]`, where a word is a text, or
%   a position in all the sentences' tokens together.

rpm_conjoin_report(Grammar, Sentences, Conjunction, [Rejected, Results]) :-
    append(Sentences, Tokens),
    use_input(Tokens),
    foldl(simple_parse(Grammar), Sentences, Parses, 0, _),
    findall(Index, nth0(Index, Parses, none), Rejected),
    findall(Length-[Kind, Words],
            ( Rejected == [],
              linearization(Parses, Conjunction, Kind, Items),
              maplist(spelled_variant, Items, Words),
              length(Words, Length)
            ),
            All),
    keysort(All, Sorted),
    pairs_values(Sorted, Shortest),
    findall([Kind, Words], distinct(Words, member([Kind, Words], Shortest)), Results).

spelled_variant(Item, Word) :-
    (   variant(_, Item)
    ->  typed(Item, Word)
    ;   Word = Item
    ).

simple_parse(Grammar, Tokens, Parse, Start, End) :-
    length(Tokens, Length),
    End is Start + Length,
    Last is End - 1,
    findall(Position, ( between(Start, Last, Position), \+ is_stop(Position) ), Words),
    parses(Grammar, [Words], _, Found),
    (   Found = [Best|_],
        best_readings([Best], [Reading])
    ->  Best = found(_, Derivation, _),
        Parse = sentence(Derivation, Reading)
    ;   Parse = none
    ).
