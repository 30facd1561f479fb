:- use_module('../../prolog/fido/validate').

:- begin_tests(fido).

tell([en, complete, rel, filled, is_main, form_finite, third_singular, ditransitive]).

test(three_cases_fill_the_frame_of_tell, Result == [[], [subject, indirect, object]]) :-
    tell(Verb),
    frame(Verb, [[before], [after, human], [after]], Result).

test(a_fourth_case_is_rejected, Result == [[[case_frame, strong, 0]], []]) :-
    tell(Verb),
    frame(Verb, [[before], [after, human], [after], [after]], Result).

test(a_thing_is_no_recipient, Breaches == [[recipient_selection, strong, 0]]) :-
    tell(Verb),
    frame(Verb, [[before], [after, class_noun, communication], [after]], [Breaches, _]).

test(gender_agreement_is_weak, Breaches == [[modifier_agreement, weak, 4]]) :-
    check(dependency, [[ref, filled, feminine], [det, masculine], [it, before]], Breaches).

test(a_constraint_mentions_what_its_helpers_test, true) :-
    vocabulary(conjuncts, Mentions),
    memberchk([person_with_thing, Atoms], Mentions),
    memberchk(given_name, Atoms),
    \+ memberchk(form_finite, Atoms).

:- end_tests(fido).
