"""Read the common form of a parse off a POP tree: heads, relations, joinings and a phrase tree."""

from syndeton.engines.pop.databases import DataBases
from syndeton.engines.pop.trees import (
    CONJUNCT,
    COORDINATOR,
    CORRELATIVE,
    HEAD,
    PREDICATE,
    REMNANT,
    VERB,
    Branch,
    Tree,
)
from syndeton.syntax import ROOT, Joining, Node, Parse, Range, Sentence, Word

_FUNCTION_WORDS = ("aux", "aux:pass", "cop", "cc")
_DEEPEST_NODE = 100
"""Below this a phrase is given as its words, so that any writer or pickler can recurse."""


def to_parse(top: Tree, sentence: Sentence, data: DataBases) -> Parse:
    """Tokens that are in no word of the tree are punctuation, and hang on the word before."""
    words = [Word("PUNCT", "PUNCT", token.form) for token in sentence.tokens]
    parse = Parse(words, [ROOT] * len(words), ["root"] * len(words))
    cores: dict[Tree, int] = {}
    trees = top.descendants()
    for tree in reversed(trees):
        cores[tree] = _hang_word(tree, parse) if tree.entry else _hang(tree, cores, parse, data)
    unread = [word for word, head in enumerate(parse.heads) if head == ROOT and word != cores[top]]
    for word in unread:
        parse.heads[word] = word - 1 if top.start < word < top.end else cores[top]
        parse.relations[word] = "punct"
    for word, head in enumerate(parse.heads):
        is_own = parse.relations[word] in ("conj", "fixed")
        if head != ROOT and parse.relations[head] in _FUNCTION_WORDS and not is_own:
            parse.heads[word] = parse.heads[head]
    correlatives = {
        word.end: (word.start, word.end) for tree in trees for word in tree.fillers(CORRELATIVE)
    }
    for tree in trees:
        if _is_coordination(tree, data):
            parse.joinings.append(_joining(tree, correlatives))
    for joining in parse.joinings:
        if joining.correlative:
            parse.relations[joining.correlative[0]] = "cc:preconj"
    parse.joinings.sort(key=lambda joining: joining.extent)
    parse.tree = _node(top, "", parse, 0)
    if unread and not parse.tree.children:
        parse.tree = Node(top.category, parse.tree.tokens, [parse.tree])
    for word in unread:
        _insert(Node("PUNCT", (word, word + 1)), parse.tree)
    return parse


def _hang_word(tree: Tree, parse: Parse) -> int:
    assert tree.entry
    entry = tree.entry
    start, end = entry.tokens
    parse.words[start:end] = entry.words
    parse.relations[start:end] = entry.relations
    parse.heads[start:end] = [entry.core] * (end - start)
    parse.heads[entry.core], parse.relations[entry.core] = ROOT, "root"
    return entry.core


def _hang(tree: Tree, cores: dict[Tree, int], parse: Parse, data: DataBases) -> int:
    head = _head(tree)
    members = tree.conjuncts
    is_apposition = bool(members) and not _is_coordination(tree, data)
    following = head
    for branch in reversed(tree.branches):
        if (child := branch.tree) and child is not head:
            following = child if branch.role == CONJUNCT else following
            word = cores[child]
            parse.heads[word] = cores[following if branch.role == COORDINATOR else head]
            if is_apposition and branch.role == CONJUNCT:
                parse.relations[word] = "appos"
            else:
                parse.relations[word] = _relation(branch, child, tree, data)
    return cores[head]


def _head(tree: Tree) -> Tree:
    if "copular" in tree.marks and (predicates := tree.fillers(PREDICATE)):
        return predicates[0]
    for role in (HEAD, CONJUNCT, VERB, REMNANT):
        if fillers := tree.fillers(role):
            return min(fillers, key=lambda filler: filler.start)
    return next(child for child in tree.children if "embedded_frame" in child.marks)


def _relation(branch: Branch, child: Tree, parent: Tree, data: DataBases) -> str:
    for relation in data.relations.get(branch.role, ()):
        if relation.dependent(child.marks) and relation.head(parent.marks):
            return relation.name
    return "dep"


def _is_coordination(tree: Tree, data: DataBases) -> bool:
    """Phrases with only commas between them are a list or an apposition, by their category."""
    return bool(tree.conjuncts) and (
        bool(tree.fillers(COORDINATOR))
        or not tree.conjuncts[-1].marks.isdisjoint(data.listed("bare-lists"))
    )


def _joining(tree: Tree, correlatives: dict[int, Range]) -> Joining:
    members = [(member.start, member.end) for member in tree.conjuncts]
    coordinators = [(word.start, word.end) for word in tree.fillers(COORDINATOR)]
    return Joining(tuple(members), tuple(coordinators), correlatives.pop(members[0][0], None))


def _node(tree: Tree, role: str, parse: Parse, depth: int) -> Node:
    if tree.entry or depth == _DEEPEST_NODE:
        entries = [each.entry for each in tree.descendants() if each.entry]
        words = sorted(word for entry in entries for word in range(*entry.tokens))
        children = [Node(parse.words[word].tag, (word, word + 1)) for word in words]
    else:
        children = [
            _node(branch.tree, branch.role, parse, depth + 1)
            for branch in tree.branches
            if branch.tree
        ]
        children.sort(key=lambda child: child.tokens)
    tokens = min(child.tokens[0] for child in children), max(child.tokens[1] for child in children)
    is_word = tree.entry and tree.category != "NP"
    if len(children) == 1 and (is_word or children[0].label == tree.category):
        children[0].role = role
        return children[0]
    return Node(tree.category, tokens, children, role)


def _insert(leaf: Node, top: Node) -> None:
    start, end = leaf.tokens
    parent = top
    while inner := [c for c in parent.children if c.tokens[0] < start and end < c.tokens[1]]:
        parent = inner[0]
    parent.children = sorted([*parent.children, leaf], key=lambda child: child.tokens)
    top.tokens = min(top.tokens[0], start), max(top.tokens[1], end)
