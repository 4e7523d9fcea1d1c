"""Counts the steps of printed proofs: `python bench/proofs.py [BINARY ...]`.

The sample is seeded: noes in N² and N³ of genus 15 to 100, one or two points from a yes. Those that fail on
an axis are left out, as their proof has no numbered steps.
"""

import itertools
import json
import random
import re
import statistics
import subprocess
import sys
from collections.abc import Iterator

from measure import PROPMOD

COUNT = 100

Point = tuple[int, ...]


def answer(binary: str, command: str, gaps: set[Point], *flags: str) -> str:
    """What a build prints on the semigroup with these gaps."""
    arguments = [binary, command, "--gaps", json.dumps(sorted(gaps)), *flags]
    return subprocess.run(arguments, capture_output=True, text=True, check=True).stdout


def gaps_of_a_yes(rng: random.Random, dimension: int) -> set[Point]:
    """The gaps of a random inequality. They have g.x < b."""
    b = rng.randint(10, 120)
    f = [rng.randrange(b) for _ in range(dimension)]
    g = [rng.randint(max(1, b // 25), b // 3) for _ in range(dimension)]

    def dot(form: list[int], x: Point) -> int:
        return sum(c * coordinate for c, coordinate in zip(form, x, strict=True))

    box = itertools.product(*(range(b // c + 1) for c in g))
    return {x for x in box if dot(f, x) % b > dot(g, x)}


def noes(binary: str) -> Iterator[set[Point]]:
    """The gaps of a yes, with one or two minimal generators added to them."""
    rng = random.Random(1)
    for dimension in itertools.cycle((2, 3)):
        while True:
            gaps = gaps_of_a_yes(rng, dimension)
            if not 14 <= len(gaps) <= 98:
                continue
            for _ in range(rng.randint(1, 2)):
                generators = json.loads(answer(binary, "generators", gaps, "--json"))["generators"]
                gaps.add(tuple(rng.choice(sorted(generators))))
            verdict = answer(binary, "check", gaps)
            if verdict.startswith("No") and not re.search(r"fails on the \w axis", verdict):
                yield gaps
                break


def is_off_the_axes(step: str) -> bool:
    """Whether a step rests on a point with two coordinates that are not 0."""
    point = re.search(r"as \(([\d, ]+)\) is", step)
    return point is not None and sum(c != "0" for c in point[1].split(", ")) > 1


if __name__ == "__main__":
    binaries = sys.argv[1:] or [str(PROPMOD)]
    sample = list(itertools.islice(noes(binaries[0]), COUNT))
    for binary in binaries:
        proofs = [answer(binary, "check", gaps, "--full").split("Proof. ")[1] for gaps in sample]
        steps = [re.findall(r"(?m)^ *(\(\d+\) .*)", proof) for proof in proofs]
        counts = [len(own) for own in steps]
        # The sentence that ends a case is not counted with the deduction before it.
        others = [len(step.split(". ")[0]) for own in steps for step in own if is_off_the_axes(step)]
        print(
            f"{binary}: median {statistics.median(counts)} numbered steps, at most {max(counts)}; "
            f"median {statistics.median(map(len, proofs))} characters in a proof, "
            f"and {statistics.median(others)} in a deduction at a point off the axes"
        )
