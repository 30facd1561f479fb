"""Where results go: standard output, or a file that is replaced whole or not at all."""

import os
import shutil
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from syndeton.errors import UsageError
from syndeton.formats import Context

_STANDARD_STREAM = Path("-")


@contextmanager
def writing(path: Path | None, inputs: Iterable[Path] = ()) -> Iterator[Callable[[str], None]]:
    """Give a function that writes UTF-8, whatever the locale. Writing "" flushes."""
    name = "standard output" if path in (None, _STANDARD_STREAM) else str(path)
    with _open(path, name, list(inputs)) as stream:

        def write(text: str) -> None:
            with _naming_failure(name):
                stream.write(text.encode("utf-8", "backslashreplace"))
                if not text:
                    stream.flush()

        yield write
        write("")


def context_for(path: Path | None) -> Context:
    """Say whether a person is looking, and if so, whether in colour."""
    if path not in (None, _STANDARD_STREAM) or sys.stdout is None or not sys.stdout.isatty():
        return Context()
    colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return Context(terminal=True, colour=colour, width=shutil.get_terminal_size().columns)


@contextmanager
def _open(path: Path | None, name: str, inputs: list[Path]) -> Iterator[BinaryIO]:
    if path is None or path == _STANDARD_STREAM or _is_same_file(_status(path), _status(1)):
        _refuse_own_input(_status(1), name, inputs)
        with _standard_output() as stream:
            yield stream
        return
    existing = _status(path)
    _refuse_own_input(existing, name, inputs)
    if existing is None or stat.S_ISREG(existing.st_mode):
        with _replacing(path, existing) as stream:
            yield stream
        return
    # A device or a named pipe is written to, never replaced.
    with _naming_failure(name):
        stream = path.open("wb")
    try:
        yield stream
    finally:
        with suppress(OSError):
            stream.close()


@contextmanager
def _standard_output() -> Iterator[BinaryIO]:
    if sys.stdout is None:
        raise UsageError("cannot write to standard output: it is closed")
    try:
        yield sys.stdout.buffer
    finally:
        try:
            sys.stdout.flush()
        except OSError:
            # Or Python would try again as it exits, and print a traceback.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@contextmanager
def _replacing(path: Path, existing: os.stat_result | None) -> Iterator[BinaryIO]:
    # A symbolic link stays, and the file that it names is replaced.
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".syndeton-{os.urandom(6).hex()}.part")
    if existing and not os.access(target, os.W_OK):
        raise UsageError(f"cannot write to {path}: Permission denied")
    with _naming_failure(str(path)):
        stream = draft.open("xb")
    try:
        if existing:
            _copy_permissions(existing, draft)
        yield stream
        with _naming_failure(str(path)):
            os.fsync(stream.fileno())
            stream.close()
            draft.replace(target)
    finally:
        with suppress(OSError):
            stream.close()
        draft.unlink(missing_ok=True)


def _copy_permissions(existing: os.stat_result, draft: Path) -> None:
    # Not every system has owners, and only root may give a file away.
    with suppress(OSError, AttributeError):
        os.chown(draft, existing.st_uid, existing.st_gid)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(existing.st_mode))


def _refuse_own_input(output: os.stat_result | None, name: str, inputs: list[Path]) -> None:
    if output is not None and stat.S_ISREG(output.st_mode):
        for path in inputs:
            if _is_same_file(output, _status(0 if path == _STANDARD_STREAM else path)):
                raise UsageError(f"{name} is also an input, and would be overwritten")


def _status(file: Path | int) -> os.stat_result | None:
    try:
        return os.stat(file)  # noqa: PTH116 (also takes a descriptor)
    except OSError:
        return None


def _is_same_file(first: os.stat_result | None, second: os.stat_result | None) -> bool:
    return first is not None and second is not None and os.path.samestat(first, second)


@contextmanager
def _naming_failure(name: str) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise UsageError(f"cannot write to {name}: {error.strerror}") from error
