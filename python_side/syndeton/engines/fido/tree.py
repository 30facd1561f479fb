"""FIDO's tree. Nodes never change, so a saved state is only a reference to a TOP node."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from syndeton.engines.fido.grammar import Features
from syndeton.engines.fido.words import Item

if TYPE_CHECKING:
    from syndeton.engines.fido.constraints import Report

NONE: Features = frozenset()
_UNPLACED = 1 << 30
_VERB_FORM = frozenset(
    ["form_finite", "form_infinitive", "form_gerund", "form_participle"]
    + ["past", "present", "future", "conditional", "subjunctive"]
    + [f"{p}_{n}" for p in ("first", "second", "third") for n in ("singular", "plural")]
)
_STRUCTURE = frozenset(["rel", "ref", "joined", "listed", "filled", "empty", "after_comma"])
_TOLD_TO_HOST = {
    "relative": "has_relative_pronoun",
    "interrogative": "has_interrogative",
    "waiting": "has_stranded",
}


class Link(NamedTuple):
    """The conjunction or comma that joins a node to the sibling before it."""

    item: Item
    opener: Item | None = None
    after_comma: bool = False

    @property
    def is_comma(self) -> bool:
        return "comma" in self.item.features


class Node:
    """A TOP, REL, REF, CONN, DET, ADJ or MOD, with the word that fills it, if any.

    `marks` are features that come from the node's place. A node with a `seal` is closed for good
    by that bracket. Equal trees have one `shape`. `reports` remembers what the constraints said of
    the node, open and complete; `settled` is the open report but for the last child's inside.
    """

    __slots__ = (
        "children", "end", "features", "item", "kind", "link", "marks", "reports", "role", "seal",
        "settled", "shape", "start",
    )  # fmt: skip

    def __init__(
        self,
        kind: str,
        role: str = "",
        item: Item | None = None,
        children: tuple["Node", ...] = (),
        link: Link | None = None,
        marks: Features = NONE,
        seal: Item | None = None,
    ) -> None:
        self.kind, self.role, self.item, self.children = kind, role, item, children
        self.link, self.marks, self.seal = link, marks, seal
        self.start: int = item.start if item else _UNPLACED
        self.end: int = seal.end if seal else item.end if item else 0
        if children:
            self.start = min(self.start, children[0].start)
            self.end = max(self.end, children[-1].end, children[-2].end if children[1:] else 0)
        self.features: Features = _describe(
            kind,
            role,
            item.features if item else None,
            link and link.is_comma,
            marks,
            tuple([child.features for child in children]),
        )
        self.shape: int = hash((self.start, self.features)) + 3 * sum([c.shape for c in children])
        self.reports: list[Report | None] = [None, None]
        self.settled: Report | None = None

    def with_children(self, children: tuple["Node", ...]) -> "Node":
        return Node(self.kind, self.role, self.item, children, self.link, self.marks, self.seal)

    def with_last(self, child: "Node") -> "Node":
        """Replace the last child. If it looks the same from here, so does the rest of this node."""
        children, old = (*self.children[:-1], child), self.children[-1]
        is_alike = child.features is old.features and child.start == old.start
        if not is_alike or child.seal or old.end != self.end or not child.end:
            return self.with_children(children)
        # Most nodes are made here, so this skips the work of __init__.
        node = Node.__new__(Node)
        node.kind, node.role, node.item, node.link = self.kind, self.role, self.item, self.link
        node.marks, node.seal, node.features = self.marks, self.seal, self.features
        node.children, node.start, node.end = children, self.start, child.end
        node.shape = self.shape + 3 * (child.shape - old.shape)
        node.reports = [None, None]
        node.settled = None if child.link else self.settled
        return node

    def placed(self, role: str, link: Link | None, marks: Features) -> "Node":
        return Node(self.kind, role, self.item, self.children, link, marks, self.seal)

    def filled(self, item: Item, adverbs: tuple["Node", ...]) -> "Node":
        return Node(self.kind, self.role, item, self.children + adverbs, self.link, self.marks)

    def sealed(self, item: Item) -> "Node":
        return Node(self.kind, self.role, self.item, self.children, self.link, self.marks, item)

    @property
    def filler(self) -> "Node":
        """The first REF or REL that a connector introduces; any other node is its own filler."""
        if self.kind == "conn":
            for child in self.children:
                if child.kind in ("ref", "rel"):
                    return child
        return self

    def precedes_head(self, child: "Node") -> bool:
        return self.item is None or child.start < self.item.start

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


Path = list[Node]
"""The rightmost path of a tree: TOP first, and last the current node."""


def right_path(top: Node) -> Path:
    path = [top]
    node = top
    while node.children:
        last = node.children[-1]
        if last.seal or (node.item and last.start < node.item.start):
            break
        path.append(last)
        node = last
    return path


def floor(path: Path) -> int:
    """The highest level that can be reached: nothing leaves an open bracket."""
    for level in range(len(path) - 1, 0, -1):
        if path[level].kind == "conn" and path[level].role == "aside":
            return level
    return 0


def rebuild(path: Path, level: int, node: Node) -> Node:
    """The tree in which `node` stands for the one at `level`."""
    for above in range(level - 1, -1, -1):
        node = path[above].with_last(node)
    return node


def fold(path: Path, level: int) -> Node:
    """The node at `level`, brought up to date with the nodes below it on the path."""
    node = path[-1]
    for above in reversed(path[level:-1]):
        node = above if above.children[-1] is node else above.with_last(node)
    return node


def attach(path: Path, level: int, *nodes: Node) -> Node:
    return rebuild(path, level, path[level].with_children((*path[level].children, *nodes)))


def chains(children: Sequence[Node]) -> list[list[Node]]:
    """Group siblings, each with those that are joined to it."""
    groups: list[list[Node]] = []
    for child in children:
        if child.link and groups:
            groups[-1].append(child)
        else:
            groups.append([child])
    return groups


@lru_cache(maxsize=50_000)
def _describe(
    kind: str,
    role: str,
    own: Features | None,
    listed: bool | None,
    marks: Features,
    children: tuple[Features, ...],
) -> Features:
    """What preconditions and constraints can see of a node."""
    features = {kind, "empty" if own is None else "filled", *marks, *(own or ())}
    if role:
        features.add(f"is_{role}")
    if listed is not None:
        features.update(("joined", "listed") if listed else ("joined",))
    if kind == "conn":
        features.update(*(_passed_up(child) for child in children if "mod" in child))
        return frozenset(features | _connector(own, children))
    for child in children:
        features |= _passed_up(child)
    if auxiliaries := [child for child in children if "is_auxiliary" in child and "mod" in child]:
        features = (features - _VERB_FORM) | (auxiliaries[0] & _VERB_FORM)
        features |= {name for name in auxiliaries[-1] if name.startswith("takes_")}
    return frozenset(features)


def _connector(own: Features | None, children: tuple[Features, ...]) -> set[str]:
    """A connector shows its first filler's features as well as its own."""
    features = {"unmarked" if own is None else "marked"}
    fillers = [child for child in children if "ref" in child or "rel" in child]
    if not fillers:
        return features | {"waiting"}
    first = fillers[0]
    features |= {name for name in first - _STRUCTURE if not name.startswith(("is_", "word_"))}
    features |= {"over_ref" if "ref" in first else "over_rel"}
    features |= {name for name in ("relative", "interrogative") if f"with_{name}" in first}
    if "empty" in first:
        features.add("unfinished")
    if any("joined" in child and "listed" not in child for child in fillers):
        features.add("conjoined")
        features |= {f"includes_{p}" for p in ("first", "second") for f in fillers if p in f}
    return features


@lru_cache(maxsize=20_000)
def _passed_up(child: Features) -> Features:
    """A node has `has_ROLE` for each child, and `with_X` where a child's word has `gives_X`."""
    features = {f"has_{name[3:]}" for name in child if name.startswith("is_")}
    if "conn" in child:
        if "is_aside" not in child:
            kind = (
                "clause" if "over_rel" in child else "marked" if "marked" in child else "unmarked"
            )
            features.add(f"has_{kind}")
        features |= {told for name, told in _TOLD_TO_HOST.items() if name in child}
    elif "rel" not in child and "ref" not in child:
        features |= {f"with_{name[6:]}" for name in child if name.startswith("gives_")}
    return frozenset(features)
