"""Italian words: the lists of grammar/it/lexicon/, a dictionary of forms, and endings.

Words have the nearest Penn tag, so that the zeroing patterns serve Italian too.
"""

from collections.abc import Sequence
from pathlib import Path

from syndeton.lexicon.italian.listings import Listings
from syndeton.lexicon.italian.readings import Lexicon

__all__ = ["Lexicon", "load"]


def load(files: Sequence[Path] = ()) -> Lexicon:
    """The lexicon, as a user's files amend it. They are read now."""
    return Lexicon(Listings(files))
