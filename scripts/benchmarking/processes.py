"""Times whole processes."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

# A child's peak memory starts at its parent's, so a small launcher stands between them.
_LAUNCHER = """
import os, sys, time
cores, report, *command = sys.argv[1:]
os.sched_setaffinity(0, map(int, cores.split(",")))
began = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ), 0)
with open(report, "w") as file:
    print(time.perf_counter() - began, usage.ru_maxrss / 1024, file=file)
sys.exit(os.waitstatus_to_exitcode(status))
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: bytes


def run(
    command: Sequence[str | Path], folder: Path, stdin: Path | None = None, cores: int = 1
) -> Run:
    """Run a command pinned to that many cores, and stop the benchmark if it fails."""
    allowed = ",".join(map(str, sorted(os.sched_getaffinity(0))[-cores:]))
    report, output = folder / "usage", folder / "output"
    with (stdin or Path(os.devnull)).open("rb") as source, output.open("wb") as sink:
        done = subprocess.run(
            [sys.executable, "-S", "-c", _LAUNCHER, allowed, report, *command],
            stdin=source,
            stdout=sink,
            stderr=subprocess.PIPE,
            env=os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"},
            check=False,
        )
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr.decode()[-2000:]}")
    seconds, megabytes = map(float, report.read_text().split())
    return Run(seconds, megabytes, output.read_bytes())


def median(runs: Sequence[Run]) -> Run:
    return sorted(runs)[len(runs) // 2]
