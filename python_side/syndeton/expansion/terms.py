"""Find the terms that scope rules ask about: the user's own, names, fixed phrases and cues."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from syndeton.resources import GRAMMAR
from syndeton.settings import Settings
from syndeton.syntax import Joining, Sentence

_LISTS = {"phrase": "fixed_phrases.txt", "name": "names.txt"}
_BREAKS = re.compile(r"[\s,‐‑-]+")
_MAX_REMEMBERED = 8000


class Term(NamedTuple):
    """Tokens [start, end) spell a term. Its `kind` is keep, name, phrase, or a cue's kind."""

    kind: str
    start: int
    end: int


def read_rows(path: Path) -> Iterator[str]:
    """Read a data file's lines, without comments and empty lines. A language may lack the file."""
    for line in path.read_text("utf-8").splitlines() if path.is_file() else ():
        if row := line.partition("#")[0].strip():
            yield row


def _spelling(text: str) -> str:
    plain = text.casefold().replace("&", " and ").replace("'", "").replace("’", "")
    return _BREAKS.sub(" ", plain).strip()


class TermFinder:
    """Finds the longest term that starts at each token, whatever its case or hyphens."""

    def __init__(self, settings: Settings) -> None:
        folder = GRAMMAR / settings.language / "expansion"
        rows = [row.partition(":")[::2] for row in read_rows(folder / "cues.txt")]
        for kind, name in () if settings.split_all else _LISTS.items():
            rows += [(kind, row) for row in read_rows(folder / name)]
        listed = [(kind, term) for kind, terms in rows for term in terms.split("|")]
        self._kinds: dict[str, list[str]] = {}
        for kind, term in [*listed, *[("keep", term) for term in settings.keep]]:
            if spelling := _spelling(term):
                self._kinds.setdefault(spelling, []).append(kind)
        self._beginnings = {term[:end] for term in self._kinds for end in range(1, len(term) + 1)}
        self._spellings: dict[str, str] = {}

    def find(self, sentence: Sentence) -> list[Term]:
        if len(self._spellings) > _MAX_REMEMBERED:
            self._spellings = {}
        known, tokens = self._spellings, sentence.tokens
        spellings = [
            known.get(t.form) or known.setdefault(t.form, _spelling(t.form)) for t in tokens
        ]
        found: list[Term] = []
        for start, spelt in enumerate(spellings):
            if spelt not in self._beginnings:
                continue
            longest = dict.fromkeys(self._kinds.get(spelt, ()), start + 1)
            for end in range(start + 1, len(tokens)):
                if not spellings[end]:
                    continue
                before, token = tokens[end - 1], tokens[end]
                touches = before.end == token.start and "&" not in (before.form, token.form)
                spelt += spellings[end] if touches and spellings[end - 1] else f" {spellings[end]}"
                if spelt not in self._beginnings:
                    break
                longest.update(dict.fromkeys(self._kinds.get(spelt, ()), end + 1))
            found += [Term(kind, start, end) for kind, end in longest.items()]
        return found


def join_members(joining: Joining, terms: Sequence[Term]) -> Joining:
    """Make one member of those that a term spans, as in "Cuba, Trinidad and Tobago, and Peru".

    An open ending such as "and so on" goes with the member before it.
    """
    for kind, start, end in terms:
        members = joining.conjuncts
        if len(members) < 3:
            break
        if kind == "ending" and start == members[-1][0] and end >= members[-1][1]:
            start = members[-2][0]
        elif kind not in ("keep", *_LISTS):
            continue
        inside = [n for n, (first, last) in enumerate(members) if first < end and start < last]
        others = tuple(each for each in joining.coordinators if not start <= each[0] < end)
        # In "red, black and white", the list's only "and" is no part of an idiom.
        if 1 < len(inside) < len(members) and (others or kind != "phrase"):
            first, last = inside[0], inside[-1]
            merged = (*members[:first], (members[first][0], members[last][1]), *members[last + 1 :])
            joining = Joining(merged, others or joining.coordinators, joining.correlative)
    return joining
