import pytest

from syndeton import Parser, resources
from syndeton.errors import RuleError

WORDS = """
det --> [the] ; [a].
n --> [cat] ; [dog] ; [park].
pn --> [john] ; ['Mary'].
iv --> [slept].
tv --> [saw] ; [chased].
"""
PLAIN = "s --> np, vp.\nnp --> pn | det, n.\nvp --> iv.\nvp --> tv, np.\n" + WORDS

WITH_TREES = """
:- use_module(library(lists)).
sentence(s(NP, VP)) --> noun_phrase(NP, Number), verb_phrase(VP, Number).
noun_phrase(np(D, N), Number) --> [D], { member(D, [the]) }, [N], { lex(N, noun, Number) }, !.
verb_phrase(vp(V), Number) --> [V], { lex(V, intransitive, Number) }.
verb_phrase(vp(V, NP), Number) --> [V], { lex(V, transitive, Number) }, noun_phrase(NP, _).
lex(cat, noun, singular).  lex(dog, noun, singular).  lex(birds, noun, plural).
lex(sleeps, intransitive, singular).  lex(sleep, intransitive, plural).
lex(chases, transitive, singular).  lex(chase, transitive, plural).
demo :- phrase(sentence(Tree), [the, cat, sleeps]), write(Tree), nl, halt.
:- initialization(demo).
"""

WITH_MEANINGS = """
s(P) --> np(X, Scope, P), vp(X, Scope).
np(X, P, P) --> [X], { memberchk(X, [john, mary]) }.
np(X, Scope, exists(X, train(X), Scope)) --> [a, train].
vp(X, P) --> tv(X, Y, Scope), np(Y, Scope, P).
tv(X, Y, saw(X, Y)) --> [saw].
tv(X, Y, heard(X, Y)) --> [heard].
"""

OPEN = """
thing --> word(propn).
thing --> word(dt), word([nn, nns]).
:- start(clause).
clause --> thing, action.
action --> word(verb, Verb), { has(Verb, transitive) }, thing.
"""

ODD_NAMES = """
x1 --> x2, x3.
x2 --> "the", ( [old] -> [] ; [] ), x4.
x4 --> \\+ [dog], [Word], { atom_length(Word, 3) }.
x3 --> [is], ( [tired] ; [wet] ).
x3 --> [are], [tired].
x3 --> ['doesn\\'t'], [sleep].
"""

EXTRAPOSED = """
s --> np, vp.
np --> pn ; det, n, ( [] ; relative ) ; gap.
vp --> iv ; tv, np.
relative --> marker, s.
marker ... gap --> [that].
"""


@pytest.mark.parametrize(
    ("grammar", "text", "sentences"),
    [
        (PLAIN, "John saw the cat and a dog.", ["John saw the cat.", "John saw a dog."]),
        (PLAIN, "John saw and Mary chased the cat.", ["John saw the cat.", "Mary chased the cat."]),
        (PLAIN, "the cat slept or chased john", ["the cat slept", "the cat chased john"]),
        (PLAIN, "John, Mary and the dog slept.", ["John slept.", "Mary slept.", "The dog slept."]),
        (PLAIN, "Both the cat and the dog slept.", ["The cat slept.", "The dog slept."]),
        (PLAIN + "np --> pn, [and], np.", "John and Mary slept.", ["John slept.", "Mary slept."]),
        (
            WITH_MEANINGS,
            "John saw and Mary heard a train.",
            ["John saw a train.", "Mary heard a train."],
        ),
        (WITH_MEANINGS, "John saw Mary and a train.", ["John saw Mary.", "John saw a train."]),
        (WITH_TREES, "The cat and the dog sleep.", ["The cat sleeps.", "The dog sleeps."]),
        (
            WITH_TREES,
            "The cat chases the dog and the birds.",
            ["The cat chases the dog.", "The cat chases the birds."],
        ),
        (
            OPEN,
            "Ingrid and the engineers repair the turbine.",
            ["Ingrid repairs the turbine.", "The engineers repair the turbine."],
        ),
        (
            ODD_NAMES,
            "The cat and the old hen are tired.",
            ["The cat is tired.", "The old hen is tired."],
        ),
        (
            ODD_NAMES,
            "The cat is wet and doesn't sleep.",
            ["The cat is wet.", "The cat doesn't sleep."],
        ),
        (
            EXTRAPOSED + WORDS,
            "The cat that John saw and Mary chased slept.",
            ["The cat that John saw slept.", "The cat that Mary chased slept."],
        ),
        (
            ":- include(english).\nutterance --> [the], [more], s(bare), [the], [better].",
            "The more the king and the queen sing the better.",
            ["The more the king sings the better.", "The more the queen sings the better."],
        ),
        (
            "s --> n, v.\nn --> [wug] ; [dax].\nv --> [blicked].",
            "wug and dax blicked",
            ["wug blicked", "dax blicked"],
        ),
    ],
)
def test_expansion_works_with_an_ordinary_dcg(with_grammar, grammar, text, sentences):
    assert with_grammar(grammar).parse(text).expansions == sentences


@pytest.mark.parametrize(
    ("grammar", "text", "cause"),
    [
        (PLAIN, "John saw the zebra.", 'the grammar has no word "zebra"'),
        (
            PLAIN,
            "John saw the slept.",
            'no analysis takes "slept" after "John saw the" (the grammar expects n there)',
        ),
        (PLAIN, "John saw", "ends before any analysis is complete (the grammar expects np there)"),
        (WITH_TREES, "The birds sleeps.", 'no analysis takes "sleeps"'),
        (ODD_NAMES, "The dog is wet.", 'no analysis takes "dog"'),
    ],
)
def test_a_rejection_says_where_and_why(with_grammar, grammar, text, cause):
    analysis = with_grammar(grammar).parse(text)
    assert analysis.readings == []
    assert [notice.rule for notice in analysis.warnings] == ["no_parse"]
    assert cause in analysis.warnings[0].message


def test_extraction_is_from_every_conjunct_or_none(with_grammar):
    parser = with_grammar(EXTRAPOSED + WORDS)
    assert parser.parse("A dog that John saw and chased slept.").readings != []
    assert parser.parse("A dog that John saw and Mary slept slept.").readings == []


def test_the_example_grammar(engine):
    parser = Parser(engine, grammar=resources.GRAMMAR / "en" / "logic" / "example.pl")
    assert parser.expand("John and Mary eat pears.") == ["John and Mary eat pears."]
    assert parser.expand("John and Mary eat the pears.") == [
        "John eats the pears.",
        "Mary eats the pears.",
    ]


def test_gapping_with_a_users_grammar(with_grammar, engine):
    analysis = with_grammar(WITH_TREES).parse("The cat chases the dog and the birds the cat.")
    wanted = {"msg": [], "rpm": ["The cat chases the dog.", "The birds chase the cat."]}
    assert [s.text for reading in analysis.readings for s in reading.sentences] == wanted[engine]


@pytest.mark.parametrize("engine", ["msg"])
def test_a_rule_may_carry_a_semantic_item(with_grammar):
    grammar = (
        PLAIN + "det --> [any], means(quantifier(each)).\niv --> [dozed], means(predicate(sleep))."
    )
    reading = with_grammar(grammar).parse("Any cat dozed and saw John.").readings[0]
    assert reading.parse.native == "each(X, cat(X), and(sleep(X), saw(X,john)))"


@pytest.mark.parametrize(
    ("grammar", "message"),
    [
        ("s --> [a].\n\ns --> [b] [c].", "mine.pl:3: syntax error: operator expected"),
        ("s --> [a].\ns --> [b]", "mine.pl:2: syntax error"),
        ("s --> np.\nnp --> [a],\n  nuon.", "mine.pl:2: undefined nonterminal nuon//0"),
        ("s --> np.\nnp(_) --> [a].", "mine.pl:1: undefined nonterminal np//0; there is a np//1"),
        ("s --> [W], { nuon(W) }.", "mine.pl:1: undefined predicate nuon/1"),
        ("s --> [a].\ns -> [b].", "mine.pl:2: this is neither a rule nor a clause"),
        ("s --> word(nuon).", "mine.pl:1: nuon is neither a Penn tag"),
        ("s --> X.", "mine.pl:1: a variable cannot be a nonterminal"),
        ("s, [a] --> [b].", "mine.pl:1: pushback is not supported"),
        (":- start(top).\ns --> [a].", "mine.pl:1: the start symbol top has no rule"),
        (":- include(mine).", "mine.pl:1: cannot include mine"),
        ("% nothing", "mine.pl:1: the grammar has no rule"),
        ("s --> [a].\n:- halt.", "mine.pl:2: a grammar cannot run halt/0"),
        ("s --> [a], { halt }.", "mine.pl:1: a grammar may not call halt/0"),
        ("s --> [a], { nap }.\nnap :- sleep(100).", "mine.pl:2: a grammar may not call sleep/1"),
        ("s --> [a], { G = halt, G }.", "mine.pl:1: a goal must be written out"),
        ("s --> [a], { number(sg) }.\nnumber(sg).", "mine.pl:2: number/1 cannot be defined here"),
    ],
)
def test_a_mistake_has_its_file_line_and_cause(with_grammar, grammar, message):
    with pytest.raises(RuleError) as raised:
        with_grammar(grammar).load()
    assert message in str(raised.value)


def test_an_error_in_a_goal_names_its_rule(with_grammar):
    with pytest.raises(RuleError, match=r"mine\.pl:2: .*not sufficiently instantiated"):
        with_grammar("s --> n.\nn --> [_], { _ > 1 }.").parse("cat")


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("np --> np, pp.", "mine.pl:2: left recursion (np -> np)"),
        (
            "np --> nothing, big.\nbig --> np, pp.\nnothing --> [].",
            "mine.pl:2: left recursion (np -> big -> np)",
        ),
    ],
)
def test_only_rpm_runs_left_recursion(with_grammar, engine, rules, message):
    parser = with_grammar(f":- start(s).\n{rules}\npp --> [in], np.\n{PLAIN}", readings=5)
    if engine == "msg":
        with pytest.raises(RuleError) as raised:
            parser.load()
        assert message in str(raised.value)
    else:
        readings = parser.parse("The cat in the park and the dog slept.").readings
        assert {tuple(s.text for s in reading.sentences) for reading in readings} == {
            ("The cat in the park slept.", "The dog slept."),
            ("The cat in the park slept.", "The cat in the dog slept."),
        }


@pytest.mark.parametrize(
    "grammar",
    [
        "s --> [_], { loop }.\nloop :- loop.",
        "s --> [W], { grow(W) }.\ngrow(A) :- atom_concat(A, A, B), grow(B).",
        "s --> [_], { _ is 9 ** (9 ** 9) }.",
    ],
)
def test_no_grammar_hangs(with_grammar, grammar):
    parser = with_grammar(grammar)
    analysis = parser.parse("cat")
    assert analysis.readings == []
    assert [notice.rule for notice in analysis.warnings] == ["search_limit"]


@pytest.mark.parametrize("engine", ["rpm"])
def test_left_recursion_that_grows_its_argument_reaches_the_limit(with_grammar):
    analysis = with_grammar("s --> a(x).\na(X) --> a(f(X, X)).\na(_) --> [cat].").parse("cat")
    assert [notice.rule for notice in analysis.warnings] == ["search_limit"]


def test_an_edited_grammar_is_read_again(with_grammar):
    assert with_grammar("s --> [cat].").parse("dog").readings == []
    assert with_grammar("s --> [dog].").parse("dog").readings != []
