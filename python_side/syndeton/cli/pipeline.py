"""The run that `expand`, `parse` and `explain` share: read, analyse, write, report."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from syndeton import formats
from syndeton.cli import asking, output
from syndeton.cli.messages import Monitor
from syndeton.cli.options import Parsing, Running, Source
from syndeton.errors import UsageError
from syndeton.inputs import Unit, batching
from syndeton.inputs.reading import STANDARD_INPUT

if TYPE_CHECKING:
    from syndeton.cli.rendering import Batch, Rendered
    from syndeton.parser import Parser

_BAD_BYTES = "encoding"
_NEED_NO_TREES = ("text", "csv", "tsv")


def check_format(name: str, allowed: Sequence[str]) -> str:
    if name not in allowed:
        raise UsageError(f"unknown format {name!r}: choose from {', '.join(allowed)}")
    return name


def format_named_by(path: Path | None, allowed: Sequence[str]) -> str | None:
    suffix = path.suffix.lower().removeprefix(".") if path else None
    return suffix if suffix in allowed else None


def run(
    source: Source,
    parsing: Parsing,
    running: Running,
    format_name: str,
    *,
    fill: bool = False,
    explain: bool = False,
) -> int:
    """Analyse all the input, and return the exit code."""
    from syndeton.cli.rendering import BAD_RECORD, Batch

    piped = STANDARD_INPUT in source.files
    ask = asking.interpreter(text_is_on_stdin=piped) if running.ask else None
    parser = parsing.parser(running.engine, explain=explain, ask=ask)
    context = output.context_for(running.output)._replace(fill=fill)
    size = source.size()
    monitor = Monitor(size, progress=not (running.quiet or running.ask or context.terminal))
    reader = source.reader(parsing.language, lambda message: monitor.warn(_BAD_BYTES, message))
    units = source.read(reader)
    is_silent = running.quiet or (context.terminal and format_name in formats.SHOW_WARNINGS)
    failed = False

    def batches() -> Iterator[Batch]:
        first = context
        for group in _grouped(units, is_stream=size is None, one_by_one=running.ask):
            if first.number == 1 and group[0].fields is not None:
                first = first._replace(columns=_columns(group))
            trees = format_name not in _NEED_NO_TREES
            yield Batch(group, format_name, first, trees, names_sources=len(source.files) > 1)
            first = first._replace(number=first.number + len(group))

    def parts(write: Callable[[str], None]) -> Iterator[str]:
        nonlocal failed
        for results in _rendered(parser, batches(), running):
            for result in results:
                failed |= result.failed
                yield result.text
                for rule, message in result.warnings:
                    if not is_silent or rule == BAD_RECORD:
                        write("")
                        monitor.warn(rule, message)
            write("")
            monitor.advance(reader.bytes_read)

    with closing(monitor), output.writing(running.output, source.files + parsing.files) as write:
        for text in formats.document(format_name, parts(write)):
            write(text)
    return 2 if monitor.has_warned(_BAD_BYTES) else int(failed)


def _grouped(units: Iterable[Unit], *, is_stream: bool, one_by_one: bool) -> Iterator[list[Unit]]:
    if one_by_one:
        return ([unit] for unit in units)
    return batching.prompt_batches(units) if is_stream else batching.full_batches(units)


def _columns(units: Sequence[Unit]) -> tuple[str, ...]:
    return tuple(next((unit.fields or () for unit in units if not unit.problem), ()))


def _rendered(
    parser: "Parser", batches: Iterable["Batch"], running: Running
) -> Iterator[list["Rendered"]]:
    from syndeton.cli.rendering import render

    parser.load()
    return (render(parser, batch) for batch in batches)
