"""The piece of input that gets one record."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from syndeton.syntax import Token


class Unit(NamedTuple):
    """A sentence, a line or a cell. `offset` is where its text starts in its file or cell.

    `fields` are the other columns of its row, and `problem` says what was wrong with the row.
    `tokens` and `origin` are what CoNLL-U input brings with it.
    """

    text: str
    offset: int = 0
    source: str = ""
    line: int = 1
    fields: Mapping[str, Any] | None = None
    problem: str = ""
    tokens: list[Token] | None = None
    origin: object = None
