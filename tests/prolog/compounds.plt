:- encoding(utf8).
:- use_module('../../prolog/compounds').
:- use_module('../../prolog/tree').

%   known(+Forms, +Lemma): the words, of which the last has this lemma, are a known compound.
known(Forms, Lemma) :-
    findall(w(Form, Lemma, '', 'NOUN', lower, []), member(Form, Forms), WordList),
    findall(0, member(_, Forms), HeadList),
    findall(root, member(_, Forms), RelationList),
    Words =.. [words|WordList],
    Heads =.. [heads|HeadList],
    Relations =.. [relations|RelationList],
    use_tree(tree(Words, Heads, Relations, [], [])),
    findall(Word, word(Word), All),
    known_compound(All).

listed(Forms) :-
    compounds:table_file(File),
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "\r", Lines),
    nth0(Index, Lines, Line),
    (   Index < 10
    ;   Index mod 97 =:= 0
    ),
    Line \== "",
    \+ string_concat("#", _, Line),
    atomic_list_concat(Forms, ' ', Line).

:- begin_tests(compounds).

test(the_search_finds_lines_all_over_the_file, forall(listed(Forms))) :-
    last(Forms, Lemma),
    known(Forms, Lemma).

test(the_last_line_is_found) :-
    known([zygomatic, process], process).

test(the_head_may_be_plural) :-
    known([orange, juices], juice).

test(other_pairs_are_unknown, [forall(member(First, [aaa, orange, zzz, 'é'])), fail]) :-
    known([First, harbour], harbour).

:- end_tests(compounds).
