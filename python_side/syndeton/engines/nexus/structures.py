"""A partial parse: a stack of clause and preposition structures, and two messages."""

from collections.abc import Iterator
from typing import NamedTuple

from syndeton.syntax import Word

NONE = -1
SHARED_SUBJECT = "!sub"
CONJUNCT = "CONJ"


class NounPhrase(NamedTuple):
    """The tokens [start, end). `body` is the first after any determiner or possessor.

    `part` is that of the last word, as LEGALNP names them. A dummy has its name there instead.
    """

    start: int
    body: int
    end: int
    part: str

    @property
    def is_dummy(self) -> bool:
        return self.start == self.end


class Structure(NamedTuple):
    """A clause nucleus, or a preposition structure. Slots hold token positions.

    `marks` is the PREP slot; in a clause it holds "that", "to" or a relative pronoun.
    `joiner` is the conjunction or comma that pushed the structure.
    """

    is_clause: bool
    function: str
    start: int
    joiner: int = NONE
    marks: tuple[int, ...] = ()
    nps: tuple[NounPhrase, ...] = ()
    verb: tuple[int, ...] = ()
    adverbs: tuple[int, ...] = ()
    notes: frozenset[str] = frozenset()

    @property
    def is_conjunct(self) -> bool:
        return self.function == CONJUNCT

    @property
    def is_gapped(self) -> bool:
        """Its verb is a copy of an earlier clause's."""
        return bool(self.verb) and self.verb[0] < self.start

    @property
    def awaits_verb(self) -> bool:
        """It is a question, of which only the auxiliary and the subject have come."""
        return len(self.nps) == 1 and bool(self.verb) and self.verb[-1] < self.nps[0].start

    @property
    def has_subject(self) -> bool:
        return bool(self.nps) and not self.nps[0].is_dummy

    def tokens(self) -> Iterator[int]:
        """The words in its own slots."""
        yield from (*self.marks, *self.adverbs, *(() if self.is_gapped else self.verb))
        for phrase in self.nps:
            yield from range(phrase.start, phrase.end)

    @property
    def end(self) -> int:
        last = self.nps[-1].end - 1 if self.nps else NONE
        return max(self.start - 1, last, *self.marks, *self.verb, *self.adverbs) + 1

    @property
    def last_np(self) -> NounPhrase | None:
        """The noun phrase that it ends with, if it ends with one."""
        if self.nps and not self.nps[-1].is_dummy and self.nps[-1].end == self.end:
            return self.nps[-1]
        return None


class Link(NamedTuple):
    """An attachment of a structure to a host, or to the noun phrase that starts at token `np`.

    For a conjunct, `relation` is one of the forms below, `left` is where the first conjunct
    starts, and `cut` is where words begin that the conjuncts before it share.
    """

    structure: int
    host: int
    np: int
    relation: str
    left: int = NONE
    cut: int = NONE

    @property
    def is_conjunct(self) -> bool:
        return self.left != NONE


NOUNS, PHRASES, CLAUSES = "nouns", "phrases", "clauses"
GAPPED_AFTER_SUBJECT, GAPPED_BEFORE_OBJECT = "gapping", "argument_cluster"


class Partial(NamedTuple):
    """`structures` are all that were pushed. Those that left the `stack` have `links`."""

    structures: tuple[Structure, ...] = (Structure(True, "MAIN", 0),)
    stack: tuple[int, ...] = (0,)
    links: tuple[Link, ...] = ()
    msg: str = "BEGIN"
    msg1: frozenset[str] = frozenset()
    scope_words: tuple[int, ...] = ()
    words: tuple[Word, ...] = ()
    rating: float = 0.0
    previous: "Partial | None" = None
    rule: str = ""

    @property
    def top(self) -> Structure:
        return self.structures[self.stack[-1]]

    def with_top(self, structure: Structure) -> "Partial":
        index = self.stack[-1]
        return self._replace(
            structures=(*self.structures[:index], structure, *self.structures[index + 1 :])
        )

    def pushed(self, structure: Structure) -> "Partial":
        return self._replace(
            structures=(*self.structures, structure), stack=(*self.stack, len(self.structures))
        )

    def rated(self, change: float) -> "Partial":
        return self._replace(rating=self.rating + change) if change else self
