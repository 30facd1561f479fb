"""Every way to read an Italian form, each with a cost: the negative of a rough log probability."""

import re
from collections.abc import Iterator
from functools import lru_cache

from syndeton.lexicon.italian import conjugation, declension
from syndeton.lexicon.italian.conjugation import PERSONS, TENSES
from syndeton.lexicon.italian.listings import Listings
from syndeton.lexicon.italian.tables import by_ending, lemma_of, sections
from syndeton.syntax import Word

Reading = tuple[Word, float]

_GUESS = 2.5
"""The cost of a lemma that neither the lists nor the dictionary have."""

_UNLIKELY = 4.5
_LONGEST = 40
_NUMBERS = ("singular", "plural")
_AUXILIARIES = ("essere", "avere", "venire", "andare", "stare", "potere", "dovere", "volere")
_ROMAN = re.compile(r"(?=..)M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})")
_NUMBER = re.compile(
    r"(?:un[o]?|due|tr[eé]|quattro|cinque|sei|sette|otto|nove|dieci|(?:un|do|tre|quattor|quin|se)dici"
    r"|dici(?:assette|otto|annove)|venti?|(?:tre|quara|cinqua|sessa|setta|otta|nova)nta?|cento?"
    r"|mille|mila){2,}"
)
_APOSTROPHE_FOR_ACCENT = {
    "a'": "à",
    "e'": "èé",
    "i'": "ì",
    "o'": "ò",
    "u'": "ù",
    "è": "é",
    "é": "è",
}


class Lexicon:
    def __init__(self, listings: Listings) -> None:
        self.listings = listings
        self.entries = lru_cache(maxsize=20_000)(self._entries)

    def _entries(self, form: str, initial: bool = False) -> tuple[Reading, ...]:
        """Readings with log probabilities, best first; never none. `initial` explains a capital."""
        costs: dict[Word, float] = {}
        for word, cost in self._readings(form, initial):
            costs[word] = min(cost, costs.get(word, cost))
        ranked = sorted(costs.items(), key=lambda pair: pair[1])
        return tuple((word, -cost) for word, cost in ranked) or ((Word("NN", "NOUN", form), 0),)

    def _readings(self, form: str, initial: bool) -> Iterator[Reading]:
        lower = self._respelled(form.lower())
        closed = self.listings.tagged(lower)
        if (not closed or _ROMAN.fullmatch(form)) and (other := _non_word(form)):
            yield other, 0
            return
        common = list(self._common(lower, closed))
        if only := self.listings.only(lower):
            common = [pair for pair in common if only in (pair[0].tag, _kind(pair[0]))]
        if not form[0].isupper():
            yield from common
            return
        listed = self.listings.about(lower, "name")
        known = any(cost < _GUESS for _, cost in common)
        name = Word("NNP", "PROPN", form, self.listings.features(lower, "name", ()))
        if initial or (form.isupper() and known and len(form) > 1):
            yield name, 0 if listed else 6 if closed else 3 if known else 1.5
            yield from ((word, cost + (2.5 if listed else 0)) for word, cost in common)
        else:
            yield name, 0 if listed or not known else 1.5 if closed else 0.5
            for word, cost in common:
                yield word, cost + (5 if listed or word.word_class in ("VERB", "AUX") else 0.5)

    def _respelled(self, form: str) -> str:
        """People type perche' and perchè for perché."""
        for typed, accents in _APOSTROPHE_FOR_ACCENT.items():
            if form.endswith(typed) and not (self.listings.tagged(form) or lemma_of(form)):
                options = [form[: -len(typed)] + accent for accent in accents]
                known = [each for each in options if self.listings.tagged(each) or lemma_of(each)]
                return (known or (options if "'" in typed else [form]))[0]
        return form

    def _common(self, form: str, closed: list[Word]) -> Iterator[Reading]:
        yield from ((word, 0) for word in closed)
        if len(form) > 7 and form.endswith("mente") and not self.listings.about(form, "noun"):
            yield Word("RB", "ADV", form), 0
            return
        if self.listings.about(form, "adverb"):
            yield Word("RB", "ADV", form, self.listings.features(form, "adverb", ())), 0
        if not closed and _NUMBER.fullmatch(form):
            yield Word("CD", "NUM", form, frozenset(["plural"])), 0
            return
        verbs = [*self._verbs(form), *self._with_enclitics(form)]
        nominals = [*self._nouns(form), *self._adjectives(form)]
        if form.endswith("'") and not closed:
            nominals += [pair for end in "oa" for pair in self._adjectives(form[:-1] + end)]
        sure = [word for word, cost in verbs if cost < 1]
        is_untensed = any(word.tag in ("VB", "VBG", "VBN") for word in sure)
        has_noun = any(self.listings.about(word.lemma, "noun") for word, _ in nominals)
        given = lemma_of(form)
        is_verb = conjugation.is_attested(given) or (is_untensed and not has_noun)
        for word, cost in [*verbs, *nominals]:
            listed = bool(self.listings.about(word.lemma, _kind(word)))
            if closed and not listed:
                continue
            if _kind(word) == "verb":
                if given and not is_verb and word.lemma not in _AUXILIARIES:
                    cost += 0.3 if word.tag == "VBN" else 0.8
                yield word, cost
                if word.tag == "VBN" and word.word_class == "VERB":
                    yield self._as_adjective(word), cost + 1.2
            elif listed:
                yield word, cost + (0.7 if closed else 0)
            elif not any(verb.word_class == "AUX" for verb in sure):
                is_infinitive = any(verb.tag in ("VB", "VBG") for verb in sure)
                yield word, cost + (3 if is_infinitive else 0.8 if is_verb else 0)

    def _as_adjective(self, participle: Word) -> Word:
        lemma = self.listings.paradigm(participle.lemma)["participle"][0]
        cell = participle.features & {"masculine", "feminine", *_NUMBERS}
        return Word("JJ", "ADJ", lemma, self.listings.features(lemma, "adjective", cell))

    def _verbs(self, form: str) -> Iterator[Reading]:
        lemmas = [*self.listings.irregular_lemmas(form), *conjugation.infinitives(form)]
        known = [lemma for lemma in dict.fromkeys(lemmas) if self._is_verb(lemma)]
        for lemma in known:
            yield from self._verb_forms(form, lemma)
        if self._is_verb(form + "e") or (self._is_verb(form + "re") and form.endswith("r")):
            whole = form + ("e" if self._is_verb(form + "e") else "re")
            yield from self._verb_forms(whole, whole)
        elif not known and not lemma_of(form):
            # New verbs are in -are, or now and then in -ire.
            for lemma in sorted(dict.fromkeys(lemmas), key=len):
                if lemma.endswith(("are", "ire")) and len(lemma) > 5:
                    telling = len(form) - len(lemma) + 3 > 2 or form[-1] in "òàì"
                    extra = (1.5 if telling else _GUESS + 1) + lemma.endswith("ire")
                    yield from ((w, cost + extra) for w, cost in self._verb_forms(form, lemma))

    def _is_verb(self, lemma: str) -> bool:
        return bool(self.listings.about(lemma, "verb")) or conjugation.is_attested(lemma)

    def _verb_forms(self, form: str, lemma: str) -> Iterator[Reading]:
        paradigm = self.listings.paradigm(lemma)
        found: list[tuple[str, set[str], float]] = []
        for tense in TENSES:
            persons = {p for p, each in zip(PERSONS, paradigm[tense], strict=True) if each == form}
            if persons:
                tag = "VBD" if tense in ("imperfect", "remote") else "VBP"
                tag = "VBZ" if (tense, persons) == ("present", {"third_singular"}) else tag
                found.append(
                    (tag, {tense, *persons}, _rarity(tense, persons, lemma_of(form), lemma))
                )
        if cell := conjugation.participles(paradigm["participle"][0]).get(form):
            found.append(("VBN", set(cell), 0))
        found += [(tag, set(), 0) for tag, name in _UNTENSED if form in paradigm[name]]
        for tag, features, cost in found:
            stated = self.listings.features(lemma, "verb", ()) | features
            yield Word(tag, "VERB", lemma, stated), cost
            if lemma in _AUXILIARIES:
                yield Word(tag, "AUX", lemma, frozenset(features)), cost

    def _with_enclitics(self, form: str) -> Iterator[Reading]:
        """Verbs with a pronoun written onto them: comprarlo, dicendogli, prendilo, dammi."""
        tables = sections("endings.txt")
        for pronoun, added in tables["enclitic"].items():
            base = form.removesuffix(pronoun)
            if base == form:
                continue
            if base[-1:] == pronoun[0] and (short := tables["imperative"].get(base[:-1])):
                command = {"present", "second_singular", "imperative", *added}
                features = self.listings.features(short[0], "verb", ()) | command
                yield Word("VBP", "VERB", short[0], features), 0
            hosts = [base + "e", base + "re"] if base.endswith("r") else [base] * (len(base) > 2)
            for word, cost in (pair for host in hosts for pair in self._verbs(host)):
                word = word._replace(features=word.features | set(added))
                if word.tag in ("VB", "VBG"):
                    yield word, cost
                elif _is_imperative(word) and self._is_verb(word.lemma):
                    command_form = word._replace(features=word.features | {"imperative"})
                    yield command_form, 3 if lemma_of(form) else 0.5

    def _nouns(self, form: str) -> Iterator[Reading]:
        listings, given = self.listings, lemma_of(form)
        irregular = [
            each for each in listings.irregular_lemmas(form) if listings.about(each, "noun")
        ]
        for lemma in dict.fromkeys([form, *irregular, *declension.singulars(form)]):
            features = listings.features(lemma, "noun", by_ending("noun", lemma)[1])
            listed = bool(listings.about(lemma, "noun"))
            fixed = "invariable" in features or not lemma.endswith(("o", "a", "e"))
            if lemma == form:
                if form.endswith("i") and not (listed or "invariable" in features):
                    continue
                numbers = {"singular", "plural"} if fixed else {"singular"}
            else:
                genders = [g for g in ("masculine", "feminine") if g in features] or ["masculine"]
                genders = [g for g in genders if form in listings.plurals(lemma, g == "masculine")]
                if fixed or not genders:
                    continue
                numbers = {"plural"}
                if lemma.endswith("a") or form.endswith("a"):
                    gender = "feminine" if form.endswith("a") else genders[0]
                    features = (features - {"masculine", "feminine"}) | {gender}
            cost = 0.0 if listed else _noun_cost(form, lemma, given)
            if not listed and self._is_adjective(given or lemma):
                cost += 1
            tag = "NNS" if numbers == {"plural"} else "NN"
            yield Word(tag, "NOUN", lemma, features | numbers), cost

    def _is_adjective(self, lemma: str) -> bool:
        return bool(self.listings.about(lemma, "adjective") or by_ending("adjective", lemma)[0])

    def _adjectives(self, form: str) -> Iterator[Reading]:
        bases = [form, *declension.singulars(form)]
        lemmas = [*bases, *(base[:-1] + "o" for base in bases if base.endswith("a"))]
        for lemma in dict.fromkeys(lemmas):
            features = self.listings.features(lemma, "adjective", ())
            listed = bool(self.listings.about(lemma, "adjective"))
            if "invariable" in features or not lemma.endswith(("o", "e", "ista")):
                if lemma == form and (listed or not form.endswith(("a", "i"))):
                    yield Word("JJ", "ADJ", lemma, features), 0 if listed else _UNLIKELY
                continue
            cell = {
                value
                for gender in ("masculine", "feminine")
                for number in ("singular", "plural")
                if declension.adjective_form(lemma, gender, number) == form
                for value in (gender, number)
            }
            if cell:
                cost = 0.0 if listed else self._adjective_cost(form, lemma)
                yield Word("JJ", "ADJ", lemma, features | cell), cost

    def _adjective_cost(self, form: str, lemma: str) -> float:
        given = lemma_of(form)
        telling = bool(by_ending("adjective", lemma)[0]) or lemma.endswith("ista")
        if not given:
            return _GUESS - 1 if telling else _GUESS + 1
        if lemma.endswith("issimo"):
            return 0
        if lemma_of(lemma) not in (lemma, given if lemma.endswith("o") else lemma):
            return _UNLIKELY + 1
        if lemma.endswith("o"):
            feminines = [declension.adjective_form(lemma, "feminine", n) for n in _NUMBERS]
            own = sum(lemma_of(each) == lemma for each in feminines)
            if telling:
                cost = 0.0 if own else 0.3
            else:
                cost = (1.8 if all(map(lemma_of, feminines)) else _UNLIKELY - 1, 1.2, 0.2)[own]
        else:
            cost = 0 if telling else _UNLIKELY - 1
        is_noun = self.listings.about(form, "noun") or self.listings.about(lemma, "noun")
        return cost + (0.5 if is_noun else 0)


_UNTENSED = (("VB", "infinitive"), ("VBG", "gerund"))


def _kind(word: Word) -> str:
    kinds = {"NOUN": "noun", "ADJ": "adjective", "VERB": "verb", "AUX": "verb", "ADV": "adverb"}
    return kinds.get(word.word_class, "")


def _is_imperative(word: Word) -> bool:
    persons = {"second_plural", "first_plural"}
    persons.add("third_singular" if word.lemma.endswith("are") else "second_singular")
    return "present" in word.features and not persons.isdisjoint(word.features)


def _rarity(tense: str, persons: set[str], given: str, lemma: str) -> float:
    """Writing is mostly in the third person and the indicative, where a form could be a noun."""
    cost = 1.0 if "subjunctive" in tense else 0.0
    if not persons & {"third_singular", "third_plural", "first_plural"}:
        cost += 1 if given == lemma else 2
    elif tense == "subjunctive" and given != lemma:
        cost += 2
    return cost


def _noun_cost(form: str, lemma: str, given: str) -> float:
    if given == lemma:
        return 0
    if not given or conjugation.is_attested(given):
        # The dictionary keeps one lemma a form, so the other number may still show the noun.
        others = [lemma, *declension.plurals(lemma)]
        if any(lemma_of(other) == lemma for other in others):
            return 0.3
        unusual = form.endswith("e") and lemma == form and not by_ending("noun", form)[0]
        return _GUESS - (1 if by_ending("noun", lemma)[1][1:] else 0) + 0.3 * unusual
    if lemma.endswith("a") and lemma_of(lemma) in (lemma, given) and not form.endswith("i"):
        return 0.5
    return 1 if lemma_of(lemma) == lemma and lemma != form else _UNLIKELY + 1


def _non_word(form: str) -> Word | None:
    if not any(map(str.isalnum, form)):
        if form in "€$£°§":
            return Word("NN", "SYM", form, frozenset(["unit"]))
        return Word("." if form[0] in ".!?…" else "," if form == "," else ":", "PUNCT", form)
    if form[-1] in "°ºª" and form[0].isdigit():
        return Word("JJ", "ADJ", form, frozenset(["prenominal"]))
    if form.lstrip("'")[0].isdigit() or (_ROMAN.fullmatch(form) and set(form) <= set("IVX")):
        return Word("CD", "NUM", form)
    if len(form) > _LONGEST or not form.rstrip("'").isalpha():
        return Word("NNP", "PROPN", form) if form[0].isupper() else Word("NN", "NOUN", form)
    return None
