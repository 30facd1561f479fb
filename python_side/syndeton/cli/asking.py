"""A person as the interpreter, as in Kosy's experiments."""

import math
import os
import sys
from collections.abc import Callable
from pathlib import Path

from syndeton.errors import UsageError
from syndeton.formats.terminal import defang

_WORDS = {"y": 1.0, "yes": 1.0, "n": 0.0, "no": 0.0}


def interpreter(*, text_is_on_stdin: bool) -> Callable[[str], float]:
    """Questions go to standard error. Answers come from standard input, if the text does not."""
    answers = sys.stdin
    if text_is_on_stdin and not os.isatty(0):
        try:
            answers = Path("/dev/tty").open(encoding="utf-8")  # noqa: SIM115 (open until the end)
        except OSError as error:
            cause = "--ask reads answers from standard input: give the text as an argument or file"
            raise UsageError(cause) from error

    def ask(question: str) -> float:
        while True:
            print(f"{defang(question)} [y, n, or 0 to 1] ", end="", file=sys.stderr, flush=True)
            if not (answer := answers.readline()):
                raise UsageError("--ask: the answers ended before the questions did")
            if 0 <= (rating := _rating(answer.strip().lower())) <= 1:
                return rating

    return ask


def _rating(answer: str) -> float:
    try:
        return _WORDS[answer] if answer in _WORDS else float(answer)
    except ValueError:
        return math.nan
