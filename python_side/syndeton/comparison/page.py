"""A report as one self-contained page: a chart of the times, and the trees side by side."""

from collections.abc import Iterator, Mapping

from syndeton.comparison.report import Report, Table, letter, shown
from syndeton.comparison.trials import Comparison, Trial
from syndeton.formats import html, svg
from syndeton.formats.markup import escape

_STYLE = """
.syndeton main { max-width: 96rem; }
.syndeton h1 { margin-bottom: .6em; }
.syndeton .card { display: block; }
.syndeton .note { margin: .3em 0 0; color: var(--quiet); font-size: .85em; }
.syndeton .wide { overflow-x: auto; }
.syndeton .figures { border-collapse: collapse; font-variant-numeric: tabular-nums; }
.syndeton .figures :is(th, td) {
  padding: .2em .6em; border-bottom: 1px solid var(--line); text-align: right;
}
.syndeton .figures :is(th, td):first-child { padding-left: 0; text-align: left; }
.syndeton .chart {
  display: grid; grid-template-columns: max-content 1fr; gap: .15em .8em; align-items: center;
  max-width: 44rem; margin: .5em 0; font-size: .85em;
}
.syndeton .chart .track { display: flex; gap: .5em; align-items: center; white-space: nowrap; }
.syndeton .bar { height: .9em; min-width: 1px; border-radius: 2px; background: var(--conjunct); }
.syndeton .engines { display: flex; flex-wrap: wrap; gap: .8em; margin-top: .8em; }
.syndeton .engine {
  flex: 1 1 min-content; box-sizing: border-box; min-width: min(18rem, 100%); max-width: 100%;
  padding: .6em .8em; border: 1px solid var(--line); border-radius: 8px;
}
.syndeton .engine.differs { border-color: var(--warning); }
.syndeton .engine h3 { margin: 0; font-size: 1em; }
.syndeton .engine h3 small { color: var(--warning); font-weight: 400; }
.syndeton .engine :is(li, p) { overflow-wrap: anywhere; }
"""
_LONGEST_BAR = 80
"""Percent of a chart's width: the rest is for the figure."""


def as_html(report: Report) -> str:
    parts = [_table(report.table)] if report.table else []
    if len(report.comparisons) > 1:
        parts.append(_totals(report))
    parts += [_card(comparison, report) for comparison in report.comparisons]
    return "".join(html.page("Engines compared", parts, style=_STYLE))


def _table(table: Table) -> str:
    header = "".join(f"<th>{escape(name)}</th>" for name in table.header)
    rows = "".join(
        f"<tr>{''.join(f'<td>{escape(shown(cell))}</td>' for cell in row)}</tr>"
        for row in table.rows
    )
    notes = "".join(f'<p class="note">{escape(note)}</p>' for note in table.notes)
    return (
        f'<section class="card"><h2>{escape(table.title)}</h2><div class="wide">'
        f'<table class="figures"><tr>{header}</tr>{rows}</table></div>{notes}</section>\n'
    )


def _totals(report: Report) -> str:
    timed = [c for c in report.comparisons if all(trial.seconds for trial in c.trials)]
    totals = {
        engine: sum(comparison.trials[number].milliseconds or 0.0 for comparison in timed)
        for number, engine in enumerate(report.engines)
    }
    title = f"<h2>Time to parse {len(timed)} sentences</h2>"
    return f'<section class="card">{title}{_chart(totals)}</section>\n' if timed else ""


def _chart(times: Mapping[str, float]) -> str:
    longest = max(times.values(), default=0)
    bars = "".join(
        f'<span>{engine}</span><span class="track"><span class="bar" '
        f'style="width: {_LONGEST_BAR * time / longest:.1f}%"></span>{shown(time)} ms</span>'
        for engine, time in times.items()
    )
    return bars and f'<div class="chart">{bars}</div>'


def _card(comparison: Comparison, report: Report) -> str:
    times = {t.engine: t.milliseconds for t in comparison.trials if t.milliseconds}
    panels = "".join(_panel(trial, comparison, report) for trial in comparison.trials)
    return (
        f'<section class="card"><p class="sentence" dir="auto">{escape(comparison.text)}</p>'
        f'{_chart(times)}<div class="engines">{panels}</div></section>\n'
    )


def _panel(trial: Trial, comparison: Comparison, report: Report) -> str:
    analysis = trial.analysis
    differs = trial.engine in comparison.dissenters
    parts = [
        f"<h3>{trial.engine}{' <small>differs</small>' * differs}</h3>",
        f'<p class="note">{analysis.work:,} {report.work_units[trial.engine]}</p>',
        f'<ul lang="{analysis.language}">{"".join(_readings(trial, comparison))}</ul>',
        *[f'<p class="warning">{escape(notice.message)}</p>' for notice in analysis.warnings],
    ]
    if trial.expansions and analysis.tokens:
        picture = svg.picture(analysis.sentence, analysis.readings[0].parse)
        parts.append(f'<div class="tree">{picture}</div>')
    return f'<div class="engine{" differs" * differs}">{"".join(parts)}</div>'


def _readings(trial: Trial, comparison: Comparison) -> Iterator[str]:
    for number, expansion in zip(comparison.numbers(trial), trial.expansions, strict=True):
        yield f"<li><b>{letter(number)}</b> {escape(str(expansion))}</li>"
    if not trial.expansions:
        yield "<li>No reading.</li>"
