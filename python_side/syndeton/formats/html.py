"""One self-contained page for a text, and the same view of one analysis for a notebook.

The page has no script: its readings are switched by radio buttons and a style sheet.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from syndeton.analysis import Analysis, Coordination, Gap, Reading
from syndeton.formats import Context, plain, svg
from syndeton.formats.markup import escape
from syndeton.syntax import Notice, Span, Step

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_KINDS = {
    "distributive": "is split",
    "respective": "is paired off",
    "collective": "is kept whole, as a group",
    "fixed": "is kept whole, as a fixed phrase",
}
_LEGEND = (
    '<p class="legend"><span class="conjunct">conjunct</span> '
    '<b class="coordinator">coordinator</b> <span class="conjunct whole">kept whole</span> '
    "<ins>restored words</ins></p>\n"
)


def encode(analysis: Analysis, context: Context) -> str:
    return _card(analysis, shows_tree=context.number == 1)


def document(parts: Iterable[str]) -> Iterator[str]:
    return page("Coordination analysis", parts, _LEGEND)


def page(title: str, parts: Iterable[str], preface: str = "", style: str = "") -> Iterator[str]:
    """A whole page around pieces of HTML. `title` is text; `style` adds to the style sheet."""
    yield (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>\n{_style()}{style}</style>\n</head>\n"
        f'<body class="syndeton">\n<main>\n<h1>{escape(title)}</h1>\n{preface}'
    )
    yield from parts
    yield "</main>\n</body>\n</html>\n"


def fragment(analysis: Analysis) -> str:
    """An analysis as a piece of HTML, whose styles touch nothing outside it."""
    card = _card(analysis, shows_tree=True)
    # These keep a notebook's MathJax away from dollar signs in the text.
    classes = "syndeton tex2jax_ignore mathjax_ignore"
    return f'<div class="{classes}"><style>\n{_style()}</style>\n{card}</div>'


def bracketed(text: str, reading: Reading) -> str:
    """The sentence with its conjuncts bracketed and its gaps filled, as HTML."""
    marks: list[tuple[Span, str, str]] = []
    for coordination in reading.coordinations:
        is_whole = coordination.kind in ("collective", "fixed")
        opening = f'<span class="conjunct{" whole" * is_whole}" title="{_reason(coordination)}">'
        marks += [(span, opening, "</span>") for span in coordination.conjuncts]
        marks += [(span, '<b class="coordinator">', "</b>") for span in coordination.coordinators]
    conjunct_ends = {end for (_, end), _, closing in marks if closing == "</span>"}
    for gap in reading.gaps:
        words = f'<ins title="{escape(gap.rule)}">{_antecedent(gap, text)}</ins>'
        is_last = gap.at in conjunct_ends or not text[gap.at : gap.at + 1].strip()
        marks.append(((gap.at, gap.at), f" {words}" if is_last else f"{words} ", ""))
    return _marked(text, marks)


@cache
def _style() -> str:
    return Path(__file__).with_name("page.css").read_text(encoding="utf-8")


def _marked(text: str, marks: list[tuple[Span, str, str]]) -> str:
    """Put tags around spans. An empty span goes inside the marks that it touches."""
    pieces: list[str] = []
    open_marks: list[tuple[int, str]] = []
    done = 0
    last = ((len(text) + 1, len(text) + 2), "", "")
    for (start, end), opening, closing in [*sorted(marks, key=lambda m: (m[0][0], -m[0][1])), last]:
        while open_marks and open_marks[-1][0] < start + (start < end):
            stop, tag = open_marks.pop()
            pieces += [escape(text[done:stop]), tag]
            done = stop
        pieces += [escape(text[done:start]), opening]
        done = start
        open_marks.append((min(end, open_marks[-1][0]) if open_marks else end, closing))
    return "".join(pieces)


def _card(analysis: Analysis, shows_tree: bool) -> str:
    """Each card is a form, which keeps its radio buttons apart from the others'."""
    parts = []
    for number, reading in enumerate(analysis.readings, 1):
        if len(analysis.readings) > 1:
            parts.append(
                f'<label><input type="radio" name="reading"{" checked" * (number == 1)}>'
                f"Reading {number} <small>{reading.rating:z.1f}</small></label>"
            )
        warnings = analysis.warnings if number == 1 else reading.parse.warnings + reading.warnings
        steps = analysis.steps if number == 1 else reading.steps
        parts.append(_reading(analysis, reading, _warnings(warnings) + _steps(steps), shows_tree))
    if not analysis.readings:
        parts.append(
            f'<div class="reading"><p class="sentence" dir="auto">{escape(analysis.text)}</p>'
            f'<p class="warning">Rejected by {escape(analysis.engine)}.</p>'
            f"{_warnings(analysis.warnings)}{_steps(analysis.steps)}</div>"
        )
    return f'<form class="card">{"".join(parts)}</form>\n'


def _reading(analysis: Analysis, reading: Reading, notes: str, shows_tree: bool) -> str:
    text, language = analysis.text, f'lang="{escape(analysis.language)}"'
    parts = [f'<p class="sentence" {language} dir="auto">{bracketed(text, reading)}</p>']
    if reading.coordinations or reading.gaps:
        parts.append(
            f'<div class="columns"><section><h2>Simple sentences</h2><ul class="simple" {language}>'
            f"{''.join(_simple_sentences(reading))}</ul></section><section><h2>Decisions</h2>"
            f'<ul class="decisions">{"".join(_decisions(reading, text))}</ul></section></div>'
        )
    if analysis.tokens:
        parts.append(
            f"<details{' open' * shows_tree}><summary>Tree</summary>"
            f'<div class="tree">{svg.picture(analysis.sentence, reading.parse)}</div></details>'
        )
    return f'<div class="reading">{"".join(parts)}{notes}</div>'


def _simple_sentences(reading: Reading) -> Iterator[str]:
    for margin, simple in plain.labelled(reading):
        label = f'<span class="margin">{margin}</span>' if margin else ""
        restored = [(span, "<ins>", "</ins>") for span in simple.restored]
        yield f"<li>{label}<span>{_marked(simple.text, restored)}</span></li>"


def _decisions(reading: Reading, text: str) -> Iterator[str]:
    for coordination in reading.coordinations:
        words = text[coordination.conjuncts[0][0] : coordination.conjuncts[-1][1]]
        words = words if len(words) <= 80 else f"{words[:40]}…{words[-39:]}"
        rule = f"rule {_rule(coordination.rule)}" if coordination.rule else "the default"
        yield f"<li><q>{escape(words)}</q> {_KINDS[coordination.kind]}: {rule}</li>"
    for gap in reading.gaps:
        yield f"<li><ins>{_antecedent(gap, text)}</ins> is restored: rule {_rule(gap.rule)}</li>"


def _reason(coordination: Coordination) -> str:
    return escape(": ".join(filter(None, (coordination.kind, coordination.rule))))


def _antecedent(gap: Gap, text: str) -> str:
    return escape(" … ".join(text[start:end] for start, end in gap.antecedent))


def _rule(name: str) -> str:
    return f"<code>{escape(name)}</code>"


def _warnings(warnings: list[Notice]) -> str:
    return "".join(
        f'<p class="warning">{_rule(notice.rule)} {escape(notice.message)}</p>'
        for notice in warnings
    )


def _steps(steps: list[Step]) -> str:
    rows = "".join(
        f"<tr><td>{escape(stage)}</td><td>{_rule(rule)}</td><td>{escape(detail)}</td></tr>"
        for stage, rule, detail in steps
    )
    return rows and f"<details><summary>Steps</summary><table>{rows}</table></details>"
