"""Users' BNF files."""

import pytest

import syndeton
from syndeton.engines.lsp import loading
from syndeton.errors import RuleError

WITH_WORDS = """
<S> ::= <NP> <VP>
<NP> ::= <Det> <Noun> | <Det> <Adj> <Noun> | <Name> | <Det> <Noun> that <VP>
<VP> ::= <Verb> <NP> | <Verb> | <Verb> <NP> <PP> | is <Adj>
<PP> ::= <Prep> <NP>
<Det> ::= the | a
<Noun> ::= cat | dog | fish | bone | park | "blorf"
<Adj> ::= big | old
<Name> ::= John | Mary
<Verb> ::= chases | sleeps | eats | sleep | chase
<Prep> ::= in | with
"""

WITH_CLASSES = """
<CLAUSE> ::= <WHO><HELPER><DOING><WHAT><EXTRA>.
<WHO> ::= <GROUP>.
<HELPER> ::= <*W> / did / did not / <*NULL>.
<DOING> ::= <*V>.
<WHAT> ::= <GROUP> / <*NULL>.
<EXTRA> ::= *D / NULL.
<GROUP> ::= <LN><NVAR><RN>.
<LN> ::= <T> / <T><ADJ>.
<NVAR> ::= N / PRO.
<RN> ::= <*P><GROUP>.
"""


@pytest.fixture
def parser(tmp_path):
    def make(source, **options):
        path = tmp_path / "mine.bnf"
        path.write_text(source, "utf-8")
        return syndeton.Parser("lsp", grammar=path, **options)

    return make


@pytest.mark.parametrize(
    ("source", "text", "expected"),
    [
        (WITH_WORDS, "The cat and the dog sleep.", "The cat sleeps. The dog sleeps."),
        (WITH_WORDS, "Both John and Mary sleep.", "John sleeps. Mary sleeps."),
        (
            WITH_WORDS,
            "The big and old blorf sleeps.",
            "The big blorf sleeps. The old blorf sleeps.",
        ),
        (WITH_WORDS, "John eats a fish and sleeps.", "John eats a fish. John sleeps."),
        (
            WITH_WORDS,
            "John chases a cat, a dog and Mary.",
            "John chases a cat. John chases a dog. John chases Mary.",
        ),
        (
            WITH_WORDS,
            "The dog that sleeps and eats a bone is old.",
            "The dog that sleeps is old. The dog that eats a bone is old.",
        ),
        (WITH_CLASSES, "They built and sold huts.", "They built huts. They sold huts."),
        (WITH_CLASSES, "He grew beans and she peas.", "He grew beans. She grew peas."),
        (WITH_CLASSES, "He ate supper and she too.", "He ate supper. She ate supper."),
        (
            WITH_CLASSES,
            "He sold the farm but his wife did not.",
            "He sold the farm. His wife did not sell the farm.",
        ),
    ],
)
def test_a_grammar_with_no_conjunction_rules_expands(parser, source, text, expected):
    assert " ".join(parser(source).expand(text)) == expected


def test_the_tree_has_the_user_s_names_and_the_words_have_their_roles(parser):
    parse = parser(WITH_WORDS).parse("The cat chases a fish.").readings[0].parse
    assert [parse.tree.label, *(child.label for child in parse.tree.children)] == ["S", "NP", "VP"]
    assert parse.relations == ["det", "nsubj", "root", "det", "obj", "punct"]


def test_the_shipped_example_runs():
    parser = syndeton.Parser("lsp", grammar=loading.FOLDER / "example.bnf")
    assert parser.expand("The cat chased a mouse and the dog a ball.") == [
        "The cat chased a mouse.",
        "The dog chased a ball.",
    ]


def test_the_english_grammar_mentions_no_conjunction_node():
    grammar = loading.load()
    called = {name for option in grammar.options() for name in option.symbols()}
    assert grammar.of_type("C-NODE") >= {"ANDSTG", "ORSTG", "BUTSTG"}
    assert not called & grammar.of_type("C-NODE")


def test_only_listed_strings_are_interrupted(parser):
    source = "<S> ::= <NP> <*V>.\n<NP> ::= <*T> <*N>.\nTYPE STRING = S"
    assert parser(f"{source}, NP.").parse("The cats and dogs ran.").readings
    assert parser(f"{source}.").parse("The cats and the dogs ran.").readings
    assert not parser(f"{source}.").parse("The cats and dogs ran.").readings


def test_a_condition_holds_of_every_conjunct(parser):
    grammar = parser("<S> ::= <*PRO> <V1> <O>. <V1> ::= <*V>. <O> ::= <*N> {if V1 is buy, sell}.")
    assert grammar.parse("They bought and sold hats.").readings
    assert not grammar.parse("They bought and wore hats.").readings


def test_a_rejection_names_the_word_and_what_was_wanted(parser):
    (warning,) = parser(WITH_WORDS).parse("The zebra sleeps.").warnings
    assert (warning.rule, warning.span) == ("no_parse", (4, 9))
    assert "<Noun>" in warning.message


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("<S> ::= <A> <Bee>.\n<A> ::= a.\n<B> ::= b.", r":1: undefined symbol <Bee>"),
        ("<S> ::= <A>.\n<A> ::= a /\n  <Nuon>.\n<Noun> ::= b.", r":3: .*did you mean <Noun>"),
        ("<S> ::= a.\n\n<B> = b.", r":3: syntax error at '<B>': ::= must follow"),
        ("<S> ::= <A\n<A> ::= a.", r":1: syntax error at '<'"),
        ("<S> ::= a\n<B> ::= [b] c", r":2: syntax error at '\['.*<\*NULL>"),
        ("<S> ::= 'a.", r":1: .*quote is not closed"),
        ("<S> ::= a {twice}.", r":1: syntax error at '\{twice\}'"),
        ("<S> ::= <*NOUNS>.", r":1: unknown word class <\*NOUNS>"),
        ("<S> ::= NP a.", r":1: undefined symbol NP"),
        ("<S> ::= a {if X is b}.", r":1: undefined symbol <X> in a condition"),
        ("<S> ::= a <Q-CONJ>.", r":1: <Q-CONJ> ends each option of a C-NODE"),
        ("# nothing\n", r":1: no definition"),
        ("<S> ::= <NP>.\n<NP> ::= a /\n <NP> b.", r":3: left recursion \(<NP> -> <NP>\)"),
        ("<S> ::= <E> <T1>.\n<E> ::= <*NULL>.\n<T1> ::= <S> a.", r":3: .*<S> -> <T1> -> <S>"),
    ],
)
def test_a_mistake_gets_its_file_line_and_cause(parser, source, message):
    with pytest.raises(RuleError, match=r"mine\.bnf" + message):
        parser(source).load()


def test_an_edited_grammar_is_read_again(parser):
    assert not parser("<S> ::= cats run.").parse("Dogs run.").readings
    assert parser("<S> ::= dogs run.").parse("Dogs run.").readings


def test_an_explosive_grammar_stops_and_says_so(parser):
    analysis = parser("<S> ::= <A> <S> <S> / <A>. <A> ::= x / x x.").parse("x x x and " * 40 + "x")
    assert analysis.readings == []
    assert analysis.warnings[-1].rule == "search_limit"
