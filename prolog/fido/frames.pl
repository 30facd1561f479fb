:- encoding(utf8).
:- module(fido_frames,
          [ assignment/3,               % +Verb, +Cases, -Pairs
            breach/4                    % -Name, -Strength, +Verb, +Pairs
          ]).
:- use_module(features).

/** <module> Case frames: the roles that a verb can give to its unmarked cases

Verb is the features of a REL and of the situation. A case is `before` or
`after` the verb.
*/

%!  assignment(+Verb, +Cases:list, -Pairs:list) is nondet.
%   Pairs is `Role-Case` for each case. Having none is the strong constraint
%   `case_frame`: "Bob told Ann his opinion the story".

assignment(Verb, Cases, Pairs) :-
    length(Cases, Count),
    Count =< 5,
    (   Verb has (empty, \+ has_auxiliary)
    ->  Count =< 3,
        findall(remnant-Case, member(Case, Cases), Pairs)
    ;   foldl(assign(Verb), Cases, Pairs, [], _)
    ).

assign(Verb, Case, Role-Case, Taken, [Role|Taken]) :-
    role(Role, Verb, Case),
    (   Role == adverbial
    ->  true
    ;   \+ memberchk(Role, Taken)
    ),
    \+ ( Role == indirect, memberchk(object, Taken), Case has after, Verb has \+ has_relative_pronoun ),
    \+ ( Role == object, memberchk(predicate, Taken) ).

role(expletive, _, Case) :-
    Case has (expletive, before).
role(subject, Verb, Case) :-
    Case has \+ expletive,
    (   Case has before
    ->  true
    ;   Verb has (it ; copula ; has_expletive ; reporting)
    ).
role(object, Verb, Case) :-
    Verb has (\+ copula, \+ no_object),
    Case has \+ expletive,
    (   Case has after
    ->  true
    ;   Case has (relative ; interrogative)
    ->  true
    ;   Verb has it
    ).
role(indirect, Verb, Case) :-
    Verb has (en, ditransitive),
    Case has (after, \+ after_phrase, \+ after_clause).
role(predicate, Verb, Case) :-
    Verb has (copula ; linking ; object_complement),
    Case has (after ; relative ; interrogative).
role(stranded, Verb, Case) :-
    Verb has (en, (has_stranded ; has_clause ; has_complement ; \+ complete)),
    Case has (before, (relative ; interrogative)).
role(adverbial, _, Case) :-
    Case has (time ; unit ; adverbial ; class_num).

%!  breach(-Name, -Strength, +Verb, +Pairs) is nondet.
%   The frame breaches the constraint Name.

% --- Strong: the frame, and selection

% "The horse raced past the barn fell": "fell" cannot start a clause of its own.
breach(subject_required, strong, Verb, Pairs) :-
    Verb has (en, form_finite, filled, \+ shares_subject, \+ is_main, \+ is_fragment),
    \+ filled(subject, Pairs),
    \+ filled(expletive, Pairs).
% "the story John told Ann his opinion": the missing relative pronoun is one more case.
breach(case_frame, strong, Verb, Pairs) :-
    has_gap(Verb),
    filled(object, Pairs),
    (   filled(indirect, Pairs)
    ;   Verb has (\+ ditransitive, \+ object_complement, complete)
    ),
    Verb has (\+ has_stranded, \+ has_complement, \+ has_clause).
breach(case_frame, strong, _, Pairs) :-
    memberchk(indirect-_, Pairs),
    \+ filled(object, Pairs).
% "you told the story the girl": only a person can be told a story.
breach(recipient_selection, strong, _, Pairs) :-
    memberchk(indirect-Case, Pairs),
    Case has (class_noun, \+ human, \+ animate, \+ group, \+ animal, \+ place, \+ artifact).
breach(relative_outside_relative_clause, strong, Verb, Pairs) :-
    Verb has \+ is_relative,
    member(_-Case, Pairs),
    Case has (relative, \+ interrogative).

breach(clitic_without_verb, strong, Verb, _) :-
    Verb has (complete, empty, has_clitic, \+ has_auxiliary).

% --- Weak: agreement and order

% "Luca abitano", "the dogs barks"
breach(subject_agreement, weak(3.5), Verb, Pairs) :-
    Verb has (form_finite, filled),
    memberchk(subject-Subject, Pairs),
    \+ ( Subject has after, Verb has \+ complete ),
    \+ ( Verb has copula, memberchk(predicate-Predicate, Pairs), agrees(Predicate, Verb), Verb has it ),
    \+ agrees(Subject, Verb).
% "Maria è partito"
breach(participle_agreement, weak(3), Verb, Pairs) :-
    Verb has (it, with_be, tag_vbn),
    memberchk(subject-Subject, Pairs),
    Subject has (\+ conjoined, \+ class_propn),
    clash(Subject, Verb, [masculine, feminine]).
% "Him left", "Ho visto io"
breach(pronoun_case, weak(4), _, Pairs) :-
    (   memberchk(subject-Case, Pairs),
        Case has (accusative, \+ nominative)
    ;   member(Role-Case, Pairs),
        memberchk(Role, [object, indirect]),
        Case has (nominative, \+ accusative)
    ).
% "Went home."
breach(missing_subject, weak(4), Verb, Pairs) :-
    Verb has (en, form_finite, filled, \+ shares_subject, (is_main ; is_fragment)),
    \+ filled(subject, Pairs),
    \+ filled(expletive, Pairs).
% "Luca partire", "the dog eaten the bone"
breach(tense_required, weak(5), Verb, Pairs) :-
    Verb has (filled, \+ form_finite, \+ shares_with_be, \+ shares_with_have),
    memberchk(subject-Subject, Pairs),
    Subject has before.
breach(verb_after_auxiliary, weak(5), Verb, _) :-
    Verb has (complete, empty, has_auxiliary, (it ; \+ joined)).

% --- Preferences

breach(verb_missing, preference(4), Verb, _) :-
    Verb has (complete, empty, \+ joined, (is_main ; is_fragment)).
breach(verb_missing, preference(8), Verb, _) :-
    Verb has (complete, empty, \+ has_auxiliary, \+ is_main, \+ is_fragment, \+ is_aside, \+ joined).
breach(cases_before_verb, preference(3), Verb, Pairs) :-
    Verb has \+ joined,
    include(is_argument, Pairs, [_, _|_]).
breach(gap_unfilled, preference(3), Verb, _) :-
    has_gap(Verb),
    Verb has (complete, filled, (no_object ; tag_vbn, with_be), \+ has_stranded, \+ has_complement).
% "Arriva Luca" is usual, "Mangia Luca" less so.
breach(subject_after_verb, preference(Cost), Verb, Pairs) :-
    memberchk(subject-Subject, Pairs),
    Subject has after,
    \+ filled(expletive, Pairs),
    (   Verb has en
    ->  Cost = 2.5
    ;   Verb has (\+ form_finite, \+ shares_subject, \+ shares_with_be)
    ->  Cost = 2.5
    ;   Verb has (no_object ; with_be ; with_reflexive ; with_existential ; with_object)
    ->  Cost = 0.3
    ;   Cost = 1.2
    ).
breach(object_before_verb, preference(Cost), Verb, Pairs) :-
    memberchk(object-Object, Pairs),
    Object has before,
    (   Object has (relative ; interrogative)
    ->  Cost = 0.5
    ;   Verb has with_object
    ->  Cost = 2.5
    ;   Cost = 6
    ).
% "L'ha salutato Maria": the clitic is the object already.
breach(object_twice, preference(4), Verb, Pairs) :-
    Verb has with_object,
    memberchk(object-Object, Pairs),
    Object has after.
% "è stato scritto il libro", "the horse raced [by someone] the car"
breach(passive_object, preference(4), Verb, Pairs) :-
    Verb has (tag_vbn, \+ with_have, \+ shares_with_have, \+ with_reflexive ; tag_vbn, en, with_be),
    Verb has (\+ ditransitive ; it),
    filled(object, Pairs).
breach(object_missing, preference(1), Verb, Pairs) :-
    Verb has (complete, needs_object, \+ has_clause, \+ has_complement, \+ has_reported),
    Verb has (\+ tag_vbn ; with_have),
    \+ has_gap(Verb),
    \+ filled(object, Pairs).
breach(object_unexpected, preference(2), Verb, Pairs) :-
    Verb has (intransitive, \+ transitive),
    filled(object, Pairs).
breach(predicate_missing, preference(2), Verb, Pairs) :-
    Verb has (complete, copula, \+ has_adjective, \+ has_marked, \+ has_clause, \+ has_adverb),
    Verb has (\+ with_existential, \+ has_complement),
    \+ filled(predicate, Pairs),
    \+ filled(expletive, Pairs).
% "sono rimasti fermi": an adjective, where the word can be one.
breach(bare_predicate, preference(0.8), Verb, Pairs) :-
    Verb has it,
    memberchk(predicate-Case, Pairs),
    Case has (class_noun, \+ has_determiner, \+ human).
% "si sono sposati": after a reflexive, "essere" is an auxiliary.
breach(reflexive_copula, preference(2), Verb, _) :-
    Verb has (copula, with_reflexive, \+ with_existential).
breach(two_predicates, preference(3), Verb, Pairs) :-
    Verb has has_adjective,
    filled(predicate, Pairs).
breach(object_complement, preference(1.5), Verb, Pairs) :-
    Verb has (\+ copula, \+ linking),
    filled(predicate, Pairs).
breach(argument_set_apart, preference(Cost), Verb, Pairs) :-
    member(Role-Case, Pairs),
    Role \== adverbial,
    Case has after,
    (   Case has (after_comma ; after_clause)
    ->  Cost = 3
    ;   Case has after_phrase,
        (   Verb has en
        ->  Cost = 3
        ;   Case has (class_noun, \+ has_determiner, \+ has_number)
        ->  Cost = 1.8
        ;   Cost = 0.7
        )
    ).
% "Ieri sera", "next week"
breach(bare_adverbial, preference(Cost), _, Pairs) :-
    member(adverbial-Case, Pairs),
    (   Case has adverbial
    ->  fail
    ;   Case has time
    ->  Cost = 0.4
    ;   Cost = 2.5
    ).
breach(time_as_argument, preference(0.8), _, Pairs) :-
    member(Role-Case, Pairs),
    memberchk(Role, [subject, object, indirect]),
    Case has time.
breach(stranding, preference(1), _, Pairs) :-
    filled(stranded, Pairs).
breach(bare_subject, preference(2.5), Verb, Pairs) :-
    Verb has it,
    memberchk(subject-Subject, Pairs),
    Subject has (class_noun, singular, \+ has_determiner, \+ conjoined, \+ has_number).
% Of "Luca canta" and "[lui] canta", a third person more often has its subject.
breach(subject_dropped, preference(0.4), Verb, Pairs) :-
    Verb has (it, complete, filled, (third_singular ; third_plural), \+ joined),
    \+ filled(subject, Pairs).

filled(Role, Pairs) :-
    memberchk(Role-_, Pairs).

is_argument(remnant-Case) :-
    Case has (\+ time, \+ relative, \+ interrogative, \+ adverbial).

has_gap(Verb) :-
    Verb has (en, (is_contact ; shares_gap), \+ has_relative_pronoun).

%   A coordinated subject may agree as a whole, or as its first conjunct does.
agrees(Subject, _) :-
    Subject has (relative ; interrogative ; class_num ; partitive),
    !.
agrees(Subject, Verb) :-
    Subject has conjoined,
    (   Subject has includes_first
    ->  Verb has first_plural
    ;   Subject has includes_second
    ->  Verb has (second_plural ; third_plural)
    ;   Verb has third_plural
    ),
    !.
agrees(Subject, Verb) :-
    person_number(Agreement, Pattern),
    Subject has Pattern,
    Verb has Agreement,
    !.

person_number(first_singular,  (first, \+ plural)).
person_number(second_singular, (second, \+ plural)).
person_number(third_singular,  (\+ first, \+ second, (singular ; \+ plural), \+ with_plural)).
person_number(first_plural,    (first, plural)).
person_number(second_plural,   (second, (plural ; \+ singular))).
person_number(third_plural,    (\+ first, \+ second, (plural ; \+ singular), \+ with_singular)).
