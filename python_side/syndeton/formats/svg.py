"""A reading's tree as a picture, with an arrow from each gap to its antecedent."""

import re
from collections.abc import Iterable, Iterator
from tempfile import SpooledTemporaryFile
from typing import NamedTuple

from syndeton.analysis import Analysis
from syndeton.formats import Context, phrases, terminal
from syndeton.formats.markup import escape
from syndeton.syntax import Node, Parse, Range, Sentence, Zeroing

_INK, _QUIET, _LINE, _CONJUNCT, _RESTORED = "#1c2330", "#667085", "#b4bcc9", "#1d5fbf", "#0b7a4b"
_WORD_SIZE, _LABEL_SIZE, _ROLE_SIZE = 16, 12, 10
_MARGIN, _LEVEL, _PADDING, _LANE = 16, 48, 16, 24
_LONGEST_CAPTION = 120
_SIZE = re.compile(r'<svg [^>]*?width="(\d+)" height="(\d+)"')


def encode(analysis: Analysis, context: Context) -> str:
    """One picture a reading, each on a line of its own."""
    sentence, text = analysis.sentence, " ".join(analysis.text.split())
    several = len(analysis.readings) > 1
    pictures = [
        picture(sentence, reading.parse, f"Reading {number}: {text}" if several else text)
        for number, reading in enumerate(analysis.readings, 1)
    ]
    rejected = f"Rejected by {analysis.engine}: {text}"
    return "".join(line + "\n" for line in pictures or [picture(sentence, None, rejected)])


def document(parts: Iterable[str]) -> Iterator[str]:
    """Stack the pictures. The head needs their total size, so they wait in a temporary file."""
    width = height = 0
    with SpooledTemporaryFile(2**22, "w+", encoding="utf-8", newline="\n") as body:
        for part in parts:
            for line in part.split("\n"):
                if size := _SIZE.match(line):
                    body.write(f'<g transform="translate(0 {height})">{line}</g>\n')
                    width, height = max(width, int(size[1])), height + int(size[2])
        yield _opening(max(width, 1), max(height, 1)) + "\n"
        body.seek(0)
        yield from body
    yield "</svg>\n"


def picture(sentence: Sentence, parse: Parse | None, caption: str = "") -> str:
    """A whole `<svg>` element on one line, with no ids or styles, so that any page can hold it."""
    caption = _shortened(caption, _LONGEST_CAPTION)
    top = _MARGIN + (28 if caption else 0)
    width, height, shapes = 0.0, float(top), []
    if parse is not None and sentence.tokens:
        drawing = _Drawing(sentence, parse, top)
        width, height, shapes = drawing.width, drawing.height, drawing.shapes
    if caption:
        style = 'text-anchor="start"'
        shapes.append(_text(_MARGIN, _MARGIN + 10, caption, 13, _QUIET, style))
        width = max(width, _width(caption, 13) + 2 * _MARGIN)
    title = f"<title>{escape(' '.join(sentence.text.split()))}</title>"
    return f"{_opening(round(width) or 1, round(height))}{title}{''.join(shapes)}</svg>"


def _opening(width: int, height: int) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" text-anchor="middle" '
        'font-family="Helvetica, Arial, sans-serif"><rect width="100%" height="100%" fill="#fff"/>'
    )


def _shortened(text: str, longest: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= longest else text[: longest - 1] + "…"


def _width(text: str, size: int) -> float:
    """A generous estimate: the viewer chooses the font."""
    narrow = sum(map(text.count, "iljtfr.,;:'!| "))
    wide = sum(map(str.isupper, text)) + 2 * sum(map(text.count, "mwMW@"))
    return size * (0.62 * terminal.display_width(text) - 0.22 * narrow + 0.14 * wide)


def _text(x: float, y: float, text: str, size: int, colour: str, style: str = "") -> str:
    return (
        f'<text x="{x:.0f}" y="{y:.0f}" font-size="{size}" fill="{colour}"'
        f"{' ' + style if style else ''}>{escape(' '.join(text.split()))}</text>"
    )


def _path(route: str, colour: str, width: float = 1, style: str = "") -> str:
    return f'<path d="{route}" fill="none" stroke="{colour}" stroke-width="{width}"{style}/>'


def _levels(node: Node) -> int:
    return 1 + max(map(_levels, node.children)) if node.children else 0


class _Placed(NamedTuple):
    """Where a node's label is, and where its subtree ends."""

    x: float
    level: int
    right: float


class _Drawing:
    """Words stand on one line, phrases above it, and the gaps' arrows run below it."""

    def __init__(self, sentence: Sentence, parse: Parse, top: int) -> None:
        self._sentence, self._parse = sentence, parse
        tree = phrases.phrase_tree(parse)
        self._leaf_y = top + 10 + _levels(tree) * _LEVEL
        self._word_y = self._leaf_y + 36
        self._edges: dict[int, tuple[float, float]] = {}
        self._gaps: list[tuple[float, Zeroing]] = []
        self._unplaced = list(parse.zeroings)
        self._lanes: list[list[tuple[float, float]]] = []
        self.shapes: list[str] = []
        self.width = self._place(tree, _MARGIN).right + _MARGIN
        # An engine's own tree may have no leaf for a gap; its arrow then starts between words.
        self._gaps += [(self._between(zeroing.at), zeroing) for zeroing in self._unplaced]
        for x, zeroing in sorted(self._gaps, key=lambda gap: gap[0]):
            for tokens in zeroing.antecedent:
                self._arrow(x, tokens, zeroing.rule)
        self.height = self._word_y + _MARGIN + (len(self._lanes) * _LANE + 20 * bool(self._lanes))

    def _y(self, level: int) -> float:
        return self._leaf_y - level * _LEVEL

    def _place(self, node: Node, left: float) -> _Placed:
        needed = (
            max(_width(node.label, _LABEL_SIZE), _width(_role(node), _ROLE_SIZE)) + _PADDING / 2
        )
        if node.children:
            placed = self._place_phrase(node, left, needed)
        else:
            placed = self._place_leaf(node, left, needed)
        is_joined = node.role == "conjunct" or node.label == phrases.COORDINATION
        colour = _RESTORED if _is_empty(node) else _CONJUNCT if is_joined else _INK
        weight = 'font-weight="bold"' if node.children or _is_empty(node) else ""
        y = self._y(placed.level)
        self.shapes.append(_text(placed.x, y, node.label, _LABEL_SIZE, colour, weight))
        if role := _role(node):
            self.shapes.append(_text(placed.x, y + 12, role, _ROLE_SIZE, _QUIET))
        return placed

    def _place_phrase(self, node: Node, left: float, needed: float) -> _Placed:
        children, right = [], left
        if len(node.children) == 1 and not node.children[0].children:
            children.append(self._place(node.children[0], left + max(0, needed - 40) / 2))
            right = max(children[0].right, left + needed)
        else:
            for child in node.children:
                children.append(self._place(child, right))
                right = children[-1].right
        level = 1 + max(child.level for child in children)
        x, y = (children[0].x + children[-1].x) / 2, self._y(level)
        bar = y + 24
        route = f"M{x:.0f} {y + (16 if _role(node) else 5):.0f}V{bar:.0f}"
        route += f"M{children[0].x:.0f} {bar:.0f}H{children[-1].x:.0f}"
        route += "".join(f"M{c.x:.0f} {bar:.0f}V{self._y(c.level) - 13:.0f}" for c in children)
        is_joined = node.label == phrases.COORDINATION
        self.shapes.append(_path(route, _CONJUNCT, 1.6) if is_joined else _path(route, _LINE))
        return _Placed(x, level, max(right, x + needed / 2))

    def _place_leaf(self, node: Node, left: float, needed: float) -> _Placed:
        zeroing = self._take_zeroing(node)
        if zeroing:
            words = _shortened(" … ".join(map(self._sentence.quote, zeroing.antecedent)), 40)
        else:
            words = "∅" if _is_empty(node) else _shortened(self._sentence.quote(node.tokens), 60)
        width = _width(words, _WORD_SIZE)
        room = max(width + _PADDING + 8 * bool(zeroing), needed)
        x, y = left + room / 2, self._word_y
        if zeroing:
            self._gaps.append((x, zeroing))
            self.shapes += [
                f'<rect x="{x - width / 2 - 5:.0f}" y="{y - 17:.0f}" width="{width + 10:.0f}" '
                f'height="24" rx="5" fill="#e6f6ee" stroke="{_RESTORED}" stroke-dasharray="3 2"/>',
                _text(x, y, words, _WORD_SIZE, _RESTORED, 'font-style="italic"'),
            ]
        else:
            self.shapes.append(_text(x, y, words, _WORD_SIZE, _QUIET if _is_empty(node) else _INK))
            self._edges |= dict.fromkeys(range(*node.tokens), (x - width / 2, x + width / 2))
        return _Placed(x, 0, left + room)

    def _take_zeroing(self, leaf: Node) -> Zeroing | None:
        """Two gaps in one place each get their own leaf."""
        found = phrases.zeroing_of(leaf, self._parse)
        for zeroing in self._unplaced if found else ():
            if found and (zeroing.at, zeroing.rule) == (found.at, found.rule):
                self._unplaced.remove(zeroing)
                return zeroing
        return None

    def _between(self, at: int) -> float:
        before = [right for token, (_, right) in self._edges.items() if token < at]
        return max(before, default=_MARGIN) + _PADDING / 4

    def _arrow(self, start: float, tokens: Range, rule: str) -> None:
        edges = [self._edges[token] for token in range(*tokens) if token in self._edges]
        if not edges:
            return
        left, right = min(edge[0] for edge in edges), max(edge[1] for edge in edges)
        end, top, label = (left + right) / 2, self._word_y + 8, rule.replace("_", " ")
        middle, reach = (start + end) / 2, max(abs(start - end), _width(label, 11)) / 2 + 4
        depth = top + 20 + _LANE * self._lane(middle - reach, middle + reach)
        turn = min(8, abs(end - start) / 2) * (1 if end > start else -1)
        route = (
            f"M{start:.0f} {top}V{depth - 8}Q{start:.0f} {depth} {start + turn:.0f} {depth}"
            f"H{end - turn:.0f}Q{end:.0f} {depth} {end:.0f} {depth - 8}V{top + 8}"
        )
        self.shapes += [
            _path(f"M{left:.0f} {top - 2}H{right:.0f}", _RESTORED, 2),
            _path(route, _RESTORED, 1.4, ' class="link"'),
            f'<path d="M{end:.0f} {top + 1}l4.5 9h-9z" fill="{_RESTORED}"/>',
            _text(middle, depth + 13, label, 11, _RESTORED),
        ]
        self.width = max(self.width, middle + reach)

    def _lane(self, left: float, right: float) -> int:
        """The first lane below the words that is free between these points."""
        for number, lane in enumerate(self._lanes):
            if all(right < start or end < left for start, end in lane):
                lane.append((left, right))
                return number
        self._lanes.append([(left, right)])
        return len(self._lanes) - 1


def _is_empty(node: Node) -> bool:
    return not node.children and node.tokens[0] >= node.tokens[1]


def _role(node: Node) -> str:
    return "" if node.role in ("head", "punct") or _is_empty(node) else node.role
