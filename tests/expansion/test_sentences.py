"""The sentences that given parses expand to: parses.txt has the cases."""

import json
import re
from pathlib import Path

import pytest

from syndeton.resources import PROLOG


def read_cases():
    blocks = Path(__file__).with_name("parses.txt").read_text("utf-8").split("\n\n")
    for block in blocks:
        text, *fields = block.strip().splitlines()
        if not text.startswith("#"):
            yield {"text": text, **dict(field.split(": ", 1) for field in fields)}


CASES = list(read_cases())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"])
def test_expansion(case, expand):
    reading = expand(case["text"], case["parse"], json.loads(case.get("gaps", "[]")))
    is_choice = isinstance(reading.logic, dict) and "or" in reading.logic
    assert (" || " if is_choice else " | ").join(s.text for s in reading.sentences) == case["gives"]
    if "rule" in case:
        assert case["rule"] in [coordination.rule for coordination in reading.coordinations]
    if "filled" in case:
        assert reading.filled == case["filled"]


def test_every_scope_rule_has_a_case():
    sources = "".join(path.read_text("utf-8") for path in (PROLOG / "scope").glob("[0-9]*.pl"))
    rules = set(re.findall(r"^scope\((\w+),", sources, re.MULTILINE))
    assert rules == {case["rule"] for case in CASES if "rule" in case}
