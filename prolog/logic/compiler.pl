:- encoding(utf8).
:- module(logic_compiler,
          [ compile_rules/4             % +Module, +Rules, +Helpers, -Compiled
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(goals).
:- use_module(reader).
:- use_module(tags).

/** <module> From DCG rules to the goals that both engines run

A compiled rule is `rule(Place, Head, Goals, Children)`. Children are pairs
Role-Tree, whose trees the goals bind. A goal is one of:

  - phrase(Category, Tree): a nonterminal that makes a node, and can be conjoined
  - helper(Category, Tree): a nonterminal whose children go to its parent
  - terminal(Word, Tree)
  - word(Bits, Word, Tree): a word of the open lexicon
  - push(Category), pop(Category): Pereira's extraposition
  - check(Goal, Place), unless(Goals), ahead(Bits), cost(Amount)
*/

%!  compile_rules(+Module, +Rules:list(pair), +Helpers:list, -Compiled:list) is det.
%   Rules are pairs Place-(Head --> Body); Helpers are names of nonterminals.

compile_rules(Module, Rules, Helpers, Compiled) :-
    maplist(rule_parts, Rules, Parts),
    findall(Symbol, ( member(parts(_, Head, _, _), Parts), symbol(Head, Symbol) ), Heads),
    findall(Symbol, ( member(parts(_, _, [Moved], _), Parts), symbol(Moved, Symbol) ), Traces),
    findall(Name, ( member(parts(_, Head, [_], _), Parts), functor(Head, Name, _) ), Markers),
    sort(Heads, Defined),
    append(Markers, Helpers, Unconjoined),
    foldl(compile_rule(symbols(Module, Defined, Traces, Unconjoined)), Parts, Compiled, []).

symbol(Category, Name//Arity) :-
    functor(Category, Name, Arity).

rule_parts(Place-(Left --> Body), parts(Place, Head, Moved, Body)) :-
    (   nonvar(Left),
        Left = ...(Head, Trace)
    ->  Moved = [Trace]
    ;   Head-Moved = Left-[]
    ),
    forall(member(Category, [Head|Moved]), check_head(Category, Place)).

check_head(Head, Place) :-
    (   nonvar(Head),
        Head = (_, _)
    ->  refuse(Place, "pushback is not supported: use extraposition, as in \c
                       marker ... trace --> Body", [])
    ;   callable(Head),
        \+ is_list(Head),
        Head \= {_}
    ->  true
    ;   refuse(Place, "the left side of a rule must be a nonterminal, not ~q", [Head])
    ).

compile_rule(Symbols, parts(Place, Head, Moved, Body),
             [rule(Place, Head, Goals, Children)|Extra], Rest) :-
    phrase(body(Body, none, Symbols-Place), Items),
    maplist(items_of(Items), [cost, goal, child, rule], [Costs, Plain, Children, Alternatives]),
    % A rule is paid for at its start, so that a dear one is dropped before it does any work.
    sum_list(Costs, Cost),
    (   Cost > 0
    ->  BodyGoals = [cost(Cost)|Plain]
    ;   BodyGoals = Plain
    ),
    (   Moved = [Trace]
    ->  append(BodyGoals, [push(Trace)], Goals)
    ;   Goals = BodyGoals
    ),
    foldl(compile_rule(Symbols), Alternatives, Extra, Rest).

items_of([], _, []).
items_of([Kind-Item|Items], Wanted, Found) :-
    (   Kind == Wanted
    ->  Found = [Item|Rest]
    ;   Found = Rest
    ),
    items_of(Items, Wanted, Rest).

body(Body, _, _-Place) -->
    { var(Body) },
    !,
    { refuse(Place, "a variable cannot be a nonterminal; for any one word, write [Word]", []) }.
body((First, Second), Role, Context) -->
    !,
    body(First, Role, Context),
    body(Second, Role, Context).
body('|'(Left, Right), Role, Context) -->
    !,
    body((Left ; Right), Role, Context).
body((Left ; Right), Role, Context) -->
    !,
    (   { nonvar(Left), Left = (If -> Then) }
    ->  choice([(If, Then), (\+ If, Right)], Role, Context)
    ;   choice([Left, Right], Role, Context)
    ).
body((If -> Then), Role, Context) -->
    !,
    body((If, Then), Role, Context).
body(\+ Body, _, Context) -->
    !,
    { fresh_helper(Body, Helper),
      Context = _-Place
    },
    [goal-unless([helper(Helper, _)]), rule-parts(Place, Helper, [], Body)].
% A cut would hide from the engines the very analyses that coordination needs.
body(!, _, _) -->
    !.
body({}, _, _) -->
    !.
body({Goal}, _, symbols(Module, _, _, _)-Place) -->
    !,
    { safe_goal(Goal, Module, Place, Safe) },
    [goal-check(Module:Safe, Place)].
body(Label:Body, Outer, Context) -->
    { atom(Label) },
    !,
    {   Outer == none
    ->  Role = Label
    ;   atomic_list_concat([Outer, Label], :, Role)
    },
    body(Body, Role, Context).
body(Text, Role, Context) -->
    { string(Text) },
    !,
    { atom_string(Word, Text) },
    terminals([Word], Role, Context).
body(Words, Role, Context) -->
    { is_list(Words) },
    !,
    terminals(Words, Role, Context).
body(Category, Role, Context) -->
    { callable(Category),
      Category \= [_|_],
      symbol(Category, Symbol),
      Context = symbols(_, Defined, Traces, Helpers)-_
    },
    (   { memberchk(Symbol, Traces) }
    ->  (   { memberchk(Symbol, Defined) }
        ->  choice(['$pop'(Category), '$call'(Category)], Role, Context)
        ;   body('$pop'(Category), Role, Context)
        )
    ;   { memberchk(Symbol, Defined) }
    ->  nonterminal(Category, Role, Helpers)
    ;   hook(Category, Role, Context)
    ),
    !.
body(Body, _, symbols(_, Defined, _, _)-Place) -->
    {   \+ ( callable(Body), Body \= [_|_] )
    ->  refuse(Place, "~q is neither a nonterminal nor a list of words", [Body])
    ;   symbol(Body, Name//Arity),
        memberchk(Name//Other, Defined)
    ->  refuse(Place, "undefined nonterminal ~q//~w; there is a ~q//~w", [Name, Arity, Name, Other])
    ;   symbol(Body, Symbol),
        refuse(Place, "undefined nonterminal ~q", [Symbol])
    }.

nonterminal(Category, Role, Helpers) -->
    { functor(Category, Name, _) },
    (   { memberchk(Name, Helpers) }
    ->  [goal-helper(Category, Tree)]
    ;   [goal-phrase(Category, Tree)]
    ),
    [child-(Role-Tree)].

choice([Left, Right], Role, _-Place) -->
    { fresh_helper(Left-Right, Helper) },
    [ goal-helper(Helper, Tree), child-(Role-Tree),
      rule-parts(Place, Helper, [], Left), rule-parts(Place, Helper, [], Right)
    ].

fresh_helper(Body, Helper) :-
    gensym('$choice', Name),
    term_variables(Body, Variables),
    Helper =.. [Name|Variables].

terminals([], _, _) -->
    [].
terminals([Word|Words], Role, Context) -->
    { tokens(Word, Tokens) },
    foldl(terminal(Role), Tokens),
    terminals(Words, Role, Context).

terminal(Role, Word) -->
    [goal-terminal(Word, Leaf), child-(Role-Leaf)].

%   A terminal is cut as the tokenizer cuts the input: 'new york', 'doesn\'t'.
tokens(Word, Tokens) :-
    (   atom(Word)
    ;   string(Word)
    ),
    !,
    split_string(Word, " ", "", Strings),
    foldl(split_clitic, Strings, Tokens, []).
tokens(Word, [Word]).

split_clitic("", Rest, Rest) :-
    !.
split_clitic(String, [Stem, Clitic|Rest], Rest) :-
    member(Clitic, ['n\'t', '\'s', '\'re', '\'ll', '\'ve', '\'m', '\'d']),
    atom_concat(Stem, Clitic, String),
    Stem \== '',
    !.
split_clitic(String, [Word|Rest], Rest) :-
    atom_string(Word, String).

hook('$pop'(Category), Role, _) -->
    [goal-pop(Category), child-(Role-trace)].
hook('$call'(Category), Role, symbols(_, _, _, Helpers)-_) -->
    nonterminal(Category, Role, Helpers).
hook(word(Tags), Role, Context) -->
    hook(word(Tags, _), Role, Context).
hook(word(Tags, Word), Role, _-Place) -->
    { tag_bits(Tags, Place, Bits) },
    [goal-word(Bits, Word, Leaf), child-(Role-Leaf)].
hook(ahead(Tags), _, _-Place) -->
    { tag_bits(Tags, Place, Bits) },
    [goal-ahead(Bits)].
hook(cost(Amount), _, _-Place) -->
    (   { number(Amount), Amount >= 0, Amount =< 1000 }
    ->  { Hundredths is round(100 * Amount) },
        [cost-Hundredths]
    ;   { refuse(Place, "a cost must be a number from 0 to 1000, not ~q", [Amount]) }
    ).
hook(means(Item), _, _-Place) -->
    (   { ground(Item), memberchk(Item, [quantifier(_), predicate(_)]), arg(1, Item, Name),
          atom(Name)
        }
    ->  [child-(none-means(Item))]
    ;   { refuse(Place, "means takes quantifier(Name) or predicate(Name), not ~q", [Item]) }
    ).

tag_bits(Tags, Place, Bits) :-
    (   is_list(Tags)
    ->  foldl(add_tag(Place), Tags, 0, Bits)
    ;   add_tag(Place, Tags, 0, Bits)
    ).

add_tag(Place, Tag, Before, Bits) :-
    (   atom(Tag),
        downcase_atom(Tag, Name),
        symbol_bit(Name, Bit)
    ->  Bits is Before \/ Bit
    ;   refuse(Place, "~q is neither a Penn tag, such as nns, nor a word class, such as noun",
               [Tag])
    ).
