"""`check`, beside Z3 and `wc -w`."""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from measure import PROPMOD, cases, duration, header, in_process, megabytes, output, row, seconds


def write(path: Path, gaps: list[list[int]]) -> Path:
    path.write_text("".join(" ".join(map(str, gap)) + "\n" for gap in gaps))
    return path


def yes_and_no(case: Any) -> list[tuple[str, list[list[int]]]]:
    gaps = json.loads(output("gaps", json.dumps(case["inequality"]), "--json"))["gaps"]
    return [(f"{case['name']} yes", gaps), (f"{case['name']} no", [*gaps, case["spoiler"]])]


def beside_z3(file: Path) -> None:
    header(["case", "in process", "Z3", "ratio", "whole process", "Z3", "ratio"])
    for name, gaps in (
        pair for case in cases("benchmark.jsonl") if case["genus"] < 200 for pair in yes_and_no(case)
    ):
        ours, whole = (
            in_process("check", gaps=gaps)[0],
            seconds(PROPMOD, "check", "--gaps", write(file, gaps), "--json", repeats=51),
        )
        file.write_text(
            json.dumps(
                {
                    "gaps": gaps,
                    "generators": json.loads(output("generators", "--gaps", file, "--json"))["generators"],
                }
            )
        )
        start = time.perf_counter()
        verdict, solving = json.loads(
            subprocess.check_output([sys.executable, Path(__file__).with_name("z3_formula.py"), file])
        )
        process, over = time.perf_counter() - start, "> " if verdict is None else ""
        assert verdict in (None, name.endswith("yes"))
        row(
            name,
            duration(ours),
            over + duration(solving),
            f"{over}{solving / ours:,.0f}",
            duration(whole),
            over + duration(process),
            f"{over}{process / whole:,.0f}",
        )


def from_files(file: Path) -> None:
    header(["case", "gaps", "whole process", "times `wc -w`", "memory", "answer"])
    lists = (pair for case in cases("benchmark.jsonl") if case["genus"] > 200 for pair in yes_and_no(case))
    thin = [
        (
            f"{length} on each of {n} axes",
            [[c * (i == axis) for i in range(n)] for axis in range(n) for c in range(1, length + 1)],
        )
        for n, length in ((3, 50_000), (12, 20), (30, 2), (2, 50_000))
    ]
    for name, gaps in (pair for group in (lists, thin) for pair in group):
        command = [PROPMOD, "check", "--gaps", write(file, gaps), "--json"]
        ours, answer = seconds(*command), json.loads(output(*command[1:]))
        result = (
            f"b = {answer['inequality']['b']}" if "inequality" in answer else f"{len(answer['proof'])} steps"
        )
        ratio = f"{ours / seconds('wc', '-w', file):.1f}" if len(gaps) > 10**6 else ""
        row(name, f"{len(gaps):,}", duration(ours), ratio, f"{megabytes(*command):.0f} MB", result)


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
        for part in (beside_z3, from_files, batch):
            if part.__name__ in sys.argv or len(sys.argv) == 1:
                part(Path(folder, "input"))
