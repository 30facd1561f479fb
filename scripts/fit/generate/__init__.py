"""Generated examples: plain sentences with rare words, and the ellipsis that treebanks lack."""

import random
from collections.abc import Iterator, Sequence

from ..examples import Example
from .ellipsis import Ellipsis
from .phrases import example
from .words import Words


class Generator:
    def __init__(self, treebank: Sequence[Example]) -> None:
        self._words = Words(treebank)

    def examples(self, count: int, chance: random.Random) -> Iterator[Example]:
        self._words.chance = chance
        grammar = Ellipsis(self._words)
        for _ in range(count):
            self._words.terse = chance.random() < 0.2
            elliptical = chance.random() < 0.36
            yield example(grammar.elliptical_sentence() if elliptical else grammar.sentence())
