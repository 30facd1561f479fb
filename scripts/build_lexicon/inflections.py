"""Gathers each lemma's inflected forms from LemmInflect's table and WordNet's exceptions."""

import csv
import gzip
from pathlib import Path

from build_lexicon.wordnet import WORD
from syndeton.lexicon import spelling

Forms = dict[str, list[str]]

_KINDS = {"noun": "noun", "verb": "verb", "adj": "adjective", "adv": "adverb"}
_COLUMNS = {
    "noun": ("NNS",),
    "verb": ("VBD", "VBN", "VBG", "VBZ"),
    "adjective": ("JJR", "JJS"),
    "adverb": ("RBR", "RBS"),
}


def read_table(path: Path) -> dict[tuple[str, str], Forms]:
    """A noun that can be uncountable has itself among its plurals here."""
    table = {}
    with gzip.open(path, "rt", encoding="utf-8") as file:
        for lemma, name, *cells in csv.reader(file):
            if WORD.fullmatch(lemma) and name in _KINDS:
                forms = {
                    tag: [form for form in cell.split("/") if WORD.fullmatch(form)]
                    for tag, cell in zip(_COLUMNS[_KINDS[name]], cells, strict=False)
                }
                if name == "verb":
                    forms["VBN"] = forms.get("VBN") or forms["VBD"]
                table[lemma, _KINDS[name]] = forms
    return table


def irregular_forms(lemma: str, kind: str, listed: Forms, exceptions: list[str]) -> Forms:
    """The forms that the regular spelling rules would not give."""
    forms = {
        tag: [form for form in spelt if kind != "noun" or form != lemma]
        for tag, spelt in listed.items()
    }
    known = {form for spelt in forms.values() for form in spelt}
    for form in exceptions:
        if form not in known:
            for tag in _tags_of(form, kind):
                forms.setdefault(tag, []).append(form)
    compares = kind in ("adjective", "adverb")
    return {
        tag: spelt
        for tag, spelt in forms.items()
        if spelt and (compares or spelt != [spelling.regular(lemma, tag)])
    }


def _tags_of(form: str, kind: str) -> tuple[str, ...]:
    if kind == "noun":
        return ("NNS",)
    if kind != "verb":
        return (spelling.TAGS[kind][2 if form.endswith("st") else 1],)
    if form.endswith("ing"):
        return ("VBG",)
    if form.endswith("s"):
        return ("VBZ",)
    return ("VBN",) if form.endswith(("en", "wn", "rn", "ne")) else ("VBD", "VBN")
