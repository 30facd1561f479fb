"""`syndeton expand`."""

from typing import Annotated

from typer import Option

from syndeton.cli import pipeline
from syndeton.cli.options import Parsing, Running, Source, choice

FORMATS = ("text", "csv", "tsv", "jsonl", "html")

EXAMPLES = (
    'syndeton expand "My aunt grows leeks and my uncle radishes."',
    'syndeton expand --fill "He will come but she won\'t."',
    "syndeton expand --input report.txt --output simple.txt --jobs 2",
    "syndeton expand --input survey.csv --column answer --output answers.csv",
)


def expand(
    source: Source,
    parsing: Parsing,
    running: Running,
    fill: Annotated[
        bool, Option("--fill", help="Restore elided words in place, and split nothing.")
    ] = False,
    format_name: Annotated[
        str | None, choice("--format", "-f", among=FORMATS, help="Text, or with --column a table")
    ] = None,
) -> int:
    """Print the simple sentences, one a line.

    Alternatives are marked `either:` and `or:`. With --column, each comes with its row's other
    fields, in the format of the input.
    """
    name = pipeline.check_format(format_name or _default_format(source, running), FORMATS)
    return pipeline.run(source, parsing, running, name, fill=fill)


def _default_format(source: Source, running: Running) -> str:
    """A table for a table: of the kind that the output's name gives, or else the input's."""
    if named := pipeline.format_named_by(running.output, FORMATS):
        return named
    if source.column is None:
        return "text"
    kinds = [source.reader("en").format_of(path) for path in source.files]
    return next((kind for kind in kinds if kind in FORMATS), "csv")
