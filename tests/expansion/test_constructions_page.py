"""Every example of docs/constructions.md, through the whole parser."""

import re
from pathlib import Path

import pytest

import syndeton

PAGE = (Path(__file__).parents[2] / "docs" / "constructions.md").read_text("utf-8")
TABLES = re.findall(r"^\| Construction \| Input \| (\w+) \|\n.*\n((?:\|.*\n)+)", PAGE, re.MULTILINE)


def rows(column):
    found = [row for name, table in TABLES if name == column for row in table.splitlines()]
    assert found
    return [row.strip("| ").split(" | ")[1:] for row in found]


@pytest.mark.parametrize(("text", "output"), rows("Output"))
def test_split(text, output):
    (reading,) = syndeton.parse(text).readings
    joint = " OR " if "or" in reading.logic else " + "
    assert joint.join(sentence.text for sentence in reading.sentences) == output


@pytest.mark.parametrize(("text", "filled"), rows("Filled"))
def test_filled(text, filled):
    assert syndeton.expand(text, fill=True) == [filled]


@pytest.mark.parametrize(("text", "rule"), rows("Rule"))
def test_whole(text, rule):
    analysis = syndeton.parse(text)
    assert analysis.expansions == [text]
    assert [each.rule for each in analysis.readings[0].coordinations] == [rule.strip("`")]


def test_the_users_rule(tmp_path):
    (path := tmp_path / "regimen.pl").write_text(re.search(r"```prolog\n(.*?)```", PAGE, re.S)[1])
    text = re.search(r'With that rule, "(.*?)" stays whole', PAGE)[1]
    assert len(syndeton.expand(text)) == 2
    assert syndeton.expand(text, rules=path) == [text]
