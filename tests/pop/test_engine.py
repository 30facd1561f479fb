import pickle
import random
import shutil
from pathlib import Path

import pytest

from syndeton import Parser, cases
from syndeton.engines import pop
from syndeton.errors import RuleError
from syndeton.formats.record import record
from syndeton.resources import GRAMMAR

PARSER = Parser("pop", readings=cases.READINGS)


@pytest.mark.parametrize(
    "case", cases.read(Path(__file__).with_name("english.txt")), ids=lambda case: case.text
)
def test_english_coordination(case):
    assert cases.faults(case, PARSER.parse(case.text)) == []


def test_a_parse_has_heads_joinings_and_zeroings():
    parse = PARSER.parse("Anna ordered soup and Peter salad.").readings[0].parse
    assert parse.heads == [1, -1, 1, 4, 1, 4, 1]
    assert parse.relations == ["nsubj", "root", "obj", "cc", "conj", "orphan", "punct"]
    assert [joining.conjuncts for joining in parse.joinings] == [((0, 3), (4, 6))]
    assert [(gap.rule, gap.at, gap.antecedent) for gap in parse.zeroings] == [
        ("gapping", 5, ((1, 2),))
    ]


def test_a_shared_modifier_may_also_be_the_first_conjuncts_own():
    readings = PARSER.parse("We grow red roses and tulips.").readings
    assert [reading.sentences[1].text for reading in readings] == [
        "We grow red tulips.",
        "We grow tulips.",
    ]


def test_a_rejection_says_where_and_why():
    analysis = PARSER.parse("The cook stirred the soup and and.")
    assert analysis.readings == []
    (warning,) = analysis.warnings
    assert warning.span == (26, 29)
    assert 'joins S "The cook stirred the soup" with CONJ "and"' in warning.message


def test_a_weak_restriction_warns_and_under_strict_rejects():
    text = "The cook and the waiter is late."
    assert [w.rule for w in PARSER.parse(text).warnings] == ["subject_verb_agreement"]
    assert Parser("pop", strict=True).parse(text).readings == []


def test_a_users_restriction_rejects(tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text(
        "restriction(no_leeks, strong, C) :- for_each(core(C, object, N), \\+ lemma(N, leek))."
    )
    analysis = Parser("pop", rules=rules).parse("Hugo grows beans and leeks.")
    assert analysis.readings == []
    assert [warning.rule for warning in analysis.warnings] == ["no_leeks"]


def test_explain_names_the_patterns_in_order():
    steps = Parser("pop", explain=True).parse("Did John buy a good book?").steps
    numbered = [step.rule for step in steps if step.stage == "php" and step.rule[-1].isdigit()]
    assert numbered == ["question-14", "auxiliary-13", "adjective-16", "determiner-17", "object-19"]
    assert PARSER.parse("Did John buy a good book?").steps == []


@pytest.fixture
def patterns(tmp_path, monkeypatch):
    shutil.copytree(GRAMMAR / "en" / "pop", tmp_path / "en" / "pop")
    monkeypatch.setattr(pop, "GRAMMAR", tmp_path)
    return tmp_path / "en" / "pop"


def test_the_patterns_are_data(patterns):
    php = patterns / "php.lisp"
    php.write_text(php.read_text("utf-8").replace("LOC", "PLACE"), "utf-8")
    native = Parser("pop").parse("John slept in Boston.").readings[0].parse.native
    assert '(PLACE (in (NP2 "Boston")))' in native


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("(php a (match (n NP))", "never closed"),
        ("(php a (match (n NP)) (jump n))", "unknown jump"),
        ("(php a (match (n NP)) (mark m x))", "m is not named"),
        ("(php a (match (n NP)) (join n MOD))", "at least 3"),
        ("(php a (mark n x))", r"\(match ...\) is missing"),
        ("(choose much (match (n NP)))", "much is not a number"),
        ("(rule a)", "unknown kind of entry"),
        ("(php a (match (n NP)) (mark n x))", "applies without end"),
    ],
)
def test_a_mistake_in_a_pattern_gets_its_file_and_line(patterns, entry, cause):
    (patterns / "added.lisp").write_text(f"; Mine\n{entry}\n")
    with pytest.raises(RuleError, match=f"added.lisp:2: .*{cause}"):
        Parser("pop").parse("John slept.")


def test_a_deep_tree_can_be_pickled_and_recorded():
    analysis = PARSER.parse("Joan loves the linguist" + " who loves the student" * 240 + ".")
    assert record(pickle.loads(pickle.dumps(analysis))) == record(analysis)


WORDS = {
    "en": "the a cat cats John saw gave sleeps and or but , to in of who that is has not too both "
    "red quickly 3 's ( ) \" did can run",
    "ja": "太郎 は が を に の と や か も で 、 本 花子 買った 読んで 行き 高く 静かな だ です "
    "昨日 三冊 ので 「 」 または させられた ない 。",
}


@pytest.mark.parametrize("language", WORDS)
def test_any_string_of_words_gives_a_whole_tree_or_a_reason(language):
    if language == "ja":
        pytest.importorskip("sudachipy")
    generator = random.Random(1988)
    words, space = WORDS[language].split(), " " * (language == "en")
    texts = [space.join(generator.choices(words, k=generator.randint(1, 9))) for _ in range(500)]
    parsed = 0
    for analysis in Parser("pop", language, readings=2).pipe(texts):
        assert "internal_error" not in [w.rule for w in analysis.warnings], analysis.text
        assert analysis.readings or analysis.warnings
        for reading in analysis.readings:
            parsed += 1
            assert reading.parse.heads.count(-1) == 1, analysis.text
            tokens = list(range(len(analysis.tokens)))
            assert sorted(_leaves(reading.parse.tree)) == tokens, analysis.text
    assert parsed > 50


def _leaves(node):
    return [leaf for child in node.children for leaf in _leaves(child)] or [node.tokens[0]]
