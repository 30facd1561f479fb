"""The results that users get. Spans count code points of the sentence's text."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from syndeton.syntax import Notice, Parse, Sentence, Span, Step, Token

Kind = Literal["distributive", "respective", "collective", "fixed"]

Logic: TypeAlias = int | dict[str, list["Logic"]]
"""An index into a reading's sentences, or {"and": [...]} or {"or": [...]} of such values."""


class Coordination(NamedTuple):
    """A coordination, and the scope rule that gave it its kind, if one did."""

    conjuncts: tuple[Span, ...]
    coordinators: tuple[Span, ...]
    kind: Kind = "distributive"
    rule: str = ""


class Gap(NamedTuple):
    """A place where words were left out, the words that fill it, and the pattern that says so."""

    at: int
    antecedent: tuple[Span, ...]
    rule: str


class SimpleSentence(NamedTuple):
    """One sentence of an expansion.

    `sources` are the stretches of the input that its words come from, in its own order.
    `restored` are the stretches of its own text that fill a gap.
    """

    text: str
    sources: tuple[Span, ...]
    restored: tuple[Span, ...] = ()


@dataclass(slots=True)
class Reading:
    """One way to understand a sentence. `restored` are the stretches that `filled` adds."""

    parse: Parse
    coordinations: list[Coordination]
    gaps: list[Gap]
    filled: str
    sentences: list[SimpleSentence]
    logic: Logic = 0
    restored: tuple[Span, ...] = ()
    warnings: list[Notice] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)

    @property
    def rating(self) -> float:
        return self.parse.rating


@dataclass(slots=True)
class Analysis:
    """A sentence with its readings, best first. `steps` is filled only when asked for."""

    sentence: Sentence
    engine: str
    language: str
    readings: list[Reading]
    warnings: list[Notice] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    work: int = 0

    @property
    def text(self) -> str:
        return self.sentence.text

    @property
    def offset(self) -> int:
        return self.sentence.offset

    @property
    def tokens(self) -> list[Token]:
        return self.sentence.tokens

    @property
    def expansions(self) -> list[str]:
        """The first reading's simple sentences, or the text itself if it was rejected."""
        if not self.readings:
            return [self.text]
        return [sentence.text for sentence in self.readings[0].sentences]

    def _repr_html_(self) -> str:
        """Draw the analysis in a notebook. The import is late, as formats build on this module."""
        from syndeton.formats import html

        return html.fragment(self)
