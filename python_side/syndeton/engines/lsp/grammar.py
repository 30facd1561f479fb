"""A string grammar, and what can be worked out from it before any sentence is read."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from syndeton.errors import RuleError

Q_CONJ = "Q-CONJ"
NULL, NULLC, NULLWH = NULLS = ("NULL", "NULLC", "NULLWH")


class Element(NamedTuple):
    """A position in an option. `cost` is paid if it takes words.

    An atom takes a word of the class `name` that has one of `wanted` and none of `barred`.
    A symbol that `omits_noun` holds exactly one NULLWH.
    """

    kind: Literal["symbol", "atom", "literal", "null"]
    name: str
    wanted: frozenset[str] = frozenset()
    barred: frozenset[str] = frozenset()
    omits_noun: bool = False
    cost: float = 0.0


class Demand(NamedTuple):
    """A cost that is paid if the core of the element `target` has, or lacks, some attribute."""

    cost: float
    target: str
    attributes: frozenset[str]
    if_present: bool


@dataclass(eq=False)
class Option:
    """One alternative of a definition."""

    name: str
    elements: tuple[Element, ...]
    path: Path
    line: int
    cost: float = 0.0
    demands: frozenset[Demand] = frozenset()

    def error(self, cause: str) -> RuleError:
        return RuleError.at(self.path, self.line, cause)

    def symbols(self) -> list[str]:
        return [element.name for element in self.elements if element.kind == "symbol"]


@dataclass
class Grammar:
    """Definitions by name, lists of names by type, and the tags of each word class."""

    root: str = ""
    definitions: dict[str, list[Option]] = field(default_factory=dict)
    types: dict[str, frozenset[str]] = field(default_factory=dict)
    classes: dict[str, frozenset[str]] = field(default_factory=dict)
    costs: dict[str, float] = field(default_factory=dict)

    def of_type(self, *types: str) -> frozenset[str]:
        return frozenset().union(*(self.types.get(name, ()) for name in types))

    def options(self) -> Iterator[Option]:
        for options in self.definitions.values():
            yield from options

    @cached_property
    def adjuncts(self) -> frozenset[str]:
        return self.of_type("ADJSET", "LADJSET", "RADJSET")

    @cached_property
    def conjoinable(self) -> frozenset[str]:
        return self.of_type("STRING", "LXR")

    @cached_property
    def special(self) -> frozenset[str]:
        """The nodes that an interrupt inserts."""
        return self.of_type("C-NODE", "SCOPE")

    @cached_property
    def nullable(self) -> frozenset[str]:
        return self._closure(
            self.adjuncts,
            lambda option, found: all(self._is_empty(e, found) for e in option.elements),
        )

    @cached_property
    def may_omit_noun(self) -> frozenset[str]:
        """The symbols through which a relative clause reaches its NULLWH."""
        islands = self.of_type("ISLAND")
        return self._closure(
            (),
            lambda option, found: (
                option.name not in islands
                and any(
                    e.name == NULLWH or (e.name in found and not e.omits_noun)
                    for e in option.elements
                )
            ),
        )

    @cached_property
    def conjoinable_within(self) -> frozenset[str]:
        """The symbols at or below which a conjunction can be attached."""
        return self._closure(self.conjoinable, lambda o, found: not found.isdisjoint(o.symbols()))

    @cached_property
    def tested_attributes(self) -> frozenset[str]:
        return frozenset().union(*(d.attributes for o in self.options() for d in o.demands))

    @cached_property
    def targets(self) -> dict[str, frozenset[str]]:
        """For each target of a demand, the names of the elements that it stands for."""
        names = {demand.target for option in self.options() for demand in option.demands}
        return {name: self.types.get(name, frozenset({name})) for name in names}

    @cached_property
    def target_indices(self) -> dict[Option, dict[str, int]]:
        """For each option, the place of each target among its elements."""
        return {
            option: {
                target: index
                for target, names in self.targets.items()
                for index, element in enumerate(option.elements)
                if element.kind == "symbol" and element.name in names
            }
            for option in self.options()
        }

    @cached_property
    def core_bearers(self) -> frozenset[str]:
        """The symbols whose core word some demand may look at."""
        found = set().union(*self.targets.values())
        waiting = list(found)
        while waiting:
            for option in self.definitions.get(waiting.pop(), ()):
                below = set(option.symbols()) - self.adjuncts - found
                found |= below
                waiting += below
        return frozenset(found)

    @cached_property
    def openers(self) -> dict[Option, frozenset[Element]]:
        """For each option, the atoms and literals that can take its first word."""
        by_name: dict[str, frozenset[Element]] = {}

        def of_option(option: Option) -> frozenset[Element]:
            return frozenset().union(
                *(of_name(e.name) if e.kind == "symbol" else {e} for e in self._leading(option))
            )

        def of_name(name: str) -> frozenset[Element]:
            if name not in by_name:
                by_name[name] = frozenset().union(*map(of_option, self.definitions.get(name, ())))
            return by_name[name]

        return {option: of_option(option) for option in self.options()}

    @cached_property
    def empty_options(self) -> frozenset[Option]:
        return frozenset(
            option
            for option in self.options()
            if all(self._is_empty(element, self.nullable) for element in option.elements)
        )

    def check_left_recursion(self) -> None:
        """A top-down parser cannot run a definition that starts with itself."""
        cleared: set[str] = set()

        def visit(trail: list[str]) -> None:
            for option in self.definitions.get(trail[-1], ()):
                for name in (e.name for e in self._leading(option) if e.kind == "symbol"):
                    if name in trail:
                        loop = " -> ".join(f"<{n}>" for n in [*trail[trail.index(name) :], name])
                        raise option.error(
                            f"left recursion ({loop}): a top-down parser cannot run it; "
                            f"make <{name}> take a word before it calls itself"
                        )
                    if name not in cleared:
                        visit([*trail, name])
            cleared.add(trail[-1])

        for name in self.definitions:
            visit([name])

    def _leading(self, option: Option) -> Iterator[Element]:
        for element in option.elements:
            if element.kind != "null":
                yield element
            if not self._is_empty(element, self.nullable):
                return

    @staticmethod
    def _is_empty(element: Element, nullable: Iterable[str]) -> bool:
        return element.kind == "null" or (element.kind == "symbol" and element.name in nullable)

    def _closure(
        self, seed: Iterable[str], qualifies: Callable[[Option, set[str]], bool]
    ) -> frozenset[str]:
        found = set(seed)
        while new := {o.name for o in self.options() if qualifies(o, found)} - found:
            found |= new
        return frozenset(found)
