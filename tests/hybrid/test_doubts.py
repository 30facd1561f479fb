"""A long sentence's coordination stays whole where its conjuncts are only a guess."""

import pytest

import syndeton
from syndeton.engines.hybrid.rated import RatedGuide

SHORT = "The porter carried the trunk and the hatbox."
LONG = f"{SHORT[:-1]}, although nobody at the small hotel by the harbour had asked him to."


@pytest.fixture
def guessing(monkeypatch):
    monkeypatch.setattr(RatedGuide, "certainty", lambda *_: 0.1)


def test_a_likely_coordination_is_split():
    analysis = syndeton.parse(LONG)
    assert (len(analysis.expansions), analysis.warnings) == (2, [])


def test_a_guess_is_listed_and_left_whole_with_a_warning(guessing):
    analysis = syndeton.parse(LONG, explain=True)
    assert analysis.expansions == [LONG]
    assert len(analysis.readings[0].coordinations) == 1
    ((rule, _, (start, end)),) = analysis.warnings
    assert (rule, LONG[start:end]) == ("unsure_conjuncts", "the trunk and the hatbox")
    assert "not clear where" in analysis.steps[-1].detail


def test_the_second_reading_splits_it(guessing):
    readings = syndeton.parse(LONG, readings=2).readings
    assert [len(reading.sentences) for reading in readings] == [1, 2]


def test_split_all_and_short_sentences_know_no_doubt(guessing):
    assert len(syndeton.expand(LONG, split_all=True)) == 2
    assert len(syndeton.expand(SHORT)) == 2


def test_a_choice_that_a_rule_forces_is_not_doubted(tmp_path):
    (rules := tmp_path / "rules.pl").write_text(
        "housed(whole_phrases, coordination).\n"
        "restriction(whole_phrases, strong, coordination([conjunct(_, _, _), Last], _, _)) :-\n"
        "    Last = conjunct(Core, _, _), \\+ form(Core, liver).\n"
    )
    text = (
        "Since it opened beside the old harbour two years ago, "
        "the new hospital has offered kidney and liver transplants."
    )
    assert syndeton.expand(text)[0].endswith("offered kidney transplants.")
    assert syndeton.expand(text, rules=rules)[0].endswith("offered kidney.")
