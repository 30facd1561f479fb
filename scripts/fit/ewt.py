"""Examples from a Universal Dependencies treebank of English."""

import gzip
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from scoring.treebank import Word, left_edge, permitted_starts, role

from .examples import ROOT, SEPARATORS, Example, Site, retokenized, trimmed

_FINITE = {"VBZ", "VBP", "VBD", "MD"}
_INDEFINITE = {"a", "an", "another", "each", "every", "this", "that"}


def read(path: Path) -> Iterator[Example]:
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    for block in data.decode().strip().split("\n\n"):
        lines = block.split("\n")
        sentence = next(line[9:] for line in lines if line.startswith("# text = "))
        rows = [row for line in lines if (row := line.split("\t"))[0].isdigit()]
        forms, tags = [row[1] for row in rows], [f"{row[4]} {row[3]}" for row in rows]
        tree = Example(forms, tags, [int(r[6]) - 1 for r in rows], [r[7] for r in rows], [])
        yield retokenized(with_sites(tree), sentence)


def words_of(tree: Example) -> list[Word]:
    """The scorer's view of a full tree, with tokens in place of characters."""
    columns = zip(tree.forms, tree.tags, tree.heads, tree.relations, strict=True)
    words = [
        Word(i, form, tag.split()[1], ROOT if head is None else head, relation or "dep", i, i + 1)
        for i, (form, tag, head, relation) in enumerate(columns)
    ]
    for word in words:
        if word.head != ROOT:
            words[word.head].children.append(word)
    return words


def with_sites(tree: Example) -> Example:
    sites = _sites(words_of(tree), [tag.split()[0] for tag in tree.tags])
    return replace(tree, sites=[trimmed(site, tree.forms) for site in sites])


def _sites(words: list[Word], tags: list[str]) -> Iterator[Site]:
    for first in words:
        conjuncts = [word for word in first.dependents("conj") if word.index > first.index]
        previous: list[int] = []
        middles: list[int] = []
        for conjunct in conjuncts:
            links = [cc for cc in conjunct.dependents("cc") if cc.index < conjunct.index]
            edge = left_edge(conjunct)
            if links:
                at = max(word.index for word in [links[0], *links[0].dependents("fixed")])
            else:
                at = edge if words[edge].form in SEPARATORS else edge - 1
                if conjunct is not conjuncts[-1] or words[at].form not in SEPARATORS:
                    middles.append(at + 1)
                    continue
            starts = [s for s in previous or _narrowed(first, conjunct, tags) if s < at]
            end = max(word.index for word in conjunct.subtree())
            if starts and end > at:
                yield Site(at, starts, [end], middles)
            previous, middles = [at + 1], []


def _narrowed(first: Word, other: Word, tags: list[str]) -> list[int]:
    """The scorer's permitted starts, less those that grammar rules out."""
    starts = permitted_starts(first, other)
    if other.dependents("orphan"):
        return starts
    own = [child for child in other.children if child.index < other.index]
    left = [child for child in first.children if child.index < first.index]
    for child in left:
        if _is_shared(child, first, other, own, tags):
            starts = [start for start in starts if start > child.index] or starts
    for child in reversed(left):
        if _is_own(child, other, own, tags):
            return [start for start in starts if start <= child.index] or starts
    return starts


def _is_shared(child: Word, first: Word, other: Word, own: list[Word], tags: list[str]) -> bool:
    roles, kind, tag = {role(word) for word in own}, role(child), tags[other.index]
    if kind is None or kind in roles:
        return False
    if kind == "auxiliary":
        alike = tag == tags[first.index] or other.tag == "ADJ"
        return alike and tag not in _FINITE and "subject" not in roles
    if kind == "marker":
        if tags[child.index] == "TO":
            return tag == "VB" and not roles & {"subject", "auxiliary"}
        return first.relation != "root"
    if kind == "determiner":
        bare = all(c.relation in {"conj", "punct"} or c.index < first.index for c in first.children)
        counted = any(word.relation == "nummod" for word in own)
        definite = child.form.lower() not in _INDEFINITE
        return bare and definite and not counted and first.tag == other.tag == "NOUN"
    return False


def _is_own(child: Word, other: Word, own: list[Word], tags: list[str]) -> bool:
    """Whether a left dependent of the first conjunct cannot belong to the other."""
    if child.relation in {"amod", "nummod", "compound"}:
        return any(word.relation == child.relation for word in own)
    if role(child) == "auxiliary":
        return tags[other.index] in _FINITE
    singular = child.relation == "det" and child.form.lower() in _INDEFINITE
    return (singular and tags[other.index] == "NNS") or (
        role(child) == "determiner" and other.tag == "PRON"
    )
