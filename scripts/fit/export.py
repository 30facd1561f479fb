"""Write a checkpoint as the interpreter's files:  python -m scripts.fit.export WORK_FOLDER OUT"""

import argparse
import tempfile
import warnings
from pathlib import Path

import numpy as np
import onnx
import onnxruntime
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn

from syndeton.engines.hybrid.interpreter import meaning, spelling

from .batches import Vocabulary
from .network import PAIR, WIDTH, Network


class _OneSentence(nn.Module):
    """Takes one sentence with its edges; only the states keep them."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.sentence = network.sentence

    def forward(self, vectors: Tensor) -> tuple[Tensor, ...]:
        classes, heads, joins, roles, states = self.sentence(vectors[:, None])
        classes, heads = classes[0, 1:-1].log_softmax(-1), heads[0, 1:-1, 1:-1].log_softmax(-1)
        return classes, heads, joins[0, 1:-1], roles[0, 1:-1], states


class _OneSite(nn.Module):
    def __init__(self, network: Network) -> None:
        super().__init__()
        self.pairs = network.pairs

    def forward(self, states: Tensor, words: Tensor, site: Tensor) -> tuple[Tensor, ...]:
        pairs, commas = self.pairs(states, words[None], site)
        pairs = pairs[0, 1 : site[0], site[0] + 1 : -1]
        return pairs.flatten().log_softmax(0).view_as(pairs), commas[0, 1:-1, 1:-1]


def _drop_first_states(path: Path) -> None:
    """An LSTM starts from zeros anyway, and building them takes many steps."""
    model = onnx.load(path)
    for node in model.graph.node:
        if node.op_type == "LSTM":
            del node.input[4:]
    needed, kept = {output.name for output in model.graph.output}, []
    for node in reversed(model.graph.node):
        if needed.intersection(node.output):
            needed.update(filter(None, node.input))
            kept.append(node)
    del model.graph.node[:]
    model.graph.node.extend(reversed(kept))
    onnx.save(model, path)


def _write_graph(module: nn.Module, inputs: dict[str, tuple[Tensor, int | None]], to: Path) -> None:
    """Each input is an example, and the axis that counts tokens. Weights become 8-bit."""
    plain, simplified, small = (to.with_suffix(f".{name}") for name in ("plain", "simple", "small"))
    with warnings.catch_warnings(action="ignore"):
        torch.onnx.export(
            module.eval(),
            tuple(example for example, _ in inputs.values()),
            plain,
            input_names=list(inputs),
            dynamic_axes={n: {axis: "n"} for n, (_, axis) in inputs.items() if axis is not None},
            opset_version=17,
            dynamo=False,
        )
    _drop_first_states(plain)
    options = onnxruntime.SessionOptions()
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_ENABLE_BASIC
    options.optimized_model_filepath = str(simplified)
    onnxruntime.InferenceSession(plain, options)
    # Seven bits, because processors without VNNI overflow when they add up eight-bit products.
    quantize_dynamic(
        simplified,
        small,
        ["LSTM", "MatMul"],
        per_channel=True,
        reduce_range=True,
        weight_type=QuantType.QInt8,
    )
    small.replace(to)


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
    network.requires_grad_(False)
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
        sentence = {"vectors": (torch.zeros(9, WIDTH), 0)}
        _write_graph(_OneSentence(network), dict(sentence), draft / "sentence.onnx")
        site = {
            "states": (torch.zeros(1, 9, 3 * PAIR), 1),
            "words": (torch.arange(9), 0),
            "site": (torch.tensor([4]), None),
        }
        _write_graph(_OneSite(network), site, draft / "pairs.onnx")
        for file in ("tables.npz", "sentence.onnx", "pairs.onnx"):
            (draft / file).replace(folder / file)


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("work", type=Path)
    arguments.add_argument("out", type=Path)
    paths = arguments.parse_args()
    export(paths.work / "checkpoint.pt", paths.out)
