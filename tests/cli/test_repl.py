import io
import os
from pathlib import Path

import pytest

from syndeton.cli.options import Parsing
from syndeton.cli.workbench import Workbench
from syndeton.errors import RuleError
from syndeton.formats import Context

GAPPED = "Hugo grows leeks and Clara radishes."
SIMPLE = "Hugo grows leeks.\nClara grows radishes.\n"


def save(path, text):
    """Two saves within one tick of the file system's clock must still differ."""
    before = path.stat().st_mtime_ns if path.exists() else 0
    path.write_text(text)
    os.utime(path, ns=(before + 10**9, before + 10**9))


def test_mistakes_are_survived(syndeton, monkeypatch):
    mistakes = [":parse", ":engine nope", ":readings x", ":rules gone.pl", ":format x", ":what"]
    typed = [*mistakes, "", GAPPED, ":fill", ":quit", "We sell tea and jam."]
    monkeypatch.setattr("sys.stdin", io.StringIO("\n".join(typed)))
    done = syndeton("repl")
    assert (done.status, done.out) == (0, SIMPLE + "Hugo grows leeks and Clara grows radishes.\n")
    assert done.err.count("syndeton: error: ") == len(mistakes)


def test_a_saved_file_is_read_again_and_a_broken_one_can_be_mended():
    rules = Path("mine.pl")
    save(rules, "")
    workbench = Workbench(Parsing(rules=[rules]), None, Context())
    assert workbench.answer(GAPPED) == SIMPLE
    save(rules, "switch_off(gapping")
    with pytest.raises(RuleError, match=r"mine\.pl:1"):
        workbench.answer(GAPPED)
    save(rules, "switch_off(gapping).\n")
    assert "(gapping)" not in workbench.answer(":parse")
    workbench.answer(":rules")
    assert "(gapping)" in workbench.answer(":parse")


def test_an_edited_lexicon_is_read_again():
    lexicon, text = Path("mine.txt"), "Ann and Bob zorbed."
    save(lexicon, "zorb: verb intransitive\n")
    workbench = Workbench(Parsing(lexicon=[lexicon]), None, Context())
    assert workbench.answer(text) == "Ann zorbed.\nBob zorbed.\n"
    save(lexicon, "zorb: verb intransitive reciprocal\n")
    workbench.answer(":reload")
    assert workbench.answer(text) == text + "\n"


def test_engines_and_languages_follow_each_other():
    workbench = Workbench(Parsing(), None, Context())
    workbench.answer(":language it")
    assert workbench.prompt == "fido> "
    workbench.answer(":engine msg")
    workbench.answer(":format jsonl")
    assert '"engine": "msg", "language": "en"' in workbench.answer("John likes Mary.")
