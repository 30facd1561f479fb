"""Read a language's categories and packets of rules. docs/engines/fido.md gives the notation."""

import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from syndeton.errors import RuleError
from syndeton.resources import GRAMMAR

Features = frozenset[str]

NODE_TYPES = ("rel", "ref", "conn", "det", "adj", "mod")
_SUBJECTS = ("word", "next", "next2", "previous", "register", "opener")
_TREE_SUBJECTS = ("current", "phrase", "path", *NODE_TYPES)
_ARITIES = {"CRLINK": (2, 3), "FILL": (1,), "CLOSE": (1,), "SAVE": (0,), "OPEN": (0,), "HOLD": (0,)}
_RULE = re.compile(r"(\w+)(?: +([\d.]+))?:(.*)->(.*)")
_ACTION = re.compile(r"\s*(?:([A-Z]+)(?:\(([^)]*)\))?|(@\w+))\s*")


class Test(NamedTuple):
    """Alternatives, each the features that must be there and those that must not."""

    options: tuple[tuple[Features, Features], ...]

    def passes(self, features: Features) -> bool:
        for wanted, banned in self.options:
            if wanted <= features and banned.isdisjoint(features):
                return True
        return False


class Condition(NamedTuple):
    subject: str
    test: Test
    expected: bool


class Action(NamedTuple):
    """An operator. `target` picks the nearest node on the right path that passes it."""

    operator: str
    text: str
    target: Test = Test(())
    kind: str = ""
    role: str = ""
    beside: bool = False


class Rule(NamedTuple):
    name: str
    cost: float
    conditions: tuple[Condition, ...]
    actions: tuple[Action, ...]


@dataclass(eq=False)
class Grammar:
    """`hosts` pairs a test for a phrase with one for the nodes that MOVEUP may hang it on."""

    features: list[tuple[Test, Features]] = field(default_factory=list)
    categories: list[tuple[Test, str]] = field(default_factory=list)
    phrases: dict[tuple[str, ...], tuple[str, Features]] = field(default_factory=dict)
    hosts: list[tuple[Test, Test]] = field(default_factory=list)
    packets: dict[str, list[Rule]] = field(default_factory=dict)


@cache
def load(language: str) -> Grammar:
    folder = GRAMMAR / language / "fido"
    return read(folder / "categories.txt", folder / "rules.txt")


def read(*paths: Path) -> Grammar:
    grammar = Grammar()
    for path in paths:
        section = ""
        for number, line in _statements(path):
            try:
                if line.startswith("["):
                    section = line.strip("[]")
                else:
                    _add(grammar, section, line)
            except ValueError as error:
                raise RuleError.at(path, number, str(error)) from error
    named = {category for _, category in grammar.categories}
    named |= {category for category, _ in grammar.phrases.values()}
    if missing := named - set(grammar.packets):
        raise RuleError(f"{paths[-1]}: no packet for the category {', '.join(sorted(missing))}")
    return grammar


def _statements(path: Path) -> list[tuple[int, str]]:
    """An indented line continues the one before."""
    statements: list[tuple[int, str]] = []
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        if line[0].isspace() and statements:
            first, start = statements.pop()
            statements.append((first, start + ("" if start.endswith("|") else " ") + line.strip()))
        else:
            statements.append((number, line.strip()))
    return statements


def _add(grammar: Grammar, section: str, line: str) -> None:
    left, arrow, right = (part.strip() for part in line.rpartition("->"))
    if not (section and arrow):
        raise ValueError("expected a line with ->, below a [section]")
    if section == "features":
        grammar.features.append((_test(left), frozenset(right.split())))
    elif section == "categories":
        grammar.categories.append((_test(left), right))
    elif section == "phrases":
        category, *features = right.split()
        for phrase in left.split("|"):
            grammar.phrases[tuple(phrase.split())] = category, frozenset(features)
    elif section == "hosts":
        grammar.hosts.append((_test(left), _test(right)))
    else:
        grammar.packets.setdefault(section, []).extend(_rules(line, grammar))


def _test(text: str) -> Test:
    if " " in text:
        raise ValueError(f"a test has no spaces: {text!r}")
    options = []
    for option in text.lower().split("|"):
        names = [name for name in option.split("+") if name]
        wanted = frozenset(name for name in names if not name.startswith("!"))
        options.append((wanted, frozenset(name[1:] for name in names if name.startswith("!"))))
    return Test(tuple(options))


def _condition(text: str) -> Condition:
    subject, _, test = text.removeprefix("!").partition(":")
    if subject.lower() not in (*_SUBJECTS, *_TREE_SUBJECTS):
        raise ValueError(f"a precondition cannot look at {subject!r}")
    return Condition(subject.lower(), _test(test), not text.startswith("!"))


def _rules(line: str, grammar: Grammar) -> list[Rule]:
    """A rule that starts with @name stands for one rule for each rule of that packet."""
    match = _RULE.fullmatch(line)
    if not match:
        raise ValueError("expected `name cost: preconditions -> actions`")
    name, cost = match[1], float(match[2] or 0)
    conditions = tuple(map(_condition, match[3].split()))
    if _ACTION.sub("", match[4]).strip():
        raise ValueError(f"cannot read the actions {match[4].strip()!r}")
    starts = [Rule("", 0, (), ())]
    actions = []
    for operator, arguments, shared in _ACTION.findall(match[4]):
        if not shared:
            actions.append(_action(operator, arguments))
        elif shared in grammar.packets and not actions:
            starts = grammar.packets[shared]
        else:
            raise ValueError(f"{shared} must be the first action, and be defined above")
    return [
        Rule(
            f"{name}/{start.name}" if start.name else name,
            cost + start.cost,
            conditions + start.conditions,
            (*start.actions, *actions),
        )
        for start in starts
    ]


def _action(operator: str, arguments: str) -> Action:
    parts = [part.strip() for part in arguments.split(",") if part.strip()]
    if len(parts) not in _ARITIES.get(operator, ()):
        raise ValueError(f"no operator {operator} takes {len(parts)} arguments")
    text = f"{operator}({', '.join(parts)})" if parts else operator
    if operator != "CRLINK":
        return Action(operator, text, _test(parts[0]) if parts else Test(()))
    kind, host, role = [*parts, ""][:3]
    if kind.lower() not in NODE_TYPES:
        raise ValueError(f"there is no node type {kind}")
    target = _test(host.removeprefix("beside "))
    return Action(operator, text, target, kind.lower(), role, host.startswith("beside "))
