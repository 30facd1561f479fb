"""Generated examples: plain sentences with rare words, and the ellipsis that treebanks lack."""

import random
from collections.abc import Iterator, Sequence

from ..examples import Example
from .disguises import Disguises
from .phrases import example
from .words import Words


class Generator:
    def __init__(self, treebank: Sequence[Example]) -> None:
        self._words = Words(treebank)

    def examples(self, count: int, chance: random.Random) -> Iterator[Example]:
        self._words.chance = chance
        grammar = Disguises(self._words)
        kinds = {grammar.sentence: 0.57, grammar.elliptical_sentence: 0.35, grammar.disguised: 0.08}
        for _ in range(count):
            self._words.terse = chance.random() < 0.2
            yield example(grammar.pick(kinds)())
