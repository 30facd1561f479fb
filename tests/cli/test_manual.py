"""The manual's examples run, and it names every option."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"
EXAMPLES = [
    example
    for page in ("command-line.md", "formats.md")
    for example in re.findall(
        r"^\$ syndeton (.*)\n((?:[^$`].*\n)+)", (DOCS / page).read_text("utf-8"), re.M
    )
]


@pytest.mark.parametrize(("command", "output"), EXAMPLES, ids=[command for command, _ in EXAMPLES])
def test_a_command_prints_what_the_manual_shows(syndeton, command, output):
    assert syndeton(*shlex.split(command)).out.splitlines() == output.splitlines()


def test_the_python_examples():
    results = doctest.testfile(str(DOCS / "python.md"), module_relative=False, encoding="utf-8")
    assert results.attempted and not results.failed


@pytest.mark.parametrize("command", ["expand", "parse", "explain", "test", "repl"])
def test_every_option_is_in_the_manual(syndeton, command):
    manual = (DOCS / "command-line.md").read_text("utf-8")
    options = set(re.findall(r"--[a-z-]+", syndeton(command, "--help").out))
    assert "--engine" in options
    assert not options - set(re.findall(r"--[a-z-]+", manual))
