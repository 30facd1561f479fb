"""Variants of an example, so that the network meets no sentence twice in the same dress."""

import random
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from .examples import ROOT, Example

_SWAPPABLE = {"nsubj", "obj", "obl", "nmod", "advcl", "ccomp", "xcomp", "acl", "acl:relcl", "appos"}
Phrase = tuple[Example, int, int, int]
"""An example, and the start, head and end of a phrase in it."""


def restyled(example: Example, chance: random.Random) -> Example:
    """Now and then change the letter case, or drop the final stop."""
    roll = chance.random()
    if roll < 0.08:
        change = str.lower if roll < 0.06 else str.upper if roll < 0.07 else str.capitalize
        example = replace(example, forms=[change(form) for form in example.forms])
    last = len(example.forms) - 1
    if last and example.forms[last] == "." and chance.random() < 0.12:
        needed = last in example.heads or any(last in site.ends for site in example.sites)
        if not needed:
            columns = example.forms, example.tags, example.heads, example.relations
            forms, tags, heads, relations = columns
            return Example(
                forms[:-1], tags[:-1], heads[:-1], relations[:-1], example.sites, example.unsure
            )
    return example


class PhraseSwapper:
    """Replaces a phrase by another of the same role, from elsewhere in the treebank."""

    def __init__(self, examples: Iterable[Example]) -> None:
        self._phrases: dict[int, list[Phrase]] = {}
        self._alike: dict[tuple[object, ...], list[Phrase]] = defaultdict(list)
        for example in examples:
            self._phrases[id(example)] = phrases = _phrases(example)
            for phrase in phrases:
                self._alike[_kind(phrase)].append(phrase)

    def swapped(self, example: Example, chance: random.Random) -> Example:
        phrases = self._phrases[id(example)]
        limit = len(example.forms)
        # From right to left, so that the positions still to be used stay true.
        for old in sorted(chance.sample(phrases, min(2, len(phrases))), key=lambda p: -p[1]):
            if old[3] <= limit:
                example = _spliced(example, old, chance.choice(self._alike[_kind(old)]))
                limit = old[1]
        return example


def _kind(phrase: Phrase) -> tuple[object, ...]:
    example, start, head, _ = phrase
    opener = example.forms[start].lower()
    marked = example.relations[start] in {"case", "mark", "punct"} or example.tags[start][0] == "W"
    return example.relations[head], example.tags[head], opener if marked else opener == "i"


def _phrases(example: Example) -> list[Phrase]:
    """The unbroken phrases with no coordinator in them, and no edge of a conjunct."""
    below: list[list[int]] = [[] for _ in example.forms]
    for token in range(len(below)):
        above: int | None = token
        while above is not None and above != ROOT and token not in below[above]:
            below[above].append(token)
            above = example.heads[above]
    found = []
    for head, tokens in enumerate(below):
        start, end = tokens[0], tokens[-1] + 1
        if example.relations[head] not in _SWAPPABLE or not len(tokens) == end - start <= 12:
            continue
        if not any(
            start <= site.at < end
            or any(start < edge < end for edge in site.starts + site.middles)
            or any(start <= edge < end - 1 for edge in site.ends)
            for site in example.sites
        ):
            found.append((example, start, head, end))
    return found


def _spliced(example: Example, old: Phrase, new: Phrase) -> Example:
    _, start, head, end = old
    donor, first, top, last = new
    growth = last - first - (end - start)

    def place(token: int) -> int:
        return token + growth if token >= end else token

    heads = [None if above is None else place(above) for above in example.heads]
    inner = [None if above is None else above - first + start for above in donor.heads[first:last]]
    inner[top - first] = heads[head]
    words = donor.forms[first:last]
    if not start:
        words[0] = words[0][0].upper() + words[0][1:]
    elif not first and not donor.tags[0].startswith("NNP") and words[0] != "I":
        words[0] = words[0].lower()
    return Example(
        example.forms[:start] + words + example.forms[end:],
        example.tags[:start] + donor.tags[first:last] + example.tags[end:],
        heads[:start] + inner + heads[end:],
        example.relations[:start] + donor.relations[first:last] + example.relations[end:],
        [site.moved(place, lambda token: place(token + 1) - 1) for site in example.sites],
    )
