:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/lsp/string_routines').
:- use_module('../../prolog/lsp/string_zeroing').
:- use_module('../../prolog/lsp/string_restrictions').
:- use_module('../../prolog/lsp/string_judge').

% The trees are those of Raze (1976), without most of their empty positions.

types(['STRING'-['ASSERTION', 'VENPASS', 'VINGO', 'NSVINGO', 'NTHATS', 'WHS-N', 'TOVO'],
       'LXR'-['LNR', 'VERB'], 'STGSEG'-['VINGO'], 'VERBAL'-['VERB'], 'ADJSET'-['SA'],
       'LADJSET'-['LN', 'LV'], 'RADJSET'-['RN', 'RV'], 'C-NODE'-['ANDSTG', 'BUTSTG']]).

%   A tree is written with n(Noun), v(Verb), w(Word) and and(Elements) for short.
expand(n(Form), 'NVAR'-[word('*N', Form, Form, ['NOUN'|Features])]) :-
    !,
    findall(human, memberchk(Form, [friend, critics]), Features).
expand(v(Form), 'VVAR'-[word('*V', Form, Form, ['VERB'|Features])]) :-
    !,
    findall(thing_object, memberchk(Form, [print, printed]), Features).
expand(w(Form), word('*X', Form, Lemma, [])) :-
    !,
    (   Form == did
    ->  Lemma = do
    ;   Lemma = Form
    ).
expand(and(Elements), Tree) :-
    !,
    expand('ANDSTG'-[w(and), 'Q-CONJ'-Elements], Tree).
expand(subject(Form), Tree) :-
    !,
    expand('SUBJECT'-['LNR'-['LN', n(Form), 'RN']], Tree).
expand(object(Form), Tree) :-
    !,
    expand('OBJECT'-['LNR'-['LN', n(Form), 'RN']], Tree).
expand(verb(Form), Tree) :-
    !,
    expand('VERB'-['LV', v(Form), 'RV'], Tree).
expand(Label-Short, Label-Children) :-
    !,
    maplist(expand, Short, Children).
expand(Null, Null).

figure(1, 'LNR'-['LN', n(hearsay), and([n(rumors)]), 'RN'-['VENPASS'-[verb(printed)]]]).
figure(2, 'LNR'-['LN', n(hearsay), 'RN', and([n(rumors), 'RN'-['VENPASS'-[verb(printed)]]])]).
figure(4, 'ASSERTION'-[subject(they), verb(spread), object(rumors),
                       and([subject(we), verb(print), object(hearsay)])]).
figure(5, 'ASSERTION'-[subject(they), verb(spread), and([verb(print)]), object(rumors)]).
figure(6, 'ASSERTION'-[subject(they), 'VERB'-['LV', v(heard), and([v(printed)]), 'RV'],
                       'OBJECT'-['LNR'-['LN', n(facts), and([n(rumors)]), 'RN']]]).
figure(7, 'ASSERTION'-[subject(he), 'TENSE', verb(printed), object(facts),
                       and([subject(friend), 'TENSE'-[w(did)], 'VERB'-['NULLC'],
                            'OBJECT'-['NULLC']])]).
figure(8, 'ASSERTION'-[subject(they), 'TENSE', verb(heard), and(['TENSE'-[w(did)], verb(print)]),
                       object(rumors), and([subject(we), 'TENSE', verb(ignored), object(them)])]).
figure(9, 'LNR'-['LN'-[w(all)], n(men), and([n(women), and(['LN'-[w(few)], n(children)])]), 'RN']).
figure(a4, 'ASSERTION'-['SUBJECT'-['NSVINGO'-['TPOS'-[w(his)],
                                              'VINGO'-[verb(printing), object(rumors)]]],
                        verb(ruined), object(careers)]).
figure(a5, 'ASSERTION'-[subject(he), 'VERB'-['LV', v(ran), 'RV'-[w(quickly)]]]).
figure(a6, 'ASSERTION'-[subject(he), verb(ran), object(school), 'RV'-[w(quickly)]]).
figure(a7, 'ASSERTION'-[subject(she), verb(told),
                        'OBJECT'-['NTHATS'-[n(him), 'RV'-[w(quickly)], w(that)]]]).
figure(a8, 'ASSERTION'-[subject(guests), verb(came), 'SA'-['RNSUBJ'-['WHS-N'-[w(who)]]]]).

use(Figure) :-
    (   figure(Figure, Short)
    ->  true
    ;   Short = Figure
    ),
    expand(Short, Tree),
    types(Types),
    use_string_tree(Types, Tree),
    pre_post_conjelem.

%   at(+Form, +Label, -Node): the node called Label above the word Form.
at(Form, Label, Node) :-
    once(( word_form(Word, Form), ascend_to(Word, Label, Node) )).

%   name_of(+Node, -Name): the first word at or below Node.
name_of(Node, Name) :-
    once(( below(Node, Word), word_form(Word, Name) )).

wsel1(Figure, Verb-Noun-Verdict) :-
    use(Figure),
    execution('WSEL1', 1, Words, Verdict),
    maplist(word_form, Words, [Verb, Noun]).

gaps(Short, Off, Gaps) :-
    expand(Short, Tree),
    types(Types),
    judge_string_trees(Types, Off, [Tree], [[_, Ways]]),
    use_string_tree(Types, Tree),
    findall(Pattern-Names,
            ( member([_, [[Pattern, _, Links, _]], _], Ways),
              findall(Name, ( member([_, Node], Links), name_of(Node, Name) ), Names)
            ),
            Gaps).

:- begin_tests(lsp_routines).

test(figure_4, all(Run == [spread-rumors-holds, print-hearsay-holds])) :-
    wsel1(4, Run).
test(figure_5, all(Run == [spread-rumors-holds, print-rumors-holds])) :-
    wsel1(5, Run).
test(figure_6, all(Run == [heard-facts-holds, printed-facts-holds,
                           heard-rumors-holds, printed-rumors-holds])) :-
    wsel1(6, Run).
test(figure_8, all(Run == [heard-rumors-holds, print-rumors-holds, ignored-them-holds])) :-
    wsel1(8, Run).
test(a_stacked_noun_can_fail, all(Run == [printed-rumors-holds, printed-friend-fails])) :-
    wsel1('ASSERTION'-[verb(printed), object(rumors), and([object(friend)])], Run).

test(postconjelem_is_chained, Names == [print, ignored]) :-
    use(8),
    at(heard, 'VERB', First),
    node_attribute(First, postconjelem, Second),
    node_attribute(Second, postconjelem, Third),
    node_attribute(Third, preconjelem, Second),
    maplist(name_of, [Second, Third], Names).
test(preconjelem_is_found_two_levels_up, Name == all) :-
    use(9),
    at(few, 'LN', Second),
    node_attribute(Second, preconjelem, First),
    name_of(First, Name).

test(core_stacks, all(Name == [facts, rumors])) :-
    use(6),
    first_element(1, 'OBJECT', Object),
    core(Object, Core),
    name_of(Core, Name).
test(first_core_does_not, all(Name == [facts])) :-
    use(6),
    first_element(1, 'OBJECT', Object),
    first_core(Object, Core),
    name_of(Core, Name).
test(core_can_be_a_string, all(Label == ['NSVINGO'])) :-
    use(a4),
    startat(1, 'SUBJECT', Subject),
    core(Subject, Core),
    label(Core, Label).

test(element_stacks, all(Name == [heard, print, ignored])) :-
    use(8),
    element(1, 'VERB', Verb),
    name_of(Verb, Name).
test(element_looks_into_a_segment, all(Name == [rumors])) :-
    use(a4),
    at(his, 'NSVINGO', String),
    element(String, 'OBJECT', Object),
    name_of(Object, Name).

test(coelement_leaves_a_truncated_string, all(Name == [rumors])) :-
    use(5),
    at(print, 'VERB', Verb),
    coelement(Verb, 'OBJECT', Object),
    name_of(Object, Name).
test(first_coelement_does_not_stack, all(Name == [spread])) :-
    use(5),
    at(rumors, 'OBJECT', Object),
    first_coelement(Object, 'VERB', Verb),
    name_of(Verb, Name).
test(coelement_enters_and_leaves_a_segment, Back == Possessive) :-
    use(a4),
    at(his, 'TPOS', Possessive),
    first_coelement(Possessive, 'OBJECT', Object),
    first_coelement(Object, 'TPOS', Back).

test(right_adjunct, all(Figure-Noun == [1-hearsay, 1-rumors, 2-rumors])) :-
    member(Figure, [1, 2]),
    use(Figure),
    member(Noun, [hearsay, rumors]),
    word_form(Word, Noun),
    right_adjunct(Word, Adjunct),
    label(Adjunct, 'VENPASS').
test(left_adjunct, all(Noun-Name == [men-all, women-all, children-few])) :-
    use(9),
    member(Noun, [men, women, children]),
    word_form(Word, Noun),
    left_adjunct(Word, Adjunct),
    name_of(Adjunct, Name).

test(host_stacks, all(Figure-Name == [1-hearsay, 1-rumors, 2-rumors])) :-
    member(Figure, [1, 2]),
    use(Figure),
    at(printed, 'VENPASS', Passive),
    host(Passive, Host),
    name_of(Host, Name).
test(host_of_an_adverb, all(Name == [ran, ran, told])) :-
    member(Figure, [a5, a6, a7]),
    use(Figure),
    word_form(Adverb, quickly),
    first_host(Adverb, Host),
    name_of(Host, Name).
test(host_of_a_relative_after_the_verb, all(Name == [guests])) :-
    use(a8),
    word_form(Who, who),
    host(Who, Host),
    name_of(Host, Name).

test(immediate_node_goes_up_through_q, Label == 'LNR') :-
    use(9),
    at(children, 'NVAR', Noun),
    immediate_node(Noun, Node),
    label(Node, Label).

:- end_tests(lsp_routines).

:- begin_tests(lsp_zeroing).

test(figure_7, Gaps == [verb_phrase_ellipsis-[printed, facts]]) :-
    figure(7, Tree),
    gaps(Tree, [], Gaps).
test(switched_off, Gaps == []) :-
    figure(7, Tree),
    gaps(Tree, [verb_phrase_ellipsis], Gaps).
test(gapping, Gaps == [gapping-[played]]) :-
    gaps('ASSERTION'-[subject(he), verb(played), object(piano),
                      and([subject(she), 'VERB'-['NULLC'], object(drums)])], [], Gaps).
test(stripping_needs_its_particle, all(Gaps == [[stripping-[ate, supper]], []])) :-
    member(Adjunct, ['SA'-[w(too)], 'SA']),
    gaps('ASSERTION'-[subject(he), verb(ate), object(supper), 'SA',
                      and([subject(she), 'VERB'-['NULLC'], 'OBJECT'-['NULLC'], Adjunct])],
         [], Gaps).
test(nullc_needs_a_conjunction, Gaps == []) :-
    gaps('ASSERTION'-[subject(she), verb(wanted), 'OBJECT'-['TOVO'-[w(to), 'NULLC']]], [], Gaps).
test(nullc_needs_words_before_the_conjunction, Gaps == []) :-
    gaps('ASSERTION'-[subject(he), 'TENSE', verb(left), 'OBJECT',
                      and([subject(she), 'TENSE'-[w(did)], 'VERB'-['NULLC'], 'OBJECT'-['NULLC']])],
         [], Gaps).

:- end_tests(lsp_zeroing).
