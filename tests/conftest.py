"""What the tests of the command line and the front ends share."""

import csv
import functools
import json
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
from needs import (  # noqa: F401 (pytest finds its hooks here)
    need,
    program,
    pytest_make_collect_report,
    pytest_pycollect_makemodule,
    pytest_runtest_setup,
    pytest_terminal_summary,
)

ROOT = Path(__file__).parent.parent
EXE = ".exe" if sys.platform == "win32" else ""
BINARY = ROOT / "target" / "debug" / f"propmod{EXE}"
FIXTURES = ROOT / "tests" / "fixtures"
SECOND_RELEASE = ROOT / "tests" / "released" / "7bfe642"
REFEREE = ROOT / "referee" / "check_certificate.py"
BANDS = "11x + 15y mod 110 <= 3x + 6y"
SMALLEST_NO = "[[0,1],[1,0],[1,1]]"
#: Generators whose no needs a refutation by cases.
BY_CASES = "(0,7),(0,8),(0,9),(0,10),(0,11),(0,12),(0,13),(1,3),(1,4),(1,5),(2,3),(3,2),(4,8),(6,5),(14,7)"


def run(*arguments, status=0, stdin=None, **options):
    """Runs the command, which must end with this status."""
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
    """The answer of the command, read from its JSON."""
    return json.loads(run(*arguments, "--json", **options).stdout)


def json_lines(file):
    """The records of a file. There must be some, or a loop over them would test nothing."""
    found = [json.loads(line) for line in file.read_text().splitlines()]
    assert found, file
    return found


def cases(name):
    return json_lines(ROOT / "cases" / name)


def stored_counts(name, *keys):
    """The column `all` of a table in data/, by the values in the columns `keys`."""
    with (ROOT / "data" / name).open() as file:
        return {tuple(int(row[key]) for key in keys): int(row["all"]) for row in csv.DictReader(file)}


def referee(gaps, certificate):
    """The exit status of the plain Python checker for two texts. It runs with no package in reach."""
    Path("gaps.json").write_text(gaps)
    Path("certificate.json").write_text(certificate)
    command = [sys.executable, "-I", "-S", REFEREE, "gaps.json", "certificate.json"]
    return subprocess.run(command, capture_output=True).returncode


def coqc(source):
    Path("answer.v").write_text(source)
    command = [program("Coq or Rocq, with the command coqc", "coqc"), "answer.v"]
    return subprocess.run(command, capture_output=True, text=True, timeout=60)


def assert_coq_proves(source, theorem):
    """Coq must accept the file, and find that the theorem rests on no axiom."""
    assert source.endswith(f"Print Assumptions {theorem}.\n")
    done = coqc(source)
    assert (done.returncode, done.stdout.strip()) == (0, "Closed under the global context"), done.stderr


def chromium():
    """The path of the browser, under any of its names."""
    return program(
        "Chromium or Chrome",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "C:/Program Files/Google/Chrome/Application/chrome.exe",
    )


def script(name):
    """A command that the Python package installed."""
    return Path(sys.executable).parent / f"{name}{EXE}"


def gap_launch(folder):
    """The command and the environment of real GAP, with numericalsgps at hand and our package in reach."""
    root = Path(sysconfig.get_paths()["purelib"]) / "gap"
    need((root / "gap").exists(), "GAP, from the Python package passagemath-gap")
    command = [root / "gap", "-l", root, "-A", "-q", "-c", f'SetPackagePath("propmod", "{ROOT / "gap"}");']
    return command, {"PATH": f"{BINARY.parent}:/usr/bin:/bin", "HOME": str(folder)}


def gap(source, folder):
    """What GAP prints for a program."""
    command, environment = gap_launch(folder)
    file = folder / "program.g"
    file.write_text(f'{source}\nPrint("\\n");\nQUIT;\n')
    command += ["--quitonbreak", file]
    done = subprocess.run(
        command, capture_output=True, text=True, stdin=subprocess.DEVNULL, env=environment, timeout=400
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()


def poppler(name):
    """The path of one of the programs that read a PDF."""
    return program("Poppler (poppler-utils)", name)


@functools.cache
def latex():
    """The path of pdflatex."""
    what = "LaTeX with TikZ (TeX Live, MacTeX or MiKTeX)"
    need(subprocess.run([program(what, "kpsewhich"), "tikz.sty"], capture_output=True).stdout, what)
    return program(what, "pdflatex")


def pdflatex(file):
    """The text of the PDF that a LaTeX file compiles to."""
    done = subprocess.run(
        [latex(), "-halt-on-error", "-interaction=nonstopmode", file.name],
        cwd=file.parent,
        capture_output=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stdout.decode(errors="replace")[-1500:]
    return subprocess.run(
        [poppler("pdftotext"), file.with_suffix(".pdf"), "-"], capture_output=True, text=True, check=True
    ).stdout


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
