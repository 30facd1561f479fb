"""A person as the interpreter: what to ask, and how to ask no more than is needed."""

from collections.abc import Callable, Iterator, Sequence

from syndeton.engines.nexus.structures import (
    GAPPED_AFTER_SUBJECT,
    GAPPED_BEFORE_OBJECT,
    NONE,
    Link,
)
from syndeton.engines.nexus.tree import Tree
from syndeton.errors import UsageError
from syndeton.syntax import Sentence, Step

UNACCEPTABLE = -10.0
"""The rating for an answer of 0. An answer of 1 is perfect, and rated 0."""


def questions(tree: Tree, sentence: Sentence) -> Iterator[str]:
    """Each noun phrase by itself, each clause with its noun phrases, and each attachment."""
    for structure in tree.structures:
        for phrase in structure.nps:
            if phrase.end - phrase.start > 1:
                yield f'Is "{sentence.quote((phrase.start, phrase.end))}" a noun phrase?'
        if structure.verb and not structure.is_gapped:
            words = [sentence.tokens[token].text for token in sorted(set(structure.tokens()))]
            verb = sentence.tokens[structure.verb[-1]].text
            yield f'Is "{" ".join(words)}" a clause, with the verb "{verb}"?'
    for link in tree.links:
        yield f"{attachment(tree, sentence, link, as_question=True)}?"


def attachment(tree: Tree, sentence: Sentence, link: Link, *, as_question: bool = False) -> str:
    structure, host = tree.structures[link.structure], tree.structures[link.host]
    own = sentence.quote((structure.start, structure.end if link.cut == NONE else link.cut))
    if link.is_conjunct:
        left = sentence.quote((link.left, structure.joiner)).rstrip(",")
        rest = f'conjoined with "{left}"'
        if link.relation in (GAPPED_AFTER_SUBJECT, GAPPED_BEFORE_OBJECT):
            place = "after a subject" if link.relation == GAPPED_AFTER_SUBJECT else "before it"
            rest += f', with "{sentence.tokens[host.verb[-1]].text}" left out {place}'
        elif link.cut != NONE:
            rest += f', both sharing "{sentence.quote((link.cut, tree.end(link.structure)))}"'
    elif link.np != NONE:
        phrase = next(np for s in tree.structures for np in s.nps if np.start == link.np < np.end)
        rest = f'a modifier of "{sentence.quote((phrase.start, phrase.end))}"'
    else:
        role = "the complement" if link.relation in ("ccomp", "xcomp") else "an adjunct"
        name = sentence.tokens[(host.verb or (host.end - 1,))[-1]].text
        rest = f'{role} of "{name}"'
    return f'Is "{own}" {rest}' if as_question else f'"{own}" is {rest}'


class Interview:
    """Asks each question of one sentence once."""

    def __init__(self, ask: Callable[[str], float]) -> None:
        self._ask = ask
        self._ratings: dict[str, float] = {}
        self.steps: list[Step] = []

    def best(self, candidates: Sequence[Sequence[str]], wanted: int) -> list[tuple[int, float]]:
        """Return the numbers and ratings of the best candidates, each a list of questions.

        An unasked question counts as perfect, so that asking stops at a perfect candidate.
        """
        waiting, chosen = list(range(len(candidates))), list[tuple[int, float]]()
        while waiting and len(chosen) < wanted:
            leader = max(waiting, key=lambda number: self._rating(candidates[number]))
            asked = [self._ratings.get(question) for question in candidates[leader]]
            if UNACCEPTABLE in asked:
                waiting.remove(leader)
            elif None in asked:
                self._put(candidates[leader][asked.index(None)])
            else:
                chosen.append((leader, self._rating(candidates[leader])))
                waiting.remove(leader)
        return chosen

    def _rating(self, asked: Sequence[str]) -> float:
        return sum(self._ratings.get(question, 0.0) for question in asked)

    def _put(self, question: str) -> None:
        answer = self._ask(question)
        if not isinstance(answer, int | float) or not 0 <= answer <= 1:
            raise UsageError(f"ask must return a number from 0 to 1, not {answer!r}")
        self._ratings[question] = (1 - answer) * UNACCEPTABLE
        self.steps.append(Step("interpreter", "", f"{question} {answer:g}"))
