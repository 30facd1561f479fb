:- encoding(utf8).
:- module(msg,
          [ msg_grammar/2,              % +Source, -Grammar
            msg_logical_form/3,         % +Grammar, +Tokens, -Form
            msg_report/4                % +Grammar, +Tokens, +Explain, -Report
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../grammar/en/logic/conjunctions').
:- use_module('../logic/grammar').
:- use_module('../logic/input').
:- use_module('../logic/readings').
:- use_module('../logic/report').
:- use_module('../logic/search').
:- use_module(interpreter).
:- use_module(logical_form).

/** <module> MSG: Modifier Structure Grammars, after Dahl and McCord (1983)

    ?- msg_grammar('grammar/en/logic/example.pl', Grammar),
       msg_logical_form(Grammar, [john, saw, and, mary, heard, the, train], Form).
    Form = the(X, train(X), and(saw(john, X), heard(mary, X))).
*/

:- thread_local
    found/3.

inference_limit(7_000_000).

%   The open lexicon makes a full search too long, so cheap paths are tried first.
%   Beams and margin are in hundredths, as all costs are.
%   What English needs beyond its last beam is nonsense; a user's grammar is searched to the end.
beams(Grammar, [350, 700, 1100|Last]) :-
    (   is_english(Grammar)
    ->  Last = []
    ;   Last = [1_000_000]
    ).

margin(400).

%!  msg_grammar(+Source, -Grammar) is det.
%   Load a grammar, as load_grammar/2 does, and refuse it if it is left recursive.

msg_grammar(Source, Grammar) :-
    load_grammar(Source, Grammar),
    (   Source == english
    ->  true
    ;   refuse_left_recursion(Grammar)
    ).

%!  msg_logical_form(+Grammar, +Tokens:list, -Form) is nondet.
%   Form is the logical form of a reading, best first. See use_input/1 for Tokens.
%
%   @error resource_error(search) if the search ends at its limit with no reading.

msg_logical_form(Grammar, Tokens, Term) :-
    readings(Grammar, Tokens, Status, Readings),
    must_have_finished(Status, Readings),
    findall(Each, ( member(reading(_, _, Structure, _, _, _), Readings),
                    once(logical_form(Structure, Form)),
                    form_term(Form, Each)
                  ), Terms),
    member(Term, Terms).

%!  msg_report(+Grammar, +Tokens:list, +Explain:boolean, -Report:list) is det.
%   Parse for Python. See outcome_report/5.

msg_report(Grammar, Tokens, Explain, Report) :-
    readings(Grammar, Tokens, Status, Readings),
    outcome_report(Grammar, Status, Readings, describe(Explain), Report).

readings(Grammar, Tokens, Status, Readings) :-
    use_input(Tokens),
    retractall(found(_, _, _)),
    input_length(Length),
    Slots is Length + 1,
    findall(1_000_000, between(1, Slots, _), Costs),
    Cheapest =.. [cheapest|Costs],
    beams(Grammar, Beams),
    inference_limit(Limit),
    bounded_search(( is_hopeless(Grammar) ; widen(Beams, Grammar, Cheapest, 1_000_000) ), Limit,
                   Status),
    findall(found(Cost, Tree, Trail), retract(found(Cost, Tree, Trail)), Found),
    best_readings(Found, Readings).

%   No rule of English takes "respectively", and it would take long to find that out.
is_hopeless(Grammar) :-
    is_english(Grammar),
    pairing_word(Word),
    spelling(Position, Word),
    expecting(Position, []).

%   If the first reading costs more than the beam, one wider beam looks for a cheaper one.
widen([Beam|Beams], Grammar, Cheapest, Ceiling) :-
    (   found(_, _, _)
    ->  Last = true
    ;   Last = false
    ),
    Bounds = bounds(Beam, Ceiling, Cheapest, whole),
    margin(Margin),
    forall(interpret(Grammar, Bounds, Tree, Cost, Trail),
           ( keep(Cost, Tree, Trail),
             arg(2, Bounds, Current),
             Lower is min(Current, Cost + Margin),
             nb_setarg(2, Bounds, Lower)
           )),
    Bounds = bounds(_, Reached, _, pruned),
    Last == false,
    Reached - Margin > Beam,
    widen(Beams, Grammar, Cheapest, Reached).

keep(Cost, Tree, Trail) :-
    (   found(Cost, Tree, _)
    ->  true
    ;   assertz(found(Cost, Tree, Trail))
    ).

describe(Explain, reading(_, _, Structure, _, _, Trail), Text, Steps) :-
    once(logical_form(Structure, Form)),
    form_text(Form, Text),
    (   Explain == true
    ->  findall([interpreter, Rule, Detail], ( member(Event, Trail), event(Event, Rule, Detail) ),
                Events),
        append(Events, [['logical form', '', Text]], Steps)
    ;   Steps = []
    ).

event(backup(joint(_, Position, _), _, _, _), demon, Detail) :-
    place(Position, Place),
    typed(Position, Word),
    format(string(Detail), "\"~w\" interrupts the parse ~w", [Word, Place]).
event(backup(joint(_, Position, _), Name, From, Lacking), backup, Detail) :-
    Last is Position - 1,
    numlist(From, Last, Positions),
    words_text(Positions, Words),
    (   Lacking == []
    ->  State = "which is complete"
    ;   goal_names(Lacking, Names),
        format(string(State), "which lacks [~w]: onto the merge stack", [Names])
    ),
    format(string(Detail), "to ~w \"~w\", ~w; parse a second ~w", [Name, Words, State, Name]).
event(merge(Position, Lacking), merge, Detail) :-
    place(Position, Place),
    goal_names(Lacking, Names),
    format(string(Detail), "~w, both conjuncts lack [~w]: parse that once", [Place, Names]).
event(push(Position, Category), extraposition, Detail) :-
    place(Position, Place),
    functor(Category, Name, _),
    format(string(Detail), "~w, put ~w on the list", [Place, Name]).
event(pop(Position, Category), extraposition, Detail) :-
    place(Position, Place),
    functor(Category, Name, _),
    format(string(Detail), "~w, take ~w off the list", [Place, Name]).

place(Position, Place) :-
    Before is Position - 1,
    (   Before >= 0
    ->  typed(Before, Word),
        format(string(Place), "after \"~w\"", [Word])
    ;   Place = "at the start"
    ).

goal_names(Goals, Text) :-
    convlist(goal_name, Goals, Names),
    atomic_list_concat(Names, ', ', Text).

goal_name(Goal, Name) :-
    (   Goal = word(_, _, _)
    ->  Name = word
    ;   arg(1, Goal, Category),
        nonvar(Category),
        functor(Category, Name, _),
        \+ sub_atom(Name, 0, _, _, '$choice')
    ).
