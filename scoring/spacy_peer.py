"""The peer: conjunct spans read off a spaCy parse, in the shape that boundaries.py scores.

    python spacy_peer.py MODEL gold.jsonl > predicted.jsonl

Prints words per second on standard error. Loading the model is not timed.
"""

import json
import sys
import time
from collections.abc import Iterator

import spacy
from boundaries import load
from spacy.tokens import Doc, Token

SHAREABLE = {
    "nsubj": "subject", "nsubjpass": "subject", "csubj": "subject", "expl": "subject",
    "det": "determiner", "poss": "determiner", "aux": "auxiliary", "auxpass": "auxiliary",
    "mark": "marker",
}  # fmt: skip


def chain(first: Token) -> list[Token]:
    later = [token for child in first.rights if child.dep_ == "conj" for token in chain(child)]
    return sorted([first, *later], key=lambda token: token.i)


def first_start(first: Token, second: Token) -> int:
    """Leave out 'either', 'both', and a subject or function word that the second conjunct lacks."""
    repeated = {SHAREABLE.get(child.dep_) for child in second.lefts}
    start = first.left_edge.i
    for child in first.lefts:
        kind = SHAREABLE.get(child.dep_)
        if kind and kind in repeated:
            break
        if kind or child.dep_ in {"cc", "preconj"}:
            start = child.right_edge.i + 1
    return start


def coordinations(doc: Doc) -> Iterator[dict[str, list[list[int]]]]:
    for first in doc:
        members = chain(first)
        if first.dep_ == "conj" or len(members) < 2:
            continue
        attached = {child.i for member in members for child in member.rights}
        adjacent = {member.left_edge.i - 1 for member in members[1:]}
        links = [
            t for t in doc[first.i : members[-1].i] if t.dep_ == "cc" and t.i in attached | adjacent
        ]
        starts = [first_start(first, members[1]), *(m.left_edge.i for m in members[1:])]
        cuts = sorted([*starts[1:], *(link.i for link in links), members[-1].right_edge.i + 1])
        spans = [doc[start : next((c for c in cuts if c > start), start + 1)] for start in starts]
        yield {
            "conjuncts": [[span.start_char, span.end_char] for span in spans],
            "coordinators": [[link.idx, link.idx + len(link)] for link in links],
        }


if __name__ == "__main__":
    nlp = spacy.load(sys.argv[1], exclude=["ner", "lemmatizer", "senter"])
    texts = [record["text"] for record in load(sys.argv[2])]
    began = time.perf_counter()
    found = [list(coordinations(doc)) for doc in nlp.pipe(texts)]
    seconds = time.perf_counter() - began
    for items in found:
        print(json.dumps({"readings": [{"coordinations": items}]}))
    print(f"{sum(len(text.split()) for text in texts) / seconds:.0f} words/s", file=sys.stderr)
