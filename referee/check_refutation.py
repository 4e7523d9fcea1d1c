"""Check a no from generators with plain Python: python check_refutation.py GENERATORS.json CERTIFICATE.json

GENERATORS.json is a list of points, and the certificate has a `reason` or a `refutation`. Nothing of propmod
is used. The status is 0 if the certificate proves its no, 1 if it is rejected, and 2 if it was not checked.
"""

import json
import sys
from itertools import combinations
from math import gcd
from typing import Any

from check_certificate import Point, dot, integers, require
from generators import Generators, Lattice, integer, plus

# The numerator k and the denominator h of a term of a Bezout sequence.
Term = tuple[int, int]


def first_terms(x: int, y: int) -> list[Term]:
    """The neighbours k/x < l/y with 0 <= k < x, for coprime x and y."""
    k = -pow(y, -1, x) % x
    return [(k, x), ((1 + k * y) // x, y)]


def first_misfits(ends: list[Term], q: int, classes: set[Term]) -> tuple[set[Term], list[Term]]:
    """Steps 2 and 3 of the test, on pairs (c.x mod q, height): the first that fail, and the ends."""
    (j, x), (k, y) = ends
    for h in sorted({height for _, height in classes}):
        while True:
            low, high = -(-j * h // x), k * h // y
            left_out = {(c, h) for c, height in classes if height == h and (c - low) % q > high - low}
            if ((low - 1) % q, h) in left_out and j * h - (low - 1) * x == 1:
                j, x = low - 1, h
            elif ((high + 1) % q, h) in left_out and (high + 1) * y - k * h == 1:
                k, y = high + 1, h
            elif left_out:
                return left_out, [(j, x), (k, y)]
            else:
                break
    return set(), [(j, x), (k, y)]


def check_axis(given: Generators, axis: int, misfit: int) -> None:
    """The test of dimension one is that of the periods with q = 1."""
    numbers, (m, n) = given.on_axis(axis), given.two_least(axis)
    require(gcd(*numbers) == 1, "the generators of the axis have a common factor")
    misfits = {(0, n)} if gcd(m, n) > 1 else first_misfits(first_terms(m, n), 1, {(0, x) for x in numbers})[0]
    require((0, misfit) in misfits, f"{misfit} is not the first generator that does not fit")


def check_not_cyclic(given: Generators, refutation: Any) -> None:
    q = integer(refutation["modulus"])
    c, d = (integers(form, given.n) for form in refutation["forms"])
    require(q > 1, "the modulus must be above 1")
    require(all(c[i] == d[i] == 0 for i in given.empty | given.filled), "a form is not 0 off the level axes")
    require(
        all(dot(c, a) % q == dot(d, a) % q == 0 for a in given.on_face(given.level)), "a form does not vanish"
    )
    minors = (c[i] * d[j] - c[j] * d[i] for i, j in combinations(given.level, 2))
    require(gcd(q, *minors) == 1, "the minors are not prime to the modulus")


def only_gap(given: Generators, refutation: Any) -> Point:
    gaps = [given.witnessed(witness) for witness in refutation["witnesses"]]
    require([*map(len, gaps)] == [1], "there must be one witness, with one gap")
    return gaps[0][0]


class Height:
    """A form of which g must be a multiple on its face, with the generators there."""

    def __init__(self, given: Generators, value: Any) -> None:
        self.given = given
        self.form = h = integers(value, given.n)
        positive, negative = ({i for i, c in enumerate(h) if sign * c > 0} for sign in (1, -1))
        require(gcd(*h) == 1, "the entries of the height are not coprime")
        require(positive <= given.filled and negative <= given.empty, "the height has a wrong sign")
        require(len(positive) == 1 or bool(positive and negative), "the generators do not fix the height")
        planes = (given.on_face({i, j}) for i in positive for j in negative)
        require(all(0 in map(self, plane) for plane in planes), "a plane has no generator of height 0")
        self.face = given.level | positive | negative
        generators = given.on_face(self.face)
        require(min(map(self, generators)) >= 0, "a generator has a negative height")
        self.periods = [a for a in generators if self(a) == 0]
        self.others = [a for a in generators if self(a) > 0]
        self.lattice = Lattice(self.periods)

    def __call__(self, x: Point) -> int:
        return dot(self.form, x)

    def index(self, *points: Point) -> int:
        return Lattice([*self.periods, *points]).index(self.face)


def check_shifted_element(height: Height, refutation: Any) -> None:
    rest = only_gap(height.given, refutation)
    for summand in refutation.get("summands", []):
        require(integer(summand["times"]) > 0, "a summand must be taken a positive number of times")
        rest = plus(rest, -summand["times"], height.given.generator(summand["generator"]))
    require(rest in height.lattice, "the gap does not differ from the sum by periods")


def right_form(height: Height, least: Point, neighbour: Point, entry: Any) -> tuple[int, Point]:
    """The numbers q and c of an entry, which must be those of step 1 of the test."""
    q, c = integer(entry["modulus"]), integers(entry["form"], height.given.n)
    require(height.index(least) == q * height(least), "the modulus is wrong")
    require(all(0 <= a < (q if i in height.face else 1) for i, a in enumerate(c)), "the form is out of range")
    require(gcd(height(least), height(neighbour)) == 1, "the heights of the first two terms are not coprime")
    first, second = first_terms(height(least), height(neighbour))
    values = [(least, first[0]), (neighbour, second[0]), *((period, 0) for period in height.periods)]
    require(all((dot(c, x) - k) % q == 0 for x, k in values), "the form is wrong")
    return q, c


def check_periods(height: Height, refutation: Any) -> None:
    given, least = height.given, height.given.generator(refutation["least"])
    require(
        least in height.others and height(least) == min(map(height, height.others)), "`least` is not least"
    )
    multiples = Lattice([*height.periods, least])
    others = [a for a in height.others if a not in multiples]
    require(bool(others), "there is no possible neighbour")
    possible = [a for a in others if height(a) == min(map(height, others))]
    listed = [given.generator(entry["generator"]) for entry in refutation["neighbours"]]
    require(all(a in possible for a in listed), "an entry is not a possible neighbour")
    require(
        all(any(plus(a, -1, b) in height.lattice for b in listed) for a in possible), "a neighbour is missing"
    )
    level = sorted(given.level)
    refuted: list[list[Term]] = []
    for neighbour, entry in zip(listed, refutation["neighbours"], strict=True):
        if "index" in entry:
            require(1 < integer(entry["index"]) == height.index(least, neighbour), "the index is wrong, or 1")
            continue
        q, c = right_form(height, least, neighbour, entry)
        if "misfit" in entry:
            classes = {a: (dot(c, a) % q, height(a)) for a in height.others}
            misfits, ends = first_misfits(
                first_terms(height(least), height(neighbour)), q, {*classes.values()}
            )
            require(
                classes.get(given.generator(entry["misfit"])) in misfits,
                "the test does not fail at the misfit",
            )
            for end, (k, h) in zip(entry["ends"], ends, strict=True):
                numerator, denominator = integers(end, 2)
                require(denominator > 0 and numerator * h == k * denominator, "an end is wrong")
        elif "cases" in entry:
            given.check_cases(entry["cases"], [row for j in level for row in given.band_rows(j, q, c[j])])
            refuted += [[(sign * c[j] % q, q) for j in level] for sign in (1, -1)]
        else:
            require([(c[j], q) for j in level] in refuted, "no earlier entry refutes these slopes")


def check_refutation(given: Generators, refutation: Any) -> None:
    match refutation["kind"]:
        case "cone":
            require([*map(len, refutation["proofs"])] == [1], "there must be one proof, of one step")
            given.check_cases(refutation | {"pins": [], "witnesses": []}, by_cone=True)
        case "cases":
            given.check_cases(refutation)
        case "not_cyclic":
            check_not_cyclic(given, refutation)
        case "missing_point":
            lattice = Lattice(given.on_face(given.level))
            require(only_gap(given, refutation) in lattice, "the gap is not in the lattice of the level axes")
        case "axis":
            check_axis(given, integer(refutation["axis"]), integer(refutation["generator"]))
        case "shifted_element":
            check_shifted_element(Height(given, refutation["height"]), refutation)
        case "periods":
            check_periods(Height(given, refutation["height"]), refutation)
        case kind:
            raise ValueError(f"unknown kind {kind}")


def check(points: Any, certificate: Any) -> None:
    if certificate["proportionally_modular"] is not False:
        raise ValueError("the certificate is not a no")
    n = integer(certificate["dimension"])
    generators = [integers(point if isinstance(point, list) else [point], n) for point in points]
    if any(c < 0 for a in generators for c in a):
        raise ValueError("a generator has a negative entry")
    given = Generators(generators, n)
    if "reason" in certificate:
        require(n == 1, "a reason is for dimension one")
        check_axis(given, 0, integer(certificate["reason"]["generator"]))
    else:
        check_refutation(given, certificate["refutation"])


def main(generators_file: str, certificate_file: str) -> None:
    with open(generators_file, "rb") as first, open(certificate_file, "rb") as second:
        check(json.load(first), json.load(second))
    print("valid: not proportionally modular")


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except Exception as error:  # left alone it would end with 1, the status of a rejection
        print(f"not checked: {error!r}", file=sys.stderr)
        sys.exit(2)
