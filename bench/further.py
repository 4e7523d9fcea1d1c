"""The further questions: fits, systems, modular inequalities and quotients."""

import json
import random
import tempfile
from pathlib import Path

from conversions import in_gap
from measure import PROPMOD, duration, header, in_process, output, row, seconds


def fits(folder: Path) -> None:
    source = random.Random(1906)
    points = sorted({tuple(source.randint(0, 100) for _ in range(3)) for _ in range(10_000)})
    f, b, g = (1201, 433, 877), 2003, (7, 5, 9)

    def is_element(point: tuple[int, ...]) -> bool:
        left, right = (sum(c * x for c, x in zip(form, point, strict=True)) for form in (f, g))
        return left % b <= right

    for name, flipped in (("a yes", None), ("a no, one point from that yes", points[len(points) // 2])):
        command: list[object] = ["fit", "--json"]
        for flag, wanted in (("--elements", True), ("--gaps", False)):
            file = folder / f"{flag[2:]}.json"
            file.write_text(json.dumps([x for x in points if (is_element(x) != (x == flipped)) == wanted]))
            command += [flag, file]
        assert json.loads(output(*command))["fits"] == (flipped is None)
        row(f"`fit` on 10,000 points in N³, {name}", duration(seconds(PROPMOD, *command, repeats=3)))


def systems() -> None:
    """Unions of the gaps of two inequalities."""
    for pair in (
        ("37x mod 331 <= 2x", "53x mod 419 <= 2x"),
        ("11x + 15y mod 90 <= 3x + 6y", "31x + 9y mod 70 <= 5x + 4y"),
    ):
        gaps = {tuple(gap) for text in pair for gap in json.loads(output("gaps", text, "--json"))["gaps"]}
        time = seconds(PROPMOD, "check", "--gaps", json.dumps(sorted(gaps)), "--system", "--json")
        row(f"`--system` at genus {len(gaps)} in dimension {len(min(gaps))}", duration(time))


def in_dimension_one() -> None:
    generators = json.loads(output("generators", "777x mod 2003 <= x", "--json"))["generators"]
    ours, _ = in_process("modular", generators=generators)
    numbers = [number for (number,) in generators]
    theirs, _ = in_gap(f"IsModularNumericalSemigroup(NumericalSemigroup({numbers}))")
    compared = f"{duration(ours)}; numericalsgps {duration(theirs)}, {theirs / ours:,.0f} times as long"
    row("`--modular` at genus 1,001, in process", compared)
    large = f"{7**117}x mod {11**96} <= {13**40}x"
    row("`--quotient` at 100 digits", duration(seconds(PROPMOD, "check", large, "--quotient", "--json")))
    row("`info`, with type and symmetry, at 100 digits", duration(seconds(PROPMOD, "info", large, "--json")))


if __name__ == "__main__":
    header(["work", "time"])
    with tempfile.TemporaryDirectory() as name:
        fits(Path(name))
    systems()
    in_dimension_one()
