"""What a list of generators shows by itself: its axes, directions, gaps with a witness, pins and lattices."""

from collections.abc import Iterable, Sequence
from math import gcd, prod
from typing import Any

from check_certificate import Point, Row, check_tree, dot, integers, require


def integer(value: Any) -> int:
    return integers([value], 1)[0]


def plus(x: Point, times: int, y: Point) -> Point:
    return tuple(a + times * c for a, c in zip(x, y, strict=True))


class Lattice:
    """The integer combinations of some points, as a basis in which no two points start on the same axis."""

    def __init__(self, points: Iterable[Point]) -> None:
        self.basis: dict[int, Point] = {}
        for x in points:
            for i in range(len(x)):
                if x[i]:
                    y = self.basis.get(i, (0,) * len(x))
                    while x[i]:  # Euclid's algorithm
                        x, y = plus(y, -(y[i] // x[i]), x), x
                    self.basis[i] = y

    def __contains__(self, x: Point) -> bool:
        for i, y in sorted(self.basis.items()):
            x = plus(x, -(x[i] // y[i]), y)
        return not any(x)

    def index(self, face: set[int]) -> int:
        """The index among the integer points of a face that holds the lattice, or 0 if it is infinite."""
        return prod(abs(self.basis[i][i]) if i in self.basis else 0 for i in face)


class Generators:
    def __init__(self, points: Iterable[Point], n: int) -> None:
        self.n = n
        self.points = sorted({a for a in points if any(a)})
        self.empty = {j for j in range(n) if not self.on_axis(j)}
        self.filled = {j for j in range(n) if self.is_filled(j)}
        self.level = set(range(n)) - self.empty - self.filled

    def on_face(self, face: set[int]) -> list[Point]:
        return [a for a in self.points if all(i in face for i, c in enumerate(a) if c)]

    def on_axis(self, j: int) -> list[int]:
        return [a[j] for a in self.on_face({j})]

    def is_filled(self, j: int) -> bool:
        has_steps = all(any(a[i] == 1 for a in self.on_face({i, j})) for i in range(self.n) if i != j)
        return has_steps and gcd(*self.on_axis(j)) == 1

    def two_least(self, j: int) -> tuple[int, int]:
        """The two least minimal generators of an axis."""
        numbers = self.on_axis(j)
        others = [x for x in numbers if x % numbers[0]]
        require(bool(others), f"axis {j} has fewer than two minimal generators")
        return numbers[0], others[0]

    def unit(self, j: int, times: int = 1) -> Point:
        return tuple(times * (i == j) for i in range(self.n))

    def generator(self, value: Any) -> Point:
        a = integers(value, self.n)
        require(a in self.points, f"{a} is not a generator")
        return a

    def leans_furthest(self, a: Point, i: int, j: int) -> bool:
        plane = self.on_face({i, j})
        return i != j and a in plane and a[i] > 0 and all(c[j] * a[i] <= a[j] * c[i] for c in plane)

    def direction_row(self, direction: Any, by_cone: bool) -> Row:
        x, sign, axes = integers(direction["point"], self.n), direction["sign"], range(self.n)
        axis = next((j for j in axes if x[j] > 0 and x == self.unit(j, x[j])), None)
        is_forced = {
            "not_negative": x in self.points,
            "negative": axis in self.empty,
            "not_positive": (not by_cone and axis in self.empty | self.level)
            or any(self.leans_furthest(x, i, j) for i in axes for j in axes),
        }
        require(is_forced[sign], f"the generators do not force the sign {sign} at {x}")
        minus = tuple(-c for c in x)
        return (minus + x if sign == "not_negative" else x + minus, 0, sign == "negative")

    def witnessed(self, witness: Any) -> list[Point]:
        """The gaps of a witness. None is a generator plus a solution, and the solutions hold the elements."""
        inequality, gaps = witness["inequality"], [integers(h, self.n) for h in witness["gaps"]]
        f, b, g = (
            integers(inequality["f"], self.n),
            integer(inequality["b"]),
            integers(inequality["g"], self.n),
        )
        require(b > 0, "b must be positive")
        require(all(min(h) >= 0 and any(h) for h in gaps), "a gap must be natural and not 0")
        for a in self.on_face({i for h in gaps for i, c in enumerate(h) if c}):
            require(dot(f, a) % b <= dot(g, a), f"a witness fails at the generator {a}")
            for h in gaps:
                x = plus(h, -1, a)
                require(
                    min(x) < 0 or dot(f, x) % b > dot(g, x), f"the witness does not show that {h} is a gap"
                )
        return gaps

    def pin(self, pin: Any) -> tuple[int, int, int]:
        """The axis, its least generator m, and a band k such that m must lie in band k or m - k."""
        i, k = integer(pin["axis"]), integer(pin["k"])
        m, second = self.two_least(i)
        require(0 < k < m and k * second % m in (1, m - 1), f"{m} cannot lie in band {k}")
        return i, m, k

    def band_rows(self, i: int, m: int, k: int) -> list[Row]:
        """The rows which say that the point m of axis i lies in band k."""
        zero = (0,) * self.n
        return [(self.unit(i, -m) + zero, -k, False), (zero + self.unit(i, m), k, False)]

    def check_cases(self, cases: Any, given: Sequence[Row] = (), by_cone: bool = False) -> None:
        """Rows that are `given` have used up the mirror. Otherwise it fixes the band of the first pin."""
        zero = (0,) * self.n
        axioms: list[Row] = []
        for i in range(self.n):
            axioms += [(self.unit(i, -1) + zero, 0, False), (self.unit(i) + zero, 1, True)]
        axioms += [self.direction_row(direction, by_cone) for direction in cases.get("directions", [])]
        axioms += given
        gaps = {h for witness in cases.get("witnesses", []) for h in self.witnessed(witness)}
        pins = [self.pin(pin) for pin in cases.get("pins", [])]
        require(len(pins) <= 16, "there are more than 16 pins")
        fixed = 1 if pins and not given else 0
        require(len(cases["proofs"]) == 2 ** (len(pins) - fixed), "each choice of bands needs one proof")
        for p, proof in enumerate(cases["proofs"]):
            rows = list(axioms)
            for j, (i, m, k) in enumerate(pins):
                rows += self.band_rows(i, m, m - k if j >= fixed and p >> (j - fixed) & 1 else k)
            check_tree(rows, self.n, proof, lambda x, is_gap: x in (gaps if is_gap else self.points))
