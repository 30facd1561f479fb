"""Reads CoNLL-U as input. Its tokens are kept; its annotation is not used."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from syndeton.syntax import Sentence, Token
from syndeton.text.characters import clean

_RANGE = re.compile(r"([0-9]{1,9})-([0-9]{1,9})")
_EMPTY_NODE = re.compile(r"[0-9]+\.[0-9]+")
_BLANKS = re.compile(r"\s*")


class Row(NamedTuple):
    """A word, or with `last` a multiword token that runs to that word."""

    form: str
    misc: str
    last: int = 0

    @property
    def space(self) -> str:
        return "" if "SpaceAfter=No" in self.misc.split("|") else " "


class Origin(NamedTuple):
    """What output keeps of a sentence. `multiwords` is keyed by first word, counted from 1."""

    comments: list[str]
    words: list[Row]
    multiwords: dict[int, Row]

    def comment(self, name: str) -> str | None:
        for line in self.comments:
            key, equals, value = line[1:].partition("=")
            if equals and key.strip() == name:
                return value.strip()
        return None

    def surface(self) -> str:
        """The text that the rows spell."""
        parts, covered = [], 0
        for number, word in enumerate(self.words, 1):
            if number > covered:
                row = self.multiwords.get(number, word)
                parts += [row.form, row.space]
                covered = row.last
        return "".join(parts[:-1])


class _Mistake(Exception):
    pass


def read(
    lines: Iterable[str], report: Callable[[int, str], None]
) -> Iterator[tuple[Sentence, object]]:
    """Each sentence with its `Origin`. A bad one is reported with its line, and passed over."""
    origin, is_bad = Origin([], [], {}), False
    for number, line in enumerate(chain(lines, [""]), 1):
        try:
            if line.strip():
                if not is_bad:
                    _add(line, origin)
                continue
            if any(row.last > len(origin.words) for row in origin.multiwords.values()):
                raise _Mistake("a multiword token runs past the sentence's last word")
        except _Mistake as mistake:
            if not is_bad:
                report(number - (not line.strip()), str(mistake))
            is_bad = True
        if not line.strip():
            if origin.words and not is_bad:
                yield _sentence(origin), origin
            if origin.words or is_bad:
                origin, is_bad = Origin([], [], {}), False


def _add(line: str, origin: Origin) -> None:
    if line.startswith("#"):
        origin.comments.append(line)
        return
    cells = line.split("\t")
    if len(cells) != 10:
        raise _Mistake(f"a CoNLL-U row has 10 columns, parted by tabs; this one has {len(cells)}")
    number, form, misc = cells[0], cells[1], cells[9] or "_"
    expected = len(origin.words) + 1
    if not form.strip():
        raise _Mistake("the FORM column is empty")
    if number == str(expected):
        origin.words.append(Row(form, misc))
    elif (span := _RANGE.fullmatch(number)) and expected == int(span[1]) <= int(span[2]):
        origin.multiwords[expected] = Row(form, misc, int(span[2]))
    elif not _EMPTY_NODE.fullmatch(number):
        raise _Mistake(f"expected word {expected} in the ID column, not {number!r}")


def _sentence(origin: Origin) -> Sentence:
    """Where a multiword token is not its words joined ("del" is "di il"), they take its place."""
    spelt_out = "".join(word.form + word.space for word in origin.words).rstrip(" ")
    for text in (origin.comment("text"), origin.surface(), spelt_out):
        if text and (tokens := _aligned(text, origin.words)):
            return Sentence(text, tokens)
    raise AssertionError("words always align with their own spelling")


def _aligned(text: str, words: list[Row]) -> list[Token]:
    tokens, position = [], 0
    for word in words:
        form = word.form.strip()
        blanks = _BLANKS.match(text, position)
        start = blanks.end() if blanks else position
        if not text.startswith(form, start):
            return []
        position = start + len(form)
        tokens.append(Token(form, start, position, clean(form) or "_"))
    return [] if text[position:].strip() else tokens
