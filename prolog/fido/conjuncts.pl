:- encoding(utf8).
:- module(fido_conjuncts,
          [ breach/5,                   % -Name, -Strength, +Left, +Right, +Situation
            open_list_breach/5          % -Name, -Strength, +Left, +Right, +Situation
          ]).
:- use_module(features).

/** <module> Constraints on two neighbouring conjuncts

The situation has the features of the conjunction or comma between them, and
says how they are alike: `same_word`, `same_ending`, `same_marker`,
`same_complement`. For a REL with no verb it counts
the remnants, and tells of any `unmatched_remnant`.
*/

%!  open_list_breach(-Name, -Strength, +Left, +Right, +Situation) is nondet.
%   A comma lists only if a conjunction follows. Until one does, nothing more is asked.

open_list_breach(list_unfinished, preference(Cost), Left, Right, Situation) :-
    (   Right has (rel, empty),
        Situation has complete
    ->  Cost = 3.5
    ;   Right has (rel, empty)
    ->  Cost = 1
    ;   Right has rel,
        \+ like_forms(Left, Right)
    ->  Cost = 4
    ;   Right has (with_negation, \+ rel)
    ->  Cost = 0.3
    ;   Situation has \+ complete
    ->  Cost = 0.2
    ;   Right has (rel, (is_main ; is_fragment))
    ->  Cost = 1
    ;   Cost = 2.5
    ).

%!  breach(-Name, -Strength, +Left, +Right, +Situation) is nondet.
%   Joining Left and Right breaches the constraint Name.

% --- Any conjuncts

% "both Ann and Bo": the first conjunct starts at the correlative.
breach(correlative_place, preference(4), _, _, Situation) :-
    Situation has misopened.
breach(unlike_types, preference(Cost), Left, Right, _) :-
    clash(Left, Right, [rel, conn, adj, mod]),
    (   differ(Left, Right, genitive)
    ->  Cost = 3.5
    ;   Cost = 2
    ).
% "drove through and demolished a window": a preposition left bare waits for a later noun phrase.
breach(nothing_to_raise, preference(3), Left, Right, Situation) :-
    Left has (waiting ; has_stranded, \+ has_relative_pronoun, \+ is_contact, \+ shares_gap),
    Situation has complete,
    Right has (\+ over_ref, \+ has_marked, \+ has_object).
breach(distant_conjunct, preference(0.3), Left, _, Situation) :-
    Left has \+ rel,
    Situation has (far, \+ same_word).
% A comma before the conjunction marks a boundary between clauses, or ends a list.
breach(comma_between_phrases, preference(0.8), Left, _, Situation) :-
    Left has (\+ rel, \+ listed),
    Situation has (after_comma, \+ far).

% --- Noun phrases

% "football and John", "Sally and a dime"
breach(person_with_thing, preference(2), Left, Right, _) :-
    noun_phrases(Left, Right),
    (   person(Left), thing(Right)
    ;   person(Right), thing(Left)
    ).
breach(name_with_noun, preference(1.2), Left, Right, _) :-
    noun_phrases(Left, Right),
    differ(Left, Right, class_propn),
    \+ ( person(Left), person(Right) ).
breach(number_with_noun, preference(2), Left, Right, _) :-
    noun_phrases(Left, Right),
    differ(Left, Right, class_num),
    Right has \+ has_number.
breach(time_with_other, preference(1.5), Left, Right, _) :-
    noun_phrases(Left, Right),
    differ(Left, Right, time).
breach(unlike_classes, preference(0.4), Left, Right, Situation) :-
    noun_phrases(Left, Right),
    Situation has \+ same_ending,
    clash(Left, Right, [human, group, animal, plant, food, artifact, place, body, substance,
                        communication, cognition, act, event, state, attribute, quantity]).
breach(unlike_nouns, preference(0.3), Left, Right, Situation) :-
    noun_phrases(Left, Right),
    Situation has (\+ same_word, \+ same_ending).
breach(other_word, preference(0.2), Left, Right, Situation) :-
    noun_phrases(Left, Right),
    Situation has \+ same_word.
breach(unlike_number, preference(0.4), Left, Right, _) :-
    noun_phrases(Left, Right),
    clash(Left, Right, [singular, plural]).
% Italian repeats the preposition before an article: "della casa e del giardino".
breach(preposition_not_repeated, preference(Cost), Left, Right, Situation) :-
    Left has ref,
    Situation has (it, marked, \+ collective),
    Right has has_determiner,
    (   Right has with_definite,
        Left has \+ with_definite
    ->  Cost = 2.5
    ;   differ(Left, Right, with_indefinite)
    ->  Cost = 1
    ).
breach(unlike_determiners, preference(Cost), Left, Right, Situation) :-
    Left has (ref, class_noun),
    Right has (ref, class_noun),
    (   Right has (has_determiner ; has_possessor),
        Left has (\+ has_determiner, \+ has_possessor, \+ has_number)
    ->  Cost = 1
    ;   Right has (\+ has_determiner, \+ has_number),
        (   Left has has_determiner
        ;   Situation has articulated
        )
    ->  (   Situation has it
        ->  Cost = 1.2
        ;   Cost = 0.4
        )
    ;   differ(Left, Right, with_definite)
    ->  Cost = 0.4
    ).
breach(unlike_quantities, preference(0.7), Left, Right, _) :-
    noun_phrases(Left, Right),
    differ(Left, Right, (has_number ; class_num)).
% "un libro di storia e una rivista di moda"
breach(complement_on_one_side, preference(0.3), Left, Right, Situation) :-
    noun_phrases(Left, Right),
    Situation has (complete, \+ same_complement),
    Right has has_marked.
% "Ann and he" as an object, "the dog but the cat"
breach(nominative_with_object, preference(1.5), Left, Right, _) :-
    Left has (ref, accusative, \+ nominative),
    Right has (nominative, \+ accusative).
breach(but_between_nouns, preference(3), Left, Right, Situation) :-
    Left has ref,
    Situation has (adversative, \+ opened),
    Right has (\+ with_negation, \+ with_additive, \+ with_focus, \+ word_no).
breach(relative_pronoun_conjoined, strong, Left, Right, _) :-
    Left has ref,
    differ(Left, Right, (relative ; expletive)).
% "He printed rumors and his friend too"
breach(particle_on_conjunct, preference(1), Left, Right, _) :-
    Left has (ref, \+ human),
    Right has (with_additive, (human ; given_name)).

% --- Prepositional phrases

breach(unlike_prepositions, preference(Cost), Left, Right, Situation) :-
    Left has conn,
    Right has conn,
    Situation has \+ same_marker,
    (   Left has (waiting, \+ genitive)
    ->  Cost = 0.3
    ;   differ(Left, Right, genitive)
    ->  Cost = 3
    ;   Cost = 1.8
    ).
breach(phrase_with_clause, preference(2.5), Left, Right, _) :-
    Left has conn,
    Right has conn,
    clash(Left, Right, [over_ref, over_rel]).
breach(unlike_articles, preference(0.4), Left, Right, _) :-
    Left has conn,
    differ(Left, Right, articulated).

% --- Adjectives and adverbs

% "rossa e neri"
breach(conjunct_agreement, weak(4), Left, Right, Situation) :-
    Situation has it,
    Left has is_adjective,
    Right has is_adjective,
    (   clash(Left, Right, [masculine, feminine])
    ;   clash(Left, Right, [singular, plural])
    ).
breach(unlike_modifiers, preference(2), Left, Right, _) :-
    Left has adj,
    Right has adj,
    clash(Left, Right, [class_adj, class_num, class_propn]).

% --- Clauses

% Phrases are conjoined more often than clauses: the unit interpretation comes first.
breach(new_clause, preference(0.4), _, Right, _) :-
    Right has (rel, (filled ; has_auxiliary)).
% "wants to sing and dances" joins the tensed verbs.
breach(unlike_verb_forms, weak(5), Left, Right, _) :-
    Left has rel,
    Right has (rel, (filled ; has_auxiliary)),
    \+ like_forms(Left, Right).
% "He sings and dance"
breach(shared_subject_agreement, Strength, Left, Right, Situation) :-
    Right has (rel, filled, \+ has_subject, \+ has_expletive, \+ imperative),
    Left has (rel, \+ imperative),
    clash(Left, Right, [first_singular, second_singular, third_singular,
                        first_plural, second_plural, third_plural]),
    (   Situation has en
    ->  Strength = weak(4)
    ;   Strength = preference(1.5)
    ).
breach(unlike_tenses, preference(0.6), Left, Right, _) :-
    Left has rel,
    Right has rel,
    clash(Left, Right, [past, present, future, conditional]).
breach(unlike_aspects, preference(0.3), Left, Right, _) :-
    Left has rel,
    Right has (rel, filled, form_finite),
    differ(Left, Right, takes_participle).
breach(unlike_moods, preference(1), Left, Right, _) :-
    Left has rel,
    Right has (rel, filled),
    differ(Left, Right, subjunctive).
% "the man who left and Ann stayed": a relative clause needs a place for its noun.
breach(subject_in_subject_relative, preference(2.5), Left, Right, _) :-
    Left has is_relative,
    Right has (rel, has_subject, \+ shares_gap, \+ has_relative_pronoun).
breach(relative_with_other_clause, strong, Left, Right, _) :-
    Left has (rel, \+ is_relative),
    Right has has_relative_pronoun.
% Italian repeats "che" or "quando" before a whole clause more often than not.
breach(subordinator_not_repeated, preference(0.6), Left, Right, Situation) :-
    Situation has it,
    Left has (rel, form_finite, \+ is_main, \+ is_fragment),
    Right has (rel, has_subject, \+ has_relative_pronoun).
breach(subordinate_after_comma, preference(1), Left, Right, Situation) :-
    Left has (rel, form_finite, \+ is_main, \+ is_fragment, \+ listed),
    Right has (rel, \+ has_relative_pronoun),
    Situation has (after_comma ; adversative).
breach(clause_after_fragment, preference(2), Left, Right, _) :-
    Left has (rel, empty, \+ has_auxiliary),
    Right has (rel, filled).

% --- A REL with no verb

% While the verb may yet come, this keeps such a REL from crowding out the other trees.
breach(verb_left_out, preference(Cost), _, Right, Situation) :-
    Right has (rel, empty, \+ has_auxiliary),
    (   Situation has \+ complete
    ->  (   Situation has (no_remnant ; one_remnant)
        ->  Cost = 0.5
        ;   Situation has two_remnants
        ->  Cost = 1.3
        ;   Cost = 2.5
        )
    ;   Situation has two_remnants
    ->  Cost = 1.3
    ;   Situation has many_remnants
    ->  Cost = 3
    ;   Situation has no_remnant
    ->  Cost = 8
    ;   Situation has only_adverbs
    ->  Cost = 2.5
    ;   Cost = 5
    ).
breach(unmatched_remnant, preference(Cost), _, Right, Situation) :-
    Situation has unmatched_remnant,
    Right has \+ has_auxiliary,
    (   Situation has complete
    ->  Cost = 4
    ;   Cost = 0.7
    ).
% "count deer and repair fences" has no subject "repair".
breach(bare_remnant, preference(1.5), _, Right, Situation) :-
    Right has (rel, empty, \+ has_auxiliary),
    Situation has (complete, bare_remnant).
breach(other_preposition, preference(0.6), _, _, Situation) :-
    Situation has (complete, other_preposition).
breach(gap_in_subordinate, preference(0.8), Left, Right, Situation) :-
    Left has (rel, \+ is_main),
    Right has (rel, empty, \+ has_auxiliary),
    Situation has complete.

noun_phrases(Left, Right) :-
    Left has (ref ; over_ref),
    Right has (ref ; over_ref).

person(Noun) :-
    Noun has (human ; given_name ; personal).

thing(Noun) :-
    Noun has (class_noun ; place),
    Noun has (\+ human, \+ given_name, \+ group, \+ animal, \+ animate).

like_forms(Left, Right) :-
    member(Form, [form_finite, form_infinitive, form_gerund, form_participle]),
    Left has Form,
    Right has Form,
    !.
% The second verb shares an auxiliary: "ha comprato il pane e preparato la cena".
like_forms(Left, Right) :-
    Left has has_auxiliary,
    Right has \+ has_subject,
    member(Takes-Form, [takes_participle-form_participle,
                        takes_infinitive-form_infinitive,
                        takes_gerund-form_gerund]),
    (   Left has Takes
    ;   Form == form_infinitive,
        Left has with_modal
    ),
    Right has Form,
    !.
like_forms(Left, _) :-
    Left has (empty, \+ has_auxiliary).
% "Go home and I will call you"
like_forms(Left, Right) :-
    Left has (is_main, form_infinitive),
    Right has has_subject.
