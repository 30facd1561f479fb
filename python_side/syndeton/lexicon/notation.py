"""Reads lexicon files, ours and users' alike. docs/lexicon.md describes the notation."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from syndeton.errors import RuleError
from syndeton.lexicon import spelling, tags

FORM_NAMES = {
    "noun": {"plural": "NNS"},
    "name": {"plural": "NNPS"},
    "verb": {"present": "VBP", "s": "VBZ", "past": "VBD", "participle": "VBN", "ing": "VBG"},
    "adjective": {"comparative": "JJR", "superlative": "JJS"},
    "adverb": {"comparative": "RBR", "superlative": "RBS"},
}
_FEATURE = re.compile(r"([+-]?)([a-z][a-z0-9_]*)")
_COMMENT = re.compile(r"(?:^|\s)#.*")
_CLASSES = "noun, name, verb, adjective, adverb or a Penn tag"


@dataclass(slots=True)
class Statement:
    """What a line says of its words: of an open class (`kind`), of one `tag`, or of any reading.

    `features`, if there are any, take the place of those that the word had.
    """

    is_users: bool
    only: bool = False
    kind: str = ""
    tag: str = ""
    word_class: str = ""
    lemma: str = ""
    forms: dict[str, tuple[str, ...]] = field(default_factory=dict)
    features: set[str] = field(default_factory=set)
    added: set[str] = field(default_factory=set)
    removed: set[str] = field(default_factory=set)


class _Mistake(Exception):
    pass


def read(path: Path, *, is_users: bool) -> Iterator[tuple[list[str], Statement]]:
    """Each statement in a file, with the words that it is about, in lower case."""
    words: list[str] = []
    last = 0
    for number, line in enumerate(_text(path).split("\n"), 1):
        line = _COMMENT.sub("", line).strip() if "#" in line else line.strip()
        if not line:
            continue
        last = number
        try:
            listed, colon, description = line.rpartition(":")
            if colon:
                yield words + _words(listed), _statement(description.split(), is_users)
                words = []
            elif line.endswith(","):
                words += _words(line[:-1])
            else:
                raise _Mistake(f"expected `word: class`, as in `leek: noun`, but found {line!r}")
        except _Mistake as mistake:
            raise RuleError.at(path, number, str(mistake)) from None
    if words:
        raise RuleError.at(path, last, "the last list of words has no `: class` after it")


def _text(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise RuleError(f"{path}: {error.strerror}") from None
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise RuleError.at(path, line, "not UTF-8 text: save the file as UTF-8") from None
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("’", "'")
    return unicodedata.normalize("NFC", text)


def _words(listed: str) -> list[str]:
    words = [word.strip() for word in listed.lower().split(",")]
    if not all(words):
        raise _Mistake("a word is missing before a comma or the colon")
    if len(listed.replace(",", " ").split()) != len(words):
        phrase = next(word for word in words if len(word.split()) > 1)
        raise _Mistake(
            f"{phrase!r} is more than one word: put commas between words, "
            "and give a term that must not be split to --keep"
        )
    return words


def _statement(items: list[str], is_users: bool) -> Statement:
    statement = Statement(is_users, only=items[:1] == ["only"])
    items = items[statement.only :]
    if not items:
        raise _Mistake(f"expected a class after the colon: {_CLASSES}")
    if items[0] in spelling.TAGS:
        statement.kind = items.pop(0)
    elif items[0] in tags.CLASSES:
        statement.tag = items.pop(0)
        if items and items[0] in tags.UD_CLASSES:
            statement.word_class = items.pop(0)
    elif statement.only or items[0][0] not in "+-":
        raise _Mistake(f"unknown class {items[0]!r}: use {_CLASSES}, or +feature to add a feature")
    for item in items:
        if "=" in item:
            _add_form(statement, *item.split("=", 1))
        else:
            _add_feature(statement, item)
    if "VBD" in statement.forms:
        statement.forms.setdefault("VBN", statement.forms["VBD"])
    return statement


def _add_feature(statement: Statement, item: str) -> None:
    match = _FEATURE.fullmatch(item)
    if not match:
        raise _Mistake(f"{item!r} is not a feature: use small letters, digits and underscores")
    sign, feature = match.groups()
    if not sign and not (statement.kind or statement.tag):
        raise _Mistake(f"with no class, a feature needs a sign: +{feature} or -{feature}")
    if not sign and feature in spelling.TAGS:
        raise _Mistake(f"{feature!r} is a class: give each class a line of its own")
    {"": statement.features, "+": statement.added, "-": statement.removed}[sign].add(feature)


def _add_form(statement: Statement, name: str, value: str) -> None:
    names = FORM_NAMES.get(statement.kind, {"lemma": ""} if statement.tag else {})
    if name not in names:
        hint = f"use {', '.join(f'{known}=' for known in names)}" if names else "name a class first"
        raise _Mistake(f"unknown form {name!r}: {hint}")
    if not all(value.split("/")):
        raise _Mistake(f"a word is missing after {name}=")
    if name == "lemma":
        statement.lemma = value
    else:
        statement.forms[names[name]] = tuple(value.lower().split("/"))
