"""English tokens, cut as the English Web Treebank cuts them."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from syndeton.syntax import Span, Token
from syndeton.text.characters import SPACE, clean, skeleton
from syndeton.text.lists import words

_CHUNK = re.compile(f"[^{SPACE}]+")
_LONGEST_CACHED = 40
_new = tuple.__new__  # twice as fast as a named tuple's own constructor
_Pieces = tuple[tuple[str, int, int, str], ...]

_CLITIC = r"(?:n['`]t|['`](?:s|m|d|ll|re|ve))(?!\w)"
_DOMAINS = "com|org|net|edu|gov|io|info|co|uk|de|ca|au"
_FILE_TYPES = "docx?|xlsx?|pptx?|pdf|txt|html?|jpe?g|png|gif|csv|json|xml|zip|exe|py|pl|js|md|wpd"


def _any_of(options: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(options, key=lambda option: (-len(option), option))))


@cache
def _token_pattern() -> re.Pattern[str]:
    """Look-ahead that can fail is bounded, so that time is linear in the text's length."""
    word = rf"(?:(?!{_CLITIC})\w|(?!{_CLITIC})(?<=[^\W\d])'(?=[^\W\d]))++"
    return re.compile(
        rf"""
          (?:(?:https?|ftp|file)://|www\.|mailto:)[^<>"]*[^<>".,;:!?'()\[\]]
        | \w[\w.+%'-]{{0,63}}+@\w(?:[\w.-]*\w)?
        | \w[\w.-]{{0,63}}\.(?:(?:{_DOMAINS})(?:/[^<>"]*[\w/])?|{_FILE_TYPES})(?!\w|\.\w)
        | &(?:amp|lt|gt|quot);
        | (?:{_any_of(words("whole"))})(?:(?<=/)|(?!\w))
        | {_CLITIC}
        | (?-i:^(?:[:;=]-?[()DPp/]|\(:|\^_\^|<3)$ | [:;]-?[()]$(?<!\w;\)))
        | [a-z](?:\.[a-z](?!\w)){{1,8}}\.?(?!\.) | ph\.d\.?
        | \d{{3}}[-/]\d{{3}}-\d{{4}}(?!\d) | \d{{3}}-\d{{4}}(?!\d) | \d{{4}}-\d\d-\d\d(?!\d)
        | \d{{1,2}}/\d{{1,2}}(?:/\d{{2,4}})?(?!\w)
        | v\d++(?:\.\d++)++ | \d(?:,\d\d?){{1,3}}(?=-[a-z])
        | (?:\d++(?:[.:]\d++|,\d{{3}}(?!\d))++|(?<![\w.])\.\d++)
        | \d{{1,9}}(?=(?:{_any_of(words("unit"))})(?!\w))
        | ^'\d\ds?(?![\w']) | \d{{1,4}}'s(?!\w)
        | (?-i:[A-Z]{{1,3}}&[A-Z]{{1,3}}(?![A-Za-z])) | [a-z]&[a-z](?!\w)
        | (?:US|[AC])\$ | ^[@\#][a-z]\w*+
        | (?:(?:{_any_of(words("prefix"))}|[α-ω]|(?-i:\d{{1,2}}(?=-[A-Z]{{2}})))-(?=\w)){{0,3}}
          {word}
          (?:(?<=[^\W\d])-(?:\d++(?![.,]\d)\w*+|[α-ω]\w*+|(?:{_any_of(words("suffix"))})\d?(?!\w)))?
          (?:\(e?s\)|(?<=\d)(?<![\d.]\d)(?<!^\d)\+(?![\w/+]))?
        | [.!?]++ | '' | `` | ([-*=+_~<>\#$])\1*+ | .
        """,
        re.VERBOSE | re.IGNORECASE | re.DOTALL,
    )


@cache
def _fused() -> dict[str, int]:
    return {word.replace("|", ""): word.index("|") for word in words("fused")}


def tokenize(text: str) -> list[Token]:
    """The tokens of one sentence. Every visible character is in exactly one."""
    tokens: list[Token] = []
    fused = _fused()
    has_loose_ends = False
    for match in _CHUNK.finditer(text):
        chunk = match[0]
        start, end = match.span()
        if chunk.isalpha() and chunk.isascii() and chunk.lower() not in fused:
            tokens.append(_new(Token, (chunk, start, end, chunk)))
            continue
        pieces = _cached_pieces(chunk) if len(chunk) <= _LONGEST_CACHED else _pieces(chunk)
        for piece, first, last, form in pieces:
            tokens.append(_new(Token, (piece, start + first, start + last, form)))
            if form == "-" or (form == "." and end < len(text)):
                has_loose_ends = True
    if has_loose_ends:
        tokens = _attach_marks(tokens, text)
    return _free_final_stop(tokens)


def _pieces(chunk: str) -> _Pieces:
    """Cut a stretch with no spaces in it."""
    if chunk.isascii():
        spans = _cut(chunk)
    else:
        bases, starts = skeleton(chunk)
        spans = [(starts[first], starts[last]) for first, last in _cut(bases)]
    return tuple(
        (chunk[first:last], first, last, clean(chunk[first:last])) for first, last in spans
    )


_cached_pieces = lru_cache(4096)(_pieces)


def _cut(chunk: str) -> list[Span]:
    if chunk[:-1].isalpha() and chunk[-1] in ",.;" and chunk[:-1].lower() not in _fused():
        return [(0, len(chunk) - 1), (len(chunk) - 1, len(chunk))]
    spans = []
    for match in _token_pattern().finditer(chunk):
        start, end = match.span()
        if middle := _fused().get(match[0].lower()):
            spans.append((start, start + middle))
            start += middle
        spans.append((start, end))
    return spans


def _attach_marks(tokens: list[Token], text: str) -> list[Token]:
    """Join stops to their abbreviations, and suspended hyphens to their words."""
    joined: list[Token] = []
    joins_next = False
    for index, token in enumerate(tokens):
        if joins_next or (token.form in (".", "-") and _belongs_to_previous(tokens, index)):
            first = joined.pop()
            whole = text[first.start : token.end]
            joined.append(Token(whole, first.start, token.end, first.form + token.form))
            joins_next = False
        else:
            joined.append(token)
            joins_next = token.form == "-" and _starts_word(tokens, index)
    return joined


def _belongs_to_previous(tokens: list[Token], index: int) -> bool:
    if not 0 < index < len(tokens) - 1:
        return False
    before, mark, after = tokens[index - 1 : index + 2]
    if before.end != mark.start or not before.form[-1].isalnum():
        return False
    if mark.form == "-":
        is_spaced_joiner = mark.end < after.start and after.form.lower() in words("joiner")
        return is_spaced_joiner or (mark.end == after.start and after.form in (",", "/"))
    word = before.form.lower()
    if word in words("leading", "abbreviation") or (len(word) == 1 and word.isalpha()):
        return True
    if word in words("before_number"):
        return any(map(str.isdigit, after.form))
    return word in words("before_name") and before.form[0].isupper()


def _starts_word(tokens: list[Token], index: int) -> bool:
    """A minus sign, or a hyphen as in "IL-2-dependent and -independent"."""
    if not 0 < index < len(tokens) - 1:
        return False
    before, hyphen, after = tokens[index - 1 : index + 2]
    if before.end == hyphen.start or hyphen.end != after.start or not after.form[0].isalnum():
        return False
    if after.form[0].isdigit():
        return not before.form[-1].isdigit()
    return before.form == "," or before.form.lower() in words("joiner")


def _free_final_stop(tokens: list[Token]) -> list[Token]:
    """The last stop of "in the U.S." is the sentence's too, and counts as that."""
    if tokens and tokens[-1].text.endswith(".") and tokens[-1].form[-2:-1].isalpha():
        text, start, end, form = tokens.pop()
        tokens += [Token(text[:-1], start, end - 1, form[:-1]), Token(".", end - 1, end, ".")]
    return tokens
