"""What must hold for any text. The examples are drawn from a fixed seed."""

import json
from functools import cache

import pytest
from hypothesis import HealthCheck, Phase, example, given, settings
from hypothesis import strategies as st
from nltk import Tree

from syndeton import Parser, bridge, engines, formats

NOUNS = ("baker", "otter", "kettle", "violin", "meadow", "pilot", "lantern", "walnut", "harbor")
VERBS = ("painted", "followed", "cleaned", "borrowed", "admired", "measured")
ADJECTIVES = ("green", "heavy", "quiet", "narrow")
CONTENT_WORDS = (*NOUNS, *VERBS, *ADJECTIVES)
GLUE = (
    *("and", "or", "but", "nor", "&", "and/or", "as well as", "both", "either", "neither"),
    *("not", "not only", "too", "so", "did", "won't", "to", "respectively", "the", "a", "in"),
    *("that", "she", "is", "between", ",", ",", ";", ":", "(", ")", '"', "-", "pre-", ".", "?"),
)
HOSTILE = (
    *("'", "''", '"', "`", "\\", "\\x27\\", "%", "/*", "0'", ").", "]", "|", "~w", "X", "_", "\0"),
    *("'),assertz(user:ran),atom('", '"),assertz(user:ran),atom("', ":-assertz(user:ran)."),
    *("assertz(user:ran)", "\\'),assertz(user:ran),atom(\\'", "'],assertz(user:ran),['"),
)
SPEAKERS = [(name, code) for name, codes in engines.LANGUAGES.items() for code in codes]


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        deadline=None,
        database=None,
        phases=[Phase.explicit, Phase.generate, Phase.shrink],
        suppress_health_check=list(HealthCheck),
    )


def salad(*extras, size=20):
    pieces = st.one_of(st.sampled_from(CONTENT_WORDS), st.sampled_from(GLUE), *extras)
    return st.lists(pieces, max_size=size).map(" ".join)


def joined(parts):
    links = st.sampled_from([" and ", " or ", ", and ", ", "])
    pairs = st.tuples(parts, links, parts).map("".join)
    return st.integers(0, 2).flatmap(lambda draw: pairs if draw == 2 else parts)


def phrase(*parts):
    return st.tuples(*(st.just(part) if isinstance(part, str) else part for part in parts)).map(
        " ".join
    )


nouns, verbs, adjectives = (joined(st.sampled_from(w)) for w in (NOUNS, VERBS, ADJECTIVES))
noun_phrases = joined(phrase("the", nouns) | phrase("the", adjectives, nouns))
clauses = phrase(noun_phrases, joined(phrase(verbs, noun_phrases)))
sentences = joined(clauses) | phrase(clauses, "and", noun_phrases, noun_phrases)
any_text = st.text(st.characters(exclude_categories=())) | salad(st.text(max_size=4))


@cache
def parser(engine="hybrid", language="en", **options):
    return Parser(engine, language, readings=2, explain=True, **options)


@pytest.fixture(scope="module")
def check(check_record):
    def check(analysis):
        assert not [notice for notice in analysis.warnings if notice.rule == "internal_error"]
        encoded = {
            name: formats.encode(name, analysis, formats.Context()) for name in formats.FORMATS
        }
        record = json.loads(encoded["jsonl"])
        assert record["text"] == analysis.text
        check_record(record)
        for line in encoded["brackets"].splitlines():
            Tree.fromstring(line)
        formats.encode("tree", analysis, formats.Context(terminal=True, colour=True))

    return check


@pytest.mark.parametrize("interpreter", [True, False])
@seeded(60)
@given(any_text | salad())
@example("0 AND TO")
@example("\U000d8000 and \ud800")
def test_any_text_gets_a_reading_and_a_valid_record(check, interpreter, text):
    analysis = parser(interpreter=interpreter).parse(text)
    assert analysis.readings
    check(analysis)


@pytest.mark.parametrize(("engine", "language"), SPEAKERS[1:])
@seeded(15)
@given(st.text(st.characters(max_codepoint=0x24F)) | salad(size=8) | phrase(noun_phrases, verbs))
def test_every_engine_gives_a_valid_record(check, engine, language, text):
    check(parser(engine, language).parse(text))


@seeded(60)
@given(sentences | salad())
def test_every_content_word_is_in_some_expansion(check, text):
    analysis = parser().parse(text)
    check(analysis)
    stems = {word.removesuffix("ed") for word in CONTENT_WORDS if word in text}
    for reading in analysis.readings:
        written = " ".join(sentence.text for sentence in reading.sentences).lower()
        assert not [stem for stem in stems if stem not in written]


@seeded(30)
@given(st.lists(any_text, max_size=4).map("\n".join))
def test_running_text_loses_no_word_and_its_offsets_point_into_it(text):
    analyses = parser().analyse(text)
    assert all(text[analysis.offset :].startswith(analysis.text) for analysis in analyses)
    kept = " ".join(analysis.text for analysis in analyses)
    assert all(kept.count(word) == text.count(word) for word in CONTENT_WORDS)


@pytest.mark.parametrize(("engine", "language"), SPEAKERS)
@seeded(10)
@given(st.lists(st.sampled_from(HOSTILE), min_size=1, max_size=3).map("".join))
def test_no_text_runs_as_prolog(check, engine, language, hostile):
    analysis = parser(engine, language).parse(f"{hostile} and cats sleep")
    check(analysis)
    assert bridge.call("aggregate_all(count,current_predicate(user:ran/0))") == 0
    assert bridge.call("aggregate_all(count,current_predicate(bridge:answer/3))") == 1
