"""Labelled brackets in the manner of the Penn Treebank, one tree a line, as NLTK reads them."""

import re

from syndeton.analysis import Analysis
from syndeton.formats import Context, phrases, terminal
from syndeton.syntax import Node, Sentence

_ESCAPES = str.maketrans({"(": "-LRB-", ")": "-RRB-"})


def encode(analysis: Analysis, context: Context) -> str:
    """A rejected sentence keeps its line, as a flat tree."""
    count = len(analysis.tokens)
    trees = [phrases.phrase_tree(reading.parse) for reading in analysis.readings]
    flat = Node("REJECTED", (0, count), [Node("X", (i, i + 1)) for i in range(count)])
    return "".join(
        terminal.shown(_bracketed(tree, analysis.sentence), context) + "\n"
        for tree in trees or [flat]
    )


def _bracketed(node: Node, sentence: Sentence) -> str:
    start, end = node.tokens
    if node.children:
        inside = " ".join(_bracketed(child, sentence) for child in node.children)
    else:
        inside = " ".join(_atom(token.text) for token in sentence.tokens[start:end]) or "*"
    return f"({_atom(node.label)} {inside})"


def _atom(text: str) -> str:
    # NLTK reads a backslash as escaping the bracket after it.
    return re.sub(r"\\$", "-BSL-", re.sub(r"\s", "_", text.translate(_ESCAPES))) or "_"
