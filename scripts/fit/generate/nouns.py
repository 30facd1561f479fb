"""Noun phrases and their modifiers, alone and coordinated."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from .phrases import Phrase, joined, word
from .words import Words

T = TypeVar("T")

AGENTS = {
    "person": 12,
    "animal": 2,
    "group": 2,
    "artifact": 3,
    "substance": 1,
    "act": 1,
    "plant": 0.5,
}
THINGS = {
    "artifact": 9, "food": 4, "person": 3, "communication": 4, "substance": 2, "animal": 2,
    "plant": 2, "body": 2, "state": 2, "act": 2, "attribute": 1, "cognition": 1, "possession": 1,
    "object": 1, "location": 1, "event": 1, "phenomenon": 0.5, "group": 0.5, "feeling": 0.5,
}  # fmt: skip
PREPOSITIONS = "in in on on at to to for from with into under over near through behind after by"
_MASS = {"food", "substance", "state", "attribute", "act", "cognition", "feeling", "phenomenon"}
_NUMBERS = "two three four five six ten twelve twenty 2 3 5 8 15 40"
_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday March April June July October"
_PREFIXES = "pre post intra inter hyper hypo micro macro over under sub mono bi anti pro"


class Nouns:
    def __init__(self, words: Words) -> None:
        self.words, self.chance = words, words.chance

    def often(self, rate: float) -> bool:
        return self.chance.random() < rate

    def one_of(self, forms: str) -> str:
        return self.chance.choice(forms.split())

    def pick(self, weights: Mapping[T, float]) -> T:
        return self.chance.choices(list(weights), list(weights.values()))[0]

    def several(
        self, make: Callable[[], Phrase], links: str = "and and and or", lists: float = 0.25
    ) -> Phrase:
        """Coordinate two or more phrases from one maker."""
        count = self.pick({3: 6, 4: 2, 5: 1, 7: 0.3}) if self.often(lists) else 2
        link = self.one_of(links) if count == 2 else self.one_of("and and and or")
        pause = self.often(0.5 if count > 2 else 0.04)
        phrase = joined([make() for _ in range(count)], link, pause)
        phrase.number = "plural" if link == "and" else phrase.number
        return phrase

    def correlated(self, make: Callable[[], Phrase]) -> Phrase:
        opener, link = self.one_of("both:and either:or neither:nor only:but").split(":")
        first, second = make(), make()
        if opener != "only":
            phrase = joined([first, second], link).before(word(opener, "CC"), "cc:preconj")
            phrase.number = "plural" if link == "and" else second.number
            return phrase
        second.before(word("also", "RB") if self.often(0.8) else None, "advmod")
        phrase = joined([first, second], link, self.often(0.3))
        return phrase.before(word("only", "RB"), "advmod").before(
            word("not", "RB", "PART"), "advmod"
        )

    def noun(self, sense: str, plural: bool) -> Phrase:
        phrase = self.words.word(sense, "NNS" if plural else "NN")
        phrase.sense, phrase.number = sense, "plural" if plural else "singular"
        return phrase

    def adjective(self) -> Phrase:
        return self.words.word(self.pick({"adjective": 4, "relational": 1}), "JJ")

    def modified(self, phrase: Phrase, rate: float = 0.3) -> Phrase:
        if not self.often(rate / 3 if self.words.terse and rate < 1 else rate):
            return phrase
        kind = self.pick({"adjective": 6, "noun": 3.5, "participle": 0.7})
        if kind == "noun":
            return phrase.before(self.noun(self.pick(THINGS), False), "compound")
        modifier = self.adjective() if kind == "adjective" else self.words.word("transitive", "VBN")
        return phrase.before(modifier, "amod")

    def determined(self, phrase: Phrase, bare: float = 0.4) -> Phrase:
        plural = phrase.number == "plural"
        if (plural or phrase.sense in _MASS) and self.often(bare):
            return phrase
        kind = self.pick(
            {"the": 12, "other": 4, "possessive": 3, "owner": 0.4, "number": 2 * plural}
        )
        if kind == "possessive":
            return phrase.before(
                word(self.one_of("my his her our their your"), "PRP$"), "nmod:poss"
            )
        if kind == "owner":
            return phrase.before(self.words.name().after(word("'s", "POS"), "case"), "nmod:poss")
        if kind == "number":
            return phrase.before(word(self.one_of(_NUMBERS), "CD"), "nummod")
        others = "some these all those no" if plural else "a a a a a a a this each every no"
        return phrase.before(word("the" if kind == "the" else self.one_of(others), "DT"), "det")

    def simple(self, sense: str, rate: float = 0.3) -> Phrase:
        return self.like(sense, rate)()

    def like(self, sense: str, rate: float = 0.25) -> Callable[[], Phrase]:
        """Return a maker of noun phrases that resemble each other, as conjuncts tend to."""
        named = self.often({"person": 0.35, "location": 0.5, "group": 0.3}.get(sense, 0.02))
        plural, bare = self.often(0.4), self.pick({0.0: 5, 1.0: 4, 0.5: 1})

        if self.words.terse:
            named, plural, bare = False, sense not in _MASS or plural, 0.9

        def make() -> Phrase:
            if named != self.often(0.15 if sense == "person" else 0.03):
                name = self.words.name()
                name.sense = sense
                return name.after(self.words.name() if self.often(0.1) else None, "flat")
            noun = self.noun(sense, plural != self.often(0.2))
            return self.determined(self.modified(noun, rate), bare)

        return make

    def pronoun(self, forms: str = "I we you he she they he she they we it") -> Phrase:
        form = self.one_of(forms)
        phrase = word(form, "PRP")
        phrase.sense = "person"
        phrase.number = {"I": "first", "he": "singular", "she": "singular", "it": "singular"}.get(
            form, "plural"
        )
        return phrase

    def subject(self, coordinated: float = 0.0) -> Phrase:
        if self.often(coordinated):
            return self.nominals(self.pick(AGENTS))
        if self.often(0.35):
            return self.pronoun()
        phrase = self.simple(self.pick(AGENTS))
        return phrase.after(self.place("of in from with") if self.often(0.08) else None, "nmod")

    def thing(self, coordinated: float = 0.0) -> Phrase:
        if self.often(coordinated):
            return self.nominals(self.pick(THINGS))
        kind = self.pick({"borrowed": 1.2, "pronoun": 0.7, "simple": 8})
        if kind == "pronoun":
            return self.pronoun("it it them him her us me")
        return self.words.borrowed("obj") if kind == "borrowed" else self.simple(self.pick(THINGS))

    def marked(self, phrase: Phrase, prepositions: str = PREPOSITIONS) -> Phrase:
        return phrase.before(word(self.one_of(prepositions), "IN"), "case")

    def place(self, prepositions: str = PREPOSITIONS) -> Phrase:
        return self.marked(self.simple(self.pick(THINGS | {"location": 5})), prepositions)

    def adjuncts(self) -> tuple[Callable[[], Phrase], str]:
        """Return a maker of like adjuncts, and their relation."""
        kind = self.pick(
            {"place": 10, "day": 2, "year": 1, "adverb": 2, "time": 1.5, "borrowed": 2}
        )
        same = self.one_of(PREPOSITIONS) if self.often(0.7) else PREPOSITIONS
        nouns = self.like(self.pick(THINGS | {"location": 6}))

        def day() -> Phrase:
            form = self.one_of(_DAYS)
            return self.marked(word(form, "NNP"), "on" if form.endswith("day") else "in")

        makers: dict[str, Callable[[], Phrase]] = {
            "place": lambda: self.marked(nouns(), same),
            "day": day,
            "year": lambda: self.marked(word(str(self.chance.randint(1890, 2030)), "CD"), "in"),
            "adverb": lambda: self.words.word("adverb", "RB"),
            "time": lambda: word(self.one_of("yesterday today tomorrow tonight"), "NN"),
            "borrowed": lambda: self.words.borrowed("obl"),
        }
        return makers[kind], {"adverb": "advmod", "time": "obl:unmarked"}.get(kind, "obl")

    def nominals(self, sense: str, bare: float = 0.4) -> Phrase:
        """A noun phrase that holds a coordination."""
        makers: dict[Callable[[str], Phrase], float] = {
            self._shared_determiner: 3, self._shared_modifier: 1.5, self._own_modifiers: 1.5,
            self._shared_head: 4.5, self._shared_complement: 0.8, self._word_parts: 0.5,
            self._numbered: 0.5, self._compound_second: 1.3,
        }  # fmt: skip
        if self.often(0.5 if bare < 0.9 else 0.15):
            return self._whole_phrases(sense)
        return self.determined(self.pick(makers)(sense), bare)

    def _whole_phrases(self, sense: str) -> Phrase:
        make = self.like(sense)
        kind = self.pick(
            {
                "plain": 12,
                "mixed": 2,
                "both": 2,
                "own": 2,
                "last": 1.5,
                "bare": 1.5,
                "well": 0.5,
                "pronoun": 0.7,
            }
        )
        if kind == "both":
            return self.correlated(make)
        if kind == "well":
            return joined([make(), make()], "as well as", self.often(0.3))
        if kind == "mixed":
            return self.several(lambda: self.simple(self.pick(THINGS)))
        if kind == "own":
            marker = self.one_of("of of of from with in for")
            inner = self.like(self.pick(THINGS))
            return self.several(lambda: make().after(self.marked(inner(), marker), "nmod"))
        if kind == "bare":
            first = self.noun(sense, False).before(word("a", "DT"), "det")
            plural = sense not in _MASS or self.often(0.3)
            return joined([first, self.modified(self.noun(sense, plural), 1)], "and")
        if kind == "last":
            last = self.determined(self.noun(self.one_of(f"artifact quantity {sense}"), False), 0.6)
            contents = self.noun(self.pick(THINGS), self.often(0.5))
            return joined([make(), last.after(self.marked(contents, "of"), "nmod")], "and")
        if kind == "pronoun" and sense == "person":
            pair = (
                [make(), self.pronoun("I")]
                if self.often(0.5)
                else [self.pronoun("he she you"), make()]
            )
            phrase = joined(pair, "and")
            phrase.number = "plural"
            return phrase
        return self.several(make)

    def _shared_determiner(self, sense: str) -> Phrase:
        plural = self.often(0.5)
        phrase = self.several(lambda: self.noun(sense, plural))
        phrase.number = "plural" if plural or self.often(0.6) else "singular"
        return phrase

    def _shared_modifier(self, sense: str) -> Phrase:
        return self.modified(self._shared_determiner(sense), 1)

    def _own_modifiers(self, sense: str) -> Phrase:
        plural = self.often(0.7)
        return self.several(lambda: self.modified(self.noun(sense, plural), 1))

    def _compound_second(self, sense: str) -> Phrase:
        """Like "nurses and ward clerks": the heads are of one class, so neither is shared."""
        count = self.pick({1: 3, 2: 2, 3: 0.5})
        members = [self.noun(sense, sense not in _MASS or self.often(0.3)) for _ in range(count)]
        last = self.noun(sense, self.often(0.6))
        other = self.pick(THINGS | {sense: 0})
        if self.often(0.2):
            members[0].before(self.noun(other, False), "compound")
            last.after(self.marked(self.noun(self.pick(THINGS), False), "of"), "nmod")
        else:
            last.before(self.noun(other, False), "compound")
        phrase = joined([*members, last], self.one_of("and and or"), count > 1 and self.often(0.5))
        phrase.number = "plural"
        return phrase

    def _shared_head(self, sense: str) -> Phrase:
        head = self.modified(self.noun(sense, self.often(0.65)), 0.25)
        other = self.pick(THINGS | {"body": 8, "substance": 4, sense: 0})
        kinds = {
            "adjective": 4,
            "relational": 2,
            "noun": 6,
            "name": 0.7,
            "pair": 0.8,
            "unlike": 1.2,
        }
        kind = self.pick(kinds)
        if kind in {"adjective", "relational"}:
            links = "and and and and or or but" if kind == "adjective" else "and and or"
            return head.before(self.several(lambda: self.words.word(kind, "JJ"), links), "amod")
        if kind == "name":
            return head.before(self.several(self.words.name), "compound")
        if kind == "unlike":
            pair = [self.noun(other, False), self.words.word("relational", "JJ")]
            if self.often(0.65):
                return head.before(joined(pair, self.one_of("and and or")), "compound")
            return head.before(joined(pair[::-1], self.one_of("and and or")), "amod")
        rate = 0.6 if kind == "pair" else 0.0
        modifiers = self.several(lambda: self.modified(self.noun(other, False), rate), lists=0.12)
        head.before(modifiers, "compound")
        return head.before(
            self.adjective() if kind == "noun" and self.often(0.12) else None, "amod"
        )

    def _shared_complement(self, _: str) -> Phrase:
        sense = self.one_of("act act attribute attribute state cognition")
        return self._shared_determiner(sense).after(self.place("of"), "nmod")

    def _word_parts(self, sense: str) -> Phrase:
        head, link = self.noun(sense, self.often(0.6)), self.one_of("and and or")
        if self.often(0.5):
            first, second = self.chance.sample(_PREFIXES.split(), 2)
            stem = self.words.lexeme("relational").lemma
            whole = word(second + self.chance.choice(["-", ""]) + stem, "JJ")
            return head.before(joined([word(f"{first}-", "AFX"), whole], link), "amod")
        adjectives = self.often(0.5)
        first_part, second_part = (
            self.adjective() if adjectives else self.noun("substance", False) for _ in range(2)
        )
        first_part.head.form += "-"
        parts = joined([first_part, second_part], link)
        stem_word = (
            self.noun("attribute", False) if adjectives else self.words.word("transitive", "VBN")
        )
        stem_word.before(word("-", "HYPH"), "punct").before(
            parts, "amod" if adjectives else "compound"
        )
        return head.before(stem_word, "compound" if adjectives else "amod")

    def _numbered(self, sense: str) -> Phrase:
        numbers = self.several(lambda: word(str(self.chance.randint(1, 12)), "CD"))
        if self.often(0.25):
            return self.noun(sense, True).before(numbers, "nummod")
        if self.often(0.5):
            label = self.noun(self.one_of("communication artifact location"), True)
            return label.after(numbers, "flat")
        label = word(self.one_of("type stage grade class phase level group size"), "NN")
        return self.noun(sense, self.often(0.5)).before(label.after(numbers, "flat"), "compound")
