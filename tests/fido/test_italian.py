"""Italian tokens, words and expansions. The sentences are model-written and model-labelled."""

from pathlib import Path

import pytest

from syndeton import Parser, cases, text
from syndeton.errors import RuleError
from syndeton.lexicon import italian
from syndeton.lexicon.italian.conjugation import conjugate

HERE = Path(__file__).parent
FILES = [*sorted((HERE.parents[1] / "cases").glob("italian*.txt")), HERE / "italian.txt"]
CASES = [case for path in FILES for case in cases.read(path)]
PARSER = Parser(language="it", readings=cases.READINGS)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.text)
def test_cases(case):
    assert cases.faults(case, PARSER.parse(case.text)) == []


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("È un’antica e splendida città.", ["È un’antica città.", "È una splendida città."]),
        ("Si applicano gli articoli 4 e 9.",
         ["Si applica l'articolo 4.", "Si applica l'articolo 9."]),
        ("È uno strano e vecchio libro.", ["È uno strano libro.", "È un vecchio libro."]),
        ("Ci sono un letto e due sedie.", ["C'è un letto.", "Ci sono due sedie."]),
        ("Né Luca né Anna sono venuti.", ["Luca non è venuto.", "Anna non è venuta."]),
        ("Luca parte e Anna pure.", ["Luca parte.", "Pure Anna parte."]),
    ],
)  # fmt: skip
def test_spaces_apostrophes_and_capitals(typed, expected):
    assert PARSER.expand(typed) == expected


def test_fill_makes_the_restored_verb_agree():
    assert PARSER.expand("Tu prendi il tè e noi il caffè.", fill=True) == [
        "Tu prendi il tè e noi prendiamo il caffè."
    ]


@pytest.mark.parametrize(
    ("typed", "tokens"),
    [
        ("L'ho letto nell’art. 3 e/o altrove.", "L' ho letto nell’ art. 3 e/o altrove ."),
        ("Un po' di 'pane' costa 1,50 €.", "Un po' di ' pane ' costa 1,50 € ."),
        ("E' un patto italo-francese del '92.", "E' un patto italo-francese del '92 ."),
    ],
)
def test_tokens(typed, tokens):
    assert [token.text for token in text.tokenize(typed, "it")] == tokens.split()


def test_an_abbreviation_ends_no_sentence():
    typed = "Parla il dott. Neri. Poi la sig. Bruni."
    assert [typed[a:b] for a, b in text.split_sentences(typed, "it")] == [
        "Parla il dott. Neri.",
        "Poi la sig. Bruni.",
    ]


@pytest.mark.parametrize(
    ("lemma", "tense", "forms"),
    [
        ("cercare", "present", "cerco cerchi cerca cerchiamo cercate cercano"),
        ("mangiare", "future", "mangerò mangerai mangerà mangeremo mangerete mangeranno"),
        ("finire", "present", "finisco finisci finisce finiamo finite finiscono"),
        ("dormire", "subjunctive", "dorma dorma dorma dormiamo dormiate dormano"),
        ("proporre", "remote", "proposi proponesti propose proponemmo proponeste proposero"),
        ("rifare", "imperfect", "rifacevo rifacevi rifaceva rifacevamo rifacevate rifacevano"),
        ("ottenere", "subjunctive", "ottenga ottenga ottenga otteniamo otteniate ottengano"),
    ],
)
def test_conjugation(lemma, tense, forms):
    assert conjugate(lemma)[tense] == tuple(forms.split())


@pytest.mark.parametrize(
    ("form", "tag", "lemma", "features"),
    [
        ("problemi", "NNS", "problema", {"masculine", "plural"}),
        ("uova", "NNS", "uovo", {"feminine", "plural"}),
        ("comprarlo", "VB", "comprare", {"with_object"}),
        ("dammi", "VBP", "dare", {"imperative"}),
        ("arrestati", "VBN", "arrestare", {"masculine", "plural"}),
        ("googlavano", "VBD", "googlare", {"third_plural"}),
        ("perche'", "IN", "perchè", set()),
    ],
)
def test_the_best_reading(form, tag, lemma, features):
    word, _ = italian.load().entries(form)[0]
    assert (word.tag, word.lemma) == (tag, lemma)
    assert features <= word.features


def test_a_users_lexicon_gives_gender_and_verb_classes(tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("nives: name +given_name +feminine\nduettare: verb +collective\n")
    own = Parser(language="it", lexicon=words)
    assert PARSER.expand("Ugo e Nives sono partiti.")[1] == "Nives è partito."
    assert own.expand("Ugo e Nives sono partiti.")[1] == "Nives è partita."
    assert len(PARSER.expand("Ugo e Anna duettano.")) == 2
    assert own.expand("Ugo e Anna duettano.") == ["Ugo e Anna duettano."]


def test_a_verb_must_be_listed_by_its_infinitive(tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("duetta: verb\n")
    with pytest.raises(RuleError, match="by its infinitive, not 'duetta'"):
        Parser(language="it", lexicon=words).load()
