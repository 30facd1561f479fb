import json
from importlib.resources import files
from itertools import combinations, pairwise

import pytest
from jsonschema import Draft202012Validator

SCHEMA = json.loads(files("syndeton.formats").joinpath("record.schema.json").read_text("utf-8"))


def closed(schema):
    """The published schema lets later releases add fields. Ours must all be described in it."""
    definitions = {
        name: part | {"additionalProperties": False} if "properties" in part else part
        for name, part in schema["$defs"].items()
    }
    return schema | {"$defs": definitions, "additionalProperties": False}


def nest(first, second):
    (_, b), (c, d) = sorted([first, second], key=lambda span: (span[0], -span[1]))
    return b <= c or d <= b


def indexes(logic):
    if isinstance(logic, int):
        return [logic]
    return [index for parts in logic.values() for part in parts for index in indexes(part)]


def leaves(node):
    start, end = node["span"]
    children = node.get("children", [])
    assert all(start <= child["span"][0] <= child["span"][1] <= end for child in children), node
    return [leaf for child in children for leaf in leaves(child)] if children else [node]


def check_reading(reading, record):
    size = len(record["text"])
    spans = [span for gap in reading["gaps"] for span in (*gap["antecedent"], [gap["at"]] * 2)]
    spans += [span for sentence in reading["sentences"] for span in sentence["sources"]]
    nesting = []
    for coordination in reading["coordinations"]:
        conjuncts = coordination["conjuncts"]
        parts = sorted(conjuncts + coordination["coordinators"])
        assert conjuncts == sorted(conjuncts)
        assert all(before[1] <= after[0] for before, after in pairwise(parts)), coordination
        spans += parts
        nesting.append([conjuncts[0][0], conjuncts[-1][1]])
    assert all(0 <= start <= end <= size for start, end in spans)
    assert all(nest(*pair) for pair in combinations(nesting, 2)), nesting
    for sentence in reading["sentences"]:
        assert all(0 <= a <= b <= len(sentence["text"]) for a, b in sentence.get("restored", []))
    assert set(indexes(reading["logic"])) == set(range(len(reading["sentences"])))
    words = [leaf["token"] for leaf in leaves(reading["tree"]) if "token" in leaf]
    if record["engine"] == "hybrid":
        assert words == list(range(len(record["tokens"])))


@pytest.fixture(scope="session")
def validator():
    Draft202012Validator.check_schema(SCHEMA)
    return Draft202012Validator(closed(SCHEMA))


@pytest.fixture(scope="session")
def check_record(validator):
    """Check a record against the schema, and for what a schema cannot say of spans."""

    def check(record):
        validator.validate(record)
        edges = [edge for token in record["tokens"] for edge in token["span"]]
        assert [0, *edges, len(record["text"])] == sorted([0, *edges, len(record["text"])])
        for warning in record["warnings"]:
            assert 0 <= warning["span"][0] <= warning["span"][1] <= len(record["text"])
        for reading in record["readings"]:
            check_reading(reading, record)

    return check
