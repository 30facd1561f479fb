"""What the Italian lexicon files say, ours first and then the user's."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from syndeton.errors import RuleError
from syndeton.lexicon import notation, tags
from syndeton.lexicon.italian import conjugation, declension
from syndeton.lexicon.italian.conjugation import Paradigm
from syndeton.lexicon.notation import Statement
from syndeton.resources import GRAMMAR
from syndeton.syntax import Word

_GENDERS = frozenset(["masculine", "feminine"])


@cache
def _own() -> list[tuple[list[str], Statement]]:
    paths = sorted((GRAMMAR / "it" / "lexicon").glob("*.txt"))
    return [entry for path in paths for entry in notation.read(path, is_users=False)]


class Listings:
    def __init__(self, files: Sequence[Path]) -> None:
        self._statements: dict[str, list[Statement]] = defaultdict(list)
        self._lemmas: dict[str, list[str]] = defaultdict(list)
        self._paradigms: dict[tuple[str, str], list[str]] = defaultdict(list)
        for words, statement in [*_own(), *(entry for path in files for entry in _checked(path))]:
            for word in words:
                self._statements[word].append(statement)
                if statement.tag:
                    self._paradigms[statement.tag, statement.lemma or word].append(word)
                for tag, forms in statement.forms.items():
                    for form in conjugation.participles(forms[0]) if tag == "VBN" else forms:
                        self._lemmas[form].append(word)

    def about(self, word: str, kind: str) -> list[Statement]:
        return [each for each in self._statements.get(word, ()) if each.kind == kind]

    def only(self, word: str) -> str:
        """The one class or tag that a word is confined to, if it is."""
        said = [each.kind or each.tag for each in self._statements.get(word, ()) if each.only]
        return said[-1] if said else ""

    def irregular_lemmas(self, form: str) -> list[str]:
        return self._lemmas.get(form, [])

    def tagged(self, form: str) -> list[Word]:
        """The closed-class readings of a form."""
        return [
            Word(
                each.tag,
                each.word_class or tags.CLASSES[each.tag],
                each.lemma or form,
                self.features(each.lemma or form, "", frozenset(each.features | each.added)),
            )
            for each in self._statements.get(form, ())
            if each.tag
        ]

    def closed_forms(self, word: Word) -> list[tuple[str, Word]]:
        """Each form of a closed-class word, with its reading."""
        return [
            (form, other)
            for form in self._paradigms.get((word.tag, word.lemma), ())
            for other in self.tagged(form)
            if other[:3] == word[:3]
        ]

    def features(self, lemma: str, kind: str, guessed: Iterable[str]) -> frozenset[str]:
        """Amend guessed features. A gender that is listed replaces one that was guessed."""
        features = set(guessed)
        for each in self._statements.get(lemma, ()):
            if each.kind in (kind, "") and not each.tag:
                if each.features:
                    features = (features & _GENDERS) | each.features
                if stated := (each.added | each.features) & _GENDERS:
                    features = (features - _GENDERS) | stated
                features = (features | each.added) - each.removed
        return frozenset(features)

    def plurals(self, lemma: str, masculine: bool) -> list[str]:
        listed = [each.forms["NNS"] for each in self.about(lemma, "noun") if "NNS" in each.forms]
        return list(listed[-1]) if listed else declension.plurals(lemma, masculine)

    def paradigm(self, lemma: str) -> Paradigm:
        forms = conjugation.conjugate(lemma)
        for each in self.about(lemma, "verb"):
            for tag, name in (("VBP", "present"), ("VBD", "remote"), ("VBG", "gerund")):
                if tag in each.forms:
                    forms = forms | {name: each.forms[tag]}
            if each.forms.get("VBN") != each.forms.get("VBD"):
                forms = forms | {"participle": each.forms["VBN"]}
        return forms


def _checked(path: Path) -> Iterable[tuple[list[str], Statement]]:
    for words, statement in notation.read(path, is_users=True):
        if statement.kind == "verb":
            for word in words:
                if not word.endswith(conjugation.INFINITIVE_ENDINGS) or len(word) < 4:
                    raise RuleError(f"{path}: list an Italian verb by its infinitive, not {word!r}")
            if any(len(statement.forms.get(tag, range(6))) != 6 for tag in ("VBP", "VBD")):
                cause = "present= and past= take six forms, with / between them"
                raise RuleError(f"{path}: {words[0]}: {cause}")
        yield words, statement
