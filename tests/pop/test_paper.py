"""The results of Sato (1988), by the paper's numbers."""

import re

import pytest

from syndeton import Parser

ENGLISH = Parser("pop")
JAPANESE = Parser("pop", "ja")


def tree(parser, text):
    (reading,) = parser.parse(text).readings
    return " ".join(reading.parse.native.split())


def test_20_keeps_in_boston_as_a_location():
    assert tree(ENGLISH, "Did John buy a good book in Boston?") == (
        '(S (V <"buy", +PAST, Q>) (AGNT (NP1 "John"))'
        ' (PTNT (NP4 (HEAD (NP3 (HEAD (NP2 "book")) (MOD (ADJ "good")))) (DET <-DEF>)))'
        ' (LOC (in (NP5 "Boston"))))'
    )


def test_24_the_topic_takes_the_empty_node():
    assert tree(JAPANESE, "Mary-wa John-ga nagusame-ta.") == (
        '(S (V <"console", +PAST>) (PTNT (NP1 "Mary")) (AGNT (NP2 "John")) (TPIC (NP1)))'
    )


def test_25b_a_stative_verb_flags_its_object_with_ga():
    assert tree(JAPANESE, "Mary-wa John-ga wakar-ta.") == (
        '(S (V <"understand", +PAST>) (PTNT (NP2 "John")) (AGNT (NP1 "Mary")) (TPIC (NP1)))'
    )


def test_28():
    assert tree(JAPANESE, "Mary-ga hon-o kaw-ta.") == (
        '(S (V <"buy", +PAST>) (PTNT (NP2 "book")) (AGNT (NP1 "Mary")))'
    )


def test_33_the_causative():
    assert tree(JAPANESE, "John-ga Mary-ni hon-o kaw-sase-ta.") == (
        '(S (V <CAUSE, +PAST>) (PTNT (NP2 "Mary")) (AGNT (NP1 "John"))'
        ' (ACTN (S (V <"buy">) (PTNT (NP3 "book")) (AGNT (NP2)))))'
    )


PASSIVE_CAUSATIVE = (
    '(S (V <PASSIVE, +PAST>) (PTNT (NP{Mary} "Mary")) (AGNT (NP{John} "John"))'
    " (ACTN (S (V <CAUSE>) (PTNT (NP{Mary})) (AGNT (NP{John}))"
    ' (ACTN (S (V <"buy">) (PTNT (NP{Hon} "book")) (AGNT (NP{Mary})))))))'
)


def test_36_the_passive_of_the_causative():
    found = tree(JAPANESE, "Mary-ga John-ni hon-o kaw-sase-rare-ta.")
    assert found == PASSIVE_CAUSATIVE.format(Mary=1, John=2, Hon=3)


@pytest.mark.parametrize(
    "order",
    [
        "Mary-ga John-ni hon-o",
        "Mary-ga hon-o John-ni",
        "John-ni Mary-ga hon-o",
        "John-ni hon-o Mary-ga",
        "Hon-o Mary-ga John-ni",
        "Hon-o John-ni Mary-ga",
    ],
)
def test_3_every_word_order_gives_the_same_roles(order):
    indexes = {word.split("-")[0].title(): n for n, word in enumerate(order.split(), 1)}
    assert tree(JAPANESE, f"{order} kaw-sase-rare-ta.") == PASSIVE_CAUSATIVE.format(**indexes)


def test_4a_has_the_default_filler():
    assert tree(JAPANESE, "Mary-ga sotugyoo-si-ta.") == (
        '(S (V <"be graduated", +PAST>) (AGNT (NP1 "Mary")) (ABL (NP "school")))'
    )


SCHOOL = (
    '(NP3 (HEAD (NP2 "high school"))'
    ' (MOD (S (V <"be graduated", +PAST>) (AGNT (NP1 "Mary")) (ABL (NP2)))))'
)
BURNT = f'(S (V <"be burnt down", +PAST>) (OBJ {SCHOOL}))'
SAID = f'(S (V <"say", -PAST>) (QUOT {BURNT}))'
NEWS = f'(PTNT (NP5 (HEAD (NP4 "news")) (MOD {SAID})))'
CINDY = f'(NP7 (HEAD (NP6 "Cindy")) (MOD (S (V <"receive", +PAST>) {NEWS} (AGNT (NP6)))))'


def test_41_is_pushed_with_its_flag():
    analysis = Parser("pop", "ja", explain=True).parse(
        "Mary-ga sotugyoo-si-ta kookoo-ga zensyoo-si-ta."
    )
    assert f"(ga {SCHOOL})" in [step.detail for step in analysis.steps if step.stage == "stack"]


@pytest.mark.parametrize(
    ("rest", "expected"),
    [
        ("", BURNT),
        (" to iw-ru", SAID),
        (" to iw-ru sirase-o uke-ta", f'(S (V <"receive", +PAST>) {NEWS})'),
        (
            " to iw-ru sirase-o uke-ta Cindy-ga nak-te i-ru",
            f'(S (V <"cry", PROG, -PAST>) (OBJ {CINDY}))',
        ),
    ],
    ids="bcde",
)
def test_4_embeds_from_left_to_right(rest, expected):
    assert tree(JAPANESE, f"Mary-ga sotugyoo-si-ta kookoo-ga zensyoo-si-ta{rest}.") == expected


def test_45():
    assert tree(ENGLISH, "Who praised John?") == (
        '(S (V <"praise", +PAST, Q>) (AGNT (NP1 <+HUMAN, WH>)) (PTNT (NP2 "John")))'
    )


def test_47():
    assert tree(ENGLISH, "Who did John praise?") == (
        '(S (V <"praise", +PAST, Q>) (AGNT (NP2 "John")) (PTNT (NP1 <+HUMAN, WH>)))'
    )


def test_60_the_relative_clause_modifies_the_last_np():
    assert tree(ENGLISH, "Joan loves the brilliant linguist who the students respect.") == (
        '(S (V <"love", -PAST>) (AGNT (NP1 "Joan"))'
        ' (PTNT (NP7 (HEAD (NP4 (HEAD (NP3 (HEAD (NP2 "linguist")) (MOD (ADJ "brilliant"))))'
        " (DET <+DEF>)))"
        ' (MOD (S (V <"respect", -PAST>) (AGNT (NP6 (HEAD (NP5 "students")) (DET <+DEF>)))'
        " (PTNT (NP4)))))))"
    )


def test_a_verb_with_no_entry_gets_the_default_pattern():
    assert tree(JAPANESE, "Mary-ga mado-o migak-ta.") == (
        '(S (V <"migak", +PAST>) (PTNT (NP2 "mado")) (AGNT (NP1 "Mary")))'
    )


@pytest.mark.parametrize(
    ("parser", "start", "clause", "end"),
    [
        (JAPANESE, "Mary-ga ", "mi-ta hito-o ", "home-ta."),
        (ENGLISH, "Joan loves the linguist", " who loves the student", "."),
    ],
    ids=["ja", "en"],
)
def test_work_grows_linearly_with_the_depth_of_relative_clauses(parser, start, clause, end):
    work = {}
    for depth in 10, 100, 240:
        analysis = parser.parse(start + clause * depth + end)
        parse = analysis.readings[0].parse
        assert not analysis.warnings
        assert len(re.findall(r"\(MOD \(S ", parse.native)) == depth
        verbs = [n for n, relation in enumerate(parse.relations) if relation.startswith("acl")]
        assert max(_depth(parse, verb) for verb in verbs) == 2 * depth
        work[depth] = analysis.work
    assert work[100] <= 10 * work[10]
    assert work[240] <= 2.4 * work[100]


def _depth(parse, word):
    depth = 0
    while (word := parse.heads[word]) >= 0:
        depth += 1
    return depth
