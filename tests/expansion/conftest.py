"""Parses written out in full, so that these tests depend on no engine.

A word is `form/TAG/relation/head`, where the head counts from 0 and the tag may be `TAG:CLASS`.
Braces hold a coordination, brackets a conjunct, and angle brackets a correlative. The words between
two conjuncts that have the relation `cc` or `fixed` are coordinators.
"""

from itertools import pairwise

import pytest

from syndeton import lexicon
from syndeton.expansion import Expander
from syndeton.settings import Settings
from syndeton.syntax import Joining, Parse, Sentence, Token, Zeroing
from syndeton.text.characters import clean


def read_parse(text, notation, gaps=(), lexicon_files=()):
    words = lexicon.load(lexicon_files)
    tokens, parse, opened, starts, position = [], Parse([], [], []), [], [], 0
    for item in notation.split():
        count = len(tokens)
        if item == "{":
            opened.append({"conjuncts": [], "correlative": None})
        elif item in "[<":
            starts.append(count)
        elif item == "]":
            opened[-1]["conjuncts"].append((starts.pop(), count))
        elif item == ">":
            opened[-1]["correlative"] = (starts.pop(), count)
        elif item == "}":
            parse.joinings.append(_joining(parse.relations, **opened.pop()))
        else:
            form, tag, relation, head = item.rsplit("/", 3)
            start = text.index(form, position)
            position = start + len(form)
            tokens.append(Token(form, start, position, clean(form)))
            tag, _, word_class = tag.partition(":") if tag != ":" else (tag, "", "")
            parse.words.append(words.word(clean(form), tag, word_class or None))
            parse.relations.append(relation)
            parse.heads.append(int(head))
    parse.joinings.sort(key=lambda joining: (joining.extent[0], -joining.extent[1]))
    parse.zeroings = [Zeroing(*gap) for gap in gaps]
    return Sentence(text, tokens), parse


def _joining(relations, conjuncts, correlative):
    coordinators = []
    for (_, start), (end, _) in pairwise(conjuncts):
        if joiners := [n for n in range(start, end) if relations[n] in ("cc", "fixed")]:
            coordinators.append((joiners[0], joiners[-1] + 1))
    return Joining(tuple(conjuncts), tuple(coordinators), correlative)


@pytest.fixture(scope="session")
def parsed():
    return read_parse


@pytest.fixture(scope="session")
def expand():
    default = Expander(Settings())

    def run(text, notation, gaps=(), **settings):
        expander = Expander(Settings(**settings)) if settings else default
        (reading,) = expander.expand(
            [read_parse(text, notation, gaps, settings.get("lexicon", ()))]
        )
        return reading

    return run
