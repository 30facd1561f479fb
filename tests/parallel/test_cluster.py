"""A real scheduler and two worker processes, on loopback."""

import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from syndeton import Parser, SyndetonError, UsageError
from syndeton.cli.app import run
from syndeton.parallel import cluster, map_batches, portable

distributed = pytest.importorskip("distributed")

WORKER = """
import asyncio, sys
from distributed import Worker

async def work():
    options = dict(host="127.0.0.1", nthreads=1, dashboard=False, dashboard_address="127.0.0.1:0")
    async with Worker(sys.argv[1], **options) as worker:
        await worker.finished()

asyncio.run(work())
"""


def start_scheduler():
    return distributed.LocalCluster(
        n_workers=0,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    )


@pytest.fixture(scope="module")
def client(jobs):
    folder = Path(jobs.__file__).parent
    with start_scheduler() as local, distributed.Client(local) as client:
        command = [sys.executable, "-c", WORKER, local.scheduler_address]
        workers = [subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL) for _ in "12"]
        try:
            client.wait_for_workers(2, timeout=120)
            yield client
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


def test_the_command_writes_the_same_bytes_on_a_cluster(client, tmp_path, texts):
    source = tmp_path / "in.txt"
    source.write_text("\n".join(texts * 10))
    common = ["expand", "--input", str(source), "--output"]
    assert run([*common, str(tmp_path / "home")]) == 0
    assert run([*common, str(tmp_path / "away"), "--cluster", client.scheduler.address]) == 0
    assert (tmp_path / "home").read_bytes() == (tmp_path / "away").read_bytes()


def test_the_users_files_travel(client, jobs, own_files, texts):
    def batches():
        for path in own_files.values():
            path.unlink()
        yield texts

    address = client.scheduler.address
    results = map_batches(Parser(**own_files), jobs.expand, batches(), cluster=address)
    assert list(results) == [[[text] for text in texts]]


def test_the_map_partitions_recipe(client, own_files, texts):
    bag = pytest.importorskip("dask.bag")
    for options in ({}, own_files):
        parser = portable(Parser(**options))

        def expand(partition, parser=parser):
            return [analysis.expansions for analysis in parser.pipe(partition)]

        results = bag.from_sequence(texts, npartitions=4).map_partitions(expand).compute()
        assert results == [Parser(**options).expand(text) for text in texts]


def test_a_jobs_error_comes_home(client, jobs):
    with pytest.raises(KeyError, match="two"):
        list(map_batches(Parser(), jobs.refuse_two, range(4), cluster=client.scheduler.address))


def test_a_worker_killed_mid_run_loses_nothing(client, jobs, tmp_path, texts):
    marker, workers = tmp_path / "killed", set(client.run(os.getpid).values())
    tasks = [(text, str(marker) if i == 15 else "") for i, text in enumerate(texts)]
    results = list(map_batches(Parser(), jobs.die_once, tasks, cluster=client.scheduler.address))
    assert results == [Parser().expand(text) for text in texts]
    assert len(workers) == 2
    assert set(client.run(os.getpid).values()) == workers - {int(marker.read_text())}


def test_a_cluster_with_no_workers_is_reported(jobs, monkeypatch):
    monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 0.2)
    with start_scheduler() as local, pytest.raises(SyndetonError, match="has had no worker"):
        list(map_batches(Parser(), jobs.expand, [["a"]], cluster=local.scheduler_address))


def test_an_address_with_no_scheduler_is_reported(jobs, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        with pytest.raises(UsageError, match="cannot reach a Dask scheduler"):
            list(map_batches(Parser(), jobs.expand, [["a"]], cluster=address))
