"""Validate a tree against the weak and strong constraints of prolog/fido/."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from syndeton.engines.fido import oracle
from syndeton.engines.fido.grammar import Features
from syndeton.engines.fido.oracle import Breach, Breaches
from syndeton.engines.fido.tree import Node
from syndeton.syntax import Range

_FAR = 8
"""Tokens: a phrase that starts further than this from a conjunct's head is `far` from it."""


class Report(NamedTuple):
    """What is wrong with a subtree. `roles` are those of a REL's unmarked cases, in order."""

    cost: float
    rejected: bool
    breaches: tuple[Breach, ...]
    roles: tuple[str, ...] = ()


def unmarked_cases(clause: Node) -> list[Node]:
    return [
        child
        for child in clause.children
        if child.kind == "conn" and not child.item and child.filler.item
    ]


class Validator:
    """Runs the constraints of one language. `strict` makes the weak ones reject too."""

    def __init__(self, language: str, *, strict: bool = False, weak: bool = True) -> None:
        self._language = frozenset([language])
        self._phases = self._language, self._language | {"complete"}
        self._fatal = ("strong", "weak") if strict and weak else ("strong",)
        self._ignored = "" if weak else "weak"

    def report(self, node: Node, complete: bool = False) -> Report:
        """Judge a subtree. Until it is `complete`, its right path may still grow."""
        report = node.reports[complete]
        if report is None:
            report = node.reports[complete] = self._judge(node, complete)
        return report

    def roles(self, clause: Node) -> dict[Node, str]:
        return dict(zip(unmarked_cases(clause), self.report(clause, True).roles, strict=False))

    def bequest(self, clause: Node) -> Features:
        """What a REL that is joined to `clause` may take from it."""
        cases, roles = unmarked_cases(clause), self.report(clause, True).roles
        marks = {"shares_subject"} if "subject" in roles else set(clause.marks & {"shares_subject"})
        for case, role in zip(cases, roles, strict=False):
            if "relative" in case.features and role != "subject":
                marks.add("shares_gap")
        if clause.role == "contact" or "shares_gap" in clause.marks:
            marks.add("shares_gap")
        marks |= {f"shares_{name}" for name in ("with_be", "with_have") if name in clause.features}
        return frozenset(marks)

    def sharing(self, first: Node, last: Node, dependent: Node, facts: set[str]) -> str:
        """Whether conjuncts share a dependent: "sure", "likely", "possible", or "" if not."""
        nodes = self._with_roles(first), self._with_roles(last), dependent.features
        situation = self._language | facts | set(self._likeness(first, last))
        return oracle.sharing(*nodes, situation)

    def _judge(self, node: Node, complete: bool) -> Report:
        if not node.children:
            return self._judge_level(node, complete)
        settled = None if complete else node.settled
        if settled is None:
            settled = self._judge_level(node, complete)
            node.settled = node.settled if complete else settled
        last = node.children[-1]
        below = self.report(last, complete or _is_closed(node, last))
        cost, rejected = settled.cost + below.cost, settled.rejected or below.rejected
        return Report(cost, rejected, settled.breaches + below.breaches, settled.roles)

    def _judge_level(self, node: Node, complete: bool) -> Report:
        """Judge a node with its dependents, and the insides of all but the last of them."""
        cost, rejected = 0.0, False
        breaches: list[Breach] = []
        own: list[tuple[Breaches, Range]] = []
        siblings = [None, *node.children, None]
        for before, child, after in zip(siblings, node.children, siblings[2:], strict=False):
            done = complete or after is not None or _is_closed(node, child)
            if after:
                below = self.report(child, True)
                cost += below.cost
                rejected |= below.rejected
                breaches += below.breaches
            is_ready = done or child.filler.item is not None
            if is_ready and node.kind != "top":
                conjoined = bool(child.link or (after and after.link))
                facts = _situation(self._phases[done], conjoined, *_position(node, child, before))
                found = oracle.breaches("dependency", node.features, child.features, facts)
                if child.link:  # The first conjunct has paid for the choice of this head.
                    found = tuple(each for each in found if each.strength != "preference")
                own.append((found, (child.start, child.end)))
            if before and child.link and (is_ready or child.kind == "rel"):
                found = self._pair(node, before, child, after, done)
                own.append((found, (before.start, child.end)))
        roles: tuple[str, ...] = ()
        if node.kind == "rel":
            cases = [_case(node, case) for case in unmarked_cases(node)]
            found, roles = oracle.frame(self._phases[complete] | node.features, *cases)
            own.append((found, (node.start, node.end)))
        for found, tokens in own:
            for breach in found:
                if breach.strength != self._ignored:
                    cost += breach.cost
                    rejected |= breach.strength in self._fatal
                    breaches.append(Breach(breach.rule, breach.strength, breach.cost, tokens))
        return Report(cost, rejected, tuple(breaches), roles)

    def _pair(
        self, host: Node, left: Node, right: Node, after: Node | None, done: bool
    ) -> Breaches:
        link = right.link
        assert link
        if link.is_comma and not (after and after.link):
            return oracle.breaches("open_list", left.features, right.features, self._phases[done])
        facts = {*link.item.features, f"under_{host.kind}", *self._likeness(left, right)}
        if link.after_comma:
            facts.add("after_comma")
        if host.kind == "conn":
            facts |= host.features & {"marked", "collective", "articulated"}
        if link.opener:
            inside = left.kind == "rel" and left.start <= link.opener.start <= _verb_start(left)
            facts.add("opened" if inside or 0 <= left.start - link.opener.end <= 1 else "misopened")
        if right.start - (left.item.start if left.item else left.start) > _FAR:
            facts.add("far")
        return oracle.breaches(
            "conjuncts",
            self._with_roles(left),
            self._with_roles(right, done),
            self._phases[done] | facts,
        )

    def _with_roles(self, node: Node, complete: bool = True) -> Features:
        clause = node.filler
        if clause.kind != "rel":
            return node.features
        return node.features | {f"has_{role}" for role in self.report(clause, complete).roles}

    def _likeness(self, left: Node, right: Node) -> Iterator[str]:
        one, other = left.filler.item, right.filler.item
        if one and other:
            if one.word.lemma == other.word.lemma:
                yield "same_word"
            elif one.word.lemma[-3:] == other.word.lemma[-3:]:
                yield "same_ending"
        if left.item and right.item and left.item.word.lemma == right.item.word.lemma:
            yield "same_marker"
        if right.kind == "rel" and not right.item:
            yield from _remnant_facts(left, right)
        elif _markers(left.filler)[:1] == _markers(right.filler)[:1] != []:
            yield "same_complement"


def _is_closed(node: Node, last: Node) -> bool:
    return last.seal is not None or node.end > last.end > 0


def _verb_start(clause: Node) -> int:
    return clause.item.start if clause.item else clause.end


def _markers(node: Node) -> list[str]:
    return [child.item.word.lemma for child in node.children if child.kind == "conn" and child.item]


def _remnant_facts(full: Node, gapped: Node) -> Iterator[str]:
    """How the phrases of a REL with no verb compare with those of the clause before it."""
    remnants = [child for child in gapped.children if not child.link and child.role != "aside"]
    phrases = [child for child in remnants if child.kind != "mod"]
    count = len(remnants)
    if count == 1 and not remnants[0].features.isdisjoint(("with_additive", "with_negation")):
        count = 2
    yield ("no_remnant", "one_remnant", "two_remnants", "many_remnants")[min(count, 3)]
    if not phrases:
        yield "only_adverbs"
    elif (
        "class_noun" in phrases[0].features
        and not phrases[0].item
        and not phrases[0].filler.children
    ):
        yield "bare_remnant"
    offered = [node for node in full.walk() if node.kind in ("conn", "adj")]
    for phrase in phrases:
        match = next((node for node in offered if _shape(node) == _shape(phrase)), None)
        if match:
            offered.remove(match)
        elif _is_adjunct(phrase) and any(map(_is_adjunct, offered)):
            yield "other_preposition"
        else:
            yield "unmatched_remnant"


def _is_adjunct(node: Node) -> bool:
    return "marked" in node.features and "genitive" not in node.features


def _shape(node: Node) -> str:
    return node.item.word.lemma if node.kind == "conn" and node.item else node.kind


_BEFORE, _AFTER = frozenset(["before"]), frozenset(["after"])


def _case(clause: Node, case: Node) -> Features:
    features = case.features | (_BEFORE if clause.precedes_head(case) else _AFTER)
    earlier = clause.children[: clause.children.index(case)]
    for child in earlier:
        if child.item and child.kind != "mod" and not clause.precedes_head(child):
            features |= {"after_clause" if child.filler.kind == "rel" else "after_phrase"}
    return features


def _position(head: Node, child: Node, before: Node | None) -> Iterator[str]:
    if before and (child.link or before.role == "aside"):
        before = None
    if not head.item or child.start < head.item.start:
        yield "before"
        if before and before.filler.kind == "rel":
            yield "after_rel"
        elif before and "unmarked" in before.features:
            yield "after_unmarked"
        return
    yield "after"
    if child.start == head.item.end:
        yield "adjacent"
    elif before and before.start > head.item.start:
        yield "after_rel" if before.filler.kind == "rel" else f"after_{before.kind}"
        if before.item and child.kind == "conn" and _shape(before) == _shape(child):
            yield "repeats_marker"
        if child.kind == "conn" and child.item and "conjoined" in before.features:
            first, last = _markers(before.filler), _markers(before.children[-1])
            if _shape(child) in first and _shape(child) not in last:
                yield "echoes_conjunct"


@lru_cache(maxsize=1024)
def _situation(phase: Features, conjoined: bool, *facts: str) -> Features:
    return phase.union(facts, ["in_coordination"] * conjoined)
