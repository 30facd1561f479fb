"""Choose among an engine's finished parses, by the restrictions that all engines share."""

from collections.abc import Sequence
from dataclasses import replace

from syndeton import bridge
from syndeton.settings import Settings
from syndeton.syntax import Outcome, Parse, Sentence, Step


def select(
    rule_set: str,
    settings: Settings,
    sentence: Sentence,
    parses: Sequence[Parse],
    preference_weight: float = 1.0,
) -> Outcome:
    """Drop the parses that a restriction rejects, and sort the rest by their lowered ratings.

    If none is left, the warnings name the restrictions that rejected the likeliest one.
    """
    verdicts = bridge.judge(
        rule_set, [(sentence, parse) for parse in parses], restrictions=settings.restrictions
    )
    judged: list[tuple[Parse, bridge.Verdict]] = []
    for parse, (verdict, *_) in zip(parses, verdicts, strict=True):
        cost = sum(
            violation.cost * (preference_weight if violation.strength == "preference" else 1)
            for violation in verdict.violations
        )
        warnings = [*parse.warnings, *verdict.warnings(sentence)]
        judged.append((replace(parse, rating=parse.rating - cost, warnings=warnings), verdict))
    judged.sort(key=lambda pair: -round(pair[0].rating, 6))
    kept = [parse for parse, verdict in judged if not verdict.rejections(settings.strict)]
    outcome = Outcome(kept)
    if judged and not kept:
        rejections = dict.fromkeys(judged[0][1].rejections(settings.strict))
        outcome.warnings = [violation.notice(sentence) for violation in rejections]
    if judged and settings.explain:
        outcome.steps = _steps(rule_set, settings, sentence, kept[0] if kept else judged[0][0])
    return outcome


def _steps(rule_set: str, settings: Settings, sentence: Sentence, parse: Parse) -> list[Step]:
    ((verdict,),) = bridge.judge(
        rule_set, [(sentence, parse)], restrictions=settings.restrictions, explain=True
    )
    return verdict.steps


def distinct(parses: Sequence[Parse]) -> list[Parse]:
    """Keep the first of the parses that have the same conjuncts and the same gaps."""
    firsts: dict[object, Parse] = {}
    for parse in parses:
        gaps = frozenset((gap.at, gap.antecedent) for gap in parse.zeroings)
        firsts.setdefault((frozenset(parse.joinings), gaps), parse)
    return list(firsts.values())
