from pathlib import Path

import pytest

from syndeton import Parser, cases

pytest.importorskip("sudachipy")

HERE = Path(__file__).parent
PARSER = Parser(language="ja", readings=cases.READINGS)
KNOWN_MISS = pytest.mark.xfail(strict=True, reason="listed under Limits in docs/japanese.md")
CASES = [
    pytest.param(case, id=case.text, marks=[KNOWN_MISS] * (case.kind == "known-misses"))
    for path in (HERE.parents[1] / "cases" / "japanese.txt", HERE / "sentences.txt")
    for case in cases.read(path)
]


@pytest.mark.parametrize("case", CASES)
def test_case(case):
    assert cases.faults(case, PARSER.parse(case.text)) == []


@pytest.mark.parametrize(
    ("text", "filled"),
    [
        ("太郎は本を、花子は雑誌を買った。", "太郎は本を買い、花子は雑誌を買った。"),
        ("兄は医者、妹は学生だ。", "兄は医者で、妹は学生だ。"),
        ("太郎は本を買い、雑誌を読んだ。", "太郎は本を買い、雑誌を読んだ。"),
    ],
)
def test_fill_restores_a_gapped_verb_in_its_chained_form(text, filled):
    assert PARSER.expand(text, fill=True) == [filled]


def test_the_exact_text_and_spans():
    text = "太郎は本を買い、雑誌を読みました。"
    reading = PARSER.parse(text).readings[0]
    assert [s.text for s in reading.sentences] == [
        "太郎は本を買いました。",
        "太郎は雑誌を読みました。",
    ]
    assert [text[slice(*span)] for span in reading.coordinations[0].conjuncts] == [
        "本を買い",
        "雑誌を読みました",
    ]
    assert [(gap.rule, gap.antecedent) for gap in reading.gaps] == [("shared_topic", ((0, 3),))]


def test_a_collective_is_listed_and_kept_whole():
    (coordination,) = PARSER.parse("太郎と花子は結婚した。").readings[0].coordinations
    assert (coordination.kind, coordination.rule) == ("collective", "symmetric_predicate_ja")
    assert PARSER.parse("太郎は花子と結婚した。").readings[0].coordinations == []


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("太郎が花子を本を読ませた。", "one_accusative"),
        ("太郎が本を届いた。", "verb_object_selection"),
    ],
)
def test_a_weak_restriction_warns_and_under_strict_rejects(text, rule):
    assert [warning.rule for warning in PARSER.parse(text).warnings] == [rule]
    assert Parser(language="ja", strict=True).parse(text).readings == []


def test_gapping_is_a_prolog_rule_that_a_user_can_switch_off(tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text("switch_off(gapping).")
    analysis = Parser(language="ja", rules=rules).parse("太郎は本を、花子は雑誌を買った。")
    assert analysis.readings == []
    assert [warning.rule for warning in analysis.warnings] == ["remnants_licensed"]


@pytest.mark.parametrize(
    ("entry", "text", "before"),
    [
        ("文通する: verb +symmetric", "太郎と花子は文通した。", 2),
        ("忍者猫: noun +human -animal", "太郎は忍者猫と映画を見た。", 2),
        ("点と線: name", "太郎は点と線を読んだ。", 2),
    ],
)
def test_a_users_lexicon_keeps_a_sentence_whole(tmp_path, entry, text, before):
    words = tmp_path / "words.txt"
    words.write_text(entry, "utf-8")
    assert len(PARSER.expand(text)) == before
    assert Parser(language="ja", lexicon=words).expand(text) == [text]


def test_keep():
    text = "太郎は点と線を読んだ。"
    assert Parser(language="ja", keep="点と線").expand(text) == [text]


def test_a_listed_title_stays_whole():
    (coordination,) = PARSER.parse("太郎は罪と罰を読んだ。").readings[0].coordinations
    assert (coordination.kind, coordination.rule) == ("fixed", "fixed_term_ja")
