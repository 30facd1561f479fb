"""The trees that POP assembles: words, phrases, and sentence frames with empty nodes."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from syndeton.engines.pop.notation import Test
from syndeton.syntax import Range, Word

# The roles that the processor itself knows. All others are the data bases' own.
HEAD = "HEAD"
VERB = "V"
CONJUNCT = "CONJUNCT"
COORDINATOR = "CONJ"
CORRELATIVE = "CORR"
FLAG = "FLAG"
PREDICATE = "PRED"
PUNCTUATION = "PUNCT"
REMNANT = "REMNANT"


class Entry(NamedTuple):
    """A copy of a lexical entry, for a word of one or more tokens.

    Its other tokens hang on `core` by `relations`. `derivations` are its derivational suffixes,
    innermost first, and `shown` is how a printed tree writes it.
    """

    category: str
    marks: frozenset[str]
    tokens: Range
    core: int
    words: tuple[Word, ...]
    relations: tuple[str, ...]
    shown: str
    weight: float = 0.0
    derivations: tuple[str, ...] = ()


class Demand(NamedTuple):
    """What an empty node asks of its filler. `features` are the paper's <+HUMAN> and the like."""

    test: Test
    features: Test
    coindexed: tuple[str, ...]
    default: str


@dataclass(slots=True, eq=False)
class Branch:
    """A role and its filler. A co-indexed node holds only `copy`, such as "NP2"."""

    role: str
    tree: "Tree | None" = None
    demand: Demand | None = None
    copy: str = ""
    twin: "Branch | None" = None
    bound: bool = False

    @property
    def is_empty(self) -> bool:
        return self.tree is None and not self.copy and not self.bound


@dataclass(slots=True, eq=False)
class Tree:
    """A word if it has an `entry`, or else a phrase. `marks` include the category.

    `antecedent` is the marked NP of a relative clause, or the full clause of a gapped one.
    """

    category: str
    marks: set[str]
    start: int
    end: int
    entry: Entry | None = None
    branches: list[Branch] = field(default_factory=list)
    index: int = 0
    parent: "Tree | None" = None
    antecedent: "Tree | None" = None
    shown: str = ""

    @classmethod
    def of(cls, entry: Entry) -> "Tree":
        return cls(entry.category, {entry.category, *entry.marks}, *entry.tokens, entry)

    @property
    def children(self) -> list["Tree"]:
        return [branch.tree for branch in self.branches if branch.tree]

    @property
    def conjuncts(self) -> list["Tree"]:
        return self.fillers(CONJUNCT)

    @property
    def label(self) -> str:
        """The category symbol and its index, which a copy consists of."""
        if self.category == "PP":
            return (self.conjuncts or self.fillers(HEAD) or self.children)[0].label
        return f"{self.category}{self.index or ''}"

    def fillers(self, role: str) -> list["Tree"]:
        return [branch.tree for branch in self.branches if branch.role == role and branch.tree]

    def become(self, category: str) -> None:
        self.marks.discard(self.category)
        self.marks.add(category)
        self.category = category

    def add(self, role: str, child: "Tree", *, grow: bool = True) -> None:
        self.branches.append(Branch(role, child))
        self.adopt(child, grow=grow)

    def adopt(self, child: "Tree", *, grow: bool = True) -> None:
        child.parent = self
        self.antecedent = self.antecedent or (child.antecedent if "REL" in child.marks else None)
        ancestor = self if grow else None
        while ancestor and (child.start < ancestor.start or child.end > ancestor.end):
            ancestor.start = min(ancestor.start, child.start)
            ancestor.end = max(ancestor.end, child.end)
            ancestor = ancestor.parent

    def wrap(self, role: str) -> "Tree":
        """Turn this node into a new phrase, in place. Return its old content, now under `role`."""
        inner = replace(self, marks=set(self.marks), parent=self)
        for child in inner.children:
            child.parent = inner
        self.entry, self.branches, self.index, self.shown = None, [Branch(role, inner)], 0, ""
        return inner

    def empty_nodes(self) -> Iterator[tuple["Tree", Branch]]:
        """Search a frame depth first, down through the frames that its suffixes embed."""
        frames = [self]
        for frame in frames:
            for branch in frame.branches:
                if branch.is_empty:
                    yield frame, branch
                elif branch.tree and "embedded_frame" in branch.tree.marks:
                    frames.append(branch.tree)

    def descendants(self) -> list["Tree"]:
        """List this tree and all below it, parents first. Trees can be too deep for recursion."""
        trees = [self]
        for tree in trees:
            trees += tree.children
        return trees
