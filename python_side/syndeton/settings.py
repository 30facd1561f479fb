"""The options of a parser, as one picklable value."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Settings:
    """`Parser` documents each field."""

    engine: str = "hybrid"
    language: str = "en"
    readings: int = 1
    interpreter: bool = True
    restrictions: bool = True
    strict: bool = False
    rules: tuple[Path, ...] = ()
    lexicon: tuple[Path, ...] = ()
    grammar: Path | None = None
    max_sentences: int = 64
    split_all: bool = False
    keep: tuple[str, ...] = ()
    explain: bool = False
    ask: Callable[[str], float] | None = None
