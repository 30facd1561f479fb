"""Turn NULLC links, and conjuncts that are rows of objects, into zeroings."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from syndeton.engines import dependencies
from syndeton.engines.lsp.conversion import Cluster
from syndeton.engines.lsp.tree import StringNode
from syndeton.syntax import Parse, Range, Zeroing


class Linked(NamedTuple):
    """A string whose NULLCs a pattern accepts, each with its LINKC, and its remnants."""

    pattern: str
    string: StringNode
    links: list[tuple[StringNode, StringNode]]
    parallels: list[tuple[StringNode, StringNode]]


def linked_zeroings(parse: Parse, linked: Linked) -> Iterator[Zeroing]:
    def core(node: StringNode) -> int:
        return dependencies.core(parse, (node.start, node.end))

    parallels = tuple((core(remnant), core(correlate)) for remnant, correlate in linked.parallels)
    for at, links in groupby(linked.links, lambda link: link[0].start):
        antecedent: list[Range] = []
        for _, node in links:
            joined = antecedent and antecedent[-1][1] == node.start
            antecedent.append((antecedent.pop()[0] if joined else node.start, node.end))
        yield Zeroing(linked.pattern, at, tuple(antecedent), core(linked.string), parallels)


def cluster_zeroings(parse: Parse, clusters: Sequence[Cluster]) -> Iterator[Zeroing]:
    """As UD has it, "gave Mary a nickel and Harry a dime" conjoins "Harry" to "gave"."""
    for cluster in clusters:
        first, *others = cluster.remnants
        verb = parse.heads[cluster.correlates[0]]
        index = _joining_of(parse, first)
        joining = parse.joinings[index]
        start, end = joining.conjuncts[0]
        if not (0 <= verb < cluster.correlates[0] and parse.words[verb].word_class == "VERB"):
            continue
        if joining.correlative or any(verb <= j.extent[0] < start for j in parse.joinings):
            continue
        parse.heads[first] = verb
        for remnant in others:
            parse.heads[remnant], parse.relations[remnant] = first, "orphan"
        parse.joinings[index] = joining._replace(conjuncts=((verb, end), *joining.conjuncts[1:]))
        antecedent = ((verb, dependencies.extent(parse, cluster.correlates[0])[0]),)
        parallels = tuple(zip(cluster.remnants, cluster.correlates, strict=False))
        yield Zeroing("argument_cluster", cluster.tokens[0], antecedent, first, parallels)


def _joining_of(parse: Parse, token: int) -> int:
    """The narrowest joining that has `token` in a later conjunct."""
    return min(
        (end - start, index)
        for index, joining in enumerate(parse.joinings)
        for start, end in joining.conjuncts[1:]
        if start <= token < end
    )[1]
