"""Read the LISP notation that POP's data bases are written in."""

import re
from collections.abc import Iterable, Iterator
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from pathlib import Path

from syndeton.bridge import read_source
from syndeton.errors import RuleError

_PIECE = re.compile(r';[^\n]*|\n|[()]|"[^"\n]*"|[^\s();]+')


@dataclass(slots=True)
class Form:
    """A bracketed list, and where it starts."""

    path: Path
    line: int
    parts: list["str | Form"]

    @property
    def atoms(self) -> list[str]:
        return [part for part in self.parts if isinstance(part, str)]

    @property
    def forms(self) -> list["Form"]:
        return [part for part in self.parts if isinstance(part, Form)]

    @property
    def head(self) -> str:
        return self.atom(0)

    def atom(self, position: int) -> str:
        if position >= len(self.atoms):
            raise self.error(f"this list needs at least {position + 1} name(s)")
        return self.atoms[position]

    def number(self, position: int) -> float:
        try:
            return float(self.atom(position))
        except ValueError:
            raise self.error(f"{self.atom(position)} is not a number") from None

    def each(self, head: str) -> Iterator["Form"]:
        return (form for form in self.forms if form.head == head)

    def one(self, head: str) -> "Form":
        for form in self.each(head):
            return form
        raise self.error(f"({head} ...) is missing")

    def error(self, cause: str) -> RuleError:
        return RuleError.at(self.path, self.line, cause)


def read(path: Path) -> list[Form]:
    """Return the top-level lists of a file. A semicolon starts a comment."""
    open_forms = [Form(path, 1, [])]
    line = 1
    for piece in _PIECE.findall(read_source(path)):
        if piece == "\n":
            line += 1
        elif piece == "(":
            form = Form(path, line, [])
            open_forms[-1].parts.append(form)
            open_forms.append(form)
        elif piece == ")" and len(open_forms) > 1:
            open_forms.pop()
        elif piece[0] != ";":
            if len(open_forms) == 1:
                raise RuleError.at(path, line, f"{piece} stands outside any list")
            open_forms[-1].parts.append(piece.strip('"'))
    if len(open_forms) > 1:
        raise open_forms[1].error("this bracket is never closed")
    return open_forms[0].forms


class Test:
    """Conditions on a tree's marks: `a|b` needs one of the two, and `!a|b` needs neither."""

    __slots__ = ("barred", "needed")

    def __init__(self, atoms: Iterable[str]) -> None:
        self.needed: list[frozenset[str]] = []
        self.barred: set[str] = set()
        for atom in atoms:
            if atom.startswith("!"):
                self.barred.update(atom[1:].split("|"))
            else:
                self.needed.append(frozenset(atom.split("|")))

    def __call__(self, marks: AbstractSet[str]) -> bool:
        for choices in self.needed:
            if choices.isdisjoint(marks):
                return False
        return self.barred.isdisjoint(marks)
