"""A maintainer can ask the command which methods ran."""

import os

from conftest import run


def test_the_trace_names_the_method_and_leaves_the_answer_alone():
    def check(trace):
        return run("check", "--generators", "3,5", "--json", env={**os.environ, "PROPMOD_TRACE": trace})

    traced, plain = check("1"), check("0")
    assert "trace: decision: Bézout sequence answered" in traced.stderr.splitlines()
    assert (plain.stdout, plain.stderr) == (traced.stdout, "")
