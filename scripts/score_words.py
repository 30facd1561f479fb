"""Score the tokenizer, the sentence splitter and the lexicon against an English UD treebank."""

import argparse
import gzip
import time
from pathlib import Path

from syndeton import lexicon, text
from syndeton.formats import conllu
from syndeton.syntax import Sentence


def score_tokens(sentences: list[Sentence]) -> None:
    started = time.process_time()
    found = [text.tokenize(sentence.text) for sentence in sentences]
    seconds = time.process_time() - started
    gold = {(n, t.start, t.end) for n, sentence in enumerate(sentences) for t in sentence.tokens}
    ours = {(n, t.start, t.end) for n, tokens in enumerate(found) for t in tokens}
    characters = sum(len(sentence.text) for sentence in sentences)
    print(f"token F1: {2 * len(gold & ours) / (len(gold) + len(ours)):.1%}")
    print(f"tokenizer: {1e6 * seconds / characters:.1f} microseconds a character")


def score_sentences(sentences: list[Sentence], blocks: list[str]) -> None:
    """Sentences are joined by a space, and paragraphs by an empty line."""
    running, gold = "", set()
    for sentence, block in zip(sentences, blocks, strict=True):
        running += ("\n\n" if "# newpar" in block else " ") + sentence.text
        gold.add(len(running))
    ours = {end for _, end in text.split_sentences(running)}
    right = len(gold & ours)
    print(f"sentence ends: precision {right / len(ours):.1%}, recall {right / len(gold):.1%}")


def score_tags(sentences: list[Sentence], blocks: list[str]) -> None:
    words = lexicon.load()
    total = offered = first = 0
    for sentence, block in zip(sentences, blocks, strict=True):
        rows = [line.split("\t") for line in block.split("\n")]
        gold = [row[4] for row in rows if row[0].isdigit()]
        for position, (token, tag) in enumerate(zip(sentence.tokens, gold, strict=True)):
            tags = [word.tag for word, _ in words.entries(token.form, position == 0)]
            total, offered, first = total + 1, offered + (tag in tags), first + (tag == tags[0])
    print(f"the treebank's tag: offered {offered / total:.1%}, first {first / total:.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, help="a .conllu or .conllu.gz file")
    path = parser.parse_args().treebank
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    content = data.decode().strip()
    read = conllu.read(content.split("\n"), lambda line, cause: parser.error(f"{line}: {cause}"))
    sentences, blocks = [sentence for sentence, _ in read], content.split("\n\n")
    score_tokens(sentences)
    score_sentences(sentences, blocks)
    score_tags(sentences, blocks)


if __name__ == "__main__":
    main()
