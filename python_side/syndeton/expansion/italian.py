"""Italian sentences: negation, particles and elision. prolog/scope/italian.pl judges scope."""

from collections.abc import Sequence
from itertools import pairwise

from syndeton.bridge import conjunct_cores
from syndeton.expansion.draft import ADDED, Draft, Piece
from syndeton.expansion.italian_agreement import SUBJECTS, Agreer, Tree
from syndeton.expansion.language import Language
from syndeton.expansion.plan import Edit
from syndeton.lexicon import italian
from syndeton.lexicon.italian.declension import onset
from syndeton.lexicon.italian.inflection import GENDERS, NUMBERS, Agreement, Inflector, value
from syndeton.settings import Settings
from syndeton.syntax import Joining, Word

_NON = Word("RB", "PART", "non", frozenset(["negative"]))
_OR = ("o", "od", "oppure", "ovvero", "e/o")
_ALSO = ("anche", "anch'", "pure")
_NOT_EVEN = ("neanche", "nemmeno", "neppure")
_UNELIDED = {"d'": "di", "senz'": "senza", "c'": "ci", "ad": "a", "com'": "come", "dov'": "dove"}


class Italian(Language):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._inflector = Inflector(italian.load(settings.lexicon).listings)

    def connective(self, coordinator: str) -> str:
        return "or" if coordinator in _OR else "and"

    def mend(self, draft: Draft, edits: Sequence[Edit]) -> None:
        tree, parse = Tree(draft), draft.parse
        agreer = Agreer(tree, self._inflector)
        for number, chosen in draft.chosen.items():
            joining = parse.joinings[number]
            core = draft.find(conjunct_cores(joining, parse.heads, parse.relations)[chosen])
            if core and core in tree.heads:
                agreer.conjunct(core)
                _mend_conjunct(tree, joining, chosen, core)
        for host in dict.fromkeys(gap.host for gap in parse.zeroings):
            _mend_gap(tree, agreer, host)
        if draft.chosen and len(parse.joinings) > 1:
            _drop(draft, [piece for piece in draft.pieces if _form(piece) == "rispettivamente"])
        self._mend_seams(tree)

    def _mend_seams(self, tree: Tree) -> None:
        """Elide, or undo an elision, where a word has a new neighbour or a new spelling."""
        tokens = tree.draft.sentence.tokens
        for left, right in pairwise(tree.draft.pieces):
            as_typed = all(
                p.token != ADDED and p.text == tokens[p.token].text for p in (left, right)
            )
            if (as_typed and right.token == left.token + 1) or not right.text[:1].isalnum():
                continue
            form, word = _form(left), left.word
            if form in _UNELIDED and onset(right.text) != "before_vowel":
                left.respell(_UNELIDED[form])
            elif form == "ci" and right.text.startswith(("è", "er")):
                left.respell("c'")
            elif form == "a" and right.text.lower().startswith("a"):
                left.respell("ad")
            elif word.word_class == "DET" or "articulated" in word.features:
                prefix = "article_" if "articulated" in word.features else ""
                noun = tree.heads.get(left)
                gender = value(word, GENDERS, prefix) or (value(noun.word, GENDERS) if noun else "")
                wanted = Agreement(gender, value(word, NUMBERS, prefix))
                left.respell(self._inflector.function_word(form, word, wanted, right.text)[0])
            right.space = "" if _form(left).endswith("'") and _form(left) != "po'" else " "


def _form(piece: Piece) -> str:
    return piece.text.lower().replace("’", "'")


def _drop(draft: Draft, pieces: Sequence[Piece]) -> None:
    for piece in pieces:
        if piece in draft.pieces:
            draft.remove(piece)


def _mend_conjunct(tree: Tree, joining: Joining, chosen: int, core: Piece) -> None:
    draft, words = tree.draft, tree.draft.parse.words
    opening = draft.find(joining.conjuncts[chosen][0])
    has_gap = any(gap.host == core.token and gap.parallels for gap in draft.parse.zeroings)
    if opening and opening is not core and joining.correlative and _form(opening) in _ALSO:
        draft.remove(opening)
    if any(words[start].lemma == "né" for start, _ in joining.coordinators):
        if (chosen or joining.correlative) and not has_gap:
            _negate(tree, core)
    elif opening and opening is not core and chosen and _form(opening) == "non" and not has_gap:
        # "Mangia la carne ma non il pesce": the verb takes the negation.
        is_argument = _lacks_verb(tree, core) and draft.relation(core) != "amod"
        if is_argument and _clause_of(tree, core):
            draft.remove(opening)
            _negate(tree, core)


def _lacks_verb(tree: Tree, core: Piece) -> bool:
    """Whether a conjunct has no verb of its own."""
    heads = tree.draft.parse.heads
    own = [verb for verb in tree.below(core, "aux", "cop") if heads[verb.token] == core.token]
    return core.word.word_class not in ("VERB", "AUX") and not own


def _mend_gap(tree: Tree, agreer: Agreer, host: int) -> None:
    """A restored verb agrees with its new subject, and takes the remnant's polarity."""
    draft = tree.draft
    numbers = [n for n, gap in enumerate(draft.parse.zeroings) if gap.host == host]
    restored = [piece for piece in draft.pieces if piece.gap in numbers]
    remnant = draft.find(host)
    verbs = [piece for piece in restored if piece.word.word_class in ("VERB", "AUX")]
    if not (remnant and verbs):
        return
    pairs = {pair for number in numbers for pair in draft.parse.zeroings[number].parallels}
    for token, _ in sorted(pairs):
        if piece := draft.find(token):
            agreer.argument(piece)
    clause = _clause_of(tree, verbs[0]) or verbs[0]
    if not pairs and remnant.word.word_class != "ADV" and not tree.below(remnant, "case"):
        agreer.clause(clause, agreer.features(remnant))
    negations = [piece for piece in restored if _form(piece) == "non"]
    first = draft.pieces.index(remnant) < draft.pieces.index(verbs[0])
    for particle in tree.below(remnant, "advmod"):
        form = _form(particle)
        if form in ("sì", "no", "non") or (form in _NOT_EVEN and first):
            _drop(draft, negations[:1])
        if form in ("sì", "no", "non"):
            draft.remove(particle)
        if form in ("no", "non"):
            _insert_non(tree, clause)
        if form in (*_ALSO, *_NOT_EVEN) and particle.token > host:
            own = [p for p in draft.pieces if p.gap is None and _is_under(tree, p, remnant)]
            draft.remove(particle)
            draft.insert(form, particle.word, own[0])


def _is_under(tree: Tree, piece: Piece, top: Piece) -> bool:
    is_link = tree.draft.relation(piece) in ("cc", "punct")
    return piece is top or (not is_link and tree.heads.get(piece) is top)


def _clause_of(tree: Tree, piece: Piece) -> Piece | None:
    """The head of the nearest clause with a verb that holds a piece."""
    head: Piece | None = piece
    for _ in tree.heads:
        if head is None:
            break
        relation = tree.draft.relation(head)
        is_verb = head.word.word_class in ("VERB", "AUX") and relation not in (
            "aux",
            "aux:pass",
            "cop",
        )
        if (is_verb or tree.below(head, "cop")) and relation != "xcomp":
            return head
        head = tree.heads.get(head)
    return None


def _negate(tree: Tree, conjunct: Piece) -> None:
    """Put "non" on the conjunct's clause, unless a negative word stands before it already."""
    clause = _clause_of(tree, conjunct)
    head: Piece | None = conjunct
    for _ in tree.heads:
        if head is None:
            break
        beside = tree.below(head, "advmod", "case", "mark", "det", *SUBJECTS)
        if any("negative" in p.word.features and p.token < conjunct.token for p in beside):
            return
        is_tensed = head is clause and tree.draft.relation(head) not in ("advcl", "acl", "obl")
        head = None if is_tensed else tree.heads.get(head)
    if clause and tree.draft.relation(conjunct) != "amod":
        _insert_non(tree, clause)
    else:
        tree.draft.insert("non", _NON, conjunct)


def _insert_non(tree: Tree, clause: Piece) -> None:
    """Put "non" before the verb group and its clitics."""
    pieces = tree.draft.pieces
    if clause not in pieces:
        return
    position = min(map(pieces.index, [clause, *tree.below(clause, "aux", "aux:pass", "cop")]))
    while position and "clitic" in pieces[position - 1].word.features:
        position -= 1
    if not position or _form(pieces[position - 1]) != "non":
        tree.draft.insert("non", _NON, pieces[position])


def create(settings: Settings) -> Language:
    return Italian(settings)
