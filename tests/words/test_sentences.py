import itertools
import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syndeton.text import sentences, split_sentences, stream_sentences

STORY = [
    "My aunt grows leeks and my uncle radishes.",
    "Dr. Okafor and Mr. Lind paid 3.50 at www.example.com/a.b for seeds, pots and twine.",
    "Did Clara and Hugo Brandt visit Paris, Rome or New York in May?",
    "They sanded and varnished the table, e.g. the oak one in Fig. 2.",
    "Nobody minded!",
]


def split(text):
    return [" ".join(text[start:end].split()) for start, end in split_sentences(text)]


@pytest.mark.parametrize(
    "marked",
    [
        "J. R. Tolkien wrote it.| So did I.| Others did not.",
        "She moved to the U.S.| The U.S. Army hired her.",
        "It opens at 9 a.m. on weekdays.| Bring pens, paper, etc.| Lunch is free.",
        "E. coli needs vitamin D.| Mice do not (Lee et al. 2004).| mRNA levels fell.",
        "“Why?” she asked.| “Because.”| He left (quickly).| Fine.",
        "He said no.| No. 5 won.",
        "Well... maybe not...| Then again, yes.",
        "It is old.[1]| It is big.",
        "Garden Notes|\nHugo grows leeks.| Clara does not",
        "What we grew this year|\nLeeks and radishes did well in the long and rather wet summer.",
        "Title|\n=====|\nText and more text.",
        "Cats and dogs ran|\nHugo grows leeks and Clara radishes|\nBirds sing",
        "cats and dogs ran|\nbirds sing and\nfrogs croak",
        "THE REPORT MENTIONED AN ANNOUNCEMENT SIGNED BY ABDUL\nAZIZ, WHO LEFT.",
        "These countries are approved to trade:\nFinland, Germany and Norway.",
        "one paragraph and|\r\n \r\nanother",
    ],
)
def test_ends(marked):
    assert split(marked.replace("|", "")) == [" ".join(part.split()) for part in marked.split("|")]


@pytest.mark.parametrize("markers", ["- - -", "* * *", "• • •", "1. 2. 3.", "a) b) c)", "# ## #"])
def test_items_come_without_their_markers(markers):
    items = ["eggs and milk", "Bread or rolls.", "tea"]
    lines = [f"{marker} {item}" for marker, item in zip(markers.split(), items, strict=True)]
    assert split("\n".join(["Buy these:", *lines])) == ["Buy these:", *items]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_hard_wrapping_changes_nothing(newline):
    for width in range(30, 101):
        assert split(newline.join(textwrap.wrap(" ".join(STORY), width))) == STORY, width


@pytest.mark.parametrize("change", [str.upper, str.lower, lambda text: text.replace(" ", "\xa0")])
def test_case_and_spaces_change_nothing(change):
    wanted = [" ".join(change(sentence).split()) for sentence in STORY]
    assert split(change(" ".join(STORY))) == wanted


@pytest.mark.parametrize("change", [str.upper, str.lower])
def test_wrapped_text_in_one_case(change):
    for width in range(40, 101):
        text = change(textwrap.fill(" ".join(STORY), width))
        assert split(text) == list(map(change, STORY)), width


PIECES = [
    *STORY,
    "Title",
    "and",
    "- ",
    "1. ",
    "Dr.",
    *' .\n\r"\ufeff',
    "\n\n",
    "x" * 300,
    " " * 900,
]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.lists(st.sampled_from(PIECES), min_size=20, max_size=150).map("".join), st.integers(1, 900)
)
def test_a_stream_splits_as_the_whole_text_does(text, size):
    chunks = (text[start : start + size] for start in range(0, len(text), size))
    whole = [(start, text[start:end]) for start, end in split_sentences(text)]
    assert list(stream_sentences(chunks)) == whole


def test_an_endless_stream_yields_as_it_goes():
    stream = stream_sentences(itertools.repeat("It ran. "))
    assert list(itertools.islice(stream, 2)) == [(0, "It ran."), (8, "It ran.")]


def test_text_with_no_end_is_cut_and_none_of_it_is_lost(monkeypatch):
    monkeypatch.setattr(sentences, "LONGEST", 5000)
    parts = [part for _, part in stream_sentences(["word "] * 6000)]
    assert max(map(len, parts)) <= 5000
    assert " ".join(parts).split() == ["word"] * 6000
