"""Find the head among a node's phrases, by the table in grammar/en/lsp/relations.txt."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from syndeton.engines.lsp.loading import FOLDER
from syndeton.errors import RuleError
from syndeton.syntax import Word

_ANY = "-"


class Phrase(NamedTuple):
    """A finished phrase, named by its head token."""

    head: int
    kind: str
    is_adjunct: bool = False


class Arc(NamedTuple):
    dependent: int
    head: int
    relation: str


class _Row(NamedTuple):
    heads: list[str]
    dependents: list[str]
    side: str
    place: str
    relation: str
    result: str


class RelationTable:
    def __init__(self) -> None:
        self._kinds: list[tuple[str, frozenset[str]]] = []
        self._heads: list[str] = []
        self._rows: list[_Row] = []
        path = FOLDER / "relations.txt"
        for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
            match line.partition("#")[0].split():
                case []:
                    pass
                case ["kind", name, *tags]:
                    self._kinds.append((name, frozenset(tags)))
                case ["heads", *kinds]:
                    self._heads = kinds
                case [heads, dependents, side, place, relation, result]:
                    row = _Row(
                        heads.split(","), dependents.split(","), side, place, relation, result
                    )
                    self._rows.append(row)
                case _:
                    raise RuleError.at(path, number, "a line of the table has six columns")
        self.kind = cache(self._kind)
        self._row = cache(self._find_row)

    def join(self, phrases: Sequence[Phrase]) -> tuple[list[Phrase], list[Arc]]:
        """Make one phrase of them all if the table allows, or else as few as it does."""
        left = list(phrases)
        arcs: list[Arc] = []
        while len(left) > 1:
            if whole := self._under_one_head(left):
                return [whole[0]], arcs + whole[1]
            pairs = [
                (pair[2], -index, pair)
                for index in range(len(left) - 1)
                if (pair := self._under_one_head(left[index : index + 2]))
            ]
            if not pairs:
                break
            _, backwards, (phrase, more, _) = min(pairs)
            left[-backwards : 2 - backwards] = [phrase]
            arcs += more
        return left, arcs

    def relation(self, head: Phrase, dependent: Phrase) -> str:
        index = self._row(head.kind, dependent.kind, dependent.head < head.head, True)
        return "dep" if index is None else self._rows[index].relation

    def _kind(self, word: Word) -> str:
        names = {word.tag, word.word_class, word.lemma if word.tag.startswith("V") else ""}
        return next((kind for kind, tags in self._kinds if tags & names), "N")

    def _find_row(self, head: str, dependent: str, is_left: bool, is_adjunct: bool) -> int | None:
        for index, row in enumerate(self._rows):
            if (
                (head in row.heads or row.heads == [_ANY])
                and dependent in row.dependents
                and row.side in (_ANY, "left" if is_left else "right")
                and (is_adjunct or row.place == _ANY)
            ):
                return index
        return None

    def _under_one_head(self, phrases: Sequence[Phrase]) -> tuple[Phrase, list[Arc], int] | None:
        """Also returns the number of the last row that was used."""
        candidates = [p for p in phrases if not p.is_adjunct and p.kind in self._heads]
        for head in sorted(candidates, key=lambda phrase: self._heads.index(phrase.kind)):
            place = phrases.index(head)
            kind, arcs, index = head.kind, list[Arc](), None
            for other in [*reversed(phrases[:place]), *phrases[place + 1 :]]:
                index = self._row(kind, other.kind, other.head < head.head, other.is_adjunct)
                if index is None:
                    break
                row = self._rows[index]
                arcs.append(Arc(other.head, head.head, row.relation))
                kind = kind if row.result == _ANY else row.result
            if index is not None:
                return Phrase(head.head, kind), arcs, index
        return None
