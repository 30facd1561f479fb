"""Chooses between "a" and "an" by how a word's start sounds."""

import re

from syndeton.lexicon import dictionary

# Letters whose names start with a vowel sound.
_VOWEL_NAMED = "aefhilmnorsx"
_SILENT_H = re.compile(r"h(?:our|onest|onou?r|eir|ors$)")
_CONSONANT_SOUND = re.compile(
    r"eu|ew|on(?:ce|e|es|eness|etime)(?![a-z])|oui|uk|ubi|u[rst][aeiou]|uv|ufo|ugan"
    r"|uni(?![mn]|d[eo]|ll|ron|ssu|gn|te[mr])|unanim|unary|unim[ou]d|unidi|unimol"
)
_SAYABLE = re.compile(r"(?:[^aeiou]|[fs]l|fr|s[chkmnptw])?(?:[aeiou]+[^aeiou]{1,2})+[aeiou]*s?")


def takes_an(form: str) -> bool:
    word = re.sub(r"^[\W_]+", "", form)
    if digits := re.match(r"\d+", word):
        # Eleven and eighteen lead a group of thousands, or a year.
        is_teen = len(digits[0]) % 3 == 2 or len(digits[0]) == 4
        return word[0] == "8" or (is_teen and word[:2] in ("11", "18"))
    letters = re.match(r"[^\W\d_]+", word)
    if not letters:
        return False
    start = letters[0].lower()
    if start[0] in "αεηιουωéèêáàäåæíóöü":
        return True
    if _is_spelt_out(letters[0]):
        return start[0] in _VOWEL_NAMED
    if _SILENT_H.match(start) or (start[0] == "x" and start[1] not in "aeiouy"):
        return True
    return start[0] in "aeiou" and not _CONSONANT_SOUND.match(start)


def _is_spelt_out(letters: str) -> bool:
    """Whether it is said letter by letter, as "MRI" and "mRNA" are and "NATO" is not."""
    word = letters.lower()
    if len(word) == 1 or not set(word) & set("aeiouy"):
        return letters[:2] not in ("Mr", "Ms", "St", "Mc")
    if not letters[1].isupper():
        return False
    if letters[0].islower():
        return True
    if any(lexeme.kind != "name" for _, lexeme in dictionary.analyses(word)) and len(word) > 2:
        return False
    return len(letters.removesuffix("s")) < 4 or not _SAYABLE.fullmatch(word)
