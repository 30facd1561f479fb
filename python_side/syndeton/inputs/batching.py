"""Group units into batches: full ones for speed, short ones when the input is slow to come."""

import threading
from collections import deque
from collections.abc import Iterable, Iterator

from syndeton.inputs.unit import Unit

BATCH_CHARACTERS = 100_000
_UNIT_OVERHEAD = 50
_PATIENCE_SECONDS = 0.05


def full_batches(units: Iterable[Unit]) -> Iterator[list[Unit]]:
    """If reading fails, the units before the failure still come out."""
    batch: list[Unit] = []
    size = 0
    try:
        for unit in units:
            batch.append(unit)
            size += _size(unit)
            if size >= BATCH_CHARACTERS:
                yield batch
                batch, size = [], 0
    except Exception:
        if batch:
            yield batch
        raise
    if batch:
        yield batch


def prompt_batches(units: Iterable[Unit]) -> Iterator[list[Unit]]:
    """Batch a pipe or a terminal, which a thread reads so that no answer waits for more input."""
    inbox = _Inbox()
    threading.Thread(target=inbox.fill, args=(units,), daemon=True).start()
    while batch := inbox.take():
        yield batch
    if inbox.error:
        raise inbox.error


def _size(unit: Unit) -> int:
    carried = sum(len(str(value)) for value in unit.fields.values()) if unit.fields else 0
    return len(unit.text) + _UNIT_OVERHEAD + carried // 50


class _Inbox:
    """Holds at most one batch. The threads wake each other once a batch, not once a unit."""

    def __init__(self) -> None:
        self.error: BaseException | None = None
        self._units: deque[Unit] = deque()
        self._size = 0
        self._closed = False
        self._changed = threading.Condition()

    def fill(self, units: Iterable[Unit]) -> None:
        try:
            for unit in units:
                with self._changed:
                    self._units.append(unit)
                    self._size += _size(unit)
                    if len(self._units) == 1 or self._is_full():
                        self._changed.notify()
                    self._changed.wait_for(lambda: not self._is_full())
        except BaseException as error:
            self.error = error
        with self._changed:
            self._closed = True
            self._changed.notify()

    def take(self) -> list[Unit]:
        with self._changed:
            self._changed.wait_for(lambda: self._units or self._closed)
            self._changed.wait_for(lambda: self._is_full() or self._closed, _PATIENCE_SECONDS)
            batch = list(self._units)
            self._units.clear()
            self._size = 0
            self._changed.notify()
        return batch

    def _is_full(self) -> bool:
        return self._size >= BATCH_CHARACTERS
