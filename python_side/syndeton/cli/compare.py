"""`syndeton compare`."""

from typing import Annotated

from typer import Option

from syndeton import engines
from syndeton.cli import messages
from syndeton.cli.options import Output, Parsing, Source, choice
from syndeton.cli.output import context_for, writing
from syndeton.errors import UsageError
from syndeton.formats import terminal

EXAMPLES = (
    'syndeton compare "I gave Mary a nickel and Harry a dime."',
    'syndeton compare -e msg,rpm --readings 3 "I know Bob and Bill left."',
    "syndeton compare --suite kosy --format html --output kosy.html",
)

_FORMATS = ("table", "csv", "json", "html")
_SUITES = ("kosy", "papers")

Engines = Annotated[
    list[str] | None,
    choice("--engine", "--engines", "-e", among=engines.LANGUAGES, help="One or more; default all"),
]


def compare(
    source: Source,
    parsing: Parsing,
    engine: Engines = None,
    suite: Annotated[str | None, choice(among=_SUITES, help="Built-in sentences")] = None,
    format: Annotated[str, choice("--format", "-f", among=_FORMATS, help="The output")] = "table",
    repeats: Annotated[
        int, Option(metavar="N", help="Time each parse N times, for the median; 0 for no timing.")
    ] = 5,
    output: Output = None,
) -> int:
    """Run several engines on the same sentences: readings, disagreements, time and work."""
    from syndeton import comparison

    _check(source, parsing, suite, format, repeats)
    built_in = comparison.SUITES[suite] if suite else None
    names = comparison.choose_engines(
        engine or (built_in.engines if built_in else ()), parsing.language
    )
    readers = comparison.grammar_readers(parsing.grammar, names) if parsing.grammar else names
    contestants = [
        comparison.Contestant(
            parsing.parser(
                name,
                grammar=parsing.grammar if name in readers else None,
                **(built_in.settings(name) if built_in else {}),
            )
        )
        for name in names
    ]
    if readers != names:
        messages.note(f"{parsing.grammar} goes to {', '.join(readers)} alone")
    with writing(output, [*(() if built_in else source.files), *parsing.files]) as write:
        if built_in:
            report = built_in.run(contestants, repeats)
        else:
            texts = (unit.text for unit in source.units(parsing.language))
            results = [comparison.compare(text, contestants, repeats) for text in texts]
            report = comparison.Report(names, results)
        text = comparison.WRITERS[format](report)
        is_seen = context_for(output).terminal
        write(terminal.defang(text.replace("\r\n", "\n")) if is_seen else text)
    return int(not built_in and not all(each.readings for each in report.comparisons))


def _check(source: Source, parsing: Parsing, suite: str | None, format: str, repeats: int) -> None:
    if format not in _FORMATS:
        raise UsageError(f"unknown format {format!r}: choose from {', '.join(_FORMATS)}")
    if repeats < 0:
        raise UsageError(f"--repeats must be a whole number from 0 up, not {repeats}")
    if suite is None:
        return
    if suite not in _SUITES:
        raise UsageError(f"unknown suite {suite!r}: choose from {', '.join(_SUITES)}")
    if source.text is not None or source.inputs:
        raise UsageError("give --suite or your own sentences, not both")
    if parsing.language != "en":
        raise UsageError("the suites are in English: leave out --language")
