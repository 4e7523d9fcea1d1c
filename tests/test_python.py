"""The Python package."""

import math
import os
import pickle
import signal
import subprocess
import sys
import threading
from fractions import Fraction
from pathlib import Path

import numpy
import pandas
import pytest
from conftest import BANDS, assert_coq_proves, cases, run, script
from needs import need_unix
from sage.all__sagemath_modules import ZZ

import propmod
from propmod import Inequality, Interval, LimitError, Limits, Semigroup

NO = [(0, 1), (1, 0), (1, 1)]


def test_cases():
    for case in cases("recognition.jsonl"):
        result = propmod.check(gaps=case["gaps"], dimension=case["dimension"])
        is_yes = case["proportionally_modular"]
        assert bool(result) == is_yes
        assert (result.inequality is not None) == is_yes
        assert (result.proof is None) == is_yes
        assert result.verify() and not Semigroup(generators=[2, 1001]).verify(result)
    for case in cases("numerical.jsonl"):
        semigroup = Semigroup(generators=case["generators"])
        assert semigroup.genus == case["genus"]
        assert semigroup.frobenius == case["frobenius"]
        assert semigroup.generators() == case["minimal_generators"]
        ends = [[str(found.left), str(found.right)] for found in semigroup.intervals()["minimal"]]
        assert ends == case["minimal_intervals"]


def test_every_kind_of_input():
    Path("gaps.csv").write_text("x;y\n0;1\n1;0\n1;1\n", encoding="utf-16")
    forms = [
        set(NO),
        iter(NO),
        "{{0,1},{1,0},{1,1}}",
        Path("gaps.csv"),
        pandas.DataFrame(NO),
        [numpy.array(gap) for gap in NO],
        *(numpy.array(NO, dtype=kind) for kind in ("int64", "uint8", "float64", "object")),
        numpy.asfortranarray(NO),
        [[ZZ(x), ZZ(y)] for x, y in NO],
        [[Fraction(x), Fraction(y)] for x, y in NO],
    ]
    for form in forms:
        assert Semigroup(gaps=form).gaps() == NO
    for semigroup in (
        Semigroup(interval="[2.5, 3]"),
        Semigroup(interval=(Fraction(5, 2), 3)),
        Semigroup(interval=Interval(Fraction(7, 3), Fraction(7, 2), False, False)),
        Semigroup(((4,), 10, (1,))),
        Semigroup({"f": 4, "b": 10, "g": 1}),
        Semigroup(generators=numpy.array([3, 5, 2**40])),
    ):
        assert semigroup.generators() == [3, 5]
    polytope = [(10, Fraction(55, 4)), (Fraction(22, 3), Fraction(110, 9))]
    assert Semigroup(interval=polytope) == Semigroup(BANDS)
    vertices = [(0, 0), (10, 0), (Fraction(330, 49), Fraction(880, 147))]
    triangle = Semigroup(triangle=vertices, q=Fraction(55, 4))
    assert triangle.geometry()["axes"][1]["mu"] == (Fraction(9, 17), Fraction(8, 17))


def test_the_expressions_of_the_field():
    assert Semigroup("<7,9>/4") == Semigroup(generators=[7, 9]) / 4 == Semigroup(generators=[4, 7, 9])
    assert Semigroup("{0,4,6,→}") == Semigroup(small_elements=[0, 4, 6]) == Semigroup(generators=[4, 6, 7, 9])
    for columns in ([[0, 1, 1], [1, 0, 1]], numpy.array(NO).T, "[[0, 1, 1], [1, 0, 1]]"):
        assert Semigroup(gaps=columns, columns=True).gaps() == NO


def test_generators_with_infinitely_many_gaps():
    assert propmod.check(generators=[(2, 0), (1, 1), (0, 2)]).inequality == Inequality((1, 1), 2, (0, 0))
    no = propmod.check(generators=[(2, 0), (0, 2)])
    assert no.refutation["kind"] == "not_cyclic" and no.verify() and pickle.loads(pickle.dumps(no)) == no


def test_integers_of_any_size():
    a, b = 3**4000, 2**6001
    semigroup = Semigroup(generators=[ZZ(a), b])
    assert semigroup.frobenius == a * b - a - b and a + b in semigroup and a * b - a - b not in semigroup
    assert semigroup.check().verify()
    assert propmod.check(generators=[4, 6, b + 1]).reason == {"generator": 6}
    assert Semigroup("2x + 3y mod 5 <= -x - y").genus == math.inf


@pytest.mark.parametrize(
    "gaps",
    [
        [2.5],
        [-1],
        [(1, 0), (1,)],
        ["1"],
        numpy.array([1.5]),
        numpy.array([-1]),
        numpy.zeros((1, 1, 1)),
        [float(2**60)],
    ],
)
def test_bad_input_is_a_value_error(gaps):
    with pytest.raises(ValueError):
        Semigroup(gaps=gaps)


def test_errors_are_those_of_the_command_line():
    with pytest.raises(ValueError) as caught:
        propmod.check(gaps=[1, 2, 3, 8])
    assert run("check", "--gaps", "1,2,3,8", status=2).stderr == f"error: {caught.value}\n"
    with pytest.raises(LimitError, match="122 gaps"):
        Semigroup(BANDS, limits=Limits(points=100)).gaps()
    with pytest.raises(LimitError, match="time-out"):
        propmod.census(90, all=True, timeout=0.1)
    assert not issubclass(LimitError, ValueError)


def test_objects_pickle_compare_and_hash():
    semigroups = [
        Semigroup(BANDS),
        Semigroup(gaps=NO),
        Semigroup(gaps=[], dimension=3),
        Semigroup(generators=[4, 6, 7]),
        Semigroup(((2,), 10**40, (1,))),
    ]
    for thing in [
        *semigroups,
        *(semigroup.check() for semigroup in semigroups),
        propmod.check(gaps=NO, method="paper"),
    ]:
        copy = pickle.loads(pickle.dumps(thing))
        assert copy == thing and hash(copy) == hash(thing)
    assert len({*semigroups, Semigroup(gaps=Semigroup(BANDS).gaps())}) == len(semigroups)


def test_notebook_forms_and_pictures():
    assert propmod.check(BANDS).inequality == Inequality((11, 15), 110, (3, 6))
    assert r"11x + 15y \bmod 110 \le 3x + 6y" in propmod.check(BANDS)._repr_latex_()
    assert Semigroup(BANDS)._repr_svg_().startswith("<svg")
    Semigroup(BANDS).plot("bands.png", title="Bands")
    assert Path("bands.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(("generators", "theorem"), [([3, 5], ""), ([4, 6, 7], "not_")])
def test_a_result_is_written_for_coq(generators, theorem):
    result = propmod.check(generators=generators)
    source = result.format("coq")
    assert source == pickle.loads(pickle.dumps(result)).format("coq")
    assert_coq_proves(source, f"{theorem}proportionally_modular")


def test_a_no_without_a_proof_is_not_written_for_coq():
    with pytest.raises(ValueError, match="no proof for Coq"):
        propmod.check(gaps=NO, method="paper").format("coq")


def test_census():
    table = pandas.DataFrame(propmod.census(10, all=True, plot="census.svg"))
    assert table.loc[10, ["genus", "all", "proportionally_modular"]].tolist() == [10, 204, 36]
    assert Path("census.svg").exists()
    assert propmod.semigroups(3, dimension=2, proportionally_modular=False) == [Semigroup(gaps=NO)]
    assert propmod.census(max_frobenius=30, all=True)[-1]["all"] == 31822
    run("census", "--max-genus", 5, "--shard", "1/1", "-o", "shard.json")
    assert propmod.merge(["shard.json"]) == propmod.census(5)


@pytest.mark.parametrize(
    "call",
    [
        lambda: propmod.census(90, all=True),
        lambda: Semigroup(generators=[20_000_003 + k**3 for k in range(200)]).genus,
    ],
)
def test_a_long_call_lets_threads_run_and_stops_on_ctrl_c(call):
    need_unix()
    # The timer's thread can send the signal only if the GIL is free.
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        call()


#: Once Python has shut down, the process lingers until the threads would look for signals or have a result.
DAEMONS = """
import contextlib, ctypes, gc, threading, time, propmod

libc = ctypes.CDLL(None)
libc.__cxa_atexit(libc.usleep, ctypes.c_void_p(600_000), None)

def count(seconds):
    with contextlib.suppress(propmod.LimitError):
        propmod.census(90, all=True, threads=1, timeout=seconds)

def stream():
    list(propmod.Semigroup(generators=[10**9, 10**9 + 1]).inequalities(10**15))

for work in (lambda: count(60), lambda: count(0.5), stream):
    threading.Thread(target=work, daemon=True).start()
    # The threads are to wake at different times.
    time.sleep(0.067)
# A thread that wakes during the shutdown is just parked, so that must be brief.
gc.freeze()
"""


def test_a_daemon_thread_in_a_long_call_does_not_crash_the_exit():
    need_unix()
    done = subprocess.run([sys.executable, "-c", DAEMONS], capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, "")


def test_the_package_installs_the_command():
    done = subprocess.run([script("propmod"), "check", "--gaps", "2"], capture_output=True, text=True)
    assert done.returncode == 2 and "1 + 1 = 2" in done.stderr


def test_the_stubs_match_the_module():
    done = subprocess.run(
        [sys.executable, "-m", "mypy.stubtest", "propmod._core"], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
