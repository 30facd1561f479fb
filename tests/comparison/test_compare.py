import csv
import io
import json
from functools import lru_cache
from html.parser import HTMLParser
from pathlib import Path

import pytest

from syndeton import Parser, cases, engines
from syndeton.cli.app import run
from syndeton.comparison import Comparison, Contestant, timing
from syndeton.comparison.report import letter
from syndeton.comparison.trials import WORK_UNITS
from syndeton.resources import GRAMMAR

GAPPED = "Hugo grows leeks and Clara radishes."
PLAIN = "John ate an apple and a pear."


@pytest.fixture
def compare(capsys):
    def compare(*arguments, status=0):
        assert run(["compare", "--repeats", "0", *map(str, arguments)]) == status
        captured = capsys.readouterr()
        return captured.err if status == 2 else captured.out

    return compare


def test_the_table_marks_the_engine_that_differs(compare):
    lines = compare("-e", "msg,rpm", "-e", "pop", GAPPED).splitlines()
    assert lines[0] == GAPPED
    assert lines[1].split() == ["msg*", "rpm", "pop"]
    assert " ".join(lines[2].split()) == "A - 1 1 Hugo grows leeks. | Clara grows radishes."
    assert lines[3].split() == ["none", "x", "-", "-"]
    assert "Work in msg: grammar rules tried." in lines


def test_by_default_every_engine_of_the_language_runs(compare):
    (english,) = json.loads(compare("-f", "json", PLAIN))["sentences"]
    assert list(english["engines"]) == list(engines.LANGUAGES) == list(WORK_UNITS)
    assert english["agree"]
    (japanese,) = json.loads(compare("-f", "json", "-l", "ja", "Mary-ga nak-ta."))["sentences"]
    assert list(japanese["engines"]) == ["pop"]


def test_json_has_the_engines_own_work_and_a_time(compare):
    output = compare("-f", "json", "-e", "pop", "--repeats", "1", GAPPED)
    (sentence,) = json.loads(output)["sentences"]
    assert sentence["readings"] == [
        {"connective": "and", "sentences": ["Hugo grows leeks.", "Clara grows radishes."]}
    ]
    assert sentence["engines"]["pop"]["work"] == Parser("pop").parse(GAPPED).work > 0
    assert sentence["engines"]["pop"]["milliseconds"] > 0


def test_at_a_tie_every_engine_differs():
    trials = [Contestant(Parser(name)).run(GAPPED, 0) for name in ("msg", "pop")]
    assert Comparison(GAPPED, trials).dissenters == ["msg", "pop"]


def test_a_sentence_that_no_engine_reads_gives_exit_code_1(compare):
    assert "msg:" in compare("-e", "msg", GAPPED, status=1)


def test_a_sentence_past_the_limit_is_not_timed_and_is_no_reading(compare):
    output = compare("-f", "json", "-e", "pop", "--repeats", "1", "--lines", "a " * 1001, status=1)
    result = json.loads(output)["sentences"][0]["engines"]["pop"]
    assert (result["readings"], result["milliseconds"]) == ([], None)
    assert result["warnings"][0]["rule"] == "token_limit"


def test_csv_is_safe_in_a_spreadsheet(compare):
    output = compare("-f", "csv", "-e", "pop", "--lines", "=tea and jam")
    (row,) = csv.DictReader(io.StringIO(output))
    assert row["text"] == "'=tea and jam"
    assert not any(cell.startswith("=") for cell in row.values())
    assert (row["engine"], row["rank"], row["differs"]) == ("pop", "1", "no")


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.attributes, self.text = [], [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data


def test_the_page_has_trees_and_bars_and_keeps_text_as_text(compare):
    hostile = '<script>alert(1)</script> and <img src="x" onerror="alert(2)">'
    arguments = "-f", "html", "-e", "pop,nexus", "--repeats", "1", "--lines", f"{PLAIN}\n{hostile}"
    page = Page(compare(*arguments, status=0))
    assert hostile in page.text
    assert not {"script", "img", "link"} & set(page.tags)
    assert not {"src", "href", "onerror"} & {name for name, _ in page.attributes}
    assert page.tags.count("svg") >= 2
    assert page.attributes.count(("class", "bar")) == 6


@pytest.mark.parametrize(
    ("grammar", "reader", "other"),
    [("logic/example.pl", "msg", "lsp"), ("lsp/example.bnf", "lsp", "msg")],
)
def test_a_grammar_goes_to_the_engines_that_can_read_it(compare, grammar, reader, other):
    arguments = "-f", "json", "-e", f"{reader},{other},pop", "--grammar", GRAMMAR / "en" / grammar
    text = "The inspector has been measuring bolts and nuts in Leeds."
    results = json.loads(compare(*arguments, text))["sentences"][0]["engines"]
    assert results[reader]["work"] == Parser(reader, grammar=arguments[-1]).parse(text).work
    assert results[reader]["work"] != Parser(reader).parse(text).work
    assert results[other]["work"] == Parser(other).parse(text).work


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-e", "nexxus", PLAIN], "unknown engine 'nexxus'"),
        (["-l", "xx", PLAIN], "unknown language 'xx'"),
        (["-l", "ja", "-e", "msg", PLAIN], "msg does not parse language 'ja'"),
        (["-f", "xml", PLAIN], "unknown format 'xml'"),
        (["--repeats", "-1", PLAIN], "--repeats must be"),
        (["--suite", "raze"], "unknown suite 'raze'"),
        (["--suite", "kosy", PLAIN], "not both"),
        (["--grammar", "missing.pl", PLAIN], "missing.pl"),
        (["-e", "pop", "--grammar", GRAMMAR / "en/lsp/example.bnf", PLAIN], "it is for lsp"),
    ],
)
def test_bad_usage_names_its_cause(compare, arguments, cause):
    assert cause in compare(*arguments, status=2)


def test_kosy_gives_the_published_totals_and_ratios_beside_its_own(compare):
    output = compare("--suite", "kosy", "-e", "nexus,pop", "--repeats", "1", "-f", "csv")
    *rows, total, ratio, _ = csv.DictReader(io.StringIO(output))
    published = ["MSG 1986", "RPM 1986", "NEXUS 1986"]
    assert len(rows) == 11
    assert [total[name] for name in published] == ["6286", "9161", "2131"]
    assert [ratio[name] for name in published] == ["2.95", "4.3", "1.0"]
    sums = {name: sum(float(row[f"{name} ms"]) for row in rows) for name in ("nexus", "pop")}
    assert float(ratio["pop ms"]) == pytest.approx(sums["pop"] / sums["nexus"], abs=0.01)
    plain = Parser("nexus", interpreter=False)
    assert [int(row["nexus work"]) for row in rows] == [
        plain.parse(row["Sentence"]).work for row in rows
    ]


def test_the_matrix_counts_what_an_engine_offers(compare):
    output = compare("--suite", "papers", "-e", "pop", "-f", "csv")
    rows = {row["Construction"]: row for row in csv.DictReader(io.StringIO(output))}
    parser = Parser("pop", readings=20)
    papers = cases.read(Path(__file__).parents[2] / "cases" / "papers.txt")
    offered = sum(cases.offers(case, parser.parse(case.text)) for case in papers)
    assert (rows["All"]["Sentences"], rows["All"]["pop"]) == (str(len(papers)), str(offered))
    assert rows["gapping"]["Sentences"] == "5"


def test_the_suite_has_the_cases_of_papers_txt():
    def content(path):
        return {case.text: (case.first, case.offered, case.banned) for case in cases.read(path)}

    shipped = content(GRAMMAR / "en" / "comparison" / "papers.txt")
    assert shipped == content(Path(__file__).parents[2] / "cases" / "papers.txt")


def test_a_repeat_finds_the_engine_warm_but_its_sentence_forgotten(monkeypatch):
    worked_on = []

    def work(form):
        worked_on.append(form)

    work.__module__ = "syndeton.engines.remembering"
    remembered = lru_cache(100)(work)

    class Remembering:
        def parse(self, sentences):
            for token in sentences[0].tokens:
                remembered(token.form)

    monkeypatch.setattr(engines, "create", lambda settings: Remembering())
    parser = Parser("pop")
    stopwatch = timing.Stopwatch(parser)
    worked_on.clear()
    stopwatch.median_seconds(parser.sentence(GAPPED), 3)
    assert worked_on.count("leeks") == 3
    assert worked_on.index("and") < worked_on.index("Hugo")


def test_readings_are_lettered_past_z():
    assert [letter(number) for number in (0, 25, 26, 27)] == ["A", "Z", "AA", "AB"]
