"""The notation of the engine's own paper, or the tree for an engine that has none."""

from syndeton.analysis import Analysis
from syndeton.formats import Context, terminal, tree


def encode(analysis: Analysis, context: Context) -> str:
    if not any(reading.parse.native for reading in analysis.readings):
        return tree.encode(analysis, context)
    lines = [terminal.shown(analysis.text, context)]
    for number, reading in enumerate(analysis.readings, 1):
        lines += tree.reading_heading(analysis, number, context)
        lines += [terminal.shown(line, context) for line in reading.parse.native.splitlines()]
    return "\n".join([*lines, *tree.verdict(analysis, context), "", ""])
