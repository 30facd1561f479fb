"""A phrase tree for any parse: the engine's own, or one read off the dependencies."""

from collections.abc import Iterator

from syndeton.syntax import ROOT, Node, Parse, Range, Span, Token, Zeroing

MAX_DEPTH = 100
"""Deeper phrases are flattened: many JSON readers refuse much more, and so does recursion."""

GAP = "NULLC"
COORDINATION = "COORD"

_PHRASES = {
    "NOUN": "NP",
    "PROPN": "NP",
    "PRON": "NP",
    "NUM": "QP",
    "DET": "NP",
    "ADJ": "ADJP",
    "ADV": "ADVP",
    "ADP": "PP",
    "VERB": "VP",
    "AUX": "VP",
}
_CLAUSE_MAKERS = {"nsubj", "csubj", "expl", "orphan"}
_IN_NOUN_PHRASE = {"case", "det", "nummod", "amod", "compound", "flat", "nmod", "acl"}


def phrase_tree(parse: Parse) -> Node:
    """Return a tree with a leaf for each token and each gap, in the order of the sentence."""
    return _flattened_below(parse.tree or _from_dependencies(parse), MAX_DEPTH)


def is_word(node: Node) -> bool:
    return not node.children and node.tokens[1] - node.tokens[0] == 1


def zeroing_of(leaf: Node, parse: Parse) -> Zeroing | None:
    """The zeroing that a gap's leaf stands for."""
    if leaf.children or leaf.tokens[0] != leaf.tokens[1]:
        return None
    here = [zeroing for zeroing in parse.zeroings if zeroing.at == leaf.tokens[0]]
    named = [zeroing for zeroing in here if zeroing.rule == leaf.role]
    return next(iter(named or (here if GAP in leaf.label else ())), None)


def span_of(node: Node, tokens: list[Token], within: Span) -> Span:
    """A gap lies before the next token, or at the end of the phrase `within` that it closes."""
    start, end = node.tokens
    if start < end:
        return tokens[start].start, tokens[end - 1].end
    at = tokens[start].start if start < len(tokens) else within[1]
    at = max(within[0], min(at, within[1]))
    return at, at


def _flattened_below(node: Node, depth: int) -> Node:
    if not node.children:
        return node
    if depth > 2:
        children = [_flattened_below(child, depth - 1) for child in node.children]
    else:
        children = list(_leaves(node))
    return Node(node.label, node.tokens, children, node.role)


def _leaves(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        node = waiting.pop()
        waiting += reversed(node.children)
        if not node.children:
            yield node


def _from_dependencies(parse: Parse) -> Node:
    """Coordinations come first, since a conjunct need not be any word's subtree."""
    dependencies = _Dependencies(parse)
    count = len(parse.words)
    nesting = _Nesting(count)
    for joining in parse.joinings:
        nesting.add(Node(COORDINATION, joining.extent), 2)
        for conjunct in joining.conjuncts:
            label = dependencies.label(dependencies.head_of(conjunct), conjunct)
            nesting.add(Node(label, conjunct, role="conjunct"), 0)
    conjuncts = {conjunct for joining in parse.joinings for conjunct in joining.conjuncts}
    roles = ["head" if relation in ("root", "conj") else relation for relation in parse.relations]
    for head in dependencies.top_down:
        for tokens in dependencies.phrases(head):
            node = Node(dependencies.label(head, tokens), tokens, role=roles[head])
            if tokens in conjuncts or nesting.add(node, 1):
                roles[head] = "head"
    for position, word in enumerate(parse.words):
        leaf = Node(word.tag or word.word_class, (position, position + 1), role=roles[position])
        nesting.add(leaf, 3)
    root = nesting.tree()
    for zeroing in parse.zeroings:
        _insert_gap(root, zeroing)
    return root


class _Dependencies:
    def __init__(self, parse: Parse) -> None:
        self._parse = parse
        self._relations = [relation.partition(":")[0] for relation in parse.relations]
        self._dependents: list[list[int]] = [[] for _ in parse.heads]
        self.top_down: list[int] = []
        for position, head in enumerate(parse.heads):
            (self.top_down if head == ROOT else self._dependents[head]).append(position)
        for position in self.top_down:
            self.top_down += self._dependents[position]
        self._ranks = {position: rank for rank, position in enumerate(self.top_down)}
        self._subtrees = [(position, position + 1) for position in range(len(parse.heads))]
        for position in reversed(self.top_down):
            if self._dependents[position]:
                self._subtrees[position] = self._extent(position, self._dependents[position])

    def head_of(self, tokens: Range) -> int:
        return min(range(*tokens), key=lambda position: self._ranks.get(position, len(self._ranks)))

    def phrases(self, head: int) -> list[Range]:
        """The phrases that a word heads: its subtree, and the noun phrase within a clause's."""
        dependents = self._dependents[head]
        if not dependents:
            return []
        is_top = self._parse.heads[head] == ROOT or self._relations[head] == "conj"
        found = [] if is_top else [self._subtrees[head]]
        if any(self._relations[dependent] in (*_CLAUSE_MAKERS, "cop") for dependent in dependents):
            own = [each for each in dependents if self._relations[each] in _IN_NOUN_PHRASE]
            found += [self._extent(head, own)] if own else []
        return found

    def label(self, head: int, tokens: Range) -> str:
        start, end = tokens
        inside = {self._relations[each] for each in self._dependents[head] if start <= each < end}
        if inside & _CLAUSE_MAKERS:
            return "S"
        if "cop" in inside:
            return "VP"
        return "PP" if "case" in inside else _PHRASES.get(self._parse.words[head].word_class, "X")

    def _extent(self, head: int, dependents: list[int]) -> Range:
        ranges = [(head, head + 1), *(self._subtrees[dependent] for dependent in dependents)]
        return min(start for start, _ in ranges), max(end for _, end in ranges)


class _Nesting:
    """Collects nodes that nest. One that would cross an earlier one is left out."""

    def __init__(self, count: int) -> None:
        self._count = count
        self._nodes: list[tuple[int, Node]] = []
        self._furthest_end = [0] * (count + 1)
        self._earliest_start = [count] * (count + 1)

    def add(self, node: Node, inwardness: int) -> bool:
        """Of two nodes over the same tokens, the one of greater `inwardness` is the child."""
        start, end = node.tokens
        if (
            max(self._furthest_end[start + 1 : end], default=0) > end
            or min(self._earliest_start[start + 1 : end], default=start) < start
        ):
            return False
        self._furthest_end[start] = max(self._furthest_end[start], end)
        self._earliest_start[end] = min(self._earliest_start[end], start)
        self._nodes.append((inwardness, node))
        return True

    def tree(self) -> Node:
        self._nodes.sort(key=lambda item: (item[1].tokens[0], -item[1].tokens[1], item[0]))
        open_nodes = [Node("S", (0, self._count))]
        for _, node in self._nodes:
            while open_nodes[-1].tokens[1] < node.tokens[1]:
                open_nodes.pop()
            open_nodes[-1].children.append(node)
            open_nodes.append(node)
        return open_nodes[0]


def _insert_gap(root: Node, zeroing: Zeroing) -> None:
    """A gap goes in the innermost conjunct around its host, and deeper only to keep the order."""
    at, host = zeroing.at, zeroing.host
    home = node = root
    while inner := [
        child
        for child in node.children
        if child.children
        and child.tokens[0] <= host < child.tokens[1]
        and child.tokens[0] <= at <= child.tokens[1]
    ]:
        node = inner[0]
        if node.role == "conjunct":
            home = node
    while inner := [child for child in home.children if child.tokens[0] < at < child.tokens[1]]:
        home = inner[0]
    before = sum(child.tokens[1] <= at for child in home.children)
    home.children.insert(before, Node(GAP, (at, at), role=zeroing.rule))
