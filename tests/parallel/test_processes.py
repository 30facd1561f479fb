import itertools
import os
import pickle
import threading

import pytest

from syndeton import InputError, Parser, SyndetonError, UsageError
from syndeton.cli.app import run
from syndeton.parallel import map_batches, portable


def test_results_keep_their_order_and_come_from_other_processes(jobs):
    results = list(map_batches(Parser(), jobs.slowest_first, range(20), jobs=2))
    assert [number for number, _ in results] == list(range(20))
    assert os.getpid() not in {process for _, process in results}


def test_the_command_writes_the_same_bytes_with_two_jobs(tmp_path, texts):
    source = tmp_path / "in.txt"
    source.write_text("\n".join(texts * 20))
    for count in "12":
        options = ["--input", str(source), "--output", str(tmp_path / count), "--jobs", count]
        assert run(["parse", "--lines", "--format", "jsonl", *options]) == 0
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()
    assert (tmp_path / "2").read_bytes().count(b"\n") == 800


def test_an_endless_input_is_read_only_a_little_ahead(jobs):
    numbers = itertools.count()
    results = map_batches(Parser(), jobs.slowest_first, numbers, jobs=2)
    assert next(results)[0] == 0
    results.close()
    assert next(numbers) <= 9


def test_a_result_does_not_wait_for_more_input(jobs):
    answered = threading.Event()

    def slow_pipe():
        yield 1
        yield 5 if answered.wait(60) else -1

    results = map_batches(Parser(), jobs.refuse_two, slow_pipe(), jobs=2)
    assert next(results) == 1
    answered.set()
    assert list(results) == [5]


def test_a_killed_worker_loses_nothing(jobs, tmp_path, texts):
    marker = tmp_path / "killed"
    tasks = [(text, str(marker) if i == 7 else "") for i, text in enumerate(texts)]
    results = list(map_batches(Parser(), jobs.die_once, tasks, jobs=2))
    assert marker.exists()
    assert results == [Parser().expand(text) for text in texts]


def test_a_batch_that_always_kills_is_named_after_the_earlier_results(jobs):
    results = map_batches(Parser(), jobs.die_on_three, range(9), jobs=2)
    assert list(itertools.islice(results, 3)) == [0, 1, 2]
    with pytest.raises(SyndetonError, match=r"died 3 times.*batch 4 "):
        next(results)


def test_errors_of_the_job_and_of_the_input_come_in_their_place(jobs):
    def broken():
        yield from (0, 1)
        raise InputError("bad byte")

    for batches, error in ((range(5), KeyError), (broken(), InputError)):
        results = map_batches(Parser(), jobs.refuse_two, batches, jobs=2)
        assert [next(results), next(results)] == [0, 1]
        with pytest.raises(error):
            next(results)


def test_bad_options_are_refused(jobs):
    with pytest.raises(UsageError, match="from 1 up"):
        map_batches(Parser(), jobs.expand, [], jobs=0)
    with pytest.raises(UsageError, match="asks questions"):
        map_batches(Parser("nexus", ask=float), jobs.expand, [], jobs=2)


def test_a_portable_parser_outlives_its_files(own_files, texts):
    packed = pickle.dumps(portable(Parser(**own_files)))
    for path in own_files.values():
        path.unlink()
    parser = pickle.loads(packed)
    assert parser.expand(texts[0]) == [texts[0]] != Parser().expand(texts[0])
    assert parser.parse(texts[0]).readings[0].parse.words[-2].tag == "JJ"
    assert pickle.loads(pickle.dumps(parser)) is parser
