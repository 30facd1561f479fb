from pathlib import Path

import pytest

from syndeton import Parser, cases, resources
from syndeton.syntax import ROOT, Joining, Zeroing

CASES = cases.read(Path(__file__).with_name("english.txt"))


def leaves(node):
    return [leaf for child in node.children for leaf in leaves(child)] if node.children else [node]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.text)
def test_english(parser, case):
    analysis = parser.parse(case.text)
    assert cases.faults(case, analysis) == []
    for reading in analysis.readings:
        parse, count = reading.parse, len(analysis.tokens)
        ranges = [leaf.tokens for leaf in leaves(parse.tree) if leaf.tokens[0] < leaf.tokens[1]]
        assert ranges == [(n, n + 1) for n in range(count)]
        assert parse.heads.count(ROOT) == 1
        tops = list(range(count))
        for _ in range(count):
            tops = [parse.heads[word] for word in tops if word != ROOT]
        assert set(tops) <= {ROOT}


def test_the_grammar_has_no_rule_for_conjunctions():
    for name in ["english", "clauses", "verb_phrases", "noun_phrases", "modifiers", "example"]:
        text = (resources.GRAMMAR / "en" / "logic" / f"{name}.pl").read_text("utf-8")
        assert [word for word in ["[and]", "[or]", "[but]", "cconj", "(cc"] if word in text] == []


def test_dependencies_of_right_node_raising(parser):
    parse = parser.parse("John saw and Mary heard the train.").readings[0].parse
    assert parse.heads == [1, ROOT, 4, 4, 1, 6, 1, 1]
    assert parse.relations == ["nsubj", "root", "cc", "nsubj", "conj", "det", "obj", "punct"]
    assert parse.joinings == [Joining(((0, 2), (3, 5)), ((2, 3),))]
    assert parse.zeroings == [Zeroing("right_node_raising", 2, ((5, 7),), 1)]


def test_dependencies_of_a_shared_subject_and_a_passive(parser):
    parse = parser.parse("The door was opened and creaked.").readings[0].parse
    assert parse.relations[:4] == ["det", "nsubj:pass", "aux:pass", "root"]
    assert parse.zeroings == [Zeroing("shared_subject", 5, ((0, 2),), 5)]


def test_dependencies_of_gapping(parsers):
    parse = parsers["rpm"].parse("Hugo grows leeks and Clara radishes.").readings[0].parse
    assert (parse.heads[4:6], parse.relations[4:6]) == ([1, 4], ["conj", "orphan"])
    assert parse.zeroings == [Zeroing("gapping", 5, ((1, 2),), 4, ((4, 0), (5, 2)))]


def test_msg_explains_demon_backup_and_merge():
    analysis = Parser("msg", explain=True).parse("John drove through and demolished a window.")
    steps = {step.rule: step.detail for step in analysis.steps if step.stage == "interpreter"}
    assert list(steps) == ["demon", "backup", "merge"]
    assert steps["backup"].startswith('to vp "drove through", which lacks [np, adjuncts]')


def test_rpm_explains_its_phrase_markers():
    analysis = Parser("rpm", explain=True).parse("Alice saw Bill and Mary.")
    steps = {step.rule: step.detail.splitlines() for step in analysis.steps}
    assert {"S", "NP saw Bill", "Alice VP", "Alice VBD Bill", "Alice saw NP"} < set(
        steps["Alice saw Bill"]
    )
    assert "Alice saw NP" in steps["monostrings in common"]
    assert "NP saw Bill" not in steps["monostrings in common"]
    assert analysis.readings[0].parse.native.startswith("{Alice saw Bill, S, NP saw Bill, ")


def test_work_is_repeatable_and_grows_with_the_sentence(parser):
    short, long = "John laughed.", "John saw the man that laughed and heard a train."
    works = [parser.parse(text).work for text in (short, long, short)]
    assert 0 < works[0] == works[2] < works[1]


def test_strict_names_the_restriction(engine):
    text = "John and Mary sings."
    assert Parser(engine).parse(text).readings != []
    analysis = Parser(engine, strict=True).parse(text)
    assert analysis.readings == []
    assert [notice.rule for notice in analysis.warnings] == ["subject_verb_agreement"]


def test_a_users_restriction_applies(engine, tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text(
        "restriction(no_pears, strong, Clause) :-\n"
        "    for_each(core(Clause, object, Noun), \\+ lemma(Noun, pear)).\n"
    )
    parser = Parser(engine, rules=rules)
    assert parser.parse("John ate an apple and a plum.").readings != []
    assert [w.rule for w in parser.parse("John ate an apple and a pear.").warnings] == ["no_pears"]


@pytest.mark.parametrize(
    "text", [".", "and", '"', "and and and", "x'), halt, ('", "a\x00b 😀 , or ;"]
)
def test_odd_input_is_parsed_or_rejected(parser, text):
    analysis = parser.parse(text)
    assert analysis.readings or [notice.rule for notice in analysis.warnings] == ["no_parse"]
    assert "internal_error" not in [notice.rule for notice in analysis.warnings]


def test_a_search_that_reaches_its_limit_says_so(parser):
    analysis = parser.parse("The dogs watch " + "fish and ducks in parks and " * 30 + "cats.")
    assert "search_limit" in [notice.rule for notice in analysis.warnings]
