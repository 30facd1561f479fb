"""How the time for one sentence grows with its length and depth, with everything loaded."""

import statistics
import time
from collections.abc import Iterator, Sequence

from syndeton import Parser

_NOUNS = """baker clerk farmer judge nurse pilot sailor tailor teacher weaver miner porter ranger
    singer driver painter lawyer barber butcher dancer"""
_THINGS = "basket ladder kettle lantern saddle barrel hammer mirror carpet wagon bottle"
_VERBS = "bought mended carried painted borrowed cleaned sold"


def _nth(words: str, number: int) -> str:
    listed = words.split()
    return listed[number % len(listed)]


def long_sentence(words: int) -> str:
    """Clauses of ten words, each with two coordinations."""
    clauses = [
        f"the {_nth(_NOUNS, i)} {_nth(_VERBS, i)} a {_nth(_THINGS, i)} "
        f"and a small {_nth(_THINGS, i + 4)}"
        for i in range(words // 10)
    ]
    return f"Yesterday {', and '.join(clauses)}."


def long_list(members: int) -> str:
    names = [f"{_nth(_NOUNS, i)}'s {_nth(_THINGS, i)}s" for i in range(members)]
    return f"The shop sells {', '.join(names[:-1])} and {names[-1]}."


def nested_relatives(depth: int) -> dict[str, str]:
    """By language. English nests to the right, and Japanese to the left."""
    return {
        "en": f"Joan loves the linguist{' who loves the student' * depth}.",
        "ja": f"Mary-ga kaw-ta {'hito-o mi-ta ' * (depth - 1)}Cindy-ga nak-ta.",
    }


def seconds(parser: Parser, sentence: str) -> float:
    """The median of five runs, after one that loads. A sentence left unparsed is an error."""
    times = []
    for _ in range(6):
        began = time.perf_counter()
        analysis = parser.parse(sentence)
        times.append(time.perf_counter() - began)
    gave_up = [w.message for w in analysis.warnings if w.message.startswith("left unchanged")]
    if gave_up or not analysis.readings:
        raise SystemExit(f"{parser!r} did not parse {sentence[:60]!r}: {analysis.warnings}")
    return statistics.median(times[1:])


def _growth(name: str, sizes: Sequence[int], times: Sequence[float]) -> str:
    figures = ", ".join(f"{size}: {1000 * t:.1f} ms" for size, t in zip(sizes, times, strict=True))
    return f"{name} {figures}; {times[1] / times[0]:.1f} times as long"


def report() -> Iterator[str]:
    hybrid = Parser()
    words, depths = (30, 300), (10, 100)
    yield _growth(
        "One sentence, by words:", words, [seconds(hybrid, long_sentence(n)) for n in words]
    )
    found = hybrid.parse(long_list(200)).readings[0].coordinations
    members = max((len(coordination.conjuncts) for coordination in found), default=0)
    yield f"A list of 200 members: {seconds(hybrid, long_list(200)):.3f} s, {members} members found"
    for language in ("en", "ja"):
        pop = Parser("pop", language)
        times = [seconds(pop, nested_relatives(depth)[language]) for depth in depths]
        yield _growth(f"POP ({language}), relative clauses by depth:", depths, times)
