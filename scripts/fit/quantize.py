"""Turn an ONNX graph into 8-bit numbers, at scales that do not depend on the batch.

ONNX Runtime's own quantizer takes each scale from all the rows at hand, so a sentence's result
would change with its neighbours. Here products get fixed scales. The 8-bit LSTM accepts none, so
every row is given the same extremes: two more inputs, and two more units that always saturate.
"""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import onnx
import onnxruntime
from onnx import NodeProto, helper, numpy_helper

Feed = Mapping[str, np.ndarray]

# Seven bits, because processors without VNNI overflow when they add up eight-bit products.
_LARGEST_WEIGHT = 63
_HEADROOM = 1.1
_SATURATED = 30.0
_GUARDS = 2
_RUNTIME = "com.microsoft"


class _Rewriter:
    def __init__(self, model: onnx.ModelProto, samples: Sequence[Feed]) -> None:
        self.constants = {t.name: numpy_helper.to_array(t) for t in model.graph.initializer}
        self._ranges = _ranges(model, list(filter(self._is_heavy, model.graph.node)), samples)

    def _is_heavy(self, node: NodeProto) -> bool:
        is_product = node.op_type == "MatMul" and node.input[1] in self.constants
        return is_product or node.op_type == "LSTM"

    def _constant(self, values: object, kind: type) -> str:
        name = f"constant {len(self.constants)}"
        self.constants[name] = np.ascontiguousarray(values, kind).reshape(np.shape(values))
        return name

    def _weights(self, weights: np.ndarray) -> tuple[str, str, str]:
        """The numbers, scales and zero points of [..., inputs, outputs]."""
        scales = np.maximum(np.abs(weights).max(-2), 1e-8) / _LARGEST_WEIGHT
        return (
            self._constant(np.rint(weights / scales[..., None, :]), np.int8),
            self._constant(scales, np.float32),
            self._constant(np.zeros(scales.shape), np.int8),
        )

    def rewritten(self, node: NodeProto) -> Iterator[NodeProto]:
        if not self._is_heavy(node):
            return iter([node])
        return self._lstm(node) if node.op_type == "LSTM" else self._product(node)

    def _product(self, node: NodeProto) -> Iterator[NodeProto]:
        low, high = self._ranges[node.input[0]]
        scale = self._constant((high - low) / 255, np.float32)
        zero = self._constant(round(-255 * low / (high - low)), np.uint8)
        weights, scales, _ = self._weights(self.constants[node.input[1]])
        small = f"{node.output[0]} input"
        yield helper.make_node("QuantizeLinear", [node.input[0], scale, zero], [small])
        inputs = [small, weights, scale, scales, zero]
        yield helper.make_node("MatMulIntegerToFloat", inputs, node.output, domain=_RUNTIME)

    def _lstm(self, node: NodeProto) -> Iterator[NodeProto]:
        """It starts from zeros, so its first states are left out."""
        weights, recurrent, bias = (self.constants[name] for name in node.input[1:4])
        size = recurrent.shape[-1]
        biases = np.pad(bias.reshape(2, 8, size), [(0, 0), (0, 0), (0, _GUARDS)])
        # The gates are input, output, forget and cell.
        biases[:, :4, size:] = _SATURATED
        biases[:, 3, -1] = -_SATURATED
        (weights, *scales), (recurrent, *recurrent_scales) = (
            self._weights(_with_guards(each, size)) for each in (weights, recurrent)
        )
        steps = [f"{node.output[0]} {step}" for step in range(4)]
        bounds = [self._constant(bound, np.float32) for bound in self._ranges[node.input[0]]]
        one_more = self._constant([0, 0, 0, 0, 0, 1], np.int64)
        yield helper.make_node("Clip", [node.input[0], *bounds], [steps[0]])
        yield helper.make_node("Pad", [steps[0], one_more, bounds[0]], [steps[1]])
        yield helper.make_node("Pad", [steps[1], one_more, bounds[1]], [steps[2]])
        given = [steps[2], weights, recurrent, self._constant(biases.reshape(2, -1), np.float32)]
        yield helper.make_node(
            "DynamicQuantizeLSTM",
            [*given, "", "", "", "", *scales, *recurrent_scales],
            [steps[3]],
            domain=_RUNTIME,
            direction="bidirectional",
            hidden_size=size + _GUARDS,
        )
        cut = [self._constant([number], np.int64) for number in (0, size, 3)]
        yield helper.make_node("Slice", [steps[3], *cut], node.output[:1])


def _with_guards(weights: np.ndarray, size: int) -> np.ndarray:
    """From [direction, gate and unit, input] to [direction, input, gate and unit]."""
    by_gate = weights.reshape(2, 4, size, -1)
    padded = np.pad(by_gate, [(0, 0), (0, 0), (0, _GUARDS), (0, _GUARDS)])
    return padded.reshape(2, 4 * (size + _GUARDS), -1).transpose(0, 2, 1)


def _ranges(
    model: onnx.ModelProto, nodes: Sequence[NodeProto], samples: Sequence[Feed]
) -> dict[str, tuple[float, float]]:
    """The least and the greatest input that each node gets from the samples."""
    names = list(dict.fromkeys(node.input[0] for node in nodes))
    probe = onnx.ModelProto.FromString(model.SerializeToString())
    probe.graph.output.extend(map(helper.make_empty_tensor_value_info, names))
    session = onnxruntime.InferenceSession(probe.SerializeToString())
    seen = zip(*(session.run(names, dict(feed)) for feed in samples), strict=True)
    return {
        name: (
            _HEADROOM * min(0.0, *(float(each.min()) for each in values)),
            _HEADROOM * max(float(each.max()) for each in values),
        )
        for name, values in zip(names, seen, strict=True)
    }


def quantized(model: onnx.ModelProto, samples: Sequence[Feed]) -> onnx.ModelProto:
    """The samples are inputs that show how large the values inside the graph get."""
    rewriter = _Rewriter(model, samples)
    nodes = [new for node in model.graph.node for new in rewriter.rewritten(node)]
    needed, kept = {output.name for output in model.graph.output}, []
    for node in reversed(nodes):
        if needed.intersection(node.output):
            needed.update(filter(None, node.input))
            kept.append(node)
    constants = [
        numpy_helper.from_array(v, k) for k, v in rewriter.constants.items() if k in needed
    ]
    graph = helper.make_graph(kept[::-1], "", model.graph.input, model.graph.output, constants)
    versions = [helper.make_opsetid("", 17), helper.make_opsetid(_RUNTIME, 1)]
    return helper.make_model(graph, opset_imports=versions, ir_version=8)
