"""The interpreter's network. Every sentence has an edge token at each end."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

WIDTH = 128
STATE = 2 * WIDTH
ARC = 96
ROLE = 64
PAIR = 64
IMPOSSIBLE = -1e4
_HAS_BFLOAT = torch.cpu._is_avx512_bf16_supported()


class Dropout(nn.Module):
    """Dropout that reads its masks from a store: drawing them is slow on a CPU."""

    def __init__(self, rate: float) -> None:
        super().__init__()
        self.store = (torch.rand(1 << 21) >= rate) / (1 - rate)

    def forward(self, values: Tensor) -> Tensor:
        if not self.training:
            return values
        start = int(torch.randint(len(self.store) - values.numel(), ()))
        return values * self.store[start : start + values.numel()].view(values.shape)


def _read(layer: nn.LSTM, values: Tensor) -> Tensor:
    """While fitting, 16-bit floats nearly halve an LSTM's time on processors that have them."""
    if not (layer.training and _HAS_BFLOAT):
        return layer(values)[0]
    with torch.autocast("cpu"):
        return layer(values)[0].float()


class Distance(nn.Module):
    """Embeds a signed distance, more coarsely the longer it is."""

    table: Tensor

    def __init__(self, size: int) -> None:
        super().__init__()
        steps = torch.arange(-64, 65)
        edges = torch.tensor([0, 1, 2, 3, 4, 5, 7, 9, 12, 16, 22, 30, 45])
        self.register_buffer("table", torch.bucketize(steps.abs(), edges) * steps.sign() + 13)
        self.vectors = nn.Parameter(torch.zeros(27, size))

    def forward(self, distance: Tensor) -> Tensor:
        rows, vectors = distance.clamp(-64, 64) + 64, self.vectors[self.table]
        if self.training and vectors.shape[1] == 1:
            return vectors[:, 0].gather(0, rows.flatten()).view(*rows.shape, 1)  # a faster gradient
        return functional.embedding(rows, vectors)


class Reading(NamedTuple):
    classes: Tensor
    heads: Tensor
    joins: Tensor
    roles: Tensor
    states: Tensor


class SentenceNetwork(nn.Module):
    """Three residual BiLSTM layers, then scores for classes, heads and coordinators."""

    def __init__(self, classes: int) -> None:
        super().__init__()
        self.layers = nn.ModuleList(
            nn.LSTM(size, WIDTH, bidirectional=True) for size in (WIDTH, STATE, STATE)
        )
        self.norms = nn.ModuleList(nn.LayerNorm(size) for size in (WIDTH, STATE, STATE, STATE))
        self.sizes = [classes, 1, 2 * ARC, 2 * ROLE, 2 * PAIR]
        self.outputs = nn.Linear(STATE, sum(self.sizes))
        self.arc = nn.Linear(ARC, ARC)
        self.root = nn.Linear(ARC, 1)
        self.distance = Distance(1)
        self.likeness = nn.Linear(WIDTH, PAIR)
        self.drop, self.drop_lightly = Dropout(0.3), Dropout(0.15)

    def forward(self, vectors: Tensor) -> Reading:
        """`vectors` is [tokens, sentences, WIDTH]; results have the sentence first."""
        words = self.drop_lightly(self.norms[0](vectors))
        states = _read(self.layers[0], words)
        for i in (1, 2):
            states = states + _read(self.layers[i], self.drop(self.norms[i](states)))
        outputs = self.outputs(self.drop(self.norms[3](states))).transpose(0, 1)
        classes, joins, arcs, roles, pairs = outputs.split(self.sizes, -1)
        below, above = self.drop_lightly(functional.leaky_relu(arcs, 0.1)).split([ARC, ARC], -1)
        places = torch.arange(vectors.shape[0])
        distance = places[None] - places[:, None]
        heads = self.arc(below) @ above.transpose(1, 2) * 0.25 + self.distance(distance)[..., 0]
        heads = torch.where(distance == 0, self.root(below), heads)
        pairs = torch.cat([pairs, self.likeness(words).transpose(0, 1)], -1)
        return Reading(classes, heads, joins[..., 0], roles, pairs)


class PairNetwork(nn.Module):
    """Reads a sentence again from one coordinator's point of view, and rates its conjuncts.

    Each token is compared with the coordinator's neighbour on the far side (first words with
    first words, last with last), and with whatever it resembles most on that side.
    """

    def __init__(self) -> None:
        super().__init__()
        self.distance = Distance(2 * PAIR)
        self.repeated = nn.Parameter(torch.ones(()))
        self.reach = Distance(1)
        self.compare = nn.Linear(5 * PAIR + 2, 2 * PAIR)
        self.context = nn.Linear(PAIR, 2 * PAIR)
        self.layer = nn.LSTM(2 * PAIR, PAIR, bidirectional=True)
        self.hidden = nn.Linear(4 * PAIR, 2 * PAIR)
        self.outputs = nn.Linear(2 * PAIR, 3 + 4 * 16)
        self.balance = Distance(1)
        self.drop = Dropout(0.2)

    def forward(self, states: Tensor, words: Tensor, site: Tensor) -> tuple[Tensor, Tensor]:
        """Return scores by [site, start, end], and by [site, start, comma]."""
        places = torch.arange(states.shape[1])
        offset = places[None] - site[:, None]
        left = (offset < 0)[..., None]
        own, syntax, sense = states.split([PAIR] * 3, -1)
        like = torch.tanh(torch.cat([syntax, sense], -1))

        def at(values: Tensor, step: int) -> Tensor:
            return (offset == step).float()[:, None] @ values

        same = (words[:, :, None] == words[:, None]).float()
        across = (offset[:, :, None] * offset[:, None] < 0).float()
        affinity = like @ like.transpose(1, 2) * 0.15 + same * self.repeated
        affinity = affinity + self.reach(offset).transpose(1, 2) + (1 - across) * IMPOSSIBLE
        matched = affinity.softmax(-1) @ like
        neighbour = torch.where(left, at(like, 1), at(like, -1))
        echoes = torch.where(left, at(same, 1).transpose(1, 2), at(same, -1).transpose(1, 2))
        recurs = (same * across).amax(-1, keepdim=True)
        compared = self.compare(
            torch.cat([own, like * neighbour, like * matched, echoes, recurs], -1)
        )
        seen = self.drop(torch.relu(compared + self.distance(offset) + self.context(at(own, 0))))
        read = _read(self.layer, seen.transpose(0, 1)).transpose(0, 1)
        hidden = torch.relu(self.hidden(torch.cat([seen, self.drop(read)], -1)))
        start, end, comma, opens, closes, lists, parts = self.outputs(hidden).split(
            [1, 1, 1, 16, 16, 16, 16], -1
        )
        balance = self.balance(offset[:, :, None] + offset[:, None])[..., 0]
        pairs = start + end.transpose(1, 2) + opens @ closes.transpose(1, 2) + balance
        return pairs, comma.transpose(1, 2) + lists @ parts.transpose(1, 2)


class Network(nn.Module):
    """Feature 0 stands for no feature."""

    def __init__(self, features: int, classes: int, relations: int) -> None:
        super().__init__()
        self.features = nn.EmbeddingBag(features, WIDTH, mode="sum")
        nn.init.normal_(self.features.weight, std=0.05)
        self.sentence = SentenceNetwork(classes)
        self.pairs = PairNetwork()
        self.relations = nn.Linear(ROLE, relations)
