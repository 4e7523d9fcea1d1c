"""Check a propmod certificate with plain Python: python check_certificate.py GAPS.json CERTIFICATE.json

GAPS.json is a list of points, or the output of `propmod gaps --json`. Nothing of propmod is used. The status
is 0 if the certificate proves its answer for these gaps, 1 if it is rejected, and 2 if it was not checked.
"""

import json
import sys
from collections.abc import Callable, Iterator
from typing import Any

Point = tuple[int, ...]
# The coefficients of u1..un and v1..vn, the bound, and whether the row is strict: row <= or < bound.
Row = tuple[Point, int, bool]


def require(condition: bool, fault: str) -> None:
    if not condition:
        sys.exit(f"rejected: {fault}")


def integers(values: Any, length: int) -> Point:
    is_right = len(values) == length and all(type(c) is int for c in values)
    require(is_right, f"{values} is not {length} integers")
    return tuple(values)


def simplex(g: Point, room: int) -> Iterator[Point]:
    """The natural points x with g.x < room. Outside g.x < b the inequality always holds."""
    if not g:
        yield ()
        return
    for first in range(-(-room // g[0])):
        yield from ((first, *rest) for rest in simplex(g[1:], room - first * g[0]))


def dot(form: Point, x: Point) -> int:
    return sum(a * c for a, c in zip(form, x, strict=True))


def check_inequality(gaps: set[Point], n: int, inequality: Any) -> None:
    f, (b,), g = integers(inequality["f"], n), integers([inequality["b"]], 1), integers(inequality["g"], n)
    require(b > 0 and min(g) > 0, "b and every g must be positive")
    require({x for x in simplex(g, b) if dot(f, x) % b > dot(g, x)} == gaps, "the inequality has other gaps")


def check_proof(gaps: set[Point], n: int, proof: Any) -> None:
    """If u = f/b and v = (f - g)/b defined the set, they would satisfy all rows down to some leaf."""
    rows: list[Row] = []
    for i in range(n):
        unit, minus, zero = (tuple(sign * (j == i) for j in range(n)) for sign in (1, -1, 0))
        rows += [(minus + zero, 0, False), (unit + zero, 1, True), (minus + unit, 0, False)]
    check_tree(rows, n, proof, lambda x, is_gap: (x in gaps) == is_gap)


def check_tree(rows: list[Row], n: int, proof: Any, is_known: Callable[[Point, bool], bool]) -> None:
    pending: list[tuple[int, Row]] = []
    for number, step in enumerate(proof, 1):
        if "sum" not in step:
            is_gap = "gap" in step
            x, (k,) = integers(step["gap" if is_gap else "element"], n), integers([step["k"]], 1)
            require(min(x) >= 0 and is_known(x, is_gap), f"step {number}: {x} is not what it is said to be")
            zero, minus = (0,) * n, tuple(-c for c in x)
            pending.append((len(rows), (zero + minus, -k, True) if is_gap else (minus + zero, -k - 1, False)))
            rows.append((x + zero, k, True) if is_gap else (zero + x, k, False))
            continue
        terms = [integers(term, 2) for term in step["sum"]]
        require(all(0 <= row < len(rows) and weight > 0 for row, weight in terms), f"step {number}: bad term")
        cancels = all(sum(rows[row][0][j] * weight for row, weight in terms) == 0 for j in range(2 * n))
        bound = sum(rows[row][1] * weight for row, weight in terms)
        strict = any(rows[row][2] for row, _ in terms)
        require(cancels and (bound < 0 or (strict and bound == 0)), f"step {number}: no contradiction")
        if not pending:
            require(number == len(proof), "the proof goes on after its last case")
            return
        place, second = pending.pop()
        rows[place:] = [second]
    require(False, "the proof ends with cases still open")


def main(gaps_file: str, certificate_file: str) -> None:
    with open(gaps_file, "rb") as first, open(certificate_file, "rb") as second:
        listed, certificate = json.load(first), json.load(second)
    n, is_yes = certificate["dimension"], certificate["proportionally_modular"]
    points = listed["gaps"] if isinstance(listed, dict) else listed
    gaps = {integers(point if isinstance(point, list) else [point], n) for point in points}
    if is_yes:
        check_inequality(gaps, n, certificate["inequality"])
    else:
        check_proof(gaps, n, certificate["proof"])
    print("valid: proportionally modular" if is_yes else "valid: not proportionally modular")


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except Exception as error:  # left alone it would end with 1, the status of a rejection
        print(f"not checked: {error!r}", file=sys.stderr)
        sys.exit(2)
