"""Fit the interpreter:  python -m scripts.fit EWT_TRAIN.conllu.gz CRAFT.trees.gz WORK_FOLDER

A run that is stopped goes on from the checkpoint in its work folder.
"""

import argparse
import copy
import random
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path

import torch

from . import craft, ewt
from .augment import PhraseSwapper, restyled
from .batches import Packer, Vocabulary
from .examples import Example, retokenized
from .generate import Generator
from .joining import ClauseJoiner
from .network import Network
from .objective import loss

ROUNDS = 78
GENERATED = 3400
HELD_OUT_UNTIL = 40
DECAY_FROM = 28
LEARNING_RATE = 3e-3
BATCH_TOKENS = 800
LONGEST = 110


class Corpus:
    """The examples, and the mix of them that makes one round."""

    def __init__(self, ewt_path: Path, craft_path: Path) -> None:
        general = [item for item in ewt.read(ewt_path) if len(item.forms) <= LONGEST]
        # Runs of sentences are held out, since neighbours share a writer and a topic.
        self.held_out = [item for i, item in enumerate(general) if i // 50 % 14 == 5]
        self.general = [item for i, item in enumerate(general) if i // 50 % 14 != 5]
        self.special = [
            retokenized(item, craft.detokenized(item)[0])
            for item in craft.read(craft_path, measuring=False)
            if len(item.forms) <= 70
        ]
        self._swapper = PhraseSwapper(general)
        self._joiner = ClauseJoiner(self.general)
        self._generator = Generator(self.general)

    def round(self, number: int, chance: random.Random) -> list[Example]:
        general = self.general + (self.held_out if number >= HELD_OUT_UNTIL else [])
        mix = [
            self._swapper.swapped(item, chance) if chance.random() < 0.4 else item
            for item in general
            if item.sites or chance.random() < 0.25
        ]
        plain = [item for item in general if not item.sites and chance.random() < 0.3]
        mix += [self._joiner.joined(item, chance) for item in plain]
        mix += [item for item in self.special if chance.random() < (0.22 if item.sites else 0.01)]
        mix += self._generator.examples(GENERATED, chance)
        return [restyled(item, chance) for item in mix]


def batches(examples: Sequence[Example], chance: random.Random) -> Iterator[list[Example]]:
    """Group sentences of like length: the fast LSTM needs full rectangles."""
    groups: list[list[Example]] = [[]]
    for item in sorted(examples, key=lambda item: len(item.forms) + chance.random()):
        if len(groups[-1]) * (len(item.forms) + 2) >= BATCH_TOKENS:
            groups.append([])
        groups[-1].append(item)
    chance.shuffle(groups)
    return iter(groups)


def learning_rate(rounds_done: float) -> float:
    remaining = (ROUNDS - rounds_done) / (ROUNDS - DECAY_FROM)
    return LEARNING_RATE * min(1.0, 0.02 + 3 * rounds_done, 0.03 + remaining)


def summary(tally: Counter[str]) -> str:
    names = ("tags", "heads", "pairs")
    return " ".join(f"{name} {100 * tally[f'{name} right'] / tally[name]:.1f}" for name in names)


def fit(corpus: Corpus, checkpoint: Path) -> None:
    saved = torch.load(checkpoint) if checkpoint.exists() else None
    vocabulary = (
        Vocabulary(**saved["vocabulary"])
        if saved
        else Vocabulary.of(corpus.general + corpus.held_out, corpus.special)
    )
    network = Network(len(vocabulary.features), len(vocabulary.classes), len(vocabulary.relations))
    average = copy.deepcopy(network).eval().requires_grad_(False)
    optimizer = torch.optim.AdamW(
        network.parameters(), betas=(0.9, 0.98), weight_decay=0.03, fused=True
    )
    parts = {"network": network, "average": average, "optimizer": optimizer}
    if saved:
        for name, part in parts.items():
            part.load_state_dict(saved[name])
    first = saved["rounds"] if saved else 0
    packer = Packer(vocabulary, first)
    for number in range(first, ROUNDS):
        began, chance, tally = time.monotonic(), random.Random(number), Counter[str]()
        groups = list(batches(corpus.round(number, chance), chance))
        for step, group in enumerate(groups):
            optimizer.param_groups[0]["lr"] = learning_rate(number + step / len(groups))
            optimizer.zero_grad()
            (
                loss(network, packer.pack(group, True), packer.allowed, tally) / BATCH_TOKENS
            ).backward()
            torch.nn.utils.clip_grad_norm_(network.sentence.parameters(), 2.0, foreach=True)
            torch.nn.utils.clip_grad_norm_(network.pairs.parameters(), 1.0, foreach=True)
            optimizer.step()
            if step % 8 == 0:
                for mean, weights in zip(average.parameters(), network.parameters(), strict=True):
                    mean.lerp_(weights.detach(), max(0.006, 0.15 / (number + 1)))
        report = f"round {number + 1}: {time.monotonic() - began:.0f} s, {summary(tally)}"
        if number < HELD_OUT_UNTIL and number % 2:
            tally = Counter()
            for group in batches(corpus.held_out, chance):
                loss(average, packer.pack(group, False), packer.allowed, tally)
            report += f"; held out: {summary(tally)}"
        print(report, flush=True)
        state = {name: part.state_dict() for name, part in parts.items()}
        draft = checkpoint.with_suffix(".new")
        torch.save(state | {"rounds": number + 1, "vocabulary": asdict(vocabulary)}, draft)
        draft.replace(checkpoint)


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    for name in ("ewt", "craft", "work"):
        options.add_argument(name, type=Path)
    paths = options.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(0)
    paths.work.mkdir(parents=True, exist_ok=True)
    fit(Corpus(paths.ewt, paths.craft), paths.work / "checkpoint.pt")


if __name__ == "__main__":
    main()
