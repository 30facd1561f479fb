import csv
import io
import json
from pathlib import Path

import pytest

from syndeton import __version__
from syndeton.cli.app import COMMANDS

GAPPED = "Hugo grows leeks and Clara radishes."
SIMPLE = "Hugo grows leeks.\nClara grows radishes.\n"


def records(output):
    return [json.loads(line) for line in output.splitlines()]


def test_expand(syndeton):
    assert syndeton("expand", GAPPED) == (0, SIMPLE, "")


def test_fill(syndeton):
    assert (
        syndeton("expand", "--fill", GAPPED).out == "Hugo grows leeks and Clara grows radishes.\n"
    )


def test_alternatives_are_marked(syndeton):
    assert syndeton("expand", "We go by train or by bus.").out == (
        "either: We go by train.\n    or: We go by bus.\n"
    )


def test_hard_wraps_are_joined_and_the_users_characters_kept(syndeton):
    text = "Menu\r\n\r\nZoe\u0308’s cafe\u0301 sells\r\n  tea and cake. It opens\r\nat\u00a09."
    assert syndeton("expand", text).out.splitlines() == [
        "Menu",
        "Zoe\u0308’s cafe\u0301 sells tea.",
        "Zoe\u0308’s cafe\u0301 sells cake.",
        "It opens at\u00a09.",
    ]


@pytest.mark.parametrize("change", [str.upper, str.lower, lambda text: text.replace(".", "")])
def test_letter_case_and_a_missing_stop_change_nothing_else(syndeton, change):
    done = syndeton("expand", change("The shop sells bread and milk."))
    assert done.out == change("The shop sells bread.\nThe shop sells milk.\n")


def test_bullets_are_sentences_of_their_own(syndeton):
    done = syndeton("expand", "To do:\n• Buy bread and milk\n• Call the bank\n")
    assert done.out == "To do:\nBuy bread\nBuy milk\nCall the bank\n"


def test_lines_gives_exactly_one_record_a_line(syndeton):
    lines = ["One. Two.", "", "  ", "a\u2028b\x85c\vd\fe", "\0", "last"]
    Path("in.txt").write_bytes("\r\n".join(lines).encode())
    done = syndeton("parse", "--lines", "--format", "jsonl", "--input", "in.txt")
    assert [record["text"] for record in records(done.out)] == lines
    assert done.status == 0


def test_several_inputs_are_named_in_their_records(syndeton):
    Path("a.txt").write_text("We ate")
    Path("b.txt").write_text("They left. I stayed.")
    done = syndeton("parse", "-f", "jsonl", "-i", "a.txt", "-i", "b.txt")
    assert [(r["source"], r["offset"]) for r in records(done.out)] == [
        ("a.txt", 0),
        ("b.txt", 0),
        ("b.txt", 11),
    ]


def test_readings_differ(syndeton):
    (record,) = records(syndeton("parse", "-n", "3", "-f", "jsonl", "Old men and women sang.").out)
    results = [json.dumps(reading["sentences"]) for reading in record["readings"]]
    assert 1 < len(set(results)) == len(results) <= 3


def test_explain_shows_the_restrictions_unless_they_are_off(syndeton):
    text = "They heard and printed facts and rumors."
    assert '"printed" + "rumors"' in syndeton("explain", text).out
    assert '"printed" + "rumors"' not in syndeton("explain", "--no-restrictions", text).out


def test_native_is_the_tree_for_hybrid(syndeton):
    assert syndeton("parse", "-f", "native", GAPPED) == syndeton("parse", GAPPED)


def test_terms_are_kept_whole(syndeton):
    text = "We sell leeks and radishes."
    Path("terms.txt").write_text("# dishes\n\nleeks and radishes\n", encoding="utf-16")
    assert syndeton("expand", text).out == "We sell leeks.\nWe sell radishes.\n"
    assert syndeton("expand", "--keep", "leeks and radishes", text).out == text + "\n"
    assert syndeton("expand", "--keep-file", "terms.txt", text).out == text + "\n"


def test_split_all_overrides_the_caution(syndeton):
    text = "Ann and Bob met."
    assert syndeton("expand", text).out == text + "\n"
    assert syndeton("expand", "--split-all", text).out == "Ann met.\nBob met.\n"


def test_max_sentences(syndeton):
    done = syndeton("expand", "--max-sentences", "2", "We sell tea, jam and bread.")
    assert (done.status, done.out) == (0, "We sell tea, jam and bread.\n")
    assert "warning" in done.err


def test_a_rejected_sentence_is_kept_and_warnings_do_not_flood(syndeton):
    bad = "Him and her is late.\n"
    done = syndeton("expand", "--strict", "--lines", bad * 200 + GAPPED)
    assert (done.status, done.out) == (1, bad * 200 + SIMPLE)
    assert "argument:1: " in done.err
    assert "more of this kind" in done.err
    assert len(done.err.splitlines()) < 30
    assert syndeton("expand", "--strict", "--quiet", bad) == (1, bad, "")


def test_a_table_carries_its_fields_to_each_result(syndeton):
    Path("in.csv").write_text(f"Survey\nid;sentence;text\n=1+1;x;{GAPPED}\n-2;y;\n")
    done = syndeton("expand", "--input", "in.csv", "--column", "text")
    rows = list(csv.DictReader(io.StringIO(done.out)))
    assert [(row["id"], row["sentence"], row["syndeton_sentence"]) for row in rows] == [
        ("'=1+1", "x", "Hugo grows leeks."),
        ("'=1+1", "x", "Clara grows radishes."),
        ("-2", "y", ""),
    ]


def test_a_bad_record_does_not_end_the_run(syndeton):
    Path("in.jsonl").write_text(f'{{"id": 1, "t": "Tea."}}\n{{oops\n{{"id": 3, "t": "{GAPPED}"}}\n')
    done = syndeton("expand", "--input", "in.jsonl", "--column", "t")
    first, bad, last = records(done.out)
    assert (first["fields"], last["fields"]) == ({"id": 1}, {"id": 3})
    assert [warning["rule"] for warning in bad["warnings"]] == ["bad_record"]
    assert done.status == 1
    assert done.err.startswith("syndeton: warning: in.jsonl:2: not JSON")


def test_a_bad_byte_does_not_end_the_run(syndeton):
    Path("in.txt").write_bytes(b"caf\xe9\n" + GAPPED.encode())
    done = syndeton("expand", "--lines", "--input", "in.txt")
    assert (done.status, done.out) == (2, "caf\ufffd\n" + SIMPLE)
    assert "in.txt:1: byte 0xE9 is not UTF-8" in done.err
    done = syndeton("expand", "--lines", "--encoding", "cp1252", "--input", "in.txt")
    assert done == (0, "café\n" + SIMPLE, "")


def test_conllu_keeps_its_tokens_and_survives_a_bad_sentence(syndeton):
    forms = ["We", "sell", "ice cream", "and", "jam"]
    rows = "".join(f"{n}\t{form}" + "\t_" * 8 + "\n" for n, form in enumerate(forms, 1))
    Path("in.conllu").write_text(f"1\tbroken\n\n# sent_id = mine-7\n{rows}\n")
    done = syndeton("parse", "--input", "in.conllu", "--format", "conllu")
    assert done.status == 1
    assert "in.conllu:1: " in done.err
    assert "# sent_id = mine-7\n" in done.out
    assert "\n3\tice cream\t" in done.out


def test_a_person_is_asked_again_until_the_answer_is_a_rating(syndeton, monkeypatch):
    arguments = "expand", "--engine", "nexus", "--ask", "I know Bob and Bill left."
    monkeypatch.setattr("sys.stdin", io.StringIO("what\n7\n" + "Yes\n" * 50))
    done = syndeton(*arguments)
    questions = done.err.split("[y, n, or 0 to 1] ")
    assert done.status == 0
    assert questions[0] == questions[1] == questions[2] != questions[3]
    monkeypatch.setattr("sys.stdin", io.StringIO(""))
    done = syndeton(*arguments)
    assert done.status == 2
    assert "the answers ended" in done.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--input missing.txt", "missing.txt: No such file"),
        ("--input binary", "binary file"),
        ("--input latin.txt", "--encoding"),
        ("--input in.csv --column nope", "the columns are 'id', 'text'"),
        ("--input in.csv", "--column"),
        ("--input in.csv x", "not both"),
        ("--encoding klingon x", "unknown encoding"),
        ("--engine nope x", "unknown engine"),
        ("--language xx x", "unknown language"),
        ("--engine hybrid --language ja x", "does not parse"),
        ("--format nope x", "unknown format"),
        ("--readings 0 x", "from 1 up"),
        ("--jobs 0 x", "from 1 up"),
        ("--ask x", "--engine nexus"),
        ("--rules missing.pl x", "missing.pl: no such file"),
        ("--rules broken.pl x", "broken.pl:2"),
        ("--keep-file missing.txt x", "missing.txt: No such file"),
        ("--output nowhere/out.txt x", "cannot write to nowhere/out.txt"),
        ("--output . x", "Is a directory"),
    ],
)
def test_a_mistake_gets_one_line_and_code_2(syndeton, arguments, cause):
    Path("binary").write_bytes(bytes(range(256)))
    Path("latin.txt").write_bytes("Café and crème.".encode("cp1252"))
    Path("in.csv").write_text("id,text\n1,Tea\n")
    Path("broken.pl").write_text("fine.\nbroken( :- .\n")
    done = syndeton("expand", *arguments.split())
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith("syndeton: error: ")
    assert cause in done.err
    assert done.err.count("\n") == 1


def test_an_unknown_option_is_bad_usage(syndeton):
    done = syndeton("expand", "--nope")
    assert done.status == 2
    assert "--nope" in done.err


def test_a_file_name_as_the_text_gets_a_hint(syndeton):
    Path("in.txt").write_text(GAPPED)
    assert "use --input" in syndeton("expand", "in.txt").err


def test_version(syndeton):
    assert syndeton("--version") == (0, f"syndeton {__version__}\n", "")


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_examples(syndeton, command):
    assert f"  {command} " in syndeton("--help").out
    assert f"Examples:\n    syndeton {command}" in syndeton(command, "--help").out
