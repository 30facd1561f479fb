"""The tables of grammar/en/nexus/, and the tests of words and phrases that rest on them."""

import tomllib
from collections.abc import Sequence
from functools import cache
from typing import Any

from syndeton.engines.nexus.structures import NounPhrase, Structure
from syndeton.errors import RuleError
from syndeton.resources import GRAMMAR
from syndeton.syntax import Word

FOLDER = GRAMMAR / "en" / "nexus"
NOUN_PARTS = ("name", "plural", "noun")
ADJECTIVE_PARTS = ("adjective", "participle")
_TENSED = ("VBZ", "VBP", "VBD", "MD")


def read(name: str) -> dict[str, Any]:
    try:
        return tomllib.loads((FOLDER / name).read_text("utf-8"))
    except tomllib.TOMLDecodeError as error:
        raise RuleError(f"{FOLDER / name}: {error}") from error


class Knowledge:
    def __init__(self) -> None:
        words, recombination = read("words.toml"), read("recombination.toml")
        self.time_words: list[str] = words["time"]
        self.follows: dict[str, dict[str, float]] = words["follows"]
        self.relations: dict[str, str] = words["relations"]
        self.attachments: dict[str, dict[str, str]] = recombination["attachments"]
        self.complements: dict[str, list[str]] = recombination["complements"]
        self.syntax: dict[str, float] = recombination["syntax"]
        self.meaning: dict[str, float] = recombination["interpreter"]
        self.acceptable: float = recombination["no_interpreter"]["acceptable"]
        self._classes: dict[str, list[str]] = words["classes"]
        self._parts: dict[str, list[str]] = words["parts"]
        self._auxiliaries: dict[str, list[str]] = words["auxiliaries"]
        self._sorts: dict[str, list[str]] = recombination["sorts"]
        self._part = cache(self._find_part)

    def classes(self, word: Word) -> list[str]:
        return _listed(self._classes, word)

    def part(self, word: Word) -> str:
        """What the word can be in a noun phrase, if anything."""
        return self._part(word.tag, word.word_class)

    def _find_part(self, tag: str, word_class: str) -> str:
        return next(iter(_listed(self._parts, Word(tag, word_class, ""))), "")

    def sort(self, noun: Word) -> str:
        return next(
            (s for s, kinds in self._sorts.items() if noun.features.intersection(kinds)), ""
        )

    def tags_after(self, verb: Word) -> Sequence[str]:
        """LEGALVP: the forms of verb that may continue a group which ends with `verb`."""
        return self._auxiliaries.get(verb.tag) or self._auxiliaries.get(verb.lemma, ())

    def head(self, phrase: NounPhrase, words: Sequence[Word]) -> int:
        """The last word, but for a number after a noun, as in "chapter 3"."""
        last = phrase.end - 1
        if phrase.part in ("number", "possessive") and last > phrase.start:
            return last - (self.part(words[last - 1]) in (*NOUN_PARTS, "currency"))
        return last


def _listed(table: dict[str, list[str]], word: Word) -> list[str]:
    names = (word.tag, f"{word.tag}/{word.word_class}", f"{word.tag}/{word.lemma.lower()}")
    return [key for key, members in table.items() if any(name in members for name in names)]


def is_finite(word: Word) -> bool:
    return word.tag in _TENSED


def needs_determiner(noun: Word) -> bool:
    is_singular = noun.tag == "NN" and noun.word_class == "NOUN"
    return is_singular and noun.features.isdisjoint(("mass", "time"))


def has_frame(verb: Word, frames: Sequence[str]) -> bool:
    """One of `frames` is a feature of the verb, or is its lemma."""
    return verb.lemma in frames or not verb.features.isdisjoint(frames)


def is_passive(clause: Structure, words: Sequence[Word]) -> bool:
    """A conjunct that starts with a participle may yet turn out to share "have"."""
    *auxiliaries, verb = clause.verb
    if words[verb].tag != "VBN":
        return False
    return words[auxiliaries[-1]].lemma != "have" if auxiliaries else not clause.is_conjunct


def has_np_empty(structure: Structure, words: Sequence[Word]) -> bool:
    """The paper's definition 6. A linking verb has a slot too, for its predicate."""
    if not structure.nps:
        return structure.function != "ADV"
    if not structure.verb:
        return False
    verb = words[structure.verb[-1]]
    slots = 0
    if has_frame(verb, ("ditransitive", "object_complement")):
        slots = 2
    elif has_frame(verb, ("transitive", "linking", "be")):
        slots = 1
    return len(structure.nps) <= slots - is_passive(structure, words)
