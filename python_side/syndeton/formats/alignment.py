"""Set a reading's sentences in columns, so that the conjuncts stand under each other."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from syndeton.analysis import SimpleSentence
from syndeton.formats import Context, terminal
from syndeton.syntax import Span

_WORD = re.compile(r"\S+")
_PUNCTUATION = ".,;:!?"


def aligned(sentences: Sequence[SimpleSentence], width: int, context: Context) -> list[str]:
    """Return a line for each sentence, padded if that fits in `width` columns."""
    rows = _columns(sentences) if len(sentences) > 1 and _fit(sentences, width) else []
    widths = [
        max(_width(s, cell, context) for s, cell in zip(sentences, column, strict=True))
        for column in zip(*rows, strict=True)
    ]
    if len(widths) < 2 or sum(widths) + len(widths) > width:
        return [
            terminal.highlighted(sentence.text, sentence.restored, terminal.RESTORED, context)
            for sentence in sentences
        ]
    lines = []
    for sentence, row in zip(sentences, rows, strict=True):
        cells = [
            _painted(sentence, cell, "" if number % 2 else terminal.CONJUNCT, context)
            + " " * (column_width - _width(sentence, cell, context))
            for number, (cell, column_width) in enumerate(zip(row, widths, strict=True))
            if column_width
        ]
        lines.append(" ".join(cells).rstrip())
    return lines


def _fit(sentences: Sequence[SimpleSentence], width: int) -> bool:
    return all(len(sentence.text) <= width for sentence in sentences)


def _columns(sentences: Sequence[SimpleSentence]) -> list[list[Span]]:
    """Cut each sentence into cells. The odd ones are the words that all the sentences share."""
    words = [list(_WORD.finditer(sentence.text)) for sentence in sentences]
    keys = [[word[0].rstrip(_PUNCTUATION) for word in row] for row in words]
    shared = keys[0]
    for row in keys[1:]:
        blocks = SequenceMatcher(None, shared, row, autojunk=False).get_matching_blocks()
        shared = [key for start, _, size in blocks for key in shared[start : start + size]]
    rows = []
    for row_words, row_keys in zip(words, keys, strict=True):
        cells, done = [], 0
        for key in shared:
            found = row_keys.index(key, done)
            cells += [_stretch(row_words[done:found]), row_words[found].span()]
            done = found + 1
        rows.append([*cells, _stretch(row_words[done:])])
    return rows


def _stretch(words: Sequence[re.Match[str]]) -> Span:
    return (words[0].start(), words[-1].end()) if words else (0, 0)


def _width(sentence: SimpleSentence, cell: Span, context: Context) -> int:
    return terminal.display_width(terminal.shown(sentence.text[cell[0] : cell[1]], context))


def _painted(sentence: SimpleSentence, cell: Span, style: str, context: Context) -> str:
    pieces, done = [], cell[0]
    for start, end in sorted(sentence.restored):
        start, end = max(start, done), min(end, cell[1])
        if start < end:
            pieces.append(terminal.shown(sentence.text[done:start], context, style))
            pieces.append(terminal.shown(sentence.text[start:end], context, terminal.RESTORED))
            done = end
    return "".join(pieces) + terminal.shown(sentence.text[done : cell[1]], context, style)
