import pytest

from syndeton import Parser, cases


@pytest.fixture(scope="session")
def parsers():
    return {engine: Parser(engine, readings=cases.READINGS) for engine in ("msg", "rpm")}


@pytest.fixture(params=["msg", "rpm"])
def engine(request):
    return request.param


@pytest.fixture
def parser(parsers, engine):
    return parsers[engine]


@pytest.fixture
def with_grammar(tmp_path, engine):
    """Make a parser for the text of a grammar."""

    def make(text, **settings):
        path = tmp_path / "mine.pl"
        path.write_text(text, encoding="utf-8")
        return Parser(engine, grammar=path, **settings)

    return make
