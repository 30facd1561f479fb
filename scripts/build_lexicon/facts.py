"""The WordNet facts that profiles are made of. The interpreter is fitted on them."""

from collections import defaultdict
from collections.abc import Set

from build_lexicon.wordnet import Sense

# WordNet's numbers for its sentence frames.
WITH_OBJECT = {5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 25, 30, 31}
WITHOUT_OBJECT = {1, 2, 3, 4, 12, 13, 22, 23, 27}
_FRAME_FACTS = {"2obj": {14}, "that": {26, 29, 34}, "to": {24, 28}, "link": {6, 7}}


def frequency(senses: list[Sense]) -> int:
    return sum(sense.count + 1 for sense in senses) or 1


def share(senses: list[Sense], frames: Set[int]) -> float:
    """The part of a verb's use that falls to senses with one of these frames."""
    total = sum(sense.weight for sense in senses)
    return sum(sense.weight for sense in senses if sense.frames & frames) / total


def transitivity(senses: list[Sense]) -> float:
    """From 0, never with an object, to 1, always."""
    having, lacking = share(senses, WITH_OBJECT), share(senses, WITHOUT_OBJECT)
    return having / (having + lacking) if having else 0.0


def facts(kind: str, senses: list[Sense]) -> list[str]:
    if not senses or kind == "adverb":
        return []
    weights: dict[str, float] = defaultdict(float)
    for sense in senses:
        weights[sense.synset.supersense] += sense.weight
    found = [max(weights, key=weights.__getitem__)]
    if kind == "verb":
        found.append(f"T{sum(transitivity(senses) >= bound for bound in (0.05, 0.35, 0.65, 0.95))}")
        found += [fact for fact, frames in _FRAME_FACTS.items() if share(senses, frames) >= 0.1]
    return found
