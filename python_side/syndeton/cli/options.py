"""The options that commands share. A command takes a whole group as one parameter."""

import os
import stat
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from syndeton import engines
from syndeton.cli import messages
from syndeton.errors import UsageError
from syndeton.inputs import Unit
from syndeton.inputs.decoding import Report, read_lines
from syndeton.inputs.reading import INPUT_FORMATS, STANDARD_INPUT, Reader

if TYPE_CHECKING:
    from syndeton.parser import Parser

LANGUAGES = tuple(dict.fromkeys(code for codes in engines.LANGUAGES.values() for code in codes))


def choice(*names: str, among: Iterable[str], help: str) -> Any:
    """An option whose values are listed in the help and offered by shell completion."""
    values = list(among)
    return Option(
        *names, metavar="NAME", help=f"{help}: {', '.join(values)}.", autocompletion=lambda: values
    )


def _file(*names: str, help: str) -> Any:
    # We check files ourselves, to report each cause in one line.
    return Option(*names, metavar="FILE", help=help, readable=False)


Engine = Annotated[str | None, choice("--engine", "-e", among=engines.LANGUAGES, help="The parser")]
Output = Annotated[Path | None, _file("--output", "-o", help="Write here, all or nothing.")]
Rules = Annotated[
    list[Path] | None, _file("--rules", help="Your restrictions and patterns. Repeatable.")
]
Lexicon = Annotated[list[Path] | None, _file("--lexicon", help="Your words. Repeatable.")]
Grammar = Annotated[Path | None, _file("--grammar", help="Your grammar, for lsp, msg or rpm.")]
Encoding = Annotated[
    str | None, Option(metavar="NAME", help="The input's encoding, if not Unicode: cp1252, ...")
]
Ask = Annotated[bool, Option("--ask", help="For nexus: be the interpreter yourself.")]


@dataclass
class Source:
    """Where the text comes from, and how to read it."""

    text: Annotated[
        str | None, Argument(metavar="TEXT", help="Or use --input, or standard input.")
    ] = None
    inputs: Annotated[
        list[Path] | None, _file("--input", "-i", help="Read this file; - is stdin. Repeatable.")
    ] = None
    lines: Annotated[
        bool, Option("--lines", help="Each line, or cell, is one unit and gets one record.")
    ] = False
    column: Annotated[
        str | None, Option(metavar="NAME", help="Read this column of CSV, TSV or JSON Lines.")
    ] = None
    input_format: Annotated[
        str | None, choice(among=INPUT_FORMATS, help="If the file's name does not tell")
    ] = None
    encoding: Encoding = None

    def __post_init__(self) -> None:
        if self.text == "-" and not self.inputs:
            self.text = None
        if self.text is not None and self.inputs:
            raise UsageError("give text as an argument or with --input, not both")

    @property
    def files(self) -> list[Path]:
        return [] if self.text is not None else self.inputs or [STANDARD_INPUT]

    def size(self) -> int | None:
        """The bytes to read, or None for a pipe or a terminal."""
        try:
            found = [os.fstat(0) if path == STANDARD_INPUT else path.stat() for path in self.files]
        except OSError:
            return None
        regular = all(stat.S_ISREG(status.st_mode) for status in found)
        return sum(status.st_size for status in found) if regular else None

    def reader(self, language: str, report: Report | None = None) -> Reader:
        return Reader(language, self.lines, self.column, self.encoding, self.input_format, report)

    def read(self, reader: Reader) -> Iterator[Unit]:
        if self.text is None:
            if STANDARD_INPUT in self.files and os.isatty(0):
                messages.note("type sentences, and end with Ctrl-D")
            return reader.files(self.files)
        if "." in self.text and os.path.isfile(self.text):  # noqa: PTH113 (never raises)
            messages.note(f"analysing the name {self.text!r}; to read that file, use --input")
        return reader.argument(self.text or ("\n" if self.lines else ""))

    def units(self, language: str = "en") -> Iterator[Unit]:
        return self.read(self.reader(language))


@dataclass
class Parsing:
    """The settings of a parser, but for its engine."""

    language: Annotated[str, choice("--language", "-l", among=LANGUAGES, help="The language")] = (
        "en"
    )
    readings: Annotated[
        int, Option("--readings", "-n", metavar="N", help="The N best readings that differ.")
    ] = 1
    no_interpreter: Annotated[
        bool, Option("--no-interpreter", help="Rules only: no fitted ratings.")
    ] = False
    no_restrictions: Annotated[
        bool, Option("--no-restrictions", help="Run no restriction, to see what they add.")
    ] = False
    strict: Annotated[
        bool, Option("--strict", help="Reject a reading that violates a weak restriction.")
    ] = False
    rules: Rules = None
    lexicon: Lexicon = None
    grammar: Grammar = None
    max_sentences: Annotated[
        int, Option(metavar="N", help="The most simple sentences to write for one.")
    ] = 64
    split_all: Annotated[
        bool, Option("--split-all", help="Split even what the scope rules keep whole.")
    ] = False
    keep: Annotated[
        list[str] | None, Option(metavar="TERM", help="Never split this term. Repeatable.")
    ] = None
    keep_file: Annotated[
        list[Path] | None, _file("--keep-file", help="Terms never to split, one a line.")
    ] = None

    def parser(self, engine: str | None = None, **changes: Any) -> "Parser":
        from syndeton.parser import Parser

        listed = [line.strip() for path in self.keep_file or () for line in read_lines(path)]
        terms = [term for term in listed if term and not term.startswith("#")]
        settings: dict[str, Any] = {
            "language": self.language,
            "readings": self.readings,
            "interpreter": not self.no_interpreter,
            "restrictions": not self.no_restrictions,
            "strict": self.strict,
            "rules": self.rules or (),
            "lexicon": self.lexicon or (),
            "grammar": self.grammar,
            "max_sentences": self.max_sentences,
            "split_all": self.split_all,
            "keep": [*(self.keep or ()), *terms],
        }
        return Parser(engine, **settings | changes)

    @property
    def files(self) -> list[Path]:
        grammar = [self.grammar] if self.grammar else []
        return [*(self.rules or ()), *(self.lexicon or ()), *(self.keep_file or ()), *grammar]


@dataclass
class Running:
    """Which engine runs, where it runs, and where its results go."""

    engine: Engine = None
    ask: Ask = False
    output: Output = None
    jobs: Annotated[int, Option("--jobs", "-j", metavar="N", help="Worker processes.")] = 1
    cluster: Annotated[
        str | None, Option(metavar="ADDRESS", help="A Dask scheduler to run on.")
    ] = None
    quiet: Annotated[
        bool, Option("--quiet", "-q", help="No progress bar, and no warnings about sentences.")
    ] = False

    def __post_init__(self) -> None:
        if self.jobs < 1:
            raise UsageError(f"--jobs must be a whole number from 1 up, not {self.jobs}")
        if self.cluster is not None and self.jobs > 1:
            raise UsageError("give --jobs or --cluster, not both")
        if self.ask and self.engine != "nexus":
            raise UsageError("--ask needs --engine nexus")
        if self.ask and (self.jobs > 1 or self.cluster):
            raise UsageError("--ask cannot go with --jobs or --cluster")
