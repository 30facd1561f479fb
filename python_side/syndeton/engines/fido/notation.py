"""Write a FIDO tree: in the notation of the paper's figures, and as a phrase tree."""

from collections import Counter
from collections.abc import Iterator

from syndeton import syntax
from syndeton.engines.fido.tree import Node
from syndeton.engines.fido.words import Item
from syndeton.syntax import Sentence

_LEAVES = ("det", "adj", "mod")


def names(top: Node) -> dict[Node, str]:
    """Number the nodes of each type from 1, as the figures do."""
    counts: Counter[str] = Counter()
    named = {top: "TOP"}
    for node in list(top.walk())[1:]:
        counts[node.kind] += 1
        named[node] = f"{node.kind.upper()}{counts[node.kind]}"
    return named


def native(sentence: Sentence, top: Node) -> str:
    """A line a node: its filler, then its dependents in order, with H where the filler stands."""
    return "\n".join(_lines(sentence, top, names(top), 0))


def _lines(sentence: Sentence, node: Node, named: dict[Node, str], depth: int) -> Iterator[str]:
    slots: list[str] = []
    for child in node.children:
        if node.item and "H" not in slots and not node.precedes_head(child):
            slots.append("H")
        if child.link:
            slots.append(_text(sentence, child.link.item))
        slots.append(named[child])
    if node.item and slots and "H" not in slots:
        slots.append("H")
    parts = [named[node], _filler(sentence, node), *(["|", *slots] if slots else [])]
    yield "  " * depth + " ".join(filter(None, parts))
    for child in node.children:
        yield from _lines(sentence, child, named, depth + 1)


def _text(sentence: Sentence, item: Item) -> str:
    return " ".join(token.form for token in sentence.tokens[item.start : item.end]).upper()


def _filler(sentence: Sentence, node: Node) -> str:
    if not node.item:
        return {"top": "", "conn": "UNM"}.get(node.kind, "(empty)")
    return node.item.word.lemma.upper() if node.kind == "rel" else _text(sentence, node.item)


def phrase_tree(sentence: Sentence, top: Node, words: list[syntax.Word]) -> syntax.Node:
    """Every token is a leaf, under the lowest node that spans it."""
    return _phrase(top, 0, len(sentence.tokens), words)


def _phrase(node: Node, start: int, end: int, words: list[syntax.Word]) -> syntax.Node:
    label = node.kind.upper()
    if node.kind in _LEAVES and end - start == 1:
        return syntax.Node(label, (start, end), role=node.role)
    inner = {child.start: child for child in node.children if child.end}
    children = []
    position = start
    while position < end:
        if child := inner.get(position):
            children.append(_phrase(child, child.start, child.end, words))
        else:
            role = "head" if node.item and node.item.start == position else ""
            children.append(syntax.Node(words[position].tag, (position, position + 1), role=role))
        position = children[-1].tokens[1]
    return syntax.Node(label, (start, end), children, node.role)
