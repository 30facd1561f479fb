"""Turn one parse and its plan into a reading."""

from collections.abc import Mapping
from itertools import pairwise

from syndeton.analysis import Coordination, Gap, Logic, Reading, SimpleSentence
from syndeton.expansion import boundaries, marks
from syndeton.expansion.language import Language
from syndeton.expansion.layout import Layout, Run
from syndeton.expansion.plan import Edit, Plan, Verdict
from syndeton.expansion.writing import Writer
from syndeton.syntax import Joining, Notice, Parse, Sentence, Step, Zeroing

_UNSURE = "it is not clear where its conjuncts start and end"


def unchanged(sentence: Sentence, parse: Parse) -> Reading:
    whole = SimpleSentence(sentence.text, ((0, len(sentence.text)),))
    return Reading(parse, [], [], sentence.text, [whole])


class Splitter:
    """Fills the gaps of one parse, and splits the coordinations that its plan allows."""

    def __init__(self, sentence: Sentence, parse: Parse, plan: Plan, language: Language) -> None:
        self._sentence = sentence
        self._parse = parse
        self._plan = plan
        self._language = language
        self._settings = language.settings
        partners = marks.pairs(sentence)
        self._members = [
            boundaries.members(joining, sentence, partners, takes_gloss=not verdict.group)
            for joining, verdict in zip(parse.joinings, plan.verdicts, strict=True)
        ]
        self._writer = Writer(sentence, parse, partners, language)
        self._groups = {n: v.group for n, v in enumerate(plan.verdicts) if v.kind == "respective"}

    def complete(self, reading: Reading) -> None:
        """Add to the reading of the unchanged sentence all that expansion finds."""
        sentence, joinings, verdicts = self._sentence, self._parse.joinings, self._plan.verdicts
        split = self._within_limit(self._nested(reading.warnings), reading.warnings)
        # Members that were merged round their only coordinator are still conjuncts of it.
        parsed = {(each.coordinators, each.extent): each for each in reading.parse.joinings}
        listed = [parsed.get((each.coordinators, each.extent), each) for each in joinings]
        reading.coordinations = [
            Coordination(
                tuple(map(sentence.span, joining.conjuncts)),
                tuple(map(sentence.span, joining.coordinators)),
                verdict.kind,
                verdict.rule,
            )
            for joining, verdict in zip(listed, verdicts, strict=True)
        ]
        reading.gaps = [self._gap(zeroing) for zeroing in self._parse.zeroings]
        if any(filling.shown for filling in self._plan.fillings):
            reading.filled, _, reading.restored = self._fill()
        if split:
            reading.sentences, reading.logic = self._split(split)
        if self._settings.explain:
            reading.steps = [self._step(n, n in split) for n in range(len(joinings))]

    def _gap(self, zeroing: Zeroing) -> Gap:
        tokens = self._sentence.tokens
        at = tokens[zeroing.at].start if zeroing.at < len(tokens) else tokens[-1].end
        return Gap(at, tuple(map(self._sentence.span, zeroing.antecedent)), zeroing.rule)

    def _is_unsure(self, number: int) -> bool:
        """Whether a guess lies between the conjuncts. "Respectively" leaves no room for one."""
        conjuncts = self._parse.joinings[number].conjuncts
        return number not in self._groups and any(
            left[1] <= token < right[0]
            for token in self._parse.unsure
            for left, right in pairwise(conjuncts)
        )

    def _nested(self, warnings: list[Notice]) -> list[int]:
        """List the joinings to split, widest first. Of two that cross, the narrower stays whole."""
        members = self._members
        wanted = [n for n, verdict in enumerate(self._plan.verdicts) if verdict.splits]
        for number in list(filter(self._is_unsure, wanted)):
            wanted.remove(number)
            span = self._sentence.span(self._parse.joinings[number].extent)
            message = f"a coordination is left whole: {_UNSURE}; --split-all splits it"
            warnings.append(Notice("unsure_conjuncts", message, span))
        wanted.sort(key=lambda n: members[n][0][0] - members[n][-1][1])
        nested: list[int] = []
        for number in wanted:
            if not boundaries.crosses(members[number], [members[n] for n in nested]):
                nested.append(number)
        broken = {group for number, group in self._groups.items() if number not in nested}
        return [number for number in nested if self._groups.get(number) not in broken]

    def _layout(self, split: list[int]) -> Layout:
        length, zeroings = len(self._sentence.tokens), self._parse.zeroings
        return Layout(length, self._members, zeroings, split, self._groups)

    def _within_limit(self, wanted: list[int], warnings: list[Notice]) -> list[int]:
        limit, bound = self._settings.max_sentences, 1
        for number in wanted:
            bound *= len(self._members[number])
        if bound <= limit:
            return wanted
        split: list[int] = []
        for number in wanted:
            group = self._groups.get(number)
            together = [n for n in wanted if self._groups.get(n) == group] if group else [number]
            if number not in split and self._layout(split + together).count() <= limit:
                split += together
        if whole := [self._parse.joinings[n].extent for n in wanted if n not in split]:
            count = f"{len(whole)} coordination{'s' if whole[1:] else ''}"
            message = f"{count} left whole: splitting would give more than {limit} sentences"
            span = self._sentence.span((min(whole)[0], max(end for _, end in whole)))
            warnings.append(Notice("max_sentences", message, span))
        return split

    def _fill(self) -> SimpleSentence:
        zeroings, fillings = self._parse.zeroings, self._plan.fillings
        shown = [number for number, filling in enumerate(fillings) if filling.shown]
        runs: list[Run] = []
        position = 0
        for gap in sorted(shown, key=lambda number: zeroings[number].at):
            if position < zeroings[gap].at:
                runs.append(Run(position, zeroings[gap].at, None))
                position = zeroings[gap].at
            runs += [Run(start, end, gap) for start, end in zeroings[gap].antecedent]
        if position < len(self._sentence.tokens):
            runs.append(Run(position, len(self._sentence.tokens), None))
        return self._writer.write(runs, {}, [e for gap in shown for e in fillings[gap].edits])

    def _split(self, split: list[int]) -> tuple[list[SimpleSentence], Logic]:
        sentences: list[SimpleSentence] = []
        numbers: dict[str, int] = {}

        def write(runs: list[Run], chosen: dict[int, int]) -> int:
            written = self._writer.write(runs, chosen, self._edits(runs, chosen))
            if written.text not in numbers:
                numbers[written.text] = len(sentences)
                sentences.append(written)
            return numbers[written.text]

        joinings, verdicts = self._parse.joinings, self._plan.verdicts
        connectives = {n: self._connective(joinings[n], verdicts[n]) for n in split}
        return sentences, self._layout(split).walk(connectives, write)

    def _edits(self, runs: list[Run], chosen: Mapping[int, int]) -> list[Edit]:
        """Later edits win, so those of gaps come first, and then the outer conjuncts'."""
        gaps = dict.fromkeys([run.gap for run in runs if run.gap is not None])
        edits = [edit for gap in gaps for edit in self._plan.fillings[gap].edits]
        for number, conjunct in chosen.items():
            if correlative := self._parse.joinings[number].correlative:
                edits += [Edit("drop", token) for token in range(*correlative)]
            if own := self._plan.verdicts[number].edits:
                edits += own[conjunct]
        return edits

    def _connective(self, joining: Joining, verdict: Verdict) -> str:
        if verdict.connective:
            return verdict.connective
        tokens = self._sentence.tokens
        meanings = [
            self._language.connective(" ".join(token.form for token in tokens[start:end]).lower())
            for start, end in joining.coordinators
        ]
        return "or" if "or" in meanings else "and"

    def _step(self, number: int, is_split: bool) -> Step:
        joining, verdict = self._parse.joinings[number], self._plan.verdicts[number]
        if not verdict.splits:
            outcome = f"kept whole ({verdict.kind})"
        elif self._is_unsure(number):
            outcome = f"left whole: {_UNSURE}"
        elif not is_split:
            outcome = "left whole: it crosses another, or gives too many sentences"
        elif verdict.kind == "respective":
            outcome = "paired off"
        elif self._connective(joining, verdict) == "or":
            outcome = "split into alternatives"
        else:
            outcome = "split; each is asserted"
        conjuncts = " ".join(f"[{self._sentence.quote(member)}]" for member in joining.conjuncts)
        return Step("scope", verdict.rule or "distribution", f"{conjuncts}: {outcome}")
