"""Worker processes on this machine. They are spawned, since SWI-Prolog does not survive a fork."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from typing import Any

from syndeton.parallel.ordering import WorkerLostError
from syndeton.parser import Parser

_RETRIES = 2
_work: Callable[[Any], Any]


class Processes:
    def __init__(self, parser: Parser, job: Callable[[Parser, Any], Any], count: int) -> None:
        self.count = count
        self._main = _Pool(partial(job, parser), count)
        # One death fails every batch in its pool. Tried again alone, only the culprit fails.
        self._spare = _Pool(partial(job, parser), 1)

    def submit(self, batch: Any) -> Callable[[], Any]:
        return partial(self._result, batch, self._main.submit(batch))

    def close(self) -> None:
        self._main.close()
        self._spare.close()

    def _result(self, batch: Any, future: Future[Any]) -> Any:
        for _ in range(_RETRIES):
            if not isinstance(future.exception(), BrokenProcessPool):
                break
            future = self._spare.submit(batch)
        try:
            return future.result()
        except BrokenProcessPool as error:
            cause = f"a worker process died {1 + _RETRIES} times on the same text"
            raise WorkerLostError(cause) from error


class _Pool:
    """A process pool that starts when it is first needed, and again whenever it breaks."""

    def __init__(self, work: Callable[[Any], Any], size: int) -> None:
        self._start = partial(
            ProcessPoolExecutor, size, multiprocessing.get_context("spawn"), _prepare, (work,)
        )
        self._executor: ProcessPoolExecutor | None = None
        self._lock = threading.Lock()
        self._closed = False

    def submit(self, batch: Any) -> Future[Any]:
        with self._lock:
            if self._closed:
                raise RuntimeError("the workers have been stopped")
            self._executor = self._executor or self._start()
            try:
                return self._executor.submit(_run, batch)
            except BrokenProcessPool:
                self._executor = self._start()
                return self._executor.submit(_run, batch)

    def close(self) -> None:
        with self._lock:
            self._closed = True
            if self._executor:
                self._executor.shutdown(cancel_futures=True)


def _prepare(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    # Ctrl-C reaches the whole process group, and is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(batch: Any) -> Any:
    return _work(batch)
