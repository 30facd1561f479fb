"""Finds where the sentences of running text start and end.

Each decision looks at the sentence so far and at no more than REACH characters to either side, so
a stream can be split a piece at a time with the same result.
"""

import re
from collections.abc import Iterator

from syndeton.syntax import Span
from syndeton.text.characters import SPACE
from syndeton.text.lists import words

REACH = 1000
LONGEST = 1_000_000
"""Text with no sentence end is cut after this many characters, which bounds memory."""

_LINE = 200
_LINES_AHEAD = 8
_NARROWEST_WRAP = 55
_NEWLINES = "\n\r\u2028\u2029\x85\f"
_NEWLINE = re.compile(f"\r\n|[{_NEWLINES}]")
_BLANK = rf"[{SPACE}\ufeff]"
_BLANKS = re.compile(f"{_BLANK}*+")
_OPENERS = "\"'“‘«([{*_"
_CLOSERS = "\"'”’»)]}*_"
# An end is a stop with the blanks after it, or blanks that hold a line break.
_END = re.compile(
    rf"(?=[.!?…{_NEWLINES}])(?:(?<![.!?…])(?P<stop>[.!?…]++)"
    rf"(?P<closers>(?:\[\d{{1,3}}\]|[{re.escape(_CLOSERS)}]){{0,6}}+)(?={_BLANK})|(?=[{_NEWLINES}]))"
    rf"(?P<gap>{_BLANK}++)"
)
_MARKER = re.compile(
    r"(?:(?P<bullet>[•◦▪▫‣⁃●○■□·➢►✓])[^\S\r\n]{0,8}"
    r"|(?:[-*+–—]|#{1,6}|\d{1,3}(?:\.\d{1,2}){0,3}[.)]|\(\d{1,2}\)|\(?(?:[a-zA-Z]|[ivx]{2,4})\)"
    r"|[a-h]\.(?=\s[A-Z]))[^\S\r\n]{1,8}(?:\[[ xX]\] )?)(?=\S)"
)
_WORD = re.compile(f"[^{SPACE}]{{1,40}}")
_DOTTED = re.compile(r"(?:[^\W\d]\.)+[^\W\d]")
_STOP = re.compile(rf"[.!?][{re.escape(_CLOSERS)}]?(?:\s|$)")


def sentences(text: str, position: int = 0) -> Iterator[tuple[Span, int]]:
    """Each sentence from `position` on, and where the search for the next one starts.

    A sentence leaves out the blanks around it, and the bullet or number of a list's item.
    """
    while (first := _skip_blanks(text, position)) < len(text):
        marker = _MARKER.match(text, first) if _starts_line(text, first) else None
        start = _skip_blanks(text, marker.end()) if marker else first
        position = _sentence_end(text, start, marker[0] if marker else "")
        end = position
        while end > start and _skip_blanks(text, end - 1, end) == end:
            end -= 1
        if end > start:
            yield (start, end), position


def _skip_blanks(text: str, position: int, limit: int | None = None) -> int:
    match = _BLANKS.match(text, position, len(text) if limit is None else limit)
    return match.end() if match else position


def _starts_line(text: str, position: int) -> bool:
    before = text[max(0, position - 40) : position].rstrip(" \t\xa0\ufeff")
    return not before or before[-1] in _NEWLINES


def _sentence_end(text: str, start: int, marker: str) -> int:
    for match in _END.finditer(text, start, start + LONGEST):
        end, following = match.span("gap")
        breaks = len(_NEWLINE.findall(match["gap"]))
        if (
            following == len(text)
            or breaks > 1
            or "\u2029" in match["gap"]
            or (breaks and _starts_item(text, start, end, following, marker))
            or (match["stop"] and _stop_ends(text, start, match))
            or (breaks and not match["stop"] and _line_ends(text, start, end, following, marker))
        ):
            return end
    if len(text) - start <= LONGEST:
        return len(text)
    return max(text.rfind(" ", start, start + LONGEST), start + LONGEST - REACH)


def _word_at(text: str, position: int) -> str:
    match = _WORD.match(text, position)
    return match[0].lstrip(_OPENERS).rstrip(_CLOSERS + ",;:!?") if match else ""


def _is_starter(word: str) -> bool:
    stem = word.replace("’", "'").partition("'")[0]
    return stem.istitle() and stem.lower() in words("starter")


def _stop_ends(text: str, start: int, match: re.Match[str]) -> bool:
    stop, following = match["stop"], _word_at(text, match.end())
    if text[match.end() : match.end() + 1] in ".,;:)":
        return False
    if stop == "…" or stop.startswith(".."):
        return following.istitle() and following != "I"
    *_, previous, word = ["", "", *text[max(start, match.start() - 60) : match.start()].split()]
    word = re.split(r"[(\[/–—-]", word)[-1].lstrip(_OPENERS)
    if stop == ".":
        if not previous and word.isdigit() and len(word) < 3:
            return False
        verdict = _abbreviation_ends(previous, word, following)
        if verdict is not None:
            return verdict
    if not (following.isalpha() and following.islower()):
        return True
    if match["closers"]:
        return stop == "." and text[start].islower()
    # Where sentences start with capitals, a small letter hints at an abbreviation or "Yahoo!".
    is_clipped = stop == "." and word.isalpha() and not set(word.lower()) & set("aeiouy")
    return text[start].islower() or not (is_clipped or following in words("joiner"))


def _abbreviation_ends(previous: str, word: str, following: str) -> bool | None:
    """Whether the stop after an abbreviation ends the sentence too; None for any other word."""
    key = word.lower()
    if key in words("leading") and not (key == "ms" and previous[-1:].isdigit()):
        return False
    if key in words("before_number") and any(map(str.isdigit, following)):
        return False
    if key in words("before_name") and word[0].isupper():
        return False
    if key in words("closing"):
        return following.istitle()
    if len(word) == 1 and word.isalpha():
        is_label = previous.lower() in words("lettered") or previous[-1:].isdigit()
        if is_label or (key == "i" and previous.islower()):
            return not following.islower() or (word.islower() and following not in words("joiner"))
        return _is_starter(following)
    if key in words("abbreviation") or _DOTTED.fullmatch(word):
        return _is_starter(following)
    return None


def _line_before(text: str, end: int) -> str:
    before = text[max(0, end - _LINE) : end]
    return before[max(map(before.rfind, _NEWLINES)) + 1 :].rstrip()


def _lines_from(text: str, position: int) -> list[str]:
    """The rest of the paragraph, as far as is within reach."""
    ahead = _NEWLINE.split(text[position : position + 3 * _LINE], _LINES_AHEAD)
    lines = [line.strip() for line in ahead[:_LINES_AHEAD]]
    return lines[: lines.index("")] if "" in lines[1:] and lines[0] else lines


def _starts_item(text: str, start: int, end: int, following: int, marker: str) -> bool:
    """A dash or number at the start of a line may only have been wrapped there."""
    item = _MARKER.match(text, following)
    if not item:
        return False
    line = _line_before(text, end)
    last = (line.split() or [""])[-1].lower()
    if item[0][0].isdigit() and last.endswith(".") and last[:-1] in words("before_number"):
        return False
    if marker or item["bullet"] or line.endswith((":", ".", "!", "?")):
        return True
    if any(_MARKER.match(later) for later in _lines_from(text, following)[1:3]):
        return True
    return end - start < _NARROWEST_WRAP and not _is_unfinished(line)


def _is_unfinished(line: str) -> bool:
    last = (line.split() or [""])[-1]
    return last.lower() in words("unfinished") or (
        last.endswith((",", ";", "-", "(", "/", "–", "—")) and any(map(str.isalnum, line))
    )


def _line_ends(text: str, start: int, end: int, following: int, marker: str) -> bool:
    """Whether a line with no stop is a title or a unit of its own, or was only wrapped."""
    line, rest = _line_before(text, end), _lines_from(text, following)
    word = _word_at(text, following)
    if marker.startswith("#") or not any(map(str.isalnum, line)):
        return True
    if len(rest[0]) > 2 and not any(map(str.isalnum, rest[0])):
        return True
    if _is_unfinished(line) or (word in words("joiner") or word in ("AND", "OR", "NOR", "BUT")):
        return False
    opening = text[start : min(end, start + _LINE)]
    if word[:1].islower() and not opening.islower():
        return False
    is_short = len(line) + 1 + len(word) < 0.75 * max(map(len, rest[:2]))
    has_stops = any(_STOP.search(each) for each in (line, *rest))
    if line.endswith(":"):
        return is_short or not has_stops
    if _is_starter(word) and not rest[0].isupper():
        return True
    if end - start > len(line) + 8 or not _starts_line(text, start - len(marker)):
        return False
    if is_short or (_is_capitalised(line) and "," not in line and not _is_capitalised(rest[0])):
        return True
    return not has_stops and (word.istitle() or len(line) < _NARROWEST_WRAP)


def _is_capitalised(line: str) -> bool:
    major = [word for word in line.split() if word not in words("unfinished")]
    return not any(word.lstrip(_OPENERS)[:1].islower() for word in major)
