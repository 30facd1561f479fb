:- encoding(utf8).
:- module(string_routines,
          [ pre_post_conjelem/0,
            startat/3,                  % +Node, +Name, -Element
            element/3,                  % +String, +Name, -Element
            core/2,                     % +Node, -Core
            coelement/3,                % +Element, +Name, -Coelement
            left_adjunct/2,             % +Core, -Adjunct
            right_adjunct/2,            % +Core, -Adjunct
            host/2,                     % +Adjunct, -Host
            first_startat/3,            % +Node, +Name, -Element
            first_element/3,            % +String, +Name, -Element
            first_core/2,               % +Node, -Core
            first_coelement/3,          % +Element, +Name, -Coelement
            first_left_adjunct/2,       % +Core, -Adjunct
            first_right_adjunct/2,      % +Core, -Adjunct
            first_host/2,               % +Adjunct, -Host
            immediate_node/2,           % +Element, -String
            elements/2,                 % +String, -Elements
            adjunct_set/1               % +Node
          ]).
:- reexport(string_tree).
:- set_prolog_flag(optimise, true).

/** <module> The basic routines of Raze's appendix, over the string tree

A routine that _stacks_ finds its node and then, on backtracking, each conjunct
that the restriction must be run on again: Prolog's choice points are the
re-execution stack. Each has a counterpart, named `first_...`, that does not.
*/

%!  pre_post_conjelem is det.
%   Point each element of each Q-CONJ to the element before the conjunction
%   that it repeats (PRECONJELEM), and that one back to it (POSTCONJELEM).

pre_post_conjelem :-
    findall(Conjunct, label(Conjunct, 'Q-CONJ'), Conjuncts),
    maplist(assign_conjelems, Conjuncts).

assign_conjelems(Conjunct) :-
    repeated_elements(Conjunct, Pairs, _),
    maplist(chain, Pairs).

chain(Element-Earlier) :-
    (   node_attribute(Earlier, postconjelem, Later)
    ->  chain(Element-Later)
    ;   assign(Earlier, postconjelem, Element),
        assign(Element, preconjelem, Earlier)
    ).

%   repeated_elements(+Conjunct, -Pairs, -Further): Further are the elements, nearest
%   first, to the left of those that Conjunct repeats.
repeated_elements(Conjunct, Pairs, Further) :-
    up(Conjunct, Conjunction),
    elements_to_left(Conjunction, Candidates),
    elements(Conjunct, Elements),
    reverse(Elements, Backwards),
    pair_off(Backwards, Candidates, Pairs, Further).

pair_off([], Further, [], Further).
pair_off([Element|Elements], [Earlier|Candidates], [Element-Earlier|Pairs], Further) :-
    pair_off(Elements, Candidates, Pairs, Further).

%   In a nest of Q-CONJs, the search goes on one level up, as in Figure 9.
elements_to_left(Node, Elements) :-
    findall(Element, ( leftward(Node, Element), \+ inserted(Element) ), Near),
    (   up(Node, Parent),
        label(Parent, 'Q-CONJ')
    ->  repeated_elements(Parent, _, Further),
        append(Near, Further, Elements)
    ;   Elements = Near
    ).

inserted(Node) :-
    (   test_for(Node, 'C-NODE')
    ->  true
    ;   test_for(Node, 'SCOPE')
    ).

%!  elements(+String, -Elements:list) is det.
%   Elements are the nodes below String, without those that an interrupt inserted.

elements(String, Elements) :-
    children(String, Children),
    exclude(inserted, Children, Elements).

%!  adjunct_set(+Node) is semidet.
%   Node is a position for adjuncts, on the paper's list ADJSET1.

adjunct_set(Node) :-
    member(Type, ['ADJSET', 'LADJSET', 'RADJSET']),
    test_for(Node, Type),
    !.

%   $STACK-TEST: the node itself, and then each of its conjuncts.
stack_test(Node, Node).
stack_test(Node, Conjunct) :-
    node_attribute(Node, postconjelem, Next),
    stack_test(Next, Conjunct).

%   $STACK-FOR-LEFT-TO-X and $STACK-FOR-RGHT-TO-X: a routine went from Y to X. A conjunct
%   of X is stacked only if it has no Y of its own.
stack_for(_, X, X).
stack_for(Y, X, Conjunct) :-
    node_attribute(X, postconjelem, Next),
    label(Y, Label),
    \+ ( beside(Next, Own), label(Own, Label) ),
    stack_for(Y, Next, Conjunct).

beside(Node, Sibling) :-
    (   leftward(Node, Sibling)
    ;   rightward(Node, Sibling)
    ).

%   $TO-PRECONJUNCTION-Y: from a truncated string, try again before the conjunction.
or_preconjunction(Y, Y).
or_preconjunction(Y, Earlier) :-
    node_attribute(Y, preconjelem, Previous),
    or_preconjunction(Previous, Earlier).

down1(Node, Name, Child) :-
    down(Node, Child),
    test_for(Child, Name),
    !.

%!  first_startat(+Node, +Name:atom, -Element) is semidet.
%!  startat(+Node, +Name:atom, -Element) is nondet.
%   Element is called Name, and is one level below Node or is Node itself.

first_startat(Node, Name, Element) :-
    (   down1(Node, Name, Child)
    ->  Element = Child
    ;   test_for(Node, Name),
        Element = Node
    ).

startat(Node, Name, Element) :-
    first_startat(Node, Name, First),
    stack_test(First, Element).

%!  first_element(+String, +Name:atom, -Element) is semidet.
%!  element(+String, +Name:atom, -Element) is nondet.
%   Element is called Name, and is in String or in a string segment of it.

first_element(String, Name, Element) :-
    (   down1(String, Name, Child)
    ->  Element = Child
    ;   down1(String, 'STGSEG', Segment),
        down1(Segment, Name, Element)
    ).

element(String, Name, Element) :-
    first_element(String, Name, First),
    stack_test(First, Element).

%!  first_core(+Node, -Core) is semidet.
%!  core(+Node, -Core) is nondet.
%   Core is the word, or else the string, that Node comes down to without passing
%   through an adjunct. The core of a zeroed element is that of its LINKC.

first_core(Node, Core) :-
    once(core(Node, Core)).

core(Node, Core) :-
    (   atom_node(Node)
    ->  Core = Node
    ;   node_attribute(Node, linkc, Antecedent)
    ->  core(Antecedent, Core)
    ;   core_position(Node, Position),
        stack_test(Position, Child),
        (   test_for(Child, 'STRING')
        ->  Core = Child
        ;   core(Child, Core)
        )
    ).

core_position(Node, Position) :-
    down(Node, Position),
    \+ inserted(Position),
    \+ adjunct_set(Position),
    subsumes_words(Position),
    \+ attribute(Position, 'PUNCT'),
    !.

%!  first_coelement(+Element, +Name:atom, -Coelement) is semidet.
%!  coelement(+Element, +Name:atom, -Coelement) is nondet.
%   Element and Coelement, which is called Name, are elements of one string.

first_coelement(Element, Name, Coelement) :-
    or_preconjunction(Element, Y),
    (   coel1(Y, Name, Found)
    ;   coel1(Y, 'STGSEG', Segment),
        first_element(Segment, Name, Found)
    ;   up(Y, Segment),
        test_for(Segment, 'STGSEG'),
        coel1(Segment, Name, Found)
    ),
    !,
    Coelement = Found.

coelement(Element, Name, Coelement) :-
    first_coelement(Element, Name, First),
    stack_for(Element, First, Coelement).

coel1(Node, Name, Sibling) :-
    beside(Node, Sibling),
    test_for(Sibling, Name),
    !.

%!  immediate_node(+Element, -String) is semidet.
%   String is the node that Element belongs to, above any nest of Q-CONJs ($UP-THROUGH-Q).

immediate_node(Element, String) :-
    up(Element, Parent),
    (   label(Parent, 'Q-CONJ')
    ->  up(Parent, Conjunction),
        immediate_node(Conjunction, String)
    ;   String = Parent
    ).

%   $ASCNT: from a core word up to its position in an LXR node.
ascend_to_core_position(Node, Position) :-
    immediate_node(Node, Above),
    (   test_for(Above, 'LXR')
    ->  Position = Node
    ;   \+ test_for(Above, 'STRING'),
        ascend_to_core_position(Above, Position)
    ).

%!  first_right_adjunct(+Core, -Adjunct) is semidet.
%!  right_adjunct(+Core, -Adjunct) is nondet.
%   Adjunct is the core of the right adjunct of Core, its own or shared.

first_right_adjunct(Core, Adjunct) :-
    once(right_adjunct(Core, Adjunct)).

right_adjunct(Core, Adjunct) :-
    ascend_to_core_position(Core, Position),
    coelement(Position, 'RADJSET', Adjuncts),
    core(Adjuncts, Adjunct).

%!  first_left_adjunct(+Core, -Adjunct) is semidet.
%!  left_adjunct(+Core, -Adjunct) is nondet.
%   As right_adjunct/2, but for a noun Adjunct is the whole of LN.

first_left_adjunct(Core, Adjunct) :-
    once(left_adjunct(Core, Adjunct)).

left_adjunct(Core, Adjunct) :-
    ascend_to_core_position(Core, Position),
    coelement(Position, 'LADJSET', Adjuncts),
    (   label(Adjuncts, 'LN')
    ->  Adjunct = Adjuncts
    ;   core(Adjuncts, Adjunct)
    ).

%!  first_host(+Adjunct, -Host) is semidet.
%!  host(+Adjunct, -Host) is nondet.
%   Host is the word that Adjunct, which is at or in an adjunct position, modifies.

first_host(Adjunct, Host) :-
    once(host(Adjunct, Host)).

host(Adjunct, Host) :-
    adjunct_position(Adjunct, Position),
    host_element(Position, Element),
    core(Element, Host).

adjunct_position(Node, Position) :-
    (   member(Name, ['LADJSET', 'RADJSET', 'RNSUBJ']),
        test_for(Node, Name)
    ->  Position = Node
    ;   up(Node, Parent),
        adjunct_position(Parent, Position)
    ).

host_element(Position, Element) :-
    label(Position, 'RNSUBJ'),
    !,
    ascend_to(Position, 'SA', Adjunct),
    coelement(Adjunct, 'SUBJECT', Element).
host_element(Position, Element) :-
    immediate_node(Position, Node),
    (   test_for(Node, 'LXR')
    ->  elements(Node, [_, Middle|_]),
        label(Middle, Name),
        coelement(Position, Name, Element)
    ;   first_coelement(Position, 'VERBAL', _)
    ->  coelement(Position, 'VERBAL', Element)
    ;   ascend_to(Node, 'OBJECT', Object),
        coelement(Object, 'VERBAL', Element)
    ).
