"""Output formats. Each is a module with `encode`, and with `document` if it has a head or foot.

`encode(analysis, context)` gives one sentence's output, and may run in a worker process.
`document(parts)` wraps the stream of those outputs.
"""

from collections.abc import Iterable, Iterator, Mapping
from importlib import import_module
from typing import Any, NamedTuple

from syndeton.analysis import Analysis

FORMATS = {
    "tree": "tree",
    "text": "plain",
    "jsonl": "record",
    "csv": "csv",
    "tsv": "tsv",
    "brackets": "brackets",
    "conllu": "conllu",
    "prolog": "prolog",
    "svg": "svg",
    "html": "html",
    "native": "native",
    "explain": "explain",
}
"""Each format's module."""

SHOW_WARNINGS = ("tree", "native", "explain")
"""The formats that print a sentence's warnings under it."""


class Context(NamedTuple):
    """What a format may need besides the analysis.

    `number` counts the run's sentences from 1. `fields` are the other columns of the sentence's
    row, and `columns` those of the run's first row. `source` names the file if there are several.
    `origin` is what the CoNLL-U reader kept.
    """

    number: int = 1
    fields: Mapping[str, Any] | None = None
    columns: tuple[str, ...] | None = None
    source: str = ""
    origin: object = None
    fill: bool = False
    terminal: bool = False
    colour: bool = False
    width: int = 80


def encode(name: str, analysis: Analysis, context: Context) -> str:
    encoded: str = import_module(f"{__name__}.{FORMATS[name]}").encode(analysis, context)
    return encoded


def document(name: str, parts: Iterable[str]) -> Iterator[str]:
    wrap = getattr(import_module(f"{__name__}.{FORMATS[name]}"), "document", iter)
    wrapped: Iterator[str] = wrap(parts)
    return wrapped
