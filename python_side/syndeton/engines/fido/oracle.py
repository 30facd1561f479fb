"""Put questions to the constraints in prolog/fido/, and remember the answers.

A constraint can see only the features that it mentions. Its answers are remembered under those
alone, so most questions are settled without a call to Prolog.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from syndeton import bridge
from syndeton.engines.fido.grammar import Features
from syndeton.resources import PROLOG
from syndeton.syntax import Range

_MOST_ANSWERS = 20_000


class Breach(NamedTuple):
    """A constraint that does not hold. Its strength is strong, weak or preference."""

    rule: str
    strength: str
    cost: float
    tokens: Range = (0, 0)


Breaches = tuple[Breach, ...]


class _Check:
    """One predicate of constraints. A node's features are the bits of a number."""

    def __init__(self, name: str) -> None:
        bridge.load(PROLOG / "fido" / "validate.pl")
        mentions = dict(bridge.call(f"fido_validate:vocabulary({name})"))
        self._name = name
        self._atoms = sorted({atom for atoms in mentions.values() for atom in atoms})
        self._bits = {atom: 1 << place for place, atom in enumerate(self._atoms)}
        self._rules: list[tuple[str, int, dict[int, Breaches]]] = []
        self.mask = lru_cache(maxsize=20_000)(self._mask)
        for rule, atoms in mentions.items():
            self._rules.append((rule, self._joined([frozenset(atoms)] * 3), {}))

    def _mask(self, features: Features) -> int:
        return sum([self._bits.get(feature, 0) for feature in features])

    def _joined(self, nodes: Sequence[Features]) -> int:
        first, second, third = map(self.mask, nodes)
        width = len(self._atoms)
        return first | second << width | third << 2 * width

    def terms(self, nodes: Sequence[Features]) -> str:
        seen = (sorted(features & self._bits.keys()) for features in nodes)
        return ",".join(f"[{','.join(map(bridge.quote, atoms))}]" for atoms in seen)

    def breaches(self, nodes: Sequence[Features]) -> Breaches:
        question = self._joined(nodes)
        try:
            return sum([answers[question & mask] for _, mask, answers in self._rules], ())
        except KeyError:
            rows = bridge.call(f"fido_validate:check({self._name},[{self.terms(nodes)}])")
        found = tuple(Breach(*row) for row in rows)
        for rule, mask, answers in self._rules:
            if len(answers) > _MOST_ANSWERS:
                answers.clear()
            answers[question & mask] = tuple(each for each in found if each.rule == rule)
        return tuple(each for rule, _, _ in self._rules for each in found if each.rule == rule)


_check = cache(_Check)


@lru_cache(maxsize=50_000)
def breaches(check: str, one: Features, other: Features, situation: Features) -> Breaches:
    """What two nodes breach, as a `dependency`, as `conjuncts`, or as an `open_list`."""
    return _check(check).breaches((one, other, situation))


@lru_cache(maxsize=50_000)
def frame(verb: Features, *cases: Features) -> tuple[Breaches, tuple[str, ...]]:
    """The best roles for a verb's unmarked cases, and what the frame then breaches."""
    check = _check("frame")
    rows, roles = _call(f"frame({check.terms([verb])},[{check.terms(cases)}])")
    return tuple(Breach(*row) for row in rows), tuple(roles)


def sharing(*nodes: Features) -> str:
    """Whether conjuncts share a dependent: "sure", "likely", "possible", or "" if not."""
    return str(_call(f"shared([{_check('sharing').terms(nodes)}])") or "")


@lru_cache(maxsize=50_000)
def _call(goal: str) -> Any:
    return bridge.call(f"fido_validate:{goal}")
