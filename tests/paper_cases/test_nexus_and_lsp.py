"""nexus and lsp offer the reading of each case of their own paper, whatever its content words."""

import random
import re
from functools import cache
from pathlib import Path

import pytest

import syndeton
from syndeton import cases, lexicon

PAPERS = Path(__file__).parents[2] / "cases" / "papers.txt"
OWN_CASES = [
    (engine, case)
    for engine, paper in (("nexus", "kosy-1986"), ("lsp", "raze-1976"))
    for case in cases.read(PAPERS)
    if case.kind.startswith(paper)
]

# The papers' words, and others that can stand for them. "lemma/TAG" is inflected by the lexicon.
SWAPS = [
    (
        "John Mary Bill Bob Sue Harry Linda Henry Ann",
        "Peter Alice Tom Kate Mark Laura Omar Grace Frank Nina Paul Emma Victor Rose Jack Helen",
    ),
    ("Paris London", "Rome Berlin Tokyo Madrid Boston Cairo Oslo Chicago Dublin Lima"),
    (
        "man woman friend men=man/NNS women=woman/NNS children=child/NNS",
        "doctor teacher girl boy farmer nurse student pilot baker lawyer soldier cook driver "
        "neighbor sister uncle guard judge artist worker",
    ),
    (
        "apple pear train car window book nickel dime lampshade piano story opinion "
        "socks=sock/NNS dishes=dish/NNS drums=drum/NNS rumors=rumor/NNS facts=fact/NNS "
        "careers=career/NNS",
        "letter table truck bottle coat plum ticket lamp chair box ring map cake boat shirt door "
        "wall plan song report picture cup basket coin knife egg orange fence bag key card bell",
    ),
    ("hands=hand/NNS feet=foot/NNS head", "arm knee leg shoulder ear finger neck wrist toe"),
    ("hearsay hardship supper", "gossip damage bread rice money trouble music water furniture"),
    ("plate glass", "kitchen steel garden paper stone office"),
    ("red", "green small heavy old cheap ripe wooden"),
    ("hastily completely fast", "quickly carefully slowly quietly suddenly badly early"),
    (
        "ate=eat/VBD wore=wear/VBD demolished=demolish/VBD drove=drive/VBD played=play/VBD "
        "repeated=repeat/VBD ruin cause washed=wash/VBD wash spread ignored=ignore/VBD "
        "hurt=hurt/VBN",
        "buy carry clean take steal break paint push drop lift throw open pull damage fix sell "
        "destroy move hide cook copy check collect",
    ),
    ("print printed=print/VBD", "publish repair peel translate knit"),
    ("heard=hear/VBD saw=see/VBD know knows=know/VBZ", "notice remember forget discover find"),
    ("gave=give/VBD told=tell/VBD", "send hand offer show lend bring"),
    ("laughed=laugh/VBD left=leave/VBD froze=freeze/VBD", "stop burn change turn fail crash"),
]


@cache
def parser(engine):
    return syndeton.Parser(engine, readings=cases.READINGS)


def replacements(seed):
    chance, words, table = random.Random(seed), lexicon.load(), {}
    for originals, pool in SWAPS:
        entries = [re.fullmatch(r"(\w+)(?:=(\w+)/(\w+))?", e).groups() for e in originals.split()]
        lemmas = list(dict.fromkeys(lemma or form for form, lemma, _ in entries))
        chosen = dict(zip(lemmas, chance.sample(pool.split(), len(lemmas)), strict=True))
        for form, lemma, tag in entries:
            table[form.lower()] = words.inflect(chosen[lemma], tag) if tag else chosen[form]
    table["printed/VBN"] = words.inflect(table["print"], "VBN")
    return table


def swapped(text, table):
    text = re.sub(r"(?<=hastily )printed", "printed/VBN", text)
    text = re.sub(r"[\w/]+", lambda word: table.get(word[0].lower(), word[0]), text)
    text = re.sub(r"\b[Aa]n? (\w+)", lambda m: _with_article(m[1]), text)
    return text[0].upper() + text[1:]


def _with_article(word):
    return f"{'a' if word == 'and' else lexicon.load().article(word)} {word}"


def swapped_case(case, seed, tmp_path):
    """Swap the words in the case's own lines, and read those back."""
    lines = PAPERS.read_text("utf-8").splitlines()[case.line - 1 :]
    count = next(n for n, line in enumerate([*lines[1:], ""], 1) if line[:2] not in ("= ", "+ "))
    table = replacements(f"{case.text} {seed}")
    path = tmp_path / "swapped.txt"
    path.write_text("".join(f"{swapped(line, table)}\n" for line in lines[:count]), "utf-8")
    return cases.read(path)[0]


@pytest.mark.parametrize(
    ("engine", "case"), OWN_CASES, ids=lambda each: getattr(each, "text", each)
)
def test_the_paper_s_sentence_has_its_readings_and_no_warning(engine, case):
    analysis = parser(engine).parse(case.text)
    assert cases.faults(case, analysis) == []
    assert analysis.warnings == []


@pytest.mark.parametrize(
    ("engine", "case"), OWN_CASES, ids=lambda each: getattr(each, "text", each)
)
def test_the_reading_is_offered_with_other_content_words(engine, case, tmp_path):
    for seed in range(3):
        other = swapped_case(case, seed, tmp_path)
        assert other.text != case.text
        assert cases.offers(other, parser(engine).parse(other.text)), other.text
