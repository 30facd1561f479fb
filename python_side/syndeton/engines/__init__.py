"""The parsers, as siblings behind one protocol: tokens in, parses out."""

from collections.abc import Sequence
from importlib import import_module
from typing import Protocol, runtime_checkable

from syndeton.settings import Settings
from syndeton.syntax import Outcome, Sentence

LANGUAGES = {
    "hybrid": ("en",),
    "nexus": ("en",),
    "lsp": ("en",),
    "msg": ("en",),
    "rpm": ("en",),
    "fido": ("en", "it"),
    "pop": ("en", "ja"),
}
"""Each engine's languages. The first engine that has a language is that language's default."""

READS_GRAMMAR = ("lsp", "msg", "rpm")


class Engine(Protocol):
    """An engine keeps no state between sentences, so that threads can share it."""

    def parse(self, sentences: Sequence[Sentence]) -> list[Outcome]:
        """Return one outcome for each sentence. Every sentence has at least one token."""


@runtime_checkable
class Screening(Protocol):
    """An engine that can tell, without parsing, that a sentence has nothing to expand."""

    def are_simple(self, sentences: Sequence[Sentence]) -> list[bool]: ...


def create(settings: Settings) -> Engine:
    """Build the engine that the settings name. Only that engine's module is imported."""
    engine: Engine = import_module(f"{__name__}.{settings.engine}").create(settings)
    return engine
