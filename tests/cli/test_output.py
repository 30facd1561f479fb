import json
import os
import stat
from pathlib import Path

import pytest

TEXT = "We sell tea and jam."
SIMPLE = "We sell tea.\nWe sell jam.\n"


def test_a_file_is_replaced_through_its_link_with_its_permissions(syndeton):
    Path("real.txt").write_text("old")
    Path("real.txt").chmod(0o640)
    Path("link.txt").symlink_to("real.txt")
    assert syndeton("expand", TEXT, "--output", "link.txt") == (0, "", "")
    assert Path("link.txt").is_symlink()
    assert Path("real.txt").read_text() == SIMPLE
    assert stat.S_IMODE(Path("real.txt").stat().st_mode) == 0o640
    assert sorted(path.name for path in Path().iterdir()) == ["link.txt", "real.txt"]


def test_a_new_file_gets_ordinary_permissions_and_the_format_of_its_name(syndeton):
    Path("ordinary").touch()
    syndeton("parse", TEXT, "--output", "out.jsonl")
    assert Path("out.jsonl").stat().st_mode == Path("ordinary").stat().st_mode
    assert json.loads(Path("out.jsonl").read_text())["text"] == TEXT


def test_a_late_failure_leaves_the_good_file(syndeton):
    Path("in.txt").write_bytes(b"It rained all day. " * 5000 + b"Caf\xe9.")
    Path("out.txt").write_text("good")
    assert syndeton("expand", "--input", "in.txt", "--output", "out.txt").status == 2
    assert Path("out.txt").read_text() == "good"
    assert sorted(path.name for path in Path().iterdir()) == ["in.txt", "out.txt"]


@pytest.mark.parametrize("name", ["in.txt", "./in.txt", "soft.txt", "hard.txt", "terms.txt"])
def test_an_input_is_never_overwritten(syndeton, name):
    Path("in.txt").write_text(TEXT)
    Path("terms.txt").write_text(TEXT)
    Path("soft.txt").symlink_to("in.txt")
    Path("hard.txt").hardlink_to("in.txt")
    done = syndeton("expand", "--input", "in.txt", "--keep-file", "terms.txt", "--output", name)
    assert done.status == 2
    assert "is also an input" in done.err
    assert Path(name).read_text() == TEXT


def test_redirected_streams_count_as_input_and_output(start):
    path = Path("in.txt")
    path.write_text(TEXT)
    with path.open() as reading, path.open("a") as appending:
        assert start("expand", "--output", "in.txt", stdin=reading).wait(60) == 2
        assert start("expand", "--input", "in.txt", stdout=appending).wait(60) == 2
    assert path.read_text() == TEXT


def test_dev_stdout_is_written_to_not_replaced(start):
    Path("log").write_text("before\n")
    with Path("log").open("a") as log:
        assert start("expand", TEXT, "--output", "/dev/stdout", stdout=log).wait(60) == 0
    assert Path("log").read_text() == "before\n" + SIMPLE


def test_a_named_pipe_is_written_to_not_replaced(syndeton):
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    assert syndeton("expand", TEXT, "--output", "pipe").status == 0
    assert os.read(reader, 1000).decode() == SIMPLE
    assert Path("pipe").is_fifo()
    os.close(reader)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_named(start):
    with Path("/dev/full").open("w") as full:
        process = start("expand", TEXT, stdout=full)
        _, errors = process.communicate(timeout=60)
    assert process.returncode == 2
    assert errors == b"syndeton: error: cannot write to standard output: No space left on device\n"
