"""A user's rule file adds, replaces and switches off rules, and its mistakes are located."""

import pytest

import syndeton
from syndeton import RuleError

GAPPED = "My aunt grows leeks and my uncle radishes."


@pytest.fixture
def rules(tmp_path):
    def write(text, name="rules.pl"):
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        return path

    return write


def test_a_restriction_changes_the_result(rules):
    text = "The joiner sanded and varnished the table."
    path = rules("""
        restriction(no_sanded_tables, strong, Clause) :-
            for_each(( core(Clause, object, Noun), coelement(Noun, verb, Verb) ),
                     \\+ ( lemma(Verb, sand), lemma(Noun, table) )).
    """)
    assert syndeton.expand(text)[0] == "The joiner sanded the table."
    assert syndeton.expand(text, rules=path) == [
        "The joiner sanded.",
        "The joiner varnished the table.",
    ]


def test_a_zeroing_pattern_changes_the_result(rules):
    text = "Ann thanked the cook, and Bo ditto."
    path = rules("""
        zeroing(ditto, Conjunct, [nullc(Last, linkc([Verb-End])), rating(5)]) :-
            Conjunct = conjunct(_, _, Last),
            form(Last, ditto),
            previous_conjunct(Conjunct, conjunct(Verb, _, End)),
            finite(Verb).
    """)
    assert "ditto" not in [gap.rule for gap in syndeton.parse(text).readings[0].gaps]
    reading = syndeton.parse(text, rules=path).readings[0]
    assert [gap.rule for gap in reading.gaps] == ["ditto"]
    assert reading.filled == "Ann thanked the cook, and Bo thanked the cook ditto."


def test_a_pattern_can_be_switched_off_or_replaced(rules):
    for text in ("switch_off(gapping).", "zeroing(gapping, _, _) :- fail."):
        reading = syndeton.parse(GAPPED, rules=rules(text)).readings[0]
        assert "gapping" not in [gap.rule for gap in reading.gaps]
    assert syndeton.expand(GAPPED)[1] == "My uncle grows radishes."


def test_a_restriction_can_be_switched_off(rules):
    text = "Anna and Karl is late."
    assert not syndeton.parse(text, strict=True).readings
    off = rules("switch_off(subject_verb_agreement).")
    assert syndeton.parse(text, strict=True, rules=off).readings


def test_a_weak_restriction_warns_and_lowers_the_rating(rules):
    text = "Ann sang and Bo danced."
    path = rules("""
        housed(no_bo, noun_phrase).
        restriction(no_bo, weak(1), Noun) :- \\+ form(Noun, bo).
    """)
    plain, warned = syndeton.parse(text), syndeton.parse(text, rules=path)
    assert warned.expansions == plain.expansions
    assert warned.readings[0].rating < plain.readings[0].rating
    assert [(w.rule, text[slice(*w.span)]) for w in warned.warnings] == [("no_bo", "Bo")]


def test_a_restriction_that_nothing_satisfies_loses_no_sentence(rules):
    analysis = syndeton.parse(
        "Ann and Bo left.", rules=rules("restriction(no, strong, _) :- fail.")
    )
    assert analysis.readings
    assert "no" in [warning.rule for warning in analysis.warnings]


def test_two_parsers_keep_their_own_rules(rules):
    without = syndeton.Parser(rules=rules("switch_off(gapping)."))
    plain = syndeton.Parser()
    assert without.expand(GAPPED) != plain.expand(GAPPED) == syndeton.expand(GAPPED)


def test_an_edited_file_is_read_again(rules):
    header = ":- encoding(utf8).\n:- module(mine, []).\n"
    assert syndeton.expand(GAPPED, rules=rules(header)) == syndeton.expand(GAPPED)
    edited = rules(header + "switch_off(gapping).")
    assert syndeton.expand(GAPPED, rules=edited) != syndeton.expand(GAPPED)


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        ("broken(a.", "Syntax error"),
        ("restriction(r, strong, C) :- for_each(cor(C, object, N), word(N)).", "predicate cor/3"),
        ("restriction(r, fierce, _).", "strength must be"),
        ("restriction(r, strong).", "takes 3 arguments"),
        ("zeroing(_, _, []).", "rule's name"),
        ("housed(r, garden).", "home must be"),
        ("switch_off(gaping).", "no rule named gaping"),
        (":- halt.", "may not call halt"),
        (":- repeat, fail.", "directive loops"),
        ("restriction(r, weak, C) :- _ is C / 0.", "zero_divisor"),
        ("restriction(r, weak, _) :- halt(3).", "may not call halt"),
        ("zeroing(z, _, [nullc(99, linkc([1]))]).", "not a list of links"),
    ],
)
def test_a_mistake_gets_its_file_and_line(rules, mistake, cause):
    path = rules(f"% one\n% two\n{mistake}\n")
    with pytest.raises(RuleError) as raised:
        syndeton.expand("Ann and Bo left.", rules=path)
    assert str(raised.value).startswith(f"{path}:3: ")
    assert cause in str(raised.value)


def test_a_looping_rule_leaves_the_sentence_unchanged(rules):
    analysis = syndeton.parse(
        "Ann and Bo left.", rules=rules("restriction(r, weak, _) :- repeat, fail.")
    )
    assert analysis.expansions == ["Ann and Bo left."]
    assert [warning.rule for warning in analysis.warnings] == ["search_limit"]


def test_a_file_that_is_not_utf8_is_named(tmp_path):
    path = tmp_path / "latin.pl"
    path.write_bytes(b"% one\n% caf\xe9\n")
    with pytest.raises(RuleError, match=r"latin\.pl:2: not UTF-8"):
        syndeton.Parser(rules=path).load()
