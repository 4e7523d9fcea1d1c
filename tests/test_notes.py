"""The command and Python name whatever they pass over or guess, and say nothing of clean input."""

import io
import json
from collections import namedtuple
from pathlib import Path

import numpy
import pandas
import pytest
from conftest import BANDS, ask, run

import propmod
from propmod import Inequality, ReadingWarning, Semigroup, _notes

pytestmark = pytest.mark.filterwarnings("error::propmod.ReadingWarning")

WEIGHTED = '{"generators": [3, 5], "weight": 2}'
WEIGHTED_GAPS = '{"gaps": [1, 2], "weight": 2}'
#: No symmetry hides a swap of the axes.
GAPS = [(0, 1), (0, 2), (1, 0)]
SWAPPED = [(y, x) for x, y in GAPS]


def table(text, **options):
    return pandas.read_csv(io.StringIO(text), **options)


@pytest.mark.parametrize(
    "command",
    [
        ["check", WEIGHTED],
        ["check", WEIGHTED, "--format", "coq"],
        ["info", "--generators", WEIGHTED],
        ["plot", WEIGHTED, "-o", "picture.svg"],
        ["fit", "--elements", "3", "--gaps", WEIGHTED_GAPS],
        ["verify", WEIGHTED, "--certificate", "-"],
        ["verify", "--elements", "3", "--gaps", WEIGHTED_GAPS, "--certificate", "-"],
    ],
)
def test_each_command_gives_one_note(command):
    (note,) = run(*command, stdin="4x mod 10 <= x").stderr.splitlines()
    assert note.startswith("note: ") and "`weight`" in note
    clean = [argument.replace(', "weight": 2', "") for argument in command]
    assert run(*clean, stdin="4x mod 10 <= x").stderr == ""


def test_for_gap_a_note_is_a_comment():
    assert run("check", WEIGHTED, "--format", "gap").stderr.startswith("# note: ")


def test_a_batch_gives_each_note_once():
    lines = [{"generators": [3, 5], "weight": number} for number in range(500)]
    lines[300]["height"] = 1
    done = run("check", "--batch", "-", "--threads", 4, stdin="\n".join(map(json.dumps, lines)))
    first, second = done.stderr.splitlines()
    assert first.startswith("note: line 1: ") and "`weight`" in first
    assert second.startswith("note: line 301: ") and "`height`" in second
    assert len(done.stdout.splitlines()) == 500


def test_verify_tells_its_three_outcomes_apart():
    verify = ["verify", "<3,5>", "--certificate", "-"]
    text = run("check", "<3,5>").stdout
    assert ask(*verify, stdin=text) == {"valid": True, "proportionally_modular": True}
    assert "`genus 9`" in ask(*verify, stdin=text + "genus 9\n")["not_confirmed"]
    run(*verify, stdin=text.replace("Yes:", "No:"), status=1)
    assert "--json" in run(*verify, stdin=run("check", "<4,6,7>").stdout, status=2).stderr


def test_the_warning_is_at_the_callers_line():
    Path("gaps.json").write_text(WEIGHTED_GAPS)
    for call in (lambda: propmod.check(WEIGHTED), lambda: propmod.fit([3], Path("gaps.json"))):
        with pytest.warns(ReadingWarning, match="`weight`") as warned:
            result = call()
        assert [warning.filename for warning in warned] == [__file__]
        assert result.verify()


def test_flags_become_arguments():
    with pytest.warns(ReadingWarning, match="^`--rows`; columns=False or size_line=False$"):
        _notes.warn("`--rows`; --rows or --size-line no")


def test_what_is_not_confirmed_is_a_warning():
    semigroup = Semigroup("<3,5>")
    assert semigroup.modular(full=True).verify()
    with pytest.warns(ReadingWarning, match="not confirmed: the field `genus`"):
        assert semigroup.verify(json.dumps(json.loads(semigroup.check().format()) | {"genus": 9}))


@pytest.mark.parametrize("form", [list, tuple, iter, numpy.array, pandas.Series])
def test_three_bare_integers(form):
    with pytest.warns(ReadingWarning, match="4x mod 6 <= 7x.*generators=.*Inequality"):
        assert propmod.check(form([4, 6, 7]))
    assert propmod.check(inequality=form([4, 6, 7]))


def test_an_inequality_that_says_so_gives_no_warning():
    named = {"f": 4, "b": 10, "g": 1}
    for given in (
        Inequality(4, 10, 1),
        ([4], 10, [1]),
        named | {"name": "S1", "dimension": 1, "remark": "small"},
        pandas.Series(named),
        namedtuple("R", "f b g")(4, 10, 1),
    ):
        assert Semigroup(given).generators() == [3, 5]


def test_check_takes_a_semigroup():
    for semigroup in (Semigroup("<4,6,7>"), Semigroup(BANDS), Semigroup(gaps=[], dimension=2)):
        assert propmod.check(semigroup) == propmod.check(semigroup, timeout=60) == semigroup.check()
    with pytest.raises(ValueError, match="exactly one"):
        propmod.check(Semigroup(BANDS), gaps=[1])
    with pytest.raises(ValueError, match="dimension"):
        propmod.check(Semigroup(BANDS), dimension=3)


def test_the_levels_of_a_multi_index_are_columns():
    for index in (
        pandas.MultiIndex.from_tuples(SWAPPED, names=["y", "x"]),
        pandas.MultiIndex.from_tuples(GAPS),
    ):
        assert Semigroup(gaps=index).gaps() == GAPS
    assert Semigroup(gaps=pandas.DataFrame([(9, 9), *GAPS]).iloc[[3, 1, 2]]).gaps() == GAPS


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (table("1,0\n0,1\n1,1"), "header=None"),
        (table("1,1\n0,1\n1,0"), "header=None"),
        (table("4\n6\n7"), "header=None"),
        (table("4\n6\n7").squeeze(), "header=None"),
        (table("4,6,7"), "header=None"),
        (table("x,y\n1,2\n3,4", index_col=0), "reset_index"),
        (table("x,y\n1,2\n3,4", index_col=0).y, "reset_index"),
        (pandas.DataFrame(SWAPPED, columns=["gap_y", "gap_x"]), "in doubt"),
        (pandas.DataFrame(SWAPPED, columns=pandas.MultiIndex.from_product([["p"], ["y", "x"]])), "in doubt"),
        (pandas.MultiIndex.from_tuples(GAPS, names=["x", "id"]), "in doubt"),
    ],
)
def test_a_table_that_has_lost_data_is_refused(given, cause):
    for call in (lambda: Semigroup(generators=given), lambda: propmod.fit(given, [])):
        with pytest.raises(ValueError, match=cause):
            call()


def test_a_series_of_generators_is_no_inequality():
    with pytest.raises(ValueError, match="labelled generators"):
        propmod.check(pandas.Series([4, 6, 7], name="generators"))


@pytest.mark.parametrize(
    ("named", "cause"),
    [
        ({"gaps": table("0,1\n1,0")}, "header=None"),
        ({"generators": pandas.DataFrame([6, 7], columns=[4])}, "header=None"),
        ({"generators": table("a,b\n1,2\n3,5", index_col=0)}, "reset_index"),
        ({"generators": {1: 4, 2: 6}}, "its values"),
        ({"inequality": {"f": 4, "b": 10, "g": 1, "cone": [[1, 0]]}}, "cone"),
    ],
)
def test_what_may_be_data_is_named(named, cause):
    with pytest.warns(ReadingWarning, match=cause):
        Semigroup(**named)
