"""Say what the parser did, for `explain`, and why it failed if it did."""

from collections.abc import Iterator

from syndeton.engines.lsp.restrictions import Judgement
from syndeton.engines.lsp.topdown import TopDownParser
from syndeton.engines.lsp.tree import StringNode, outline
from syndeton.syntax import Notice, Sentence, Step

_MOST_EXPECTED = 8


def no_parse(sentence: Sentence, parser: TopDownParser) -> Notice:
    """Name the first word that no analysis could take."""
    position = min(parser.furthest, len(sentence.tokens) - 1)
    token = sentence.tokens[position]
    if parser.furthest > position:
        message = f'the sentence ends at "{token.text}" before a string is complete'
    else:
        message = f'no string of the grammar can take "{token.text}" (word {position + 1})'
    if expected := list(parser.expected):
        more = ", ..." if expected[_MOST_EXPECTED:] else ""
        message += f"; the parser looked for {', '.join(expected[:_MOST_EXPECTED])}{more}"
    return Notice("no_parse", message, (token.start, token.end))


def interrupts(sentence: Sentence, parser: TopDownParser) -> Iterator[Step]:
    """Each interrupt that some value of Q-CONJ could follow up, and a count of the others."""
    idle = 0
    for (position, option, last), starts in sorted(
        parser.interrupt.record.items(), key=lambda item: item[0].position
    ):
        names = [element.name for element in option.elements]
        values = " / ".join(" ".join(names[start : last + 1]) for start in sorted(starts)[::-1])
        if values:
            where = f'"{sentence.tokens[position].text}" (word {position + 1}) after {names[last]}'
            yield Step("interrupt", option.name, f"{where}: Q-CONJ ::= {values}")
        idle += not values
    if idle:
        yield Step("interrupt", "", f"{idle} more were detached: no value of Q-CONJ was satisfied")


def analysis(sentence: Sentence, tree: StringNode, judgement: Judgement) -> Iterator[Step]:
    """The conjunctions of one tree, its links, and each execution of a restriction on it."""

    def words(node: StringNode) -> str:
        return f'"{sentence.quote((node.start, node.end))}"'

    for node in tree.walk():
        if any(child.conjunct for child in node.children) or node.label == "Q-CONJ":
            yield Step("strings", node.label, outline(node, sentence))
    for linked in judgement.linked:
        for zeroed, antecedent in linked.links:
            name = "NULLC" if zeroed.label == "NULLC" else f"{zeroed.label} is zeroed"
            detail = f"{name}, LINKC to {antecedent.label} {words(antecedent)}"
            yield Step("zeroing", linked.pattern, detail)
    for execution in judgement.executions:
        verdict = "holds" if execution.holds else "fails"
        yield Step("restriction", execution.restriction, f"{execution.words(sentence)}: {verdict}")
