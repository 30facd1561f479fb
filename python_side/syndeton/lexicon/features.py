"""How a lexicon statement changes a word's features."""

from syndeton.lexicon.notation import Statement

NOUN_CLASSES = frozenset(
    """human group animal plant food artifact place time body substance communication cognition act
    event state attribute quantity possession natural abstract""".split()  # noqa: SIM905
)
_IMPLIES = {
    "needs_object": {"transitive"},
    "prefers_object": {"transitive", "intransitive"},
    "prefers_no_object": {"transitive", "intransitive"},
    "ditransitive": {"transitive"},
    "no_object": {"intransitive"},
    "given_name": {"human", "animate"},
    "human": {"animate"},
    "animal": {"animate"},
}
_OBJECT_HABITS = frozenset({"needs_object", "prefers_object", "prefers_no_object", "no_object"})
_EXCLUDES = dict.fromkeys(NOUN_CLASSES, NOUN_CLASSES | {"animate"}) | {
    "needs_object": _OBJECT_HABITS | {"intransitive"},
    "prefers_object": _OBJECT_HABITS,
    "prefers_no_object": _OBJECT_HABITS,
    "no_object": _OBJECT_HABITS | {"transitive", "ditransitive", "human_object", "thing_object"},
    "transitive": frozenset({"no_object"}),
    "intransitive": frozenset({"needs_object"}),
    "human_object": frozenset({"thing_object"}),
    "thing_object": frozenset({"human_object"}),
}


def amended(features: frozenset[str], statement: Statement) -> frozenset[str]:
    """A new feature brings those that it implies, and drives out those that it contradicts."""
    new = statement.features | statement.added
    new = new.union(*(_IMPLIES.get(feature, ()) for feature in new))
    kept = frozenset() if statement.features else features
    kept = kept.difference(*(_EXCLUDES.get(feature, ()) for feature in new))
    return (kept | new) - statement.removed
