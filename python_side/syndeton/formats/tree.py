"""The analysis drawn in text: each reading's tree, coordinations and sentences."""

from collections.abc import Iterator

from syndeton.analysis import Analysis, Coordination, Reading
from syndeton.formats import Context, phrases, plain, terminal
from syndeton.syntax import Node, Parse, Sentence


def encode(analysis: Analysis, context: Context) -> str:
    lines = [terminal.shown(analysis.text, context)]
    for number, reading in enumerate(analysis.readings, 1):
        lines += reading_heading(analysis, number, context)
        if analysis.tokens:
            lines += drawing(reading.parse, analysis.sentence, context)
            lines += summary(reading, analysis.sentence, context)
    return "\n".join([*lines, *verdict(analysis, context), "", ""])


def reading_heading(analysis: Analysis, number: int, context: Context) -> list[str]:
    if len(analysis.readings) == 1:
        return []
    heading = f"# reading {number}, rating {analysis.readings[number - 1].rating:.2f}"
    return [terminal.painted(heading, terminal.QUIET, context)]


def drawing(parse: Parse, sentence: Sentence, context: Context) -> Iterator[str]:
    waiting = [(phrases.phrase_tree(parse), "", "")]
    while waiting:
        node, branch, indent = waiting.pop()
        margin = terminal.painted(branch, terminal.QUIET, context)
        yield margin + _caption(node, parse, sentence, context)
        for from_end, child in enumerate(reversed(node.children)):
            fork, below = ("├─ ", "│  ") if from_end else ("└─ ", "   ")
            waiting.append((child, indent + fork, indent + below))


def summary(reading: Reading, sentence: Sentence, context: Context) -> Iterator[str]:
    for coordination in reading.coordinations:
        yield from _coordination(coordination, sentence.text, context)
    for gap in reading.gaps:
        words = " … ".join(sentence.text[start:end] for start, end in gap.antecedent)
        restored = terminal.shown(words, context, terminal.RESTORED)
        yield f"gap at {gap.at} ({gap.rule}): {restored}"
    if reading.coordinations or reading.gaps:
        for line in plain.lines(reading, context._replace(width=context.width - 2)):
            yield "= " + line


def verdict(analysis: Analysis, context: Context) -> Iterator[str]:
    if not analysis.readings:
        yield terminal.painted(f"rejected by {analysis.engine}", terminal.WARNING, context)
    for notice in analysis.warnings:
        yield terminal.shown(
            f"warning [{notice.rule}]: {notice.message}", context, terminal.WARNING
        )


def _caption(node: Node, parse: Parse, sentence: Sentence, context: Context) -> str:
    style = terminal.CONJUNCT if node.role == "conjunct" else ""
    parts = [terminal.shown(node.label, context, style)]
    if zeroing := phrases.zeroing_of(node, parse):
        words = " … ".join(map(sentence.quote, zeroing.antecedent))
        parts.append("→ " + terminal.shown(words, context, terminal.RESTORED))
    elif not node.children and node.tokens[0] < node.tokens[1]:
        parts.append(terminal.shown(sentence.quote(node.tokens), context))
    if node.role:
        parts.append(terminal.shown(f"({node.role})", context, terminal.QUIET))
    return " ".join(parts)


def _coordination(coordination: Coordination, text: str, context: Context) -> Iterator[str]:
    """List the conjuncts under each other, each after the coordinator that leads to it."""
    reason = f", by rule {coordination.rule}" if coordination.rule else ""
    yield f"coordination ({coordination.kind}{reason})"
    leads, previous = [], 0
    for start, end in coordination.conjuncts:
        words = [text[a:b] for a, b in coordination.coordinators if previous <= a < start]
        leads.append(terminal.shown(" ".join(words), context))
        previous = end
    width = max(map(terminal.display_width, leads), default=0)
    for lead, (start, end) in zip(leads, coordination.conjuncts, strict=True):
        padding = " " * (width - terminal.display_width(lead))
        yield f"  {padding}{lead} [{terminal.shown(text[start:end], context, terminal.CONJUNCT)}]"
