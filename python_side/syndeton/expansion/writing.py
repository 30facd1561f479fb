"""Write one path through a sentence: gather its pieces, edit them, tidy them and trace them."""

from collections.abc import Mapping, Sequence

from syndeton.analysis import SimpleSentence
from syndeton.expansion.draft import ADDED, Draft, Piece
from syndeton.expansion.language import Language
from syndeton.expansion.layout import Run
from syndeton.expansion.marks import is_stop
from syndeton.expansion.plan import Edit
from syndeton.expansion.tidying import Tidier
from syndeton.syntax import Parse, Sentence, Span, Word

_ADDED_WORD = Word("XX", "X", "")


class Writer:
    """Writes the sentences of one parse."""

    def __init__(
        self, sentence: Sentence, parse: Parse, partners: Mapping[int, int], language: Language
    ) -> None:
        self._sentence = sentence
        self._parse = parse
        self._language = language
        self._tidier = Tidier(sentence, parse, partners, language)
        tokens, text = sentence.tokens, sentence.text
        ends = [tokens[0].start, *[token.end for token in tokens]]
        # The final stop ends every sentence, and is the source of none.
        self._stop = len(tokens) - 1 if is_stop(tokens[-1].text) else ADDED
        self._texts = [token.text for token in tokens]
        self._spaces = [text[end : token.start] for end, token in zip(ends, tokens, strict=False)]

    def write(
        self, runs: Sequence[Run], chosen: Mapping[int, int], edits: Sequence[Edit]
    ) -> SimpleSentence:
        """With nothing `chosen`, this is the filled sentence, in which a token may come twice."""
        draft = Draft(self._sentence, self._parse, self._gather(runs, bool(chosen)), chosen)
        for edit in edits:
            if edit.action == "copy":
                self._copy(edit.value - 1, edit.token, draft)
        self._language.mend(draft, [edit for edit in edits if not _carry_out(edit, draft)])
        self._tidier.tidy(draft)
        return self._trace(draft.pieces)

    def _gather(self, runs: Sequence[Run], once_each: bool) -> list[Piece]:
        texts, spaces, words = self._texts, self._spaces, self._parse.words
        pieces: list[Piece] = []
        space = None
        for start, end, gap in runs:
            if gap is not None and space is None:
                space = self._language.space
            if start == end:
                space = spaces[start] if space is None else space
                continue
            run = [Piece(texts[n], spaces[n], n, words[n], gap) for n in range(start, end)]
            if gap is not None and once_each:
                present = {piece.token for piece in pieces}
                run = [piece for piece in run if piece.token not in present]
            if run and space is not None:
                run[0].space = space
            space = None
            pieces += run
        return pieces

    def _copy(self, token: int, before: int, draft: Draft) -> None:
        if draft.find(token) is None and (following := draft.find(before)):
            copy = draft.insert(self._texts[token], self._parse.words[token], following)
            copy.token = token
            if draft.find(token - 1):
                copy.space = self._spaces[token]

    def _trace(self, pieces: Sequence[Piece]) -> SimpleSentence:
        tokens = self._sentence.tokens
        parts: list[str] = []
        sources: list[Span] = []
        restored: list[Span] = []
        length, previous, was_restored = 0, -2, False
        for piece in pieces:
            start = length + len(piece.space)
            length = start + len(piece.text)
            parts += piece.space, piece.text
            if piece.gap is not None:
                restored.append((restored.pop()[0] if was_restored else start, length))
            was_restored = piece.gap is not None
            if piece.source:
                sources.append(piece.source)
                previous = -2
            elif piece.token not in (ADDED, self._stop):
                token = tokens[piece.token]
                first = sources.pop()[0] if piece.token == previous + 1 else token.start
                sources.append((first, token.end))
                previous = piece.token
        return SimpleSentence("".join(parts), tuple(sources), tuple(restored))


def _carry_out(edit: Edit, draft: Draft) -> bool:
    """Make an edit that is the same in every language, or return False."""
    piece = draft.find(edit.token, edit.gap)
    if piece is None:
        return True
    match edit.action:
        case "copy":
            pass  # Done first, so that the other edits reach the copies.
        case "drop":
            draft.remove(piece)
        case "replace":
            piece.respell(edit.value)
        case "before" | "after":
            draft.insert(edit.value, _ADDED_WORD, piece, after=edit.action == "after")
        case "prefix" | "suffix":
            _lend(piece, edit.value, draft, after=edit.action == "suffix")
        case "move":
            _move_after(piece, edit.value - 1, draft)
        case _:
            return False
    return True


def _lend(piece: Piece, source: Span, draft: Draft, *, after: bool) -> None:
    part = draft.insert(draft.sentence.text[slice(*source)], _ADDED_WORD, piece, after=after)
    part.source = source
    (part if after else piece).space = ""


def _move_after(piece: Piece, token: int, draft: Draft) -> None:
    """The token may have gone with another conjunct, so the last one up to it will do."""
    earlier = [p for p in draft.pieces if p.gap is None and 0 <= p.token <= token]
    if earlier[-1:] != [piece]:
        draft.remove(piece)
        draft.pieces.insert(draft.pieces.index(earlier[-1]) + 1 if earlier else 0, piece)
