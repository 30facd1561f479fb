"""Step 2: word classes, lemmas, features and inflection."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from syndeton.errors import RuleError
from syndeton.lexicon.english import Lexicon
from syndeton.lexicon.profiles import PROFILE_VALUES, profile

__all__ = ["PROFILE_VALUES", "Lexicon", "load", "profile"]


def load(files: Iterable[Path] = ()) -> Lexicon:
    """The English lexicon, amended by a user's files. A file that has changed is read again."""
    try:
        return _load(tuple((path, path.read_bytes()) for path in files))
    except OSError as error:
        raise RuleError(f"{error.filename}: {error.strerror}") from None


@lru_cache(4)
def _load(files: tuple[tuple[Path, bytes], ...]) -> Lexicon:
    return Lexicon(path for path, _ in files)
