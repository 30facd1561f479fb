"""NEXUS: a wait-and-see parser that segments first and recombines afterwards.

Donald W. Kosy, "Parsing conjunctions deterministically", 1986.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from syndeton import bridge, lexicon
from syndeton.engines import dependencies, selection, sharing
from syndeton.engines.budget import Budget
from syndeton.engines.nexus import conversion, formatting, person
from syndeton.engines.nexus.assessment import Assessment, Fault, assess
from syndeton.engines.nexus.collapse import Collapser
from syndeton.engines.nexus.knowledge import Knowledge
from syndeton.engines.nexus.segmentation import Segmentation, Segmenter
from syndeton.engines.nexus.structures import Partial
from syndeton.engines.nexus.table import table
from syndeton.engines.nexus.tree import Tree
from syndeton.errors import SearchLimitError
from syndeton.settings import Settings
from syndeton.syntax import Joining, Notice, Outcome, Parse, Sentence, Step

STEP_LIMIT = 100_000
_SEARCHES = ((6.0, 40), (14.0, 300))
"""How far below the best a partial parse may be rated, and how many are kept. The wider search
runs only if the narrower finds nothing."""

_READING_MARGIN = 5.0
_MOST_JUDGED = 32
_TIE_BREAK = 0.01


class Candidate(NamedTuple):
    rating: float
    segmented: Partial
    tree: Tree
    assessment: Assessment
    joinings: list[Joining]


class Nexus:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._lexicon = lexicon.load(settings.lexicon)
        self._known = Knowledge()
        self._segmenter = Segmenter(self._lexicon, self._known)
        self._rule_set = bridge.rule_set(settings.rules)

    def parse(self, sentences: Sequence[Sentence]) -> list[Outcome]:
        return [self._parse(sentence) for sentence in sentences]

    def _parse(self, sentence: Sentence) -> Outcome:
        collapser = Collapser(self._known, self._settings.interpreter, Budget(STEP_LIMIT))
        outcome, whole = Outcome([]), (0, len(sentence.text))
        try:
            for margin, width in _SEARCHES:
                segmentation = self._segmenter.segment(sentence, collapser, margin, width)
                candidates, faults = self._recombine(sentence, segmentation, collapser)
                if candidates:
                    outcome = self._choose(sentence, segmentation, candidates)
                    break
                outcome = self._rejection(sentence, segmentation, faults)
        except (SearchLimitError, RecursionError) as error:
            deep = isinstance(error, RecursionError)
            cause = "the search reached its limit of nested structures" if deep else str(error)
            outcome = Outcome([], [Notice("search_limit", cause, whole)], outcome.steps)
        outcome.work = collapser.budget.spent
        return outcome

    def _recombine(
        self, sentence: Sentence, segmentation: Segmentation, collapser: Collapser
    ) -> tuple[list[Candidate], list[Fault]]:
        """Collapse each stack that took every word. The likeliest tree's fault comes first."""
        candidates: list[Candidate] = []
        faults: list[Fault] = []
        for segmented in segmentation.partials:
            if len(segmented.words) < len(sentence.tokens) or not self._has_root(
                sentence, segmented
            ):
                continue
            for collapsed in collapser.collapse(segmented, 0):
                collapser.budget.spend(len(collapsed.structures))
                tree = Tree(collapsed, self._known)
                assessment = assess(tree)
                joinings = assessment.faults[0] if assessment.faults else conversion.joinings(tree)
                if isinstance(joinings, Fault):
                    faults.append(joinings)
                else:
                    rating = collapsed.rating + collapser.rate(assessment.facts)
                    candidates.append(Candidate(rating, segmented, tree, assessment, joinings))
        return sorted(candidates, key=lambda candidate: -round(candidate.rating, 6)), faults

    def _has_root(self, sentence: Sentence, segmented: Partial) -> bool:
        root = segmented.structures[0]
        return bool(root.nps) and (bool(root.verb) or segmented.words[-1].tag != ".")

    def _choose(
        self, sentence: Sentence, segmentation: Segmentation, candidates: list[Candidate]
    ) -> Outcome:
        settings = self._settings
        candidates = candidates[:_MOST_JUDGED]
        parses = [self._convert(sentence, candidate) for candidate in candidates]
        # Judging copies a parse, but not its list of heads.
        sources = {id(p.heads): candidate for p, candidate in zip(parses, candidates, strict=True)}
        weight = 1.0 if settings.interpreter else _TIE_BREAK
        outcome = selection.select(self._rule_set, settings, sentence, parses, weight)
        kept = outcome.parses
        if kept and settings.ask:
            trees = [sources[id(parse.heads)].tree for parse in kept]
            kept = self._interview(sentence, settings.ask, outcome, trees)
        elif kept:
            kept = [parse for parse in kept if parse.rating >= kept[0].rating - _READING_MARGIN]
        outcome.parses = [
            self._formatted(sentence, parse, sources[id(parse.heads)])
            for parse in selection.distinct(kept)
        ]
        if settings.explain:
            shown = sources[id(kept[0].heads)] if kept else candidates[0]
            outcome.steps[:0] = self._steps(sentence, segmentation, shown)
        return outcome

    def _interview(
        self, sentence: Sentence, ask: Callable[[str], float], outcome: Outcome, trees: list[Tree]
    ) -> list[Parse]:
        interview = person.Interview(ask)
        questions = [list(person.questions(tree, sentence)) for tree in trees]
        chosen = interview.best(questions, self._settings.readings)
        if self._settings.explain:
            outcome.steps += interview.steps
        if not chosen:
            message = "the interpreter found something unacceptable in every parse"
            outcome.warnings.append(Notice("interpreter", message, (0, len(sentence.text))))
        return [replace(outcome.parses[number], rating=rating) for number, rating in chosen]

    def _convert(self, sentence: Sentence, candidate: Candidate) -> Parse:
        parse = conversion.Conversion(
            candidate.tree, candidate.assessment, candidate.joinings
        ).parse
        dependencies.refine(parse, sentence, self._lexicon)
        parse.zeroings += sharing.shared_subjects(parse)
        parse.zeroings += sharing.negated_remnants(parse)
        parse.rating = candidate.rating
        return parse

    def _formatted(self, sentence: Sentence, parse: Parse, candidate: Candidate) -> Parse:
        native = formatting.Notation(candidate.tree, candidate.assessment, sentence).text()
        return replace(parse, tree=formatting.phrase_tree(candidate.tree), native=native)

    def _steps(
        self, sentence: Sentence, segmentation: Segmentation, best: Candidate
    ) -> Iterator[Step]:
        yield Step("segmentation", "", table(sentence, best.segmented, segmentation))
        for link in best.tree.partial.links:
            yield Step("recombination", "collapse", person.attachment(best.tree, sentence, link))
        native = formatting.Notation(best.tree, best.assessment, sentence).text()
        yield Step("recombination", "format", native)

    def _rejection(
        self, sentence: Sentence, segmentation: Segmentation, faults: list[Fault]
    ) -> Outcome:
        best = segmentation.partials[0]
        position = len(best.words)
        if position < len(sentence.tokens):
            classes = ", ".join(segmentation.classes[position]) or "none"
            cause = f"(word {position + 1}, class {classes}) fits no segmentation rule"
            cause += f" after MSG = {best.msg}"
            if position in segmentation.disagreements:
                cause += ": it does not agree with its subject"
            fault = Fault((position, position + 1), cause)
        elif segmentation.disagreements and not any(
            p.structures[0].verb for p in segmentation.partials
        ):
            verb = segmentation.disagreements[0]
            fault = Fault((verb, verb + 1), "does not agree with its subject")
        else:
            fault = faults[0] if faults else self._unattached(sentence, best)
        message = f'"{sentence.quote(fault.tokens)}" {fault.cause}'
        outcome = Outcome([], [Notice("no_parse", message, sentence.span(fault.tokens))])
        if segmentation.was_cut:
            message = f"only the best {_SEARCHES[-1][1]} partial parses were kept at each word"
            outcome.warnings.append(Notice("search_limit", message, (0, len(sentence.text))))
        if self._settings.explain:
            outcome.steps.append(Step("segmentation", "", table(sentence, best, segmentation)))
        return outcome

    def _unattached(self, sentence: Sentence, best: Partial) -> Fault:
        """The first structure at which the collapse of the likeliest stack fails."""
        collapser = Collapser(self._known, False, Budget(STEP_LIMIT))
        if self._has_root(sentence, best):
            for depth, index in enumerate(best.stack[1:], 2):
                if not collapser.collapse(best._replace(stack=best.stack[:depth]), 0):
                    structure = best.structures[index]
                    start = structure.joiner if structure.joiner >= 0 else structure.start
                    end = max(structure.end, start + 1)
                    cause = "can be attached nowhere on the right frontier"
                    return Fault(
                        (min(start, len(best.words) - 1), min(end, len(best.words))), cause
                    )
        return Fault((0, len(sentence.tokens)), "has no main clause")


def create(settings: Settings) -> Nexus:
    return Nexus(settings)
