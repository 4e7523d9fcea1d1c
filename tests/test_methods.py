"""The choice of method: its tables are in the manual, and no extra or limit holds up an answer."""

import json
import os
import re

import pytest
from conftest import ROOT, ask, run

TRACED = {**os.environ, "PROPMOD_TRACE": "1"}


def test_the_manual_shows_the_tables():
    in_source = []
    for file in (ROOT / "crates/propmod/src/semigroup").rglob("*.rs"):
        for table in re.split(r"^    question: ", file.read_text(), flags=re.MULTILINE)[1:]:
            question = table.split('"')[1]
            in_source += [(question, name) for name in re.findall(r'^ +name: "(.*)",$', table, re.MULTILINE)]
    table = (ROOT / "docs/architecture.md").read_text().split("| question | method |")[1].split("\n\n")[0]
    in_manual = re.findall(r"^\| (.*?) \| (.*?) \|", table, re.MULTILINE)
    assert len(in_source) > 30
    assert in_manual == sorted(in_source, key=lambda row: row[0])


def test_verify_in_text_runs_no_search(tmp_path):
    (tmp_path / "claim.txt").write_text("x + y mod 3 <= x + y")
    generators = "(0,1),(2,0),(1000000000001,0),(1,1000000)"
    trace = run("verify", "--certificate=claim.txt", "--generators", generators, status=1, env=TRACED).stderr
    assert "verification: " in trace
    assert "decision: " not in trace


def test_contains_does_not_wait_for_the_band():
    answer = ask("contains", "--generators", "(0,1),(1,1),(10^12,0)", "--point", "1,1")
    assert answer["contains"]
    assert ("band" in answer) != ("band" in answer.get("left_out", []))


def test_a_field_that_is_too_much_work_is_named():
    assert ask("info", "--generators", "1009,1013")["left_out"] == ["pseudo_frobenius", "special_gaps"]
    assert "left_out" not in ask("info", "--generators", "3,5")


@pytest.mark.parametrize(("limit", "status"), [(200, 3), (10**6, 0)])
def test_a_limit_is_not_taken_for_bad_input(limit, status):
    line = json.dumps({"generators": [[3 * i, 10 - 2 * i] for i in range(6)], "divisor": 2})
    run("check", "--batch", "-", "--max-points", limit, stdin=line, status=status)
