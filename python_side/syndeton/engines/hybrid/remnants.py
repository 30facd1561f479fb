"""Ways to read a conjunct with no verb as loose phrases, for the zeroing patterns to judge."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from syndeton.engines.hybrid.guides import Guide, Pair
from syndeton.engines.hybrid.interrupt import members_of
from syndeton.engines.hybrid.sites import Site
from syndeton.syntax import ROOT, Range

LONGEST = 16
_MOST_REMNANTS = 4
_MOST_CUTS = 4
_WORST_PHRASES = 3.5
_ORPHANS = 1.0
_LOSING_A_VERB = 3.0
_LEANS_RIGHT = frozenset({"DET", "ADP", "CCONJ", "SCONJ"})


def is_predicate(guide: Guide, word: int) -> bool:
    words, _, relations = guide.draft
    return words[word].word_class in ("VERB", "AUX") and relations[word] not in ("amod", "case")


def is_tensed(guide: Guide, word: int) -> bool:
    return guide.draft.words[word].tag in ("VBZ", "VBP", "VBD", "MD")


def cuts(guide: Guide, conjunct: Range) -> list[tuple[float, tuple[int, ...]]]:
    """The cheapest ways to cut a conjunct into phrases, each with its cost."""
    start, end = conjunct
    words = guide.draft.words
    places = [
        at
        for at in range(start + 1, end)
        if words[at].word_class not in ("PUNCT", "CCONJ")
        and words[at].tag != "POS"
        and words[at - 1].tag not in ("HYPH", "PRP$", "POS", "TO", "$")
        and (words[at - 1].word_class not in _LEANS_RIGHT or at == start + 1)
    ]
    if end - start > LONGEST:
        return []
    found = []
    for count in range(1, _MOST_REMNANTS if len(places) < 9 else _MOST_REMNANTS - 1):
        for chosen in combinations(places, count):
            cost = 0.0
            for piece in pairwise((start, *chosen, end)):
                cost += _phrase_cost(guide, piece)
                if cost > _WORST_PHRASES:
                    break
            else:
                found.append((cost, chosen))
    if (seen := _orphans(guide, conjunct)) and all(chosen != seen for _, chosen in found):
        found.append((_ORPHANS, seen))
    return sorted(found, key=lambda way: way[0] + 0.1 * len(way[1]))[:_MOST_CUTS]


def _orphans(guide: Guide, conjunct: Range) -> tuple[int, ...]:
    """Where the draft itself has remnants start, whether or not the rules know such phrases."""
    _, heads, relations = guide.draft
    edges = {left_edge(heads, at) for at in range(*conjunct) if relations[at] == "orphan"}
    return tuple(sorted(edge for edge in edges if edge > conjunct[0]))


def _phrase_cost(guide: Guide, piece: Range) -> float:
    """The cost of a phrase, beyond that of its words' likeliest classes."""
    return guide.phrase(piece).cost + sum(guide.choices(at)[0][1] for at in range(*piece))


def as_remnants(guide: Guide, pair: Pair) -> Iterator[Pair]:
    """The readings of a pair's last conjunct as remnants."""
    rating = max(pair.rating, guide.tuning.ellipsis_floor) + guide.tuning.ellipsis
    conjunct = members_of(pair, guide.lowered)[-1]
    rating -= _LOSING_A_VERB * any(is_tensed(guide, word) for word in range(*conjunct))
    for cost, chosen in cuts(guide, conjunct):
        yield pair._replace(rating=rating - cost, cuts=chosen)


def verbless_ends(guide: Guide, site: Site) -> list[int]:
    """Where a stretch of remnants after the site could end: at a mark, before any tensed verb."""
    words = guide.draft.words
    ends = []
    for at in range(site.end, min(len(words), site.end + LONGEST) + 1):
        if at == len(words) or words[at].word_class in ("PUNCT", "CCONJ", "SCONJ"):
            if at - site.end > 1 and words[at - 1].word_class != "PUNCT":
                ends += [] if at < len(words) and words[at].tag == "HYPH" else [at]
        elif is_tensed(guide, at) and all(w.tag[:2] != "NN" for w, _ in guide.choices(at)):
            break
    return ends[:2]


def clause_starts(guide: Guide, site: Site) -> list[int]:
    """Where the nearest clause before the site starts, and where its verb phrases do."""
    _, heads, relations = guide.draft
    verbs = [at for at in range(site.start) if is_predicate(guide, at)]
    if not verbs:
        return []
    clause = heads[verbs[-1]] if relations[verbs[-1]] in ("aux", "aux:pass", "cop") else verbs[-1]
    starts: list[int] = []
    for _ in range(6):
        if not 0 <= clause < site.start:
            break
        before = [at for at in range(clause) if heads[at] == clause]
        subjects = [at for at in before if relations[at].startswith(("nsubj", "expl"))]
        if not starts or subjects:
            starts.append(min([clause, *(at for at in before if at in verbs)]))
        if subjects:
            starts.append(left_edge(heads, subjects[0]))
            fronted = [at for at in before if at < subjects[0] and relations[at][:3] == "obl"]
            starts += [left_edge(heads, at) for at in fronted[:1]]
            if not relations[clause].startswith("acl"):
                break
        clause = heads[clause]
        while clause != ROOT and not is_predicate(guide, clause) and heads[clause] != ROOT:
            clause = heads[clause]
    return list(dict.fromkeys(starts))


def left_edge(heads: list[int], word: int) -> int:
    while (first := heads.index(word) if word in heads[:word] else word) != word:
        word = first
    return word


def pairs(guide: Guide, site: Site) -> Iterator[Pair]:
    """Propose the words after a site as remnants of the clause before it."""
    if all(word.word_class == "VERB" for word, _ in guide.choices(site.end)):
        return
    ends = verbless_ends(guide, site)
    tuning = guide.tuning
    limit = tuning.ellipsis_limit if guide.has_second_opinion else tuning.long_ellipsis_limit
    for start in clause_starts(guide, site) if ends else ():
        for end in ends:
            pair = guide.remnant_pair(site, start, end)
            if pair.rating > limit:
                yield from as_remnants(guide, pair)


def after_comma(guide: Guide, site: Site) -> Iterator[Pair]:
    """Propose the rest of the sentence as a gapped clause, where no coordinator suggests one."""
    words = guide.draft.words
    end = len(words) - (words[-1].word_class == "PUNCT")
    if not any(is_predicate(guide, at) or words[at].tag == "," for at in range(site.end, end)):
        for start in clause_starts(guide, site)[1:2]:
            yield from as_remnants(guide, Pair(guide.tuning.bare_ellipsis, site, start, end))
