"""Ratings from the fitted interpreter."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property

import numpy as np

from syndeton.engines.hybrid import interpreter
from syndeton.engines.hybrid.drafts import Draft, cycles
from syndeton.engines.hybrid.guides import Guide, Pair
from syndeton.engines.hybrid.interpreter import Floats, Ratings
from syndeton.engines.hybrid.segmentation import Choices
from syndeton.engines.hybrid.sites import Site
from syndeton.engines.hybrid.tuning import Tuning
from syndeton.lexicon import Lexicon
from syndeton.syntax import ROOT, Parse, Range, Sentence, Word

MOST_PAIRS = 12
_UNLIKELY_CLASS = -6.0
_LEXICON = 0.5
_RAREST = 0.01
_REREADING = 0.7
_UNSURE = 0.02
_NEVER = -1e4
_LEFT_MODIFIERS = frozenset(
    {"advmod", "amod", "aux", "aux:pass", "case", "compound", "cop", "det", "mark", "nmod:poss"}
    | {"nummod", "punct"}
)


def guides(
    sentences: Sequence[Sentence], lexicon: Lexicon, tuning: Tuning, has_users_words: bool
) -> list[Guide]:
    """Run each network on the whole batch in turn, so that its weights stay in the cache."""
    forms = [[token.form for token in sentence.tokens] for sentence in sentences]
    rated = zip(sentences, interpreter.load().rate(forms), strict=True)
    found = [RatedGuide(*each, lexicon, tuning, has_users_words) for each in rated]
    interpreter.load().rate_sites([wanted for guide in found for wanted in guide.open_sites()])
    return list(found)


def join_nothing(sentences: Sequence[tuple[Sequence[str], Sequence[Site]]]) -> list[bool]:
    """For each sentence, given as its forms and its sites, whether no site is worth a search."""
    rated = interpreter.load().rate([forms for forms, _ in sentences])
    return [
        not any(_may_join(site, ratings) for site in found)
        for (_, found), ratings in zip(sentences, rated, strict=True)
    ]


def _may_join(site: Site, ratings: Ratings) -> bool:
    return not site.doubtful or ratings.joins.item(site.end - 1) >= 0


class RatedGuide(Guide):
    def __init__(
        self,
        sentence: Sentence,
        ratings: Ratings,
        lexicon: Lexicon,
        tuning: Tuning,
        has_users_words: bool,
    ) -> None:
        super().__init__(sentence, lexicon, tuning)
        self._interpreter = interpreter.load()
        self._tables: dict[Site, tuple[Floats, float]] = {}
        self._hints: dict[int, Word] = {}
        self._ratings = ratings
        self.work += len(self.forms)
        if has_users_words and (corrections := self._users_classes()):
            self._hints = corrections
            self._ratings = self._rate(range(len(self.forms)), self._hints)
        if corrections := self._spelt_classes() or self._segmented_classes():
            self._hints |= corrections
            self._ratings = self._rate(range(len(self.forms)), self._hints)
            self._choices.clear()

    def _rate(self, positions: Sequence[int], hints: Mapping[int, Word]) -> Ratings:
        forms = [self.forms[position] for position in positions]
        tags = {at: hints[place].tag for at, place in enumerate(positions) if place in hints}
        self.work += len(forms)
        return self._interpreter.rate([forms], [tags])[0]

    def _users_classes(self) -> dict[int, Word]:
        """A user's word has one of the classes that the user gave it."""
        return {
            position: self._likeliest_entry(position, self._ratings.classes[position])
            for position, form in enumerate(self.forms)
            if self.lexicon.is_users(form)
        }

    def _likeliest_entry(self, position: int, ratings: Floats) -> Word:
        likelihood = dict(zip(self._interpreter.classes, ratings.tolist(), strict=True))
        words = [word for word, _ in self.lexicon.entries(self.forms[position], position == 0)]
        return max(words, key=lambda word: likelihood.get(word[:2], _NEVER))

    def _spelt_classes(self) -> dict[int, Word]:
        """In a short sentence, mend a verb form that its spelling rules out: "fast" as a past."""
        if not self.has_second_opinion:
            return {}
        return self._respelt(range(len(self.forms)), self._ratings, self._hints)

    def _respelt(
        self, positions: Sequence[int], ratings: Ratings, hints: Mapping[int, Word]
    ) -> dict[int, Word]:
        tags = [self._interpreter.classes[best][0] for best in ratings.classes.argmax(1).tolist()]
        return {
            position: self._likeliest_entry(position, ratings.classes[at])
            for at, (position, tag) in enumerate(zip(positions, tags, strict=True))
            if tag.startswith("VB")
            and position not in hints
            and not self.lexicon.inflects_as(self.forms[position], tag)
        }

    def _segmented_classes(self) -> dict[int, Word]:
        """Where it is unsure which words are verbs, the best partial parse settles it."""
        if not self.has_second_opinion:
            return {}
        verbal = np.exp(self._ratings.classes) @ _verb_columns()
        if not ((verbal > _UNSURE) & (verbal < 1 - _UNSURE)).any():
            return {}
        return {
            position: word
            for position, word in enumerate(self.segmentation.words)
            if word.tag.startswith("VB") != (verbal[position] > 0.5)
        }

    def _find_choices(self, position: int) -> Choices:
        if position in self._hints:
            return [(self._hints[position], 0.0)]
        classes, ratings = self._interpreter.classes, self._ratings.classes[position]
        likely = (ratings > _UNLIKELY_CLASS).nonzero()[0].tolist()
        rated = sorted([(ratings.item(column), column) for column in likely], reverse=True)
        form = self.forms[position]
        options = [(self.lexicon.word(form, *classes[column]), rating) for rating, column in rated]
        spelt = self.lexicon.inflects_as
        options = [o for o in options if o[0].tag[:2] != "VB" or spelt(form, o[0].tag)] or options
        is_mixed = len({word.tag[:2] == "VB" for word, _ in options}) > 1
        return self._tempered(position, options) if is_mixed else options

    def _tempered(self, position: int, options: Choices) -> list[tuple[Word, float]]:
        """Weigh in how often the lexicon has the word as a verb, which the model underrates."""
        entries = self.lexicon.entries(self.forms[position], position == 0)
        verbal = sum(math.exp(rating) for word, rating in entries if word.tag[:2] == "VB")
        verbal = min(max(verbal, _RAREST), 1 - _RAREST)
        rated = [
            (word, rating + _LEXICON * math.log(verbal if word.tag[:2] == "VB" else 1 - verbal))
            for word, rating in options
        ]
        shift = options[0][1] - max(rating for _, rating in rated)
        return sorted(((word, rating + shift) for word, rating in rated), key=lambda o: -o[1])

    @cached_property
    def draft(self) -> Draft:
        return self._draft(range(len(self.forms)), self._ratings, self._hints)

    def analyse(
        self, positions: Sequence[int], shared_from: int, like: Mapping[int, Word]
    ) -> Draft:
        hints = self._hints.copy()
        for position, model in like.items():
            for word, rating in self.lexicon.entries(self.forms[position]):
                if word[:2] == model[:2] and rating > _UNLIKELY_CLASS:
                    hints.setdefault(position, word)
        ratings = self._rate(positions, hints)
        return self._draft(positions, ratings, hints | self._respelt(positions, ratings, hints))

    def _draft(
        self, positions: Sequence[int], ratings: Ratings, hints: Mapping[int, Word]
    ) -> Draft:
        classes, word, forms = self._interpreter.classes, self.lexicon.word, self.forms
        best = ratings.classes.argmax(1).tolist()
        tags, word_classes = zip(*map(classes.__getitem__, best), strict=True)
        words = list(map(word, map(forms.__getitem__, positions), tags, word_classes))
        if hints:
            words = list(map(hints.get, positions, words))
        heads = _best_tree(ratings.heads)
        return Draft(words, heads, ratings.relations(heads))

    def may_join(self, site: Site) -> bool:
        return _may_join(site, self._ratings)

    def open_sites(self) -> list[tuple[Ratings, int]]:
        return [(self._ratings, site.end - 1) for site in self.sites if self.may_join(site)]

    def table(self, site: Site) -> tuple[Floats, float]:
        if site not in self._tables:
            self._tables[site] = self._ratings.pairs(site.end - 1)
        return self._tables[site]

    def pairs(self, site: Site) -> tuple[list[Pair], float]:
        if not self.may_join(site):
            return [], 0.0
        table, nothing = self.table(site)
        rows, columns = np.nonzero(table > max(float(table.max()), nothing) - self.tuning.margin)
        rated = zip(table[rows, columns].tolist(), rows.tolist(), columns.tolist(), strict=True)
        found = [
            (start, site.end + column + 1)
            for _, start, column in sorted(rated, reverse=True)
            if start < site.start and self.can_start(start) and self.can_end(site.end + column)
        ]
        return [self.pair(site, start, end) for start, end in found[:MOST_PAIRS]], nothing

    def pair(self, site: Site, start: int, end: int) -> Pair:
        rating = self.table(site)[0].item(start, end - site.end - 1)
        if not (marks := self.marks_between(start, site)):
            return Pair(rating, site, start, end)
        odds = self._ratings.separates(site.end - 1, start, marks)
        separators = tuple(mark for mark, odd in zip(marks, odds, strict=True) if odd > 0)
        return Pair(rating, site, start, end, separators)

    def remnant_pair(self, site: Site, start: int, end: int) -> Pair:
        return self.pair(site, start, end)

    def rereading(self, words: Sequence[Word], positions: Iterable[int]) -> float:
        total = 0.0
        for at in positions:
            is_verb = words[at].tag.startswith("VB")
            if is_verb != self.draft.words[at].tag.startswith("VB"):
                verbal = float(np.exp(self._ratings.classes[at]) @ _verb_columns())
                odds = (verbal + _RAREST) / (1 - verbal + _RAREST)
                total += _REREADING * max(-math.log(odds) if is_verb else math.log(odds), 0.0)
        return total

    def confidence(self, parse: Parse, words: Sequence[int]) -> float:
        ratings, draft = self._ratings, self.draft
        total = 0.0
        for word in words:
            total += float(ratings.classes[word].max())
            head = parse.heads[word]
            if head == draft.heads[word] and parse.relations[word] != "conj":
                total += float(ratings.heads[word, word if head == ROOT else head])
        return math.exp(total)

    def certainty(self, pair: Pair) -> float:
        _, heads, relations = self.draft
        first = last = pair.start
        while first and heads[first - 1] >= pair.start and relations[first - 1] in _LEFT_MODIFIERS:
            first -= 1
        while last + 1 < pair.site.start and relations[last] in _LEFT_MODIFIERS:
            last += 1
        table = self.table(pair.site)[0]
        return float(np.exp(table[first : last + 1, pair.end - pair.site.end - 1]).sum())

    def suits(self, conjuncts: Sequence[Sequence[Range]]) -> bool:
        """Each later conjunct must be one phrase in the draft, joined to the top of an earlier one.

        In a long sentence, adapting even a draft that does not is as accurate as parsing again.
        """
        if not self.has_second_opinion:
            return True
        _, heads, relations = draft = self.draft
        for members in conjuncts:
            earlier = draft.tops(members[0])
            for member in members[1:]:
                tops = [top for top in draft.tops(member) if relations[top] != "punct"]
                if len(tops) != 1 or relations[tops[0]] != "conj" or heads[tops[0]] not in earlier:
                    return False
                earlier += tops
        return True


@cache
def _verb_columns() -> Floats:
    return np.array([tag.startswith("VB") for tag, _ in interpreter.load().classes], np.float32)


def _best_tree(ratings: Floats) -> list[int]:
    """Give each word its best head, then undo rings and spare roots at the least loss."""
    heads: list[int] = ratings.argmax(1).tolist()
    roots = [word for word, head in enumerate(heads) if head == word]
    for word in roots:
        heads[word] = ROOT
    loose = roots + [min(ring, key=lambda w: ratings[w, heads[w]]) for ring in cycles(heads)]
    if len(loose) == 1:
        heads[loose[0]] = ROOT
        return heads
    for word in loose:
        heads[word] = ROOT
    loose.sort(key=lambda word: ratings[word, word])
    for word in loose[:-1]:
        preferred = np.argsort(-ratings[word]).tolist()
        heads[word] = next(head for head in preferred if _top(head, heads) != word)
    return heads


def _top(word: int, heads: list[int]) -> int:
    while heads[word] != ROOT:
        word = heads[word]
    return word
