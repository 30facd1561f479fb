:- encoding(utf8).
:- module(logic_reader,
          [ read_grammar/4,             % +Module, +Source, -Terms, -Declarations
            shipped_grammar/2,          % +Name, -File
            refuse/3                    % +Place, +Format, +Arguments
          ]).
:- use_module(library(lists)).

/** <module> Reading a grammar file

A grammar is read, never consulted, so none of its directives runs. A mistake
is thrown as `mistake(File, Line, Cause)`.
*/

:- multifile prolog:message//1.

prolog:message(mistake(File, Line, Cause)) -->
    [ '~w:~w: ~w'-[File, Line, Cause] ].

%!  refuse(+Place, +Format, +Arguments)
%   Throw the mistake at Place, which is File:Line.

refuse(File:Line, Format, Arguments) :-
    copy_term(Arguments, Named),
    term_variables(Named, Variables),
    maplist(=('$VAR'('_')), Variables),
    format(string(Cause), Format, Named),
    throw(mistake(File, Line, Cause)).

%!  shipped_grammar(+Name, -File) is det.
%   File is Name.pl in grammar/en/logic.

shipped_grammar(Name, File) :-
    module_property(logic_reader, file(Here)),
    format(atom(Relative), '../../grammar/en/logic/~w.pl', [Name]),
    absolute_file_name(Relative, File, [relative_to(Here)]).

%!  read_grammar(+Module, +Source, -Terms:list(pair), -Declarations:list(pair)) is det.
%   Source is `file(Path)` or `text(Path, Text)`. Terms are its rules and
%   clauses, and Declarations its directives, each as Place-Term. Operators
%   are declared in Module.

read_grammar(Module, Source, Terms, Declarations) :-
    op(1100, xfx, Module:(...)),
    phrase(source(Source, Module, []), Items),
    findall(Place-Term, member(term(Place, Term), Items), Terms),
    findall(Place-Term, member(declaration(Place, Term), Items), Declarations).

source(file(Path), Module, Open) -->
    { read_file_to_string(Path, Text, [encoding(utf8)]) },
    source(text(Path, Text), Module, Open).
source(text(Path, Text), Module, Open, Items, Rest) :-
    setup_call_cleanup(
        open_string(Text, Stream),
        terms(Stream, Module, [Path|Open], Items, Rest),
        close(Stream)).

terms(Stream, Module, Open) -->
    { Open = [Path|_],
      catch(read_term(Stream, Term, [module(Module), term_position(Position)]),
            error(syntax_error(What), stream(_, ErrorLine, _, _)),
            syntax_mistake(Path:ErrorLine, What))
    },
    (   { Term == end_of_file }
    ->  []
    ;   { stream_position_data(line_count, Position, Line) },
        term(Term, Path:Line, Module, Open),
        terms(Stream, Module, Open)
    ).

syntax_mistake(Place, What) :-
    What =.. [Name|_],
    atomic_list_concat(Words, '_', Name),
    atomic_list_concat(Words, ' ', Cause),
    refuse(Place, "syntax error: ~w", [Cause]).

term(Term, Place, _, _) -->
    { \+ callable(Term) },
    !,
    { refuse(Place, "~q is neither a rule nor a clause", [Term]) }.
term((?- _), _, _, _) -->
    !.
term((:- Directive), Place, Module, Open) -->
    !,
    directive(Directive, Place, Module, Open).
term(Term, Place, _, _) -->
    [term(Place, Term)].

directive(Directive, Place, _, _) -->
    { var(Directive) },
    !,
    { refuse(Place, "a directive cannot be a variable", []) }.
directive(include(Name), Place, Module, Open) -->
    !,
    { included_file(Name, Place, Open, File) },
    source(file(File), Module, Open).
directive(op(Priority, Type, Name), Place, Module, _) -->
    !,
    { catch(op(Priority, Type, Module:Name), error(_, _),
            refuse(Place, "this operator cannot be declared", []))
    }.
directive(Directive, Place, _, _) -->
    { functor(Directive, Name, Arity) },
    (   { memberchk(Name/Arity, [start/1, helper/1, (dynamic)/1]) }
    ->  [declaration(Place, Directive)]
    ;   { needless(Name) }
    ->  []
    ;   { refuse(Place, "a grammar cannot run ~q/~w; its directives are start, helper, \c
                         include, op and dynamic", [Name, Arity]) }
    ).

%   What a file that is also consulted in plain Prolog may well have.
needless(Name) :-
    memberchk(Name, [encoding, module, use_module, discontiguous, table, initialization,
                     set_prolog_flag, style_check]).

included_file(Name, Place, Open, File) :-
    Place = Path:_,
    (   atom(Name),
        (   file_directory_name(Path, Directory),
            absolute_file_name(Name, File, [ relative_to(Directory), extensions([pl, '']),
                                             access(read), file_errors(fail)
                                           ])
        ;   shipped_grammar(Name, File)
        ),
        exists_file(File),
        \+ ( member(Including, Open), same_file(Including, File) )
    ->  true
    ;   refuse(Place, "cannot include ~q: no such file, or it includes this one", [Name])
    ).
