from pathlib import Path

import pytest

from syndeton import RuleError, lexicon


@pytest.fixture
def load(tmp_path):
    def load(content):
        path = tmp_path / "words.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return lexicon.load((path,))

    return load


def tags(words, form):
    return {word.tag for word, _ in words.entries(form)}


def test_a_new_word_comes_with_its_inflections(load):
    words = load("wug: verb needs_object\nblick: noun count animal plural=blickae")
    assert tags(words, "wugged") == {"VBD", "VBN"}
    assert words.word("wugging", "VBG")[2:] == ("wug", {"needs_object", "transitive"})
    assert words.entries("blickae")[0][0].lemma == "blick"
    assert words.inflect("blick", "NNS") == "blickae"
    assert words.is_users("wugs")
    assert not words.is_users("leeks")
    assert not lexicon.load().knows("wug")


def test_only_removes_the_other_classes(load):
    assert tags(load("run: only noun"), "runs") == {"NNS"}
    assert tags(load("saw: only noun"), "saw") == {"NN"}
    assert tags(load("will: only name"), "Will") == {"NNP"}


def test_signed_features_amend_and_plain_ones_replace(load):
    before = lexicon.load().word("print", "VB").features
    amended = load("print: verb -thing_object +loud").word("printed", "VBD").features
    assert amended == before - {"thing_object"} | {"loud"}
    assert load("print: verb loud").word("print", "VB").features == {"loud"}


def test_a_feature_drives_out_its_opposite(load):
    words = load("smile: verb +needs_object\ncritic: noun +artifact")
    assert not words.word("smile", "VB").features & {"no_object", "intransitive"}
    assert words.word("critics", "NNS").features == {"count", "artifact"}


def test_a_feature_with_no_class_reaches_every_reading_and_adds_none(load):
    words = load("print, between, zorp: +marked")
    for form in ("prints", "between", "zorp"):
        assert all("marked" in word.features for word, _ in words.entries(form))
        assert tags(words, form) == tags(lexicon.load(), form)


def test_closed_classes_and_articles(load):
    words = load("xor: CC\nherb: +takes_an")
    assert tags(words, "xor") == {"CC"}
    assert words.article("herb") == "an"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_files_as_people_save_them(load, encoding):
    words = load("# Mine\r\nwug,\r\n  Blické: verb  # both\r\n".encode(encoding))
    assert words.is_users("wug")
    assert words.is_users("blické")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b"wug noun", "expected `word: class`"),
        (b"wug:", "expected a class"),
        (b"wug: nuon", "unknown class 'nuon'"),
        (b": noun", "a word is missing"),
        (b"heart attack: noun", "more than one word"),
        (b"wug: noun Count", "'Count' is not a feature"),
        (b"wug: noun verb", "'verb' is a class"),
        (b"wug: noun past=wag", "unknown form 'past': use plural="),
        (b"wug: noun plural=", "a word is missing after plural="),
        (b"wug: +big small", "needs a sign"),
        (b"wug, zug,", "has no `: class`"),
        (b"caf\xe9: noun", "not UTF-8"),
    ],
)
def test_a_mistake_gets_its_file_and_line(load, line, cause):
    with pytest.raises(RuleError, match=r"words\.txt:2: ") as raised:
        load(b"leek: noun\n" + line + b"\n")
    assert cause in str(raised.value)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(RuleError, match=r"gone\.txt"):
        lexicon.load((tmp_path / "gone.txt",))


def test_the_manuals_example(load):
    manual = (Path(__file__).parents[2] / "docs" / "lexicon.md").read_text(encoding="utf-8")
    words = load(manual.split("```")[1])
    assert tags(words, "grokked") == {"VBD", "VBN"}
    assert tags(words, "Swift") == {"NNP"}
