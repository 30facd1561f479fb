"""Where a first conjunct starts: after what the others share, or before a modifier of its own."""

from dataclasses import replace

from syndeton.engines.pop.trees import HEAD, Tree
from syndeton.syntax import Joining, Parse

_UNSHARED_COST = 1.0


def unshared(top: Tree, parse: Parse, most: int) -> list[Parse]:
    """Offer "[smoked trout] and eel" beside "smoked [trout] and eel". Nothing is parsed again."""
    others: list[Parse] = []
    numbers = {joining.extent: number for number, joining in enumerate(parse.joinings)}
    for tree in top.descendants() if most else ():
        for head in tree.fillers(HEAD):
            number = numbers.get((head.start, head.end))
            is_modified = tree.start < head.start and bool(tree.fillers("MOD"))
            if head.conjuncts and is_modified and number is not None:
                joinings = parse.joinings.copy()
                joinings[number] = _starting_at(tree.start, joinings[number])
                others.append(replace(parse, joinings=joinings, rating=-_UNSHARED_COST))
    return others[:most]


def without_shared(parse: Parse) -> Parse:
    """Leave out of each first conjunct the opening phrases that Prolog gave to all the others."""
    joinings = []
    for joining in parse.joinings:
        (start, end), *later = joining.conjuncts
        borrowed = [
            {
                part
                for gap in parse.zeroings
                if first <= gap.at == first <= gap.host < last
                for part in gap.antecedent
                if gap.rule.startswith("shared_")
            }
            for first, last in later
        ]
        common = dict(set.intersection(*borrowed))
        while common.get(start, end) < end:
            start = common[start]
        joinings.append(_starting_at(start, joining))
    return replace(parse, joinings=joinings)


def _starting_at(start: int, joining: Joining) -> Joining:
    first, *later = joining.conjuncts
    return joining._replace(conjuncts=((start, first[1]), *later))
