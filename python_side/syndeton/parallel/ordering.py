"""Keeps workers fed from a stream of batches, and hands their results back in order."""

import threading
from collections.abc import Callable, Iterable, Iterator
from queue import SimpleQueue
from typing import Any, Protocol

from syndeton.errors import SyndetonError

_BATCHES_A_WORKER = 3


class WorkerLostError(SyndetonError):
    """A batch could not be finished, however often it was tried."""


class Workers(Protocol):
    count: int

    def submit(self, batch: Any) -> Callable[[], Any]:
        """Start on a batch, and return a function that waits for its result."""

    def close(self) -> None: ...


def in_order(hire: Callable[[], Workers], batches: Iterable[Any]) -> Iterator[Any]:
    """A thread reads the input, so that a finished batch never waits for a slow pipe."""
    workers = hire()
    room = threading.Semaphore(_BATCHES_A_WORKER * workers.count)
    started: SimpleQueue[Callable[[], Any] | BaseException | None] = SimpleQueue()
    stopped = threading.Event()

    def feed() -> None:
        try:
            for batch in batches:
                room.acquire()
                if stopped.is_set():
                    return
                started.put(workers.submit(batch))
            started.put(None)
        except BaseException as error:
            started.put(error)

    threading.Thread(target=feed, daemon=True).start()
    try:
        for done, wait in enumerate(iter(started.get, None)):
            if isinstance(wait, BaseException):
                raise wait
            try:
                result = wait()
            except WorkerLostError as error:
                where = f"batch {done + 1} and those after it have no results"
                raise WorkerLostError(f"{error}: {where}") from error
            room.release()
            yield result
    finally:
        stopped.set()
        room.release()
        workers.close()
