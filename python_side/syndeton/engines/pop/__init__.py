"""POP, the Pattern Oriented Parser of Sato (1988), for English and Japanese."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from syndeton import bridge
from syndeton.engines.pop import databases, dependencies, printing, sharing
from syndeton.engines.pop.databases import DataBases
from syndeton.engines.pop.processor import Processor
from syndeton.engines.pop.trees import Entry, Tree
from syndeton.resources import GRAMMAR
from syndeton.settings import Settings
from syndeton.syntax import Notice, Outcome, Parse, Sentence


class Words(Protocol):
    """A language's LEXICON."""

    def read(self, sentence: Sentence) -> list[list[Entry]]: ...


class Pop:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._data = databases.load(GRAMMAR / settings.language / "pop")
        self._words = _lexicon(settings, self._data)
        self._rules = bridge.rule_set(settings.rules, settings.language)

    def parse(self, sentences: Sequence[Sentence]) -> list[Outcome]:
        outcomes = [self._assemble(sentence) for sentence in sentences]
        self._judge(list(zip(sentences, outcomes, strict=True)))
        return outcomes

    def _assemble(self, sentence: Sentence) -> Outcome:
        if not (words := self._words.read(sentence)):
            return Outcome([], [Notice("no_pattern", "there is no word", (0, len(sentence.text)))])
        processor = Processor(self._data, words, self._settings.explain)
        trees = processor.parse_sentence()
        outcome = Outcome([], [], processor.steps, processor.work)
        if len(trees) > 1:
            outcome.warnings.append(_rejection(sentence, *trees[:2]))
            return outcome
        (tree,) = trees
        parse = dependencies.to_parse(tree, sentence, self._data)
        parse.native = printing.native(tree, self._data)
        outcome.parses = [parse, *sharing.unshared(tree, parse, self._settings.readings - 1)]
        return outcome

    def _judge(self, results: Sequence[tuple[Sentence, Outcome]]) -> None:
        """Have Prolog fill the gaps and run the restrictions, in one query."""
        settings = self._settings
        verdicts = iter(
            bridge.judge(
                self._rules,
                [(sentence, parse) for sentence, outcome in results for parse in outcome.parses],
                ways=settings.readings,
                restrictions=settings.restrictions,
                explain=settings.explain,
            )
        )
        for sentence, outcome in results:
            judged = [(parse, way) for parse in outcome.parses for way in next(verdicts)]
            if not judged:
                continue
            kept = [(parse, way) for parse, way in judged if not way.rejections(settings.strict)]
            _, best = (kept or judged)[0]
            outcome.steps += best.steps
            outcome.warnings += [each.notice(sentence) for each in best.rejections(settings.strict)]
            outcome.parses = [_filled(sentence, parse, way, best) for parse, way in kept]
            outcome.parses.sort(key=lambda parse: -parse.rating)


def _filled(
    sentence: Sentence, parse: Parse, verdict: bridge.Verdict, best: bridge.Verdict
) -> Parse:
    return sharing.without_shared(
        replace(
            parse,
            zeroings=sorted(verdict.zeroings, key=lambda gap: (gap.at, gap.antecedent)),
            rating=parse.rating + verdict.rating - best.rating,
            warnings=verdict.warnings(sentence),
        )
    )


def _rejection(sentence: Sentence, left: Tree, right: Tree) -> Notice:
    before, after = (
        f'{tree.category} "{sentence.quote((tree.start, tree.end))[-60:]}"'
        for tree in (left, right)
    )
    message = f"no phrase pattern joins {before} with {after}, and POP does not backtrack"
    return Notice("no_pattern", message, sentence.span((right.start, right.end)))


def _lexicon(settings: Settings, data: DataBases) -> Words:
    if settings.language == "ja":
        from syndeton.engines.pop.japanese import JapaneseWords

        return JapaneseWords(settings, data)
    from syndeton.engines.pop.english import EnglishWords

    return EnglishWords(settings, data)


def create(settings: Settings) -> Pop:
    return Pop(settings)
