"""The exceptions that Syndeton raises. Each message names the cause, ready to show to a user."""

from pathlib import Path


class SyndetonError(Exception):
    """The base of every error that Syndeton raises on purpose."""


class UsageError(SyndetonError, ValueError):
    """An option has a wrong value, or two options do not go together."""


class InputError(SyndetonError):
    """The text to analyse cannot be read."""


class SetupError(SyndetonError):
    """Something that Syndeton needs is not installed."""


class RuleError(SyndetonError):
    """A rule, lexicon, grammar or case file has a mistake."""

    @classmethod
    def at(cls, path: str | Path, line: int, cause: str) -> "RuleError":
        return cls(f"{path}:{line}: {cause}")


class SearchLimitError(SyndetonError):
    """A search used up its bound. The sentence is kept, with a warning."""
