"""Presentations, rings and a batch, beside numericalsgps and Macaulay2: `apt-get install macaulay2`.

Our times are those of whole processes, and the peers are timed without their start-up.
"""

import json
import os
import random
import subprocess
import tempfile
import time
from collections.abc import Callable
from math import gcd
from pathlib import Path

from measure import GAP, PROPMOD, duration, header, megabytes, output, row, seconds

#: A peer is stopped after so many seconds, its start-up included.
PATIENCE = 8

#: The status with which `timeout` says that the time is up.
TIME_IS_UP = 124

#: Semigroups in N² with 8 to 12 generators.
RINGS = ["4x - 2y mod 14 <= x - 3y", "3x - 2y mod 13 <= x - 3y", "5x - 2y mod 19 <= x - 3y"]

#: Semigroups whose Apéry sets have a million points, or somewhat more.
LARGE_RINGS = [
    "<(1000,0), (0,1000), (1001,1000), (1000,1001)>",
    "<(640,0), (0,640), (87,827), (987,173), (519,591), (769,714)>",
]

#: A peer's time in nanoseconds, and the numbers of its answer. It is `None` if the peer was stopped.
Result = tuple[int, list[int]] | None


def run_peer(*command: object) -> Result:
    """Runs a program that prints its nanoseconds and then its answer."""
    limited = ["timeout", "--kill-after=1", str(PATIENCE), *map(str, command)]
    done = subprocess.run(limited, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode == TIME_IS_UP:
        return None
    done.check_returncode()
    nanoseconds, *answer = map(int, done.stdout.split())
    return nanoseconds, answer


def numericalsgps(generators: list[list[int]]) -> Result:
    """The element of each relation of a minimal presentation."""
    Path("peer.g").write_text(f"""
        LoadPackage("numericalsgps", false);; SetPrintFormattingStatus("*stdout*", false);;
        s := NumericalSemigroup(Flat({generators}));; start := NanosecondsSinceEpoch();;
        relations := MinimalPresentation(s);; Print(NanosecondsSinceEpoch() - start);
        for n in SortedList(List(relations, r -> r[1] * MinimalGenerators(s))) do Print(" ", n); od;
        Print("\\n"); QUIT;""")
    return run_peer(*GAP, "--quitonbreak", "peer.g")


def macaulay2(generators: list[list[int]]) -> Result:
    """The type from a minimal free resolution, or nothing if the ring is not Cohen-Macaulay."""
    points = str(generators).replace("[", "{").replace("]", "}")
    Path("peer.m2").write_text(f"""
        A = {points}; K = ZZ/32003; R = K[x_1..x_(#A), Degrees => A]; T = K[s, t];
        r = elapsedTiming res(R^1 / ker map(T, R, apply(A, a -> s^(a#0) * t^(a#1))));
        print round(r#0 * 10^9); C = r#1;
        if length C == #A - 2 then print rank C_(length C);""")
    return run_peer("M2", "--script", "peer.m2")


def start_up(
    peer: Callable[[list[list[int]]], Result], generators: list[list[int]], answer: list[int]
) -> float:
    """The time of a peer on a tiny case, whose answer shows that the program for it is right."""
    start = time.perf_counter()
    result = peer(generators)
    assert result and result[1] == answer, result
    return time.perf_counter() - start


def ours(*arguments: object, repeats: int = 5) -> tuple[float, str]:
    """The time and the memory of the command."""
    command = [PROPMOD, *arguments, "--json"]
    return seconds(*command, repeats=repeats), f"{megabytes(*command):.0f} MB"


def beside(own: float, result: Result, answer: list[int], start_time: float) -> tuple[str, str]:
    """The cells for a peer's time and the ratio. If the peer has an answer, it must be ours."""
    if result is None:
        least = PATIENCE - start_time
        return f"over {duration(least)}", f"over {least / own:.0f}"
    assert result[1] == answer, (result, answer)
    theirs = result[0] / 1e9
    return duration(theirs), f"{theirs / own:.1f}"


def bezout_numerators(least: int, count: int, source: random.Random) -> list[int]:
    """Generators of a proportionally modular semigroup: each divides the sum of its neighbours."""
    second = source.randrange(least + 1, least + least // 4)
    while gcd(least, second) > 1:
        second += 1
    terms = [least, second]
    while len(terms) < count:
        terms.append(source.choice([2, 2, 2, 3]) * terms[-1] - terms[-2])
    return terms


def presentations() -> None:
    source = random.Random(1)
    start_time = start_up(numericalsgps, [[3], [5], [7]], [10, 12, 14])
    header(["`presentation`", "generators", "relations", "time", "memory", "numericalsgps", "ratio"])
    lists = {
        "multiplicity 10,007, proportionally modular": bezout_numerators(10_007, 6, source),
        "multiplicity 10,007, at random": [10_007, *source.sample(range(10_008, 20_000), 5)],
        "100 digits, proportionally modular": bezout_numerators(10**99 + 289, 20, source),
    }
    for name, numbers in lists.items():
        arguments = ["presentation", "--generators", ",".join(map(str, numbers))]
        answer = json.loads(output(*arguments, "--json"))
        betti = [element for (element,) in answer["betti"]]
        own, memory = ours(*arguments)
        peer = ("", "")
        if numbers[0] < 10**6:
            peer = beside(own, numericalsgps(answer["generators"]), betti, start_time)
        row(name, len(answer["generators"]), len(betti), duration(own), memory, *peer)


def rings() -> None:
    start_time = start_up(macaulay2, [[3, 0], [2, 1], [1, 2], [0, 3]], [2])
    header(["`ring` of the generators of", "generators", "time", "memory", "Macaulay2", "ratio"])
    for text in RINGS:
        generators = json.loads(output("generators", text, "--json"))["generators"]
        arguments = ["ring", "--generators", generators]
        answer = json.loads(output(*arguments, "--json"))
        own, memory = ours(*arguments)
        ring_type = [answer["type"]] if answer["cohen_macaulay"] else []
        peer = beside(own, macaulay2(generators), ring_type, start_time)
        row(text, len(generators), duration(own), memory, *peer)


def large_rings() -> None:
    header(["`ring` of", "Apéry set", "time", "memory"])
    for text in LARGE_RINGS:
        size = output("apery", text).count("\n")
        own, memory = ours("ring", text, repeats=1)
        row(text, f"{size:,}", duration(own), memory)


def batch() -> None:
    header(["`info --batch` on genus 1 to 30", "semigroups", "time", "memory"])
    listed = output("census", "--list", "--min-genus", 1, "--max-genus", 30).splitlines()
    bare = [json.dumps({"generators": json.loads(line)["generators"]}) for line in listed]
    for name, lines in {"as the census lists them": listed, "generators alone": bare}.items():
        Path("batch.jsonl").write_text("\n".join(lines))
        own, memory = ours("info", "--batch", "batch.jsonl")
        row(name, len(lines), duration(own), memory)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        presentations()
        rings()
        large_rings()
        batch()
