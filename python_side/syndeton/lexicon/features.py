"""How a lexicon statement changes a word's features."""

from syndeton.lexicon.notation import Statement

NOUN_CLASSES = frozenset(
    """human group animal plant food artifact place time body substance communication cognition act
    event state attribute quantity possession natural abstract""".split()  # noqa: SIM905
)
_IMPLIES = {
    "needs_object": {"transitive"},
    "ditransitive": {"transitive"},
    "no_object": {"intransitive"},
    "given_name": {"human", "animate"},
    "human": {"animate"},
    "animal": {"animate"},
}
_EXCLUDES = {name: NOUN_CLASSES | {"animate"} for name in NOUN_CLASSES} | {
    "needs_object": frozenset({"no_object", "intransitive"}),
    "no_object": frozenset({"needs_object", "transitive", "ditransitive"}),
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
