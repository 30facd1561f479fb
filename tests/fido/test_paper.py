"""Lesmo and Torasso's sentences, and the mechanisms that the paper describes."""

from pathlib import Path

import pytest

from syndeton import Parser, cases

CASES = Path(__file__).parents[2] / "cases"
PAPER = [
    case
    for case in cases.read(CASES / "papers.txt")
    if case.kind in ("lesmo-torasso-1985", "unsolved-in-the-papers")
]
PARSER = Parser("fido", readings=cases.READINGS)
EXPLAINER = Parser("fido", explain=True)


def steps(text, *stages):
    return [step for step in EXPLAINER.parse(text).steps if step.stage in stages]


def gaps(text):
    reading = PARSER.parse(text).readings[0]
    return [(gap.rule, *(text[a:b] for a, b in gap.antecedent)) for gap in reading.gaps]


@pytest.mark.parametrize("case", PAPER, ids=lambda case: case.text)
def test_the_papers_cases(case):
    assert cases.faults(case, PARSER.parse(case.text)) == []


def test_the_tree_of_figure_2():
    assert PARSER.parse("Bob met Sue and Mary in London").readings[0].parse.native.split("\n") == [
        "TOP | REL1",
        "  REL1 MEET | CONN1 H CONN2 CONN3",
        "    CONN1 UNM | REF1",
        "      REF1 BOB",
        "    CONN2 UNM | REF2 AND REF3",
        "      REF2 SUE",
        "      REF3 MARY",
        "    CONN3 IN | H REF4",
        "      REF4 LONDON",
    ]


def test_a_verb_with_no_empty_rel_triggers_insertrel():
    found = steps("Bob met Sue and Mary kissed her.", "repair", "backtrack")
    assert [(step.rule, step.detail) for step in found] == [
        ("INSERTREL", '"kissed" needs an empty REL: "and Mary" goes to a new REL beside REL "met"')
    ]


def test_both_changes_mend_sentence_6_with_no_backtracking():
    text = "Henry heard the story John told Mary and Bob told Ann his opinion."
    found = steps(text, "repair", "constraint", "backtrack")
    assert [step.rule for step in found] == ["INSERTREL", "case_frame", "MOVEUP", "MOVEUP"]
    assert found[2].detail == '"his opinion" moves up to REL "heard": rejected by case_frame'
    assert found[3].detail == '"and Bob told Ann his opinion" moves up beside REL "heard": accepted'


def test_the_garden_path_backtracks_to_the_participle():
    text = "The horse raced past the barn fell."
    (backtrack,) = steps(text, "backtrack")
    assert backtrack.rule == "verb/reduced_relative"
    assert backtrack.detail.endswith('back to the choice saved at "raced"')
    parse = PARSER.parse(text).readings[0].parse
    assert parse.relations == ["det", "nsubj", "acl", "case", "det", "obl", "root", "punct"]
    assert parse.heads == [1, 6, 1, 5, 5, 2, -1, 6]


def test_sentences_13_and_14_use_the_shared_zeroing_patterns():
    assert ("right_node_raising", "a plate glass window") in gaps(
        "John drove his car through and completely demolished a plate glass window."
    )
    assert gaps("Max wants to try to begin to write a novel and Alex a play.") == [
        ("gapping", "wants to try to begin to write")
    ]


def test_a_weak_constraint_warns_and_under_strict_rejects():
    text = "They sings and the cat sleeps."
    analysis = PARSER.parse(text)
    assert analysis.expansions == ["They sings.", "The cat sleeps."]
    assert "subject_agreement" in [warning.rule for warning in analysis.warnings]
    strict = Parser("fido", "it", strict=True)
    refused = strict.parse("I miei cugini parte e Anna resta.")
    assert refused.readings == []
    assert "subject_agreement" in [warning.rule for warning in refused.warnings]
    assert strict.parse("I miei cugini partono e Anna resta.").readings


def test_a_users_rule_changes_the_result(tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text("switch_off(gapping).\n")
    text = "Carla studia fisica e Pietro chimica."
    assert "Pietro studia chimica." in Parser("fido", "it").expand(text)
    assert "Pietro studia chimica." not in Parser("fido", "it", rules=rules).expand(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Otters and herons eat eels.", ["Otters eat eels.", "Herons eat eels."]),
        ("The plumber unscrewed and rinsed the valve.",
         ["The plumber unscrewed the valve.", "The plumber rinsed the valve."]),
        ("The ferry docked and the pilgrims disembarked.",
         ["The ferry docked.", "The pilgrims disembarked."]),
        ("The attic is dusty but dry.", ["The attic is dusty.", "The attic is dry."]),
        ("We sell grommets, flanges and gaskets.",
         ["We sell grommets.", "We sell flanges.", "We sell gaskets."]),
        ("Buses run to and from the airport.",
         ["Buses run to the airport.", "Buses run from the airport."]),
        ("The zorbles and the quindles vanished.",
         ["The zorbles vanished.", "The quindles vanished."]),
    ],
)  # fmt: skip
def test_words_that_the_paper_never_uses(text, expected):
    assert PARSER.expand(text) == expected
