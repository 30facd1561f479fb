import hashlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syndeton import lexicon
from syndeton.lexicon import dictionary
from syndeton.lexicon.table import Table

WORDS = lexicon.load()


def best(form, initial=False):
    return WORDS.entries(form, initial)[0][0]


@pytest.mark.parametrize(
    ("form", "tag", "lemma"),
    [
        ("leeks", "NNS", "leek"),
        ("grew", "VBD", "grow"),
        ("mice", "NNS", "mouse"),
        ("criteria", "NNS", "criterion"),
        ("people", "NNS", "person"),
        ("bigger", "JJR", "big"),
        ("n't", "RB", "not"),
        ("wo", "MD", "will"),
        ("them", "PRP", "they"),
        ("in", "IN", "in"),
        ("colours", "NNS", "colour"),
        ("cafés", "NNS", "cafe"),
        ("Hugo", "NNP", "Hugo"),
        ("LEEKS", "NNS", "leek"),
        ("3.5", "CD", "3.5"),
        ("(", "-LRB-", "("),
        ("blorfs", "NNS", "blorf"),
        ("zorbified", "VBN", "zorbify"),
        ("glomulating", "VBG", "glomulate"),
        ("snorkishly", "RB", "snorkishly"),
        ("re-tested", "VBN", "re-test"),
        ("Zxqvania", "NNP", "Zxqvania"),
    ],
)
def test_the_best_reading(form, tag, lemma):
    assert (best(form).tag, best(form).lemma) == (tag, lemma)


def test_a_capital_at_the_start_of_a_sentence_need_not_be_a_name():
    assert best("Bridges", initial=True).tag == "NNS"
    assert best("Bridges").word_class == "PROPN"


def test_function_words_hide_the_dictionarys_symbols():
    assert {word.word_class for word, _ in WORDS.entries("he")} == {"PRON"}
    assert {word.word_class for word, _ in WORDS.entries("can")} == {"AUX", "NOUN"}


def test_a_class_chooses_among_readings_with_one_tag():
    assert "needs_object" in WORDS.word("has", "VBZ", "VERB").features
    assert WORDS.word("has", "VBZ", "AUX").features == {"singular", "third"}


@pytest.mark.parametrize(
    ("tag", "feature", "having", "lacking"),
    [
        ("VB", "needs_object", "varnish praise sand destroy admire", "smile eat open sing"),
        ("VB", "no_object", "smile groan arrive die vanish", "praise eat open"),
        ("VB", "thing_object", "print drink repair", "hear see praise draw"),
        ("VB", "ditransitive", "give send lend", "explain arrive"),
        ("VB", "that_clause", "say believe doubt", "eat arrive"),
        ("VB", "object_complement", "consider elect", "eat arrive"),
        ("NN", "mass", "juice accommodation damp information oxygen", "torch engineer table"),
        ("NN", "count", "torch engineer table juice", "information furniture"),
        ("NN", "human", "critic aunt engineer", "rumor dog committee"),
        ("NN", "unit", "mile kilogram hour", "table"),
        ("NNP", "given_name", "Clara Bill Jill", "Paris Microsoft"),
        ("NNP", "place", "Paris France Boston", "Clara"),
    ],
)
def test_features(tag, feature, having, lacking):
    forms = [*having.split(), *lacking.split()]
    assert [form for form in forms if feature in WORDS.word(form, tag).features] == having.split()


@pytest.mark.parametrize(
    ("tag", "pairs"),
    [
        ("NNS", "city:cities box:boxes child:children sheep:sheep locus:loci analysis:analyses"),
        ("NNS", "human:humans fireman:firemen MRI:MRIs Chapter:Chapters CAT:CATS T-cell:T-cells"),
        ("VBZ", "go:goes try:tries have:has be:is blorf:blorfs"),
        ("VBD", "go:went stop:stopped quit:quit re-read:re-read Go:Went"),
        ("VBN", "write:written stay:stayed focus:focused"),
        ("VBG", "lie:lying make:making see:seeing begin:beginning"),
        ("VBP", "be:are grow:grow"),
    ],
)
def test_inflection(tag, pairs):
    wanted = dict(pair.split(":") for pair in pairs.split())
    assert {lemma: WORDS.inflect(lemma, tag) for lemma in wanted} == wanted


def test_articles_go_by_sound():
    with_an = """apple hour honest heir MRI mRNA FBI X-ray 8 80 11 18,000 1800s umbrella unimportant
        uninformed onerous éclair "old" α-helix F SMS HOUR""".split()  # noqa: SIM905
    with_a = """pear house unit university European one once user UFO U-turn NATO 110 7 ewe Mr
        unanimous utility β-sheet HOUSE year""".split()  # noqa: SIM905
    assert [form for form in with_an + with_a if WORDS.article(form) == "an"] == with_an


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.text(max_size=12) | st.text("aeginds-'.A1", max_size=7), st.booleans())
def test_any_form_gets_a_distribution(form, initial):
    scores = [score for _, score in WORDS.entries(form, initial)]
    assert math.isclose(sum(map(math.exp, scores)), 1)
    assert scores == sorted(scores, reverse=True)
    assert set(lexicon.profile(form)) <= set(lexicon.PROFILE_VALUES)
    assert WORDS.article(form) in ("a", "an")
    assert WORDS.word(form, "VBD").tag == "VBD"


def rows(name):
    lines = (dictionary.FOLDER / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    return [line.split("\t", 1) for line in lines if not line.startswith("# ")]


@pytest.mark.parametrize("name", ["lemmas", "usage", "given_names"])
def test_every_row_of_a_table_is_found(name):
    table = Table(dictionary.FOLDER / f"{name}.tsv")
    assert [key for key, value in rows(name) if table.get(key) != value] == []
    assert [table.get(key) for key in ("", "zzzzzz", "a\tb", "\ud800")] == [""] * 4


def test_profiles_are_those_that_the_interpreter_was_fitted_on():
    """If this must change, fit the interpreter again."""
    forms = [key + ending for key, _ in rows("lemmas")[::40] for ending in ("", "s", "ed", "ing")]
    digest = hashlib.sha256(repr([lexicon.profile(form) for form in forms]).encode())
    assert digest.hexdigest()[:16] == "141a4fe94d397017"


@pytest.mark.parametrize(
    ("form", "tag", "wanted"),
    [("fast", "VBD", False), ("blames", "VB", False), ("cut", "VBD", True), ("zorbs", "VB", True)],
)
def test_a_listed_verbs_ending_rules_tags_out(form, tag, wanted):
    assert lexicon.load().inflects_as(form, tag) is wanted
