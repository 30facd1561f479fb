"""What the interrupt and the assembly ask of a source of ratings."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from syndeton.engines.hybrid import network, sites
from syndeton.engines.hybrid.drafts import Draft
from syndeton.engines.hybrid.segmentation import Choices, Segmentation, Segmenter
from syndeton.engines.hybrid.sites import Site
from syndeton.engines.hybrid.structures import collapse
from syndeton.engines.hybrid.tuning import Tuning
from syndeton.lexicon import Lexicon
from syndeton.syntax import Range, Sentence, Word

_CLOSING_TAGS = frozenset({"POS", "-RRB-", "''"})


class Pair(NamedTuple):
    """A candidate: the conjuncts of a site run from `start` to `end`, exclusive.

    `separators` end the earlier members of a list. `cuts` start each remnant but the first,
    where the last conjunct is read as elliptical. `repair` names the change that proposed it.
    """

    rating: float
    site: Site
    start: int
    end: int
    separators: tuple[int, ...] = ()
    cuts: tuple[int, ...] = ()
    repair: str = ""


class Guide(ABC):
    """One sentence, with ratings either from the fitted interpreter or from the rules alone."""

    def __init__(self, sentence: Sentence, lexicon: Lexicon, tuning: Tuning) -> None:
        self.sentence = sentence
        self.lexicon = lexicon
        self.tuning = tuning
        self.forms = [token.form for token in sentence.tokens]
        self.lowered = [form.lower() for form in self.forms]
        self.conjunctions = sites.load()
        self.sites = self.conjunctions.sites(self.lowered)
        self.work = 0
        self._network = network.load()
        self._segmenter = Segmenter(self._network, tuning.beam_width, tuning.beam_margin)
        self._phrases: dict[Range, Segmentation] = {}

    @property
    @abstractmethod
    def choices(self) -> list[Choices]:
        """The ways to read each token."""

    @property
    @abstractmethod
    def draft(self) -> Draft:
        """The tree of the whole sentence, before any conjuncts are chosen."""

    @abstractmethod
    def pairs(self, site: Site) -> tuple[list[Pair], float]:
        """The best candidates for a site, best first, and the rating of its joining nothing."""

    @abstractmethod
    def pair(self, site: Site, start: int, end: int) -> Pair:
        """Rate one candidate."""

    @abstractmethod
    def remnant_pair(self, site: Site, start: int, end: int) -> Pair:
        """Rate a candidate whose later conjuncts will be read as remnants."""

    @abstractmethod
    def analyse(self, positions: Sequence[int], shared_from: int) -> Draft:
        """Parse some of the tokens as a sentence. Verbs from `shared_from` on need not agree."""

    @abstractmethod
    def suits(self, conjuncts: Sequence[Sequence[Range]]) -> bool:
        """Whether `draft` is near enough to these coordinations to be adapted to them."""

    @cached_property
    def segmentation(self) -> Segmentation:
        return self.segment(range(len(self.forms)))

    def segment(
        self, positions: Sequence[int], start: str = "sentence", shared_from: int | None = None
    ) -> Segmentation:
        joining = {site.end - 1 for site in self.sites if not site.doubtful}
        last = max(joining, default=0)
        marks = self.conjunctions.separators
        result = self._segmenter.segment(
            [self.choices[position] for position in positions],
            start=start,
            coordinators={at for at, position in enumerate(positions) if position in joining},
            separators={
                at
                for at, position in enumerate(positions)
                if self.lowered[position] in marks and position < last and last in positions
            },
            agreement_until=shared_from,
        )
        self.work += result.work
        return result

    def phrase(self, tokens: Range) -> Segmentation:
        """Segment some tokens as one phrase, out of context."""
        if tokens not in self._phrases:
            self._phrases[tokens] = self.segment(range(*tokens), "phrase")
        return self._phrases[tokens]

    def collapse(self, segmentation: Segmentation) -> Draft:
        return collapse(segmentation, self._network)

    def edges(self, site: Site) -> tuple[list[int], list[int]]:
        """The tokens that can start a site's first conjunct, and those that can end its last."""
        words = self.draft.words
        starts = [
            position
            for position in range(site.start)
            if _is_content(words[position], self.forms[position])
            and words[position].tag not in _CLOSING_TAGS
        ]
        ends = [
            position
            for position in range(site.end, len(words))
            if _is_content(words[position], self.forms[position])
        ]
        return starts, ends

    def marks_between(self, start: int, site: Site) -> list[int]:
        """The separators that could end list members between `start` and the site."""
        marks, lowered = self.conjunctions.separators, self.lowered
        return [at for at in range(start + 1, site.start - 1) if lowered[at] in marks]


def _is_content(word: Word, form: str) -> bool:
    return form[0].isalnum() or word.word_class not in ("PUNCT", "CCONJ")
