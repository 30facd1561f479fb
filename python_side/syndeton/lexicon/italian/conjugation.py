"""Italian verb forms: from an infinitive to its paradigm, and from a form back to infinitives."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache

from syndeton.lexicon.italian.tables import lemma_of, sections

PERSONS = tuple(f"{p}_{n}" for n in ("singular", "plural") for p in ("first", "second", "third"))
TENSES = (
    "present", "imperfect", "remote", "future", "conditional", "subjunctive", "past_subjunctive",
)  # fmt: skip
INFINITIVE_ENDINGS = ("are", "ere", "ire", "rre")

Paradigm = dict[str, tuple[str, ...]]
"""Six forms for each tense, and one each for `infinitive`, `gerund` and `participle`."""

_MODELS = ("xare", "xere", "xire", "xcare", "xgare", "xciare", "xgiare", "xiare")


def _irregularities(lemma: str) -> tuple[str, dict[str, list[str]]]:
    """A verb's prefix, and the irregular parts that follow it."""
    table = sections("conjugation.txt")["irregular"]
    keys = [lemma, *(f"-{lemma[start:]}" for start in range(max(0, len(lemma) - 12), len(lemma)))]
    key = next((key for key in keys if key in table), None)
    if key is None:
        return "", {}
    parts = {name: forms.split(",") for name, forms in (item.split(":") for item in table[key])}
    if key.startswith("-"):
        return lemma[: len(lemma) - len(key) + 1], parts
    family = [name for name, items in table.items() if items is table[key]]
    if len(family) == 1:
        return "", parts
    # Verbs that share a line differ in their prefixes: what precedes the start of the listed forms.
    onset = next(iter(parts.values()))[0][:2]
    return lemma[: lemma.rindex(onset, 0, len(lemma) - 2)], parts


def _join(stem: str, ending: str, first_class: bool) -> str:
    """Spelling keeps the sound of a stem in -are: cerchi, mangerò, studi."""
    if stem.endswith("i") and ending.startswith("i"):
        return stem + ending[1:]
    if first_class and ending[:1] in ("e", "i"):
        if stem.endswith(("c", "g")):
            return f"{stem}h{ending}"
        if stem.endswith(("ci", "gi")):
            return stem[:-1] + ending
    return stem + ending


@lru_cache(maxsize=5000)
def conjugate(lemma: str) -> Paradigm:
    tables = sections("conjugation.txt")
    prefix, listed = _irregularities(lemma)
    parts = {name: tuple(prefix + form for form in forms) for name, forms in listed.items()}
    base = parts.get("like", (lemma,))[0]
    stem, group = base[:-3], base[-3:] if base[-3:] in tables else "ere"
    first, theme, shared = group == "are", stem + group[0], tables["shared"]
    endings = dict(tables[group])
    if group == "ire" and (lemma_of(f"{stem}iscono") or not lemma_of(f"{stem}ono")):
        endings |= tables["isc"]
    forms = {name: tuple(_join(stem, e, first) for e in row) for name, row in endings.items()}
    future = parts.pop("future", (_join(stem, "ir" if group == "ire" else "er", first),))[0]
    for name in ("imperfect", "past_subjunctive", "future", "conditional"):
        start = future if name in ("future", "conditional") else theme
        forms[name] = tuple(start + ending for ending in shared[name])
    if strong := parts.get("strong"):
        pairs = zip(shared["strong"], forms["remote"], strict=True)
        forms["remote"] = tuple(weak if end == "-" else strong[0] + end for end, weak in pairs)
    if present := parts.get("present"):
        one, we = present[0][:-1] + "a", present[3]
        forms["subjunctive"] = (one, one, one, we, we[:-2] + "te", one + "no")
    forms["infinitive"] = (lemma,)
    forms["gerund"] = (stem + ("ando" if first else "endo"),)
    forms["participle"] = (stem + {"are": "ato", "ere": "uto", "ire": "ito"}[group],)
    return forms | {name: row for name, row in parts.items() if name in forms}


def participles(masculine: str) -> dict[str, tuple[str, str]]:
    """The four forms of a participle, each with its gender and number."""
    cells = ((g, n) for n in ("singular", "plural") for g in ("masculine", "feminine"))
    return {masculine[:-1] + vowel: cell for vowel, cell in zip("oaie", cells, strict=True)}


def _all_forms(lemma: str) -> set[str]:
    paradigm = conjugate(lemma)
    return {form for row in paradigm.values() for form in row} | {
        *participles(paradigm["participle"][0])
    }


@cache
def _endings() -> dict[str, set[str]]:
    """For the ending of a form, the endings of the infinitives that could have it."""
    index: dict[str, set[str]] = defaultdict(set)
    keys = sections("conjugation.txt")["irregular"]
    for model in (*_MODELS, *(key.replace("-", "x") for key in keys)):
        for form in _all_forms(model):
            index[form.removeprefix("x")].add(model.removeprefix("x"))
    for ending in sections("conjugation.txt")["ire"].values():
        for each in ending:
            index[each].add("ire")
    return dict(index)


def infinitives(form: str) -> Iterator[str]:
    """Every infinitive, real or not, whose paradigm could hold this form."""
    for start in range(max(0, len(form) - 16), len(form)):
        for ending in sorted(_endings().get(form[start:], ())):
            if len(form[:start] + ending) > 3:
                yield form[:start] + ending


def is_attested(lemma: str) -> bool:
    """Whether the dictionary has this verb: a noun such as "altare" has no imperfect."""
    if not (lemma.endswith(INFINITIVE_ENDINGS) and lemma_of(lemma)):
        return False
    paradigm = conjugate(lemma)
    return lemma in (lemma_of(paradigm["imperfect"][5]), lemma_of(paradigm["future"][5]))
