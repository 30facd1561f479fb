"""Where a sentence is interrupted: its coordinators, and the commas that may stand for one."""

import tomllib
from collections.abc import Sequence
from functools import cache
from itertools import compress, count
from typing import NamedTuple

from syndeton.resources import GRAMMAR
from syndeton.syntax import Range

_LONGEST_GAPPED = 8


class Site(NamedTuple):
    """The tokens [start, end) of a coordinator. A `doubtful` one may be some other word.

    A `bare` one is a comma or a semicolon, and is `before_gap` if a gapped clause may follow.
    """

    start: int
    end: int
    word: str
    doubtful: bool = False
    bare: bool = False
    before_gap: bool = False


class Conjunctions:
    """The words of grammar/en/hybrid/conjunctions.toml. Forms given to it are in lower case."""

    def __init__(self) -> None:
        path = GRAMMAR / "en" / "hybrid" / "conjunctions.toml"
        data = tomllib.loads(path.read_text("utf-8"))
        self.separators: list[str] = data["separators"]
        self.separator_set = frozenset(self.separators)
        self.stops = frozenset(data["stops"])
        self.contrastive = frozenset(data["contrastive"])
        self._quotes = frozenset(data["quotes"])
        self._gapped = frozenset(data["gapped"])
        self._occasional = frozenset(data["occasional"])
        self._by_first_word: dict[str, list[list[str]]] = {}
        for phrase in [*data["coordinators"], *self._occasional]:
            self._by_first_word.setdefault(phrase.split()[0], []).append(phrase.split())
        self._triggers = frozenset([*self._by_first_word, *self.separators])
        self._correlatives = [(key.split(), ends) for key, ends in data["correlatives"].items()]
        self._openers = frozenset(words[0] for words, _ in self._correlatives)
        self._phrasal = frozenset(data["phrasal"])
        self._unshared: dict[str, list[str]] = data["unshared"]

    def sites(self, cased: Sequence[str]) -> list[Site]:
        """Find the sites that have a word on each side, in order. These forms keep their case."""
        forms = list(map(str.lower, cased))
        found = []
        marks = 0
        for position in compress(count(), map(self._triggers.__contains__, forms)):
            form = forms[position]
            if form in self._by_first_word:
                for words in self._by_first_word[form]:
                    end = position + len(words)
                    if (
                        end < len(forms)
                        and forms[position:end] == words
                        and not self._opens(cased, position)
                    ):
                        found.append(Site(position, end, " ".join(words), form in self._occasional))
            elif 0 < position < len(forms) - 1:
                marks += 1
                following = forms[position + 1]
                is_tail = position > 2 and 2 < len(forms) - position <= _LONGEST_GAPPED
                gaps = is_tail and following in self._gapped
                may_gap = is_tail and (form != "," or cased[position + 1].istitle())
                lists = (marks > 1 or may_gap) and following not in self._by_first_word
                if lists or gaps or following in self.contrastive:
                    found.append(Site(position, position + 1, form, True, True, gaps))
        return found

    def _opens(self, cased: Sequence[str], position: int) -> bool:
        """Whether a word opens the sentence, or with its capital opens a quotation."""
        return not position or (
            cased[position - 1] in self._quotes
            and cased[position].istitle()
            and cased[position + 1] not in self._quotes
        )

    def correlative(self, forms: Sequence[str], start: int, word: str) -> tuple[Range, bool] | None:
        """Find a correlative at or just before `start`, and whether it suits the coordinator."""
        if self._openers.isdisjoint(forms):
            return None
        for words, coordinators in self._correlatives:
            for first in range(start, max(start - len(words), 0) - 1, -1):
                if forms[first] == words[0] and list(forms[first : first + len(words)]) == words:
                    return (first, first + len(words)), word in coordinators
        return None

    def joins_no_clauses(self, opener: str) -> bool:
        return opener in self._phrasal

    def is_unshared(self, form: str, coordinator: str) -> bool:
        return form in self._unshared.get(coordinator, ())


@cache
def load() -> Conjunctions:
    return Conjunctions()
