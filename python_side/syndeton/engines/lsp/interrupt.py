"""The interrupt: attach a conjunction's node after an element, and generate its Q-CONJ.

The values of Q-CONJ are the element to the left of the conjunction, the two to its left, and so on.
"""

import heapq
import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from syndeton.engines.budget import Budget
from syndeton.engines.lsp.forest import NOTHING, Edge, Item
from syndeton.engines.lsp.grammar import Q_CONJ, Grammar, Option
from syndeton.engines.lsp.states import ALLOWANCE_A_WORD, NONE, Run, State, States, meet
from syndeton.engines.lsp.tree import StringNode


class Opening(NamedTuple):
    """A conjunction's node, as far as its Q-CONJ."""

    name: str
    start: int
    end: int
    item: Item
    is_serial: bool


class Interruption(NamedTuple):
    """A conjunction at the token `position`, met after an element of an option."""

    position: int
    option: Option
    after: int


Conjunct = tuple[float, State, Item]
"""A satisfied Q-CONJ, led by its cost beyond the allowance for its words."""


class Interrupt:
    """`conjunctions` has the options of the C-NODEs that can start at each token."""

    def __init__(
        self,
        grammar: Grammar,
        conjunctions: dict[int, list[Option]],
        build: Callable[[Run], list[States]],
        budget: Budget,
        ceiling: float,
    ) -> None:
        self._grammar = grammar
        self._conjunctions = conjunctions
        self._build = build
        self._budget = budget
        self._ceiling = ceiling
        self._serial = grammar.of_type("SERIAL")
        self._lxr = grammar.of_type("LXR")
        self._contrastive = grammar.of_type("CONTRASTIVE")
        self._openings: dict[int, list[Opening]] = {}
        self._conjuncts: dict[Run, list[list[Conjunct]]] = {}
        self.record: dict[Interruption, set[int]] = {}
        """For each interruption, the elements at which a Q-CONJ started that was satisfied."""

    def after(self, run: Run, last: int, states: States) -> None:
        """Add to `states` each way to attach conjunctions after the element `last`."""
        conjunctions = self._conjunctions
        waiting = [(s.position, n, s) for n, s in enumerate(states) if s.position in conjunctions]
        heapq.heapify(waiting)
        while waiting:
            position, _, host = heapq.heappop(waiting)
            if not host.filled or host.zeroed:
                continue
            satisfied = self.record.setdefault(Interruption(position, run.option, last), set())
            for start, joined, edge in self._attachments(run, last, host, states[host]):
                satisfied.add(start)
                if joined not in states:
                    states[joined] = Item()
                    if joined.position in conjunctions:
                        heapq.heappush(waiting, (joined.position, len(states), joined))
                states[joined].add(edge)

    def _attachments(
        self, run: Run, last: int, host: State, item: Item
    ) -> Iterator[tuple[int, State, Edge]]:
        for opening in self._openings_at(host.position):
            allowed = self._ceiling + ALLOWANCE_A_WORD * (opening.end - run.origin)
            slack = allowed - item.cost - opening.item.cost
            for start in self._starts(run, last, host, opening) if slack > 0 else ():
                is_empty = not host.filled >> start & 1
                value = Run(run.option, start, opening.end, run.may_omit, opening.name, is_empty)
                for excess, conjunct, elements in self._satisfied(value)[last]:
                    if excess >= slack:
                        break
                    self._budget.spend()
                    cost, joined = self._join(run.option, host, opening, start, conjunct)
                    if cost + excess < slack:
                        node = _conjunction_node(opening, conjunct.position, elements)
                        yield start, joined, Edge(cost, item, node, reach=last - start + 1)

    def _openings_at(self, position: int) -> list[Opening]:
        if position not in self._openings:
            openings = []
            for option in self._conjunctions[position]:
                for state, words in self._build(Run(option, 0, position, False))[-1].items():
                    item = Item()
                    item.add(Edge(option.cost, words, NOTHING))
                    is_serial = option.name in self._serial
                    openings.append(Opening(option.name, position, state.position, item, is_serial))
            self._openings[position] = openings
        return self._openings[position]

    def _starts(self, run: Run, last: int, host: State, opening: Opening) -> Iterator[int]:
        """The elements at which Q-CONJ may start, from the nearest."""
        # A further member of a list is attached beside the one before it, and not inside.
        is_list = opening.is_serial or run.within in self._serial or run.within == opening.name
        lowest = run.first + bool(run.within and is_list)
        for start in range(last, lowest - 1, -1):
            if (
                host.filled >> start
                and not host.enclosed >> start & 1
                and (host.list_start == NONE or start <= host.list_start)
            ):
                yield start

    def _satisfied(self, value: Run) -> list[list[Conjunct]]:
        """For each element, the conjuncts that end with it, cheapest first."""
        if value not in self._conjuncts:
            self._conjuncts[value] = [
                sorted(
                    (
                        (
                            item.cost - ALLOWANCE_A_WORD * (state.position - value.origin),
                            state,
                            item,
                        )
                        for state, item in states.items()
                        if state.filled and state.is_closed
                    ),
                    key=lambda conjunct: conjunct[0],
                )
                for states in self._build(value)
            ]
        return self._conjuncts[value]

    def _join(
        self, option: Option, host: State, opening: Opening, start: int, conjunct: State
    ) -> tuple[float, State]:
        last = len(host.cores) - 1
        left, right = host.filled >> start, conjunct.filled >> start
        ends = 1 | 1 << (last - start)
        if (
            (left | right) & ends != ends  # a narrower Q-CONJ takes the same words
            or conjunct.zeroed & ~host.filled
            or bool(conjunct.omitted) != bool(host.omitted >> start)
        ):
            return math.inf, host
        cost, demands = meet(self._grammar.target_indices[option], host, conjunct.demands)
        costs = self._grammar.costs
        cost += costs["UNLIKE"] * (left ^ (right | conjunct.zeroed >> start)).bit_count()
        cost += costs["UNMATCHED"] * (not left & right and not conjunct.zeroed)
        if start == last and self._has_better_place(option, last, opening):
            cost += costs["WHOLE-ELEMENT"]
        closes_scope = host.scope_start == start and not opening.is_serial
        return cost, State(
            conjunct.position,
            tuple(own | other for own, other in zip(host.cores, conjunct.cores, strict=True)),
            demands,
            host.filled | conjunct.filled,
            0,
            host.omitted,
            host.enclosed | (2 << last) - (2 << start),
            start if opening.is_serial else NONE,
            NONE if closes_scope else host.scope_start,
        )

    def _has_better_place(self, option: Option, index: int, opening: Opening) -> bool:
        """The same words can be conjoined in another node, which the grammar prefers."""
        if opening.name in self._contrastive:
            return option.name in self._lxr
        is_nested = option.elements[index].name in self._grammar.conjoinable_within
        return is_nested and option.name not in self._lxr


def _conjunction_node(opening: Opening, end: int, elements: Item) -> Item:
    conjunct, node = Item(), Item()
    conjunct.add(Edge(0.0, elements, NOTHING, StringNode(Q_CONJ, opening.end, end)))
    node.add(Edge(0.0, opening.item, conjunct, StringNode(opening.name, opening.start, end)))
    return node
