"""Follow each page as a reader would: save its files, run its commands, compare the output."""

import re
import shlex
from pathlib import Path

import pytest

from syndeton.cli.app import run

DOCS = Path(__file__).parents[2] / "docs"
PAGES = ["tutorial.md", "grammars.md", "engines/msg.md", "engines/rpm.md"]
BLOCK = re.compile(r"(?:(Save this as|Add this to) `([\w.]+)`:\n\n)?```(\w*)\n(.*?)```", re.S)
COMMAND = re.compile(r"^\$ syndeton (.*)\n((?:(?!\$ ).*\n)*)", re.M)


@pytest.mark.parametrize("page", PAGES)
def test_commands_print_what_the_page_shows(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")
    shown, printed = [], []
    for action, name, language, body in BLOCK.findall((DOCS / page).read_text("utf-8")):
        if action:
            with Path(name).open(
                "w" if action.startswith("Save") else "a", encoding="utf-8"
            ) as file:
                file.write(body)
        for command, output in COMMAND.findall(body) if language == "console" else ():
            run(shlex.split(command))
            out, err = capsys.readouterr()
            printed.append((command, (out + err).replace(f"{tmp_path}/", "").strip()))
            shown.append((command, output.strip()))
    assert shown
    for (command, wanted), (_, found) in zip(shown, printed, strict=True):
        # A line of three dots stands for lines that the page leaves out.
        pattern = re.escape(wanted).replace(re.escape("\n...\n"), "\n(?:.*\n)*?")
        pattern = pattern.replace(re.escape("\n..."), "(?:\n.*)*")
        assert re.fullmatch(pattern, found), f"syndeton {command}\n{found}"
