"""What only a real process shows: pipes, signals, locales and terminals."""

import os
import pty
import select
import signal
import subprocess
import termios
import time
from contextlib import suppress
from pathlib import Path

import pytest

GAPPED = "Hugo grows leeks and Clara radishes."
PATIENCE = 120
"""Seconds after which a test that would hang fails instead."""


def read_until(descriptor, wanted):
    seen = b""
    while wanted not in seen:
        assert select.select([descriptor], [], [], PATIENCE)[0], seen
        more = os.read(descriptor, 65536)
        assert more, seen
        seen += more
    return seen


def send(process, text):
    process.stdin.write(text.encode())
    process.stdin.flush()


@pytest.fixture
def terminal():
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    yield ours, theirs
    for descriptor in (ours, theirs):
        with suppress(OSError):
            os.close(descriptor)


@pytest.mark.parametrize("options", [[], ["--lines"], ["--lines", "--jobs", "2"]])
def test_a_slow_pipe_gets_each_answer_before_its_next_line(start, options):
    process = start("expand", *options)
    send(process, GAPPED + "\n")
    read_until(process.stdout.fileno(), b"Clara grows radishes.\n")
    send(process, "We sell tea and jam.\n")
    read_until(process.stdout.fileno(), b"We sell jam.\n")
    assert process.communicate(timeout=PATIENCE) == (b"", b"")
    assert process.returncode == 0


def test_a_pause_after_an_abbreviation_or_a_wrap_ends_no_sentence(start):
    process = start("expand")
    send(process, "It rained.\n")
    read_until(process.stdout.fileno(), b"It rained.\n")
    for line in ("We met Dr.\n", "Lee at the\n"):
        send(process, line)
        time.sleep(0.6)
    output, _ = process.communicate(b"station.\n", timeout=PATIENCE)
    assert output == b"We met Dr. Lee at the station.\n"


def test_a_closed_pipe_ends_the_run_quietly(start):
    process = start("expand", "--lines")
    send(process, GAPPED + "\n")
    read_until(process.stdout.fileno(), b"\n")
    process.stdout.close()
    send(process, GAPPED + "\n")
    assert process.wait(PATIENCE) == 0
    assert process.stderr.read() == b""


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_the_run_quietly_and_leaves_the_good_file(start, number):
    Path("out.txt").write_text("good")
    process = start("expand", "--lines", "--strict", "--output", "out.txt")
    send(process, "Him and she are late.\n")
    read_until(process.stderr.fileno(), b"\n")
    process.send_signal(number)
    assert process.wait(PATIENCE) == 128 + number
    assert b"Traceback" not in process.stderr.read()
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("out.txt", "good")]


def test_the_c_locale_changes_nothing(start):
    bare = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    text = "Zoë’s café sells tea and crème.".encode()
    wanted = "Zoë’s café sells tea.\nZoë’s café sells crème.\n".encode(), b""
    assert start("expand", text, environment=bare).communicate(timeout=PATIENCE) == wanted
    assert start("expand", environment=bare).communicate(text, timeout=PATIENCE) == wanted


def test_workers_give_the_same_bytes(start):
    rows = [f"{n},{'It rained.' if n % 50 else GAPPED}\n" for n in range(1500)]
    Path("in.csv").write_text("id,text\n" + "".join(rows))
    one, two = (
        start("expand", "-i", "in.csv", "--column", "text", "-j", jobs).communicate(
            timeout=PATIENCE
        )
        for jobs in "12"
    )
    assert one == two
    assert one[0].count(b"\n") == 1 + 1500 + 30


def test_a_terminal_gets_columns_and_colour(start, terminal):
    ours, theirs = terminal
    start("expand", GAPPED, stdout=theirs, environment={"TERM": "xterm", "NO_COLOR": ""})
    assert b"\x1b[4;32mgrows\x1b[0m" in read_until(ours, b"radishes.")


def test_no_color_is_honoured_and_the_input_cannot_drive_the_terminal(start, terminal):
    ours, theirs = terminal
    text = f"{GAPPED}\nred\x1b[31m\x07 end"
    start("expand", "--lines", text, stdout=theirs, environment={"NO_COLOR": "1"})
    assert read_until(ours, b"end\r\n").decode().splitlines() == [
        "Hugo  grows leeks.",
        "Clara grows radishes.",
        r"red\x1b[31m\x07 end",
    ]


def test_a_typed_line_is_answered_without_its_stop(start, terminal):
    ours, theirs = terminal
    process = start("expand", stdin=theirs)
    os.write(ours, b"we sell tea and jam\n")
    read_until(process.stdout.fileno(), b"we sell jam\n")
    os.write(ours, b"\x04")
    assert process.wait(PATIENCE) == 0


def test_long_work_gets_a_progress_bar(start, terminal):
    ours, theirs = terminal
    process = start("expand", "--lines", stderr=theirs)
    send(process, "It rained.\n")
    read_until(process.stdout.fileno(), b"\n")
    time.sleep(1.1)
    send(process, "It snowed.\n")
    assert b"B/s" in read_until(ours, b"]")


def test_the_repl_keeps_a_history(start, terminal):
    ours, theirs = terminal
    for keys in (b"We sell tea and jam.\n", b"\x1b[A\x1b[A\n"):
        process = start("repl", stdin=theirs, stdout=theirs, environment={"TERM": "xterm"})
        read_until(ours, b"hybrid> ")
        os.write(ours, keys)
        read_until(ours, b"tea.")
        os.write(ours, b":quit\n")
        assert process.wait(PATIENCE) == 0


def test_the_shell_completes_an_engine(start):
    request = {
        "_SYNDETON_COMPLETE": "complete_bash",
        "COMP_WORDS": "syndeton expand --engine n",
        "COMP_CWORD": "3",
    }
    assert start(environment=request).communicate(timeout=PATIENCE)[0] == b"nexus\n"


def test_an_ordinary_run_imports_nothing_that_it_does_not_need(start):
    process = start(
        "expand", GAPPED, stdin=subprocess.DEVNULL, environment={"PYTHONPROFILEIMPORTTIME": "1"}
    )
    _, profile = process.communicate(timeout=PATIENCE)
    imported = {line.split("|")[-1].strip() for line in profile.decode().splitlines()}
    assert "pyswip" in imported
    assert not imported & {"rich", "pydantic", "tqdm", "spacy", "dask", "multiprocessing"}
