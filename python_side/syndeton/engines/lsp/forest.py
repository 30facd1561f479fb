"""All the parse trees of a sentence, packed, and a way to take them out, cheapest first.

The order is found lazily, by the third algorithm of Huang and Chiang, "Better k-best parsing".
"""

import heapq
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from syndeton.engines.budget import Budget
from syndeton.engines.lsp.grammar import NULLC
from syndeton.engines.lsp.tree import StringNode

_TREES_A_READING = 3
"""Trees that conjoin the same words differ in attachments only: a few are enough."""


class Edge(NamedTuple):
    """One way to build an item: the nodes of `left`, then those of `right`.

    `cover` is a node with no children that is put over them all. For a conjunction, `reach` is
    how many elements to its left it conjoins.
    """

    cost: float
    left: "Item"
    right: "Item"
    cover: StringNode | None = None
    reach: int = 0


class Derivation(NamedTuple):
    """A row of sibling nodes. `marks` says which words are conjoined or zeroed in it."""

    cost: float
    nodes: tuple[StringNode, ...]
    marks: frozenset[tuple[int, ...]]


class Item:
    """A node, or the first elements of a string, with every way to build it."""

    __slots__ = ("cost", "derivations", "edges", "frontier", "has_marks", "readings")

    def __init__(self) -> None:
        self.cost = float("inf")
        self.edges: list[Edge] = []
        self.has_marks = False
        self.derivations: list[Derivation] = []
        self.frontier: list[tuple[float, int, int, int]] | None = None
        self.readings: Counter[frozenset[tuple[int, ...]]] | None = None

    @classmethod
    def of(cls, *nodes: StringNode, cost: float = 0.0) -> "Item":
        item = cls()
        marks = frozenset((node.start,) for node in nodes if node.label == NULLC)
        item.cost, item.has_marks = cost, bool(marks)
        item.derivations.append(Derivation(cost, nodes, marks))
        return item

    def add(self, edge: Edge) -> None:
        self.edges.append(edge)
        cost = edge.cost + edge.left.cost + edge.right.cost
        if cost < self.cost:
            self.cost = cost
        if edge.reach or edge.left.has_marks or edge.right.has_marks:
            self.has_marks = True


NOTHING = Item.of()


class Unpacker:
    """Takes trees out of a forest, up to `margin` dearer than the cheapest."""

    def __init__(self, special: frozenset[str], margin: float, budget: Budget) -> None:
        self._special = special
        self._margin = margin
        self._budget = budget

    def trees(self, root: Item) -> Iterator[tuple[float, StringNode]]:
        rank = 0
        while derivation := self._derivation(root, rank):
            yield derivation.cost, derivation.nodes[0]
            rank += 1

    def _derivation(self, item: Item, rank: int) -> Derivation | None:
        found = item.derivations
        if rank < len(found):
            return found[rank]
        if not item.edges or (rank >= _TREES_A_READING and not item.has_marks):
            return None
        if item.frontier is None or item.readings is None:
            item.readings = Counter()
            item.frontier = sorted(
                (edge.cost + edge.left.cost + edge.right.cost, number, 0, 0)
                for number, edge in enumerate(item.edges)
            )
        frontier = item.frontier
        while len(found) <= rank and frontier and frontier[0][0] <= item.cost + self._margin:
            self._budget.spend()
            bound, number, left_rank, right_rank = heapq.heappop(frontier)
            edge = item.edges[number]
            left = self._derivation(edge.left, left_rank)
            right = left and self._derivation(edge.right, right_rank)
            if not left or not right:
                continue
            # A candidate waits under its predecessor's cost, so that it is built only if needed.
            cost = edge.cost + left.cost + right.cost
            if cost > bound + 1e-9:
                heapq.heappush(frontier, (cost, number, left_rank, right_rank))
                continue
            heapq.heappush(frontier, (cost, number, left_rank, right_rank + 1))
            if right_rank == 0:
                heapq.heappush(frontier, (cost, number, left_rank + 1, 0))
            derivation = self._combine(cost, edge, left, right)
            item.readings[derivation.marks] += 1
            if item.readings[derivation.marks] <= _TREES_A_READING:
                found.append(derivation)
        return found[rank] if rank < len(found) else None

    def _combine(self, cost: float, edge: Edge, left: Derivation, right: Derivation) -> Derivation:
        nodes, marks = left.nodes + right.nodes, left.marks | right.marks
        if edge.reach:
            elements = [node for node in left.nodes if node.label not in self._special]
            # Whether a NULLC is licensed depends on the shape of the Q-CONJ that it is in.
            has_nullc = any(len(mark) == 1 for mark in right.marks)
            shape = [e.is_zeroed for e in nodes[-1].children[-1].children] if has_nullc else []
            marks |= {(elements[-edge.reach].start, nodes[-1].start, nodes[-1].end, *shape)}
        if cover := edge.cover:
            is_blank = cover.is_empty and all(node.is_blank for node in nodes)
            nodes = (cover if is_blank else StringNode(cover.label, cover.start, cover.end, nodes),)
        return Derivation(cost, nodes, marks)
