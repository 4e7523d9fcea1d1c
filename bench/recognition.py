"""`check`, beside Z3 and `wc -w`."""

import itertools
import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from measure import (
    PROPMOD,
    cases,
    duration,
    header,
    in_process,
    megabytes,
    output,
    row,
    seconds,
    seconds_beside,
)


def write(path: Path, gaps: list[list[int]]) -> Path:
    """Writes one point a line."""
    path.write_text("".join(" ".join(map(str, gap)) + "\n" for gap in gaps))
    return path


def yes_and_no(case: Any) -> list[tuple[str, list[list[int]]]]:
    """The gaps of a case, and the same with one more, which makes a no. Each comes with its name."""
    gaps = json.loads(output("gaps", json.dumps(case["inequality"]), "--json"))["gaps"]
    return [(f"{case['name']} yes", gaps), (f"{case['name']} no", [*gaps, case["spoiler"]])]


def benchmark_lists(small: bool) -> Iterator[tuple[str, list[list[int]]]]:
    """The named lists of the cases that are small enough for Z3, or else those of the others."""
    for case in cases("benchmark.jsonl"):
        if (case["genus"] < 200) == small:
            yield from yes_and_no(case)


def beside_z3(file: Path) -> None:
    header(["case", "in process", "Z3", "ratio", "whole process", "Z3", "ratio"])
    for name, gaps in benchmark_lists(small=True):
        ours, _ = in_process("check", gaps=gaps)
        our_process = seconds(PROPMOD, "check", "--gaps", write(file, gaps), "--json", repeats=51)
        generators = json.loads(output("generators", "--gaps", file, "--json"))["generators"]
        file.write_text(json.dumps({"gaps": gaps, "generators": generators}))
        start = time.perf_counter()
        printed = subprocess.check_output([sys.executable, Path(__file__).with_name("z3_formula.py"), file])
        z3_process = time.perf_counter() - start
        verdict, solving = json.loads(printed)
        assert verdict in (None, name.endswith("yes"))
        # Without a verdict Z3 gave up, so its times are lower bounds.
        over = "> " if verdict is None else ""
        row(
            name,
            duration(ours),
            over + duration(solving),
            f"{over}{solving / ours:,.0f}",
            duration(our_process),
            over + duration(z3_process),
            f"{over}{z3_process / our_process:,.0f}",
        )


def thin_lists() -> Iterator[tuple[str, list[list[int]]]]:
    """Named lists whose gaps are the first points of each axis."""
    for n, length in ((3, 50_000), (12, 20), (30, 2), (2, 50_000)):
        units = [[int(i == axis) for i in range(n)] for axis in range(n)]
        gaps = [[c * entry for entry in unit] for unit in units for c in range(1, length + 1)]
        yield f"{length} on each of {n} axes", gaps


def from_files(file: Path) -> None:
    header(["case", "gaps", "whole process", "times `wc -w`", "memory", "answer"])
    for name, gaps in itertools.chain(benchmark_lists(small=False), thin_lists()):
        command = [PROPMOD, "check", "--gaps", write(file, gaps), "--json"]
        ours, counting = seconds_beside(command, ["wc", "-w", file], repeats=9)
        ratio = f"{ours / counting:.1f}" if len(gaps) > 10**6 else ""
        answer = json.loads(output(*command[1:]))
        is_yes = answer["proportionally_modular"]
        result = f"b = {answer['inequality']['b']}" if is_yes else f"{len(answer['proof'])} steps"
        row(name, f"{len(gaps):,}", duration(ours), ratio, f"{megabytes(*command):.0f} MB", result)


def near_miss(dimension: int, source: random.Random) -> list[list[int]]:
    """About 3,000 gaps of a random inequality, and one of its generators."""
    slopes = [source.random() for _ in range(dimension)]
    g = [source.randint(20, 40) for _ in range(dimension)]
    for b in itertools.count(110, 2):
        inequality = json.dumps({"f": [int(slope * b) for slope in slopes], "b": b, "g": g})
        gaps: list[list[int]] = json.loads(output("gaps", inequality, "--json"))["gaps"]
        if len(gaps) > 2850:
            break
    return [*gaps, source.choice(json.loads(output("generators", inequality, "--json"))["generators"])]


def high_dimension(file: Path) -> None:
    header(["a no, one gap from a yes, with 3,000 gaps", "median of ten", "slowest"])
    for dimension in (16, 20):
        source = random.Random(dimension)
        times: list[float] = []
        while len(times) < 10:
            command = [PROPMOD, "check", "--gaps", write(file, near_miss(dimension, source)), "--json"]
            start = time.perf_counter()
            done = subprocess.run([*map(str, command), "--timeout", "15"], capture_output=True, check=False)
            if done.returncode == 3 or not json.loads(done.stdout)["proportionally_modular"]:
                times.append(time.perf_counter() - start)
        slowest = "over 15 s" if max(times) >= 15 else duration(max(times))
        row(f"dimension {dimension}", duration(statistics.median(times)), slowest)


def batch(file: Path) -> None:
    header(["batch", "threads", "a second on each thread", "memory"])
    listing = "".join(
        output("census", "--dimension", 2, "--max-genus", genus, "--list", "--all") for genus in range(11)
    ).splitlines()
    file.write_text(
        "".join(json.dumps({"dimension": 2, "gaps": json.loads(line)["gaps"]}) + "\n" for line in listing)
    )
    for threads in (1, 2):
        command = [PROPMOD, "check", "--batch", file, "--threads", threads]
        row(
            f"all {len(listing):,} semigroups of N² to genus 10",
            threads,
            f"{len(listing) / threads / seconds(*command, repeats=3):,.0f}",
            f"{megabytes(*command):.0f} MB",
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for part in (beside_z3, from_files, high_dimension, batch):
            if part.__name__ in sys.argv or len(sys.argv) == 1:
                part(Path(folder, "input"))
