"""What it costs to read a word one way and not another, for engines that try every reading."""

from syndeton.lexicon import Lexicon
from syndeton.syntax import Sentence, Word

_SAME_FORM = {"VBP": "VB", "VBN": "VBD"}
"""Syntax alone tells these apart, so that counts would only mislead."""

_RARE = 3.0
"""A reading that lies further than this below the likeliest is rare."""


def readings(lexicon: Lexicon, form: str, initial: bool) -> list[tuple[Word, float]]:
    """Each reading, with how far its log probability lies below that of the likeliest."""
    entries = lexicon.entries(form, initial)
    # A rare reading of "but" or "John" would only hide a failure to parse.
    if entries[0][0].word_class == "CCONJ" or "given_name" in entries[0][0].features:
        least = entries[0][1] - _RARE
        entries = tuple(e for e in entries if e[1] > least or e[0].word_class == "ADP")
    if form.istitle() and not initial and any(word.word_class == "PROPN" for word, _ in entries):
        entries = tuple(entry for entry in entries if entry[0].word_class != "VERB")
    if "given_name" in entries[0][0].features and not initial:
        entries = entries[:1]
    best: dict[tuple[str, str], float] = {}
    for word, odds in entries:
        best.setdefault(_kind(word), odds)
    # Whether "have" is an auxiliary shows in the finished tree. Until then its frames are needed.
    verbs = {(word.tag, word.lemma) for word, _ in entries if word.word_class == "VERB"}
    return [
        (word, _damped(entries[0][1] - best[_kind(word)]))
        for word, _ in entries
        if word.word_class != "AUX" or (word.tag, word.lemma) not in verbs
    ]


def first_word(sentence: Sentence) -> int:
    """The token whose capital may be only the sentence's."""
    return next((i for i, token in enumerate(sentence.tokens) if token.form[:1].isalnum()), 0)


def _damped(cost: float) -> float:
    """Small counts overstate how unlikely a rare reading is."""
    return min(cost, (cost + _RARE) / 2)


def _kind(word: Word) -> tuple[str, str]:
    if word.tag.startswith("V"):
        return _SAME_FORM.get(word.tag, word.tag), word.lemma
    return word.tag, word.word_class
