"""AGREES: whether a verb has the number of its subject."""

from syndeton.engines.nexus.knowledge import Knowledge
from syndeton.engines.nexus.structures import NOUNS, NounPhrase, Partial
from syndeton.syntax import Word

_BOTH = frozenset({"singular", "plural"})


def agrees(verb: Word, form: str, subject: NounPhrase, partial: Partial, known: Knowledge) -> bool:
    if form == "was":
        wanted = {"singular", "speaker"}
    elif verb.tag == "VBZ":
        wanted = {"singular"}
    elif verb.tag == "VBP" or form == "were":
        wanted = {"plural", "speaker"}
    else:
        return True
    return subject.is_dummy or not wanted.isdisjoint(_numbers(subject, partial, known))


def _numbers(subject: NounPhrase, partial: Partial, known: Knowledge) -> frozenset[str]:
    words = partial.words
    links = [link for link in partial.links if link.np == subject.start and link.relation == NOUNS]
    conjuncts = [partial.structures[link.structure] for link in links]
    phrases = [subject, *(conjunct.nps[0] for conjunct in conjuncts)]
    heads = [words[known.head(phrase, words)] for phrase in phrases]
    if not links or links[-1].cut >= 0:
        return _number(heads[-1]) | ({"plural"} if links else frozenset())
    if words[conjuncts[-1].joiner].lemma not in ("and", "&"):
        return _number(heads[0]) | _number(heads[-1])
    # "Each man and woman" and "bread and butter" can be one thing.
    is_one = words[subject.start].lemma in ("each", "every", "no") or all(
        head.tag == "NN" and "animate" not in head.features for head in heads
    )
    return _BOTH if is_one else frozenset({"plural"})


def _number(noun: Word) -> frozenset[str]:
    if noun.lemma.lower() == "i":
        return frozenset({"speaker"})
    if noun.lemma == "you":
        return frozenset({"plural"})
    if not noun.features.isdisjoint(("group", "quantity", "unit")) or noun.tag == "NNPS":
        return _BOTH
    if noun.tag in ("NN", "NNP", "NNS"):
        return frozenset({"plural" if noun.tag == "NNS" else "singular"})
    return (noun.features & _BOTH if noun.tag != "CD" else None) or _BOTH
