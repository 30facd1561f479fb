"""A fully collapsed stack, with ways to move about it."""

from collections import defaultdict
from collections.abc import Iterator

from syndeton.engines.nexus import knowledge
from syndeton.engines.nexus.knowledge import Knowledge
from syndeton.engines.nexus.structures import CLAUSES, NONE, Link, NounPhrase, Partial, Structure
from syndeton.syntax import Range


class Tree:
    """Structure 0 is the root."""

    def __init__(self, partial: Partial, known: Knowledge) -> None:
        self.partial = partial
        self.structures = partial.structures
        self.words = partial.words
        self.known = known
        self.links = sorted(partial.links)
        self.link_of = {link.structure: link for link in self.links}
        self._cases: dict[int, list[Link]] = defaultdict(list)
        self._modifiers: dict[int, list[Link]] = defaultdict(list)
        for link in self.links:
            (self._cases[link.host] if link.np == NONE else self._modifiers[link.np]).append(link)

    def cases(self, index: int) -> list[Link]:
        """What is attached to the structure itself."""
        return self._cases[index]

    def modifiers(self, phrase: NounPhrase) -> list[Link]:
        return [] if phrase.is_dummy else self._modifiers[phrase.start]

    def head(self, phrase: NounPhrase) -> int:
        return self.known.head(phrase, self.words)

    def clauses(self) -> Iterator[tuple[int, Structure]]:
        """Those with a verb of their own."""
        for index, structure in enumerate(self.structures):
            if structure.verb and not structure.is_gapped:
                yield index, structure

    def end(self, index: int) -> int:
        """Where the structure ends, with all that is attached to it."""
        structure = self.structures[index]
        ends = [self.end(link.structure) for link in self.cases(index)]
        return max(structure.end, *ends, *(self.extent(phrase)[1] for phrase in structure.nps), 0)

    def extent(self, phrase: NounPhrase) -> Range:
        ends = [self.end(link.structure) for link in self.modifiers(phrase)]
        return phrase.start, max([phrase.end, *ends])

    def verb_group(self, index: int) -> tuple[int, ...]:
        """The clause's verbs, after the auxiliaries that it shares."""
        link, own = self.link_of.get(index), self.structures[index].verb
        if link and link.relation == CLAUSES:
            return (*(token for token in self.verb_group(link.host) if token < link.left), *own)
        return own

    def is_passive(self, index: int) -> bool:
        link = self.link_of.get(index)
        first = self.structures[link.host if link and link.relation == CLAUSES else index]
        return knowledge.is_passive(first._replace(verb=self.verb_group(index)), self.words)

    def conjuncts(self, index: int) -> list[Link]:
        return [link for link in self.cases(index) if link.relation == CLAUSES]
