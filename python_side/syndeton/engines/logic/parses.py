"""A `Parse` from a reading as prolog/logic/report.pl writes it."""

from collections.abc import Iterator
from typing import Any

from syndeton.engines.logic.tokens import Input
from syndeton.lexicon import Lexicon
from syndeton.syntax import ROOT, Joining, Node, Parse, Word, Zeroing

_LOOSE_RELATIONS = {"PUNCT": "punct", "CCONJ": "cc", "ADV": "advmod"}


def read_parse(report: Any, given: Input, lexicon: Lexicon) -> Parse:
    cost, tagged, arcs, coordinations, gaps, nodes, native, _ = report
    at, tokens = given.positions, given.sentence.tokens
    words = [lexicon.entries(token.form)[0][0] for token in tokens]
    for position, tag, word_class in tagged:
        form = tokens[at[position]].form
        words[at[position]] = lexicon.word(form, tag.upper(), word_class.upper())

    # What the grammar did not take, such as a full stop, hangs on the root.
    root = next((at[word] for word, head, _ in arcs if head == ROOT), 0)
    heads = [root] * len(tokens)
    relations = [_LOOSE_RELATIONS.get(word.word_class, "dep") for word in words]
    heads[root], relations[root] = ROOT, "root"
    for word, head, relation in arcs:
        if head != ROOT:
            heads[at[word]], relations[at[word]] = at[head], relation
        if relation in ("cc", "cc:preconj") and _may_be(tokens[at[word]].form, "CC", lexicon):
            words[at[word]] = lexicon.word(tokens[at[word]].form, "CC")

    joinings = [
        Joining(
            tuple(given.range(*conjunct) for conjunct in conjuncts),
            tuple(given.range(*coordinator) for coordinator in coordinators),
            given.range(*leading[0]) if leading else None,
        )
        for conjuncts, coordinators, leading in coordinations
    ]
    zeroings = [
        Zeroing(
            rule,
            given.before(before),
            (given.range(*antecedent),),
            at[host],
            tuple((at[remnant], at[correlate]) for remnant, correlate in parallels),
        )
        for rule, before, antecedent, host, parallels in gaps
    ]
    tree = _tree(nodes, given, words, relations)
    parse = Parse(words, heads, relations, joinings, rating=-cost / 100, tree=tree, native=native)
    add_zeroings(parse, zeroings)
    return parse


def add_zeroings(parse: Parse, zeroings: list[Zeroing]) -> None:
    for zeroing in zeroings:
        parse.zeroings.append(zeroing)
        if parse.tree:
            _mark_gap(parse.tree, zeroing)


def _may_be(form: str, tag: str, lexicon: Lexicon) -> bool:
    return any(word.tag == tag for word, _ in lexicon.entries(form))


def _tree(nodes: Any, given: Input, words: list[Word], relations: list[str]) -> Node:
    """A token that Prolog's tree lacks goes in the lowest node that has words on both sides."""
    done = 0

    def skipped(end: int) -> Iterator[Node]:
        nonlocal done
        for position in range(done, end):
            yield Node(words[position].tag, (position, position + 1), role=relations[position])
        done = max(done, end)

    def build(node: Any) -> Node:
        nonlocal done
        role = "" if node[1] == "none" else node[1]
        if len(node) == 2:
            position = given.positions[node[0]]
            done = position + 1
            return Node(words[position].tag, (position, done), role=role or "head")
        start, children = done, list[Node]()
        for child in node[2]:
            if (first := _first_word(child)) is not None:
                children += skipped(given.positions[first])
            children.append(build(child))
        return Node(node[0], (start, done), children, role)

    top = build(nodes if len(nodes) == 3 else ["s", "none", [nodes]])
    top.children += skipped(len(words))
    top.tokens = (0, len(words))
    return top


def _first_word(node: Any) -> int | None:
    if len(node) == 2:
        return int(node[0])
    return next((first for first in map(_first_word, node[2]) if first is not None), None)


def _mark_gap(root: Node, zeroing: Zeroing) -> None:
    """A gap goes in the innermost conjunct around its host, and deeper only to keep the order."""
    at, home, node = zeroing.at, root, root
    while inner := [
        child
        for child in node.children
        if child.children
        and child.tokens[0] <= zeroing.host < child.tokens[1]
        and child.tokens[0] <= at <= child.tokens[1]
    ]:
        node = inner[0]
        home = node if node.role == "conjunct" else home
    while inner := [child for child in home.children if child.tokens[0] < at < child.tokens[1]]:
        home = inner[0]
    place = sum(child.tokens[1] <= at for child in home.children)
    home.children.insert(place, Node("NULLC", (at, at), role=zeroing.rule))
