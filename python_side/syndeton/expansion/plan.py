"""Ask Prolog what may be split, and what must be mended then: one call for a whole batch."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from syndeton import bridge
from syndeton.analysis import Kind
from syndeton.expansion.terms import Term
from syndeton.resources import PROLOG
from syndeton.settings import Settings
from syndeton.syntax import Parse, Sentence

_INFERENCES_A_SENTENCE = 2_000_000
_INFERENCES_A_TOKEN = 10_000


class Edit(NamedTuple):
    """A change to the word at `token`. prolog/mending.pl lists the actions."""

    action: str
    token: int
    value: Any = None
    gap: int | None = None


@dataclass(slots=True)
class Verdict:
    """What to do with one joining. `edits` has a list for each conjunct, if it is split.

    With no `connective`, the coordinator gives it. Respective joinings of one `group` pair off.
    """

    kind: Kind = "distributive"
    rule: str = ""
    connective: str = ""
    group: int = 0
    edits: list[list[Edit]] = field(default_factory=list)

    @property
    def splits(self) -> bool:
        return self.kind in ("distributive", "respective")


class Filling(NamedTuple):
    """What to do with one zeroing: whether the filled sentence shows it, and what to mend."""

    shown: bool
    edits: list[Edit]


class Plan(NamedTuple):
    """A verdict for each joining of a parse, and a filling for each zeroing."""

    verdicts: list[Verdict]
    fillings: list[Filling]


class Planner:
    """Runs the scope rules of one rule set, and the mending rules."""

    def __init__(self, settings: Settings) -> None:
        rules = bridge.rule_set(settings.rules, settings.language)
        bridge.load(PROLOG / "scope.pl")
        caution = "split_all" if settings.split_all else "cautious"
        self._options = f"options({rules},{bridge.quote(settings.language)},{caution})"

    def plan(self, items: Sequence[tuple[Sentence, Parse, Sequence[Term]]]) -> list[Plan]:
        if not items:
            return []
        tokens = sum(len(sentence.tokens) for sentence, _, _ in items)
        limit = _INFERENCES_A_SENTENCE + _INFERENCES_A_TOKEN * tokens
        with bridge.tree_terms([item[:2] for item in items]) as trees:
            jobs = ",".join([_job(t, *item[1:]) for t, item in zip(trees, items, strict=True)])
            answers = bridge.call(f"scope:plans({self._options},[{jobs}])", limit=limit)
        return [
            Plan(
                [
                    Verdict(kind, rule, connective, group, [_edits(each) for each in edits])
                    for kind, rule, connective, group, edits in verdicts
                ],
                [
                    Filling(bool(shown), _edits(edits, gap))
                    for gap, (shown, edits) in enumerate(fillings)
                ],
            )
            for verdicts, fillings in answers
        ]


def _job(tree: str, parse: Parse, terms: Sequence[Term]) -> str:
    # The tree term drops repeated links, and the answer must have one entry for each zeroing.
    gaps = ",".join(
        f"gap({bridge.quote(gap.rule)},{gap.host + 1},{gap.at + 1},"
        f"[{','.join(f'{start + 1}-{end}' for start, end in gap.antecedent)}])"
        for gap in parse.zeroings
    )
    found = ",".join([f"term({term.kind},{term.start + 1},{term.end})" for term in terms])
    return f"job({tree},[{gaps}],[{found}])"


def _edits(answers: list[list[Any]], gap: int | None = None) -> list[Edit]:
    return [
        Edit(action, word - 1, values[0] if values else None, gap)
        for action, word, *values in answers
    ]
