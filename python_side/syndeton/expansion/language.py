"""What the expansion needs to know of a language."""

from collections.abc import Sequence
from importlib import import_module

from syndeton.expansion.draft import Draft
from syndeton.expansion.plan import Edit, Plan
from syndeton.settings import Settings
from syndeton.syntax import Parse, Sentence

_MODULES = {"en": "english", "it": "italian", "ja": "japanese"}


class Language:
    """The defaults. A language's module has `create(settings)`, which returns its subclass."""

    space = " "
    """What goes between two words that were not neighbours in the input."""

    has_capitals = True

    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    def connective(self, coordinator: str) -> str:
        """Say whether a coordinator, in lower case, means "and" or "or". Scope rules come first."""
        return "and"

    def review(self, sentence: Sentence, parse: Parse, plan: Plan) -> None:
        """Change the plan that Prolog made, before anything is written."""

    def mend(self, draft: Draft, edits: Sequence[Edit]) -> None:
        """Make a draft grammatical. Punctuation and the first capital are seen to afterwards.

        `edits` are those of the plan that the shared code does not carry out.
        """


def load(settings: Settings) -> Language:
    module = import_module(f"{__package__}.{_MODULES[settings.language]}")
    language: Language = module.create(settings)
    return language
