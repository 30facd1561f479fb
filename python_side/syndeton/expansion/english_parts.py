"""Complete parts of words: "pre- and post-operative", "hyper- and hypotension", "IL-2 and -4"."""

from collections.abc import Iterable

from syndeton.expansion.plan import Edit, Verdict
from syndeton.lexicon import Lexicon
from syndeton.syntax import Joining, Range, Sentence, Span

_SHORTEST_STEM = 3


class PartCompleter:
    """Adds to a verdict the edits that lend each hanging part the rest of its word."""

    def __init__(self, prefixes: Iterable[str], lexicon: Lexicon, split_all: bool) -> None:
        self._prefixes = frozenset(prefixes)
        self._lexicon = lexicon
        self._split_all = split_all

    def complete(self, sentence: Sentence, joining: Joining, verdict: Verdict) -> None:
        conjuncts, tokens = joining.conjuncts, sentence.tokens
        for number, (start, end) in enumerate(conjuncts):
            last = tokens[end - 1].form
            edits: list[Edit] | None = []
            if number + 1 < len(conjuncts) and (_hangs(last) or last.lower() in self._prefixes):
                edits = self._lend_ending(sentence, end - 1, conjuncts[-1])
            elif number and _hangs(tokens[start].form[::-1]):
                edits = self._lend_beginning(sentence, start, conjuncts[0])
            if edits is None and not self._split_all:
                verdict.kind, verdict.rule = "fixed", "word_part"
            elif edits:
                verdict.edits = verdict.edits or [[] for _ in conjuncts]
                verdict.edits[number] += edits

    def _lend_ending(self, sentence: Sentence, token: int, donor: Range) -> list[Edit] | None:
        """Returns None if the part needs an ending and none is found."""
        part = sentence.tokens[token].form
        hangs = part.endswith("-")
        start, end = sentence.span(donor)
        text = _hyphenated(sentence.text[start : end + 1])
        if text.endswith("-") or text[:-1].endswith("-"):
            return []
        word = text[: end - start].split()[0]
        hyphens = [position for position, character in enumerate(word) if character == "-"]
        if hyphens and (hangs or word[: hyphens[0]].lower() in self._prefixes):
            own = max(_hyphens_in_word(sentence, token), 1)
            cut = hyphens[min(own, len(hyphens)) - 1] + hangs
            return [Edit("suffix", token, (start + cut, end))]
        stem = part.rstrip("-")
        if closed := self._stem_start(stem.lower(), word.lower(), hangs):
            rest: Span = (start + closed, end)
            joined = self._lexicon.knows(stem + word[closed:]) or stem.lower() in self._prefixes
            return [*[Edit("replace", token, stem)] * joined, Edit("suffix", token, rest)]
        if hangs and len(words := text[: end - start].split()) > 1:
            return [Edit("suffix", token, (end - len(words[-1]), end))]
        return None if hangs else []

    def _stem_start(self, part: str, word: str, hangs: bool) -> int:
        """Find where the stem of a word written solid begins, or return 0."""
        cuts = range(len(word) - _SHORTEST_STEM, 1, -1)
        after_prefix = [cut for cut in cuts if word[:cut] in self._prefixes]
        known = [cut for cut in after_prefix if self._lexicon.knows(part + word[cut:])]
        if not hangs:
            return known[0] if known and not self._lexicon.knows(part) else 0
        others = (cut for cut in reversed(cuts) if self._lexicon.knows(part + word[cut:]))
        stems = (cut for cut in reversed(cuts) if self._are_words(word[:cut], word[cut:]))
        return next(iter(known or after_prefix), 0) or next(others, 0) or next(stems, 0)

    def _are_words(self, *parts: str) -> bool:
        return all(len(part) >= _SHORTEST_STEM and self._lexicon.knows(part) for part in parts)

    def _lend_beginning(self, sentence: Sentence, token: int, donor: Range) -> list[Edit]:
        start, end = sentence.span(donor)
        cut = _hyphenated(sentence.text[start:end]).rfind("-")
        return [Edit("prefix", token, (start, start + cut))] if cut > 0 else []


def _hangs(form: str) -> bool:
    return form.endswith("-") and form[-2:-1].isalnum()


def _hyphenated(text: str) -> str:
    return text.replace("‐", "-").replace("‑", "-")


def _hyphens_in_word(sentence: Sentence, token: int) -> int:
    return _hyphenated(sentence.text[: sentence.tokens[token].end].split()[-1]).count("-")
