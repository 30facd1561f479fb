"""Kosy's wait-and-see segmentation: words drop into structures, in parallel partial parses."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from syndeton.engines.hybrid.network import Action, Categories, Frame, Network, Stack
from syndeton.syntax import Word

Choices = Sequence[tuple[Word, float]]
"""The ways to read one token, each with its log probability."""

_REACH = 30
_RESUMING = 0.5
_RESUMING_A_WORD = 0.03
_UNLIKE_START = 1.0
_BARE_LIST = 1.5
_MOST_FOR_INTERRUPTING = 3.0
_TENSES = frozenset({"third_person", "other_person"})
_NOTHING: Categories = frozenset()


class Placed(NamedTuple):
    """A word in a partial parse: what was done with it, and the stack that resulted."""

    cost: float
    stack: Stack
    watched: Categories
    word: Word | None
    actions: tuple[Action, ...]
    before: "Placed | None"


Beam: TypeAlias = list[Placed]
RESUME = Action("resume")


class Segmentation(NamedTuple):
    """The best partial parse at the end of the words, and how many moves were tried for it."""

    cost: float
    path: list[Placed]
    work: int

    @property
    def words(self) -> list[Word]:
        return [placed.word for placed in self.path if placed.word]

    def costs(self) -> list[float]:
        """Each word's share of the cost. The last pays for closing the stack."""
        totals = [0.0, *(placed.cost for placed in self.path[:-1]), self.cost]
        return [totals[at + 1] - totals[at] for at in range(len(self.path))]

    def continues_phrase(self) -> list[bool]:
        """Whether each word goes into the noun phrase that the word before it is in."""
        return [
            placed.actions[0].kind == "fill" and placed.stack[-1].state.startswith("np")
            for placed in self.path
        ]


class Segmenter:
    """Keeps at most `width` partial parses, none costlier than the best by more than `margin`."""

    def __init__(self, network: Network, width: int, margin: float) -> None:
        self._network = network
        self._width = width
        self._margin = margin

    def segment(
        self,
        choices: Sequence[Choices],
        *,
        start: str = "sentence",
        coordinators: Collection[int] = (),
        separators: Collection[int] = (),
        agreement_until: int | None = None,
    ) -> Segmentation:
        """Segment some words. At a coordinator, or perhaps at a separator, parsing is interrupted.

        Verbs from `agreement_until` on need not agree: their subject may be conjoined.
        """
        network = self._network
        checked = min(coordinators, default=len(choices))
        checked = checked if agreement_until is None else min(checked, agreement_until)
        beam = [Placed(0.0, (Frame(start),), _NOTHING, None, (), None)]
        work = 0
        for position, options in enumerate(choices):
            found: dict[tuple[Stack, Categories], Placed] = {}
            interrupts = position in coordinators
            if interrupts or position in separators:
                following = choices[position + 1] if position + 1 < len(choices) else ()
                extra = 0.0 if interrupts else _BARE_LIST
                for placed in self._resumed(beam, options[0][0], following, extra):
                    known = found.get((placed.stack, placed.watched))
                    if known is None or placed.cost < known.cost:
                        found[placed.stack, placed.watched] = placed
            bound = float("inf")
            for word, rating in () if interrupts else options:
                categories, watched = network.categories(word)
                if position >= checked and categories & _TENSES:
                    categories |= _TENSES
                for placed in beam:
                    base = placed.cost - rating
                    for price, stack, actions in network.moves(
                        placed.stack, categories, placed.watched
                    ):
                        cost = base + price
                        if cost > bound:
                            break
                        work += 1
                        known = found.get((stack, watched))
                        if known is None or cost < known.cost:
                            found[stack, watched] = Placed(
                                cost, stack, watched, word, actions, placed
                            )
                            bound = min(bound, cost + self._margin)
            beam = self._pruned(found.values()) or [self._stray(beam[0], options[0][0], start)]
        totals = [placed.cost + network.closing(placed.stack) for placed in beam]
        best = min(totals)
        return Segmentation(best, list(_history(beam[totals.index(best)]))[-2::-1], work)

    def _pruned(self, partials: Collection[Placed]) -> Beam:
        beam = sorted(partials, key=_cost)[: self._width]
        while beam and beam[-1].cost > beam[0].cost + self._margin:
            beam.pop()
        return beam

    def _resumed(
        self, beam: Beam, word: Word, following: Choices, extra: float
    ) -> Iterator[Placed]:
        """Raze's interrupt: what follows may repeat the last one, two, ... elements."""
        tags = {option.tag[:2] for option, _ in following}
        for placed in beam[:4]:
            yield Placed(placed.cost + 4, placed.stack, placed.watched, word, (RESUME,), placed)
            later = placed
            for distance in range(_REACH):
                earlier = later.before
                if earlier is None or later.word is None:
                    break
                unfinished = self._network.closing(placed.stack, len(earlier.stack))
                cost = placed.cost + extra + _RESUMING + _RESUMING_A_WORD * distance
                cost += min(unfinished, _MOST_FOR_INTERRUPTING)
                cost += 0.0 if later.word.tag[:2] in tags else _UNLIKE_START
                yield Placed(cost, earlier.stack, earlier.watched, word, (RESUME,), placed)
                later = earlier

    def _stray(self, placed: Placed, word: Word, start: str) -> Placed:
        """No structure can take the word, so it is set aside and the stack starts anew."""
        cost = placed.cost + 10
        return Placed(cost, (Frame(start),), _NOTHING, word, (RESUME,), placed)


def _cost(placed: Placed) -> float:
    return placed.cost


def _history(placed: Placed | None) -> Iterator[Placed]:
    while placed:
        yield placed
        placed = placed.before
