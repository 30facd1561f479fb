"""Read the segmentation rules, and try those of one word class on one partial parse."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from syndeton.engines.nexus import knowledge
from syndeton.engines.nexus.actions import ACTIONS
from syndeton.engines.nexus.conditions import CONDITIONS, Input, Situation
from syndeton.engines.nexus.structures import Partial
from syndeton.errors import RuleError

_FILE = "segmentation.toml"
_GO = "go"


class Call(NamedTuple):
    """A test or an action, with its arguments."""

    name: str
    arguments: list[str]
    is_negated: bool


class Rule(NamedTuple):
    """`returns` lists rows of tests. If all of one row hold, no later rule is tried."""

    name: str
    anywhere: bool
    tests: list[Call]
    actions: list[Call]
    rating: float
    returns: list[list[Call]]


class Rules:
    def __init__(self) -> None:
        table = knowledge.read(_FILE)
        self._rules = {name: [_rule(entry, table) for entry in table[name]] for name in table}

    def apply(
        self, word_class: str, word: Input, partial: Partial, failed: set[str]
    ) -> list[Partial]:
        """Execute every rule that succeeds. `failed` collects the actions that did not."""
        results: list[Partial] = []
        top = len(partial.stack) - 1
        for rule in self._rules.get(word_class, ()):
            returns = False
            for depth in range(top, -1, -1) if rule.anywhere else (top,):
                now = Situation(word, partial, depth)
                if _hold(rule.tests, now) and (outcomes := self._execute(rule, now, failed)):
                    results += outcomes
                    returns = returns or any(_hold(tests, now) for tests in rule.returns)
            if returns:
                break
        return results

    def _execute(self, rule: Rule, now: Situation, failed: set[str]) -> list[Partial]:
        partials = [now.partial._replace(rule=rule.name, rating=now.partial.rating + rule.rating)]
        for name, arguments, _ in rule.actions:
            if name == _GO:
                return [r for p in partials for r in self.apply(arguments[0], now.input, p, failed)]
            action = ACTIONS[name]
            partials = [
                result
                for partial in partials
                for result in action(Situation(now.input, partial, now.depth), arguments)
            ]
            if not partials:
                failed.add(name)
                break
        return partials


def _hold(tests: Sequence[Call], now: Situation) -> bool:
    for name, arguments, is_negated in tests:
        if CONDITIONS[name](now, arguments) == is_negated:
            return False
    return True


def _rule(entry: dict[str, Any], groups: Mapping[str, object]) -> Rule:
    def calls(texts: Sequence[str], known: Mapping[str, object]) -> list[Call]:
        found = []
        for text in texts:
            name, *arguments = text.removeprefix("not ").split() or [""]
            if name not in known and not (name == _GO and arguments and arguments[0] in groups):
                where = f"{knowledge.FOLDER / _FILE}: rule {entry.get('name')}"
                raise RuleError(f"{where}: {text!r} is no test or action; use {', '.join(known)}")
            found.append(Call(name, arguments, text.startswith("not ")))
        return found

    returns = entry.get("return") or []
    return Rule(
        entry.get("name", ""),
        entry.get("at") == "any",
        calls(entry.get("when", ()), CONDITIONS),
        calls(entry.get("do", ()), ACTIONS),
        entry.get("rating", 0.0),
        [[]] if returns is True else [calls(tests, CONDITIONS) for tests in returns],
    )
