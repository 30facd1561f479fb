"""The work on one batch, from units to their output. It runs in a worker as it does at home."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from syndeton import formats
from syndeton.inputs import Unit
from syndeton.parser import Parser
from syndeton.syntax import Notice, Sentence

BAD_RECORD = "bad_record"
_NEED_NO_TREES = ("text", "csv", "tsv")


class Layout(NamedTuple):
    """How to write a run's results."""

    format: str
    context: formats.Context
    names_sources: bool


class Batch(NamedTuple):
    """Units, with a layout whose context is that of the first."""

    units: list[Unit]
    layout: Layout


class Rendered(NamedTuple):
    """A unit's output, and its warnings as rules with messages that say where."""

    text: str
    warnings: list[tuple[str, str]]
    failed: bool


def batches(groups: Iterable[list[Unit]], layout: Layout) -> Iterator[Batch]:
    """Number the units through the run, and take a table's columns from its first good row."""
    context = layout.context
    for units in groups:
        if context.number == 1 and units[0].fields is not None:
            fields = next((unit.fields for unit in units if not unit.problem), None)
            context = context._replace(columns=tuple(fields or ()))
        yield Batch(units, layout._replace(context=context))
        context = context._replace(number=context.number + len(units))


def render(parser: Parser, batch: Batch) -> list[Rendered]:
    layout = batch.layout
    sentences = [
        parser.sentence(unit.text, unit.offset)
        if unit.tokens is None
        else Sentence(unit.text, unit.tokens, unit.offset)
        for unit in batch.units
    ]
    analyses = parser.run(sentences, trees=layout.format not in _NEED_NO_TREES)
    results = []
    for index, (unit, analysis) in enumerate(zip(batch.units, analyses, strict=True)):
        if unit.problem:
            analysis.warnings.insert(0, Notice(BAD_RECORD, unit.problem, (0, len(unit.text))))
        context = layout.context._replace(
            number=layout.context.number + index,
            fields=unit.fields,
            source=unit.source if layout.names_sources else "",
            origin=unit.origin,
        )
        warnings = [(w.rule, f"{unit.source}:{unit.line}: {w.message}") for w in analysis.warnings]
        failed = bool(unit.problem) or not analysis.readings
        results.append(Rendered(formats.encode(layout.format, analysis, context), warnings, failed))
    return results
