"""A sentence's tokens, with what the lexicon says of them, as prolog/logic/input.pl takes them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from syndeton import bridge
from syndeton.lexicon import Lexicon
from syndeton.syntax import Sentence, Word

_QUOTES = frozenset(['"', "“", "”", "‘", "``", "''", "«", "»"])
_MOST_ENTRIES = 16
_FORM_SHARE = 0.3
_RAREST = 8.0
"""A reading whose log probability is further than this below the word's best is left out."""


@dataclass(frozen=True, slots=True)
class Input:
    """`positions` are the tokens that Prolog sees: all but the quotation marks."""

    sentence: Sentence
    positions: list[int]
    term: str

    def range(self, start: int, end: int) -> tuple[int, int]:
        return self.positions[start], self.positions[end - 1] + 1

    def before(self, position: int) -> int:
        """The token before which something goes that Prolog puts before `position`."""
        if position < len(self.positions):
            return self.positions[position]
        return self.positions[-1] + 1


def prepare(sentence: Sentence, lexicon: Lexicon) -> Input:
    tokens = sentence.tokens
    positions = [index for index, token in enumerate(tokens) if token.form not in _QUOTES]
    positions = positions or list(range(len(tokens)))
    terms = [_token(tokens[index].form, index == positions[0], lexicon) for index in positions]
    return Input(sentence, positions, f"[{','.join(terms)}]")


def _token(form: str, initial: bool, lexicon: Lexicon) -> str:
    entries = lexicon.entries(form, initial)[:_MOST_ENTRIES]
    if not initial and form.istitle() and "given_name" in entries[0][0].features:
        entries = entries[:1]
    weights = [(word, _weight(word, weight, entries)) for word, weight in entries]
    weights.sort(key=lambda pair: -pair[1])
    best = weights[0][1]
    costs = [(word, best - weight) for word, weight in weights if best - weight <= _RAREST]
    variants = [
        _term(other, [(word, 0.0) for word in words], [])
        for other, words in _other_forms(form, [word for word, _ in costs], lexicon).items()
    ]
    return _term(form, costs, variants)


def _weight(word: Word, own: float, entries: Sequence[tuple[Word, float]]) -> float:
    """That a word is a verb counts in full; which form it is, the grammar mostly decides."""
    if word.word_class != "VERB":
        return own
    verbs = math.log(sum(math.exp(each) for other, each in entries if other.word_class == "VERB"))
    return verbs + _FORM_SHARE * (own - verbs)


def _other_forms(form: str, words: list[Word], lexicon: Lexicon) -> dict[str, list[Word]]:
    """The forms that a finite verb has with other subjects."""
    forms: dict[str, list[Word]] = {}
    for word in words:
        tags = ("VBZ", "VBP") if word.tag in ("VBZ", "VBP") else ("VBD",) * (word.tag == "VBD")
        if word.lemma == "be":
            others = ["is", "are", "am"] if "VBZ" in tags else ["was", "were"] * len(tags)
        else:
            others = [lexicon.inflect(word.lemma, tag) for tag in tags if tag != word.tag]
        for other in others:
            if other.lower() != form.lower():
                forms[other] = [entry for entry, _ in lexicon.entries(other) if entry.tag in tags]
    return forms


def _term(form: str, entries: Iterable[tuple[Word, float]], variants: list[str]) -> str:
    quote = bridge.quote
    written = ",".join(
        f"entry({quote(word.tag.lower())},{quote(word.word_class.lower())},"
        f"{quote(word.lemma.lower())},[{','.join(map(quote, sorted(word.features)))}],"
        f"{round(100 * cost)})"
        for word, cost in entries
    )
    return f"token({quote(form)},[{written}],[{','.join(variants)}])"
