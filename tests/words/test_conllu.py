import io
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from udtools.validator import Validator

from syndeton import Analysis, Reading, text
from syndeton.cli.app import run
from syndeton.formats import Context, conllu
from syndeton.syntax import Joining, Parse, Sentence, Word, Zeroing

MESSAGES = io.StringIO()
VALIDATOR = Validator(lang="en", level=2, output=MESSAGES)


def faults(output):
    start = MESSAGES.tell()
    VALIDATOR.validate_end(VALIDATOR.validate_file_handle(io.StringIO(output)))
    return MESSAGES.getvalue()[start:]


def analysis_of(rows, joinings=(), zeroings=()):
    """Rows are `form/CLASS/head/relation`, with heads counted from 1."""
    cells = [row.split("/") for row in rows.split()]
    written = " ".join(cell[0] for cell in cells)
    parse = Parse(
        [Word("TO" if form == "to" else "XX", word_class, form) for form, word_class, *_ in cells],
        [int(cell[2]) - 1 for cell in cells],
        [cell[3] for cell in cells],
        [Joining(conjuncts, ()) for conjuncts in joinings],
        list(zeroings),
    )
    sentence = Sentence(written, text.tokenize(written))
    return Analysis(sentence, "hybrid", "en", [Reading(parse, [], [], written, [])])


def enhanced(*arguments):
    output = conllu.encode(analysis_of(*arguments), Context())
    assert faults(output) == ""
    rows = [line.split("\t") for line in output.splitlines() if line[:1].isdigit()]
    return {f"{row[1]}{'*' * ('.' in row[0])}": row[8] for row in rows}


def test_the_validator_can_fail():
    output = conllu.encode(analysis_of("Dogs/NOUN/2/nsubj bark/VERB/0/root"), Context())
    assert faults(output) == ""
    assert "unknown-head" in faults(output.replace("\t2\tnsubj", "\t9\tnsubj"))


def test_conjuncts_share_their_head_and_their_dependents():
    graph = enhanced(
        "Ann/PROPN/4/nsubj &/CCONJ/3/cc Bob/PROPN/1/conj sand/VERB/0/root and/CCONJ/6/cc "
        "paint/VERB/4/conj tables/NOUN/4/obj",
        [((0, 1), (2, 3)), ((3, 4), (5, 6))],
    )
    assert graph["Ann"] == "4:nsubj|6:nsubj"
    assert graph["Bob"] == "1:conj|4:nsubj|6:nsubj"
    assert graph["tables"] == "4:obj|6:obj"


def test_a_conjuncts_own_dependent_is_not_shared_and_a_subject_follows_the_voice():
    graph = enhanced(
        "She/PRON/2/nsubj opened/VERB/0/root it/PRON/2/obj and/CCONJ/6/cc was/AUX/6/aux:pass "
        "seen/VERB/2/conj",
        [((1, 3), (4, 6))],
    )
    assert (graph["She"], graph["it"]) == ("2:nsubj|6:nsubj:pass", "2:obj")


def test_gapping_gets_an_empty_node_for_each_verb():
    graph = enhanced(
        "I/PRON/2/nsubj want/VERB/0/root to/PART/4/mark write/VERB/2/xcomp novels/NOUN/4/obj "
        "and/CCONJ/7/cc Mary/PROPN/2/conj plays/NOUN/7/orphan",
        [((0, 5), (6, 8))],
        [Zeroing("gapping", 7, ((1, 4),), 6, ((6, 0), (7, 4)))],
    )
    assert (graph["want*"], graph["write*"]) == ("2:conj", "7.1:xcomp")
    assert (graph["and"], graph["Mary"], graph["plays"]) == ("7.1:cc", "7.1:nsubj", "7.2:obj")


def test_a_gapped_copula_hangs_on_its_predicate():
    graph = enhanced(
        "Ann/PROPN/3/nsubj is/AUX/3/cop tall/ADJ/0/root and/CCONJ/5/cc Bob/PROPN/3/conj "
        "short/ADJ/5/orphan",
        [((0, 3), (4, 6))],
        [Zeroing("gapping", 5, ((1, 2),), 4, ((4, 0), (5, 2)))],
    )
    assert (graph["Bob"], graph["is*"], graph["short"]) == ("6:nsubj", "6:cop", "3:conj")


def test_an_elided_verb_phrase_takes_over_from_its_auxiliary():
    graph = enhanced(
        "He/PRON/2/nsubj likes/VERB/0/root tea/NOUN/2/obj and/CCONJ/6/cc she/PRON/6/nsubj "
        "does/AUX/2/conj",
        [((0, 3), (4, 6))],
        [Zeroing("verb_phrase_ellipsis", 6, ((1, 3),), 5)],
    )
    assert (graph["likes*"], graph["she"], graph["does"]) == ("2:conj", "6.1:nsubj", "6.1:aux")
    assert graph["tea"] == "2:obj|6.1:obj"


@st.composite
def any_analysis(draw):
    """Any heads and links at all: an engine's partial analysis need not be a tree."""
    count = draw(st.integers(3, 8))
    word, edge = st.integers(0, count - 1), st.integers(0, count)
    classes = st.sampled_from(["VERB", "AUX", "NOUN", "odd"])
    relations = st.sampled_from(["conj", "nsubj", "obj", "orphan", "cop", "root", "SUB"])
    rows = [f"w/{draw(classes)}/{draw(edge)}/{draw(relations)}" for _ in range(count)]
    bounds = sorted(draw(st.sets(edge, min_size=3, max_size=3)))
    stretch = st.sets(edge, min_size=2, max_size=2).map(lambda ends: (tuple(sorted(ends)),))
    parallels = st.lists(st.tuples(word, word), max_size=2).map(tuple)
    zeroing = st.builds(Zeroing, st.just("a rule"), edge, stretch, word, parallels)
    conjuncts = (tuple(bounds[:2]), tuple(bounds[1:]))
    return analysis_of(" ".join(rows), [conjuncts], draw(st.lists(zeroing, max_size=3)))


@settings(max_examples=400, derandomize=True, deadline=None)
@given(any_analysis())
def test_any_parse_gives_valid_output(analysis):
    assert faults(conllu.encode(analysis, Context())) == ""


def test_any_text_gives_valid_output(parser, awkward_texts):
    analyses = enumerate(parser.pipe(awkward_texts), 1)
    output = "".join(conllu.encode(analysis, Context(number)) for number, analysis in analyses)
    assert faults(output) == ""
    assert output.count("# sent_id") == sum(bool(each.strip()) for each in awkward_texts)


def test_each_reading_is_a_sentence_and_a_rejected_one_is_kept():
    analysis = analysis_of("Dogs/NOUN/2/nsubj bark/VERB/0/root")
    analysis.readings *= 2
    both = conllu.encode(analysis, Context(7))
    assert faults(both) == ""
    assert "# sent_id = 7\n" in both
    assert "# sent_id = 7-reading2\n" in both
    analysis.readings = []
    assert "2\tbark\tbark\tX\t_\t_\t1\tdep" in conllu.encode(analysis, Context())


def row(number, form, misc="_"):
    return "\t".join([number, form, *"_" * 7, misc])


SAMPLE = [
    "# newdoc id = garden",
    "# sent_id = g-1",
    "# text = Hugo doesn't grow New York leeks or kale.",
    row("1", "Hugo", "Mine=Yes"),
    row("2-3", "doesn't"),
    *(row(str(n), form) for n, form in enumerate(["does", "n't", "grow", "New York", "leeks"], 2)),
    row("6.1", "old"),
    row("7", "or"),
    row("8", "kale", "SpaceAfter=No"),
    row("9", "."),
]


def read(lines):
    reports = []
    return list(conllu.read(lines, lambda *report: reports.append(report))), reports


def test_input_keeps_its_tokens_ids_and_comments(tmp_path, capsys):
    path = tmp_path / "garden.conllu"
    path.write_text("\r\n".join(SAMPLE), newline="")
    assert run(["parse", "--input", str(path), "--format", "conllu"]) == 0

    def kept(lines):
        cells = [line.split("\t") for line in lines if line and not line.startswith("# warning")]
        return [(*cell[:2], cell[-1]) for cell in cells if cell[0][1:2] != "."]

    assert kept(capsys.readouterr().out.splitlines()) == kept(SAMPLE)


def test_text_is_spelt_from_the_rows_where_it_is_missing():
    [(sentence, origin)], _ = read(SAMPLE[3:])
    assert sentence.text == "Hugo doesn't grow New York leeks or kale."
    assert [sentence.text[t.start : t.end] for t in sentence.tokens[1:3]] == ["does", "n't"]
    assert pickle.loads(pickle.dumps(origin)) == origin


def test_a_contraction_is_analysed_as_its_words():
    [(sentence, _)], _ = read([row("1-2", "del"), row("1", "di"), row("2", "il"), row("3", "re")])
    assert sentence.text == "di il re"


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ("2 words with spaces", "this one has 1"),
        (row("5", "x"), "expected word 2"),
        (row("2", " "), "FORM column is empty"),
        (row("2-9", "x"), "runs past"),
    ],
)
def test_a_bad_sentence_is_reported_and_the_next_is_read(bad, cause):
    sentences, [(line, message)] = read([row("1", "a"), bad, "", "", row("1", "b")])
    assert [sentence.text for sentence, _ in sentences] == ["b"]
    assert line == 2
    assert cause in message
