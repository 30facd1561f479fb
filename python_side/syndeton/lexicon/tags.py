"""Penn Treebank tags, and the Universal Dependencies class that each usually has."""

from syndeton.lexicon import spelling

_TAGS_BY_CLASS = {
    "NOUN": "NN NNS",
    "PROPN": "NNP NNPS",
    "VERB": "VB VBP VBZ VBD VBN VBG",
    "ADJ": "JJ JJR JJS AFX",
    "ADV": "RB RBR RBS WRB",
    "AUX": "MD",
    "PRON": "PRP PRP$ WP WP$ EX",
    "DET": "DT PDT WDT",
    "ADP": "IN RP",
    "CCONJ": "CC",
    "SCONJ": "",
    "NUM": "CD",
    "PART": "TO POS",
    "INTJ": "UH",
    "SYM": "SYM $",
    "PUNCT": ". , : `` '' -LRB- -RRB- HYPH NFP",
    "X": "FW LS ADD GW XX",
}

UD_CLASSES = frozenset(_TAGS_BY_CLASS)
CLASSES = {tag: name for name, tags in _TAGS_BY_CLASS.items() for tag in tags.split()}
KINDS = {tag: kind for kind, tags in spelling.TAGS.items() for tag in tags} | {"VBP": "verb"}
"""The open class of each tag that has one."""
