"""The natural changes, MOVEUP and INSERTREL: ways to restructure a tree without backtracking."""

from collections.abc import Iterator
from typing import NamedTuple

from syndeton.engines.fido.constraints import Validator
from syndeton.engines.fido.grammar import Grammar
from syndeton.engines.fido.tree import (
    NONE,
    Link,
    Node,
    Path,
    attach,
    chains,
    floor,
    rebuild,
    right_path,
)

_COST_A_LEVEL = 0.15
"""Of two places that the constraints like equally, the nearer wins."""

_MOST_HOSTS = 8
_MOST_CONJUNCTIONS = 3


class Change(NamedTuple):
    """A restructured tree. `moved` is the subtree that was moved, and `host` its new neighbour."""

    name: str
    top: Node
    cost: float
    moved: Node
    host: Node


def conjoin(left: Node, node: Node, validator: Validator) -> Node:
    """A node as the conjunct of `left`, whose role it takes."""
    if left.kind != node.kind:
        return node
    return node.placed(
        left.role, node.link, validator.bequest(left) if node.kind == "rel" else NONE
    )


def move_up(path: Path, level: int, grammar: Grammar, validator: Validator) -> Iterator[Change]:
    """MOVEUP: hang the subtree at `level`, with its conjunction, on each higher node in turn."""
    node = path[level]
    test = next((hosts for phrase, hosts in grammar.hosts if phrase.passes(node.features)), None)
    lowest = floor(path)
    if test is None or level <= lowest + 1:
        return
    parent = path[level - 1]
    rest = right_path(rebuild(path, level - 1, parent.with_children(parent.children[:-1])))
    passed = 0
    for above in range(level - (1 if node.link else 2), lowest, -1):
        host = rest[above]
        if passed < _MOST_HOSTS and test.passes(host.features):
            passed += 1
            if node.link:
                top = attach(rest, above - 1, conjoin(host, node, validator))
            else:
                top = attach(rest, above, node)
            yield Change("MOVEUP", top, passed * _COST_A_LEVEL, node, host)


def insert_empty_rel(top: Node, link: Link, validator: Validator) -> Change | None:
    """INSERTREL with the conjunction still in the register: no structure follows it."""
    path = right_path(top)
    for level in range(len(path) - 1, floor(path), -1):
        if path[level].kind == "rel" and _is_clause(path[level]):
            clause = conjoin(path[level], Node("rel", link=link), validator)
            return Change("INSERTREL", attach(path, level - 1, clause), 0, clause, path[level])
    return None


def insert_rel(top: Node, validator: Validator) -> Iterator[Change]:
    """INSERTREL: give a conjunction of the right subtree, and what follows it, to a new REL."""
    path = right_path(top)
    tried = 0
    for level in range(len(path) - 1, floor(path), -1):
        if path[level].kind != "rel" or not _is_clause(path[level]):
            continue
        for conjunct in reversed(list(_conjuncts(path[level]))):
            if tried == _MOST_CONJUNCTIONS:
                return
            left, pieces = _split(path[level], conjunct)
            clause = Node("rel", children=_as_cases(pieces), link=conjunct.link)
            clause = conjoin(left, clause, validator)
            parent = path[level - 1]
            parent = parent.with_children((*parent.children[:-1], left, clause))
            cost = tried * _COST_A_LEVEL
            yield Change("INSERTREL", rebuild(path, level - 1, parent), cost, clause, left)
            tried += 1


def _is_clause(node: Node) -> bool:
    return bool(node.item or (node.link and node.children) or "has_auxiliary" in node.features)


def _conjuncts(node: Node) -> Iterator[Node]:
    """The joined phrases after a node's head, leaving lower clauses alone."""
    for child in node.children:
        if child.kind == "rel" or child.seal or (node.item and node.precedes_head(child)):
            continue
        if child.link:
            yield child
        if child.item or child.kind == "conn":
            yield from _conjuncts(child)


def _split(node: Node, conjunct: Node) -> tuple[Node, list[Node]]:
    kept: list[Node] = []
    pieces: list[Node] = []
    for child in node.children:
        if child is conjunct:
            pieces.append(child.placed(child.role, None, NONE))
        elif pieces:
            pieces.append(child)
        elif any(below is conjunct for below in child.walk()):
            left, pieces = _split(child, conjunct)
            kept.append(left)
        else:
            kept.append(child)
    return node.with_children(tuple(kept)), pieces


def _as_cases(pieces: list[Node]) -> tuple[Node, ...]:
    """Detached phrases as the dependents of a REL: a REF needs a connector."""
    first = pieces[0]
    adverbs = 0
    while adverbs < len(first.children) and _is_clause_adverb(first, first.children[adverbs]):
        adverbs += 1
    cases = list(first.children[:adverbs])
    for chain in chains([first.with_children(first.children[adverbs:]), *pieces[1:]]):
        if chain[0].kind == "ref":
            fillers = tuple(node.placed("", node.link, NONE) for node in chain)
            cases.append(Node("conn", children=fillers))
        else:
            cases += chain
    return tuple(cases)


def _is_clause_adverb(phrase: Node, child: Node) -> bool:
    leans = not child.features.isdisjoint(("degree", "focus"))
    return child.kind == "mod" and phrase.precedes_head(child) and not leans
