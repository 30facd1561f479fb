"""What the interrupt and the assembly ask of a source of ratings."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from syndeton.engines.hybrid import network, sites
from syndeton.engines.hybrid.drafts import Draft
from syndeton.engines.hybrid.segmentation import Choices, Segmentation, Segmenter
from syndeton.engines.hybrid.sites import Site
from syndeton.engines.hybrid.structures import collapse
from syndeton.engines.hybrid.tuning import Tuning
from syndeton.errors import SearchLimitError
from syndeton.lexicon import Lexicon
from syndeton.syntax import Parse, Range, Sentence, Word

_MOST_SPANS = 40_000_000
_STRAY = 4.0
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
        self.lowered = list(map(str.lower, self.forms))
        self.conjunctions = sites.load()
        self.sites = self.conjunctions.sites(self.forms)
        coordinators = sum(not site.bare for site in self.sites)
        if coordinators * len(self.forms) ** 2 > _MOST_SPANS:
            raise SearchLimitError(
                f"{coordinators} coordinators in {len(self.forms)} tokens are too many to search"
            )
        self.has_stop = not self.conjunctions.stops.isdisjoint(self.lowered[-2:])
        self.has_second_opinion = len(self.forms) <= tuning.second_opinion
        self.work = 0
        self._network = network.load(tuning.cache_room)
        self._segmenter = Segmenter(self._network, tuning.beam_width, tuning.beam_margin)
        self._phrases: dict[Range, Segmentation] = {}
        self._choices: dict[int, Choices] = {}

    @abstractmethod
    def _find_choices(self, position: int) -> Choices:
        """The ways to read a token, best first."""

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
    def suits(self, conjuncts: Sequence[Sequence[Range]]) -> bool:
        """Whether `draft` is near enough to these coordinations to be adapted to them."""

    def choices(self, position: int) -> Choices:
        if position not in self._choices:
            self._choices[position] = self._find_choices(position)
        return self._choices[position]

    def analyse(
        self, positions: Sequence[int], shared_from: int, like: Mapping[int, Word]
    ) -> Draft:
        """Parse some of the tokens as a sentence. Verbs from `shared_from` on need not agree.

        `like` pairs a token with a word whose class it should have, if it can.
        """
        return self.analyse_by_rules(positions, shared_from, like)

    def analyse_by_rules(
        self, positions: Sequence[int], shared_from: int, like: Mapping[int, Word]
    ) -> Draft:
        return self.collapse(self.segment(positions, shared_from=shared_from))

    def misfit(self, parse: Parse) -> float:
        """What it costs to trust the rules' tree over the draft: unlikely classes, stray words."""
        losses = [
            self.choices(at)[0][1] - dict(self.choices(at)).get(word, 0.0)
            for at, word in enumerate(parse.words)
        ]
        return sum(losses) + _STRAY * sum(r in ("dep", "parataxis") for r in parse.relations)

    def rereading(self, words: Sequence[Word], positions: Iterable[int]) -> float:
        """What it costs to read some of the words as verbs, or not, against the draft."""
        return 0.0

    def confidence(self, parse: Parse, words: Sequence[int]) -> float:
        """How likely it is that a parse reads these words rightly."""
        return 1.0

    def certainty(self, pair: Pair) -> float:
        """How likely it is that a pair is right, apart from which left modifiers are shared."""
        return 1.0

    @cached_property
    def segmentation(self) -> Segmentation:
        return self.segment(range(len(self.forms)))

    def segment(
        self, positions: Sequence[int], start: str = "", shared_from: int | None = None
    ) -> Segmentation:
        joining = {site.end - 1 for site in self.sites if not site.doubtful}
        last = max(joining, default=0)
        marks = self.conjunctions.separators
        result = self._segmenter.segment(
            list(map(self.choices, positions)),
            start=start or ("sentence" if self.has_stop else "heading"),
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
        starts = list(filter(self.can_start, range(site.start)))
        return starts, list(filter(self.can_end, range(site.end, len(self.forms))))

    def can_start(self, position: int) -> bool:
        return self.can_end(position) and self.draft.words[position].tag not in _CLOSING_TAGS

    def can_end(self, position: int) -> bool:
        word_class = self.draft.words[position].word_class
        return word_class not in ("PUNCT", "CCONJ") or self.forms[position][0].isalnum()

    def marks_between(self, start: int, site: Site) -> list[int]:
        """The separators that could end list members between `start` and the site.

        A strong separator at the site itself rules out the weaker ones.
        """
        marks, lowered = self.conjunctions.separators, self.lowered
        if self.conjunctions.separator_set.isdisjoint(lowered[start + 1 : site.start - 1]):
            return []
        own = lowered[site.start if site.bare else site.start - 1]
        if own in marks and own in lowered[start + 1 : site.start - 1]:
            marks = marks[marks.index(own) :]
        return [at for at in range(start + 1, site.start - 1) if lowered[at] in marks]
