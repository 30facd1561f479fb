:- encoding(utf8).
:- module(bridge,
          [ answer/3,                   % :Goal, +Limit, -Json
            load_project_file/2,        % +File, -Mistakes
            collect_mistakes/3,         % :Goal, +File, -Mistakes
            note_line/0,
            error_text/2                % +Error, -Text
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The Prolog end of the bridge to Python

Every query from Python goes through answer/3. It bounds the search, catches
errors, and returns one string, because pyswip converts terms slowly and
never frees the atoms that it is given.
*/

:- meta_predicate
    answer(1, +, -),
    collect_mistakes(0, +, -).

:- thread_local
    collecting/1,
    mistake/3.

%!  answer(:Goal, +Limit:integer, -Json:string) is det.
%   Call Goal with one more argument, for at most Limit inferences. Json is
%   `["ok", Result]`, `["failed"]`, `["limit"]`, `["error", Message]`, or
%   `["fault", Rule, Message]` for an error in a built-in rule.
%   A result is a number, a text, or a list of results.

answer(Goal, Limit, Json) :-
    (   catch(bounded(Goal, Limit, Reply), Error, error_reply(Error, Reply))
    ->  true
    ;   Reply = [failed]
    ),
    json(Reply, Parts, []),
    atomics_to_string(Parts, Json).

bounded(Goal, Limit, Reply) :-
    call_with_inference_limit(call(Goal, Result), Limit, Status),
    (   Status == inference_limit_exceeded
    ->  Reply = [limit]
    ;   Reply = [ok, Result]
    ).

error_reply(error(resource_error(_), _), [limit]) :-
    !.
error_reply(fault(Rule, Error), [fault, Rule, Text]) :-
    !,
    error_text(Error, Text).
error_reply(Error, [error, Text]) :-
    error_text(Error, Text).

json(Number, [Number|Rest], Rest) :-
    number(Number),
    !.
json(List, ['['|Parts], Rest) :-
    is_list(List),
    !,
    json_items(List, Parts, Rest).
json(Term, ['"', Escaped, '"'|Rest], Rest) :-
    (   atomic(Term)
    ->  Text = Term
    ;   format(string(Text), "~w", [Term])
    ),
    (   split_string(Text, "\"\\", "", [_])
    ->  Escaped = Text
    ;   string_codes(Text, Codes),
        escape(Codes, EscapedCodes),
        string_codes(Escaped, EscapedCodes)
    ).

json_items([], [']'|Rest], Rest).
json_items([Item|Items], Parts, Rest) :-
    json(Item, Parts, After),
    (   Items == []
    ->  After = [']'|Rest]
    ;   After = [','|More],
        json_items(Items, More, Rest)
    ).

escape([], []).
escape([Code|Codes], Escaped) :-
    (   memberchk(Code, `"\\`)
    ->  Escaped = [0'\\, Code|Rest]
    ;   Escaped = [Code|Rest]
    ),
    escape(Codes, Rest).

%!  error_text(+Error, -Text:string) is det.
%   Text says on one line what went wrong.

error_text(mistake(File, Line, Cause), Text) :-
    !,
    error_text(Cause, CauseText),
    format(string(Text), "~w:~w: ~w", [File, Line, CauseText]).
error_text(inference_limit_exceeded, "loading did not end: a directive loops") :-
    !.
error_text(Text, Text) :-
    string(Text),
    !.
error_text(Error, Text) :-
    (   Error = error(Formal, _)
    ->  Message = error(Formal, _)
    ;   Message = Error
    ),
    phrase(prolog:translate_message(Message), Lines),
    with_output_to(string(Printed), print_message_lines(current_output, '', Lines)),
    normalize_space(string(Text), Printed).

%!  load_project_file(+File, -Mistakes:list(string)) is det.
%   Load one of Syndeton's own modules, importing nothing.

load_project_file(File, Mistakes) :-
    collect_mistakes(load_files(user:File, [if(not_loaded), imports([]), encoding(utf8)]),
                     File, Mistakes).

%!  collect_mistakes(:Goal, +File, -Mistakes:list(string)) is det.
%   Run Goal, which loads File. The loader prints its errors and carries on,
%   so they are intercepted: each of the Mistakes reads "file:line: cause".

collect_mistakes(Goal, File, Mistakes) :-
    nb_setval(last_line, 1),
    setup_call_cleanup(
        asserta(collecting(File), Reference),
        catch(Goal, Error, note_mistake(Error, File)),
        erase(Reference)),
    findall(Text,
            ( retract(mistake(Source, Line, Cause)),
              error_text(mistake(Source, Line, Cause), Text)
            ),
            Mistakes).

%!  note_line is det.
%   Remember the line being loaded: an exception that ends the load does not carry it.

note_line :-
    (   source_location(_, Line)
    ->  nb_setval(last_line, Line)
    ;   true
    ).

:- multifile user:message_hook/3.

user:message_hook(Message, Kind, _) :-
    collecting(File),
    !,
    (   Kind == error
    ;   Message = goal_failed(_, _)
    ),
    !,
    note_mistake(Message, File).

note_mistake(mistake(Source, Line, Cause), _) :-
    !,
    assertz(mistake(Source, Line, Cause)).
note_mistake(Message, File) :-
    (   Message = error(syntax_error(_), file(Source, Line, _, _))
    ->  true
    ;   Message = error(syntax_error(_), stream(_, Line, _, _))
    ->  Source = File
    ;   source_location(Source, Line)
    ->  true
    ;   Source = File,
        nb_getval(last_line, Line)
    ),
    assertz(mistake(Source, Line, Message)).
