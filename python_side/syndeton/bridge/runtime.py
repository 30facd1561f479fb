"""Start SWI-Prolog once, and run bounded queries in it, one at a time."""

import atexit
import json
import os
import shutil
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from syndeton.bridge.terms import quote
from syndeton.errors import RuleError, SearchLimitError, SetupError
from syndeton.resources import PROLOG

DEFAULT_LIMIT = 20_000_000
"""Inferences: a second or two. Ctrl-C waits for a query, so no query may be unbounded."""

_INSTALL = (
    "Install it with `sudo apt-get install swi-prolog-nox` (Debian, Ubuntu) or "
    "`brew install swi-prolog` (macOS), or see https://www.swi-prolog.org/download."
)

lock = threading.RLock()
"""pyswip has no lock of its own, and allows one open query in a process."""

_query: Callable[..., Iterator[dict[str, Any]]] | None = None
_loaded: set[Path] = set()


@contextmanager
def _hidden_init_file() -> Iterator[None]:
    """Keep the user's init.pl from running: it could print, change flags or halt."""
    names = ("HOME", "XDG_CONFIG_HOME", "XDG_CONFIG_DIRS")
    saved = {name: os.environ.get(name) for name in names}
    os.environ.update(dict.fromkeys(names, str(PROLOG)))
    try:
        yield
    finally:
        for name, value in saved.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value


def _start() -> Callable[..., Iterator[dict[str, Any]]]:
    if not (shutil.which("swipl") or os.environ.get("LIBSWIPL_PATH")):
        raise SetupError(f"SWI-Prolog was not found: `swipl` is not on the PATH. {_INSTALL}")
    # Importing pyswip replaces sys.exit, and fails on an argument that is not valid UTF-8.
    real_exit, real_arguments, sys.argv = sys.exit, sys.argv, []
    try:
        with _hidden_init_file():
            import pyswip
    except Exception as error:  # pyswip raises several unrelated kinds
        raise SetupError(f"SWI-Prolog could not be started ({error}). {_INSTALL}") from error
    finally:
        sys.exit, sys.argv = real_exit, real_arguments
    # Its exit hook crashes on sys.exit("text").
    atexit.unregister(pyswip.core.cleanupProlog)
    query: Callable[..., Iterator[dict[str, Any]]] = pyswip.Prolog.query
    # Without a collector thread, a program that embeds us can still fork.
    list(query("set_prolog_gc_thread(false)"))
    list(query(f"use_module({quote(str(PROLOG / 'bridge.pl'))}, [])"))
    return query


def call(goal: str, limit: int = DEFAULT_LIMIT) -> Any:
    """Call `goal` with one more argument, and return that, or None if the goal fails.

    The goal has no variables, and its text is quoted with `quote`. The result is a number,
    a text, or a list of results.
    """
    global _query
    with lock:
        if _query is None:
            _query = _start()
        # The query is a generator, and one left open crashes the process.
        (solution,) = list(_query(f"bridge:answer({goal},{limit},Json)"))
    status, *result = json.loads(solution["Json"], strict=False)
    if status == "limit":
        raise SearchLimitError(f"the search reached its limit of {limit:,} Prolog inferences")
    if status == "fault":
        raise RuntimeError(f"in the rule {result[0]}: {result[1]}")
    if status == "error":
        raise RuleError(result[0])
    return result[0] if result else None


def load(path: Path) -> None:
    """Load one of Syndeton's own Prolog modules, unless it is loaded already."""
    with lock:
        if path not in _loaded:
            if mistakes := call(f"bridge:load_project_file({quote(str(path))})"):
                raise RuleError("\n".join(mistakes))
            _loaded.add(path)
