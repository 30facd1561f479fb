"""Run a case file through the product and score its expansions.

    python expansions.py CASES.txt [OPTION ...]

Options go to `syndeton parse`, for example `--engine msg`. README.md defines the case format.
"""

import json
import re
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

READINGS = 5
CONTRACTIONS = {"won't": "will not", "can't": "can not", "cannot": "can not", "n't": " not"}
PARTICLES = {"too", "also"}
Expansion = tuple[str, frozenset[str]]


@dataclass
class Case:
    kind: str
    text: str
    marks: dict[str, list[Expansion]] = field(default_factory=lambda: {"=": [], "+": [], "-": []})


def normalise(sentence: str) -> str:
    text = sentence.casefold().replace("’", "'")
    for short, full in CONTRACTIONS.items():
        text = text.replace(short, full)
    return " ".join(word for word in re.findall(r"\w+", text) if word not in PARTICLES)


def read(path: Path) -> list[Case]:
    cases: list[Case] = []
    kind = ""
    for line in path.read_text("utf-8").splitlines():
        if line.startswith("## "):
            kind = line[3:]
        elif line[:2] in {"= ", "+ ", "- "}:
            sentences = frozenset(map(normalise, re.split(r" \|\|? ", line[2:])))
            cases[-1].marks[line[0]].append(("or" if " || " in line else "and", sentences))
        elif line and not line.startswith("#"):
            cases.append(Case(kind, line))
    return cases


def expansion(reading: dict[str, Any]) -> Expansion:
    logic = reading["logic"]
    connective = next(iter(logic)) if isinstance(logic, dict) else "and"
    return connective, frozenset(normalise(sentence["text"]) for sentence in reading["sentences"])


def passes(case: Case, record: dict[str, Any]) -> bool:
    offered = [expansion(reading) for reading in record["readings"][:READINGS]]
    return (
        bool(offered)
        and (not case.marks["="] or offered[0] in case.marks["="])
        and all(wanted in offered for wanted in case.marks["+"])
        and not any(banned in offered for banned in case.marks["-"])
    )


def parse(texts: list[str], *options: str) -> list[dict[str, Any]]:
    command = ["syndeton", "parse", "--lines", "--format", "jsonl", *options]
    done = subprocess.run(
        command,
        input="\n".join(texts) + "\n",
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=False,
    )
    records = [json.loads(line) for line in done.stdout.split("\n") if line]
    if len(records) != len(texts):
        sys.exit(f"{len(texts)} lines in, {len(records)} records out, exit code {done.returncode}")
    return records


def run(cases: list[Case], *options: str) -> int:
    """Print each miss and a count per kind; return how many cases pass."""
    records = parse([case.text for case in cases], "--readings", str(READINGS), *options)
    passed: Counter[str] = Counter()
    for case, record in zip(cases, records, strict=True):
        if passes(case, record):
            passed[case.kind] += 1
        else:
            found = [s["text"] for reading in record["readings"][:1] for s in reading["sentences"]]
            print(f"miss [{case.kind}] {case.text}\n  found {' | '.join(found)}")
    for kind, total in Counter(case.kind for case in cases).items():
        print(f"{kind}: {passed[kind]}/{total}")
    return passed.total()


if __name__ == "__main__":
    all_cases = read(Path(sys.argv[1]))
    print(f"{run(all_cases, *sys.argv[2:])}/{len(all_cases)} cases")
