"""Step 8, which all engines share: fill the gaps, judge scope, and write the simple sentences."""

from collections.abc import Sequence
from dataclasses import replace

from syndeton.analysis import Reading
from syndeton.expansion import boundaries, language
from syndeton.expansion.plan import Planner
from syndeton.expansion.splitting import Splitter, unchanged
from syndeton.expansion.terms import Term, TermFinder, join_members
from syndeton.settings import Settings
from syndeton.syntax import Parse, Sentence

__all__ = ["Expander"]


class Expander:
    """Expands parses under one set of rules, with one call to Prolog for a batch."""

    def __init__(self, settings: Settings) -> None:
        self._language = language.load(settings)
        self._planner = Planner(settings)
        self._terms = TermFinder(settings)

    def expand(self, items: Sequence[tuple[Sentence, Parse]]) -> list[Reading]:
        readings = [unchanged(sentence, parse) for sentence, parse in items]
        wanted = [n for n, (_, parse) in enumerate(items) if parse.joinings or parse.zeroings]
        jobs = [self._prepare(*items[number]) for number in wanted]
        plans = self._planner.plan(jobs)
        for number, (sentence, parse, _), plan in zip(wanted, jobs, plans, strict=True):
            self._language.review(sentence, parse, plan)
            Splitter(sentence, parse, plan, self._language).complete(readings[number])
        return readings

    def _prepare(self, sentence: Sentence, parse: Parse) -> tuple[Sentence, Parse, list[Term]]:
        length = len(sentence.tokens)
        terms = self._terms.find(sentence)
        joinings = [
            join_members(joining, terms)
            for joining in parse.joinings
            if boundaries.is_well_formed(joining, length)
        ]
        zeroings = [gap for gap in parse.zeroings if boundaries.is_fillable(gap, length)]
        if joinings != parse.joinings or zeroings != parse.zeroings:
            parse = replace(parse, joinings=joinings, zeroings=zeroings)
        return sentence, parse, terms
