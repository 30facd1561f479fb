import threading
import tracemalloc
import unicodedata
from pathlib import Path

import pytest

from syndeton.errors import InputError
from syndeton.inputs import Unit, batching
from syndeton.inputs.reading import Reader


def test_running_text_has_offsets_and_lines_into_the_file(tmp_path):
    text = unicodedata.normalize("NFD", "Menu\r\n\r\nZoë met Dr. Lee and\r\nate. We left.\r\n")
    path = tmp_path / "a.txt"
    path.write_bytes(text.encode("utf-16"))
    units = list(Reader().files([path]))
    assert [(unit.text[:2], unit.line) for unit in units] == [("Me", 1), ("Zo", 3), ("We", 4)]
    assert all(text[unit.offset :].startswith(unit.text) for unit in units)


def test_each_line_is_one_unit():
    units = Reader(lines=True).argument("One. Two.\r\n\n \rthree\u2028four")
    assert [(unit.text, unit.offset) for unit in units] == [
        ("One. Two.", 0),
        ("", 11),
        (" ", 12),
        ("three\u2028four", 14),
    ]


@pytest.mark.parametrize(
    ("typed", "encoding", "text"),
    [
        ("caf\udcc3\udca9", None, "café"),
        ("caf\udce9", "cp1252", "café"),
        ("caf\ud800", None, "caf\ufffd"),
        ("café", "cp1251", "café"),
    ],
)
def test_surrogates_in_an_argument(typed, encoding, text):
    assert [unit.text for unit in Reader(encoding=encoding).argument(typed)] == [text]


@pytest.mark.parametrize(
    ("name", "cause"),
    [("missing", "No such file"), (".", "a folder"), ("n" * 5000, "too long"), ("bin", "binary")],
)
def test_a_bad_second_file_is_refused_before_the_first_is_read(tmp_path, name, cause):
    (tmp_path / "bin").write_bytes(bytes(100))
    with pytest.raises(InputError, match=cause):
        Reader().files([Path(__file__), tmp_path / name])


@pytest.mark.parametrize("options", [{}, {"lines": True}, {"column": "text"}])
def test_memory_does_not_grow_with_the_file(tmp_path, options):
    def peak(rows):
        path = tmp_path / "big"
        path.write_text("text\n\n" + f"We ate {'very ' * 60}well and left.\n\n" * rows)
        tracemalloc.start()
        try:
            count = sum(map(len, batching.full_batches(Reader(**options).files([path]))))
            assert count >= rows
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(1000) * 1.5 > peak(10_000)


def test_a_slow_source_gets_its_batch_before_it_goes_on():
    answered = threading.Event()

    def source():
        yield Unit("first")
        assert answered.wait(60)
        yield Unit("second")

    batches = batching.prompt_batches(source())
    assert next(batches) == [Unit("first")]
    answered.set()
    assert [batch for batch in batches if batch] == [[Unit("second")]]


@pytest.mark.parametrize("batched", [batching.full_batches, batching.prompt_batches])
def test_batches_keep_all_that_came_before_a_failure(batched):
    units = [Unit(f"sentence {number}") for number in range(3000)]

    def source():
        yield from units
        raise InputError("broken")

    batches = []
    with pytest.raises(InputError, match="broken"):
        batches.extend(batched(source()))
    assert len(batches) > 1
    assert [unit for batch in batches for unit in batch] == units
