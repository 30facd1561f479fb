"""Rows of CSV, TSV and JSON Lines, each as one column's text and the other fields."""

import csv
import json
import unicodedata
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any

from syndeton.errors import InputError
from syndeton.inputs.decoding import without_surrogates
from syndeton.inputs.unit import Unit

HEADER_LINES = 50
"""How far down a header is looked for, below titles and notes."""

MAX_ROW_CHARACTERS = 10_000_000
"""A quotation mark that is still open after this many characters was never closed."""

_DELIMITERS = ",\t;|"


def read_delimited(lines: Iterable[str], column: str, name: str, tabs: bool) -> Iterator[Unit]:
    """Read CSV or TSV. The header is the first line that has the column; it shows the delimiter."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_ROW_CHARACTERS))
    numbered = enumerate(lines, 1)
    found = _find_header(numbered, column, name, "\t" + _DELIMITERS if tabs else _DELIMITERS)
    if found is None:
        return
    header, delimiter, position = found
    keys = _distinct(header)
    for line, cells, problem in _rows(numbered, delimiter):
        if not any(cell.strip() for cell in cells) or cells == header:
            continue
        if len(header) == 1 and len(cells) > 1:
            cells = [delimiter.join(cells)]
        if any(cells[len(header) :]):
            problem = f"the row has {len(cells)} cells and the header {len(header)}"
        elif len(cells) <= position:
            problem = f"the row ends before column {header[position]!r}"
        cells += [""] * (len(header) - len(cells))
        unnamed = [f"column_{i + 1}" for i in range(len(header), len(cells))]
        fields = {
            key: cell
            for i, (key, cell) in enumerate(zip(keys + unnamed, cells, strict=True))
            if i != position and (cell or (i < len(header) and header[i].strip()))
        }
        yield Unit(cells[position], 0, name, line, fields, problem)


def read_json_lines(lines: Iterable[str], column: str, name: str) -> Iterator[Unit]:
    """Read one JSON object a line. A column that none of the first records has is unknown."""
    rows = (_json_row(line, column, name, n) for n, line in enumerate(lines, 1) if line.strip())
    head: list[Unit] = []
    for row in islice(rows, HEADER_LINES):
        head.append(row)
        if not row.problem:
            break
    else:
        keys = list(dict.fromkeys(key for row in head for key in row.fields or ()))
        if keys and column not in keys:
            raise _unknown_column(name, column, keys)
        if head and not keys:
            raise InputError(f"{name}:{head[0].line}: {head[0].problem}; give one object a line")
    yield from chain(head, rows)


def _json_row(line: str, column: str, name: str, number: int) -> Unit:
    try:
        # Python writes NaN for a missing value, but it is not JSON and must not be passed on.
        fields: Any = json.loads(line.lstrip("\ufeff"), strict=False, parse_constant=lambda _: None)
    except (ValueError, RecursionError) as error:
        cause = error.msg if isinstance(error, json.JSONDecodeError) else "too deep or too long"
        return Unit("", 0, name, number, {}, f"not JSON ({cause})")
    if not isinstance(fields, dict):
        return Unit("", 0, name, number, {}, "not a JSON object")
    if column not in fields:
        return Unit("", 0, name, number, fields, f"the record has no field {column!r}")
    if not isinstance(fields[column], str | None):
        return Unit("", 0, name, number, fields, f"field {column!r} is not text")
    return Unit(without_surrogates(fields.pop(column) or ""), 0, name, number, fields)


def _find_header(
    lines: Iterator[tuple[int, str]], column: str, name: str, delimiters: str
) -> tuple[list[str], str, int] | None:
    widest: list[str] = []
    for _, line in islice(lines, HEADER_LINES):
        if not line.strip():
            continue
        if line.lower().startswith("sep=") and len(line.rstrip("\r\n")) == 5:
            delimiters = line[4]
            continue
        splits = [(_split_header(line, delimiter), delimiter) for delimiter in delimiters]
        for cells, delimiter in sorted(splits, key=lambda split: -len(split[0])):
            if (position := _position(cells, column, name)) is not None:
                return cells, delimiter, position
            widest = max(widest, [cell.strip() for cell in cells if cell.strip()], key=len)
    if widest:
        raise _unknown_column(name, column, widest)
    return None


def _split_header(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))


def _position(cells: Sequence[str], column: str, name: str) -> int | None:
    """An exact name wins over one that differs in letter case or spacing."""
    exact = [i for i, cell in enumerate(cells) if cell == column]
    matches = exact or [i for i, cell in enumerate(cells) if _folded(cell) == _folded(column)]
    if len(matches) > 1:
        raise InputError(f"{name}: {len(matches)} columns are named {column!r}; rename all but one")
    return matches[0] if matches else None


def _folded(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", cell).casefold().split())


def _distinct(header: Sequence[str]) -> list[str]:
    keys: list[str] = []
    for number, cell in enumerate(header, 1):
        key = cell.strip() or f"column_{number}"
        while key in keys:
            key += f"_{number}"
        keys.append(key)
    return keys


def _rows(lines: Iterator[tuple[int, str]], delimiter: str) -> Iterator[tuple[int, list[str], str]]:
    """Yield each row's line, cells and problem. A stray quotation mark costs only its own line."""
    again: deque[tuple[int, str]] = deque()
    taken: list[tuple[int, str]] = []

    def feed() -> Iterator[str]:
        while item := (again.popleft() if again else next(lines, None)):
            taken.append(item)
            yield item[1]

    def new_reader() -> Iterator[list[str]]:
        return csv.reader(feed(), delimiter=delimiter, strict=True, skipinitialspace=True)

    reader = new_reader()
    while True:
        taken.clear()
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            number, line = taken[0]
            again.extendleft(reversed(taken[1:]))
            reader = new_reader()
            # Most TSV is written with no quoting at all, so there the marks are simply text.
            problem = "" if delimiter == "\t" else "a quotation mark is out of place or not closed"
            yield number, line.rstrip("\r\n").split(delimiter), problem
        else:
            yield taken[0][0], cells, ""


def _unknown_column(name: str, column: str, columns: Sequence[str]) -> InputError:
    listed = ", ".join(repr(found[:40]) for found in columns[:20])
    return InputError(f"{name}: no column {column!r}; the columns are {listed}")
