:- encoding(utf8).
:- use_module('../../prolog/routines').

%   sentence(+Rows, +Coordinations, +Links): each row is Form/Class/Head/Relation.
sentence(Rows, Coordinations, Links) :-
    findall(w(Form, Form, '', Class, lower, []), member(Form/Class/_/_, Rows), WordList),
    findall(Head, member(_/_/Head/_, Rows), HeadList),
    findall(Relation, member(_/_/_/Relation, Rows), RelationList),
    Words =.. [words|WordList],
    Heads =.. [heads|HeadList],
    Relations =.. [relations|RelationList],
    use_tree(tree(Words, Heads, Relations, Coordinations, Links)).

selection_pairs(Clause, Pairs) :-
    findall(V-N,
            ( core(Clause, object, Noun),
              coelement(Noun, verb, Verb),
              form(Verb, V),
              form(Noun, N)
            ),
            Pairs).

% Raze's Figure 6.
heard_and_printed :-
    sentence([they/'PRON'/2/nsubj, heard/'VERB'/0/root, and/'CCONJ'/4/cc, printed/'VERB'/2/conj,
              facts/'NOUN'/2/obj, and/'CCONJ'/7/cc, rumors/'NOUN'/5/conj],
             [ coordination([conjunct(2, 2, 2), conjunct(4, 4, 4)], [3-3], none),
               coordination([conjunct(5, 5, 5), conjunct(7, 7, 7)], [6-6], none)
             ], []).

% "old" and "here" are shared; "big" is not.
old_men_and_big_dogs :-
    sentence([old/'ADJ'/2/amod, men/'NOUN'/0/root, and/'CCONJ'/5/cc, big/'ADJ'/5/amod,
              dogs/'NOUN'/2/conj, here/'ADV'/2/advmod],
             [coordination([conjunct(2, 2, 2), conjunct(5, 4, 5)], [3-3], none)], []).

:- begin_tests(routines).

test(shared_objects_stack, Pairs == [heard-facts, printed-facts, heard-rumors, printed-rumors]) :-
    heard_and_printed,
    selection_pairs(2, Pairs).

test(own_objects_do_not_stack, Pairs == [spread-rumors, print-hearsay]) :-
    sentence([they/'PRON'/2/nsubj, spread/'VERB'/0/root, rumors/'NOUN'/2/obj, and/'CCONJ'/6/cc,
              they/'PRON'/6/nsubj, print/'VERB'/2/conj, hearsay/'NOUN'/6/obj],
             [coordination([conjunct(2, 1, 3), conjunct(6, 5, 7)], [4-4], none)], []),
    selection_pairs(2, Pairs).

test(routines_see_through_a_gap, Pairs == [played-piano, played-drums]) :-
    sentence([he/'PRON'/2/nsubj, played/'VERB'/0/root, piano/'NOUN'/2/obj, and/'CCONJ'/5/cc,
              she/'PRON'/2/conj, drums/'NOUN'/5/orphan],
             [coordination([conjunct(2, 1, 3), conjunct(5, 5, 6)], [4-4], none)],
             [gap(gapping, 5, 6, [2-2]), parallel(5, 1), parallel(6, 3)]),
    selection_pairs(2, Pairs).

test(first_core_does_not_stack, all(Noun == [5])) :-
    heard_and_printed,
    first_core(2, object, Noun).

test(first_coelement_does_not_stack, all(Verb == [2])) :-
    heard_and_printed,
    first_coelement(7, verb, Verb).

test(a_later_conjunct_finds_what_it_shares, all(Subject == [1])) :-
    heard_and_printed,
    element(4, subject, Subject).

test(left_adjuncts, all(Adjunct == [4, 1])) :-
    old_men_and_big_dogs,
    left_adjunct(5, Adjunct).

test(right_adjuncts, all(Adjunct == [6])) :-
    old_men_and_big_dogs,
    right_adjunct(5, Adjunct).

test(a_shared_adjunct_has_each_host, all(Host == [2, 5])) :-
    old_men_and_big_dogs,
    host(1, Host).

test(first_host_does_not_stack, all(Host == [2])) :-
    old_men_and_big_dogs,
    first_host(1, Host).

test(for_each_fails_on_any_conjunct, fail) :-
    heard_and_printed,
    for_each(core(2, object, Noun), form(Noun, facts)).

:- end_tests(routines).
