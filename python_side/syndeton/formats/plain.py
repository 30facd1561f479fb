"""Plain text: one simple sentence a line, with alternatives marked in the margin."""

from collections.abc import Iterator

from syndeton.analysis import Analysis, Logic, Reading, SimpleSentence
from syndeton.formats import Context, terminal

_EITHER, _OR, _AND, _BLANK = "either: ", "    or: ", "   and: ", "        "
MARGIN_WIDTH = len(_EITHER)


def encode(analysis: Analysis, context: Context) -> str:
    if not analysis.readings:
        return terminal.shown(analysis.text, context) + "\n"
    output = []
    for number, reading in enumerate(analysis.readings, 1):
        if len(analysis.readings) > 1:
            output.append(terminal.painted(f"# reading {number}", terminal.QUIET, context))
        output += lines(reading, context)
    return "\n".join(output) + "\n"


def lines(reading: Reading, context: Context) -> list[str]:
    if context.fill:
        return [terminal.highlighted(reading.filled, reading.restored, terminal.RESTORED, context)]
    rows = labelled(reading)
    if not context.terminal:
        return [margin + terminal.one_line(sentence.text) for margin, sentence in rows]
    from syndeton.formats.alignment import aligned

    indent = max(len(margin) for margin, _ in rows)
    texts = aligned([sentence for _, sentence in rows], context.width - indent, context)
    return [
        terminal.painted(margin.ljust(indent), terminal.QUIET, context) + text
        for (margin, _), text in zip(rows, texts, strict=True)
    ]


def labelled(reading: Reading) -> list[tuple[str, SimpleSentence]]:
    """Pair each sentence with its margin, which is empty if the input asserts it outright."""
    return [(margin, reading.sentences[index]) for margin, index in _margins(reading.logic)]


def _margins(logic: Logic) -> Iterator[tuple[str, int]]:
    if isinstance(logic, int):
        yield "", logic
        return
    ((connective, parts),) = logic.items()
    if connective == "and" or len(parts) == 1:
        for part in parts:
            yield from _margins(part)
        return
    for number, part in enumerate(parts):
        for line, (margin, index) in enumerate(_margins(part)):
            opens_claim = not margin or margin.startswith(_EITHER)
            first = _OR if number else _EITHER
            yield (first if line == 0 else _AND if opens_claim else _BLANK) + margin, index
