"""A sentence being written: pieces of the input, which mending may change, drop or add to."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from syndeton.bridge import conjunct_cores
from syndeton.syntax import Parse, Sentence, Span, Word

ADDED = -1
"""The token of a piece that is not in the input, such as a supporting "do"."""


@dataclass(slots=True, eq=False)
class Piece:
    """A word or mark, with the `space` before it. `gap` numbers the zeroing that restored it.

    A part of another word, lent to complete this one's neighbour, has that part's `source`.
    """

    text: str
    space: str
    token: int
    word: Word
    gap: int | None = None
    source: Span | None = None

    def respell(self, text: str) -> None:
        """Change the word, and keep its capitals and its kind of apostrophe."""
        if self.text.lower().startswith(text.lower()) and len(text) > 1:
            text = self.text[: len(text)]
        elif self.text.isupper() and len(self.text) > 1:
            text = text.upper()
        elif self.text[:1].isupper() and self.text != "I":
            text = text[:1].upper() + text[1:]
        self.text = text.replace("'", "’") if "’" in self.text else text


@dataclass
class Draft:
    """One sentence of an expansion. `chosen` maps each joining that was split to its conjunct.

    `head`, `relation` and `dependents` see the tree as it is after the split: the chosen conjunct
    has the first conjunct's place, and a remnant has its correlate's.
    """

    sentence: Sentence
    parse: Parse
    pieces: list[Piece]
    chosen: Mapping[int, int] = field(default_factory=dict)
    dropped: dict[int, Piece] = field(default_factory=dict)

    def find(self, token: int, gap: int | None = None) -> Piece | None:
        """Find a token's piece. Where it is there twice, `gap` says which copy is wanted."""
        found = None
        for piece in self.pieces:
            if piece.token == token:
                if piece.gap == gap:
                    return piece
                found = found or piece
        return found

    def head(self, piece: Piece) -> Piece | None:
        if piece.token == ADDED:
            return None
        token = self.parse.heads[self._place(piece.token)]
        if token < 0:
            return None
        gap = piece.gap if piece.gap is not None else self._gap_of_remnant.get(piece.token)
        head = self.find(token, gap)
        if head is None or (piece.gap is not None and head.gap is None):
            heirs = [p for p in self.pieces if p.token != token and self._place(p.token) == token]
            head = heirs[0] if heirs else head
        return None if head is piece else head

    def relation(self, piece: Piece) -> str:
        return "dep" if piece.token == ADDED else self.parse.relations[self._place(piece.token)]

    def dependents(self, head: Piece, *relations: str) -> list[Piece]:
        """List the pieces that hang on `head`, by any of `relations` if some are given."""
        return [
            piece
            for piece in self.pieces
            if (not relations or self.relation(piece) in relations) and self.head(piece) is head
        ]

    def remove(self, piece: Piece) -> None:
        self.pieces.remove(piece)
        self.dropped[piece.token] = piece

    def insert(self, text: str, word: Word, beside: Piece, *, after: bool = False) -> Piece:
        """Add a word that is not in the input, before or after a piece."""
        added = Piece(text, " ", ADDED, word, beside.gap)
        if not after:
            added.space, beside.space = beside.space, " "
        self.pieces.insert(self.pieces.index(beside) + after, added)
        return added

    def _place(self, token: int) -> int:
        """Follow a token to the one whose place in the tree it has taken."""
        seen = {token}
        while (earlier := self._places.get(token, token)) not in seen:
            seen.add(token := earlier)
        return token

    @cached_property
    def _gap_of_remnant(self) -> dict[int, int]:
        restored = {piece.gap for piece in self.pieces}
        return {
            remnant: number
            for number, zeroing in reversed(list(enumerate(self.parse.zeroings)))
            if number in restored
            for remnant, _ in zeroing.parallels
        }

    @cached_property
    def _places(self) -> dict[int, int]:
        parse, places = self.parse, {}
        for joining, conjunct in self.chosen.items():
            cores = conjunct_cores(parse.joinings[joining], parse.heads, parse.relations)
            if conjunct:
                places[cores[conjunct]] = cores[0]
        for zeroing in parse.zeroings:
            places.update(zeroing.parallels)
        return places
