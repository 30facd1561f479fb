"""The JSON record. record.schema.json, beside this file, is its schema."""

import json
from collections.abc import Iterable
from typing import Any

from syndeton.analysis import Analysis, Reading
from syndeton.formats import Context, phrases
from syndeton.syntax import Node, Notice, Parse, Sentence, Span

VERSION = 1

# JSON allows these raw, but some readers end a line at them, and terminals obey the controls.
_UNSAFE = {code: f"\\u{code:04x}" for code in (*range(0x7F, 0xA0), 0x2028, 0x2029)}


def record(analysis: Analysis) -> dict[str, Any]:
    """Return the record, as plain lists and dictionaries."""
    words = analysis.readings[0].parse.words if analysis.readings else None
    return {
        "version": VERSION,
        "engine": analysis.engine,
        "language": analysis.language,
        "offset": analysis.offset,
        "text": analysis.text,
        "tokens": [
            {
                "span": [token.start, token.end],
                "class": words[position].word_class if words else "X",
                "lemma": words[position].lemma if words else token.form,
            }
            for position, token in enumerate(analysis.tokens)
        ],
        "readings": [_reading(reading, analysis.sentence) for reading in analysis.readings],
        "warnings": [_warning(notice) for notice in analysis.warnings],
    }


def encode(analysis: Analysis, context: Context) -> str:
    data = record(analysis)
    if context.source:
        data["source"] = context.source
    if context.fields is not None:
        data["fields"] = context.fields
    if analysis.steps:
        data["steps"] = [step._asdict() for step in analysis.steps]
    line = json.dumps(data, ensure_ascii=False, check_circular=False)
    return (line if line.isascii() else line.translate(_UNSAFE)) + "\n"


def _reading(reading: Reading, sentence: Sentence) -> dict[str, Any]:
    tree = phrases.phrase_tree(reading.parse)
    return {
        # Adding zero turns -0.0 into 0.0.
        "rating": round(float(reading.rating), 3) + 0.0,
        "tree": _node(tree, reading.parse, sentence, (0, len(sentence.text))),
        "coordinations": [
            {
                "conjuncts": _spans(coordination.conjuncts),
                "coordinators": _spans(coordination.coordinators),
                "kind": coordination.kind,
                **({"rule": coordination.rule} if coordination.rule else {}),
            }
            for coordination in reading.coordinations
        ],
        "gaps": [
            {"at": gap.at, "antecedent": _spans(gap.antecedent), "rule": gap.rule}
            for gap in reading.gaps
        ],
        "filled": reading.filled,
        "sentences": [
            {
                "text": simple.text,
                "sources": _spans(simple.sources),
                **({"restored": _spans(simple.restored)} if simple.restored else {}),
            }
            for simple in reading.sentences
        ],
        "logic": reading.logic,
    }


def _node(node: Node, parse: Parse, sentence: Sentence, within: Span) -> dict[str, Any]:
    span = phrases.span_of(node, sentence.tokens, within)
    data: dict[str, Any] = {"label": node.label, "span": list(span)}
    if node.role:
        data["role"] = node.role
    if node.children:
        data["children"] = [_node(child, parse, sentence, span) for child in node.children]
    elif phrases.is_word(node):
        data["token"] = node.tokens[0]
    elif zeroing := phrases.zeroing_of(node, parse):
        data["antecedent"] = _spans(map(sentence.span, zeroing.antecedent))
    return data


def _warning(notice: Notice) -> dict[str, Any]:
    return {"rule": notice.rule, "message": notice.message, "span": list(notice.span)}


def _spans(spans: Iterable[Span]) -> list[list[int]]:
    return [[start, end] for start, end in spans]
