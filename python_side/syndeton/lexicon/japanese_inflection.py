"""Conjugate a Japanese verb, adjective or copula, by the tables of grammar/ja/."""

from collections.abc import Collection
from typing import NamedTuple

from syndeton.lexicon.japanese import FOLDER, read_table

_NOTHING = "-"


class _Paradigm(NamedTuple):
    word_class: str
    ending: str
    stems: dict[str, str]


class _Ending(NamedTuple):
    word_class: str
    meanings: frozenset[str]
    stem: str
    text: str
    conjugates_as: str


class Conjugator:
    def __init__(self) -> None:
        (_, _, _, *names), *rows = read_table(FOLDER / "stems.txt")
        self._paradigms = [
            (keys.split("|"), _Paradigm(kind, _text(end), dict(zip(names, stems, strict=False))))
            for keys, kind, end, *stems in rows
        ]
        self._endings = [
            _Ending(
                kind, frozenset(_text(meanings).split("+")) - {""}, stem, _text(text), "".join(more)
            )
            for kind, meanings, stem, text, *more in read_table(FOLDER / "endings.txt")
        ]

    def inflect(self, lemma: str, conjugation: str, meanings: Collection[str]) -> str | None:
        """Give a word the ending that says most of `meanings`, or None if it cannot conjugate."""
        for keys, paradigm in self._paradigms:
            is_named = lemma in keys or conjugation.startswith(tuple(keys))
            if is_named and lemma.endswith(paradigm.ending):
                return self._add_ending(lemma, paradigm, frozenset(meanings))
        return None

    def _add_ending(self, lemma: str, paradigm: _Paradigm, meanings: frozenset[str]) -> str | None:
        fitting = [
            ending
            for ending in self._endings
            if ending.word_class == paradigm.word_class and ending.meanings <= meanings
        ]
        ending = max(fitting, key=lambda each: (bool(each.conjugates_as), len(each.meanings)))
        root = lemma.removesuffix(paradigm.ending)
        word = root + _text(paradigm.stems[ending.stem]) + ending.text
        if ending.conjugates_as:
            return self.inflect(word, ending.conjugates_as, meanings - ending.meanings)
        return word


def _text(cell: str) -> str:
    return "" if cell == _NOTHING else cell
