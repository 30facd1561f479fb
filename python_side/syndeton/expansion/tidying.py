"""Tidy the seams of a draft: lone quotes and brackets, stray commas, spaces and capitals."""

from collections.abc import Mapping

from syndeton.expansion.draft import ADDED, Draft, Piece
from syndeton.expansion.language import Language
from syndeton.expansion.marks import SEPARATORS, is_stop, is_word
from syndeton.syntax import Parse, Sentence


class Tidier:
    """Tidies the drafts of one parse. What the user typed side by side is left as it is."""

    def __init__(
        self, sentence: Sentence, parse: Parse, partners: Mapping[int, int], language: Language
    ) -> None:
        self._tokens = tokens = sentence.tokens
        self._words = parse.words
        self._partners = partners
        self._language = language
        self._first = next((n for n, t in enumerate(tokens) if is_word(t.text)), 0)
        is_sentence = any(is_stop(token.text) for token in tokens[-3:]) or any(
            relation.startswith(("nsubj", "obj")) for relation in parse.relations
        )
        self._has_capital = is_sentence and not _could_take_capital(tokens[self._first].text)

    def tidy(self, draft: Draft) -> None:
        pieces = draft.pieces
        if self._partners:
            present = {(piece.token, piece.gap) for piece in pieces}
            pieces = [p for p in pieces if (self._partners.get(p.token, p.token), p.gap) in present]
        kept: list[Piece] = []
        previous = -1
        for piece in pieces:
            if piece.token == previous + 1 or _is_one_word(kept, piece) or self._join(kept, piece):
                kept.append(piece)
                previous = -3 if piece.token == ADDED else piece.token
        if kept and kept[-1].text in SEPARATORS and kept[-1].token != len(self._tokens) - 1:
            kept.pop()
        if kept:
            kept[0].space = ""
            if self._language.has_capitals:
                self._mend_capitals(kept)
        draft.pieces = kept

    def _join(self, kept: list[Piece], piece: Piece) -> bool:
        """Mend the seam before a piece, and say whether the piece is still wanted."""
        if not kept:
            return piece.text not in SEPARATORS
        last = kept[-1]
        closes = self._partners.get(piece.token, piece.token) < piece.token
        if self._partners.get(last.token, last.token) > last.token:
            if closes:
                kept.pop()
                return False
            piece.space = ""
            if piece.text in SEPARATORS:
                return False
            if self._begins_quotation(last.token + 1):
                _capitalise(piece)
        elif piece.text in SEPARATORS or is_stop(piece.text) or closes:
            self._drop_last_separator(kept)
            if piece.text in (",", "."):
                piece.space = ""
            return not (piece.text == "." and kept and kept[-1].text.endswith("."))
        elif piece.text == "-" and last.text.endswith("-"):
            return False
        elif not piece.space and piece.text[0].isalnum() and _wants_space(last.text):
            piece.space = self._language.space
        return True

    def _drop_last_separator(self, kept: list[Piece]) -> None:
        if kept[-1].text in SEPARATORS:
            kept.pop()
        elif kept[-1].token in self._partners and kept[-2:-1] and kept[-2].text == ",":
            del kept[-2]

    def _begins_quotation(self, token: int) -> bool:
        return self._tokens[token].text.istitle() and self._has_passing_capital(token)

    def _has_passing_capital(self, token: int) -> bool:
        """Would this word lose its capital in the middle of a sentence?"""
        text, word = self._tokens[token].text, self._words[token]
        return word.word_class != "PROPN" and text != "I" and text[1:] == text[1:].lower()

    def _mend_capitals(self, pieces: list[Piece]) -> None:
        if not self._has_capital:
            return
        first = next((piece for piece in pieces if is_word(piece.text)), pieces[0])
        _capitalise(first)
        if self._has_passing_capital(self._first):
            for piece in pieces:
                if piece.token == self._first and piece is not first and piece.text != "I":
                    piece.text = piece.text[:1].lower() + piece.text[1:]


def _is_one_word(kept: list[Piece], piece: Piece) -> bool:
    """Words that mending wrote solid, such as "cannot" and "hypertension"."""
    return piece.token == ADDED and not piece.space and bool(kept) and is_word(kept[-1].text)


def _wants_space(text: str) -> bool:
    return text[-1].isalnum() or text in SEPARATORS


def _could_take_capital(text: str) -> bool:
    """Symbols such as mRNA and p53 keep their case."""
    return text.islower() and not any(map(str.isdigit, text))


def _capitalise(piece: Piece) -> None:
    if _could_take_capital(piece.text):
        piece.text = piece.text[0].upper() + piece.text[1:]
