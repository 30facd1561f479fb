"""Turn NULLC links, and the elements that a short Q-CONJ shares, into zeroings."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from syndeton.engines import dependencies
from syndeton.engines.lsp.conversion import Cluster
from syndeton.engines.lsp.tree import StringNode
from syndeton.syntax import Joining, Parse, Range, Zeroing

_SUBJECTS = ("nsubj", "nsubj:pass", "csubj")
_AUXILIARIES = ("aux", "aux:pass", "cop")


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


def shared_zeroings(parse: Parse) -> Iterator[Zeroing]:
    """The subject or object that a conjunct has through PRECONJELEM."""
    for joining in parse.joinings:
        head = dependencies.core(parse, joining.conjuncts[0])
        if _is_predicate(parse, head, joining.conjuncts[0]):
            yield from _shared_by_predicates(parse, joining, head)
        elif not joining.correlative:
            yield from _negated_remnants(parse, joining, head)


def _is_predicate(parse: Parse, head: int, conjunct: Range) -> bool:
    copulas = dependencies.dependents(parse, head, ("cop",))
    is_verb = parse.words[head].word_class == "VERB" and parse.relations[head] != "amod"
    return is_verb or any(copula >= conjunct[0] for copula in copulas)


def _shared_by_predicates(parse: Parse, joining: Joining, verb: int) -> Iterator[Zeroing]:
    start, end = joining.extent
    for subject in dependencies.dependents(parse, verb, _SUBJECTS):
        for conjunct in joining.conjuncts[1:] if subject < start else ():
            core = dependencies.core(parse, conjunct)
            group = [core, *dependencies.dependents(parse, core, _AUXILIARIES)]
            if any(parse.words[word].tag in ("VBZ", "VBP", "VBD", "MD") for word in group):
                antecedent = dependencies.extent(parse, subject)
                yield Zeroing("shared_subject", conjunct[0], (antecedent,), core)
    shared = [o for o in dependencies.dependents(parse, verb, ("obj", "iobj")) if o >= end]
    for conjunct in joining.conjuncts[:-1] if shared else ():
        antecedent = tuple(dependencies.extent(parse, each) for each in shared)
        core = dependencies.core(parse, conjunct)
        yield Zeroing("right_node_raising", conjunct[1], antecedent, core)


def _negated_remnants(parse: Parse, joining: Joining, correlate: int) -> Iterator[Zeroing]:
    """In "It fixes the crash but not the leak", "not" denies the verb that both share."""
    verb, start = parse.heads[correlate], joining.conjuncts[0][0]
    subjects = dependencies.dependents(parse, verb, _SUBJECTS)
    if not (subjects and subjects[0] < verb < start):
        return
    for conjunct in joining.conjuncts[1:]:
        if parse.words[conjunct[0]].lemma == "not":
            antecedent = (dependencies.extent(parse, subjects[0])[0], start)
            yield Zeroing(
                "stripping", conjunct[0], (antecedent,), dependencies.core(parse, conjunct)
            )
