"""Italian tokens. An elided word keeps its apostrophe; "della" and "comprarlo" stay whole."""

import re
from collections.abc import Iterator
from functools import cache

from syndeton.lexicon.italian.tables import sections
from syndeton.syntax import Span, Token
from syndeton.text import sentences
from syndeton.text.characters import SPACE, clean, skeleton

_CHUNK = re.compile(f"[^{SPACE}]+")


def _abbreviations() -> list[str]:
    return list(sections("endings.txt")["abbreviation"])


@cache
def _token_pattern() -> re.Pattern[str]:
    return re.compile(
        rf"""
          (?:https?://|www\.)[^<>"]*[^<>".,;:!?'()\[\]]
        | \w[\w.+-]{{0,63}}+@\w(?:[\w.-]*\w)?
        | e/o(?!\w)
        | (?:[^\W\d]\.){{2,8}}
        | (?:{"|".join(_abbreviations())}|(?-i:[A-Z]))\.(?!\.)
        | '?\d++(?:[.,:/]\d++)*+[°ºª]?(?!\w)
        | (?<!')[^\W\d]++'(?:(?=[\w"])|(?<=[aeiou]')|(?<=l')|(?<=[cdn]')$)
        | \w++(?:-(?![^\W\d]{{1,5}}')\w++)*+
        | [.!?]++ | .
        """,
        re.VERBOSE | re.IGNORECASE | re.DOTALL,
    )


def tokenize(text: str) -> list[Token]:
    """The tokens of one sentence. Every visible character is in exactly one."""
    spans: list[Span] = []
    quoting = False
    for chunk in _CHUNK.finditer(text):
        bases, starts = skeleton(chunk[0])
        offsets = [chunk.start() + start for start in starts]
        for match in _token_pattern().finditer(bases):
            first, last = match.span()
            # After an opening quote, a last apostrophe closes it, and is no accent or elision.
            if quoting and match[0][1:].endswith("'") and not bases[last : last + 1].isalnum():
                spans.append((offsets[first], offsets[last - 1]))
                first, quoting = last - 1, False
            elif match[0] == "'":
                quoting = not quoting
            spans.append((offsets[first], offsets[last]))
    if spans and text[spans[-1][1] - 1] == "." and text[spans[-1][0]].isalpha():
        start, end = spans.pop()
        spans += [(start, end - 1), (end - 1, end)]
    return [Token(text[start:end], start, end, clean(text[start:end])) for start, end in spans]


def split_sentences(text: str) -> list[Span]:
    """The shared splitter's sentences, but that an Italian abbreviation ends none."""
    return list(_rejoined(text))


def _rejoined(text: str) -> Iterator[Span]:
    leading = {f"{word}." for word in _abbreviations()} - {"ecc."}
    waiting: Span | None = None
    for (start, end), _ in sentences.sentences(text):
        if waiting and text.count("\n", waiting[1], start) > 1:
            yield waiting
        elif waiting:
            start = waiting[0]
        last = re.split(r"[\s'’(]", text[max(start, end - 12) : end])[-1]
        waiting = (start, end) if last.lower() in leading else None
        if not waiting:
            yield start, end
    if waiting:
        yield waiting
