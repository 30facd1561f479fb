"""Japanese mending: a chained verb gets the ending of the last one, and a list loses its closer."""

from collections.abc import Sequence
from typing import NamedTuple

from syndeton.expansion.draft import Draft
from syndeton.expansion.language import Language
from syndeton.expansion.plan import Edit, Plan
from syndeton.lexicon.japanese import CONJUGATION, FOLDER, ROMANIZED, read_table
from syndeton.lexicon.japanese_inflection import Conjugator
from syndeton.settings import Settings
from syndeton.syntax import Joining, Parse, Range, Sentence, Word
from syndeton.text.japanese import is_romanized


class Predicate(NamedTuple):
    """A verb, adjective or copula with its suffixes: tokens [core, end)."""

    core: int
    end: int
    meanings: frozenset[str]


class Japanese(Language):
    space = ""
    has_capitals = False

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._conjugator = Conjugator()
        rows = read_table(FOLDER / "expansion" / "meanings.txt")
        self._meanings = {name: frozenset(meanings) for name, *meanings in rows}

    def review(self, sentence: Sentence, parse: Parse, plan: Plan) -> None:
        """Japanese does not repeat what a chain of clauses shares, so filling leaves it out."""
        for number, gap in enumerate(parse.zeroings):
            if gap.rule.startswith("shared_"):
                plan.fillings[number] = plan.fillings[number]._replace(shown=False)

    def mend(self, draft: Draft, edits: Sequence[Edit]) -> None:
        parse = draft.parse
        for number, conjunct in draft.chosen.items():
            self._finish_predicate(draft, parse.joinings[number], conjunct)
            _drop_closer(draft, parse.joinings[number])
            _drop_each(draft, parse.joinings[number])
        for number, gap in enumerate(() if draft.chosen else parse.zeroings):
            if predicate := _predicate(parse, gap.antecedent[-1]):
                self._respell(draft, predicate, {"chain"}, number)
        if is_romanized(draft.sentence.text):
            for piece in draft.pieces:
                piece.space = piece.space or (" " if piece.text[0].isalnum() else "")

    def _finish_predicate(self, draft: Draft, joining: Joining, conjunct: int) -> None:
        """Give a conjunct's predicate the ending of the next predicate that has one."""
        parse = draft.parse
        members = [m for m in joining.conjuncts[conjunct:] if not _is_gapped(parse, m)]
        if not members or not (own := _predicate(parse, members[0])):
            return
        # 電話するか、メールを送ってください: the plain form before "or" says nothing of its own.
        is_open = bool(members[1:]) and "past" not in own.meanings and _is_choice(parse, joining)
        if not is_open and not self._is_unfinished(parse, own):
            return
        for member in members[1:] or members:
            last = _predicate(parse, member)
            if not last or "closing" in last.meanings or not self._is_unfinished(parse, last):
                meanings = self._borrowed(parse, own, last, member) if last else set()
                meanings |= _surroundings(parse, joining, own, meanings)
                self._respell(draft, own, meanings, None)
                return

    def _borrowed(self, parse: Parse, own: Predicate, last: Predicate, member: Range) -> set[str]:
        meanings = set(last.meanings & self._meanings["shared"])
        features = parse.words[own.core].features
        if "negative" not in last.meanings and "state" not in features:
            has_already = own.meanings if own != last else frozenset()
            meanings |= (last.meanings & self._meanings["shared_act"]) - has_already
        # 経済を学び、今は働いている: the first act is over.
        is_later = any("deictic" in word.features for word in parse.words[slice(*member)])
        if "progressive" in meanings and own != last and ("punctual" in features or is_later):
            return meanings - {"progressive"} | {"past"}
        return meanings

    def _is_unfinished(self, parse: Parse, predicate: Predicate) -> bool:
        last, *following = parse.words[predicate.end - 1 : predicate.end + 1]
        if following and "bare_copula" in following[0].features:
            return "closing" in predicate.meanings
        return (
            "closing" in predicate.meanings
            or last.word_class == "ADP"
            or last.lemma == "ず"
            or not last.features.isdisjoint({"連用形", *self._meanings["unfinished"]})
        )

    def _respell(
        self, draft: Draft, predicate: Predicate, meanings: set[str], gap: int | None
    ) -> None:
        """Write the predicate's last stem with a new ending, in place of its own."""
        words = draft.parse.words
        closing = [
            n for n in range(predicate.core, predicate.end) if "closing" in words[n].features
        ]
        suffixes = range(predicate.core + 1, closing[0] if closing else predicate.end)
        stems = [n for n in suffixes if words[n].features & self._meanings["stem"]]
        stem = stems[-1] if stems else predicate.core
        if not (piece := draft.find(stem, gap)):
            return
        for token in range(stem + 1, suffixes.stop):
            meanings = meanings | (words[token].features & self._meanings["own"])
        lemma, conjugation = _conjugation(words[stem], piece.text, is_core=not stems)
        if (text := self._conjugator.inflect(lemma, conjugation, meanings)) is None:
            return
        piece.text = text
        dropped = range(stem + bool(text), predicate.end)
        draft.pieces = [p for p in draft.pieces if p.token not in dropped or p.gap != piece.gap]


def _predicate(parse: Parse, member: Range) -> Predicate | None:
    """Find the predicate that a stretch ends in."""
    start, end = member
    core = end - 1
    while core > start and parse.relations[core] == "aux":
        core -= 1
    word = parse.words[core]
    is_copula = word.word_class == "AUX" or parse.relations[core] == "cop"
    if word.word_class != "VERB" and "adjectival" not in word.features and not is_copula:
        return None
    return Predicate(core, end, frozenset().union(*(w.features for w in parse.words[core:end])))


def _is_choice(parse: Parse, joining: Joining) -> bool:
    return any("or" in parse.words[start].features for start, _ in joining.coordinators)


def _is_gapped(parse: Parse, member: Range) -> bool:
    return any(
        gap.rule == "gapping" and member[0] <= gap.host < member[1] for gap in parse.zeroings
    )


def _conjugation(word: Word, text: str, *, is_core: bool) -> tuple[str, str]:
    is_copula = is_core and word.word_class not in ("VERB", "ADJ")
    if text.isascii():
        kind = "copula" if is_copula else "adjective" if word.word_class == "ADJ" else "verb"
        return "" if is_copula else text, f"{ROMANIZED}_{kind}"
    if is_copula:
        return "", "copula"
    named = [name for name in word.features if name.startswith(CONJUGATION)]
    return word.lemma, "".join(named).removeprefix(CONJUGATION)


def _surroundings(parse: Parse, joining: Joining, own: Predicate, meanings: set[str]) -> set[str]:
    """The plain copula is な or の before a noun, and nothing before some endings."""
    end = joining.extent[1]
    if (
        meanings & {"past", "polite", "formal"}
        or "negative" in own.meanings
        or end == len(parse.words)
    ):
        return set()
    following = parse.words[end].features
    if "bare_copula" in following:
        return {"bare"}
    if "attributive_copula" in following:
        return {"attributive"}
    tops = [n for n in range(*joining.conjuncts[0]) if parse.heads[n] >= end]
    if not any(parse.relations[top] == "acl" for top in tops):
        return set()
    describes = parse.words[own.core - 1].features & {"describes", "may_describe"}
    return {"attributive"} if describes else {"attributive", "nominal"}


def _drop_closer(draft: Draft, joining: Joining) -> None:
    """Drop the など of AやBなどを, the last か of AかBかを, and the like."""
    words, relations = draft.parse.words, draft.parse.relations
    start = end = joining.extent[1]
    if start == len(words) or words[start - 1].word_class in ("VERB", "AUX"):
        return
    is_repeated = relations[start] == "cc" and joining.extent[0] <= draft.parse.heads[start] < start
    if "closes_list" not in words[start].features and not is_repeated:
        return
    end += 1
    while end < len(words) and relations[end] == "fixed":
        end += 1
    following = words[end].features if end < len(words) else frozenset()
    if words[end - 1].lemma == "も":
        end -= 1
    elif not is_repeated and not following & {"case", "topic", "unmarked"}:
        return
    draft.pieces = [piece for piece in draft.pieces if not start <= piece.token < end]


def _drop_each(draft: Draft, joining: Joining) -> None:
    """それぞれ has nothing to share out once the nouns before it are split."""
    if _predicate(draft.parse, joining.conjuncts[-1]):
        return
    for piece in draft.pieces.copy():
        is_adverb = draft.parse.relations[piece.token] == "advmod"
        if "respectively" in piece.word.features and is_adverb and piece.token >= joining.extent[1]:
            draft.remove(piece)


def create(settings: Settings) -> Language:
    return Japanese(settings)
