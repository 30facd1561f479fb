"""`syndeton conjoin`."""

from typing import Annotated

from typer import Argument, Option

from syndeton.cli import messages
from syndeton.cli.options import Grammar, Lexicon, Output
from syndeton.cli.output import context_for, writing
from syndeton.errors import UsageError
from syndeton.formats import terminal

EXAMPLES = (
    'syndeton conjoin "John likes Mary." "Bill likes Jill."',
    'syndeton conjoin --conjunction or --kinds "Ann saw the train." "Ann heard the train."',
)

_CONJUNCTIONS = ("and", "or")


def conjoin(
    sentences: Annotated[
        list[str], Argument(metavar="SENTENCE SENTENCE...", help="Two or more simple sentences.")
    ],
    conjunction: Annotated[str, Option(metavar="WORD", help="and, or.")] = "and",
    kinds: Annotated[bool, Option("--kinds", help="Name each construction, after a tab.")] = False,
    grammar: Grammar = None,
    lexicon: Lexicon = None,
    output: Output = None,
) -> int:
    """Print the ways to coordinate sentences, shortest first: the rpm engine, run backwards."""
    from syndeton.engines import rpm
    from syndeton.parser import Parser

    if len(sentences) < 2:
        raise UsageError("give two or more sentences, each as one argument in quotes")
    if conjunction not in _CONJUNCTIONS:
        raise UsageError(f"--conjunction must be 'and' or 'or', not {conjunction!r}")
    parser = Parser("rpm", grammar=grammar, lexicon=lexicon or ())
    try:
        results = rpm.conjoin(list(map(parser.sentence, sentences)), parser.settings, conjunction)
    except rpm.NotConjoinableError as error:
        messages.error(str(error))
        return 1
    context = context_for(output)
    with writing(output, [*(lexicon or ()), *([grammar] if grammar else ())]) as write:
        for text, kind in results:
            write(terminal.shown(text, context) + (f"\t{kind}\n" if kinds else "\n"))
    return 0
