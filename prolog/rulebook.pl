:- encoding(utf8).
:- module(rulebook,
          [ define_rule_set/4,          % +RuleSet, +Language, +Files, -Mistakes
            active/4,                   % ?RuleSet, ?Kind, ?Name, ?Module
            active_restriction/5,       % ?RuleSet, ?Home, ?Name, ?Strength, ?Module
            failing_restriction/7,      % +RuleSet, +Home, ?Origin, +Phrase, -Name, -Strength, -Module
            users_module/1,             % ?Module
            origin/2,                   % +Module, ?Origin
            run_rule/1,                 % :Rule
            blame/2                     % +Rule, +Error
          ]).
:- use_module(bridge).
:- use_module(routines, []).

/** <module> Rule sets: the built-in rules, as a user's files change them

A rule is a clause whose first argument is its name, of one of the kinds in
rule_kind/3. Each file has a module of its own. A name that a later file
defines replaces the earlier rule, and `switch_off(Name)` removes it.
*/

:- meta_predicate
    run_rule(0).

%!  active(?RuleSet, ?Kind, ?Name, ?Module) is nondet.
%   RuleSet has a rule of this Kind and Name, in Module. Users' rules come first.

%!  active_restriction(?RuleSet, ?Home, ?Name, ?Strength, ?Module) is nondet.
%   RuleSet runs this restriction on each phrase of the type Home.

%!  failing_restriction(+RuleSet, +Home, ?Origin, +Phrase, -Name, -Strength, -Module) is nondet.
%   This restriction fails on Phrase. Origin is `built_in` or `user`. Each
%   restriction has a clause that calls it directly, with no run_rule/1.

%!  users_module(?Module) is nondet.
%   Module holds a user's file.

:- dynamic
    users_module/1,
    active/4,
    active_restriction/5,
    failing_restriction/7.

%   rule_kind(?Kind, ?Arity, ?Folder): the built-in rules of Kind are in Folder.
rule_kind(restriction, 3, restrictions).
rule_kind(zeroing,     3, zeroing).
rule_kind(scope,       3, scope).

home(clause).
home(noun_phrase).
home(coordination).
home(sentence).

strength(strong).
strength(weak).
strength(weak(Cost))       :- number(Cost), Cost >= 0.
strength(preference(Cost)) :- number(Cost), Cost >= 0.

%!  define_rule_set(+RuleSet:atom, +Language, +Files:list, -Mistakes:list(string)) is det.
%   Define RuleSet as the built-in rules of Language, changed by each
%   `file(Module, Path, Text)` of Files in turn.

define_rule_set(RuleSet, Language, Files, Mistakes) :-
    retractall(active(RuleSet, _, _, _)),
    retractall(active_restriction(RuleSet, _, _, _, _)),
    retractall(failing_restriction(RuleSet, _, _, _, _, _, _)),
    collect_mistakes(add_built_in_rules(RuleSet, Language), rules, BuiltIn),
    findall(Mistake,
            ( member(File, Files),
              arg(2, File, Path),
              collect_mistakes(add_user_rules(RuleSet, File), Path, Found),
              member(Mistake, Found)
            ),
            Users),
    append(BuiltIn, Users, Mistakes),
    forall(active(RuleSet, restriction, Name, Module),
           house_restriction(RuleSet, Name, Module)).

project_path(Relative, Path) :-
    module_property(rulebook, file(Here)),
    file_directory_name(Here, Directory),
    atomic_list_concat([Directory, Relative], /, Path).

%   Another language has its own folders, and no use for the English restrictions.
built_in_folder(Language, Folder) :-
    rule_kind(Kind, _, Folder),
    (   Language == en
    ->  true
    ;   Kind \== restriction
    ).
built_in_folder(Language, Folder) :-
    rule_kind(_, _, Name),
    atomic_list_concat([Language, Name], /, Folder).

add_built_in_rules(RuleSet, Language) :-
    forall(( built_in_folder(Language, Folder),
             project_path(Folder, Directory),
             exists_directory(Directory),
             directory_files(Directory, Unsorted),
             msort(Unsorted, Entries),
             member(Entry, Entries),
             file_name_extension(_, pl, Entry),
             atomic_list_concat([Directory, Entry], /, File),
             load_files(File, [if(not_loaded), imports([])]),
             source_file_property(File, module(Module)),
             defines(Module, Kind, Name)
           ),
           ( retractall(active(RuleSet, Kind, Name, _)),
             assertz(active(RuleSet, Kind, Name, Module))
           )).

%   defines(+Module, -Kind, -Name): each rule of Module once, in the file's order.
defines(Module, Kind, Name) :-
    rule_kind(Kind, Arity, _),
    functor(Head, Kind, Arity),
    findall(Named, ( own_clause(Module, Head, _), arg(1, Head, Named) ), Names),
    list_to_set(Names, Distinct),
    member(Name, Distinct).

own_clause(Module, Head, Reference) :-
    current_predicate(_, Module:Head),
    \+ predicate_property(Module:Head, imported_from(_)),
    clause(Module:Head, _, Reference).

add_user_rules(RuleSet, file(Module, Path, Text)) :-
    load_user_file(Module, Path, Text),
    assertz(users_module(Module)),
    check_rules(Module),
    findall(Kind-Name, defines(Module, Kind, Name), Rules),
    reverse(Rules, Backwards),
    forall(member(Kind-Name, Backwards),
           ( retractall(active(RuleSet, Kind, Name, _)),
             asserta(active(RuleSet, Kind, Name, Module))
           )),
    forall(own_clause(Module, switch_off(Name), Reference),
           (   atom(Name),
               active(_, _, Name, _)
           ->  retractall(active(RuleSet, _, Name, _))
           ;   refuse(Reference, "there is no rule named ~q to switch off", [Name])
           )).

load_user_file(Module, Path, Text) :-
    forall(( member(Library, ['routines.pl', 'english.pl']),
             project_path(Library, File)
           ),
           Module:use_module(File)),
    % halt/1 would end the Python program that Prolog is embedded in.
    forall(member(Halt, [halt, halt(_)]),
           ( Module:redefine_system_predicate(Halt),
             assertz(Module:(Halt :- throw("a rule file may not call halt")))
           )),
    assertz(Module:(term_expansion(_, _) :- bridge:note_line, fail)),
    % The text is decoded already, and each version of a file needs a fresh module.
    assertz(Module:term_expansion((:- encoding(_)), [])),
    assertz(Module:term_expansion((:- module(_, _)), [])),
    Module:discontiguous([restriction/3, zeroing/3, scope/3, housed/2, switch_off/1]),
    setup_call_cleanup(
        open_string(Text, Stream),
        ( set_stream(Stream, file_name(Path)),
          load_files(Module:Module, [stream(Stream)])
        ),
        close(Stream)).

%   The loader accepts much that could never run, so look before any text is read.
check_rules(Module) :-
    forall(own_clause(Module, Head, Reference),
           ( check_head(Head, Reference),
             clause(_, Body, Reference),
             check_goal(Body, Module, Reference)
           )).

check_head(Head, Reference) :-
    functor(Head, Kind, Arity),
    (   rule_kind(Kind, Wanted, _),
        Arity =\= Wanted
    ->  refuse(Reference, "~w takes ~w arguments, not ~w", [Kind, Wanted, Arity])
    ;   rule_kind(Kind, _, _),
        arg(1, Head, Name),
        \+ atom(Name)
    ->  refuse(Reference, "the first argument of ~w must be the rule's name", [Kind])
    ;   Head = restriction(_, Strength, _),
        \+ ( nonvar(Strength), strength(Strength) )
    ->  refuse(Reference, "the strength must be strong, weak, weak(Cost) or preference(Cost)", [])
    ;   Head = housed(_, Home),
        \+ ( nonvar(Home), home(Home) )
    ->  refuse(Reference, "the home must be clause, noun_phrase, coordination or sentence", [])
    ;   true
    ).

check_goal(Goal, _, _) :-
    (   \+ callable(Goal)
    ;   Goal = _:Inner,
        var(Inner)
    ),
    !.
check_goal(Qualifier:Goal, Module, Reference) :-
    !,
    (   Qualifier == Module
    ->  check_goal(Goal, Module, Reference)
    ;   true
    ).
check_goal(Goal, Module, Reference) :-
    (   predicate_property(Module:Goal, defined)
    ->  forall(( predicate_property(Module:Goal, meta_predicate(Modes)),
                 arg(Position, Modes, 0),
                 arg(Position, Goal, Inner)
               ),
               check_goal(Inner, Module, Reference))
    ;   functor(Goal, Name, Arity),
        refuse(Reference, "unknown predicate ~q/~w", [Name, Arity])
    ).

refuse(Reference, Format, Arguments) :-
    format(string(Cause), Format, Arguments),
    throw_at(Reference, Cause).

throw_at(Reference, Cause) :-
    clause_property(Reference, file(File)),
    clause_property(Reference, line_count(Line)),
    throw(mistake(File, Line, Cause)).

house_restriction(RuleSet, Name, Module) :-
    once(own_clause(Module, restriction(Name, Strength, _), _)),
    (   own_clause(Module, housed(Name, Home), _)
    ->  true
    ;   Home = clause
    ),
    assertz(active_restriction(RuleSet, Home, Name, Strength, Module)),
    origin(Module, Origin),
    assertz(( failing_restriction(RuleSet, Home, Origin, Phrase, Name, Strength, Module) :-
                  \+ Module:restriction(Name, Strength, Phrase)
            )).

%!  origin(+Module, ?Origin) is semidet.
%   The rules of Module are `built_in`, or those of a `user`.

origin(Module, Origin) :-
    (   users_module(Module)
    ->  Origin = user
    ;   Origin = built_in
    ).

%!  run_rule(:Rule) is nondet.
%   Call Rule. An error in it is reported with the rule's file and line.

run_rule(Rule) :-
    catch(Rule, Error, blame(Rule, Error)).

%!  blame(+Rule, +Error) is det.
%   Throw Error as a mistake at the first clause of Rule, which is Module:Head.
%   In a built-in rule it is our fault, and costs only the sentence.

blame(Module:Rule, Error) :-
    (   Error \== inference_limit_exceeded,
        Error \= error(resource_error(_), _),
        Rule =.. [Kind, Name|Arguments],
        same_length(Arguments, Blanks),
        Head =.. [Kind, Name|Blanks],
        own_clause(Module, Head, Reference)
    ->  (   users_module(Module)
        ->  throw_at(Reference, Error)
        ;   throw(fault(Name, Error))
        )
    ;   throw(Error)
    ).
