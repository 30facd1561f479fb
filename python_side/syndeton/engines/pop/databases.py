"""POP's data bases for one language: sentence patterns (SNP), phrase patterns (PHP), word lists."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from syndeton.engines.pop.notation import Form, Test, read
from syndeton.engines.pop.trees import Demand

MARKED = "marked"
"""Names the NP that a tree has taken from the LNP register."""

# For each operation and condition: how many of its first arguments are trees (-1 for all),
# and the fewest arguments that it takes.
ACTIONS = {
    "add": (2, 3),
    "attach": (2, 2),
    "become": (1, 2),
    "conjoin": (-1, 2),
    "copy": (2, 2),
    "defer": (-1, 1),
    "flag": (2, 2),
    "frame": (1, 1),
    "gap": (-1, 2),
    "inherit": (2, 3),
    "join": (2, 3),
    "mark": (1, 2),
    "note": (2, 3),
    "refer": (1, 1),
    "remember": (1, 1),
    "trail": (2, 3),
    "unmark": (1, 2),
}
_TAKE_A_ROLE = ("add", "join", "note", "trail")
"""These are written with the role between the two trees."""

CONDITIONS = {"contrasts": (2, 2), "repeats": (2, 2)}


class Item(NamedTuple):
    """A place in a pattern. One named `*` passes over any number of trees that meet its test."""

    name: str
    test: Test


class Call(NamedTuple):
    name: str
    trees: tuple[str, ...]
    atoms: tuple[str, ...]
    negated: bool = False


class Pattern(NamedTuple):
    """`items` run backwards: the CWS, the TOS, and on down. `following` tests the next words."""

    name: str
    items: tuple[Item, ...]
    following: tuple[Test, ...]
    conditions: tuple[Call, ...]
    actions: tuple[Call, ...]
    weight: float
    source: Form


class SentencePattern(NamedTuple):
    """A frame's nodes in order. A derivational suffix has `shown`, and `embeds` under a role."""

    name: str
    test: Test
    nodes: tuple[tuple[str, Demand], ...]
    suffix: str
    shown: str
    embeds: str


class Likeness(NamedTuple):
    left: Test
    right: Test
    weight: float


class Relation(NamedTuple):
    dependent: Test
    head: Test
    name: str


@dataclass(slots=True)
class DataBases:
    """All that the processor knows of a language. docs/engines/pop.md describes the notation."""

    sentence_patterns: list[SentencePattern] = field(default_factory=list)
    phrase_patterns: list[Pattern] = field(default_factory=list)
    choices: list[Pattern] = field(default_factory=list)
    likenesses: list[Likeness] = field(default_factory=list)
    relations: dict[str, list[Relation]] = field(default_factory=dict)
    tables: dict[str, list[list[str]]] = field(default_factory=dict)

    def rows(self, name: str) -> list[list[str]]:
        return self.tables.get(name, [])

    def listed(self, name: str) -> list[str]:
        return [atom for row in self.rows(name) for atom in row]


_TABLES = frozenset(
    {"alike", "bare-lists", "contrasts", "forms", "outside", "shares", "shows"}
    | {"class", "shown", "word"}
    | {
        "after-noun",
        "after-verb",
        "anywhere",
        "copula",
        "ending",
        "gloss",
        "helpers",
        "light",
        "suffix",
    }
)


def load(folder: Path) -> DataBases:
    data = DataBases()
    for path in sorted(folder.glob("*.lisp")):
        for form in read(path):
            _add(data, form)
    return data


def _add(data: DataBases, form: Form) -> None:
    match form.head:
        case "snp":
            data.sentence_patterns.append(_sentence_pattern(form))
        case "php":
            data.phrase_patterns.append(_pattern(form, form.atom(1), 0))
        case "choose":
            data.choices.append(_pattern(form, "choose", form.number(1)))
        case "both":
            for atom in form.atoms[2:]:
                data.likenesses.append(Likeness(Test([atom]), Test([atom]), form.number(1)))
        case "one":
            for atom in form.atoms[2:]:
                has, lacks = Test([atom]), Test([f"!{atom}"])
                data.likenesses.append(Likeness(has, lacks, form.number(1)))
                data.likenesses.append(Likeness(lacks, has, form.number(1)))
        case "pair":
            left, right = _test(form, "left"), _test(form, "right")
            data.likenesses.append(Likeness(left, right, form.number(1)))
        case "relation":
            relation = Relation(_test(form, "of"), _test(form, "in"), form.atom(2))
            for role in form.atom(1).split("|"):
                data.relations.setdefault(role, []).append(relation)
        case name if name in _TABLES:
            data.tables.setdefault(name, []).append(form.atoms[1:])
        case name:
            raise form.error(f"unknown kind of entry: {name}")


def _test(form: Form, head: str) -> Test:
    return Test(atom for part in form.each(head) for atom in part.atoms[1:])


def _sentence_pattern(form: Form) -> SentencePattern:
    nodes, shown, embeds = [], "", ""
    for node in form.one("S").forms:
        if node.head == "V":
            shown = node.atom(1)
        elif node.head != "*":
            empty = node.one("*")
            if empty.atoms[1:] == ["Sk"]:
                embeds = node.head
            else:
                nodes.append((node.head, _demand(empty)))
    suffix = "".join(part.atom(1) for part in form.each("suffix"))
    if bool(suffix) != bool(embeds):
        raise form.error("a suffix's pattern, and no other, needs a node (* Sk)")
    return SentencePattern(form.atom(1), _test(form, "for"), tuple(nodes), suffix, shown, embeds)


def _demand(form: Form) -> Demand:
    atoms = form.atoms[1:]
    features = [atom[1:-1].lower() for atom in atoms if atom.startswith("<")]
    return Demand(
        Test(atom for atom in atoms if not atom.startswith("<")),
        Test(f"!{name[1:]}" if name[0] == "-" else name.lstrip("+") for name in features),
        tuple(role for part in form.each("=") for role in part.atoms[1:]),
        "".join(part.atom(1) for part in form.each("default")),
    )


def _pattern(form: Form, name: str, weight: float) -> Pattern:
    match = form.one("match")
    items = [Item(part.head, Test(part.atoms[1:])) for part in reversed(match.forms)]
    if not items:
        raise match.error("a pattern needs at least the CWS")
    names = {item.name for item in items} | {MARKED}
    following = [Test(part.atoms) for each in form.each("next") for part in each.forms]
    conditions = [
        _call(part, CONDITIONS, names)._replace(negated=each.head == "unless")
        for each in (*form.each("if"), *form.each("unless"))
        for part in each.forms
    ]
    actions = [
        _call(part, ACTIONS, names)
        for part in form.forms
        if part.head not in ("match", "next", "if", "unless")
    ]
    if form.head == "php" and not actions:
        raise form.error(f"{name} does nothing")
    return Pattern(
        name, tuple(items), tuple(following), tuple(conditions), tuple(actions), weight, form
    )


def _call(form: Form, known: Mapping[str, tuple[int, int]], names: set[str]) -> Call:
    if form.head not in known:
        raise form.error(f"unknown {form.head}: choose from {', '.join(known)}")
    count, fewest = known[form.head]
    arguments = form.atoms[1:]
    if len(arguments) < fewest:
        raise form.error(f"{form.head} takes at least {fewest} argument(s)")
    if form.head in _TAKE_A_ROLE:
        arguments[1], arguments[2] = arguments[2], arguments[1]
    trees = arguments if count < 0 else arguments[:count]
    for tree in trees:
        if tree not in names:
            raise form.error(f"{tree} is not named in the pattern")
    return Call(form.head, tuple(trees), tuple(arguments[len(trees) :]))
