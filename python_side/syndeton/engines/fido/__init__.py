"""FIDO: Lesmo and Torasso, "Analysis of Conjunctions in a Rule-Based Parser" (1985).

The tree built so far is the parser's state. Rules extend it, constraints validate it, and
natural changes restructure it.
"""

from syndeton.engines.fido.engine import Fido
from syndeton.settings import Settings


def create(settings: Settings) -> Fido:
    return Fido(settings)
