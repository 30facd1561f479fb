"""Parsers that take the user's files with them to other machines."""

import atexit
import threading
from dataclasses import replace
from pathlib import Path
from typing import Any

from syndeton.errors import RuleError
from syndeton.parser import Parser
from syndeton.settings import Settings

Files = tuple[tuple[Path, bytes], ...]

_arrived: dict[tuple[Settings, Files], "_Portable"] = {}
_lock = threading.Lock()


def portable(parser: Parser) -> Parser:
    """Return a parser like this one, whose pickle holds its rule, lexicon and grammar files."""
    settings = parser.settings
    paths = (*settings.rules, *settings.lexicon, *filter(None, [settings.grammar]))
    try:
        files = tuple((path, path.read_bytes()) for path in paths)
    except OSError as error:
        raise RuleError(f"{error.filename}: {error.strerror}") from error
    return parser if isinstance(parser, _Portable) else _Portable(settings, settings, files)


class _Portable(Parser):
    def __init__(self, settings: Settings, original: Settings, files: Files) -> None:
        self.settings = settings
        self._luggage = original, files

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpack, self._luggage


def _unpack(settings: Settings, files: Files) -> Parser:
    """A process unpacks each parser once, so that its rules are loaded once."""
    with _lock:
        if (settings, files) not in _arrived:
            copies = _written(files)
            local = replace(
                settings,
                rules=tuple(copies[path] for path in settings.rules),
                lexicon=tuple(copies[path] for path in settings.lexicon),
                grammar=settings.grammar and copies[settings.grammar],
            )
            _arrived[settings, files] = _Portable(local, settings, files)
        return _arrived[settings, files]


def _written(files: Files) -> dict[Path, Path]:
    import shutil
    import tempfile

    copies = {}
    for path, data in files:
        folder = tempfile.mkdtemp(prefix="syndeton-")
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        copies[path] = Path(folder, path.name)
        copies[path].write_bytes(data)
    return copies
