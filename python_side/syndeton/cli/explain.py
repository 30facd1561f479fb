"""`syndeton explain`."""

from typing import Annotated

from syndeton.cli import pipeline
from syndeton.cli.options import Parsing, Running, Source, choice

FORMATS = ("text", "jsonl", "html")

EXAMPLES = (
    'syndeton explain "They heard and printed facts and rumors."',
    'syndeton explain --strict "Him and me is late."',
    'syndeton explain --engine nexus "John drove through and demolished a window."',
)


def explain(
    source: Source,
    parsing: Parsing,
    running: Running,
    format_name: Annotated[
        str | None, choice("--format", "-f", among=FORMATS, help="The first is the default")
    ] = None,
) -> int:
    """Print the steps: segmentation, interrupts, restrictions, gaps and repairs."""
    default = pipeline.format_named_by(running.output, FORMATS) or "text"
    name = pipeline.check_format(format_name or default, FORMATS)
    return pipeline.run(
        source, parsing, running, "explain" if name == "text" else name, explain=True
    )
