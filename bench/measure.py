"""What the benchmarks share: the paths of the release build, and ways to time it."""

import json
import statistics
import subprocess
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent.parent
PROPMOD = ROOT / "target" / "release" / "propmod"
EXAMPLES = PROPMOD.parent / "examples"


def seconds(*command: object, repeats: int = 5) -> float:
    """The median time of a whole process."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        subprocess.run(list(map(str, command)), stdout=subprocess.DEVNULL, check=True)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def seconds_and_megabytes(*command: object) -> tuple[float, float]:
    """The time and the peak memory of one run of a process."""
    start = time.perf_counter()
    done = subprocess.run(
        ["time", "-f", "%M", *map(str, command)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        check=True,
    )
    return time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024


def megabytes(*command: object) -> float:
    """The peak memory of a process, by GNU time."""
    return seconds_and_megabytes(*command)[1]


def output(*arguments: object) -> str:
    return subprocess.run([PROPMOD, *map(str, arguments)], capture_output=True, text=True, check=True).stdout


def in_process(work: str, **semigroup: Any) -> tuple[float, str]:
    """The median time of a library call, building the semigroup included, and its result."""
    job = json.dumps({"work": work, **semigroup})
    answer = json.loads(
        subprocess.run([EXAMPLES / "timings"], input=job, capture_output=True, text=True, check=True).stdout
    )
    return answer["seconds"], answer["result"]


def cases(name: str) -> list[Any]:
    return [json.loads(line) for line in (ROOT / "cases" / name).read_text().splitlines()]


def duration(value: float) -> str:
    scale, unit = (1.0, "s") if value >= 1 else (1e-3, "ms") if value >= 1e-3 else (1e-6, "µs")
    return f"{value / scale:.3g} {unit}"


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(names: Sequence[str]) -> None:
    print()
    row(*names)
    print("|" + "---|" * len(names))
