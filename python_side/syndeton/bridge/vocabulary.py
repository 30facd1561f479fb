"""Prolog reads a number much faster than a word's term, so each word is sent to it only once."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from syndeton.bridge import runtime
from syndeton.bridge.terms import tree_term, word_term
from syndeton.resources import PROLOG
from syndeton.syntax import Parse, Sentence, Word

_MOST_WORDS = 20_000

_numbers: dict[tuple[str, Word], str] = {}


@contextmanager
def tree_terms(items: Sequence[tuple[Sentence, Parse]]) -> Iterator[list[str]]:
    """Write parses for `use_tree/1`. The terms are good only inside the `with` block."""
    keys = [
        list(zip([token.form for token in sentence.tokens], parse.words, strict=True))
        for sentence, parse in items
    ]
    with runtime.lock:
        if len(_numbers) > _MOST_WORDS:
            _numbers.clear()
        if new := list({key: None for each in keys for key in each if key not in _numbers}):
            _send(new)
        yield [
            tree_term(*item, f"known([{','.join(map(_numbers.__getitem__, each))}])")
            for item, each in zip(items, keys, strict=True)
        ]


def _send(new: Sequence[tuple[str, Word]]) -> None:
    first = len(_numbers)
    runtime.load(PROLOG / "tree.pl")
    runtime.call(f"tree:learn_words({first},[{','.join([word_term(*key) for key in new])}])")
    _numbers.update({key: str(number) for number, key in enumerate(new, first)})
