"""Have Prolog find the gaps in parses, and run the restrictions on them."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from syndeton.bridge import runtime
from syndeton.bridge.vocabulary import tree_terms
from syndeton.resources import PROLOG
from syndeton.syntax import Notice, Parse, Sentence, Step, Zeroing

_INFERENCES_A_SENTENCE = 3_000_000
_INFERENCES_A_TOKEN = 3000


class Violation(NamedTuple):
    """A restriction that failed on some words. A preference has a cost and nothing else."""

    rule: str
    strength: Literal["strong", "weak", "preference"]
    cost: float
    words: tuple[int, ...]

    def notice(self, sentence: Sentence) -> Notice:
        words = self.words or (0, len(sentence.tokens) - 1)
        where = _quoted(sentence, self.words) or "the sentence"
        message = f"the {self.strength} restriction {self.rule} fails on {where}"
        return Notice(self.rule, message, sentence.span((words[0], words[-1] + 1)))


class Verdict(NamedTuple):
    """One way to fill a parse's gaps, the patterns' rating of it, and what it then violates."""

    rating: float
    zeroings: list[Zeroing]
    violations: list[Violation]
    steps: list[Step]

    @property
    def cost(self) -> float:
        return sum(violation.cost for violation in self.violations)

    def rejections(self, strict: bool) -> list[Violation]:
        fatal = ("strong", "weak") if strict else ("strong",)
        return [violation for violation in self.violations if violation.strength in fatal]

    def warnings(self, sentence: Sentence) -> list[Notice]:
        violations = dict.fromkeys(self.rejections(strict=True))
        return [violation.notice(sentence) for violation in violations]


def judge(
    rule_set: str,
    items: Sequence[tuple[Sentence, Parse]],
    *,
    ways: int = 0,
    restrictions: bool = True,
    explain: bool = False,
    everywhere: bool = True,
) -> list[list[Verdict]]:
    """Judge parses in one query. Each gets at least one verdict.

    With `ways` from 1 up, the zeroing patterns run and offer that many fillings at most, best
    first. With 0, a parse's own zeroings stand. Without `everywhere`, the built-in restrictions
    run only on the phrases that a coordination is in or is made of.
    """
    if not items:
        return []
    runtime.load(PROLOG / "judge.pl")
    reach = "off" if not restrictions else "on" if everywhere else "near"
    options = f"options({ways},{reach},{'on' if explain else 'off'})"
    tokens = sum(len(sentence.tokens) for sentence, _ in items)
    limit = _INFERENCES_A_SENTENCE + _INFERENCES_A_TOKEN * tokens * max(ways, 1)
    with tree_terms(items) as trees:
        results = runtime.call(f"judge:judge({rule_set},{options},[{','.join(trees)}])", limit)
    return [
        [_verdict(sentence, explain, *way) for way in result]
        for (sentence, _), result in zip(items, results, strict=True)
    ]


def _verdict(
    sentence: Sentence, explain: bool, rating: float, gaps: Any, violations: Any, runs: Any
) -> Verdict:
    zeroings = [
        Zeroing(
            rule,
            before - 1,
            tuple((first - 1, last) for first, last in spans),
            host - 1,
            tuple((remnant - 1, correlate - 1) for remnant, correlate in parallels),
        )
        for rule, host, before, spans, parallels in gaps
    ]
    steps = [_gap_step(sentence, gap) for gap in zeroings] if explain else []
    for rule, words, outcome in runs:
        where = _quoted(sentence, [word - 1 for word in words]) or "the sentence"
        steps.append(Step("restriction", rule, f"{where}: {outcome}"))
    return Verdict(
        rating,
        zeroings,
        [
            Violation(rule, strength, cost, tuple(word - 1 for word in words))
            for rule, strength, cost, words in violations
        ],
        steps,
    )


def _gap_step(sentence: Sentence, gap: Zeroing) -> Step:
    place = f'after "{sentence.tokens[gap.at - 1].text}"' if gap.at else "at the start"
    antecedent = " ".join(map(sentence.quote, gap.antecedent))
    return Step("zeroing", gap.rule, f'NULLC {place}, LINKC to "{antecedent}"')


def _quoted(sentence: Sentence, words: Sequence[int]) -> str:
    return " + ".join(f'"{sentence.tokens[word].text}"' for word in words)
