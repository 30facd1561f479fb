"""Facts that plain SWI-Prolog consults. A user's text is only ever a quoted atom."""

from collections.abc import Iterable, Iterator

from syndeton.analysis import Analysis, Logic, Reading
from syndeton.bridge import quote, tree_term
from syndeton.formats import Context
from syndeton.syntax import Sentence, Span

_FACTS = {
    "sentence": "S, Engine, Language, Offset, Text",
    "token": "S, Word, Span, Text",
    "warning": "S, Rule, Span, Message",
    "reading": "S, R, Rating, Filled, Logic",
    "tree": "S, R, Tree",
    "coordination": "S, R, Kind, Rule, Conjuncts, Coordinators",
    "gap": "S, R, Rule, At, Antecedent",
    "simple_sentence": "S, R, Number, Text, Sources",
}


def document(parts: Iterable[str]) -> Iterator[str]:
    names = ", ".join(f"{name}/{len(fields.split())}" for name, fields in _FACTS.items())
    yield "".join(f"% {name}({fields})\n" for name, fields in _FACTS.items())
    yield f":- dynamic {names}.\n:- discontiguous {names}.\n"
    yield from parts


def encode(analysis: Analysis, context: Context) -> str:
    number = context.number
    names = quote(analysis.engine), quote(analysis.language)
    facts = [_fact("sentence", number, *names, analysis.offset, quote(analysis.text))]
    facts += [
        _fact("token", number, word, _span((token.start, token.end)), quote(token.text))
        for word, token in enumerate(analysis.tokens, 1)
    ]
    facts += [
        _fact("warning", number, quote(notice.rule), _span(notice.span), quote(notice.message))
        for notice in analysis.warnings
    ]
    for rank, reading in enumerate(analysis.readings, 1):
        facts += _reading(f"{number}, {rank}", reading, analysis.sentence)
    return "\n" + "".join(facts)


def _reading(key: str, reading: Reading, sentence: Sentence) -> Iterator[str]:
    rating = f"{reading.rating:z.3f}"
    yield _fact("reading", key, rating, quote(reading.filled), _logic(reading.logic))
    if sentence.tokens:
        yield _fact("tree", key, tree_term(sentence, reading.parse))
    for conjuncts, coordinators, kind, rule in reading.coordinations:
        yield _fact("coordination", key, kind, quote(rule), _spans(conjuncts), _spans(coordinators))
    for gap in reading.gaps:
        yield _fact("gap", key, quote(gap.rule), gap.at, _spans(gap.antecedent))
    for number, simple in enumerate(reading.sentences, 1):
        yield _fact("simple_sentence", key, number, quote(simple.text), _spans(simple.sources))


def _fact(name: str, *arguments: object) -> str:
    return f"{name}({', '.join(map(str, arguments))}).\n"


def _logic(logic: Logic) -> str:
    if isinstance(logic, int):
        return str(logic + 1)
    ((connective, parts),) = logic.items()
    return f"{connective}([{', '.join(map(_logic, parts))}])"


def _span(span: Span) -> str:
    return f"{span[0]}-{span[1]}"


def _spans(spans: Iterable[Span]) -> str:
    return f"[{', '.join(map(_span, spans))}]"
