"""The right frontier of a tree: the places at which the next structure may attach."""

from typing import NamedTuple

from syndeton.engines.nexus.structures import NONE, Link, NounPhrase


class Site(NamedTuple):
    """A structure, or its last noun phrase.

    If conjuncts hang here, `left` is where the first starts, and `joiner` pushed the last.
    """

    structure: int
    np: NounPhrase | None = None
    left: int = NONE
    joiner: int = NONE


class Proposal(NamedTuple):
    """An attachment that the syntax allows. Each of the `facts` about it names a rating."""

    link: Link
    facts: tuple[str, ...] = ()
