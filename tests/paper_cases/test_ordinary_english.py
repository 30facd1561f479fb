"""nexus and lsp on sentences that their papers never use. Expansions are model-labelled."""

from functools import cache

import pytest

import syndeton
from syndeton.syntax import ROOT

pytestmark = pytest.mark.parametrize("engine", ["nexus", "lsp"])

# "[a|b]" stands for "a" in the first simple sentence and "b" in the second.
CASES = [
    ("and", "My sister's husband bought [a used car|a small trailer]."),
    ("and", "The old bridge [was closed by the council|will be demolished next year]."),
    ("and", "Please [sign the form|return it to the office]."),
    ("and", "We think [that the plan is too expensive|that nobody wants it]."),
    ("or", "The students who [failed the test|missed the lecture] must see the tutor."),
    ("and", "She wants [to buy a house|to start a family]."),
    ("and", "They are planning to visit [Rome|Florence|Venice] in June."),
    ("and", "The soup was [hot|thick|delicious]."),
    ("but", "The book that you lent me is [long|interesting]."),
    ("or", "If it rains, the match will be [cancelled|postponed]."),
    ("and", "I asked Tom to [wash the car|feed the dog]."),
    ("and", "The teacher gave [the boys pencils|the girls pens]."),
    ("and", "She enjoys [reading novels|writing poems]."),
    ("and", "The letter [written by the manager|signed by the director] arrived yesterday."),
    ("and", "The children have been [playing in the garden|eating apples]."),
    ("and", "The software can [read|edit|print] large files."),
    ("and", "The clinic performs [kidney|liver] transplants."),
    ("or", "Guests can pay [by card|in cash]."),
    ("and", "Is the room [clean|quiet]?"),
    ("and", "We shall [read the file|check the format|store the record|print a report]."),
]


@cache
def parser(engine, **options):
    return syndeton.Parser(engine, **options)


def leaves(node):
    return [t for child in node.children for t in leaves(child)] or list(range(*node.tokens))


@pytest.mark.parametrize(("coordinator", "pattern"), CASES)
def test_the_first_reading_is_the_plain_one(engine, coordinator, pattern):
    before, rest = pattern.split("[")
    inside, after = rest.split("]")
    *earlier, last = conjuncts = inside.split("|")
    analysis = parser(engine).parse(f"{before}{', '.join(earlier)} {coordinator} {last}{after}")
    assert analysis.expansions == [before + conjunct + after for conjunct in conjuncts]
    parse = analysis.readings[0].parse
    assert parse.heads.count(ROOT) == 1
    assert leaves(parse.tree) == list(range(len(analysis.tokens)))
    assert analysis.work > 0


def test_words_get_universal_dependencies(engine):
    analysis = parser(engine).parse("Ann's old car was sold to a dealer and is very cheap.")
    parse = analysis.readings[0].parse
    texts = [token.text for token in analysis.tokens] + ["-"]
    arcs = zip(parse.relations, parse.heads, strict=True)
    assert " ".join(f"{relation}:{texts[head]}" for relation, head in arcs) == (
        "nmod:poss:car case:Ann amod:car nsubj:pass:sold aux:pass:sold root:- case:dealer "
        "det:dealer obl:sold cc:cheap cop:cheap advmod:cheap conj:sold punct:sold"
    )


def test_but_of_exception_joins_nothing(engine):
    (reading,) = parser(engine).parse("Nobody but the porter heard it.").readings
    assert reading.coordinations == []


@pytest.mark.parametrize(
    ("text", "rule", "at", "antecedent"),
    [
        ("She smiled and opened the door.", "shared_subject", 3, (0, 1)),
        ("Hugo grows the leeks and Clara the radishes.", "gapping", 6, (1, 2)),
        ("I gave Mary a nickel and Harry a dime.", "argument_cluster", 6, (1, 2)),
        ("Ann built and Tom painted the shed.", "right_node_raising", 2, (5, 7)),
        ("It fixes the crash but not the leak.", "stripping", 5, (0, 2)),
    ],
)
def test_a_gap_has_its_rule_place_and_antecedent(engine, text, rule, at, antecedent):
    zeroings = parser(engine).parse(text).readings[0].parse.zeroings
    assert [zeroing[:3] for zeroing in zeroings] == [(rule, at, (antecedent,))]


@pytest.mark.parametrize(
    ("text", "restriction"),
    [
        ("We saw he and she.", "pronoun_case"),
        ("They either sing and dance.", "correlatives_match"),
    ],
)
def test_a_weak_restriction_warns_and_under_strict_rejects(engine, text, restriction):
    lenient, strict = parser(engine).parse(text), parser(engine, strict=True).parse(text)
    assert lenient.readings
    assert not strict.readings
    assert restriction in [warning.rule for warning in strict.warnings]


def test_a_user_s_restriction_runs_on_each_conjunct(engine, tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text(
        "restriction(no_stones, strong, Clause) :-\n"
        "    for_each(core(Clause, object, Noun), \\+ lemma(Noun, stone)).\n"
    )
    own = syndeton.Parser(engine, rules=rules)
    assert own.parse("They ate apples and pears.").readings
    analysis = own.parse("They ate apples and stones.")
    assert (analysis.readings, analysis.warnings[0].rule) == ([], "no_stones")


def test_a_user_can_switch_a_restriction_off(engine, tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text("switch_off(verb_object_selection).\n")
    assert not parser(engine).parse("They printed critics.").readings
    assert syndeton.Parser(engine, rules=rules).parse("They printed critics.").readings


def test_a_search_that_reaches_its_limit_says_so(engine):
    analysis = parser(engine).parse("John saw " + "the man that saw " * 60 + "Bill and Sue.")
    assert analysis.readings == []
    assert analysis.warnings[-1].rule == "search_limit"


@pytest.mark.parametrize("text", ["and", ", , ,", ".", "The the of.", "Cats and."])
def test_nonsense_is_rejected_with_a_place(engine, text):
    analysis = parser(engine).parse(text)
    assert analysis.readings == []
    start, end = analysis.warnings[0].span
    assert (analysis.warnings[0].rule, 0 <= start < end <= len(text)) == ("no_parse", True)
