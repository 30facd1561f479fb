"""Make the words of an Italian draft agree with a conjunct that now stands alone."""

from collections import defaultdict

from syndeton.expansion.draft import Draft, Piece
from syndeton.lexicon.italian.inflection import (
    GENDERS,
    NUMBERS,
    Agreement,
    Inflector,
    Spelling,
    value,
)

SUBJECTS = ("nsubj", "nsubj:pass")
_FINITE = ("VBZ", "VBP", "VBD")
_VERB_GROUP = ("aux", "aux:pass", "cop")
_OF_BOTH = ("entrambi", "ambedue", "tutto")


class Tree:
    """A draft's dependencies, worked out once."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.heads = {piece: draft.head(piece) for piece in draft.pieces}
        self._below: dict[Piece | None, list[Piece]] = defaultdict(list)
        for piece, head in self.heads.items():
            self._below[head].append(piece)

    def below(self, head: Piece, *relations: str) -> list[Piece]:
        return [
            piece
            for piece in self._below[head]
            if self.draft.relation(piece) in relations and piece in self.draft.pieces
        ]

    def following(self, piece: Piece) -> str:
        later = self.draft.pieces[self.draft.pieces.index(piece) + 1 :]
        return next((each.text for each in later if each.text[:1].isalnum()), "")


class Agreer:
    def __init__(self, tree: Tree, inflector: Inflector) -> None:
        self._tree, self._draft, self._inflector = tree, tree.draft, inflector

    def conjunct(self, piece: Piece) -> None:
        """Mend what agrees with a conjunct, or the noun that it is now the only modifier of."""
        relation, head = self._draft.relation(piece), self._tree.heads.get(piece)
        if self._tree.below(piece, "conj"):
            return
        if head and relation in ("amod", "flat", "nummod"):
            if not self._narrows(piece, head, relation):
                return
            piece = head
        if piece.word.word_class in ("NOUN", "PROPN", "PRON", "ADJ", "DET", "NUM"):
            wanted = self.features(piece)
            if relation in SUBJECTS or not self._tree.below(piece, "cop"):
                self._modifiers(piece, wanted, shared_only=piece is not head)
            self.argument(piece)

    def argument(self, noun: Piece) -> None:
        """Mend the verb of a subject, and what is said of an object."""
        relation, head = self._draft.relation(noun), self._tree.heads.get(noun)
        if head and relation in SUBJECTS:
            self.clause(head, self.features(noun))
        elif head and relation == "obj":
            for predicate in self._tree.below(head, "xcomp"):
                if predicate.word.word_class == "ADJ":
                    self._predicate(predicate, self.features(noun))

    def clause(self, head: Piece, wanted: Agreement) -> None:
        group = [*self._tree.below(head, *_VERB_GROUP), head]
        with_essere = False
        for verb in group:
            if verb.word.tag in _FINITE:
                self._spell(verb, self._inflector.verb(verb.text.lower(), verb.word, wanted))
            elif verb.word.tag == "VBN" and with_essere:
                self._spell(verb, self._inflector.adjective(verb.text.lower(), verb.word, wanted))
            elif "with_reflexive" in verb.word.features and verb.text.endswith(
                ("ci", "vi", "mi", "ti", "si")
            ):
                verb.respell(verb.text[:-2].lower() + self._inflector.reflexive(wanted))
            with_essere |= verb is not head and verb.word.lemma in ("essere", "venire", "andare")
        if self._tree.below(head, "cop"):
            self._predicate(head, wanted)
        for clitic in self._tree.below(head, "expl"):
            self._reflexive(clitic, group[0], wanted)
        for word in self._tree.below(head, "advmod"):
            if word.word.lemma in _OF_BOTH and wanted.number == "singular":
                self._draft.remove(word)
        if not self._tree.below(head, "obj"):
            for complement in self._tree.below(head, "xcomp"):
                if complement.word.word_class == "VERB" or self._tree.below(complement, "cop"):
                    self.clause(complement, wanted)
                else:
                    self._predicate(complement, wanted)
        for other in self._tree.below(head, "conj"):
            if not self._tree.below(other, *SUBJECTS) and other.word.word_class == "VERB":
                self.clause(other, wanted)

    def _reflexive(self, clitic: Piece, verb: Piece, wanted: Agreement) -> None:
        """A "ci" is reflexive only where the verb was in its person."""
        was = self._draft.parse.words[verb.token].features
        own = clitic.word.features
        person = value(clitic.word, ("first", "second", "third"))
        numbers = [number for number in NUMBERS if number in own] or NUMBERS
        agreed = "reflexive" in own and any(f"{person}_{number}" in was for number in numbers)
        if agreed and wanted.number:
            spelt = self._inflector.reflexive(wanted)
            # Before another clitic it is "me", "ce", "se".
            clitic.respell(spelt[0] + "e" if clitic.text.lower().endswith("e") else spelt)

    def _predicate(self, piece: Piece, wanted: Agreement) -> None:
        if self._tree.below(piece, "case"):
            return
        form = piece.text.lower()
        if piece.word.word_class == "ADJ":
            self._spell(piece, self._inflector.adjective(form, piece.word, wanted))
            self._modifiers(piece, wanted, shared_only=False)
        elif piece.word.word_class == "NOUN" and wanted.number == "singular":
            for count in self._tree.below(piece, "nummod"):
                count.word = count.word._replace(tag="DT", word_class="DET", lemma="uno")
                self._function_word(count, self._own(piece)._replace(number="singular"))
            self._spell(piece, self._inflector.noun(form, piece.word, wanted))
            self._modifiers(piece, self._own(piece), shared_only=False)
        for other in self._tree.below(piece, "conj"):
            if not self._tree.below(other, "cop", *SUBJECTS):
                self._predicate(other, wanted)

    def _narrows(self, modifier: Piece, noun: Piece, relation: str) -> bool:
        """In "le lingue italiana e francese", "gli articoli 3 e 7", each names one thing."""
        if relation == "amod":
            is_one = value(modifier.word, NUMBERS) == "singular"
        else:
            is_one = relation == "flat" or modifier.text == "1"
        if not is_one or self.features(noun).number != "plural" or noun.word.word_class != "NOUN":
            return False
        wanted = self.features(noun)._replace(number="singular")
        if relation == "flat" and "given_name" in modifier.word.features:
            wanted = wanted._replace(gender=value(modifier.word, GENDERS))
        self._spell(noun, self._inflector.noun(noun.text.lower(), noun.word, wanted))
        return True

    def _modifiers(self, noun: Piece, wanted: Agreement, *, shared_only: bool) -> None:
        """With `shared_only`, the noun is unchanged, so its own adjectives agree already."""
        for word in self._tree.below(noun, "amod", "acl"):
            is_participle = word.word.tag == "VBN" and not self._tree.below(word, "mark", "aux")
            if (word.word.tag == "JJ" or is_participle) and not (
                shared_only and self._inside(word, noun)
            ):
                self._spell(word, self._inflector.adjective(word.text.lower(), word.word, wanted))
        for word in self._tree.below(noun, "det", "nmod:poss", "case"):
            is_fixed = word.word.tag == "IN" and "articulated" not in word.word.features
            if not is_fixed and not (shared_only and self._inside(word, noun)):
                self._function_word(word, wanted)
        for clause in self._tree.below(noun, "acl:relcl"):
            subjects = self._tree.below(clause, *SUBJECTS)
            is_subject = any("relative" in each.word.features for each in subjects)
            if is_subject and not (shared_only and self._inside(clause, noun)):
                self.clause(clause, wanted)

    def _inside(self, word: Piece, noun: Piece) -> bool:
        """Whether a word was written for this noun, and not for a coordination that held it."""
        for number, chosen in self._draft.chosen.items():
            conjuncts = self._draft.parse.joinings[number].conjuncts
            start, end = conjuncts[chosen]
            is_outside = word.token >= end or (chosen > 0 and word.token < start)
            if start <= noun.token < end and is_outside:
                return False
        return True

    def _function_word(self, piece: Piece, wanted: Agreement) -> None:
        following = self._tree.following(piece)
        form = piece.text.lower().replace("’", "'")
        self._spell(piece, self._inflector.function_word(form, piece.word, wanted, following))

    def _own(self, noun: Piece) -> Agreement:
        return Agreement(value(noun.word, GENDERS), value(noun.word, NUMBERS))

    def features(self, noun: Piece) -> Agreement:
        """A noun's own article tells more than its ending: "il collega", "le città"."""
        word = noun.word
        gender, number, _ = self._own(noun)
        unchanged = noun.token < 0 or word == self._draft.parse.words[noun.token]
        for article in self._tree.below(noun, "det") if unchanged else ():
            if self._draft.parse.heads[article.token] == noun.token:
                gender = value(article.word, GENDERS) or gender
                number = value(article.word, NUMBERS) or number
        if self._tree.below(noun, "conj"):
            return Agreement("", "plural")
        if word.word_class == "PROPN":
            gender = gender or self._gender_of_name(noun)
            number = number or "singular"
        elif not number:
            number = "plural" if self._tree.below(noun, "nummod") else ""
        return Agreement(gender, number, value(word, ("first", "second")) or "third")

    def _gender_of_name(self, name: Piece) -> str:
        """Only a guess at feminine is made: the words that must agree are masculine otherwise."""
        return "feminine" if name.text.endswith("a") and not self._tree.below(name, "det") else ""

    def _spell(self, piece: Piece, spelling: Spelling) -> None:
        text, piece.word = spelling
        if text != piece.text.lower().replace("’", "'"):
            piece.respell(text)
