"""List, as zeroings, the words outside a coordination that each of its conjuncts has."""

from collections.abc import Iterator

from syndeton.engines import dependencies
from syndeton.syntax import Joining, Parse, Zeroing

_SUBJECTS = ("nsubj", "nsubj:pass", "csubj")
_AUXILIARIES = ("aux", "aux:pass", "cop")
_TENSED = ("VBZ", "VBP", "VBD", "MD")


def shared_subjects(parse: Parse) -> Iterator[Zeroing]:
    """As in "She smiled and [she] opened the door"."""
    for joining, verb in _joinings(parse, of_predicates=True):
        for subject in dependencies.dependents(parse, verb, _SUBJECTS):
            for conjunct in joining.conjuncts[1:] if subject < joining.extent[0] else ():
                core = dependencies.core(parse, conjunct)
                group = [core, *dependencies.dependents(parse, core, _AUXILIARIES)]
                if any(parse.words[word].tag in _TENSED for word in group):
                    antecedent = dependencies.extent(parse, subject)
                    yield Zeroing("shared_subject", conjunct[0], (antecedent,), core)


def shared_objects(parse: Parse) -> Iterator[Zeroing]:
    """As in "They sanded [the table] and varnished the table"."""
    for joining, verb in _joinings(parse, of_predicates=True):
        objects = dependencies.dependents(parse, verb, ("obj", "iobj"))
        shared = [dependencies.extent(parse, o) for o in objects if o >= joining.extent[1]]
        for conjunct in joining.conjuncts[:-1] if shared else ():
            core = dependencies.core(parse, conjunct)
            yield Zeroing("right_node_raising", conjunct[1], tuple(shared), core)


def negated_remnants(parse: Parse) -> Iterator[Zeroing]:
    """In "It fixes the crash but not the leak", "not" denies the verb that both share."""
    for joining, correlate in _joinings(parse, of_predicates=False):
        verb, start = parse.heads[correlate], joining.conjuncts[0][0]
        subjects = dependencies.dependents(parse, verb, _SUBJECTS)
        if joining.correlative or not (subjects and subjects[0] < verb < start):
            continue
        antecedent = (dependencies.extent(parse, subjects[0])[0], start)
        for conjunct in joining.conjuncts[1:]:
            if parse.words[conjunct[0]].lemma == "not":
                core = dependencies.core(parse, conjunct)
                yield Zeroing("stripping", conjunct[0], (antecedent,), core)


def _joinings(parse: Parse, *, of_predicates: bool) -> Iterator[tuple[Joining, int]]:
    for joining in parse.joinings:
        first = joining.conjuncts[0]
        head = dependencies.core(parse, first)
        copulas = dependencies.dependents(parse, head, ("cop",))
        is_verb = parse.words[head].word_class == "VERB" and parse.relations[head] != "amod"
        if of_predicates == (is_verb or any(copula >= first[0] for copula in copulas)):
            yield joining, head
