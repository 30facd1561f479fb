"""The fitted interpreter: it rates word classes, attachments and conjunct pairs.

Kosy's parser asked a person for these ratings. scripts/fit/ fits the network that gives them here.
Sentences of one length are run together, at fixed scales, so that none depends on its neighbours.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import chain, count
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from syndeton.errors import SetupError
from syndeton.lexicon import profile
from syndeton.resources import GRAMMAR

Floats = NDArray[np.float32]

FOLDER = GRAMMAR / "en" / "interpreter"
START, END = "edge start", "edge end"
_REMEMBERED_FORMS = 7168
_CAUTION = 0.8  # the network is surer of its pairs than it is right
_MOST_CELLS = 20_000
_MOST_ROWS = 16
_HINT_STRENGTH = 3.0  # as fitted, a hint often loses to its context
_PLAIN_MARKS = str.maketrans({"“": '"', "”": '"', "‘": "'", "’": "'", "−": "-"})
_DIGIT = re.compile(r"\d")
_LONG_RUN = re.compile(r"(.)\1\1+")


def spelling(form: str) -> list[str]:
    """Name the features of a form's letters: the word itself first, its shape second."""
    form = form.translate(_PLAIN_MARKS)
    word = _DIGIT.sub("0", form.lower())
    suffixes = [f"suffix {word[-size:]}" for size in (1, 2, 3, 4) if len(word) > size]
    prefixes = [f"prefix {word[:3]}"] if len(word) > 4 else []
    return [f"word {word}", _shape(form), *suffixes, *prefixes]


def _shape(form: str) -> str:
    if len(form) > 2 and form.isalpha() and form.isascii() and form[1:].islower():
        return "shape xx" if form.islower() else "shape Xxx"
    kinds = (
        "X" if c.isupper() else "x" if c.isalpha() else "0" if c.isdigit() else c for c in form
    )
    return "shape " + _LONG_RUN.sub(r"\1\1", "".join(kinds))[:6]


def meaning(form: str) -> list[str]:
    """Name the features that the dictionary gives a form."""
    return [f"profile {fact}" for fact in profile(form)]


def identities(forms: Sequence[str]) -> list[int]:
    """Number the words so that repeated ones, a sign of parallel conjuncts, share a number."""
    seen: dict[str, int] = {}
    return list(map(seen.setdefault, map(str.lower, forms), count()))


class Ratings:
    """The interpreter's view of one sentence of n tokens.

    Attributes:
        classes: [n, classes] log probabilities, in the order of `Interpreter.classes`.
        heads: [n, n] log P(the head of row is column); the diagonal stands for the root.
        joins: [n] log odds that the token is a coordinator, or a comma that acts as one.
    """

    __slots__ = (
        "_interpreter", "_roles", "classes", "forms", "heads", "joins", "sites", "states",
    )  # fmt: skip

    def __init__(
        self, interpreter: "Interpreter", forms: Sequence[str], outputs: Sequence[Floats]
    ) -> None:
        self.classes, self.heads, self.joins, self._roles, self.states = outputs
        self._interpreter = interpreter
        self.forms = forms
        self.sites: dict[int, tuple[Floats, Floats]] = {}

    def relations(self, heads: Sequence[int]) -> list[str]:
        """Return each token's best UD relation, given its head (-1 for the root)."""
        weights, bias = self._interpreter.relation_layer
        names, width = self._interpreter.relations, len(weights)
        hidden = self._roles[:, :width] + self._roles.take(heads, 0)[:, width:]
        best = (np.maximum(hidden, 0) @ weights + bias).argmax(1).tolist()
        return ["root" if head < 0 else names[i] for head, i in zip(heads, best, strict=True)]

    def pairs(self, site: int) -> tuple[Floats, float]:
        """Rate the conjuncts that the token at `site` may join.

        Returns log P(the first conjunct starts at row, and the last one's last token is
        site + 1 + column), and log P(it joins nothing). Together they sum to one. In
        "A and B and C", the second site's first conjunct is B.
        """
        after = len(self.forms) - site - 1
        if not site or not after:
            return np.zeros((site, after), np.float32), 0.0
        odds = self.joins.item(site)
        nothing = -max(odds, 0.0) - math.log1p(math.exp(-abs(odds)))
        scores = self._site(site)[0]
        return scores + np.float32(odds + nothing - math.log(np.exp(scores).sum())), nothing

    def separates(self, site: int, start: int, commas: Sequence[int]) -> list[float]:
        """Return the log odds that each comma ends a member of the list from start to site."""
        odds = self._site(site)[1]
        return [odds.item(start, comma) for comma in commas]

    def _site(self, site: int) -> tuple[Floats, Floats]:
        if site not in self.sites:
            self._interpreter.rate_sites([(self, site)])
        return self.sites[site]


class Interpreter:
    """The fitted network. `classes` lists the (Penn tag, UD class) pairs that it tells apart."""

    def __init__(self, folder: Path = FOLDER) -> None:
        try:
            with np.load(folder / "tables.npz", allow_pickle=False) as tables:
                features, classes, self.relations = (
                    tables[name].tobytes().decode().split("\n")
                    for name in ("features", "classes", "relations")
                )
                self._vectors, self._scales = tables["vectors"], tables["scales"]
                self.relation_layer = tables["relation_weights"], tables["relation_bias"]
            self._sentence_network = _session((folder / "sentence.onnx").read_bytes())
            self._pair_network = _session((folder / "pairs.onnx").read_bytes())
        except OSError as error:
            raise SetupError(f"cannot read the interpreter's weights: {error}") from error
        self.classes = [(tag, kind) for tag, kind in map(str.split, classes)]
        self._rows = dict(zip(features, range(len(features)), strict=True))
        self._embed_one = lru_cache(256)(lambda feature: self._sum([feature]))
        self._start, self._end = self._embed_one(START), self._embed_one(END)
        self._embed = lru_cache(_REMEMBERED_FORMS)(self._embed_form)

    def rate(
        self, sentences: Sequence[Sequence[str]], hints: Sequence[Mapping[int, str]] = ()
    ) -> list[Ratings]:
        """Rate sentences of one token or more. A hint gives a token's Penn tag, by its index."""
        inputs = [[self._start, *map(self._embed, each), self._end] for each in sentences]
        for vectors, hinted in zip(inputs, hints, strict=False):
            for index, tag in hinted.items():
                hint = _HINT_STRENGTH * self._embed_one(f"hint {tag}")
                vectors[index + 1] = vectors[index + 1] + hint
        rated: dict[int, Ratings] = {}
        for group in _alike(sentences):
            by_place = zip(*[inputs[number] for number in group], strict=True)
            stacked = np.concatenate(list(chain.from_iterable(by_place)))
            feed = {"vectors": stacked.reshape(-1, len(group), len(self._start))}
            outputs = zip(*self._sentence_network.run(None, feed), strict=True)
            for number, output in zip(group, outputs, strict=True):
                rated[number] = Ratings(self, sentences[number], output)
        return [rated[number] for number in range(len(sentences))]

    def rate_sites(self, wanted: Sequence[tuple[Ratings, int]]) -> None:
        """Give each of the ratings the scores of a site, by [start, end] and by [start, comma]."""
        for numbers in _alike([ratings.forms for ratings, _ in wanted]):
            group = [wanted[number] for number in numbers]
            feed = {
                "states": np.array([ratings.states for ratings, _ in group]),
                "words": np.array([[-1, *identities(r.forms), -2] for r, _ in group], np.int64),
                "site": np.array([site + 1 for _, site in group], np.int64),
            }
            outputs = self._pair_network.run(None, feed)
            for (ratings, site), pairs, commas in zip(group, *outputs, strict=True):
                before = slice(1, site + 1)
                scores = pairs[before, site + 2 : -1]
                scores = (scores - scores.max()) * _CAUTION
                ratings.sites[site] = scores, commas[before, before].copy()

    def _embed_form(self, form: str) -> Floats:
        """A common word's row holds the sum of all its features but its shape."""
        row = self._rows.get(f"whole {form.lower()}")
        if row is None:
            return self._sum(spelling(form) + meaning(form))
        vector: Floats = self._vectors[row] * self._scales[row] + self._embed_one(_shape(form))
        return vector

    def _sum(self, features: Sequence[str]) -> Floats:
        rows = np.array([row for row in map(self._rows.get, features) if row is not None], np.intp)
        total: Floats = self._scales.take(rows).dot(self._vectors.take(rows, 0).astype(np.float32))
        return total


def _alike(sentences: Sequence[Sequence[str]]) -> Iterator[list[int]]:
    """Number the sentences, in groups of one length that are small enough for the cache."""
    by_length = defaultdict(list)
    for number, forms in enumerate(sentences):
        by_length[len(forms)].append(number)
    for length, numbers in by_length.items():
        size = max(1, min(_MOST_ROWS, _MOST_CELLS // length**2))
        yield from (numbers[at : at + size] for at in range(0, len(numbers), size))


def _session(network: bytes) -> Any:
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    # Memory plans are kept for each shape of input, and sentences come in every length.
    options.enable_mem_pattern = False
    options.log_severity_level = 3
    return onnxruntime.InferenceSession(network, options, ["CPUExecutionProvider"])


@cache
def load() -> Interpreter:
    """Return the interpreter that ships in grammar/en/interpreter/."""
    return Interpreter()
