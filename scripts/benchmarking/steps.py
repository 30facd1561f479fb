"""Runs the command under a sampling profiler, and prints its CPU seconds by step, as JSON.

python steps.py expand --input FILE --output FILE
"""

import json
import signal
import sys
import time
from collections import defaultdict
from types import FrameType

# The first of these that is in the file name of the innermost frame that has any.
STEPS = {
    "/hybrid/interpreter.py": "interpreter",
    "/hybrid/": "segmentation, interrupt and assembly",
    "/bridge/verdicts.py": "restrictions and zeroing",
    "/syndeton/expansion/": "expansion and scope",
    "/syndeton/lexicon/": "words",
    "/syndeton/text/": "sentences and tokens",
    "/syndeton/inputs/": "reading and writing",
    "/syndeton/formats/": "reading and writing",
    "/syndeton/cli/": "reading and writing",
}
LOADING = "start-up"


def step_of(frame: FrameType | None) -> str:
    found, loading = "", False
    while frame:
        path, function = frame.f_code.co_filename, frame.f_code.co_name
        loading |= "importlib" in path or (function == "load" and "/syndeton/" in path)
        found = found or next((step for part, step in STEPS.items() if part in path), "")
        frame = frame.f_back
    return LOADING if loading or not found else found


def main() -> None:
    last = time.process_time()
    seconds = defaultdict(float, {LOADING: last})

    # A signal waits for a call into Prolog or the network to end, so each sample is weighted.
    def sample(_: int, frame: FrameType | None) -> None:
        nonlocal last
        before, last = last, time.process_time()
        seconds[step_of(frame)] += last - before

    signal.signal(signal.SIGPROF, sample)
    signal.setitimer(signal.ITIMER_PROF, 0.002, 0.002)
    from syndeton.cli.app import run

    status = run(sys.argv[1:])
    signal.setitimer(signal.ITIMER_PROF, 0)
    print(json.dumps(seconds))
    sys.exit(status)


if __name__ == "__main__":
    main()
