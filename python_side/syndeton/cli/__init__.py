"""The command line. Its own process is tuned here, before anything heavy is imported."""

import gc
import os
import signal
import sys

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")


def main() -> None:
    # The matrices are small: a pool of threads costs more than it saves. --jobs uses the cores.
    for name in _THREAD_LIMITS:
        os.environ.setdefault(name, "1")
    # Parsing makes many short-lived objects and hardly any cycles.
    gc.set_threshold(700_000, 20, 100)
    # Leave by way of the clean-up, so that no unfinished file and no worker stays behind.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        from syndeton.cli.app import run

        status = run(sys.argv[1:])
    except KeyboardInterrupt:
        status = 130
    # Spares the interpreter a last collection of everything that was loaded.
    gc.freeze()
    sys.exit(status)
