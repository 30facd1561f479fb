"""The states of strings under construction, and the conditions that are tested on them."""

from typing import NamedTuple

from syndeton.engines.lsp.forest import Item
from syndeton.engines.lsp.grammar import Demand, Option
from syndeton.engines.lsp.words import Profile

Cores = frozenset[Profile]
"""The core words of an element and of its conjuncts. An empty element has one empty profile."""

NO_CORE: Cores = frozenset({frozenset()})
UNSEEN: Cores = frozenset()
"""Cores that no demand asks about, or that only a zeroed element's antecedent can tell."""

NO_DEMANDS: frozenset[Demand] = frozenset()
NONE = -1

ALLOWANCE_A_WORD = 0.25
"""A string may cost this much for each of its words, beyond the search's ceiling."""


class Run(NamedTuple):
    """The elements of `option` from `first` on, to be satisfied from the token `origin`.

    If they are a Q-CONJ, `within` names its conjunction. With `must_open`, the first takes words.
    """

    option: Option
    first: int
    origin: int
    may_omit: bool
    within: str = ""
    must_open: bool = False


class Result(NamedTuple):
    """What the rest of the parse needs to know about a finished node."""

    end: int
    cores: Cores
    demands: frozenset[Demand]
    omits_noun: bool
    is_zeroed: bool = False


class State(NamedTuple):
    """A string under construction. The masks have one bit for each element of its definition."""

    position: int
    cores: tuple[Cores, ...]
    demands: frozenset[Demand] = NO_DEMANDS
    filled: int = 0
    zeroed: int = 0
    omitted: int = 0
    enclosed: int = 0
    """Elements inside a conjunction, at which no later conjunction may start."""
    list_start: int = NONE
    """Where a list starts that has had commas, but not yet its conjunction."""
    scope_start: int = NONE
    """The element before which "both" or "either" stands."""

    @property
    def is_closed(self) -> bool:
        return self.list_start == self.scope_start == NONE


States = dict[State, Item]


def meet(
    targets: dict[str, int], state: State, demands: frozenset[Demand]
) -> tuple[float, frozenset[Demand]]:
    """Test the demands on a string's elements, on each conjunct. The others stay open."""
    cost, still_open = 0.0, state.demands
    for demand in demands:
        index = targets.get(demand.target, len(state.cores))
        if index >= len(state.cores) or not state.cores[index]:
            still_open |= {demand}
            continue
        for core in state.cores[index]:
            if core.isdisjoint(demand.attributes) != demand.if_present:
                cost += demand.cost
                break
    return cost, still_open
