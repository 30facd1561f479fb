"""Syndeton finds conjuncts, restores elided words and writes the simple sentences.

The names in `__all__` are the public API. The modules below this one are internal.
"""

from functools import cache
from typing import TYPE_CHECKING, Any

from syndeton.analysis import Analysis, Coordination, Gap, Reading, SimpleSentence
from syndeton.errors import InputError, RuleError, SetupError, SyndetonError, UsageError

if TYPE_CHECKING:
    from syndeton.parser import Parser

__version__ = "0.1.0"

__all__ = [
    "Analysis",
    "Coordination",
    "Gap",
    "InputError",
    "Parser",
    "Reading",
    "RuleError",
    "SetupError",
    "SimpleSentence",
    "SyndetonError",
    "UsageError",
    "expand",
    "parse",
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that importing a part of the package does not load the rest.
    if name == "Parser":
        from syndeton.parser import Parser

        return Parser
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


@cache
def _default_parser() -> "Parser":
    from syndeton.parser import Parser

    return Parser()


def _parser(options: dict[str, Any]) -> "Parser":
    return type(_default_parser())(**options) if options else _default_parser()


def parse(text: str, **options: Any) -> Analysis:
    """Analyse `text` as one sentence. The options are those of `Parser`."""
    return _parser(options).parse(text)


def expand(text: str, *, fill: bool = False, **options: Any) -> list[str]:
    """Return the simple sentences of `text`. With `fill`, restore elided words and split nothing.

    The options are those of `Parser`. Alternatives are listed like the rest: a reading's `logic`,
    from `parse`, tells them apart.
    """
    return _parser(options).expand(text, fill=fill)
