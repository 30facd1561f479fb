import numpy as np
import pytest

from syndeton import SetupError
from syndeton.engines.hybrid import interpreter

LIST = "The crew loaded ropes , flags and lanterns onto the barge ."


def rate(sentence, hints=None):
    return interpreter.load().rate([sentence.split()], [hints or {}])[0]


def tags(ratings):
    return [interpreter.load().classes[best][0] for best in ratings.classes.argmax(1)]


def test_every_rating_is_a_probability():
    ratings = rate(LIST)
    assert np.allclose(np.exp(ratings.classes).sum(1), 1, atol=1e-4)
    assert np.allclose(np.exp(ratings.heads).sum(1), 1, atol=1e-4)
    for site in range(12):
        pairs, nothing = ratings.pairs(site)
        assert pairs.shape == (site, 11 - site)
        assert np.exp(pairs).sum() + np.exp(nothing) == pytest.approx(1, abs=1e-4)


def test_a_plain_sentence_gets_its_tags_heads_and_relations():
    ratings = rate("The ferryman mended his oars .")
    assert tags(ratings) == ["DT", "NN", "VBD", "PRP$", "NNS", "."]
    assert ratings.heads.argmax(1).tolist() == [1, 2, 2, 4, 2, 2]
    expected = ["det", "nsubj", "root", "nmod:poss", "obj", "punct"]
    assert ratings.relations([1, 2, -1, 4, 2, 2]) == expected


@pytest.mark.parametrize(
    "marked",
    [
        "The crew loaded [ropes , flags and lanterns] onto the barge .",
        "The jars were [rinsed and labelled] by a student .",
        "We plan to [paint the shed and fix the gate] .",
        "[The tide turned and the boats drifted north] .",
        "[hepatic and renal] clearance",
        "[My niece plays the oboe and my nephew the cello] .",
    ],
)
def test_the_best_pair(marked):
    words = marked.split()
    site = words.index("and")
    pairs, nothing = rate(marked.replace("[", "").replace("]", "")).pairs(site)
    start, end = np.unravel_index(pairs.argmax(), pairs.shape)
    assert words[start].startswith("[")
    assert words[site + 1 + end].endswith("]")
    assert pairs.max() > nothing


def test_only_a_lists_commas_separate_members():
    assert rate(LIST).separates(6, 3, [4])[0] > 0
    assert rate("If it rains , we stay and they leave .").joins[3] < 0
    assert rate("And then it rained .").pairs(0)[1] == 0


def test_a_hint_sways_a_tag():
    sentence = "They saw her duck ."
    assert tags(rate(sentence, {3: "NN"}))[2:4] == ["PRP$", "NN"]
    assert tags(rate(sentence, {3: "VB"}))[2:4] == ["PRP", "VB"]


def test_ratings_do_not_depend_on_the_rest_of_the_batch():
    words = LIST.split()
    others = [["Zzz"], ["very"] * len(words), words[::-1], ["$"] * len(words), ["and"] * 90]
    alone = rate(LIST)
    batch = interpreter.load().rate([*others, words, *others])
    interpreter.load().rate_sites([(ratings, 6) for ratings in batch if len(ratings.forms) > 7])
    among = batch[len(others)]
    for name in ("classes", "heads", "joins"):
        assert np.array_equal(getattr(alone, name), getattr(among, name))
    assert np.array_equal(alone.pairs(6)[0], among.pairs(6)[0])


@pytest.mark.parametrize("forms", [["and"], ["", "and", "\0"], ["猫", "and", "🙂"] * 333])
def test_odd_tokens_get_finite_ratings(forms):
    (ratings,) = interpreter.load().rate([forms])
    assert np.isfinite(ratings.heads).all()
    assert np.isfinite(ratings.pairs(forms.index("and"))[0]).all()


def test_missing_weights_are_named(tmp_path):
    with pytest.raises(SetupError, match=r"tables\.npz"):
        interpreter.Interpreter(tmp_path)
