:- encoding(utf8).
:- module(string_tree,
          [ use_string_tree/2,          % +Types, +Tree
            node_named/2,               % +LabelOrType, -Node
            label/2,                    % ?Node, ?Label
            test_for/2,                 % +Node, +LabelOrType
            up/2,                       % +Node, -Parent
            children/2,                 % +Node, -Children
            down/2,                     % +Node, -Child
            leftward/2,                 % +Node, -Sibling
            rightward/2,                % +Node, -Sibling
            ascend_to/3,                % +Node, +LabelOrType, -Ancestor
            below/2,                    % +Node, -Descendant
            atom_node/1,                % +Node
            subsumes_words/1,           % +Node
            word_form/2,                % +Atom, -Form
            word_lemma/2,               % +Atom, -Lemma
            attribute/2,                % +Atom, ?Attribute
            node_attribute/3,           % +Node, +Name, -Value
            assign/3                    % +Node, +Name, +Value
          ]).
:- set_prolog_flag(optimise, true).

/** <module> The parse tree of a string grammar, and the basic operations on it

A tree is `Label-Children`, an atom `word(Class, Form, Lemma, Attributes)`, or
just a Label for a null node. Nodes are numbered from 1, parents first.

Types is a list of `Type-Labels`, as the grammar's TYPE lines give them.
*/

%!  use_string_tree(+Types:list, +Tree) is det.
%   Make Tree the current one, until backtracking undoes it.

use_string_tree(Types, Tree) :-
    number_nodes(Tree, 0, 1, _, Nodes, []),
    Table =.. [nodes|Nodes],
    b_setval(lsp_nodes, Table),
    b_setval(lsp_types, Types).

number_nodes(Label-Trees, Parent, Node, Next, [n(Label, Parent, Children, none, [])|Nodes], Rest) :-
    !,
    First is Node + 1,
    number_children(Trees, Node, First, Next, Children, Nodes, Rest).
number_nodes(Leaf, Parent, Node, Next, [n(Label, Parent, [], Word, [])|Rest], Rest) :-
    Next is Node + 1,
    (   Leaf = word(Label, _, _, _)
    ->  Word = Leaf
    ;   Label = Leaf,
        Word = none
    ).

number_children([], _, Next, Next, [], Rest, Rest).
number_children([Tree|Trees], Parent, Node, Last, [Node|Children], Nodes, Rest) :-
    number_nodes(Tree, Parent, Node, Next, Nodes, Later),
    number_children(Trees, Parent, Next, Last, Children, Later, Rest).

entry(Node, Entry) :-
    b_getval(lsp_nodes, Table),
    arg(Node, Table, Entry).

%!  node_named(+Name:atom, -Node) is nondet.
%   Node is each node that passes test_for/2, from the top and from the left.

node_named(Name, Node) :-
    b_getval(lsp_types, Types),
    (   memberchk(Name-Listed, Types)
    ->  label(Node, Label),
        memberchk(Label, [Name|Listed])
    ;   label(Node, Name)
    ).

%!  label(?Node, ?Label:atom) is nondet.
%   Label is the name of the definition or word class that Node satisfies.

label(Node, Label) :-
    entry(Node, n(Label, _, _, _, _)).

%!  test_for(+Node, +Name:atom) is semidet.
%   Node is called Name, or is on the type list called Name.

test_for(Node, Name) :-
    label(Node, Label),
    (   Label == Name
    ->  true
    ;   b_getval(lsp_types, Types),
        memberchk(Name-Labels, Types),
        memberchk(Label, Labels)
    ).

%!  up(+Node, -Parent) is semidet.
%   Parent is the node above Node.

up(Node, Parent) :-
    entry(Node, n(_, Parent, _, _, _)),
    Parent > 0.

%!  children(+Node, -Children:list) is det.
%   Children are the nodes one level below Node.

children(Node, Children) :-
    entry(Node, n(_, _, Children, _, _)).

%!  down(+Node, -Child) is nondet.
%   Child is one level below Node, from the left.

down(Node, Child) :-
    children(Node, Children),
    member(Child, Children).

%!  leftward(+Node, -Sibling) is nondet.
%!  rightward(+Node, -Sibling) is nondet.
%   Sibling is on that side of Node, the nearest first.

leftward(Node, Sibling) :-
    up(Node, Parent),
    children(Parent, Children),
    reverse(Children, Backwards),
    member(Sibling, Backwards),
    Sibling < Node.

rightward(Node, Sibling) :-
    up(Node, Parent),
    down(Parent, Sibling),
    Sibling > Node.

%!  ascend_to(+Node, +Name:atom, -Ancestor) is semidet.
%   Ancestor is the nearest node above Node that passes test_for/2.

ascend_to(Node, Name, Ancestor) :-
    up(Node, Parent),
    (   test_for(Parent, Name)
    ->  Ancestor = Parent
    ;   ascend_to(Parent, Name, Ancestor)
    ).

%!  below(+Node, -Descendant) is multi.
%   Descendant is Node, or lies below it.

below(Node, Node).
below(Node, Descendant) :-
    down(Node, Child),
    below(Child, Descendant).

%!  atom_node(+Node) is semidet.
%   Node is a word of the sentence.

atom_node(Node) :-
    entry(Node, n(_, _, _, word(_, _, _, _), _)).

%!  subsumes_words(+Node) is semidet.
%   Some word of the sentence lies at or below Node.

subsumes_words(Node) :-
    below(Node, Atom),
    atom_node(Atom),
    !.

%!  word_form(+Atom, -Form:atom) is semidet.
%!  word_lemma(+Atom, -Lemma:atom) is semidet.
%   The word as written, and its dictionary form, in lower case.

word_form(Atom, Form) :-
    entry(Atom, n(_, _, _, word(_, Form, _, _), _)).

word_lemma(Atom, Lemma) :-
    entry(Atom, n(_, _, _, word(_, _, Lemma, _), _)).

%!  attribute(+Atom, ?Attribute:atom) is nondet.
%   Attribute is the word's tag, its class, or one of its features.

attribute(Atom, Attribute) :-
    entry(Atom, n(_, _, _, word(_, _, _, Attributes), _)),
    (   atom(Attribute)
    ->  memberchk(Attribute, Attributes)
    ;   member(Attribute, Attributes)
    ).

%!  node_attribute(+Node, +Name:atom, -Value) is semidet.
%   Node has the pointer Name, such as `preconjelem`, to the node Value.

node_attribute(Node, Name, Value) :-
    entry(Node, n(_, _, _, _, Attributes)),
    memberchk(Name-Found, Attributes),
    Value = Found.

%!  assign(+Node, +Name:atom, +Value) is det.
%   Give Node a node attribute, until backtracking undoes it.

assign(Node, Name, Value) :-
    entry(Node, Entry),
    arg(5, Entry, Attributes),
    setarg(5, Entry, [Name-Value|Attributes]).
