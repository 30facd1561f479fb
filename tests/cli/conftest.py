import os
import signal
import subprocess
import sys
from typing import NamedTuple

import pytest

from syndeton.cli.app import run


class Done(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))


@pytest.fixture
def syndeton(capsys):
    """Run a command line in this process."""

    def call(*arguments):
        status = run(arguments)
        return Done(status, *capsys.readouterr())

    return call


@pytest.fixture
def start():
    """Start a real process, with pipes unless other streams are given."""
    started = []
    # A shell's background job ignores SIGINT, and would pass that on to these processes.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)

    def call(*arguments, environment=None, **streams):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        command = [sys.executable, "-m", "syndeton", *arguments]
        env = os.environ | (environment or {})
        started.append(subprocess.Popen(command, env=env, **pipes | streams))
        return started[-1]

    yield call
    for process in started:
        process.kill()
        process.wait()
    signal.signal(signal.SIGINT, handler)
