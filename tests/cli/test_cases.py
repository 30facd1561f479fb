from pathlib import Path

import pytest

from syndeton import cases
from syndeton.errors import RuleError

CASES = """\
# A comment.
## gapping
Hugo grows leeks and Clara radishes.
= clara grows radishes too | Hugo grows leeks
- Hugo grows Clara.

## judgements
We go by train or by bus.
+ We go by train. || We go by bus.
* Him and she are late.
"""


def test_a_file_that_passes(syndeton):
    Path("mine.txt").write_text(CASES.replace("\n", "\r\n"), encoding="utf-8-sig")
    assert syndeton("test", "mine.txt") == (
        0,
        "gapping: 1/1\njudgements: 2/2\n3 passed, 0 failed\n",
        "",
    )


@pytest.mark.parametrize(
    ("case", "fault"),
    [
        ("We sell tea and jam.\n= We sell tea.", "wanted: We sell tea."),
        ("We sell tea and jam.\n= We sell tea. || We sell jam.", "wanted: We sell tea. || "),
        ("We sell tea and jam.\n+ We sell cake.", "not offered: We sell cake."),
        ("We sell tea and jam.\n- We sell jam. | We sell tea.", "must not be offered: "),
        ("*We sell tea and jam.", "accepted, but must be rejected"),
    ],
)
def test_each_kind_of_failure_is_shown_with_what_was_found(syndeton, case, fault):
    Path("mine.txt").write_text(case)
    done = syndeton("test", "mine.txt")
    lines = done.out.splitlines()
    assert done.status == 1
    assert lines[0] == "mine.txt:1: FAIL: We sell tea and jam."
    assert lines[1].startswith("  " + fault)
    assert lines[2] == "  found 1: We sell tea. | We sell jam."
    assert lines[-1] == "0 passed, 1 failed"


def test_a_bare_sentence_must_be_accepted(syndeton):
    Path("mine.txt").write_text("Him and she are late.")
    assert "rejected, but must be accepted" in syndeton("test", "--strict", "mine.txt").out


def test_what_the_users_rules_changed_is_shown(syndeton):
    Path("mine.txt").write_text(CASES)
    Path("mine.pl").write_text("switch_off(pronoun_case).\n")
    done = syndeton("test", "--rules", "mine.pl", "mine.txt")
    assert done.status == 1
    assert "mine.txt:10: FAIL: Him and she are late." in done.out
    assert "without your files it passes: rejected" in done.out


def test_any_rank(syndeton):
    wrong_scope = "Old men sang. | Women sang."
    right_scope = "Old men sang. | Old women sang."
    text = "Old men and women sang."
    Path("mine.txt").write_text(f"{text}\n= {wrong_scope}\n{text}\n= {right_scope}\n")
    assert syndeton("test", "mine.txt").out.endswith("1 passed, 1 failed\n")
    assert syndeton("test", "--any-rank", "mine.txt").out == "2 passed, 0 failed\n"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("\n= A | B", ":2: `=` needs a sentence"),
        ("A and B\n+", ":2: `\\+` needs sentences"),
        ("* A and B\n= A | B", ":2: a sentence marked"),
    ],
)
def test_a_mistake_gets_its_line(content, cause):
    Path("mine.txt").write_text(content)
    with pytest.raises(RuleError, match=f"mine.txt{cause}"):
        cases.read(Path("mine.txt"))


def test_a_file_without_cases_does_not_pass(syndeton):
    Path("mine.txt").write_text("# nothing yet\n")
    assert syndeton("test", "mine.txt") == (
        2,
        "",
        "syndeton: error: mine.txt: the file has no cases\n",
    )
