"""Give each token its readings in FIDO's syntactic categories."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from syndeton.engines.fido.grammar import Features, Grammar
from syndeton.syntax import Sentence, Word

Lookup = Callable[[str, bool], Sequence[tuple[Word, float]]]
"""A lexicon: a form, and whether it opens a sentence, to readings with log probabilities."""

_MOST_COST = 7.0
_SHORTER_COST = 2.5
"""For not reading the longest fixed phrase that is there."""

_OPENERS = frozenset("\"“«‘'([:.!?-–—")


class Item(NamedTuple):
    """One reading of the tokens [start, end): a single word, or a fixed phrase."""

    start: int
    end: int
    category: str
    features: Features
    word: Word
    cost: float


def read_items(sentence: Sentence, lookup: Lookup, grammar: Grammar) -> list[list[Item]]:
    """The readings that start at each token, likeliest first."""
    forms = [token.form.lower() for token in sentence.tokens]
    longest = max(map(len, grammar.phrases), default=0)
    table = []
    for start, token in enumerate(sentence.tokens):
        entries = lookup(token.form, start == 0 or forms[start - 1] in _OPENERS)
        best_word, best = entries[0]
        items: list[Item] = []
        for end in range(min(start + longest, len(forms)), start + 1, -1):
            if phrase := grammar.phrases.get(tuple(forms[start:end])):
                category, features = phrase
                cost = _SHORTER_COST if items else 0
                features |= {category.lower()}
                items.append(Item(start, end, category, features, best_word, cost))
        extra = _SHORTER_COST if items else 0
        # One spelling is a verb's infinitive and its present: the syntax decides which.
        plain = {word.tag: p for word, p in reversed(entries) if word.word_class == "VERB"}
        both = max(plain["VB"], plain["VBP"]) if "VB" in plain and "VBP" in plain else None
        for word, given in entries:
            probability = both if both is not None and word.tag in ("VB", "VBP") else given
            if best - probability <= _MOST_COST:
                category, features = _classify(grammar, token.form, word)
                cost = best - probability + extra
                items.append(Item(start, start + 1, category, features, word, cost))
        table.append(_distinct(items))
    return table


def _distinct(items: list[Item]) -> list[Item]:
    """Of readings that differ only in their lemmas, the syntax could never choose the dearer."""
    kept: dict[tuple[int, Features], Item] = {}
    for item in sorted(items, key=lambda item: item.cost):
        kept.setdefault((item.end, item.features - {f"word_{item.word.lemma.lower()}"}), item)
    return list(kept.values())


@lru_cache(maxsize=20_000)
def _classify(grammar: Grammar, form: str, word: Word) -> tuple[str, Features]:
    facts = {f"tag_{word.tag}", f"class_{word.word_class}", f"word_{word.lemma}", f"text_{form}"}
    features = word.features | {fact.lower() for fact in facts}
    if form[:1].isupper():
        features |= {"capital"}
    for test, added in grammar.features:
        if test.passes(features):
            features |= added
    category = next((name for test, name in grammar.categories if test.passes(features)), "")
    return category, features | {category.lower()}
