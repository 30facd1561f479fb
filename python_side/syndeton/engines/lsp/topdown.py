"""The top-down parser, with the interrupt that generates conjunction strings.

It expands each definition from the left, and remembers the result of each symbol at each word.
When an element of a string is satisfied and a conjunction follows, the interrupt attaches the
conjunction's node and generates Q-CONJ: the last element, or the last two, and so on.
"""

import heapq
import math
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from syndeton.engines.budget import Budget
from syndeton.engines.lsp.forest import NOTHING, Edge, Item
from syndeton.engines.lsp.grammar import NULLC, NULLWH, Q_CONJ, Demand, Element, Grammar, Option
from syndeton.engines.lsp.tree import StringNode
from syndeton.engines.lsp.words import Match, Profile

Cores = frozenset[Profile]
"""The core words of an element and of its conjuncts. An empty element has one empty profile."""

_NO_CORE: Cores = frozenset({frozenset()})
_UNSEEN: Cores = frozenset()
"""Cores that no demand asks about, or that only a zeroed element's antecedent can tell."""

_NO_DEMANDS: frozenset[Demand] = frozenset()
_NONE = -1
_ALLOWANCE_A_WORD = 0.3


class Result(NamedTuple):
    """What the rest of the parse needs to know about a finished node."""

    end: int
    cores: Cores
    demands: frozenset[Demand]
    omits_noun: bool
    is_zeroed: bool = False


class State(NamedTuple):
    """A string under construction. The masks have one bit for each element of its definition."""

    position: int
    cores: tuple[Cores, ...]
    demands: frozenset[Demand] = _NO_DEMANDS
    filled: int = 0
    zeroed: int = 0
    omitted: int = 0
    enclosed: int = 0
    """Elements inside a conjunction, at which no later conjunction may start."""
    list_start: int = _NONE
    """Where a list starts that has had commas, but not yet its conjunction."""
    scope_start: int = _NONE
    """The element before which "both" or "either" stands."""


States = dict[State, Item]


class Opening(NamedTuple):
    """A conjunction's node, as far as its Q-CONJ."""

    name: str
    end: int
    item: Item
    is_serial: bool


class Interrupt(NamedTuple):
    """A conjunction met after an element, and the values of Q-CONJ that were satisfied."""

    position: int
    option: Option
    after: int


class TopDownParser:
    """Parses one sentence. It gives up on any string that costs more than `ceiling` and a
    little for each word."""

    def __init__(
        self,
        grammar: Grammar,
        matches: list[dict[Element, list[Match]]],
        budget: Budget,
        ceiling: float,
    ) -> None:
        self._ceiling = ceiling
        self._grammar = grammar
        self._matches = [*matches, {}]
        self._budget = budget
        self._results: dict[tuple[Element, int, bool], dict[Result, Item]] = {}
        self._conjuncts: dict[tuple[Option, int, int, bool, str, bool], list[States]] = {}
        self._serial = grammar.of_type("SERIAL")
        self._zeroing = grammar.of_type("ZEROING")
        self._conjunctions = self._special_options("C-NODE")
        self._scope_words = self._special_options("SCOPE")
        self._openings: dict[int, list[Opening]] = {}
        self._first_conjunction = min(self._conjunctions, default=len(matches))
        self._targets: dict[Option, dict[str, int]] = {}
        profiles = (
            frozenset().union(*(match[2] for found in terminals.values() for match in found))
            for terminals in matches
        )
        self._attributes_before = list(accumulate(profiles, frozenset.union, initial=frozenset()))
        self.furthest = 0
        """The first token that no analysis could take."""
        self.expected: dict[str, None] = {}
        self.interrupts: dict[Interrupt, set[int]] = {}

    def parse(self) -> dict[int, Item]:
        """Return the forest of the root symbol for each token at which it can end."""
        forests: dict[int, Item] = {}
        for result, item in self._satisfy(Element("symbol", self._grammar.root), 0, False).items():
            forests.setdefault(result.end, Item()).add(Edge(0.0, NOTHING, item))
        return forests

    def _special_options(self, node_type: str) -> dict[int, list[Option]]:
        grammar = self._grammar
        names = sorted(grammar.of_type(node_type))
        options = [option for name in names for option in grammar.definitions.get(name, ())]
        return {
            position: fitting
            for position, matches in enumerate(self._matches)
            if (fitting := [option for option in options if option.elements[0] in matches])
        }

    def _satisfy(self, element: Element, position: int, may_omit: bool) -> dict[Result, Item]:
        may_omit = may_omit and (
            element.name == NULLWH or element.name in self._grammar.may_omit_noun
        )
        if element.kind == "symbol" and element.cost:
            element = element._replace(cost=0.0)
        key = (element, position, may_omit)
        results = self._results.get(key)
        if results is None:
            self._budget.spend()
            if element.omits_noun:
                inner = self._satisfy(Element("symbol", element.name), position, True)
                results = {r._replace(omits_noun=False): inner[r] for r in inner if r.omits_noun}
            elif element.kind == "symbol":
                results = self._expand(element.name, position, may_omit)
            elif element.kind == "null":
                results = self._null(element.name, position, may_omit)
            else:
                results = self._match(element, position)
            self._results[key] = results
        return results

    def _null(self, name: str, position: int, may_omit: bool) -> dict[Result, Item]:
        if (name == NULLWH and not may_omit) or (
            name == NULLC and position <= self._first_conjunction
        ):
            return {}
        result = Result(position, _NO_CORE, _NO_DEMANDS, name == NULLWH)
        return {result: Item.of(StringNode(name, position, position))}

    def _match(self, element: Element, position: int) -> dict[Result, Item]:
        results: dict[Result, Item] = {}
        label = element.name.upper() if element.kind == "literal" else f"*{element.name}"
        for word, cost, profile in self._matches[position].get(element, ()):
            result = Result(position + 1, frozenset({profile}), _NO_DEMANDS, False)
            leaf = Item.of(StringNode(label, position, position + 1, word=word), cost=cost)
            results.setdefault(result, Item()).add(Edge(0.0, NOTHING, leaf))
        if results and position >= self.furthest:
            self.furthest, self.expected = position + 1, {}
        elif position == self.furthest:
            self.expected[label if element.kind == "atom" else repr(element.name)] = None
        return results

    def _expand(self, name: str, position: int, may_omit: bool) -> dict[Result, Item]:
        grammar = self._grammar
        results: dict[Result, Item] = {}
        terminals = self._matches[position].keys()
        for option in grammar.definitions[name]:
            if (
                terminals.isdisjoint(grammar.openers[option])
                and option not in grammar.empty_options
                and position not in self._scope_words
            ):
                if position == self.furthest:
                    self.expected[f"<{name}>"] = None
                continue
            if option.demands and self._is_disqualified(option, position):
                continue
            for state, item in self._build(option, 0, position, may_omit)[-1].items():
                if state.list_start == state.scope_start == _NONE and not self._is_too_dear(
                    option.cost + item.cost, state.position - position
                ):
                    result = Result(
                        state.position,
                        self._core_of(option, state),
                        state.demands | option.demands,
                        bool(state.omitted),
                    )
                    cover = StringNode(name, position, state.position)
                    results.setdefault(result, Item()).add(Edge(option.cost, item, NOTHING, cover))
        return results

    def _is_disqualified(self, option: Option, position: int) -> bool:
        """The option needs a word to its left of a kind that the sentence does not have there."""
        return any(
            demand.cost == math.inf
            and not demand.if_present
            and demand.attributes.isdisjoint(self._attributes_before[position])
            for demand in option.demands
        )

    def _core_of(self, option: Option, state: State) -> Cores:
        if option.name not in self._grammar.core_bearers:
            return _UNSEEN
        return next((cores for cores in state.cores if cores and cores != _NO_CORE), _NO_CORE)

    def _build(
        self,
        option: Option,
        first: int,
        position: int,
        may_omit: bool,
        within: str = "",
        must_open: bool = False,
    ) -> list[States]:
        """Satisfy the elements of `option` from `first` on, and return the states after each.

        `within` names the conjunction, if these elements are its Q-CONJ. With `must_open`,
        the first of them takes words.
        """
        states: States = {State(position, (_UNSEEN,) * first): NOTHING}
        rows: list[States] = [{}] * first
        conjoinable = option.name in self._grammar.conjoinable
        for index, element in enumerate(option.elements):
            if index < first:
                continue
            if element.name == Q_CONJ:
                break
            if conjoinable and self._scope_words:
                self._open_scopes(states, index)
            states = self._advance(option, index, states, may_omit, bool(within), position)
            if must_open and index == first:
                states = {state: item for state, item in states.items() if state.filled}
            if not states:
                return rows + [{}] * (len(option.elements) - index)
            if conjoinable and self._conjunctions:
                self._interrupt(option, first, index, states, may_omit, within, position)
            rows.append(states)
        return rows

    def _advance(
        self,
        option: Option,
        index: int,
        states: States,
        may_omit: bool,
        in_conjunct: bool,
        origin: int,
    ) -> States:
        grammar = self._grammar
        element, bit = option.elements[index], 1 << index
        is_adjunct = element.name in grammar.adjuncts
        keeps_cores = index in self._target_indices(option).values() or (
            option.name in grammar.core_bearers and not is_adjunct
        )
        may_zero = (
            in_conjunct
            and option.name in self._zeroing
            and not is_adjunct
            and element.kind != "literal"
        )
        following: States = {}
        for state, item in states.items():
            position = state.position
            results = self._satisfy(element, position, may_omit and not state.omitted)
            if may_zero:
                results = results | self._zeroed(element, position)
            self._budget.spend(len(results))
            for result, child in results.items():
                takes_words = result.end > position
                if takes_words and state.list_start != _NONE:
                    continue
                cost, demands = self._meet(option, state, result.demands)
                cost += element.cost * takes_words
                if result.is_zeroed and not state.zeroed:
                    cost += grammar.costs["ZEROED"]
                if self._is_too_dear(cost + item.cost + child.cost, result.end - origin):
                    continue
                reached = State(
                    result.end,
                    (*state.cores, result.cores if keeps_cores else _UNSEEN),
                    demands,
                    state.filled | bit * takes_words,
                    state.zeroed | bit * result.is_zeroed,
                    state.omitted | bit * result.omits_noun,
                    *state[6:],
                )
                if reached not in following:
                    following[reached] = Item()
                following[reached].add(Edge(cost, item, child))
        return following

    def _is_too_dear(self, cost: float, length: int) -> bool:
        return cost >= self._ceiling + _ALLOWANCE_A_WORD * length

    def _zeroed(self, element: Element, position: int) -> dict[Result, Item]:
        item = Item()
        nullc = Item.of(StringNode(NULLC, position, position))
        item.add(Edge(0.0, NOTHING, nullc, StringNode(element.name, position, position)))
        return {Result(position, _UNSEEN, _NO_DEMANDS, False, is_zeroed=True): item}

    def _target_indices(self, option: Option) -> dict[str, int]:
        if option not in self._targets:
            self._targets[option] = {
                target: index
                for target, names in self._grammar.targets.items()
                for index, element in enumerate(option.elements)
                if element.kind == "symbol" and element.name in names
            }
        return self._targets[option]

    def _meet(
        self, option: Option, state: State, demands: frozenset[Demand]
    ) -> tuple[float, frozenset[Demand]]:
        """Test the demands on this string's elements, on each conjunct. The others pass up."""
        cost, still_open = 0.0, state.demands
        for demand in demands:
            index = self._target_indices(option).get(demand.target, len(state.cores))
            if index >= len(state.cores) or not state.cores[index]:
                still_open |= {demand}
                continue
            for core in state.cores[index]:
                if core.isdisjoint(demand.attributes) != demand.if_present:
                    cost += demand.cost
                    break
        return cost, still_open

    def _open_scopes(self, states: States, index: int) -> None:
        for state, item in list(states.items()):
            if state.position in self._scope_words and state.scope_start == _NONE:
                for name in dict.fromkeys(o.name for o in self._scope_words[state.position]):
                    words = self._satisfy(Element("symbol", name), state.position, False)
                    for result, scope in words.items():
                        opened = state._replace(position=result.end, scope_start=index)
                        states.setdefault(opened, Item()).add(Edge(0.0, item, scope))

    def _openings_at(self, position: int) -> list[Opening]:
        if position not in self._openings:
            openings = []
            for option in self._conjunctions[position]:
                for state, words in self._build(option, 0, position, False)[-1].items():
                    item = Item()
                    item.add(Edge(option.cost, words, NOTHING))
                    is_serial = option.name in self._serial
                    openings.append(Opening(option.name, state.position, item, is_serial))
            self._openings[position] = openings
        return self._openings[position]

    def _interrupt(
        self,
        option: Option,
        first: int,
        last: int,
        states: States,
        may_omit: bool,
        within: str,
        origin: int,
    ) -> None:
        """Add to `states` each way to attach conjunctions after the element `last`."""
        waiting = [
            (s.position, n, s) for n, s in enumerate(states) if s.position in self._conjunctions
        ]
        heapq.heapify(waiting)
        while waiting:
            position, _, host = heapq.heappop(waiting)
            if not host.filled or host.zeroed:
                continue
            satisfied = self.interrupts.setdefault(Interrupt(position, option, last), set())
            for opening in self._openings_at(position):
                for start in self._starts(host, opening, first, last, within):
                    is_empty = not host.filled >> start & 1
                    key = (option, start, opening.end, may_omit, opening.name, is_empty)
                    if key not in self._conjuncts:
                        self._conjuncts[key] = self._build(*key)
                    conjuncts = self._conjuncts[key][last]
                    self._budget.spend(len(conjuncts) + 1)
                    for conjunct, elements in conjuncts.items():
                        cost, joined = self._join(option, host, opening, start, conjunct)
                        total = cost + states[host].cost + opening.item.cost + elements.cost
                        if self._is_too_dear(total, conjunct.position - origin):
                            continue
                        satisfied.add(start)
                        if joined not in states:
                            states[joined] = Item()
                            if joined.position in self._conjunctions:
                                heapq.heappush(waiting, (joined.position, len(states), joined))
                        node = _conjunction_node(position, opening, conjunct.position, elements)
                        states[joined].add(Edge(cost, states[host], node, reach=last - start + 1))

    def _starts(
        self, host: State, opening: Opening, first: int, last: int, within: str
    ) -> Iterator[int]:
        """The elements at which Q-CONJ may start, from the nearest."""
        # A further member of a list is attached beside the one before it, and not inside.
        continues_list = opening.is_serial or within in self._serial or within == opening.name
        lowest = first + 1 if within and continues_list else first
        for start in range(last, lowest - 1, -1):
            if (
                host.filled >> start
                and not host.enclosed >> start & 1
                and (host.list_start == _NONE or start <= host.list_start)
            ):
                yield start

    def _join(
        self, option: Option, host: State, opening: Opening, start: int, conjunct: State
    ) -> tuple[float, State]:
        last = len(host.cores) - 1
        left, right = host.filled >> start, conjunct.filled >> start
        ends = 1 | 1 << (last - start)
        if (
            not right
            or (left | right) & ends != ends  # else a narrower Q-CONJ takes the same words
            or conjunct.zeroed & ~host.filled
            or bool(conjunct.omitted) != bool(host.omitted >> start)
            or conjunct.list_start != _NONE
            or conjunct.scope_start != _NONE
        ):
            return math.inf, host
        cost, demands = self._meet(option, host, conjunct.demands)
        costs = self._grammar.costs
        cost += costs["UNLIKE"] * (left ^ (right | conjunct.zeroed >> start)).bit_count()
        cost += costs["UNMATCHED"] * (not left & right and not conjunct.zeroed)
        if start == last and option.name not in self._grammar.of_type("LXR"):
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
            start if opening.is_serial else _NONE,
            _NONE if closes_scope else host.scope_start,
        )


def _conjunction_node(position: int, opening: Opening, end: int, elements: Item) -> Item:
    conjunct, node = Item(), Item()
    conjunct.add(Edge(0.0, elements, NOTHING, StringNode(Q_CONJ, opening.end, end)))
    node.add(Edge(0.0, opening.item, conjunct, StringNode(opening.name, position, end)))
    return node
