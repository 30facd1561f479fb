"""One sentence given to each engine, and where their readings differ."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from syndeton.analysis import Analysis
from syndeton.cases import Expansion
from syndeton.comparison.timing import Stopwatch
from syndeton.parser import Parser

WORK_UNITS = {
    "hybrid": "moves tried and candidates judged",
    "nexus": "partial parses made and attachments tried",
    "lsp": "goals expanded and results combined",
    "msg": "grammar rules tried",
    "rpm": "grammar rules tried",
    "fido": "rules applied and changes made",
    "pop": "patterns tried and pairs rated",
}
"""What each engine's `work` counts. One engine's count says nothing of another's."""

# With these warnings, the parser has passed the sentence on without the engine's parse.
_UNPARSED = ("token_limit", "internal_error")


@dataclass(frozen=True)
class Trial:
    """What one engine made of one sentence. `seconds` is None if it was not timed."""

    analysis: Analysis
    seconds: float | None = None

    @property
    def engine(self) -> str:
        return self.analysis.engine

    @property
    def milliseconds(self) -> float | None:
        return None if self.seconds is None else round(self.seconds * 1000, 3)

    @cached_property
    def expansions(self) -> list[Expansion]:
        """A sentence that is passed on unchanged, past a limit, has no reading of the engine's."""
        is_passed_on = any(w.message.startswith("left unchanged") for w in self.analysis.warnings)
        return [] if is_passed_on else list(map(Expansion.of, self.analysis.readings))


class Contestant:
    """A parser, with the means to time its engine."""

    def __init__(self, parser: Parser) -> None:
        parser.load()
        self.parser = parser

    @cached_property
    def _stopwatch(self) -> Stopwatch:
        return Stopwatch(self.parser)

    def run(self, text: str, repeats: int) -> Trial:
        analysis = self.parser.parse(text)
        is_parsed = analysis.tokens and not any(w.rule in _UNPARSED for w in analysis.warnings)
        if not repeats or not is_parsed:
            return Trial(analysis)
        return Trial(analysis, self._stopwatch.median_seconds(analysis.sentence, repeats))


@dataclass(frozen=True)
class Comparison:
    text: str
    trials: Sequence[Trial]

    @cached_property
    def readings(self) -> list[Expansion]:
        """The distinct readings, first readings first. They differ as a case file's do."""
        found: list[Expansion] = []
        ranked = [pair for trial in self.trials for pair in enumerate(trial.expansions)]
        for _, expansion in sorted(ranked, key=lambda pair: pair[0]):
            if not expansion.is_among(found):
                found.append(expansion)
        return found

    def numbers(self, trial: Trial) -> list[int]:
        """Say which of `readings` the trial has, best first."""
        return [
            next(n for n, reading in enumerate(self.readings) if expansion.is_among([reading]))
            for expansion in trial.expansions
        ]

    @cached_property
    def dissenters(self) -> list[str]:
        """The engines whose first reading, or rejection, is not the commonest. All, at a tie."""
        firsts = {trial.engine: tuple(self.numbers(trial)[:1]) for trial in self.trials}
        (commonest, most), *others = Counter(firsts.values()).most_common()
        is_tie = any(count == most for _, count in others)
        return [engine for engine, first in firsts.items() if is_tie or first != commonest]


def compare(text: str, contestants: Sequence[Contestant], repeats: int = 5) -> Comparison:
    """Give a sentence to each engine. With no `repeats`, nothing is timed."""
    return Comparison(text, [contestant.run(text, repeats) for contestant in contestants])
