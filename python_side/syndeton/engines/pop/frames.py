"""Sentence frames: retrieve one for a verb, expand it for suffixes, and fill its empty nodes."""

from collections.abc import Sequence

from syndeton.engines.pop.databases import DataBases, SentencePattern
from syndeton.engines.pop.trees import VERB, Branch, Tree
from syndeton.errors import RuleError


def make_frame(verb: Tree, data: DataBases) -> list[str]:
    """Turn a verb into its sentence frame, in place. Return the names of the patterns used."""
    derivations = verb.entry.derivations if verb.entry else ()
    pattern = _retrieve(verb, "", data)
    verb.wrap(VERB)
    verb.become("S")
    verb.branches += [Branch(role, demand=demand) for role, demand in pattern.nodes]
    names = [pattern.name]
    for suffix in derivations:
        pattern = _retrieve(verb, suffix, data)
        _incorporate(verb, pattern)
        names.append(pattern.name)
    return names


def _retrieve(verb: Tree, suffix: str, data: DataBases) -> SentencePattern:
    for pattern in data.sentence_patterns:
        if pattern.suffix == suffix and pattern.test(verb.marks):
            return pattern
    raise RuleError(f"the SNP has no default pattern for {suffix or 'verbs'}")


def _incorporate(frame: Tree, pattern: SentencePattern) -> None:
    """The paper's meta-rule: a co-indexed node of the embedded frame loses its own flag."""
    embedded = frame.wrap(pattern.embeds)
    embedded.marks = {"S", "embedded_frame"}
    frame.shown = pattern.shown
    nodes = []
    for role, demand in pattern.nodes:
        twins = [b for b in embedded.branches if b.role in demand.coindexed and b.is_empty]
        for twin in twins[:1]:
            twin.bound = True
        nodes.append(Branch(role, demand=demand, twin=twins[0] if twins else None))
    frame.branches[:0] = nodes


def open_clause(tree: Tree) -> Tree:
    """Of conjoined clauses, only the last can still take a phrase."""
    while tree.category == "S" and (conjuncts := tree.conjuncts):
        tree = conjuncts[-1]
    return tree


def find_node(
    frame: Tree, filler: Tree, roles: Sequence[str], *, for_copy: bool = False
) -> Branch | None:
    """Find the first matching empty node, among `roles` if any are named.

    An open lexicon cannot be trusted with <+HUMAN>, so a node whose features clash is taken
    when there is no better one. A copy has no flag to go by, and must have the features.
    """
    second_best = None
    for _, node in open_clause(frame).empty_nodes():
        if not node.demand or (roles and node.role not in roles):
            continue
        if for_copy or node.demand.test(filler.marks):
            if node.demand.features(filler.marks):
                return node
            second_best = second_best or node
    return None if for_copy else second_best


def fill(frame: Tree, node: Branch, filler: Tree) -> None:
    clause = open_clause(frame)
    if clause is not frame and filler.end <= frame.start:
        # It stands before all the conjuncts, and so belongs to none of them alone.
        frame.add(node.role, filler)
        put_copy(node, filler.label)
    else:
        node.tree = filler
        clause.adopt(filler)
        put_copy(node.twin, filler.label)
    clause.marks.add(f"has_{node.role}")
    frame.marks.add(f"has_{node.role}")


def put_copy(node: Branch | None, label: str) -> None:
    while node:
        node.copy = label
        node = node.twin
