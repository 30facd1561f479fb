from functools import cache

import pytest

import syndeton


@cache
def _parser(**options):
    return syndeton.Parser("lsp", **options)


@pytest.fixture
def parse():
    return lambda text, **options: _parser(**options).parse(text)
