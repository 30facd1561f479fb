"""The work on one batch, from units to their output. It runs in a worker as it does at home."""

from typing import NamedTuple

from syndeton import formats
from syndeton.inputs import Unit
from syndeton.parser import Parser
from syndeton.syntax import Notice, Sentence

BAD_RECORD = "bad_record"


class Batch(NamedTuple):
    """Units with all that is needed to write them. `context` is that of the first."""

    units: list[Unit]
    format: str
    context: formats.Context
    trees: bool
    names_sources: bool


class Rendered(NamedTuple):
    """A unit's output, and its warnings as rules with messages that say where."""

    text: str
    warnings: list[tuple[str, str]]
    failed: bool


def render(parser: Parser, batch: Batch) -> list[Rendered]:
    sentences = [
        parser.sentence(unit.text, unit.offset)
        if unit.tokens is None
        else Sentence(unit.text, unit.tokens, unit.offset)
        for unit in batch.units
    ]
    analyses = parser.run(sentences, trees=batch.trees)
    results = []
    for index, (unit, analysis) in enumerate(zip(batch.units, analyses, strict=True)):
        if unit.problem:
            analysis.warnings.insert(0, Notice(BAD_RECORD, unit.problem, (0, len(unit.text))))
        context = batch.context._replace(
            number=batch.context.number + index,
            fields=unit.fields,
            source=unit.source if batch.names_sources else "",
            origin=unit.origin,
        )
        warnings = [(w.rule, f"{unit.source}:{unit.line}: {w.message}") for w in analysis.warnings]
        failed = bool(unit.problem) or not analysis.readings
        results.append(Rendered(formats.encode(batch.format, analysis, context), warnings, failed))
    return results
