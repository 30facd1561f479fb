"""Oversized sentences, in a process whose memory and processor time are capped."""

import json
import resource
import subprocess
import sys

import pytest

MEMORY_BYTES = 1 << 30
PROCESSOR_SECONDS = 300
"""Far above what is needed: the cap turns a search without end into a failure."""


def members(count):
    return ", ".join(f"item{n}" for n in range(count - 1)) + " and the rest"


DOZEN_LISTS = (
    "tea, jam and cake in Rome, Oslo and Bern on Monday, Friday and Sunday to men, women and boys "
    "from vans, carts and shops with bags, tins and jars for cash, cards and tokens during spring, "
    "summer and winter near parks, docks and farms under tents, roofs and trees beside roads, "
    "rivers and lakes through agents, friends and cousins"
)
SENTENCES = {
    "thousands of conjuncts": f"We sell {members(5000)}.",
    "thousands of coordinators": "tea and " * 3000 + "jam",
    "a long word": "a" * 200_000 + " and b",
    "the longest list": f"We sell {members(495)}.",
    "the most coordinators": "We sell " + "tea and " * 495 + "jam.",
    "nothing but coordinators": "and " * 1000,
    "nested brackets": "We sell " + "(" * 400 + "tea and jam" + ")" * 400 + ".",
    "nested coordinations": "We sell " + "tea and (" * 240 + "jam" + ")" * 240 + ".",
    "nested clauses": "I know that " * 300 + "we sell tea and jam.",
    "a dozen lists": f"We sell {DOZEN_LISTS}.",
}


def cap():
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
    resource.setrlimit(resource.RLIMIT_CPU, (PROCESSOR_SECONDS, PROCESSOR_SECONDS))


@pytest.fixture(scope="module")
def records():
    done = subprocess.run(
        [sys.executable, "-m", "syndeton", "parse", "--lines", "--format", "jsonl"],
        input="\n".join(SENTENCES.values()),
        capture_output=True,
        encoding="utf-8",
        preexec_fn=cap,
    )
    assert done.returncode == 0, done.stderr
    return dict(zip(SENTENCES, map(json.loads, done.stdout.splitlines()), strict=True))


def expansions(record):
    return [sentence["text"] for sentence in record["readings"][0]["sentences"]]


@pytest.mark.parametrize("name", SENTENCES)
def test_the_record_is_valid_and_bounded(records, check_record, name):
    record = records[name]
    check_record(record)
    assert "internal_error" not in [warning["rule"] for warning in record["warnings"]]
    assert len(expansions(record)) <= 64


@pytest.mark.parametrize("name", ["thousands of conjuncts", "thousands of coordinators"])
def test_past_the_token_limit_a_sentence_is_unchanged(records, name):
    assert expansions(records[name]) == [SENTENCES[name]]
    assert [warning["rule"] for warning in records[name]["warnings"]] == ["token_limit"]


@pytest.mark.parametrize("name", ["the longest list", "the most coordinators", "a dozen lists"])
def test_too_many_sentences_get_a_warning(records, name):
    rules = {warning["rule"] for warning in records[name]["warnings"]}
    assert rules & {"max_sentences", "search_limit"}
