"""The dictionary as the lexicon files amend it."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from syndeton.lexicon import dictionary, guessing, notation, spelling, tags
from syndeton.lexicon.dictionary import Lexeme
from syndeton.lexicon.features import amended
from syndeton.lexicon.notation import Statement
from syndeton.syntax import Word

_NEW_FEATURES = {"noun": {"count"}, "verb": {"transitive", "intransitive"}}
# On the scale of WordNet's counts: a user's word is taken to be a common one.
_FREQUENCY = {False: 3, True: 50}


class Listings:
    """Later statements amend earlier ones, and users' files come last. Keys are in lower case."""

    def __init__(self, own: Iterable[Path], users: Iterable[Path]) -> None:
        statements: dict[str, list[Statement]] = defaultdict(list)
        lemmas: dict[str, list[str]] = defaultdict(list)
        for paths, is_users in ((own, False), (users, True)):
            for path in paths:
                for words, statement in notation.read(path, is_users=is_users):
                    for word in words:
                        statements[word].append(statement)
                    for spellings in statement.forms.values():
                        for form in spellings:
                            lemmas[form] += words
        self._statements = dict(statements)
        self._irregular_lemmas = dict(lemmas)

    def statements(self, word: str) -> list[Statement]:
        return self._statements.get(word, [])

    def lexemes(self, lemma: str) -> dict[str, Lexeme]:
        """A lemma's lexemes, by open class."""
        found = {lexeme.kind: lexeme for lexeme in dictionary.lexemes(lemma)}
        for statement in self.statements(lemma):
            kind = statement.kind
            if statement.only:
                found = {kind: found[kind]} if kind in found else {}
            if kind:
                old = found.get(kind) or _new_lexeme(lemma, kind)
                found[kind] = old._replace(
                    frequency=max(old.frequency, _FREQUENCY[statement.is_users]),
                    forms=old.forms | statement.forms,
                    features=amended(old.features, statement),
                )
        return found

    def analyses(self, form: str) -> list[tuple[str, Lexeme]]:
        """Each open-class tag that a form can have, with the lexeme that gives it."""
        found = list(dictionary.analyses(form))
        lemmas = [form, *spelling.stems(form), *self._irregular_lemmas.get(form, ())]
        for lemma in dict.fromkeys([*lemmas, *(lexeme.lemma for _, lexeme in found)]):
            if lemma in self._statements:
                found = [pair for pair in found if pair[1].lemma != lemma]
                found += [
                    (tag, lexeme)
                    for lexeme in self.lexemes(lemma).values()
                    for tag in spelling.TAGS[lexeme.kind]
                    if form in lexeme.spellings(tag)
                ]
        if any(statement.only for statement in self.statements(form)):
            return [pair for pair in found if pair[1].lemma == form]
        return found

    def tagged(self, form: str) -> list[Word]:
        """The readings that the files list under a Penn tag: mostly the closed classes."""
        words: list[Word] = []
        for statement in self.statements(form):
            if statement.only:
                words = [word for word in words if _is_about(statement, word)]
            if not statement.tag:
                continue
            if not any(_is_about(statement, word) for word in words):
                word_class = statement.word_class or tags.CLASSES[statement.tag]
                words.append(Word(statement.tag, word_class, statement.lemma or form))
            words = [
                word._replace(features=amended(word.features, statement))
                if _is_about(statement, word)
                else word
                for word in words
            ]
        return [self._with_verb_features(word) for word in words]

    def finished(self, word: Word, form: str) -> Word:
        """Apply the statements that name no class, by lemma and by form."""
        for key in dict.fromkeys((word.lemma.lower(), form)):
            for statement in self.statements(key):
                if not (statement.kind or statement.tag):
                    word = word._replace(features=amended(word.features, statement))
        return word

    def _with_verb_features(self, word: Word) -> Word:
        """A main verb that is listed by its form, as "has" is, takes its lemma's frames."""
        if word.word_class == "VERB" and (lexeme := self.lexemes(word.lemma).get("verb")):
            return word._replace(features=word.features | lexeme.features)
        return word


def _is_about(statement: Statement, word: Word) -> bool:
    return (
        statement.tag == word.tag
        and statement.word_class in ("", word.word_class)
        and statement.lemma in ("", word.lemma)
    )


def _new_lexeme(lemma: str, kind: str) -> Lexeme:
    return Lexeme(lemma, kind, 0, (), {}, guessed_features(lemma, kind) or _default(kind))


def _default(kind: str) -> frozenset[str]:
    return frozenset(_NEW_FEATURES.get(kind, ()))


def guessed_features(lemma: str, kind: str) -> frozenset[str]:
    """The features of a lemma that is not listed in this class."""
    return guessing.by_ending(lemma)[1] if kind == "noun" else _default(kind)
