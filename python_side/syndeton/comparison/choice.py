"""Which engines take part, and which of them can read a user's grammar."""

import re
from collections.abc import Sequence
from pathlib import Path

from syndeton import bridge, engines
from syndeton.errors import UsageError

_NOTATIONS = {r"^[^%#;\n]*::=": ("lsp",), r"^[^%#\n]*-->": ("msg", "rpm")}


def choose_engines(named: Sequence[str], language: str) -> list[str]:
    """Take names, which commas may part. With none, take every engine of the language."""
    names = [name for each in named for name in each.replace(",", " ").split()]
    able = [name for name, languages in engines.LANGUAGES.items() if language in languages]
    # For an unknown language, any engine's parser will name the mistake.
    return list(dict.fromkeys(names)) or able or [*engines.LANGUAGES]


def grammar_readers(grammar: Path, chosen: Sequence[str]) -> list[str]:
    """A BNF file is for lsp and a DCG for msg and rpm. A file that is neither goes to all three."""
    text = bridge.read_source(grammar)
    readers = next(
        (names for rule, names in _NOTATIONS.items() if re.search(rule, text, re.MULTILINE)),
        engines.READS_GRAMMAR,
    )
    if not set(readers).intersection(chosen):
        raise UsageError(f"no chosen engine can read {grammar}: it is for {', '.join(readers)}")
    return [name for name in chosen if name in readers]
