:- encoding(utf8).
:- module(routines,
          [ core/2,                     % +Element, -Word
            core/3,                     % +Phrase, +Role, -Word
            element/3,                  % +Phrase, +Role, -Element
            coelement/3,                % +Element, +Role, -Coelement
            host/2,                     % +Adjunct, -Host
            left_adjunct/2,             % +Host, -Adjunct
            right_adjunct/2,            % +Host, -Adjunct
            first_core/2,               % +Element, -Word
            first_core/3,               % +Phrase, +Role, -Word
            first_element/3,            % +Phrase, +Role, -Element
            first_coelement/3,          % +Element, +Role, -Coelement
            first_host/2,               % +Adjunct, -Host
            first_left_adjunct/2,       % +Host, -Adjunct
            first_right_adjunct/2,      % +Host, -Adjunct
            shared_element/3,           % +Phrase, +Role, -Element
            conjoined/2,                % +Word, -Conjunct
            predicate/1,                % +Word
            for_each/2,                 % :Generator, :Test
            refuses/2                   % +Verb, +Noun
          ]).
:- reexport(tree).
:- set_prolog_flag(optimise, true).

/** <module> Raze's routines: ways to move about a sentence

A restriction is written as if there were no conjunctions. Each routine
_stacks_: it finds its word, and on backtracking each conjunct of that word,
so for_each/2 runs the restriction again on all of them. A routine that starts
in a later conjunct finds what that conjunct shares with the first, and one
that starts at a remnant sees through the gap's link.

Each has a non-stacking form, named `first_...`, that gives the first conjunct
alone. Agreement needs those: "Ann and Bo" is plural though neither of them is.
*/

:- meta_predicate
    for_each(0, 0).

%!  predicate(+Word) is semidet.
%   Word is the core of a clause: a verb, or what a copula says of its subject.

predicate(Word) :-
    (   class_in(Word, ['VERB', 'AUX'])
    ->  relation(Word, Relation),
        \+ memberchk(Relation, [aux, 'aux:pass', cop, amod, case, compound])
    ;   dependent(Word, cop, _)
    ->  true
    ).

%!  conjoined(+Word, -Conjunct) is multi.
%   Conjunct is Word, and then each conjunct after it. The remnants of a gapped
%   clause are not conjuncts of the verb that they hang on.

conjoined(Word, Word).
conjoined(Word, Conjunct) :-
    dependent(Word, conj, Next),
    \+ link(parallel(Next, _)),
    conjoined(Next, Conjunct).

%!  core(+Element, -Word) is multi.
%   Word is the core of Element, of a conjunct of it, or of a remnant parallel to it.

core(Element, Word) :-
    conjoined(Element, Word).
core(Element, Word) :-
    link(parallel(Remnant, Element)),
    conjoined(Remnant, Word).

%!  first_core(+Element, -Word) is det.
%   Word is the core of the first conjunct of the coordination that Element is in.

first_core(Element, Word) :-
    (   link(parallel(Element, Correlate))
    ->  Word = Correlate
    ;   relation(Element, conj),
        head(Element, Head)
    ->  first_core(Head, Word)
    ;   Word = Element
    ).

%!  shared_element(+Phrase, +Role, -Element) is nondet.
%   Phrase is a later conjunct, and Element fills Role outside the coordination.

shared_element(Phrase, Role, Element) :-
    relation(Phrase, conj),
    head(Phrase, Earlier),
    first_element(Earlier, Role, Element),
    shares(Phrase, Element).

shares(Conjunct, Element) :-
    conjunct_of(Conjunct, _, coordination([conjunct(Core, Start, _)|Later], _, _)),
    Core \== Conjunct,
    !,
    (   Element < Start
    ->  true
    ;   \+ ( member(conjunct(_, _, End), Later),
             Element =< End
           )
    ).

%!  first_element(+Phrase, +Role, -Element) is nondet.
%   Element fills Role in Phrase, as its own or shared. Conjuncts are not stacked.

first_element(Phrase, Role, Verb) :-
    Role == verb,
    !,
    Verb = Phrase.
first_element(Phrase, Role, Element) :-
    own_element(Phrase, Role, Element).
first_element(Phrase, Role, Element) :-
    shared_element(Phrase, Role, Element).

%!  element(+Phrase, +Role, -Element) is nondet.
%   Element fills Role in Phrase, or in one of the conjuncts of Phrase.

element(Phrase, verb, Verb) :-
    !,
    conjoined(Phrase, Verb).
element(Phrase, Role, Element) :-
    conjoined(Phrase, Conjunct),
    own_element(Conjunct, Role, Element).
element(Phrase, Role, Element) :-
    shared_element(Phrase, Role, Element).

%!  core(+Phrase, +Role, -Word) is nondet.
%   Word is a core of an element that fills Role in Phrase.

core(Phrase, verb, Verb) :-
    !,
    conjoined(Phrase, Verb).
core(Phrase, Role, Word) :-
    element(Phrase, Role, Element),
    core(Element, Word).

%!  first_core(+Phrase, +Role, -Word) is semidet.
%   Word is the core of the first element that fills Role in Phrase.

first_core(Phrase, Role, Word) :-
    once(first_element(Phrase, Role, Word)).

%!  first_host(+Adjunct, -Host) is semidet.
%   Adjunct, or the coordination that it is in, hangs on Host.

first_host(Adjunct, Host) :-
    first_core(Adjunct, First),
    head(First, Host).

%!  host(+Adjunct, -Host) is nondet.
%   Host is the word that Adjunct hangs on, and then each conjunct that shares Adjunct.

host(Adjunct, Host) :-
    first_core(Adjunct, First),
    head(First, Head),
    sharer(Head, First, Host).

sharer(Head, _, Head).
sharer(Head, Element, Host) :-
    dependent(Head, conj, Next),
    \+ link(parallel(Next, _)),
    shares(Next, Element),
    sharer(Next, Element, Host).

%!  coelement(+Element, +Role, -Coelement) is nondet.
%   Element and Coelement are in one clause, where Coelement fills Role. A
%   conjunct that has its own Element is not stacked: in "They spread rumors
%   and they print hearsay", "print" is no coelement of "rumors".

coelement(Element, verb, Verb) :-
    !,
    host(Element, Verb).
coelement(Element, Role, Coelement) :-
    (   predicate(Element)
    ->  Clause = Element
    ;   host(Element, Clause)
    ),
    first_element(Clause, Role, First),
    core(First, Coelement).

%!  first_coelement(+Element, +Role, -Coelement) is semidet.
%   As coelement/3, for the first conjunct alone.

first_coelement(Element, Role, Coelement) :-
    (   Role \== verb,
        predicate(Element)
    ->  Clause = Element
    ;   first_host(Element, Clause)
    ),
    first_core(Clause, Role, Coelement).

%!  first_left_adjunct(+Host, -Adjunct) is nondet.
%!  first_right_adjunct(+Host, -Adjunct) is nondet.
%   Adjunct modifies Host from that side, as its own or shared.

first_left_adjunct(Host, Adjunct) :-
    adjunct(Host, Adjunct),
    Adjunct < Host.

first_right_adjunct(Host, Adjunct) :-
    adjunct(Host, Adjunct),
    Adjunct > Host.

adjunct(Host, Adjunct) :-
    first_element(Host, Role, Adjunct),
    memberchk(Role, [determiner, quantity, modifier, adverb, oblique, relative,
                     adverbial_clause, apposition]).

%!  left_adjunct(+Host, -Adjunct) is nondet.
%!  right_adjunct(+Host, -Adjunct) is nondet.
%   Adjunct is each conjunct of each adjunct on that side of Host.

left_adjunct(Host, Adjunct) :-
    first_left_adjunct(Host, First),
    core(First, Adjunct).

right_adjunct(Host, Adjunct) :-
    first_right_adjunct(Host, First),
    core(First, Adjunct).

%!  for_each(:Generator, :Test) is semidet.
%   Test holds for every solution of Generator. The words of a solution that
%   fails are the ones that a warning quotes; `explain` lists every solution.

for_each(Generator, Test) :-
    term_variables(Generator, Found),
    (   nb_current(rule_trace, on)
    ->  findall(Found-Verdict,
                ( Generator,
                  (   Test
                  ->  Verdict = holds
                  ;   Verdict = fails
                  )
                ),
                Runs),
        nb_getval(rule_runs, Earlier),
        append(Earlier, Runs, All),
        nb_setval(rule_runs, All),
        \+ ( memberchk(Culprits-fails, Runs),
             nb_setval(rule_culprits, Culprits)
           )
    ;   \+ ( Generator,
             \+ Test,
             nb_setval(rule_culprits, Found)
           )
    ).

%   Calling a conjunction compiles it each time. So the usual case, where all is
%   well and nobody is watching, is compiled once, into the rule.
:- multifile system:goal_expansion/2.
:- public run_each/2.

system:goal_expansion(for_each(Generator, Test), Inline) :-
    callable(Generator),
    callable(Test),
    prolog_load_context(module, Module),
    predicate_property(Module:for_each(_, _), imported_from(routines)),
    prolog_load_context(term, Clause),
    term_singletons(Clause, Singletons),
    copy_term(Singletons, Generator-Test, _, Again-Retest),
    Inline = (   \+ nb_current(rule_trace, on),
                 \+ ( Generator, \+ Test )
             ->  true
             ;   routines:run_each(Module:Again, Module:Retest)
             ).

run_each(Generator, Test) :-
    for_each(Generator, Test).

%!  refuses(+Verb, +Noun) is semidet.
%   The lexicon says that Verb takes no object of Noun's class (Raze's NOTNOBJ).
%   `thing_object` refuses people; a feature `not_CLASS` refuses that class.

refuses(Verb, Noun) :-
    features(Verb, Features),
    member(Feature, Features),
    (   Feature == thing_object
    ->  Class = human
    ;   atom_concat(not_, Class, Feature)
    ),
    has(Noun, Class),
    !.
