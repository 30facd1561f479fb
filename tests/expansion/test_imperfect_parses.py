"""Whatever heads, tags, conjuncts and gaps an engine gives, expansion ends and loses no word."""

import random

import pytest

from syndeton import lexicon
from syndeton.expansion import Expander
from syndeton.settings import Settings
from syndeton.syntax import ROOT, Joining, Parse, Sentence, Zeroing
from syndeton.text import tokenize

CONTENT = ["cats", "Ann", "mixed", "eats", "red", "3", "IL-2", "lamp", "running", "friends"]
FUNCTION = """a the I they is are do n't 's 'll not no neither so too both either only if to of
    between respectively pre- - -4 , , ; : ( ) " ? . etc and or but nor""".split()  # noqa: SIM905
RELATIONS = """nsubj obj aux cop det amod compound nummod case mark obl nmod advmod xcomp ccomp
    advcl acl:relcl appos expl conj conj orphan punct dep""".split()  # noqa: SIM905
GAPS = ["gapping", "stripping", "verb_phrase_ellipsis", "right_node_raising", "shared_subject"]


def random_item(draw):
    forms = [draw.choice(draw.choice([CONTENT, FUNCTION])) for _ in range(draw.randint(6, 16))]
    sentence = Sentence(text := " ".join(forms), tokenize(text))
    length = len(sentence.tokens)
    words = [draw.choice(lexicon.load().entries(token.form))[0] for token in sentence.tokens]
    order = draw.sample(range(length), length)
    heads = [ROOT] * length
    for placed, token in enumerate(order[1:], 1):
        heads[token] = draw.choice(order[:placed])
    parse = Parse(words, heads, ["root" if h == ROOT else draw.choice(RELATIONS) for h in heads])
    for _ in range(draw.randint(1, 3)):
        edges = sorted(draw.sample(range(length + 1), draw.choice([4, 4, 6])))
        joiner = sentence.tokens[edges[-2] - 1].form not in CONTENT
        conjuncts = tuple(zip(edges[::2], edges[1::2], strict=True))
        parse.joinings.append(Joining(conjuncts, ((edges[-2] - 1, edges[-2]),) * joiner))
    for _ in range(draw.randint(0, 2)):
        start, end = sorted(draw.sample(range(length + 1), 2))
        at, host, parallel = draw.randint(0, length), draw.randrange(length), draw.sample(order, 2)
        parse.zeroings.append(Zeroing(draw.choice(GAPS), at, ((start, end),), host, (parallel,)))
    return sentence, parse


@pytest.mark.parametrize("seed", range(4))
def test_every_content_word_is_in_some_sentence(seed):
    draw = random.Random(seed)
    items = [random_item(draw) for _ in range(250)]
    for (sentence, _), reading in zip(items, Expander(Settings()).expand(items), strict=True):
        sources = [span for simple in reading.sentences for span in simple.sources]
        assert all(0 <= start < end <= len(sentence.text) for start, end in sources)
        assert len(reading.sentences) <= 64
        written = " ".join(simple.text for simple in reading.sentences).lower()
        for token in sentence.tokens:
            if token.form in CONTENT:
                is_traced = any(start <= token.start < end for start, end in sources)
                assert is_traced or token.form.lower() in written, (sentence.text, token)
