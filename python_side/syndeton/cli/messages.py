"""What goes to standard error: errors, warnings and progress."""

import contextlib
import sys
import time
from collections import Counter
from typing import TYPE_CHECKING, Any

from syndeton.formats.terminal import defang

if TYPE_CHECKING:
    from tqdm import tqdm

WARNINGS_PER_RULE = 5
_PROGRESS_DELAY_SECONDS = 1.0


def error(message: str) -> None:
    note(f"error: {message}")


def note(message: str) -> None:
    if sys.stderr is not None:
        with contextlib.suppress(OSError):
            print(f"syndeton: {defang(message)}", file=sys.stderr, flush=True)


class Monitor:
    """Shows a run's first warnings of each kind, counts the rest, and draws its progress."""

    def __init__(self, total_bytes: int | None, *, progress: bool) -> None:
        self._total_bytes = total_bytes
        self._wants_bar = progress and sys.stderr is not None and sys.stderr.isatty()
        self._bar: tqdm[Any] | None = None
        self._started = time.monotonic()
        self._counts: Counter[str] = Counter()

    def warn(self, rule: str, message: str) -> None:
        self._counts[rule] += 1
        if self._counts[rule] <= WARNINGS_PER_RULE:
            if self._bar is not None:
                self._bar.clear()
            note(f"warning: {message} [{rule}]")

    def has_warned(self, rule: str) -> bool:
        return rule in self._counts

    def advance(self, bytes_read: int) -> None:
        if self._bar is not None:
            self._bar.update(bytes_read - self._bar.n)
        elif self._wants_bar and time.monotonic() - self._started > _PROGRESS_DELAY_SECONDS:
            from tqdm import tqdm

            self._bar = tqdm(
                total=self._total_bytes, initial=bytes_read, unit="B", unit_scale=True, leave=False
            )

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
        for rule, count in self._counts.items():
            if count > WARNINGS_PER_RULE:
                note(f"warning: {count - WARNINGS_PER_RULE:,} more of this kind [{rule}]")
