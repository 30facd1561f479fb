"""Print a tree as the string decomposition of Raze's Figure A1."""

from syndeton.engines.lsp.grammar import NULLC, NULLWH, Grammar
from syndeton.engines.lsp.tree import StringNode
from syndeton.syntax import Sentence


def decomposition(
    tree: StringNode, sentence: Sentence, grammar: Grammar, restored: dict[int, str]
) -> str:
    """Each string gets a number, a line for its definition and a line for its values.

    `restored` has the words of each LINKC, by the `id` of the node that points to them.
    """
    strings = grammar.of_type("STRING", "C-NODE") | {"Q-CONJ", tree.label}
    entries: list[tuple[str, list[tuple[str, str]]]] = []

    def enter(string: StringNode) -> str:
        columns: list[tuple[str, str]] = []
        entries.append((string.label, columns))
        number = len(entries)
        columns += [(child.label.lstrip("*"), value(child)) for child in string.children]
        return f"{number}."

    def value(node: StringNode) -> str:
        if node.word:
            return sentence.tokens[node.start].text
        if id(node) in restored:
            return f"({restored[id(node)]})"
        if node.label in (NULLC, NULLWH):
            return "()"
        if node.label in strings and not node.is_empty:
            return enter(node)
        return " ".join(filter(None, map(value, node.children)))

    enter(tree)
    name_width = max(len(label) for label, _ in entries)
    number_width = len(str(len(entries))) + 1
    lines = []
    for number, (label, columns) in enumerate(entries, 1):
        heading = f"{f'{number}.':<{number_width}} {label:<{name_width}} = "
        widths = [max(map(len, column)) for column in columns]
        for prefix, row in zip(
            (heading, " " * len(heading)), zip(*columns, strict=True), strict=True
        ):
            lines.append((prefix + " ".join(map(str.ljust, row, widths))).rstrip())
    return "\n".join(lines)
