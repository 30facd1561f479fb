:- encoding(utf8).
:- module(fido_sharing,
          [ shares/5                    % -Certainty, +First, +Last, +Dependent, +Situation
          ]).
:- use_module(features).

/** <module> Which dependents belong to all conjuncts

FIDO hangs each word on one node, and leaves the rest to its semantic routines.
These rules do that part. A dependent stands `before` the first conjunct's head
or `after` the last one's; what lies further out is shared along with it.
*/

%!  shares(-Certainty, +First, +Last, +Dependent, +Situation) is nondet.
%   The first answer counts. Certainty is `sure`; `likely`, for the first
%   reading; or `possible`, for a further one.

shares(Certainty, First, Last, Dependent, Situation) :-
    (   Situation has before
    ->  shares_left(Certainty, First, Last, Dependent, Situation)
    ;   Situation has (\+ after_comma ; en),
        Dependent has \+ is_aside,
        shares_right(Certainty, First, Last, Dependent, Situation)
    ).

% "The man kicked the child and threw the ball", but not "Luca è arrivato e siamo partiti".
shares_left(sure, First, Last, _, Situation) :-
    Situation has (as_subject ; as_expletive),
    Last has (rel, (filled ; has_auxiliary), \+ has_subject, \+ has_expletive, \+ impersonal),
    \+ ( Situation has it,
         clash(First, Last, [first_singular, second_singular, third_singular,
                             first_plural, second_plural, third_plural])
       ).
% "the story that John told Mary and Bob told Ann"
shares_left(sure, _, Last, Dependent, _) :-
    Dependent has (conn, (relative ; interrogative)),
    Last has (rel, \+ has_relative_pronoun, \+ has_interrogative).
% "ha comprato il pane e preparato la cena", "does not smoke or drink"
shares_left(sure, First, Last, Dependent, _) :-
    Last has (rel, filled, \+ form_finite, \+ has_auxiliary),
    (   Dependent has is_auxiliary,
        (   Dependent has takes_participle, Last has form_participle
        ;   Dependent has takes_infinitive, Last has form_infinitive
        ;   Dependent has takes_gerund,     Last has form_gerund
        )
    ;   Dependent has negation,
        First has has_auxiliary,
        Last has \+ with_negation
    ).
% "può essere letto ed essere copiato"
shares_left(sure, _, Last, Dependent, _) :-
    Dependent has (is_auxiliary, gives_modal),
    Last has (rel, form_infinitive).
% "non fuma o beve", "never smokes or drinks"
shares_left(sure, _, Last, Dependent, Situation) :-
    Dependent has negation,
    Situation has (disjunctive, \+ negative),
    Last has (rel, filled, \+ with_negation, \+ has_subject).
% "In March he sowed and she reaped"
shares_left(likely, _, Last, Dependent, Situation) :-
    Dependent has (conn, (marked ; time) ; mod, time),
    Last has (rel, filled, \+ with_time),
    Situation has (\+ last_has_opening, \+ adversative, \+ after_comma).
% "the cats and dogs", "i suoi libri e quaderni"
shares_left(Certainty, First, Last, Dependent, _) :-
    Dependent has (det ; is_number),
    Last has (ref, (class_noun ; class_adj), \+ has_determiner, \+ has_possessor, \+ has_number),
    (   Dependent has (\+ is_number, (\+ singular ; plural ; definite ; possessive))
    ->  Certainty = likely
    ;   Last has (singular, \+ mass),
        First has singular
    ->  Certainty = likely
    ;   Last has plural,
        First has plural
    ->  Certainty = possible
    ).
% "steel production and consumption", "smoked trout and eel"
shares_left(Certainty, First, Last, Dependent, Situation) :-
    Dependent has (is_adjective ; is_compound),
    Last has (ref, class_noun, \+ has_determiner, \+ has_adjective, \+ has_compound, \+ has_number),
    (   (   Situation has same_ending
        ;   First has act,
            Last has act
        ;   Situation has it,
            First has has_determiner
        )
    ->  Certainty = likely
    ;   Certainty = possible
    ).

% "at 20 and at 30 degrees": the noun itself.
shares_right(likely, First, Last, _, Situation) :-
    Situation has as_head,
    First has (class_num, \+ has_marked),
    Last has (has_number, (unit ; time)).
% "The man kicked and threw the ball", but not "She smiled and opened the door".
shares_right(Certainty, First, Last, _, Situation) :-
    Situation has (as_object, first_ends_bare),
    First has (rel, filled, \+ no_object, \+ copula, \+ with_object, \+ with_reflexive, \+ has_object),
    First has (\+ tag_vbn ; with_have ; shares_with_have),
    (   First has (\+ prefers_no_object, \+ optional_object, (transitive ; \+ intransitive)),
        \+ ( Last has has_subject, First has \+ needs_object, Situation has \+ after_comma )
    ->  Certainty = likely
    ;   Certainty = possible
    ).
% "Cantano e ballano i bambini"
shares_right(likely, First, _, _, Situation) :-
    Situation has (as_subject, first_ends_bare),
    First has (rel, \+ has_subject, (third_singular ; third_plural)).
% "vive e lavora a Roma", "is designed and built in Ohio"
shares_right(Certainty, First, Last, Dependent, Situation) :-
    Situation has (first_ends_bare, next_to_head, \+ adversative),
    First has (rel, filled),
    Last has (rel, \+ has_subject, \+ copula, \+ has_object),
    Dependent has (conn, marked, \+ after_comma),
    (   Last has (tag_vbn, \+ has_auxiliary)
    ->  Certainty = likely
    ;   First has needs_place,
        Dependent has over_ref
    ->  Certainty = likely
    ;   Certainty = possible
    ).
% "il libro e la rivista nuovi", "il padre e la madre italiani"
shares_right(sure, First, Last, Dependent, Situation) :-
    Situation has it,
    First has ref,
    Dependent has ((is_adjective ; is_reduced), plural),
    (   Last has (singular, \+ plural)
    ;   clash(Last, Dependent, [masculine, feminine])
    ).
shares_right(possible, First, _, Dependent, Situation) :-
    Situation has (it, first_ends_bare),
    First has (ref, class_noun),
    Dependent has (is_adjective ; is_reduced),
    \+ clash(First, Dependent, [singular, plural]).
% "il padre e la madre di Luca", but not "il pane e una bottiglia di vino".
shares_right(Certainty, First, Last, Dependent, Situation) :-
    Situation has (first_ends_bare, next_to_head),
    First has (ref, class_noun),
    Last has (ref, class_noun),
    Dependent has (conn, marked ; is_relative ; is_reduced),
    (   Dependent has (genitive, (articulated ; has_determiner ; class_propn ; class_pron)),
        Last has (\+ with_indefinite, \+ has_number, \+ partitive),
        First has (\+ with_possessive, \+ with_indefinite),
        \+ differ(First, Last, human),
        First has (act ; abstract ; has_determiner)
    ->  Certainty = likely
    ;   Dependent has genitive,
        First has act,
        Last has act
    ->  Certainty = likely
    ;   Dependent has (is_relative, third_plural, \+ third_singular),
        Last has singular
    ->  Certainty = likely
    ;   Certainty = possible
    ).
