"""Users' files and streams, as units of text to analyse."""

from syndeton.inputs.unit import Unit

__all__ = ["Unit"]
