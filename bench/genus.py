"""The genus of an inequality, beside LattE: `pip install passagemath-latte-4ti2`."""

import json
import os
import statistics
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from measure import PROPMOD, cases, duration, header, output, row, seconds_and_megabytes, seconds_beside

#: LattE's programs in this Python environment.
LATTE = Path(sysconfig.get_paths()["purelib"]) / "sage_wheels" / "bin"

#: Inequalities with a modulus of 50 digits, as f, b and g.
LONG = [([7**58, 3**103], 11**48, [3, 5]), ([5**70, 13**44], 10**50 - 1, [1, 2])]


def inequality(f: list[int], b: int, g: list[int]) -> str:
    def form(coefficients: list[int]) -> str:
        return " + ".join(f"{c}x{axis}" for axis, c in enumerate(coefficients, 1))

    return f"{form(f)} mod {b} <= {form(g)}"


def simplex(f: list[int], b: int, g: list[int]) -> str:
    """The points (x, k) with x ≥ 0 and g·x < f·x − bk < b, as LattE's rows c + a·(x, k) ≥ 0."""
    n = len(f)
    rows = [[0, *(int(i == axis) for i in range(n)), 0] for axis in range(n)]
    rows.append([b - 1, *(-c for c in f), b])
    rows.append([-1, *(c - d for c, d in zip(f, g, strict=True)), -b])
    return "".join(" ".join(map(str, line)) + "\n" for line in [[n + 2, n + 2], *rows])


def beside_latte() -> None:
    """Whole processes on the recorded cases. LattE writes its files into the working directory."""
    header(["dimension", "digits of b", "`info`", "memory", "LattE", "ratio"])
    ratios = []
    for case in cases("genus.jsonl"):
        given = case["inequality"]
        arguments = ["info", inequality(**given), "--json"]
        Path("simplex").write_text(simplex(**given))
        subprocess.run([LATTE / "count", "simplex"], capture_output=True, check=True)
        counted = int(Path("numOfLatticePoints").read_text())
        assert json.loads(output(*arguments))["genus"] == counted == case["genus"]
        # LattE reports its progress on standard error.
        quietly = ["sh", "-c", 'exec "$0" simplex 2> /dev/null', LATTE / "count"]
        ours, theirs = seconds_beside([PROPMOD, *arguments], quietly, repeats=3)
        _, memory = seconds_and_megabytes(PROPMOD, *arguments)
        ratios.append(theirs / ours)
        size = len(given["f"]), len(str(given["b"]))
        row(*size, duration(ours), f"{memory:.0f} MB", duration(theirs), f"{ratios[-1]:.1f}")
    print(f"\nThe median ratio is {statistics.median(ratios):.1f}, and the least {min(ratios):.1f}.")


def fifty_digits() -> None:
    header(["dimension", "digits of b", "`info`", "memory"])
    for f, b, g in LONG:
        time, memory = seconds_and_megabytes(PROPMOD, "info", inequality(f, b, g), "--json")
        row(len(f), len(str(b)), duration(time), f"{memory:.0f} MB")


if __name__ == "__main__":
    os.environ["PATH"] += f"{os.pathsep}{LATTE}"
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        beside_latte()
        fifty_digits()
