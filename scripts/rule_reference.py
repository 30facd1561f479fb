"""Write docs/rule-reference.md from the PlDoc comments of the rules.

python scripts/rule_reference.py [--check]
"""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "rule-reference.md"

INTRODUCTION = """\
# Rule reference

The built-in rules, and the predicates that your own may use. [Writing rules](rules.md) explains
the three kinds of rule, and the [tutorial](tutorial.md) writes two.

`python scripts/rule_reference.py` generates this page from the comments in `prolog/`.
"""

FOLDERS = {
    "restrictions": ("restriction", "Restrictions", "A restriction is violated when it fails."),
    "zeroing": ("zeroing", "Zeroing patterns", "Brackets in an example mark the restored words."),
    "scope": ("scope", "Scope rules", "They are tried in this order, and the first one decides."),
}
LIBRARIES = ("tree.pl", "routines.pl", "english.pl")

_COMMENT = re.compile(r"((?:^%!.*\n)+)((?:^%(?!!).*\n)*)", re.M)
_HEADER = re.compile(r"(\w+)(?:\((.*?)\))?(?://)?\s+is\s+(\w+)\.", re.S)


class Comment(NamedTuple):
    """A predicate's header, with the lines below it."""

    name: str
    arguments: str
    determinism: str
    lines: tuple[str, ...]


def comments(source: str) -> Iterator[Comment]:
    for headers, body in _COMMENT.findall(source):
        lines = tuple(line[1:].strip() for line in body.splitlines() if line[1:].strip())
        for name, arguments, determinism in _HEADER.findall(headers.replace("%!", " ")):
            yield Comment(name, " ".join(arguments.split()), determinism, lines)


def title(source: str) -> str:
    match = re.search(r"<module>\s*(.*?)\s*(?:\*/)?$", source, re.M)
    return match[1] if match else ""


def cell(text: str) -> str:
    return text.replace("|", "\\|")


def row(*cells: str) -> str:
    return f"| {' | '.join(map(cell, cells))} |"


def table(columns: list[str], rows: list[str]) -> list[str]:
    return [row(*columns), row(*["---"] * len(columns)), *rows, ""]


def rule_rows(source: str, kind: str) -> Iterator[str]:
    """One row for each rule that the file defines, with or without a comment."""
    documented = {
        comment.arguments.partition(",")[0]: comment.lines
        for comment in comments(source)
        if comment.name == kind
    }
    # A plain comment just above a rule serves too.
    for body, name in re.findall(rf"^\n?((?:% [^ ].*\n)+){kind}\((\w+),", source, re.M):
        documented.setdefault(name, tuple(line[2:] for line in body.splitlines()))
    homes = dict(re.findall(r"^housed\((\w+),\s*(\w+)\)", source, re.M))
    clauses = re.findall(rf"^{kind}\((\w+),\s*(\w*(?:\([\d.]+\))?)", source, re.M)
    for name, strength in dict(clauses).items():
        description = " ".join(documented.get(name, ()))
        if kind == "restriction":
            yield row(f"`{name}`", f"`{strength}`", f"`{homes.get(name, 'clause')}`", description)
        else:
            yield row(f"`{name}`", description)


def rule_section(folder: str) -> Iterator[str]:
    kind, heading, remark = FOLDERS[folder]
    columns = ["Name", *(["Strength", "Home"] if kind == "restriction" else []), "What it says"]
    yield from (f"## {heading}", "", remark, "")
    for path in sorted((ROOT / "prolog" / folder).glob("*.pl")):
        source = path.read_text("utf-8")
        if rows := list(rule_rows(source, kind)):
            yield from (f"### {title(source) or path.stem}", "")
            yield from (f"In `prolog/{folder}/{path.name}`.", "")
            yield from table(columns, rows)


def predicate_rows(source: str) -> Iterator[str]:
    """One row for each group of exported predicates that share a comment."""
    declaration = source.partition(":- module(")[2].partition("]).")[0]
    exported = set(re.findall(r"(\w+)/\d+", re.sub(r"%.*", "", declaration)))
    groups: dict[tuple[str, ...], list[str]] = {}
    for comment in comments(source):
        if comment.name in exported:
            signature = f"`{comment.name}({comment.arguments})`"
            groups.setdefault(comment.lines, []).append(f"{signature} {comment.determinism}")
    for lines, signatures in groups.items():
        yield row("<br>".join(signatures), " ".join(lines))


def predicate_section() -> Iterator[str]:
    yield from ("## Predicates for your rules", "")
    yield "`+` marks an input, `-` an output and `?` either. A `det` predicate succeeds once, a"
    yield from ("`semidet` one at most once, and a `nondet` or `multi` one for each answer.", "")
    for name in LIBRARIES:
        source = (ROOT / "prolog" / name).read_text("utf-8")
        yield from (f"### {title(source)}", "", f"In `prolog/{name}`.", "")
        yield from table(["Predicate", "Meaning"], list(predicate_rows(source)))


def page() -> str:
    rules = [line for folder in FOLDERS for line in rule_section(folder)]
    return "\n".join([INTRODUCTION, *rules, *predicate_section()])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only say whether it is current")
    if not parser.parse_args().check:
        PAGE.write_text(page(), "utf-8")
    elif not PAGE.is_file() or PAGE.read_text("utf-8") != page():
        print(f"{PAGE.name} is out of date: run python scripts/rule_reference.py", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
