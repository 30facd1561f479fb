"""The main loop: add each word, in each of its classes, to all the partial parses in parallel."""

from dataclasses import dataclass, field

from syndeton.engines import word_costs
from syndeton.engines.nexus.collapse import Collapser
from syndeton.engines.nexus.conditions import Input
from syndeton.engines.nexus.knowledge import Knowledge
from syndeton.engines.nexus.rules import Rules
from syndeton.engines.nexus.structures import Partial
from syndeton.lexicon import Lexicon
from syndeton.syntax import Sentence


@dataclass(slots=True)
class Segmentation:
    """`partials` are those that took the most words: all of them, unless a word stopped it."""

    partials: list[Partial] = field(default_factory=lambda: [Partial()])
    classes: list[list[str]] = field(default_factory=list)
    counts: list[int] = field(default_factory=list)
    disagreements: list[int] = field(default_factory=list)
    """The verbs at which AGREES failed for some partial parse."""
    was_cut: bool = False
    """Some partial parses were dropped, to bound the search."""


class Segmenter:
    def __init__(self, lexicon: Lexicon, known: Knowledge) -> None:
        self._lexicon = lexicon
        self._known = known
        self._rules = Rules()

    def segment(
        self, sentence: Sentence, collapser: Collapser, margin: float, width: int
    ) -> Segmentation:
        """Keep the `width` best partial parses that are within `margin` of the best."""
        first = word_costs.first_word(sentence)
        forms = [token.form for token in sentence.tokens]
        readings = [word_costs.readings(self._lexicon, f, i == first) for i, f in enumerate(forms)]
        result = Segmentation()
        for position, form in enumerate(forms):
            next_form = "".join(forms[position + 1 : position + 2]).lower()
            next_tags = frozenset(
                w.tag for row in readings[position + 1 : position + 3] for w, _ in row
            )
            grown: list[Partial] = []
            classes: dict[str, None] = {}
            failed: set[str] = set()
            for word, cost in readings[position]:
                current = Input(
                    position, form.lower(), word, next_form, next_tags, self._known, collapser
                )
                for word_class in self._known.classes(word) if cost <= margin else ():
                    classes[word_class] = None
                    collapser.budget.spend(len(result.partials))
                    for partial in result.partials:
                        grown += [
                            each._replace(
                                words=(*partial.words, word),
                                rating=each.rating - cost,
                                previous=partial,
                            )
                            for each in self._rules.apply(word_class, current, partial, failed)
                        ]
            result.disagreements += [position] * ("agrees" in failed)
            result.classes.append(list(classes))
            if not grown:
                break
            grown.sort(key=lambda partial: -partial.rating)
            result.partials = [p for p in grown[:width] if p.rating >= grown[0].rating - margin]
            result.was_cut |= len(result.partials) == width < len(grown)
            result.counts.append(len(result.partials))
        return result
