"""The English lexicon: every reading of any form, with its probability."""

import math
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from syndeton.lexicon import articles, dictionary, guessing, spelling, tags
from syndeton.lexicon.dictionary import Lexeme
from syndeton.lexicon.listings import Listings, guessed_features
from syndeton.resources import GRAMMAR
from syndeton.syntax import Word

Entries = tuple[tuple[Word, float], ...]

_CACHED = 7168
_PRIOR_COUNT = 4.0
"""The dictionary's estimate weighs as much as this many uses in a treebank."""
_TAG_SHARES = {"VB": 0.5, "VBP": 0.2, "VBZ": 0.4, "VBD": 0.5, "VBN": 0.5, "VBG": 0.5}
_GIVEN_NAME = frozenset({"given_name", "human", "animate"})
_SPELT_ALIKE = {"VB": "VBP", "VBP": "VB", "VBD": "VBN", "VBN": "VBD"}


class Lexicon:
    """Our words and the user's. Look-ups are cached, within a bound, and safe between threads."""

    def __init__(self, files: Iterable[Path] = ()) -> None:
        self._listings = Listings(sorted((GRAMMAR / "en" / "lexicon").glob("*.txt")), files)
        self.entries = lru_cache(_CACHED)(self._entries)
        self.word = lru_cache(_CACHED)(self._word)
        self._listed = lru_cache(_CACHED // 4)(self._find_listed)

    def knows(self, form: str) -> bool:
        """Whether the form is listed, or is an inflection of a listed word."""
        return any(self._listed(form.lower()))

    def inflects_as(self, form: str, tag: str) -> bool:
        """Whether a form may have a verb's tag. Only a listed verb's endings rule one out."""
        tagged, analyses = self._listed(form.lower())
        listed = {each for each, lexeme in analyses if lexeme.kind == "verb"}
        listed.update(word.tag for word in tagged if word.word_class in ("VERB", "AUX"))
        return not listed or tag in listed or _SPELT_ALIKE.get(tag) in listed

    def is_users(self, form: str) -> bool:
        """Whether a user's file gives a class to the form, or to a word that it inflects."""
        key = form.lower()
        lemmas = {key, *(lexeme.lemma for _, lexeme in self._listed(key)[1])}
        return any(
            statement.is_users and (statement.kind or statement.tag)
            for lemma in lemmas
            for statement in self._listings.statements(lemma)
        )

    def inflect(self, lemma: str, tag: str) -> str:
        """The lemma's usual form for a Penn tag, in the lemma's letter case."""
        kind = tags.KINDS.get(tag)
        if kind is None or not lemma or tag == spelling.TAGS[kind][0]:
            return lemma
        key = lemma.lower()
        lexeme = self._listings.lexemes(key).get(kind)
        prefix, hyphen, last = lemma.rpartition("-")
        if lexeme is None and prefix and last:
            return prefix + hyphen + self.inflect(last, tag)
        listed = [*(lexeme.spellings(tag) if lexeme else ()), spelling.regular(key, tag)]
        form = next(form for form in listed if form.count("-") == key.count("-"))
        if lemma.isupper() and len(lemma) > 1:
            is_acronym = kind in ("noun", "name") and not (lexeme and kind == "noun")
            return lemma + "s" if is_acronym else form.upper()
        return _recased(form, lemma)

    def article(self, form: str) -> str:
        """The indefinite article that goes before the form."""
        features = self._listings.finished(Word("XX", "X", form), form.lower()).features
        if features & {"takes_a", "takes_an"}:
            return "an" if "takes_an" in features else "a"
        return "an" if articles.takes_an(form) else "a"

    def _find_listed(self, key: str) -> tuple[list[Word], list[tuple[str, Lexeme]]]:
        tagged, analyses = self._listings.tagged(key), self._listings.analyses(key)
        if not tagged and not analyses and not key.isascii():
            letters = unicodedata.normalize("NFD", key)
            plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
            analyses = self._listings.analyses(plain)
        analyses += [("VBP", lexeme) for tag, lexeme in analyses if tag == "VB"]
        return tagged, sorted(analyses, key=lambda pair: -pair[1].frequency)

    def _word(self, form: str, tag: str, word_class: str | None = None) -> Word:
        """The lemma and features of a form with this Penn tag, whether or not it is listed."""
        key = form.lower()
        tagged, analyses = self._listed(key)
        kind = tags.KINDS.get(tag)
        fitting = [word for word in tagged if word.tag == tag] or [
            word
            for word in tagged
            if word.tag == _SPELT_ALIKE.get(tag) or not (kind or word.tag in tags.KINDS)
        ]
        if fitting:
            word = next((one for one in fitting if one.word_class == word_class), fitting[0])
        elif kind:
            word = self._open_word(form, tag, kind, analyses)
        else:
            word = Word(tag, tags.CLASSES.get(tag, "X"), form if tag in ("ADD", "XX") else key)
        word = Word(tag, word_class or word.word_class, word.lemma, word.features)
        return self._listings.finished(word, key)

    def _open_word(
        self, form: str, tag: str, kind: str, analyses: list[tuple[str, Lexeme]]
    ) -> Word:
        key = form.lower()
        fitting = [lexeme for listed, lexeme in analyses if listed == tag]
        fitting = fitting or [lexeme for _, lexeme in analyses if lexeme.kind == kind]
        if kind == "name":
            return self._name(form, tag, fitting[:1], analyses)
        if fitting:
            lemma, features = fitting[0].lemma, fitting[0].features
        elif "-" in key[1:-1] and key[-1].isalpha():
            prefix, _, last = form.rpartition("-")
            word = self.word(last, tag)
            lemma, features = f"{prefix.lower()}-{word.lemma}", word.features
        else:
            lemma = guessing.lemma(key, tag, kind)
            features = guessed_features(lemma, kind)
        is_from_name = tag == "JJ" and any(lexeme.kind == "name" for _, lexeme in analyses)
        is_from_name = is_from_name and all(lexeme.kind != "noun" for _, lexeme in analyses)
        if is_from_name or (not fitting and not form[1:].islower()):
            lemma = _recased(lemma, form)
        return Word(tag, tags.CLASSES[tag], lemma, features)

    def _name(
        self, form: str, tag: str, names: list[Lexeme], analyses: list[tuple[str, Lexeme]]
    ) -> Word:
        """A name that is not listed has the class of the noun that it is spelt like."""
        key = form.lower()
        nouns = [lexeme for _, lexeme in analyses if lexeme.kind == "noun"]
        features = frozenset[str]()
        if nouns and (not names or "title" in nouns[0].features):
            features = nouns[0].features - {"count", "mass"}
        elif names:
            features = names[0].features
        is_stated = any(statement.kind == "name" for statement in self._listings.statements(key))
        if dictionary.is_given_name(key) and not is_stated:
            features = _GIVEN_NAME
        lemma = form
        if tag == "NNPS":
            listed = [lexeme.lemma for lexeme in (*names, *nouns)]
            lemma = _recased([*listed, guessing.lemma(key, tag, "name")][0], form)
        return Word(tag, "PROPN", lemma, features)

    def _entries(self, form: str, initial: bool = False) -> Entries:
        """Every reading with its log probability, best first. Never empty.

        `initial` says that a capital may be only the sentence's.
        """
        key = form.lower()
        tagged, analyses = self._listed(key)
        shape = {} if tagged else guessing.by_shape(form)
        if shape:
            weights = {self.word(form, tag): share for tag, share in shape.items()}
        elif self.is_users(form):
            weights = self._by_dictionary(form, tagged, analyses)
        else:
            weights = self._by_case(form, initial, self._by_usage(form, tagged, analyses))
        total = sum(weights.values())
        ranked = sorted(weights.items(), key=lambda item: -item[1])
        return tuple((word, math.log(weight / total)) for word, weight in ranked)

    def _by_dictionary(
        self, form: str, tagged: list[Word], analyses: list[tuple[str, Lexeme]]
    ) -> dict[Word, float]:
        """Each listed or guessed reading's share."""
        key = form.lower()
        weights = {self._listings.finished(word, key): 50.0 for word in tagged}
        for tag, lexeme in analyses:
            if any(word.tag == tag for word in tagged):
                continue
            word = Word(tag, tags.CLASSES[tag], lexeme.lemma, lexeme.features)
            word = self.word(form, tag) if lexeme.kind == "name" else word
            weights[self._listings.finished(word, key)] = lexeme.frequency * _TAG_SHARES.get(tag, 1)
        if not weights:
            weights = {self.word(form, tag): share for tag, share in self._guess(form).items()}
        total = sum(weights.values())
        return {word: weight / total for word, weight in weights.items()}

    def _guess(self, form: str) -> dict[str, float]:
        last = form.lower().rpartition("-")[2]
        if not last:
            return {"AFX": 0.4, "JJ": 0.3, "NN": 0.3}
        if not last.isalpha():
            return {"NN": 0.8, "NNP": 0.2}
        analyses = self._listed(last)[1] if "-" in form else []
        shares = {tag: float(lexeme.frequency) for tag, lexeme in reversed(analyses)}
        if shares:
            shares["JJ"] = shares.get("JJ", 0) + sum(shares.values()) / 3
        return shares or guessing.by_ending(last)[0]

    def _by_usage(
        self, form: str, tagged: list[Word], analyses: list[tuple[str, Lexeme]]
    ) -> dict[Word, float]:
        """The treebanks' counts, smoothed by the dictionary."""
        key = form.lower()
        counts = dictionary.tag_counts(key)
        statements = self._listings.statements(key)
        if tagged:
            # The dictionary has "in" for inch and "he" for helium; a file must ask for such uses.
            stated = {statement.kind for statement in statements}
            analyses = [pair for pair in analyses if pair[1].kind in stated]
        shares = self._by_dictionary(form, tagged, analyses)
        weights = {}
        for word, share in shares.items():
            name = word.tag
            name += "" if word.word_class == tags.CLASSES[name] else f"/{word.word_class}"
            alike = sum(shares[other] for other in shares if other[:2] == word[:2])
            weights[word] = share * (_PRIOR_COUNT + counts.get(name, 0) / alike)
        if not tagged and not any(statement.only for statement in statements):
            least = max(2, 0.03 * sum(counts.values())) if analyses else 0
            listed = {word.tag for word in weights}
            for tag, count in counts.items():
                if (tag in tags.KINDS or tag == "UH") and tag not in listed and count >= least:
                    weights[self.word(form, tag)] = count
        return weights

    def _by_case(self, form: str, initial: bool, weights: dict[Word, float]) -> dict[Word, float]:
        """A capital speaks for a name, and its absence against one."""
        key = form.lower()
        names = {word: weight for word, weight in weights.items() if word.word_class == "PROPN"}
        others = {word: weight for word, weight in weights.items() if word not in names}
        tagged, analyses = self._listed(key)
        is_common = bool(tagged) or any(lexeme.kind != "name" for _, lexeme in analyses)
        total = sum(weights.values())
        is_given_name = not form.islower() or not is_common
        is_given_name = is_given_name and "given_name" in self.word(form, "NNP").features
        if form == key:
            if is_given_name:
                return weights | {self.word(form, "NNP"): 3 * total}
            return others | {word: w * (0.02 if is_common else 1) for word, w in names.items()}
        if tagged and (initial or len(form) == 1):
            return weights
        if not is_common:
            odds = 20 if is_given_name else 1.5 if initial or form.isupper() else 8
        elif tagged:
            odds = 1 if names and form.isupper() else 0.1
        elif initial or form.isupper():
            odds = 1.5 if is_given_name else 0.03
        else:
            odds = 0.3 if names and any(word.tag == "JJ" for word in others) else 3
        is_plural = bool(others) and max(others, key=others.__getitem__).tag == "NNS"
        name = self.word(form, "NNPS" if is_plural and is_common and not names else "NNP")
        name = max(names, key=names.__getitem__, default=name)
        return weights | {name: weights.get(name, 0) + odds * total}


def _recased(word: str, model: str) -> str:
    """A lower-case word, with the model's letter case for as far as the two agree."""
    shared = 0
    while shared < min(len(word), len(model)) and word[shared] == model[shared].lower():
        shared += 1
    return model[:shared] + word[shared:] if shared or model.islower() else word.capitalize()
