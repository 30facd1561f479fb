"""What a comparison has to show, in any format."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from syndeton.comparison.trials import WORK_UNITS, Comparison

Cell = str | int | float | None


class Table(NamedTuple):
    """A suite's result. `notes` say how to read it."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Report:
    engines: Sequence[str]
    comparisons: Sequence[Comparison]
    table: Table | None = None

    @property
    def work_units(self) -> dict[str, str]:
        return {engine: WORK_UNITS[engine] for engine in self.engines}


def shown(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:,.1f}"
    if isinstance(cell, int):
        return f"{cell:,}"
    return "-" if cell is None else cell


def letter(number: int) -> str:
    """Name a reading: A to Z, and then AA."""
    return (letter(number // 26 - 1) if number >= 26 else "") + chr(ord("A") + number % 26)
