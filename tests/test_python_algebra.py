"""Algebra, operations and wording in the Python package."""

import operator
import pickle
import random
import re
import time
from itertools import islice, product
from pathlib import Path

import numpy
import pandas
import pytest
from conftest import BANDS, ROOT, cases, pdflatex, run
from sage.all__sagemath_modules import ZZ, matrix, vector
from sage.misc.latex import latex
from test_python_input import fits

import propmod
from propmod import Inequality, Interval, LimitError, Limits, Semigroup, _wording, reports

NO = [(0, 1), (1, 0), (1, 1)]
FLAG = re.compile(r"--[a-z]|propmod [a-z]+")


def test_cases():
    for case in cases("algebra.jsonl"):
        semigroup = Semigroup(generators=case["generators"])
        ring = semigroup.ring()
        assert fits(ring, reports.Ring)
        if semigroup.dimension == 1:
            presentation = semigroup.presentation()
            assert fits(presentation, reports.Presentation)
            assert [[number] for number in semigroup.apery()] == case["apery"]
            assert presentation["betti"] == case["betti"]
            for pair, element in zip(presentation["relations"], case["betti"], strict=True):
                assert [numpy.dot(side, presentation["generators"]) for side in pair] == [element] * 2
        else:
            assert len(semigroup.apery()) == case["apery_size"]
            for key in case.keys() & {"cohen_macaulay", "gorenstein", "type", "buchsbaum"}:
                assert ring.get(key) == case[key]


def test_the_elements_of_an_apery_set():
    line = Semigroup("<3,5,7>")
    assert line.apery(5) == line.apery([5]) == line.apery(ZZ(5)) == [0, 3, 6, 7, 9]
    assert line.apery({3, 5}) == [0, 7]
    assert Semigroup(gaps=[], dimension=2).apery([(2, 0), (0, 1)]) == [(0, 0), (1, 0)]
    assert Semigroup(generators=[(2, 2), (3, 3)]).apery((3, 3)) == [(0, 0), (2, 2), (4, 4)]


def test_invariants_are_attributes():
    for semigroup in propmod.semigroups(6, min_genus=0, proportionally_modular=None):
        info = semigroup.info()
        for name in ("type", "symmetric", "pseudo_symmetric", "wilf_number"):
            assert getattr(semigroup, name) == info[name]
    assert Semigroup(generators=[10**50, 10**50 + 1]).symmetric


def test_inclusions_and_intersections_are_those_of_sets():
    for genus, dimension in ((4, 1), (2, 2)):
        some = propmod.semigroups(genus, min_genus=0, dimension=dimension, proportionally_modular=None)
        for one, other in product(some, repeat=2):
            gaps, other_gaps = set(one.gaps()), set(other.gaps())
            for relation in (operator.le, operator.lt, operator.ge, operator.gt):
                assert relation(one, other) == relation(other_gaps, gaps)
            assert set((one & other).gaps()) == gaps | other_gaps
            assert fits(one.compare(other), reports.Comparison)
    assert Semigroup("<4,6>") < Semigroup("<2>")


def test_other_types_get_their_turn():
    class Everything:
        def __ge__(self, other):
            return "asked"

    semigroup = Semigroup("<2,3>")
    assert (semigroup <= Everything()) == "asked"
    for relation in (operator.le, operator.lt, operator.ge, operator.gt, operator.and_):
        with pytest.raises(TypeError):
            relation(semigroup, {0, 2})


def test_points_in_every_form():
    plane = Semigroup(gaps=[], dimension=2)
    for form in (
        (1, 0),
        [1, 0],
        {(1, 0)},
        iter([(1, 0)]),
        numpy.array([1, 0]),
        numpy.array([[1, 0]]),
        vector([1, 0]),
        matrix([[1, 0]]),
        {"y": 0, "x": 1},
        pandas.DataFrame({"y": [0], "x": [1]}),
    ):
        assert plane.without_points(form).gaps() == [(1, 0)]
    assert plane.without_points([]) == Semigroup(gaps=NO).with_points(NO) == plane
    assert Semigroup("<3,5>").with_points(7).with_points([2, 4]).generators() == [2, 3]


def test_a_conductor():
    sums = {14 * a + 22 * b + 23 * c for a, b, c in product(range(4), repeat=3)}
    semigroup = Semigroup(generators=[14, 22, 23], conductor=56)
    assert semigroup.gaps() == [number for number in range(56) if number not in sums]
    assert pickle.loads(pickle.dumps(semigroup)) == semigroup
    assert not propmod.check(generators=[4, 6], conductor=6)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Semigroup("<3,5>").apery(4), "4"),
        (lambda: Semigroup("<3,5>").apery([]), "at least one"),
        (lambda: Semigroup(BANDS).presentation(), "dimension"),
        (lambda: Semigroup(BANDS).type, "dimension"),
        (lambda: Semigroup("<4,6>").wilf_number, "infinitely"),
        (lambda: Semigroup("<4,6>").inequalities(9), "infinitely"),
        (lambda: Semigroup("<3,5>").inequalities(0), "max_modulus"),
        (lambda: Semigroup("<3,5>").compare([3, 5]), "expected a Semigroup"),
        (lambda: Semigroup("<3,5>") <= Semigroup(BANDS), "dimensions 1 and 2"),
        (lambda: Semigroup("<3,5>") & Semigroup("<4,6>"), "infinitely"),
        (lambda: Semigroup("<3,5>").without_points(8), "3 and 5"),
        (lambda: Semigroup(gaps=NO).with_points({0, 1}), "no order"),
        (lambda: Semigroup(gaps=NO).with_points(1), "dimension is 2"),
        (lambda: Semigroup(gaps=NO, conductor=3), "conductor"),
        (lambda: propmod.semigroups(3, min_genus=4), "min_genus"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_inequalities_are_those_of_a_plain_loop():
    for semigroup in random.Random(24).sample(propmod.semigroups(6, min_genus=0), 12):
        gaps = semigroup.gaps()
        expected = [
            Inequality((f,), b, (g,))
            for b in range(1, 25)
            for f, g in product(range(b), range(1, b + 1))
            if [x for x in range(b) if f * x % b > g * x] == gaps
        ]
        assert list(semigroup.inequalities(24)) == expected


def test_inequalities_are_found_as_they_are_taken():
    assert [each.b for each in islice(Semigroup("<3,5,7>").inequalities(10**30), 2)] == [7, 7]
    endless = Semigroup("<3,5,7>", timeout=0.5).inequalities(10**30)
    time.sleep(0.5)
    # A stop is not followed by what looks like the end.
    for _ in range(2):
        with pytest.raises(LimitError, match="time-out"):
            list(endless)


def test_a_no_has_its_conflicting_points():
    for semigroup in (Semigroup(gaps=NO), Semigroup("<4,6,7>")):
        no = pickle.loads(pickle.dumps(semigroup.check()))
        assert set(no.conflicting_gaps) <= set(semigroup.gaps())
        assert all(point in semigroup for point in no.conflicting_elements)
        assert not propmod.fit(no.conflicting_elements, no.conflicting_gaps, finite=True)
    no = propmod.fit([4, 6, 7, 100], [9])
    assert (no.conflicting_gaps, no.conflicting_elements) == (no.gaps, no.elements)
    for other in (propmod.check(BANDS), propmod.check("<4,6>"), propmod.fit([4], [9])):
        assert other.conflicting_gaps is None and other.conflicting_elements is None


def test_full_shows_the_proof():
    for no in (propmod.check(gaps=[*NO, (1, 2), (2, 1)]), propmod.fit([4, 6, 7], [9])):
        assert "Proof." in no.format("text", full=True)
        assert "Proof." not in str(no) and 'format("text", full=True)' in str(no)
        assert no.format(full=True) == no.format()


def test_texts_name_no_flags():
    line = Semigroup("<4,6,7>")
    for answer in (line.check(), line.modular(), line.system(), Semigroup("<3,7,8>").modular()):
        assert not FLAG.search(str(answer) + answer.format("latex"))
    assert "verify() of its Finding" in line.rejection(propmod.fit([4], [9]))
    for call, advice in (
        (lambda: Semigroup("3, 5"), "generators= or gaps="),
        (lambda: line.verify(str(line.check())), "format() writes"),
        (lambda: Semigroup(BANDS, limits=Limits(points=100)).gaps(), "limits=Limits(points=...)"),
    ):
        with pytest.raises((ValueError, LimitError), match=re.escape(advice)) as caught:
            call()
        assert not FLAG.search(str(caught.value))


def test_every_flag_in_the_library_has_its_words():
    mentions = []
    for file in ROOT.glob("crates/propmod-notation/src/**/*.rs"):
        code = re.sub(r"(?m)^\s*//.*", "", file.read_text().split("#[cfg(test)]")[0])
        mentions += [line for line in code.splitlines() if re.search(r"--[a-z]{2}", line)]
    assert mentions
    assert [line for line in mentions if re.search(r"--[a-z]{2}", _wording.message(line))] == []


def test_a_shortened_text_is_still_verified():
    semigroup = Semigroup(Inequality([2] * 30, 3, [1] * 30))
    text = str(semigroup.check())
    assert "full=True" in text and semigroup.verify(text)


def test_a_census_shows_generators():
    listed = propmod.semigroups(7, min_genus=5)
    assert listed == [each for genus in (5, 6, 7) for each in propmod.semigroups(genus)]
    for semigroup in listed + propmod.semigroups(2, dimension=2):
        assert repr(semigroup) == f"Semigroup(generators={semigroup.generators()})"
        assert repr(pickle.loads(pickle.dumps(semigroup))) == repr(semigroup)
    with pytest.raises(LimitError):
        propmod.semigroups(10**30, min_genus=0)


def test_sage_gets_mathematics():
    line = Semigroup("<3,5>")
    formulas = {
        line: r"\langle 3, 5 \rangle",
        Semigroup(gaps=NO): r"\mathbb{N}^{2} \setminus \{(0, 1), (1, 0), (1, 1)\}",
        Semigroup(BANDS): r"\{(x, y) \in \mathbb{N}^{2} : 11x + 15y \bmod 110 \le 3x + 6y\}",
        Inequality((4,), 10, (1,)): r"4x \bmod 10 \le x",
        Interval(2, float("inf"), False, False): r"]2, \infty[",
        line.check(): r"\text{Proportionally modular: } 4x \bmod 10 \le x",
        line.modular(): r"4x \bmod 10 \le x",
        Semigroup("<10,11,12,13,27>").as_quotient(): r"\langle 10, 27 \rangle / 7",
        propmod.fit([4, 6, 7], [9]): r"\text{No.}",
    }
    assert {thing: str(latex(thing)) for thing in formulas} == formulas
    body = "\n\n".join(f"${formula}$" for formula in formulas.values())
    file = Path("formulas.tex").absolute()
    file.write_text(
        rf"\documentclass{{article}}\usepackage{{amsmath,amssymb}}\begin{{document}}{body}\end{{document}}"
    )
    assert "mod 110" in pdflatex(file)


def test_a_picture_keeps_the_typed_title_and_takes_slices(tmp_path):
    file = tmp_path / "picture.svg"
    for text, flags in [
        ("3x - 2y mod 11 <= x - 3y", []),
        ("8x + 23y + 8z mod 30 <= 4x + 3y + 12z", ["--slices"]),
    ]:
        Semigroup(text).plot(file, slices=bool(flags))
        run("plot", text, *flags, "-o", "expected.svg")
        assert file.read_text() == (tmp_path / "expected.svg").read_text()
