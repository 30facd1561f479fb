"""The hybrid engine: Kosy's segmentation, Raze's interrupt, and Lesmo and Torasso's repairs."""

from collections.abc import Sequence

from syndeton import bridge, lexicon
from syndeton.engines.hybrid import search, sites, tuning
from syndeton.engines.hybrid.guides import Guide
from syndeton.engines.hybrid.unrated import UnratedGuide
from syndeton.settings import Settings
from syndeton.syntax import Outcome, Sentence


class Hybrid:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._lexicon = lexicon.load(settings.lexicon)
        self._rule_set = bridge.rule_set(settings.rules)
        self._tuning = tuning.load(settings.interpreter)

    def guides(self, sentences: Sequence[Sentence]) -> list[Guide]:
        if not self._settings.interpreter:
            return [UnratedGuide(sentence, self._lexicon, self._tuning) for sentence in sentences]
        # NumPy and the weights load only when they are needed.
        from syndeton.engines.hybrid import rated

        return rated.guides(sentences, self._lexicon, self._tuning, bool(self._settings.lexicon))

    def are_simple(self, sentences: Sequence[Sentence]) -> list[bool]:
        settings = self._settings
        if settings.strict or settings.explain:
            return [False] * len(sentences)
        forms = [[token.form for token in sentence.tokens] for sentence in sentences]
        found = list(map(sites.load().sites, forms))
        simple = [not each for each in found]
        # The interpreter has the last word only where nothing can make it read again.
        asked = [
            number
            for number, each in enumerate(found)
            if each
            and len(forms[number]) > self._tuning.second_opinion
            and all(site.doubtful and not site.before_gap for site in each)
        ]
        if asked and settings.interpreter and not settings.lexicon:
            from syndeton.engines.hybrid import rated

            answers = rated.join_nothing([(forms[number], found[number]) for number in asked])
            for number, answer in zip(asked, answers, strict=True):
                simple[number] = answer
        return simple

    def parse(self, sentences: Sequence[Sentence]) -> list[Outcome]:
        return search.search(self.guides(sentences), self._settings, self._rule_set)


def create(settings: Settings) -> Hybrid:
    return Hybrid(settings)


def proposed_pairs(settings: Settings, sentence: Sentence) -> dict[int, set[tuple[int, int]]]:
    """For each site's last token, the first and last token of each candidate."""
    (guide,) = Hybrid(settings).guides([sentence])
    return {
        site.end - 1: {(pair.start, pair.end - 1) for pair in pairs}
        for site, pairs, _ in search.site_options(guide)
    }
