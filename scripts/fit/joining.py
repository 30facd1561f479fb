"""Makes a coordination in a real sentence, by adding a clause or verb phrase from another.

Long conjuncts are the hardest to delimit, and a treebank has few of them.
"""

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from scoring.treebank import Word, role

from .ewt import with_sites, words_of
from .examples import Example

_HOSTS = {"root": 1.0, "advcl": 0.6, "ccomp": 0.4, "xcomp": 0.4, "acl:relcl": 0.4, "acl": 0.3}


class _Clause(NamedTuple):
    """Clauses of one `kind` can be conjoined. Without its subject, one starts at `predicate`."""

    source: Example
    kind: tuple[str, ...]
    start: int
    predicate: int
    head: int
    end: int


class ClauseJoiner:
    def __init__(self, examples: Iterable[Example]) -> None:
        self._alike: dict[tuple[str, ...], list[_Clause]] = defaultdict(list)
        for example in examples:
            for clause in _clauses(example):
                if not example.sites and clause.end - clause.start <= 22:
                    self._alike[clause.kind].append(clause)

    def joined(self, example: Example, chance: random.Random) -> Example:
        hosts = [clause for clause in _clauses(example) if clause.kind in self._alike]
        if not hosts:
            return example
        (host,) = chance.choices(hosts, [_HOSTS[clause.kind[0]] for clause in hosts])
        guest = chance.choice(self._alike[host.kind])
        whole = chance.random() < {"root": 0.7, "ccomp": 0.5}.get(host.kind[0], 0.25)
        link = chance.choices(["and", "but", "or"], [7, 2.5, 0.2] if whole else [7, 0.7, 0.7])[0]
        words = [(",", ", PUNCT", "punct")] * (chance.random() < (0.5 if whole else 0.15))
        words.append((link, "CC CCONJ", "cc"))
        return _inserted(host, words, guest, guest.start if whole else guest.predicate)


def _clauses(example: Example) -> Iterator[_Clause]:
    for word in words_of(example):
        if word.relation not in _HOSTS or not (word.tag == "VERB" or word.dependents("cop")):
            continue
        if any(child.relation in {"cc", "parataxis", "discourse"} for child in word.children):
            continue
        below = sorted(word.subtree(), key=lambda member: member.index)
        unbroken = below[-1].index - below[0].index == len(below) - 1
        while below[-1].tag == "PUNCT" and below[-1].form != ")":
            below.pop()
        start = next(member.index for member in below if member.tag != "PUNCT")
        if unbroken and not any(member.form in '"“”' for member in below):
            yield from _described(example, word, start, below[-1].index + 1)


def _described(example: Example, word: Word, start: int, end: int) -> Iterator[_Clause]:
    left = [child for child in word.children if child.index < word.index]
    verb = next((child for child in left if role(child) == "auxiliary"), word)
    subjects = [child.index for child in word.children if role(child) == "subject"]
    if all(subject < verb.index for subject in subjects):
        kind = word.relation, example.tags[verb.index].split()[0], str(bool(subjects))
        yield _Clause(example, kind, start, verb.index, word.index, end)


def _inserted(
    host: _Clause, words: list[tuple[str, str, str]], guest: _Clause, start: int
) -> Example:
    """Put the linking `words`, and the guest from `start` on, after the host."""
    old, donor, at = host.source, guest.source, host.end
    shift, growth = at + len(words) - start, len(words) + guest.end - start
    inner = [head or 0 for head in donor.heads[start : guest.end]]
    below = [head + shift if start <= head < guest.end else guest.head + shift for head in inner]
    relations, forms = donor.relations[start : guest.end], donor.forms[start : guest.end]
    below[guest.head - start], relations[guest.head - start] = host.head, "conj"
    if forms[0] != "I" and not donor.tags[start].startswith("NNP"):
        forms[0] = forms[0].lower()
    heads = [head + growth if head and head >= at else head for head in old.heads]
    link_forms, link_tags, link_relations = zip(*words, strict=True)
    tree = Example(
        [*old.forms[:at], *link_forms, *forms, *old.forms[at:]],
        [*old.tags[:at], *link_tags, *donor.tags[start : guest.end], *old.tags[at:]],
        [*heads[:at], *[guest.head + shift] * len(words), *below, *heads[at:]],
        [*old.relations[:at], *link_relations, *relations, *old.relations[at:]],
        [],
    )
    return with_sites(tree)
