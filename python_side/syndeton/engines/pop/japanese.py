"""POP's Japanese LEXICON: group morphemes into nouns, verb complexes and suffixes."""

from collections.abc import Iterable, Sequence

from syndeton.engines.pop.databases import DataBases
from syndeton.engines.pop.trees import Entry
from syndeton.lexicon.japanese import AS_VERB, CONJUGATION, LIGHT_VERB, JapaneseLexicon
from syndeton.settings import Settings
from syndeton.syntax import Sentence, Word

_BRACKETS = {"「": "」", "『": "』", "(": ")", "“": "”", '"': '"', "【": "】"}
_NOMINAL = ("NOUN", "PROPN", "PRON", "NUM")
_CATEGORIES = {"DET": "DET", "CCONJ": "CONJ", "ADP": "P", "SCONJ": "SUB", "PART": "END"}
_MOODS = {"命令形": "imperative", "意志推量形": "volitional", "仮定形": "conditional"}
_LONGEST = 6
"""Morphemes in a listed suffix or small word."""

_REACH = 30

Listing = dict[str, list[str]]


class JapaneseWords:
    def __init__(self, settings: Settings, data: DataBases) -> None:
        self.lexicon = JapaneseLexicon(settings.lexicon)
        self.small_words = {
            place: {
                spelling: [category, f"-{spellings.split()[0]}", *marks]
                for spellings, category, *marks in data.rows(place)
                for spelling in spellings.split()
            }
            for place in ("after-noun", "after-verb", "anywhere")
        }
        self.endings = {
            spelling: marks
            for spellings, *marks in data.rows("ending")
            for spelling in spellings.split()
        }
        self.suffixes = {tuple(lemmas.split()): names for lemmas, *names in data.rows("suffix")}
        self.helpers = {
            (after, lemma) for after, lemmas in data.rows("helpers") for lemma in lemmas.split()
        }
        self.light_verbs = " ".join(data.listed("light")).split()
        self.copulas = " ".join(data.listed("copula")).split()
        self.glosses = {row[0]: row[1] for row in data.rows("gloss")}
        self.derivations = {pattern.suffix for pattern in data.sentence_patterns}

    def read(self, sentence: Sentence) -> list[list[Entry]]:
        return [[entry] for entry in _Reader(self, sentence).read()]


class _Reader:
    """Reads one sentence. Each method that finds a word at a token returns its entry."""

    def __init__(self, known: JapaneseWords, sentence: Sentence) -> None:
        self.known = known
        self.words = known.lexicon.words(sentence)
        self.forms = [token.form for token in sentence.tokens]
        self.spellings = [
            word.lemma if form.isascii() else form
            for form, word in zip(self.forms, self.words, strict=True)
        ]
        self.lemmas = [_suffix_lemma(word) for word in self.words]
        spoken = [n for n, word in enumerate(self.words) if word.word_class != "PUNCT"]
        self.end = spoken[-1] + 1 if spoken else 0

    def read(self) -> list[Entry]:
        entries: list[Entry] = []
        start = 0
        while start < self.end:
            if entry := self._word(start, entries[-1].category if entries else ""):
                entries.append(entry)
            start = entry.tokens[1] if entry else start + 1
        return entries

    def _word(self, start: int, previous: str) -> Entry | None:
        word = self.words[start]
        after_verb = previous in ("V", "COP", "END")
        after_noun = previous in ("N", "ADJN", "P", "ADV", "CONJ")
        return (
            self._quotation(start)
            or ((after_verb or previous in ("N", "ADJN")) and self._ending(start, after_verb))
            or (after_verb and self._small_word(start, "after-verb"))
            or (after_noun and self._copula(start, previous))
            or (after_noun and self._small_word(start, "after-noun"))
            or self._small_word(start, "anywhere")
            or self._content_word(start)
            or (None if word.word_class == "PUNCT" else self._other(start, after_verb))
        )

    def _longest(self, start: int, listing: Listing) -> tuple[int, list[str]] | None:
        for end in range(min(start + _LONGEST, self.end), start, -1):
            if (found := listing.get("".join(self.spellings[start:end]))) is not None:
                return end, found
        return None

    def _small_word(self, start: int, place: str) -> Entry | None:
        if not (found := self._longest(start, self.known.small_words[place])):
            return None
        end, (category, *marks) = found
        if category == "CONJ" and self.words[start].word_class in ("ADV", "VERB"):
            is_after_comma = self.spellings[start - 1] in self.known.small_words["anywhere"]
            if "serial" in marks and not is_after_comma:
                return None
        return self._entry(category, marks, start, start, end, "fixed")

    def _ending(self, start: int, after_verb: bool) -> Entry | None:
        found = self._longest(start, self.known.endings)
        if not found or not (after_verb or "bare_copula" in found[1]):
            return None
        if self._is_conjoined_noun(start):
            return None
        end, marks = found
        while end < self.end and self._continues_ending(end):
            end += 1
        is_cut_short = "連用形" in self.words[end - 1].features
        following = self._small_word(end, "after-verb") if end < self.end else None
        ends_clause = following and "clausal" in following.marks and end > start + 1
        if end == self.end or (ends_clause and not is_cut_short):
            return self._entry("END", marks, start, start, end, "fixed")
        return None

    def _is_conjoined_noun(self, place: int) -> bool:
        """In 話すことと書くことができる, the second こと is a noun as the first is."""
        return self.words[place].word_class == "NOUN" and any(
            "CONJ" in self.known.small_words["after-noun"].get(self.spellings[earlier + 1], ())
            for earlier in range(max(place - _REACH, 0), place)
            if self.spellings[earlier] == self.spellings[place]
        )

    def _continues_ending(self, place: int) -> bool:
        word = self.words[place]
        is_helper = word.lemma in ("ある", "ない", "いる", "て") and "非自立" in word.tag
        is_last = place + 1 == self.end and self.spellings[place] in self.known.endings
        return word.word_class in ("AUX", "PART") or is_helper or is_last

    def _copula(self, start: int, previous: str) -> Entry | None:
        """Sudachi often takes the copula's で for the particle, so the phrase patterns decide."""
        spelling = self.spellings[start]
        if spelling != "で" and (
            self.words[start].lemma not in self.known.copulas or spelling == "に"
        ):
            return None
        entry = self._predicate("COP", start, start, set())
        if spelling == "で" and previous != "ADJN":
            is_particle = entry.tokens[1] == start + 1 or previous != "N"
            return None if is_particle else entry
        return entry

    def _quotation(self, start: int) -> Entry | None:
        """What stands in quotation marks is one noun, unless it is the whole sentence."""
        end = self._closing(start)
        if end is None or (start == 0 and end > self.end):
            return None
        return self._entry("N", ["quoted"], start, max(end - 2, start), end, "compound")

    def _closing(self, start: int) -> int | None:
        closing = _BRACKETS.get(self.forms[start]) if start < len(self.forms) else None
        after = range(start + 1, len(self.forms)) if closing else ()
        return next((place + 1 for place in after if self.forms[place] == closing), None)

    def _content_word(self, start: int) -> Entry | None:
        end = start
        while end < self.end and self._continues_noun(start, end):
            end += 1
        word = self.words[end] if end < self.end else None
        if word and word.word_class in ("VERB", "ADJ") and "describes" not in word.features:
            last = self.words[end - 1]
            is_light = word.lemma in self.known.light_verbs and (
                "サ変" in last.tag or self.forms[end][:1] == "-"
            )
            if end == start or is_light or "prefix" in last.features or "suffix" in word.features:
                return self._verb(start, end, is_light and end > start)
        return self._noun(start, end) if end > start else None

    def _continues_noun(self, start: int, place: int) -> bool:
        word = self.words[place]
        if word.word_class not in _NOMINAL and "describes" not in word.features:
            return self._is_inside_name(place)
        if place == start or "suffix" in word.features:
            return "adjectival" not in word.features
        last = self.words[place - 1]
        if "prefix" in last.features or "number" in last.features:
            return True
        if (
            self.forms[place].isascii()
            and self.forms[place - 1][-1:].isascii()
            and last.lemma.islower()
        ):
            return False
        is_alone = place == start + 1 and not last.features.isdisjoint(("adverbial", "pronoun"))
        is_counted = "counter" in last.features and "number" in self.words[start].features
        if is_counted:
            return not word.features.isdisjoint(("number", "time", "adverbial"))
        is_own_word = not word.features.isdisjoint(("deictic", "respectively", "pronoun"))
        return not is_alone and not is_own_word and not self._small_word(place, "anywhere")

    def _is_inside_name(self, place: int) -> bool:
        """ジョン・スミス and 3.5 are one word, and 日本語・英語 is two."""
        if not 0 < place < self.end - 1 or self.forms[place] not in ("・", ".", ",", "-"):
            return False
        neighbours = self.words[place - 1], self.words[place + 1]
        if self.forms[place] != "・":
            return all("number" in word.features for word in neighbours) or self.forms[place] == "-"
        is_foreign = all("ァ" <= word.lemma[:1] <= "ヿ" for word in neighbours)
        return is_foreign and any("人名" in word.tag for word in neighbours)

    def _noun(self, start: int, end: int) -> Entry:
        core = end - 1
        words = self.words[start:end]
        marks = set(words[-1].features) - {"suffix", "prefix"}
        whole = "".join(self.forms[start:end])
        if len(words) > 1:
            marks = self.known.lexicon.features(whole, "noun", marks)
        if any("proper" in word.features for word in words):
            marks.add("proper")
        if "number" in words[0].features and ("time" not in marks or "counter" in marks):
            marks.add("quantity")
        following = self.spellings[end] if end < self.end else ""
        describes = "describes" in marks or ("may_describe" in marks and following in ("な", "に"))
        describes = describes or (
            "may_describe" in marks and self.words[min(end, self.end - 1)].word_class == "AUX"
        )
        if self.forms[end : end + 1] == ["("]:
            end = self._closing(end) or end
        # Nouns that end alike, as 英語 and 中国語 do, are likely to be conjoined.
        marks |= {f"={self.words[core].lemma}", f"=〜{whole[-1]}"}
        return self._entry("ADJN" if describes else "N", marks, start, core, end, "compound", whole)

    def _verb(self, start: int, core: int, is_light: bool) -> Entry:
        marks = set(self.words[core].features)
        lemma = self.words[core].lemma
        if is_light:
            lemma = "".join(self.forms[start : core + 1]).lower()
            if not lemma.isascii():
                lemma = "".join(self.forms[start:core]) + LIGHT_VERB
            of_noun = self.words[core - 1].features
            given = [name.removeprefix(AS_VERB) for name in of_noun if name.startswith(AS_VERB)]
            marks = self.known.lexicon.features(lemma, "verb", [*given, *marks & {"stative"}])
        return self._predicate("V", start, core, marks, lemma)

    def _predicate(
        self, category: str, start: int, core: int, marks: set[str], lemma: str = ""
    ) -> Entry:
        """Take in a predicate's suffixes, and give each the features that name its meaning."""
        end = core + 1
        names = ["polite"] if self.words[core].lemma == "です" else []
        self._give(core, names)
        while found := self._suffix(end, category == "COP" or "adjectival" in marks):
            after, meanings = found
            for place in range(end, after):
                self._give(place, meanings)
            marks |= self.words[after - 1].features & {"symmetric"}
            names += meanings
            end = after
        last = self.words[end - 1].features
        moods = [mood for form, mood in _MOODS.items() if form in last]
        if "request" not in names and "command" not in names:
            self._give(end - 1, moods)
        marks = {mark for mark in marks if mark.isascii()} | {*names, *moods}
        marks -= {"te", "link"}
        if "te" in last or "連用形" in last or self.spellings[end - 1] in ("ず", "で"):
            marks |= {"chain", "te" if "te" in last else "link"}
        elif "past" not in names:
            marks.add("present")
        if "conditional" in marks and self.spellings[end : end + 1] != ["ば"]:
            marks.add("subordinate")
        entry = self._entry(category, marks, start, core, end, "aux", lemma)
        return entry._replace(derivations=tuple(n for n in names if n in self.known.derivations))

    def _suffix(self, start: int, is_stative: bool) -> tuple[int, list[str]] | None:
        if start >= self.end or self._ending(start, after_verb=True):
            return None
        word, before = self.words[start], self.words[start - 1]
        is_free = word.word_class in ("VERB", "ADJ") and "連用形" not in before.features
        for end in range(min(start + _LONGEST, self.end), start, -1):
            meanings = self.known.suffixes.get(tuple(self.lemmas[start:end]))
            takes_existence = is_stative or "want" in before.features
            is_barred = "ある" in self.lemmas[start : start + 2] and not takes_existence
            if meanings and not is_barred and not (is_free and self.spellings[start - 1] != "で"):
                return end, meanings
        helpers = self.known.helpers
        if self.lemmas[start - 1] == "て" and ("て", word.lemma) in helpers and not is_stative:
            return start + 1, ["helper"]
        if "連用形" in before.features and ("連用形", word.lemma) in helpers and not is_stative:
            return start + 1, ["helper"]
        return None

    def _other(self, start: int, after_verb: bool) -> Entry:
        word = self.words[start]
        category = _CATEGORIES.get(word.word_class, "ADV")
        if after_verb and word.word_class == "AUX":
            category = "SUB"
        marks = {*word.features, f"-{word.lemma}", "unmarked"} if category == "P" else word.features
        return self._entry(category, marks, start, start, start + 1, "fixed")

    def _give(self, place: int, features: Iterable[str]) -> None:
        word = self.words[place]
        self.words[place] = word._replace(features=word.features.union(features))

    def _entry(
        self,
        category: str,
        marks: Iterable[str],
        start: int,
        core: int,
        end: int,
        relation: str,
        lemma: str = "",
    ) -> Entry:
        marks = frozenset(marks)
        words = self.words[start:end]
        word = words[core - start]
        # The rules in Prolog see an entry's marks as features of its core.
        features = {mark for mark in marks if mark[0] not in "-="} - _suffix_meanings(self.known)
        words[core - start] = word._replace(features=word.features | features)
        relations = _relations(words, core - start, relation)
        name = lemma or "".join(self.forms[start:end]).lstrip("-")
        shown = self.known.glosses.get(name.lower(), name)
        return Entry(category, marks, (start, end), core, tuple(words), relations, f'"{shown}"')


def _suffix_meanings(known: JapaneseWords) -> set[str]:
    return {name for names in known.suffixes.values() for name in names} | {*_MOODS.values()} - {
        "conditional"
    }


def _relations(words: Sequence[Word], core: int, relation: str) -> tuple[str, ...]:
    return tuple(
        "punct" if word.word_class == "PUNCT" else "compound" if place < core else relation
        for place, word in enumerate(words)
    )


def _suffix_lemma(word: Word) -> str:
    """After ん and い, the suffixes て, た and たり are voiced."""
    if word.word_class == "SCONJ" and word.lemma == "で":
        return "て"
    if f"{CONJUGATION}助動詞-タ" in word.features:
        return "た"
    return {"だり": "たり", "でる": "てる", "無い": "ない"}.get(word.lemma, word.lemma)
