"""Content words for generated sentences, drawn from the dictionary and the treebank."""

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate

from syndeton import lexicon
from syndeton.lexicon import dictionary
from syndeton.lexicon.dictionary import Lexeme

from ..examples import Example
from .phrases import Phrase, Token, word

_VERB_GROUPS = {
    "transitive": {"T2", "T3", "T4"}, "needs object": {"needs_object", "prefers_object"},
    "intransitive": {"T0", "T1", "no_object", "prefers_no_object"},
    "no object": {"no_object", "prefers_no_object"},
    "two objects": {"2obj"}, "that": {"that"}, "to": {"to"},
}  # fmt: skip


class Words:
    """Common words are drawn a little more often than rare ones."""

    def __init__(self, treebank: Sequence[Example]) -> None:
        self.chance = random.Random(0)
        self.terse = False
        pairs = [pair for item in treebank for pair in zip(item.forms, item.tags, strict=True)]
        closed = {f for f, tag in pairs if tag.split()[1] in {"DET", "PRON", "AUX", "ADP", "NUM"}}
        self._groups: dict[str, list[Lexeme]] = defaultdict(list)
        for lexeme in _lexemes():
            if lexeme.lemma not in closed:
                for group in _groups(lexeme):
                    self._groups[group].append(lexeme)
        self._weights = {
            group: list(accumulate(min(lexeme.frequency - 0.85, 80) ** 0.85 for lexeme in lexemes))
            for group, lexemes in self._groups.items()
        }
        self._names = sorted({f for f, tag in pairs if tag == "NNP PROPN" and _is_name(f)})
        self._borrowed: dict[str, list[tuple[Example, int, int]]] = defaultdict(list)
        for item in treebank:
            for relation, start, end in _plain_phrases(item):
                self._borrowed[relation].append((item, start, end))

    def lexeme(self, group: str) -> Lexeme:
        """In a `terse` sentence, prefer words that can be both noun and verb."""
        drawn = self.chance.choices(
            self._groups[group], cum_weights=self._weights[group], k=3 if self.terse else 1
        )
        return next(filter(_is_noun_and_verb, drawn), drawn[0])

    def word(self, group: str, tag: str) -> Phrase:
        return word(self.lexeme(group).spellings(tag)[0], tag)

    def name(self) -> Phrase:
        return word(self.chance.choice(self._names), "NNP")

    def language(self) -> Phrase:
        """A name that is an adjective too, as those of languages are."""
        return word(self.lexeme("language").lemma.title(), "NNP")

    def borrowed(self, relation: str) -> Phrase:
        """Copy a short phrase that has this relation in the treebank."""
        item, start, end = self.chance.choice(self._borrowed[relation])
        tokens = {i: Token(item.forms[i], item.tags[i]) for i in range(start, end)}
        for i, token in tokens.items():
            token.head, token.relation = tokens.get(item.heads[i] or 0), item.relations[i] or "dep"
        head = next(token for token in tokens.values() if not token.head)
        return Phrase(list(tokens.values()), head, "plural" if "NNS" in head.tag else "singular")


def _is_noun_and_verb(lexeme: Lexeme) -> bool:
    return {"noun", "verb"} <= {other.kind for other in dictionary.lexemes(lexeme.lemma)}


def _is_name(form: str) -> bool:
    kinds = {lexeme.kind for _, lexeme in dictionary.analyses(form.lower())}
    return form.isalpha() and form.istitle() and len(form) > 2 and kinds <= {"name"}


def _lexemes() -> Iterator[Lexeme]:
    for line in (dictionary.FOLDER / "lemmas.tsv").read_text("utf-8").splitlines():
        lemma = line.partition("\t")[0]
        if lemma.isalpha() and 2 < len(lemma) < 13:
            lexemes = dictionary.lexemes(lemma)
            total = sum(lexeme.frequency for lexeme in lexemes)
            yield from (lexeme for lexeme in lexemes if lexeme.frequency >= max(1, 0.08 * total))


def _groups(lexeme: Lexeme) -> list[str]:
    if lexeme.kind == "verb":
        known = lexicon.load().word(lexeme.lemma, "VB", "VERB").features | set(lexeme.facts)
        return [group for group, facts in _VERB_GROUPS.items() if facts & known]
    if lexeme.kind == "noun":
        return [] if lexeme.lemma.endswith(("ing", "s")) else [*lexeme.facts[:1]]
    if lexeme.kind == "name":
        kinds = {other.kind for other in dictionary.lexemes(lexeme.lemma)}
        return ["language"] if kinds == {"name", "adjective"} else []
    if lexeme.kind == "adjective":
        return ["relational" if "pert" in lexeme.facts else "adjective"]
    if lexeme.kind == "adverb":
        return ["adverb" if lexeme.lemma.endswith("ly") else "plain adverb"]
    return []


def _plain_phrases(item: Example) -> Iterator[tuple[str, int, int]]:
    """Unbroken noun and preposition phrases of up to seven words, with no verb or coordinator."""
    for head, relation in enumerate(item.relations):
        if relation not in {"obj", "obl"} or not item.tags[head].endswith(("NOUN", "PROPN")):
            continue
        inside = {head}
        for _ in range(4):
            inside |= {i for i, above in enumerate(item.heads) if above in inside}
        start, end = min(inside), max(inside) + 1
        plain = not any(tag[0] in "VW,.-`':H" or tag[:2] == "CC" for tag in item.tags[start:end])
        if start and plain and 1 < len(inside) == end - start <= 7:
            yield relation, start, end
