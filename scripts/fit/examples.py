"""A labelled sentence, whatever its source. Positions count tokens; None is an unknown label."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate

from syndeton import text

ROOT = -1
SEPARATORS = {",", ";"}
_CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">", '"': '"', "'": "'", "“": "”", "‘": "’"}
_STOPS = set(".,;:!?-–—…*")


@dataclass
class Site:
    """A coordinator, where its first conjunct may start and which tokens may end its last.

    `middles` are the starts of a list's inner members. `shared` marks a coordination inside a
    noun phrase, with a head or modifier that belongs to every conjunct.
    """

    at: int
    starts: list[int]
    ends: list[int]
    middles: list[int] = field(default_factory=list)
    shared: bool = False

    def moved(self, place: Callable[[int], int], end: Callable[[int], int] | None = None) -> "Site":
        return Site(
            place(self.at),
            sorted({place(start) for start in self.starts}),
            sorted({(end or place)(last) for last in self.ends}),
            [place(middle) for middle in self.middles],
            self.shared,
        )


@dataclass
class Example:
    """A tag is "NN NOUN", or "NN" where the UD class is unknown. `unsure` tokens may be sites."""

    forms: list[str]
    tags: list[str]
    heads: list[int | None]
    relations: list[str | None]
    sites: list[Site]
    unsure: list[int] = field(default_factory=list)


def _is_mark(form: str) -> bool:
    return set(form) <= _STOPS or form in _CLOSERS or form in _CLOSERS.values()


def trimmed(site: Site, forms: Sequence[str]) -> Site:
    """Leave punctuation out of the conjuncts, but for brackets and quotes that pair up inside."""

    def first(start: int) -> int:
        while start < site.at - 1 and _is_mark(forms[start]):
            if _CLOSERS.get(forms[start]) in forms[start + 1 : site.at]:
                break
            start += 1
        return start

    def last(end: int) -> int:
        while end > site.at + 1 and _is_mark(forms[end]):
            if any(_CLOSERS.get(form) == forms[end] for form in forms[site.at + 1 : end]):
                break
            end -= 1
        inside = forms[site.at + 1 : end + 1]
        unclosed = inside.count("(") > inside.count(")")
        return end + (unclosed and list(forms[end + 1 : end + 2]) == [")"])

    starts, ends = sorted(set(map(first, site.starts))), sorted(set(map(last, site.ends)))
    return replace(site, starts=starts, ends=ends)


def retokenized(example: Example, sentence: str) -> Example:
    """Join the tokens that Syndeton's tokenizer leaves whole, such as "IL-2" and "and/or"."""
    cuts = set(accumulate(len("".join(token.text.split())) for token in text.tokenize(sentence)))
    groups: list[list[int]] = [[]]
    for index, offset in enumerate(accumulate(map(len, example.forms))):
        groups[-1].append(index)
        if offset in cuts:
            groups.append([])
    groups = [group for group in groups if group]
    if len(groups) == len(example.forms):
        return example
    place = {ROOT: ROOT} | {old: new for new, group in enumerate(groups) for old in group}

    def depth(token: int) -> int:
        head = example.heads[token]
        return len(place) if head is None else 0 if head == ROOT else 1 + depth(head)

    def top(group: list[int]) -> int:
        return min(reversed(group), key=depth) if len(group) > 1 else group[0]

    tops = [top(group) for group in groups]
    sites = {place[site.at]: site.moved(place.__getitem__) for site in reversed(example.sites)}
    return Example(
        ["".join(example.forms[i] for i in group) for group in groups],
        [example.tags[i] for i in tops],
        [None if (head := example.heads[i]) is None else place[head] for i in tops],
        [example.relations[i] for i in tops],
        [site for _, site in sorted(sites.items()) if site.starts[-1] < site.at < site.ends[0]],
        [place[i] for i in example.unsure],
    )
