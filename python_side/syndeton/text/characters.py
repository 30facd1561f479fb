"""Sees past the ways in which one character can be typed."""

import unicodedata

SPACE = r"\s\x00-\x1f\x7f-\x9f\u200b"
"""What separates words, to go inside a regular expression's character class."""

_PLAIN = str.maketrans(
    dict.fromkeys("‘’‚‛ʼ´＇", "'")
    | dict.fromkeys("“”„‟«»＂", '"')
    | dict.fromkeys("‐‑‒−﹣－", "-")
    | dict(zip("，；：！？（）＆", ",;:!?()&", strict=True))
)
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"})
_ENTITIES = {"&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"'}
# Normalizing a run of combining marks takes quadratic time, and no script needs more than this.
_MOST_MARKS = 30


def clean(text: str) -> str:
    """A token's form: NFC, with straight quotes, plain hyphens and nothing invisible."""
    if text.isascii():
        return _ENTITIES.get(text, text)
    kept, marks = [], 0
    for character in text:
        category = unicodedata.category(character)
        if category != "Cf":
            marks = marks + 1 if category[0] == "M" else 0
            if marks <= _MOST_MARKS:
                kept.append("\ufffd" if category == "Cs" else character)
    return unicodedata.normalize("NFC", "".join(kept)).translate(_PLAIN).translate(_LIGATURES)


def skeleton(text: str) -> tuple[str, list[int]]:
    """The text's plain base characters, and where each starts, with the text's end last.

    Combining marks and invisible characters go with the character before them.
    """
    starts: list[int] = []
    for index, character in enumerate(text):
        category = unicodedata.category(character)
        if category != "Cf" and not (starts and category[0] == "M"):
            starts.append(index)
    bases = "".join(text[index] for index in starts).translate(_PLAIN)
    return bases, [*starts, len(text)]
