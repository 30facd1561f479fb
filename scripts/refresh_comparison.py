"""Rerun both suites of `syndeton compare`, and rewrite their tables in docs/comparison.md.

    python scripts/refresh_comparison.py [kosy] [papers]

Run it on a machine that is doing nothing else.
"""

import os
import platform
import re
import subprocess
import sys
from pathlib import Path

PAGE = Path(__file__).resolve().parent.parent / "docs" / "comparison.md"
OPTIONS = {"kosy": ["--repeats", "9"], "papers": []}


def run(*command: str) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def machine() -> str:
    details = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    prolog = run("swipl", "--version").split()[2]
    return (
        f"{named[1] if named else platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, SWI-Prolog {prolog}"
    )


def section(suite: str) -> str:
    arguments = ["compare", "--suite", suite, *OPTIONS[suite]]
    output = run(sys.executable, "-m", "syndeton", *arguments)
    table = "\n".join(line for line in output.splitlines() if line.startswith("|"))
    measured = f"\n\nMeasured on {machine()}." if suite == "kosy" else ""
    return f"    syndeton {' '.join(arguments)}\n\n{table}{measured}"


def main(suites: list[str]) -> None:
    if unknown := set(suites) - set(OPTIONS):
        sys.exit(f"unknown suite {unknown.pop()!r}: choose from {', '.join(OPTIONS)}")
    for suite in suites or OPTIONS:
        text = section(suite)
        opening, closing = f"<!-- {suite} -->\n", f"<!-- /{suite} -->"
        before, _, rest = PAGE.read_text("utf-8").partition(opening)
        _, _, after = rest.partition(closing)
        PAGE.write_text(f"{before}{opening}\n{text}\n\n{closing}{after}", "utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
