"""Workers on a Dask cluster. The scheduler itself moves a dead worker's batches to the others."""

import pickle
from collections.abc import Callable
from concurrent.futures import CancelledError
from functools import partial
from typing import Any

from syndeton import __version__
from syndeton.errors import SetupError, UsageError
from syndeton.parallel.ordering import WorkerLostError
from syndeton.parallel.travel import portable
from syndeton.parser import Parser

CONNECT_SECONDS = 15.0
PATIENCE_SECONDS = 120.0
"""How long a cluster may have no worker before the run is given up."""

_POLL_SECONDS = 2.0


class Cluster:
    def __init__(self, parser: Parser, job: Callable[[Parser, Any], Any], address: str) -> None:
        try:
            import distributed
        except ImportError as error:
            raise SetupError(
                "a cluster needs the extra syndeton[dask]: in a checkout, pip install '.[dask]'"
            ) from error
        self._dask: Any = distributed
        self._address = address
        # A mistake in a file is found here, under the name that the user knows it by.
        parser.load()
        work = pickle.dumps(partial(job, portable(parser)))
        try:
            self._client = self._dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise UsageError(f"cannot reach a Dask scheduler at {address}: {error}") from error
        # As a task's result it is sent to each worker once, and made again if it is lost.
        self._work = self._client.submit(bytes, work, pure=False)
        try:
            self._wait_for_a_worker()
        except BaseException:
            self.close()
            raise
        self.count: int = max(1, sum(self._client.nthreads().values()))

    def submit(self, batch: Any) -> Callable[[], Any]:
        future = self._client.submit(_run, __version__, self._work, pickle.dumps(batch), pure=False)
        return partial(self._result, future)

    def close(self) -> None:
        self._client.close()

    def _result(self, future: Any) -> Any:
        try:
            while True:
                try:
                    self._dask.wait([future], _POLL_SECONDS)
                    break
                except TimeoutError:
                    self._wait_for_a_worker()
            failure = future.exception()
            if failure is None:
                return future.result()
        except (CancelledError, OSError) as error:
            raise WorkerLostError(f"lost the Dask scheduler at {self._address}") from error
        if isinstance(failure, self._dask.KilledWorker):
            raise WorkerLostError("several Dask workers died on the same text") from failure
        if isinstance(failure, ImportError):
            raise SetupError(f"a Dask worker lacks a package: {failure}") from failure
        raise failure

    def _wait_for_a_worker(self) -> None:
        try:
            self._client.wait_for_workers(1, timeout=PATIENCE_SECONDS)
        except TimeoutError as error:
            cause = f"has had no worker for {PATIENCE_SECONDS:g} seconds"
            raise WorkerLostError(f"the Dask scheduler at {self._address} {cause}") from error


def _run(version: str, work: bytes, batch: bytes) -> Any:
    if version != __version__:
        raise SetupError(f"a Dask worker has Syndeton {__version__}, but this is {version}")
    return pickle.loads(work)(pickle.loads(batch))
