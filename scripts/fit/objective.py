"""The loss of a batch, and the counts that show progress."""

from collections import Counter

import torch
from torch import Tensor
from torch.nn import functional

from .batches import UNKNOWN, Batch
from .network import IMPOSSIBLE, ROLE, WIDTH, Network

_PAIR_WEIGHT = 3.0


def _binary(scores: Tensor, labels: Tensor) -> Tensor:
    known = labels != UNKNOWN
    return functional.binary_cross_entropy_with_logits(
        scores[known], labels[known].float(), reduction="sum"
    )


def _any_of(scores: Tensor, allowed: Tensor) -> Tensor:
    """The negative log of the summed probability of the allowed answers."""
    return -((scores.softmax(-1) * allowed).sum(-1) + 1e-20).log().sum()


def loss(network: Network, batch: Batch, allowed: Tensor, tally: Counter[str]) -> Tensor:
    count, length = batch.real.shape
    vectors = network.features(batch.features, batch.offsets).view(length, count, WIDTH)
    classes, heads, joins, roles, states = network.sentence(vectors)
    tagged = batch.tags != UNKNOWN
    classes, right = classes[tagged], allowed[batch.tags[tagged]]
    heads = heads.masked_fill(~batch.real[:, None], IMPOSSIBLE)
    above = batch.heads.clamp(min=0)[..., None].expand(-1, -1, ROLE)
    relations = network.relations(
        torch.relu(roles[..., :ROLE] + roles[..., ROLE:].gather(1, above))
    )
    total = _any_of(classes, right) + 2 * _binary(joins, batch.joins)
    for scores, labels, weight in ((heads, batch.heads, 1.0), (relations, batch.relations, 0.6)):
        total = total + weight * functional.cross_entropy(
            scores.flatten(0, 1), labels.flatten(), reduction="sum"
        )
    tally["tags"] += len(right)
    tally["tags right"] += int(right.gather(1, classes.argmax(1, keepdim=True)).sum())
    tally["heads"] += int((batch.heads != UNKNOWN).sum())
    tally["heads right"] += int((heads.argmax(-1) == batch.heads).sum())
    if len(batch.sites):
        total = total + _PAIR_WEIGHT * _pair_loss(network, batch, states, tally)
    return total


def _pair_loss(network: Network, batch: Batch, states: Tensor, tally: Counter[str]) -> Tensor:
    rows, places = batch.site_rows, torch.arange(states.shape[1])
    pairs, commas = network.pairs(states[rows], batch.words[rows], batch.sites)
    before = batch.real[rows] & (places < batch.sites[:, None])
    after = batch.real[rows] & (places > batch.sites[:, None])
    pairs = pairs.masked_fill(~(before[:, :, None] & after[:, None]), IMPOSSIBLE).flatten(1)
    right = (batch.starts[:, :, None] & batch.ends[:, None]).flatten(1)
    start = (torch.rand(batch.starts.shape) + batch.starts).argmax(1)
    tally["pairs"] += len(rows)
    tally["pairs right"] += int(right.gather(1, pairs.argmax(1, keepdim=True)).sum())
    return _any_of(pairs, right) + _binary(commas[torch.arange(len(rows)), start], batch.commas)
