"""The formatting procedure: label roles, compute tenses, and mark gaps with dummy nouns."""

from collections.abc import Sequence
from itertools import pairwise

from syndeton.engines.nexus.assessment import Assessment, is_predicate
from syndeton.engines.nexus.knowledge import ADJECTIVE_PARTS
from syndeton.engines.nexus.structures import (
    GAPPED_AFTER_SUBJECT,
    GAPPED_BEFORE_OBJECT,
    NONE,
    NOUNS,
    SHARED_SUBJECT,
    Link,
    NounPhrase,
)
from syndeton.engines.nexus.tree import Tree
from syndeton.syntax import Node, Sentence, Word

_WH_GAP = "!wh"


def spelling(sentence: Sentence, words: Sequence[Word], token: int) -> str:
    """A word as typed, but for a capital that only starts the sentence."""
    text = sentence.tokens[token].text
    is_plain = token == 0 and words[0].word_class != "PROPN" and text != "I" and text.istitle()
    return text.lower() if is_plain else text


def tense(verbs: Sequence[Word]) -> str:
    """Time (Past, Now, Future, or Untensed), then aspect (Neutral, Perfect, Continuous, Both)."""
    first, pairs = verbs[0], list(pairwise(verbs))
    time = {"VBD": "P", "VBZ": "N", "VBP": "N", "MD": "N"}.get(first.tag, "U")
    if first.tag == "MD" and first.lemma in ("will", "shall"):
        time = "F"
    is_perfect = any(verb.lemma == "have" for verb, _ in pairs)
    is_continuous = any(verb.tag == "VBG" for _, verb in pairs)
    return time + "NPCB"[is_perfect + 2 * is_continuous]


class Notation:
    """The notation of the paper's Figure 2b."""

    def __init__(self, tree: Tree, assessment: Assessment, sentence: Sentence) -> None:
        self._tree = tree
        self._assessment = assessment
        self._sentence = sentence

    def text(self) -> str:
        return f"{{{self._clause(0)}}}"

    def _words(self, tokens: Sequence[int]) -> str:
        return " ".join(spelling(self._sentence, self._tree.words, token) for token in tokens)

    def _clause(self, index: int) -> str:
        tree = self._tree
        clause, link = tree.structures[index], tree.link_of.get(index)
        group = tree.verb_group(index) or (tree.structures[link.host].verb if link else ())
        verbs = [tree.words[token] for token in group]
        parts = [verbs[-1].lemma, tense(verbs)] if verbs else []
        parts += [
            verb.lemma.upper() for verb in verbs[:1] if verb.tag == "MD" and parts[1][0] != "F"
        ]
        phrases = [self._noun_phrase(phrase) for phrase in clause.nps]
        if link and link.relation == GAPPED_BEFORE_OBJECT and not clause.verb:
            phrases.insert(0, SHARED_SUBJECT)
        if link and link.relation == GAPPED_AFTER_SUBJECT and not clause.verb:
            phrases += map(self._noun_phrase, tree.structures[link.host].nps[1:])
        if clause.nps[0].part != "!gap":
            phrases += self._missing(index)
        roles = self._roles(index, len(phrases))
        parts += [f"[{role} {phrase}]" for role, phrase in zip(roles, phrases, strict=False)]
        parts += [f"[ADV {self._words([adverb])}]" for adverb in clause.adverbs]
        parts += [f"[{self._attached(case)}]" for case in tree.cases(index)]
        return " ".join(parts)

    def _roles(self, index: int, count: int) -> list[str]:
        clause = self._tree.structures[index]
        has_predicate = len(clause.nps) > 1 and (
            is_predicate(self._tree, index, 1)
            or (
                clause.nps[-1].part in ADJECTIVE_PARTS
                and clause.nps[-1].body == clause.nps[-1].start
            )
        )
        subject = [] if clause.verb and self._tree.is_passive(index) else ["SUB"]
        objects = count - len(subject) - has_predicate
        return subject + ["IOBJ", "OBJ"][max(2 - objects, 0) :] + ["PRED"] * has_predicate

    def _missing(self, index: int) -> list[str]:
        """The dummy of a wh-gap, or the words that are moved over from a right conjunct."""
        if index in self._assessment.holes:
            return [_WH_GAP]
        if index in self._assessment.borrowers and not self._tree.structures[index].last_np:
            return [self._borrowed(index)]
        return []

    def _borrowed(self, index: int) -> str:
        donor = self._assessment.borrowers[index]
        return self._words(range(self._tree.link_of[donor].cut, self._tree.end(donor)))

    def _noun_phrase(self, phrase: NounPhrase) -> str:
        if phrase.is_dummy:
            return _WH_GAP if phrase.part == "!gap" else phrase.part
        parts = [self._words(range(phrase.start, phrase.end))]
        for index in self._assessment.borrowers:
            if self._tree.structures[index].last_np == phrase:
                parts.append(self._borrowed(index))
        parts += [f"({self._attached(link)})" for link in self._tree.modifiers(phrase)]
        return " ".join(parts)

    def _attached(self, link: Link) -> str:
        tree, structure = self._tree, self._tree.structures[link.structure]
        labels = [structure.joiner] if structure.joiner != NONE else []
        if not structure.is_clause or structure.function == "SUB":
            labels += structure.marks
        label = self._words(labels).upper() or structure.function
        if structure.is_clause and link.relation != NOUNS:
            return f"{label} (V {self._clause(link.structure)})"
        parts = [label, self._words(structure.adverbs), *map(self._noun_phrase, structure.nps)]
        parts += self._missing(link.structure)
        parts += [f"({self._attached(case)})" for case in tree.cases(link.structure)]
        return " ".join(filter(None, parts))


def phrase_tree(tree: Tree) -> Node:
    """Each structure is a node over its slots and over what is attached to it."""
    placed = {token for structure in tree.structures for token in structure.tokens()}
    placed |= {structure.joiner for structure in tree.structures}

    def leaf(token: int, role: str = "") -> Node:
        return Node(tree.words[token].tag, (token, token + 1), role=role)

    def over(label: str, children: list[Node], role: str = "") -> Node:
        children.sort(key=lambda child: child.tokens)
        start, end = children[0].tokens[0], children[-1].tokens[1]
        if role == "root":
            start, end = 0, len(tree.words)
        loose = [token for token in range(start, end) if token not in placed]
        placed.update(loose)
        children = sorted([*children, *map(leaf, loose)], key=lambda child: child.tokens)
        return Node(label, (start, end), children, role)

    def noun_phrase(label: str, phrase: NounPhrase) -> Node:
        words = [leaf(token) for token in range(phrase.start, phrase.end)]
        return over(label, words + [node(link.structure) for link in tree.modifiers(phrase)])

    def node(index: int) -> Node:
        structure = tree.structures[index]
        in_nps = {token for np in structure.nps for token in range(np.start, np.end)}
        children = [leaf(structure.joiner)] if structure.joiner != NONE else []
        children += [
            leaf(token, "MARK" if structure.is_clause else "PREP")
            for token in structure.marks
            if token not in in_nps
        ]
        children += [leaf(token, "VERB") for token in structure.verb if not structure.is_gapped]
        children += [leaf(token, "ADV") for token in structure.adverbs]
        children += [
            noun_phrase(f"NP{slot}" if structure.verb else "NP", phrase)
            for slot, phrase in enumerate(structure.nps, 1)
            if not phrase.is_dummy
        ]
        children += [node(link.structure) for link in tree.cases(index)]
        return over(structure.function, children, "" if index else "root")

    return node(0)
