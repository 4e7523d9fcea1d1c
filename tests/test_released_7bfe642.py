"""The two promises for the second release. Its links are opened in `test_page.py`.

These tests pin fields and validity, not which inequality or proof is found.
"""

import json
import pickle
import runpy
import shutil
from pathlib import Path

import pytest
from conftest import SECOND_RELEASE, ask, gap, json_lines, run

import propmod
from propmod import distributed

#: The fields of a certificate in which another valid answer may differ.
EVIDENCE = {"inequality", "inequalities", "quotient", "proof", "refutation", "gap", "gaps", "elements"}
#: The fields that are prose for people.
PROSE = {"note"}


@pytest.mark.parametrize(
    "command", json_lines(SECOND_RELEASE / "commands.jsonl"), ids=lambda command: command["arguments"][0]
)
def test_a_command_keeps_its_fields(command):
    then = command["output"]
    now = ask(*command["arguments"])
    is_certificate = "subject" in command
    free = EVIDENCE if is_certificate else PROSE
    for name, value in then.items():
        assert type(now[name]) is type(value), name
        assert name in free or now[name] == value, name
    if is_certificate:
        for certificate in (then, now):
            verify = ["verify", *command["subject"], "--certificate", "-"]
            assert ask(*verify, stdin=json.dumps(certificate))["valid"]


@pytest.fixture(scope="module")
def program():
    return runpy.run_path(str(SECOND_RELEASE / "program.py"))


def test_the_python_program_and_its_pickles(program):
    values, yeses, noes = pickle.loads((SECOND_RELEASE / "objects.pickle").read_bytes())
    assert values == program["VALUES"]
    assert all(yeses) and not any(noes)
    for stored, fresh in zip(yeses + noes, program["YESES"] + program["NOES"], strict=True):
        assert type(stored) is type(fresh) and stored.verify()
        assert json.loads(stored.format()).keys() == json.loads(fresh.format()).keys()


def test_saved_parts_need_no_cluster(program, tmp_path):
    folder = shutil.copytree(SECOND_RELEASE / "parts", tmp_path / "parts")
    before = {path: path.stat().st_mtime_ns for path in folder.iterdir()}
    for question in (
        {"max_frobenius": 20, "all": True},
        {"max_genus": 5, "dimension": 2, "up_to_permutation": True},
    ):
        assert distributed.census(**question, shards=2, folder=folder) == propmod.census(**question)
    lines = distributed.check_batch(program["BATCH"], folder=folder)
    assert [json.loads(line)["proportionally_modular"] for line in lines] == [True, False, True, False]
    assert {path: path.stat().st_mtime_ns for path in folder.iterdir()} == before


@pytest.mark.parametrize(
    "census", json_lines(SECOND_RELEASE / "censuses.jsonl"), ids=lambda census: census["checkpoint"]
)
def test_a_checkpoint_resumes(census):
    checkpoint = Path(shutil.copy(SECOND_RELEASE / census["checkpoint"], "checkpoint.json"))
    saved = json.loads(checkpoint.read_text())
    assert saved["done_before"] > 0 and not saved["complete"]
    assert census["output"].items() <= ask(*census["arguments"], "--checkpoint", checkpoint).items()


def test_a_shard_merges_with_a_new_one():
    census = ["census", "--max-genus", 6, "--dimension", 2, "--all", "--up-to-permutation"]
    second = run(*census, "--shard", "2/2").stdout
    assert ask("merge", SECOND_RELEASE / "shard.json", "-", stdin=second) == ask(*census)


def test_the_gap_program(tmp_path):
    assert gap(f'Read("{SECOND_RELEASE / "program.g"}");', tmp_path) == "true"
