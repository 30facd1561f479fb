"""The control: fire a rule, validate, try the natural changes, and only then backtrack.

The first pass takes the best choice at every word and saves the others. Backtracking resumes the
cheapest saved choice. Only so many states may reach each word, so the work grows linearly.
"""

import heapq
import math
from collections.abc import Hashable, Iterator
from itertools import count
from typing import NamedTuple

from syndeton.engines.fido.changes import Change, insert_empty_rel, insert_rel, move_up
from syndeton.engines.fido.constraints import Report, Validator
from syndeton.engines.fido.grammar import Grammar, Rule
from syndeton.engines.fido.operators import Packets, Status, View, fire, initial
from syndeton.engines.fido.tree import Node, attach, floor, right_path
from syndeton.engines.fido.words import Item

_WIDTH = 16
"""States that may reach one word."""

_MOST_STATES = 1600
"""In a very long sentence, fewer reach each word, to keep near this total."""

_SPREAD = 5.0
"""How much more a state may cost than the cheapest at the same word."""

_MARGIN = 4.0
"""Analyses are sought until they cost this much more than the best."""

_MOST_DEPTH = 60
_EARLY_CLAUSE_COST = 1.5
_GAP_COST = 0.3
_RESTART_COST = 7.0
_SKIP_COST = 9.0
_UNUSED_REGISTER_COST = 5.0

RESTART = Rule("new_fragment", _RESTART_COST, (), ())
SKIP = Rule("skip_word", _SKIP_COST, (), ())


class Attempt(NamedTuple):
    """The natural changes that made a tree, if any, and what the constraints said of it."""

    changes: tuple[Change, ...]
    top: Node
    report: Report


class State(NamedTuple):
    """A status, and how it came about. `spent` leaves out the cost of the tree's breaches."""

    status: Status
    position: int
    spent: float
    cost: float
    parent: "State | None" = None
    choice: "Choice | None" = None
    attempts: tuple[Attempt, ...] = ()
    taken: Attempt | None = None

    def history(self) -> list["State"]:
        states = [self]
        while states[-1].parent:
            states.append(states[-1].parent)
        return states[::-1]


class Choice(NamedTuple):
    """A rule that may fire on one reading of the next word, perhaps after an INSERTREL."""

    state: State
    status: Status
    item: Item
    rule: Rule
    cost: float
    change: Change | None = None


class Search:
    """The analysis of one sentence. With `partial`, words that fit nowhere may be left out."""

    def __init__(
        self, items: list[list[Item]], grammar: Grammar, validator: Validator, *, partial: bool
    ) -> None:
        self._partial = partial
        self._items, self._grammar, self._validator = items, grammar, validator
        self._packets = Packets(items, grammar)
        self._agenda: list[tuple[float, int, State | Choice]] = []
        self._serial = count()
        self._width = max(2, min(_WIDTH, _MOST_STATES // len(items)))
        self._arrivals = [0] * (len(items) + 1)
        self._cheapest = [math.inf] * (len(items) + 1)
        self._seen: dict[Hashable, list[Hashable]] = {}
        self._analyses: list[State] = []
        self.first_pass = self.furthest = State(initial(), 0, 0, 0)
        self.work = 0

    def run(self) -> list[State]:
        """The finished states, cheapest first. With `partial`, there is always one."""
        self._first_pass()
        while self._agenda:
            cost, _, entry = heapq.heappop(self._agenda)
            if self._analyses and cost > self._analyses[0].cost + _MARGIN:
                break
            if isinstance(entry, State):
                self._save(*self._arrive(entry))
            elif self._has_room(entry.item.end, cost):
                self._save(*self._apply(entry))
        if self._partial and not self._analyses:
            return [self.furthest]
        return self._analyses

    def _first_pass(self) -> None:
        while True:
            choices = sorted(self._arrive(self.first_pass), key=lambda choice: choice.cost)
            states: list[State] = []
            while choices and not states and choices[0].rule not in (RESTART, SKIP):
                states = sorted(self._apply(choices.pop(0)), key=lambda state: state.cost)
            self._save(*choices, *states[1:])
            if not states:
                return
            self.first_pass = states[0]

    def _save(self, *entries: State | Choice) -> None:
        for entry in entries:
            cost = entry.cost + (entry.state.cost if isinstance(entry, Choice) else 0)
            heapq.heappush(self._agenda, (cost, next(self._serial), entry))

    def _has_room(self, position: int, cost: float) -> bool:
        if position == len(self._items):
            return True
        return self._arrivals[position] < self._width and cost <= self._cheapest[position] + _SPREAD

    def _arrive(self, state: State) -> list[Choice]:
        restarted = state.choice and state.choice.rule is RESTART
        if not (restarted or self._has_room(state.position, state.cost)) or self._is_repeat(state):
            return []
        self._cheapest[state.position] = min(state.cost, self._cheapest[state.position])
        self._arrivals[state.position] += 1
        if state.position > self.furthest.position:
            self.furthest = state
        if state.position < len(self._items):
            return list(self._choices(state))
        status = state.status
        report = self._validator.report(status.top, True)
        if not report.rejected:
            unused = sum(map(bool, (status.link, status.opener, status.held)))
            cost = state.spent + report.cost + unused * _UNUSED_REGISTER_COST
            self._analyses.append(state._replace(cost=cost))
            self._analyses.sort(key=lambda analysis: analysis.cost)
        return []

    def _is_repeat(self, state: State) -> bool:
        """States with one right path fare alike from here on, so only a few of them are kept."""
        status = state.status
        path = tuple([(node.start, node.features) for node in right_path(status.top)])
        key = state.position, path, status.link, status.opener, len(status.held)
        shape = status.top.shape
        shapes = self._seen.setdefault(key, [])
        crowded = self._arrivals[state.position] >= self._width // 2
        if shape in shapes or (shapes and crowded and state.position < len(self._items)):
            return True
        shapes.append(shape)
        return False

    def _choices(self, state: State) -> Iterator[Choice]:
        status = state.status
        view = View(status)
        for item in () if view.depth > _MOST_DEPTH else self._items[state.position]:
            packet = self._packets.rules(item)
            rules = [rule for rule in packet if view.allows(rule)]
            yield from (Choice(state, status, item, rule, item.cost + rule.cost) for rule in rules)
            for change in self._new_clauses(status, item):
                changed = status._replace(top=change.top, link=None)
                after = View(changed)
                early = _EARLY_CLAUSE_COST if rules and status.link else 0
                for rule in packet:
                    if rule.actions and after.allows(rule):
                        cost = item.cost + rule.cost + change.cost + early
                        yield Choice(state, changed, item, rule, cost, change)
        if self._partial:
            item = self._items[state.position][0]
            if status.top.children[-1].end and state.cost <= self._cheapest[state.position]:
                yield Choice(state, status, item, RESTART, RESTART.cost)
            yield Choice(state, status, item, SKIP, SKIP.cost)

    def _new_clauses(self, status: Status, item: Item) -> Iterator[Change]:
        """A word that needs an empty REL triggers INSERTREL. So may one after a conjunction."""
        if status.link:
            if "class_punct" not in item.features and "conjunction" not in item.features:
                change = insert_empty_rel(status.top, status.link, self._validator)
                yield from [change] if change else []
        elif "needs_rel" in item.features:
            yield from insert_rel(status.top, self._validator)

    def _apply(self, choice: Choice) -> list[State]:
        self.work += 1
        state, item = choice.state, choice.item
        if choice.rule is RESTART:
            return self._restart(choice)
        status = fire(choice.status, choice.rule, item, self._validator)
        if status is None:
            return []
        attempts = tuple(self._attempts(status.top, item, state))
        states = []
        for attempt in attempts:
            if not attempt.report.rejected:
                spent = state.spent + choice.cost + sum(change.cost for change in attempt.changes)
                changed = status._replace(top=attempt.top)
                cost = spent + attempt.report.cost
                states.append(
                    State(changed, item.end, spent, cost, state, choice, attempts, attempt)
                )
        return states

    def _restart(self, choice: Choice) -> list[State]:
        """Leave what has been built as a fragment, and begin again with an empty REL."""
        state = choice.state
        path = right_path(choice.status.top)
        top = attach(path, 0, Node("rel", "fragment"))
        report = self._validator.report(top)
        if report.rejected:
            return []
        spent = state.spent + choice.cost
        status = Status(top, previous=initial().previous)
        return [State(status, state.position, spent, spent + report.cost, state, choice)]

    def _attempts(self, top: Node, item: Item, state: State) -> Iterator[Attempt]:
        """The tree as the rule left it, and then as each natural change would have it."""
        plain = self._attempt(top)
        yield plain
        path = right_path(top)
        level = next((at for at, node in enumerate(path) if node.item is item), 0)
        if not level:
            return
        if path[level - 1].filler is path[level]:
            level -= 1
        if "waiting" in path[level].features or "unfinished" in path[level].features:
            return
        placings = [plain]
        for change in move_up(path, level, self._grammar, self._validator):
            placings.append(self._attempt(change.top, change))
            yield placings[-1]
        if not path[level].link and path[level].filler.kind != "rel":
            yield from self._gapped(placings, path[level])
        if plain.report.rejected or _faults(plain.report) > _faults(
            self._validator.report(state.status.top)
        ):
            for larger in range(level - 1, max(floor(path), level - 4), -1):
                for change in move_up(path, larger, self._grammar, self._validator):
                    yield self._attempt(change.top, change)

    def _gapped(self, placings: list[Attempt], phrase: Node) -> Iterator[Attempt]:
        """A new case that follows a conjunct may be the second phrase of a new clause."""
        for placing in placings:
            path = right_path(placing.top)
            if path[path.index(phrase) - 1].kind != "rel":
                continue
            for inserted in insert_rel(placing.top, self._validator):
                if len(inserted.moved.children) <= 3:
                    changes = *placing.changes, inserted._replace(cost=inserted.cost + _GAP_COST)
                    yield self._attempt(inserted.top, *changes)
                    below = right_path(inserted.top)
                    level = below.index(inserted.moved)
                    for moved in move_up(below, level, self._grammar, self._validator):
                        yield self._attempt(moved.top, *changes, moved)
            return

    def _attempt(self, top: Node, *changes: Change) -> Attempt:
        self.work += len(changes)
        return Attempt(changes, top, self._validator.report(top))


def _faults(report: Report) -> int:
    return sum(breach.strength == "weak" for breach in report.breaches)
