"""Read the text of a BNF file. docs/engines/lsp.md describes the notation."""

import math
import re
from pathlib import Path
from typing import NamedTuple

from syndeton.engines.lsp.grammar import NULL, NULLS, NULLWH, Demand, Element, Grammar, Option
from syndeton.errors import RuleError

_TOKEN = re.compile(
    r"""(?P<space>\s+|(?:\#|%|//).*)
      | (?P<defines>::=|:=|-->|->|→)
      | (?P<symbol><[^<>\n]+>)
      | (?P<quoted>'[^\n][^'\s]*'|'[^'\n]*'|"[^"\n]*")
      | (?P<braces>\{[^{}\n]*\})
      | (?P<cost>\+\d+(?:\.\d+)?)
      | (?P<number>\d+\.\d+)
      | (?P<name>\*?\w[\w$'’]*(?:-\w[\w$'’]*)*)
      | (?P<mark>[/|.;,=+])""",
    re.VERBOSE,
)
_CONDITION = re.compile(
    r"(?:\+(?P<cost>\d+(?:\.\d+)?))?\s*(?:(?P<sense>if|unless)\s+(?P<target>\S+)\s+is\s+(?P<of>.+))?"
)
_DECLARATIONS = ("TYPE", "CLASS", "COST")
_EMPTY_WORDS = ("", "ε", "NULL", "EMPTY")
_HINTS = {
    "<": "a symbol is written <NAME>, on one line",
    "[": "for an optional part, define a symbol that has the option <*NULL>",
    "(": "for a group, define a symbol of its own; a literal bracket needs quotes",
    "{": "a condition ends with } on the same line",
    "'": "the quote is not closed",
    '"': "the quote is not closed",
    ":": "a definition is written <NAME> ::= ...",
}


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


def read(path: Path, source: str) -> Grammar:
    """Bare names come back as literals: whether they are symbols depends on the whole grammar."""
    return _Reader(path, source).grammar()


class _Reader:
    def __init__(self, path: Path, source: str) -> None:
        self._path = path
        self._tokens: list[_Token] = []
        self._next = 0
        position, line = 0, 1
        while position < len(source):
            match = _TOKEN.match(source, position)
            if not match:
                character = source[position]
                hint = _HINTS.get(character, "a literal mark needs quotes")
                raise RuleError.at(path, line, f"syntax error at {character!r}: {hint}")
            if match.lastgroup != "space":
                self._tokens.append(_Token(str(match.lastgroup), match[0], line))
            position, line = match.end(), line + match[0].count("\n")
        self._end = _Token("end", "", self._tokens[-1].line if self._tokens else 1)

    def grammar(self) -> Grammar:
        grammar = Grammar()
        while self._peek() is not self._end:
            if self._at_declaration():
                self._declaration(grammar)
            else:
                self._definition(grammar)
        return grammar

    def _peek(self, ahead: int = 0) -> _Token:
        index = self._next + ahead
        return self._tokens[index] if index < len(self._tokens) else self._end

    def _take(self) -> _Token:
        self._next += 1
        return self._peek(-1)

    def _error(self, token: _Token, cause: str) -> RuleError:
        place = f"at {token.text!r}" if token.text else "at the end of the file"
        return RuleError.at(self._path, token.line, f"syntax error {place}: {cause}")

    def _at_declaration(self) -> bool:
        return self._peek().text in _DECLARATIONS and self._peek(2).text == "="

    def _at_statement(self) -> bool:
        return (
            self._peek() is self._end or self._peek(1).kind == "defines" or self._at_declaration()
        )

    def _declaration(self, grammar: Grammar) -> None:
        keyword, name, _ = self._take(), self._take(), self._take()
        values = []
        while not self._at_statement() and (token := self._take()).text != ".":
            if token.text != ",":
                values.append(token.text.strip("<>"))
        if keyword.text == "COST":
            if len(values) != 1 or not re.fullmatch(r"\d+(\.\d+)?", values[0]):
                raise self._error(name, "a cost is one number")
            grammar.costs[name.text] = float(values[0])
        else:
            lists = grammar.types if keyword.text == "TYPE" else grammar.classes
            lists[name.text] = lists.get(name.text, frozenset()) | frozenset(values)

    def _definition(self, grammar: Grammar) -> None:
        head = self._take()
        if head.kind not in ("symbol", "name") or "*" in head.text:
            raise self._error(head, "a definition starts with its <NAME>")
        if self._take().kind != "defines":
            raise self._error(head, "::= must follow the name that is defined")
        name = head.text.strip("<> ")
        grammar.root = grammar.root or name
        options = grammar.definitions.setdefault(name, [])
        options.append(self._option(name))
        while self._peek().text in ("/", "|"):
            self._take()
            options.append(self._option(name))
        if self._peek().text in (".", ";"):
            self._take()

    def _option(self, name: str) -> Option:
        first = self._peek(-1) if self._at_statement() else self._peek()
        option = Option(name, (), self._path, first.line)
        elements: list[Element] = []
        while not self._at_statement() and self._peek().text not in ("/", "|", ".", ";"):
            token = self._take()
            if token.kind == "braces":
                self._condition(token, option)
            elif token.kind == "cost" and elements:
                elements[-1] = elements[-1]._replace(cost=float(token.text))
            elif token.text != "+":
                elements += self._elements(token)
        option.elements = tuple(elements) or (Element("null", NULL),)
        return option

    def _condition(self, token: _Token, option: Option) -> None:
        match = _CONDITION.fullmatch(token.text[1:-1].strip())
        if not match or not match[0]:
            raise self._error(
                token, "write {+COST}, {if NAME is a, b} or {+COST unless NAME is a, b}"
            )
        if not match["sense"]:
            option.cost += float(match["cost"])
            return
        # With no cost, the condition says when the option may be used, not when it is charged.
        if_present = (match["sense"] == "if") == bool(match["cost"])
        attributes = frozenset(match["of"].replace(",", " ").split())
        cost = float(match["cost"] or math.inf)
        option.demands |= {Demand(cost, match["target"].strip("<>"), attributes, if_present)}

    def _elements(self, token: _Token) -> list[Element]:
        if token.kind == "quoted":
            return [Element("literal", word.lower()) for word in token.text[1:-1].split()]
        if token.kind not in ("symbol", "name", "number"):
            hint = "a literal mark needs quotes" if token.text == "," else "is a ::= mistyped?"
            raise self._error(token, f"expected a <SYMBOL>, a <*CLASS> or a word; {hint}")
        name, _, suffix = token.text.strip("<> ").partition(":")
        if name.lstrip("*") in (*NULLS, *_EMPTY_WORDS):
            return [Element("null", name.lstrip("*") if name.lstrip("*") in NULLS else NULL)]
        if name.startswith("*"):
            attributes = suffix.replace(",", " ").split()
            wanted = frozenset(a for a in attributes if not a.startswith("-"))
            barred = frozenset(a[1:] for a in attributes if a.startswith("-"))
            return [Element("atom", name[1:], wanted, barred)]
        if suffix not in ("", NULLWH):
            raise self._error(token, f"only a word class takes a subclass, as in <*N:{suffix}>")
        kind = token.kind == "symbol"
        return [Element("symbol" if kind else "literal", name, omits_noun=bool(suffix))]
