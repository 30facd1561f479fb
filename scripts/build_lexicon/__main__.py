"""Build grammar/en/dictionary/. From scripts/, with LemmInflect installed:

python -m build_lexicon WORDNET_FOLDER EWT_TRAIN.conllu.gz CRAFT.trees.gz
"""

import argparse
from collections import defaultdict
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path

from build_lexicon import facts, inflections, nouns, treebanks, verbs
from build_lexicon.inflections import Forms
from build_lexicon.treebanks import Usage
from build_lexicon.wordnet import WordNet
from syndeton.lexicon import dictionary, spelling, tags

Key = tuple[str, str]

_HEADERS = {
    "lemmas": """A lemma, then for each class `class;frequency;WordNet facts;forms;features`.
Classes: n noun, p name, v verb, a adjective, r adverb. `>go` marks an irregular form of go.
From WordNet 3.0 (Princeton University), LemmInflect, UD English EWT and CRAFT.""",
    "usage": """A form, then its weighted count under each tag, or tag/class.
From UD English EWT (train) and the first nine tenths of CRAFT.""",
    "given_names": """A given name, and how many people bear it in WordNet.
From WordNet 3.0 (Princeton University).""",
    "compounds": """A noun of several words.
From WordNet 3.0 (Princeton University).""",
}
_LEAST_VERB_SHARE = 0.12
_LETTERS = {kind: letter for letter, kind in dictionary.KINDS.items()}


def main() -> None:
    parser = argparse.ArgumentParser("build_lexicon", description=__doc__)
    for name in ("wordnet", "ewt", "craft"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--output", type=Path, default=dictionary.FOLDER)
    arguments = parser.parse_args()

    wordnet = WordNet(arguments.wordnet)
    table = metadata.distribution("lemminflect").locate_file("lemminflect/resources/infl_lu.csv.gz")
    listed = inflections.read_table(Path(str(table)))
    forms = {
        key: inflections.irregular_forms(*key, listed.get(key, {}), wordnet.exceptions.get(key, []))
        for key in sorted({*wordnet.senses, *listed})
    }
    lemma_of = _lemmatizer(forms, wordnet)
    usage = Usage()
    treebanks.count_ewt(arguments.ewt, usage)
    treebanks.count_craft(arguments.craft, usage, lemma_of)
    nouns.count_glosses(wordnet, usage, lemma_of)

    features = _features(forms, listed, wordnet, usage)
    names = {name: str(count) for name, count in nouns.given_names(wordnet).items()}
    _write(arguments.output, "lemmas", _lemma_rows(forms, features, wordnet))
    _write(arguments.output, "usage", _usage_rows(usage))
    _write(arguments.output, "given_names", names)
    _write(arguments.output, "compounds", dict.fromkeys(wordnet.compounds(), ""))


def _lemmatizer(forms: Mapping[Key, Forms], wordnet: WordNet) -> treebanks.Lemmatizer:
    lemmas = {}
    for key in sorted(forms, key=lambda key: facts.frequency(wordnet.senses.get(key, []))):
        lemma, kind = key
        for tag in spelling.TAGS[kind][1:] if kind in ("noun", "verb") else ():
            for form in forms[key].get(tag) or [spelling.regular(lemma, tag)]:
                lemmas[form, tag] = lemma
    return lambda form, tag: lemmas.get((form, tag), form)


def _features(
    forms: Mapping[Key, Forms], listed: Mapping[Key, Forms], wordnet: WordNet, usage: Usage
) -> dict[Key, set[str]]:
    features: dict[Key, set[str]] = defaultdict(set)
    for key in forms:
        lemma, kind = key
        senses = wordnet.senses.get(key, [])
        if kind in ("noun", "name"):
            features[key] = nouns.class_features(senses, wordnet)
        if kind == "noun":
            plurals, uses = listed.get(key, {}).get("NNS", []), usage.nouns[lemma]
            features[key] |= nouns.countability(
                lemma, senses, features[key], plurals, uses, wordnet
            )
    people = {lemma for (lemma, _), found in features.items() if "human" in found}
    for key in forms:
        lemma, kind = key
        if kind == "verb":
            senses = wordnet.senses.get(key, [])
            features[key] = verbs.features(senses, usage.verbs[lemma], usage.objects[lemma], people)
    for lemma, kind in forms:
        if kind in ("noun", "adjective") and _is_also_verb(lemma, kind, features, wordnet):
            features[lemma, kind].add("also_verb")
    return features


def _is_also_verb(
    lemma: str, kind: str, features: Mapping[Key, set[str]], wordnet: WordNet
) -> bool:
    """Whether the word is fairly often a verb that takes an object."""
    verb = features.get((lemma, "verb"), set())
    if "transitive" not in verb or "prefers_no_object" in verb:
        return False
    verbal, other = (facts.frequency(wordnet.senses.get((lemma, k), [])) for k in ("verb", kind))
    return verbal > 1 and verbal >= _LEAST_VERB_SHARE * (verbal + other)


def _lemma_rows(
    forms: Mapping[Key, Forms], features: Mapping[Key, set[str]], wordnet: WordNet
) -> dict[str, str]:
    rows, pointers = defaultdict(list), defaultdict(set)
    for key, irregular in forms.items():
        lemma, kind = key
        senses = wordnet.senses.get(key, [])
        fields = (
            _LETTERS[kind],
            str(facts.frequency(senses)),
            " ".join(facts.facts(kind, senses)),
            " ".join(f"{tag}={'/'.join(spellings)}" for tag, spellings in irregular.items()),
            " ".join(sorted(features.get(key, ()))),
        )
        rows[lemma].append(";".join(fields).rstrip(";"))
        for spellings in irregular.values():
            for form in spellings:
                if lemma not in spelling.stems(form):
                    pointers[form].add(f">{lemma}")
    for form, lemmas in pointers.items():
        rows[form] += sorted(lemmas)
    return {key: "\t".join(fields) for key, fields in rows.items()}


def _usage_rows(usage: Usage) -> dict[str, str]:
    """Words only, and none that is seen once: no address or rare name is kept."""
    return {
        form: " ".join(
            f"{tag}={round(count, 1):g}"
            for tag, count in sorted(counts.items())
            if tag.partition("/")[0] in tags.CLASSES
        )
        for form, counts in usage.tags.items()
        if sum(counts.values()) > 1 and (form.replace("'", "").isalpha() or form in ("'", "&"))
    }


def _write(folder: Path, name: str, rows: Mapping[str, str]) -> None:
    header = [
        "Built by scripts/build_lexicon; amend it in ../lexicon/.",
        *_HEADERS[name].split("\n"),
    ]
    lines = [
        *(f"# {line}" for line in header),
        *(f"{key}\t{rows[key]}".rstrip() for key in sorted(rows)),
    ]
    # Replaced whole, because a running parser may have the old file mapped.
    draft = folder / f"{name}.draft"
    draft.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
    draft.replace(folder / f"{name}.tsv")


if __name__ == "__main__":
    main()
