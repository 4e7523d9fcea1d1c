"""The second program for the census, which rustc builds alone, must give the stored counts."""

import subprocess

import pytest
from conftest import ROOT, stored_counts

SOURCE = ROOT / "referee" / "count_semigroups.rs"
#: Only F above 128 needs wide sets, or branches before a polynomial. These make small F do so too.
LOWER_LIMITS = {
    "self.tops + self.reach < 64": "self.tops + self.reach < 20",
    "POLYNOMIAL_LABELS: usize = 63": "POLYNOMIAL_LABELS: usize = 20",
}


def build(folder, changes):
    text = SOURCE.read_text()
    for old, new in changes.items():
        assert text.count(old) == 1
        text = text.replace(old, new)
    (folder / SOURCE.name).write_text(text)
    subprocess.run(["rustc", "-Copt-level=1", "-Coverflow-checks", SOURCE.name], cwd=folder, check=True)
    return folder / SOURCE.stem


@pytest.fixture(scope="module", params=[{}, LOWER_LIMITS], ids=["as it is", "with lower limits"])
def program(request, tmp_path_factory):
    return build(tmp_path_factory.mktemp("referee"), request.param)


def counts(*command):
    """Each line that the program prints, as a pair: the numbers before the count, and the count."""
    output = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout
    rows = [tuple(map(int, line.split(","))) for line in output.splitlines()]
    return [(row[:-1], row[-1]) for row in rows]


def test_the_counts_by_genus(program):
    parts = stored_counts("genus-by-frobenius.csv", "frobenius", "genus").items()
    assert counts(program, "by-genus", "40", "1-82") == [(key, n) for key, n in parts if key[1] <= 40]
    assert counts(program, "by-genus", "100", "1-70") == [(key, n) for key, n in parts if key[0] <= 70]


def test_the_counts_by_frobenius_number(program):
    totals = list(stored_counts("frobenius.csv", "frobenius").items())
    assert counts(program, "total", "1-69", "70") == totals[:70]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "must be 'by-genus' or 'total'"),
        ("by-genus", "the bound on the genus is missing"),
        ("by-genus x 7", "'x' is no bound"),
        ("by-genus 7", "no Frobenius number"),
        *((f"total 7 {bad}", f"'{bad}' is no number") for bad in ("0", "200", "9-8", "-3", "x")),
    ],
)
def test_bad_arguments_are_named(program, arguments, cause):
    done = subprocess.run([program, *arguments.split()], capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
