"""The top-down parser. It expands definitions from the left, and remembers each result."""

import math
from itertools import accumulate

from syndeton.engines.budget import Budget
from syndeton.engines.lsp.forest import NOTHING, Edge, Item
from syndeton.engines.lsp.grammar import NULLC, NULLWH, Q_CONJ, Element, Grammar, Option
from syndeton.engines.lsp.interrupt import Interrupt
from syndeton.engines.lsp.states import (
    ALLOWANCE_A_WORD,
    NO_CORE,
    NO_DEMANDS,
    NONE,
    UNSEEN,
    Cores,
    Result,
    Run,
    State,
    States,
    meet,
)
from syndeton.engines.lsp.tree import StringNode
from syndeton.engines.lsp.words import Match, Profile

Results = dict[Result, Item]


class TopDownParser:
    """Parses one sentence. It gives up on a string whose cost reaches `ceiling`."""

    def __init__(
        self,
        grammar: Grammar,
        matches: list[dict[Element, list[Match]]],
        budget: Budget,
        ceiling: float,
    ) -> None:
        self._grammar = grammar
        self._matches = [*matches, {}]
        self._budget = budget
        self._ceiling = ceiling
        self._results: dict[tuple[Element, int, bool], Results] = {}
        self._zeroing = grammar.of_type("ZEROING")
        self._scope_words = self._special_options("SCOPE")
        conjunctions = self._special_options("C-NODE")
        self._first_conjunction = min(conjunctions, default=len(matches))
        nothing: Profile = frozenset()
        profiles = (
            nothing.union(*(match[2] for found in terminals.values() for match in found))
            for terminals in matches
        )
        self._attributes_before = list(accumulate(profiles, frozenset.union, initial=nothing))
        self.interrupt = Interrupt(grammar, conjunctions, self._build, budget, ceiling)
        self.furthest = 0
        """The first token that no analysis could take."""
        self.expected: dict[str, None] = {}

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

    def _satisfy(self, element: Element, position: int, may_omit: bool) -> Results:
        may_omit = may_omit and (
            element.name == NULLWH or element.name in self._grammar.may_omit_noun
        )
        key = (element, position, may_omit)
        results = self._results.get(key)
        if results is None:
            self._budget.spend()
            if element.omits_noun:
                inner = self._satisfy(Element("symbol", element.name), position, True)
                results = {r._replace(omits_noun=False): inner[r] for r in inner if r.omits_noun}
            elif element.kind == "symbol" and element.cost:
                results = self._satisfy(Element("symbol", element.name), position, may_omit)
            elif element.kind == "symbol":
                results = self._expand(element.name, position, may_omit)
            elif element.kind == "null":
                results = self._null(element.name, position, may_omit)
            else:
                results = self._match(element, position)
            self._results[key] = results
        return results

    def _null(self, name: str, position: int, may_omit: bool) -> Results:
        if (name == NULLWH and not may_omit) or (
            name == NULLC and position <= self._first_conjunction
        ):
            return {}
        result = Result(position, NO_CORE, NO_DEMANDS, name == NULLWH)
        return {result: Item.of(StringNode(name, position, position))}

    def _match(self, element: Element, position: int) -> Results:
        results: Results = {}
        label = element.name.upper() if element.kind == "literal" else f"*{element.name}"
        for word, cost, profile in self._matches[position].get(element, ()):
            result = Result(position + 1, frozenset({profile}), NO_DEMANDS, False)
            leaf = Item.of(StringNode(label, position, position + 1, word=word), cost=cost)
            results.setdefault(result, Item()).add(Edge(0.0, NOTHING, leaf))
        if results and position >= self.furthest:
            self.furthest, self.expected = position + 1, {}
        elif position == self.furthest:
            self.expected[f"<{label}>" if element.kind == "atom" else repr(element.name)] = None
        return results

    def _expand(self, name: str, position: int, may_omit: bool) -> Results:
        grammar = self._grammar
        results: Results = {}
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
            for state, item in self._build(Run(option, 0, position, may_omit))[-1].items():
                cost, demands = meet(grammar.target_indices[option], state, option.demands)
                cost += option.cost
                if state.is_closed and not self._is_too_dear(
                    cost + item.cost, state.position - position
                ):
                    cores = self._core_of(option, state)
                    result = Result(state.position, cores, demands, bool(state.omitted))
                    cover = StringNode(name, position, state.position)
                    results.setdefault(result, Item()).add(Edge(cost, item, NOTHING, cover))
        return results

    def _is_disqualified(self, option: Option, position: int) -> bool:
        """The option needs a word to its left of a kind that the sentence does not have there."""
        return any(
            demand.cost == math.inf
            and not demand.if_present
            and demand.target not in self._grammar.target_indices[option]
            and demand.attributes.isdisjoint(self._attributes_before[position])
            for demand in option.demands
        )

    def _is_too_dear(self, cost: float, length: int) -> bool:
        return cost >= self._ceiling + ALLOWANCE_A_WORD * length

    def _core_of(self, option: Option, state: State) -> Cores:
        if option.name not in self._grammar.core_bearers:
            return UNSEEN
        return next((cores for cores in state.cores if cores and cores != NO_CORE), NO_CORE)

    def _build(self, run: Run) -> list[States]:
        """Return the states after each element. Only strings and LXR nodes are interrupted."""
        elements = [element for element in run.option.elements if element.name != Q_CONJ]
        states: States = {State(run.origin, (UNSEEN,) * run.first): NOTHING}
        rows: list[States] = [{}] * len(elements)
        conjoinable = run.option.name in self._grammar.conjoinable
        for index in range(run.first, len(elements)):
            if conjoinable and self._scope_words:
                self._open_scopes(states, index)
            states = self._advance(run, index, states)
            if run.must_open and index == run.first:
                states = {state: item for state, item in states.items() if state.filled}
            if not states:
                break
            if conjoinable:
                self.interrupt.after(run, index, states)
            rows[index] = dict(states) if self._scope_words else states
        return rows

    def _advance(self, run: Run, index: int, states: States) -> States:
        grammar, option = self._grammar, run.option
        element, bit, targets = option.elements[index], 1 << index, grammar.target_indices[option]
        is_required = element.name not in grammar.adjuncts
        keeps_cores = index in targets.values() or (
            is_required and option.name in grammar.core_bearers
        )
        may_zero = (
            run.within
            and is_required
            and option.name in self._zeroing
            and element.kind != "literal"
        )
        following: States = {}
        for state, item in states.items():
            position = state.position
            results = self._satisfy(element, position, run.may_omit and not state.omitted)
            if may_zero:
                results = results | _zeroed(element, position)
            self._budget.spend(len(results))
            # What is missing next to the conjunction needs no NULLC: a narrower Q-CONJ omits it.
            is_barred = state.list_start != NONE or (is_required and state.zeroed >> run.first & 1)
            for result, child in results.items():
                takes_words = result.end > position
                if takes_words and is_barred:
                    continue
                cost, demands = meet(targets, state, result.demands)
                cost += element.cost * takes_words
                if result.is_zeroed and not state.zeroed:
                    cost += grammar.costs["ZEROED"]
                if self._is_too_dear(cost + item.cost + child.cost, result.end - run.origin):
                    continue
                reached = State(
                    result.end,
                    (*state.cores, result.cores if keeps_cores else UNSEEN),
                    demands,
                    state.filled | bit * takes_words,
                    state.zeroed | bit * result.is_zeroed,
                    state.omitted | bit * result.omits_noun,
                    state.enclosed,
                    state.list_start,
                    state.scope_start,
                )
                if reached not in following:
                    following[reached] = Item()
                following[reached].add(Edge(cost, item, child))
        return following

    def _open_scopes(self, states: States, index: int) -> None:
        for state, item in list(states.items()):
            if state.position in self._scope_words and state.scope_start == NONE:
                for name in dict.fromkeys(o.name for o in self._scope_words[state.position]):
                    words = self._satisfy(Element("symbol", name), state.position, False)
                    for result, scope in words.items():
                        opened = state._replace(position=result.end, scope_start=index)
                        states.setdefault(opened, Item()).add(Edge(0.0, item, scope))


def _zeroed(element: Element, position: int) -> Results:
    item = Item()
    nullc = Item.of(StringNode(NULLC, position, position))
    item.add(Edge(0.0, NOTHING, nullc, StringNode(element.name, position, position)))
    return {Result(position, UNSEEN, NO_DEMANDS, False, is_zeroed=True): item}
