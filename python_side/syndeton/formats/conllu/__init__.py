"""CoNLL-U, the format of Universal Dependencies: written with the enhanced graph, and read."""

from syndeton.formats.conllu.reading import read
from syndeton.formats.conllu.writing import encode

__all__ = ["encode", "read"]
