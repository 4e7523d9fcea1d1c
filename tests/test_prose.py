"""Proofs for people: Z3 recomputes each step from the words alone, and LaTeX fits the page."""

import json
import re
from pathlib import Path

import pytest
import z3
from conftest import BANDS, SMALLEST_NO, ask, cases, pdflatex, run

TERM = r"\d*[uvg]\d*"
BOUND = rf"{TERM}(?: \+ {TERM})* [<>]=? (?:-?\d+(?:/\d+)?|u\d*)"
FACT = r"(?P<point>\d+|\([\d, ]+\)) is (?P<kind>a gap|an element)"


def proof_lines(*command):
    return run(*command, "--full").stdout.split("Proof. ")[1].splitlines()


def slope(letter, axis):
    return z3.Real(f"u{axis}") - z3.Real(f"v{axis}") if letter == "g" else z3.Real(f"{letter}{axis}")


def formula(bound, mirrored=False):
    def term(text):
        coefficient, letter, axis = re.fullmatch(r"(\d*)([uvg])(\d*)", text).groups()
        value = 1 - slope("vu"[letter == "v"], axis or 1) if mirrored else slope(letter, axis or 1)
        return int(coefficient or 1) * value

    left, relation, right = re.fullmatch(r"(.*) ([<>]=?) (.*)", bound).groups()
    difference = sum(map(term, left.split(" + "))) - (term(right) if "u" in right else z3.RealVal(right))
    return {"<": difference < 0, "<=": difference <= 0, ">": difference > 0, ">=": difference >= 0}[relation]


def is_impossible(*formulas):
    return z3.Solver().check(*formulas) == z3.unsat


class Referee:
    """Follows a proof line by line. A line may use only the bounds that it cites."""

    def __init__(self, is_gap):
        self.is_gap = is_gap
        self.known = {}
        self.suppositions = []
        self.is_closed = False
        self.mirrors = 0

    def cited(self, text):
        axioms = re.findall(BOUND, text)
        assert all(re.fullmatch(r"u\d* >= 0|u\d* < 1|v(\d*) <= u\1", axiom) for axiom in axioms)
        return [*map(formula, axioms), *(self.known[int(n)] for n in re.findall(r"\((\d+)\)", text))]

    def fact(self, match):
        """The definition of a gap or an element."""
        point = [int(c) for c in re.findall(r"\d+", match["point"])]
        assert self.is_gap(point) == (match["kind"] == "a gap")
        u, v = (sum(c * slope(letter, axis) for axis, c in enumerate(point, 1)) for letter in "uv")
        k = z3.ToReal(z3.ToInt(u))
        return v > k if self.is_gap(point) else v <= k

    def read_mirror(self, line, positive, image):
        self.read(line + ".")
        last = re.search(BOUND, line)[0]
        premises = [formula(last), *self.cited(positive or "")]
        axes = [axis or 1 for axis in re.findall(r"[uv](\d*)", last)]
        assert not self.suppositions and all(is_impossible(*premises, slope("v", i) <= 0) for i in axes)
        assert is_impossible(formula(image) != formula(last, mirrored=True))
        assert is_impossible(formula(image), formula(last), *(slope("g", i) >= 0 for i in axes))
        self.is_closed = True
        self.mirrors += 1

    def read(self, line):
        if ending := re.fullmatch(rf"(.*)\. (?:The|By (.*), the) mirror .* so ({BOUND})\. This con.*", line):
            return self.read_mirror(*ending.groups())
        number, text, clash = re.fullmatch(r" *\((\d+)\) (.*?)(?: This contradicts (.*))?\.", line).groups()
        text = text.removesuffix(".")
        assert self.is_closed == text.startswith("So ")
        if step := re.fullmatch(rf"Suppose that (?P<claim>{BOUND})", text):
            self.suppositions.append(int(number))
        elif step := re.fullmatch(rf"So (?P<claim>{BOUND}), as {FACT} and \((?P<false>\d+)\) is false", text):
            false = self.suppositions.pop()
            assert false == int(step["false"])
            assert is_impossible(self.fact(step), z3.Not(self.known[false]), z3.Not(formula(step["claim"])))
            self.known = {n: bound for n, bound in self.known.items() if n < false}
        else:
            step = re.fullmatch(
                rf"(?P<claim>{BOUND}), as {FACT} and (?P<given>{BOUND})(?: by (?P<by>.*))?", text
            )
            assert is_impossible(*self.cited(step["by"] or step["given"]), z3.Not(formula(step["given"])))
            assert is_impossible(self.fact(step), formula(step["given"]), z3.Not(formula(step["claim"])))
        self.known[int(number)] = formula(step["claim"])
        self.is_closed = bool(clash)
        assert not clash or is_impossible(formula(step["claim"]), *self.cited(clash))


def follow(lines, is_gap):
    referee = Referee(is_gap)
    for line in lines[1:]:
        referee.read(line)
    assert referee.is_closed and not referee.suppositions
    return referee.mirrors


def test_each_bound_follows_from_what_its_line_cites():
    noes = [case["gaps"] for case in cases("recognition.jsonl") if not case["proportionally_modular"]]
    followed = []
    for gaps in noes[:: len(noes) // 40]:
        lines = proof_lines("check", "--gaps", json.dumps(gaps))
        if lines[0].startswith("Suppose") and len(lines) < 80:
            followed.append(follow(lines, gaps.__contains__))
    assert len(followed) > 15
    assert (
        follow(
            proof_lines("fit", "--elements", "4,6", "--gaps", "1,2,3,5", "--finite"),
            lambda x: x[0] not in (4, 6),
        )
        == 1
    )
    follow(proof_lines("check", "--generators", "4,6,7", "--system"), [9].__eq__)


def test_a_changed_bound_is_noticed():
    lines = proof_lines("check", "--gaps", SMALLEST_NO)
    assert len(lines) <= 8
    with pytest.raises(AssertionError):
        follow([line.replace(">= 1/2", ">= 2/3") for line in lines], json.loads(SMALLEST_NO).__contains__)


@pytest.mark.parametrize("generators", [(101, 113, 127), (7, 8, 10), (10, 11, 12, 13, 14, 17, 19)])
def test_the_bezout_argument(generators):
    theorem, sequence, remainders = proof_lines("check", "--generators", ",".join(map(str, generators)))
    terms = [(int(a), int(b)) for a, b in re.findall(r"(\d+)/(\d+)", sequence)]
    misfit = generators[len(terms)]
    assert "Bézout" in theorem and sorted(a for a, _ in terms) == list(generators[: len(terms)])
    assert all(c * b - a * d == 1 for (a, b), (c, d) in zip(terms, terms[1:], strict=False))
    for (a, b), needed in ((terms[0], -1), (terms[-1], 1)):
        assert f"{misfit} * {b} = {misfit * b % a} mod {a}" in remainders and (misfit * b - needed) % a


def test_latex_fits_the_page_and_is_read_back():
    huge = f"{7**118}x mod {11**99} <= {13**40}x"
    wide = "(1,0,0,0,0),(0,1,0,0,0),(0,0,1,0,0),(0,0,0,1,0),(0,0,0,0,2),(0,0,0,0,3),(1,0,0,0,1),(0,1,0,0,1)"
    commands = [
        *([name, BANDS, "--full"] for name in ("check", "info", "gaps", "generators", "geometry")),
        *([name, huge] for name in ("check", "info", "intervals")),
        ["check", huge, "--quotient"],
        ["check", "--gaps", SMALLEST_NO],
        ["check", "--generators", "101,113,127"],
        ["check", "--generators", wide],
        ["check", "--generators", "(2,0),(0,2)"],
        [
            "check",
            "--generators",
            "(0,7),(0,8),(0,9),(0,10),(0,11),(0,12),(0,13),(1,3),(1,4),(1,5),(2,3),(3,2),(4,8),(6,5),(14,7)",
        ],
        ["check", "--generators", "4,6,7", "--system"],
        ["intervals", "--generators", "5,6,7,8,9"],
        ["census", "--max-genus", 50, "--all"],
        ["census", "--max-genus", 5, "--dimension", 2, "--all", "--up-to-permutation"],
    ]
    body = "\n".join(run(*command, "--format", "latex").stdout for command in commands)
    file = Path("page.tex").absolute()
    file.write_text(
        rf"\documentclass{{article}}\usepackage{{amsmath,amssymb}}\begin{{document}}{body}\end{{document}}"
    )
    assert "contradicts" in pdflatex(file)
    assert not re.findall("Overfull.*", file.with_suffix(".log").read_text(errors="replace"))
    written = run("check", huge, "--format", "latex").stdout
    assert ask("info", "-", stdin=written)["genus"] == ask("info", huge)["genus"]
