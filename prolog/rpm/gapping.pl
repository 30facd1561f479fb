:- encoding(utf8).
:- module(rpm_gapping,
          [ gapped/9,                   % +Grammar, +Category, +Clause, +Need, +Words, +Joint,
                                        % -Rest, -Guesses, -Best
            correlates/3                % +Derivation, -Verb, -Correlates
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module('../logic/arguments').
:- use_module('../logic/grammar').
:- use_module('../logic/input').
:- use_module('../logic/modifiers').
:- use_module('../logic/phrases').
:- use_module('../logic/readings').
:- use_module(chart).
:- use_module(derivations).
:- use_module(union, [after_joint/3]).

/** <module> Gapping: "Hugo grows leeks and Clara radishes"

Our own addition to the reconstruction. Cut the words after the conjunction
into two or more phrases, the remnants. Align them in order with phrases of the
same categories in the first clause, their correlates, so that what is left
over includes the finite verb. Then parse the second simple sentence, which is
the first with the remnants put in.
*/

%!  gapped(+Grammar, +Category, +Clause, +Need, +Words, +Joint, -Rest, -Guesses, -Best) is nondet.
%   Words starts with Joint and one or more gapped conjuncts, and goes on with
%   Rest. Clause is the full conjunct, as `clause(From, Extraposed, Derivation)`.

gapped(Grammar, Category, Clause, Need, Words, Joint, Rest, Guesses, Best) :-
    Clause = clause(First-_, _, Derivation),
    maplist(integer, First),
    correlates(Derivation, Verb, Correlates),
    conjuncts(full(Grammar, Category, Clause, Verb, Correlates), Need, Words, Joint, Rest,
              Guesses, Best).

conjuncts(Full, Need, Words, Joint, Rest, Guesses, Cost-Derivation) :-
    after_joint(Words, Joint, After),
    continues(Need, Joint, NextNeed),
    remnants(Full, After, Next, Own, OwnCost-Pairs),
    (   NextNeed == free,
        Rest-Guesses-Cost-Derivation = Next-Own-OwnCost-remnants(Pairs)
    ;   conjuncts(Full, NextNeed, Next, Later, Rest, Others, OthersCost-Following),
        ord_union(Own, Others, Guesses),
        Cost is OwnCost + OthersCost,
        Derivation = joined(remnants(Pairs), Later, Following, none)
    ).

remnants(full(Grammar, Category, Clause, Verb, Correlates), Words, Rest, Guesses, Cost-Pairs) :-
    Clause = clause(First-Extraposed, Left, _),
    Pairs = [Opening-_, _|_],
    aligned(Correlates, Grammar, Words, Rest, Pairs, Texts, Inner),
    ends_clause(Rest),
    leaf_range(Opening, Start, _),
    First = [Beginning|_],
    % A cluster after the verb belongs to the verb phrase, not to the whole clause.
    once(( Start < Verb ; Beginning == Verb )),
    substituted(First, Pairs, Texts, Verb, Second),
    copy_term(Category, Wanted),
    simple(Grammar, Wanted, Second-Extraposed, []-Left, _, _),
    pairs_keys_values(Pairs, Replaced, Remnants),
    foldl(add_cost, Remnants, 0, RemnantsCost),
    restored_cost(First, Replaced, Verb, Restored),
    cost_of(gapping, Penalty),
    Cost is RemnantsCost + Restored + Penalty,
    findall(From-To, ( member(Each, Replaced), leaf_range(Each, From, To) ), Ranges),
    Words = [Position|_],
    ord_add_element(Inner, gap(Position, Ranges), Guesses).

ends_clause([]).
ends_clause([Position|_]) :-
    once(( joint(Position, _, _) ; is_stop(Position) ; spelling(Position, ',') )).

aligned(_, _, Words, Words, [], [], []).
aligned(Correlates, Grammar, Words, Rest, [Correlate-Remnant|Pairs], [Text|Texts], Guesses) :-
    append(_, [Correlate|Later], Correlates),
    category_name(Correlate, Name),
    category(Grammar, Name, Category),
    % A goal in braces may need an argument that only the whole clause gives it.
    catch(constituent(Grammar, Category, Words-[], Next-[], Own, _-Remnant),
          mistake(_, _, error(instantiation_error, _)),
          fail),
    Next \== Words,
    once(append(Text, Next, Words)),
    aligned(Later, Grammar, Next, Rest, Pairs, Texts, Others),
    ord_union(Own, Others, Guesses).

substituted([], [], [], _, []).
substituted([Position|Words], Pairs, Texts, Verb, Second) :-
    (   Pairs = [Correlate-_|Later],
        leaf_range(Correlate, Position, Last)
    ->  once(append(_, [Last|After], [Position|Words])),
        Texts = [Text|Others],
        append(Text, Rest, Second),
        substituted(After, Later, Others, Verb, Rest)
    ;   (   Position == Verb
        ->  Second = [any_form(Verb)|Rest]
        ;   Second = [Position|Rest]
        ),
        substituted(Words, Pairs, Texts, Verb, Rest)
    ).

%   The fewer nouns that must be restored with the verb, the likelier the gap.
restored_cost(Words, Replaced, Verb, Cost) :-
    findall(Position,
            ( member(Position, Words),
              Position \== Verb,
              \+ ( member(Correlate, Replaced),
                   leaf_range(Correlate, From, To),
                   between(From, To, Position)
                 ),
              once(entry(Position, -1, Word, _)),
              class(Word, Class),
              memberchk(Class, [noun, propn, pron])
            ),
            Nouns),
    length(Nouns, Count),
    cost_of(restored_noun, Each),
    Cost is Count * Each.

%!  correlates(+Derivation, -Verb, -Correlates:list) is semidet.
%   Derivation has its finite verb at the position Verb. Correlates are the
%   phrases that hang on that verb, or on a verb below it, in order.

correlates(Derivation, Verb, Correlates) :-
    phrase_tree(Derivation, Tree),
    modifier_structure(Tree, Structure),
    finite_verb(Structure, Verb),
    !,
    Derivation = node(_, _, Children),
    foldl(correlate(Tree, Verb), Children, Correlates, []).

correlate(Tree, Verb, _-group(Children)) -->
    !,
    foldl(correlate(Tree, Verb), Children).
correlate(Tree, Verb, _-Derivation) -->
    (   { category_name(Derivation, _),
          leaf_range(Derivation, First, Last)
        }
    ->  (   { \+ between(First, Last, Verb),
              \+ opens_verb_phrase(Tree, First)
            }
        ->  [Derivation]
        ;   { Derivation = node(_, _, Children) }
        ->  foldl(correlate(Tree, Verb), Children)
        ;   []
        )
    ;   []
    ).

opens_verb_phrase(Tree, Position) :-
    word_at(Tree, Position, word(_, _, Class, _, _)),
    memberchk(Class, [verb, aux, part]).
