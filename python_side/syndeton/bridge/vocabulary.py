"""Prolog reads a number much faster than a word's term, so each word is sent to it only once."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from operator import attrgetter

from syndeton.bridge import runtime
from syndeton.bridge.terms import tree_term, word_term
from syndeton.resources import PROLOG
from syndeton.syntax import Parse, Sentence, Word

_MOST_WORDS = 7000
_form = attrgetter("form")


class _Numbers(dict[tuple[str, Word], str]):
    """Gives a new word the next number. `unsent` has the terms that Prolog has yet to learn."""

    def __init__(self) -> None:
        super().__init__()
        self.unsent: list[str] = []

    def __missing__(self, key: tuple[str, Word]) -> str:
        self.unsent.append(word_term(*key))
        number = self[key] = str(len(self))
        return number

    def term(self, sentence: Sentence, parse: Parse) -> str:
        keys = zip(map(_form, sentence.tokens), parse.words, strict=True)
        return tree_term(sentence, parse, f"known([{','.join(map(self.__getitem__, keys))}])")


_numbers = _Numbers()


@contextmanager
def tree_terms(items: Sequence[tuple[Sentence, Parse]]) -> Iterator[list[str]]:
    """Write parses for `use_tree/1`. The terms are good only inside the `with` block."""
    with runtime.lock:
        # Words are left unsent only if a call was cut short, and then the count is in doubt.
        if len(_numbers) > _MOST_WORDS or _numbers.unsent:
            _numbers.clear()
            _numbers.unsent.clear()
        first = len(_numbers)
        terms = [_numbers.term(*item) for item in items]
        if _numbers.unsent:
            runtime.load(PROLOG / "tree.pl")
            runtime.call(f"tree:learn_words({first},[{','.join(_numbers.unsent)}])")
            _numbers.unsent.clear()
        yield terms
