"""The hybrid engine's steps, as `explain` shows them."""

from collections.abc import Iterator, Sequence

from syndeton.bridge import Verdict, Violation
from syndeton.engines.hybrid.guides import Guide, Pair
from syndeton.engines.hybrid.interrupt import Options, Plan, members_of
from syndeton.engines.hybrid.structures import structures
from syndeton.syntax import Step


def opening(guide: Guide, options: Sequence[Options]) -> Iterator[Step]:
    texts = [token.text for token in guide.sentence.tokens]
    tagged = zip(texts, guide.draft.words, strict=True)
    yield Step("words", "classes", " ".join(f"{text}/{word.tag}" for text, word in tagged))
    yield Step("segmentation", "structures", structures(guide.segmentation).describe(texts))
    for site, pairs, nothing in options:
        lines = [f"{pair.rating:6.2f}  {bracketed(guide, pair)}" for pair in pairs]
        yield Step("interrupt", site.word, "\n".join([*lines, f"{nothing:6.2f}  joins nothing"]))


def trial(
    guide: Guide, plan: Plan, verdict: Verdict, rejections: Sequence[Violation], rating: float
) -> Iterator[Step]:
    for pair in plan.pairs:
        if pair.repair:
            yield Step("repair", pair.repair, bracketed(guide, pair))
    shown = "\n".join(bracketed(guide, pair) for pair in plan.pairs)
    yield Step("assembly", "candidate", shown or "no coordination")
    yield from verdict.steps
    rules = ", ".join(dict.fromkeys(violation.rule for violation in rejections))
    yield Step("assembly", "verdict", f"rejected by {rules}" if rules else f"rated {rating:.2f}")


def bracketed(guide: Guide, pair: Pair) -> str:
    """Write a pair's conjuncts in brackets, with a bar between remnants."""
    quote = guide.sentence.quote
    *earlier, (start, end) = members_of(pair, guide.lowered)
    edges = (start, *pair.cuts, end)
    last = " | ".join(quote((edges[at], edges[at + 1])) for at in range(len(edges) - 1))
    listed = ", ".join(f"[{quote(member)}]" for member in earlier)
    return f"{listed} {pair.site.word} [{last}]"
