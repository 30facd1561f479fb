import pickle
from concurrent.futures import ThreadPoolExecutor
from itertools import count, islice

import pytest

import syndeton
from syndeton import Parser, RuleError, UsageError
from syndeton.engines import hybrid

TEXT = "Hugo grows leeks and Clara radishes."


def test_expand_splits_running_text():
    assert syndeton.expand(f"{TEXT} It rains.") == [
        "Hugo grows leeks.",
        "Clara grows radishes.",
        "It rains.",
    ]


def test_fill_splits_nothing():
    assert syndeton.expand(TEXT, fill=True) == ["Hugo grows leeks and Clara grows radishes."]


def test_parse_gives_the_spans_and_sources():
    (reading,) = syndeton.parse(TEXT).readings
    assert [c.conjuncts for c in reading.coordinations] == [((0, 16), (21, 35))]
    assert reading.gaps == [(27, ((5, 10),), "gapping")]
    assert reading.sentences[1].sources == ((21, 26), (5, 10), (27, 35))
    assert reading.logic == {"and": [0, 1]}


def test_an_empty_text_has_one_reading_and_no_sentences():
    assert syndeton.parse("").expansions == [""]
    assert syndeton.expand("") == []


def test_a_used_parser_can_be_pickled():
    parser = Parser(readings=2)
    before = parser.expand(TEXT)
    copy = pickle.loads(pickle.dumps(parser))
    assert (copy.settings, copy.expand(TEXT)) == (parser.settings, before)


def test_threads_can_share_a_parser():
    parser = Parser()
    texts = [f"Ann bought {number} pears and Bo sold them." for number in range(2, 80)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(parser.expand, texts)) == [parser.expand(text) for text in texts]


def test_pipe_streams_in_order():
    endless = (f"Room {number} is clean and dry." for number in count())
    firsts = [analysis.expansions[0] for analysis in islice(Parser().pipe(endless), 3)]
    assert firsts == ["Room 0 is clean.", "Room 1 is clean.", "Room 2 is clean."]


def test_readings_differ_and_keep_the_first():
    text = "The stall sells smoked trout and eel."
    readings = syndeton.parse(text, readings=4).readings
    results = [tuple(sentence.text for sentence in reading.sentences) for reading in readings]
    assert len(set(results)) == len(results) > 1
    assert list(results[0]) == syndeton.expand(text)
    assert [r.rating for r in readings] == sorted((r.rating for r in readings), reverse=True)


def test_a_crash_costs_only_its_own_sentence(monkeypatch):
    real = hybrid.Hybrid.guides

    def fragile(self, sentences):
        if any("Bo" in sentence.text for sentence in sentences):
            raise IndexError("out of range")
        return real(self, sentences)

    monkeypatch.setattr(hybrid.Hybrid, "guides", fragile)
    before, broken, after = Parser().pipe(["Al and Di left.", "Ann and Bo left.", TEXT])
    assert (len(before.expansions), len(after.expansions)) == (2, 2)
    assert broken.expansions == ["Ann and Bo left."]
    assert [warning.rule for warning in broken.warnings] == ["internal_error"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"engine": "fast"}, "unknown engine 'fast'"),
        ({"language": "fr"}, "unknown language 'fr'"),
        ({"engine": "msg", "language": "it"}, "use fido"),
        ({"readings": 0}, "readings must be"),
        ({"grammar": __file__}, "hybrid reads no grammar file"),
    ],
)
def test_a_wrong_option_is_named(options, cause):
    with pytest.raises(UsageError, match=cause):
        Parser(**options)


def test_a_missing_file_is_named():
    with pytest.raises(RuleError, match=r"absent\.pl: no such file"):
        Parser(rules=["absent.pl"])


def test_a_language_picks_its_engine():
    engines = [Parser(language=code).settings.engine for code in ("en", "it", "ja")]
    assert engines == ["hybrid", "fido", "pop"]
