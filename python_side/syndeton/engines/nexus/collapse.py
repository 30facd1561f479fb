"""Recombination: attach each structure of a stack to the right frontier, by its rating."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from syndeton.engines.budget import Budget
from syndeton.engines.nexus import conjuncts, knowledge
from syndeton.engines.nexus.frontier import Proposal, Site
from syndeton.engines.nexus.knowledge import ADJECTIVE_PARTS, Knowledge
from syndeton.engines.nexus.structures import NONE, NOUNS, Link, Partial, Structure

_OUTCOMES = 16
"""The paper keeps the best attachment alone. The runners-up give the other readings."""


class _Assembly(NamedTuple):
    rating: float
    links: tuple[Link, ...]
    frontier: tuple[Site, ...]
    """From the root down."""


class Collapser:
    """Collapses the stacks of one sentence."""

    def __init__(self, known: Knowledge, has_interpreter: bool, budget: Budget) -> None:
        self.budget = budget
        self._known = known
        self._has_interpreter = has_interpreter

    def rate(self, facts: Sequence[str]) -> float:
        meaning = self._known.meaning if self._has_interpreter else {}
        return sum(self._known.syntax.get(fact, 0) + meaning.get(fact, 0) for fact in facts)

    def collapse(self, partial: Partial, depth: int, only_np: bool = False) -> list[Partial]:
        """Attach all that is above `depth` in the stack. With `only_np`, under its last NP."""
        root, *above = partial.stack[depth:]
        if not above:
            return [partial]
        sites = _sites(root, partial.structures[root])
        assemblies = [_Assembly(0.0, (), sites[1:] if only_np else sites)]
        for index in above:
            grown = [more for each in assemblies for more in self._attach(partial, index, each)]
            assemblies = sorted(grown, key=lambda each: -each.rating)[:_OUTCOMES]
        return [
            partial._replace(
                stack=partial.stack[: depth + 1],
                links=partial.links + links,
                rating=partial.rating + rating + self._closing(partial, frontier),
            )
            for rating, links, frontier in assemblies
        ]

    def _attach(self, partial: Partial, index: int, assembly: _Assembly) -> Iterator[_Assembly]:
        structure, frontier = partial.structures[index], assembly.frontier
        if not _is_complete(structure, partial):
            return
        self.budget.spend(len(frontier))
        passed = 0
        for place in reversed(range(len(frontier))):
            site = frontier[place]
            if structure.is_conjunct:
                proposals = list(conjuncts.proposals(partial, index, site, frontier, self._known))
            else:
                proposals = list(self._proposals(partial, index, site, assembly.links))
            for link, facts in proposals:
                rating = self.rate(facts) + passed * self._known.syntax["step_up"]
                if not self._has_interpreter and not _is_default(partial, link, passed):
                    rating += self._known.acceptable
                rating += self._closing(partial, frontier[place + link.is_conjunct :])
                joiner = structure.joiner if link.is_conjunct and link.cut == NONE else NONE
                host = Site(
                    site.structure, site.np, link.left if link.is_conjunct else site.left, joiner
                )
                below = _sites(index, structure)[link.relation == NOUNS :]
                links = (*assembly.links, link)
                yield _Assembly(assembly.rating + rating, links, (*frontier[:place], host, *below))
            passed += bool(proposals)

    def _closing(self, partial: Partial, sites: Sequence[Site]) -> float:
        """The rating of the lists at `sites` that end with no conjunction."""
        marks = [partial.words[site.joiner].lemma for site in sites if site.joiner != NONE]
        return self.rate(["bare_list"] * marks.count(",") + ["semicolon_list"] * marks.count(";"))

    def _proposals(
        self, partial: Partial, index: int, site: Site, links: Sequence[Link]
    ) -> Iterator[Proposal]:
        structure, host = partial.structures[index], partial.structures[site.structure]
        for kind, relation in self._known.attachments[structure.function].items():
            if site.np:
                facts = self._on_np(partial, structure, site, kind)
            elif kind == "verb":
                later = [link for link in links if link.host == site.structure and link.np == NONE]
                facts = self._on_verb(partial, structure, host, later)
            elif kind == "preposition":
                facts = [] if host.marks and not host.is_clause and not host.nps else None
            else:
                facts = _on_clause(partial, structure, site) if kind == "clause" else None
            if facts is not None:
                link = Link(index, site.structure, site.np.start if site.np else NONE, relation)
                yield Proposal(link, (f"{structure.function} {kind}", *facts))

    def _on_np(
        self, partial: Partial, structure: Structure, site: Site, kind: str
    ) -> list[str] | None:
        assert site.np
        if kind != ("adjective" if site.np.part in ADJECTIVE_PARTS else "noun"):
            return None
        if site.np.body == site.np.end and site.np.part != "determiner":
            return None
        if structure.function == "WHAT" and not structure.marks:
            return None
        words = partial.words
        facts = [
            f"{words[mark].lemma}_on_noun"
            for mark in structure.marks[:1]
            if not structure.is_clause
        ]
        if site.np.part == "name" and structure.function != "APPOS":
            facts.append("modifies_name")
        if words[site.np.end - 1].tag in ("PRP", "EX", "WP", "WDT"):
            facts.append("modifies_pronoun")
        if words[structure.start - 1].lemma == "," and structure.function in ("PREP", "INF"):
            facts.append("after_comma")
        return facts

    def _on_verb(
        self, partial: Partial, structure: Structure, host: Structure, later: Sequence[Link]
    ) -> list[str] | None:
        if not host.verb or any(link.relation not in ("obl", "advmod") for link in later):
            return None
        if structure.function == "THAT" and structure.marks:
            return None
        alone, *after_object = self._known.complements[structure.function]
        has_object = len(host.nps) > 1 or knowledge.is_passive(host, partial.words)
        frames = after_object if has_object else [alone, "be"]
        verb = partial.words[host.verb[-1]]
        if knowledge.has_frame(verb, frames):
            return ["clause_after_object"] * (has_object and frames[0] not in verb.features)
        if structure.function == "WHAT" and "TRANSFERRED" in structure.notes:
            return []
        return None if len(host.nps) > 1 else ["complement_not_in_frame"]


def _on_clause(partial: Partial, structure: Structure, site: Site) -> list[str] | None:
    host = partial.structures[site.structure]
    if not host.is_clause:
        return None
    facts = [
        f"{partial.words[mark].lemma}_on_clause"
        for mark in structure.marks[:1]
        if not structure.is_clause
    ]
    facts += ["shared_adjunct"] * (site.left != NONE)
    is_before_verb = not host.verb or host.awaits_verb
    if host.nps and is_before_verb and not host.is_conjunct and structure.function != "ADV":
        facts.append("between_subject_and_verb")
    return facts


def _sites(index: int, structure: Structure) -> tuple[Site, ...]:
    phrase = structure.last_np
    return (Site(index), Site(index, phrase)) if phrase else (Site(index),)


def _is_complete(structure: Structure, partial: Partial) -> bool:
    if structure.verb:
        return partial.words[structure.verb[-1]].tag != "MD"
    if structure.is_clause:
        return structure.is_conjunct and bool(structure.nps) and not structure.marks
    return bool(structure.nps) or structure.function in ("PREP", "ADV")


def _is_default(partial: Partial, link: Link, passed: int) -> bool:
    """What the no-interpreter switch calls perfect."""
    host = partial.structures[link.host]
    is_neighbor = partial.stack[partial.stack.index(link.structure) - 1] == link.host
    if partial.structures[link.structure].function == "PREP" and is_neighbor and host.verb:
        return link.np == NONE
    return passed == 0
