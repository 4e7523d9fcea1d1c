"""Hunts for small inputs that take long: `python bench/hunter.py [COUNT [SEED [COMMAND ...]]]`.

A random list of generators fails one of the quick tests at once, so these are built to pass them. Each is
put to `check`, `info`, `generators` and `contains`, as a whole process. Each answer of `check` is verified.
"""

import json
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from measure import PROPMOD, duration, header, row

Point = list[int]

MOST_GENERATORS = 12
#: A process is stopped after so many seconds.
PATIENCE = 4
#: So many of the slowest inputs are shown for each kind of work.
SHOWN = 4


class Maker:
    """Makes lists of generators in one dimension, with entries up to `greatest`."""

    def __init__(self, chance: random.Random, dimension: int, greatest: int) -> None:
        self.chance = chance
        self.n = dimension
        self.greatest = greatest

    def entry(self, least: int = 1) -> int:
        """A number that is tiny, of any length or of full length, as each kind finds other stalls."""
        top = self.chance.choice(
            [5, round(self.greatest ** self.chance.random()), self.greatest, self.greatest]
        )
        return self.chance.randint(least, max(least, top))

    def point(self, entries: dict[int, int]) -> Point:
        return [entries.get(axis, 0) for axis in range(self.n)]

    def numerical(self) -> list[int]:
        """The generators of a filled axis."""
        m, n = self.entry(), self.entry()
        while math.gcd(m, n) > 1:
            m, n = self.entry(), self.entry()
        return [1] if self.chance.random() < 0.4 else [m, n]

    def with_axes(self, filled: int, empty_share: float) -> list[Point]:
        """Some filled axes with their steps. Each other axis is empty or level."""
        on_axes = [self.numerical() for _ in range(filled)]
        points = [self.point({j: c}) for j, numbers in enumerate(on_axes) for c in numbers]
        for i in range(self.n):
            if i >= filled and self.chance.random() >= empty_share:
                points.append(self.point({i: self.entry(2)}))
            if i >= filled or 1 not in on_axes[i]:
                points += [self.point({i: 1, j: self.entry()}) for j in range(filled) if j != i]
        return points

    def one_filled(self) -> list[Point]:
        return self.with_axes(1, self.chance.choice([0, 0.5, 1]))

    def several_filled(self) -> list[Point]:
        return self.with_axes(self.chance.randint(2, self.n), self.chance.choice([0, 0, 0.5]))

    def free(self) -> list[Point]:
        """A free semigroup: each generator brings in one more axis."""
        points = []
        for i in range(self.n):
            earlier = self.chance.sample(range(i), min(i, self.chance.choice([0, 1, 1, 2])))
            points.append(
                self.point(
                    {i: self.chance.choice([1, 1, self.entry()]), **{j: self.entry() for j in earlier}}
                )
            )
        return points

    def level(self) -> list[Point]:
        """A generator on each axis and a few between them, so that g must vanish."""
        modulus = self.entry(2)
        points = [
            self.point({i: self.chance.choice([1, modulus, modulus, self.entry()])}) for i in range(self.n)
        ]
        for _ in range(self.chance.randint(0, self.n)):
            i, j = self.chance.sample(range(self.n), 2)
            points.append(self.point({i: 1, j: self.entry()}))
        return points

    def yes(self) -> list[Point]:
        """The minimal generators of an inequality, or none if they are many."""
        b = self.entry()
        f = [self.chance.choice([0, 0, 1, self.chance.randrange(b)]) for _ in range(self.n)]
        g = [self.chance.choice([0, 1, b, self.entry(), -self.entry()]) for _ in range(self.n)]
        command = [
            str(PROPMOD),
            "generators",
            json.dumps({"f": f, "b": b, "g": g}),
            "--json",
            "--max-points=20000",
        ]
        done = subprocess.run(command, capture_output=True, check=False)
        points: list[Point] = json.loads(done.stdout)["generators"] if done.returncode == 0 else []
        return points

    def changed(self, points: list[Point]) -> list[Point]:
        """The list as it is, or with a generator left out, a few added, or sums of them added."""
        change = self.chance.choice(["none", "none", "less", "more", "sums"])
        if change == "less":
            points.pop(self.chance.randrange(len(points)))
        for _ in range(self.chance.randint(1, 4) if change in ("more", "sums") else 0):
            axes = self.chance.sample(range(self.n), self.chance.randint(1, min(self.n, 3)))
            extra = self.point({axis: self.entry() for axis in axes})
            points.append(extra if change == "more" else self.sum_of(points, self.greatest))
        return points

    def sum_of(self, points: list[Point], greatest: int) -> Point:
        """A sum of a few generators, with entries up to about `greatest`."""
        total = [0] * self.n
        for point in self.chance.sample(points, min(3, len(points))):
            times = self.chance.randint(0, greatest // (3 * max(1, *point)))
            total = [c + times * step for c, step in zip(total, point, strict=True)]
        return total


SHAPES: list[Callable[[Maker], list[Point]]] = [
    Maker.one_filled,
    Maker.several_filled,
    Maker.several_filled,
    Maker.free,
    Maker.level,
    Maker.yes,
]


def question(chance: random.Random, greatest: int) -> tuple[list[Point], Point]:
    """Generators in N² to N⁷, and a point in or beside their semigroup."""
    shape = chance.choice(SHAPES)
    while True:
        maker = Maker(chance, chance.randint(2, 7), greatest)
        points = shape(maker)
        points = maker.changed(points) if points else points
        if 0 < len(points) <= MOST_GENERATORS and max(map(max, points)) <= greatest:
            near = [c + chance.choice([0, 0, 1]) for c in maker.sum_of(points, 10 * greatest)]
            order = chance.sample(range(maker.n), maker.n)
            return [[point[axis] for axis in order] for point in points], [near[axis] for axis in order]


def periods_apply(points: list[Point]) -> bool:
    """Whether an axis is filled, and either no other is or one is empty."""
    n = len(points[0])

    def on_face(*axes: int) -> list[Point]:
        return [
            point for point in points if any(point) and sum(point) == sum(point[axis] for axis in set(axes))
        ]

    def is_filled(j: int) -> bool:
        has_steps = all(i == j or any(point[i] == 1 for point in on_face(i, j)) for i in range(n))
        return has_steps and math.gcd(*(point[j] for point in on_face(j))) == 1

    filled = sum(map(is_filled, range(n)))
    return filled == 1 or (filled > 1 and not all(on_face(j) for j in range(n)))


@dataclass
class Run:
    seconds: float
    megabytes: float
    status: int
    arguments: list[str]


def timed(arguments: list[str], output: Path) -> Run:
    with output.open("w") as out:
        start = time.perf_counter()
        command = [str(PROPMOD), *arguments, "--json", f"--timeout={PATIENCE}"]
        process = subprocess.Popen(command, stdout=out, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    # A stop is a finding. Any other failure is a fault, such as a certificate that is rejected.
    if process.returncode not in (0, 3):
        raise SystemExit(f"status {process.returncode}: {arguments}")
    return Run(seconds, usage.ru_maxrss / 1024, process.returncode, arguments)


def hunt(count: int, seed: int, greatest: int, commands: list[str], folder: Path) -> dict[str, list[Run]]:
    """The runs of each kind of work."""
    chance = random.Random(f"{seed} {greatest}")
    runs: dict[str, list[Run]] = {}
    answer = folder / "answer.json"
    for _ in range(count):
        points, near = question(chance, greatest)
        given = ["--generators", json.dumps(points, separators=(",", ":"))]
        for command in commands:
            point = ["--point", ",".join(map(str, near))] if command == "contains" else []
            run = timed([command, *given, *point], answer)
            runs.setdefault(command, []).append(run)
            if command == "check" and periods_apply(points):
                runs.setdefault("check, by periods", []).append(run)
            if command == "check" and run.status == 0:
                runs.setdefault("verify", []).append(
                    timed(["verify", f"--certificate={answer}", *given], folder / "verdict")
                )
    return runs


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 2000
    seed = int(sys.argv[2]) if len(sys.argv) > 2 else 22
    commands = sys.argv[3:] or ["check", "info", "generators", "contains"]
    header(["entries up to", "work", "inputs", "median", "slowest", "over 1 s", "stopped", "memory"])
    slowest = []
    for greatest in (10**3, 10**6):
        with tempfile.TemporaryDirectory() as folder:
            found = hunt(count, seed, greatest, commands, Path(folder))
        for work, runs in sorted(found.items()):
            runs.sort(key=lambda run: -run.seconds)
            row(
                f"{greatest:,}",
                work,
                len(runs),
                duration(statistics.median(run.seconds for run in runs)),
                duration(runs[0].seconds),
                sum(run.seconds > 1 for run in runs),
                sum(run.status == 3 for run in runs),
                f"{max(run.megabytes for run in runs):.0f} MB",
            )
            slowest += runs[:SHOWN] if work != "check, by periods" else []
    print("\nThe slowest:")
    for run in slowest:
        print(duration(run.seconds), *run.arguments)


if __name__ == "__main__":
    main()
