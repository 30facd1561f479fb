"""Validate a tree against the weak and strong constraints of prolog/fido/.

Prolog sees a few nodes at a time, as lists of features, so that its answers can be remembered.
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple

from syndeton import bridge
from syndeton.engines.fido.grammar import Features
from syndeton.engines.fido.tree import NONE, Node
from syndeton.resources import PROLOG
from syndeton.syntax import Range

_FAR = 8
"""Tokens: a phrase that starts further than this from a head or a conjunct is `far` from it."""


class Breach(NamedTuple):
    """A constraint that does not hold. Its strength is strong, weak or preference."""

    rule: str
    strength: str
    cost: float
    tokens: Range = (0, 0)


class Report(NamedTuple):
    """What is wrong with a subtree. `roles` are those of a REL's unmarked cases, in order."""

    cost: float
    rejected: bool
    breaches: tuple[Breach, ...]
    roles: tuple[str, ...] = ()


@cache
def _vocabulary(check: str) -> Features:
    bridge.load(PROLOG / "fido" / "validate.pl")
    return frozenset(bridge.call(f"fido_validate:vocabulary({check})"))


@lru_cache(maxsize=20_000)
def _term(check: str, features: Features) -> str:
    return f"[{','.join(map(bridge.quote, sorted(features & _vocabulary(check))))}]"


@lru_cache(maxsize=100_000)
def _call(goal: str) -> Any:
    return bridge.call(f"fido_validate:{goal}")


@lru_cache(maxsize=50_000)
def _ask(check: str, *nodes: Features) -> tuple[tuple[Breach, ...], tuple[str, ...]]:
    terms = ",".join([_term(check, features) for features in nodes])
    breaches, roles = _call(f"check({check},[{terms}])")
    return tuple(Breach(*breach) for breach in breaches), tuple(roles)


def unmarked_cases(clause: Node) -> list[Node]:
    return [
        child
        for child in clause.children
        if child.kind == "conn" and not child.item and child.filler.item
    ]


class Validator:
    """Runs the constraints of one language. `strict` makes the weak ones reject too."""

    def __init__(self, language: str, *, strict: bool = False, weak: bool = True) -> None:
        _vocabulary("frame")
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
        terms = ",".join(_term("sharing", features) for features in (*nodes, situation))
        return str(_call(f"shared([{terms}])") or "")

    def _judge(self, node: Node, complete: bool) -> Report:
        cost, rejected = 0.0, False
        breaches: list[Breach] = []
        own: list[tuple[tuple[Breach, ...], Range]] = []
        children = node.children
        for index, child in enumerate(children):
            after = children[index + 1] if index + 1 < len(children) else None
            done = bool(complete or after or child.seal or node.end > child.end > 0)
            below = self.report(child, done)
            cost += below.cost
            rejected |= below.rejected
            breaches += below.breaches
            before = children[index - 1] if index else None
            if node.kind != "top" and (child.filler.item or done):
                facts = self._phases[done] | _position(node, child, before)
                if child.link or (after and after.link):
                    facts |= {"in_coordination"}
                found = _ask("dependency", node.features, child.features, facts)[0]
                own.append((found, (child.start, child.end)))
            if before and child.link and (child.filler.item or done):
                own.append(
                    (self._pair(node, before, child, after, done), (before.start, child.end))
                )
        roles: tuple[str, ...] = ()
        if node.kind == "rel":
            cases = [_case(node, case) for case in unmarked_cases(node)]
            found, roles = _ask("frame", self._phases[complete], node.features, *cases)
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
    ) -> tuple[Breach, ...]:
        link = right.link
        assert link
        facts = {*link.item.features, f"under_{host.kind}", *self._likeness(left, right)}
        if link.after_comma:
            facts.add("after_comma")
        if after and after.link:
            facts.add("continued")
        if host.kind == "conn":
            facts |= host.features & {"marked", "collective", "articulated"}
        if link.opener:
            inside = left.kind == "rel" and left.start <= link.opener.start <= _verb_start(left)
            facts.add("opened" if inside or 0 <= left.start - link.opener.end <= 1 else "misopened")
        if right.start - (left.item.start if left.item else left.start) > _FAR:
            facts.add("far")
        return _ask(
            "conjuncts",
            self._with_roles(left),
            self._with_roles(right, done),
            self._phases[done] | facts,
        )[0]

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
    offered = [node for node in full.walk() if node.kind in ("conn", "adj")]
    for phrase in phrases:
        match = next((node for node in offered if _shape(node) == _shape(phrase)), None)
        if match:
            offered.remove(match)
        else:
            yield "unmatched_remnant"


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


def _position(head: Node, child: Node, before: Node | None) -> Features:
    if not head.item or child.start < head.item.start:
        return _BEFORE | ({"after_unmarked"} if before and "unmarked" in before.features else NONE)
    facts = _AFTER | ({"far"} if child.start - head.item.end > _FAR else NONE)
    if child.start == head.item.end:
        return facts | {"adjacent"}
    if before and not child.link and before.start > head.item.start and before.role != "aside":
        kind = "rel" if before.filler.kind == "rel" else before.kind
        return facts | {f"after_{kind}"}
    return facts
