"""CSV: a row for each simple sentence, after the fields carried from the input."""

import csv
import io
import json
from collections.abc import Iterator
from typing import Any

from syndeton.analysis import Analysis
from syndeton.formats import Context, plain, terminal

COLUMNS = ("record", "offset", "original", "reading", "logic", "sentence", "warnings")

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def encode(analysis: Analysis, context: Context) -> str:
    return encode_delimited(analysis, context, ",")


def encode_delimited(analysis: Analysis, context: Context, delimiter: str) -> str:
    """The first sentence brings the header, since that depends on the first row's fields."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=delimiter, lineterminator="\r\n")
    others = dict(context.fields or {})
    carried = {name: others.pop(name, "") for name in context.columns or ()}
    last: dict[str, Any] = {"source": context.source} if context.source else {}
    if context.columns is not None:
        # Fields that the first row did not have go together, as JSON.
        last["other_fields"] = others or ""
    rows = [[*carried.values(), *row, *last.values()] for row in _results(analysis, context)]
    if context.number == 1:
        rows.insert(0, [*carried, *(_unlike(name, carried) for name in (*COLUMNS, *last))])
    writer.writerows([safe_cell(_cell(value)) for value in row] for row in rows)
    output = buffer.getvalue()
    return terminal.defang(output.replace("\r\n", "\n")) if context.terminal else output


def safe_cell(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would run as a formula. Numbers are safe."""
    if text.startswith(("\t", "\r")) or text.lstrip().startswith(_FORMULA_STARTS):
        is_number = text[0] in "+-" and not text[1:].strip("0123456789.,")
        return text if is_number else "'" + text
    return text


def _results(analysis: Analysis, context: Context) -> Iterator[list[Any]]:
    start = [context.number, analysis.offset, analysis.text]
    warnings = "; ".join(f"{notice.rule}: {notice.message}" for notice in analysis.warnings)
    if not analysis.readings:
        yield [*start, "", "", "", warnings]
    for number, reading in enumerate(analysis.readings, 1):
        labelled = [(margin, sentence.text) for margin, sentence in plain.labelled(reading)]
        for margin, text in [("", reading.filled)] if context.fill else labelled:
            yield [*start, number, _logic(margin), terminal.one_line(text), warnings]


def _logic(margin: str) -> str:
    """The plain format's margin as words, with a dot for each level that goes on."""
    step = plain.MARGIN_WIDTH
    return " ".join(margin[i : i + step].strip(": ") or "." for i in range(0, len(margin), step))


def _unlike(name: str, taken: dict[str, Any]) -> str:
    while name in taken:
        name = "syndeton_" + name
    return name


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value
    return "" if value is None else json.dumps(value, ensure_ascii=False)
