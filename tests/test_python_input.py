"""The numbers, arrays and tables of other libraries are read exactly, or refused with the cause."""

import math
import re
import typing
from collections import namedtuple
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy
import pandas
import pytest
from conftest import BANDS, run
from gmpy2 import mpfr, mpq, mpz
from sage.all__sagemath_modules import QQ, RDF, RR, ZZ, RealField, infinity, matrix, vector

import propmod
from propmod import Inequality, Interval, LimitError, Limits, Semigroup, reports

#: No symmetry hides a swap of the axes.
GAPS = [(0, 1), (0, 2), (1, 0)]
SWAPPED = [(y, x) for x, y in GAPS]
YX = namedtuple("YX", "y x")
APEX = (Fraction(330, 49), Fraction(880, 147))

#: Every way in for a list of points.
LISTS = [
    lambda given: Semigroup(gaps=given),
    lambda given: Semigroup(generators=given),
    lambda given: Semigroup(small_elements=given),
    lambda given: propmod.fit(given, []),
    lambda given: propmod.fit([], given),
]

#: Every way in for one point.
POINTS = [
    lambda given: given in Semigroup(BANDS),
    lambda given: Semigroup(BANDS).position(given),
    lambda given: Semigroup(BANDS).geometry(given),
    lambda given: Semigroup(BANDS).gaps(within=given),
    lambda given: Semigroup((given, 110, (1, 1))),
    lambda given: Semigroup(generators=[given, (1, 0)]).generators(),
    lambda given: propmod.fit([given], [(1, 0)]),
]


@pytest.mark.parametrize(
    "end",
    [7 / 3, numpy.float32(7 / 3), numpy.float16(7 / 3), mpfr(7) / 3, RR(7) / 3, RDF(7) / 3, Decimal(7) / 3],
)
def test_a_rounded_float_is_refused(end):
    for named in (
        {"interval": (end, 3)},
        {"interval": Interval(2, end)},
        {"interval": [(2, 3), (end, 3)]},
        {"interval": numpy.array([end, end])},
        {"triangle": [(0, 0), (10, 0), (end, 2)], "q": 14},
        {"triangle": [(0, 0), (2, 0), (1, 1)], "q": end},
    ):
        with pytest.raises(ValueError, match="rounded.*Fraction"):
            Semigroup(**named)


def test_exact_ends():
    for ends in [(Fraction(7, 3), mpq(8, 3)), (QQ(7) / 3, "8/3"), vector(QQ, [QQ(7) / 3, QQ(8) / 3])]:
        assert Semigroup(interval=ends).generators() == [5, 7, 8]
    for number in (float, numpy.float32, mpfr, RR, Decimal):
        assert Semigroup(interval=(number("2.5"), number("3"))).generators() == [3, 5]
        assert Semigroup(interval=(number("2.4"), number("2.6"))) == Semigroup(interval="[12/5, 13/5]")
    assert Semigroup(interval=(1 + 2**-20, 1 + 2**-19)) == Semigroup(
        interval="[1048577/1048576, 524289/524288]"
    )
    for end in (math.inf, infinity):
        assert Semigroup(interval=(3, end)).generators() == [3, 4, 5]


def test_labelled_intervals_and_triangles():
    x, y = (10, Fraction(55, 4)), (Fraction(22, 3), Fraction(110, 9))
    for polytope in (
        {"y": y, "x": x},
        pandas.DataFrame({"y": y, "x": x}),
        pandas.DataFrame([y[::-1], x[::-1]], index=["y", "x"], columns=["right", "left"]),
        matrix(QQ, [[QQ(end) for end in ends] for ends in (x, y)]),
        ["[10, 55/4]", "[22/3, 110/9]"],
    ):
        assert Semigroup(interval=polytope) == Semigroup(BANDS)
    vertices = [(0, 0), (10, 0), APEX]
    for triangle in (
        pandas.DataFrame(vertices, columns=["x", "y"])[["y", "x"]],
        matrix(QQ, [[QQ(c) for c in vertex] for vertex in vertices]),
    ):
        assert Semigroup(triangle=triangle, q=13.75) == Semigroup("11x + 6y mod 110 <= 3x + 15y")


@pytest.mark.parametrize(
    "given",
    [
        pandas.DataFrame(SWAPPED, columns=["y", "x"]),
        pandas.DataFrame(SWAPPED, columns=["X_2", "X_1"]).astype({"X_1": "float32"}),
        pandas.DataFrame(GAPS, columns=["a", "b"], dtype="Int64"),
        numpy.array(SWAPPED, dtype=[("y", int), ("x", int)]),
        list(numpy.array(SWAPPED, dtype=[("y", int), ("x", int)])),
        numpy.ma.array(GAPS),
        [YX(*gap) for gap in SWAPPED],
        [{"y": y, "x": x} for x, y in GAPS],
        matrix(ZZ, GAPS),
        matrix(QQ, GAPS),
        [vector(gap) for gap in GAPS],
        [[mpz(c) for c in gap] for gap in GAPS],
    ],
)
def test_a_list_keeps_its_axes(given):
    assert Semigroup(gaps=given).gaps() == GAPS
    assert propmod.fit([(2, 0)], given) == propmod.fit([(2, 0)], GAPS)


def test_points_as_columns():
    table = pandas.DataFrame(SWAPPED, columns=["y", "x"])
    for given in (table.T, matrix(GAPS).T, {"y": table.y, "x": table.x}):
        assert Semigroup(gaps=given, columns=True).gaps() == GAPS
    with pytest.raises(ValueError, match="drop columns=True"):
        Semigroup(gaps=table, columns=True)


@pytest.mark.parametrize("rows", [[(1, 2), (3, 4)], [(2, 2), (1, 0), (0, 3)], [(5, 7)], [(2, 1), (0, 1)]])
def test_the_rows_of_a_fit_are_its_points(rows):
    for row in rows:
        for lists in ((rows, [row]), ([row], rows)):
            with pytest.raises(ValueError, match=re.escape(f"{row} is listed both")):
                propmod.fit(*lists)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (numpy.ma.array([1, 2, 3], mask=[0, 0, 1]), "masked"),
        ([numpy.ma.array([1, 2], mask=[0, 1])], "masked"),
        (numpy.array([2, 2**24 + 1], dtype="float32"), "rounded"),
        (pandas.Series([2, 2**24 + 1], dtype="float32"), "rounded"),
        (pandas.DataFrame({"x": [1], "y": numpy.float32([2**24 + 1])}), "rounded"),
        ([RealField(10)(1025)], "rounded"),
        (matrix(QQ, [[QQ(5) / 2], [3]]), "5/2"),
        (matrix(QQ, [[2 + QQ(1) / 10**30], [3]]), "expected an integer"),
        (pandas.Series([1, None], dtype="Int64"), "expected an integer"),
        (pandas.DataFrame(GAPS, columns=["x", "z"]), "in doubt"),
        (pandas.DataFrame(GAPS, columns=["b", "a"]), "in doubt"),
        (pandas.DataFrame(GAPS, columns=["id", "value"]), "in doubt"),
        (pandas.DataFrame(GAPS, columns=["x", "y"]).T, "labelled as axes"),
        (numpy.array([True, False]), "bool"),
        (numpy.array([1, 2], dtype="timedelta64[ns]"), "timedelta"),
        ([{2, 1}], "no order"),
        ([b"12"], "expected an integer"),
        (mpz(5), "expected a list"),
    ],
)
def test_a_list_that_is_not_understood(given, cause):
    for call in LISTS:
        with pytest.raises(ValueError, match=cause):
            call(given)


@pytest.mark.parametrize("call", POINTS)
def test_points(call):
    for x, y in ((0, 8), (12, 3)):
        for given in (pandas.Series({"y": y, "x": x}), YX(y, x), {"y": y, "x": x}, vector([x, y])):
            assert call(given) == call((mpz(x), ZZ(y))) == call((x, y))
    for given in ({3, 4}, {0: 3, 1: 4}, numpy.ma.array([3, 4], mask=[0, 1]), numpy.float32([3, 2**24 + 1])):
        with pytest.raises(ValueError, match="order|keys|masked|rounded"):
            call(given)


def test_labelled_coefficients():
    for given in (pandas.Series({"g": 1, "b": 10, "f": 4}), namedtuple("R", "b f g")(10, 4, 1)):
        assert Semigroup(given).generators() == [3, 5]
    assert Semigroup(inequality=pandas.Series([4, 10, 1])).generators() == [3, 5]


@pytest.mark.parametrize("number", [mpz, mpq, ZZ, QQ, numpy.int64, numpy.array, Fraction])
def test_integers_of_other_libraries(number):
    one, two, three, five = map(number, (1, 2, 3, 5))
    semigroup = Semigroup(generators=[three, five], dimension=one, limits=Limits(five, number(1000)))
    assert five in semigroup and semigroup.position(two) == semigroup.position(2)
    assert semigroup.gaps(within=three) == [1, 2] and (semigroup / two).generators() == [3, 4, 5]
    assert semigroup == Semigroup(inequality=(number(4), number(10), one)) == semigroup.face(number(0))
    assert str(Inequality(three, five, one)) == "3x mod 5 <= x"
    assert propmod.fit([three, five], [two], dimension=one) == propmod.fit([3, 5], [2])
    assert propmod.census(three, dimension=two, threads=one, timeout=five) == propmod.census(3, dimension=2)
    assert propmod.semigroups(three, dimension=one) == propmod.semigroups(3)


def test_a_sage_matrix_keeps_large_entries():
    for ring in (ZZ, QQ):
        assert Semigroup(generators=matrix(ring, [[2], [2**70 + 1]])).frobenius == 2**70 - 1


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: propmod.census(3, threads=-1), "threads must be at least 0"),
        (lambda: propmod.census(3, threads=2**70), "threads must be at most"),
        (lambda: propmod.census(2.5), "the genus: expected an integer"),
        (lambda: propmod.census(3, timeout=math.nan), "timeout"),
        (lambda: propmod.semigroups(3, proportionally_modular="no"), "True, False or None"),
        (lambda: propmod.semigroups(3, limits=Limits(points=-1)), "limit on points"),
        (lambda: propmod.fit([2], [3], dimension=1.5), "dimension"),
        (lambda: propmod.fit([(2, 1)], [3, 4]), "dimension 1, not 2"),
        (lambda: propmod.merge([3]), "name of a file"),
        (lambda: Semigroup(BANDS).face(-1), "an axis"),
        (lambda: Semigroup(BANDS).plot("a.svg", within=(-1, 3)), "within"),
        (lambda: Semigroup(BANDS).plot("a.svg", slice={0: -1}), "slice"),
        (lambda: Semigroup(inequality=(4, 10, 1), dimension=2), "dimension 1, not 2"),
        (lambda: Semigroup({"f": 4, "b": 10}), "f, b, g"),
        (lambda: Semigroup(pandas.Series({"g": 1, "m": 10, "f": 4})), "f, b, g"),
        (lambda: Semigroup({4, 10, 1}), "no order"),
        (lambda: Semigroup(gaps=pandas.Series([1, 2], name="generators")), "labelled generators"),
        (lambda: Semigroup(interval=(2, 3, 4)), "two ends"),
        (lambda: Semigroup(interval=[[2, 3], [4, 5]], columns=True), "a row for each axis"),
        (lambda: Semigroup(interval=(2, math.nan)), "rational"),
        (lambda: Semigroup(triangle=[(0, 0, 10), (0,), APEX], q=14), "two coordinates"),
    ],
)
def test_a_bad_argument_is_named(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_limits_past_a_machine_word():
    assert Semigroup(BANDS, limits=Limits(10**400, points=10**30)).genus == 122
    with pytest.raises(LimitError):
        Semigroup(gaps=[], dimension=10**30)


def test_numbers_too_long_for_str():
    large, text = 10**4400 + 1, "1" + "0" * 4399 + "1"
    semigroup = Semigroup(generators=[2, large])
    assert repr(semigroup) == "Semigroup(generators=[2, 100000000000000000...0000000000000000001])"
    assert repr(Inequality((1,), large, (1,))) == f"Inequality(f=(1,), b={text}, g=(1,))"
    interval = Interval(Fraction(large, 2), Fraction(large))
    assert str(interval) == f"[{text}/2, {text}]" and f"left=Fraction({text}, 2)" in repr(interval)
    assert large in Semigroup(interval=interval) and propmod.fit([large], [])
    with pytest.raises(ValueError, match="expected an integer"):
        Semigroup(gaps=[Fraction(large, 2)])


def test_merge_takes_one_name():
    run("census", "--max-genus", 5, "--shard", "1/1", "-o", "one.json")
    assert propmod.merge("one.json") == propmod.merge(Path("one.json")) == propmod.census(5)


def test_the_version_is_that_of_the_command():
    assert run("--version").stdout.split()[1] == propmod.__version__


def fits(value, kind):
    """Whether a value has the type, down to the keys of its dictionaries."""
    origin = typing.get_origin(kind)
    inner = typing.get_args(kind)
    if typing.is_typeddict(kind):
        hints = typing.get_type_hints(kind)
        has_keys = kind.__required_keys__ <= value.keys() <= hints.keys()
        return has_keys and all(fits(entry, hints[key]) for key, entry in value.items())
    if origin in (list, tuple):
        return isinstance(value, origin) and all(fits(entry, inner[0]) for entry in value)
    if origin is dict:
        return isinstance(value, dict)
    if origin is typing.Literal:
        return value in inner
    # What is left with arguments is a union.
    if inner:
        return any(fits(value, member) for member in inner)
    return kind is typing.Any or isinstance(value, kind)


def test_the_typed_keys_are_those_returned():
    for text in (BANDS, "11x + 6y mod 110 <= 3x + 15y", "<3,5>", "<4,6,7>", "<1>"):
        semigroup = Semigroup(text)
        assert fits(semigroup.info(), reports.Info) and fits(semigroup.geometry(), reports.Geometry)
        assert fits(semigroup.face(0).intervals(), reports.Intervals)
        assert fits(semigroup.position([4] * semigroup.dimension), reports.Position)
    assert fits(Semigroup(BANDS).geometry((3, 4)), reports.Geometry)
    assert fits(propmod.census(3, dimension=2, all=True, up_to_permutation=True), list[reports.Row])
    assert fits(propmod.check(generators=[4, 6, 7]).proof, list[reports.Step])
    for generators in ([(2, 0), (0, 2)], [(4, 0), (6, 0), (7, 0), (0, 1)]):
        assert fits(propmod.check(generators=generators).refutation, reports.Refutation)
