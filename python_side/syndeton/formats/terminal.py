"""Text for people to read: one line a sentence, colour, and no control codes from the input."""

import re
import unicodedata
from collections.abc import Iterable

from syndeton.formats import Context
from syndeton.syntax import Span

CONJUNCT = "1;36"
RESTORED = "4;32"
QUIET = "2"
WARNING = "33"

_BREAKS = "\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029"
_HAS_BREAK = re.compile(f"[{_BREAKS}]")
_SPACE = re.compile(r"\s+")
# The last two ranges reorder the text around them.
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def one_line(text: str) -> str:
    """Join hard-wrapped lines, and leave all other spacing as it was typed."""
    if not _HAS_BREAK.search(text):
        return text
    return _SPACE.sub(lambda space: " " if _HAS_BREAK.search(space[0]) else space[0], text)


def defang(text: str) -> str:
    """Spell out the characters that a terminal would obey."""
    return _CONTROL.sub(lambda control: control[0].encode("unicode_escape").decode(), text)


def shown(text: str, context: Context, style: str = "") -> str:
    """Make a piece of the user's text fit on a line of the output."""
    line = one_line(text)
    return painted(defang(line), style, context) if context.terminal else line


def painted(text: str, style: str, context: Context) -> str:
    return f"\x1b[{style}m{text}\x1b[0m" if context.colour and style and text else text


def highlighted(text: str, spans: Iterable[Span], style: str, context: Context) -> str:
    if not context.colour:
        return shown(text, context)
    pieces, done = [], 0
    for start, end in sorted(spans):
        if start >= done:
            pieces += [shown(text[done:start], context), shown(text[start:end], context, style)]
            done = end
    return "".join(pieces) + shown(text[done:], context)


def display_width(text: str) -> int:
    """Columns on a terminal: two for a wide character, none for an accent that combines."""
    if text.isascii():
        return len(text)
    return sum(
        0
        if unicodedata.category(character) in ("Mn", "Me", "Cf")
        else 1 + (unicodedata.east_asian_width(character) in "WF")
        for character in text
    )
