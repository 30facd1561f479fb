"""Japanese text: ordinary script through SudachiPy, or romanized as in Sato (1988)."""

import re
import threading
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from syndeton.errors import SetupError
from syndeton.syntax import Span, Token
from syndeton.text import sentences
from syndeton.text.characters import SPACE, clean

_SCRIPT = re.compile(r"[ぁ-ヿ㐀-鿿豈-﫿ｦ-ﾟ𠀀-𲎯]")
_ROMANIZED_TOKEN = re.compile(
    rf"(?:(?<=\w)[-‐‑])?\w[\w\u0300-\u036f]*(?:['’]\w+|(?<=\d)[.,]\d+)*|[^{SPACE}]"
)
_BLANK = re.compile(rf"[{SPACE}]*")
# A hard-wrapped line may break in the middle of a word.
_WRAP = re.compile(r"(?<=[^\x00-\x7f])[ \t]*\r?\n[ \t]*(?=[^\x00-\x7f])|\ufeff")
_UNREADABLE = re.compile(r"[\x00\ud800-\udfff]")
_LONGEST_INPUT = 1000
"""Characters. Sudachi refuses more than 49,149 bytes, counted after it has normalized them."""

_BULLET = r"(?:[・●○■□◆※*•-]|[0-9０-９]{1,2}[.．)）](?![0-9０-９]))"
_BOUNDARY = re.compile(
    r"(?P<quotation>「[^「」\n]{0,300}」|『[^『』\n]{0,300}』|（[^（）\n]{0,300}）)"
    r"|(?P<stop>(?:[。｡！？!?]|(?<![0-9０-９A-Za-zＡ-ｚ])[.．](?![0-9０-９A-Za-z]))+[」』）)”]*)"
    rf"|(?P<line>\n[ \t\r　]*(?:(?P<sure>\n|{_BULLET}))?)"
)
_LEADING = re.compile(rf"[{SPACE}\ufeff]*(?:{_BULLET}[{SPACE}]*(?=[^{SPACE}]))?")
_LONGEST_TITLE = 20
_UNFINISHED = re.compile(r"[、，,ぁ-ゖ]\s*$")

_threads = threading.local()


class Morpheme(NamedTuple):
    """What Sudachi says of a token. `pos`, `conjugation` and `form` are UniDic's names."""

    start: int
    end: int
    lemma: str
    normal: str
    pos: str
    conjugation: str
    form: str


def is_romanized(text: str) -> bool:
    return not _SCRIPT.search(text)


def tokenize(text: str) -> list[Token]:
    """A token is a morpheme. A romanized suffix keeps its hyphen: hon|-o kaw|-ta."""
    if is_romanized(text):
        spans = [match.span() for match in _ROMANIZED_TOKEN.finditer(text)]
    else:
        spans = [(morpheme.start, morpheme.end) for morpheme in morphemes(text)]
    return [Token(text[s:e], s, e, clean(_WRAP.sub("", text[s:e]))) for s, e in spans]


def morphemes(text: str) -> Iterator[Morpheme]:
    wrapped = {place for match in _WRAP.finditer(text) for place in range(*match.span())}
    places = [place for place in range(len(text)) if place not in wrapped]
    plain = _UNREADABLE.sub(" ", _WRAP.sub("", text))
    for offset in range(0, len(plain), _LONGEST_INPUT):
        for found in _tokenizer().tokenize(plain[offset : offset + _LONGEST_INPUT]):
            start, end = offset + found.begin(), offset + found.end()
            if not _BLANK.fullmatch(plain, start, end):
                *pos, conjugation, form = (part.strip("*") for part in found.part_of_speech())
                yield Morpheme(
                    places[start],
                    places[end - 1] + 1,
                    found.dictionary_form(),
                    found.normalized_form(),
                    "-".join(filter(None, pos)),
                    conjugation,
                    form.partition("-")[0],
                )


def _tokenizer() -> Any:
    """Threads can share Sudachi's dictionary, but not a tokenizer."""
    if not hasattr(_threads, "tokenizer"):
        dictionary = _dictionary()
        _threads.tokenizer = (getattr(dictionary, "tokenizer", None) or dictionary.create)()
    return _threads.tokenizer


@cache
def _dictionary() -> Any:
    try:
        from sudachipy import Dictionary

        return Dictionary()
    except ImportError as error:
        raise SetupError(
            "Japanese script needs SudachiPy and its dictionary: "
            "in a checkout, pip install '.[ja]' adds the extra syndeton[ja]. "
            "Romanized input needs neither."
        ) from error


def split_sentences(text: str) -> list[Span]:
    """A sentence ends at a stop outside quotation marks, a blank line, a bullet or a title."""
    if is_romanized(text):
        return [span for span, _ in sentences.sentences(text, 0)]
    spans = []
    start = 0
    for end in [*_ends(text), len(text)]:
        leading = _LEADING.match(text, start, end)
        first = leading.end() if leading else start
        if not _BLANK.fullmatch(text, first, end):
            spans.append((first, first + len(text[first:end].rstrip())))
        start = end
    return spans


def _ends(text: str) -> Iterator[int]:
    line = 0
    for match in _BOUNDARY.finditer(text):
        if match["stop"]:
            yield match.end()
        elif match["line"]:
            before = text[line : match.start()].strip()
            is_title = len(before) <= _LONGEST_TITLE and not _UNFINISHED.search(before)
            if match["sure"] or is_title or before.endswith(("」", "』")):
                yield match.start()
            line = match.end()
        elif match[0][-2] in "。！？" and text[match.end() : match.end() + 1] == "「":
            yield match.end()
