"""Ratings from the rules alone.

In A X and Y B, the pair X and Y is as good as the segmentations of A X B and of A Y B.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from syndeton.engines.hybrid.drafts import Draft, make_tree
from syndeton.engines.hybrid.guides import Guide, Pair
from syndeton.engines.hybrid.interrupt import members_of
from syndeton.engines.hybrid.segmentation import Choices
from syndeton.engines.hybrid.sites import Site
from syndeton.engines.hybrid.tuning import Tuning
from syndeton.lexicon import Lexicon
from syndeton.syntax import Range, Sentence, Word

MOST_PAIRS = 16
_WORDS_SEGMENTED = 4000
_LONGEST = 60
_CONTEXT = 25
_MOST_MEMBERS = 4
_JOINING_NOTHING = 9.0
_CHANGED_CLASS = 1.5
_CHANGED_PHRASE = 2.5
_UNLIKE_START = 0.5
_UNLIKE_LENGTH = 0.1
_A_WORD = 0.02
_LISTED = frozenset({"NOUN", "PROPN", "ADJ", "DET", "NUM", "PUNCT"})


class _Reading(NamedTuple):
    cost: float
    word: Word
    continues_phrase: bool


_Costs = dict[int, _Reading]


class UnratedGuide(Guide):
    def __init__(self, sentence: Sentence, lexicon: Lexicon, tuning: Tuning) -> None:
        super().__init__(sentence, lexicon, tuning)
        self._first_word = next((at for at, form in enumerate(self.forms) if form[0].isalnum()), 0)
        self._best: dict[Site, float] = {}
        self._costs: dict[tuple[Range, Range], _Costs] = {}

    def _find_choices(self, position: int) -> Choices:
        return self.lexicon.entries(self.forms[position], position == self._first_word)

    @cached_property
    def draft(self) -> Draft:
        draft = self.collapse(self.segmentation)
        make_tree(draft)
        return draft

    def suits(self, conjuncts: Sequence[Sequence[Range]]) -> bool:
        return not conjuncts

    def pairs(self, site: Site) -> tuple[list[Pair], float]:
        if site.doubtful and not self._is_conjunction(site):
            return [], 0.0
        pairs = [self.pair(site, start, end) for start, end in self._promising(site)]
        if not pairs:
            return [], 0.0
        best = self._best[site] = max(pair.rating for pair in pairs)
        pairs = [pair._replace(rating=pair.rating - best) for pair in pairs]
        pairs.sort(key=lambda pair: -pair.rating)
        kept = [pair for pair in pairs[:MOST_PAIRS] if pair.rating > -self.tuning.margin]
        return kept, -_JOINING_NOTHING

    def _is_conjunction(self, site: Site) -> bool:
        if not site.bare:
            return self.choices(site.start)[0][0].word_class == "CCONJ"
        if self.lowered[site.end] in self.conjunctions.contrastive:
            return self.lowered[site.end + 1 : site.end + 2] != ["only"]
        # A bare list is recognised only where nouns end a text that has no coordinator.
        marks = self.marks_between(0, site)
        tail = map(self.choices, range(marks[-1] - 1 if marks else 0, len(self.forms)))
        likeliest = 1 if self.has_stop else 2
        return (
            bool(marks)
            and site == self.sites[-1]
            and all(other.bare for other in self.sites)
            and all(
                any(word.word_class in _LISTED for word, _ in each[:likeliest]) for each in tail
            )
        )

    def _promising(self, site: Site) -> list[Range]:
        """Order the spans by how parallel they look, and keep as many as the bound allows."""
        words, inner = self.draft.words, self.segmentation.continues_phrase()
        starts, ends = self.edges(site)
        following = {word.tag[:2] for word, _ in self.choices(site.end)}
        closing = words[site.start - (1 if words[site.start - 1].tag != "," else 2)].tag[:2]
        last = ends[-1] if ends else 0
        start_costs = {
            start: (start != starts[0] and words[start].tag[:2] not in following) * 2
            + inner[start] * 0.5
            + (0 if start == starts[0] else 0.06 * (site.start - start))
            for start in starts[-_LONGEST:]
        }
        end_costs = {
            end + 1: (words[end].tag[:2] != closing) * 0.7
            + (end < last and inner[end + 1]) * 1.5
            + (0 if end == last else 0.06 * (end - site.start))
            for end in ends[:_LONGEST]
        }
        spans = [(start, end) for start in start_costs for end in end_costs]
        spans.sort(key=lambda span: start_costs[span[0]] + end_costs[span[1]])
        real_sites = sum(not other.bare for other in self.sites) or 1
        size = min(len(words), 2 * _CONTEXT) * real_sites
        return spans[: max(2, _WORDS_SEGMENTED // size)]

    def pair(self, site: Site, start: int, end: int) -> Pair:
        ways = [Pair(0.0, site, start, end, marks) for marks in self._listings(site, start)]
        costs = [self._cost(way, members_of(way, self.lowered)) for way in ways]
        cost = min(costs)
        return ways[costs.index(cost)]._replace(rating=-cost - self._best.get(site, 0.0))

    def remnant_pair(self, site: Site, start: int, end: int) -> Pair:
        marks = self._listings(site, start)[0]
        way = Pair(0.0, site, start, end, marks)
        first, *later = members_of(way, self.lowered)
        cost = sum(each.cost for each in self._string_costs(first, (start, end)).values())
        cost += sum(-self.choices(at)[0][1] for member in later for at in range(*member))
        return way._replace(rating=-cost - self._best.get(site, 0.0))

    def _listings(self, site: Site, start: int) -> list[tuple[int, ...]]:
        """The ways to divide the words before the site into members: at the strongest marks."""
        marks = self.marks_between(start, site)
        strongest = max((self.lowered[at] for at in marks), key=self._strength, default="")
        listed = tuple(at for at in marks if self.lowered[at] == strongest)
        return [listed, ()] if listed else [()]

    def _strength(self, mark: str) -> int:
        return self.conjunctions.separators.index(mark)

    def _cost(self, pair: Pair, members: list[Range]) -> float:
        extent = pair.start, pair.end
        tried = members if len(members) <= _MOST_MEMBERS else [*members[:2], *members[-2:]]
        strings = [self._string_costs(member, extent) for member in tried]
        cost = sum(each.cost for string in strings for each in string.values())
        for position in strings[0].keys() - range(*extent):
            readings = [string[position] for string in strings]
            cost -= (len(strings) - 1) * min(each.cost for each in readings)
            cost += _CHANGED_CLASS * (len({each.word.word_class for each in readings}) > 1)
            cost += _CHANGED_PHRASE * (len({each.continues_phrase for each in readings}) > 1)
        # Words that were not segmented must not come free.
        seen = {position for string in strings for position in string}
        cost += sum(price for at, price in enumerate(self._own_costs) if at not in seen)
        (first, first_end), (second, second_end) = members[-2:]
        left, right = strings[-2][first].word, strings[-1][second].word
        cost += _UNLIKE_START * (left.word_class != right.word_class)
        cost += _UNLIKE_LENGTH * min(abs((first_end - first) - (second_end - second)), 8)
        return cost + _A_WORD * (pair.end - pair.start)

    @cached_property
    def _own_costs(self) -> list[float]:
        costs = self.segmentation.costs()
        skipped = {site.end - 1 for site in self.sites} | {
            at for at, form in enumerate(self.lowered) if form in self.conjunctions.separators
        }
        return [0.0 if at in skipped else cost for at, cost in enumerate(costs)]

    def _string_costs(self, member: Range, extent: Range) -> _Costs:
        """What each token costs, and how it is read, with one member in place of them all."""
        before = range(max(0, extent[0] - _CONTEXT), extent[0])
        if found := self.conjunctions.correlative(self.lowered, extent[0], ""):
            before = range(before.start, found[0][0])
        after = range(extent[1], min(len(self.forms), extent[1] + _CONTEXT))
        key = member, extent
        if key not in self._costs:
            positions = [*before, *range(*member), *after]
            result = self.segment(positions, shared_from=len(positions) - len(after))
            readings = map(_Reading, result.costs(), result.words, result.continues_phrase())
            self._costs[key] = dict(zip(positions, readings, strict=True))
        return self._costs[key]
