"""The interrupt, the restrictions and the repairs, as they work together."""

import pytest

import syndeton

BOTH_WAYS = pytest.mark.parametrize("interpreter", [True, False])


def conjuncts(text, **options):
    reading = syndeton.parse(text, **options).readings[0]
    return [[text[start:end] for start, end in c.conjuncts] for c in reading.coordinations]


@BOTH_WAYS
@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("The cats and dogs ran.", [["cats", "dogs"]]),
        ("We sell tea, jam, and figs.", [["tea", "jam", "figs"]]),
        ("We sell tea and jam and figs.", [["tea", "jam", "figs"]]),
        ("We sell tea & jam.", [["tea", "jam"]]),
        ("We sell tea and/or jam.", [["tea", "jam"]]),
        ("We sell tea as well as jam.", [["tea", "jam"]]),
        ("We sell both tea and jam.", [["tea", "jam"]]),
        ("She not only sings but also paints.", [["sings", "also paints"]]),
        ("He is not rich but happy.", [["not rich", "happy"]]),
        ("symptoms: fever, cough, headache", [["fever", "cough", "headache"]]),
        (
            "Ann bought tea and jam, but Bo left.",
            [["Ann bought tea and jam", "Bo left"], ["tea", "jam"]],
        ),
        ("Everyone but Felix signed.", []),
        ("But nobody came.", []),
    ],
)
def test_the_interrupt_finds_the_conjuncts(text, wanted, interpreter):
    assert conjuncts(text, interpreter=interpreter) == wanted


def test_selection_runs_on_all_four_pairs():
    steps = syndeton.parse("They heard and printed facts and rumors.", explain=True).steps
    runs = [step.detail for step in steps if step.rule == "verb_object_selection"]
    assert set(runs[:4]) == {
        f'"{verb}" + "{noun}": holds'
        for verb in ("heard", "printed")
        for noun in ("facts", "rumors")
    }


@BOTH_WAYS
def test_selection_rejects_a_reading(interpreter):
    text = "He printed rumors and his friend also."
    readings = syndeton.parse(text, readings=5, interpreter=interpreter).readings
    assert [gap.rule for gap in readings[0].gaps] == ["stripping"]
    assert not any("printed his friend" in s.text for r in readings for s in r.sentences)


@BOTH_WAYS
def test_a_weak_restriction_warns_but_keeps_the_reading(interpreter):
    analysis = syndeton.parse("The cat and the dog sleeps.", interpreter=interpreter)
    assert analysis.expansions == ["The cat sleeps.", "The dog sleeps."]
    assert [warning.rule for warning in analysis.warnings] == ["subject_verb_agreement"]


def test_a_strong_restriction_leaves_the_sentence_whole():
    analysis = syndeton.parse("John but Mary wore socks.")
    assert analysis.expansions == ["John but Mary wore socks."]
    assert "no_but_between_noun_phrases" in [warning.rule for warning in analysis.warnings]


def test_a_users_word_takes_the_users_class(tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("zorb: only verb transitive\n")
    analysis = syndeton.parse("Cats eat fish and zorb mice.", lexicon=words)
    assert analysis.expansions == ["Cats eat fish.", "Cats zorb mice."]


@pytest.mark.parametrize("length", [30, 200])
def test_a_long_list_keeps_all_its_members(length):
    members = [f"item{number}" for number in range(length)]
    text = f"We sell {', '.join(members[:-1])} and {members[-1]}."
    assert conjuncts(text) == [members]


@pytest.mark.parametrize(
    ("text", "interpreter", "repair", "expansions"),
    [
        (
            "We keep bees and they like clover.",
            False,
            ("INSERTREL", "[We keep bees] and [they like clover]"),
            ["We keep bees.", "They like clover."],
        ),
        (
            "John saw a and Mary saw the red pear.",
            True,
            ("MOVEUP", "[John saw a] and [Mary saw the]"),
            ["John saw a red pear.", "Mary saw the red pear."],
        ),
    ],
)
def test_a_repair_mends_a_rejected_tree(text, interpreter, repair, expansions):
    analysis = syndeton.parse(text, explain=True, interpreter=interpreter)
    assert repair in [(step.rule, step.detail) for step in analysis.steps]
    assert analysis.expansions == expansions
