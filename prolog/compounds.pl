:- encoding(utf8).
:- module(compounds,
          [ known_compound/1            % +Words
          ]).
:- use_module(tree).
:- set_prolog_flag(optimise, true).

/** <module> Nouns of several words, from grammar/en/dictionary/compounds.tsv

The file is sorted, and is searched in place, since loading it would slow every start.
*/

%!  known_compound(+Words:list) is semidet.
%   The dictionary lists these words as one noun: "orange juice", "loss of consciousness".

known_compound(Words) :-
    spelling(Words, Forms),
    atomic_list_concat(Forms, ' ', Atom),
    atom_string(Atom, Key),
    table_file(File),
    size_file(File, Size),
    setup_call_cleanup(open(File, read, Stream, [encoding(octet), bom(false)]),
                       listed(Stream, Key, 0, Size),
                       close(Stream)).

spelling([Head], [Lemma]) :-
    !,
    lemma(Head, Lemma).
spelling([Word|Words], [Form|Forms]) :-
    form(Word, Form),
    spelling(Words, Forms).

table_file(File) :-
    module_property(compounds, file(Here)),
    file_directory_name(Here, Folder),
    atom_concat(Folder, '/../grammar/en/dictionary/compounds.tsv', File).

%   The line break before Key, if there is one, lies from Low up to High.
listed(Stream, Key, Low, High) :-
    Low < High,
    Middle is (Low + High) // 2,
    seek(Stream, Middle, bof, _),
    skip(Stream, 0'\n),
    read_string(Stream, "\n", "\r", _, Line),
    (   Line == Key
    ->  true
    ;   Line \== "",
        Line @< Key
    ->  Above is Middle + 1,
        listed(Stream, Key, Above, High)
    ;   listed(Stream, Key, Low, Middle)
    ).
