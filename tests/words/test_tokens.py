import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syndeton.text import tokenize


@pytest.mark.parametrize(
    "marked",
    [
        "I do|n't and wo|n't|, but can|not say John|'s dogs|' names|.",
        "She|’s here and they|’ve gone|, is|n’t it|?",
        "DO|N'T go|, i do|nt wan|na",
        "O'Brien|'s long|-|term pre-operative e-mail",
        "pre- and post-operative|, short-|, medium- or long|-|term",
        "IL-2 and -4|, IL-2|-|dependent and -independent",
        "TNF-α|, NF-κB|, β-catenin|, 5-HT|, CD4+ and Shh|-/- mice",
        "cats and/or dogs|, mg|/|kg|, R&D|, salt & pepper",
        "See https://example.org/a?b=1&c=2|, www.example.com|, or (|ann.b@example.org|)|.",
        "It costs $|1,200.50|, or 15|%|, at 10:30|pm on 3/4/2020|.",
        "Take 5|mg in the 1990s|, the '80s or the 21st|.",
        "Dr. J. Smith of Acme Inc. left the U.S. at 5 p.m. for the U.K|.",
        "See Fig. 2 and eat a fig|. Say no|.",
        "Great :) really|... yes|!!",
        "He said -- twice — “|no|”|.",
        "v1.2.3 of 1,25|-|dihydroxy",
        "chapters 3|,|4 and 7|-|9",
        "the files report.pdf and name(s)",
    ],
)
def test_cuts(marked):
    tokens = tokenize(marked.replace("|", ""))
    assert [token.text for token in tokens] == marked.replace("|", " ").split()


@pytest.mark.parametrize(
    ("text", "forms"),
    [
        ("isn’t “so”", ["is", "n't", '"', "so", '"']),
        ("cafe\u0301s\xa0and\u202fbars", ["cafés", "and", "bars"]),
        ("pre\u2011 and co\xadop\u200bﬁsh", ["pre-", "and", "coop", "fish"]),
        ("\ufeffa\x00b \ud800", ["a", "b", "\ufffd"]),
        ("salt &amp; pepper", ["salt", "&", "pepper"]),
    ],
)
def test_forms_are_plain(text, forms):
    assert [token.form for token in tokenize(text)] == forms


PIECES = [*"a.-' ,/@&1A\u0301\u200d\xad’\n(", "n't", "and", "pre", "Dr", "www.", "\ud800", "\x00"]


@settings(max_examples=500, derandomize=True, deadline=None)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_tokens_hold_every_visible_character_once(text):
    position, skipped = 0, ""
    for token in tokenize(text):
        assert position <= token.start < token.end
        assert text[token.start : token.end] == token.text
        assert token.form
        assert not {unicodedata.category(c) for c in token.form} & {"Cc", "Cf", "Cs", "Zs"}
        skipped += text[position : token.start]
        position = token.end
    skipped += text[position:]
    assert {unicodedata.category(c) for c in skipped} <= {"Cc", "Cf", "Zs", "Zl", "Zp"}
