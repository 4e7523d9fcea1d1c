"""The definition as one mixed integer formula for Z3: python z3_formula.py FILE.

FILE holds `gaps` and `generators`. There is an integer k for each of them, and the unknowns u and v
are real. It prints the verdict and the seconds that building and solving took.
"""

import json
import sys
import time
from collections.abc import Sequence

import z3


def is_proportionally_modular(
    gaps: Sequence[Sequence[int]], generators: Sequence[Sequence[int]], timeout: float
) -> bool | None:
    """The verdict, or `None` if Z3 gives none in time."""
    u, v = (z3.RealVector(name, len(generators[0])) for name in "uv")
    solver = z3.Solver()
    solver.set("timeout", int(1000 * timeout))
    solver.add([z3.And(upper >= 0, upper < 1, lower <= upper) for upper, lower in zip(u, v, strict=True)])
    for number, point in enumerate([*gaps, *generators]):
        k, (high, low) = (
            z3.Int(f"k{number}"),
            (z3.Sum([c * a for c, a in zip(point, form, strict=True)]) for form in (u, v)),
        )
        solver.add(z3.And(k < low, high < k + 1) if number < len(gaps) else z3.And(low <= k, k <= high))
    return {"sat": True, "unsat": False}.get(str(solver.check()))


if __name__ == "__main__":
    with open(sys.argv[1]) as file:
        given = json.load(file)
    start = time.perf_counter()
    verdict = is_proportionally_modular(given["gaps"], given["generators"], 30)
    print(json.dumps([verdict, time.perf_counter() - start]))
