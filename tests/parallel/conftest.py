"""Workers must be able to import their jobs, so the jobs are written to a module of their own."""

import importlib
import sys

import pytest

JOBS = """
import os, signal, time
from pathlib import Path

def expand(parser, batch):
    return [analysis.expansions for analysis in parser.pipe(batch)]

def slowest_first(parser, number):
    time.sleep(0.3 if number == 0 else 0)
    return number, os.getpid()

def die_once(parser, task):
    text, marker = task
    if marker and not Path(marker).exists():
        Path(marker).write_text(str(os.getpid()))
        os.kill(os.getpid(), signal.SIGKILL)
    return parser.expand(text)

def die_on_three(parser, number):
    if number == 3:
        os.kill(os.getpid(), signal.SIGKILL)
    return number

def refuse_two(parser, number):
    if number == 2:
        raise KeyError("two")
    return number
"""


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("jobs")
    (folder / "parallel_jobs.py").write_text(JOBS)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield importlib.import_module("parallel_jobs")
    del sys.modules["parallel_jobs"]


@pytest.fixture
def texts():
    return [f"Ann bought {n} apples and {n + 1} pears." for n in range(2, 42)]


@pytest.fixture
def own_files(tmp_path):
    """Parser options whose files each change a result."""
    rules, words = tmp_path / "rules.pl", tmp_path / "words.txt"
    rules.write_text("scope(never_split, _, fixed).\n")
    words.write_text("pears: only adjective\n")
    return {"rules": rules, "lexicon": words}
