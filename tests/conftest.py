"""What the tests of the command line and the front ends share."""

import json
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BINARY = ROOT / "target" / "debug" / "propmod"
FIXTURES = ROOT / "tests" / "fixtures"
BANDS = "11x + 15y mod 110 <= 3x + 6y"
SMALLEST_NO = "[[0,1],[1,0],[1,1]]"


def run(*arguments, status=0, stdin=None, **options):
    done = subprocess.run(
        [BINARY, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        text=not isinstance(stdin, bytes),
        timeout=120,
        **options,
    )
    assert done.returncode == status, done.stderr
    return done


def ask(*arguments, **options):
    return json.loads(run(*arguments, "--json", **options).stdout)


def cases(name):
    return [json.loads(line) for line in (ROOT / "cases" / name).read_text().splitlines()]


def script(name):
    """A command that the Python package installed."""
    return Path(sys.executable).parent / name


def gap(program, folder):
    """What real GAP prints, with numericalsgps at hand and our package in reach."""
    root = Path(sysconfig.get_paths()["purelib"]) / "gap"
    file = folder / "program.g"
    file.write_text(f'SetPackagePath("propmod", "{ROOT / "gap"}");;\n{program}\nPrint("\\n");\nQUIT;\n')
    command = [root / "gap", "-l", root, "-A", "-q", "--quitonbreak", file]
    environment = {"PATH": f"{BINARY.parent}:/usr/bin:/bin", "HOME": str(folder)}
    done = subprocess.run(
        command, capture_output=True, text=True, stdin=subprocess.DEVNULL, env=environment, timeout=400
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()


def pdflatex(file):
    """The text of the PDF that a LaTeX file compiles to."""
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", file.name],
        cwd=file.parent,
        capture_output=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stdout.decode(errors="replace")[-1500:]
    return subprocess.run(
        ["pdftotext", file.with_suffix(".pdf"), "-"], capture_output=True, text=True, check=True
    ).stdout


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
