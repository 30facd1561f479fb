"""Gender and number in Italian nouns and adjectives."""

from collections.abc import Iterator

from syndeton.lexicon.italian.tables import by_ending, lemma_of, sections

_VOWELS = tuple("aeiouàèéìòùh")
_CLUSTERS = ("z", "x", "y", "gn", "ps", "pn", *(f"s{letter}" for letter in "bcdfghklmnpqrtv"))


def plurals(singular: str, masculine: bool = False) -> list[str]:
    """The plurals that spelling allows, the dictionary's first. Empty if the word has none."""
    ending, options = by_ending("masculine_plural", singular) if masculine else ("", [])
    if not ending:
        ending, options = by_ending("plural", singular)
    forms = [singular[: -len(ending)] + option for option in options]
    return sorted(
        forms, key=lambda form: lemma_of(form) != lemma_of(singular) or not lemma_of(form)
    )


def singulars(plural: str) -> Iterator[str]:
    """Every singular, real or not, that could have this plural."""
    tables = sections("endings.txt")
    for section in ("plural", "masculine_plural"):
        for ending, options in tables[section].items():
            for option in options:
                if plural.endswith(option) and len(plural) > len(option):
                    singular = plural[: -len(option)] + ending
                    if plural in plurals(singular, section != "plural"):
                        yield singular


def adjective_form(lemma: str, gender: str, number: str) -> str:
    """Decline an adjective or a participle, given its masculine singular."""
    feminine = gender == "feminine"
    singular = lemma[:-1] + "a" if feminine and lemma.endswith("o") else lemma
    if number == "singular":
        return singular
    return next(iter(plurals(singular, not feminine)), singular)


def feminine_noun(lemma: str) -> str:
    ending, options = by_ending("feminine", lemma)
    return lemma[: -len(ending)] + options[0] if ending else lemma


def onset(form: str) -> str:
    """What a word's first sound asks of the article before it."""
    lower = form.lower()
    if lower.startswith(_CLUSTERS) or (lower[:1] == "i" and lower[1:2] in tuple("aeou")):
        return "before_cluster"
    is_eight_or_eleven = lower[:1] == "8" or lower == "11"
    return "before_vowel" if lower.startswith(_VOWELS) or is_eight_or_eleven else "before_consonant"
