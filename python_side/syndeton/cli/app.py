"""The commands, and the exit code for each way that one can end."""

import dataclasses
import inspect
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import Annotated, Any

import typer

from syndeton import __version__
from syndeton.cli import messages
from syndeton.errors import SyndetonError

COMMANDS = ("expand", "parse", "explain", "compare", "conjoin", "test", "repl")
"""Each is a function in the module of the same name, which returns the exit code."""

EXAMPLES = (
    'syndeton expand "My aunt grows leeks and my uncle radishes."',
    "syndeton parse --format jsonl --input report.txt",
    "syndeton expand --help",
)


def run(arguments: Sequence[str]) -> int:
    """Run a command line, and return its exit code."""
    # Only the command that was named is imported and built.
    named = [name for name in COMMANDS if name in arguments[:1]]
    command = typer.main.get_command(_application(named or COMMANDS))
    try:
        command.main(list(arguments), prog_name="syndeton")
    except SystemExit as ending:
        return int(ending.code or 0)
    except SyndetonError as error:
        messages.error(str(error))
        return 2
    return 0


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"syndeton {__version__}")
        raise typer.Exit


def _syndeton(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Find conjuncts, restore elided words and write the simple sentences.

    Exit codes: 0 done; 1 a sentence got no reading, or a test failed; 2 bad usage, input or rules.
    """


def _application(names: Sequence[str]) -> typer.Typer:
    application = typer.Typer(
        no_args_is_help=True,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    application.callback(epilog=_epilog(EXAMPLES))(_syndeton)
    for name in names:
        module = import_module(f"syndeton.cli.{name}")
        epilog = _epilog(getattr(module, "EXAMPLES", ()))
        command = _with_groups_spread(getattr(module, name))
        summary = inspect.cleandoc(command.__doc__ or "").partition("\n\n")[0]
        application.command(name, short_help=summary, epilog=epilog)(command)
    return application


def _epilog(examples: Sequence[str]) -> str | None:
    # A line with only a backspace keeps the paragraph from being wrapped.
    return "\b\nExamples:\n" + "\n".join(f"  {line}" for line in examples) if examples else None


def _with_groups_spread(function: Callable[..., int | None]) -> Callable[..., None]:
    """Show typer each field of a dataclass parameter as an option, and gather them again."""
    groups: dict[str, tuple[Callable[..., Any], list[str]]] = {}
    parameters: list[inspect.Parameter] = []
    for parameter in inspect.signature(function, eval_str=True).parameters.values():
        group = parameter.annotation
        if isinstance(group, type) and dataclasses.is_dataclass(group):
            members = inspect.signature(group).parameters
            groups[parameter.name] = group, list(members)
            parameters += members.values()
        else:
            parameters.append(parameter)

    def command(**values: Any) -> None:
        gathered = {
            name: group(**{member: values.pop(member) for member in members})
            for name, (group, members) in groups.items()
        }
        try:
            status = function(**values, **gathered)
        except BrokenPipeError:
            # The reader has all that it wanted, as `head` does.
            status = 0
        raise typer.Exit(status or 0)

    spread = [parameter.replace(kind=inspect.Parameter.KEYWORD_ONLY) for parameter in parameters]
    vars(command)["__signature__"] = inspect.Signature(spread)
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in spread}
    command.__doc__ = function.__doc__
    return command
