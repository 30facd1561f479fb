"""Write a report as text, CSV or JSON. A suite's text and CSV are its table alone."""

import csv
import io
import json
from collections.abc import Callable, Iterator, Sequence

from syndeton.comparison import page
from syndeton.comparison.report import Cell, Report, Table, letter, shown
from syndeton.comparison.trials import Comparison
from syndeton.formats.csv import safe_cell
from syndeton.formats.terminal import defang, display_width, one_line

_COLUMNS = (
    *("record", "text", "engine", "rank", "reading", "connective", "sentences"),
    *("differs", "milliseconds", "work", "work_unit", "warnings"),
)


def as_table(report: Report) -> str:
    if report.table:
        lines = [report.table.title, "", *markdown(report.table), "", *report.table.notes]
    else:
        lines = [line for comparison in report.comparisons for line in _block(comparison)]
        lines += ["A number is a reading's rank. * marks a first reading unlike most engines'."]
    if not report.table or any("work" in name for name in report.table.header):
        lines += [f"Work in {engine}: {unit}." for engine, unit in report.work_units.items()]
    return "".join(f"{defang(one_line(line)).rstrip()}\n" for line in lines)


def markdown(table: Table) -> list[str]:
    """Lay a table out so that it reads in a terminal, and renders as Markdown."""
    header, *rows = _aligned([table.header, *table.rows])
    rule = ["-" * len(header[0]), *["-" * (len(cell) - 1) + ":" for cell in header[1:]]]
    return [f"| {' | '.join(row)} |" for row in (header, rule, *rows)]


def _aligned(rows: Sequence[Sequence[Cell]]) -> list[list[str]]:
    texts = [list(map(shown, row)) for row in rows]
    widths = [max(map(display_width, column)) for column in zip(*texts, strict=True)]
    return [[row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])] for row in texts]


def _block(comparison: Comparison) -> Iterator[str]:
    trials = comparison.trials
    numbers = [comparison.numbers(trial) for trial in trials]
    names = [t.engine + "*" * (t.engine in comparison.dissenters) for t in trials]
    rows: list[tuple[list[Cell], str]] = [(["", *names], "")]
    for number, reading in enumerate(comparison.readings):
        ranks = [own.index(number) + 1 if number in own else None for own in numbers]
        rows.append(([letter(number), *ranks], str(reading)))
    if not all(numbers):
        rows.append((["none", *[None if own else "x" for own in numbers]], ""))
    rows.append((["ms", *[trial.milliseconds for trial in trials]], ""))
    rows.append((["work", *[trial.analysis.work for trial in trials]], ""))
    yield comparison.text
    for cells, (_, reading_text) in zip(_aligned([row for row, _ in rows]), rows, strict=True):
        yield f"  {'  '.join(cells)}   {reading_text}"
    for trial in trials:
        name = f"{trial.engine}: "
        yield from (f"  {name}{w.message.removeprefix(name)}" for w in trial.analysis.warnings)
    yield ""


def as_csv(report: Report) -> str:
    table = report.table
    rows = [table.header, *table.rows] if table else [_COLUMNS, *_rows(report)]
    buffer = io.StringIO()
    csv.writer(buffer).writerows(
        [safe_cell(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return buffer.getvalue()


def _rows(report: Report) -> Iterator[list[Cell]]:
    for record, comparison in enumerate(report.comparisons, 1):
        for trial in comparison.trials:
            found = zip(comparison.numbers(trial), trial.expansions, strict=True)
            readings: list[list[Cell]] = [
                [rank, letter(number), expansion.connective, str(expansion)]
                for rank, (number, expansion) in enumerate(found, 1)
            ]
            for reading in readings or [[None] * 4]:
                yield [
                    *(record, comparison.text, trial.engine, *reading),
                    "yes" if trial.engine in comparison.dissenters else "no",
                    *(trial.milliseconds, trial.analysis.work, report.work_units[trial.engine]),
                    "; ".join(f"{w.rule}: {w.message}" for w in trial.analysis.warnings),
                ]


def as_json(report: Report) -> str:
    document = {
        "version": 1,
        "work_units": report.work_units,
        "table": report.table._asdict() if report.table else None,
        "sentences": [
            {
                "text": comparison.text,
                "agree": not comparison.dissenters,
                "readings": [reading._asdict() for reading in comparison.readings],
                "engines": {
                    trial.engine: {
                        "readings": comparison.numbers(trial),
                        "differs": trial.engine in comparison.dissenters,
                        "milliseconds": trial.milliseconds,
                        "work": trial.analysis.work,
                        "warnings": [notice._asdict() for notice in trial.analysis.warnings],
                    }
                    for trial in comparison.trials
                },
            }
            for comparison in report.comparisons
        ],
    }
    return json.dumps(document, ensure_ascii=False, indent=1) + "\n"


WRITERS: dict[str, Callable[[Report], str]] = {
    "table": as_table,
    "csv": as_csv,
    "json": as_json,
    "html": page.as_html,
}
