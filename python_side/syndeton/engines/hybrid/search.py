"""The interpreter proposes an order, and Prolog disposes: judge the plans, best first."""

import heapq
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from syndeton import bridge
from syndeton.bridge import Verdict, Violation
from syndeton.engines.hybrid import remnants
from syndeton.engines.hybrid.assembly import assemble
from syndeton.engines.hybrid.guides import Guide, Pair
from syndeton.engines.hybrid.interrupt import Options, Plan, fits, members_of, plans
from syndeton.engines.hybrid.repairs import repairs
from syndeton.engines.hybrid.structures import structures
from syndeton.settings import Settings
from syndeton.syntax import Notice, Outcome, Parse, Step

_REJECTED = 12.0
_MOST_FROM_A_PATTERN = 4.0
_LEAST_CONFIDENCE = 0.3
_LONGEST_REBUILT = 20
_REBUILDING = 0.3
_WORST_REBUILT = 2.5
_STRICT_MARGIN = 2.0
_TRIALS_A_READING = 5
_TOKENS_JUDGED = 3000


class _Judged(NamedTuple):
    parse: Parse
    verdict: Verdict
    plan: Plan
    rejections: list[Violation]


def site_options(guide: Guide) -> list[Options]:
    """Each site's candidates: those that the guide rates highly, and the elliptical ones."""
    found = []
    for site in guide.sites:
        pairs, nothing = guide.pairs(site)
        if pairs and nothing < pairs[0].rating + guide.tuning.margin:
            best = max(pairs[0].rating, nothing)
            floor = best - guide.tuning.margin
            pairs += [p for p in remnants.elliptical_pairs(guide, site) if p.rating > floor]
            found.append(Options(site, pairs, nothing))
    return found


class Search:
    """The search for one sentence's best parses."""

    def __init__(self, guide: Guide, settings: Settings, rule_set: str) -> None:
        self._guide = guide
        self._settings = settings
        self._rule_set = rule_set
        self._queue: list[tuple[float, int, Plan]] = []
        self._order = count()
        self._queued: set[tuple[object, ...]] = set()
        self._judged: list[_Judged] = []
        self._steps: list[Step] = []

    def run(self) -> Outcome:
        guide, settings = self._guide, self._settings
        options = site_options(guide)
        if settings.explain:
            self._steps += self._opening_steps(options)
        proposed = plans(options, guide)
        for plan in proposed:
            self._enqueue(plan)
        floor = proposed[0].rating - (_STRICT_MARGIN if settings.strict else _REJECTED)
        trials = guide.tuning.trials + _TRIALS_A_READING * (settings.readings - 1)
        trials = min(trials, max(2, _TOKENS_JUDGED // len(guide.forms)))
        while self._queue and trials and -self._queue[0][0] > max(floor, self._good_enough()):
            self._try(heapq.heappop(self._queue)[2])
            trials -= 1
        if all(judged.rejections for judged in self._judged):
            self._leave_whole(options)
        return self._outcome()

    def _enqueue(self, plan: Plan) -> None:
        key = tuple((pair.site, pair.start, pair.end, pair.cuts) for pair in plan.pairs)
        if key not in self._queued:
            self._queued.add(key)
            hope = plan.rating + _MOST_FROM_A_PATTERN * any(pair.cuts for pair in plan.pairs)
            heapq.heappush(self._queue, (-hope, next(self._order), plan))

    def _good_enough(self) -> float:
        """The rating that a plan must be able to reach, to be worth judging."""
        accepted = [judged for judged in self._judged if not judged.rejections]
        if not accepted:
            return -float("inf")
        best = max(accepted, key=lambda judged: judged.parse.rating)
        if self._settings.readings > 1:
            return best.parse.rating - self._guide.tuning.margin
        # No other plan would mend what is wrong away from the coordinations.
        unmendable = [v for v in best.verdict.violations if not _touched(v, best.parse)]
        return best.parse.rating + self._cost(unmendable, best.parse)

    def _cost(self, violations: list[Violation], parse: Parse) -> float:
        """A violation costs less where its words may simply have been misread."""
        total = 0.0
        for _, strength, cost, words in violations:
            if strength == "strong":
                total += _REJECTED
            elif strength == "preference":
                total += cost * self._guide.tuning.preferences
            else:
                total += cost * max(self._guide.confidence(parse, words), _LEAST_CONFIDENCE)
        return total

    def _try(self, plan: Plan) -> None:
        guide = self._guide
        parse = assemble(plan, guide)
        violations = self._judge(plan, parse)
        if self._settings.interpreter and len(parse.words) <= _LONGEST_REBUILT and violations:
            # The fault may be in the interpreter's attachments, and not in the conjuncts.
            rebuilt = assemble(plan, guide, by_rules=True)
            misfit = guide.misfit(rebuilt)
            if misfit < _WORST_REBUILT and rebuilt != parse:
                rebuilt.rating -= _REBUILDING + misfit
                self._judge(plan, rebuilt)
        self._repair(plan, parse, violations)

    def _judge(self, plan: Plan, parse: Parse) -> list[Violation]:
        """Note each of Prolog's verdicts on a tree, and return what the best one violates."""
        guide, settings = self._guide, self._settings
        (verdicts,) = bridge.judge(
            self._rule_set,
            [(guide.sentence, parse)],
            ways=min(settings.readings, 3),
            restrictions=settings.restrictions,
            explain=settings.explain,
        )
        guide.work += 1
        for verdict in verdicts:
            rating = parse.rating + verdict.rating - self._cost(verdict.violations, parse)
            judged = replace(parse, zeroings=verdict.zeroings, rating=round(rating, 3))
            rejections = verdict.rejections(settings.strict)
            if not settings.strict:
                rejections = [v for v in rejections if _touched(v, parse)]
            self._judged.append(_Judged(judged, verdict, plan, rejections))
            if settings.explain:
                self._steps += self._trial_steps(self._judged[-1])
        violations = verdicts[0].rejections(strict=True)
        return [v for v in violations if settings.strict or _touched(v, parse)]

    def _repair(self, plan: Plan, parse: Parse, violations: list[Violation]) -> None:
        words = {word for violation in violations for word in violation.words}
        forms = self._guide.lowered
        for position, pair in enumerate(plan.pairs):
            if not any(pair.site.start - 1 <= word < pair.end for word in words):
                continue
            before, after = plan.pairs[:position], plan.pairs[position + 1 :]
            for new in repairs(pair, parse, self._guide):
                if all(fits(p, new, forms) for p in before) and all(
                    fits(new, p, forms) for p in after
                ):
                    self._enqueue(
                        Plan(plan.rating - pair.rating + new.rating, (*before, new, *after))
                    )

    def _leave_whole(self, options: list[Options]) -> None:
        """Every plan was rejected, so give up the coordinations that were to blame."""
        plan, rejections = self._judged[0].plan, self._judged[0].rejections
        words = {word for violation in rejections for word in violation.words}
        kept = [p for p in plan.pairs if not any(p.start <= word < p.end for word in words)]
        for pairs in (kept, []):
            if all(judged.rejections for judged in self._judged):
                joined = {pair.site for pair in pairs}
                rating = sum(pair.rating for pair in pairs)
                rating += sum(each.nothing for each in options if each.site not in joined)
                self._try(Plan(rating, tuple(pairs)))

    def _outcome(self) -> Outcome:
        sentence = self._guide.sentence
        ranked = sorted(self._judged, key=lambda judged: -judged.parse.rating)
        accepted = [judged for judged in ranked if not judged.rejections]
        first = max(self._judged, key=lambda judged: judged.plan.rating)
        warnings: list[Notice] = []
        if not accepted or _gave_up(accepted[0], first):
            warnings = [violation.notice(sentence) for violation in dict.fromkeys(first.rejections)]
        for parse, verdict, _, _ in accepted:
            parse.warnings = verdict.warnings(sentence)
        floor = accepted[0].parse.rating - self._guide.tuning.margin if accepted else 0.0
        parses = [judged.parse for judged in accepted if judged.parse.rating >= floor]
        return Outcome(parses, warnings, self._steps, self._guide.work)

    def _opening_steps(self, options: list[Options]) -> Iterator[Step]:
        guide = self._guide
        texts = [token.text for token in guide.sentence.tokens]
        tagged = zip(texts, guide.draft.words, strict=True)
        yield Step("words", "classes", " ".join(f"{text}/{word.tag}" for text, word in tagged))
        yield Step("segmentation", "structures", structures(guide.segmentation).describe(texts))
        for site, pairs, nothing in options:
            ranked = sorted(pairs, key=lambda pair: -pair.rating)
            lines = [f"{pair.rating:6.2f}  {self._bracketed(pair)}" for pair in ranked]
            yield Step(
                "interrupt", site.word, "\n".join([*lines, f"{nothing:6.2f}  joins nothing"])
            )

    def _trial_steps(self, judged: _Judged) -> Iterator[Step]:
        for pair in judged.plan.pairs:
            if pair.repair:
                yield Step("repair", pair.repair, self._bracketed(pair))
        shown = "\n".join(map(self._bracketed, judged.plan.pairs)) or "no coordination"
        yield Step("assembly", "candidate", shown)
        yield from judged.verdict.steps
        rules = ", ".join(dict.fromkeys(violation.rule for violation in judged.rejections))
        result = f"rejected by {rules}" if rules else f"rated {judged.parse.rating:.2f}"
        yield Step("assembly", "verdict", result)

    def _bracketed(self, pair: Pair) -> str:
        quote = self._guide.sentence.quote
        *earlier, (start, end) = members_of(pair, self._guide.lowered)
        edges = (start, *pair.cuts, end)
        last = " | ".join(quote((edges[at], edges[at + 1])) for at in range(len(edges) - 1))
        listed = ", ".join(f"[{quote(member)}]" for member in earlier)
        return f"{listed} {pair.site.word} [{last}]"


def _gave_up(best: _Judged, first: _Judged) -> bool:
    """Whether a rejection left a coordinator with nothing to join."""
    fewer = len(best.plan.pairs) < len(first.plan.pairs)
    return fewer and bool(best.verdict.rejections(strict=True))


def _touched(violation: Violation, parse: Parse) -> bool:
    """Whether a violation names a conjunct's core, or a word next to one in the tree."""
    heads = parse.heads
    cores = {
        core
        for joining in parse.joinings
        for core in bridge.conjunct_cores(joining, heads, parse.relations)
    }
    near = cores | {heads[core] for core in cores}
    return any(word in near or heads[word] in cores for word in violation.words)
