"""Write a checkpoint as the interpreter's files:  python -m scripts.fit.export WORK_FOLDER OUT"""

import argparse
import random
import tempfile
import warnings
from pathlib import Path

import numpy as np
import onnx
import onnxruntime
import torch
from torch import Tensor, nn

from syndeton.engines.hybrid.interpreter import meaning, spelling

from .batches import Packer, Vocabulary
from .examples import Example
from .network import WIDTH, Network
from .quantize import quantized

_SAMPLE_LENGTHS = (4, 9, 16, 30, 60)
_SAMPLES = 24


class _Sentences(nn.Module):
    """Takes sentences of one length, with their edges; only the states keep them."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.sentence = network.sentence

    def forward(self, vectors: Tensor) -> tuple[Tensor, ...]:
        classes, heads, joins, roles, states = self.sentence(vectors)
        classes, heads = classes[:, 1:-1].log_softmax(-1), heads[:, 1:-1, 1:-1].log_softmax(-1)
        return classes, heads, joins[:, 1:-1], roles[:, 1:-1], states


def _write_graph(module: nn.Module, samples: list[dict[str, Tensor]], to: Path) -> None:
    plain, simplified = to.with_suffix(".plain"), to.with_suffix(".simple")
    counting = {"vectors": {0: "n", 1: "rows"}, "site": {0: "rows"}}
    with warnings.catch_warnings(action="ignore"):
        torch.onnx.export(
            module.eval(),
            tuple(samples[0].values()),
            plain,
            input_names=list(samples[0]),
            dynamic_axes={name: counting.get(name, {0: "rows", 1: "n"}) for name in samples[0]},
            opset_version=17,
            dynamo=False,
        )
    options = onnxruntime.SessionOptions()
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_ENABLE_BASIC
    options.optimized_model_filepath = str(simplified)
    onnxruntime.InferenceSession(plain, options)
    feeds = [{name: values.numpy() for name, values in sample.items()} for sample in samples]
    onnx.save(quantized(onnx.load(simplified), feeds), to)


def _write_graphs(network: Network, vocabulary: Vocabulary, folder: Path) -> None:
    """Random words, as common as they are in text, serve as samples."""
    chance, packer = random.Random(0), Packer(vocabulary, 0)
    listed = zip(vocabulary.features, vocabulary.counts, strict=True)
    counts = {name[5:]: count for name, count in listed if name.startswith("word ")}
    sentences, sites = [], []
    for length in _SAMPLE_LENGTHS:
        texts = [
            chance.choices(list(counts), list(counts.values()), k=length) for _ in range(_SAMPLES)
        ]
        places = [chance.randrange(1, length - 1) for _ in texts]
        for forms, place in zip(texts, places, strict=True):
            forms[place] = chance.choice(["and", "or", "but"])
        batch = packer.pack(
            [Example(f, [""] * length, [None] * length, [None] * length, []) for f in texts], False
        )
        vectors = network.features(batch.features, batch.offsets).view(length + 2, -1, WIDTH)
        states = network.sentence(vectors).states
        sentences.append({"vectors": vectors})
        sites.append({"states": states, "words": batch.words, "site": torch.tensor(places) + 1})
    _write_graph(_Sentences(network), sentences, folder / "sentence.onnx")
    _write_graph(network.pairs, sites, folder / "pairs.onnx")


def _lines(names: list[str]) -> np.ndarray:
    return np.frombuffer("\n".join(names).encode(), np.uint8)


def _with_whole_words(features: list[str], vectors: np.ndarray) -> tuple[list[str], np.ndarray]:
    """Add up each plain word's features now, all but its shape, to spare that work in use."""
    rows = {name: row for row, name in enumerate(features)}
    names, sums = features.copy(), vectors.copy()
    for row, name in enumerate(features):
        kind, _, word = name.partition(" ")
        if kind == "word" and word.isalpha() and word.isascii():
            itself, _, *affixes = spelling(word)
            parts = [rows[part] for part in (itself, *affixes, *meaning(word)) if part in rows]
            names[row], sums[row] = f"whole {word}", vectors[parts].sum(0)
    return names, sums


def export(checkpoint: Path, folder: Path) -> None:
    saved = torch.load(checkpoint)
    vocabulary = Vocabulary(**saved["vocabulary"])
    network = Network(len(vocabulary.features), len(vocabulary.classes), len(vocabulary.relations))
    network.load_state_dict(saved["average"])
    network.eval().requires_grad_(False)
    features, vectors = _with_whole_words(vocabulary.features, network.features.weight.numpy())
    scales = np.abs(vectors).max(1) / 127
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as name:
        draft = Path(name)
        np.savez(
            draft / "tables.npz",
            features=_lines(features),
            classes=_lines(vocabulary.classes),
            relations=_lines(vocabulary.relations),
            vectors=np.rint(vectors / scales[:, None]).astype(np.int8),
            scales=scales,
            relation_weights=np.ascontiguousarray(network.relations.weight.numpy().T),
            relation_bias=network.relations.bias.numpy(),
        )
        _write_graphs(network, vocabulary, draft)
        for file in ("tables.npz", "sentence.onnx", "pairs.onnx"):
            (draft / file).replace(folder / file)


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("work", type=Path)
    arguments.add_argument("out", type=Path)
    paths = arguments.parse_args()
    export(paths.work / "checkpoint.pt", paths.out)
