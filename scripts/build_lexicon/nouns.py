"""A noun's class and countability, and the given names, from WordNet and treebank counts."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping

from build_lexicon.treebanks import COUNTING_WORDS, Lemmatizer, Usage
from build_lexicon.wordnet import Sense, Synset, WordNet

_CLASSES = {
    "person": "human",
    "location": "place",
    "object": "natural",
    "phenomenon": "natural",
    "feeling": "state",
    "process": "event",
    "motive": "cognition",
    "relation": "abstract",
    "shape": "attribute",
}
_TOP_CLASSES = {
    "person": "human",
    "organism": "animal",
    "animal": "animal",
    "plant": "plant",
    "food": "food",
    "nutrient": "food",
    "substance": "substance",
    "matter": "substance",
    "artifact": "artifact",
    "article": "artifact",
    "object": "artifact",
    "cell": "body",
    "location": "place",
    "space": "place",
    "measure": "quantity",
    "feeling": "state",
    "process": "event",
    "phenomenon": "natural",
} | {
    name: name
    for name in (
        "time",
        "act",
        "event",
        "state",
        "group",
        "cognition",
        "communication",
        "attribute",
    )
}
_MASS_RATES = {
    "substance": 0.85,
    "state": 0.75,
    "attribute": 0.7,
    "food": 0.55,
    "cognition": 0.5,
    "act": 0.5,
    "event": 0.35,
    "abstract": 0.35,
    "natural": 0.35,
    "possession": 0.35,
    "plant": 0.35,
    "communication": 0.25,
    "body": 0.2,
    "artifact": 0.12,
    "time": 0.12,
}
_MASS_ENDINGS = ("ness", "ity", "ism", "ing", "ware", "ology", "ics", "ence", "ery")
_MASS_KINDS = {"fabric", "building_material", "medicine", "drug", "beverage", "meat", "sport"}
_PREPOSITIONS = {"of", "with", "for", "from", "in", "without", "much", "into"}
_PHRASE_ENDS = _PREPOSITIONS | {";", '"', ")", "that", "to", "on", "by", "is", "was", "at"}
_NOT_GIVEN = {
    "sir",
    "saint",
    "van",
    "von",
    "the",
    "dame",
    "baron",
    "duc",
    "comte",
    "marquis",
    "ibn",
}
_PRIOR_COUNT = 4


def _ancestors(synset: Synset, wordnet: WordNet) -> set[str]:
    parents = (wordnet.synsets["noun"][offset] for offset in synset.parents)
    return {synset.words[0]}.union(*(_ancestors(parent, wordnet) for parent in parents))


def _class_of(synset: Synset, ancestors: set[str]) -> str:
    if synset.supersense == "Tops":
        return _TOP_CLASSES.get(synset.words[0], "abstract")
    if synset.supersense == "group" and not ancestors & {"social_group", "people", "animal_group"}:
        return "abstract"
    if synset.is_instance and synset.supersense == "object":
        return "place"
    return _CLASSES.get(synset.supersense, synset.supersense)


def class_features(senses: list[Sense], wordnet: WordNet) -> set[str]:
    """The class with the most weight; the first sense counts double, as WordNet ranks it first."""
    weights: dict[str, float] = defaultdict(float)
    unit_weight = 0.0
    for sense in senses:
        ancestors = _ancestors(sense.synset, wordnet)
        weight = sense.weight * (2 if sense is senses[0] else 1)
        weights[_class_of(sense.synset, ancestors)] += weight
        unit_weight += weight * bool(ancestors & {"unit_of_measurement", "time_unit"})
    if not weights:
        return set()
    found = {max(weights, key=weights.__getitem__)}
    if found & {"human", "animal"}:
        found.add("animate")
    if unit_weight >= 0.5 * sum(weights.values()):
        found.add("unit")
    return found


def countability(
    lemma: str,
    senses: list[Sense],
    classes: set[str],
    plurals: list[str],
    uses: Mapping[str, float],
    wordnet: WordNet,
) -> set[str]:
    """`plurals` are LemmInflect's: the lemma is among them if it can be uncountable."""
    prior = max((_MASS_RATES.get(name, 0.03) for name in classes), default=0.5)
    is_mass_kind = bool(senses and _ancestors(senses[0].synset, wordnet) & _MASS_KINDS)
    if (is_mass_kind or lemma.endswith(_MASS_ENDINGS)) and "animate" not in classes:
        prior = max(prior, 0.8)
    if plurals and lemma not in plurals:
        prior *= 0.3
    elif plurals[:1] == [lemma] and "animate" not in classes:
        prior = (1 + prior) / 2
    mass, count = uses.get("mass", 0), uses.get("count", 0)
    rate = (mass + _PRIOR_COUNT * prior) / (mass + count + _PRIOR_COUNT)
    if classes & {"human", "unit"}:
        return {"count"}
    return {name for name, holds in (("mass", rate >= 0.27), ("count", rate <= 0.75)) if holds}


def count_glosses(wordnet: WordNet, usage: Usage, lemma_of: Lemmatizer) -> None:
    """WordNet's definitions and examples show the use of many nouns that treebanks lack."""
    for synsets in wordnet.synsets.values():
        for synset in synsets.values():
            words = re.findall(r"[\w'-]+|\S", synset.gloss + ";")
            for before, word, after in zip(words, words[1:], words[2:], strict=False):
                if after not in _PHRASE_ENDS:
                    continue
                if before in COUNTING_WORDS:
                    usage.nouns[word]["count"] += 0.5
                elif before in _PREPOSITIONS or before == "the":
                    lemma = lemma_of(word, "NNS")
                    if lemma != word:
                        usage.nouns[lemma]["count"] += 0.5
                    elif before != "the":
                        usage.nouns[word]["mass"] += 0.5


def given_names(wordnet: WordNet) -> Counter[str]:
    """The first words of people's full names, unless they are more often something else."""
    names: Counter[str] = Counter()
    for synset in wordnet.synsets["noun"].values():
        if synset.is_instance and synset.supersense == "person":
            full_names = (word.split("_") for word in synset.words if "_" in word)
            names.update({parts[0].lower() for parts in full_names if parts[1].istitle()})

    def other_uses(name: str) -> int:
        return sum(
            sense.count + 1
            for kind in ("noun", "name", "verb", "adjective", "adverb")
            for sense in wordnet.senses.get((name, kind), ())
            if not (kind == "name" and sense.synset.supersense == "person")
            or not sense.synset.is_instance
        )

    return Counter(
        {
            name: count
            for name, count in names.items()
            if name.isalpha()
            and len(name) > 2
            and name not in _NOT_GIVEN
            and count > 1.5 * other_uses(name)
        }
    )
