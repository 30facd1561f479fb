"""The spaCy component, `nlp.add_pipe("syndeton")`. spaCy finds it through an entry point."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from spacy.language import Language
from spacy.tokens import Doc, Span

import syndeton
from syndeton import text
from syndeton.analysis import Analysis, Kind, Logic

_KEY = "syndeton"
_DEFAULTS: dict[str, Any] = {
    "engine": None,
    "interpreter": True,
    "strict": False,
    "rules": [],
    "lexicon": [],
    "grammar": None,
    "max_sentences": 64,
    "split_all": False,
    "keep": [],
}


class SpanCoordination(NamedTuple):
    """A coordination in a Doc. A span that would cut one of spaCy's tokens takes it whole."""

    conjuncts: tuple[Span, ...]
    coordinators: tuple[Span, ...]
    kind: Kind
    rule: str


class Component:
    """Sets `doc._.coordinations`, `doc._.expansions` and `doc._.expansion_logic`.

    They are read from plain data in `doc.user_data`, so that a Doc can still be serialised.
    """

    def __init__(self, parser: "syndeton.Parser") -> None:
        self._parser = parser

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 128) -> Iterator[Doc]:
        remaining = iter(docs)
        while batch := list(islice(remaining, batch_size)):
            units = [self._sentences(doc) for doc in batch]
            sentences = (self._parser.sentence(*unit) for own in units for unit in own)
            analyses = self._parser.run(sentences, trees=False)
            for doc, own in zip(batch, units, strict=True):
                doc.user_data[_KEY] = _results(list(islice(analyses, len(own))))
                yield doc

    def _sentences(self, doc: Doc) -> list[tuple[str, int]]:
        """The pipeline's sentences, if an earlier component found them; otherwise ours."""
        whole = doc.text
        if doc.has_annotation("SENT_START"):
            spans = [(sentence.start_char, sentence.end_char) for sentence in doc.sents]
        else:
            spans = text.split_sentences(whole, self._parser.settings.language)
        units = [(whole[start:end].lstrip(), end) for start, end in spans]
        return [(unit.rstrip(), end - len(unit)) for unit, end in units if unit]


@Language.factory(
    "syndeton",
    default_config=_DEFAULTS,
    assigns=["doc._.coordinations", "doc._.expansions", "doc._.expansion_logic"],
)
def create(
    nlp: Language,
    name: str,
    engine: str | None,
    interpreter: bool,
    strict: bool,
    rules: list[str],
    lexicon: list[str],
    grammar: str | None,
    max_sentences: int,
    split_all: bool,
    keep: list[str],
) -> Component:
    """The options are those of `Parser`, and the language is the pipeline's."""
    _register_extensions()
    parser = syndeton.Parser(
        engine,
        nlp.lang or "en",
        interpreter=interpreter,
        strict=strict,
        rules=rules,
        lexicon=lexicon,
        grammar=grammar,
        max_sentences=max_sentences,
        split_all=split_all,
        keep=keep,
    )
    return Component(parser)


def _results(analyses: Sequence[Analysis]) -> dict[str, Any]:
    coordinations, expansions, claims = [], list[str](), []
    for analysis in analyses:
        logic: Logic = 0
        for reading in analysis.readings[:1]:
            logic = reading.logic
            for *groups, kind, rule in reading.coordinations:
                shift = analysis.offset
                moved = [[(start + shift, end + shift) for start, end in spans] for spans in groups]
                coordinations.append([*moved, kind, rule])
        claims.append(_renumbered(logic, len(expansions)))
        expansions += analysis.expansions
    return {"coordinations": coordinations, "expansions": expansions, "logic": claims}


def _renumbered(logic: Logic, shift: int) -> Logic:
    if isinstance(logic, int):
        return logic + shift
    return {name: [_renumbered(part, shift) for part in parts] for name, parts in logic.items()}


def _stored(doc: Doc, name: str) -> Any:
    return doc.user_data.get(_KEY, {}).get(name, ())


def _coordinations(doc: Doc) -> list[SpanCoordination]:
    def spans(offsets: Iterable[tuple[int, int]]) -> tuple[Span, ...]:
        found = (doc.char_span(start, end, alignment_mode="expand") for start, end in offsets)
        return tuple(span for span in found if span is not None)

    return [
        SpanCoordination(spans(conjuncts), spans(coordinators), kind, rule)
        for conjuncts, coordinators, kind, rule in _stored(doc, "coordinations")
    ]


def _expansions(doc: Doc) -> list[str]:
    return list(_stored(doc, "expansions"))


def _logic(doc: Doc) -> list[Logic]:
    return [_renumbered(logic, 0) for logic in _stored(doc, "logic")]


def _register_extensions() -> None:
    Doc.set_extension("coordinations", getter=_coordinations, force=True)
    Doc.set_extension("expansions", getter=_expansions, force=True)
    Doc.set_extension("expansion_logic", getter=_logic, force=True)
