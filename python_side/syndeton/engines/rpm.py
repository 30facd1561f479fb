"""RPM, a reconstruction of Fong and Berwick (1985). The method is in prolog/rpm/."""

from collections.abc import Sequence
from typing import NamedTuple

from syndeton import bridge
from syndeton.engines.logic import LogicEngine
from syndeton.engines.logic.tokens import prepare
from syndeton.errors import SyndetonError
from syndeton.lexicon import Lexicon
from syndeton.settings import Settings
from syndeton.syntax import Sentence, Token

_LIMITS = "no guess at the conjuncts gives simple sentences that parse and are equivalent"


class NotConjoinableError(SyndetonError):
    """One of the sentences has no parse, or their phrase markers have no linearization."""


class Linearization(NamedTuple):
    """`kind` is conjoined, raised, respective or gapped."""

    text: str
    kind: str


def create(settings: Settings) -> LogicEngine:
    return LogicEngine("rpm", settings, _LIMITS)


def conjoin(
    sentences: Sequence[Sentence], settings: Settings, conjunction: str = "and"
) -> list[Linearization]:
    """Every linearization of the sentences' union, shortest first."""
    engine = create(settings)
    for sentence in sentences:
        if not sentence.tokens:
            raise NotConjoinableError("an empty sentence cannot be conjoined")
    inputs = [prepare(sentence, engine.lexicon) for sentence in sentences]
    terms = ",".join(given.term for given in inputs)
    rejected, results = bridge.call(
        f"rpm:rpm_conjoin_report({engine.grammar},[{terms}],{bridge.quote(conjunction)})"
    )
    for index in rejected:
        causes = [notice.message for notice in engine.parse([sentences[index]])[0].warnings]
        raise NotConjoinableError(
            ": ".join([f'cannot parse "{sentences[index].text}"', *causes[:1]])
        )

    pieces = [
        _piece(given.sentence, position, position == given.positions[0], engine.lexicon)
        for given in inputs
        for position in given.positions
    ]
    last = sentences[-1].tokens[-1].text
    stop = last if last in (".", "!", "?") else ""
    has_capital = sentences[0].tokens[inputs[0].positions[0]].text[0].isupper()
    texts: dict[str, Linearization] = {}
    for kind, words in results:
        text = "".join(
            pieces[word] if isinstance(word, int) else word if word == "," else f" {word}"
            for word in words
        ).strip()
        text = (text[0].upper() if has_capital else text[0]) + text[1:] + stop
        texts.setdefault(text, Linearization(text, kind))
    if not texts:
        raise NotConjoinableError(
            "the sentences cannot be conjoined: two are the same, or they are of different "
            "categories, such as a statement and a question"
        )
    return list(texts.values())


def _piece(sentence: Sentence, position: int, is_first: bool, lexicon: Lexicon) -> str:
    """A token with the space before it, and without a capital that was only its sentence's."""
    token = sentence.tokens[position]
    if is_first:
        return " " + (token.text if _keeps_capital(token, lexicon) else token.text.lower())
    return token.text if sentence.tokens[position - 1].end == token.start else " " + token.text


def _keeps_capital(token: Token, lexicon: Lexicon) -> bool:
    word = lexicon.entries(token.form, True)[0][0]
    return word.word_class == "PROPN" or token.text == "I" or any(map(str.isupper, token.text[1:]))
