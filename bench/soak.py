"""Runs the soak, and puts its sample of small semigroups to Z3: python soak.py COUNT."""

import json
import subprocess
import sys

from measure import EXAMPLES, output
from z3_formula import is_proportionally_modular

if __name__ == "__main__":
    sample = [
        json.loads(line) for line in subprocess.check_output([EXAMPLES / "soak", sys.argv[1]]).splitlines()
    ]
    decided = 0
    for case in sample:
        generators = json.loads(
            output("generators", "--gaps", case["gaps"], "--dimension", case["dimension"], "--json")
        )["generators"]
        verdict = is_proportionally_modular(case["gaps"], generators, 5)
        assert verdict in (None, case["proportionally_modular"]), case
        decided += verdict is not None
    print(f"Z3 agrees on all {decided} that it decides in 5 s, of a sample of {len(sample)}")
