"""Runs every example of the manual, the docstrings and the notebook.

In a `console` block each line after `$ ` is a command, and what follows is its output. With
PROPMOD_UPDATE_DOCS=1 the outputs are written into the pages.
"""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest
from conftest import BINARY, ROOT

import propmod

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def transcript(block):
    environment = os.environ | {"PATH": f"{BINARY.parent}:{Path(sys.executable).parent}:{os.environ['PATH']}"}
    commands = re.findall(r"^\$ (.*)", block[1], re.MULTILINE)
    outputs = (
        subprocess.run(
            command, shell=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, env=environment
        )
        for command in commands
    )
    return "```console\n" + "".join(f"$ {done.args}\n{done.stdout}" for done in outputs) + "```"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page):
    for folder in ("examples", "referee"):
        Path(folder).symlink_to(ROOT / folder)
    text = page.read_text()
    fresh = re.sub(r"```console\n(.*?)```", transcript, text, flags=re.DOTALL)
    if os.environ.get("PROPMOD_UPDATE_DOCS"):
        page.write_text(text := fresh)
    assert fresh == text
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.DOTALL)), {}, page.name, None, 0
    )
    assert doctest.DocTestRunner().run(examples).failed == 0
    for target in re.findall(r"\]\((?!http)([\w./-]+)(?:#[\w-]+)?\)", text):
        assert (page.parent / target).exists(), target


def test_docstrings():
    results = [doctest.testmod(module) for module in (propmod, propmod._semigroup, propmod._census)]
    assert all(result.attempted > 0 and result.failed == 0 for result in results)


def test_notebook():
    notebook = nbclient.execute(nbformat.read(ROOT / "examples" / "paper.ipynb", 4), timeout=120)
    shown = {
        kind
        for cell in notebook.cells
        for output in cell.get("outputs", [])
        for kind in output.get("data", {})
    }
    assert {"image/svg+xml", "text/latex"} <= shown
