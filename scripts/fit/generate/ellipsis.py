"""Elliptical sentences. As in UD, a gapped conjunct's first remnant heads the others."""

from collections.abc import Callable

from .clauses import Clauses, Tense
from .nouns import AGENTS, THINGS
from .phrases import Phrase, comma, joined, word

Role = tuple[Callable[[], Phrase], str]
"""A maker of like phrases, and the relation that they have to their verb."""


class Ellipsis(Clauses):
    def elliptical_sentence(self) -> Phrase:
        kinds: dict[Callable[[], Phrase], float] = {
            self._gapping: 30, self._cluster: 10, self._raised_object: 14, self._verb_phrase: 13,
            self._inversion: 5, self._stripping: 7, self._contrast: 7, self._lookalike: 11,
        }  # fmt: skip
        phrase = self.pick(kinds)()
        if self.often(0.05):
            phrase.before(word("that", "IN", "SCONJ"), "mark")
            phrase = self.words.word("that", "VBD").after(phrase, "ccomp")
            phrase.before(self.subject(), "nsubj")
        return phrase.after(word(".", "."), "punct")

    def _subjects(self) -> Callable[[], Phrase]:
        kind = self.pick({"nouns": 14, "pronouns": 1.5, "mixed": 3, "headless": 4})
        if kind == "headless":
            return self._headless(self.pick(AGENTS))
        nouns = self.like("person" if kind == "mixed" else self.pick(AGENTS), 0.15)
        rates = iter({"nouns": [], "pronouns": [1.0] * 4, "mixed": [0.8, 0.2]}[kind])
        return lambda: self.pronoun("I we he she they") if self.often(next(rates, 0)) else nouns()

    def _headless(self, sense: str) -> Callable[[], Phrase]:
        """A maker of phrases that leave out the first one's noun: "some pupils", "others"."""
        kind = self.one_of("some one ordinal number adjective")
        places = iter(range(9))

        def make() -> Phrase:
            place = min(next(places), 3)
            plural, the = kind in {"some", "number"}, word("the", "DT")
            if kind in {"some", "one"} and place:
                phrase = word("others", "NNS") if plural else word("another", "DT")
                phrase = (
                    word("other", "JJ").before(the, "det")
                    if self.often(0.3 * (not plural))
                    else phrase
                )
            else:
                phrase, relation = {
                    "some": (word("some", "DT"), "det"),
                    "one": (word("one", "CD"), "nummod"),
                    "number": (word(self.one_of("two three four six nine 12 30"), "CD"), "nummod"),
                    "ordinal": (word(("first", "second", "third", "last")[place], "JJ"), "amod"),
                    "adjective": (self.adjective(), "amod"),
                }[kind]
                if not place:
                    phrase = self.noun(sense, plural).before(phrase, relation)
                elif kind == "adjective":
                    phrase = word("one", "NN").before(phrase, relation)
                phrase.before(the if relation == "amod" else None, "det")
            phrase.number = "plural" if plural else "singular"
            return phrase

        return make

    def _objects(self) -> Role:
        if self.often(0.08):
            counted = self.one_of("two three four five ten 12 30 45")
            return lambda: word(
                counted if self.often(0.1) else str(self.chance.randint(2, 99)), "CD"
            ), "obj"
        if self.often(0.04):
            return self.words.language, "obj"
        things = self.like(self.pick(THINGS | {"cognition": 3}), 0.2)
        vague = "nothing something everything none"
        return (
            lambda: word(self.one_of(vague), "NN", "PRON") if self.often(0.03) else things(),
            "obj",
        )

    def _complements(self, count: int) -> tuple[str, list[Role]]:
        """A group of verbs, and `count` roles that follow such a verb."""
        if count == 2 and self.often(0.3):
            return "two objects", [(self.like("person", 0.05), "iobj"), self._objects()]
        if count == 2 and self.often(0.15):
            return "transitive", [
                (self.like(self.pick(THINGS), 0.1), "obj"),
                (self.quality, "xcomp"),
            ]
        transitive = self.often(0.7)
        roles = [self._objects()] * transitive
        roles += [self.adjuncts() for _ in range(count - transitive)]
        return "transitive" if transitive else "intransitive", roles

    def _remnants(self, makers: list[Callable[[], Phrase]], pause: bool = False) -> Phrase:
        first, *others = (make() for make in makers)
        first.after(comma() if pause else None, "punct")
        for other in others:
            first.after(other, "orphan")
        return first

    def _gapping(self) -> Phrase:
        subjects = self._subjects()
        subject = subjects()
        kind = self.pick({"active": 15, "copula": 4, "passive": 2.5, "infinitives": 2})
        if kind == "copula":
            make = self.pick({self.quality: 3, self.like("person"): 1, self.adjuncts()[0]: 0.7})
            roles, clause = [(make, "")], self.be(subject.number, make())
        elif kind == "passive":
            roles = [self.adjuncts()]
            clause = self.words.word("transitive", "VBN").after(roles[0][0](), roles[0][1])
            self.passive(subject.number, clause)
        else:
            group, roles = self._complements(self.pick({1: 4, 2: 1}))
            tense = self.tense(
                subject.number, self.pick({"past": 6, "present": 5, "modal": 1.5, "perfect": 1})
            )
            depth = self.pick({1: 3, 2: 1, 3: 0.4}) if kind == "infinitives" else 0
            clause = self.words.word(group, "VB" if depth else tense.tag)
            if group == "intransitive" and self.often(0.12):
                clause = self.words.word("transitive", "VB" if depth else tense.tag).after(
                    self.thing(), "obj"
                )
            for make, relation in roles:
                clause.after(make(), relation)
            if not depth and len(roles) == 1 and group == "transitive" and self.often(0.05):
                clause.after(self.to(self.predicate("VB")), "xcomp")
            for level in reversed(range(depth)):
                clause = self.words.word("to", "VB" if level else tense.tag).after(
                    self.to(clause), "xcomp"
                )
            self.inflected(clause, tense)
        count, pause = self.pick({1: 8, 2: 2, 3: 0.3}), self.often(0.08)
        makers = [subjects, *(make for make, _ in roles)]
        gapped = [self._remnants(makers, pause) for _ in range(count)]
        link = self.pick({"and": 20, "but": 2.5 * (count == 1), "or": 0.7, "": 2.5})
        separator = ";" if pause and self.often(0.5) else ","
        members = [self.with_subject(subject, clause), *gapped]
        return joined(members, link, pause or self.often(0.4), separator)

    def _cluster(self) -> Phrase:
        subject = self.subject()
        tense, (group, roles) = self.tense(subject.number), self._complements(2)
        verb = self.words.word(group, tense.tag)
        for make, relation in roles:
            verb.after(make(), relation)
        makers = [make for make, _ in roles]
        rest = [self._remnants(makers) for _ in range(self.pick({1: 6, 2: 1}))]
        phrase = joined([verb, *rest], self.one_of("and and and and and or"), self.often(0.2))
        return self.inflected(phrase, tense).before(subject, "nsubj")

    def _raised_object(self) -> Phrase:
        """Right node raising: the shared object hangs on the first conjunct."""
        kind = self.pick({"clauses": 6, "verbs": 3, "adjectives": 0.7, "auxiliaries": 2})
        pause, link = self.often(0.4 if kind == "clauses" else 0.2), self.one_of("and and but")
        subjects, chain = self._subjects(), self.pick({"past": 5, "present": 4, "": 1})
        subject = subjects()

        def member(own: Phrase, stranded: float) -> Phrase:
            tense = self.tense(own.number, chain)
            return self.inflected(self.wanting_object(tense.tag, stranded), tense)

        if kind == "clauses":
            members = [member(s, 0.12).before(s, "nsubj") for s in (subject, subjects())]
        elif kind == "verbs":
            members = [member(subject, rate) for rate in self.chance.sample([1.0, 0.4], 2)]
        elif kind == "adjectives":
            markers = [word(self.one_of("of to with for about"), "IN") for _ in range(2)]
            members = [self.quality().after(marker, "obl") for marker in markers]
        elif self.often(0.6):
            return self._auxiliary_chains(subject, link, pause)
        else:
            modals = joined(
                [word(self.one_of(f), "MD") for f in ("can may could", "will should must")], link
            )
            return self.predicate("VB").before(modals, "aux").before(subject, "nsubj")
        phrase = joined(members, link, pause).after(comma() if pause else None, "punct")
        phrase.after(self.simple(self.pick(THINGS), 0.5), "obl" if kind == "adjectives" else "obj")
        if kind == "adjectives":
            self.be(subject.number, phrase)
        return phrase if kind == "clauses" else phrase.before(subject, "nsubj")

    def _auxiliary_chains(self, subject: Phrase, link: str, pause: bool) -> Phrase:
        """Like "has been and will be paid"."""

        def chain(kind: str) -> Phrase:
            if kind == "plain":
                return word(*self.finite("be", subject.number, self.often(0.6)), "AUX")
            tense = self.tense(subject.number, kind)
            return self.inflected(
                word("be" if kind == "modal" else "been", tense.tag, "AUX"), tense
            )

        kinds = self.one_of("perfect:modal perfect:modal modal:modal plain:modal modal:perfect")
        chains = joined([chain(kind) for kind in kinds.split(":")], link, pause)
        chains.after(comma() if pause else None, "punct")
        if self.often(0.35):
            return self.quality().before(chains, "cop").before(subject, "nsubj")
        participle = self.with_adjunct(self.words.word("transitive", "VBN"), 0.3)
        return participle.before(chains, "aux:pass").before(subject, "nsubj:pass")

    def _antecedent(
        self, subject: Phrase, negative: bool
    ) -> tuple[Phrase, Callable[[str], Phrase]]:
        """A full clause, and a maker of the auxiliary that can stand for its verb phrase."""
        kind = self.pick({"do": 6, "modal": 3, "have": 1.2, "be": 2.5})
        past, modal = self.often(0.5), self.one_of("can will could would should")

        def auxiliary(number: str) -> tuple[str, str]:
            return (modal, "MD") if kind == "modal" else self.finite(kind, number, past)

        own, relation = auxiliary(subject.number), "aux"
        if kind == "do" and not negative:
            tense = Tense(None, own[1])
        else:
            tense = Tense(own, {"have": "VBN", "be": "VBG"}.get(kind, "VB"), negative)
        if kind == "be" and self.often(0.65):
            rest, relation = self.quality(), "cop"
        else:
            rest = self.predicate(tense.tag)
        clause = self.inflected(rest, tense, relation).before(subject, "nsubj")
        return clause, lambda number: word(*auxiliary(number), "AUX")

    def _verb_phrase(self) -> Phrase:
        subjects, negative = self._subjects(), self.often(0.2)
        first = subjects()
        clause, auxiliary = self._antecedent(first, negative)
        other = self.pronoun() if self.often(0.3) else subjects()
        stub, link = auxiliary(other.number), "but"
        kind = self.pick({"opposite": 5, "same": 4, "to": 1.5, "no subject": 0.7})
        if kind == "to":
            tense = self.tense(other.number, self.one_of("negative negative past"))
            stub = self.inflected(
                self.words.word("to", tense.tag).after(word("to", "TO"), "xcomp"), tense
            )
        elif kind == "no subject":
            wish = self.words.word("to", "VBD").after(self.to(self.predicate("VB")), "xcomp")
            stub = word("could", "MD") if self.often(0.5) else word("did", "VBD", "AUX")
            stub.after(self.negation("did"), "advmod")
            return joined([wish, stub], "but", self.often(0.4)).before(first, "nsubj")
        elif negative == (kind == "same"):
            stub.after(self.negation(stub.head.form), "advmod")
        if kind == "same":
            link = "and"
            stub.after(comma() if self.often(0.15) else None, "punct")
            stub.after(word("either" if negative else "too", "RB"), "advmod")
        return joined([clause, stub.before(other, "nsubj")], link, self.often(0.55))

    def _inversion(self) -> Phrase:
        subjects, negative = self._subjects(), self.often(0.4)
        clause, auxiliary = self._antecedent(subjects(), negative)
        other = subjects()
        stub = auxiliary(other.number).after(other, "nsubj")
        if negative and self.often(0.4):
            return joined([clause, stub], "nor", self.often(0.8))
        stub.before(word("neither" if negative else "so", "RB"), "advmod")
        return joined([clause, stub], "and", self.often(0.6))

    def _stripping(self) -> Phrase:
        subjects = self._subjects()
        clause, _ = self._antecedent(subjects(), False)
        if self.often(0.15):
            remnant = subjects().before(word("not", "RB", "PART"), "advmod")
            clause = self.predicate("VBD") if self.often(0.3) else self._alone()
            return joined([clause.before(subjects(), "nsubj"), remnant], "but", self.often(0.7))
        if self.often(0.55):
            remnant = subjects().after(comma() if self.often(0.15) else None, "punct")
            also = word("too", "RB")
            if self.often(0.2):
                also = word("as", "RB").after(word("well", "RB"), "fixed")
            return joined([clause, remnant.after(also, "advmod")], "and", self.often(0.6))
        remnant = word(self.one_of("once twice"), "RB") if self.often(0.15) else self.place()
        if self.often(0.3):
            remnant = self.words.word("adverb", "RB")
            if self.often(0.4) and clause.head.tag.endswith("VERB"):
                remnant = self.words.word("plain adverb", "RB") if self.often(0.4) else remnant
                clause = self._alone().before(subjects(), "nsubj")
                return joined([clause, remnant], "and", self.often(0.6))
        focus = word("only", "RB") if self.often(0.6) else word("not", "RB", "PART")
        if any(token.relation in {"obl", "advmod"} for token in clause.tokens):
            return self._contrast()
        return joined([clause, remnant.before(focus, "advmod")], "but", self.often(0.7))

    def _alone(self) -> Phrase:
        return self.words.word("intransitive", "VBD")

    def _contrast(self) -> Phrase:
        """Like "fixes this but not that" and "here, not there"."""
        subject = self.subject()
        tense = self.tense(subject.number, self.one_of("past present modal"))._replace(
            negative=False
        )
        link = self.pick({"but": 6, "": 3, "and": 1})

        def opposed(make: Callable[[], Phrase]) -> Phrase:
            second = make().before(word("not", "RB", "PART"), "advmod")
            return joined([make(), second], link, self.often(0.3))

        kind = self.pick(
            {"complement": 12, "quality": 2, "subject": 1, "verb": 2 * (tense.tag == "VB")}
        )
        if kind == "quality":
            return self.be(subject.number, opposed(self.quality)).before(subject, "nsubj")
        if kind == "subject":
            link = "but"
            subject, phrase = opposed(self.like(self.pick(AGENTS))), self.predicate(tense.tag)
        elif kind == "verb":
            link = "but"
            phrase = opposed(lambda: self.words.word("needs object", "VB")).after(
                self.thing(), "obj"
            )
        else:
            group, [(make, relation)] = self._complements(1)
            phrase = self.words.word(group, tense.tag)
            if relation == "obl" and self.often(0.4):
                phrase.after(self.marked(opposed(self.like(self.pick(THINGS)))), relation)
            else:
                phrase.after(opposed(make), relation)
        return self.inflected(phrase, tense).before(subject, "nsubj")

    def _lookalike(self) -> Phrase:
        """Sentences that only resemble gapping: a compound noun, an adjunct or a short clause."""
        subjects, sense = self._subjects(), self.pick(THINGS | {"person": 0})
        subject, things = subjects(), self.like(sense, 0.1)
        kind = self.one_of("past present")
        group = "that" if self.often(0.15) else "transitive"
        verb = self.words.word(group, self.tense(subject.number, kind).tag)
        things = subjects if self.often(0.3) else things
        roll = self.chance.random()
        if roll < 0.45:
            other = subjects()
            tag = self.tense(other.number, kind).tag
            second = (
                self.words.word("intransitive", tag) if self.often(0.6) else self.predicate(tag)
            )
            verb.after(things(), "obj").before(subject, "nsubj")
            return joined([verb, second.before(other, "nsubj")], "and", self.often(0.2))
        last = things()
        if roll < 0.75:
            modifier = self.noun(self.pick(THINGS | {"person": 0.1, "animal": 0.5}), False)
            last = self.determined(self.noun(sense, self.often(0.6)).before(modifier, "compound"))
        verb.after(joined([things(), last], "and"), "obj")
        return self.with_adjunct(verb, 0.15 if roll < 0.75 else 1).before(subject, "nsubj")
