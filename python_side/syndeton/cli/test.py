"""`syndeton test`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from typer import Argument, Option

from syndeton import cases
from syndeton.analysis import Analysis
from syndeton.cli.options import Encoding, Engine, Output, Parsing
from syndeton.cli.output import context_for, writing
from syndeton.errors import RuleError
from syndeton.formats import terminal

EXAMPLES = (
    "syndeton test cases/everyday.txt",
    "syndeton test --rules mine.pl mine.txt",
    "syndeton test --engine msg --grammar tiny.pl --any-rank tiny.txt",
)

_ALL_READINGS = 100
_BUILT_IN: dict[str, Any] = {"rules": (), "lexicon": (), "grammar": None}


class _Result(NamedTuple):
    analysis: Analysis
    faults: list[str]


def test(
    files: Annotated[list[Path], Argument(metavar="FILE", help="Case files.", readable=False)],
    parsing: Parsing,
    engine: Engine = None,
    any_rank: Annotated[
        bool, Option("--any-rank", help="The wanted reading may be at any rank.")
    ] = False,
    encoding: Encoding = None,
    output: Output = None,
) -> int:
    """Run case files, and show each failure and what your own files changed.

    Under a sentence, `= A | B` must be its first reading, `+ A | B` among its first five, and
    `- A | B` not among them. A sentence after `*` must be rejected, as under --strict.
    """
    located = [(path, case) for path in files for case in _read(path, encoding)]
    all_cases = [case for _, case in located]
    results = _run(all_cases, parsing, engine, any_rank, {})
    has_own_files = parsing.rules or parsing.lexicon or parsing.grammar
    baseline = _run(all_cases, parsing, engine, any_rank, _BUILT_IN) if has_own_files else results
    context = context_for(output)
    with writing(output, files + parsing.files) as write:
        for (path, case), result, before in zip(located, results, baseline, strict=True):
            if result.faults or before.faults:
                verdict = "FAIL" if result.faults else "now passes"
                heading = f"{path}:{case.line}: {verdict}: {case.text}"
                style = terminal.WARNING if result.faults else ""
                write(terminal.shown(heading, context, style) + "\n")
                for line in _details(case, result, before):
                    write(f"  {terminal.shown(line, context)}\n")
        for line in _totals(all_cases, results):
            write(terminal.shown(line, context) + "\n")
    return int(any(result.faults for result in results))


def _read(path: Path, encoding: str | None) -> list[cases.Case]:
    if found := cases.read(path, encoding):
        return found
    raise RuleError(f"{path}: the file has no cases")


def _run(
    all_cases: Sequence[cases.Case],
    parsing: Parsing,
    engine: str | None,
    any_rank: bool,
    changes: dict[str, Any],
) -> list[_Result]:
    readings = _ALL_READINGS if any_rank else cases.READINGS
    analyses = {
        starred: parsing.parser(
            engine, readings=readings, strict=parsing.strict or starred, **changes
        ).pipe([case.text for case in all_cases if case.rejected == starred])
        for starred in (False, True)
    }
    results = []
    for case in all_cases:
        analysis = next(analyses[case.rejected])
        results.append(_Result(analysis, cases.faults(case, analysis, any_rank=any_rank)))
    return results


def _details(case: cases.Case, result: _Result, before: _Result) -> Iterator[str]:
    yield from result.faults
    shown = cases.READINGS if case.offered or case.banned else 1
    for number, reading in enumerate(result.analysis.readings[:shown], 1):
        yield f"found {number}: {cases.Expansion.of(reading)}"
    for notice in result.analysis.warnings:
        yield f"warning [{notice.rule}]: {notice.message}"
    if before.faults != result.faults:
        first = [str(cases.Expansion.of(reading)) for reading in before.analysis.readings[:1]]
        verdict = "fails" if before.faults else "passes"
        yield f"without your files it {verdict}: {first[0] if first else 'rejected'}"


def _totals(all_cases: Sequence[cases.Case], results: Sequence[_Result]) -> Iterator[str]:
    passed = Counter(
        case.kind for case, result in zip(all_cases, results, strict=True) if not result.faults
    )
    for kind, total in Counter(case.kind for case in all_cases).items():
        if kind:
            yield f"{kind}: {passed[kind]}/{total}"
    yield f"{passed.total()} passed, {len(results) - passed.total()} failed"
