"""A verb's features, from WordNet's frames weighed by sense, and from treebank counts."""

from collections import Counter
from collections.abc import Mapping, Set

from build_lexicon.facts import WITH_OBJECT, share, transitivity
from build_lexicon.wordnet import Sense

# WordNet's numbers for its sentence frames.
_COMPLEMENTS = {
    "ditransitive": {14},
    "that_clause": {26, 29, 34},
    "infinitive": {28, 35},
    "object_infinitive": {24, 25},
    "gerund": {33},
    "linking": {6, 7},
    "object_complement": {5},
}
_PERSON_OBJECT = {9, 10, 17, 18, 20, 24, 25, 30}
_THING_OBJECT = {5, 8, 11, 15, 16, 19, 21, 31}
_THING_SUBJECT = {1, 3, 4, 5, 6, 10, 11, 12, 23, 34, 35}
_CLAUSES = {6, 7, 26, 28, 29, 32, 33, 34, 35}
_PRIOR_COUNT = 6
"""WordNet's estimate weighs as much as this many uses in a treebank."""


def features(
    senses: list[Sense], uses: Mapping[str, float], objects: Counter[str], people: Set[str]
) -> set[str]:
    if not senses:
        return {"transitive", "intransitive"}
    total = sum(uses.get(use, 0) for use in ("object", "clause", "bare"))
    found = {
        name
        for name, frames in _COMPLEMENTS.items()
        if share(senses, frames) >= (0.3 if total > 30 else 0.12)
        or uses.get(name, 0) >= max(2, 0.04 * total)
    }
    found |= _transitivity(senses, uses, total)
    if share(senses, _THING_SUBJECT) < 0.03:
        found.add("human_subject")
    if "transitive" in found:
        found |= _selection(senses, objects, people)
    return found


def _transitivity(senses: list[Sense], uses: Mapping[str, float], total: float) -> set[str]:
    clausal = share(senses, _CLAUSES) / 2
    prior = {"clause": clausal, "object": transitivity(senses) * (1 - clausal)}
    prior["bare"] = 1 - clausal - prior["object"]
    rate = {
        use: (uses.get(use, 0) + _PRIOR_COUNT * part) / (total + _PRIOR_COUNT)
        for use, part in prior.items()
    }
    if rate["bare"] < 0.13 and rate["object"] > 0.55:
        return {"transitive", "needs_object"}
    if rate["object"] < 0.09 and rate["clause"] < 0.3:
        return {"intransitive", "no_object"}
    if rate["object"] < 0.03 and not share(senses, WITH_OBJECT):
        return {"intransitive"}
    found = {"transitive", "intransitive"}
    if rate["object"] > 0.5 and rate["object"] > 2 * rate["bare"]:
        found.add("prefers_object")
    elif rate["bare"] > 0.5 and rate["bare"] > 2 * rate["object"]:
        found.add("prefers_no_object")
    return found


def _selection(senses: list[Sense], objects: Counter[str], people: Set[str]) -> set[str]:
    seen = objects.total()
    seen_people = sum(count for lemma, count in objects.items() if lemma in people)
    of_people, of_things = share(senses, _PERSON_OBJECT), share(senses, _THING_OBJECT)
    prior = of_people / (of_people + of_things) if of_people >= 0.6 else 0.0
    if (seen_people + 4 * prior) / (seen + 4) >= 0.8:
        return {"human_object"}
    # WordNet's "something" often takes in people, so it is trusted only for verbs of making.
    is_making = senses[0].synset.supersense == "creation"
    return {"thing_object"} if is_making and not of_people and not seen_people else set()
