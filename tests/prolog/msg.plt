:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/msg/msg').
:- use_module('../../prolog/logic/reader', [shipped_grammar/2]).

:- begin_tests(msg).

forms(Words, Forms) :-
    shipped_grammar(example, File),
    msg_grammar(File, Grammar),
    findall(Form, msg_logical_form(Grammar, Words, Form), Forms).

test(shared_subject_has_wide_scope,
     Forms =@= [each(X, man(X), and(exists(Y, apple(Y), ate(X, Y)),
                                    exists(Z, pear(Z), ate(X, Z))))]) :-
    forms([each, man, ate, an, apple, and, a, pear], Forms).

test(merged_object_has_wide_scope,
     Forms =@= [the(X, train(X), and(saw(john, X), heard(mary, X)))]) :-
    forms([john, saw, and, mary, heard, the, train], Forms).

test(conjoined_subject_is_plural, Forms == [and(laugh(john), laugh(mary))]) :-
    forms([john, and, mary, laugh], Forms).

test(each_conjunct_agrees, Forms == []) :-
    forms([john, laughs, and, see, mary], Forms).

test(no_gapping, Forms == []) :-
    forms([john, saw, a, train, and, mary, a, pear], Forms).

test(english_with_tags, Form =@= the(X, and(man(X), and(saw(mary, X), heard(mary, X))), left(X))) :-
    msg_grammar(english, Grammar),
    once(msg_logical_form(Grammar,
                          [the/dt, man/nn, who/wp, mary/nnp, saw/vbd, and, heard/vbd, left/vbd],
                          Form)).

test(english_is_not_left_recursive, Forms == [laughed(john)]) :-
    shipped_grammar(english, File),
    msg_grammar(File, Grammar),
    findall(Form, msg_logical_form(Grammar, [john/nnp, laughed/vbd], Form), Forms).

test(left_recursion, throws(mistake(loop, 2, _))) :-
    msg_grammar(text(loop, "s --> [a].\ns --> s, [a]."), _).

test(limit, error(resource_error(search))) :-
    msg_grammar(text(loop, "s --> [a], { repeat, fail }."), Grammar),
    msg_logical_form(Grammar, [a], _).

:- end_tests(msg).
