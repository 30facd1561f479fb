"""The built-in suites: Kosy's table of times, and the papers' sentences by construction."""

import csv
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from syndeton import cases
from syndeton.cases import Case
from syndeton.comparison.report import Cell, Report, Table
from syndeton.comparison.trials import Comparison, Contestant, Trial, compare
from syndeton.resources import GRAMMAR

_FOLDER = GRAMMAR / "en" / "comparison"
_BASELINE = "nexus"
_READINGS_OFFERED = 20


class Suite(NamedTuple):
    """`engines` is empty for all of them. `settings` are those that the suite fixes for each."""

    engines: tuple[str, ...]
    settings: Callable[[str], dict[str, Any]]
    run: Callable[[Sequence[Contestant], int], Report]


def _kosy(contestants: Sequence[Contestant], repeats: int) -> Report:
    lines = (_FOLDER / "kosy.tsv").read_text("utf-8").splitlines()
    rows = list(csv.DictReader((line for line in lines if line[0] != "#"), delimiter="\t"))
    comparisons = [compare(row.pop("sentence"), contestants, repeats) for row in rows]
    wanted = {case.text: case for case in cases.read(_FOLDER / "papers.txt")}
    engines = _names(contestants)
    then = {engine: [float(row[engine]) for row in rows] for engine in rows[0]}
    trials = {engine: [c.trials[n] for c in comparisons] for n, engine in enumerate(engines)}
    now = {engine: [trial.milliseconds for trial in each] for engine, each in trials.items()}
    columns: dict[str, list[Cell]] = {}
    for engine, times in then.items():
        whole: list[Cell] = [*map(int, times), int(sum(times))]
        columns[f"{engine.upper()} 1986"] = [*whole, _ratio(then, engine), None]
    for engine, each in trials.items():
        right = sum(_is_first(wanted[trial.analysis.text], trial) for trial in each)
        total = _total(now[engine])
        columns[f"{engine} ms"] = [*now[engine], total, _ratio(now, engine), right]
    for engine, each in trials.items():
        work = [trial.analysis.work for trial in each]
        columns[f"{engine} work"] = [*work, sum(work), None, None]
    labels = [comparison.text for comparison in comparisons]
    labels += ["Total", f"Total over that of {_BASELINE}", f"Right first readings, of {len(rows)}"]
    table = Table(
        "Kosy's eleven sentences",
        ["Sentence", *columns],
        list(zip(labels, *columns.values(), strict=True)),
        [
            "1986: milliseconds on a DEC-20, from Kosy (1986).",
            f"ms: the median time of the parse alone, in up to {repeats} runs on this machine.",
            f"{_BASELINE} runs with no interpreter, as in the paper.",
        ],
    )
    return Report(engines, comparisons, table)


def _total(times: Sequence[float | None]) -> float | None:
    return None if None in times else round(sum(filter(None, times)), 3)


def _ratio(times: Mapping[str, Sequence[float | None]], engine: str) -> float | None:
    own, baseline = _total(times[engine]), _total(times.get(_BASELINE, [None]))
    return round(own / baseline, 2) if own and baseline else None


def _papers(contestants: Sequence[Contestant], repeats: int) -> Report:
    """Nothing is timed: the engines are asked for many readings here."""
    results = [(c, compare(c.text, contestants, 0)) for c in cases.read(_FOLDER / "papers.txt")]
    engines = _names(contestants)

    def row(
        label: str, chosen: Sequence[tuple[Case, Comparison]], test: Callable[[Case, Trial], bool]
    ) -> list[Cell]:
        passes = [[test(case, trial) for trial in each.trials] for case, each in chosen]
        return [label, len(chosen), *map(sum, zip(*passes, strict=True))]

    kinds = dict.fromkeys(case.kind for case, _ in results)
    rows = [row(kind, [r for r in results if r[0].kind == kind], _is_offered) for kind in kinds]
    rows += [
        row("All", results, _is_offered),
        row("Right at the first reading", results, _is_first),
        row("Rejected", results, lambda _, trial: not trial.expansions),
    ]
    table = Table(
        "Constructions and engines",
        ["Construction", "Sentences", *engines],
        rows,
        [
            "A cell counts the sentences whose wanted readings are all among the engine's "
            f"first {_READINGS_OFFERED}.",
            "The sentences are the papers' examples, and their readings are model-labelled.",
        ],
    )
    return Report(engines, [comparison for _, comparison in results], table)


def _is_offered(case: Case, trial: Trial) -> bool:
    return bool(trial.expansions) and cases.offers(case, trial.analysis)


def _is_first(case: Case, trial: Trial) -> bool:
    return any(first.is_among(case.first or case.offered) for first in trial.expansions[:1])


def _names(contestants: Sequence[Contestant]) -> list[str]:
    return [contestant.parser.settings.engine for contestant in contestants]


SUITES = {
    "kosy": Suite(
        ("msg", "rpm", _BASELINE),
        lambda engine: {"interpreter": False} if engine == _BASELINE else {},
        _kosy,
    ),
    "papers": Suite((), lambda _: {"readings": _READINGS_OFFERED}, _papers),
}
