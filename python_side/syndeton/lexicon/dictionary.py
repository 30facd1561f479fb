"""The open classes, as built from WordNet and inflection tables into grammar/en/dictionary/."""

from functools import cache, lru_cache
from typing import NamedTuple

from syndeton.lexicon import spelling
from syndeton.lexicon.table import Table
from syndeton.resources import GRAMMAR

FOLDER = GRAMMAR / "en" / "dictionary"
KINDS = {"n": "noun", "p": "name", "v": "verb", "a": "adjective", "r": "adverb"}
_CACHED = 6000


class Lexeme(NamedTuple):
    """A lemma in one open class.

    `frequency` and `facts` are WordNet's alone. `forms` holds what is not regular, the usual
    spelling first. Adjectives and adverbs compare by an ending only where `forms` says so.
    """

    lemma: str
    kind: str
    frequency: int
    facts: tuple[str, ...]
    forms: dict[str, tuple[str, ...]]
    features: frozenset[str]

    def spellings(self, tag: str) -> tuple[str, ...]:
        if tag in self.forms:
            return self.forms[tag]
        if tag in ("JJR", "JJS", "RBR", "RBS"):
            return ()
        return (spelling.regular(self.lemma, tag),)


@cache
def _table(name: str) -> Table:
    return Table(FOLDER / f"{name}.tsv")


@lru_cache(_CACHED)
def _line(key: str) -> tuple[tuple[Lexeme, ...], tuple[str, ...]]:
    """A key's lexemes, and the lemmas that it is an irregular form of."""
    lexemes, lemmas = [], []
    for field in filter(None, _table("lemmas").get(key).split("\t")):
        if field[0] == ">":
            lemmas.append(field[1:])
            continue
        kind, frequency, facts, forms, features = [*field.split(";"), "", "", ""][:5]
        spelt = {form[:3]: tuple(form[4:].split("/")) for form in forms.split()}
        lexemes.append(
            Lexeme(key, KINDS[kind], int(frequency), tuple(facts.split()), spelt, _set(features))
        )
    return tuple(lexemes), tuple(lemmas)


@cache
def _set(features: str) -> frozenset[str]:
    return frozenset(features.split())


def lexemes(lemma: str) -> tuple[Lexeme, ...]:
    """A lower-case lemma's lexemes, one a class."""
    return _line(lemma)[0]


@lru_cache(_CACHED)
def analyses(form: str) -> tuple[tuple[str, Lexeme], ...]:
    """Each tag that a lower-case form can have, with the lexeme that gives it."""
    own, irregular = _line(form)
    found = [(spelling.TAGS[lexeme.kind][0], lexeme) for lexeme in own]
    stems = [stem for stem in spelling.stems(form) if len(stem) > 1]
    for lemma in dict.fromkeys([*irregular, *stems]):
        found += [
            (tag, lexeme)
            for lexeme in lexemes(lemma)
            for tag in spelling.TAGS[lexeme.kind][1:]
            if form in lexeme.spellings(tag)
        ]
    return tuple(found)


def tag_counts(form: str) -> dict[str, float]:
    """How often the treebanks give a lower-case form each tag, or each `TAG/CLASS`."""
    items = (item.rpartition("=") for item in _table("usage").get(form).split())
    return {tag: float(count) for tag, _, count in items}


def is_given_name(form: str) -> bool:
    return bool(_table("given_names").get(form))
