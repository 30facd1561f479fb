"""The segmentation rules of grammar/en/hybrid/segmentation.txt, and the moves that they allow.

A partial parse's state is only its stack of structure states, so the moves from a state on a
kind of word are worked out once, and looked up from then on.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from syndeton.errors import RuleError
from syndeton.resources import GRAMMAR
from syndeton.syntax import Word

MAX_DEPTH = 9
_UNFILLED_HOLE = 3.0
_UNFINISHED = 6.0
_HOPELESS = 14.0
_MARGIN = 6.0
_cost = itemgetter(0)

Categories = frozenset[str]


class Frame(NamedTuple):
    """An open structure: its state, and whether it has yet to lack a noun phrase."""

    state: str
    hole: bool = False


Stack = tuple[Frame, ...]


class Action(NamedTuple):
    """`fill` a slot with the word, `push` a structure for a slot, push an `adjunct`, or `close`."""

    kind: str
    slot: str = ""
    structure: str = ""


Move = tuple[float, Stack, tuple[Action, ...]]
"""A cost, the stack that results, and how. A plain tuple, since a great many are made."""


class _Rule(NamedTuple):
    test: str
    slot: str
    target: str
    after: str
    cost: float


class _Test(NamedTuple):
    tags: frozenset[str]
    classes: frozenset[str]
    lemmas: frozenset[str]
    present: frozenset[str]
    absent: frozenset[str]

    def passes(self, word: Word) -> bool:
        return (
            (not self.tags or word.tag in self.tags)
            and (not self.classes or word.word_class in self.classes)
            and (not self.lemmas or word.lemma.lower() in self.lemmas)
            and self.present <= word.features
            and not self.absent & word.features
        )


_CLOSE = Action("close")


class Network:
    """A file of segmentation rules."""

    def __init__(self, path: Path, room: int = 1) -> None:
        """`room` multiplies the caches, which are small so that memory levels off early."""
        self._tests: list[tuple[str, _Test]] = []
        self._rules: dict[str, list[_Rule]] = defaultdict(list)
        self._ends: dict[str, _Rule] = {}
        self._open: dict[str, float] = {}
        self._adjuncts: list[_Rule] = []
        self._attachments: dict[str, list[_Rule]] = defaultdict(list)
        for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
            fields = line.partition("#")[0].split()
            if fields and not self._add(fields):
                raise RuleError.at(path, number, "not a segmentation rule")
        rules = [*self._adjuncts, *(rule for rules in self._rules.values() for rule in rules)]
        self._watched = frozenset(rule.after for rule in rules)
        self._named = frozenset().union(*(test.lemmas for _, test in self._tests))
        self._featured = frozenset().union(*(t.present | t.absent for _, t in self._tests))
        self.categories = lru_cache(room * 1024)(self._categories)
        self._classify = cache(self._classify_anew)
        self.moves = lru_cache(room * 2560)(self._moves)
        self._advance = lru_cache(room * 6144)(self._advance_anew)
        self._adjunct_moves = lru_cache(room * 512)(self._adjunct_moves_anew)
        self._close = lru_cache(room * 1024)(self._close_anew)
        self.closing = lru_cache(room * 1024)(self._closing)

    def _add(self, fields: list[str]) -> bool:
        if fields[0] == "category" and len(fields) > 1:
            self._tests.append((fields[1], _read_test(fields[2:])))
            return True
        cost = float(fields.pop()) if fields[-1].replace(".", "", 1).isdigit() else 0.0
        after = fields.pop()[6:] if fields and fields[-1].startswith("after=") else ""
        match fields:
            case ["open", *states]:
                self._open.update(dict.fromkeys(states, cost))
            case ["adjunct", kind, start]:
                self._adjuncts.append(_Rule(start, kind, "", after, cost))
            case ["attach", kind, category, relation]:
                self._attachments[kind].append(_Rule(category, relation, "", after, cost))
            case [state, "end", *number]:
                self._ends[state] = _Rule("end", "", number[0] if number else "any", after, cost)
            case [state, test, target] if test == "hole" or test.startswith("?"):
                self._rules[state].append(_Rule(test, "", target, after, cost))
            case [state, test, slot, target]:
                self._rules[state].append(_Rule(test, slot, target, after, cost))
            case _:
                return False
        return True

    def _categories(self, word: Word) -> tuple[Categories, Categories]:
        """A word's categories, and those of them that rules ask about the previous word."""
        lemma = word.lemma.lower()
        features = word.features & self._featured
        return self._classify(
            Word(word.tag, word.word_class, lemma if lemma in self._named else "", features)
        )

    def _classify_anew(self, word: Word) -> tuple[Categories, Categories]:
        names = frozenset(name for name, test in self._tests if test.passes(word))
        return names, names & self._watched

    def attachment(self, kind: str, host: Word) -> tuple[float, str] | None:
        """The cost and relation of attaching an adjunct of this kind to a host, if it may."""
        names = self.categories(host)[0]
        fitting = [(rule.cost, rule.slot) for rule in self._attachments[kind] if rule.test in names]
        return min(fitting, default=None)

    def _moves(self, stack: Stack, word: Categories, previous: Categories) -> tuple[Move, ...]:
        """The cheapest way to each stack that can take the word, cheapest first."""
        found: dict[Stack, Move] = {}
        cost, closed, bound = 0.0, 0, _HOPELESS
        while cost <= bound:
            for price, top, actions in self._advance(stack[-1], word, previous, True):
                total = cost + price
                if total > bound:
                    break
                bound = min(bound, total + _MARGIN)
                after = _settled(stack[:-1] + top)
                known = found.get(after)
                if len(after) <= MAX_DEPTH and not (known and known[0] <= total):
                    dropped = len(stack) - 1 + len(top) - len(after)
                    found[after] = total, after, (_CLOSE,) * closed + actions + (_CLOSE,) * dropped
            if len(stack) == 1:
                break
            price, stack = self._close(stack)
            cost, closed = cost + price, closed + 1
        return tuple(sorted(found.values(), key=_cost))

    def _close_anew(self, stack: Stack) -> tuple[float, Stack]:
        (*below, parent), top = stack[:-1], stack[-1]
        cost, number = self._end(top)
        return cost, (*below, Frame(parent.state.replace("*", number), parent.hole))

    def _end(self, frame: Frame) -> tuple[float, str]:
        rule = self._ends.get(frame.state)
        cost, number = (rule.cost, rule.target) if rule else (_UNFINISHED, "any")
        if frame.hole:
            ways = [r for r in self._rules[frame.state] if r.test == "hole"]
            filled = [way.cost + self._end(Frame(way.target))[0] for way in ways]
            cost = min([cost + _UNFILLED_HOLE, *filled])
        return cost, number

    def _closing(self, stack: Stack, depth: int = 0) -> float:
        """The cost of closing every structure above `depth`."""
        total = 0.0
        while len(stack) > max(depth, 1):
            cost, stack = self._close(stack)
            total += cost
        return total if depth else total + self._end(stack[0])[0]

    def _advance_anew(
        self, frame: Frame, word: Categories, previous: Categories, adjuncts: bool
    ) -> tuple[Move, ...]:
        """The ways in which one structure, and new ones above it, can take the word."""
        moves = list(self._by_rules(frame, word, previous))
        if adjuncts and frame.state in self._open:
            opening = self._open[frame.state]
            moves += [
                (opening + cost, (frame, *stack), actions)
                for cost, stack, actions in self._adjunct_moves(word, previous)
            ]
        return tuple(sorted(moves, key=_cost))

    def _adjunct_moves_anew(self, word: Categories, previous: Categories) -> list[Move]:
        """The adjuncts that the word can start, whatever structure they sit in."""
        moves = []
        for rule in self._adjuncts:
            if not rule.after or rule.after in previous:
                start = _start(rule.test)
                push = Action("adjunct", rule.slot, start.state)
                for cost, stack, actions in self._advance(start, word, previous, False):
                    moves.append((rule.cost + cost, stack, (push, *actions)))
        return moves

    def _by_rules(self, frame: Frame, word: Categories, previous: Categories) -> Iterator[Move]:
        for test, slot, target, after, price in self._rules.get(frame.state, ()):
            if after and after not in previous:
                continue
            if test in word:
                if frame.hole or not self._only_for_holes(target):
                    yield price, (Frame(target, frame.hole),), (Action("fill", slot),)
            elif test[0] == "<":
                start = _start(test)
                if moves := self._advance(start, word, previous, False):
                    onward, push = Frame(target, frame.hole), Action("push", slot, start.state)
                    for cost, stack, actions in moves:
                        yield price + cost, (onward, *stack), (push, *actions)
            elif frame.hole if test == "hole" else test == "?" or _looks_ahead(test, word):
                onward = Frame(target, frame.hole and test != "hole")
                for cost, stack, actions in self._advance(onward, word, previous, False):
                    yield price + cost, stack, actions

    def _only_for_holes(self, state: str) -> bool:
        rules = self._rules.get(state, ())
        return state not in self._ends and all(rule.test == "hole" for rule in rules)


def _looks_ahead(test: str, word: Categories) -> bool:
    return test[0] == "?" and test[1:] in word


def _settled(stack: Stack) -> Stack:
    """Close at once the structures that are complete: collapse attaches whatever follows."""
    while len(stack) > 1 and stack[-1].state in ("done", "closed") and not stack[-1].hole:
        if "*" in stack[-2].state:
            break
        stack = stack[:-1]
    return stack


@cache
def _start(test: str) -> Frame:
    state, _, hole = test.strip("<>").partition("+")
    return Frame(state, bool(hole))


def _read_test(fields: list[str]) -> _Test:
    def values(mark: str) -> frozenset[str]:
        chosen = [field[1:] for field in fields if field[0] == mark]
        return frozenset(value for field in chosen for value in field.split("|"))

    tags = [field for field in fields if field[0] not in ":=+-"]
    return _Test(
        frozenset(tag for field in tags for tag in field.split("|")),
        values(":"),
        values("="),
        values("+"),
        values("-"),
    )


@cache
def load(room: int = 1) -> Network:
    return Network(GRAMMAR / "en" / "hybrid" / "segmentation.txt", room)
