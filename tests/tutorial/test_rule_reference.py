import re
import runpy
from pathlib import Path

from syndeton import bridge

ROOT = Path(__file__).parents[2]
SCRIPT = runpy.run_path(str(ROOT / "scripts" / "rule_reference.py"))
PAGE = SCRIPT["page"]()


def test_the_page_is_current():
    stored = (ROOT / "docs" / "rule-reference.md").read_text("utf-8")
    assert stored == PAGE, "run python scripts/rule_reference.py"


def test_every_rule_that_prolog_loads_is_described():
    loaded = bridge.call(f"aggregate_all(set(N), rulebook:active({bridge.rule_set()}, _, N, _))")
    described = re.findall(r"^\| `(\w+)` \|.*\S \|$(?<!\| \|)", PAGE, re.M)
    assert len(loaded) > 20
    assert set(loaded) - set(described) == set()


def test_a_restriction_has_its_strength_home_and_comment():
    source = """\
housed(short, noun_phrase).
%!  restriction(short, weak, +Noun) is semidet.
%   A noun is short.
%   "Cat", but not "a | b".
restriction(short, weak(1.5), Noun) :- true.
"""
    assert list(SCRIPT["rule_rows"](source, "restriction")) == [
        '| `short` | `weak(1.5)` | `noun_phrase` | A noun is short. "Cat", but not "a \\| b". |'
    ]
