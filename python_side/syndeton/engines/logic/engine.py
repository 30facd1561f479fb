"""An engine whose method is a Prolog module that runs a logic grammar."""

from collections.abc import Sequence
from typing import Any

from syndeton import bridge, lexicon
from syndeton.engines.logic.parses import add_zeroings, read_parse
from syndeton.engines.logic.tokens import Input, prepare
from syndeton.engines.selection import select
from syndeton.errors import RuleError, SearchLimitError
from syndeton.resources import PROLOG
from syndeton.settings import Settings
from syndeton.syntax import Notice, Outcome, Parse, Sentence, Span, Step

_MOST_EXPECTED = 4
_PREFERENCE_WEIGHT = 0.5
"""The engines already compare their conjuncts, so the shared preferences count for half."""


class LogicEngine:
    """`name` is that of the Prolog module. `limits` says what its method cannot conjoin."""

    def __init__(self, name: str, settings: Settings, limits: str) -> None:
        self._name, self._settings, self._limits = name, settings, limits
        self.lexicon = lexicon.load(settings.lexicon)
        self._rule_set = bridge.rule_set(settings.rules)
        bridge.load(PROLOG / name / f"{name}.pl")
        self.grammar = self._load_grammar()
        self._patterns = self._users_patterns() if settings.rules else []

    def _users_patterns(self) -> list[str]:
        bridge.load(PROLOG / "logic" / "user_patterns.pl")
        sets = f"{self._rule_set},{bridge.rule_set()}"
        return list(bridge.call(f"logic_user_patterns:user_patterns({sets})"))

    def _load_grammar(self) -> str:
        path, source = self._settings.grammar, "english"
        if path is not None:
            source = f"text({bridge.quote(str(path))},{bridge.quote(bridge.read_source(path))})"
        try:
            return str(bridge.call(f"{self._name}:{self._name}_grammar({source})"))
        except SearchLimitError as error:
            raise RuleError(f"{path}: the grammar is too large to load: {error}") from error

    def parse(self, sentences: Sequence[Sentence]) -> list[Outcome]:
        return [self._parse(prepare(sentence, self.lexicon)) for sentence in sentences]

    def _parse(self, given: Input) -> Outcome:
        settings, sentence = self._settings, given.sentence
        goal = f"{self._name}_report({self.grammar},{given.term},{str(settings.explain).lower()})"
        try:
            status, work, readings, stop = bridge.call(f"{self._name}:{goal}")
        except SearchLimitError:
            status, work, readings, stop = "limit", 0, [], None
        parses = [read_parse(reading, given, self.lexicon) for reading in readings]
        if self._patterns:
            self._add_users_gaps(sentence, parses)
        outcome = select(self._rule_set, settings, sentence, parses, _PREFERENCE_WEIGHT)
        outcome.work = work
        if status == "limit":
            outcome.warnings.append(self._limit_notice(given, work, None if parses else stop))
        elif status == "unpaired":
            cause = '"respectively" needs two coordinations with as many conjuncts each'
            span = (0, len(sentence.text))
            outcome.warnings.append(Notice("no_parse", f"{self._name}: {cause}", span))
        elif not parses:
            cause, span = self._obstacle(given, stop)
            outcome.warnings.append(Notice("no_parse", f"{self._name}: {cause}", span))
        if settings.explain:
            best = outcome.parses[0].tree if outcome.parses else None
            chosen = next((n for n, parse in enumerate(parses) if parse.tree is best), 0)
            summary = f"rules tried: {work:,}; analyses kept: {len(parses)}"
            outcome.steps[:0] = [
                Step("search", "", summary),
                *(Step(*step) for reading in readings[chosen:][:1] for step in reading[-1]),
            ]
        return outcome

    def _add_users_gaps(self, sentence: Sentence, parses: list[Parse]) -> None:
        items = [(sentence, parse) for parse in parses]
        verdicts = bridge.judge(self._rule_set, items, ways=1, restrictions=False)
        for parse, (verdict, *_) in zip(parses, verdicts, strict=True):
            gaps = [gap for gap in verdict.zeroings if gap.rule in self._patterns]
            add_zeroings(parse, [gap for gap in gaps if gap not in parse.zeroings])
            parse.rating += verdict.rating if gaps else 0

    def _limit_notice(self, given: Input, work: int, stop: Any) -> Notice:
        message = f"the {self._name} search reached its limit after {work:,} rules"
        if stop:
            message += f" with no reading; so far, {self._obstacle(given, stop)[0]}"
        else:
            message += ", and may have missed readings"
        return Notice("search_limit", message, (0, len(given.sentence.text)))

    def _obstacle(self, given: Input, stop: Any) -> tuple[str, Span]:
        """Say what stopped the analysis that got furthest."""
        furthest, expected, unknown = stop
        sentence = given.sentence
        position = given.positions[min(furthest, len(given.positions) - 1)]
        token = sentence.tokens[position]
        if unknown:
            cause = f'the grammar has no word "{token.text}"'
        else:
            is_over = not any(t.text.strip(".!?") for t in sentence.tokens[position:])
            if is_over or furthest >= len(given.positions):
                cause = "the sentence ends before any analysis is complete"
            else:
                cause = f'no analysis takes "{token.text}"'
                if position:
                    cause += f' after "{sentence.quote((max(0, position - 4), position))}"'
            if 0 < len(expected) <= _MOST_EXPECTED:
                cause += f" (the grammar expects {' or '.join(expected)} there)"
            earlier = (self.lexicon.entries(t.form)[0][0] for t in sentence.tokens[1:position])
            if any(word.tag == "CC" for word in earlier):
                cause += f"; {self._limits}"
        return cause, (token.start, token.end)
