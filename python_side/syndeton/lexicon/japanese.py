"""Japanese words: classes from Sudachi or from romanized suffixes, and features from lists."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from syndeton.lexicon import notation
from syndeton.lexicon.notation import Statement
from syndeton.resources import GRAMMAR
from syndeton.syntax import Sentence, Token, Word
from syndeton.text.japanese import Morpheme, is_romanized, morphemes

FOLDER = GRAMMAR / "ja"
CONJUGATION = "type:"
"""Starts the feature that names a word's conjugation."""

AS_VERB = "verb:"
"""Starts each feature that a noun has with `LIGHT_VERB` after it."""

LIGHT_VERB = "する"
ROMANIZED = "romanized"
_ENDING = "〜"
_LONGEST_USERS_WORD = 8
_POS_OF_KIND = {
    "noun": "名詞-普通名詞",
    "name": "名詞-固有名詞",
    "verb": "動詞",
    "adjective": "形容詞",
    "adverb": "副詞",
}
_KINDS = {"NOUN": "noun", "PRON": "noun", "PROPN": "name", "VERB": "verb", "ADJ": "adjective"}


def read_table(path: Path) -> list[list[str]]:
    rows = (line.partition("#")[0].split() for line in path.read_text("utf-8").splitlines())
    return [row for row in rows if row]


class JapaneseLexicon:
    """The lists of grammar/ja/lexicon/, amended by a user's files."""

    def __init__(self, files: Iterable[Path] = ()) -> None:
        self._statements: dict[str, list[Statement]] = {}
        own = [(path, False) for path in sorted((FOLDER / "lexicon").glob("*.txt"))]
        for path, is_users in [*own, *((path, True) for path in files)]:
            for forms, statement in notation.read(path, is_users=is_users):
                for form in forms:
                    self._statements.setdefault(form, []).append(statement)
        self._classes = read_table(FOLDER / "classes.txt")
        self._romanized = {row[0]: row[1:] for row in read_table(FOLDER / "romanized.txt")}

    def words(self, sentence: Sentence) -> list[Word]:
        """Return a word for each token. Its tag is UniDic's part of speech."""
        tokens = sentence.tokens
        if is_romanized(sentence.text):
            found = [self._romanized_morpheme(tokens, place) for place in range(len(tokens))]
        else:
            found = list(_aligned(sentence))
            self._apply_users_nouns(tokens, found)
        return [self._word(morpheme) for morpheme in found]

    def features(self, lemma: str, kind: str, given: Iterable[str] = ()) -> set[str]:
        """Amend `given` by what is listed for the word's longest ending, and then for the word."""
        features = set(given)
        keys = [lemma.lower(), *(_ENDING + lemma[start:] for start in range(len(lemma))[-4:])]
        listed = [[s for s in self._statements.get(key, ()) if _is_about(s, kind)] for key in keys]
        endings = next((each for each in listed[1:] if each and kind != "name"), [])
        if kind == "verb" and not listed[0] and not endings:
            # A compound verb is like its last part: かき混ぜる.
            parts = (self._statements.get(lemma[start:], []) for start in range(1, len(lemma) - 2))
            endings = [s for s in next(filter(None, parts), []) if s.kind == kind]
        for statement in endings + listed[0]:
            features = set(statement.features) or features
            features = (features | statement.added) - statement.removed
        return features

    def _word(self, morpheme: Morpheme) -> Word:
        _, word_class, *given = next(
            r for r in self._classes if morpheme.pos.startswith(r[0].strip("*"))
        )
        spelling = morpheme.lemma if morpheme.lemma.lower() in self._statements else morpheme.normal
        kind = _KINDS.get(word_class, "adverb" if word_class == "ADV" else "")
        features = self.features(spelling, kind, given) if kind else set(given)
        if "サ変" in morpheme.pos:
            # With する it is a verb, whose entry may be under its standard spelling.
            listed = morpheme.lemma + LIGHT_VERB in self._statements
            verb = (morpheme.lemma if listed else morpheme.normal) + LIGHT_VERB
            features |= {AS_VERB + feature for feature in self.features(verb, "verb")}
        if morpheme.conjugation:
            features |= {CONJUGATION + morpheme.conjugation, morpheme.form}
        return Word(morpheme.pos, word_class, morpheme.lemma, frozenset(features - {""}))

    def _kind(self, form: str, *, users_only: bool = False) -> str:
        statements = reversed(self._statements.get(form.lower(), ()))
        return next((s.kind for s in statements if s.kind and (s.is_users or not users_only)), "")

    def _apply_users_nouns(self, tokens: Sequence[Token], found: list[Morpheme]) -> None:
        """A user's noun is one word, even where Sudachi sees particles in it."""
        for start in range(len(tokens)):
            form = ""
            for end, token in enumerate(tokens[start : start + _LONGEST_USERS_WORD], start):
                form += token.form
                if (kind := self._kind(form, users_only=True)) in ("noun", "name"):
                    for place in range(start, end):
                        found[place] = Morpheme(0, 0, tokens[place].form, "", "接頭辞", "", "")
                    is_class_kept = end == start and found[end].pos.startswith(_POS_OF_KIND[kind])
                    pos = found[end].pos if is_class_kept else _POS_OF_KIND[kind]
                    found[end] = Morpheme(0, 0, form, form, pos, "", "")

    def _romanized_morpheme(self, tokens: Sequence[Token], place: int) -> Morpheme:
        form = tokens[place].form
        following = tokens[place + 1].form.lower() if place + 1 < len(tokens) else "."
        kind = self._kind(form)
        spellings = [form + following, form] + ([] if kind or not place else [f"-{form}"])
        if row := next(filter(None, map(self._romanized.get, spellings)), None):
            lemma, pos, *rest = row
            return Morpheme(0, 0, lemma, lemma, pos, ROMANIZED if rest else "", "".join(rest[:1]))
        if not form[-1:].isalnum():
            return Morpheme(0, 0, form, form, "補助記号", "", "")
        stem = form.lstrip("-")
        after = tokens[place + 2].form if place + 2 < len(tokens) else ""
        suffix = self._romanized.get(following + after) or self._romanized.get(following, [])
        if following[:1] == "-" and suffix[3:]:
            kind = suffix[3]
        if kind in ("verb", "adjective"):
            return Morpheme(0, 0, stem, stem, _POS_OF_KIND[kind], ROMANIZED, "連用形")
        pos = (
            "名詞-固有名詞-人名" if not kind and form[0].isupper() else _POS_OF_KIND[kind or "noun"]
        )
        lemma = stem.lower() if kind == "noun" else stem
        return Morpheme(0, 0, lemma, lemma, "接尾辞" if form[0] == "-" else pos, "", "")


def _is_about(statement: Statement, kind: str) -> bool:
    return statement.kind in ("", kind) or {statement.kind, kind} == {"noun", "name"}


def _aligned(sentence: Sentence) -> Iterator[Morpheme]:
    """Tokens that came with the input may be cut otherwise than Sudachi cuts the sentence."""
    found = {(each.start, each.end): each for each in morphemes(sentence.text)}
    for token in sentence.tokens:
        if morpheme := found.get((token.start, token.end)):
            yield morpheme
        else:
            unknown = Morpheme(0, 0, token.form, token.form, "補助記号", "", "")
            *_, last = unknown, *morphemes(token.text)
            stem = token.text[: last.start]
            yield last._replace(lemma=stem + last.lemma, normal=stem + last.normal)
