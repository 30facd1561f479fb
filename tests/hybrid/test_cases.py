"""The case files in cases/, through the default engine. docs/accuracy.md has their scores."""

from pathlib import Path

import pytest

from syndeton import Parser, cases

FOLDER = Path(__file__).parents[2] / "cases"
MISSES = set(Path(__file__).with_name("misses.txt").read_text("utf-8").splitlines())
PARSER = Parser(readings=cases.READINGS)
JUDGE = Parser(strict=True)
JUDGEMENTS = cases.read(FOLDER / "judgements.txt")


def listed(*patterns):
    """A known miss must still fail, so that mending it shows."""
    paths = sorted(path for pattern in patterns for path in FOLDER.glob(pattern))
    miss = pytest.mark.xfail(reason="listed in misses.txt", strict=True)
    return [
        pytest.param(case, id=case.text, marks=[miss] if case.text in MISSES else [])
        for path in paths
        for case in cases.read(path)
    ]


@pytest.mark.parametrize(
    "case", listed("papers.txt", "everyday.txt", "development.txt", "fresh-*.txt")
)
def test_expansion(case):
    assert cases.faults(case, PARSER.parse(case.text)) == []


def test_the_rules_alone_do_the_papers_sentences():
    parser = Parser(readings=cases.READINGS, interpreter=False)
    papers = cases.read(FOLDER / "papers.txt")
    assert sum(not cases.faults(case, parser.parse(case.text)) for case in papers) >= 48


@pytest.mark.parametrize("case", listed("judgements.txt"))
def test_judgement(case):
    analysis = JUDGE.parse(case.text)
    if case.rejected:
        assert analysis.readings == []
        assert analysis.warnings
    else:
        assert analysis.readings


def test_there_are_sixty_judgements_of_each_sort():
    passing = [case.rejected for case in JUDGEMENTS if case.text not in MISSES]
    assert min(passing.count(True), passing.count(False)) >= 60
