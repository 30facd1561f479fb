:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/rpm/rpm').
:- use_module('../../prolog/rpm/markers', [phrase_marker/2]).
:- use_module('../../prolog/logic/input', [use_input/1]).
:- use_module('../../prolog/logic/reader', [shipped_grammar/2]).

:- begin_tests(rpm).

example(Grammar) :-
    shipped_grammar(example, File),
    rpm_grammar(File, Grammar).

expansions(Words, All) :-
    example(Grammar),
    findall(Sentences, rpm_expand(Grammar, Words, Sentences), All).

test(phrase_marker,
     Marker == ['Alice saw Bill', 'S', 'NP saw Bill', 'Alice VP', 'Alice V Bill',
                'Alice saw NP']) :-
    use_input(['Alice', saw, 'Bill']),
    Subject = phrase(np, [none-word(0, nnp, propn, none, none)]),
    Verb = phrase(v, [none-word(1, vbd, verb, none, none)]),
    Object = phrase(np, [none-word(2, nnp, propn, none, none)]),
    phrase_marker(phrase(s, [none-Subject, none-phrase(vp, [none-Verb, none-Object])]), Marker).

test(right_node_raising, All == [['john saw the train', 'mary heard the train']]) :-
    expansions([john, saw, and, mary, heard, the, train], All).

test(gapping, All == [['john saw a train', 'mary saw a pear']]) :-
    expansions([john, saw, a, train, and, mary, a, pear], All).

test(respectively, All == [['john saw a train', 'mary saw a pear']]) :-
    expansions([john, and, mary, saw, a, train, and, a, pear, respectively], All).

test(conjuncts_must_be_equivalent, All == []) :-
    expansions([john, saw, the, and, mary, heard, a, train, laughed], All).

test(generation,
     Texts == ['john saw mary and bill john', 'john saw mary and bill saw john',
               'john and bill saw mary and john respectively']) :-
    example(Grammar),
    findall(Text, rpm_conjoin(Grammar, [[john, saw, mary], [bill, saw, john]], and, Text), Texts).

test(left_recursion, All == [['a a b', 'a a c']]) :-
    rpm_grammar(text(left, "s --> as, end. as --> as, [a]. as --> [a]. end --> [b] ; [c]."),
                Grammar),
    findall(Sentences, rpm_expand(Grammar, [a, a, b, and, c], Sentences), All).

:- end_tests(rpm).
