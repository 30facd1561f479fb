:- encoding(utf8).
:- module(fido_dependents,
          [ breach/5                    % -Name, -Strength, +Head, +Dependent, +Situation
          ]).
:- use_module(features).

/** <module> Constraints on a node and one of its dependents

The situation says where the dependent stands: `before` or `after` the head,
`adjacent` to it, and `after_conn`, `after_rel` or `after_adj`
when such a sibling comes between them.
*/

%!  breach(-Name, -Strength, +Head, +Dependent, +Situation) is nondet.
%   Hanging Dependent on Head breaches the constraint Name.

% --- Weak: agreement and order

% "il tavola", "le case rosso", "these dog"
breach(modifier_agreement, weak(4), Noun, Modifier, Situation) :-
    Noun has (ref, filled),
    Modifier has (det, \+ is_possessor ; is_adjective ; is_reduced, \+ has_auxiliary),
    (   clash(Noun, Modifier, [singular, plural]),
        \+ shared_by_conjuncts(Noun, Modifier, Situation),
        Modifier has (\+ possessive ; \+ class_pron)
    ;   clash(Noun, Modifier, [masculine, feminine]),
        Situation has it,
        \+ shared_by_conjuncts(Noun, Modifier, Situation)
    ).
% "del casa"
breach(article_agreement, weak(4), Preposition, Noun, _) :-
    Preposition has (conn, articulated),
    Noun has (ref, filled, \+ joined, \+ class_num),
    article_value(Value, Opposite, Article),
    article_value(Opposite, Value, Other),
    Preposition has (Article, \+ Other),
    Noun has (Opposite, \+ Value).
% "the house red"
breach(adjective_order, weak(4), Noun, Adjective, Situation) :-
    Situation has (en, after, complete),
    Noun has (ref, \+ class_pron),
    Adjective has (is_adjective, \+ has_marked, \+ has_clause, \+ after_comma).
% "the big" with nothing after it
breach(noun_missing, weak(7), _, Noun, Situation) :-
    Situation has complete,
    Noun has (ref, empty).
% "parlo di"
breach(object_of_preposition, weak(7), _, Preposition, Situation) :-
    Situation has (it, complete),
    Preposition has (waiting, \+ is_aside).

% --- Preferences

% "the man I spoke to", "drove through and demolished a window"
breach(stranded_preposition, preference(Cost), Head, Preposition, Situation) :-
    Situation has (en, complete),
    Preposition has (waiting, \+ is_aside),
    (   Head has (has_relative_pronoun ; is_contact ; shares_gap)
    ->  Cost = 0.3
    ;   Head has ref
    ->  Cost = 2.5
    ;   Cost = 1.5
    ).
% "di" and "of" follow nouns.
breach(genitive_on_verb, preference(1.5), Verb, Phrase, Situation) :-
    Verb has rel,
    Phrase has (conn, genitive, over_ref),
    Situation has (\+ adjacent).
% Other prepositions go rather with a verb, unless the noun names an action.
breach(adjunct_on_noun, preference(Cost), Noun, Phrase, Situation) :-
    Noun has ref,
    Phrase has (conn, marked, \+ genitive, \+ is_aside),
    Situation has after,
    (   Noun has (class_propn ; class_pron ; time ; has_name)
    ->  Cost = 1.5
    ;   Phrase has over_rel
    ->  Cost = 0.9
    ;   Noun has (act ; communication ; event)
    ->  Cost = 0.1
    ;   Cost = 0.6
    ).
breach(complement_on_name, preference(0.7), Name, Phrase, _) :-
    Name has (ref, class_propn),
    Phrase has (conn, genitive).
breach(adjunct_before_verb, preference(1.2), Verb, Phrase, Situation) :-
    Verb has (rel, has_unmarked, \+ joined),
    Phrase has (conn, marked, \+ after_comma, \+ is_aside),
    Situation has (before, after_unmarked).
breach(complement_on_adjective, preference(0.6), Adjective, Phrase, _) :-
    Adjective has (adj, \+ takes_complement, \+ tag_jjr, \+ with_degree),
    Phrase has (conn, \+ is_aside).
breach(complement_after_adjective, preference(1.2), Verb, Phrase, Situation) :-
    Verb has copula,
    Phrase has (conn, (genitive ; over_rel, \+ form_finite)),
    Situation has after_adj.
% A comma sets a phrase off from the noun before it.
breach(comma_before_complement, preference(1.5), Head, Phrase, _) :-
    Head has (ref ; adj),
    Phrase has (conn, after_comma, \+ is_aside).
breach(after_a_clause, preference(Cost), Head, Phrase, Situation) :-
    Situation has after_rel,
    Phrase has (\+ after_comma, \+ is_aside, \+ is_auxiliary, \+ is_clitic),
    (   Head has rel
    ->  Cost = 1
    ;   Cost = 2
    ).
breach(adjective_after_complement, preference(0.8), Noun, Adjective, Situation) :-
    Noun has ref,
    Adjective has is_adjective,
    Situation has after_conn.
% "Pietro chimica", "John tired"
breach(modifier_on_name, preference(2), Name, Modifier, Situation) :-
    Name has (ref, (class_propn ; class_pron, personal), \+ has_determiner),
    Modifier has ((is_adjective ; is_reduced ; is_contact), \+ after_comma),
    Situation has after.
breach(relative_on_name, preference(0.5), Name, Clause, _) :-
    Name has (ref, class_propn),
    Clause has (is_relative, \+ after_comma).
% "i libri di storia che sono qui"
breach(antecedent_number, preference(1.5), Noun, Clause, Situation) :-
    Situation has it,
    Noun has (ref, \+ joined),
    Clause has (is_relative, filled),
    (   Noun has (singular, \+ plural),
        Clause has (third_plural, \+ third_singular)
    ;   Noun has (plural, \+ singular),
        Clause has (third_singular, \+ third_plural)
    ).
% "mangia rosso"
breach(predicate_of_plain_verb, preference(2.5), Verb, Adjective, _) :-
    Verb has (rel, \+ copula, \+ linking, \+ object_complement, (filled ; \+ joined)),
    Adjective has (adj, is_adjective).
% "esatti, completi": adjectives side by side are a list.
breach(adjectives_not_joined, preference(Cost), Head, Adjective, Situation) :-
    Adjective has (adj, is_adjective),
    (   Head has rel
    ->  Situation has after_adj,
        Cost = 3
    ;   Adjective has after_comma,
        Situation has (after_adj ; before),
        Cost = 1
    ).
% "di pane, di vino": so are phrases with one preposition.
breach(phrases_not_joined, preference(1.5), _, Phrase, Situation) :-
    Phrase has after_comma,
    Situation has repeats_marker.
% "un libro a Sara e una penna a Ugo": the last phrase belongs with the last conjunct.
breach(parallel_phrase_shared, preference(1.5), _, _, Situation) :-
    Situation has echoes_conjunct.
breach(preposition_twice, preference(1), Verb, Phrase, Situation) :-
    Verb has rel,
    Phrase has (over_ref, \+ time, \+ class_num, \+ after_comma),
    Situation has repeats_marker.
breach(predicate_before_verb, preference(2), Verb, Adjective, Situation) :-
    Verb has (rel, filled),
    Adjective has (adj, is_adjective),
    Situation has before.
% "I know that he left", but hardly "I ate that he left".
breach(clause_not_selected, preference(1.5), Verb, Clause, Situation) :-
    Verb has (rel, filled, \+ that_clause, \+ copula),
    Clause has complementizer,
    Situation has after.
breach(clause_not_selected, preference(2.5), Verb, Clause, Situation) :-
    Clause has (complementizer, \+ joined),
    (   Verb has rel,
        Situation has before
    ;   Verb has (ref, \+ that_clause)
    ).
breach(infinitive_not_selected, preference(0.6), Verb, Clause, _) :-
    Verb has (rel, \+ infinitive, \+ object_infinitive),
    Clause has infinitive_marker.
% "John tennis": a name seldom modifies a noun.
breach(name_in_compound, preference(2.5), Noun, Modifier, _) :-
    Noun has (ref, class_noun, \+ has_determiner),
    Modifier has (is_compound, class_propn).
% "she threw ball"
breach(determiner_missing, preference(1.5), Connector, Noun, Situation) :-
    Situation has en,
    Connector has conn,
    Noun has (tag_nn, count, \+ mass, \+ joined, \+ has_determiner, \+ has_possessor, \+ time).
% "Rossi, il presidente," is likelier than "il pane, il vino,".
breach(unlike_apposition, preference(Cost), Noun, Apposition, _) :-
    Apposition has (is_apposition, filled, \+ joined),
    (   clash(Noun, Apposition, [singular, plural])
    ->  Cost = 2.5
    ;   \+ differ(Noun, Apposition, (class_propn ; has_name)),
        (   Apposition has with_definite
        ->  Cost = 2.5
        ;   Cost = 1.5
        )
    ).
% "il presidente Rossi", but hardly "ha comprato il pane Maria".
breach(name_after_noun, preference(Cost), Noun, Name, _) :-
    Noun has (ref, class_noun, \+ human, \+ title),
    Name has (is_name, class_propn),
    (   Name has given_name
    ->  Cost = 3
    ;   Cost = 0.7
    ).

% "il libro e la rivista nuovi", "le lingue italiana e francese"
shared_by_conjuncts(Noun, Modifier, Situation) :-
    Situation has after,
    (   Noun has joined,
        Modifier has plural
    ;   Noun has plural,
        Modifier has singular,
        Situation has in_coordination,
        \+ clash(Noun, Modifier, [masculine, feminine])
    ).

article_value(masculine, feminine,  article_masculine).
article_value(feminine,  masculine, article_feminine).
article_value(singular,  plural,    article_singular).
article_value(plural,    singular,  article_plural).
