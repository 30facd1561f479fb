"""`syndeton repl`."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from syndeton.cli import messages
from syndeton.cli.options import Engine, Parsing
from syndeton.cli.output import context_for, writing
from syndeton.errors import SyndetonError

EXAMPLES = ("syndeton repl --rules mine.pl", "syndeton repl --engine msg --grammar tiny.pl")

_HISTORY_LINES = 1000


def repl(parsing: Parsing, engine: Engine = None) -> int:
    """Try sentences, and reload edited rules without a restart.

    Your rules, lexicon and grammar are read again whenever you save them. :help lists the commands.
    """
    from syndeton.cli.workbench import COMPLETIONS, Workbench

    workbench = Workbench(parsing, engine, context_for(None))
    is_interactive = sys.stdin.isatty()
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    if is_interactive:
        messages.note("type a sentence, :help for the commands, or :quit")
    with writing(None) as write, _line_editing(COMPLETIONS, is_interactive):
        while not workbench.is_closed:
            try:
                answer = workbench.answer(input(workbench.prompt if is_interactive else ""))
            except EOFError:
                write("\n" if is_interactive else "")
                break
            except KeyboardInterrupt:
                if not is_interactive:
                    raise
                answer = "\n"
            except SyndetonError as error:
                messages.error(str(error))
                continue
            write(answer)
            write("")
    return 0


@contextmanager
def _line_editing(completions: tuple[str, ...], is_interactive: bool) -> Iterator[None]:
    """Keep a history between runs, and complete commands, where Python has readline."""
    try:
        import readline
    except ImportError:
        is_interactive = False
    if not is_interactive:
        yield
        return

    def complete(start: str, index: int) -> str | None:
        matches = [word for word in completions if word.startswith(start)]
        return matches[index] if index < len(matches) else None

    state = os.environ.get("XDG_STATE_HOME") or Path.home() / ".local" / "state"
    history = Path(state, "syndeton", "history")
    with suppress(OSError):
        readline.read_history_file(history)
    readline.set_history_length(_HISTORY_LINES)
    readline.set_completer_delims("")
    readline.set_completer(complete)
    is_libedit = "libedit" in (readline.__doc__ or "")
    readline.parse_and_bind("bind ^I rl_complete" if is_libedit else "tab: complete")
    try:
        yield
    finally:
        with suppress(OSError):
            history.parent.mkdir(parents=True, exist_ok=True)
            readline.write_history_file(history)
