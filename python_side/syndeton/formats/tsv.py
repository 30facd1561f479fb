"""The CSV format's rows, with tabs between the cells."""

from syndeton.analysis import Analysis
from syndeton.formats import Context
from syndeton.formats.csv import encode_delimited


def encode(analysis: Analysis, context: Context) -> str:
    return encode_delimited(analysis, context, "\t")
