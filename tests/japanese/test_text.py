import subprocess
import sys
import unicodedata

import pytest

from syndeton import Parser, text
from syndeton.lexicon.japanese_inflection import Conjugator


def sentences(running):
    return [running[start:end] for start, end in text.split_sentences(running, "ja")]


def test_sentences_end_at_stops_outside_quotation_marks():
    assert sentences("彼は「来た。見た。」と言った。円周率は3.14だ！本当？") == [
        "彼は「来た。見た。」と言った。",
        "円周率は3.14だ！",
        "本当？",
    ]


def test_titles_and_bullets_are_sentences_and_a_wrapped_line_is_not():
    assert sentences("持ち物\r\n・本と雑誌\r\n・傘\r\n\r\n　太郎は本を\r\n買った。") == [
        "持ち物",
        "本と雑誌",
        "傘",
        "太郎は本を\r\n買った。",
    ]


def test_romanized_text_is_split_at_hyphens():
    assert sentences("Mary-ga nak-ta. John-ga ne-ta.") == ["Mary-ga nak-ta.", "John-ga ne-ta."]
    assert [t.text for t in text.tokenize("hon-o kaw-ta.", "ja")] == [
        "hon",
        "-o",
        "kaw",
        "-ta",
        ".",
    ]


def test_romanized_particles_may_stand_apart():
    assert Parser(language="ja").expand("Mary ga hon to zassi o kaw-ta.") == [
        "Mary ga hon o kaw-ta.",
        "Mary ga zassi o kaw-ta.",
    ]


def test_a_word_may_be_wrapped_or_decomposed():
    pytest.importorskip("sudachipy")
    parser = Parser(language="ja")
    wrapped = parser.parse("太郎は本と雑\n誌を読んだ。").expansions
    assert [each.replace("\n", "") for each in wrapped] == [
        "太郎は本を読んだ。",
        "太郎は雑誌を読んだ。",
    ]
    decomposed = parser.expand(unicodedata.normalize("NFD", "兄が泳いで、弟が遊んだ。"))
    assert [unicodedata.normalize("NFC", each) for each in decomposed] == [
        "兄が泳いだ。",
        "弟が遊んだ。",
    ]


def test_text_longer_than_sudachi_takes_loses_nothing():
    pytest.importorskip("sudachipy")
    long = "本と㍿\ud800" * 8000
    assert "".join(token.text for token in text.tokenize(long, "ja")) == long.replace("\ud800", "")


def test_without_the_extra_romanized_input_works_and_script_says_what_to_install():
    program = """
import sys
sys.modules["sudachipy"] = None
import syndeton
from syndeton.errors import SetupError
parser = syndeton.Parser(language="ja")
print(len(parser.expand("Mary-ga hon-to zassi-o kaw-ta.")))
try:
    parser.expand("\\u672c\\u3068\\u96d1\\u8a8c")
except SetupError as error:
    print(error)
"""
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    count, message = done.stdout.splitlines()
    assert count == "2"
    assert "pip install '.[ja]'" in message


@pytest.mark.parametrize(
    ("lemma", "conjugation", "meanings", "form"),
    [
        ("書く", "五段-カ行", "past", "書いた"),
        ("行く", "五段-カ行", "past", "行った"),
        ("泳ぐ", "五段-ガ行", "request", "泳いでください"),
        ("話す", "五段-サ行", "negative past", "話さなかった"),
        ("待つ", "五段-タ行", "polite past", "待ちました"),
        ("死ぬ", "五段-ナ行", "past", "死んだ"),
        ("買う", "五段-ワア行", "must polite", "買わなければなりません"),
        ("読む", "五段-マ行", "progressive polite past", "読んでいました"),
        ("食べる", "下一段-バ行", "want past", "食べたかった"),
        ("来る", "カ行変格", "volitional", "来よう"),
        ("くる", "カ行変格", "negative", "こない"),
        ("する", "サ行変格", "imperative", "しろ"),
        ("ある", "五段-ラ行", "negative past", "なかった"),
        ("いい", "形容詞", "past polite", "よかったです"),
        ("高い", "形容詞", "request", "高い"),
        ("", "copula", "negative polite", "ではありません"),
    ],
)
def test_conjugation(lemma, conjugation, meanings, form):
    assert Conjugator().inflect(lemma, conjugation, meanings.split()) == form
