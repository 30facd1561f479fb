"""Counts tags, verbs' complements and nouns' determiners in the treebanks."""

import gzip
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from syndeton.lexicon import tags

Lemmatizer = Callable[[str, str], str]

# CRAFT is four times the size of EWT, and all on one subject.
_CRAFT_WEIGHT = 0.1
COUNTING_WORDS = {"a", "an", "each", "every", "another", "one"}
_PEOPLE = {"me", "him", "her", "us", "you"}


def _tally() -> defaultdict[str, defaultdict[str, float]]:
    return defaultdict(lambda: defaultdict(float))


@dataclass
class Usage:
    """Weighted counts: `tags` by form, `verbs` and `nouns` by lemma."""

    tags: defaultdict[str, defaultdict[str, float]] = field(default_factory=_tally)
    verbs: defaultdict[str, defaultdict[str, float]] = field(default_factory=_tally)
    nouns: defaultdict[str, defaultdict[str, float]] = field(default_factory=_tally)
    objects: defaultdict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))


class _Row(NamedTuple):
    number: str
    form: str
    lemma: str
    word_class: str
    tag: str
    features: str
    head: str
    relation: str


class _Tree(NamedTuple):
    label: str
    children: list["_Tree"]
    word: str = ""


def _text(path: Path) -> str:
    data = path.read_bytes()
    return (gzip.decompress(data) if path.suffix == ".gz" else data).decode()


def count_ewt(path: Path, usage: Usage) -> None:
    for block in _text(path).strip().split("\n\n"):
        cells = (line.split("\t") for line in block.split("\n"))
        rows = [_Row(*row[:8]) for row in cells if row[0].isdigit()]
        dependents = defaultdict(list)
        for row in rows:
            dependents[row.head].append(row)
        for row in rows:
            if "Typo=Yes" in row.features:
                continue
            is_usual = tags.CLASSES.get(row.tag) == row.word_class
            is_open = row.tag in tags.KINDS and row.word_class not in ("AUX", "PRON", "PART")
            name = row.tag if is_usual or is_open else f"{row.tag}/{row.word_class}"
            # A capitalised common word inside a name says nothing of how the word is used.
            usage.tags[row.form.lower()][name] += 0.3 if row.word_class == "PROPN" else 1
            if row.word_class == "VERB":
                _count_verb(row, dependents[row.number], usage)
            elif row.word_class == "NOUN":
                _count_noun(row, dependents[row.number], usage)


def _count_verb(verb: _Row, dependents: list[_Row], usage: Usage) -> None:
    relations = {row.relation for row in dependents}
    counts = usage.verbs[verb.lemma]
    for row in dependents:
        if row.relation == "obj":
            is_person = row.form.lower() in _PEOPLE
            usage.objects[verb.lemma]["person" if is_person else row.lemma] += 1
        elif row.relation == "ccomp":
            counts["that_clause"] += 1
        elif row.relation == "xcomp":
            counts[_open_complement(row, bool(relations & {"obj", "iobj", "nsubj:pass"}))] += 1
    if {"obj", "iobj"} <= relations:
        counts["ditransitive"] += 1
    if relations & {"obj", "iobj"} or "Voice=Pass" in verb.features:
        counts["object"] += 1
    elif relations & {"ccomp", "xcomp"}:
        counts["clause"] += 1
    elif verb.relation not in ("amod", "acl", "acl:relcl", "case", "compound", "parataxis"):
        # A first conjunct's object may hang on a later one.
        counts["bare"] += 0.5 if "conj" in relations or verb.relation == "conj" else 1


def _open_complement(row: _Row, has_object: bool) -> str:
    if row.tag == "VB":
        return "object_infinitive" if has_object else "infinitive"
    if has_object:
        return "object_complement"
    return "gerund" if row.tag == "VBG" else "linking"


def _count_noun(noun: _Row, dependents: list[_Row], usage: Usage) -> None:
    determiners = [
        row.form.lower() for row in dependents if row.relation in ("det", "nmod:poss", "nummod")
    ]
    if noun.tag == "NNS" or COUNTING_WORDS.intersection(determiners):
        usage.nouns[noun.lemma]["count"] += 1
    elif not determiners and noun.relation in ("obj", "nsubj", "nsubj:pass", "nmod", "obl"):
        # Count nouns go bare after prepositions too: "by car".
        usage.nouns[noun.lemma]["mass"] += 0.5 if noun.relation == "obl" else 1


def count_craft(path: Path, usage: Usage, lemma_of: Lemmatizer) -> None:
    """Only the first nine tenths are counted: the rest is for measuring."""
    lines = _text(path).splitlines()
    for line in lines[: len(lines) * 9 // 10]:
        for node in _nodes(line):
            if node.word and node.label in tags.KINDS:
                usage.tags[node.word.lower()][node.label] += _CRAFT_WEIGHT
            elif node.label == "VP" and node.children[0].label.startswith("VB"):
                verb, *rest = node.children
                labels = {re.sub(r"[-=]\d+", "", child.label) for child in rest}
                use = "object" if "NP" in labels else "clause" if labels & {"S", "SBAR"} else "bare"
                if not labels & {"VP", "CC"}:
                    usage.verbs[lemma_of(verb.word.lower(), verb.label)][use] += _CRAFT_WEIGHT
            elif node.label.startswith("NP") and node.children[-1].label in ("NN", "NNS"):
                first, noun = node.children[0], node.children[-1]
                counts = usage.nouns[lemma_of(noun.word.lower(), noun.label)]
                if noun.label == "NNS" or first.word.lower() in COUNTING_WORDS:
                    counts["count"] += _CRAFT_WEIGHT
                elif first.label in ("NN", "JJ"):
                    counts["mass"] += _CRAFT_WEIGHT / 2


def _nodes(line: str) -> Iterator[_Tree]:
    stack = [_Tree("", [])]
    for tag, word, label, close in re.findall(r"\(([^\s()]+) ([^\s()]+)\)|\(([^\s()]*)|(\))", line):
        if word:
            stack[-1].children.append(leaf := _Tree(tag, [], word))
            yield leaf
        elif not close:
            stack.append(_Tree(label, []))
        elif len(stack) > 1 and (node := stack.pop()).children:
            stack[-1].children.append(node)
            yield node
