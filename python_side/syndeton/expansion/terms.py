"""Find the terms that must not be split: the user's own, names and fixed phrases."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from syndeton.resources import GRAMMAR
from syndeton.settings import Settings
from syndeton.syntax import Joining, Sentence

_LISTS = {"name": "names.txt", "phrase": "fixed_phrases.txt"}
_NOT_SPELLING = re.compile(r"[\s,'’‐‑-]+")


class Term(NamedTuple):
    """Tokens [start, end) spell a term. Its `source` is keep, name or phrase."""

    source: str
    start: int
    end: int


def read_rows(path: Path) -> Iterator[str]:
    """Read a data file's lines, without comments and empty lines."""
    for line in path.read_text("utf-8").splitlines():
        if row := line.partition("#")[0].strip():
            yield row


def _spelling(text: str) -> str:
    """Terms match by their letters, so that case, hyphens and tokenization make no difference."""
    return _NOT_SPELLING.sub("", text.casefold()).replace("&", "and")


class TermFinder:
    """Matches terms around coordinators, longest first."""

    def __init__(self, settings: Settings) -> None:
        self._sources: dict[str, str] = {}
        for source, name in () if settings.split_all else _LISTS.items():
            if (path := GRAMMAR / settings.language / "expansion" / name).is_file():
                rows = read_rows(path)
                self._add(source, (term for row in rows for term in row.split("|")))
        self._add("keep", settings.keep)
        self._beginnings = {term[:end] for term in self._sources for end in range(1, len(term) + 1)}
        self._spellings: dict[str, str] = {}

    def _add(self, source: str, terms: Iterable[str]) -> None:
        self._sources.update(dict.fromkeys(filter(None, map(_spelling, terms)), source))

    def find(self, sentence: Sentence) -> list[Term]:
        known = self._spellings
        if len(known) > 50_000:
            known = self._spellings = {}
        spellings = [
            known.get(form) or known.setdefault(form, _spelling(form))
            for _, _, _, form in sentence.tokens
        ]
        found = []
        for start, spelt in enumerate(spellings):
            end, longest = start + 1, None
            while spelt in self._beginnings:
                if spelt in self._sources and spellings[end - 1]:
                    longest = Term(self._sources[spelt], start, end)
                if end == len(spellings):
                    break
                spelt += spellings[end]
                end += 1
            if longest:
                found.append(longest)
        return found


def join_members(joining: Joining, terms: Sequence[Term]) -> Joining:
    """Make one member of those that a term spans, as in "Cuba, Trinidad and Tobago, and Peru"."""
    for source, start, end in terms:
        inside = [n for n, (s, e) in enumerate(joining.conjuncts) if s < end and start < e]
        others = tuple(c for c in joining.coordinators if not start <= c[0] < end)
        # In "red, black and white", the list's only "and" is no part of an idiom.
        if 1 < len(inside) < len(joining.conjuncts) and (others or source != "phrase"):
            members, first, last = joining.conjuncts, inside[0], inside[-1]
            merged = (*members[:first], (members[first][0], members[last][1]), *members[last + 1 :])
            joining = Joining(merged, others or joining.coordinators, joining.correlative)
    return joining
