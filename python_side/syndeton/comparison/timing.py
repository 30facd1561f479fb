"""Time an engine's parse alone, as it would be for a new sentence in a warm process."""

import contextlib
import functools
import gc
import statistics
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from syndeton import engines
from syndeton.errors import SearchLimitError
from syndeton.parser import Parser
from syndeton.syntax import Sentence

_SECONDS_A_SENTENCE = 3.0
"""A slow parse is repeated only until its runs add up to this."""


class Stopwatch:
    """Engines remember words and states from one sentence to the next, which would flatter a
    repeat. So before each run those caches are emptied, and filled again from other sentences.
    The lexicon stays warm: Kosy, too, left morphology out.
    """

    def __init__(self, parser: Parser) -> None:
        self._engine = engines.create(parser.settings)
        lines = Path(__file__).with_name("warm_up.txt").read_text("utf-8").splitlines()
        self._others = [
            parser.sentence(text)
            for language, _, text in (line.partition(" ") for line in lines)
            if language == parser.settings.language
        ]
        # The first parse loads what is loaded lazily, and so makes the caches that there are.
        self._warm_up(self._others[:1])
        before = [(cache, cache.cache_info()) for cache in _sentence_caches()]
        self._warm_up(self._others)
        self._caches = [cache for cache, state in before if cache.cache_info() != state]

    def median_seconds(self, sentence: Sentence, repeats: int) -> float:
        times: list[float] = []
        while len(times) < repeats and sum(times) < _SECONDS_A_SENTENCE:
            for cache in self._caches:
                cache.cache_clear()
            if self._caches:
                self._warm_up([other for other in self._others if other.text != sentence.text])
            times.append(self._run(sentence))
        return statistics.median(times)

    def _warm_up(self, sentences: Iterable[Sentence]) -> None:
        for sentence in sentences:
            self._run(sentence)

    def _run(self, sentence: Sentence) -> float:
        start = time.perf_counter()
        with contextlib.suppress(SearchLimitError):
            self._engine.parse([sentence])
        return time.perf_counter() - start


def _sentence_caches() -> list[Any]:
    """Find the engines' bounded caches. An unbounded one holds a grammar, and does not grow."""
    kind = type(functools.lru_cache(print))
    return [
        each
        for each in gc.get_objects()
        if type(each) is kind
        and str(each.__module__).startswith(engines.__name__)
        and each.cache_info().maxsize is not None
    ]
