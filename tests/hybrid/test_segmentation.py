"""The rules alone: word classes, structures and their collapse."""

import pytest

import syndeton
from syndeton import RuleError
from syndeton.engines.hybrid.network import Network

RULES = syndeton.Parser(interpreter=False, explain=True)


def links(text):
    analysis = RULES.parse(text)
    parse, forms = analysis.readings[0].parse, [token.text for token in analysis.tokens]
    return {
        f"{form} {relation} {forms[head] if head >= 0 else '-'}"
        for form, head, relation in zip(forms, parse.heads, parse.relations, strict=True)
    }


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("The children wore the socks on their hands.", ["socks obj wore", "hands obl wore"]),
        ("The roof has been mended.", ["has aux mended", "been aux mended", "roof nsubj mended"]),
        ("The soup is very hot.", ["is cop hot", "very advmod hot"]),
        ("Did the train leave?", ["Did aux leave", "train nsubj leave"]),
        ("Which book did she buy?", ["book obj buy", "she nsubj buy"]),
        ("Close the door.", ["Close root -", "door obj Close"]),
        ("The man who came laughed.", ["came acl:relcl man", "man nsubj laughed"]),
        ("The story she told was long.", ["told acl:relcl story", "story nsubj long"]),
        ("He said that the shop had closed.", ["closed ccomp said", "that mark closed"]),
        ("She wants to leave.", ["leave xcomp wants"]),
        ("He gave the dog a bone.", ["dog iobj gave", "bone obj gave"]),
        ("We saw a man carrying a ladder.", ["ladder obj carrying"]),
        ("My neighbour, a judge, keeps bees.", ["judge appos neighbour", "neighbour nsubj keeps"]),
        ("The lamp (a gift) broke.", ["gift appos lamp", "lamp nsubj broke"]),
        ('She said, "The train is late."', ["late ccomp said"]),
        ("Anna's three cats sleep.", ["Anna nmod:poss cats", "three nummod cats"]),
        ("fractures of the tibia", ["fractures root -", "tibia nmod fractures"]),
        ("The glorps blicked a wug.", ["glorps nsubj blicked", "wug obj blicked"]),
    ],
)
def test_words_drop_into_their_slots(text, wanted):
    assert set(wanted) <= links(text)


def test_explain_shows_the_structures():
    steps = RULES.parse("The children wore socks on their hands.").steps
    (shown,) = [step.detail for step in steps if step.stage == "segmentation"]
    assert "[clause [np The children] wore [np socks]] [pp on [np their hands]]" in shown


def test_a_bad_rule_gets_its_line(tmp_path):
    path = tmp_path / "segmentation.txt"
    path.write_text("category any\nsentence any\n")
    with pytest.raises(RuleError, match=r"segmentation\.txt:2"):
        Network(path)
