"""The Linguistic String Project's treatment of conjunctions.

Carol Raze, "A computational treatment of coordinate conjunctions", 1976.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from syndeton import bridge, lexicon
from syndeton.engines import dependencies, selection, sharing
from syndeton.engines.budget import Budget
from syndeton.engines.lsp import explanation, gaps, loading
from syndeton.engines.lsp.conversion import Conversion
from syndeton.engines.lsp.decomposition import decomposition
from syndeton.engines.lsp.forest import Item, Unpacker
from syndeton.engines.lsp.phrases import RelationTable
from syndeton.engines.lsp.restrictions import Judgement, StringRestrictions
from syndeton.engines.lsp.topdown import TopDownParser
from syndeton.engines.lsp.tree import StringNode, display, nest_conjunctions
from syndeton.engines.lsp.words import Vocabulary
from syndeton.errors import SearchLimitError
from syndeton.settings import Settings
from syndeton.syntax import Notice, Outcome, Parse, Sentence

STEP_LIMIT = 200_000
_CEILINGS = (5.5, 8.5, 12.0, 20.0)
_TREES_A_BATCH = 32
_MOST_BATCHES = 6
_MARGIN = 8.0
"""A tree that is dearer than the cheapest by more than this is not looked at."""

_READING_MARGIN = 6.0
_END_MARKS = frozenset(".?!…")


class Candidate(NamedTuple):
    """A tree as the parser built it, the same tree as the paper draws it, and Prolog's word."""

    cost: float
    tree: StringNode
    nested: StringNode
    judgement: Judgement


class StringParser:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._grammar = loading.load(settings.grammar)
        self._lexicon = lexicon.load(settings.lexicon)
        self._vocabulary = Vocabulary(self._grammar, self._lexicon)
        self._table = RelationTable()
        self._rule_set = bridge.rule_set(settings.rules)
        self._restrictions = StringRestrictions(
            self._grammar, self._rule_set, settings.restrictions
        )

    def parse(self, sentences: Sequence[Sentence]) -> list[Outcome]:
        return [self._parse(sentence) for sentence in sentences]

    def _parse(self, sentence: Sentence) -> Outcome:
        """Search among cheap trees first, and among dearer ones only if none of those is good."""
        budget = Budget(STEP_LIMIT)
        matches = self._vocabulary.matches(sentence)
        outcome, refusals = Outcome([]), list[Notice]()
        for ceiling in _CEILINGS:
            parser = TopDownParser(self._grammar, matches, budget, ceiling)
            try:
                forest = self._whole(sentence, parser.parse())
                attempt = self._choose(sentence, forest, budget) if forest else Outcome([])
            except (SearchLimitError, RecursionError) as error:
                deep = isinstance(error, RecursionError)
                cause = "the search reached its limit of nested strings" if deep else str(error)
                outcome.warnings.append(Notice("search_limit", cause, (0, len(sentence.text))))
                break
            if attempt.parses or not refusals:
                outcome, refusals = attempt, attempt.warnings
            if attempt.parses or (refusals and self._settings.strict):
                break
            outcome.warnings = refusals or [explanation.no_parse(sentence, parser)]
        if self._settings.explain:
            outcome.steps[:0] = explanation.interrupts(sentence, parser)
        outcome.work = budget.spent
        return outcome

    def _whole(self, sentence: Sentence, forests: dict[int, Item]) -> Item | None:
        """The forest over all the tokens. A grammar need not mention the end mark."""
        end = len(sentence.tokens)
        if end not in forests and set(sentence.tokens[-1].form) <= _END_MARKS:
            end -= not self._vocabulary.is_literal(".")
        return forests.get(end) if end else None

    def _batches(
        self, sentence: Sentence, forest: Item, budget: Budget
    ) -> Iterator[list[Candidate]]:
        trees = Unpacker(self._grammar.special, _MARGIN, budget).trees(forest)
        while batch := list(islice(trees, _TREES_A_BATCH)):
            nested = [nest_conjunctions(tree) for _, tree in batch]
            verdicts = self._restrictions.judge(sentence, nested)
            candidates = [
                Candidate(cost + judgement.cost, tree, drawn, judgement)
                for (cost, tree), drawn, judgements in zip(batch, nested, verdicts, strict=True)
                for judgement in judgements
            ]
            yield sorted(candidates, key=lambda candidate: round(candidate.cost, 6))

    def _choose(self, sentence: Sentence, forest: Item, budget: Budget) -> Outcome:
        """Take trees out a batch at a time, until the restrictions let some through."""
        refusal: Outcome | None = None
        for number, batch in enumerate(self._batches(sentence, forest, budget), 1):
            outcome = self._select(sentence, batch)
            if outcome.parses:
                return outcome
            refusal = refusal or outcome
            if number == _MOST_BATCHES:
                cause = f"the search stopped after {number * _TREES_A_BATCH} trees"
                refusal.warnings.append(Notice("search_limit", cause, (0, len(sentence.text))))
                break
        return refusal or Outcome([])

    def _select(self, sentence: Sentence, batch: list[Candidate]) -> Outcome:
        accepted = [candidate for candidate in batch if not candidate.judgement.rejections]
        parses = [self._convert(sentence, candidate) for candidate in accepted]
        # Judging copies a parse, but not its list of heads.
        sources = {id(p.heads): candidate for p, candidate in zip(parses, accepted, strict=True)}
        outcome = selection.select(self._rule_set, self._settings, sentence, parses)
        kept = [p for p in outcome.parses if p.rating >= outcome.parses[0].rating - _READING_MARGIN]
        outcome.parses = [
            self._drawn(sentence, parse, sources[id(parse.heads)])
            for parse in selection.distinct(kept)
        ]
        shown = sources[id(kept[0].heads)] if kept else batch[0]
        if not kept:
            outcome.warnings[:0] = shown.judgement.rejections
        if self._settings.explain:
            outcome.steps[:0] = explanation.analysis(sentence, shown.nested, shown.judgement)
        return outcome

    def _convert(self, sentence: Sentence, candidate: Candidate) -> Parse:
        conversion = Conversion(
            candidate.tree, sentence, self._vocabulary, self._grammar, self._table
        )
        parse = conversion.parse
        dependencies.refine(parse, sentence, self._lexicon)
        parse.zeroings += gaps.cluster_zeroings(parse, conversion.clusters)
        for linked in candidate.judgement.linked:
            parse.zeroings += gaps.linked_zeroings(parse, linked)
        parse.zeroings += sharing.shared_subjects(parse)
        parse.zeroings += sharing.shared_objects(parse)
        parse.zeroings += sharing.negated_remnants(parse)
        parse.rating = -candidate.cost
        return parse

    def _drawn(self, sentence: Sentence, parse: Parse, candidate: Candidate) -> Parse:
        restored: dict[int, str] = {}
        for linked in candidate.judgement.linked:
            for zeroed, antecedent in linked.links:
                words = sentence.quote((antecedent.start, antecedent.end))
                restored[id(zeroed)] = f"{restored.get(id(zeroed), '')} {words}".strip()
        tree = display(candidate.nested)
        native = decomposition(candidate.nested, sentence, self._grammar, restored)
        return replace(parse, tree=tree, native=native)


def create(settings: Settings) -> StringParser:
    return StringParser(settings)
