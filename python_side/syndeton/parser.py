"""The parser: text in, analyses out, by way of an engine and the expansion."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import compress
from pathlib import Path
from typing import Any

from syndeton import engines, text
from syndeton.analysis import Analysis, Reading, SimpleSentence
from syndeton.errors import RuleError, SearchLimitError, SetupError, UsageError
from syndeton.expansion import Expander
from syndeton.settings import Settings
from syndeton.syntax import ROOT, Notice, Parse, Sentence, Word

MAX_TOKENS = 1000
_BATCH_TOKENS = 28_000

PathLike = str | os.PathLike[str]


class Parser:
    """Analyses text with one engine and one set of rules. Picklable, and safe between threads.

    Args:
        engine: hybrid, nexus, lsp, msg, rpm, fido or pop. By default the language picks it.
        language: en, it or ja.
        readings: how many readings with distinct results to keep.
        interpreter: False uses the rules alone, with no fitted ratings.
        restrictions: False runs no restriction, to measure what they add.
        strict: a violated weak restriction rejects the reading.
        rules: Prolog files that add, replace or switch off rules.
        lexicon: files of words.
        grammar: a grammar file, for lsp, msg and rpm.
        max_sentences: the most simple sentences to write for one sentence.
        split_all: split coordinations that a scope rule would keep whole.
        keep: terms never to split.
        explain: record the steps in each analysis.
        ask: for nexus, a function that is given a question and returns its rating.
    """

    def __init__(
        self,
        engine: str | None = None,
        language: str = "en",
        *,
        readings: int = 1,
        interpreter: bool = True,
        restrictions: bool = True,
        strict: bool = False,
        rules: PathLike | Iterable[PathLike] = (),
        lexicon: PathLike | Iterable[PathLike] = (),
        grammar: PathLike | None = None,
        max_sentences: int = 64,
        split_all: bool = False,
        keep: str | Iterable[str] = (),
        explain: bool = False,
        ask: Callable[[str], float] | None = None,
    ) -> None:
        self.settings = Settings(
            engine=_choose_engine(engine, language),
            language=language,
            readings=_positive("readings", readings),
            interpreter=interpreter,
            restrictions=restrictions,
            strict=strict,
            rules=_files(rules),
            lexicon=_files(lexicon),
            grammar=None if grammar is None else _files(grammar)[0],
            max_sentences=_positive("max_sentences", max_sentences),
            split_all=split_all,
            keep=(keep,) if isinstance(keep, str) else tuple(keep),
            explain=explain,
            ask=ask,
        )
        if grammar is not None and self.settings.engine not in engines.READS_GRAMMAR:
            readers = ", ".join(engines.READS_GRAMMAR)
            raise UsageError(f"{self.settings.engine} reads no grammar file; {readers} do")

    def __getstate__(self) -> dict[str, Any]:
        return {"settings": self.settings}

    def __repr__(self) -> str:
        return f"Parser(engine={self.settings.engine!r}, language={self.settings.language!r})"

    @cached_property
    def _engine(self) -> engines.Engine:
        return engines.create(self.settings)

    @cached_property
    def _expander(self) -> Expander:
        return Expander(self.settings)

    def load(self) -> None:
        """Load the rules, words and grammar now, so that a mistake in them is raised now."""
        _ = self._engine, self._expander

    def sentence(self, unit: str, offset: int = 0) -> Sentence:
        """Tokenize one unit of text, for `run`."""
        return Sentence(unit, text.tokenize(_checked(unit), self.settings.language), offset)

    def parse(self, unit: str) -> Analysis:
        """Analyse a text as one sentence."""
        return next(self.run([self.sentence(unit)]))

    def analyse(self, running_text: str) -> list[Analysis]:
        """Split a text into sentences, and analyse each."""
        return list(self.run(self._sentences(running_text)))

    def expand(self, running_text: str, *, fill: bool = False) -> list[str]:
        """Return a text's simple sentences, or with `fill` its sentences with gaps filled."""
        results: list[str] = []
        for analysis in self.run(self._sentences(running_text), trees=False):
            filled = [reading.filled for reading in analysis.readings[:1]]
            results += filled if fill and filled else analysis.expansions
        return results

    def pipe(self, units: Iterable[str]) -> Iterator[Analysis]:
        """Analyse each text as one sentence, in order. Texts are read a batch ahead."""
        if isinstance(units, str):
            raise UsageError("pipe takes an iterable of texts; for one text, use parse or analyse")
        return self.run(map(self.sentence, units))

    def run(self, sentences: Iterable[Sentence], *, trees: bool = True) -> Iterator[Analysis]:
        """Analyse tokenized sentences in batches, in order.

        Without `trees`, a sentence that cannot hold a coordination may be left unparsed.
        """
        self.load()
        batch: list[Sentence] = []
        size = 0
        for sentence in sentences:
            batch.append(sentence)
            size += len(sentence.tokens) + 10
            if size >= _BATCH_TOKENS:
                yield from self._run_batch(batch, trees)
                batch, size = [], 0
        yield from self._run_batch(batch, trees)

    def _sentences(self, running_text: str) -> Iterator[Sentence]:
        for start, end in text.split_sentences(_checked(running_text), self.settings.language):
            yield self.sentence(running_text[start:end], start)

    def _run_batch(self, batch: Sequence[Sentence], trees: bool) -> list[Analysis]:
        skipped = list(map(self._skip, batch))
        if not trees and isinstance(self._engine, engines.Screening):
            numbers = [number for number, done in enumerate(skipped) if not done]
            for number in compress(numbers, self._engine.are_simple([batch[n] for n in numbers])):
                skipped[number] = self._unchanged(batch[number])
        wanted = [sentence for sentence, done in zip(batch, skipped, strict=True) if not done]
        analysed = iter(self._analyse_safely(wanted) if wanted else ())
        return [done or next(analysed) for done in skipped]

    def _skip(self, sentence: Sentence) -> Analysis | None:
        if len(sentence.tokens) > MAX_TOKENS:
            cause = f"{len(sentence.tokens):,} tokens are more than the limit of {MAX_TOKENS:,}"
            return self._unchanged(sentence, "token_limit", cause)
        return None if sentence.tokens else self._unchanged(sentence)

    def _analyse_safely(self, batch: Sequence[Sentence]) -> list[Analysis]:
        """No sentence is lost: a failure is narrowed to its sentence, which comes out as it was."""
        try:
            return self._analyse(batch)
        except (RuleError, SetupError, UsageError):
            raise
        except Exception as error:
            if len(batch) > 1:
                middle = len(batch) // 2
                return self._analyse_safely(batch[:middle]) + self._analyse_safely(batch[middle:])
            if isinstance(error, SearchLimitError):
                return [self._unchanged(batch[0], "search_limit", str(error))]
            cause = f"the analysis failed ({type(error).__name__}: {error})"
            return [self._unchanged(batch[0], "internal_error", cause)]

    def _analyse(self, batch: Sequence[Sentence]) -> list[Analysis]:
        settings = self.settings
        outcomes = self._engine.parse(batch)
        analyses = [
            Analysis(sentence, settings.engine, settings.language, [], o.warnings, o.steps, o.work)
            for sentence, o in zip(batch, outcomes, strict=True)
        ]
        # Parses can expand alike, so go on down each list until enough of them differ.
        waiting = [(a, o.parses) for a, o in zip(analyses, outcomes, strict=True) if o.parses]
        wanted = settings.readings
        while waiting:
            items = [(a, parse) for a, parses in waiting for parse in parses[:wanted]]
            readings = self._expander.expand([(a.sentence, parse) for a, parse in items])
            for (analysis, _), reading in zip(items, readings, strict=True):
                if len(analysis.readings) < wanted and not _repeats(reading, analysis.readings):
                    analysis.readings.append(reading)
            waiting = [
                (a, parses[wanted:])
                for a, parses in waiting
                if parses[wanted:] and len(a.readings) < wanted
            ]
        for analysis in analyses:
            for best in analysis.readings[:1]:
                analysis.warnings += [*best.parse.warnings, *best.warnings]
                analysis.steps += best.steps
        return analyses

    def _unchanged(self, sentence: Sentence, rule: str = "", cause: str = "") -> Analysis:
        count, whole = len(sentence.tokens), (0, len(sentence.text))
        parse = Parse(
            [_unread(token.form) for token in sentence.tokens],
            [ROOT, *[0] * count][:count],
            ["root", *["dep"] * count][:count],
        )
        reading = Reading(parse, [], [], sentence.text, [SimpleSentence(sentence.text, (whole,))])
        warnings = [Notice(rule, f"left unchanged: {cause}", whole)] if rule else []
        return Analysis(sentence, self.settings.engine, self.settings.language, [reading], warnings)


@lru_cache(4096)
def _unread(form: str) -> Word:
    return Word("XX", "X", form)


def _repeats(reading: Reading, earlier: Sequence[Reading]) -> bool:
    texts = [sentence.text for sentence in reading.sentences]
    return any(
        reading.logic == other.logic and texts == [sentence.text for sentence in other.sentences]
        for other in earlier
    )


def _choose_engine(engine: str | None, language: str) -> str:
    able = [name for name, languages in engines.LANGUAGES.items() if language in languages]
    if not able:
        known = sorted({code for codes in engines.LANGUAGES.values() for code in codes})
        raise UsageError(f"unknown language {language!r}: choose from {', '.join(known)}")
    if engine is None:
        return able[0]
    if engine not in engines.LANGUAGES:
        raise UsageError(f"unknown engine {engine!r}: choose from {', '.join(engines.LANGUAGES)}")
    if engine not in able:
        raise UsageError(f"{engine} does not parse language {language!r}: use {', '.join(able)}")
    return engine


def _positive(name: str, value: int) -> int:
    if not isinstance(value, int) or value < 1:
        raise UsageError(f"{name} must be a whole number from 1 up, not {value!r}")
    return value


def _files(given: PathLike | Iterable[PathLike]) -> tuple[Path, ...]:
    """Paths are made absolute, so that a pickled parser works from any folder."""
    paths = [Path(given)] if isinstance(given, str | os.PathLike) else list(map(Path, given))
    for path in paths:
        if not path.is_file():
            raise RuleError(f"{path}: {'not a file' if path.exists() else 'no such file'}")
    return tuple(path.absolute() for path in paths)


def _checked(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"text must be a str, not {type(value).__name__}")
    return value
