"""Numbers the features and labels, and packs examples into tensors."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
import torch
from torch import Tensor

from syndeton.engines.hybrid.interpreter import END, START, identities, meaning, spelling

from .examples import ROOT, SEPARATORS, Example

UNKNOWN = -100
_SPELLING, _SLOTS = 7, 32
_OPEN = ("NN", "VB", "JJ", "RB")
_FUNCTION_WORD_COUNT = 300


@cache
def _features(form: str) -> tuple[list[str], list[str]]:
    return spelling(form), meaning(form)


@dataclass
class Vocabulary:
    features: list[str]
    counts: list[int]
    classes: list[str]
    relations: list[str]

    @classmethod
    def of(cls, general: Sequence[Example], special: Sequence[Example]) -> "Vocabulary":
        """Labels come from the general treebank, whose words also count for more."""
        counts: Counter[str] = Counter()
        for examples, weight in ((general, 2), (special, 1)):
            for form, count in Counter(f for item in examples for f in item.forms).items():
                for part in _features(form):
                    counts.update(dict.fromkeys(part, count * weight))
        least = {"word": 4, "profile": 4}
        kept = [f for f, n in counts.most_common() if n >= least.get(f.split()[0], 16)]
        tags = Counter(tag for item in general for tag in item.tags)
        classes = sorted(tag for tag, count in tags.items() if count >= 8)
        hints = sorted({f"hint {tag.split()[0]}" for tag in classes})
        features = ["nothing", START, END, *hints, *kept]
        relations = {name for item in general for name in item.relations if name} - {"root"}
        return cls(features, [counts[f] // 2 for f in features], classes, sorted(relations))


@dataclass
class Batch:
    """Token tensors are [sentences, tokens], with the edges; site tensors have a row a site."""

    features: Tensor
    offsets: Tensor
    real: Tensor
    words: Tensor
    tags: Tensor
    heads: Tensor
    relations: Tensor
    joins: Tensor
    site_rows: Tensor
    sites: Tensor
    starts: Tensor
    ends: Tensor
    commas: Tensor


class Packer:
    def __init__(self, vocabulary: Vocabulary, seed: int) -> None:
        self._rows = {name: i for i, name in enumerate(vocabulary.features)}
        self._relations = {name: i for i, name in enumerate(vocabulary.relations)}
        self._counts = np.array(vocabulary.counts)
        self._chance = np.random.default_rng(seed)
        self._slots = cache(self._find_slots)
        labels = [*vocabulary.classes, *sorted({name.split()[0] for name in vocabulary.classes})]
        self._tags = {name: i for i, name in enumerate(labels)}
        # Which classes each label allows: a bare Penn tag allows several.
        self.allowed = torch.tensor(
            [[label in (name, name.split()[0]) for name in vocabulary.classes] for label in labels]
        )

    def _find_slots(self, form: str) -> np.ndarray:
        slots = np.zeros(_SLOTS, np.int64)
        letters, facts = ([self._rows.get(name, 0) for name in part] for part in _features(form))
        facts = facts[: _SLOTS - _SPELLING - 1]
        slots[: len(letters)], slots[_SPELLING : _SPELLING + len(facts)] = letters, facts
        return slots

    def pack(self, examples: Sequence[Example], noisy: bool) -> Batch:
        shape = len(examples), max(len(item.forms) for item in examples) + 2
        slots = np.zeros((*shape, _SLOTS), np.int64)
        slots[:, :, 0], slots[:, 0, 0] = self._rows[END], self._rows[START]
        tags, heads, relations, joins = (np.full(shape, UNKNOWN) for _ in range(4))
        words, real = np.full(shape, -2), np.zeros(shape, bool)
        words[:, 0] = -1
        for row, item in enumerate(examples):
            inside = row, slice(1, len(item.forms) + 1)
            slots[inside] = [self._slots(form) for form in item.forms]
            words[inside], real[inside], joins[inside] = identities(item.forms), True, 0
            tags[inside] = [self._tags.get(tag, UNKNOWN) for tag in item.tags]
            relations[inside] = [
                self._relations.get(name or "", UNKNOWN) for name in item.relations
            ]
            heads[inside] = [
                UNKNOWN if head is None else 1 + (i if head == ROOT else head)
                for i, head in enumerate(item.heads)
            ]
            joins[row, [i + 1 for i in item.unsure]] = UNKNOWN
            joins[row, [site.at + 1 for site in item.sites]] = 1
            if noisy and self._chance.random() < 0.15:
                self._hint(item, slots[row, 1:], examples[row - 1])
        if noisy:
            self._hide(slots, real)
        slots = slots.transpose(1, 0, 2).reshape(-1, _SLOTS)
        sizes = (slots > 0).sum(1)
        arrays = (
            slots[slots > 0],
            sizes.cumsum() - sizes,
            real,
            words,
            tags,
            heads,
            relations,
            joins,
        )
        return Batch(*map(torch.from_numpy, (*arrays, *_site_arrays(examples, shape[1]))))

    def _hint(self, item: Example, slots: np.ndarray, other: Example) -> None:
        """Reveal two tags. A hint must outweigh its word, so some go with the wrong word."""
        for i in self._chance.integers(len(item.forms), size=2):
            stranger = self._chance.integers(len(other.forms))
            is_open = item.tags[i].startswith(_OPEN) and other.tags[stranger].startswith(_OPEN)
            if is_open:
                slots[i] = self._slots(other.forms[stranger])
            slots[i, -1] = self._rows.get(f"hint {item.tags[i].split()[0]}", 0)

    def _hide(self, slots: np.ndarray, real: np.ndarray) -> None:
        """Hide words, the rarer the more often, so that affixes and profiles learn to stand in."""
        counts = self._counts[slots[..., 0]]
        rate = np.where(counts > _FUNCTION_WORD_COUNT, 0.03, 0.15 + 1.2 / (2 + counts))
        word, letters, facts = self._chance.random((3, *real.shape))
        slots[real & (word < rate), 0] = 0
        slots[real & (letters < 0.15), 3:_SPELLING] = 0
        slots[real & (facts < 0.05), _SPELLING:-1] = 0


def _site_arrays(examples: Sequence[Example], length: int) -> tuple[np.ndarray, ...]:
    found = [(row, site) for row, item in enumerate(examples) for site in item.sites]
    starts, ends = np.zeros((2, len(found), length), bool)
    commas = np.full((len(found), length), UNKNOWN)
    for i, (row, site) in enumerate(found):
        starts[i, 1:][site.starts] = ends[i, 1:][site.ends] = True
        for token in range(site.starts[-1] + 1, site.at - 1):
            if examples[row].forms[token] in SEPARATORS:
                commas[i, token + 1] = token + 1 in site.middles
    rows = np.array([row for row, _ in found], np.int64)
    return rows, np.array([site.at + 1 for _, site in found], np.int64), starts, ends, commas
