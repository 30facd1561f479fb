"""`syndeton parse`."""

from typing import Annotated

from syndeton.cli import pipeline
from syndeton.cli.options import Parsing, Running, Source, choice

FORMATS = ("tree", "jsonl", "brackets", "conllu", "prolog", "svg", "html", "native", "csv", "tsv")

EXAMPLES = (
    'syndeton parse "Hugo grows leeks and Clara radishes."',
    'syndeton parse --readings 3 "Old men and women sang."',
    "syndeton parse --lines --format jsonl --input sentences.txt",
    "syndeton parse --format html --input report.txt --output report.html",
    'syndeton parse --engine nexus --format native "I know Bob and Bill left."',
)


def parse(
    source: Source,
    parsing: Parsing,
    running: Running,
    format_name: Annotated[
        str | None, choice("--format", "-f", among=FORMATS, help="The first is the default")
    ] = None,
) -> int:
    """Print the analysis: the tree, the conjuncts, the gaps and the sentences."""
    default = pipeline.format_named_by(running.output, FORMATS) or "tree"
    name = pipeline.check_format(format_name or default, FORMATS)
    return pipeline.run(source, parsing, running, name)
