"""Case files: sentences with the expansions that they must, and must not, get.

docs/command-line.md defines the format.
"""

import re
import unicodedata
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from syndeton.analysis import Analysis, Reading
from syndeton.errors import RuleError
from syndeton.inputs.decoding import read_lines

READINGS = 5
"""`+` and `-` look at this many readings."""

_CONTRACTIONS = {"won't": "will not", "can't": "can not", "cannot": "can not", "n't": " not"}
_PARTICLES = {"too", "also"}


class Expansion(NamedTuple):
    """Sentences that all hold ("and"), or alternatives ("or")."""

    connective: str
    sentences: tuple[str, ...]

    @classmethod
    def of(cls, reading: Reading) -> "Expansion":
        connective = next(iter(reading.logic)) if isinstance(reading.logic, dict) else "and"
        return cls(connective, tuple(sentence.text for sentence in reading.sentences))

    def __str__(self) -> str:
        return (" || " if self.connective == "or" else " | ").join(self.sentences)

    def is_among(self, others: "list[Expansion]") -> bool:
        """Order, letter case, punctuation, contractions, "too" and "also" do not count."""
        wanted = set(map(_normalise, self.sentences))
        return any(
            self.connective == other.connective and wanted == set(map(_normalise, other.sentences))
            for other in others
        )


@dataclass(slots=True)
class Case:
    """A sentence, its `*` mark (`rejected`), and its `=`, `+` and `-` lines, in that order."""

    kind: str
    text: str
    line: int
    rejected: bool = False
    first: list[Expansion] = field(default_factory=list)
    offered: list[Expansion] = field(default_factory=list)
    banned: list[Expansion] = field(default_factory=list)


def read(path: Path, encoding: str | None = None) -> list[Case]:
    cases: list[Case] = []
    kind = ""
    for number, raw in enumerate(read_lines(path, encoding), 1):
        line = raw.strip()
        mark, _, rest = re.sub(r"\s", " ", line, count=1).partition(" ")
        if mark == "##":
            kind = rest.strip()
        elif mark in ("=", "+", "-") or line == "*":
            if not cases:
                raise RuleError.at(path, number, f"`{mark}` needs a sentence on a line above it")
            _add_mark(cases[-1], mark, rest.strip(), path, number)
        elif line.startswith("*"):
            cases.append(Case(kind, line[1:].lstrip(), number, rejected=True))
        elif line and not line.startswith("#"):
            cases.append(Case(kind, line, number))
    return cases


def faults(case: Case, analysis: Analysis, *, any_rank: bool = False) -> list[str]:
    """Say what is wrong with an analysis of the case's sentence: nothing, if the case passes."""
    found = [Expansion.of(reading) for reading in analysis.readings]
    if case.rejected:
        return ["accepted, but must be rejected"] if found else []
    if not found:
        return ["rejected, but must be accepted"]
    first, best = (found, found) if any_rank else (found[:1], found[:READINGS])
    wrong = []
    if not any(wanted.is_among(first) for wanted in case.first):
        wrong += [f"wanted: {wanted}" for wanted in case.first]
    wrong += [f"not offered: {wanted}" for wanted in case.offered if not wanted.is_among(best)]
    wrong += [f"must not be offered: {bad}" for bad in case.banned if bad.is_among(best)]
    return wrong


def offers(case: Case, analysis: Analysis) -> bool:
    """Whether the wanted readings are there at any rank, whatever else is."""
    return not faults(replace(case, banned=[]), analysis, any_rank=True)


def _add_mark(case: Case, mark: str, sentences: str, path: Path, number: int) -> None:
    if mark == "*":
        case.rejected = True
    elif not sentences:
        raise RuleError.at(path, number, f"`{mark}` needs sentences after it")
    else:
        connective = "or" if re.search(r"\s\|\|\s", sentences) else "and"
        expansion = Expansion(connective, tuple(re.split(r"\s+\|\|?\s+", sentences)))
        {"=": case.first, "+": case.offered, "-": case.banned}[mark].append(expansion)
    if case.rejected and (case.first or case.offered or case.banned):
        raise RuleError.at(path, number, "a sentence marked `*` can have no expansions")


def _normalise(sentence: str) -> str:
    text = unicodedata.normalize("NFC", sentence).casefold().replace("’", "'")
    for short, full in _CONTRACTIONS.items():
        text = text.replace(short, full)
    return " ".join(word for word in re.findall(r"\w+", text) if word not in _PARTICLES)
