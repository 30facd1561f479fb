"""Rows of CSV, TSV and JSON Lines, each as one column's text and the other fields."""

import csv
import json
import math
import re
import unicodedata
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from syndeton.errors import InputError
from syndeton.inputs.decoding import without_surrogates
from syndeton.inputs.unit import Unit

HEADER_LINES = 50
"""How far down a header is looked for, below titles and notes."""

MAX_ROW_CHARACTERS = 10_000_000
"""A quotation mark that is still open after this many characters was never closed."""

_UNREAD = "unread"
_TITLE_LINES = 4
_DELIMITERS = ",\t;|"
_NO_DELIMITER = "\ud800"
"""For a table of one column, whose commas are text. Decoded text never holds a surrogate."""

_MAX_JSON_DEPTH = 100
# Python writes NaN for a missing value, but it is not JSON and must not be passed on.
_JSON = json.JSONDecoder(
    strict=False,
    parse_constant=lambda _: None,
    parse_float=lambda number: float(number) if math.isfinite(float(number)) else number,
)

_Line = tuple[int, str]


class _Header(NamedTuple):
    line: int
    cells: list[str]
    delimiter: str
    position: int


def read_delimited(lines: Iterable[str], column: str, name: str, tabs: bool) -> Iterator[Unit]:
    """Read CSV or TSV. The header is the line that has the column, and it shows the delimiter."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_ROW_CHARACTERS))
    found, rest = _find_header(enumerate(lines, 1), column, name, tabs)
    if found is None:
        return
    _, header, delimiter, position = found
    keys = _distinct(header)
    for line, cells, problem in _rows(rest, delimiter):
        # Files that were joined end to end repeat their header.
        if not any(cell.strip() for cell in cells) or (cells == header and len(header) > 1):
            continue
        if any(cells[len(header) :]):
            problem = problem or f"the row has {len(cells)} cells and the header {len(header)}"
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
        keys = list({key: None for row in head for key in row.fields or () if key != _UNREAD})
        if keys and column not in keys:
            raise _unknown_column(name, column, keys)
        if head and not keys:
            raise InputError(f"{name}:{head[0].line}: {head[0].problem}; give one object a line")
    yield from chain(head, rows)


def _json_row(line: str, column: str, name: str, number: int) -> Unit:
    unread = {_UNREAD: line.strip()}
    try:
        fields: Any = _JSON.decode(line.lstrip("\ufeff"))
        if line.count("[") + line.count("{") > _MAX_JSON_DEPTH:
            _check_depth(fields, _MAX_JSON_DEPTH)
    except (ValueError, RecursionError) as error:
        cause = error.msg if isinstance(error, json.JSONDecodeError) else "too deep or too long"
        return Unit("", 0, name, number, unread, f"not JSON ({cause})")
    if not isinstance(fields, dict):
        return Unit("", 0, name, number, unread, "not a JSON object")
    if column not in fields:
        return Unit("", 0, name, number, fields, f"the record has no field {column!r}")
    if not isinstance(fields[column], str | None):
        return Unit("", 0, name, number, fields, f"field {column!r} is not text")
    return Unit(without_surrogates(fields.pop(column) or ""), 0, name, number, fields)


def _check_depth(value: Any, allowed: int) -> None:
    """What only just fits on the stack here would not fit where it is written out again."""
    if isinstance(value, dict | list):
        if not allowed:
            raise RecursionError
        for member in value.values() if isinstance(value, dict) else value:
            _check_depth(member, allowed - 1)


def _find_header(
    lines: Iterator[_Line], column: str, name: str, tabs: bool
) -> tuple[_Header | None, Iterator[_Line]]:
    """Return the header and the lines below it.

    A line with the column's name alone may be a title, so a wider header just below it wins.
    """
    delimiters = "\t" + _DELIMITERS if tabs else _DELIMITERS
    seen: list[_Line] = []
    header = None
    for number, line in islice(lines, HEADER_LINES):
        seen.append((number, line))
        if declared := re.fullmatch(r'"?sep=([^\w"])"?\s*', line):
            delimiters = declared[1]
        elif found := _as_header(number, line, delimiters, column, name):
            if sum(bool(cell.strip()) for cell in found.cells) > 1:
                return found, lines
            header = header or found
        if header and number >= header.line + _TITLE_LINES:
            break
    if header is None and any(line.strip() for _, line in seen):
        raise _unknown_column(name, column, _likely_header(seen, delimiters))
    return header, chain(seen[header.line :] if header else (), lines)


def _as_header(number: int, line: str, delimiters: str, column: str, name: str) -> _Header | None:
    splits = [(_split(line, delimiter), delimiter) for delimiter in delimiters]
    for cells, delimiter in sorted(splits, key=lambda split: -len(split[0])):
        if (position := _position(cells, column, name)) is not None:
            return _Header(number, cells, delimiter if len(cells) > 1 else _NO_DELIMITER, position)
    return None


def _likely_header(lines: Sequence[_Line], delimiters: str) -> list[str]:
    """The first full row of the shape that most lines have."""
    splits = [
        ((delimiter, len(cells)), [cell.strip() for cell in cells if cell.strip()])
        for _, line in lines
        for delimiter in delimiters
        if len(cells := _split(line, delimiter)) > 1
    ]
    for commonest, _ in Counter(shape for shape, _ in splits).most_common(1):
        return max((cells for shape, cells in splits if shape == commonest), key=len)
    return [next(line.strip() for _, line in lines if line.strip())]


def _split(line: str, delimiter: str) -> list[str]:
    if len(line) > MAX_ROW_CHARACTERS:
        return []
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


def _rows(lines: Iterator[_Line], delimiter: str) -> Iterator[tuple[int, list[str], str]]:
    """Yield each row's line, cells and problem. A stray quotation mark costs only its own line."""
    again: deque[_Line] = deque()
    taken: list[_Line] = []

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
            # Most TSV, like a list of sentences, has no quoting at all: the marks are simply text.
            is_text = delimiter in ("\t", _NO_DELIMITER)
            problem = "" if is_text else "a quotation mark is out of place or not closed"
            yield number, line.rstrip("\r\n").split(delimiter), problem
        else:
            yield taken[0][0], cells, ""


def _unknown_column(name: str, column: str, columns: Sequence[str]) -> InputError:
    listed = ", ".join(repr(found[:40]) for found in columns[:20])
    return InputError(f"{name}: no column {column!r}; the columns are {listed}")
