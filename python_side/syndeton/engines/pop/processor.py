"""The PROCESSOR: read each word once, from left to right, and never undo anything.

The CWS, the word or phrase being worked on, is kept as the last item of the stack. Phrase
patterns are applied to it until none matches, which leaves it pushed.
"""

from collections.abc import Iterator, Sequence

from syndeton.engines.pop import conjoining, frames, printing
from syndeton.engines.pop.databases import MARKED, Call, DataBases, Pattern
from syndeton.engines.pop.trees import FLAG, HEAD, REMNANT, Branch, Entry, Tree
from syndeton.syntax import Step

_APPLICATIONS_A_WORD = 100
_SKIP_LIMIT = 12

Bindings = dict[str, Tree]


class Processor:
    """One run over one sentence. `words` holds each word's possible entries."""

    def __init__(self, data: DataBases, words: Sequence[Sequence[Entry]], explain: bool) -> None:
        self.data = data
        self.words = words
        self.explain = explain
        self.stack = [Tree("BOS", {"BOS"}, 0, 0)]
        self.lnp: Tree | None = None
        self.work = 0
        self.steps: list[Step] = []
        self._position = 0
        self._deferred: list[Tree] = []
        self._indexes = 0
        self._allowance = _APPLICATIONS_A_WORD * (len(words) + 1)

    def parse_sentence(self) -> list[Tree]:
        """Return what is on the stack at the end of the sentence: one tree, if all went well."""
        for position in range(len(self.words) + 1):
            self._position = position
            self._deferred.append(self._look_up())
            while self._deferred:
                self.stack.append(self._deferred.pop())
                self._number(self.stack[-1])
                self._check_php()
            if self.explain:
                self._trace("stack", "", printing.stack(self.stack[:0:-1], self.data))
        return [tree for tree in self.stack if tree.category not in ("BOS", "EOS")]

    def _look_up(self) -> Tree:
        if self._position == len(self.words):
            end = self.words[-1][0].tokens[1]
            return Tree("EOS", {"EOS", "closer"}, end, end)
        trees = [Tree.of(entry) for entry in self.words[self._position]]
        chosen = max(trees, key=self._rate) if len(trees) > 1 else trees[0]
        if self.explain:
            self._trace("word", chosen.category, printing.line(chosen, self.data))
        return chosen

    def _rate(self, word: Tree) -> float:
        self.stack.append(word)
        rating = sum(choice.weight for choice in self.data.choices if self._match(choice))
        self.stack.pop()
        return rating + (word.entry.weight if word.entry else 0)

    def _check_php(self) -> None:
        while found := next(self._matches(), None):
            pattern, bindings = found
            self._allowance -= 1
            if self._allowance < 0:
                raise pattern.source.error(f"{pattern.name} applies without end")
            for action in pattern.actions:
                self._perform(pattern, action, bindings)
            if self.explain:
                self._trace("php", pattern.name, printing.line(self.stack[-1], self.data))

    def _matches(self) -> Iterator[tuple[Pattern, Bindings]]:
        for pattern in self.data.phrase_patterns:
            if (bindings := self._match(pattern)) and self._is_possible(pattern, bindings):
                yield pattern, bindings

    def _match(self, pattern: Pattern) -> Bindings | None:
        stack = self.stack
        if not pattern.items[0].test(stack[-1].marks):
            return None
        self.work += 1
        bindings = {}
        depth = len(stack) - 1
        for name, test in pattern.items:
            if name == "*":
                floor = max(depth - _SKIP_LIMIT, 0)
                while depth > floor and test(stack[depth].marks):
                    depth -= 1
            elif depth >= 0 and test(stack[depth].marks):
                bindings[name] = stack[depth]
                depth -= 1
            else:
                return None
        for distance, test in enumerate(pattern.following):
            if not test(self._ahead(distance)):
                return None
        if all(self._holds(call, bindings) != call.negated for call in pattern.conditions):
            return bindings
        return None

    def _ahead(self, distance: int) -> set[str]:
        """The marks of a word to come: those of its likeliest entry, and `may_TAG` for each."""
        if distance < len(self._deferred):
            return self._deferred[-1 - distance].marks
        position = self._position + 1 + distance - len(self._deferred)
        if position >= len(self.words):
            return {"EOS", "closer"}
        entries = self.words[position]
        possible = [f"may_{entry.words[0].tag}" for entry in entries]
        sure = ["sure"] if len({entry.category for entry in entries}) == 1 else []
        return {entries[0].category, *entries[0].marks, *possible, *sure}

    def _resolve(self, call: Call, bindings: Bindings) -> list[Tree]:
        """Return the trees that a call names, or none if it wants a marked NP and there is none."""
        trees = []
        for name in call.trees:
            if name != MARKED:
                trees.append(bindings[name])
                continue
            modifier = bindings[call.trees[-1]]
            if not modifier.antecedent or modifier.antecedent.end > modifier.start:
                return []
            trees.append(modifier.antecedent)
        return trees

    def _holds(self, condition: Call, bindings: Bindings) -> bool:
        if not (trees := self._resolve(condition, bindings)):
            return False
        one, other = trees
        if condition.name == "contrasts":
            return self._kind(one) == self._kind(other)
        if "antecedent" in condition.atoms:
            one = one.antecedent or one
        kind = self._kind(other)
        return any(self._kind(child) == kind for child in frames.open_clause(one).children)

    def _kind(self, tree: Tree) -> frozenset[str]:
        """What two phrases must have in common to contrast: their flags, or flags alike."""
        marks = {mark for mark in tree.marks if mark[0] == "-"}
        for row in self.data.rows("contrasts"):
            if not tree.marks.isdisjoint(row):
                marks = marks.difference(row) | {row[0]}
        return frozenset(marks or {tree.category})

    def _is_possible(self, pattern: Pattern, bindings: Bindings) -> bool:
        """An entry does not apply if it would find no empty node, partner or marked NP."""
        for action in pattern.actions:
            trees = self._resolve(action, bindings)
            if not trees:
                return False
            if action.name == "attach" and not frames.find_node(trees[0], trees[1], action.atoms):
                return False
            if action.name == "conjoin" and not self._partners(trees):
                return False
        return True

    def _partners(self, trees: Sequence[Tree]) -> conjoining.Partners | None:
        pair, rated = conjoining.find_partners(trees[0], trees[-1], self.data)
        self.work += rated
        return pair

    def _perform(self, pattern: Pattern, action: Call, bindings: Bindings) -> None:
        trees = self._resolve(action, bindings)
        tree, other, atoms = trees[0], trees[-1], action.atoms
        match action.name:
            case "mark":
                tree.marks.update(atoms)
                frames.open_clause(tree).marks.update(atoms)
            case "unmark":
                tree.marks.difference_update(atoms)
                frames.open_clause(tree).marks.difference_update(atoms)
            case "inherit":
                tree.marks.update(other.marks.intersection(atoms))
            case "become":
                tree.become(atoms[0])
                self._number(tree)
            case "defer":
                self._deferred += map(self._pop, reversed(trees))
            case "frame":
                for name in frames.make_frame(tree, self.data):
                    self._trace("snp", name, "retrieved")
            case "attach":
                if not (node := frames.find_node(tree, other, atoms)):
                    raise pattern.source.error(f"{pattern.name} has left no node to attach to")
                frames.fill(tree, node, self._pop(other))
            case "copy":
                node = frames.find_node(tree, other, atoms, for_copy=True)
                frames.put_copy(node, other.label)
            case "note":
                tree.branches.append(Branch(atoms[0], copy=other.label))
            case "add" | "trail":
                self._add(tree, atoms[0], self._pop(other), grow=action.name == "add")
            case "join":
                tree.wrap(HEAD)
                tree.add(atoms[0], self._pop(other))
                if other.start > tree.start:
                    tree.marks.add("postmodified")
                self._number(tree)
            case "flag":
                tree.wrap(HEAD)
                tree.become("PP")
                tree.marks |= other.marks - {other.category}
                tree.antecedent = tree.antecedent or other.antecedent
                tree.add(FLAG, self._pop(other))
            case "remember":
                tree.antecedent = self.lnp
            case "refer":
                tree.become("NP")
                tree.marks.add("REL")
                tree.antecedent = self.lnp
                tree.index = self.lnp.index if self.lnp else 0
            case "gap":
                self._gap(tree, trees[1:])
            case "conjoin":
                self._conjoin(pattern, trees)

    def _add(self, tree: Tree, role: str, child: Tree, *, grow: bool) -> None:
        if tree.entry:
            tree.index = tree.wrap(HEAD).index
        if grow and child.start >= tree.end and role not in self.data.listed("outside"):
            tree = frames.open_clause(tree)
        tree.add(role, child, grow=grow)

    def _gap(self, full: Tree, remnants: Sequence[Tree]) -> None:
        """Make a clause with no verb in the place of the first remnant."""
        clause = remnants[0]
        clause.wrap(REMNANT)
        clause.category, clause.marks = "S", {"S", "gapped"}
        clause.antecedent = full.antecedent if "gapped" in full.marks else full
        for remnant in remnants[1:]:
            clause.add(REMNANT, self._pop(remnant))

    def _conjoin(self, pattern: Pattern, trees: Sequence[Tree]) -> None:
        if not (pair := self._partners(trees)):
            raise pattern.source.error(f"{pattern.name} has left nothing to conjoin")
        *links, right = map(self._pop, trees[1:])
        self._number(conjoining.conjoin(trees[0], links, right, pair, self.data))

    def _number(self, tree: Tree) -> None:
        """Each new NP gets the next index, and goes into the LNP register."""
        if tree.category == "NP" and not tree.index:
            self._indexes += 1
            tree.index = self._indexes
            if self.lnp is None or tree.end > self.lnp.end or tree.parent is None:
                self.lnp = tree

    def _pop(self, tree: Tree) -> Tree:
        for depth in range(len(self.stack) - 1, 0, -1):
            if self.stack[depth] is tree:
                del self.stack[depth]
                break
        return tree

    def _trace(self, stage: str, rule: str, detail: str) -> None:
        if self.explain:
            self.steps.append(Step(stage, rule, detail))
