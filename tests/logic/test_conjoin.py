import random
from collections import Counter

import pytest

from syndeton import cases, resources
from syndeton.cli.app import run
from syndeton.engines import rpm

NAMES = ["John", "Mary", "Bill", "Jill", "Peter", "Susan", "Alice", "David"]
PEOPLE = ["farmer", "teacher", "girl", "pilot", "doctor"]
THINGS = ["train", "letter", "boat", "cake", "window", "horse"]
VERBS = [
    ("likes", "like", "liked"),
    ("sees", "see", "saw"),
    ("finds", "find", "found"),
    ("buys", "buy", "bought"),
    ("cleans", "clean", "cleaned"),
]
PLACES = ["", "", " in Paris", " in Rome"]


def simple_sentences(chance):
    """Two or three different sentences that have some of their parts in common."""
    is_past = chance.random() < 0.5

    def parts():
        subject = chance.choice([chance.choice(NAMES), f"the {chance.choice(PEOPLE)}"])
        thing = f"{chance.choice(['a', 'the', 'the old'])} {chance.choice(THINGS)}"
        verb = chance.choice(VERBS)[2 if is_past else 0]
        return [subject, verb, thing + chance.choice(PLACES)]

    first = parts()
    varied = chance.sample(range(3), chance.choice([1, 1, 2, 2, 3]))
    rows = [first]
    count = chance.choice([2, 2, 2, 3])
    while len(rows) < count:
        row = [
            new if n in varied else old
            for n, (old, new) in enumerate(zip(first, parts(), strict=True))
        ]
        if all(row[n] != other[n] for other in rows for n in varied):
            rows.append(row)
    texts = [" ".join(row) + "." for row in rows]
    return [text[0].upper() + text[1:] for text in texts]


def test_what_conjoin_generates_rpm_expands_back(parsers):
    parser, chance = parsers["rpm"], random.Random(1985)
    kinds, lost = Counter(), []
    for _ in range(15):
        sentences = simple_sentences(chance)
        wanted = cases.Expansion("and", tuple(sentences))
        for text, kind in rpm.conjoin(list(map(parser.sentence, sentences)), parser.settings):
            kinds[kind] += 1
            if not wanted.is_among(list(map(cases.Expansion.of, parser.parse(text).readings))):
                lost.append((sentences, text))
    assert lost == []
    assert set(kinds) == {"conjoined", "raised", "respective", "gapped"}


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        (
            ["John likes Mary.", "Bill likes Jill."],
            [
                "John likes Mary and Bill Jill.",
                "John likes Mary and Bill likes Jill.",
                "John and Bill like Mary and Jill respectively.",
            ],
        ),
        (
            ["--kinds", "The boy was late.", "I was late."],
            [
                "The boy and I were late.\tconjoined",
                "The boy was late and I was late.\tconjoined",
            ],
        ),
        (
            ["--conjunction", "or", "Ann sings.", "Bob sings.", "The girls sing."],
            ["Ann, Bob or the girls sing.", "Ann sings, Bob sings or the girls sing."],
        ),
        (
            [
                "--grammar",
                str(resources.GRAMMAR / "en/logic/example.pl"),
                "john laughs",
                "mary laughs",
            ],
            ["john and mary laugh", "john laughs and mary laughs"],
        ),
    ],
)
def test_command(capsys, arguments, lines):
    assert run(["conjoin", *arguments]) == 0
    assert capsys.readouterr().out.splitlines() == lines


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (["John laughed."], 2, "two or more"),
        (["--conjunction", "if", "John laughed.", "Mary laughed."], 2, "'and' or 'or'"),
        (["John laughed.", ""], 1, "empty"),
        (["John laughed.", "The the of."], 1, 'cannot parse "The the of."'),
        (["John laughed.", "John laughed."], 1, "two are the same"),
        (["John laughed.", "Did Mary sing?"], 1, "different categories"),
    ],
)
def test_command_says_why_not(capsys, arguments, status, cause):
    assert run(["conjoin", *arguments]) == status
    printed = capsys.readouterr()
    assert printed.out == ""
    assert cause in printed.err
