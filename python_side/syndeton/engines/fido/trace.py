"""Tell how an analysis came about: the first pass, the backtrack if any, and the rest."""

from collections.abc import Iterator

from syndeton.engines.fido.changes import Change
from syndeton.engines.fido.notation import native
from syndeton.engines.fido.oracle import Breach
from syndeton.engines.fido.search import RESTART, SKIP, Attempt, Search, State
from syndeton.engines.fido.tree import Node
from syndeton.syntax import Sentence, Step

_MOST_ATTEMPTS = 8


def steps(sentence: Sentence, search: Search, analysis: State | None) -> Iterator[Step]:
    first = search.first_pass.history()
    for state in first:
        yield from _steps(sentence, state)
    if analysis is None:
        return
    chosen = analysis.history()
    common = sum(one.status is other.status for one, other in zip(first, chosen, strict=False))
    if common < len(chosen):
        yield _backtrack(sentence, search, chosen[common])
        for state in chosen[common:]:
            yield from _steps(sentence, state)
    yield Step("tree", "result", native(sentence, analysis.status.top))


def _backtrack(sentence: Sentence, search: Search, resumed: State) -> Step:
    assert resumed.choice
    stop = search.first_pass.position
    cause = "the first pass ends in a worse tree"
    if stop < len(sentence.tokens):
        cause = f'no rule or natural change can place "{sentence.tokens[stop].text}"'
    item = resumed.choice.item
    detail = f'{cause}; back to the choice saved at "{sentence.quote((item.start, item.end))}"'
    return Step("backtrack", resumed.choice.rule.name, detail)


def _steps(sentence: Sentence, state: State) -> Iterator[Step]:
    choice = state.choice
    if choice is None or state.parent is None:
        return
    word = f'"{sentence.quote((choice.item.start, choice.item.end))}"'
    if choice.change:
        detail = f"{word} needs an empty REL: {_change(sentence, choice.change)}"
        yield Step("repair", choice.change.name, detail)
    if choice.rule in (RESTART, SKIP):
        yield Step("partial", choice.rule.name, f"nothing else can place {word}")
        return
    actions = " ".join(action.text for action in choice.rule.actions) or "nothing to build"
    yield Step("rule", choice.rule.name, f"{word} as {choice.item.category}: {actions}")
    plain = state.attempts[0]
    earlier = state.parent.taken.report.breaches if state.parent.taken else ()
    known = {(breach.rule, breach.tokens[0]) for breach in earlier}
    new = [b for b in plain.report.breaches if (b.rule, b.tokens[0]) not in known]
    faulty = any(breach.strength != "preference" for breach in new)
    if not faulty and state.taken is plain:
        return
    for breach in new:
        yield Step("constraint", breach.rule, describe(sentence, breach))
    tried = state.attempts[1:] if faulty else ()
    for attempt in tried[:_MOST_ATTEMPTS]:
        if attempt is not state.taken:
            yield from _attempt(sentence, attempt, _objection(attempt))
    if state.taken and state.taken is not plain:
        yield from _attempt(sentence, state.taken, "accepted")


def _objection(attempt: Attempt) -> str:
    for breach in attempt.report.breaches:
        if breach.strength == "strong":
            return f"rejected by {breach.rule}"
    return "saved for backtracking"


def _attempt(sentence: Sentence, attempt: Attempt, verdict: str) -> Iterator[Step]:
    for change in attempt.changes:
        ending = f": {verdict}" if change is attempt.changes[-1] else ""
        yield Step("repair", change.name, _change(sentence, change) + ending)


def _change(sentence: Sentence, change: Change) -> str:
    moved, host = change.moved, _name(sentence, change.host)
    start = moved.link.item.start if moved.link else moved.start
    words = f'"{sentence.quote((start, max(moved.end, moved.link.item.end if moved.link else 0)))}"'
    if change.name == "INSERTREL":
        return f"{words} goes to a new REL beside {host}"
    return f"{words} moves up {'beside' if moved.link else 'to'} {host}"


def _name(sentence: Sentence, node: Node) -> str:
    if not node.item:
        return f"the empty {node.kind.upper()}"
    return f'{node.kind.upper()} "{sentence.quote((node.item.start, node.item.end))}"'


def describe(sentence: Sentence, breach: Breach) -> str:
    kind = "preference" if breach.strength == "preference" else f"{breach.strength} constraint"
    start, end = breach.tokens
    where = f'"{sentence.quote(breach.tokens)}"' if start < end else "an empty node"
    return f"the {kind} {breach.rule} fails on {where}"
