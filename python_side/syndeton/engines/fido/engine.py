"""Search for FIDO's trees, then have the shared zeroing patterns and restrictions judge them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from syndeton import bridge, lexicon
from syndeton.engines.fido import grammar, notation, trace
from syndeton.engines.fido.constraints import Validator
from syndeton.engines.fido.dependencies import Reader
from syndeton.engines.fido.search import RESTART, SKIP, Search, State
from syndeton.engines.fido.words import Lookup, read_items
from syndeton.settings import Settings
from syndeton.syntax import Notice, Outcome, Parse, Sentence, Word

_MOST_PARSES = 10
_WAYS = 3
_OTHER_SHARING_COST = 2.0
_JUDGE_WEIGHT = 0.5
"""The shared restrictions repeat much of what FIDO's own constraints have charged for."""


class Fido:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._grammar = grammar.load(settings.language)
        self._lookup = _lookup(settings)
        self._rule_set = bridge.rule_set(settings.rules, settings.language)
        self._validator = Validator(
            settings.language, strict=settings.strict, weak=settings.restrictions
        )

    @cached_property
    def _lenient(self) -> "Fido":
        return Fido(replace(self._settings, strict=False, explain=False))

    def parse(self, sentences: Sequence[Sentence]) -> list[Outcome]:
        return [self._parse(sentence) for sentence in sentences]

    def _parse(self, sentence: Sentence) -> Outcome:
        settings = self._settings
        items = read_items(sentence, self._lookup, self._grammar)
        search = Search(items, self._grammar, self._validator, partial=not settings.strict)
        words = [readings[0].word for readings in items]
        candidates = list(self._candidates(sentence, words, search.run()))
        verdicts = bridge.judge(
            self._rule_set,
            [(sentence, parse) for _, parse in candidates],
            ways=_WAYS,
            restrictions=settings.restrictions,
            explain=settings.explain,
        )
        judged = [
            (self._judged(sentence, parse, way), state, way)
            for (state, parse), ways in zip(candidates, verdicts, strict=True)
            for way in ways
        ]
        judged.sort(key=lambda each: -each[0].rating)
        accepted = [each for each in judged if not each[2].rejections(settings.strict)]
        # Where every tree is rejected, the best stands with its warnings, unless strict.
        kept = accepted or ([] if settings.strict else judged[:1])
        blame: list[Notice] = []
        if settings.strict:
            # A breach is not escaped by an analysis that is worse than the one that has it.
            lenient = self._lenient._parse(sentence).parses[0]
            kept = [e for e in kept if not lenient.warnings or e[0].rating >= lenient.rating]
            blame = lenient.warnings or [_stuck(sentence, search.furthest.position, "no_parse")]
        outcome = Outcome([parse for parse, _, _ in kept], [] if kept else blame, work=search.work)
        if settings.explain:
            _, state, way = next(iter(kept or judged), (None, None, None))
            outcome.steps = [*trace.steps(sentence, search, state), *(way.steps if way else ())]
        return outcome

    def _candidates(
        self, sentence: Sentence, words: list[Word], analyses: list[State]
    ) -> Iterator[tuple[State, Parse]]:
        seen = set()
        for state in analyses:
            top = state.status.top
            for likely in (True, False):
                parse = Reader(sentence, words, self._validator, likely).read(top)
                key = tuple(parse.joinings), tuple(parse.heads), tuple(parse.relations)
                if key in seen:
                    continue
                seen.add(key)
                parse.rating = -state.cost - (0 if likely else _OTHER_SHARING_COST)
                parse.warnings = list(self._warnings(sentence, state))
                parse.tree = notation.phrase_tree(sentence, top, parse.words)
                parse.native = notation.native(sentence, top)
                yield state, parse
            if len(seen) >= _MOST_PARSES:
                return

    def _judged(self, sentence: Sentence, parse: Parse, verdict: bridge.Verdict) -> Parse:
        return replace(
            parse,
            zeroings=verdict.zeroings,
            rating=round(parse.rating + _JUDGE_WEIGHT * (verdict.rating - verdict.cost), 3),
            warnings=[*parse.warnings, *verdict.warnings(sentence)],
        )

    def _warnings(self, sentence: Sentence, state: State) -> Iterator[Notice]:
        for breach in self._validator.report(state.status.top, True).breaches:
            if breach.strength == "weak" and breach.tokens[0] < breach.tokens[1]:
                span = sentence.span(breach.tokens)
                yield Notice(breach.rule, trace.describe(sentence, breach), span)
        stops = [
            step.choice.item.start
            for step in state.history()
            if step.choice and step.choice.rule in (RESTART, SKIP)
        ]
        if stops or state.position < len(sentence.tokens):
            yield _stuck(sentence, min([*stops, state.position]), "partial_analysis")


def _stuck(sentence: Sentence, position: int, rule: str) -> Notice:
    token = sentence.tokens[min(position, len(sentence.tokens) - 1)]
    message = f'no rule or natural change can place "{token.text}"'
    return Notice(rule, message, (token.start, token.end))


def _lookup(settings: Settings) -> Lookup:
    if settings.language == "it":
        from syndeton.lexicon import italian

        return italian.load(settings.lexicon).entries
    return lexicon.load(settings.lexicon).entries
