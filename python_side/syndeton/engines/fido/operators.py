"""The parser's state, and how a rule's preconditions read it and its actions extend it."""

from collections.abc import Iterable
from typing import NamedTuple

from syndeton.engines.fido.changes import conjoin
from syndeton.engines.fido.constraints import Validator
from syndeton.engines.fido.grammar import Action, Condition, Features, Grammar, Rule, Test
from syndeton.engines.fido.tree import NONE, Link, Node, Path, attach, floor, rebuild, right_path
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
        return True


def _holds(condition: Condition, seen: Iterable[Features]) -> bool:
    for features in seen:
        if condition.test.passes(features):
            return condition.expected
    return not condition.expected


def fire(status: Status, rule: Rule, item: Item, validator: Validator) -> Status | None:
    """Run a rule's actions. None if one of them finds no node to work on."""
    for action in rule.actions:
        if action.operator == "SAVE":
            paired = status.opener if status.opener and _pairs(status.opener, item) else None
            link = Link(item, paired, "comma" in status.previous)
            status = status._replace(link=link, opener=None if paired else status.opener)
        elif action.operator == "OPEN":
            status = status._replace(opener=item)
        elif action.operator == "HOLD":
            status = status._replace(held=(*status.held, Node("mod", "adverb", item)))
        else:
            path = right_path(status.top)
            level = _nearest(path, action.target)
            if level is None or (status.link is not None) != action.beside:
                return None
            if action.operator == "CRLINK":
                status = _crlink(status, path, level, action, validator)
            elif action.operator == "FILL":
                node = path[level].with_children((*path[level].children, *status.held))
                status = status._replace(top=rebuild(path, level, node.filled(item)), held=())
            else:
                status = status._replace(top=rebuild(path, level, path[level].sealed(item)))
    return status if "transparent" in item.features else status._replace(previous=item.features)


def _pairs(opener: Item, conjunction: Item) -> bool:
    return any(name.startswith("pair_") for name in opener.features & conjunction.features)


def _nearest(path: Path, test: Test) -> int | None:
    for level in range(len(path) - 1, floor(path) - 1, -1):
        if test.passes(path[level].features):
            return level
    return None


def _crlink(status: Status, path: Path, level: int, action: Action, validator: Validator) -> Status:
    if action.beside:
        node = Node(action.kind, action.role, link=status.link)
        node = conjoin(path[level], node, validator)
        return status._replace(top=attach(path, level - 1, node), link=None)
    node = Node(
        action.kind, action.role, marks=_AFTER_COMMA if "comma" in status.previous else NONE
    )
    if action.role in ("auxiliary", "clitic") or (action.kind == "det" and status.held):
        # "Not" before an auxiliary belongs to the clause, and "only" before "the" to the noun.
        return status._replace(top=attach(path, level, *status.held, node), held=())
    return status._replace(top=attach(path, level, node))
