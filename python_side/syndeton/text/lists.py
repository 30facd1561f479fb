"""The word lists of grammar/en/text.txt."""

from collections import defaultdict
from functools import cache

from syndeton.errors import RuleError
from syndeton.resources import GRAMMAR


@cache
def _lists() -> dict[str, set[str]]:
    path = GRAMMAR / "en" / "text.txt"
    lists: dict[str, set[str]] = defaultdict(set)
    for number, line in enumerate(path.read_text(encoding="utf-8-sig").splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            name, colon, words = line.partition(":")
            if not colon:
                raise RuleError.at(path, number, "expected `list: words`")
            lists[name.strip()].update(words.split())
    return lists


@cache
def words(*names: str) -> frozenset[str]:
    """The words of these lists together."""
    return frozenset().union(*(_lists()[name] for name in names))
