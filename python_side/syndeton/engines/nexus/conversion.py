"""Read dependencies, coordinations and gaps off a collapsed stack."""

from collections.abc import Iterator
from itertools import combinations

from syndeton.engines.nexus.assessment import Assessment, Fault, remnant_cases
from syndeton.engines.nexus.knowledge import ADJECTIVE_PARTS
from syndeton.engines.nexus.structures import (
    GAPPED_AFTER_SUBJECT,
    GAPPED_BEFORE_OBJECT,
    NONE,
    NOUNS,
    PHRASES,
    Link,
    NounPhrase,
    Structure,
)
from syndeton.engines.nexus.tree import Tree
from syndeton.syntax import ROOT, Joining, Parse, Range, Zeroing

_GAPPED = (GAPPED_AFTER_SUBJECT, GAPPED_BEFORE_OBJECT)


def joinings(tree: Tree) -> list[Joining] | Fault:
    """The coordinations, outermost first, each with its "both" or "either"."""
    found: list[Joining] = []
    latest: dict[tuple[int, int, int], tuple[int, str]] = {}
    for link in (link for link in tree.links if link.is_conjunct):
        structure = tree.structures[link.structure]
        joiner = tree.words[structure.joiner]
        is_mark = joiner.word_class == "PUNCT"
        left = _trimmed(tree, link.left, structure.joiner)
        right = _trimmed(tree, structure.start, _conjunct_end(tree, link))
        coordinators = () if is_mark else ((structure.joiner, structure.start),)
        key = (link.host, link.np, link.left)
        place, earlier = latest.get(key, (NONE, ""))
        if place != NONE and earlier in ("", joiner.lemma) and found[place].extent == left:
            conjuncts, before, _ = found[place]
            found[place] = Joining((*conjuncts, right), before + coordinators)
        else:
            place = len(found)
            found.append(Joining((left, right), coordinators))
        latest[key] = (place, "" if is_mark else joiner.lemma)
    found.sort(key=lambda joining: (joining.extent[0], -joining.extent[1]))
    for outer, inner in combinations(found, 2):
        start, end = inner.extent
        if start < outer.extent[1] and not any(a <= start and end <= b for a, b in outer.conjuncts):
            return Fault(inner.extent, "crosses another coordination")
    for start, end in _scopes(tree):
        place = next((i for i, j in enumerate(found) if j.extent[0] == end), NONE)
        if place == NONE:
            return Fault((start, end), "stands before no coordination")
        found[place] = found[place]._replace(correlative=(start, end))
    return found


def _conjunct_end(tree: Tree, link: Link) -> int:
    return tree.end(link.structure) if link.cut == NONE else link.cut


def _scopes(tree: Tree) -> Iterator[Range]:
    tokens = tree.partial.scope_words
    for token in tokens:
        if token - 1 not in tokens:
            yield token, token + 1 + (token + 1 in tokens)


def _trimmed(tree: Tree, start: int, end: int) -> Range:
    while end - start > 1 and tree.words[end - 1].lemma in (",", ";"):
        end -= 1
    return start, end


class Conversion:
    """Builds `parse`, but for the zeroings that any dependency tree shows."""

    def __init__(self, tree: Tree, assessment: Assessment, coordinations: list[Joining]) -> None:
        self._tree = tree
        self._assessment = assessment
        self._heads: dict[int, int] = {}
        count = len(tree.words)
        self.parse = Parse(list(tree.words), [ROOT] * count, [""] * count, coordinations)
        root = self._structure(0)
        self.parse.relations[root] = "root"
        for link in tree.links:
            if link.relation in _GAPPED:
                self.parse.zeroings += self._gapping(link)
        for borrower, donor in assessment.borrowers.items():
            self._borrow(borrower, tree.link_of[donor])
        for token, word in enumerate(tree.words):
            if not self.parse.relations[token]:
                self._hang(token, self._neighbor(token, root), _loose_relation(word.word_class))

    def _hang(self, dependent: int, head: int, relation: str) -> None:
        if dependent != head:
            self.parse.heads[dependent], self.parse.relations[dependent] = head, relation

    def _top(self, tokens: Range) -> int:
        start, end = tokens
        placed = (token for token in range(start, end) if self.parse.relations[token])
        return next((t for t in placed if not start <= self.parse.heads[t] < end), start)

    def _neighbor(self, token: int, root: int) -> int:
        """A mark or scope word hangs in the narrowest coordination that holds it."""
        for joining in reversed(self.parse.joinings):
            if joining.extent[0] <= token < joining.extent[1]:
                conjunct = next(c for c in joining.conjuncts if token < c[1])
                top = self._top(conjunct)
                return top if top != token else root
        return root

    def _noun_phrase(self, phrase: NounPhrase) -> int:
        """Hang the words of a noun phrase and what modifies it, and return its head."""
        tree = self._tree
        head = target = tree.head(phrase)
        for token in reversed(range(phrase.start, phrase.end)):
            part = tree.known.part(tree.words[token])
            relation = tree.known.relations.get(part, "compound" if part else "punct")
            if part == "possessive" and token != head + 1:
                self._hang(token - 1, target, "nmod:poss")
                target = token - 1
            if tree.words[token].tag in ("PRP$", "WP$"):
                relation = "nmod:poss"
            if token != target:
                self._hang(token, token + 1 if part == "degree" else target, relation)
        first = head
        for link in tree.modifiers(phrase):
            attached = self._structure(link.structure)
            if link.relation == NOUNS and link.cut != NONE:
                head = self._share_head(link, phrase, first, head, attached)
            else:
                self._hang(attached, head, "conj" if link.is_conjunct else link.relation)
        return head

    def _share_head(self, link: Link, phrase: NounPhrase, first: int, head: int, noun: int) -> int:
        """The left phrase turns out to be a modifier of the noun on the right."""
        tree, heads = self._tree, self.parse.heads
        conjunct = tree.structures[link.structure]
        partner = link.cut - 1
        relation = self.parse.relations[partner]
        for token in range(conjunct.joiner, partner):
            if heads[token] == noun:
                heads[token] = partner
        for token in range(phrase.start, link.left):
            if heads[token] == first:
                heads[token] = noun
        self._hang(partner, head, "conj")
        own = tree.known.relations.get(tree.known.part(tree.words[head]), "compound")
        self._hang(head, noun, relation if own == "det" else own)
        return noun

    def _structure(self, index: int) -> int:
        """Hang the words of a structure and all that is attached to it, and return its head."""
        tree = self._tree
        structure, link = tree.structures[index], tree.link_of.get(index)
        phrases = [NONE if np.is_dummy else self._noun_phrase(np) for np in structure.nps]
        cases = [(case, self._structure(case.structure)) for case in tree.cases(index)]
        is_gapped = link is not None and link.relation in _GAPPED
        if structure.verb and not is_gapped:
            head = self._clause(index, phrases, cases)
        else:
            gerunds = [core for case, core in cases if case.relation == "advcl"]
            cores = [phrase for phrase in phrases if phrase != NONE]
            head = next(iter([*cores, *gerunds, *structure.marks, *structure.adverbs]))
            for core in cores:
                self._hang(core, head, "orphan")
            for mark in structure.marks:
                self._hang(mark, head, "case" if cores else "mark")
        for adverb in structure.adverbs:
            self._hang(adverb, head, "compound:prt" if tree.words[adverb].tag == "RP" else "advmod")
        for case, core in cases:
            relation = "conj" if case.is_conjunct else "orphan" if is_gapped else case.relation
            if tree.words[core].tag.startswith("V") and relation == "obl":
                relation = "advcl"
            self._hang(core, head, relation)
        if structure.joiner != NONE:
            self._hang(
                structure.joiner,
                head,
                _loose_relation(tree.words[structure.joiner].word_class, "cc"),
            )
        self._heads[index] = head
        return head

    def _clause(self, index: int, phrases: list[int], cases: list[tuple[Link, int]]) -> int:
        tree, words = self._tree, self._tree.words
        clause = tree.structures[index]
        subject, *objects = phrases
        *auxiliaries, verb = clause.verb
        head, is_existential = verb, subject != NONE and words[subject].tag == "EX"
        if words[verb].lemma == "be" and not is_existential:
            places = [core for case, core in cases if case.relation == "obl" and core > verb]
            head = next(iter(objects + places), verb)
            self._hang(verb, head, "cop")
        for auxiliary in auxiliaries:
            self._hang(auxiliary, head, "aux")
        if subject != NONE:
            self._hang(subject, head, "expl" if is_existential else "nsubj")
        for phrase, core in zip(clause.nps[1:], objects, strict=True):
            is_predicate = phrase.part in ADJECTIVE_PARTS and phrase.body == phrase.start
            self._hang(
                core, head, "nsubj" if is_existential else "xcomp" if is_predicate else "obj"
            )
        for mark in clause.marks:
            if not self.parse.relations[mark]:
                self._hang(mark, head, self._mark_relation(clause, mark))
        return head

    def _mark_relation(self, clause: Structure, mark: int) -> str:
        word = self._tree.words[mark]
        if "HOLE" in clause.notes:
            return "obj" if mark == clause.marks[-1] else "dep"
        return "advmod" if word.tag == "WRB" else "obl" if word.tag.startswith("W") else "mark"

    def _borrow(self, borrower: int, link: Link) -> None:
        """The third change: what trails in the right conjunct belongs to the left one too."""
        tree, structure = self._tree, self._tree.structures[borrower]
        antecedent = _trimmed(tree, link.cut, tree.end(link.structure))
        shared, donor = self._top(antecedent), self._heads[link.structure]
        if link.relation == PHRASES:
            self._share_object_of_prepositions(borrower, link, shared)
            return
        if borrower == link.host and not structure.last_np and self.parse.heads[shared] == donor:
            self._hang(shared, self._heads[borrower], "obj")
        owners = [link.host, *(each.structure for each in tree.conjuncts(link.host))]
        owner = max(each for each in owners if tree.structures[each].start < structure.end)
        zeroing = Zeroing("right_node_raising", structure.end, (antecedent,), self._heads[owner])
        self.parse.zeroings.append(zeroing)

    def _share_object_of_prepositions(self, borrower: int, link: Link, noun: int) -> None:
        """In "to and from the airport", the noun takes the place of the first preposition."""
        if borrower == link.host:
            first, right = self._heads[borrower], self._tree.structures[link.structure]
            self._hang(noun, self.parse.heads[first], self.parse.relations[first])
            self._hang(first, noun, "case")
            self._hang(right.marks[-1], first, "conj")
            self._hang(right.joiner, right.marks[-1], "cc")

    def _gapping(self, link: Link) -> Iterator[Zeroing]:
        """The words between two phrases of the full clause go between the two that repeat them."""
        tree = self._tree
        full, gapped = tree.structures[link.host], tree.structures[link.structure]
        remnants = [np for np in gapped.nps if not np.is_dummy]
        correlates = full.nps[link.relation == GAPPED_BEFORE_OBJECT :]
        pairs = [
            (tree.extent(remnant), tree.extent(correlate))
            for remnant, correlate in zip(remnants, correlates, strict=False)
        ]
        pairs += [
            (
                (tree.structures[one].start, tree.end(one)),
                (tree.structures[other].start, tree.end(other)),
            )
            for one, other in remnant_cases(tree, link.structure)
            if other != NONE
        ]
        parallels = tuple((self._top(one), self._top(other)) for one, other in pairs)
        host, position = self._heads[link.structure], link.left
        for remnant, correlate in pairs:
            if position < correlate[0]:
                antecedent = ((position, correlate[0]),)
                yield Zeroing(link.relation, remnant[0], antecedent, host, parallels)
            position = correlate[1]
        for case in tree.cases(link.host):
            start = tree.structures[case.structure].start
            if case.relation in ("xcomp", "ccomp") and position <= start < gapped.start:
                antecedent = ((start, tree.end(case.structure)),)
                yield Zeroing(link.relation, tree.end(link.structure), antecedent, host, parallels)


def _loose_relation(word_class: str, otherwise: str = "cc:preconj") -> str:
    return "punct" if word_class == "PUNCT" else otherwise
