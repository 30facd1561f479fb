"""Reads WordNet 3.0's database files."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

_FILES = {"noun": "noun", "verb": "verb", "adjective": "adj", "adverb": "adv"}
_SUPERSENSES = """all pert all Tops act animal artifact attribute body cognition communication event
    feeling food group location motive object person phenomenon plant possession process quantity
    relation shape state substance time body change cognition communication competition consumption
    contact creation emotion motion perception possession social stative weather ppl""".split()  # noqa: SIM905
_SENSE_KEY_KINDS = {"1": "noun", "2": "verb", "3": "adjective", "4": "adverb", "5": "adjective"}
WORD = re.compile(r"[a-z]+(?:-[a-z]+)?")
_COMPOUND = re.compile(r"[a-z]{2,}_(?:of_)?[a-z]{2,}")


@dataclass
class Synset:
    """`frames` pairs a verb frame with the word it is for, counted from 1; 0 is every word."""

    supersense: str
    words: list[str]
    parents: list[str]
    is_instance: bool
    frames: list[tuple[int, int]]
    gloss: str


@dataclass
class Sense:
    """A lemma in one synset. `count` is how often WordNet's tagged texts use it."""

    synset: Synset
    rank: int
    count: int
    frames: frozenset[int]

    @property
    def weight(self) -> float:
        return self.count + 1 / self.rank


class WordNet:
    """`senses` is keyed by lemma and class; a noun that is only spelt with a capital is a name."""

    def __init__(self, folder: Path) -> None:
        self.senses: dict[tuple[str, str], list[Sense]] = defaultdict(list)
        self.exceptions: dict[tuple[str, str], list[str]] = defaultdict(list)
        self.synsets = {
            kind: {row[0]: _synset(row) for row in _rows(folder / f"data.{name}")}
            for kind, name in _FILES.items()
        }
        counts = {
            (key.split("%")[0], _SENSE_KEY_KINDS[key.split("%")[1][0]], int(rank)): int(count)
            for key, rank, count in _rows(folder / "cntlist.rev")
        }
        for kind, name in _FILES.items():
            for row in _rows(folder / f"index.{name}"):
                if WORD.fullmatch(lemma := row[0]):
                    for rank, offset in enumerate(row[-int(row[2]) :], 1):
                        count = counts.get((lemma, kind, rank), 0)
                        self._add(lemma, kind, self.synsets[kind][offset], rank, count)
            for form, *lemmas in _rows(folder / f"{name}.exc"):
                for lemma in lemmas:
                    if form != lemma and WORD.fullmatch(form):
                        self.exceptions[lemma, kind].append(form)

    def compounds(self) -> set[str]:
        """The common nouns of two words, or of two with "of" between them."""
        words = (word for synset in self.synsets["noun"].values() for word in synset.words)
        return {word.replace("_", " ") for word in words if _COMPOUND.fullmatch(word)}

    def _add(self, lemma: str, kind: str, synset: Synset, rank: int, count: int) -> None:
        place = [word.lower() for word in synset.words].index(lemma) + 1
        frames = frozenset(frame for frame, word in synset.frames if word in (0, place))
        kind = "name" if kind == "noun" and lemma not in synset.words else kind
        self.senses[lemma, kind].append(Sense(synset, rank, count, frames))


def _rows(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="latin-1").splitlines():
        if not line.startswith(" "):
            fields, bar, gloss = line.partition("|")
            yield fields.split() + ([gloss.strip()] if bar else [])


def _synset(row: list[str]) -> Synset:
    words_end = 4 + 2 * int(row[3], 16)
    pointers_end = words_end + 1 + 4 * int(row[words_end])
    pointers = [row[at : at + 2] for at in range(words_end + 1, pointers_end, 4)]
    frames = range(pointers_end + 1, len(row) - 1, 3)
    return Synset(
        _SUPERSENSES[int(row[1])],
        [word.partition("(")[0] for word in row[4:words_end:2]],
        [offset for symbol, offset in pointers if symbol in ("@", "@i")],
        any(symbol == "@i" for symbol, _ in pointers),
        [(int(row[at + 1]), int(row[at + 2], 16)) for at in frames],
        row[-1],
    )
