"""Step 1: split text into sentences, and sentences into tokens with their offsets."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from importlib import import_module
from itertools import chain

from syndeton.syntax import Span, Token
from syndeton.text import sentences

__all__ = ["split_sentences", "stream_sentences", "tokenize"]

_MODULES = {"en": "english", "it": "italian", "ja": "japanese"}
_Splitter = Callable[[str, int], Iterator[tuple[Span, int]]]


def tokenize(text: str, language: str = "en") -> list[Token]:
    """The tokens of one sentence."""
    return _tokenizer(language)(text)


def split_sentences(text: str, language: str = "en") -> list[Span]:
    """Where each sentence of a running text lies."""
    return [span for span, _ in _splitter(language)(text, 0)]


def stream_sentences(chunks: Iterable[str], language: str = "en") -> Iterator[tuple[int, str]]:
    """Each sentence's offset and text, in bounded memory, wherever the chunks were cut."""
    split = _splitter(language)
    buffer, offset, position = "", 0, 0
    waiting: list[str] = []
    waiting_size = 0
    for chunk in chain(chunks, [None]):
        if chunk is not None:
            waiting.append(chunk)
            waiting_size += len(chunk)
            # Text is searched again only once it has doubled, which keeps the time linear.
            if waiting_size < len(buffer) - position:
                continue
        buffer += "".join(waiting)
        waiting, waiting_size = [], 0
        settled = len(buffer) if chunk is None else len(buffer.rstrip()) - sentences.REACH
        for (start, end), searched in split(buffer, position):
            if searched > settled and len(buffer) - searched < sentences.LONGEST:
                break
            yield offset + start, buffer[start:end]
            position = searched
        position = max(position, len(buffer) - len(buffer[position:].lstrip()))
        dropped = max(0, position - sentences.REACH)
        buffer, offset, position = buffer[dropped:], offset + dropped, position - dropped


@cache
def _tokenizer(language: str) -> Callable[[str], list[Token]]:
    module = import_module(f"{__name__}.{_MODULES[language]}")
    tokenizer: Callable[[str], list[Token]] = module.tokenize
    return tokenizer


@cache
def _splitter(language: str) -> _Splitter:
    own = getattr(import_module(f"{__name__}.{_MODULES[language]}"), "split_sentences", None)
    return partial(_split_from, own) if own else sentences.sentences


def _split_from(
    split: Callable[[str], list[Span]], text: str, position: int
) -> Iterator[tuple[Span, int]]:
    for start, end in split(text[position:]):
        yield (position + start, position + end), position + end
