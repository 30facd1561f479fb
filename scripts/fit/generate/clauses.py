"""Clauses and whole sentences, with every ordinary kind of coordination."""

from collections.abc import Callable
from typing import NamedTuple

from .nouns import AGENTS, PREPOSITIONS, THINGS, Nouns
from .phrases import Phrase, comma, joined, word

_PAIRED = "before after during above below to from in on"
_MODALS = "will will can can should must may could would might"
_CHAINS = {"past": 9, "present": 7, "modal": 3, "perfect": 1.2, "progressive": 1, "negative": 1.2}


class Tense(NamedTuple):
    """An auxiliary, if there is one, and the tag of the verb after it."""

    auxiliary: tuple[str, str] | None
    tag: str
    negative: bool = False


class Clauses(Nouns):
    def finite(self, verb: str, number: str, past: bool) -> tuple[str, str]:
        """The form and tag of "be", "have" or "do"."""
        forms = {
            "be": ("is", "are", "am", "were" if number == "plural" else "was"),
            "have": ("has", "have", "have", "had"),
            "do": ("does", "do", "do", "did"),
        }[verb]
        column = 3 if past else ["singular", "plural", "first"].index(number)
        return forms[column], ("VBZ", "VBP", "VBP", "VBD")[column]

    def tense(self, number: str, kind: str = "", past: bool | None = None) -> Tense:
        kind = kind or self.pick({"present": 2, "past": 1} if self.words.terse else _CHAINS)
        past = self.often(0.45) if past is None else past
        if kind in {"past", "present"}:
            return Tense(None, self.finite("do", number, kind == "past")[1])
        if kind == "modal":
            return Tense((self.one_of(_MODALS), "MD"), "VB", self.often(0.15))
        verb, tag = {"perfect": ("have", "VBN"), "progressive": ("be", "VBG")}.get(
            kind, ("do", "VB")
        )
        return Tense(self.finite(verb, number, past), tag, kind == "negative")

    def negation(self, auxiliary: str) -> Phrase:
        short = auxiliary not in {"will", "can", "may", "am", "might"} and self.often(0.4)
        return word("n't" if short else "not", "RB", "PART")

    def inflected(self, predicate: Phrase, tense: Tense, relation: str = "aux") -> Phrase:
        if tense.auxiliary:
            predicate.before(
                self.negation(tense.auxiliary[0]) if tense.negative else None, "advmod"
            )
            predicate.before(word(*tense.auxiliary, "AUX"), relation)
        return predicate

    def with_adjunct(self, predicate: Phrase, rate: float) -> Phrase:
        if self.often(rate):
            make, relation = self.adjuncts()
            predicate.after(make(), relation)
        return predicate

    def to(self, predicate: Phrase) -> Phrase:
        return predicate.before(word("to", "TO"), "mark")

    def predicate(self, tag: str) -> Phrase:
        """A verb with its complements, and no coordination."""
        frames = {
            "transitive": 12,
            "intransitive": 4,
            "two objects": 0.8,
            "to": 0.8,
            "particle": 0.8,
        }
        frame = self.pick(frames)
        verb = self.words.word("transitive" if frame == "particle" else frame, tag)
        if frame == "intransitive":
            return self.with_adjunct(verb, 0.6)
        if frame == "to":
            return verb.after(self.to(self.predicate("VB")), "xcomp")
        if frame == "particle":
            verb.after(word(self.one_of("up off out down"), "RP"), "compound:prt")
        if frame == "two objects":
            verb.after(self.simple("person", 0.1), "iobj")
        return self.with_adjunct(verb.after(self.thing(), "obj"), 0.2)

    def wanting_object(self, tag: str, stranded: float) -> Phrase:
        """A verb phrase whose last object is missing; `stranded` is how often a preposition's."""
        if self.often(stranded):
            marker = word(
                self.one_of("for for to to with on about of at from into through after"), "IN"
            )
            if self.often(0.35):
                verb = self.words.word("transitive", tag)
                return verb.after(self.simple(self.pick(THINGS), 0.1), "obj").after(marker, "obl")
            return self.words.word("intransitive", tag).after(marker, "obl")
        if self.often(0.08):
            inner = self.to(self.words.word("needs object", "VB"))
            return self.words.word("to", tag).after(inner, "xcomp")
        manner = self.words.word("adverb", "RB") if self.often(0.12) else None
        return self.words.word("needs object", tag).before(manner, "advmod")

    def predicates(self, tag: str) -> Phrase:
        """A verb phrase that holds a coordination."""
        kind = self.pick({
            "objects": 10, "phrases": 12 if self.words.terse else 6, "verbs": 2.5,
            "intransitive first": 2.4, "intransitive": 1,
            "adjuncts": 2, "places": 3, "correlated": 0.7, "infinitives": 1.2, "gerunds": 0.4,
            "prepositions": 0.4, "recipients": 0.4, "two": 0.7, "objects then phrase": 0.8,
        })  # fmt: skip
        verb, group = self.words.word("transitive", tag), self.words.word
        match kind:
            case "objects":
                return self.with_adjunct(verb.after(self.thing(1), "obj"), 0.25)
            case "phrases":
                return self.several(lambda: self.predicate(tag), "and and and and or but", 0.2)
            case "verbs" | "two":
                verbs = self.several(lambda: group("needs object", tag), lists=0.15)
                return self.with_adjunct(verbs.after(self.thing(kind == "two"), "obj"), 0.2)
            case "intransitive first":
                second = verb.after(self.thing(), "obj")
                second.before(word("then", "RB") if self.often(0.15) else None, "advmod")
                if self.often(0.7):
                    return joined([group("no object", tag), second], "and")
                particle = word(self.one_of("in in up up down out off"), "RP")
                return joined(
                    [group("intransitive", tag).after(particle, "compound:prt"), second], "and"
                )
            case "intransitive":
                return self.several(lambda: group("intransitive", tag))
            case "correlated":
                return self.correlated(lambda: self.predicate(tag))
            case "infinitives":
                if self.often(0.35):
                    inner = self.several(lambda: self.to(self.predicate("VB")), lists=0.1)
                else:
                    inner = self.to(self.several(lambda: self.predicate("VB"), lists=0.1))
                if self.often(0.6):
                    return group("to", tag).after(inner, "xcomp")
                return verb.after(self.thing(), "obj").after(inner, "advcl")
            case "gerunds":
                marker = word(self.one_of("without by after before while"), "IN", "SCONJ")
                inner = self.several(lambda: self.predicate("VBG"), lists=0.1)
                return group("intransitive", tag).after(inner.before(marker, "mark"), "advcl")
            case "recipients":
                verb = group("two objects", tag).after(self.several(self.like("person")), "iobj")
                return verb.after(self.simple(self.pick(THINGS)), "obj")
            case "objects then phrase":
                return joined([verb.after(self.thing(1), "obj"), self.predicate(tag)], "and")
        verb = verb.after(self.thing(), "obj") if self.often(0.5) else group("intransitive", tag)
        if kind == "places":
            return verb.after(self.marked(self.thing(1), f"{PREPOSITIONS} without between"), "obl")
        if kind == "prepositions":
            pair = self.chance.sample(_PAIRED.split(), 2)
            markers = joined([word(form, "IN") for form in pair], self.one_of("and or"))
            return verb.after(self.simple(self.pick(THINGS)).before(markers, "case"), "obl")
        make, relation = self.adjuncts()
        return verb.after(
            self.correlated(make) if self.often(0.15) else self.several(make), relation
        )

    def quality(self) -> Phrase:
        degree = word(self.one_of("very too quite rather"), "RB") if self.often(0.1) else None
        return self.words.word("adjective", "JJ").before(degree, "advmod")

    def be(self, number: str, complement: Phrase, relation: str = "cop") -> Phrase:
        copula = self.finite("be", number, self.often(0.5))
        return self.inflected(complement, Tense(copula, "", self.often(0.06)), relation)

    def passive(self, number: str, participles: Phrase) -> Phrase:
        if self.often(0.7):
            return self.be(number, participles, "aux:pass")
        tense = self.tense(number, self.one_of("modal modal perfect"))
        participles.before(
            word("be" if tense.tag == "VB" else "been", tense.tag, "AUX"), "aux:pass"
        )
        return self.inflected(participles, tense)

    def tensed(self, number: str, coordinated: bool = False) -> Phrase:
        """All of a clause but its subject."""
        kind = self.pick({"active": 15, "copula": 3, "passive": 2.5, "unlike": 2 * coordinated})
        if kind == "unlike":
            link = self.one_of("and and but")
            return joined([self.tensed(number), self.tensed(number)], link, self.often(0.2))
        if kind == "active":
            tense = self.tense(number)
            return self.inflected(
                (self.predicates if coordinated else self.predicate)(tense.tag), tense
            )
        if kind == "copula":
            make = self.pick({
                self.quality: 6,
                lambda: self.determined(self.modified(self.noun("person", number == "plural"))): 2,
                lambda: self.quality().after(self.place("to for of with"), "obl"): 1,
            })  # fmt: skip
            if coordinated and self.often(0.12):
                return self.be(number, self.correlated(make))
            return self.be(
                number, self.several(make, "and and and or but") if coordinated else make()
            )
        own = self.often(0.4)

        def participle() -> Phrase:
            return self.with_adjunct(self.words.word("transitive", "VBN"), own)

        if coordinated and self.often(0.3):
            agents = self.marked(self.thing(1), "by by with in")
            return self.passive(number, participle().after(agents, "obl"))
        phrase = self.several(participle) if coordinated else participle()
        return self.passive(number, self.with_adjunct(phrase, 0 if own else 0.4))

    def with_subject(self, subject: Phrase, rest: Phrase) -> Phrase:
        passive = any(t.relation == "aux:pass" and t.head is rest.head for t in rest.tokens)
        return rest.before(subject, "nsubj:pass" if passive else "nsubj")

    def plain(self) -> Phrase:
        subject = self.subject()
        return self.with_subject(subject, self.tensed(subject.number))

    def clause(self) -> Phrase:
        """A clause that holds a coordination."""
        where = self.pick({"subject": 5, "rest": 14, "both": 1})
        subject = self.subject(where != "rest")
        return self.with_subject(subject, self.tensed(subject.number, where != "subject"))

    def clauses(self) -> Phrase:
        def member() -> Phrase:
            return self.clause() if self.often(0.12) else self.plain()

        if self.often(0.08):
            make, relation = self.adjuncts()
            return joined([self.plain().before(make(), relation) for _ in range(2)], "and")
        if self.often(0.12):
            return joined([self.plain() for _ in range(3)], "and", self.often(0.8))
        link = self.pick({"and": 12, "but": 6, "or": 1.5, "yet": 0.3})
        phrase = joined([member(), member()], link, self.often(0.5))
        either = link == "or" and self.often(0.5)
        return phrase.before(word("either", "CC") if either else None, "cc:preconj")

    def sentence(self) -> Phrase:
        kinds: dict[Callable[[], Phrase], float] = {
            self.clause: 42, self.clauses: 11, self.plain: 2, self._imperative: 5,
            self._relative: 5, self._subordinate: 5, self._reported: 3, self._respectively: 1.5,
            self._existential: 1.2, self._fronted: 3,
        }  # fmt: skip
        if self.often(0.1):
            return self.nominals(self.pick(THINGS), bare=0.92)
        if self.often(0.05):
            return self._question().after(word("?", "."), "punct")
        return self.pick(kinds)().after(word(".", "."), "punct")

    def _imperative(self) -> Phrase:
        phrase = self.predicates("VB")
        if self.often(0.15):
            return self.inflected(phrase, Tense(("do", "VB"), "VB", True))
        return phrase.before(word("please", "UH") if self.often(0.15) else None, "discourse")

    def _question(self) -> Phrase:
        in_subject = self.often(0.35)
        subject = self.subject(in_subject)
        if self.often(0.15):
            return self.tensed("singular", True).before(word("who", "WP"), "nsubj")
        if in_subject and self.often(0.2):
            participle = self.words.word("transitive", "VBN").before(subject, "nsubj:pass")
            return self.be(subject.number, participle, "aux:pass")
        if self.often(0.2):
            qualities = self.quality() if in_subject else self.several(self.quality)
            return self.be(subject.number, qualities.before(subject, "nsubj"))
        tense = self.tense(subject.number, self.one_of("negative negative modal perfect"))
        phrase = (self.predicate if in_subject else self.predicates)(tense.tag)
        self.inflected(phrase.before(subject, "nsubj"), tense._replace(negative=False))
        asks = word(self.one_of("why when where how"), "WRB") if self.often(0.3) else None
        return phrase.before(asks, "advmod")

    def _relative(self) -> Phrase:
        sense = self.pick(AGENTS)
        host = self.determined(self.noun(sense, self.often(0.5)))

        def relative(coordinated: bool) -> Phrase:
            pronoun = (
                word("who", "WP") if sense == "person" else word(self.one_of("that which"), "WDT")
            )
            return self.with_subject(pronoun, self.tensed(host.number, coordinated))

        kind = self.pick({"inside": 6, "two": 1, "outside": 2, "object": 2.5})
        if kind == "object":
            subject = self.subject()
            tag = self.tense(subject.number, self.one_of("past present")).tag
            first, second = self.wanting_object(tag, 0.15), self.wanting_object(tag, 0.3)
            if self.often(0.45):
                second.before(self.subject(), "nsubj")
            inner = joined([first, second], self.one_of("and and and but")).before(subject, "nsubj")
            inner.before(word("that", "WDT") if self.often(0.7) else None, "obj")
        elif kind == "two":
            inner = self.several(lambda: relative(False), lists=0)
        else:
            inner = relative(kind == "inside")
        host.after(inner, "acl:relcl")
        if kind == "outside" or self.often(0.55):
            return self.with_subject(host, self.tensed(host.number, kind == "outside"))
        return (
            self.words.word("transitive", "VBD").after(host, "obj").before(self.subject(), "nsubj")
        )

    def _subordinate(self) -> Phrase:
        marker = word(self.one_of("if if if because although while unless after"), "IN", "SCONJ")
        inside, fronted = self.often(0.6), self.often(0.6)
        lower = self.plain()
        if inside:
            lower = (
                self.clause()
                if self.often(0.6)
                else joined([lower, self.plain()], self.one_of("and or"))
            )
        main = self.plain() if inside else self.clause()
        lower.before(marker, "mark")
        if fronted or not inside:
            return main.before(comma(), "punct").before(lower, "advcl")
        return main.after(lower, "advcl")

    def _reported(self) -> Phrase:
        def that(clause: Phrase) -> Phrase:
            return clause.before(word("that", "IN", "SCONJ"), "mark")

        kind = self.pick({"inside": 3, "one marker": 1, "two markers": 1})
        if kind == "two markers":
            inner = self.several(lambda: that(self.plain()), "and and but", 0.1)
        else:
            inner = that(
                self.clause() if kind == "inside" else joined([self.plain(), self.plain()], "and")
            )
        return self.words.word("that", "VBD").after(inner, "ccomp").before(self.subject(), "nsubj")

    def _respectively(self) -> Phrase:
        count, pause = self.pick({2: 4, 3: 1}), self.often(0.6)

        def series(make: Callable[[], Phrase]) -> Phrase:
            return joined([make() for _ in range(count)], "and", count > 2 and pause)

        verb = self.words.word("transitive", self.one_of("VBD VBD VBP"))
        if self.often(0.25):
            numbers = series(lambda: word(str(self.chance.randint(2, 99)), "CD"))
            verb.after(
                self.noun(self.one_of("quantity time"), True).before(numbers, "nummod"), "obj"
            )
        else:
            verb.after(series(self.like(self.pick(THINGS))), "obj")
        verb.after(comma() if pause else None, "punct").after(word("respectively", "RB"), "advmod")
        return verb.before(series(self.like(self.pick(AGENTS))), "nsubj")

    def _existential(self) -> Phrase:
        things = self.thing(1)
        verb = word(*self.finite("be", things.number, self.often(0.5))).after(things, "nsubj")
        return self.with_adjunct(verb.before(word("there", "EX"), "expl"), 0.5)

    def _fronted(self) -> Phrase:
        make, relation = self.adjuncts()
        inside = self.often(0.3)
        clause = (self.plain() if inside else self.clause()).before(comma(), "punct")
        return clause.before(self.several(make, lists=0) if inside else make(), relation)
