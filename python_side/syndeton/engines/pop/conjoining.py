"""Coordination, which the paper does not treat: join two trees where they are most alike.

The first conjunct is sought on the right edge of the tree before the conjunction, and the second
on the left edge of the tree after it. What lies above the two is shared.
"""

from typing import NamedTuple

from syndeton.engines.pop.databases import DataBases
from syndeton.engines.pop.frames import put_copy
from syndeton.engines.pop.trees import (
    CONJUNCT,
    COORDINATOR,
    FLAG,
    HEAD,
    PREDICATE,
    PUNCTUATION,
    VERB,
    Tree,
)

_EDGE_LIMIT = 24
"""Only the nodes nearest the conjunction are compared, and the top one, so time stays linear."""

_LEAST_LIKENESS = -20


class Partners(NamedTuple):
    first: Tree
    second: Tree


def find_partners(left: Tree, right: Tree, data: DataBases) -> tuple[Partners | None, int]:
    """Return the likest pair, the nearest among equals, and how many pairs were rated."""
    best, most, rated = None, float(_LEAST_LIKENESS), 0
    for second in _left_edge(right):
        rules = [rule for rule in data.likenesses if rule.right(second.marks)]
        words = {mark for mark in second.marks if mark[0] in "=-"}
        for first in _right_edge(left):
            if _are_joinable(first, second, data):
                rated += 1
                likeness = sum(rule.weight for rule in rules if rule.left(first.marks))
                likeness += len(words & first.marks)
                if likeness > most:
                    best, most = Partners(first, second), likeness
    return best, rated


def _are_joinable(first: Tree, second: Tree, data: DataBases) -> bool:
    return first.category == second.category or any(
        first.category in row and second.category in row for row in data.rows("alike")
    )


def _right_edge(top: Tree) -> list[Tree]:
    edge = [top]
    while "sealed" not in edge[-1].marks:
        last = [child for child in edge[-1].children if child.end == top.end]
        if not last:
            break
        edge.append(last[0])
    edge = [tree for tree in edge if "embedded_frame" not in tree.marks and not _is_conjunct(tree)]
    return edge[:0:-1][:_EDGE_LIMIT] + edge[:1]


def _is_conjunct(tree: Tree) -> bool:
    """A further conjunct joins the coordination, and not its last member."""
    return bool(tree.parent and tree in tree.parent.conjuncts[-1:])


def _left_edge(top: Tree) -> list[Tree]:
    edge = [top]
    while edge[-1].category != "S" and "sealed" not in edge[-1].marks:
        first = [child for child in edge[-1].children if child.start == top.start]
        if not first or first[0].category == "S" or edge[-1].conjuncts:
            break
        edge.append(first[0])
    return edge[:_EDGE_LIMIT]


def conjoin(left: Tree, links: list[Tree], right: Tree, pair: Partners, data: DataBases) -> Tree:
    """Join the pair inside `left`, which then covers all. Return the coordination."""
    first, second = pair
    shared = set(data.listed("shares"))
    ending = right.marks & shared
    # A suffix after the last conjunct flags the whole phrase.
    is_flagged = any(flag.start >= second.end for flag in right.fillers(FLAG))
    flagged = right if is_flagged and right.category == "PP" != left.category else None
    if flagged:
        (right,) = flagged.fillers(HEAD)
        right.parent = None
    if second is right:
        coordination = _join(first, links, second, data)
    else:
        # The right tree takes the place of the first conjunct, and the coordination that of
        # the second: "kidney and [liver transplants]" becomes "[kidney and liver] transplants".
        moved = first.wrap(HEAD)
        moved.parent = None
        coordination = _join(moved, links, second.wrap(HEAD), data)
        second.branches = []
        second.add(HEAD, coordination)
        _take_over(first, right)
    if flagged:
        left.wrap(HEAD)
        left.become("PP")
        left.marks |= flagged.marks - right.marks
        for branch in flagged.branches:
            if branch.tree and branch.role != HEAD:
                left.add(branch.role, branch.tree, grow=branch.role != PUNCTUATION)
    for tree in left, coordination:
        tree.marks = (tree.marks - shared) | ending
    return coordination


def _take_over(place: Tree, tree: Tree) -> None:
    place.marks = tree.marks | (place.marks & {"subject", "object"})
    place.category, place.index = tree.category, tree.index
    place.branches = tree.branches
    for child in place.children:
        place.adopt(child, grow=child.start >= place.start)


def _join(first: Tree, links: list[Tree], second: Tree, data: DataBases) -> Tree:
    if not _continues(first, links):
        first.wrap(CONJUNCT)
    members = first.conjuncts
    for link in links:
        first.add(COORDINATOR if link.category == "CONJ" else PUNCTUATION, link)
    first.add(CONJUNCT, second)
    first.marks.add("coordinated")
    if first.category == second.category == "S":
        _share_left(members, second, data)
        _share_right(first)
    return first


def _continues(first: Tree, links: list[Tree]) -> bool:
    """A list goes on until its conjunction, and after that only with the same conjunction."""
    if not first.conjuncts:
        return False
    used = {mark for link in first.fillers(COORDINATOR) for mark in link.marks if mark[0] == "="}
    new = {mark for link in links for mark in link.marks if mark[0] == "="}
    serial = any("serial" in link.marks for link in first.fillers(COORDINATOR)[-1:])
    return not used or serial or bool(used & new)


def _share_left(members: list[Tree], second: Tree, data: DataBases) -> None:
    """A clause with no subject shares all that stands before the verb of its own form."""
    if "has_subject" in second.marks or "gapped" in second.marks:
        return
    first = members[0]
    verbs = _verbs(first)
    forms = {mark for verb in _verbs(second)[:1] for mark in verb.marks & {*data.listed("forms")}}
    if not forms or not verbs:
        return
    subjects = [child for child in first.children if "subject" in child.marks]
    nodes = [node for _, node in second.empty_nodes()]
    if subjects and nodes:
        put_copy(nodes[0], subjects[0].label)
    if len(members) > 1 or second.fillers("MARK"):
        return
    start = next((verb.start for verb in reversed(verbs) if forms & verb.marks), verbs[0].start)
    for adverb in sorted(first.children, key=lambda child: -child.start):
        if adverb.end == start and "own_adverb" in adverb.marks:
            start = adverb.start
    first.start = start


def _verbs(clause: Tree) -> list[Tree]:
    return sorted([*clause.fillers("AUX"), *clause.fillers(VERB)], key=lambda verb: verb.start)


def _share_right(coordination: Tree) -> None:
    """A clause that still awaits its object takes that of the next: right node raising."""
    *_, before, last = coordination.conjuncts
    if "awaits_object" not in before.marks or not (verbs := _verbs(last)):
        return
    after = [child for child in last.children if child.start >= verbs[-1].end]
    objects = [child for child in after if "object" in child.marks]
    if not objects or objects[0] in last.fillers(PREDICATE):
        return
    raised = objects[0]
    stranded = [child for child in before.children if "stranded" in child.marks]
    for _, node in () if stranded else before.empty_nodes():
        if node.demand and node.demand.test(raised.marks):
            put_copy(node, raised.label)
            break
    own = [c for c in last.children if c.end <= raised.start and c.category != "COMMA"]
    last.end = max(child.end for child in own)
    for branch in last.branches:
        if branch.tree and branch.tree.start >= raised.start:
            coordination.add(branch.role, branch.tree)
            branch.copy, branch.tree = branch.tree.label, None
    for preposition in stranded[-1:]:
        before.branches = [branch for branch in before.branches if branch.tree is not preposition]
        if raised.entry:
            raised.index = raised.wrap(HEAD).index
        raised.marks.add("stranded")
        raised.add(FLAG, preposition, grow=False)
