"""The formats, on analyses written out here, so that no parser's choice can move them."""

import csv
import io
import json
from dataclasses import replace

import pytest
from jsonschema import ValidationError
from nltk import Tree

from syndeton import formats, text
from syndeton.analysis import Analysis, Coordination, Gap, Reading, SimpleSentence
from syndeton.formats import Context, phrases
from syndeton.formats.csv import safe_cell
from syndeton.formats.record import record
from syndeton.syntax import Joining, Node, Notice, Parse, Sentence, Step, Word, Zeroing

TEXT = "Hugo grows leeks and Clara radishes."
WORDS = "NNP PROPN,VBZ VERB,NNS NOUN,CC CCONJ,NNP PROPN,NNS NOUN,. PUNCT"


@pytest.fixture
def gapped():
    sentence = Sentence(TEXT, text.tokenize(TEXT))
    parse = Parse(
        [
            Word(*word.split(), token.text)
            for word, token in zip(WORDS.split(","), sentence.tokens, strict=True)
        ],
        [1, -1, 1, 4, 1, 4, 1],
        ["nsubj", "root", "obj", "cc", "conj", "orphan", "punct"],
        [Joining(((0, 3), (4, 6)), ((3, 4),))],
        [Zeroing("gapping", 5, ((1, 2),), 5)],
        rating=-0.2,
    )
    reading = Reading(
        parse,
        [Coordination(((0, 16), (21, 35)), ((17, 20),))],
        [Gap(27, ((5, 10),), "gapping")],
        "Hugo grows leeks and Clara grows radishes.",
        [
            SimpleSentence("Hugo grows leeks.", ((0, 16),)),
            SimpleSentence("Clara grows radishes.", ((21, 26), (5, 10), (27, 35)), ((6, 11),)),
        ],
        {"and": [0, 1]},
    )
    return Analysis(sentence, "hybrid", "en", [reading])


def chain(words):
    """Each word hangs on the one before it."""
    tokens = text.tokenize(words)
    count = len(tokens)
    parse = Parse([Word("NN", "NOUN", "x")] * count, list(range(-1, count - 1)), ["dep"] * count)
    reading = Reading(parse, [], [], words, [SimpleSentence(words, ((0, len(words)),))])
    return Analysis(Sentence(words, tokens), "hybrid", "en", [reading])


def encode(name, analysis, **context):
    return formats.encode(name, analysis, Context(**context))


def test_the_record(gapped, check_record):
    data = json.loads(encode("jsonl", gapped))
    check_record(data)
    assert data == record(gapped)
    assert data.pop("tokens")[0] == {"span": [0, 4], "class": "PROPN", "lemma": "Hugo"}
    clara = data["readings"][0].pop("tree")["children"][0]["children"][2]
    assert clara["children"][1] == {
        "label": "NULLC",
        "span": [27, 27],
        "role": "gapping",
        "antecedent": [[5, 10]],
    }
    assert data == {
        "version": 1,
        "engine": "hybrid",
        "language": "en",
        "offset": 0,
        "text": TEXT,
        "readings": [
            {
                "rating": -0.2,
                "coordinations": [
                    {
                        "conjuncts": [[0, 16], [21, 35]],
                        "coordinators": [[17, 20]],
                        "kind": "distributive",
                    }
                ],
                "gaps": [{"at": 27, "antecedent": [[5, 10]], "rule": "gapping"}],
                "filled": "Hugo grows leeks and Clara grows radishes.",
                "sentences": [
                    {"text": "Hugo grows leeks.", "sources": [[0, 16]]},
                    {
                        "text": "Clara grows radishes.",
                        "sources": [[21, 26], [5, 10], [27, 35]],
                        "restored": [[6, 11]],
                    },
                ],
                "logic": {"and": [0, 1]},
            }
        ],
        "warnings": [],
    }


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data.pop("offset"),
        lambda data: data.update(readings=[]),
        lambda data: data.update(undescribed=1),
        lambda data: data["tokens"][0].update(span=[1]),
        lambda data: data["readings"][0].update(logic={"xor": [0, 1]}),
        lambda data: data["readings"][0]["coordinations"][0].update(kind="other"),
    ],
)
def test_the_schema_refuses_a_damaged_record(gapped, validator, damage):
    data = record(gapped)
    damage(data)
    with pytest.raises(ValidationError):
        validator.validate(data)


def test_a_record_is_one_line_for_every_reader():
    words = "a\u2028b\x85c\n\x7f"
    (line,) = encode("jsonl", chain(words)).splitlines()
    assert json.loads(line)["text"] == words


def test_the_tree(gapped):
    assert encode("tree", gapped).splitlines() == [
        TEXT,
        "S",
        "├─ COORD",
        "│  ├─ S (conjunct)",
        "│  │  ├─ NNP Hugo (nsubj)",
        "│  │  ├─ VBZ grows (head)",
        "│  │  └─ NNS leeks (obj)",
        "│  ├─ CC and (cc)",
        "│  └─ S (conjunct)",
        "│     ├─ NNP Clara (head)",
        "│     ├─ NULLC → grows (gapping)",
        "│     └─ NNS radishes (orphan)",
        "└─ . . (punct)",
        "coordination (distributive)",
        "      [Hugo grows leeks]",
        "  and [Clara radishes]",
        "gap at 27 (gapping): grows",
        "= Hugo grows leeks.",
        "= Clara grows radishes.",
        "",
    ]


def test_the_engines_own_tree_and_notation_are_used(gapped):
    parse = gapped.readings[0].parse
    parse.tree = Node("TOP", (0, 7), [Node("ALL", (0, 7))])
    parse.native = "{grow\n  [SUB Hugo]}"
    assert encode("brackets", gapped) == "(TOP (ALL Hugo grows leeks and Clara radishes .))\n"
    assert encode("native", gapped) == f"{TEXT}\n{parse.native}\n\n"


def test_explain_groups_steps_by_stage(gapped):
    gapped.steps = [Step("one", "a", "holds"), Step("one", "b", "x\ny"), Step("two", "", "z")]
    wanted = f"{TEXT}\n\none\n  a: holds\n  b:\n    x\n    y\n\ntwo\n  z\n\nresult\n"
    assert encode("explain", gapped).startswith(wanted)


def test_brackets_load_in_nltk(gapped):
    tree = Tree.fromstring(encode("brackets", gapped))
    assert tree.leaves() == ["Hugo", "grows", "leeks", "and", "Clara", "*", "radishes", "."]
    awkward = Tree.fromstring(encode("brackets", chain("( a ) \\")))
    assert awkward.leaves() == ["-LRB-", "a", "-RRB-", "-BSL-"]


def test_crossing_dependencies_keep_the_words_in_order():
    analysis = chain("a b c d e")
    analysis.readings[0].parse.heads = [-1, 3, 4, 0, 0]
    assert Tree.fromstring(encode("brackets", analysis)).leaves() == list("abcde")


def test_a_thousand_nested_words(check_record):
    analysis = chain("a " * 1000)
    check_record(json.loads(encode("jsonl", analysis)))
    tree = Tree.fromstring(encode("brackets", analysis))
    assert (len(tree.leaves()), tree.height()) == (1000, phrases.MAX_DEPTH + 1)
    assert encode("tree", analysis).count("NN a") == 1000


@pytest.mark.parametrize("name", formats.FORMATS)
def test_no_format_loses_a_rejected_sentence(gapped, name):
    rejected = replace(gapped, readings=[], warnings=[Notice("rule", "why", (0, 4))])
    assert "radishes" in "".join(formats.document(name, [encode(name, rejected)]))


def test_nested_alternatives(gapped):
    reading = gapped.readings[0]
    reading.sentences = [SimpleSentence(letter, ()) for letter in "abcdef"]
    reading.logic = {"and": [0, {"or": [{"and": [1, {"or": [2, 3]}]}, 4]}, 5]}
    assert encode("text", gapped).splitlines() == [
        "a",
        "either: b",
        "   and: either: c",
        "            or: d",
        "    or: e",
        "f",
    ]
    margins = [row["logic"] for row in csv.DictReader(io.StringIO(encode("csv", gapped)))]
    assert margins == ["", "either", "and either", ". or", "or", ""]


def test_columns_count_wide_characters_and_give_way_on_a_narrow_terminal(gapped):
    gapped.readings[0].sentences = [SimpleSentence(s, ()) for s in ("東京 is big.", "Bath is old.")]
    assert encode("text", gapped, terminal=True) == "東京 is big.\nBath is old.\n"
    gapped.readings[0].sentences[0] = SimpleSentence("Ely is enormous.", ())
    assert encode("text", gapped, terminal=True) == "Ely  is enormous.\nBath is old.\n"
    assert encode("text", gapped, terminal=True, width=16) == "Ely is enormous.\nBath is old.\n"


@pytest.mark.parametrize("cell", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1", "\r1", "＝1"])
def test_a_formula_becomes_text(cell):
    assert safe_cell(cell) == "'" + cell


@pytest.mark.parametrize("cell", ["", "-2.5", "+44", "a=b", "tea"])
def test_other_cells_stay_as_they_are(cell):
    assert safe_cell(cell) == cell


def test_a_field_that_the_first_row_lacked_is_not_lost(gapped):
    output = encode("tsv", gapped, columns=("=id",), fields={"=id": 7, "late": [1]})
    row = next(csv.DictReader(io.StringIO(output), delimiter="\t"))
    assert (row["'=id"], row["other_fields"]) == ("7", '{"late": [1]}')
