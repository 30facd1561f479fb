"""The trees of Raze (1976), whose sentences these are."""

import pytest

import syndeton
from syndeton import lexicon
from syndeton.engines.budget import Budget
from syndeton.engines.lsp import loading
from syndeton.engines.lsp.forest import Unpacker
from syndeton.engines.lsp.topdown import TopDownParser
from syndeton.engines.lsp.tree import outline
from syndeton.engines.lsp.words import Vocabulary

DRAWN = {"ANDSTG", "BUTSTG", "Q-CONJ"}


def find(node, label):
    waiting = [node]
    while waiting[0].label != label:
        waiting[:1] = waiting[0].children
    return waiting[0]


def row(analysis, node):
    """A node's elements with their words, as in the figures. Conjunctions are opened up."""
    parts = []
    for child in node.children:
        if child.label in DRAWN:
            parts.append(f"{child.label}({row(analysis, child)})")
        elif child.tokens[0] == child.tokens[1]:
            parts.append(f"{child.label}={child.children[0].label}")
        elif child.children:
            parts.append(f"{child.label}[{analysis.sentence.quote(child.tokens)}]")
        else:
            parts.append(analysis.sentence.quote(child.tokens))
    return " ".join(parts)


def drawn(analysis, *labels, reading=0):
    node = analysis.readings[reading].parse.tree
    for label in labels:
        node = find(node, label)
    return row(analysis, node)


def test_figures_1_and_2_are_the_two_readings_of_one_noun_phrase(parse):
    analysis = parse("Hearsay and rumors hastily printed can ruin careers.", readings=2)
    assert drawn(analysis, "LNR") == (
        "NVAR[Hearsay] ANDSTG(and Q-CONJ(NVAR[rumors])) RN[hastily printed]"
    )
    assert drawn(analysis, "LNR", reading=1) == (
        "NVAR[Hearsay] ANDSTG(and Q-CONJ(NVAR[rumors] RN[hastily printed]))"
    )
    assert drawn(analysis, "RN", "VENPASS") == "LVSA[hastily] LVENR[printed]"


@pytest.mark.parametrize(
    ("text", "labels", "expected"),
    [
        pytest.param(
            "They spread rumors and they print hearsay.",
            ["ASSERTION"],
            "SUBJECT[They] VERB[spread] OBJECT[rumors] "
            "ANDSTG(and Q-CONJ(SUBJECT[they] VERB[print] OBJECT[hearsay]))",
            id="4",
        ),
        pytest.param(
            "They may spread but not print the rumors.",
            ["ASSERTION"],
            "SUBJECT[They] TENSE[may] VERB[spread] BUTSTG(but not Q-CONJ(VERB[print])) "
            "OBJECT[the rumors]",
            id="5",
        ),
        pytest.param(
            "They heard and printed facts and rumors.",
            ["VERB"],
            "VVAR[heard] ANDSTG(and Q-CONJ(VVAR[printed]))",
            id="6-verb",
        ),
        pytest.param(
            "They heard and printed facts and rumors.",
            ["OBJECT", "LNR"],
            "NVAR[facts] ANDSTG(and Q-CONJ(NVAR[rumors]))",
            id="6-object",
        ),
        pytest.param(
            "He printed the facts but his friend did not.",
            ["ASSERTION"],
            "SUBJECT[He] VERB[printed] OBJECT[the facts] "
            "BUTSTG(but Q-CONJ(SUBJECT[his friend] TENSE[did] SA[not] VERB=NULLC OBJECT=NULLC))",
            id="7",
        ),
        pytest.param(
            "They heard and did print the rumors but we ignored them.",
            ["ASSERTION"],
            "SUBJECT[They] VERB[heard] ANDSTG(and Q-CONJ(TENSE[did] VERB[print])) "
            "OBJECT[the rumors] BUTSTG(but Q-CONJ(SUBJECT[we] VERB[ignored] OBJECT[them]))",
            id="8",
        ),
        pytest.param(
            "All the men and women and a few children were hurt.",
            ["LNR"],
            "LN[All the] NVAR[men] ANDSTG(and Q-CONJ(NVAR[women] "
            "ANDSTG(and Q-CONJ(LN[a few] NVAR[children]))))",
            id="9",
        ),
        pytest.param(
            "One rumor hastily printed can ruin careers.",
            ["LNR"],
            "LN[One] NVAR[rumor] RN[hastily printed]",
            id="A2",
        ),
        pytest.param("He ran quickly.", ["VERB"], "VVAR[ran] RV[quickly]", id="A5"),
        pytest.param(
            "He ran to school quickly.",
            ["ASSERTION"],
            "SUBJECT[He] VERB[ran] OBJECT[to school] RV[quickly]",
            id="A6",
        ),
        pytest.param(
            "She told him quickly that he had to leave.",
            ["OBJECT", "NTHATS"],
            "NSTGO[him] RV[quickly] THATS[that he had to leave]",
            id="A7",
        ),
        pytest.param(
            "All the guests came who were expected.",
            ["SA", "RNSUBJ"],
            "WHS-N[who were expected]",
            id="A8",
        ),
    ],
)
def test_the_first_reading_has_the_tree_of_the_figure(parse, text, labels, expected):
    assert drawn(parse(text), *labels) == expected


def test_figure_a4_is_among_the_trees_of_its_ambiguous_sentence():
    sentence = syndeton.Parser("lsp").sentence("His printing rumors ruined careers.")
    grammar, budget = loading.load(), Budget(100_000)
    matches = Vocabulary(grammar, lexicon.load()).matches(sentence)
    forest = TopDownParser(grammar, matches, budget, ceiling=6).parse()[len(sentence.tokens)]
    nodes = [
        n for _, tree in Unpacker(grammar.special, 6, budget).trees(forest) for n in tree.walk()
    ]
    gerunds = {outline(node, sentence) for node in nodes if node.label == "NSVINGO"}
    assert gerunds == {"TPOS[His] VINGO[printing rumors]"}


@pytest.mark.parametrize(
    ("text", "pairs"),
    [
        ("They spread rumors and they print hearsay.", ["spread rumors", "print hearsay"]),
        ("They may spread but not print the rumors.", ["spread rumors", "print rumors"]),
        (
            "They heard and printed facts and rumors.",
            ["heard facts", "printed facts", "heard rumors", "printed rumors"],
        ),
        (
            "They heard and did print the rumors but we ignored them.",
            ["heard rumors", "print rumors", "ignored them"],
        ),
        ("He played the piano and she the drums.", ["played piano", "played drums"]),
    ],
    ids=["4", "5", "6", "8", "through-LINKC"],
)
def test_wsel1_checks_these_pairs_and_no_others(parse, text, pairs):
    runs = [step.detail for step in parse(text, explain=True).steps if step.rule == "WSEL1"]
    assert runs == ['"{}" + "{}": holds'.format(*pair.split()) for pair in pairs]


@pytest.mark.parametrize(
    ("good", "bad", "restriction"),
    [
        ("They ruined careers.", "Them ruined careers.", "WCASE"),
        ("They printed rumors.", "They printed critics.", "WSEL1"),
        ("They printed facts and rumors.", "They printed facts and critics.", "WSEL1"),
        ("Rumors hastily printed can hurt.", "Critics hastily printed can hurt.", "WSEL2"),
    ],
)
def test_a_restriction_rejects_and_is_named(parse, good, bad, restriction):
    assert parse(good).readings
    assert parse(bad).readings == []
    assert parse(bad).warnings[0].rule == restriction
    assert parse(bad, restrictions=False).readings


def test_native_is_the_decomposition_of_figure_a1(parse):
    assert parse("One rumor hastily printed can ruin careers.").readings[0].parse.native == (
        "1. SENTENCE  = INTRODUCER CENTER ENDMARK\n"
        "                          2.     .\n"
        "2. ASSERTION = SA SUBJECT     SA TENSE SA VERB SA OBJECT  RV SA\n"
        "                  3. rumor 4.    can      ruin    careers\n"
        "3. LN        = TPOS QPOS APOS NSPOS NPOS\n"
        "                    One\n"
        "4. VENPASS   = LVSA LVENR   SA PASSOBJ RV SA\n"
        "               5.   printed\n"
        "5. DSTG      = D\n"
        "               hastily"
    )


def test_native_shows_zeroed_words_in_brackets(parse):
    native = parse("He played the piano and she the drums.").readings[0].parse.native
    assert "(played)" in native


def test_explain_shows_the_generated_definition_and_the_links(parse):
    steps = parse("He played the piano and she the drums.", explain=True).steps
    generated = [s.detail for s in steps if (s.stage, s.rule) == ("interrupt", "ASSERTION")]
    assert any("SUBJECT SA TENSE SA VERB SA OBJECT" in detail for detail in generated)
    assert ("zeroing", "gapping", 'VERB is zeroed, LINKC to VERB "played"') in steps
