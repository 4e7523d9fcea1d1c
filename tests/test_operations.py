"""Operations on semigroups agree with numericalsgps, and a system of inequalities reads back."""

import json
import math
import random
from pathlib import Path

import pytest
from conftest import ask, gap, run

FORMATS = ["json", "gap", "mathematica", "python", "latex", "csv", "text"]
#: These need two, three, one and no inequalities.
SYSTEMS = [
    "<5,6,8>",
    r"N^2 \ {(0,1),(1,0),(1,1),(0,2),(2,0),(0,3),(3,0)}",
    "<3,5>",
    "<1>",
    r"N^3 \ {}",
]


def generators_of(*arguments, **options):
    return ask("generators", *arguments, **options)["generators"]


def seeded_generators(rng):
    while True:
        numbers = rng.sample(range(3, 30), rng.randint(2, 4))
        if math.gcd(*numbers) == 1:
            return numbers


def test_intersections_agree_with_numericalsgps(tmp_path):
    rng = random.Random(24)
    chains = [[seeded_generators(rng) for _ in range(rng.randint(2, 3))] for _ in range(40)]
    program = f"""LoadPackage("numericalsgps", false);; SetPrintFormattingStatus("*stdout*", false);;
        common := chain -> Iterated(List(chain, NumericalSemigroup), IntersectionOfNumericalSemigroups);;
        Print(List({chains}, chain -> List(MinimalGenerators(common(chain)), n -> [n])));"""
    expected = json.loads(gap(program, tmp_path))
    for chain, generators in zip(chains, expected, strict=True):
        sign = rng.choice([" ∩ ", " & ", r" \cap "])
        text = sign.join(f"<{str(numbers)[1:-1]}>" for numbers in chain)
        assert generators_of(text) == generators, text


@pytest.mark.parametrize("notation", FORMATS)
@pytest.mark.parametrize("semigroup", SYSTEMS)
def test_a_system_reads_back_and_is_verified(semigroup, notation):
    Path("answer").write_text(run("check", "--system", semigroup, "--format", notation).stdout)
    done = run("generators", "answer", "--json")
    assert json.loads(done.stdout)["generators"] == generators_of(semigroup)
    assert done.stderr == ""
    run("verify", semigroup, "--certificate", "answer")


def test_a_system_is_a_line_of_a_batch():
    lines = [run("check", "--system", semigroup, "--json").stdout.strip() for semigroup in SYSTEMS]
    lines.append("5x mod 24 <= 2x and 3x mod 12 <= x")
    lines.append(json.dumps({"inequalities": ["5x mod 24 ≤ 2x", "3x mod 12 ≤ x"]}))
    Path("systems").write_text("\n".join(lines))
    Path("semigroups").write_text("\n".join([*SYSTEMS, "<5,6,8>", "<5,6,8>"]))
    found, expected = (run("check", "--system", "--batch", file) for file in ["systems", "semigroups"])
    assert (found.stdout, found.stderr) == (expected.stdout, expected.stderr)
    assert len(found.stdout.splitlines()) == len(lines)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ({"generators": [3, 5], "inequalities": ["3x mod 8 <= x"]}, "different semigroups"),
        ({"dimension": 1, "inequalities": []}, "neither gaps nor generators"),
    ],
)
def test_a_batch_refuses_a_list_that_is_not_the_system(line, cause):
    Path("batch").write_text(json.dumps(line))
    assert cause in run("check", "--batch", "batch", status=2).stdout


@pytest.mark.parametrize("notation", [name for name in FORMATS if name != "csv"])
def test_the_list_of_all_inequalities_reads_back(notation):
    listing = run("inequalities", "<3,5,7>", "--max-modulus", 20, "--format", notation).stdout
    done = run("generators", "-", "--json", stdin=listing)
    assert (json.loads(done.stdout)["generators"], done.stderr) == ([[3], [5], [7]], "")
