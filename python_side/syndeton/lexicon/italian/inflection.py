"""Spell an Italian word for another person, number or gender, or before another word."""

from typing import NamedTuple

from syndeton.lexicon.italian import declension
from syndeton.lexicon.italian.conjugation import PERSONS, TENSES
from syndeton.lexicon.italian.listings import Listings
from syndeton.syntax import Word

GENDERS = ("masculine", "feminine")
NUMBERS = ("singular", "plural")
_ONSETS = frozenset(["before_vowel", "before_cluster", "before_consonant"])

Spelling = tuple[str, Word]


class Agreement(NamedTuple):
    """What a word must agree with. A gender or number that is not known is ""."""

    gender: str
    number: str
    person: str = "third"


def value(word: Word, values: tuple[str, ...], prefix: str = "") -> str:
    """Which one of the values a word has: "" if it has none, or several."""
    found = [each for each in values if prefix + each in word.features]
    return found[0] if len(found) == 1 else ""


class Inflector:
    def __init__(self, listings: Listings) -> None:
        self._listings = listings

    def verb(self, form: str, word: Word, wanted: Agreement) -> Spelling:
        cell = f"{wanted.person}_{wanted.number}"
        tense = next((tense for tense in TENSES if tense in word.features), "")
        if not tense or cell not in PERSONS or cell in word.features:
            return form, word
        features = (word.features - set(PERSONS)) | {cell}
        spelt = self._listings.paradigm(word.lemma)[tense][PERSONS.index(cell)]
        return spelt, word._replace(features=features)

    def adjective(self, form: str, word: Word, wanted: Agreement) -> Spelling:
        """Participles too. A word that shows no number, such as "blu", stays as it is."""
        gender = wanted.gender or value(word, GENDERS) or "masculine"
        number = wanted.number or value(word, NUMBERS)
        if not value(word, NUMBERS) or {gender, number} <= word.features:
            return form, word
        lemma = word.lemma
        if word.tag == "VBN":
            lemma = self._listings.paradigm(lemma)["participle"][0]
        return declension.adjective_form(lemma, gender, number), _with(word, gender, number)

    def noun(self, form: str, word: Word, wanted: Agreement) -> Spelling:
        """A noun for a person follows the person's gender; any other keeps its own."""
        lemma, gender = word.lemma, value(word, GENDERS)
        if not gender or "human" in word.features:
            if (gender, wanted.gender) == ("masculine", "feminine"):
                lemma = declension.feminine_noun(lemma)
            if not gender or lemma != word.lemma:
                gender = wanted.gender
        if not value(word, NUMBERS) or not wanted.number:
            return form, _with(word, gender, wanted.number)
        plurals = self._listings.plurals(lemma, gender != "feminine")
        spelt = plurals[0] if plurals and wanted.number == "plural" else lemma
        return spelt, _with(word, gender, wanted.number)

    def function_word(self, form: str, word: Word, wanted: Agreement, following: str) -> Spelling:
        """A determiner or an articulated preposition, as it is spelled before `following`."""
        prefix = "article_" if "articulated" in word.features else ""
        gender = wanted.gender or value(word, GENDERS, prefix)
        number = wanted.number or value(word, NUMBERS, prefix)
        if "partitive_article" in word.features and (value(word, NUMBERS), number) == NUMBERS[::-1]:
            word = word._replace(lemma="uno")
        fitting = [
            (spelt, other)
            for spelt, other in self._listings.closed_forms(word)
            if ("articulated" in other.features) == bool(prefix)
            and value(other, GENDERS, prefix) in (gender, "", *(() if gender else GENDERS))
            and value(other, NUMBERS, prefix) in (number, "")
            and (
                _ONSETS.isdisjoint(other.features) or declension.onset(following) in other.features
            )
        ]
        if not fitting and word.lemma == "con":
            article = next(each for each in self._listings.tagged("il") if each.tag == "DT")
            spelt, _ = self.function_word("", article, Agreement(gender, number), following)
            return f"con {spelt}", word
        return next(
            (pair for pair in fitting if pair[0] == form), fitting[0] if fitting else (form, word)
        )

    def reflexive(self, wanted: Agreement) -> str:
        if wanted.person == "third":
            return "si"
        return {"first": ("mi", "ci"), "second": ("ti", "vi")}[wanted.person][
            wanted.number == "plural"
        ]


def _with(word: Word, gender: str, number: str) -> Word:
    kept = word.features - {*(GENDERS if gender else ()), *(NUMBERS if number else ())}
    return word._replace(features=kept | ({gender, number} - {""}))
