"""The recombination rules for conjuncts, with the three changes that they may make.

1. A clause conjunct with no verb may be a noun phrase conjunct.
2. It may have a gapped verb instead.
3. A left conjunct may take words that it lacks from the right one.
"""

from collections.abc import Iterator, Sequence

from syndeton.engines.nexus import knowledge
from syndeton.engines.nexus.frontier import Proposal, Site
from syndeton.engines.nexus.knowledge import ADJECTIVE_PARTS, NOUN_PARTS, Knowledge
from syndeton.engines.nexus.structures import (
    CLAUSES,
    GAPPED_AFTER_SUBJECT,
    GAPPED_BEFORE_OBJECT,
    NONE,
    NOUNS,
    PHRASES,
    Link,
    NounPhrase,
    Partial,
    Structure,
)
from syndeton.syntax import Word

Shape = tuple[str, int, int, list[str]]
"""A form of conjunction, where the left conjunct starts, where shared words begin, and facts."""


def proposals(
    partial: Partial, index: int, site: Site, frontier: Sequence[Site], known: Knowledge
) -> Iterator[Proposal]:
    right, host = partial.structures[index], partial.structures[site.structure]
    following = _following(partial, index)
    shapes: Iterator[Shape]
    if site.np:
        if right.verb or right.marks:
            return
        is_next = site == frontier[-1] or site.joiner != NONE
        shapes = (s for s in _nouns(partial, site.np, right, known) if is_next or s[2] == NONE)
    elif not right.is_clause:
        shapes = _phrases(host, right)
    elif not host.verb or not host.nps or host.awaits_verb:
        return
    elif right.verb:
        shapes = _clauses(partial, host, right, following, frontier[-1])
    else:
        shapes = _gapped(partial, host, right, following, known)
    for form, left, cut, facts in shapes:
        if _nests(partial, site, right, left, site.structure == frontier[0].structure):
            link = Link(index, site.structure, site.np.start if site.np else NONE, form, left, cut)
            yield Proposal(link, tuple(facts))


def _following(partial: Partial, index: int) -> Structure | None:
    later = partial.stack[partial.stack.index(index) + 1 :]
    return partial.structures[later[0]] if later else None


def _nests(partial: Partial, site: Site, right: Structure, left: int, is_root: bool) -> bool:
    """Conjunctions do not cross, and all the members of a list hang on its first."""
    words, host = partial.words, partial.structures[site.structure]
    if site.left != NONE:
        is_list = site.joiner != NONE and words[site.joiner].word_class == "PUNCT"
        if left > site.left or (is_list and left != site.left):
            return False
    # The root of a collapse may be a conjunct that is about to get its verb.
    if is_root or not host.is_conjunct or left != host.start or (site.np and host.verb):
        return True
    joiners = [words[host.joiner], words[right.joiner]]
    return joiners[0] != joiners[1] and all(word.word_class != "PUNCT" for word in joiners)


def _nouns(partial: Partial, np: NounPhrase, right: Structure, known: Knowledge) -> Iterator[Shape]:
    words, other = partial.words, right.nps[0]
    one, two = words[known.head(np, words)], words[known.head(other, words)]
    is_adjective = [phrase.part in ADJECTIVE_PARTS for phrase in (np, other)]
    is_contrast = right.adverbs or partial.scope_words or is_adjective[0]
    if words[right.joiner].lemma == "but" and not is_contrast:
        return
    is_bare = other.body == other.start
    if np.body == np.end and not is_bare and other.body < other.end:
        yield NOUNS, np.start, other.body, []
    if is_bare and other.part in NOUN_PARTS and np.body < np.end:
        yield from _shared_head(partial, np, other, known)
    facts = likeness(one, two, known) if not any(is_adjective) else []
    if is_adjective[0] != is_adjective[1]:
        facts.append("adjective_with_noun")
    can_share = is_bare and other.part not in ("name", "pronoun") and not right.adverbs
    has_determiner = np.start < np.body < np.end
    yield NOUNS, np.start, NONE, facts + ["determiner_not_shared"] * (can_share and has_determiner)
    if can_share and has_determiner:
        yield NOUNS, np.body, NONE, facts
    if can_share and np.body < np.end - 1 and other.end - other.start == 1 and np.part != "name":
        is_part = words[np.end - 2].tag == "HYPH" or (np.part == "number") != (
            other.part == "number"
        )
        if not is_part:
            yield NOUNS, np.end - 1, NONE, [*facts, "shared_modifier"]


def _shared_head(
    partial: Partial, np: NounPhrase, other: NounPhrase, known: Knowledge
) -> Iterator[Shape]:
    """As in "a [long] and [tiring] journey", "[kidney] and [liver] transplants"."""
    words, last = partial.words, np.end - 1
    if other.end - other.start < 2 or np.part in ("plural", "pronoun"):
        return
    if np.part not in NOUN_PARTS:
        nouns = (t for t in range(other.start + 1, other.end) if _is_noun(words, t, known))
        left = np.body if words[last - 1].tag == "HYPH" or known.head(np, words) < last else last
        yield NOUNS, left, next(nouns, other.end - 1), []
    elif other.part != "name":
        facts = ["shared_head"]
        if known.part(words[other.end - 2]) in NOUN_PARTS:
            facts += likeness(words[last], words[other.end - 2], known)
            facts += ["singular_before_plural"] * (other.part == "plural")
        else:
            facts.append("unlike_sorts")
        yield NOUNS, last, other.end - 1, facts


def _is_noun(words: Sequence[Word], token: int, known: Knowledge) -> bool:
    return known.part(words[token]) in NOUN_PARTS and words[token - 1].tag != "HYPH"


def likeness(one: Word, other: Word, known: Knowledge) -> list[str]:
    sorts = {known.sort(one), known.sort(other)}
    facts = ["unlike_number"] if one.tag != other.tag else []
    if len(sorts) == 2 and "" not in sorts:
        facts.append("unlike_sorts")
        if "person" in sorts and sorts.isdisjoint(("animal", "group")):
            facts.append("person_with_thing")
    return facts


def _phrases(host: Structure, right: Structure) -> Iterator[Shape]:
    if right.marks and host.marks and not host.is_clause:
        yield PHRASES, host.start, NONE if host.nps else right.nps[0].start, []


def _gapped(
    partial: Partial,
    host: Structure,
    right: Structure,
    following: Structure | None,
    known: Knowledge,
) -> Iterator[Shape]:
    if not following or following.function not in ("PREP", "TIME"):
        return
    words = partial.words

    def like(phrase: NounPhrase) -> list[str]:
        heads = (words[known.head(each, words)] for each in (phrase, right.nps[0]))
        return ["gapped_verb", *likeness(next(heads), next(heads), known)]

    if len(host.nps) > 1 and not host.is_gapped:
        yield GAPPED_BEFORE_OBJECT, host.verb[-1], NONE, like(host.nps[1])
    if _is_full_clause(host, partial) and not host.is_gapped:
        facts = like(host.nps[0]) + ["gapped_after_subject"] * (len(host.nps) > 1)
        yield GAPPED_AFTER_SUBJECT, host.nps[0].start, NONE, facts


def _is_full_clause(clause: Structure, partial: Partial) -> bool:
    return (
        clause.has_subject
        and clause.nps[0].start not in clause.marks
        and knowledge.is_finite(partial.words[clause.verb[0]])
    )


def _clauses(
    partial: Partial, host: Structure, right: Structure, following: Structure | None, lowest: Site
) -> Iterator[Shape]:
    if right.is_gapped:
        if right.verb != host.verb or host.is_gapped or len(right.nps) != len(host.nps):
            return
        if not right.has_subject:
            yield GAPPED_BEFORE_OBJECT, host.verb[-1], NONE, []
        elif _is_full_clause(host, partial):
            yield GAPPED_AFTER_SUBJECT, host.nps[0].start, NONE, ["gapped_after_subject"]
        return
    for left, facts in _clause_starts(partial, host, right):
        yield CLAUSES, left, NONE, facts
        if (cut := _shared_from(partial, right, following, lowest)) != NONE:
            last = partial.structures[lowest.structure]
            is_deep = last is not host and last.function in ("RC", "THAT", "PART", "SUB")
            yield (
                CLAUSES,
                left,
                cut,
                [*facts, "shared_with_subclause" if is_deep else "shared_object"],
            )


def _clause_starts(
    partial: Partial, host: Structure, right: Structure
) -> Iterator[tuple[int, list[str]]]:
    """Clauses are conjoined if they have one function, and verb groups if they start alike."""
    words = partial.words
    if right.marks:
        if host.marks and _introducer(host, words) == _introducer(right, words):
            yield host.marks[0], []
    elif right.has_subject:
        if "IMP" in host.notes:
            yield host.start, ["unlike_sorts"]
        elif _is_full_clause(host, partial):
            is_whole = right.start < right.nps[0].start and not host.marks
            if "QUEST" not in host.notes:
                yield host.start if is_whole else host.nps[0].start, []
    elif not host.is_gapped:
        first = words[right.verb[0]]
        for place, token in enumerate(host.verb):
            is_tensed = knowledge.is_finite(first) and knowledge.is_finite(words[token])
            if (is_tensed or first.tag == words[token].tag) and token >= host.nps[0].end:
                # "quickly ran and slowly walked" has an adverb in each conjunct.
                while right.start < right.verb[0] and token - 1 in host.adverbs:
                    if words[token - 1].lemma == "not" and place:
                        break
                    token -= 1
                yield token, ["shared_auxiliary"] * bool(place)


def _introducer(clause: Structure, words: Sequence[Word]) -> str:
    is_relative = clause.function in ("RC", "THAT") or "RELATIVE" in clause.notes
    return "relative" if is_relative else "to" if words[clause.marks[0]].tag == "TO" else "that"


def _shared_from(
    partial: Partial, right: Structure, following: Structure | None, lowest: Site
) -> int:
    """Where the right conjunct has the words that the left one stops short of."""
    if len(right.nps) > 1:
        donor = right.nps[1]
    elif following and following.function == "PREP" and following.nps:
        donor = following.nps[0]
    else:
        return NONE
    last = partial.structures[lowest.structure]
    if lowest.np:
        is_article = lowest.np.body == lowest.np.end
        return donor.body if is_article and donor.start < donor.body < donor.end else NONE
    return (
        donor.start
        if last.function != "ADV" and knowledge.has_np_empty(last, partial.words)
        else NONE
    )
