"""Lay a sentence out as runs of tokens and choices between conjuncts; count and list the paths."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from syndeton.analysis import Logic
from syndeton.expansion.boundaries import Members
from syndeton.syntax import Range, Zeroing


class Run(NamedTuple):
    """Tokens [start, end), restored by the zeroing numbered `gap`, if any.

    An empty run marks where a choice began: what follows takes the space that stood there.
    """

    start: int
    end: int
    gap: int | None


class Choice(NamedTuple):
    joining: int
    branches: list[list["Item"]]


class _Copy(NamedTuple):
    at: int
    gap: int
    ranges: list[Range]


Item: TypeAlias = Run | Choice
Writer: TypeAlias = Callable[[list[Run], dict[int, int]], int]
"""Is given a path's runs and the conjunct chosen in each joining; returns its sentence's number."""


class Layout:
    """The paths through one sentence, when the joinings in `split` are split.

    Joinings with the same number in `groups` take the same branch.
    """

    def __init__(
        self,
        length: int,
        members: Sequence[Members],
        zeroings: Sequence[Zeroing],
        split: Collection[int],
        groups: Mapping[int, int],
    ) -> None:
        self._members = members
        self._zeroings = zeroings
        self._groups = groups
        self._order = sorted(split, key=lambda n: (members[n][0][0], -members[n][-1][1]))
        self._items = self._lay((0, length), None, [])

    def count(self) -> int:
        """Count the paths, without listing them."""
        return self._count(self._items, set())

    def walk(self, connectives: Mapping[int, str], write: Writer) -> Logic:
        """Write each path, and return how the sentences are connected."""
        return self._walk(self._items, [], {}, connectives, write)

    def _lay(self, stretch: Range, gap: int | None, copies: list[_Copy]) -> list[Item]:
        position, end = stretch
        items: list[Item] = []
        for joining in self._order:
            members = self._members[joining]
            first, last = members[0][0], members[-1][1]
            if first < position or last > end:
                continue
            items += self._runs((position, first), gap, [c for c in copies if c.at <= first])
            inner = [copy for copy in copies if first < copy.at < last]
            branches = [self._branch(members, member, gap, inner) for member in members]
            items += [Run(first, first, gap), Choice(joining, branches)]
            copies = [copy for copy in copies if copy.at >= last]
            position = last
        return items + self._runs((position, end), gap, copies)

    def _runs(self, stretch: Range, gap: int | None, copies: list[_Copy]) -> list[Item]:
        position, end = stretch
        items: list[Item] = []
        for copy in copies:
            if position < copy.at:
                items.append(Run(position, copy.at, gap))
                position = copy.at
            for antecedent in copy.ranges:
                items += self._lay(antecedent, copy.gap, [])
        return [*items, Run(position, end, gap)] if position < end else items

    def _branch(
        self, members: Members, member: Range, gap: int | None, outer: list[_Copy]
    ) -> list[Item]:
        """A gap is filled when the split takes its antecedent away."""
        start, end = member
        copies = [copy for copy in outer if start <= copy.at <= end]
        for number, zeroing in enumerate(self._zeroings):
            if start <= zeroing.host < end:
                lost = [
                    (max(first, other[0]), min(last, other[1]))
                    for first, last in zeroing.antecedent
                    for other in members
                    if other != member and first < other[1] and other[0] < last
                ]
                if lost:
                    copies.append(_Copy(min(max(zeroing.at, start), end), number, lost))
        return self._lay(member, gap, sorted(copies))

    def _count(self, items: list[Item], paired: set[int]) -> int:
        total = 1
        for item in items:
            if isinstance(item, Choice):
                group = self._groups.get(item.joining)
                follows = group in paired
                paired = paired if group is None else paired | {group}
                counts = [self._count(branch, paired) for branch in item.branches]
                total *= max(counts) if follows else sum(counts)
        return total

    def _walk(
        self,
        items: list[Item],
        runs: list[Run],
        chosen: dict[int, int],
        connectives: Mapping[int, str],
        write: Writer,
    ) -> Logic:
        for position, item in enumerate(items):
            if isinstance(item, Run):
                runs.append(item)
                continue
            rest = items[position + 1 :]
            results = [
                self._walk(
                    item.branches[number] + rest,
                    runs.copy(),
                    {**chosen, item.joining: number},
                    connectives,
                    write,
                )
                for number in self._open_branches(item, chosen)
            ]
            return _connect(connectives[item.joining], results)
        return write(runs, chosen)

    def _open_branches(self, choice: Choice, chosen: Mapping[int, int]) -> Sequence[int]:
        if (group := self._groups.get(choice.joining)) is not None:
            for joining, number in chosen.items():
                if self._groups.get(joining) == group and number < len(choice.branches):
                    return [number]
        return range(len(choice.branches))


def _connect(connective: str, parts: list[Logic]) -> Logic:
    flat: list[Logic] = []
    for part in parts:
        for item in part.get(connective, [part]) if isinstance(part, dict) else [part]:
            if item not in flat:
                flat.append(item)
    return flat[0] if len(flat) == 1 else {connective: flat}
