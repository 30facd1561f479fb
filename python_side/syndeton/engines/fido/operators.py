"""The parser's state, and how a rule's preconditions read it and its actions extend it."""

from collections.abc import Iterable
from typing import NamedTuple

from syndeton.engines.fido.changes import conjoin
from syndeton.engines.fido.constraints import Validator
from syndeton.engines.fido.grammar import Condition, Features, Grammar, Rule, Test
from syndeton.engines.fido.tree import NONE, Link, Node, Path, floor, fold, right_path
from syndeton.engines.fido.words import Item

_END = frozenset(["end"])
_START = frozenset(["start"])
_AFTER_COMMA = frozenset(["after_comma"])
_LIKELY = 3.0
"""The look-ahead sees the readings of a word that cost no more than this."""


class Status(NamedTuple):
    """The tree, and the register: a conjunction, a correlative, and adverbs that await a phrase."""

    top: Node
    link: Link | None = None
    opener: Item | None = None
    held: tuple[Node, ...] = ()
    previous: Features = _START


def initial() -> Status:
    return Status(Node("top", children=(Node("rel", "main"),)))


class Packets:
    """For each reading in a sentence, the rules of its packet that it and the look-ahead allow."""

    def __init__(self, items: list[list[Item]], grammar: Grammar) -> None:
        self._grammar = grammar
        self._rules: dict[Item, list[Rule]] = {}
        self._ahead = [([_END], [_END])]
        for readings in reversed(items):
            following = self._ahead[-1]
            if "transparent" not in readings[0].features:
                seen = [item.features for item in readings if item.cost <= _LIKELY]
                following = seen, following[0]
            self._ahead.append(following)
        self._ahead.reverse()

    def rules(self, item: Item) -> list[Rule]:
        if item not in self._rules:
            first, second = self._ahead[item.end]
            seen = {"word": [item.features], "next": first, "next2": second}
            self._rules[item] = [
                rule._replace(conditions=tuple(c for c in rule.conditions if c.subject not in seen))
                for rule in self._grammar.packets.get(item.category, [])
                if all(_holds(c, seen[c.subject]) for c in rule.conditions if c.subject in seen)
            ]
        return self._rules[item]


class View:
    """What preconditions can see of a status: the right path, and the register."""

    def __init__(self, status: Status) -> None:
        path = right_path(status.top)
        self.depth = len(path)
        nodes = path[floor(path) :]
        self._seen: dict[str, list[Features]] = {node.kind: [node.features] for node in nodes}
        phrases = [node.features for node in nodes if node.kind in ("ref", "conn", "rel")]
        self._seen |= {
            "current": [nodes[-1].features],
            "phrase": phrases[-1:],
            "path": [node.features for node in nodes],
            "previous": [status.previous],
            "register": [status.link.item.features] if status.link else [],
            "opener": [status.opener.features] if status.opener else [],
        }

    def allows(self, rule: Rule) -> bool:
        for condition in rule.conditions:
            if not _holds(condition, self._seen.get(condition.subject, ())):
                return False
        target = rule.actions[0].target if rule.actions else None
        return not (target and target.options) or any(map(target.passes, self._seen["path"]))


def _holds(condition: Condition, seen: Iterable[Features]) -> bool:
    for features in seen:
        if condition.test.passes(features):
            return condition.expected
    return not condition.expected


def fire(status: Status, rule: Rule, item: Item, validator: Validator) -> Status | None:
    """Run a rule's actions. None if one of them finds no node to work on."""
    top, link, opener, held, previous = status
    # The nodes of this path are joined up once, when all the actions are done.
    path: Path = []
    for action in rule.actions:
        if action.operator == "SAVE":
            if held:
                return None
            paired = opener if opener and _pairs(opener, item) else None
            link, opener = Link(item, paired, "comma" in previous), None if paired else opener
        elif action.operator == "OPEN":
            opener = item
        elif action.operator == "HOLD":
            held = (*held, Node("mod", "adverb", item))
        else:
            path = path or right_path(top)
            level = _nearest(path, action.target)
            if level is None or (link is not None) != action.beside:
                return None
            if action.beside:
                path[level:] = [fold(path, level)]
                node = Node(action.kind, action.role, link=link)
                _link(path, level - 1, conjoin(path[level], node, validator))
                link = None
            elif action.operator == "CRLINK":
                marks = _AFTER_COMMA if "comma" in previous else NONE
                # "Non" before an auxiliary is the clause's, and "only" before "the" the noun's.
                flushes = action.role in ("auxiliary", "clitic") or action.kind == "det"
                _link(
                    path,
                    level,
                    *(held if flushes else ()),
                    Node(action.kind, action.role, marks=marks),
                )
                held = () if flushes else held
            elif action.operator == "FILL":
                path[level:] = [fold(path, level).filled(item, held)]
                held = ()
            else:
                path[level:] = [fold(path, level).sealed(item)]
    previous = previous if "transparent" in item.features else item.features
    return Status(fold(path, 0) if path else top, link, opener, held, previous)


def _link(path: Path, level: int, *nodes: Node) -> None:
    """CRLINK: the last of the nodes becomes the current one."""
    host = fold(path, level)
    path[level:] = [host.with_children((*host.children, *nodes)), nodes[-1]]


def _pairs(opener: Item, conjunction: Item) -> bool:
    return any(name.startswith("pair_") for name in opener.features & conjunction.features)


def _nearest(path: Path, test: Test) -> int | None:
    for level in range(len(path) - 1, floor(path) - 1, -1):
        if test.passes(path[level].features):
            return level
    return None
