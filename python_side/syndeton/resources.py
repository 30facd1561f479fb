"""Where the Prolog sources and the grammar data are: inside a wheel, or at a checkout's top."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent.parent

PROLOG = _ROOT / "prolog"
GRAMMAR = _ROOT / "grammar"
