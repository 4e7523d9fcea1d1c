"""The two promises: programs for the first release still run, and what it stored still opens."""

import json
import pickle
import runpy
import shutil

import pytest
from conftest import ROOT, ask, gap, json_lines

from propmod import distributed

RELEASED = ROOT / "tests" / "released"
COMMANDS = json_lines(RELEASED / "commands.jsonl")


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command["arguments"][0])
def test_a_command_keeps_its_fields(command):
    now = ask(*command["arguments"])
    assert {name: now.get(name) for name in command["output"]} == command["output"]


def test_the_python_program_and_its_pickles():
    program = runpy.run_path(str(RELEASED / "program.py"))
    stored = pickle.loads((RELEASED / "objects.pickle").read_bytes())
    assert stored == program["OBJECTS"] and stored[2].verify()


def test_saved_parts_need_no_cluster(tmp_path):
    folder = shutil.copytree(RELEASED / "parts", tmp_path / "parts")
    before = {path: path.stat().st_mtime_ns for path in folder.iterdir()}
    assert distributed.census(12, all=True, shards=2, folder=folder)[12]["all"] == 592
    lines = distributed.check_batch(runpy.run_path(str(RELEASED / "program.py"))["BATCH"], folder=folder)
    assert [json.loads(line)["proportionally_modular"] for line in lines] == [True, False]
    assert {path: path.stat().st_mtime_ns for path in folder.iterdir()} == before


def test_the_gap_program(tmp_path):
    assert gap(f'Read("{RELEASED / "program.g"}");', tmp_path) == "true"
