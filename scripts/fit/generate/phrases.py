"""Phrases under construction: tokens that point to their heads, and to their conjuncts."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..examples import ROOT, Example, Site

_CLASSES = {
    "NN": "NOUN", "NNS": "NOUN", "NNP": "PROPN", "JJ": "ADJ", "JJR": "ADJ", "RB": "ADV",
    "DT": "DET", "IN": "ADP", "CC": "CCONJ", "CD": "NUM", "PRP": "PRON", "PRP$": "PRON",
    "MD": "AUX", "TO": "PART", "POS": "PART", "WP": "PRON", "WDT": "PRON", "WRB": "ADV",
    "EX": "PRON", "RP": "ADP", "AFX": "X", "UH": "INTJ", ",": "PUNCT", ".": "PUNCT",
    "HYPH": "PUNCT",
}  # fmt: skip


@dataclass(eq=False)
class Token:
    form: str
    tag: str
    head: "Token | None" = None
    relation: str = "root"
    # On a coordinator: where each conjunct but the last starts, and the last token of the last.
    starts: list["Token"] = field(default_factory=list)
    end: "Token | None" = None


@dataclass(eq=False)
class Phrase:
    """`number` is "singular", "plural" or "first"; `sense` is the head noun's WordNet class."""

    tokens: list[Token]
    head: Token
    number: str = "singular"
    sense: str = ""

    def before(self, other: "Phrase | None", relation: str) -> "Phrase":
        """Put a dependent before the phrase."""
        if other:
            self.tokens[:0] = self.governs(other, relation).tokens
        return self

    def after(self, other: "Phrase | None", relation: str) -> "Phrase":
        """Put a dependent after the phrase."""
        if other:
            self.tokens += self.governs(other, relation).tokens
        return self

    def governs(self, other: "Phrase", relation: str) -> "Phrase":
        other.head.head, other.head.relation = self.head, relation
        return other


def word(form: str, tag: str, word_class: str = "") -> Phrase:
    token = Token(form, f"{tag} {word_class or _CLASSES.get(tag, 'VERB')}")
    return Phrase([token], token)


def comma() -> Phrase:
    return word(",", ",")


def joined(
    conjuncts: Sequence[Phrase], coordinator: str, pause: bool = False, separator: str = ","
) -> Phrase:
    """Coordinate phrases. With no `coordinator`, a comma joins the last two as well."""
    first, *middles, last = conjuncts
    starts, end = [phrase.tokens[0] for phrase in conjuncts[:-1]], last.tokens[-1]
    if coordinator == "as well as":
        link = word("as", "RB").after(word("well", "RB"), "fixed").after(word("as", "IN"), "fixed")
    else:
        link = word(coordinator, "CC") if coordinator else comma()
    link.tokens[-1].starts, link.tokens[-1].end = starts, end
    last.before(link, "cc" if coordinator else "punct")
    for phrase in [*middles, last] if pause and coordinator else middles:
        first.after(phrase.before(word(separator, ","), "punct"), "conj")
    return first if pause and coordinator else first.after(last, "conj")


def example(phrase: Phrase) -> Example:
    tokens = phrase.tokens
    place = {token: index for index, token in enumerate(tokens)}
    forms = [token.form for token in tokens]
    for i, form in enumerate(forms[:-1]):
        if form == "a" and forms[i + 1][0] in "aeiou":
            forms[i] = "an"
    if forms[-1] in ".?":
        forms[0] = forms[0][0].upper() + forms[0][1:]
    sites = [
        Site(i, [place[t.starts[0]]], [place[t.end]], [place[start] for start in t.starts[1:]])
        for i, t in enumerate(tokens)
        if t.end
    ]
    return Example(
        forms,
        [token.tag for token in tokens],
        [place[token.head] if token.head else ROOT for token in tokens],
        [token.relation for token in tokens],
        sites,
    )
