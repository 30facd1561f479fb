"""Punctuation as the expansion sees it: separators, stops, and quotes and brackets in pairs."""

from syndeton.syntax import Sentence

SEPARATORS = frozenset([",", ";", ":", "--", "---", "—", "–", "、", "，", "；"])
_STOP_CHARACTERS = ".!?…。！？"
_CLOSERS = dict(zip("([{（「『“‘«\"'", ")]}）」』”’»\"'", strict=True))
_MARKS = frozenset([*_CLOSERS, *_CLOSERS.values()])


def is_stop(text: str) -> bool:
    return not text.strip(_STOP_CHARACTERS)


def is_word(text: str) -> bool:
    return text.isalnum() or any(map(str.isalnum, text))


def pairs(sentence: Sentence) -> dict[int, int]:
    """Map each quote or bracket that has a partner to that partner's position."""
    partners: dict[int, int] = {}
    opened: list[int] = []
    tokens = sentence.tokens
    for position, token in enumerate(tokens):
        if token.text not in _MARKS:
            continue
        if opened and _CLOSERS[tokens[opened[-1]].text] == token.text:
            partners[position] = opener = opened.pop()
            partners[opener] = position
        elif token.text in _CLOSERS:
            follows_word = sentence.text[max(token.start - 1, 0) : token.start].isalnum()
            if not (follows_word and token.text in "\"'"):
                opened.append(position)
    return partners
