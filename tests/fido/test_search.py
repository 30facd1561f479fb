"""Any input gets a well-formed analysis, for bounded work; a bad grammar gets a clear error."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syndeton import Parser
from syndeton.engines.fido import grammar
from syndeton.errors import RuleError

PARSER = Parser("fido", "it", readings=2)
WORDS = [
    "e", "o", "ma", "né", "sia", ",", "(", ")", ":", "non", "anche", "il", "l'", "della", "a",
    "che", "lo", "ha", "è", "Anna", "libro", "legge", "nuovo", "3",
]  # fmt: skip


def leaves(node):
    return [leaf for child in node.children for leaf in leaves(child)] or [node.tokens]


@settings(max_examples=80, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=10))
def test_word_salad_gives_a_tree_over_every_token(words):
    analysis = PARSER.parse(" ".join(words))
    assert "internal_error" not in [warning.rule for warning in analysis.warnings]
    assert analysis.readings
    for parse in (reading.parse for reading in analysis.readings):
        assert parse.heads.count(-1) == 1
        for word in range(len(words)):
            for _ in words:
                word = parse.heads[word] if word >= 0 else word
            assert word == -1
        assert leaves(parse.tree) == [(n, n + 1) for n in range(len(words))]
        for joining in parse.joinings:
            edges = [
                edge for part in sorted(joining.conjuncts + joining.coordinators) for edge in part
            ]
            assert edges == sorted(edges)


def test_a_word_that_fits_nowhere_gives_a_partial_analysis():
    analysis = PARSER.parse("Luca e Anna cantano cui cui.")
    assert "partial_analysis" in [warning.rule for warning in analysis.warnings]
    assert analysis.readings[0].coordinations[0].conjuncts == ((0, 4), (7, 11))


def test_work_grows_no_faster_than_the_sentence():
    short, long = (
        PARSER.parse("Vedo il cane" + " del vicino e il gatto" * n).work for n in (5, 20)
    )
    assert short < long < 6 * short


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("head: third:noun -> FILL(REF)", "a precondition cannot look at 'third'"),
        ("head: -> CRLINK(NP, REL)", "there is no node type NP"),
        ("head: -> FILL(REF, REL)", "no operator FILL takes 2 arguments"),
        ("head: -> @missing FILL(REF)", "@missing must be the first action, and be defined above"),
    ],
)
def test_a_mistake_in_a_rule_names_its_line(tmp_path, rule, cause):
    path = tmp_path / "rules.txt"
    path.write_text(f"[NOUN]\n{rule}\n")
    with pytest.raises(RuleError) as error:
        grammar.read(path)
    assert str(error.value) == f"{path}:2: {cause}"
