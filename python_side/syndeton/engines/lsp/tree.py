"""The parse tree of a string grammar, and its forms for Prolog and for display."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from syndeton import bridge
from syndeton.engines.lsp.grammar import NULLC, NULLWH, Q_CONJ
from syndeton.syntax import Node, Sentence, Word


@dataclass(frozen=True, slots=True, eq=False)
class StringNode:
    """A node over the tokens [start, end). Only an atom has a `word`."""

    label: str
    start: int
    end: int
    children: tuple["StringNode", ...] = ()
    word: Word | None = None

    @property
    def is_empty(self) -> bool:
        return self.start == self.end

    @property
    def is_blank(self) -> bool:
        """It has no words, and marks no gap. The null nodes below such a node are not kept."""
        return self.is_empty and not self.children and self.label not in (NULLC, NULLWH)

    @property
    def is_zeroed(self) -> bool:
        return bool(self.children) and self.children[0].label == NULLC

    @property
    def conjunct(self) -> "StringNode | None":
        """The Q-CONJ, if this is a conjunction's node."""
        return self.children[-1] if self.children and self.children[-1].label == Q_CONJ else None

    def walk(self) -> Iterator["StringNode"]:
        """This node and all below it, in the order in which Prolog numbers them."""
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += reversed(node.children)


def nest_conjunctions(node: StringNode) -> StringNode:
    """Hang a conjunction that follows another in that one's Q-CONJ, as in Raze's Figure 9."""
    if not node.children or node.is_empty:
        return node
    children: list[StringNode] = []
    for child in map(nest_conjunctions, reversed(node.children)):
        if child.conjunct and children and children[-1].conjunct:
            later = children.pop()
            inner = child.conjunct
            conjunct = replace(inner, end=later.end, children=(*inner.children, later))
            child = replace(child, end=later.end, children=(*child.children[:-1], conjunct))
        children.append(child)
    return StringNode(node.label, node.start, node.end, tuple(reversed(children)))


def prolog_term(node: StringNode, sentence: Sentence) -> str:
    """Write the term that prolog/lsp/string_tree.pl describes."""
    label = bridge.quote(node.label)
    if word := node.word:
        form = bridge.quote(sentence.tokens[node.start].form.lower())
        names = sorted({word.tag, word.word_class, *word.features})
        attributes = ",".join(map(bridge.quote, names))
        return f"word({label},{form},{bridge.quote(word.lemma.lower())},[{attributes}])"
    if not node.children:
        return label
    return f"{label}-[{','.join([prolog_term(child, sentence) for child in node.children])}]"


def display(node: StringNode) -> Node:
    """The tree without its null nodes, but for those that mark a gap."""
    shown = [display(child) for child in node.children if not child.is_blank]
    return Node(node.label, (node.start, node.end), shown)


def outline(node: StringNode, sentence: Sentence) -> str:
    """One line that shows every element of a string, as a row of the paper's figures does."""
    return " ".join(
        f"{child.label}[{sentence.quote((child.start, child.end))}]"
        if not child.is_empty
        else f"{child.label}[{NULLC}]"
        if child.is_zeroed
        else child.label
        for child in node.children
    )
