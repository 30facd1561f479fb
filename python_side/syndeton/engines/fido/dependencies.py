"""Read a finished FIDO tree as Universal Dependencies, with its coordinations."""

from collections.abc import Sequence

from syndeton.engines.fido.constraints import Validator
from syndeton.engines.fido.tree import Link, Node, chains
from syndeton.engines.fido.words import Item
from syndeton.syntax import ROOT, Joining, Parse, Sentence, Word

_UNSET = -2
_CASES = {
    "subject": "nsubj",
    "object": "obj",
    "indirect": "iobj",
    "predicate": "xcomp",
    "adverbial": "obl:unmarked",
    "expletive": "expl",
    "stranded": "obl",
}
_ROLES = {
    "relative": "acl:relcl",
    "contact": "acl:relcl",
    "reported": "ccomp",
    "apposition": "appos",
    "name": "flat",
    "compound": "compound",
    "possessor": "nmod:poss",
    "genitive": "case",
    "number": "nummod",
    "particle": "compound:prt",
    "fixed": "fixed",
    "aside": "parataxis",
    "adverb": "advmod",
}
_PARTICLES = frozenset(["negation", "additive", "focus", "degree"])
_BINDING = ("adversative", "disjunctive", "")
"""Of mixed conjunctions, the loosest joins the largest conjuncts."""


class Reader:
    """`likely` picks the default where it is unsure whether conjuncts share a dependent."""

    def __init__(
        self, sentence: Sentence, words: Sequence[Word], validator: Validator, likely: bool = True
    ) -> None:
        self._forms = [token.form for token in sentence.tokens]
        self._validator = validator
        self._accepted = ("sure", "likely" if likely else "possible")
        self._parse = Parse(list(words), [_UNSET] * len(words), ["dep"] * len(words))
        self._heads: dict[Node, int] = {}

    def read(self, top: Node) -> Parse:
        parse = self._parse
        groups = chains([clause for clause in top.children if clause.end])
        heads = [self._chain(chain) for chain in groups]
        root = heads[0] if heads else 0
        for head in heads[1:]:
            self._hang(head, root, "parataxis")
        self._hang(root, ROOT, "root")
        self._hang_the_rest(root)
        parse.joinings.sort(key=lambda joining: (joining.extent[0], -joining.extent[1]))
        return parse

    def _hang(self, word: int, head: int, relation: str) -> None:
        self._parse.heads[word], self._parse.relations[word] = head, relation

    def _word(self, item: Item) -> int:
        self._parse.words[item.start] = item.word
        for position in range(item.start + 1, item.end):
            self._hang(position, item.start, "fixed")
        return item.start

    def _phrase(self, node: Node) -> int:
        groups = chains([child for child in node.children if child.end])
        heads = {chain[0]: self._chain(chain) for chain in groups}
        roles = self._validator.roles(node) if node.kind == "rel" else {}
        core = _core(node, list(heads), roles)
        word = self._word(node.item) if node.item else None
        head = heads[core] if core else node.start if word is None else word
        if word is not None and word != head:
            self._hang(word, head, _function(node))
        for child, dependent in heads.items():
            if child is not core:
                self._hang(dependent, head, _relation(node, child, roles))
        self._heads[node] = head
        return head

    def _chain(self, chain: list[Node]) -> int:
        """Members after the last conjunction are set beside the others, not conjoined."""
        for node in chain:
            self._phrase(node)
        joined = max((at for at, node in enumerate(chain) if at and _closes(node)), default=0)
        head = self._coordinate(chain[: joined + 1])
        for node in chain[joined + 1 :]:
            relation = {"ref": "appos", "rel": "parataxis"}.get(node.kind, "list")
            self._hang(self._heads[node], head, relation)
        return head

    def _coordinate(self, members: list[Node]) -> int:
        if len(members) == 1:
            return self._heads[members[0]]
        groups = _conjunct_groups(members)
        last_link = _link(groups[-1][0])
        facts = set(last_link.item.features) | ({"after_comma"} if last_link.after_comma else set())
        starts = [self._share_left(members[0], group[0], facts) for group in groups[1:]]
        # In "all the men and women and a few children", the first two share more than the third.
        if starts[-1] < starts[0] and not _link(groups[-2][0]).is_comma:
            groups = [[node for group in groups[:-1] for node in group], groups[-1]]
        heads = [self._coordinate(group) for group in groups]
        ranges = [self._with_quotes(group[0].start, group[-1].end) for group in groups]
        links = [_link(group[0]) for group in groups[1:]]
        for link, head in zip(links, heads[1:], strict=True):
            self._hang(head, heads[0], "conj")
            self._hang(self._word(link.item), head, "punct" if link.is_comma else "cc")
            if link.after_comma and self._forms[link.item.start - 1] in ",;":
                self._hang(link.item.start - 1, head, "punct")
        first, last, head = members[0], members[-1], heads[0]
        ranges[0] = max(ranges[0][0], min(starts)), ranges[0][1]
        end, head = self._share_right(groups[-2][-1], last, facts, head, ranges[-1][1])
        ranges[-1] = ranges[-1][0], end
        correlative = None
        opener = next((link.opener for link in links if link.opener), None)
        if opener and first.start - 1 <= opener.end <= heads[0]:
            self._hang(self._word(opener), heads[0], "cc:preconj")
            correlative = opener.start, opener.end
            ranges[0] = opener.end, ranges[0][1]
        coordinators = tuple((k.item.start, k.item.end) for k in links if not k.is_comma)
        self._parse.joinings.append(Joining(tuple(ranges), coordinators, correlative))
        return head

    def _with_quotes(self, start: int, end: int) -> tuple[int, int]:
        """Stretch a conjunct over a quotation mark that is adjacent and belongs to it alone."""
        forms = self._forms
        before, after = forms[start - 1 : start] == ['"'], forms[end : end + 1] == ['"']
        opens = before and forms[:start].count('"') % 2 == 1
        if forms[start:end].count('"') % 2:
            return (start - 1, end) if opens else (start, end + after)
        return (start - 1, end + 1) if opens and after else (start, end)

    def _is_shared(
        self, first: Node, last: Node, owner: Node, child: Node, facts: set[str]
    ) -> bool:
        role = self._validator.roles(owner).get(child, "") if owner.kind == "rel" else ""
        situation = facts | {f"as_{role}"}
        for name, node in (("first", first), ("last", last)):
            if node.item and node.end == node.item.end:
                situation.add(f"{name}_ends_bare")
        if any(each.kind == "conn" and "marked" in each.features for each in _before_head(last)):
            situation.add("last_has_opening")
        return self._validator.sharing(first, last, child, situation) in self._accepted

    def _share_left(self, first: Node, second: Node, facts: set[str]) -> int:
        """Where the first conjunct starts: after the last of its dependents that is shared."""
        children, start = _before_head(first), 0
        stops = [child.start for child in children[1:]] + [first.item.start if first.item else 0]
        for chain in chains(children):
            if self._is_shared(first, second, first, chain[0], facts | {"before"}):
                start = max(start, stops[children.index(chain[-1])])
        return start

    def _share_right(
        self, first: Node, last: Node, facts: set[str], head: int, end: int
    ) -> tuple[int, int]:
        """Where the last conjunct ends, and the head of the whole coordination."""
        if stranded := _stranded(first):
            raised = _final_noun_phrase(last)
            return (end, head) if raised is None else self._raise(first, stranded, *raised, head)
        if not last.item:
            return end, head
        noun = last.filler
        if noun.item and self._validator.sharing(first, last, noun, {"as_head"}) in self._accepted:
            return noun.item.start, head
        after = chains([child for child in last.children if child.start >= last.item.end])
        for index, chain in enumerate(after):
            place = {"after", "next_to_head"} if index == 0 else {"after"}
            if self._is_shared(first, last, last, chain[0], facts | place):
                moved = [self._heads[later[0]] for later in after[index:]]
                if self._heads[last] in moved:
                    break
                for dependent in moved:
                    self._parse.heads[dependent] = head
                return (after[index - 1][-1].end if index else last.item.end), head
        return end, head

    def _raise(
        self, first: Node, stranded: Node, case: Node, noun: Node, head: int
    ) -> tuple[int, int]:
        """A preposition with no object takes the noun phrase that ends the last conjunct."""
        heads, relations = self._parse.heads, self._parse.relations
        preposition, word = self._heads[stranded], self._heads[noun]
        if case.item:
            self._hang(case.item.start, heads[word], relations[word])
            for other in range(case.item.start):
                if heads[other] == word:
                    heads[other] = case.item.start
        self._hang(word, heads[preposition], relations[preposition])
        self._hang(preposition, word, "case")
        return noun.start, word if stranded is first else head

    def _hang_the_rest(self, root: int) -> None:
        """Punctuation and skipped words hang on the lowest word that spans them."""
        heads = self._parse.heads
        placed = [position for position, head in enumerate(heads) if head != _UNSET]
        for left, right in zip([-1, *placed], [*placed, len(heads)], strict=True):
            head = root
            if right - left > 1 and left >= 0 and right < len(heads):
                above = set(self._ancestors(left))
                head = next(word for word in self._ancestors(right) if word in above)
            for position in range(left + 1, right):
                kind = self._parse.words[position].word_class
                self._hang(position, head, {"PUNCT": "punct", "CCONJ": "cc"}.get(kind, "dep"))

    def _ancestors(self, word: int) -> list[int]:
        line = [word]
        while self._parse.heads[line[-1]] >= 0 and len(line) <= len(self._forms):
            line.append(self._parse.heads[line[-1]])
        return line


def _link(node: Node) -> Link:
    assert node.link
    return node.link


def _closes(node: Node) -> bool:
    """Whether a member can end a coordination: "and the pool", or ", not the pool"."""
    return not _link(node).is_comma or (node.kind != "rel" and "with_negation" in node.features)


def _before_head(node: Node) -> list[Node]:
    return [child for child in node.children if node.item and child.start < node.item.start]


def _conjunct_groups(members: list[Node]) -> list[list[Node]]:
    """Cut a chain at its loosest conjunctions. A comma binds as the next conjunction does."""
    ranks: list[int] = []
    for node in reversed(members[1:]):
        features = _link(node).item.features
        rank = next(at for at, name in enumerate(_BINDING) if not name or name in features)
        ranks.append(ranks[-1] if _link(node).is_comma and ranks else rank)
    groups = [[members[0]]]
    for node, rank in zip(members[1:], reversed(ranks), strict=True):
        if rank == min(ranks):
            groups.append([node])
        else:
            groups[-1].append(node)
    return groups


def _stranded(node: Node) -> Node | None:
    """The preposition with no object that a phrase ends in, if it does."""
    while "waiting" not in node.features:
        if not node.children or node.children[-1].end < node.end:
            return None
        node = node.children[-1]
    return node if node.item else None


def _final_noun_phrase(node: Node) -> tuple[Node, Node] | None:
    while "over_ref" not in node.features:
        if not node.children or node.children[-1].end < node.end:
            return None
        node = node.children[-1]
    return node, node.filler


def _core(node: Node, children: list[Node], roles: dict[Node, str]) -> Node | None:
    """The child whose head is the head of the whole phrase, where the node's own word is not."""
    if node.kind == "conn" and node.filler is not node and node.filler in children:
        return node.filler
    if not node.item:
        auxiliaries = [child for child in children if child.role == "auxiliary"]
        remnants = [child for child in children if not _is_particle(child)]
        return next(iter(auxiliaries[::-1] + remnants + children), None)
    if node.kind != "rel" or "copula" not in node.features or "existential" in node.features:
        return None
    if "expletive" in roles.values() or "with_existential" in node.features:
        return None
    predicates = [c for c in children if c.kind == "adj" or roles.get(c) == "predicate"]
    places = [
        c for c in children if {"marked", "over_ref"} <= c.features and c.start > node.item.start
    ]
    return next(iter(predicates + places), None)


def _is_particle(node: Node) -> bool:
    return node.kind == "mod" and not _PARTICLES.isdisjoint(node.features)


def _function(node: Node) -> str:
    if node.kind == "rel":
        return "cop"
    return "punct" if node.role == "aside" else "mark" if "over_rel" in node.features else "case"


def _relation(host: Node, child: Node, roles: dict[Node, str]) -> str:
    features = child.features
    passive = {"with_be", "tag_vbn"} <= host.features and "no_object" not in host.features
    if child.role == "auxiliary":
        return "aux:pass" if passive and "gives_be" in features else "aux"
    if host.kind == "rel" and not host.item and "has_auxiliary" not in host.features:
        return "advmod" if _is_particle(child) else "orphan" if host.link else "dep"
    if child in roles:
        relation = _CASES.get(roles[child], "dep")
        return "nsubj:pass" if passive and relation == "nsubj" else relation
    if child.role == "clitic":
        return "obj" if "accusative" in features else "iobj" if "dative" in features else "expl"
    if child.role in _ROLES:
        return _ROLES[child.role]
    nominal = host.kind == "ref"
    if child.kind == "adj":
        return "amod" if nominal else "xcomp"
    if child.kind == "det":
        return "nmod:poss" if "possessive" in features else "det"
    if child.filler.kind != "rel":
        return "nmod" if nominal else "obl"
    if nominal:
        return "acl"
    if "complementizer" in features:
        return "ccomp"
    return "xcomp" if child.role == "complement" or "infinitive_marker" in features else "advcl"
