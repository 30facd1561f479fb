"""The Linguistic String Project's treatment of conjunctions.

Carol Raze, "A computational treatment of coordinate conjunctions", 1976.
"""

import math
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

STEP_LIMIT = 160_000
_CEILINGS = (5.5, 8.5, 12.0, 20.0)
_TREES_A_BATCH = 32
_WORDS_A_BATCH = 640
_MOST_BATCHES = 4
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
        outcome, had_trees = Outcome([]), False
        for ceiling in _CEILINGS:
            parser = TopDownParser(self._grammar, matches, budget, ceiling)
            try:
                if forest := _whole(sentence, parser.parse(), bool(matches[-1])):
                    outcome = self._choose(sentence, forest, budget)
                else:
                    outcome = Outcome([], [explanation.no_parse(sentence, parser)])
            except (SearchLimitError, RecursionError) as error:
                deep = isinstance(error, RecursionError)
                cause = "the search reached its limit of nested strings" if deep else str(error)
                outcome.warnings.append(Notice("search_limit", cause, (0, len(sentence.text))))
                break
            # After a rejection, one more search reaches all the trees that could stand in.
            if outcome.parses or had_trees:
                break
            had_trees = forest is not None and any(n.rule != "zeroing" for n in outcome.warnings)
        if self._settings.explain:
            outcome.steps[:0] = explanation.interrupts(sentence, parser)
        outcome.work = budget.spent
        return outcome

    def _batches(
        self, sentence: Sentence, forest: Item, budget: Budget
    ) -> Iterator[list[Candidate]]:
        trees = Unpacker(self._grammar.special, _MARGIN, budget).trees(forest)
        size = max(2, min(_TREES_A_BATCH, _WORDS_A_BATCH // len(sentence.tokens)))
        while batch := list(islice(trees, size)):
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
        outcome, candidates = Outcome([]), list[Candidate]()
        for number, batch in enumerate(self._batches(sentence, forest, budget), 1):
            candidates += batch
            outcome = self._select(sentence, candidates)
            if outcome.parses or any(notice.rule != "zeroing" for notice in outcome.warnings):
                break
            if number == _MOST_BATCHES:
                cause = "the search stopped before the restrictions had judged every tree"
                outcome.warnings.append(Notice("search_limit", cause, (0, len(sentence.text))))
                break
        return outcome

    def _select(self, sentence: Sentence, batch: list[Candidate]) -> Outcome:
        accepted = [candidate for candidate in batch if not candidate.judgement.rejections]
        parses = [self._convert(sentence, candidate) for candidate in accepted]
        # Judging copies a parse, but not its list of heads.
        sources = {id(p.heads): candidate for p, candidate in zip(parses, accepted, strict=True)}
        # A tree whose NULLC is not licensed was never an analysis, so it is no rival.
        refused = [c for c in batch if c.judgement.rejections and c.judgement.executions]
        rival = -refused[0].cost if refused else -math.inf
        outcome = selection.select(self._rule_set, self._settings, sentence, parses, refused=rival)
        kept = [p for p in outcome.parses if p.rating >= outcome.parses[0].rating - _READING_MARGIN]
        outcome.parses = [
            self._drawn(sentence, parse, sources[id(parse.heads)])
            for parse in selection.distinct(kept)
        ]
        shown = sources[id(kept[0].heads)] if kept else (refused or accepted or batch)[0]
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


def _whole(sentence: Sentence, forests: dict[int, Item], takes_last: bool) -> Item | None:
    """The forest over all the tokens. A grammar need not mention the end mark."""
    end = len(sentence.tokens) - (not takes_last and set(sentence.tokens[-1].form) <= _END_MARKS)
    return forests.get(end) if end else None


def create(settings: Settings) -> StringParser:
    return StringParser(settings)
