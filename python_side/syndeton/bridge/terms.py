"""Python values as Prolog source text. All of it is ASCII, and none of it can run as a goal."""

import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

from syndeton.syntax import Joining, Parse, Range, Sentence, Word

_PLAIN = re.compile(r"[A-Za-z0-9 _.,:-]*")
_UNSAFE = re.compile(r"[^A-Za-z0-9 _.,:-]")
_REPLACEMENT = 0xFFFD


def _escape(match: re.Match[str]) -> str:
    code = ord(match[0])
    # NUL and lone surrogates break a query, and so does any escape that starts like a surrogate.
    breaks = code == 0 or 0xD800 <= code <= 0xDFFF or 0xD8000 <= code <= 0xDFFFF
    return f"\\x{_REPLACEMENT if breaks else code:x}\\"


def quote(text: str) -> str:
    """Write any text as a quoted atom."""
    return f"'{text}'" if _PLAIN.fullmatch(text) else f"'{_UNSAFE.sub(_escape, text)}'"


_quote_name = lru_cache(maxsize=1024)(quote)


@cache
def _position(token: int) -> str:
    return str(token + 1)


@lru_cache(maxsize=2048)
def _description(tag: str, word_class: str, shape: str, features: frozenset[str]) -> str:
    return f"{quote(tag)},{quote(word_class)},{shape},[{','.join(map(quote, sorted(features)))}]"


def word_term(form: str, word: Word) -> str:
    shape = "upper" if form[1:] and form.isupper() else "title" if form[:1].isupper() else "lower"
    description = _description(word.tag, word.word_class, shape, word.features)
    return f"w({quote(form.lower())},{quote(word.lemma.lower())},{description})"


def _spans(ranges: Iterable[Range]) -> str:
    return ",".join([f"{start + 1}-{end}" for start, end in ranges])


def conjunct_cores(joining: Joining, heads: Sequence[int], relations: Sequence[str]) -> list[int]:
    """Find each conjunct's core: of its words that hang outside it, the one that is conjoined."""
    cores: list[int] = []
    for start, end in reversed(joining.conjuncts):
        tops = [word for word in range(start, end) if not start <= heads[word] < end]
        if len(tops) > 1:
            partner = heads[cores[-1]] if cores else None
            joined = [word for word in tops if word == partner or relations[word] == "conj"]
            tops = joined or [word for word in tops if relations[word] != "punct"] or tops
        cores.append(tops[0] if tops else start)
    return cores[::-1]


def tree_term(sentence: Sentence, parse: Parse, words: str = "") -> str:
    """Write a parse as the term that prolog/tree.pl describes. Its words count from 1."""
    if not words:
        forms = [token.form for token in sentence.tokens]
        words = f"words({','.join(map(word_term, forms, parse.words))})"
    heads = ",".join(map(_position, parse.heads))
    relations = ",".join(map(_quote_name, parse.relations))
    coordinations = []
    for joining in parse.joinings:
        cores = conjunct_cores(joining, parse.heads, parse.relations)
        conjuncts = ",".join(
            f"conjunct({core + 1},{start + 1},{end})"
            for core, (start, end) in zip(cores, joining.conjuncts, strict=True)
        )
        correlative = _spans([joining.correlative]) if joining.correlative else "none"
        coordinations.append(
            f"coordination([{conjuncts}],[{_spans(joining.coordinators)}],{correlative})"
        )
    links = []
    for gap in parse.zeroings:
        rule = _quote_name(gap.rule)
        links.append(f"gap({rule},{gap.host + 1},{gap.at + 1},[{_spans(gap.antecedent)}])")
        links += [f"parallel({left + 1},{right + 1})" for left, right in gap.parallels]
    return (
        f"tree({words},heads({heads}),relations({relations}),"
        f"[{','.join(coordinations)}],[{','.join(dict.fromkeys(links))}])"
    )
