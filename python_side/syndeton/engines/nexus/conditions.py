"""The tests that a segmentation rule can make."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from syndeton.engines.nexus import knowledge
from syndeton.engines.nexus.collapse import Collapser
from syndeton.engines.nexus.knowledge import NOUN_PARTS, Knowledge
from syndeton.engines.nexus.structures import NounPhrase, Partial, Structure
from syndeton.syntax import Word

_QUOTES = ("``", "''")


class Input(NamedTuple):
    """One reading of the current word, and a look at the next."""

    position: int
    form: str
    word: Word
    next_form: str
    next_tags: frozenset[str]
    known: Knowledge
    collapser: Collapser


class Situation(NamedTuple):
    """What a rule looks at: the word, a partial parse, and a depth in its stack."""

    input: Input
    partial: Partial
    depth: int

    @property
    def structure(self) -> Structure:
        return self.partial.structures[self.partial.stack[self.depth]]

    @property
    def last_np(self) -> NounPhrase | None:
        return self.structure.last_np


Condition = Callable[[Situation, Sequence[str]], bool]


def _legal_np(now: Situation, _: Sequence[str]) -> bool:
    known, phrase = now.input.known, now.last_np
    return (
        phrase is not None
        and all(word.tag in _QUOTES for word in now.partial.words[phrase.end :])
        and known.part(now.input.word) in known.follows[phrase.part]
    )


def _legal_vp(now: Situation, _: Sequence[str]) -> bool:
    verb, words = now.structure.verb, now.partial.words
    if not verb or (words[verb[-1]].lemma == "do" and len(verb) > 1):
        return False
    return now.input.word.tag in now.input.known.tags_after(words[verb[-1]])


def _only_noun(now: Situation, _: Sequence[str]) -> bool:
    return now.last_np is not None and now.last_np.part not in (*NOUN_PARTS, "number")


def _takes_relative(now: Situation, _: Sequence[str]) -> bool:
    phrase = now.last_np
    return (
        phrase is not None
        and phrase.part in (*NOUN_PARTS, "pronoun", "number")
        and now.partial.words[phrase.end - 1].tag not in ("PRP", "EX", "WP", "WDT")
    )


def _named(now: Situation, _: Sequence[str]) -> bool:
    phrase = now.last_np
    return phrase is not None and phrase.part == "name" and phrase.body == phrase.start


def _bare_noun(now: Situation, _: Sequence[str]) -> bool:
    phrase = now.last_np
    if phrase is None or phrase.body > phrase.start:
        return False
    return knowledge.needs_determiner(now.partial.words[phrase.end - 1])


def _like_last_verb(now: Situation, _: Sequence[str]) -> bool:
    """The word has the form of a verb in the last verb group, or is a tensed auxiliary."""
    groups = (now.partial.structures[index].verb for index in reversed(now.partial.stack))
    last = next(filter(None, groups), ())
    word = now.input.word
    return any(now.partial.words[verb].tag == word.tag for verb in last) or bool(
        now.input.known.tags_after(word) and knowledge.is_finite(word)
    )


def _last_word(now: Situation, names: Sequence[str]) -> bool:
    return any(word.lemma in names or word.features & {*names} for word in now.partial.words[-1:])


def _frame(now: Situation, frames: Sequence[str]) -> bool:
    verb = now.structure.verb
    return bool(verb) and knowledge.has_frame(now.partial.words[verb[-1]], frames)


def _verb_seen(now: Situation, _: Sequence[str]) -> bool:
    structures = (now.partial.structures[index] for index in reversed(now.partial.stack))
    clause = next(s for s in structures if s.is_clause and not s.is_conjunct)
    return bool(clause.verb) and not clause.awaits_verb


def _below_relative(now: Situation, _: Sequence[str]) -> bool:
    above = (now.partial.structures[index] for index in now.partial.stack[now.depth + 1 :])
    return any(structure.function in ("RC", "THAT") and structure.verb for structure in above)


def _verbless_conjunct(now: Situation, _: Sequence[str]) -> bool:
    clause = now.structure
    return clause.is_clause and clause.is_conjunct and bool(clause.nps) and not clause.verb


def _begins_time(now: Situation, _: Sequence[str]) -> bool:
    return "time" in now.input.word.features or now.input.form in now.input.known.time_words


def _subject_is_marker(now: Situation, _: Sequence[str]) -> bool:
    clause = now.structure
    return clause.is_clause and bool(clause.nps) and clause.nps[0].start in clause.marks


CONDITIONS: dict[str, Condition] = {
    "msg": lambda now, names: now.partial.msg in names,
    "msg1": lambda now, names: not now.partial.msg1.isdisjoint(names),
    "word": lambda now, forms: now.input.form in forms,
    "tag": lambda now, tags: now.input.word.tag in tags,
    "feature": lambda now, names: not now.input.word.features.isdisjoint(names),
    "finite": lambda now, _: knowledge.is_finite(now.input.word),
    "auxiliary": lambda now, _: bool(now.input.known.tags_after(now.input.word)),
    "begins_time": _begins_time,
    "last_word": _last_word,
    "next_word": lambda now, forms: now.input.next_form in forms,
    "next_tag": lambda now, tags: not now.input.next_tags.isdisjoint(tags),
    "top": lambda now, _: now.depth == len(now.partial.stack) - 1,
    "clause": lambda now, _: now.structure.is_clause,
    "conjunct": lambda now, _: now.structure.joiner >= 0,
    "function": lambda now, names: now.structure.function in names,
    "noted": lambda now, names: not now.structure.notes.isdisjoint(names),
    "marked": lambda now, _: bool(now.structure.marks),
    "blank": lambda now, _: not now.structure.nps,
    "nps": lambda now, counts: str(len(now.structure.nps)) in counts,
    "verb": lambda now, _: bool(now.structure.verb),
    "adverb": lambda now, _: bool(now.structure.adverbs),
    "awaits_verb": lambda now, _: now.structure.awaits_verb,
    "np_empty": lambda now, _: knowledge.has_np_empty(now.structure, now.partial.words),
    "frame": _frame,
    "legal_np": _legal_np,
    "legal_vp": _legal_vp,
    "only_noun": _only_noun,
    "bare_noun": _bare_noun,
    "like_last_verb": _like_last_verb,
    "named": _named,
    "takes_relative": _takes_relative,
    "verb_seen": _verb_seen,
    "below_relative": _below_relative,
    "verbless_conjunct": _verbless_conjunct,
    "subject_is_marker": _subject_is_marker,
}
