"""Run several engines on the same sentences: their readings, their time and their work."""

from syndeton.comparison.choice import choose_engines, grammar_readers
from syndeton.comparison.report import Report, Table
from syndeton.comparison.suites import SUITES
from syndeton.comparison.trials import Comparison, Contestant, Trial, compare
from syndeton.comparison.writing import WRITERS

__all__ = [
    "SUITES",
    "WRITERS",
    "Comparison",
    "Contestant",
    "Report",
    "Table",
    "Trial",
    "choose_engines",
    "compare",
    "grammar_readers",
]
