"""Match the words of one sentence against a grammar's atoms and literals."""

from functools import lru_cache

from syndeton.engines import word_costs
from syndeton.engines.lsp.grammar import Element, Grammar
from syndeton.lexicon import Lexicon
from syndeton.syntax import Sentence, Word

Profile = frozenset[str]
"""Those attributes of a word that the grammar's conditions ask about."""

Match = tuple[Word, float, Profile]

_UNLISTED_COST = 12.0


class Vocabulary:
    """What each word form can be in one grammar."""

    def __init__(self, grammar: Grammar, lexicon: Lexicon) -> None:
        self._grammar = grammar
        self._lexicon = lexicon
        self._terminals = dict.fromkeys(
            element
            for option in grammar.options()
            for element in option.elements
            if element.kind in ("atom", "literal")
        )
        self._matches = lru_cache(maxsize=20_000)(self._find_matches)
        self._listed_class = lru_cache(maxsize=None)(self._find_listed_class)

    def matches(self, sentence: Sentence) -> list[dict[Element, list[Match]]]:
        """For each token, its readings and their costs under each terminal that takes it."""
        first = word_costs.first_word(sentence)
        return [self._matches(token.form, i == first) for i, token in enumerate(sentence.tokens)]

    def reading(self, form: str, word: Word, definition: str) -> Word:
        """Read a literal as its definition suggests: "print" is a verb in a list of verbs."""
        tags = self._listed_class(definition)
        if not tags or word.tag in tags:
            return word
        entries = (entry for entry, _ in self._lexicon.entries(form) if entry.tag in tags)
        return next(entries, word)

    def _find_matches(self, form: str, initial: bool) -> dict[Element, list[Match]]:
        found: dict[Element, list[Match]] = {}
        tested = self._grammar.tested_attributes
        for word, cost in word_costs.readings(self._lexicon, form, initial):
            attributes = self._attributes(form, word)
            for terminal in self._terminals:
                if terminal.kind == "literal":
                    if terminal.name == form.lower() and terminal not in found:
                        found[terminal] = [(word, 0.0, attributes & tested)]
                elif self._takes(terminal, word, attributes):
                    match = (word, cost, attributes & tested)
                    found.setdefault(terminal, []).append(match)
        return found

    def _attributes(self, form: str, word: Word) -> frozenset[str]:
        names = {"ANY", word.tag, word.word_class, word.lemma.lower(), form.lower()}
        return word.features | names

    def _takes(self, atom: Element, word: Word, attributes: frozenset[str]) -> bool:
        tags = self._grammar.classes.get(atom.name, frozenset({atom.name}))
        return (
            not tags.isdisjoint((word.tag, word.word_class, word.lemma))
            and not atom.barred & attributes
            and (not atom.wanted or bool(atom.wanted & attributes))
        )

    def _find_listed_class(self, definition: str) -> frozenset[str]:
        options = self._grammar.definitions.get(definition, [])
        forms = [o.elements[0].name for o in options if [e.kind for e in o.elements] == ["literal"]]
        classes = self._grammar.classes
        if not forms or len(forms) < len(options) - 1:
            return frozenset()
        if definition.upper() in classes:
            return classes[definition.upper()]

        def cost(tags: frozenset[str]) -> float:
            return sum(
                min(
                    (-odds for word, odds in self._lexicon.entries(form) if word.tag in tags),
                    default=_UNLISTED_COST,
                )
                for form in forms
            )

        return min(classes.values(), key=cost) if len(forms) > 1 else frozenset()
