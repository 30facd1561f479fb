"""Lesmo and Torasso's natural changes: mend a rejected tree before backtracking."""

from collections.abc import Iterator, Sequence

from syndeton.bridge import Violation
from syndeton.engines.hybrid import remnants
from syndeton.engines.hybrid.guides import Guide, Pair
from syndeton.engines.hybrid.interrupt import Plan, fits
from syndeton.syntax import ROOT, Parse

_LEVELS = 2


def repairs(
    plan: Plan, parse: Parse, violations: Sequence[Violation], guide: Guide
) -> Iterator[Plan]:
    """Plans that differ from a failed one by a natural change to a pair that was to blame."""
    words = {word for violation in violations for word in violation.words}
    forms = guide.lowered
    for position, pair in enumerate(plan.pairs):
        blamed = any(pair.site.start - 1 <= word < pair.end for word in words)
        if pair.repair or pair.cuts or not blamed:
            continue
        before, after = plan.pairs[:position], plan.pairs[position + 1 :]
        for new in (
            *_move_up(pair, parse, guide),
            *_move_up_last_phrase(pair, parse, guide),
            *_insert_relation(pair, guide),
        ):
            if all(fits(p, new, forms) for p in before) and all(fits(new, p, forms) for p in after):
                yield Plan(plan.rating - pair.rating + new.rating, (*before, new, *after))


def _move_up(pair: Pair, parse: Parse, guide: Guide) -> Iterator[Pair]:
    """MOVEUP: join the conjunct to the next phrases up on the right frontier."""
    word = pair.start
    starts: list[int] = []
    while word != ROOT and len(starts) < _LEVELS:
        start = remnants.left_edge(parse.heads, word)
        if word < pair.start and start not in starts:
            starts.append(start)
        word = parse.heads[word]
    if pair.start and all(
        w.word_class == "AUX" for w in parse.words[pair.start - 1 : pair.start + 1]
    ):
        starts.append(pair.start - 1)
    for start in starts:
        yield _repaired(guide.pair(pair.site, start, pair.end), "MOVEUP", guide)


def _move_up_last_phrase(pair: Pair, parse: Parse, guide: Guide) -> Iterator[Pair]:
    """MOVEUP: lift the last conjunct's object, or its last noun, to where all can share it."""
    for word in range(pair.site.end + 1, pair.end):
        if parse.relations[word] == "obj":
            edge = remnants.left_edge(parse.heads, word)
            shares_noun = parse.words[pair.site.start - 1].word_class == "DET"
            for end in dict.fromkeys((min(edge + shares_noun, word), word)):
                if pair.site.end < end and (end < word or shares_noun or word not in parse.heads):
                    yield _repaired(guide.pair(pair.site, pair.start, end), "MOVEUP", guide)


def _insert_relation(pair: Pair, guide: Guide) -> Iterator[Pair]:
    """INSERTREL: open a new clause for the conjunct, whether or not its verb will come."""
    last = len(guide.forms)
    while last > pair.end and guide.draft.words[last - 1].word_class == "PUNCT":
        last -= 1
    for start in remnants.clause_starts(guide, pair.site):
        for end in dict.fromkeys((pair.end, last)):
            if start < pair.start or (start == pair.start and end > pair.end):
                yield _repaired(guide.pair(pair.site, start, end), "INSERTREL", guide)


def _repaired(pair: Pair, repair: str, guide: Guide) -> Pair:
    return pair._replace(rating=max(pair.rating, guide.tuning.repair_floor), repair=repair)
