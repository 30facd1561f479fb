import pytest

from syndeton import Parser

HOSTILE = (
    '<script>document.title="ran"</script> and <img src=x onerror="document.title=\'ran\'"> '
    "or ]]></svg></style> &amp; '). :- halt(3). % \\ \x00\x1b\ufffe \U0001f600 were seen."
)


@pytest.fixture(scope="session")
def parser():
    return Parser()


@pytest.fixture(scope="session")
def awkward_texts():
    """Text that is markup or Prolog if it is not escaped, and text with next to nothing in it."""
    return [HOSTILE, "", " ", "and", "_", "# x\ty\u2028z", "cafe\u0301s \u0301and \ud800 bars\r\nx"]
