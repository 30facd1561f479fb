"""Judge a whole tree: find its wh-gaps, see that nothing is left open, and note what to rate."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from syndeton.engines.nexus import knowledge
from syndeton.engines.nexus.knowledge import ADJECTIVE_PARTS, NOUN_PARTS
from syndeton.engines.nexus.structures import (
    CLAUSES,
    GAPPED_AFTER_SUBJECT,
    GAPPED_BEFORE_OBJECT,
    NONE,
    NOUNS,
    PHRASES,
    NounPhrase,
    Structure,
)
from syndeton.engines.nexus.tree import Tree
from syndeton.syntax import Range

_COMPLEMENTS = ("ccomp", "xcomp")


class Fault(NamedTuple):
    """Why a tree is no parse."""

    tokens: Range
    cause: str


@dataclass(slots=True)
class Assessment:
    """`holes` are the structures whose missing noun phrase is a wh-gap. `borrowers` are those
    that take it from a right conjunct, each with the structure of that conjunct."""

    facts: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    holes: set[int] = field(default_factory=set)
    borrowers: dict[int, int] = field(default_factory=dict)


def assess(tree: Tree) -> Assessment:
    result = Assessment()
    root = tree.structures[0]
    if root.verb and (tree.words[root.verb[-1]].tag == "MD" or not root.nps):
        result.faults.append(Fault((root.verb[0], root.verb[-1] + 1), "lacks its verb"))
    result.facts += ["heading"] * (not root.verb)
    _find_borrowers(tree, result)
    for index, clause in tree.clauses():
        is_zero_relative = clause.function == "THAT" and tree.link_of[index].np != NONE
        if "HOLE" in clause.notes or (is_zero_relative and not clause.marks):
            holes = _holes(tree, index, result)
            if holes is None:
                result.faults.append(
                    Fault((clause.start, clause.end), "has no place for its wh-gap")
                )
            result.holes.update(holes or ())
            result.facts += ["wh_gap_in_shared_words"] * (index in result.borrowers)
    for index, structure in enumerate(tree.structures):
        _check_structure(tree, index, structure, result)
    return result


def _find_borrowers(tree: Tree, result: Assessment) -> None:
    ending_at = {structure.end: index for index, structure in enumerate(tree.structures)}
    for link in tree.links:
        if link.cut == NONE or link.relation not in (CLAUSES, PHRASES):
            continue
        for member in tree.cases(link.host):
            if member.left == link.left and member.structure <= link.structure:
                end = tree.structures[member.structure].joiner
                last = ending_at.get(end, ending_at.get(end - 1, NONE))
                if last != NONE and last not in result.borrowers:
                    result.borrowers[last] = link.structure


def _holes(tree: Tree, index: int, result: Assessment) -> list[int] | None:
    """A gap in the clause and in each conjunct that does not have its own relative pronoun."""
    found = _own_holes(tree, index, result)
    for link in tree.conjuncts(index):
        conjunct = tree.structures[link.structure]
        if "RELATIVE" not in conjunct.notes:
            more = _holes(tree, link.structure, result)
            found = None if more is None or found is None else found + more
    return found


def _own_holes(tree: Tree, index: int, result: Assessment) -> list[int] | None:
    clause = tree.structures[index]
    if clause.nps and clause.nps[0].part == "!gap":
        return [index]
    links = [*tree.cases(index), *(link for np in clause.nps[1:] for link in tree.modifiers(np))]
    for link in links:
        if _is_stranded(tree, link.structure) and link.structure not in result.borrowers:
            return [link.structure]
    complements = [link.structure for link in links if link.relation in _COMPLEMENTS]
    for complement in complements:
        if found := _holes(tree, complement, result):
            return found
    slots = clause._replace(verb=tree.verb_group(index))
    is_open = knowledge.has_np_empty(slots, tree.words) and index not in result.borrowers
    if is_open and len(clause.nps) == 2:
        is_open = "ditransitive" in tree.words[clause.verb[-1]].features
    return [index] if is_open else None


def _is_stranded(tree: Tree, index: int) -> bool:
    structure = tree.structures[index]
    has_gerund = any(link.relation == "advcl" for link in tree.cases(index))
    return structure.function == "PREP" and not structure.nps and not has_gerund


def _check_structure(tree: Tree, index: int, structure: Structure, result: Assessment) -> None:
    is_filled = index in result.holes or index in result.borrowers
    tokens = (structure.start, structure.end)
    link = tree.link_of.get(index)
    if _is_stranded(tree, index) and not is_filled:
        result.faults.append(Fault(tokens, "has no noun phrase"))
    if structure.nps and structure.nps[0].part == "!gap" and not is_filled:
        result.faults.append(Fault(tokens, "has no subject"))
    if structure.function == "TIME" and "time" not in tree.words[structure.end - 1].features:
        result.faults.append(Fault(tokens, "fills no slot"))
    for slot, phrase in enumerate(structure.nps):
        if not phrase.is_dummy and not (index in result.borrowers and phrase == structure.last_np):
            _check_np(tree, index, slot, result)
    result.facts += ["case_filled_twice"] * _repeated_cases(tree, index)
    if link and link.relation in (GAPPED_AFTER_SUBJECT, GAPPED_BEFORE_OBJECT):
        pairs = list(remnant_cases(tree, index))
        result.facts += ["unmatched_remnant" for _, correlate in pairs if correlate == NONE]
        if not structure.verb and all(correlate == NONE for _, correlate in pairs):
            result.faults.append(Fault(tokens, "has no verb"))
    elif structure.verb:
        _check_frame(tree, index, is_filled, result)


def _repeated_cases(tree: Tree, index: int) -> int:
    """The phrases of a first object count too, if a conjunct of it follows them."""
    links = list(tree.cases(index))
    for modifiers in map(tree.modifiers, tree.structures[index].nps[1:]):
        links += modifiers if modifiers and modifiers[-1].is_conjunct else ()
    phrases = [tree.structures[k.structure] for k in links if k.relation in ("obl", "nmod")]
    cases = [
        (tree.words[each.marks[0]].lemma, tree.known.sort(tree.words[tree.head(each.nps[0])]))
        for each in phrases
        if each.nps
    ]
    return len(cases) - len(set(cases))


def remnant_cases(tree: Tree, index: int) -> Iterator[tuple[int, int]]:
    """Each adjunct of a gapped clause, and the one like it in the full clause, if there is one."""

    def kind(structure: Structure) -> tuple[str, ...]:
        return structure.function, *(tree.words[mark].lemma for mark in structure.marks)

    host = tree.link_of[index].host
    verb = tree.structures[host].verb[-1]
    earlier = [link.structure for link in tree.cases(host) if not link.is_conjunct]
    earlier = [e for e in earlier if e < index and tree.structures[e].start > verb]
    for link in tree.cases(index):
        if not link.is_conjunct:
            own = kind(tree.structures[link.structure])
            like = [e for e in earlier if kind(tree.structures[e]) == own]
            like = like or [e for e in earlier if tree.structures[e].function == own[0]]
            yield link.structure, like[0] if like else NONE
            earlier = [e for e in earlier if not like or e > like[0]]


def _check_np(tree: Tree, index: int, slot: int, result: Assessment) -> None:
    structure, words = tree.structures[index], tree.words
    phrase, link = structure.nps[slot], tree.link_of.get(index)
    is_conjunct = link is not None and link.relation == NOUNS
    siblings = tree.links if link and is_conjunct else []
    later = [other for other in siblings if link and other.np == link.np and other > link]
    if any(other.cut != NONE for other in later or tree.modifiers(phrase)):
        return
    head = words[tree.head(phrase)]
    if phrase.part in ADJECTIVE_PARTS:
        if not is_conjunct and not (
            phrase.body == phrase.start and is_predicate(tree, index, slot)
        ):
            is_bare = phrase.body == phrase.start and "plural" not in head.features
            result.facts.append("bare_adjective_as_noun" if is_bare else "adjective_as_noun")
    elif phrase.part == "determiner" and head.tag == "DT" and head.lemma not in ("a", "an", "the"):
        result.facts.append("adjective_as_noun")
    elif phrase.part not in (*NOUN_PARTS, "pronoun", "number"):
        result.faults.append(Fault((phrase.start, phrase.end), "has no noun"))
    has_determiner = phrase.body > phrase.start or (
        link is not None and is_conjunct and link.left > link.np
    )
    if knowledge.needs_determiner(head) and not has_determiner and phrase.part != "number":
        result.facts.append("bare_count_noun")
    if phrase.part == "name" and phrase.body > phrase.start and words[phrase.body - 1].tag == "DT":
        is_personal = "given_name" in head.features or words[phrase.body - 1].lemma == "that"
        result.facts += ["determined_name"] * is_personal
    result.facts += ["person_in_compound"] * _has_person_in_compound(tree, phrase)


def _has_person_in_compound(tree: Tree, phrase: NounPhrase) -> bool:
    modifiers = tree.words[phrase.body : phrase.end - 1]
    return phrase.part in ("noun", "plural") and any(
        tree.known.sort(word) == "person" for word in modifiers
    )


def is_predicate(tree: Tree, index: int, slot: int) -> bool:
    """An adjective in this slot says something of the subject, or of the object."""
    clause = tree.structures[index]
    if not clause.verb or slot == 0:
        return False
    verb = tree.words[clause.verb[-1]]
    if slot == 2 or (not clause.is_gapped and tree.is_passive(index)):
        return "object_complement" in verb.features and clause.nps[slot].part in ADJECTIVE_PARTS
    if verb.lemma == "be":
        return True
    frames = ["linking", *["object_complement"] * clause.is_gapped]
    return clause.nps[slot].part in ADJECTIVE_PARTS and knowledge.has_frame(verb, frames)


def _check_frame(tree: Tree, index: int, is_filled: bool, result: Assessment) -> None:
    clause, words = tree.structures[index], tree.words
    verb, cases = words[clause.verb[-1]], tree.cases(index)
    objects = [words[tree.head(phrase)] for phrase in clause.nps[1:]]
    is_passive = tree.is_passive(index)
    has_particle = any(words[adverb].tag == "RP" for adverb in clause.adverbs)
    if objects and (
        tree.known.sort(objects[0]) in ("amount", "time") or is_predicate(tree, index, 1)
    ):
        pass  # "rose 4%", "slept an hour" and "seems happy" have no true object
    elif objects or is_filled or is_passive:
        result.facts += (
            verb.features & {"no_object", "prefers_no_object"} if not has_particle else ()
        )
    elif not any(link.relation in _COMPLEMENTS for link in cases) and not has_particle:
        result.facts += verb.features & {"needs_object", "prefers_object"}
        adjuncts = [words[adverb] for adverb in clause.adverbs if adverb > clause.verb[-1]]
        is_placed = any(not link.is_conjunct for link in cases) or any(
            word.lemma not in ("not", "too", "also") for word in adjuncts
        )
        if verb.lemma in ("do", "have") or (verb.lemma == "be" and not is_placed):
            result.faults.append(
                Fault((clause.verb[0], clause.verb[-1] + 1), "lacks its complement")
            )
    if len(objects) + is_passive + is_filled > 1 and clause.nps[-1].part not in ADJECTIVE_PARTS:
        result.facts.append("second_object")
        if "ditransitive" not in verb.features:
            result.facts.append("two_objects_not_in_frame")
        if (
            objects
            and not is_passive
            and objects[0].features.isdisjoint(("animate", "group", "human"))
        ):
            result.facts += ["first_object_not_animate"] * (objects[0].word_class == "NOUN")
    if verb.lemma != "be":
        result.facts += ["time_as_object" for noun in objects if "time" in noun.features]
    if clause.has_subject and "human_subject" in verb.features and not is_passive:
        sort = tree.known.sort(words[tree.head(clause.nps[0])])
        result.facts += ["thing_as_agent"] * (sort not in ("", "person", "group", "animal"))
