"""The way to SWI-Prolog. No other package imports pyswip."""

from syndeton.bridge.rules import read_source, rule_set
from syndeton.bridge.runtime import call, load
from syndeton.bridge.terms import conjunct_cores, quote, tree_term
from syndeton.bridge.verdicts import Verdict, Violation, judge
from syndeton.bridge.vocabulary import tree_terms

__all__ = [
    "Verdict",
    "Violation",
    "call",
    "conjunct_cores",
    "judge",
    "load",
    "quote",
    "read_source",
    "rule_set",
    "tree_term",
    "tree_terms",
]
