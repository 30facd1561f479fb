"""The sentences of Kosy's table, which come from the papers on MSG and RPM."""

import random
import re
from dataclasses import replace
from pathlib import Path

import pytest

from syndeton import cases

TABLE = [
    case
    for case in cases.read(Path(__file__).parents[2] / "cases" / "papers.txt")
    if case.kind == "kosy-1986-table"
]

# Words that may stand for each other. Nouns that follow "an" keep their vowel.
KINDS = {
    "John Mary Bill": "Peter Susan Tom Alice David Laura Mark Emma Frank Helen Paul Kate Sam Anna",
    "man woman": "boy girl teacher doctor farmer student pilot nurse judge guard cook child dog",
    "apple": "orange egg onion olive apricot omelette",
    "pear": "peach banana plum cake sandwich carrot cookie lemon",
    "train book car window": "bus letter truck fence boat box wall door bike cart gate ship table",
    # The eighth sentence needs a verb that takes an object or a clause.
    "saw heard": "noticed found discovered remembered forgot believed knew",
    "ate": "bought cooked wanted took sold dropped washed chose",
    "laughed": "smiled slept arrived sneezed cried waited danced left fell",
    "gave": "sent sold handed lent showed offered",
    "drove": "pushed threw rode steered pulled kicked",
    "demolished": "destroyed broke smashed ruined wrecked damaged",
    "completely": "totally nearly quickly badly",
    "red": "green small ripe big yellow",
}


def swapped(case, seed):
    chance = random.Random(seed)
    words = {}
    for originals, others in KINDS.items():
        originals = originals.split()
        words |= zip(originals, chance.sample(others.split(), len(originals)), strict=True)

    def swap(text):
        return re.sub(r"\w+", lambda match: words.get(match[0], match[0]), text)

    def swap_all(expansions):
        return [one._replace(sentences=tuple(map(swap, one.sentences))) for one in expansions]

    return replace(
        case, text=swap(case.text), first=swap_all(case.first), offered=swap_all(case.offered)
    )


def test_the_table_is_whole():
    assert len(TABLE) == 11


@pytest.mark.parametrize("case", TABLE, ids=lambda case: case.text)
def test_table(parser, case):
    assert cases.faults(case, parser.parse(case.text)) == []


@pytest.mark.parametrize("seed", range(2))
def test_table_with_other_words(parser, seed):
    others = [swapped(case, f"{seed}-{case.line}") for case in TABLE]
    assert [case.text for case in others if not cases.offers(case, parser.parse(case.text))] == []


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("John likes Mary and Bill Jill.", ["John likes Mary.", "Bill likes Jill."]),
        ("John ate an apple and Mary a pear.", ["John ate an apple.", "Mary ate a pear."]),
        ("I played football and John tennis.", ["I played football.", "John played tennis."]),
        (
            "He played the piano and she the drums.",
            ["He played the piano.", "She played the drums."],
        ),
        ("Hugo grows leeks and Clara radishes.", ["Hugo grows leeks.", "Clara grows radishes."]),
        (
            "I gave Mary a nickel and Harry a dime.",
            ["I gave Mary a nickel.", "I gave Harry a dime."],
        ),
        ("The girl has a cat and the boys a dog.", ["The girl has a cat.", "The boys have a dog."]),
        (
            "Tom bought a car, Sue a bike, and Bob a boat.",
            ["Tom bought a car.", "Sue bought a bike.", "Bob bought a boat."],
        ),
    ],
)
def test_only_rpm_has_gapping(parsers, text, sentences):
    assert parsers["rpm"].parse(text).expansions == sentences
    rejected = parsers["msg"].parse(text)
    assert rejected.readings == []
    assert "gapping" in rejected.warnings[0].message


def test_only_rpm_has_respectively(parsers):
    text = "John and Bill like Mary and Jill, respectively."
    assert parsers["rpm"].parse(text).expansions == ["John likes Mary.", "Bill likes Jill."]
    assert parsers["msg"].parse(text).readings == []


def test_respectively_needs_two_coordinations_of_one_length(parsers):
    for text in [
        "John likes Mary and Jill respectively.",
        "Al, Bob and Sam met Sue and Ann respectively.",
    ]:
        analysis = parsers["rpm"].parse(text)
        assert analysis.readings == []
        assert "as many conjuncts" in analysis.warnings[0].message


@pytest.mark.parametrize(
    ("text", "form"),
    [
        (
            "Each man ate an apple and a pear.",
            "each(X, man(X), and(exists(Y, apple(Y), ate(X,Y)), exists(Z, pear(Z), ate(X,Z))))",
        ),
        ("John saw and Mary heard the train.", "the(X, train(X), and(saw(john,X), heard(mary,X)))"),
        (
            "A man and a woman saw each train.",
            "each(X, train(X), and(exists(Y, man(Y), saw(Y,X)), exists(Z, woman(Z), saw(Z,X))))",
        ),
        (
            "The man that Mary saw and heard laughed.",
            "the(X, and(man(X), and(saw(mary,X), heard(mary,X))), laughed(X))",
        ),
        (
            "John drove the car through and completely demolished a window.",
            "exists(X, window(X), and(the(Y, car(Y), through(drove(john,Y), X)), "
            "completely(demolished(john,X))))",
        ),
        ("He does not smoke or drink.", "not(or(smoke(he), drink(he)))"),
        ("Ann and Bob did not sing.", "and(not(sing(ann)), not(sing(bob)))"),
    ],
)
def test_logical_forms(parsers, text, form):
    assert parsers["msg"].parse(text).readings[0].parse.native == form
