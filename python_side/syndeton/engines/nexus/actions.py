"""The actions that a segmentation rule can take. Each works on the top of the stack.

An action returns the partial parses that result: none if it fails, several if a collapse has
several outcomes.
"""

from collections.abc import Callable, Sequence

from syndeton.engines.nexus.agreement import agrees
from syndeton.engines.nexus.conditions import Situation
from syndeton.engines.nexus.structures import (
    CONJUNCT,
    SHARED_SUBJECT,
    NounPhrase,
    Partial,
    Structure,
)

Action = Callable[[Situation, Sequence[str]], list[Partial]]

_DETERMINING = ("predeterminer", "determiner", "possessive", "question")


def _on_top(change: Callable[[Structure, int, Sequence[str]], Structure]) -> Action:
    return lambda now, names: [
        now.partial.with_top(change(now.partial.top, now.input.position, names))
    ]


def _dummy(name: str, position: int) -> NounPhrase:
    return NounPhrase(position, position, position, name)


def _extended(now: Situation, phrase: NounPhrase, kept: tuple[NounPhrase, ...]) -> list[Partial]:
    known, end = now.input.known, now.input.position + 1
    part = known.part(now.input.word)
    rating = known.follows[phrase.part].get(part)
    if rating is None:
        return []
    phrase = NounPhrase(phrase.start, end if part in _DETERMINING else phrase.body, end, part)
    return [now.partial.with_top(now.partial.top._replace(nps=(*kept, phrase))).rated(rating)]


def _new_np(now: Situation, _: Sequence[str]) -> list[Partial]:
    return _extended(now, _dummy("start", now.input.position), now.partial.top.nps)


def _continue_np(now: Situation, _: Sequence[str]) -> list[Partial]:
    nps = now.partial.top.nps
    return _extended(now, nps[-1], nps[:-1])


def _front_np(top: Structure, _position: int, _: Sequence[str]) -> Structure:
    """NP1 turns out to be a question word or a relative that belongs further on."""
    return top._replace(marks=tuple(range(top.nps[0].start, top.nps[0].end)), nps=())


def _push_conjunct(now: Situation, names: Sequence[str]) -> list[Partial]:
    position = now.input.position
    return [now.partial.pushed(Structure(names[0] == "clause", CONJUNCT, position + 1, position))]


def _push_phrase(now: Situation, names: Sequence[str]) -> list[Partial]:
    start = now.input.position + (now.input.word.word_class == "PUNCT")
    return [now.partial.pushed(Structure(False, names[0], start))]


def _collapse(now: Situation, names: Sequence[str]) -> list[Partial]:
    return now.input.collapser.collapse(now.partial, now.depth, only_np="np" in names)


def _transfer(now: Situation, names: Sequence[str]) -> list[Partial]:
    """The last noun phrase was taken too soon: it is the subject of a new clause."""
    top = now.partial.top
    subject = top.nps[-1]
    notes = frozenset({"TRANSFERRED"})
    clause = Structure(True, names[0], subject.start, nps=(subject,), notes=notes)
    return [now.partial.with_top(top._replace(nps=top.nps[:-1])).pushed(clause)]


def _agrees(now: Situation, _: Sequence[str]) -> list[Partial]:
    word, form, known = now.input.word, now.input.form, now.input.known
    return [now.partial] * agrees(word, form, now.partial.top.nps[0], now.partial, known)


def _copy_verb(now: Situation, _: Sequence[str]) -> list[Partial]:
    """Copy the verb of each clause that has an object. After two objects, NP1 is an object too."""
    partial, top = now.partial, now.partial.top
    copies = {}
    for index in reversed(partial.stack[:-1]):
        source = partial.structures[index]
        if source.verb and len(source.nps) > 1:
            copies[source.verb, False] = top._replace(verb=source.verb)
        if source.verb and len(source.nps) == 3:
            nps = (_dummy(SHARED_SUBJECT, top.start), *top.nps)
            copies[source.verb, True] = top._replace(verb=source.verb, nps=nps)
    return [partial.with_top(copy) for copy in copies.values()]


def _scope(now: Situation, _: Sequence[str]) -> list[Partial]:
    partial = now.partial
    words = (*partial.scope_words, now.input.position)
    return [partial._replace(scope_words=words, msg1=partial.msg1 - {"NOT"} | {"SCOPE"})]


ACTIONS: dict[str, Action] = {
    "msg": lambda now, names: [now.partial._replace(msg=names[0])],
    "msg1": lambda now, names: [now.partial._replace(msg1=now.partial.msg1.union(names))],
    "push_clause": lambda now, names: [
        now.partial.pushed(Structure(True, names[0], now.input.position))
    ],
    "push_phrase": _push_phrase,
    "push_conjunct": _push_conjunct,
    "open_with": _on_top(lambda top, at, _: top._replace(joiner=at, start=at + 1)),
    "become_phrase": _on_top(lambda top, _at, _: top._replace(is_clause=False)),
    "become_clause": _on_top(lambda top, _, names: top._replace(is_clause=True, function=names[0])),
    "note": _on_top(lambda top, _, names: top._replace(notes=top.notes.union(names))),
    "mark": _on_top(lambda top, at, _: top._replace(marks=(*top.marks, at))),
    "verb": _on_top(lambda top, at, _: top._replace(verb=(*top.verb, at))),
    "adverb": _on_top(lambda top, at, _: top._replace(adverbs=(*top.adverbs, at))),
    "subject": _on_top(lambda top, at, names: top._replace(nps=(_dummy(names[0], at),))),
    "drop_np": _on_top(lambda top, _at, _: top._replace(nps=())),
    "front_np": _on_top(_front_np),
    "new_np": _new_np,
    "continue_np": _continue_np,
    "collapse": _collapse,
    "transfer": _transfer,
    "agrees": _agrees,
    "copy_verb": _copy_verb,
    "scope": _scope,
}
