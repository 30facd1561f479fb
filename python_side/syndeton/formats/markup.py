"""Keeps a user's text as text in HTML and SVG."""

import html
import re

# XML forbids the controls and surrogates; the last two ranges reorder the text around them.
_UNFIT = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff\u202a-\u202e\u2066-\u2069]"
)


def escape(text: str) -> str:
    """Safe between tags and in a quoted attribute."""
    return html.escape(_UNFIT.sub("\ufffd", text))
