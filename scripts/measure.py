"""Measure the hybrid engine's accuracy from raw text.

    python scripts/measure.py --ud en_ewt-dev.conllu.gz --craft en_craft.trees.gz --cases

Boundaries are scored by scoring/boundaries.py, on the same record that `syndeton parse` prints.
"""

import argparse
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

CHECKOUT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(CHECKOUT / "scoring"))

import boundaries  # noqa: E402
import treebank  # noqa: E402

from fit import craft  # noqa: E402
from syndeton import Parser, cases  # noqa: E402
from syndeton.formats.record import record  # noqa: E402

Record = dict[str, Any]
Spans = list[list[int]]
ABLATIONS: dict[str, dict[str, Any]] = {
    "restrictions off": {"restrictions": False},
    "no interpreter": {"interpreter": False},
}


def ud_gold(path: Path) -> list[Record]:
    return [
        {"text": text, "coordinations": list(treebank.coordinations(words))}
        for _, text, words in treebank.read(path)
    ]


def craft_gold(path: Path) -> Iterator[Record]:
    """The last tenth of CRAFT, as it would be typed, in the shape of the scorer's gold."""
    for item in craft.read(path, measuring=True):
        text, starts = craft.detokenized(item)
        ends = [start + len(form) for start, form in zip(starts, item.forms, strict=True)]
        coordinations = [
            {
                "coordinator": [starts[site.at], ends[site.at]],
                "starts": [starts[i] for i in site.starts],
                "middle": [starts[i] for i in site.middles],
                "ends": [ends[i] for i in site.ends],
                "shared": site.shared,
            }
            for site in item.sites
            if item.forms[site.at].lower() in treebank.COORDINATORS
        ]
        yield {"text": text, "coordinations": coordinations}


def judged(gold: Sequence[Record], found: Sequence[Record]) -> Iterator[tuple[str, Record, Spans]]:
    """Yield each gold coordinator's text and gold, and the conjuncts found for it."""
    for truth, result in zip(gold, found, strict=True):
        runs = dict(boundaries.runs(result, truth["text"]))
        for item in truth["coordinations"]:
            yield truth["text"], item, runs.get(item["coordinator"][0], [])


def fault(text: str, item: Record, conjuncts: Spans) -> str | None:
    if not conjuncts:
        return "no coordination found"
    if boundaries.matches(text, item, conjuncts):
        return None

    def side(offset: int, wanted: list[int]) -> str:
        place, places = (
            boundaries.position(text, offset),
            [boundaries.position(text, w) for w in wanted],
        )
        return "" if place in places else "early" if place < min(places) else "late"

    start, end = side(conjuncts[0][0], item["starts"]), side(conjuncts[-1][1], item["ends"])
    parts = [f"starts too {start}"] * bool(start) + [f"ends too {end}"] * bool(end)
    return " and ".join(parts) or "wrong middle members"


def print_errors(gold: Sequence[Record], found: Sequence[Record]) -> None:
    kinds = defaultdict(list)
    for text, item, conjuncts in judged(gold, found):
        if kind := fault(text, item, conjuncts):
            left, right = item["coordinator"]
            wanted = (
                text[item["starts"][0] : left],
                text[left:right].upper(),
                text[right : item["ends"][0]],
            )
            got = " ".join(f"[{text[start:end]}]" for start, end in conjuncts)
            kinds[kind].append(f"{text}\n  gold  {''.join(wanted)}\n  found {got}")
    for kind, errors in sorted(kinds.items(), key=lambda entry: -len(entry[1])):
        print(f"\n## {kind}: {len(errors)}", *errors, sep="\n")


def among_candidates(gold: Sequence[Record], parser: Parser) -> float:
    """The percentage of gold coordinators with a right start and end among the proposals."""
    from syndeton.engines.hybrid import proposed_pairs

    hits = []
    for truth in (truth for truth in gold if truth["coordinations"]):
        text, sentence = truth["text"], parser.sentence(truth["text"])
        tokens = sentence.tokens
        starts = [boundaries.position(text, token.start) for token in tokens]
        ends = [boundaries.position(text, token.end) for token in tokens]
        proposed = {
            tokens[site].start: {(starts[first], ends[last]) for first, last in pairs}
            for site, pairs in proposed_pairs(parser.settings, sentence).items()
        }
        for item in truth["coordinations"]:
            wanted = {
                (boundaries.position(text, start), boundaries.position(text, end))
                for start in item["starts"]
                for end in item["ends"]
            }
            hits.append(bool(wanted & proposed.get(item["coordinator"][0], set())))
    return 100 * sum(hits) / max(len(hits), 1)


def report(name: str, gold: list[Record], parser: Parser) -> list[Record]:
    sentences = (parser.sentence(truth["text"]) for truth in gold)
    found = [record(analysis) for analysis in parser.run(sentences, trees=False)]
    scores = boundaries.score(gold, found)
    line = "{name}: F1 {f1} (precision {precision}, recall {recall}, {coordinators} coordinators)"
    print(line.format(name=name, **scores))
    shared = [fault(*case) is None for case in judged(gold, found) if case[1].get("shared")]
    if shared:
        exact = f"{100 * sum(shared) / len(shared):.1f}% of {len(shared)}"
        print(f"{name}: exact conjuncts in noun phrases with a shared head or modifier: {exact}")
    rules = Counter(warning["rule"] for result in found for warning in result["warnings"])
    for rule in ("internal_error", "search_limit", "token_limit"):
        if rules[rule]:
            print(f"{name}: {rules[rule]} sentences with the warning {rule}")
    return found


def report_cases(name: str, path: Path, errors: bool, **options: Any) -> None:
    parser, failed = Parser(readings=cases.READINGS, **options), 0
    listed = cases.read(path)
    for case in listed:
        judge = Parser(strict=True, **options) if case.rejected else parser
        analysis = judge.parse(case.text)
        if faults := cases.faults(case, analysis):
            failed += 1
            if errors:
                found = " | ".join(analysis.expansions)
                print(f"[{case.kind}] {case.text}", f"found: {found}", *faults, sep="\n  ")
    print(f"{name}: {len(listed) - failed} of {len(listed)} cases")


def main() -> None:
    arguments = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = arguments.add_argument
    add("--ud", type=Path, action="append", default=[], help="a CoNLL-U treebank; repeatable")
    add("--craft", type=Path, help="CRAFT's trees, gzipped, one a line: the last tenth is used")
    add("--cases", type=Path, nargs="*", help="case files; by default, the English ones in cases/")
    add("--ablations", action="store_true", help="also with no restrictions and no interpreter")
    add("--candidates", action="store_true", help="how often the gold pair is proposed")
    add("--errors", action="store_true", help="list the errors, grouped by kind")
    add("--every", type=int, default=1, metavar="N", help="use only every Nth sentence")
    options = arguments.parse_args()
    if options.cases == []:
        options.cases = [CHECKOUT / "cases" / name for name in ("everyday.txt", "papers.txt")]
    given = [*options.ud, *filter(None, [options.craft]), *(options.cases or [])]
    if not given:
        arguments.error("give --ud, --craft or --cases")
    if missing := [path for path in given if not path.is_file()]:
        arguments.error(f"no such file: {missing[0]}")
    ablations = ABLATIONS if options.ablations else {}
    treebanks = {path.name: ud_gold(path) for path in options.ud}
    if options.craft:
        treebanks["CRAFT, last tenth"] = list(craft_gold(options.craft))
    for name, whole in treebanks.items():
        gold = whole[:: options.every]
        found = report(name, gold, Parser())
        for ablation, settings in ablations.items():
            report(f"{name}, {ablation}", gold, Parser(**settings))
        if options.candidates:
            print(
                f"{name}: gold pair among the candidates: {among_candidates(gold, Parser()):.1f}%"
            )
        if options.errors:
            print_errors(gold, found)
    for path in options.cases or []:
        report_cases(path.name, path, options.errors)
        for ablation, settings in ablations.items():
            report_cases(f"{path.name}, {ablation}", path, False, **settings)


if __name__ == "__main__":
    main()
