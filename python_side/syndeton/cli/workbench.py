"""The state of the repl, and what each typed line does to it."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from syndeton import engines, formats
from syndeton.cli import messages
from syndeton.cli.options import LANGUAGES, Parsing
from syndeton.cli.pipeline import check_format
from syndeton.errors import RuleError, UsageError
from syndeton.parser import Parser

HELP = """\
SENTENCE             analyse it
:expand [SENTENCE]   show the simple sentences, of the last sentence if none is given
:fill [SENTENCE]     restore the elided words in place
:parse [SENTENCE]    show the tree
:explain [SENTENCE]  show the steps
:format NAME         how to show each sentence from now on
:engine NAME         switch the engine
:language NAME       switch the language
:readings N          show the N best readings
:strict on|off       reject what violates a weak restriction
:rules [FILE]        add a file of rules; with no FILE, drop them all
:lexicon [FILE]      add a file of words; with no FILE, drop them all
:grammar [FILE]      use this grammar; with no FILE, the built-in one
:reload              read your files again; saving one does the same
:settings            show the settings
:help                show this
:quit                leave, as Ctrl-D does
"""

_FORMATS = ("text", "tree", "explain", "native", "brackets", "jsonl", "conllu", "prolog")
_VIEWS = {"expand": "text", "fill": "text", "parse": "tree", "explain": "explain"}

COMPLETIONS = (
    *(line.split()[0] for line in HELP.splitlines()[1:]),
    *(f":engine {name}" for name in engines.LANGUAGES),
    *(f":language {name}" for name in LANGUAGES),
    *(f":format {name}" for name in _FORMATS),
)


class Workbench:
    """A change that fails leaves the settings, and the parser, as they were."""

    def __init__(self, parsing: Parsing, engine: str | None, context: formats.Context) -> None:
        self.is_closed = False
        self._context = context
        self._format = "text"
        self._last_sentence = ""
        self._parsing = parsing
        self._stamps = self._modification_times()
        self._parser = parsing.parser(engine, explain=True)
        # A mistake in a file is worth staying for: the user can mend it and try again.
        try:
            self._parser.load()
        except RuleError as error:
            messages.error(str(error))

    @property
    def prompt(self) -> str:
        return f"{self._parser.settings.engine}> "

    def answer(self, typed: str) -> str:
        line = typed.strip()
        if not line.startswith(":"):
            return self._show(line, self._format) if line else ""
        name, _, argument = line[1:].partition(" ")
        return self._command(name, argument.strip())

    def _command(self, name: str, argument: str) -> str:
        engine, language = self._parser.settings.engine, self._parsing.language
        match name:
            case "expand" | "fill" | "parse" | "explain":
                if not (sentence := argument or self._last_sentence):
                    raise UsageError(f"give a sentence after :{name}")
                return self._show(sentence, _VIEWS[name], fill=name == "fill")
            case "format":
                self._format = check_format(argument, _FORMATS)
            case "engine":
                spoken = engines.LANGUAGES.get(argument, (language,))
                self._change(argument, language=language if language in spoken else spoken[0])
            case "language":
                is_able = argument in engines.LANGUAGES[engine]
                self._change(engine if is_able else None, language=argument)
            case "readings":
                self._change(engine, readings=int(argument) if argument.isdecimal() else argument)
            case "strict":
                if argument not in ("", "on", "off"):
                    raise UsageError("say :strict on or :strict off")
                self._change(engine, strict=argument != "off")
            case "rules" | "lexicon":
                files = [*(getattr(self._parsing, name) or ()), _path(argument)] if argument else []
                self._change(engine, **{name: list(dict.fromkeys(files))})
            case "grammar":
                if argument and engine not in engines.READS_GRAMMAR:
                    raise UsageError(f"first switch to one of {', '.join(engines.READS_GRAMMAR)}")
                self._change(engine, grammar=_path(argument) if argument else None)
            case "reload":
                self._reload()
            case "settings":
                return self._settings()
            case "help" | "h" | "?":
                return HELP
            case "quit" | "q" | "exit":
                self.is_closed = True
            case _:
                raise UsageError(f"unknown command :{name}; :help lists the commands")
        return ""

    def _show(self, sentence: str, format_name: str, *, fill: bool = False) -> str:
        self._last_sentence = sentence
        if self._modification_times() != self._stamps:
            self._reload()
        analysis = self._parser.parse(sentence)
        if format_name != "explain":
            analysis.steps = []
        if format_name not in formats.SHOW_WARNINGS:
            for notice in analysis.warnings:
                messages.note(f"warning: {notice.message} [{notice.rule}]")
        part = formats.encode(format_name, analysis, self._context._replace(fill=fill))
        return "".join(formats.document(format_name, [part]))

    def _reload(self) -> None:
        self._change(self._parser.settings.engine)
        messages.note("reloaded " + (", ".join(map(str, self._parsing.files)) or "no files"))

    def _change(self, engine: str | None, **changes: Any) -> None:
        parsing = replace(self._parsing, **changes)
        self._parser = _loaded(parsing, engine)
        self._parsing = parsing
        self._stamps = self._modification_times()

    def _modification_times(self) -> list[int | None]:
        return [path.stat().st_mtime_ns if path.exists() else None for path in self._parsing.files]

    def _settings(self) -> str:
        settings = self._parser.settings
        shown = {
            "engine": settings.engine,
            "language": settings.language,
            "format": self._format,
            "readings": settings.readings,
            "strict": "on" if settings.strict else "off",
            "files": ", ".join(map(str, self._parsing.files)) or "none",
        }
        return "".join(f"{name}: {value}\n" for name, value in shown.items())


def _loaded(parsing: Parsing, engine: str | None) -> Parser:
    """The grammar is kept for later while an engine that reads none has its turn."""
    grammar = parsing.grammar if engine in engines.READS_GRAMMAR else None
    parser = parsing.parser(engine, explain=True, grammar=grammar)
    parser.load()
    return parser


def _path(typed: str) -> Path:
    try:
        return Path(typed.strip("\"'")).expanduser()
    except RuntimeError as error:
        raise UsageError(f"{typed}: no such home folder") from error
