"""What the dictionary alone says of a form, as input for the interpreter.

The interpreter is fitted on these values: a change to them calls for a new fit. They hold no
treebank counts, so a word looks the same in fitting as it does in use.
"""

from functools import lru_cache

from syndeton.lexicon import dictionary, spelling

_NOUN_SENSES = """Tops act animal artifact attribute body cognition communication event feeling food
    group location motive object person phenomenon plant possession process quantity relation shape
    state substance time"""
_VERB_SENSES = """body change cognition communication competition consumption contact creation
    emotion motion perception possession social stative weather T0 T1 T2 T3 T4 2obj that to link"""
_FACTS = {
    "noun": _NOUN_SENSES,
    "name": _NOUN_SENSES,
    "verb": _VERB_SENSES,
    "adjective": "all pert ppl",
}
_SHARES = (0.03, 0.2, 0.6)
_FREQUENCIES = (2, 5, 20, 100)

PROFILE_VALUES = (
    "unknown",
    *(f"frequency:{level}" for level in range(len(_FREQUENCIES) + 1)),
    *(f"{tag}:{level}" for tags in spelling.TAGS.values() for tag in tags for level in range(4)),
    *(f"{kind}:{fact}" for kind, facts in _FACTS.items() for fact in facts.split()),
)
"""Every value that a profile can hold."""


@lru_cache(1024)
def profile(form: str) -> tuple[str, ...]:
    """A form's possible tags with their shares, and its commonest lexemes' senses and frames.

    Letter case is ignored. A hyphenated form that is not listed goes by its last part.
    """
    key = form.lower()
    analyses = dictionary.analyses(key) or dictionary.analyses(key.rpartition("-")[2])
    if not analyses:
        return ("unknown",)
    lexemes = {(lexeme.lemma, lexeme.kind): lexeme for _, lexeme in analyses}.values()
    total = sum(lexeme.frequency for lexeme in lexemes)
    shares: dict[str, float] = {}
    for tag, lexeme in analyses:
        shares[tag] = shares.get(tag, 0.0) + lexeme.frequency / total
    commonest = {lexeme.kind: lexeme for lexeme in sorted(lexemes, key=lambda one: one.frequency)}
    return (
        f"frequency:{sum(total >= bound for bound in _FREQUENCIES)}",
        *(f"{tag}:{sum(share >= bound for bound in _SHARES)}" for tag, share in shares.items()),
        *(f"{kind}:{fact}" for kind, lexeme in commonest.items() for fact in lexeme.facts),
    )
