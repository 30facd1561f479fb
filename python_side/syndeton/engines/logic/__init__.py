"""What the msg and rpm engines share in Python. The methods themselves are in Prolog."""

from syndeton.engines.logic.engine import LogicEngine

__all__ = ["LogicEngine"]
