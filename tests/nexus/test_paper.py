"""The behaviour that Kosy (1986) describes, on his sentences."""

import re

import pytest

import syndeton
from syndeton import engines
from syndeton.errors import UsageError
from syndeton.settings import Settings

SOCKS = "The children wore the socks on their hands"
WEAR = "{wear PN [SUB the children] [OBJ the socks] [ON their hands"


def parse(text, **options):
    return syndeton.Parser("nexus", **options).parse(text)


def native(text, **options):
    return parse(text, **options).readings[0].parse.native


def table(text):
    """The word, MSG1, MSG and first change of each row."""
    lines = parse(text, explain=True).steps[0].detail.splitlines()
    rows = [re.split(r"\s{2,}", line) for line in lines if "=>" in line]
    return [(row[0], *row[3:6]) for row in rows]


def rules(text):
    lines = parse(text, explain=True).steps[0].detail.splitlines()
    return [line.split()[-2] for line in lines if "=>" in line]


def test_explain_has_the_table_of_figure_2a():
    assert table(SOCKS) == [
        ("the", "nil", "NOUN", "NP1: the"),
        ("children", "nil", "NOUN", "NP1': the children"),
        ("wore", "nil", "VERB", "VERB: wore"),
        ("the", "nil", "NOUN", "NP2: the"),
        ("socks", "nil", "NOUN", "NP2': the socks"),
        ("on", "nil", "PREP", "PREP: on"),
        ("their", "nil", "NOUN", "NP: their"),
        ("hands", "nil", "NOUN", "NP': their hands"),
    ]


def test_an_imperative_sets_msg1():
    assert table("Wear socks")[0] == ("wear", "IMP", "VERB", "NP1: YOU*")


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("And John wore socks.", "C1"),
        (f"{SOCKS} and their feet.", "C2"),
        ("John and Mary wore socks.", "C3"),
        (f"{SOCKS} and froze their feet.", "C4"),
        ("I gave Mary a nickel and Harry a dime.", "C5"),
        ("I told Bob Bill left.", "V4"),
        ("I know Bill left.", "V5"),
        ("John saw a man that laughed.", "N1"),
        ("John wants to leave.", "P1"),
    ],
)
def test_the_paper_s_rule_fires(text, rule):
    assert rule in rules(text)


@pytest.mark.parametrize(
    ("ending", "expected"),
    [
        (".", "]}"),
        (" and their feet.", " (AND their feet)]}"),
        (" and their feet froze.", "] [AND (V freeze PN [SUB their feet])]}"),
        (" and froze their feet.", "] [AND (V freeze PN [SUB !sub] [OBJ their feet])]}"),
        (
            " and John a lampshade on his head.",
            "] [AND (V wear PN [SUB John] [OBJ a lampshade] [ON his head])]}",
        ),
    ],
)
def test_native_is_the_paper_s_notation(ending, expected):
    assert native(SOCKS + ending) == WEAR + expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Bob saw Sue in Paris and Linda in London.",
            "{see PN [SUB Bob] [OBJ Sue] [IN Paris] "
            "[AND (V see PN [SUB !sub] [OBJ Linda] [IN London])]}",
        ),
        (
            "John drove through and demolished a window.",
            "{drive PN [SUB John] [THROUGH a window] "
            "[AND (V demolish PN [SUB !sub] [OBJ a window])]}",
        ),
        (
            "The man that Mary saw has been hurt.",
            "{hurt NP [OBJ the man (THAT (V see PN [SUB Mary] [OBJ !wh]))]}",
        ),
    ],
    ids=["gapped-verb", "taken-from-the-right", "wh-gap"],
)
def test_formatting_fills_gaps(text, expected):
    assert native(text) == expected


@pytest.mark.parametrize("interpreter", [True, False])
@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("I know Bob and Bill left.", 2),
        ("I know that Bob and Bill left.", 1),
        ("I know Bob and Bill knows me.", 1),
        ("We heard Tom and Alice arrived.", 2),
        ("We met Tom and Alice arrived.", 1),
    ],
)
def test_ambiguity_comes_from_the_verb_and_not_the_conjunction(text, count, interpreter):
    engine = engines.create(Settings(engine="nexus", interpreter=interpreter))
    (outcome,) = engine.parse([syndeton.Parser("nexus").sentence(text)])
    assert len(outcome.parses) == count


def test_with_no_interpreter_only_a_right_neighbor_attaches_to_the_clause():
    text = "John saw a man in the park with a dog."
    assert native(text, interpreter=False).endswith("[OBJ a man] [IN the park (WITH a dog)]}")
    assert native(text).endswith("[OBJ a man] [IN the park] [WITH a dog]}")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Slowly and stealthily, he crept toward his victim.", "stealthily"),
        ("John but Mary wore socks.", "wore"),
        ("John and Mary wears socks.", "wears"),
        ("He printed the facts but his friend did not.", "did"),
    ],
)
def test_a_rejection_says_where(text, words):
    analysis = parse(text)
    assert analysis.readings == []
    assert text[slice(*analysis.warnings[0].span)] == words


def test_a_gap_in_an_embedded_complement_is_not_found():
    assert parse("Max writes a novel and Alex a play.").expansions[1] == "Alex writes a play."
    assert parse("Max wants to write a novel and Alex a play.").readings == []


def test_a_person_who_accepts_everything_is_asked_about_one_parse_only():
    asked = []
    parse(f"{SOCKS}.", ask=lambda question: asked.append(question) or 1)
    assert asked == [
        'Is "The children" a noun phrase?',
        'Is "the socks" a noun phrase?',
        'Is "The children wore the socks" a clause, with the verb "wore"?',
        'Is "their hands" a noun phrase?',
        'Is "on their hands" an adjunct of "wore"?',
    ]


@pytest.mark.parametrize("answer", [0, 0.5])
def test_a_person_s_rating_moves_an_attachment(answer):
    result = native(f"{SOCKS}.", ask=lambda question: answer if "adjunct" in question else 1)
    assert result == "{wear PN [SUB the children] [OBJ the socks (ON their hands)]}"


def test_a_person_can_refuse_a_change_to_a_conjunct():
    text = "John drove through and completely demolished his reputation."
    assert parse(text).expansions[0] == "John drove through his reputation."
    analysis = parse(text, ask=lambda question: float("sharing" not in question))
    assert analysis.expansions[0] == "John drove through."


def test_a_person_can_refuse_every_parse():
    analysis = parse(f"{SOCKS}.", ask=lambda question: 0)
    assert (analysis.readings, analysis.warnings[0].rule) == ([], "interpreter")


def test_an_answer_must_be_a_rating():
    with pytest.raises(UsageError, match="from 0 to 1, not 'yes'"):
        parse(f"{SOCKS}.", ask=lambda question: "yes")
