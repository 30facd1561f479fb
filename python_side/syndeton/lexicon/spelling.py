"""The regular spelling of English inflections, forwards and backwards."""

import re

TAGS = {
    "noun": ("NN", "NNS"),
    "name": ("NNP", "NNPS"),
    "verb": ("VB", "VBZ", "VBD", "VBN", "VBG"),
    "adjective": ("JJ", "JJR", "JJS"),
    "adverb": ("RB", "RBR", "RBS"),
}
"""Each open class's Penn tags, the base form first. VBP is spelt as VB."""

_ENDINGS = {"VBD": "ed", "VBN": "ed", "VBG": "ing", "JJR": "er", "RBR": "er"}
_ENDINGS |= {"JJS": "est", "RBS": "est"}
_CONSONANT_Y = re.compile(r"(?:[^aeiou]|qu)y$")
_SHORT_SYLLABLE = re.compile(r"(?:[^aeiou]|qu)*[aeiou][bdfgklmnprtvz]")
_SIBILANTS = ("s", "x", "z", "ch", "sh")


def regular(lemma: str, tag: str) -> str:
    """The form that a lower-case lemma takes if it is regular."""
    if tag in ("NNS", "NNPS", "VBZ"):
        if tag == "NNS" and lemma.endswith("sis"):
            return lemma[:-2] + "es"
        if tag == "NNS" and lemma.endswith("man"):
            return lemma[:-2] + "en"
        if tag != "NNPS" and _CONSONANT_Y.search(lemma):
            return lemma[:-1] + "ies"
        return lemma + ("es" if lemma.endswith(_SIBILANTS) else "s")
    ending = _ENDINGS.get(tag)
    if ending is None:
        return lemma
    if _SHORT_SYLLABLE.fullmatch(lemma):
        return lemma + lemma[-1] + ending
    if ending != "ing":
        stem = lemma[:-1] + "i" if _CONSONANT_Y.search(lemma) else lemma.removesuffix("e")
        return stem + ending
    if lemma.endswith("ie"):
        return lemma[:-2] + "ying"
    keeps_e = len(lemma) < 3 or lemma.endswith(("ee", "oe", "ye"))
    return (lemma if keeps_e else lemma.removesuffix("e")) + ending


def stems(form: str) -> list[str]:
    """The lemmas that a lower-case form could be a regular inflection of."""
    if form.endswith("s"):
        if not form.endswith("es"):
            return [form[:-1]]
        if form.endswith("ies"):
            return [form[:-3] + "y", form[:-1]]
        return [form[:-1], form[:-2], *([form[:-2] + "is"] if form.endswith("ses") else [])]
    if form.endswith("men"):
        return [form[:-2] + "an"]
    if not form.endswith(("ed", "ing", "er", "est")):
        return []
    stem = form[: -3 if form.endswith(("ing", "est")) else -2]
    found = [stem, stem + "e"]
    if len(stem) > 2 and stem[-1] == stem[-2]:
        found.append(stem[:-1])
    elif stem.endswith("i"):
        found.append(stem[:-1] + "y")
    elif stem.endswith("y"):
        found.append(stem[:-1] + "ie")
    return found
