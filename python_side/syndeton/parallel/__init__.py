"""Runs a job on batches in this process, in worker processes, or on a Dask cluster."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from syndeton.errors import UsageError
from syndeton.parallel.travel import portable
from syndeton.parser import Parser

__all__ = ["map_batches", "portable"]

Batch = TypeVar("Batch")
Result = TypeVar("Result")


def map_batches(
    parser: Parser,
    job: Callable[[Parser, Batch], Result],
    batches: Iterable[Batch],
    jobs: int = 1,
    cluster: str | None = None,
) -> Iterator[Result]:
    """Yield `job(parser, batch)` for each batch, in order, reading only a few batches ahead.

    `job` is a top-level function. The batch of a worker that dies is run again; if it goes on
    killing workers, a SyndetonError is raised, after the results of the batches before it.
    """
    if jobs < 1:
        raise UsageError(f"jobs must be a whole number from 1 up, not {jobs}")
    if jobs == 1 and cluster is None:
        return (job(parser, batch) for batch in batches)
    if parser.settings.ask is not None:
        raise UsageError("a parser that asks questions cannot run in workers")

    from syndeton.parallel.ordering import in_order

    if cluster is not None:
        from syndeton.parallel.cluster import Cluster

        return in_order(lambda: Cluster(parser, job, cluster), batches)

    from syndeton.parallel.processes import Processes

    return in_order(lambda: Processes(parser, job, jobs), batches)
