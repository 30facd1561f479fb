"""Assemble the tree that a choice of coordinations implies.

The base rules know nothing of conjunctions. So the sentence is parsed with its first conjuncts
alone, each later conjunct is parsed in its first one's place, and the parts are grafted together.
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

from syndeton.bridge import conjunct_cores
from syndeton.engines.hybrid import remnants
from syndeton.engines.hybrid.drafts import Draft, make_tree
from syndeton.engines.hybrid.guides import Guide
from syndeton.engines.hybrid.interrupt import Plan, joinings
from syndeton.syntax import ROOT, Joining, Parse, Range, Word

_MOST_REPARSED = 12
_WORST_REREADING = 2.8
_PRESENT = ("VBP", "VBZ")
_SUBORDINATE = frozenset(
    {"det", "amod", "advmod", "compound", "case", "mark", "aux", "cop", "punct", "nummod", "cc"}
)


def assemble(plan: Plan, guide: Guide, *, by_rules: bool = False) -> Parse:
    """Build a plan's tree. With `by_rules`, the segmentation's slots decide the attachments."""
    found = joinings(plan, guide)
    pieces = _pieces(plan, found, guide)
    later = sum(len(joining.conjuncts) - 1 for joining in found)
    draft = guide.draft.copy()
    if by_rules:
        _reparse(draft, found, pieces, guide.analyse_by_rules)
    elif later <= _MOST_REPARSED and not guide.suits([joining.conjuncts for joining in found]):
        _reparse(draft, found, pieces, guide.analyse)
        if guide.rereading(draft.words, range(len(draft.words))) > _WORST_REREADING:
            draft = guide.draft.copy()
    _mend_relations(draft)
    for conjunct, parts in pieces.items():
        _separate(draft, conjunct, parts, guide)
    for joining in reversed(found):
        _graft(draft, joining)
    make_tree(draft)
    cores = {core for j in found for core in conjunct_cores(j, draft.heads, draft.relations)[1:]}
    for word, relation in enumerate(draft.relations):
        if relation == "conj" and word not in cores:
            draft.relations[word] = "parataxis" if _is_verb(draft, word) else "dep"
    rating = plan.rating - (0.0 if by_rules else guide.rereading(draft.words, cores))
    return Parse(draft.words, draft.heads, draft.relations, found, rating=rating)


def _mend_relations(draft: Draft) -> None:
    """Classes and relations are rated apart, and can contradict each other."""
    words, heads, relations = draft
    for word, relation in enumerate(relations):
        if relation == "orphan":
            # Only the plan says which conjuncts are elliptical.
            relations[word] = "nmod" if _has_preposition(draft, word) else "dep"
        elif relation == "compound" and words[heads[word]].tag in _PRESENT:
            relations[word] = "nsubj"
        elif relation == "aux" and words[word].lemma == "be" and words[heads[word]].tag == "JJ":
            relations[word] = "cop"


def _has_preposition(draft: Draft, word: int) -> bool:
    return any(draft.heads[at] == word and draft.relations[at] == "case" for at in range(word))


def _pieces(plan: Plan, found: Sequence[Joining], guide: Guide) -> dict[Range, list[Range]]:
    """The remnants of each elliptical conjunct. A list's middle members follow its last."""
    pieces = {}
    for pair in plan.pairs:
        for joining in found if pair.cuts else ():
            for position, (start, end) in enumerate(joining.conjuncts):
                if not (pair.site.end <= start < pair.cuts[0] and end == pair.end and position):
                    continue
                pieces[start, end] = list(pairwise((start, *pair.cuts, end)))
                for member in joining.conjuncts[1:position]:
                    if member in pieces or any(
                        remnants.is_tensed(guide, w) for w in range(*member)
                    ):
                        continue
                    ways = [cuts for _, cuts in remnants.cuts(guide, member)]
                    ways.sort(key=lambda cuts: len(cuts) != len(pair.cuts))
                    if ways:
                        pieces[member] = list(pairwise((member[0], *ways[0], member[1])))
    return pieces


def _reparse(
    draft: Draft,
    found: Sequence[Joining],
    pieces: dict[Range, list[Range]],
    analyse: Callable[[Sequence[int], int, Mapping[int, Word]], Draft],
) -> None:
    whole = 0, len(draft.words)
    first_end = min((joining.extent[1] for joining in found), default=whole[1])
    openers = {c: j.conjuncts[0][0] for j in found for c in j.conjuncts[1:] if c not in pieces}
    for target in [whole, *openers]:
        positions = _string_for(target, found, whole[1])
        shared_from = sum(position < first_end for position in positions)
        # Beside "count deer", "repair fences" starts with a verb.
        model = draft.words[openers[target]] if target in openers else None
        is_phrase = target[1] - target[0] > 1
        like = {target[0]: model} if model and model.word_class == "VERB" and is_phrase else {}
        _adopt(draft, analyse(positions, shared_from, like), positions, target)


def _string_for(target: Range, found: Sequence[Joining], count: int) -> list[int]:
    """The tokens left when each coordination is reduced to its first conjunct, or to `target`."""
    dropped: set[int] = set()
    for joining in found:
        holding = [c for c in joining.conjuncts if c[0] <= target[0] and target[1] <= c[1]]
        kept = holding[0] if holding else joining.conjuncts[0]
        dropped.update(range(joining.extent[0], kept[0]), range(kept[1], joining.extent[1]))
    return [position for position in range(count) if position not in dropped]


def _adopt(draft: Draft, part: Draft, positions: Sequence[int], target: Range) -> None:
    for word, head, relation, position in zip(*part, positions, strict=True):
        if target[0] <= position < target[1]:
            draft.words[position] = word
            draft.heads[position] = ROOT if head == ROOT else positions[head]
            draft.relations[position] = relation


def _separate(draft: Draft, conjunct: Range, parts: list[Range], guide: Guide) -> None:
    """Make each remnant a phrase of its own, and hang the later ones on the first."""
    cores = []
    for part in parts:
        tops = [top for top in draft.tops(part) if draft.words[top].word_class != "PUNCT"]
        if len(tops) != 1 or draft.words[tops[0]] != guide.phrase(part).words[tops[0] - part[0]]:
            _adopt(draft, guide.collapse(guide.phrase(part)), range(*part), part)
        cores.append(_unite(draft, part))
    draft.heads[cores[0]], draft.relations[cores[0]] = ROOT, "conj"
    for core in cores[1:]:
        draft.heads[core], draft.relations[core] = cores[0], "orphan"


def _core(draft: Draft, tops: list[int], tokens: Range) -> int:
    """The top that the others can hang on: the conjoined one, or the first that is no modifier."""
    relations = draft.relations
    if not tops:
        return tokens[0]
    if len(tops) == 1:
        return tops[0]
    words = [top for top in tops if draft.words[top].word_class != "PUNCT"] or tops
    for wanted in ("conj", "root"):
        for top in words:
            if relations[top] == wanted:
                return top
    main = [top for top in words if relations[top].partition(":")[0] not in _SUBORDINATE]
    return (
        main[0] if main and main[0] != words[0] - 1 and relations[main[0]] != "nsubj" else words[-1]
    )


def _unite(draft: Draft, tokens: Range) -> int:
    """Hang all of a conjunct on one of its words, and return that word."""
    tops = draft.tops(tokens)
    core = _core(draft, tops, tokens)
    for top in tops:
        if top != core:
            draft.heads[top] = core
            relation = draft.relations[top]
            if relation == "obl" and draft.words[core].word_class in ("NOUN", "PROPN", "PRON"):
                draft.relations[top] = "nmod"
            elif relation in ("obj", "iobj", "xcomp") and not _is_verb(draft, core):
                draft.relations[top] = "orphan"
            elif relation in ("conj", "root"):
                draft.relations[top] = "dep"
    return core


def _is_verb(draft: Draft, word: int) -> bool:
    return draft.words[word].word_class in ("VERB", "AUX", "ADJ")


def _settle_head(draft: Draft, joining: Joining) -> None:
    """In "kidney and liver transplants", the draft and the plan may differ on sharing the head."""
    heads, relations = draft.heads, draft.relations
    (start, end), (last_start, last_end) = joining.conjuncts[0], joining.conjuncts[-1]
    for top in draft.tops((last_start, last_end)):
        above = heads[top]
        if relations[top] == "conj" and start <= above < end and top < heads[above] < last_end:
            heads[top], relations[top] = heads[above], relations[above]
        elif (
            relations[top] in ("amod", "compound")
            and above >= last_end
            and relations[above] == "conj"
            and start <= (first := heads[above]) < end
        ):
            heads[above], relations[above] = heads[first], relations[first]
            heads[first], relations[first] = above, relations[top]
            heads[top], relations[top] = first, "conj"


def _graft(draft: Draft, joining: Joining) -> None:
    heads, relations = draft.heads, draft.relations
    _settle_head(draft, joining)
    first, *later = joining.conjuncts
    cores = [_unite(draft, conjunct) for conjunct in later]
    tops = draft.tops(first)
    partner = heads[cores[0]]
    core = partner if partner in tops else _core(draft, tops, first)
    if first[1] <= heads[core] < later[-1][1]:
        # The first conjunct hung on a later one, so it takes over that one's place.
        above = heads[core]
        for _ in heads:
            if not first[1] <= heads[above] < later[-1][1]:
                break
            above = heads[above]
        heads[core], relations[core] = heads[above], relations[above]
    start, end = first[1], later[-1][1]
    for word, head in enumerate(heads):
        if start <= head < end and not start <= word < end:
            heads[word] = core
    previous = first
    for conjunct, conjunct_core in zip(later, cores, strict=True):
        heads[conjunct_core], relations[conjunct_core] = core, "conj"
        for between in range(previous[1], conjunct[0]):
            is_mark = not any(a <= between < b for a, b in joining.coordinators)
            heads[between], relations[between] = conjunct_core, "punct" if is_mark else "cc"
        previous = conjunct
    for word in range(*joining.correlative or (0, 0)):
        heads[word], relations[word] = core, "cc:preconj"
