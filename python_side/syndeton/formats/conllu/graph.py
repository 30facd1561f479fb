"""A parse as Universal Dependencies: a basic tree, and an enhanced graph.

The graph has an empty node for each elided predicate, and gives every conjunct the head and the
dependents that the conjuncts share.
"""

import re
from collections import defaultdict
from typing import NamedTuple

from syndeton.bridge import conjunct_cores
from syndeton.syntax import ROOT, Joining, Parse, Zeroing

_RELATION = re.compile(
    r"(?:acl|advcl|advmod|amod|appos|aux|case|cc|ccomp|clf|compound|conj|cop|csubj|dep|det"
    r"|discourse|dislocated|expl|fixed|flat|goeswith|iobj|list|mark|nmod|nsubj|nummod|obj|obl"
    r"|orphan|parataxis|punct|reparandum|vocative|xcomp)(?::[a-z]+)?"
)
_SUBJECTS = {"nsubj", "csubj", "expl"}
_ONE_A_HEAD = _SUBJECTS | {"obj", "iobj", "ccomp", "aux", "cop", "nummod"}
_SHARED = _ONE_A_HEAD | {"obl", "xcomp", "advcl", "advmod", "amod", "nmod", "acl", "compound"}
_NOT_INHERITED = {"root", "conj", "parataxis", "punct", "cc", "orphan", "dep"}
_REMNANT_RELATIONS = {"ADV": "advmod", "PART": "advmod", "NOUN": "obl", "PROPN": "obl"}


class Copy(NamedTuple):
    """An empty node: a copy `of` a word, placed before the token `at` by a zeroing `rule`."""

    of: int
    at: int
    rule: str


def _base(relation: str) -> str:
    return relation.partition(":")[0]


class Graph:
    """Tokens are nodes 0 to n - 1 and empty nodes follow. `edges` has each node's heads."""

    def __init__(self, parse: Parse) -> None:
        self._parse = parse
        self.heads, self.relations = _basic_tree(parse)
        self.edges = {
            node: {edge} for node, edge in enumerate(zip(self.heads, self.relations, strict=True))
        }
        self.copies: dict[int, Copy] = {}
        # For a gapped conjunct's promoted word: the clause's original head, and its new one.
        self._restored: dict[int, tuple[int, int]] = {}
        by_host = defaultdict(list)
        for zeroing in parse.zeroings:
            by_host[zeroing.host].append(zeroing)
        for host, zeroings in by_host.items():
            self._restore(host, zeroings)
        self._propagate()
        self._connect()

    def place(self, node: int) -> tuple[int, int, int]:
        """Sorts nodes into the order of the sentence."""
        copy = self.copies.get(node)
        return (copy.at, 0, copy.of) if copy else (node, 1, 0)

    def _dependents(self, head: int) -> list[tuple[int, str]]:
        return [
            (node, relation)
            for node, edges in self.edges.items()
            for own_head, relation in edges
            if own_head == head
        ]

    def _restore(self, host: int, zeroings: list[Zeroing]) -> None:
        """Build the conjunct's clause as an image of its antecedent's."""
        elided = {
            word: zeroing
            for zeroing in zeroings
            for start, end in zeroing.antecedent
            for word in range(start, end)
            if word != host
        }
        image = {
            correlate: remnant
            for zeroing in zeroings
            for remnant, correlate in zeroing.parallels
            if correlate != remnant and correlate not in elided
        }
        predicates = self._predicates(set(elided), list(image))
        if not predicates:
            return
        is_promoted = self._parse.words[host].word_class not in ("AUX", "VERB")
        is_promoted = is_promoted and self._parse.words[host].tag != "TO"
        if is_promoted and host not in image.values() and self.heads[host] not in (ROOT, *elided):
            image.setdefault(self.heads[host], host)
        for word in predicates:
            image[word] = node = len(self.edges)
            self.copies[node] = Copy(word, elided[word].at, elided[word].rule)
            self.edges[node] = set()

        tops = [word for word in image if self.heads[word] not in image]
        top = next((word for word in tops if word in predicates), tops[0])
        own = [pair for pair in self._dependents(host) if pair[0] not in image.values()]
        for word, node in image.items():
            if self.heads[word] in image:
                self.edges[node] = {(image[self.heads[word]], self.relations[word])}
            else:
                self.edges[node] = {(word, "conj")}
        for word in elided:
            if word not in image and self.heads[word] in image and self._is_shareable(word):
                self.edges[word].add((image[self.heads[word]], self.relations[word]))
        self._attach_host(host, own, image[top], host in image.values(), is_promoted)
        self._restored[host] = top, image[top]

    def _is_shareable(self, word: int) -> bool:
        return _base(self.relations[word]) in _SHARED

    def _predicates(self, elided: set[int], correlates: list[int]) -> list[int]:
        """The elided words that need a node: the clause's head, and those that remnants hang on."""
        found = set()
        for word in elided:
            if self.heads[word] not in elided:
                roles = {_base(relation) for _, relation in self._dependents(word)}
                is_verbal = self._parse.words[word].word_class in ("VERB", "AUX")
                is_argument = _base(self.relations[word]) in ("nsubj", "csubj", "obj", "obl")
                if (is_verbal or "cop" in roles) and not is_argument:
                    found.add(word)
        for word in correlates:
            while (word := self.heads[word]) in elided:
                found.add(word)
        return sorted(found)

    def _attach_host(
        self, host: int, own: list[tuple[int, str]], top: int, is_placed: bool, is_promoted: bool
    ) -> None:
        """The word that the basic tree promotes gives way to the restored head, `top`."""
        if top == host:
            return
        word, basic = self._parse.words[host], (self.heads[host], self.relations[host])
        if not is_placed:
            if top in self.copies and _base(self.relations[self.copies[top].of]) in ("aux", "cop"):
                self.edges[top] = {(host, self.relations[self.copies[top].of])}
                return
            if word.word_class == "VERB" and word.lemma != "do":
                self.edges[top] = {(host, "xcomp")}
                for node, _ in own:
                    if node not in self.copies and self._parse.words[node].tag == "TO":
                        self.edges[node] = {(top, "mark")}
                return
            self.edges[top] = {basic}
            relation = "mark" if word.tag == "TO" else "aux"
            self.edges[host] = {(top, self._remnant_relation(host) if is_promoted else relation)}
        for node, relation in own:
            if not is_promoted or relation in ("cc", "punct", "mark", "orphan"):
                self.edges[node].discard((host, relation))
                is_orphan = relation == "orphan"
                self.edges[node].add((top, self._remnant_relation(node) if is_orphan else relation))

    def _remnant_relation(self, node: int) -> str:
        word_class = self._parse.words[node].word_class if node < len(self.heads) else ""
        return _REMNANT_RELATIONS.get(word_class, "dep")

    def _propagate(self) -> None:
        """Outer coordinations go first, so that inner ones pass on what they were given."""
        pairs: list[tuple[int, int]] = []
        for joining in sorted(self._parse.joinings, key=lambda j: j.extent[0] - j.extent[1]):
            first, *others = conjunct_cores(joining, self.heads, self.relations)
            for (start, end), core in zip(joining.conjuncts[1:], others, strict=True):
                if core in self._restored or _base(self.relations[core]) == "conj":
                    pair = self._restored.get(core, (first, core))
                    if pair[1] in self.copies or start <= pair[1] < end:
                        self._share(joining, *pair)
                        pairs.append(pair)
        for first, other in pairs:
            self.edges[other] |= {
                (head, relation)
                for head, relation in self.edges[first]
                if _base(relation) not in _NOT_INHERITED
            }

    def _share(self, joining: Joining, first: int, other: int) -> None:
        """Give each of two conjuncts the other's dependents that lie outside the coordination."""
        start, end = joining.extent
        for giver, taker in ((first, other), (other, first)):
            own = {relation for _, relation in self._dependents(taker)}
            taken = {_base(relation) for relation in own} & _ONE_A_HEAD
            taken |= _SUBJECTS if taken & _SUBJECTS else set()
            for node, relation in self._dependents(giver):
                is_outside = node not in self.copies and not start <= node < end and node != taker
                if is_outside and _base(relation) in _SHARED - taken:
                    self.edges[node].add((taker, self._in_voice(relation, taker, own)))

    def _in_voice(self, relation: str, verb: int, own: set[str]) -> str:
        """In "She came and was seen", one subject is active and passive."""
        if _base(relation) != "nsubj" or verb in self.copies:
            return relation
        if "aux:pass" in own:
            return "nsubj:pass"
        return relation if self._parse.words[verb].tag == "VBN" and "aux" not in own else "nsubj"

    def _connect(self) -> None:
        """Whatever the links left out of the root's reach falls back on the basic tree."""
        dependents = defaultdict(list)
        for node, edges in self.edges.items():
            edges -= {edge for edge in edges if edge[0] == node}
            for head, _ in edges:
                dependents[head].append(node)
        reached, waiting = set[int](), [ROOT]
        while waiting:
            new = set(dependents[waiting.pop()]) - reached
            reached |= new
            waiting += new
        for node in self.edges.keys() - reached:
            copy = self.copies.get(node)
            self.edges[node].add(
                (copy.of, "conj") if copy else (self.heads[node], self.relations[node])
            )


def _basic_tree(parse: Parse) -> tuple[list[int], list[str]]:
    """An engine's partial analysis may have several roots; UD allows one."""
    heads = list(parse.heads)
    relations = [name if _RELATION.fullmatch(name) else "dep" for name in parse.relations]
    root = heads.index(ROOT) if ROOT in heads else 0
    heads[root], relations[root] = ROOT, "root"
    attached = {root}
    for word in range(len(heads)):
        path = set()
        while word not in attached:
            path.add(word)
            if heads[word] == ROOT or heads[word] in path:
                heads[word], relations[word] = root, "dep"
            word = heads[word]
        attached |= path
    return heads, relations
