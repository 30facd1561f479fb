"""Writes each reading as one CoNLL-U sentence."""

import re
import unicodedata
from collections.abc import Iterator

from syndeton.analysis import Analysis
from syndeton.formats import Context
from syndeton.formats.conllu.graph import Graph
from syndeton.formats.conllu.reading import Origin, Row
from syndeton.lexicon.tags import UD_CLASSES
from syndeton.syntax import ROOT, Parse, Sentence, Word

_BLANKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")
_UNDECODED = re.compile("[\ud800-\udfff\ufffd]")
_OUR_COMMENT = re.compile(r"# (?:rating|warning) = ")


def encode(analysis: Analysis, context: Context) -> str:
    """A rejected sentence gets a flat tree. CoNLL-U has no way to write an empty one."""
    if not analysis.tokens:
        return ""
    origin = context.origin if isinstance(context.origin, Origin) else _origin(analysis.sentence)
    name = origin.comment("sent_id") or str(context.number)
    text = origin.comment("text") or origin.surface()
    parses = [reading.parse for reading in analysis.readings] or [_flat(analysis.sentence)]
    lines = []
    for number, parse in enumerate(parses, 1):
        if number == 1:
            lines += [line for line in origin.comments if not _OUR_COMMENT.match(line)]
        if number > 1 or origin.comment("sent_id") is None:
            lines.append(f"# sent_id = {name}" + (f"-reading{number}" if number > 1 else ""))
        if number > 1 or origin.comment("text") is None:
            lines.append(f"# text = {text}")
        if len(parses) > 1:
            lines.append(f"# rating = {parse.rating:z.3f}")
        if number == 1:
            lines += [f"# warning = {_cell(f'{w.rule}: {w.message}')}" for w in analysis.warnings]
        lines += [*_rows(parse, origin), ""]
    return "\n".join(lines) + "\n"


def _cell(text: str) -> str:
    """CoNLL-U asks for NFC, and has no place for tabs, line breaks or undecodable bytes."""
    text = _BLANKS.sub(" ", _UNDECODED.sub("?", text)).strip()
    return unicodedata.normalize("NFC", text) or "_"


def _origin(sentence: Sentence) -> Origin:
    rows, tokens, offset = [], sentence.tokens, sentence.offset
    for token, following in zip(tokens, [*tokens[1:], None], strict=True):
        is_joined = following is not None and following.start == token.end
        span = f"TokenRange={offset + token.start}:{offset + token.end}"
        rows.append(Row(_cell(token.text), f"SpaceAfter=No|{span}" if is_joined else span))
    return Origin([], rows, {})


def _flat(sentence: Sentence) -> Parse:
    rest = len(sentence.tokens) - 1
    words = [Word("", "X", token.form) for token in sentence.tokens]
    return Parse(words, [ROOT, *[0] * rest], ["root", *["dep"] * rest])


def _rows(parse: Parse, origin: Origin) -> Iterator[str]:
    graph = Graph(parse)
    order = sorted(graph.edges, key=graph.place)
    names = {ROOT: "0"}
    word_number = copy_number = 0
    for node in order:
        is_copy = node in graph.copies
        word_number, copy_number = (word_number, copy_number + 1) if is_copy else (node + 1, 0)
        names[node] = f"{word_number}.{copy_number}" if is_copy else str(word_number)
    ranks = {node: rank for rank, node in enumerate(order)} | {ROOT: -1}

    for node in order:
        edges = sorted(graph.edges[node], key=lambda edge: (ranks[edge[0]], edge[1]))
        enhanced = "|".join(f"{names[head]}:{relation}" for head, relation in edges)
        if copy := graph.copies.get(node):
            source, basic = copy.of, "_\t_"
            misc = f"CopyOf={copy.of + 1}|Rule={re.sub(r'[^A-Za-z0-9_]', '_', copy.rule)}"
        else:
            source, basic = node, f"{names[graph.heads[node]]}\t{graph.relations[node]}"
            misc = origin.words[node].misc
            if whole := origin.multiwords.get(node + 1):
                yield "\t".join([f"{node + 1}-{whole.last}", whole.form, *"_" * 7, whole.misc])
        word = parse.words[source]
        word_class = word.word_class if word.word_class in UD_CLASSES else "X"
        tag = _cell(word.tag).replace(" ", "_")
        form, lemma = origin.words[source].form, _cell(word.lemma)
        yield "\t".join([names[node], form, lemma, word_class, tag, "_", basic, enhanced, misc])
