"""English word forms. The rules in prolog/mending/ say what to change; this spells the result."""

from collections.abc import Sequence
from itertools import pairwise

from syndeton import lexicon
from syndeton.expansion.draft import ADDED, Draft, Piece
from syndeton.expansion.english_parts import PartCompleter
from syndeton.expansion.language import Language
from syndeton.expansion.marks import is_word
from syndeton.expansion.plan import Edit, Plan
from syndeton.expansion.terms import read_rows
from syndeton.resources import GRAMMAR
from syndeton.settings import Settings
from syndeton.syntax import Parse, Sentence, Word

_PERSONS = ("first", "third", "plural")
_ORDER = ("inflect", "agree", "fuse", "negate", "support")
_NOT = Word("RB", "PART", "not")


class English(Language):
    """Inflects, supplies "do" and "not", and mends contractions and "a" or "an" at the seams."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._lexicon = lexicon.load(settings.lexicon)
        rows = [row.split() for row in read_rows(GRAMMAR / "en" / "expansion" / "word_forms.txt")]
        self._persons = {
            form: dict(zip(_PERSONS, forms, strict=True))
            for kind, *forms in rows
            if kind == "persons:"
            for form in forms
        }
        self._full = {(row[1], row[2]): row[3] for row in rows if row[0] == "short:"}
        self._short = {short for short, _ in self._full}
        prefixes = [prefix for kind, *forms in rows if kind == "prefixes:" for prefix in forms]
        self._parts = PartCompleter(prefixes, self._lexicon, settings.split_all)

    def review(self, sentence: Sentence, parse: Parse, plan: Plan) -> None:
        for joining, verdict in zip(parse.joinings, plan.verdicts, strict=True):
            if verdict.splits:
                self._parts.complete(sentence, joining, verdict)

    def mend(self, draft: Draft, edits: Sequence[Edit]) -> None:
        for action, token, value, gap in sorted(edits, key=lambda e: _ORDER.index(e.action)):
            if (piece := draft.find(token, gap)) is None:
                continue
            if action == "inflect":
                self._inflect(piece, value)
            elif action == "agree":
                self._agree(piece, value, draft)
            elif action == "fuse":
                self._fuse(piece, value - 1, draft)
            else:
                self._negate(piece, value - 1, draft, with_do=action == "support")
        self._mend_seams(draft)

    def _inflect(self, piece: Piece, tag: str) -> None:
        word = piece.word
        if word.tag == tag or word.tag == "MD":
            return
        is_plain = tag in ("VB", "NN")
        piece.respell(word.lemma.lower() if is_plain else self._lexicon.inflect(word.lemma, tag))
        piece.word = word._replace(tag=tag)

    def _agree(self, verb: Piece, person: str, draft: Draft) -> None:
        form = self._full_form(verb)
        if form in self._persons:
            if (wanted := self._persons[form][person]) != form:
                self._spell_out(verb, wanted)
                # English has no "amn't".
                following = _following(verb, draft)
                if wanted == "am" and following and not following.space:
                    self._spell_out(following, self._full_form(following))
            if verb.word.tag != "VBD":
                verb.word = verb.word._replace(tag="VBZ" if person == "third" else "VBP")
        elif verb.word.tag in ("VB", "VBP", "VBZ") and verb.word.lemma != "be":
            self._inflect(verb, "VBZ" if person == "third" else "VBP")

    def _fuse(self, verb: Piece, token: int, draft: Draft) -> None:
        support = draft.find(token) or draft.dropped.get(token)
        if support is None:
            return
        if support in draft.pieces:
            draft.remove(support)
        self._inflect(verb, support.word.tag)

    def _negate(self, verb: Piece, token: int, draft: Draft, *, with_do: bool) -> None:
        if token != ADDED and (old := draft.find(token)):
            draft.remove(old)
        if with_do:
            tag = verb.word.tag
            if tag == "VB" and any(p.word is _NOT for p in draft.pieces):
                return
            text = self._lexicon.inflect("do", tag if tag in ("VBZ", "VBD") else "VB")
            self._inflect(verb, "VB")
            verb = draft.insert(text, Word(tag, "AUX", "do"), verb)
        following = _following(verb, draft)
        if following is None or self._full_form(following) != _NOT.lemma:
            added = draft.insert(_NOT.lemma, _NOT, verb, after=True)
            if verb.text.lower() == "can":
                added.space = ""

    def _mend_seams(self, draft: Draft) -> None:
        for left, right in pairwise(draft.pieces):
            if right.token == left.token + 1 and right.token:
                continue
            if _plain(left) in self._short and left.text[0].isalpha() and left.text[-1] != "t":
                left.respell(self._full_form(left))
            leans_left = not right.text[0].isalpha() or right.text[-1] == "t"
            if (
                _plain(right) in self._short
                and leans_left
                and not right.space
                and right.word.tag != "POS"
            ):
                self._spell_out(right, self._full_form(right))
            if left.text.lower() in ("a", "an") and (left.token == ADDED or left.word.tag == "DT"):
                rest = draft.pieces[draft.pieces.index(right) :]
                noun = next((piece for piece in rest if is_word(piece.text)), right)
                left.respell(self._lexicon.article(noun.text))

    def _full_form(self, piece: Piece) -> str:
        form = _plain(piece)
        return self._full.get((form, piece.word.lemma)) or self._full.get((form, "*"), form)

    def _spell_out(self, piece: Piece, text: str) -> None:
        if _plain(piece) in self._short and not piece.space:
            piece.space = self.space
        piece.respell(text)


def _plain(piece: Piece) -> str:
    return piece.text.lower().replace("’", "'")


def _following(piece: Piece, draft: Draft) -> Piece | None:
    position = draft.pieces.index(piece) + 1
    return draft.pieces[position] if position < len(draft.pieces) else None


def create(settings: Settings) -> Language:
    return English(settings)
