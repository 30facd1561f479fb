"""The word-by-word table of the paper's Figure 2a."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from syndeton.engines.nexus.formatting import spelling
from syndeton.engines.nexus.segmentation import Segmentation
from syndeton.engines.nexus.structures import NONE, Partial, Structure
from syndeton.syntax import Sentence, Word

_HEADINGS = ("Word", "Class", "", "MSG1", "MSG", "Stack", "Rule", "Parses")


def table(sentence: Sentence, partial: Partial, segmentation: Segmentation) -> str:
    """How one partial parse grew. The last column counts all that were alive."""
    history = [partial]
    while history[-1].previous:
        history.append(history[-1].previous)
    history.reverse()
    rows = [_HEADINGS, ("", "", "", "nil", "BEGIN", "FUNCTION: MAIN", "", "")]
    for token, (before, after) in enumerate(pairwise(history)):
        changes = list(_changes(sentence, before, after)) or [""]
        if len(after.structures) > len(before.structures):
            rows.append(("", "", "", "", "", "-" * 14, "", ""))
        word = spelling(sentence, after.words, token)
        classes = ",".join(segmentation.classes[token])
        msg1 = " ".join(sorted(after.msg1)) or "nil"
        count = str(segmentation.counts[token])
        rows.append((word, classes, "=>", msg1, after.msg, changes[0], after.rule, count))
        rows += [("", "", "", "", "", change, "", "") for change in changes[1:]]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _changes(sentence: Sentence, before: Partial, after: Partial) -> Iterator[str]:
    """The slots of the top structure that a word filled. A prime marks one that it continued."""
    index = after.stack[-1]
    if len(after.links) > len(before.links):
        host = after.structures[min(link.host for link in after.links[len(before.links) :])]
        yield f"(collapse down to {_function(sentence, host)})"
    is_new = index >= len(before.structures)
    old = {} if is_new else _slots(sentence, after.words, before.structures[index])
    for slot, value in _slots(sentence, after.words, after.top).items():
        if value != old.get(slot):
            is_continued = slot in old and value.startswith(f"{old[slot]} ")
            yield slot + "'" * is_continued + f": {value}"


def _function(sentence: Sentence, structure: Structure) -> str:
    if structure.joiner != NONE:
        return sentence.tokens[structure.joiner].text.upper()
    return structure.function


def _slots(sentence: Sentence, words: Sequence[Word], structure: Structure) -> dict[str, str]:
    def text(tokens: Sequence[int]) -> str:
        return " ".join(spelling(sentence, words, token) for token in tokens)

    phrases = [np.part if np.is_dummy else text(range(np.start, np.end)) for np in structure.nps]
    if structure.is_clause:
        in_subject = bool(structure.nps) and structure.nps[0].start in structure.marks
        slots = {
            "FUNCTION": _function(sentence, structure),
            "MARK": "" if in_subject else text(structure.marks),
            "NP1": "".join(phrases[:1]),
            "VERB": text(structure.verb),
            **{f"NP{slot}": phrase for slot, phrase in enumerate(phrases[1:], 2)},
        }
    else:
        joiner = [structure.joiner] if structure.joiner != NONE else []
        slots = {"PREP": text([*joiner, *structure.marks]), "NP": "".join(phrases)}
    slots |= {"ADV": text(structure.adverbs), "NOTE": " ".join(sorted(structure.notes))}
    return {slot: value for slot, value in slots.items() if value}
