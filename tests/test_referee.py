"""The plain Python checker of refutations follows the manual, so comparing it with `verify` tests that."""

import copy
import json
import random
import subprocess
import sys
from collections import Counter
from functools import cache
from math import gcd
from pathlib import Path

import pytest
from conftest import BINARY, BY_CASES, FIXTURES, ROOT, ask, cases, run

sys.path.insert(0, str(ROOT / "referee"))
from check_refutation import check  # noqa: E402

KINDS = {"reason", "cone", "not_cyclic", "missing_point", "axis", "cases", "shifted_element"}
NEIGHBOURS = {"by index", "by misfit", "by cases", "by an earlier one"}
#: The generators of the samples of version 3.
SAMPLES = {
    "index": [[1, 0, 0], [100, 1, 0], [99, 0, 1], [0, 97, 0], [0, 0, 89]],
    "misfit": [[1, 0], [0, 377], [24, 1], [162, 19]],
    "shifted_element": [
        *([1, 0, 0], [0, 2, 0], [0, 3, 0], [0, 0, 67]),
        *([3, 1, 0], [0, 108, 1], [68, 0, 1], [68, 0, 66]),
    ],
    # On the face of each filled axis two neighbours pass the test, and their slopes are mirror images.
    "slopes": [
        *([1, 0, 0], [0, 1, 0], [0, 0, 10], [25, 0, 1], [0, 364, 1]),
        *([25 * j, 0, 10 - j] for j in range(1, 6)),
        *([0, 364 * j, 10 - j] for j in range(1, 6)),
    ],
}


def seeded_list(chance):
    """Generators that pass the quick tests: filled axes with their steps, and level or empty axes."""
    n = chance.randint(2, 4)
    filled = chance.choice([0, 1, 1, 1, 2, 2])
    greatest = chance.choice([6, 40, 400, 400])

    def entry():
        return chance.randint(2, greatest)

    def point(entries):
        return [entries.get(axis, 0) for axis in range(n)]

    points = []
    step = entry()
    for i in range(n):
        if i < filled:
            m = entry()
            numbers = chance.choice([[1], [1], [m, m + 1], [m, m + 1, entry()]])
            points += [point({i: number}) for number in numbers]
        elif chance.random() < 0.8:
            points.append(point({i: entry()}))
        points += [point({i: 1, j: chance.choice([step, entry()])}) for j in range(filled) if j != i]
    for _ in range(chance.randint(0 if points else 1, 2)):
        points.append(point({axis: chance.choice([step, entry()]) for axis in chance.sample(range(n), 2)}))
    return points


def sorts(certificate):
    """The kind of a no, or for the periods the ways in which its neighbours are ruled out."""
    refutation = certificate.get("refutation", {"kind": "reason"})
    if refutation["kind"] != "periods":
        return {refutation["kind"]}
    return {
        "by " + next((field for field in ("index", "misfit", "cases") if field in entry), "an earlier one")
        for entry in refutation["neighbours"]
    }


@cache
def noes():
    """Lists of generators, each with the `reason` or `refutation` that the command writes."""
    chance = random.Random(22)
    lists = [case["generators"] for name in ("generated.jsonl", "stalls.jsonl") for case in cases(name)]
    lists += [json.loads(f"[{BY_CASES}]".replace("(", "[").replace(")", "]")), *SAMPLES.values()]
    lists += [seeded_list(chance) for _ in range(400)]
    for _ in range(20):
        m, step = chance.randint(10**5, 10**6), chance.randint(1, 6)
        numbers = [m, m + step, m + 2 * step, chance.randint(m, 2 * m), chance.randint(m, 2 * m)]
        lists += [[[x] for x in numbers]] if gcd(*numbers) == 1 else []
    batch = "".join(json.dumps({"generators": points}) + "\n" for points in lists)
    answers = map(json.loads, run("check", "--batch", "-", stdin=batch).stdout.splitlines())
    pairs = zip(lists, answers, strict=True)
    written = [(points, answer) for points, answer in pairs if "refutation" in answer or "reason" in answer]
    # The command prefers version 2, so the rarer sorts of version 3 may come only from the samples.
    stored = (json.loads((FIXTURES / f"certificate-v3-{name}.json").read_text()) for name in SAMPLES)
    return [*written, *zip(SAMPLES.values(), stored, strict=True)]


def some_of_each_sort(count):
    for sort in sorted(KINDS | NEIGHBOURS):
        found = [no for no in noes() if sort in sorts(no[1])]
        yield from sorted(found, key=lambda no: len(str(no)))[:count]


def referee_accepts(points, certificate):
    try:
        check(points, certificate)
    except (SystemExit, KeyError, ValueError):
        return False
    return True


def agreed_verdict(points, certificate):
    command = [BINARY, "verify", "--generators", json.dumps(points), "--rows", "--certificate", "-"]
    done = subprocess.run(command, input=json.dumps(certificate), capture_output=True, text=True)
    assert done.returncode in (0, 1, 2), done.stderr
    is_valid = done.returncode == 0
    assert referee_accepts(points, certificate) == is_valid, (points, certificate, done.stdout, done.stderr)
    return is_valid


def damage(record, chance):
    """Changes one number, sign or list, at the end of a random walk down from the record."""
    key = chance.choice(
        [key for key in record if key != "kind"] if isinstance(record, dict) else range(len(record))
    )
    value = record[key]
    if isinstance(value, int):
        record[key] = chance.choice([value + 1, value + 1, value - 1, 2 * value, -value, 0])
    elif isinstance(value, str):
        record[key] = chance.choice(["negative", "not_negative", "not_positive"])
    elif isinstance(value, list) and value and chance.random() < 0.25:
        i = chance.randrange(len(value))
        record[key] = chance.choice([value[:i] + value[i + 1 :], [*value, value[i]], value[::-1]])
    elif value:
        damage(value, chance)


def test_every_true_refutation_is_accepted():
    seen = Counter()
    for points, certificate in noes():
        check(points, certificate)
        seen.update(sorts(certificate))
    assert set(seen) == KINDS | NEIGHBOURS
    assert len(noes()) > 300


def test_damaged_certificates_are_judged_as_by_verify():
    chance = random.Random(1)
    verdicts = Counter()
    for points, certificate in some_of_each_sort(4):
        for _ in range(15):
            damaged = copy.deepcopy(certificate)
            damage(damaged.get("refutation") or damaged["reason"], chance)
            if damaged != certificate:
                verdicts[agreed_verdict(points, damaged)] += 1
    assert verdicts[True] > 20 and verdicts[False] > 300


def test_other_generators_are_judged_as_by_verify():
    chance = random.Random(2)
    verdicts = Counter()
    for points, certificate in some_of_each_sort(4):
        for _ in range(8):
            one, other = chance.choice(points), chance.choice(points)
            near = [max(0, c + chance.choice([-1, 0, 0, 1])) for c in one]
            total = [c + d for c, d in zip(one, other, strict=True)]
            small = [chance.choice([0, 0, 1, 2]) for _ in one]
            rest = [a for a in points if a != one] or points
            changed = chance.choice(
                [rest, [*rest, near], [*points, near], [*points, total], [*points, small]]
            )
            verdicts[agreed_verdict(changed, certificate)] += 1
    assert verdicts[True] > 50 and verdicts[False] > 50


def test_the_statuses_with_no_package_in_reach():
    def status(generators, certificate):
        Path("generators.json").write_text(generators)
        Path("certificate.json").write_text(certificate)
        script = ROOT / "referee" / "check_refutation.py"
        command = [sys.executable, "-E", "-S", script, "generators.json", "certificate.json"]
        return subprocess.run(command, capture_output=True).returncode

    reason = (FIXTURES / "certificate-v1-reason.json").read_text()
    assert status("[4, 6, 7]", reason) == 0
    assert status("[5, 6, 7]", reason) == 1
    assert status("[4, 6, -7]", reason) == 2
    assert status("[4, 6, 7]", reason[:50]) == 2
    assert status("[4, 6, 7]", (FIXTURES / "certificate-v1-yes.json").read_text()) == 2


@pytest.mark.parametrize("name", SAMPLES)
def test_a_stored_certificate_of_version_3(name):
    file = FIXTURES / f"certificate-v3-{name}.json"
    certificate = json.loads(file.read_text())
    assert certificate["format_version"] == 3
    assert ask("verify", "--generators", json.dumps(SAMPLES[name]), "--rows", "--certificate", file)["valid"]
    check(SAMPLES[name], certificate)
    assert not agreed_verdict(SAMPLES[name][1:], certificate)
