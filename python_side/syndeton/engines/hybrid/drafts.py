"""A dependency tree that is still being put together."""

from typing import NamedTuple

from syndeton.syntax import ROOT, Range, Word


class Draft(NamedTuple):
    words: list[Word]
    heads: list[int]
    relations: list[str]

    def copy(self) -> "Draft":
        return Draft(self.words.copy(), self.heads.copy(), self.relations.copy())

    def tops(self, tokens: Range) -> list[int]:
        """The words of a stretch that hang outside it."""
        start, end = tokens
        return [word for word in range(start, end) if not start <= self.heads[word] < end]


def cycles(heads: list[int]) -> list[list[int]]:
    """Find each ring of words that hang on one another."""
    visitor = [ROOT] * len(heads)
    rings = []
    for start in range(len(heads)):
        word = start
        while word != ROOT and visitor[word] == ROOT:
            visitor[word] = start
            word = heads[word]
        if word != ROOT and visitor[word] == start:
            ring = [word]
            while heads[ring[-1]] != word:
                ring.append(heads[ring[-1]])
            rings.append(ring)
    return rings


def make_tree(draft: Draft) -> None:
    """Leave one root and no ring, whatever was done to the heads."""
    heads, relations = draft.heads, draft.relations
    for ring in cycles(heads):
        heads[min(ring)] = ROOT
    roots = [word for word, head in enumerate(heads) if head == ROOT]
    for word in roots[1:]:
        heads[word] = roots[0]
        if relations[word] == "root":
            relations[word] = "parataxis"
    relations[roots[0]] = "root"
    if relations.count("root") > 1:
        for word, relation in enumerate(relations):
            if relation == "root" and word != roots[0]:
                relations[word] = "dep"
