"""English word forms. prolog/mending/ decides what to change; this spells the result."""

from syndeton.expansion.language import Language
from syndeton.settings import Settings


def create(settings: Settings) -> Language:
    return Language(settings)
