"""Rule sets. Prolog has one database a process, so each set of users' files gets its own name."""

import codecs
from collections.abc import Sequence
from itertools import count
from pathlib import Path

from syndeton.bridge import runtime
from syndeton.bridge.terms import quote
from syndeton.errors import RuleError
from syndeton.resources import PROLOG

_names: dict[tuple[str, tuple[tuple[Path, str], ...]], str] = {}
_serial = count()


def read_source(path: Path) -> str:
    """Read a user's Prolog file: UTF-8 whatever the locale, or UTF-16 with a byte-order mark."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise RuleError(f"{path}: {error.strerror}") from error
    marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if marked else "utf-8-sig").replace("\r\n", "\n")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise RuleError.at(path, line, "not UTF-8 text; save the file as UTF-8") from error


def rule_set(files: Sequence[Path] = (), language: str = "en") -> str:
    """Name a language's rules as `files` change them. An edited file makes a new rule set."""
    sources = tuple((path, read_source(path)) for path in files)
    with runtime.lock:
        if (language, sources) not in _names:
            _names[language, sources] = _define(language, sources)
        return _names[language, sources]


def _define(language: str, sources: Sequence[tuple[Path, str]]) -> str:
    runtime.load(PROLOG / "rulebook.pl")
    name = f"rules_{next(_serial)}"
    files = ",".join(
        f"file({name}_{position},{quote(str(path))},{quote(text)})"
        for position, (path, text) in enumerate(sources)
    )
    if mistakes := runtime.call(f"rulebook:define_rule_set({name},{quote(language)},[{files}])"):
        raise RuleError("\n".join(mistakes))
    return name
