"""The structures of a segmentation, and Kosy's collapse of them into one tree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from syndeton.engines.hybrid.drafts import Draft
from syndeton.engines.hybrid.network import Network
from syndeton.engines.hybrid.segmentation import Segmentation
from syndeton.syntax import ROOT

_STEP_UP = 0.2
_FALLBACK = 9.0


@dataclass(slots=True)
class Structure:
    """A clause, phrase or preposition structure. A slot holds a word's position or a structure."""

    name: str
    slots: list[tuple[str, "int | Structure"]] = field(default_factory=list)
    adjunct: str = ""

    def describe(self, texts: Sequence[str]) -> str:
        parts = [
            texts[filler] if isinstance(filler, int) else filler.describe(texts)
            for _, filler in self.slots
        ]
        if len(parts) == 1 and (self.name != "np" or not isinstance(self.slots[0][1], int)):
            return parts[0]
        return f"[{self.name} {' '.join(parts)}]"


def structures(segmentation: Segmentation) -> Structure:
    """Replay the actions. Adjuncts sit, in order, in the structure that they were pushed on."""
    stack = [Structure("sentence")]
    for position, placed in enumerate(segmentation.path):
        for kind, slot, name in placed.actions:
            if kind == "fill":
                stack[-1].slots.append((slot, position))
            elif kind == "close":
                stack.pop()
            elif kind == "resume":
                del stack[len(placed.stack) :]
                stack[-1].slots.append(("cc", position))
                for frame in placed.stack[len(stack) :]:
                    stack.append(Structure(frame.state.partition(".")[0]))
                    stack[-2].slots.append(("conj", stack[-1]))
            else:
                stack.append(Structure(name, adjunct=slot if kind == "adjunct" else ""))
                stack[-2].slots.append((slot, stack[-1]))
    return stack[0]


class _Collapse:
    def __init__(self, segmentation: Segmentation, network: Network) -> None:
        self.network = network
        self.words = segmentation.words
        self.heads = [ROOT] * len(self.words)
        self.relations = ["root"] * len(self.words)
        self.adjuncts: list[tuple[int, int, str]] = []

    def link(self, word: int, head: int, relation: str) -> None:
        self.heads[word], self.relations[word] = head, relation

    def close(self, structure: Structure) -> int | None:
        """Hang the slots on the head, and adjuncts too for the present. Return the head."""
        filled: list[tuple[str, int]] = []
        for slot, filler in structure.slots:
            word = filler if isinstance(filler, int) else self.close(filler)
            if word is None:
                continue
            if isinstance(filler, Structure) and filler.adjunct:
                self.adjuncts.append((min(_positions(filler)), word, slot))
                slot = "adjunct"
            if slot == "possessor" and filled:
                filled = [("nmod:poss", self.hang([*filled, ("case", word)]))]
            else:
                filled.append((slot, word))
        return self.hang(filled) if filled else None

    def hang(self, filled: list[tuple[str, int]]) -> int:
        slots = [slot for slot, _ in filled]
        if "expl" in slots and "copular" in slots and "aux" in slots:
            verb = max(word for slot, word in filled if slot == "aux")
            renamed = {"copular": "nsubj"}
            filled = [("head" if w == verb else renamed.get(s, s), w) for s, w in filled]
        head = self.head_of(filled)
        auxiliaries = [word for slot, word in filled if slot == "aux" and word != head]
        for slot, word in filled:
            if word == head:
                continue
            if slot == "degree":
                self.link(word, min(word + 1, head), "advmod")
            elif slot == "aux" and word == auxiliaries[-1] and "copular" in slots:
                self.link(word, head, "cop")
            else:
                self.link(word, head, {"head": "compound", "copular": "dep"}.get(slot, slot))
        return head

    def head_of(self, filled: list[tuple[str, int]]) -> int:
        """The last head, or else what is nearest to being one: a stranded auxiliary, say."""
        for wanted in (("head", "copular"), ("aux",)):
            if heads := [word for slot, word in filled if slot in wanted]:
                return heads[-1]
        words = [word for _, word in filled if self.words[word].word_class != "PUNCT"]
        own = [word for slot, word in filled if slot != "adjunct" and word in words]
        return own[-1] if own else (words or [filled[0][1]])[0]

    def frontier(self, first: int, adjunct: int) -> Iterator[int]:
        """The words that an adjunct can hang on without crossing a branch, lowest first."""
        word = first - 1
        while word >= 0 and self.words[word].word_class == "PUNCT":
            word -= 1
        owner = self.heads[adjunct]
        while word != ROOT and word < first:
            if self.heads[word] < first or self.relations[word] in ("nsubj", "obj"):
                yield word
            if word == owner:
                return
            word = self.heads[word]
        yield owner

    def attach(self, first: int, adjunct: int, kind: str) -> None:
        rated = [(_FALLBACK, self.heads[adjunct], "punct" if kind == "mark" else "dep")]
        hosts = [self.heads[adjunct]] if kind == "mark" else self.frontier(first, adjunct)
        for step, host in enumerate(hosts):
            if way := self.network.attachment(kind, self.words[host]):
                rated.append((way[0] + _STEP_UP * step, host, way[1]))
        self.link(adjunct, *min(rated)[1:])


def _positions(structure: Structure) -> Iterator[int]:
    for _, filler in structure.slots:
        if isinstance(filler, int):
            yield filler
        else:
            yield from _positions(filler)


def collapse(segmentation: Segmentation, network: Network) -> Draft:
    """Make a dependency tree: slots hang on their heads, and adjuncts on the right frontier."""
    state = _Collapse(segmentation, network)
    state.close(structures(segmentation))
    for first, adjunct, kind in sorted(state.adjuncts):
        if state.relations[adjunct] == "adjunct":
            state.attach(first, adjunct, kind)
    return Draft(state.words, state.heads, state.relations)
