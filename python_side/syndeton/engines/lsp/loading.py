"""Make a grammar ready to run: add the interrupt's definitions, resolve its names, check it."""

import difflib
from functools import lru_cache
from pathlib import Path

from syndeton import bridge
from syndeton.engines.lsp import bnf
from syndeton.engines.lsp.grammar import NULL, Q_CONJ, Element, Grammar, Option
from syndeton.errors import RuleError
from syndeton.resources import GRAMMAR

FOLDER = GRAMMAR / "en" / "lsp"
_SHARED = ("classes.bnf", "conjunctions.bnf")


def load(path: Path | None = None) -> Grammar:
    """Load a user's grammar, or the English one. A file that has changed is read again."""
    paths = (path or FOLDER / "english.bnf", *(FOLDER / name for name in _SHARED))
    return _build(tuple((each, bridge.read_source(each)) for each in paths))


@lru_cache(maxsize=8)
def _build(sources: tuple[tuple[Path, str], ...]) -> Grammar:
    grammar, *shared = (bnf.read(path, source) for path, source in sources)
    path = sources[0][0]
    if not grammar.definitions:
        raise RuleError.at(path, 1, "no definition: write one as <NAME> ::= <A> <B> / <C>.")
    grammar.root = _root(grammar)
    own = list(grammar.options())
    for part in shared:
        _include(grammar, part)
    for option in grammar.options():
        option.elements = tuple(_resolve(grammar, option, e) for e in option.elements)
    for option in own:
        _check(grammar, option)
    _infer_types(grammar, own)
    for name in grammar.adjuncts & grammar.definitions.keys():
        first = grammar.definitions[name][0]
        if not any(o.elements[0].name == NULL for o in grammar.definitions[name]):
            empty = Option(name, (Element("null", NULL),), first.path, first.line)
            grammar.definitions[name].append(empty)
    try:
        grammar.check_left_recursion()
    except RecursionError as error:
        raise RuleError.at(path, 1, "the definitions are nested too deeply") from error
    return grammar


def _root(grammar: Grammar) -> str:
    return next((name for name in grammar.definitions if name.upper() == "SENTENCE"), grammar.root)


def _include(grammar: Grammar, part: Grammar) -> None:
    """What the grammar defines itself stands. Types add up."""
    grammar.definitions = grammar.definitions | {
        name: options
        for name, options in part.definitions.items()
        if name not in grammar.definitions
    }
    grammar.classes = part.classes | grammar.classes
    grammar.costs = part.costs | grammar.costs
    for name, members in part.types.items():
        grammar.types[name] = grammar.of_type(name) | members


def _word_class(grammar: Grammar, name: str) -> str | None:
    tags = {tag for members in grammar.classes.values() for tag in members if tag.isupper()}
    return next((n for n in (name, name.upper()) if n in grammar.classes or n in tags), None)


def _resolve(grammar: Grammar, option: Option, element: Element) -> Element:
    name = element.name
    word_class = _word_class(grammar, name)
    if element.kind == "null" or name == Q_CONJ:
        return element
    if element.kind == "literal" and name.islower():
        return element
    if element.kind != "atom" and name in grammar.definitions:
        return element._replace(kind="symbol")
    if word_class and (element.kind != "literal" or name == word_class):
        return element._replace(kind="atom", name=word_class)
    if element.kind == "literal":
        if len(name) > 1 and name.isupper():
            raise option.error(f"undefined symbol {name}: define it, or quote it if it is a word")
        return element._replace(name=name.lower())
    if element.kind == "atom":
        known = ", ".join(sorted(grammar.classes))
        raise option.error(f"unknown word class <*{name}>: use a Penn tag or one of {known}")
    if name in grammar.adjuncts and option.name in grammar.special:
        return Element("null", NULL)
    close = difflib.get_close_matches(name, sorted(grammar.definitions.keys() - grammar.special), 1)
    hint = f"; did you mean <{close[0]}>?" if close else ""
    raise option.error(f"undefined symbol <{name}> in the definition of <{option.name}>{hint}")


def _check(grammar: Grammar, option: Option) -> None:
    is_conjunction = option.name in grammar.of_type("C-NODE")
    places = [index for index, element in enumerate(option.elements) if element.name == Q_CONJ]
    if places != ([len(option.elements) - 1] if is_conjunction else []):
        raise option.error(f"<{Q_CONJ}> ends each option of a C-NODE, and stands nowhere else")
    if is_conjunction and option.elements[0].kind not in ("atom", "literal"):
        raise option.error(f"<{option.name}> is a C-NODE, so it must start with a word")
    for name in grammar.of_type("C-NODE").intersection(option.symbols()):
        raise option.error(f"<{name}> is inserted by the interrupt: no definition may call it")
    for demand in option.demands:
        if demand.target not in grammar.definitions and demand.target not in grammar.types:
            raise option.error(f"undefined symbol <{demand.target}> in a condition")


def _infer_types(grammar: Grammar, own: list[Option]) -> None:
    """A grammar that lists no strings has every sequence of elements for one."""
    if "STRING" not in grammar.types:
        sequences = {option.name for option in own if len(option.elements) > 1} | {grammar.root}
        lxr = {option.name for option in own if _is_lxr(grammar, option)}
        grammar.types["LXR"] = grammar.of_type("LXR") | lxr
        grammar.types["STRING"] = frozenset(sequences - grammar.of_type("LXR"))
        adverbial = {option.name for option in own if _is_adverbial_set(grammar, option)}
        grammar.types["ADJSET"] = grammar.of_type("ADJSET") | adverbial
    grammar.types.setdefault("ZEROING", grammar.types["STRING"])


def _is_adverbial_set(grammar: Grammar, option: Option) -> bool:
    """It is the empty option of a symbol that otherwise starts as adverbials do."""
    if option.elements[0].name != NULL:
        return False
    starts = [Element("symbol", option.name)]
    for start in starts:
        options = grammar.definitions[start.name] if start.kind == "symbol" else ()
        starts += {o.elements[0] for o in options if o.elements[0] not in starts}
    words = [start for start in starts if start.kind in ("atom", "literal")]
    adverbial = grammar.classes["ADVERBIAL"]
    return bool(words) and all(
        grammar.classes.get(word.name, {word.name}) <= adverbial for word in words
    )


def _is_lxr(grammar: Grammar, option: Option) -> bool:
    names = [element.name for element in option.elements]
    left, right = grammar.of_type("LADJSET"), grammar.of_type("RADJSET")
    return len(names) == 3 and names[0] in left and names[2] in right
