:- encoding(utf8).
:- module(scope,
          [ plans/3                     % +Options, +Jobs, -Plans
          ]).
:- use_module(rulebook).
:- use_module(tree).
:- use_module(mending).
:- set_prolog_flag(optimise, true).

/** <module> Scope: which coordinations may be split

A scope rule is a clause `scope(Name, Coordination, Verdict)`. The rules are
tried in order, a user's first and then the files of scope/ by name, and the
first to succeed decides. The verdicts are:

  - `fixed`: a name, a number or an idiom. It stays whole.
  - `collective`: what is said holds only of the conjuncts together. It stays whole.
  - `respective(Group)`: it pairs off with the others of the same Group, a number.
  - `and`: it is split, and every sentence is asserted, whatever the coordinator.
  - `or`: it is split into alternatives.
  - `distributive`: it is split as its coordinator says. This is the default.

A file with a fact `language(Code)` is used for that language alone. Terms
found in the sentence are links: `term(Source, First, Last)`, where Source is
`keep` (the user's), `name` or `phrase`.
*/

%!  plans(+Options, +Jobs:list, -Plans:list) is det.
%   Options is `options(RuleSet, Language, cautious or split_all)`. Each job
%   is `job(Tree, Gaps, Terms)`, and its plan is `[Verdicts, Fillings]`:
%   `[Kind, Rule, Connective, Group, EditsOfEachConjunct]` for each
%   coordination, and `[Shown, Edits]` for each gap.

plans(options(RuleSet, Language, Caution), Jobs, Plans) :-
    findall(Module-Name,
            ( active(RuleSet, scope, Name, Module),
              serves(Module, Language)
            ),
            Rules),
    findall(Plan,
            ( member(Job, Jobs),
              once(plan(Job, Rules, Language, Caution, Plan))
            ),
            Plans).

serves(Module, Language) :-
    (   current_predicate(Module:language/1)
    ->  Module:language(Language)
    ;   true
    ).

plan(job(Tree, Gaps, Terms), Rules, Language, Caution, [Entries, Fillings]) :-
    Tree = tree(_, _, _, Coordinations, Links),
    use_tree(Tree),
    append(Terms, Links, Known),
    use_links(Known),
    maplist(ruling(Rules, Caution), Coordinations, Rulings),
    include(is_whole, Rulings, Wholes),
    maplist(entry(Language, Wholes), Rulings, Entries),
    maplist(filling(Language), Gaps, Fillings).

ruling(Rules, Caution, Coordination, ruling(Coordination, Name, Verdict)) :-
    (   is_kept(Coordination)
    ->  Name = keep,
        Verdict = fixed
    ;   member(Module-Name, Rules),
        run_rule(Module:scope(Name, Coordination, Verdict)),
        check_verdict(Name, Verdict),
        \+ ( Caution == split_all,
             whole(Verdict)
           )
    ->  true
    ;   Name = '',
        Verdict = distributive
    ).

%   One of the user's terms spans all of the joints.
is_kept(coordination(Conjuncts, _, _)) :-
    link(term(keep, First, Last)),
    Conjuncts = [conjunct(_, _, End)|_],
    First =< End,
    last(Conjuncts, conjunct(_, Start, _)),
    Start =< Last.

check_verdict(Name, Verdict) :-
    (   ground(Verdict),
        meaning(Verdict, _, _, Group),
        integer(Group)
    ->  true
    ;   format(string(Message),
               "the scope rule ~q gave the verdict ~q: it must be fixed, collective, \c
                respective(Number), and, or or distributive", [Name, Verdict]),
        throw(Message)
    ).

%   meaning(?Verdict, ?Kind, ?Connective, ?Group)
meaning(fixed,             fixed,        '',  0).
meaning(collective,        collective,   '',  0).
meaning(respective(Group), respective,   '',  Group).
meaning(and,               distributive, and, 0).
meaning(or,                distributive, or,  0).
meaning(distributive,      distributive, '',  0).

whole(fixed).
whole(collective).

is_whole(ruling(_, _, Verdict)) :-
    whole(Verdict).

entry(Language, Wholes, ruling(Coordination, Own, Verdict), [Kind, Name, Connective, Group, Edits]) :-
    (   whole(Verdict)
    ->  Name = Own,
        meaning(Verdict, Kind, Connective, Group),
        Edits = []
    ;   member(ruling(Outer, Name, Inherited), Wholes),
        lies_within(Coordination, Outer)
    ->  meaning(Inherited, Kind, Connective, Group),
        Edits = []
    ;   Name = Own,
        meaning(Verdict, Kind, Given, Group),
        connective(Given, Language, Coordination, Connective),
        conjunct_edits(Language, Coordination, Verdict, Edits)
    ).

%   What is inside a coordination that stays whole, stays whole.
lies_within(coordination([conjunct(_, Start, _)|Others], _, _), coordination(Conjuncts, _, _)) :-
    last(Others, conjunct(_, _, End)),
    member(conjunct(_, First, Last), Conjuncts),
    First =< Start,
    End =< Last,
    !.

connective('', en, coordination(_, Coordinators, _), Connective) :-
    !,
    (   member(First-Last, Coordinators),
        between(First, Last, Word),
        form_in(Word, [or, 'and/or', /])
    ->  Connective = or
    ;   Connective = and
    ).
connective(Connective, _, _, Connective).
