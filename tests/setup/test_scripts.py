"""The set-up script, with stand-ins for the package managers, and the locked requirements."""

import re
import shutil
import subprocess
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]


def need_prolog(folder, *stand_ins):
    for name in stand_ins:
        (folder / name).write_text(f'#!/bin/sh\necho "ran {name} $*"\n')
    (folder / "id").write_text("#!/bin/sh\necho 0\n")
    for path in folder.iterdir():
        path.chmod(0o755)
    (folder / "env").symlink_to(shutil.which("env"))
    command = [shutil.which("bash"), "-euc", 'source "$0"; need_prolog', "scripts/environment.sh"]
    return subprocess.run(command, cwd=ROOT, env={"PATH": folder}, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("manager", "package"), [("apt-get", "swi-prolog-nox"), ("brew", "swi-prolog")]
)
def test_missing_prolog_is_announced_and_then_installed(tmp_path, manager, package):
    done = need_prolog(tmp_path, manager)
    lines = done.stderr.splitlines()
    assert (done.returncode, done.stdout) == (0, "")
    assert lines[1].startswith(f"syndeton: installing {package}")
    assert re.fullmatch(f"ran {manager} install .*{package}", lines[-1])


def test_prolog_that_is_there_is_left_alone(tmp_path):
    done = need_prolog(tmp_path, "apt-get", "swipl")
    assert (done.returncode, done.stderr) == (0, "")


def test_with_no_package_manager_the_user_is_told_where_to_go(tmp_path):
    done = need_prolog(tmp_path)
    assert done.returncode == 2
    assert "swi-prolog.org" in done.stderr


@pytest.mark.parametrize("lock", ["run", "test"])
def test_the_lock_satisfies_pyproject(lock):
    """If this fails, run scripts/lock."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    wanted = project["project"]["dependencies"] + project["dependency-groups"]["build"]
    if lock == "test":
        for group in project["project"]["optional-dependencies"].values():
            wanted += group
        wanted += project["dependency-groups"]["test"]
    text = (ROOT / "requirements" / f"{lock}.txt").read_text("utf-8")
    pins = re.findall(r"^([\w.-]+)==(\S+)", text, re.MULTILINE)
    assert len(pins) == sum(not line.startswith("#") for line in text.splitlines())
    for requirement in map(Requirement, wanted):
        versions = [
            version for name, version in pins if name == canonicalize_name(requirement.name)
        ]
        assert versions, requirement
        assert all(version in requirement.specifier for version in versions), requirement
