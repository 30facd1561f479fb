"""POP's English LEXICON: the shared lexicon's readings, as entries with the marks of words.lisp."""

from collections.abc import Iterator, Sequence

from syndeton import lexicon
from syndeton.engines.pop.databases import DataBases
from syndeton.engines.pop.notation import Test
from syndeton.engines.pop.trees import Entry
from syndeton.settings import Settings
from syndeton.syntax import Range, Sentence, Token, Word

_BRACKETS = {"(": ")", "[": "]"}
_LEAST_LOG_PROBABILITY = -9
_LONGEST_WORD = 3
_UNLISTED_ADJECTIVE = -2.0


class EnglishWords:
    def __init__(self, settings: Settings, data: DataBases) -> None:
        self._lexicon = lexicon.load(settings.lexicon)
        self._classes = [(row[0], Test(row[1].split()), row[2:]) for row in data.rows("class")]
        self._shown = [(Test(test.split()), shown) for test, shown in data.rows("shown")]
        self._phrases = {row[0]: row[1] for row in data.rows("word")}

    def read(self, sentence: Sentence) -> list[list[Entry]]:
        """List the entries of each word, likeliest first. Most punctuation is no word."""
        tokens = sentence.tokens
        words = []
        for start, core, end in self._segments(tokens):
            entries = [
                self._entry(tokens, (start, end), core, word, weight)
                for word, weight in self._readings(tokens, start, core)
            ]
            if entries[0].category != "SKIP":
                usable = [entry for entry in entries if entry.category not in ("SKIP", "NONE")]
                words.append(usable or entries)
        return words

    def _segments(self, tokens: Sequence[Token]) -> Iterator[tuple[int, int, int]]:
        """A word takes in its hyphenated parts, and any aside in brackets that follows it."""
        start = 0
        while start < len(tokens):
            core = start + max(len(self._phrase(tokens, start).split()) - 1, 0)
            while core + 2 < len(tokens) and _is_hyphenated(*tokens[core : core + 3]):
                core += 2
            end = core + 1
            if tokens[core].form[-1:].isalnum() and end < len(tokens):
                closing = _BRACKETS.get(tokens[end].form)
                after = range(end, len(tokens)) if closing else ()
                end = next((n + 1 for n in after if tokens[n].form == closing), end)
            yield start, core, end
            start = end

    def _phrase(self, tokens: Sequence[Token], start: int) -> str:
        for end in range(start + _LONGEST_WORD, start + 1, -1):
            phrase = " ".join(token.form for token in tokens[start:end]).lower()
            if phrase in self._phrases:
                return phrase
        return ""

    def _readings(self, tokens: Sequence[Token], start: int, core: int) -> list[tuple[Word, float]]:
        form = tokens[core].form
        if phrase := self._phrase(tokens, start):
            word = self._lexicon.word(form, self._phrases[phrase])
            return [(word._replace(lemma=phrase.replace(" ", "_"), features=frozenset()), 0.0)]
        readings = list(self._lexicon.entries(form, initial=core == 0))
        if core > start:
            nouns = [reading for reading in readings if reading[0].tag[:2] in ("NN", "JJ", "CD")]
            return [*nouns, (self._lexicon.word(form, "JJ"), _UNLISTED_ADJECTIVE)]
        if core and form.istitle() and any(word.word_class == "PROPN" for word, _ in readings):
            readings = [reading for reading in readings if reading[0].word_class != "VERB"]
        return [(word, max(weight, _LEAST_LOG_PROBABILITY)) for word, weight in readings]

    def _entry(
        self, tokens: Sequence[Token], extent: Range, core: int, word: Word, weight: float
    ) -> Entry:
        form = tokens[core].form
        marks = {word.tag, f"ud_{word.word_class}", f"={word.lemma.lower()}", *word.features}
        if form.endswith("-") and form[0].isalnum():
            marks.add("suspended")
        rows = [(category, more) for category, test, more in self._classes if test(marks)]
        category = next((category for category, _ in rows if category != "_"), "N")
        marks.update(mark for each, more in rows if each in (category, "_") for mark in more)
        if category == "P":
            marks.add(f"-{word.lemma.lower()}")
        name = form if word.tag.startswith("NN") else word.lemma
        shown = next((shown for test, shown in self._shown if test(marks)), f'"{name}"')
        words = [self._lexicon.entries(tokens[n].form)[0][0] for n in range(*extent) if n != core]
        words.insert(core - extent[0], word)
        relations = tuple(
            "punct" if each.word_class == "PUNCT" else "dep" if n > core else "compound"
            for n, each in enumerate(words, extent[0])
        )
        if "_" in word.lemma:
            core, relations = extent[0], ("fixed",) * len(words)
        return Entry(
            category, frozenset(marks), extent, core, tuple(words), relations, shown, weight
        )


def _is_hyphenated(left: Token, hyphen: Token, right: Token) -> bool:
    is_closed_up = left.end == hyphen.start and hyphen.end == right.start
    return hyphen.form == "-" and is_closed_up and left.form.isalnum() and right.form.isalnum()
