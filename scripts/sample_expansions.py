"""Print the expansions of random coordinated sentences of a UD treebank, to be read and judged.

    python scripts/sample_expansions.py en_ewt-dev.conllu.gz --count 100 --seed 1

A sentence is coordinated if the treebank gives it both a `conj` and a `cc`. It is parsed from its
raw text. Each coordination that was kept whole is listed with its rule.
"""

import argparse
import gzip
import random
import re
from pathlib import Path

from syndeton import Analysis, Parser
from syndeton.formats.plain import labelled

_TEXT = re.compile(r"^# text = (.*)$", re.MULTILINE)


def coordinated_texts(treebank: Path) -> list[str]:
    data = treebank.read_bytes()
    blocks = (gzip.decompress(data) if treebank.suffix == ".gz" else data).decode().split("\n\n")
    return [
        match[1]
        for block in blocks
        if "\tconj\t" in block and "\tcc\t" in block and (match := _TEXT.search(block))
    ]


def show(number: int, analysis: Analysis) -> None:
    print(f"{number}. {analysis.text}")
    reading = analysis.readings[0]
    if analysis.expansions == [analysis.text]:
        print("    (unchanged)")
    else:
        for label, sentence in labelled(reading):
            print(f"    {label}{sentence.text}")
    for conjuncts, _, kind, rule in reading.coordinations:
        if kind in ("collective", "fixed"):
            print(f"    whole, by {rule}: {analysis.text[conjuncts[0][0] : conjuncts[-1][1]]}")
    for rule, _, (start, end) in analysis.warnings:
        if rule == "unsure_conjuncts":
            print(f"    whole, as unsure: {analysis.text[start:end]}")


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("treebank", type=Path, help="a CoNLL-U file, plain or gzipped")
    options.add_argument("--count", type=int, default=100)
    options.add_argument("--seed", type=int, default=1)
    arguments = options.parse_args()
    if not arguments.treebank.is_file():
        options.error(f"{arguments.treebank}: no such file")
    texts = coordinated_texts(arguments.treebank)
    sample = random.Random(arguments.seed).sample(texts, min(arguments.count, len(texts)))
    for number, analysis in enumerate(Parser().pipe(sample), 1):
        show(number, analysis)


if __name__ == "__main__":
    main()
