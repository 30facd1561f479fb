"""Choose among an engine's finished parses, by the restrictions that all engines share."""

import math
from collections.abc import Sequence
from dataclasses import replace

from syndeton import bridge
from syndeton.settings import Settings
from syndeton.syntax import Outcome, Parse, Sentence, Step

_REACH_AFTER_STRONG = 5.0
_REACH_AFTER_WEAK = 0.0
"""How far below a rejected parse another may be rated. A weak violation has paid its cost."""


def select(
    rule_set: str,
    settings: Settings,
    sentence: Sentence,
    parses: Sequence[Parse],
    preference_weight: float = 1.0,
    refused: float = -math.inf,
) -> Outcome:
    """Drop the parses that a restriction rejects, and sort the rest by their lowered ratings.

    A rejection is not escaped by a far-fetched parse. `refused` is the rating of the best parse
    that the engine's own restrictions rejected. If none is left, the warnings name the
    restrictions that rejected the likeliest one.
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
    rejected = [pair for pair in judged if pair[1].rejections(settings.strict)]
    kept = [parse for parse, verdict in judged if not verdict.rejections(settings.strict)]
    rival = max([refused, *(parse.rating for parse, _ in rejected[:1])])
    if kept and kept[0].rating < rival:
        is_weak = (
            bool(rejected)
            and rejected[0][0].rating == rival
            and not rejected[0][1].rejections(False)
        )
        reach = _REACH_AFTER_WEAK if is_weak else _REACH_AFTER_STRONG
        kept = [parse for parse in kept if parse.rating >= rival - reach and not parse.warnings]
    outcome = Outcome(kept)
    if rejected and not kept:
        rejections = dict.fromkeys(rejected[0][1].rejections(settings.strict))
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
