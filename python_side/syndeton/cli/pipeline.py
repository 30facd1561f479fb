"""The run that `expand`, `parse` and `explain` share: read, analyse, write, report."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path

from syndeton import formats
from syndeton.cli import asking, output
from syndeton.cli.messages import Monitor
from syndeton.cli.options import Parsing, Running, Source
from syndeton.errors import UsageError
from syndeton.inputs import Unit, batching
from syndeton.inputs.decoding import BAD_BYTES
from syndeton.inputs.reading import STANDARD_INPUT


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
    from syndeton import parallel
    from syndeton.cli.rendering import BAD_RECORD, Layout, batches, render

    piped = STANDARD_INPUT in source.files
    ask = asking.interpreter(text_is_on_stdin=piped) if running.ask else None
    parser = parsing.parser(running.engine, explain=explain, ask=ask)
    context = output.context_for(running.output)._replace(fill=fill)
    size = source.size()
    monitor = Monitor(size, progress=not (running.quiet or running.ask or context.terminal))
    reader = source.reader(parsing.language, monitor.warn)
    groups = _grouped(source.read(reader), is_stream=size is None, one_by_one=running.ask)
    layout = Layout(format_name, context, names_sources=len(source.files) > 1)
    is_silent = running.quiet or (context.terminal and format_name in formats.SHOW_WARNINGS)
    failed = False

    def parts(write: Callable[[str], None]) -> Iterator[str]:
        nonlocal failed
        work = batches(groups, layout)
        for results in parallel.map_batches(parser, render, work, running.jobs, running.cluster):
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
        # Workers load for themselves, but a mistake in the user's files should not wait for them.
        if parsing.files or not (running.jobs > 1 or running.cluster):
            parser.load()
        for text in formats.document(format_name, parts(write)):
            write(text)
    return 2 if monitor.has_warned(BAD_BYTES) else int(failed)


def _grouped(units: Iterable[Unit], *, is_stream: bool, one_by_one: bool) -> Iterator[list[Unit]]:
    if one_by_one:
        return ([unit] for unit in units)
    return batching.prompt_batches(units) if is_stream else batching.full_batches(units)
