"""What a reading holds besides its text, and the settings that change it."""

import pytest

from syndeton import bridge
from syndeton.errors import RuleError
from syndeton.expansion import Expander
from syndeton.settings import Settings

GAPPED = (
    "Hugo grows leeks and Clara radishes.",
    "{ [ Hugo/NNP/nsubj/1 grows/VBZ/root/-1 leeks/NNS/obj/1 ] and/CC/cc/4 "
    "[ Clara/NNP/conj/1 radishes/NNS/orphan/4 ] } ././punct/1",
    [("gapping", 5, ((1, 2),), 4, ((4, 0), (5, 2)))],
)
COLLIDED = (
    "Cars and buses collided.",
    "{ [ Cars/NNS/nsubj/3 ] and/CC/cc/2 [ buses/NNS/conj/0 ] } collided/VBD/root/-1 ././punct/3",
)
CHOICES = (
    "Ann and Bo drink tea or milk.",
    "{ [ Ann/NNP/nsubj/3 ] and/CC/cc/2 [ Bo/NNP/conj/0 ] } drink/VBP/root/-1 "
    "{ [ tea/NN/obj/3 ] or/CC/cc/6 [ milk/NN/conj/4 ] } ././punct/3",
)


def texts(reading):
    return [sentence.text for sentence in reading.sentences]


def lists(count, length):
    """A sentence with `count` lists of `length` numbered members, as text and notation."""
    words, items = ["Take"], ["Take/VB/root/-1"]
    for group in range(count):
        first = len(words)
        items.append("{")
        for member in range(length):
            if member:
                words.append("and")
                items.append(f"and/CC/cc/{len(words)}")
            words.append(f"item{group}x{member}")
            items.append(f"[ {words[-1]}/NN/{f'conj/{first}' if member else 'obj/0'} ]")
        items.append("}")
    return " ".join(words), " ".join(items)


def test_words_are_traced_and_restored_words_marked(expand):
    reading = expand(*GAPPED)
    first, second = reading.sentences
    assert (first.sources, first.restored) == (((0, 16),), ())
    assert (second.sources, second.restored) == (((21, 26), (5, 10), (27, 35)), ((6, 11),))
    assert reading.gaps == [(27, ((5, 10),), "gapping")]
    assert [reading.filled[start:end] for start, end in reading.restored] == ["grows"]
    assert reading.coordinations == [(((0, 16), (21, 35)), ((17, 20),), "distributive", "")]


def test_a_lent_part_of_a_word_is_traced(expand):
    text = "hyper- and hypotension"
    reading = expand(text, "{ [ hyper-/AFX/root/-1 ] and/CC/cc/2 [ hypotension/NN/conj/0 ] }")
    assert [text[start:end] for start, end in reading.sentences[0].sources] == ["hyper-", "tension"]


def test_a_part_with_nothing_to_complete_it_stays_whole(expand):
    reading = expand("zork- and qux", "{ [ zork-/AFX/root/-1 ] and/CC/cc/2 [ qux/NN/conj/0 ] }")
    assert (texts(reading), reading.coordinations[0].rule) == (["zork- and qux"], "word_part")


def test_a_shared_subject_is_listed_but_not_filled(expand):
    reading = expand(
        "She sang and left.",
        "She/PRP/nsubj/1 { [ sang/VBD/root/-1 ] and/CC/cc/3 [ left/VBD/conj/1 ] } ././punct/1",
        [("shared_subject", 3, ((0, 1),), 3)],
    )
    assert reading.gaps == [(13, ((0, 3),), "shared_subject")]
    assert (reading.filled, texts(reading)) == ("She sang and left.", ["She sang.", "She left."])


def test_logic_nests(expand):
    assert expand(*CHOICES).logic == {"and": [{"or": [0, 1]}, {"or": [2, 3]}]}


def test_the_users_spacing_is_kept(expand):
    reading = expand("Ann and Bo drink\u00a0tea or milk.", CHOICES[1])
    assert texts(reading)[0] == "Ann drinks\u00a0tea."


def test_what_is_not_split_is_exactly_the_input(expand):
    text = "  Cars  and\nbuses collided . "
    reading = expand(text, COLLIDED[1])
    assert (texts(reading), reading.filled, reading.logic) == ([text], text, 0)


def test_split_all_overrides_caution_but_not_keep(expand):
    assert texts(expand(*COLLIDED, split_all=True)) == ["Cars collided.", "Buses collided."]
    reading = expand(*COLLIDED, split_all=True, keep=("cars & BUSES",))
    assert (texts(reading), reading.coordinations[0].rule) == ([COLLIDED[0]], "keep")


def test_a_kept_term_is_one_member_of_a_longer_list(expand):
    reading = expand(*lists(1, 3), keep=("item0x1 and item0x2",))
    assert texts(reading) == ["Take item0x0", "Take item0x1 and item0x2"]


def test_steps_name_the_rule(expand):
    assert expand(*COLLIDED).steps == []
    assert expand(*COLLIDED, explain=True).steps == [
        ("scope", "joint_subject", "[Cars] [buses]: kept whole (collective)")
    ]


@pytest.mark.parametrize(
    ("count", "length", "limit", "sentences", "warned"),
    [
        (2, 2, 4, 4, False),
        (2, 2, 3, 2, True),
        (12, 4, 64, 64, True),
        (1, 200, 64, 1, True),
        (1, 200, 200, 200, False),
    ],
)
def test_the_limit_leaves_lists_whole(expand, count, length, limit, sentences, warned):
    reading = expand(*lists(count, length), max_sentences=limit)
    assert len(reading.sentences) == sentences
    assert [notice.rule for notice in reading.warnings] == ["max_sentences"] * warned


def test_a_batch_crosses_into_prolog_once_or_not_at_all(parsed, monkeypatch):
    expander, goals, real = Expander(Settings()), [], bridge.call
    monkeypatch.setattr(bridge, "call", lambda goal, limit: goals.append(goal) or real(goal, limit))
    plain = parsed("It rained", "It/PRP/nsubj/1 rained/VBD/root/-1")
    expander.expand([plain])
    assert goals == []
    readings = expander.expand([parsed(*GAPPED), plain, parsed(*CHOICES)])
    assert (len(goals), [len(reading.sentences) for reading in readings]) == (1, [2, 1, 4])


def test_users_add_replace_and_switch_off_rules(expand, tmp_path):
    def under(rules, case):
        (path := tmp_path / "rules.pl").write_text(rules)
        reading = expand(*case, rules=(path,))
        return len(reading.sentences), reading.coordinations[-1].rule

    drinks = "scope(drinks, C, fixed) :- conjunct_of(Tea, _, C), form(Tea, tea)."
    assert under(drinks, CHOICES) == (2, "drinks")
    assert under("scope(joint_subject, _, or).", COLLIDED) == (2, "joint_subject")
    assert under("switch_off(joint_subject).", COLLIDED) == (2, "")
    with pytest.raises(RuleError, match="the scope rule odd gave the verdict maybe"):
        under("scope(odd, _, maybe).", COLLIDED)


def test_a_users_lexicon_adds_a_collective_verb(expand, tmp_path):
    (path := tmp_path / "words.txt").write_text("tango: verb +reciprocal\n")
    case = (COLLIDED[0].replace("collided", "tangoed"), COLLIDED[1].replace("collided", "tangoed"))
    assert len(expand(*case).sentences) == 2
    assert len(expand(*case, lexicon=(path,)).sentences) == 1
