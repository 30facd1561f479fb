"""The tables of grammar/it/, and the dictionary of word forms that simplemma carries."""

from collections.abc import Mapping
from functools import cache

from syndeton.errors import RuleError
from syndeton.resources import GRAMMAR

Table = dict[str, list[str]]


@cache
def sections(name: str) -> dict[str, Table]:
    """Read `key key = value value` lines under `[section]` heads. An indented line continues."""
    path = GRAMMAR / "it" / name
    found: dict[str, Table] = {}
    table: Table = {}
    values: list[str] = []
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
        if not line.strip() or line.startswith("#"):
            continue
        if line.startswith("["):
            table = found.setdefault(line.strip("[] "), {})
        elif line[0].isspace():
            values += line.split()
        elif "=" in line:
            keys, _, rest = line.partition("=")
            values = rest.split()
            table.update(dict.fromkeys(keys.split(), values))
        else:
            raise RuleError.at(path, number, "expected `key = value`, or a [section]")
    return found


def by_ending(section: str, word: str) -> tuple[str, list[str]]:
    """The longest ending of a word that endings.txt has, and what it says."""
    table = sections("endings.txt")[section]
    for start in range(max(0, len(word) - 12), len(word)):
        if word[start:] in table:
            return word[start:], table[word[start:]]
    return "", []


@cache
def _dictionary() -> Mapping[str, str]:
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    return DefaultDictionaryFactory().get_dictionary("it")


def lemma_of(form: str) -> str:
    """The one lemma that the dictionary gives a form, or "". It tells no word classes."""
    return _dictionary().get(form, "") if form.isalpha() else ""
