"""Sentences in which something looks like a conjunct or a correlative, or hides that it is one."""

from collections.abc import Callable

from .ellipsis import Ellipsis
from .nouns import AGENTS, THINGS
from .phrases import Phrase, comma, joined, word


class Disguises(Ellipsis):
    def disguised(self) -> Phrase:
        kinds: dict[Callable[[], Phrase], float] = {
            self._introduced_list: 4,
            self._quantified_subjects: 3,
            self._bare_list: 2.5,
            self._gerund_subjects: 1,
            self._own_articles: 1,
        }
        if self.often(0.1):
            return self._labelled_list()
        return self.pick(kinds)().after(word(".", "."), "punct")

    def _introduced_list(self) -> Phrase:
        """The phrase before the first comma is no member: "To start, turn it, pull and wait"."""
        kind = self.pick({"purpose": 5, "clause": 2, "gerund": 1.5})
        marker = word(self.one_of("if when after before while"), "IN", "SCONJ")
        if kind == "purpose":
            opening = self.to(self.predicate("VB"))
        else:
            opening = self.plain() if kind == "clause" else self.predicate("VBG")
            opening.before(marker, "mark")
        main = self.several(lambda: self.predicate("VB"), lists=0.65)
        return main.before(comma(), "punct").before(opening, "advcl")

    def _quantified_subjects(self) -> Phrase:
        """Words that can be correlatives, as determiners and pronouns: "both won, but neither"."""

        def quantified(alone: bool) -> Phrase:
            form = self.one_of("both both neither neither neither either each some")
            plural = form in {"both", "some"}
            if alone:
                subject = word(form, "DT")
                subject.number = "plural" if plural else "singular"
            else:
                subject = self.noun(self.pick(AGENTS), plural).before(word(form, "DT"), "det")
            return self.with_subject(subject, self.tensed(subject.number))

        first = quantified(False) if self.often(0.7) else self.plain()
        second = quantified(self.often(0.7)) if self.often(0.6) else self.plain()
        return joined([first, second], self.one_of("and but"), self.often(0.7))

    def _members(self, make: Callable[[], Phrase]) -> Phrase:
        return joined([make() for _ in range(self.pick({3: 6, 4: 2, 5: 1}))], "")

    def _bare_list(self) -> Phrase:
        subject = self.subject()
        tag = self.tense(subject.number, self.one_of("past present")).tag
        match self.pick({"objects": 4, "qualities": 2, "phrases": 1.5, "clauses": 1.5}):
            case "clauses":
                return self._members(self.plain)
            case "qualities":
                rest = self.be(subject.number, self._members(self.quality))
            case "phrases":
                rest = self._members(lambda: self.predicate(tag))
            case _:
                objects = self._members(self.like(self.pick(THINGS)))
                rest = self.words.word("transitive", tag).after(objects, "obj")
        return self.with_subject(subject, rest)

    def _labelled_list(self) -> Phrase:
        sense, plural = self.pick(THINGS), self.often(0.3)

        def member() -> Phrase:
            return self.modified(self.noun(sense, plural), 0.25)

        members = self._members(member) if self.often(0.7) else self.several(member, lists=0.7)
        if self.often(0.35):
            return members
        label = self.noun(self.pick(THINGS), self.often(0.7))
        return label.after(word(":", ":", "PUNCT"), "punct").after(members, "appos")

    def _gerund_subjects(self) -> Phrase:
        subjects = self.several(
            lambda: word(self.words.word("intransitive", "VBG").head.form, "NN")
        )
        return self.with_subject(subjects, self.tensed(subjects.number))

    def _own_articles(self) -> Phrase:
        """A modifier with a hyphen needs a head: "a low-salt or a normal diet"."""
        article = self.one_of("a the")
        first = self.noun(self.pick(THINGS), False).before(word("-", "HYPH"), "punct")
        first.before(word(self.one_of("high low long short full large small"), "JJ"), "amod")
        second = self.adjective() if self.often(0.6) else self.noun(self.pick(THINGS), False)
        parts = [part.before(word(article, "DT"), "det") for part in (first, second)]
        head = self.noun(self.pick(THINGS), False)
        head.before(joined(parts, self.one_of("and or")), "compound")
        verb = self.words.word("transitive", "VBD").after(head, "obj")
        return self.with_adjunct(verb, 0.4).before(self.subject(), "nsubj")
