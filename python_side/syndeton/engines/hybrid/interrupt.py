"""Raze's interrupt: choose a pair of conjuncts for each site, so that all of them nest."""

from collections.abc import Sequence
from operator import itemgetter
from typing import NamedTuple

from syndeton.engines.hybrid.guides import Guide, Pair
from syndeton.engines.hybrid.sites import Site
from syndeton.syntax import Joining, Range

_MANY_SITES = 20
_first = itemgetter(0)
_BETWEEN = frozenset({",", ";", ":", "-", "--", "—", "–", "...", "…"})
_OPENING = frozenset({"(", "["})


class Options(NamedTuple):
    """What a site may do: join one of its pairs, or nothing."""

    site: Site
    pairs: list[Pair]
    nothing: float


class Plan(NamedTuple):
    """A pair for each site that joins something, from left to right."""

    rating: float
    pairs: tuple[Pair, ...]


def members_of(pair: Pair, forms: Sequence[str]) -> list[Range]:
    """A pair's conjuncts, without the marks between them."""
    starts = [pair.start, *(mark + 1 for mark in pair.separators), pair.site.end]
    ends = [*pair.separators, pair.site.start, pair.end]
    members = []
    for start, end in zip(starts, ends, strict=True):
        while end - start > 1 and (forms[end - 1] in _BETWEEN or forms[end - 1] in _OPENING):
            if forms[end - 1] == "-" and end == pair.site.start:
                break
            end -= 1
        while end - start > 1 and forms[start] in _BETWEEN:
            start += 1
        members.append((start, end))
    return members


def _continues(earlier: Pair, later: Pair, forms: Sequence[str]) -> bool:
    """Whether the later pair's first conjunct is the earlier one's last: A and B and C."""
    return (
        earlier.site.end <= later.start
        and members_of(earlier, forms)[-1] == members_of(later, forms)[0]
    )


def fits(earlier: Pair, later: Pair, forms: Sequence[str]) -> bool:
    """Whether two pairs lie apart, nest, or make one list."""
    if earlier.end <= later.start:
        return True
    if later.start <= earlier.start:
        listed = earlier.site.bare and earlier.site.start in later.separators
        return earlier.end <= later.site.start and not listed and not _is_cut(earlier, later)
    if later.start < earlier.site.end:
        return False
    if later.end <= earlier.end:
        return not any(later.start < cut < later.end for cut in earlier.cuts)
    return _continues(earlier, later, forms)


def _is_cut(inner: Pair, outer: Pair) -> bool:
    return inner.site.bare and any(inner.start < mark < inner.end for mark in outer.separators)


def plans(options: Sequence[Options], guide: Guide) -> list[Plan]:
    """The best ways to settle all the sites together, best first."""
    beam = [Plan(0.0, ())]
    width = guide.tuning.plans if len(options) < _MANY_SITES else 2
    forms = guide.lowered
    for _, pairs, nothing in options:
        ways: list[tuple[float, Pair | None]] = [(nothing, None), *((p.rating, p) for p in pairs)]
        grown = [(plan.rating + rating, plan, pair) for plan in beam for rating, pair in ways]
        grown.sort(key=_first, reverse=True)
        beam = []
        for rating, plan, pair in grown:
            guide.work += 1
            if pair is None:
                beam.append(Plan(rating, plan.pairs))
            elif all(fits(earlier, pair, forms) for earlier in reversed(plan.pairs)):
                beam.append(Plan(rating, (*plan.pairs, pair)))
            if len(beam) == width:
                break
    return beam


class _List(NamedTuple):
    members: list[Range]
    sites: list[Site]
    last: Pair


def joinings(plan: Plan, guide: Guide) -> list[Joining]:
    """Turn pairs into coordinations. Those that share a conjunct and a coordinator are one."""
    forms = guide.lowered
    lists: list[_List] = []
    for pair in plan.pairs:
        members = members_of(_without_inner_marks(pair, plan), forms)
        for position in reversed(range(len(lists))):
            earlier = lists[position]
            if earlier.members[-1] != members[0] and _extent(earlier.members) != members[0]:
                continue
            if earlier.last.site.word == pair.site.word or earlier.last.site.bare:
                members[:1] = earlier.members
                lists[position] = _List(members, [*earlier.sites, pair.site], pair)
            else:
                members[0] = _extent(earlier.members)
                lists.append(_List(members, [pair.site], pair))
            break
        else:
            lists.append(_List(members, [pair.site], pair))
    found = [_joining(each, guide) for each in lists]
    return _nested(sorted(found, key=lambda joining: (joining.extent[0], -joining.extent[1])))


def _extent(members: Sequence[Range]) -> Range:
    return members[0][0], members[-1][1]


def _without_inner_marks(pair: Pair, plan: Plan) -> Pair:
    if not pair.separators or len(plan.pairs) == 1:
        return pair
    inner = [p for p in plan.pairs if p.site < pair.site and p.end <= pair.site.start]
    marks = [m for m in pair.separators if not any(p.start < m < p.end for p in inner)]
    return pair._replace(separators=tuple(marks))


def _joining(found: _List, guide: Guide) -> Joining:
    members, word, forms = found.members, found.sites[0].word, guide.lowered
    coordinators = tuple((site.start, site.end) for site in found.sites if not site.bare)
    start, end = members[0]
    if opener := guide.conjunctions.correlative(forms, start, word):
        tokens, suits = opener
        conjunction = guide.draft.words[tokens[0]].word_class == "CCONJ"
        is_misplaced = not suits or guide.conjunctions.joins_no_clauses(forms[tokens[0]])
        if is_misplaced and tokens[1] - tokens[0] == 1 and _is_clause((tokens[1], end), guide):
            start = min(start, tokens[0])
        elif tokens[1] < end and (suits or conjunction):
            return Joining(((tokens[1], end), *members[1:]), coordinators, tokens)
    if start and guide.conjunctions.is_unshared(forms[start - 1], word):
        start -= 1
    return Joining(((start, end), *members[1:]), coordinators)


def _is_clause(tokens: Range, guide: Guide) -> bool:
    """Whether a stretch is a subject and what is said of it: "[neither] team scored"."""
    _, heads, relations = guide.draft
    tops = guide.draft.tops(tokens)
    return any(relations[at].startswith("nsubj") and heads[at] in tops for at in range(*tokens))


def _nested(ordered: list[Joining]) -> list[Joining]:
    """Keep each coordination that lies outside, or within one conjunct of, those before it."""
    kept: list[Joining] = []
    for joining in ordered:
        start, end = joining.extent
        for outer in kept:
            if start < outer.extent[1] and not _within(start, end, outer):
                if not _within(joining.conjuncts[0][0], end, outer):
                    break
                joining = joining._replace(correlative=None)
                start = joining.extent[0]
        else:
            kept.append(joining)
    return kept


def _within(start: int, end: int, outer: Joining) -> bool:
    return any(first <= start and end <= last for first, last in outer.conjuncts)
