"""The interpreter proposes an order, and Prolog disposes: judge the plans, best first."""

import heapq
from collections.abc import Generator, Iterable, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple, TypeVar

from syndeton import bridge
from syndeton.bridge import Verdict, Violation
from syndeton.engines.hybrid import doubts, remnants, tracing
from syndeton.engines.hybrid.assembly import assemble
from syndeton.engines.hybrid.guides import Guide
from syndeton.engines.hybrid.interrupt import Options, Plan, plans
from syndeton.engines.hybrid.repairs import repairs
from syndeton.settings import Settings
from syndeton.syntax import Outcome, Parse, Step

_WAYS = 3
_REJECTED = 12.0
_MOST_FROM_A_PATTERN = 4.0
_LEAST_CONFIDENCE = 0.3
_REBUILDING = 0.3
_WORST_REBUILT = 2.5
_STRICT_MARGIN = 2.0
_FAULTY_MARGIN = 3.0
_TRIALS_A_READING = 5
_TOKENS_JUDGED = 1500
_PATIENCE = 3
_TIE = 1e-6


_Result = TypeVar("_Result")
_Asking = Generator[tuple[Parse, bool], list[Verdict], _Result]
"""Yields a tree and whether to judge it everywhere, and is sent Prolog's verdicts on it."""


class _Judged(NamedTuple):
    parse: Parse
    verdict: Verdict
    plan: Plan
    rejections: list[Violation]

    @property
    def charge(self) -> float:
        return self.plan.rating - self.parse.rating


def site_options(guide: Guide) -> list[Options]:
    """Each site's candidates: those that the guide rates highly, and the elliptical ones."""
    found = []
    for site in guide.sites:
        pairs, nothing = guide.pairs(site)
        if pairs:
            floor = max(pairs[0].rating, nothing) - guide.tuning.margin
            elliptical = () if site.doubtful and not site.bare else remnants.pairs(guide, site)
            pairs += [pair for pair in elliptical if pair.rating > floor]
        elif site.before_gap:
            pairs = list(remnants.after_comma(guide, site))
        if pairs:
            found.append(Options(site, sorted(pairs, key=lambda pair: -pair.rating), nothing))
    return found


def search(guides: Sequence[Guide], settings: Settings, rule_set: str) -> list[Outcome]:
    """Search for several sentences in step, so that Prolog is asked once a round for them all."""
    options = [site_options(guide) for guide in guides]
    runs = [Search(*each, settings).run() for each in zip(guides, options, strict=True)]
    asked = {number: next(run) for number, run in enumerate(runs)}
    outcomes: dict[int, Outcome] = {}
    while asked:
        everywhere = next(iter(asked.values()))[1]
        numbers = [number for number, request in asked.items() if request[1] == everywhere]
        answers = bridge.judge(
            rule_set,
            [(guides[number].sentence, asked.pop(number)[0]) for number in numbers],
            ways=_WAYS,
            restrictions=settings.restrictions,
            explain=settings.explain,
            everywhere=everywhere,
        )
        for number, verdicts in zip(numbers, answers, strict=True):
            try:
                asked[number] = runs[number].send(verdicts)
            except StopIteration as end:
                outcomes[number] = end.value
    return [outcomes[number] for number in range(len(guides))]


class Search:
    """The search for one sentence's best parses."""

    def __init__(self, guide: Guide, options: list[Options], settings: Settings) -> None:
        self._guide = guide
        self._settings = settings
        self._options = options
        self._queue: list[tuple[float, int, Plan]] = []
        self._order = count()
        self._tried: set[tuple[object, ...]] = set()
        self._judged: list[_Judged] = []
        self._steps: list[Step] = []

    def run(self) -> _Asking[Outcome]:
        guide, options, settings = self._guide, self._options, self._settings
        if settings.explain:
            self._steps += tracing.opening(guide, options)
        proposed = plans(options, guide)
        for plan in proposed:
            self._enqueue(plan)
        # Remnants are tried first, on the hope of a pattern. They must not use up the trials.
        hopeful = sum(any(pair.cuts for pair in plan.pairs) for plan in proposed)
        floor = proposed[0].rating - (_STRICT_MARGIN if settings.strict else _REJECTED)
        most = max(2, _TOKENS_JUDGED // len(guide.forms))
        yield from self._search(floor, 0.0, min(guide.tuning.trials, most) + hopeful)
        if not self._accepted():
            yield from self._leave_whole()
        # The first reading is settled first, so that asking for more cannot change it.
        best, settled = self._accepted()[:1], self._judged.copy()
        if best and settings.readings > 1:
            trials = _TRIALS_A_READING * (settings.readings - 1)
            yield from self._search(floor, guide.tuning.margin, min(trials, most))
        return self._outcome(best[0] if best else None, settled)

    def _search(self, floor: float, margin: float, trials: int) -> _Asking[None]:
        """Until some tree is accepted, a trial counts for less."""
        queue, left = self._queue, trials * _PATIENCE
        while left > 0 and queue and -queue[0][0] > max(floor, self._to_beat() - margin):
            plan = heapq.heappop(queue)[2]
            key = tuple([(pair.site, pair.start, pair.end, pair.cuts) for pair in plan.pairs])
            if key not in self._tried:
                self._tried.add(key)
                yield from self._try(plan)
                left -= _PATIENCE if self._accepted() else 1

    def _enqueue(self, plan: Plan, repaired: bool = False) -> None:
        """A repair goes ahead of backtracking to the same conjuncts."""
        hope = plan.rating + _MOST_FROM_A_PATTERN * any(pair.cuts for pair in plan.pairs)
        heapq.heappush(self._queue, (-hope - _TIE * repaired, next(self._order), plan))

    def _accepted(self) -> list[_Judged]:
        accepted = [judged for judged in self._judged if not judged.rejections]
        return sorted(accepted, key=lambda judged: -judged.parse.rating)

    def _to_beat(self) -> float:
        """The rating that a plan must be able to reach, to be the best."""
        accepted = self._accepted()
        if not accepted:
            return -float("inf")
        best = accepted[0]
        if len(accepted) < 3 or self._guide.has_second_opinion:
            return best.parse.rating
        # What every tree so far violates, the next one will too.
        lasting = [
            violation
            for violation in best.verdict.violations
            if all(violation in judged.verdict.violations for judged in accepted)
        ]
        return best.parse.rating + self._cost(lasting, best.parse)

    def _cost(self, violations: Iterable[Violation], parse: Parse) -> float:
        """A weak violation costs less where its words may simply have been misread."""
        total = 0.0
        for _, strength, cost, words in violations:
            if strength == "strong":
                total += _REJECTED
            elif strength == "preference":
                total += cost * self._guide.tuning.preferences
            else:
                total += cost * max(self._guide.confidence(parse, words), _LEAST_CONFIDENCE)
        return total

    def _try(self, plan: Plan) -> _Asking[None]:
        guide, is_first = self._guide, not self._judged
        parse = assemble(plan, guide)
        violations = yield from self._judge(plan, parse)
        if not violations:
            return
        if guide.has_second_opinion and (is_first or self._settings.strict):
            # The fault may be in the interpreter's attachments, and not in the conjuncts.
            rebuilt = assemble(plan, guide, by_rules=True)
            misfit = guide.misfit(rebuilt)
            if misfit < _WORST_REBUILT and rebuilt != parse:
                rebuilt.rating -= _REBUILDING + misfit
                yield from self._judge(plan, rebuilt)
        for repaired in repairs(plan, parse, violations, guide):
            self._enqueue(repaired, repaired=True)

    def _judge(
        self, plan: Plan, parse: Parse, everywhere: bool = False
    ) -> _Asking[list[Violation]]:
        """Note each of Prolog's verdicts on a tree, and return what the best one violates."""
        guide, settings = self._guide, self._settings
        verdicts = yield parse, everywhere or settings.strict or not parse.joinings
        guide.work += 1
        for verdict in verdicts:
            rating = parse.rating + verdict.rating - self._cost(verdict.violations, parse)
            judged = replace(parse, zeroings=verdict.zeroings, rating=round(rating, 3) + 0.0)
            rejections = verdict.rejections(settings.strict)
            self._judged.append(_Judged(judged, verdict, plan, rejections))
            if settings.explain:
                self._steps += tracing.trial(guide, plan, verdict, rejections, rating)
        return verdicts[0].rejections(strict=True)

    def _leave_whole(self) -> _Asking[None]:
        """Every plan was rejected, so give up the coordinations that were to blame."""
        first = self._first()
        words = {word for violation in first.rejections for word in violation.words}
        kept = [p for p in first.plan.pairs if not any(p.start <= w < p.end for w in words)]
        if len(kept) < len(first.plan.pairs):
            joined = {pair.site for pair in kept}
            rating = sum(pair.rating for pair in kept)
            rating += sum(each.nothing for each in self._options if each.site not in joined)
            plan = Plan(rating, tuple(kept))
            # Judged everywhere: a fault that lies elsewhere must not vanish with its neighbours.
            yield from self._judge(plan, assemble(plan, self._guide), everywhere=True)

    def _first(self) -> _Judged:
        return max(self._judged, key=lambda judged: judged.plan.rating)

    def _outcome(self, best: _Judged | None, settled: Sequence[_Judged]) -> Outcome:
        guide, first = self._guide, self._first()
        blame = [violation.notice(guide.sentence) for violation in dict.fromkeys(first.rejections)]
        if best is None and self._settings.strict:
            return Outcome([], blame, self._steps, guide.work)
        if best is None:
            # Whatever the conjuncts, a strong restriction fails. The sentence is not lost for that.
            best = max(self._judged, key=lambda judged: judged.parse.rating)
        kept = [best]
        for judged in self._accepted():
            faulty = set(judged.verdict.rejections(True)) - set(best.verdict.rejections(True))
            margin = _FAULTY_MARGIN if faulty else guide.tuning.margin
            if judged is not best and judged.parse.rating > best.parse.rating - margin:
                judged.parse.rating = min(judged.parse.rating, best.parse.rating)
                kept.append(judged)
        for parse, verdict, _, _ in kept:
            parse.warnings = verdict.warnings(guide.sentence)
        # Say why a coordinator joins nothing, unless the rules see no fault in that.
        gave_up = len(best.plan.pairs) < len(first.plan.pairs) and bool(best.parse.warnings)
        parses = [each.parse for each in kept]
        losers = [(each.plan, each.charge - best.charge) for each in settled]
        if not self._settings.split_all and (
            unsure := doubts.unsure_sites(guide, best.plan, losers)
        ):
            parses.insert(0, replace(best.parse, unsure=unsure))
        return Outcome(parses, blame * gave_up, self._steps, guide.work)
