"""Each of pyswip's known traps, and what the bridge does about it."""

import os
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import pytest

from syndeton import RuleError, bridge
from syndeton.errors import SearchLimitError


def run_python(program, *arguments, **environment):
    return subprocess.run(
        [sys.executable, "-c", textwrap.dedent(program), *arguments],
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )


@pytest.mark.parametrize(
    "text",
    ["it's", "'), halt, ('", "a\\", '"', "%p %s", "line\nbreak", "é 漢 😀", "[]", "", "\x07\x1b"],
)
def test_any_text_comes_back_as_it_went(text):
    assert bridge.call(f"=([{bridge.quote(text)}])") == [text]


def test_nul_and_lone_surrogates_are_replaced():
    assert bridge.call("=(" + bridge.quote("a\0b\ud800") + ")") == "a\ufffdb\ufffd"


def test_results_keep_their_shape():
    assert bridge.call('=([1,-2.5,[],[a,"b",[c]]])') == [1, -2.5, [], ["a", "b", ["c"]]]


def test_failure_is_none():
    assert bridge.call("==(a)") is None


def test_a_query_with_more_solutions_is_closed():
    assert [bridge.call("between(1,inf)") for _ in range(3)] == [1, 1, 1]


def test_a_loop_reaches_the_limit():
    with pytest.raises(SearchLimitError, match="10,000"):
        bridge.call("[R]>>(repeat, R == never)", limit=10_000)


def test_an_error_is_caught_in_prolog():
    with pytest.raises(RuleError, match="no_such_predicate"):
        bridge.call("no_such_predicate")
    assert bridge.call("succ(1)") == 2


def test_threads_take_turns():
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda number: bridge.call(f"succ({number})"), range(2000)))
    assert results == list(range(1, 2001))


def test_atoms_do_not_pile_up():
    def atoms():
        return bridge.call("[N]>>(garbage_collect_atoms, statistics(atoms, N))")

    before = atoms()
    for number in range(3000):
        bridge.call(f"=({bridge.quote(f'word{number}')})")
    assert atoms() - before < 500


def test_a_path_with_a_quote_loads(tmp_path):
    path = tmp_path / "o'brien's é.pl"
    path.write_text(":- module(quoted_path, []).\nanswer(42).\n", encoding="utf-8")
    bridge.load(path)
    assert bridge.call("quoted_path:answer") == 42


def test_importing_syndeton_does_not_start_prolog():
    done = run_python("import sys, syndeton; syndeton.Parser(); print('pyswip' in sys.modules)")
    assert done.stdout == "False\n"


def test_exit_with_a_message_still_works():
    done = run_python("""
        import sys
        from syndeton import bridge
        before = sys.exit
        bridge.call("succ(1)")
        assert sys.exit is before
        sys.exit("the message")
    """)
    assert (done.returncode, done.stderr) == (1, "the message\n")


def test_the_users_init_file_does_not_run(tmp_path):
    folder = tmp_path / ".config" / "swi-prolog"
    folder.mkdir(parents=True)
    (folder / "init.pl").write_text(":- writeln(intruder), halt(7).\n")
    done = run_python(
        "import os; from syndeton import bridge; print(bridge.call('succ(1)'), os.environ['HOME'])",
        HOME=str(tmp_path),
        XDG_CONFIG_HOME=str(folder.parent),
    )
    assert (done.returncode, done.stdout) == (0, f"2 {tmp_path}\n")


def test_without_prolog_the_message_says_how_to_install_it():
    done = run_python("import syndeton; syndeton.expand('Ann and Bo left.')", PATH="/nonexistent")
    assert "SetupError" in done.stderr
    assert "apt-get install swi-prolog-nox" in done.stderr


def test_rules_are_read_as_utf8_in_the_c_locale(tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text("restriction(no_cafe, weak, _) :- \\+ form(_, 'café').\n", encoding="utf-8")
    done = run_python(
        """
        import sys, syndeton
        analysis = syndeton.parse("The caf\\xe9 opened and closed.", rules=sys.argv[1])
        print([warning.rule for warning in analysis.warnings])
        """,
        str(rules),
        LC_ALL="C",
    )
    assert "no_cafe" in done.stdout


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_can_go_on_parsing():
    done = run_python("""
        import os, syndeton
        syndeton.expand("Ann and Bo left.")
        if os.fork() == 0:
            print(syndeton.expand("Eve and Max left."), flush=True)
            os._exit(0)
        os.wait()
    """)
    assert done.stdout == "['Eve left.', 'Max left.']\n"
