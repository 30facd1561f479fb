"""Which of a long sentence's coordinations are too uncertain to be split."""

import math
from collections.abc import Sequence

from syndeton.engines.hybrid.guides import Guide, Pair
from syndeton.engines.hybrid.interrupt import Plan


def unsure_sites(guide: Guide, best: Plan, losers: Sequence[tuple[Plan, float]]) -> list[int]:
    """The first token of each such coordinator.

    Each loser comes with what the rules charged it beyond the best. That much of its probability
    goes to the other candidates, so a pair that the rules chose over a likelier one is not doubted.
    """
    if len(guide.forms) < guide.tuning.doubt_from:
        return []
    return [
        pair.site.start
        for pair in best.pairs
        if not pair.cuts
        and not pair.repair
        and guide.certainty(pair) < guide.tuning.least_certainty * (1 - _ruled_out(pair, losers))
    ]


def _ruled_out(chosen: Pair, losers: Sequence[tuple[Plan, float]]) -> float:
    shares = {
        (pair.start, pair.end): math.exp(pair.rating) * (1 - math.exp(-max(charge, 0.0)))
        for plan, charge in losers
        for pair in plan.pairs
        if pair.site == chosen.site and not pair.cuts and not pair.repair
    }
    shares.pop((chosen.start, chosen.end), None)
    return sum(shares.values())
