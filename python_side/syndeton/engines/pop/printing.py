"""Write trees in the paper's notation."""

from collections.abc import Iterable, Iterator

from syndeton.engines.pop.databases import DataBases
from syndeton.engines.pop.trees import FLAG, HEAD, PUNCTUATION, VERB, Branch, Tree

_DEEPEST_INDENT = 120
_LINE_LENGTH = 240
_OPEN, _CLOSE, _NEXT = "(", ")", "\n"

Piece = str | Tree | tuple[str]
"""Punctuation of the notation, a tree still to write, or text (which may look like either)."""


def native(tree: Tree, data: DataBases) -> str:
    """Write a finished tree, with its default fillers, and a line to each further branch."""
    text: list[str] = []
    column = 0
    indents: list[int] = []
    for piece in _pieces(tree, data, finished=True):
        if piece == _NEXT:
            column = min(indents[-1], _DEEPEST_INDENT)
            text.append("\n" + " " * column)
            continue
        text.append(piece[0])
        column += len(piece[0])
        if piece == _OPEN:
            indents.append(-1)
        elif piece == _CLOSE:
            indents.pop()
        elif indents[-1] < 0:
            indents[-1] = column
    return "".join(text)


def line(tree: Tree, data: DataBases) -> str:
    """Write the start of a tree under assembly on one line, with its empty nodes."""
    text = ""
    for piece in _pieces(tree, data, finished=False):
        text += " " if piece == _NEXT else piece[0]
        if len(text) > _LINE_LENGTH:
            return f"{text} ..."
    return text


def stack(trees: Iterable[Tree], data: DataBases) -> str:
    return "\n".join(line(tree, data) for tree in trees if tree.category != "EOS")


def _pieces(top: Tree, data: DataBases, *, finished: bool) -> Iterator[str | tuple[str]]:
    waiting: list[Piece] = [top]
    while waiting:
        piece = waiting.pop()
        if isinstance(piece, Tree):
            waiting += reversed(_spell_out(piece, data, finished))
        else:
            yield piece


def _list(head: str, *parts: list[Piece]) -> list[Piece]:
    pieces: list[Piece] = [_OPEN, (f"{head} " if parts else head,)]
    for position, part in enumerate(parts):
        pieces += [_NEXT, *part] if position else part
    return [*pieces, _CLOSE]


def _spell_out(tree: Tree, data: DataBases, finished: bool) -> list[Piece]:
    if tree.entry:
        if "REL" in tree.marks:
            return _list(tree.label) if finished else _list(tree.label, [("<REL>",)])
        return _list(tree.label, [(tree.entry.shown,)])
    branches = [branch for branch in tree.branches if branch.role != PUNCTUATION]
    if len(branches) == 1 and branches[0].role == HEAD:
        return [*tree.fillers(HEAD)]
    if [branch.role for branch in branches] == [HEAD, FLAG]:
        return _list(_word(tree.fillers(FLAG)[0]).strip('"'), [*tree.fillers(HEAD)])
    parts = [_verb(tree, data)] if tree.shown or tree.fillers(VERB) else []
    parts += [_branch(branch, finished) for branch in branches if branch.role != VERB]
    return _list("PP" if tree.category == "PP" else tree.label, *filter(None, parts))


def _verb(clause: Tree, data: DataBases) -> list[Piece]:
    features = [shown for mark, shown in data.rows("shows") if mark in clause.marks]
    name = clause.shown or _word(clause.fillers(VERB)[0])
    return _list("V", [(f"<{', '.join([name, *features])}>",)])


def _word(tree: Tree) -> str:
    words = [each.entry for each in tree.descendants() if each.entry and each.category != "COMMA"]
    return " ".join(entry.shown for entry in sorted(words, key=lambda entry: entry.tokens))


def _branch(branch: Branch, finished: bool) -> list[Piece]:
    filler, demand = branch.tree, branch.demand
    if filler is None:
        if branch.copy:
            return _list(branch.role, _list(branch.copy))
        if not finished:
            return _list(branch.role, _list("*"))
        default = demand.default if demand else ""
        return _list(branch.role, _list("NP", [(f'"{default}"',)])) if default else []
    if "absorbed" in filler.marks and filler.entry:
        return []
    if filler.category == branch.role:
        return [filler]
    if demand and filler.marks & {"case", "unmarked"} and filler.fillers(FLAG):
        return _list(branch.role, [*filler.fillers(HEAD)])
    return _list(branch.role, [filler])
