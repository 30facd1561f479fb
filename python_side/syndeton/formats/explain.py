"""The steps of an analysis in the order that they ran, and then its result."""

from itertools import groupby

from syndeton.analysis import Analysis
from syndeton.formats import Context, plain, terminal, tree
from syndeton.syntax import Step


def encode(analysis: Analysis, context: Context) -> str:
    lines = [terminal.shown(analysis.text, context)]
    for stage, steps in groupby(analysis.steps, lambda step: step.stage):
        lines += ["", terminal.shown(stage, context, terminal.CONJUNCT)]
        lines += [f"  {line}" for step in steps for line in _step(step, context)]
    lines += ["", terminal.painted("result", terminal.CONJUNCT, context)]
    result: list[str] = []
    inner = context._replace(width=context.width - 2)
    for number, reading in enumerate(analysis.readings, 1):
        result += tree.reading_heading(analysis, number, context)
        summary = list(tree.summary(reading, analysis.sentence, inner))
        result += summary or ["= " + line for line in plain.lines(reading, inner)]
    result += tree.verdict(analysis, context)
    return "\n".join([*lines, *(f"  {line}" for line in result), "", ""])


def _step(step: Step, context: Context) -> list[str]:
    detail = [terminal.shown(line, context) for line in step.detail.splitlines()]
    if not step.rule:
        return detail
    rule = terminal.shown(step.rule, context)
    if len(detail) > 1:
        return [f"{rule}:", *(f"  {line}" for line in detail)]
    return [": ".join([rule, *detail])]
