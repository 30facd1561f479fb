"""Examples from the CRAFT corpus's Penn-style trees, which bracket conjuncts exactly."""

import gzip
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from .examples import ROOT, SEPARATORS, Example, Site, trimmed

_BRACKETS = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_MARKS = {",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH"}
_ASIDES = {"PRN", "CIT", "LST"}
_CORRELATIVES = {"both", "either", "neither"}
_ADVERBIAL = re.compile(r"-(ADV|PRP|TMP|MNR)")
_NOUNS = {"NN", "NNS", "NNP", "NNPS", "NML"}
# The children that can head a phrase, best first. As in UD, content words head function words.
_HEADS = {
    "S": "VP -PRD S SINV ADJP NP", "SINV": "VP -PRD S NP", "SQ": "VP -PRD SQ", "SBARQ": "SQ S",
    "SBAR": "S SINV SQ SBAR FRAG", "VP": "VP VB VBD VBZ VBP VBN VBG MD", "PP": "NP S SBAR PP ADJP",
    "WHPP": "WHNP", "ADJP": "JJ JJR JJS VBN VBG ADJP NN", "ADVP": "RB RBR ADVP", "QP": "CD",
}  # fmt: skip
_BE = {"be", "is", "are", "was", "were", "been", "being", "am"}


@dataclass
class Tree:
    label: str
    start: int
    end: int
    children: list["Tree"] = field(default_factory=list)
    form: str = ""

    @property
    def kind(self) -> str:
        return self.label if self.form else re.split("[-=]", self.label)[0]

    def walk(self) -> Iterator["Tree"]:
        yield self
        for child in self.children:
            yield from child.walk()


def read(path: Path, *, measuring: bool) -> Iterator[Example]:
    """Yield the first nine tenths of the corpus, or for `measuring` the last tenth."""
    lines = gzip.decompress(path.read_bytes()).decode().strip().split("\n")
    cut = len(lines) * 9 // 10
    for line in lines[cut:] if measuring else lines[:cut]:
        if tree := parse(line):
            yield example(tree)


def parse(line: str) -> Tree | None:
    """Read one bracketed tree, without its empty elements."""
    stack, count = [Tree("", 0, 0)], 0
    for tag, form, opening, label in re.findall(r"\(([^ ()]+) ([^ ()]+)\)|(\()([^ ()]*)|\)", line):
        if opening:
            stack.append(Tree(label, count, count))
        elif not tag:
            done = stack.pop()
            done.end = count
            stack[-1].children += [done] if done.children else []
        elif tag != "-NONE-":
            stack[-1].children.append(Tree(tag, count, count + 1, form=_BRACKETS.get(form, form)))
            count += 1
    return next(iter(stack[0].children), None)


def example(tree: Tree) -> Example:
    leaves = [node for node in tree.walk() if node.form]
    forms = [leaf.form for leaf in leaves]
    heads: list[int | None] = [None] * len(leaves)
    heads[_attach(tree, heads)] = ROOT
    sites = [
        trimmed(site, forms)
        for parent in tree.walk()
        for node in parent.children
        for site in _sites(node, parent)
    ]
    unsure = [comma for node in tree.walk() for comma in _doubtful_commas(node)]
    sites.sort(key=lambda site: site.at)
    return Example(
        forms, [leaf.label for leaf in leaves], heads, [None] * len(forms), sites, unsure
    )


def detokenized(item: Example) -> tuple[str, list[int]]:
    """Return the sentence as it would be typed, and where each token starts in it."""
    sentence, offsets = "", []
    for i, (form, tag) in enumerate(zip(item.forms, item.tags, strict=True)):
        before = item.tags[i - 1] if i else "``"
        suspended = before == "HYPH" and form in {"and", "or", "but", "and/or", "to"}
        closes = tag in {",", ".", "''", "-RRB-", "HYPH", "POS"} or form in {";", ":", "%", "n't"}
        if suspended or not (closes or before in {"``", "-LRB-", "HYPH"}):
            sentence += " "
        offsets.append(len(sentence))
        sentence += form
    return sentence, offsets


def _is_link(node: Tree) -> bool:
    return node.kind in {"CC", "CONJP"} and node.form.lower() not in _CORRELATIVES


def _is_content(node: Tree) -> bool:
    return node.kind not in _MARKS | _ASIDES | {"CC", "CONJP"}


def _alike(one: Tree, other: Tree, parent: Tree) -> bool:
    if bool(_ADVERBIAL.search(one.label)) != bool(_ADVERBIAL.search(other.label)):
        return parent.kind in {"UCP", "PP"}
    if parent.kind in {"UCP", "NML", "ADJP"} or one.kind == other.kind:
        return True
    return bool(one.form and other.form) or {one.kind, other.kind} <= {"S", "SINV", "FRAG", "SQ"}


def _members(node: Tree, link: int) -> list[tuple[int, int]]:
    """The first and last child of each conjunct that the child at `link` joins."""
    children = node.children
    left = [i for i in range(link) if _is_content(children[i])]
    right = [i for i in range(link + 1, len(children)) if _is_content(children[i])]
    if not left or not right:
        return []
    # Adverbs can stand beside the coordinator: "ran, however, and then fell".
    before, after = next(
        (
            (i, j)
            for i in reversed(left[-2:])
            for j in right[:3]
            if not children[i].form and children[i].kind == children[j].kind == node.kind
        ),
        (left[-1], right[0]),
    )

    def hyphenated(i: int, step: int) -> int:
        while 0 <= i + 2 * step < len(children) and children[i + step].kind == "HYPH":
            if not _is_content(children[i + 2 * step]):
                break
            i += 2 * step
        return i

    members = [(hyphenated(before, -1), before), (after, hyphenated(after, 1))]
    for i in reversed(left):
        if i >= members[0][0]:
            continue
        between = children[i + 1 : members[0][0]]
        listed = any(child.form in SEPARATORS for child in between)
        if not listed or any(map(_is_link, between)):
            break
        if not _alike(children[i], children[before], node):
            break
        members.insert(0, (hyphenated(i, -1), i))
    return members


def _sites(node: Tree, parent: Tree) -> Iterator[Site]:
    children = node.children
    for link, child in enumerate(children):
        if not link or not _is_link(child) or _is_link(children[link - 1]):
            continue
        members = _members(node, link)
        if not members:
            continue
        words = [leaf for leaf in child.walk() if leaf.form]
        if words[0].form.lower() == "not" and len(words) > 1:
            continue
        at = next((word for word in words if word.kind == "CC"), words[-1]).start
        first, last = members[0][0], members[-1][1]
        glossed = children[members[-2][1] + 1].kind == "PRN"
        if glossed and last + 1 < len(children) and children[last + 1].kind == "PRN":
            last += 1
        start = children[first].start
        if first and children[first - 1].kind in {"LST", "``"}:
            start = children[first - 1].start
        middles = [children[i].start for i, _ in members[1:-1]]
        shared = _shares(node, parent, children[:first] + children[last + 1 :])
        yield Site(at, [start], [children[last].end - 1], middles, shared)


def _shares(node: Tree, parent: Tree, outside: Sequence[Tree]) -> bool:
    """Whether the conjuncts are less than their noun phrase, and share some other word of it."""
    if node.kind == "NP":
        others = [child for child in outside if child.form or child.kind in {"NML", "ADJP"}]
    elif node.kind in {"NML", "ADJP", "UCP"} and parent.kind in {"NP", "NML"}:
        others = [child for child in parent.children if child is not node]
        if any(child.kind == "NP" or _is_link(child) for child in others):
            return False
    else:
        return False
    return any(_is_content(child) and child.form.lower() not in _CORRELATIVES for child in others)


def _doubtful_commas(node: Tree) -> list[int]:
    """A list with no coordinator is bracketed like an apposition."""
    kinds = [child.kind for child in node.children if _is_content(child)]
    if len(set(kinds)) == len(kinds) or any(map(_is_link, node.children)):
        return []
    return [child.start for child in node.children if child.form in SEPARATORS]


def _head_child(node: Tree, children: Sequence[Tree]) -> Tree:
    content = [child for child in children if _is_content(child)] or list(children)
    if node.kind in {"NP", "NML", "WHNP"}:
        nouns = [child for child in content if child.kind in _NOUNS]
        phrases = [child for child in content if child.kind == "NP"]
        words = [child for child in content if child.form and child.kind != "POS"]
        return (nouns[-1:] or phrases[:1] or words[-1:] or content)[0]
    copular = node.kind == "VP" and any(child.form.lower() in _BE for child in content)
    for wanted in ["-PRD"] * copular + _HEADS.get(node.kind, "").split():
        found = [c for c in content if c.kind == wanted or (wanted[0] == "-" and wanted in c.label)]
        if found:
            return found[-1] if node.kind in {"ADJP", "ADVP", "QP"} else found[0]
    return content[0]


def _attach(node: Tree, heads: list[int | None]) -> int:
    """Fill in UD-like heads below a node, but for punctuation's, and return its head word."""
    if node.form:
        return node.start
    children = node.children
    words = [_attach(child, heads) for child in children]
    governors: dict[int, int] = {}
    for link in (i for i, child in enumerate(children) if _is_link(child)):
        if members := _members(node, link):
            tops = [last for _, last in members]
            governors |= dict.fromkeys(tops[1:], governors.get(tops[0], tops[0]))
            governors |= {i: last for first, last in members for i in range(first, last)}
            governors |= dict.fromkeys(range(link, members[-1][0]), tops[-1])
    free = [child for i, child in enumerate(children) if i not in governors]
    chosen = _head_child(node, free)
    top = next(i for i, child in enumerate(children) if child is chosen)
    for i, child in enumerate(children):
        if i != top and child.kind not in _MARKS:
            heads[words[i]] = words[governors.get(i, top)]
    return words[top]
