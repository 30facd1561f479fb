"""What an engine is given and what it returns. Positions here count tokens, from 0."""

from dataclasses import dataclass, field
from typing import NamedTuple

Span = tuple[int, int]
"""[start, end) in code points of a sentence's text."""

Range = tuple[int, int]
"""[start, end) in tokens of a sentence."""

ROOT = -1
"""The head of the word at the top of a dependency tree."""


class Token(NamedTuple):
    """A stretch of the input. `text` is as typed; `form` is cleaned for look-up, in its case."""

    text: str
    start: int
    end: int
    form: str


@dataclass(slots=True)
class Sentence:
    """One unit of input. `offset` is where `text` starts in its source."""

    text: str
    tokens: list[Token]
    offset: int = 0

    def span(self, tokens: Range) -> Span:
        return self.tokens[tokens[0]].start, self.tokens[tokens[1] - 1].end

    def quote(self, tokens: Range) -> str:
        start, end = self.span(tokens)
        return self.text[start:end]


class Word(NamedTuple):
    """One way to read a token. English tags are the Penn Treebank's; classes are UD's."""

    tag: str
    word_class: str
    lemma: str
    features: frozenset[str] = frozenset()


class Joining(NamedTuple):
    """A coordination. Its conjuncts leave out what they share, and the commas between them.

    `coordinators` is empty for a bare list. `correlative` is a leading "both" or "not only".
    """

    conjuncts: tuple[Range, ...]
    coordinators: tuple[Range, ...]
    correlative: Range | None = None

    @property
    def extent(self) -> Range:
        return (self.correlative or self.conjuncts[0])[0], self.conjuncts[-1][1]


class Zeroing(NamedTuple):
    """Words left out (Raze's NULLC), and the link to the words that stand for them (LINKC).

    The `antecedent` belongs before token `at`, in the conjunct that holds token `host`. Each of
    the `parallels` pairs a remnant's head with the head of the phrase whose role it takes.
    An antecedent outside the coordination is shared: every conjunct has it already.
    """

    rule: str
    at: int
    antecedent: tuple[Range, ...]
    host: int
    parallels: tuple[tuple[int, int], ...] = ()


@dataclass(slots=True)
class Node:
    """A node of a phrase tree. A leaf covers one token, or none where it marks a gap."""

    label: str
    tokens: Range
    children: list["Node"] = field(default_factory=list)
    role: str = ""


class Notice(NamedTuple):
    """A warning about a sentence, from the rule or limit named."""

    rule: str
    message: str
    span: Span


class Step(NamedTuple):
    """One thing that was done, for `explain`. A detail may run over several lines."""

    stage: str
    rule: str
    detail: str


@dataclass(slots=True)
class Parse:
    """One reading, before expansion: a word, a head and a UD relation for each token.

    `tree` and `native` are the engine's own tree and its paper's notation, if it has them.
    `unsure` has the first token of each coordinator whose conjuncts are only a guess.
    """

    words: list[Word]
    heads: list[int]
    relations: list[str]
    joinings: list[Joining] = field(default_factory=list)
    zeroings: list[Zeroing] = field(default_factory=list)
    rating: float = 0.0
    warnings: list[Notice] = field(default_factory=list)
    tree: Node | None = None
    native: str = ""
    unsure: list[int] = field(default_factory=list)


@dataclass(slots=True)
class Outcome:
    """All that an engine says of a sentence: its parses, best first, or a warning of why not.

    `work` counts the engine's own basic steps, and does not depend on the machine.
    """

    parses: list[Parse]
    warnings: list[Notice] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    work: int = 0
