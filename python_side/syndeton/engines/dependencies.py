"""Finish a dependency tree that an engine has read off its own structures."""

from collections.abc import Sequence

from syndeton.lexicon import Lexicon
from syndeton.syntax import Parse, Range, Sentence


def core(parse: Parse, tokens: Range) -> int:
    """The first word of `tokens`, other than a mark, that hangs outside them."""
    start, end = tokens
    tops = [token for token in range(start, end) if not start <= parse.heads[token] < end]
    return next((token for token in tops if parse.relations[token] != "punct"), start)


def dependents(parse: Parse, head: int, relations: Sequence[str]) -> list[int]:
    return [
        token
        for token, (own, relation) in enumerate(zip(parse.heads, parse.relations, strict=True))
        if own == head and relation in relations
    ]


def extent(parse: Parse, head: int) -> Range:
    """The tokens of the phrase of `head`, with its later conjuncts."""
    members = [head]
    for member in members:
        members += [token for token, own in enumerate(parse.heads) if own == member]
    return min(members), max(members) + 1


def refine(parse: Parse, sentence: Sentence, lexicon: Lexicon) -> None:
    """Mark passives and indirect objects, and make "be", "have" and "do" verbs or auxiliaries."""
    words, heads, relations = parse.words, parse.heads, parse.relations
    for token, (word, head) in enumerate(zip(words, heads, strict=True)):
        if word.lemma in ("be", "have", "do") and word.tag.startswith("V"):
            helps = relations[token] in ("aux", "cop") or word.lemma == "be"
            if helps and word.word_class != "AUX":
                words[token] = lexicon.word(sentence.tokens[token].form, word.tag, "AUX")
            elif dependents(parse, token, ("obj", "xcomp")) and word.word_class == "AUX":
                words[token] = lexicon.word(sentence.tokens[token].form, word.tag, "VERB")
        if relations[token] == "aux" and word.lemma == "be" and words[head].tag == "VBN":
            if dependents(parse, head, ("aux",))[-1] == token:
                relations[token] = "aux:pass"
                for subject in dependents(parse, head, ("nsubj",)):
                    relations[subject] = "nsubj:pass"
        elif relations[token] == "advmod" and relations[head] in ("aux", "aux:pass", "cop"):
            heads[token] = heads[head]
        elif relations[token] == "obj" and dependents(parse, head, ("obj",))[-1] > token:
            relations[token] = "iobj"
