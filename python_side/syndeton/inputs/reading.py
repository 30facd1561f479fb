"""Turn an argument, files or standard input into a stream of units."""

import os
import re
import select
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from syndeton import text
from syndeton.errors import InputError, UsageError
from syndeton.inputs import decoding
from syndeton.inputs.unit import Unit

STANDARD_INPUT = Path("-")
INPUT_FORMATS = ("text", "csv", "tsv", "jsonl", "conllu")

_SUFFIXES = {
    ".csv": "csv",
    ".tsv": "tsv",
    ".tab": "tsv",
    ".jsonl": "jsonl",
    ".json": "jsonl",
    ".ndjson": "jsonl",
    ".conllu": "conllu",
}
_TABLES = ("csv", "tsv", "jsonl")

_PAUSE = "\ud800"
"""A chunk that marks a pause in the input. Decoded text never holds a surrogate."""
_PAUSE_SECONDS = 0.3
_STOPS = (".", "!", "?", "。", "！", "？")
_CLOSERS = "\"'”’»)」 \t\r\n"
_BLANK_LINE_AT_END = re.compile(r"\n\s*\n\Z")


@dataclass
class Reader:
    """Reads in bounded memory. `report` hears of the damage that does not end the run."""

    language: str = "en"
    lines: bool = False
    column: str | None = None
    encoding: str | None = None
    input_format: str | None = None
    report: decoding.Report | None = None
    bytes_read: int = 0

    def __post_init__(self) -> None:
        if self.encoding is not None:
            decoding.check_encoding(self.encoding)
        if self.input_format not in (None, *INPUT_FORMATS):
            choices = ", ".join(INPUT_FORMATS)
            raise UsageError(f"unknown input format {self.input_format!r}: choose from {choices}")
        if self.column is not None and self.input_format not in (None, *_TABLES):
            raise UsageError(f"--column does not go with --input-format {self.input_format}")

    def argument(self, typed: str) -> Iterator[Unit]:
        """Read text from the command line, where Python gives undecodable bytes as surrogates."""
        if typed == decoding.without_surrogates(typed):
            return self._units([typed], "argument", "")
        try:
            raw = typed.encode("utf-8", "surrogateescape")
        except UnicodeEncodeError:
            return self._units([decoding.without_surrogates(typed)], "argument", "")
        return self._units(self._decoded([raw], "argument", ""), "argument", "")

    def files(self, paths: Sequence[Path]) -> Iterator[Unit]:
        """Read files in turn. One that is missing or binary stops the run before it starts."""
        for path in paths:
            if path != STANDARD_INPUT:
                self._check(path)
        return chain.from_iterable(map(self._file, paths))

    def format_of(self, path: Path) -> str:
        """The format that the options or the file's name give, or "" if its text must tell."""
        return self.input_format or _SUFFIXES.get(path.suffix.lower(), "")

    def _check(self, path: Path) -> None:
        if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            raise InputError(f"{path}: it is a folder, not a file")
        try:
            path.stat()
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from error
        if path.is_file():
            chunks = decoding.read_bytes(path, str(path))
            by_record = self._by_record(self.format_of(path))
            # Survivable trouble is reported later, when the file's turn comes.
            name = str(path)
            next(decoding.decode(chunks, name, self.encoding, lambda *_: None, by_record=by_record))

    def _file(self, path: Path) -> Iterator[Unit]:
        piped = path == STANDARD_INPUT
        name = "standard input" if piped else str(path)
        kind = self.format_of(path)
        raw = self._counted(decoding.read_bytes(0 if piped else path, name))
        chunks = self._decoded(raw, name, kind)
        if piped and not self._by_record(kind):
            if os.isatty(0):
                return self._typed(chunks, name)
            chunks = self._marking_pauses(chunks)
        return self._units(chunks, name, kind)

    def _counted(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        for chunk in chunks:
            self.bytes_read += len(chunk)
            yield chunk

    def _marking_pauses(self, chunks: Iterable[str]) -> Iterator[str]:
        """The splitter looks ahead. Let it stop waiting if a pipe is silent after a sentence."""
        tail = ""
        for chunk in chunks:
            yield chunk
            tail = (tail + chunk)[-200:]
            if chunk.endswith("\n") and _stays_silent(0) and self._ends_sentence(tail):
                yield _PAUSE

    def _ends_sentence(self, tail: str) -> bool:
        """Whether a sentence starts after `tail`, even if the next word may be a name."""
        is_closed = tail.rstrip(_CLOSERS).endswith(_STOPS) or _BLANK_LINE_AT_END.search(tail)
        spans = text.split_sentences(tail + "Name follows here.", self.language)
        return bool(is_closed) and spans[-1][0] == len(tail)

    def _by_record(self, kind: str) -> bool:
        return self.lines or self.column is not None or kind == "conllu"

    def _decoded(self, raw: Iterable[bytes], name: str, kind: str) -> Iterator[str]:
        by_record = self._by_record(kind)
        return decoding.decode(raw, name, self.encoding, self.report, by_record=by_record)

    def _units(self, chunks: Iterable[str], name: str, kind: str) -> Iterator[Unit]:
        kind = self.input_format or kind
        if self.column is not None:
            return self._cells(decoding.split_lines(chunks), self.column, name, kind)
        if kind == "conllu":
            return self._conllu(decoding.split_lines(chunks), name)
        if kind in _TABLES and (self.input_format or not self.lines):
            raise UsageError(
                f"{name}: name the column to analyse with --column, "
                "or read the whole file as text with --input-format text"
            )
        return _lines(chunks, name) if self.lines else self._sentences(chunks, name)

    def _sentences(self, chunks: Iterable[str], name: str) -> Iterator[Unit]:
        line_starts: deque[int] = deque()
        rest = iter(chunks)
        position, line, is_open = 0, 1, True

        def until_pause() -> Iterator[str]:
            nonlocal position, is_open
            for chunk in rest:
                if chunk == _PAUSE:
                    return
                found = -1
                while (found := chunk.find("\n", found + 1)) >= 0:
                    line_starts.append(position + found + 1)
                position += len(chunk)
                yield chunk
            is_open = False

        while is_open:
            start = position
            for offset, sentence in text.stream_sentences(until_pause(), self.language):
                while line_starts and line_starts[0] <= start + offset:
                    line_starts.popleft()
                    line += 1
                yield Unit(sentence, start + offset, name, line)

    def _typed(self, chunks: Iterable[str], name: str) -> Iterator[Unit]:
        """A person's Return ends the sentence, where a file's line end may be a hard wrap."""
        for line in _lines(chunks, name):
            yield from self._split(line)

    def _split(self, unit: Unit) -> Iterator[Unit]:
        for start, end in text.split_sentences(unit.text, self.language):
            yield unit._replace(text=unit.text[start:end], offset=unit.offset + start)

    def _cells(self, lines: Iterator[str], column: str, name: str, kind: str) -> Iterator[Unit]:
        from syndeton.inputs import tables

        head = []
        for line in lines:
            head.append(line)
            if line.strip():
                break
        lines = chain(head, lines)
        if kind == "jsonl" or (not kind and "".join(head).lstrip().startswith(("{", "[{"))):
            rows = tables.read_json_lines(lines, column, name)
        else:
            rows = tables.read_delimited(lines, column, name, tabs=kind == "tsv")
        for row in rows:
            # A row with no sentence still gets a record, so that its other fields are not lost.
            whole = self.lines or row.problem
            yield from [row] if whole else list(self._split(row)) or [row]

    def _conllu(self, lines: Iterable[str], name: str) -> Iterator[Unit]:
        from syndeton.formats import conllu

        problems: deque[Unit] = deque()
        position = 0

        def counted() -> Iterator[str]:
            nonlocal position
            for position, line in enumerate(lines, 1):  # noqa: B007
                yield line.rstrip("\r\n")

        def note(line: int, cause: str) -> None:
            problems.append(Unit("", 0, name, line, problem=cause))

        for sentence, origin in conllu.read(counted(), note):
            while problems:
                yield problems.popleft()
            yield Unit(
                sentence.text, sentence.offset, name, position, None, "", sentence.tokens, origin
            )
        yield from problems


def _stays_silent(descriptor: int) -> bool:
    try:
        return not select.select([descriptor], [], [], _PAUSE_SECONDS)[0]
    except OSError:  # Windows can wait only on sockets
        return False


def _lines(chunks: Iterable[str], name: str) -> Iterator[Unit]:
    offset = 0
    for number, line in enumerate(decoding.split_lines(chunks), 1):
        yield Unit(line.rstrip("\r\n"), offset, name, number)
        offset += len(line)
