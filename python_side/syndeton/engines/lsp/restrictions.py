"""Have Prolog license the NULLCs of string trees, and run the restrictions of prolog/lsp/."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from syndeton import bridge
from syndeton.engines.lsp.gaps import Linked
from syndeton.engines.lsp.grammar import Grammar
from syndeton.engines.lsp.tree import StringNode, prolog_term
from syndeton.resources import PROLOG
from syndeton.syntax import Notice, Sentence


class Execution(NamedTuple):
    """One run of a restriction, on some tokens. A strong restriction has no cost."""

    restriction: str
    tokens: list[int]
    holds: bool
    cost: float | None

    def words(self, sentence: Sentence) -> str:
        return " + ".join(f'"{sentence.tokens[token].text}"' for token in self.tokens)


class Judgement(NamedTuple):
    """One way to link a tree's NULLCs, and what the restrictions then say."""

    cost: float
    linked: list[Linked]
    executions: list[Execution]
    rejections: list[Notice]


class StringRestrictions:
    def __init__(self, grammar: Grammar, rule_set: str, enabled: bool) -> None:
        bridge.load(PROLOG / "lsp" / "string_judge.pl")
        self._types = ",".join(
            f"{bridge.quote(name)}-[{','.join(map(bridge.quote, sorted(labels)))}]"
            for name, labels in grammar.types.items()
        )
        off = bridge.call(f"string_judge:switched_off({rule_set})")
        self._off = ",".join(off if enabled else ["restrictions", *off])

    def judge(self, sentence: Sentence, trees: Sequence[StringNode]) -> list[list[Judgement]]:
        """Every tree gets at least one judgement. Their conjunctions must be nested already."""
        terms = ",".join([prolog_term(tree, sentence) for tree in trees])
        goal = f"string_judge:judge_string_trees([{self._types}],[{self._off}],[{terms}])"
        results = []
        for tree, (unlicensed, ways) in zip(trees, bridge.call(goal), strict=True):
            nodes = [tree, *tree.walk()]  # Prolog counts from 1
            refusals = [_unlicensed(sentence, nodes[string]) for string in unlicensed]
            judgements = [_judgement(sentence, nodes, *way) for way in ways]
            results.append(judgements or [Judgement(0.0, [], [], refusals)])
        return results


def _unlicensed(sentence: Sentence, string: StringNode) -> Notice:
    tokens = (string.start, max(string.end, string.start + 1))
    if string.is_empty:
        tokens = (string.start - 1, string.start)
    message = f'no zeroing pattern accepts the NULLC in "{sentence.quote(tokens)}"'
    return Notice("zeroing", message, sentence.span(tokens))


def _judgement(
    sentence: Sentence, nodes: list[StringNode], cost: float, gaps: Any, runs: Any
) -> Judgement:
    def pairs(numbers: list[list[int]]) -> list[tuple[StringNode, StringNode]]:
        return [(nodes[one], nodes[other]) for one, other in numbers]

    linked = [
        Linked(pattern, nodes[string], pairs(links), pairs(parallels))
        for pattern, string, links, parallels in gaps
    ]
    executions = [
        Execution(
            name,
            [nodes[word].start for word in words],
            verdict == "holds",
            None if price == "strong" else price,
        )
        for name, words, verdict, price in runs
    ]
    failures = [execution for execution in executions if not execution.holds]
    rejections = [
        Notice(
            failure.restriction,
            f"the restriction {failure.restriction} fails on {failure.words(sentence)}",
            sentence.span((min(failure.tokens), max(failure.tokens) + 1)),
        )
        for failure in failures
        if failure.cost is None
    ]
    return Judgement(cost + sum(f.cost or 0 for f in failures), linked, executions, rejections)
