"""Read dependencies and coordinations off a string tree."""

from collections.abc import Sequence
from typing import NamedTuple

from syndeton.engines.lsp.grammar import Grammar
from syndeton.engines.lsp.phrases import Phrase, RelationTable
from syndeton.engines.lsp.tree import StringNode
from syndeton.engines.lsp.words import Vocabulary
from syndeton.syntax import ROOT, Joining, Parse, Range, Sentence, Word

_PARTICLES = ("too", "also", "not", "well", "likewise", "neither")


class Cluster(NamedTuple):
    """A conjunct of several phrases with no head among them, and the phrases that it repeats."""

    tokens: Range
    remnants: list[int]
    correlates: list[int]


class Conversion:
    """`parse` has everything but the zeroings."""

    def __init__(
        self,
        tree: StringNode,
        sentence: Sentence,
        vocabulary: Vocabulary,
        grammar: Grammar,
        table: RelationTable,
    ) -> None:
        self._sentence = sentence
        self._vocabulary = vocabulary
        self._grammar = grammar
        self._table = table
        self._headless = grammar.adjuncts | grammar.of_type("CLUSTER")
        count = len(sentence.tokens)
        # Marks after the end of the tree keep these values.
        marks = [Word(".", "PUNCT", token.form) for token in sentence.tokens]
        self.parse = Parse(marks, [ROOT] * count, ["punct"] * count)
        self.clusters: list[Cluster] = []
        phrases = self._phrases(tree)
        root = _main(phrases)
        self._hang_all(phrases, root)
        for token in range(tree.end, count):
            self.parse.heads[token] = root.head
        self.parse.relations[root.head] = "root"
        self.parse.joinings.sort(key=lambda joining: (joining.extent[0], -joining.extent[1]))

    def _hang(self, dependent: int, head: int, relation: str) -> None:
        self.parse.heads[dependent], self.parse.relations[dependent] = head, relation

    def _hang_all(self, phrases: Sequence[Phrase], head: Phrase) -> None:
        for phrase in phrases:
            if phrase.head != head.head:
                self._hang(phrase.head, head.head, self._table.relation(head, phrase))

    def _join(self, phrases: Sequence[Phrase]) -> list[Phrase]:
        joined, arcs = self._table.join(phrases)
        for arc in arcs:
            self._hang(*arc)
        return joined

    def _phrases(self, node: StringNode, parent: str = "") -> list[Phrase]:
        if node.is_empty:
            return []
        if word := node.word:
            if not node.label.startswith("*"):
                word = self._vocabulary.reading(
                    self._sentence.tokens[node.start].form, word, parent
                )
            self.parse.words[node.start] = word
            return [Phrase(node.start, self._table.kind(word))]
        phrases = self._string(node, node.label not in self._headless)
        if node.label in self._grammar.adjuncts:
            return [phrase._replace(is_adjunct=True) for phrase in phrases]
        return phrases

    def _string(self, node: StringNode, has_head: bool) -> list[Phrase]:
        """The phrases of a node's own elements. Later conjuncts are hung on them."""
        special = self._grammar.special
        elements = [child for child in node.children if child.label not in special]
        rows = [self._phrases(element, node.label) for element in elements]
        flat = [phrase for row in rows for phrase in row]
        phrases = self._join(flat) if has_head and len(flat) > 1 else flat
        head = phrases[0] if has_head and len(phrases) == 1 else None
        scopes = [child for child in node.children if child.label in special and not child.conjunct]
        seen, previous = 0, ""
        for child in node.children:
            if conjunct := child.conjunct:
                first = seen - sum(c.label not in special for c in conjunct.children)
                repeated = [phrase for row in rows[first:seen] for phrase in row]
                anchor = self._conjoin(child, conjunct, repeated, head)
                start = next(e.start for e in elements[first:seen] if not e.is_empty)
                scope = next((s for s in scopes if s.end == start), None)
                self._record(child, conjunct, start, scope, previous, anchor)
                previous = child.label
            seen += child.label not in special
        return phrases

    def _conjoin(
        self, node: StringNode, conjunct: StringNode, repeated: list[Phrase], head: Phrase | None
    ) -> int:
        """Hang a conjunction's words, and return the word that they are conjoined to."""
        repeats_head = head is not None and any(p.head == head.head for p in repeated)
        has_nullc = any(element.is_zeroed for element in conjunct.children)
        phrases = self._string(conjunct, repeats_head and not has_nullc)
        if has_nullc and any(phrase.kind in ("AUX", "BE") for phrase in phrases):
            phrases, has_nullc = self._join(phrases), False
        words = [p for p in phrases if p.kind != "MARK"] or phrases
        earlier = [p for p in repeated if p.kind != "MARK"] or repeated
        if head and (repeats_head or has_nullc):
            anchor, main = head, _main(words)
        elif earlier[0].is_adjunct and not (head and head.head < earlier[0].head):
            anchor, main = earlier[-1], words[-1]
        else:
            main = words[0]
            like = [p for p in earlier if p.kind == main.kind and len(words) == 1]
            anchor = like[-1] if like else earlier[0]
        self._hang_all(phrases, main)
        self._hang(main.head, anchor.head, "conj")
        if has_nullc:
            for phrase in words:
                if phrase != main and self.parse.words[phrase.head].lemma not in _PARTICLES:
                    self._hang(phrase.head, main.head, "orphan")
        elif not repeats_head and len(words) > 1 and len(earlier) > 1:
            heads = [p.head for p in words], [p.head for p in earlier]
            self.clusters.append(Cluster((conjunct.start, conjunct.end), *heads))
        for child in node.children[:-1]:
            for phrase in self._phrases(child):
                relation = self._table.relation(main, phrase)
                if child.word and relation != "punct" and child.word.lemma not in ("not", "also"):
                    relation = "cc"
                self._hang(phrase.head, main.head, relation)
        return anchor.head

    def _record(
        self,
        node: StringNode,
        conjunct: StringNode,
        start: int,
        scope: StringNode | None,
        previous: str,
        anchor: int,
    ) -> None:
        """Start a joining, or add to the list that the node continues."""
        parse = self.parse
        opening = [child.start for child in node.children if child.word]
        joiners = [token for token in opening if parse.relations[token] == "cc"]
        coordinators = ((joiners[0], joiners[-1] + 1),) if joiners else ()
        marks = [token for token in opening if parse.relations[token] == "punct"]
        right = self._trimmed(max(joiners + marks, default=node.start - 1) + 1, conjunct.end)
        left = self._trimmed(start, node.start)
        continues = previous == node.label or previous in self._grammar.of_type("SERIAL")
        for index, earlier in enumerate(parse.joinings if continues else ()):
            if (earlier.conjuncts[0][0], earlier.conjuncts[-1][1]) == left:
                parse.joinings[index] = earlier._replace(
                    conjuncts=(*earlier.conjuncts, right),
                    coordinators=earlier.coordinators + coordinators,
                )
                return
        correlative = None
        if scope and all(j.correlative != (scope.start, scope.end) for j in parse.joinings):
            correlative = (scope.start, scope.end)
            for word in self._phrases_of_scope(scope):
                self._hang(word.head, anchor, "cc:preconj")
        elif scope:
            left = (scope.start, left[1])
        parse.joinings.append(Joining((left, right), coordinators, correlative))

    def _phrases_of_scope(self, scope: StringNode) -> list[Phrase]:
        return [phrase for word in scope.children for phrase in self._phrases(word)]

    def _trimmed(self, start: int, end: int) -> Range:
        tokens = self._sentence.tokens
        while end - start > 1 and tokens[end - 1].form in (",", ".", "?", "!"):
            end -= 1
        while end - start > 1 and tokens[start].form == ",":
            start += 1
        return start, end


def _main(phrases: Sequence[Phrase]) -> Phrase:
    return next((p for p in phrases if not p.is_adjunct and p.kind != "MARK"), phrases[0])
