"""What it costs to read a word one way and not another, for engines that try every reading."""

from syndeton.lexicon import Lexicon
from syndeton.syntax import Sentence, Word

_SAME_FORM = {"VBP": "VB", "VBN": "VBD"}
"""Syntax alone tells these apart, so that counts would only mislead."""

_RARE = 3.0
"""A rarer reading of a conjunction would hide an engine's failure to conjoin."""


def readings(lexicon: Lexicon, form: str, initial: bool) -> list[tuple[Word, float]]:
    """Each reading, with how far its log probability lies below that of the likeliest."""
    entries = lexicon.entries(form, initial)
    if entries[0][0].word_class == "CCONJ":
        entries = tuple(entry for entry in entries if entry[1] > entries[0][1] - _RARE)
    best: dict[tuple[str, str], float] = {}
    for word, odds in entries:
        best.setdefault(_kind(word), odds)
    # Whether "have" is an auxiliary shows in the finished tree. Until then its frames are needed.
    verbs = {(word.tag, word.lemma) for word, _ in entries if word.word_class == "VERB"}
    return [
        (word, entries[0][1] - best[_kind(word)])
        for word, _ in entries
        if word.word_class != "AUX" or (word.tag, word.lemma) not in verbs
    ]


def first_word(sentence: Sentence) -> int:
    """The token whose capital may be only the sentence's."""
    return next((i for i, token in enumerate(sentence.tokens) if token.form[:1].isalnum()), 0)


def _kind(word: Word) -> tuple[str, str]:
    if word.tag.startswith("V"):
        return _SAME_FORM.get(word.tag, word.tag), word.lemma
    return word.tag, word.word_class
