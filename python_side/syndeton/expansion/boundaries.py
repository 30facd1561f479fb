"""Turn an engine's conjuncts into stretches that can be swapped without losing or breaking text."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from syndeton.expansion.marks import SEPARATORS, is_stop, is_word
from syndeton.syntax import Joining, Range, Sentence, Zeroing

Members = tuple[Range, ...]


def is_well_formed(joining: Joining, length: int) -> bool:
    edges = [0, *[edge for conjunct in joining.conjuncts for edge in conjunct], length]
    others = [*joining.coordinators, *filter(None, [joining.correlative])]
    return (
        len(joining.conjuncts) > 1
        and edges == sorted(edges)
        and all(0 <= start < end <= length for start, end in (*joining.conjuncts, *others))
    )


def is_fillable(zeroing: Zeroing, length: int) -> bool:
    return (
        0 <= zeroing.at <= length
        and 0 <= zeroing.host < length
        and bool(zeroing.antecedent)
        and all(0 <= start < end <= length for start, end in zeroing.antecedent)
    )


def members(
    joining: Joining, sentence: Sentence, partners: Mapping[int, int], *, takes_gloss: bool
) -> Members:
    """Give each conjunct the stray words beside it and its own quotes, and take its commas away.

    With `takes_gloss`, the last conjunct also gets a bracket that follows it.
    """
    tokens = sentence.tokens
    edges = [list(conjunct) for conjunct in joining.conjuncts]
    joiners = {token for start, end in joining.coordinators for token in range(start, end)}
    for left, right in pairwise(edges):
        between = range(left[1], right[0])
        divide = next((token for token in between if token in joiners), right[0])
        for token in between:
            if token in joiners:
                continue
            text = tokens[token].text
            is_suspended = text == "-" and tokens[token - 1].end == tokens[token].start
            if token < divide and (is_word(text) or is_suspended or text == "%"):
                left[1] = token + 1
            elif is_word(text) or text in "$£€#":
                right[0] = min(right[0], token)
    for edge in edges:
        while edge[1] - edge[0] > 1 and (_is_loose(sentence, edge[0]) or edge[0] in joiners):
            edge[0] += 1
        while edge[1] - edge[0] > 1 and _is_loose(sentence, edge[1] - 1):
            edge[1] -= 1
        # "A and, of course, B" keeps both of its commas.
        if edge[0] - 2 in joiners and tokens[edge[0] - 1].text == ",":
            edge[0] -= any(token.text == "," for token in tokens[edge[0] : edge[1]])
    _finish_word(edges, sentence)
    if partners:
        end = edges[-1][1]
        if takes_gloss and end in partners and tokens[end].text == "(":
            # A gloss or an abbreviation is safest with the conjunct that it follows.
            edges[-1][1] = partners[end] + 1
        for number, edge in enumerate(edges):
            floor = edges[number - 1][1] if number else 0
            ceiling = edges[number + 1][0] if number + 1 < len(edges) else len(tokens)
            _take_partners(edge, floor, ceiling, sentence, partners)
    return tuple((start, end) for start, end in edges)


def _finish_word(edges: list[list[int]], sentence: Sentence) -> None:
    """The rest of a hyphenated word is shared only by parts of words: "short- and long-term"."""
    tokens, last = sentence.tokens, edges[-1]
    if last[1] + 1 >= len(tokens) or tokens[last[1]].form != "-":
        return
    if all(end - start == 1 or tokens[end - 1].form[-1] == "-" for start, end in edges[:-1]):
        return
    while last[1] < len(tokens) and tokens[last[1]].start == tokens[last[1] - 1].end:
        if tokens[last[1]].form != "-" and not is_word(tokens[last[1]].text):
            break
        last[1] += 1


def _is_loose(sentence: Sentence, position: int) -> bool:
    """Is this a mark that cannot begin or end a conjunct?"""
    text, start, end, _ = sentence.tokens[position]
    return text in SEPARATORS or is_stop(text) or sentence.text[start - 1 : end + 1] == " - "


def _take_partners(
    edge: list[int], floor: int, ceiling: int, sentence: Sentence, partners: Mapping[int, int]
) -> None:
    while True:
        start, end = edge
        # American style puts the list's comma inside the quotes.
        closer = end + (end + 1 < ceiling and sentence.tokens[end].text == ",")
        opener = partners.get(closer, -1) if closer < ceiling else -1
        if max(floor, start - 1) <= opener < end:
            edge[:] = min(start, opener), closer + 1
        elif start > floor and start <= partners.get(start - 1, -1) < end:
            edge[0] -= 1
        else:
            return


def crosses(inner: Members, outers: Sequence[Members]) -> bool:
    """Does a coordination overlap another without lying inside one of its conjuncts?"""
    start, end = inner[0][0], inner[-1][1]
    return any(
        start < outer[-1][1]
        and outer[0][0] < end
        and not any(first <= start and end <= last for first, last in outer)
        for outer in outers
    )
