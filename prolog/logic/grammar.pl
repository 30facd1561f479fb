:- encoding(utf8).
:- module(logic_grammar,
          [ load_grammar/2,             % +Source, -Grammar
            is_english/1,               % ?Grammar
            start_goal/3,               % +Grammar, -Goal, -Tree
            grammar_rule/6,             % +Grammar, +Head, +Next, -Goals, ?Rest, -Children
            may_start/3,                % +Grammar, +Head, +Next
            category/3,                 % +Grammar, +Name, -Category
            refuse_left_recursion/1,    % +Grammar
            lacks_word/2                % +Grammar, +Position
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(compiler).
:- use_module(corners).
:- use_module(goals).
:- use_module(input).
:- use_module(reader).
:- use_module(search).
:- set_prolog_flag(optimise, true).

/** <module> A logic grammar, loaded for the MSG and RPM engines

A grammar is a DCG with no rule for conjunctions. docs/grammars.md describes
the format. Each loaded grammar has a module of its own, whose name stands for it.
*/

%!  is_english(?Grammar) is semidet.
%   Grammar is the shipped grammar of English.

:- dynamic
    is_english/1.

%!  load_grammar(+Source, -Grammar:atom) is det.
%   Source is `english`, for the grammar in grammar/en/logic, a file name, or
%   `text(Path, Text)`.
%
%   @throws mistake(File, Line, Cause)

load_grammar(english, Grammar) :-
    !,
    (   is_english(Loaded)
    ->  Grammar = Loaded
    ;   shipped_grammar(english, File),
        load_source(file(File), Grammar),
        assertz(is_english(Grammar))
    ).
load_grammar(text(Path, Text), Grammar) :-
    !,
    load_source(text(Path, Text), Grammar).
load_grammar(File, Grammar) :-
    absolute_file_name(File, Path, [access(read)]),
    load_source(file(Path), Grammar).

load_source(Source, Grammar) :-
    gensym(logic_grammar_, Grammar),
    set_module(Grammar:base(system)),
    dynamic([Grammar:'$defined'/2, Grammar:plural_of/2]),
    read_grammar(Grammar, Source, Terms, Declarations),
    partition(is_rule, Terms, Rules, Clauses),
    declared(helper, Declarations, Helpers),
    declared(dynamic, Declarations, Dynamic),
    findall(Goal, ( member(_-Rule, Rules), sub_term(Part, Rule), nonvar(Part), Part = {Goal} ),
            Goals),
    define_predicates(Grammar, Goals, Clauses, Dynamic),
    pairs_values(Helpers, Names),
    compile_rules(Grammar, Rules, Names, Compiled),
    arg(1, Source, Path),
    maplist(check_helper(Compiled), Helpers),
    start_symbol(Declarations, Compiled, Path, Start),
    (   functor(Start, Name, _),
        memberchk(Name, Names)
    ->  assertz(Grammar:'$start'(helper(Start, _)))
    ;   assertz(Grammar:'$start'(phrase(Start, _)))
    ),
    assertz(Grammar:'$compiled'(Compiled)),
    first_bits(Compiled, Bits),
    maplist(store_rule(Grammar), Compiled, Bits).

is_rule(_-(_ --> _)).

declared(Kind, Declarations, Items) :-
    findall(Place-Item,
            ( member(Place-Declaration, Declarations),
              Declaration =.. [Kind, Listed],
              listed(Listed, Item)
            ),
            Items).

listed(Term, Item) :-
    (   is_list(Term)
    ->  member(Item, Term)
    ;   nonvar(Term),
        Term = (First, Second)
    ->  ( listed(First, Item) ; listed(Second, Item) )
    ;   Item = Term
    ).

check_helper(Rules, Place-Name) :-
    (   atom(Name),
        member(rule(_, Head, _, _), Rules),
        functor(Head, Name, _)
    ->  true
    ;   refuse(Place, "no nonterminal has the name ~q", [Name])
    ).

start_symbol(Declarations, Rules, Path, Start) :-
    (   findall(Place-Named, member(Place-start(Named), Declarations), Starts),
        last(Starts, Place-Named)
    ->  (   callable(Named),
            member(rule(_, Head, _, _), Rules),
            functor(Head, Name, Arity),
            functor(Start, Name, Arity),
            ( Named = Name ; Named = Name//Arity ; Named = Start )
        ->  true
        ;   refuse(Place, "the start symbol ~q has no rule", [Named])
        )
    ;   Rules = [rule(_, Head, _, _)|_]
    ->  functor(Head, Name, Arity),
        functor(Start, Name, Arity)
    ;   refuse(Path:1, "the grammar has no rule; a rule looks like s --> np, vp.", [])
    ).

store_rule(Grammar, rule(_, Head, Goals, Children), Bits) :-
    functor(Head, Name, Arity),
    (   retract(Grammar:'$nonterminal'(Name, Arity, Earlier))
    ->  All is Earlier \/ Bits
    ;   All = Bits
    ),
    assertz(Grammar:'$nonterminal'(Name, Arity, All)),
    append(Goals, Rest, Open),
    assertz(Grammar:'$rule'(Head, Bits, Open, Rest, Children)).

%!  start_goal(+Grammar, -Goal, -Tree) is det.
%   Goal asks for the grammar's start symbol, and binds Tree.

start_goal(Grammar, Goal, Tree) :-
    Grammar:'$start'(Goal),
    arg(2, Goal, Tree).

%!  grammar_rule(+Grammar, +Head, +Next:integer, -Goals, ?Rest, -Children) is nondet.
%   A rule for Head that can start with a word whose bits are Next. Goals is
%   its body, followed by Rest. Each solution counts as one step of work.

grammar_rule(Grammar, Head, Next, Goals, Rest, Children) :-
    Grammar:'$rule'(Head, Bits, Goals, Rest, Children),
    Bits /\ Next =\= 0,
    count_step.

%!  may_start(+Grammar, +Head, +Next:integer) is semidet.
%   Some rule for Head can start with a word whose bits are Next.

may_start(Grammar, Head, Next) :-
    functor(Head, Name, Arity),
    Grammar:'$nonterminal'(Name, Arity, Bits),
    Bits /\ Next =\= 0.

%!  category(+Grammar, +Name:atom, -Category) is nondet.
%   Category is a nonterminal of this Name, with its arguments open.

category(Grammar, Name, Category) :-
    Grammar:'$nonterminal'(Name, Arity, _),
    functor(Category, Name, Arity).

%!  refuse_left_recursion(+Grammar) is det.
%   Throw the mistake, if a top-down interpreter would loop on Grammar.

refuse_left_recursion(Grammar) :-
    Grammar:'$compiled'(Rules),
    (   left_recursion(Rules, Place, Cycle)
    ->  atomic_list_concat(Cycle, ' -> ', Shown),
        refuse(Place, "left recursion (~w), which msg cannot run top-down: rewrite it to \c
                       recur on the right, or use the rpm engine", [Shown])
    ;   true
    ).

%!  lacks_word(+Grammar, +Position:integer) is semidet.
%   No terminal, clause or lexicon hook of Grammar could take the word at Position.

lacks_word(Grammar, Position) :-
    Grammar:'$compiled'(Rules),
    \+ ( member(rule(_, _, Goals, _), Rules),
         member(word(Bits, _, _), Goals),
         entry(Position, Bits, _, _)
       ),
    \+ ( spelling(Position, Spelling),
         (   Term = Rules
         ;   Grammar:'$defined'(Name, Arity),
             functor(Head, Name, Arity),
             clause(Grammar:Head, Body),
             Term = Head-Body
         ),
         sub_term(Part, Term),
         Part == Spelling
       ).
