"""Guesses the tags and lemma of a word that is not listed, from its shape and ending."""

import re
import unicodedata
from functools import cache

from syndeton.lexicon import dictionary, spelling
from syndeton.resources import GRAMMAR

_MARKS = {
    ",": {",": 1.0},
    ";": {",": 0.8, ":": 0.2},
    ":": {":": 1.0},
    "-": {"HYPH": 0.55, ":": 0.2, ",": 0.15, "SYM": 0.05, "NFP": 0.05},
    "/": {"SYM": 0.4, ",": 0.35, "CC": 0.15, "IN": 0.1},
    '"': {"``": 0.5, "''": 0.5},
    "%": {"NN": 1.0},
}
_SHAPES = [
    (re.compile(pattern), shares)
    for pattern, shares in [
        (r"\.\.+|…|--+|[–—]", {",": 0.8, ":": 0.1, ".": 0.1}),
        (r"[.!?]+", {".": 1.0}),
        (r"<<?", {"-LRB-": 0.6, "SYM": 0.4}),
        (r">>?", {"-RRB-": 0.6, "SYM": 0.4}),
        (r"[(\[{]", {"-LRB-": 1.0}),
        (r"[)\]}]", {"-RRB-": 1.0}),
        (r"``?", {"``": 1.0}),
        (r"''", {"''": 1.0}),
        (r"(?:US|[AC])?[$£€¥]", {"$": 1.0}),
        (r"[-+'.]?\d[\d.,:/-]*", {"CD": 1.0}),
        (r"\d+(?i:st|nd|rd|th)", {"JJ": 0.8, "NN": 0.2}),
        (r"'?\d+'?s", {"NNS": 1.0}),
        (r"(?:\w{1,9}://|www\.).*|[^@]+@.+", {"ADD": 1.0}),
        (r"[:;=]-?[()DPp/]|[*_~|•·]+|[=<>]{2,}", {"NFP": 1.0}),
    ]
]
_NEEDS_E = re.compile(
    r"(?:[^aeo]at|[iy][sz]|[^aeiou][^aeiourlw]l|[aeiou][^aeiouw]l(?<!ll)|[cvu]|[dr]g|[^aeiou][iu][dr])$"
)


def by_shape(form: str) -> dict[str, float]:
    """The tags of punctuation, numbers and addresses, with their shares; none for a word."""
    if form.isalpha():
        return {}
    if form in _MARKS:
        return _MARKS[form]
    for pattern, shares in _SHAPES:
        if pattern.fullmatch(form):
            return shares
    if form.isnumeric():
        return {"CD": 1.0}
    if any(map(str.isalnum, form)):
        return {}
    return {"NFP" if form and unicodedata.category(form[0])[0] == "P" else "SYM": 1.0}


@cache
def _endings() -> dict[str, tuple[dict[str, float], frozenset[str]]]:
    endings = {}
    for line in (GRAMMAR / "en" / "endings.txt").read_text(encoding="utf-8-sig").splitlines():
        if line.strip() and not line.startswith("#"):
            listed, _, description = line.partition(":")
            items = [item.partition("=") for item in description.split()]
            shares = {tag: float(share) for tag, _, share in items if share}
            features = frozenset(feature for feature, _, share in items if not share)
            for ending in listed.split():
                endings[ending.lstrip("-")] = shares, features
    return endings


def by_ending(word: str) -> tuple[dict[str, float], frozenset[str]]:
    """The tags that a lower-case word's longest known ending gives, and its features as a noun."""
    endings = _endings()
    for start in range(max(2, len(word) - 8), len(word)):
        if word[start:] in endings:
            return endings[word[start:]]
    return endings[""]


def lemma(word: str, tag: str, kind: str) -> str:
    """The base of a lower-case word that is said to have this tag."""
    if tag == spelling.TAGS[kind][0] or tag == "VBP":
        return word
    stems = [stem for stem in spelling.stems(word) if len(stem) > 1]
    fitting = [stem for stem in stems if spelling.regular(stem, tag) == word]
    listed = [stem for stem in fitting if dictionary.lexemes(stem)]
    if listed or not fitting:
        return [*listed, word][0]
    if tag in ("NNS", "NNPS", "VBZ"):
        return fitting[1 if word.endswith(("sses", "xes", "ches", "shes")) and fitting[1:] else 0]
    stem = stems[0]
    if stem.endswith("i") and not word.endswith("ing"):
        return stem[:-1] + "y"
    if stem[-1] == stem[-2] and stem[-1] not in "lsfz":
        return stem[:-1]
    return stem + "e" if _NEEDS_E.search(stem) or stem not in fitting else stem
