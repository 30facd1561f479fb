"""The wheel holds all that the product needs, and runs away from the checkout."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import syndeton

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder]
    subprocess.run(build, cwd=ROOT, check=True)
    (wheel,) = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "a user's site")
    return folder / "a user's site"


def test_it_carries_the_types_the_schema_and_the_licence(site):
    licenses = site / f"syndeton-{syndeton.__version__}.dist-info" / "licenses"
    assert {path.name for path in licenses.iterdir()} == {"LICENSE"}
    assert (site / "syndeton" / "py.typed").is_file()
    assert (site / "syndeton" / "formats" / "record.schema.json").is_file()


def test_it_runs_on_its_own_rules_and_grammar(site):
    program = (
        "import syndeton, syndeton.resources\n"
        "print(syndeton.resources.PROLOG)\n"
        "print(*syndeton.expand('My aunt grows leeks and my uncle radishes.'), sep='\\n')"
    )
    done = subprocess.run(
        [sys.executable, "-c", program],
        cwd=site.parent,
        env=os.environ | {"PYTHONPATH": str(site)},
        capture_output=True,
        text=True,
    )
    assert done.stdout.splitlines() == [
        str(site / "syndeton" / "_data" / "prolog"),
        "My aunt grows leeks.",
        "My uncle grows radishes.",
    ], done.stderr
