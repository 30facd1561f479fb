import json
import subprocess

from syndeton import formats
from syndeton.resources import PROLOG


def consult(tmp_path, analyses, goal):
    parts = [
        formats.encode("prolog", analysis, formats.Context(number))
        for number, analysis in enumerate(analyses, 1)
    ]
    path = tmp_path / "facts.pl"
    path.write_text("".join(formats.document("prolog", parts)), encoding="ascii")
    strict = ["--on-error=status", "--on-warning=status"]
    command = ["swipl", "-q", *strict, "-g", goal, "-t", "halt", str(path)]
    done = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def test_plain_swipl_reads_the_facts(tmp_path, parser):
    goal = """forall(simple_sentence(1, 1, _, Text, _), writeln(Text)),
        gap(1, 1, Rule, At, Spans), reading(1, 1, _, _, Logic), print(Rule/At/Spans/Logic)"""
    analysis = parser.parse("Hugo grows leeks and Clara radishes.")
    assert consult(tmp_path, [analysis], goal).splitlines() == [
        "Hugo grows leeks.",
        "Clara grows radishes.",
        "gapping/27/[5-10]/and([1,2])",
    ]


def test_the_tree_is_the_one_that_rules_read(tmp_path, parser):
    goal = f"""use_module('{(PROLOG / "tree").as_posix()}'), user:tree(1, 1, Tree), use_tree(Tree),
        dependent(_, obj, Word), lemma(Word, Lemma), write(Lemma)"""
    assert consult(tmp_path, [parser.parse("Hugo grows leeks.")], goal) == "leek"


def test_text_stays_text(tmp_path, parser, awkward_texts):
    goal = "forall(sentence(_, _, _, _, Text), (atom_codes(Text, Codes), writeln(Codes)))"
    lines = consult(tmp_path, parser.pipe(awkward_texts), goal).splitlines()
    wanted = [each.translate({0: 0xFFFD, 0xD800: 0xFFFD}) for each in awkward_texts]
    assert ["".join(map(chr, json.loads(line))) for line in lines] == wanted
