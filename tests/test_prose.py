"""Proofs for people: Z3 recomputes each step from the words alone, and LaTeX fits the page.

The unknowns are the slopes u = f/b and v = (f - g)/b of each axis, and g stands for u - v.
"""

import functools
import itertools
import json
import math
import re
from pathlib import Path

import pytest
import z3
from conftest import BANDS, BY_CASES, SMALLEST_NO, ask, cases, pdflatex, run

TERM = r"\d*[uvg]\d*"
BOUND = rf"{TERM}(?: \+ {TERM})* [<>]=? (?:-?\d+(?:/\d+)?|u\d*)"
POINT = r"\d+|\([\d, ]+\)"
FACT = rf"(?P<point>{POINT}) is (?P<kind>a gap|an element)"

#: The kinds of line: its frame, the three kinds of step, and an ending by the mirror image.
LINE = r" *\((?P<number>\d+)\) (?P<text>.*?)(?: This contradicts (?P<clash>.*))?\."
SUPPOSITION = rf"Suppose that (?P<claim>{BOUND})"
OTHER_CASE = rf"So (?P<claim>{BOUND}), as {FACT} and \((?P<false>\d+)\) is false"
DEDUCTION = rf"(?P<claim>{BOUND}), as {FACT} and (?P<given>{BOUND})(?: by (?P<by>.*))?"
MIRROR = rf"(.*)\. (?:The|By (.*), the) same holds for the mirror, so ({BOUND})\. This con.*"
#: The statements before the cases: a sign of g, and the windows for the slopes of an axis.
SIGN = r"\((\d+)\) (\d*g[^,]* 0), as (.*)\."
CHOICE = r"\((\d+)\) (.*? the (\w+) axis.*?(?:, so|give))( up to the mirror)? (.*)\."


def claim_and_lines(*command):
    claim, proof = run(*command, "--full").stdout.split("Claim. ")[1].split("Proof. ")
    return claim, proof.splitlines()


def proof_lines(*command):
    return claim_and_lines(*command)[1]


def numbers(text):
    return [int(c) for c in re.findall(r"\d+", text)]


def axis_index(name):
    return int(name[1:]) - 1 if name[1:] else "xyzw".index(name)


def gap_test(generators):
    """Whether a point is no sum of the generators."""

    @functools.cache
    def is_sum(x):
        rests = (tuple(c - d for c, d in zip(x, a, strict=True)) for a in generators)
        return not any(x) or any(is_sum(rest) for rest in rests if min(rest) >= 0)

    return lambda point: not is_sum(tuple(point))


def slope(letter, axis):
    if letter == "g":
        return slope("u", axis) - slope("v", axis)
    return z3.Real(f"{letter}{axis}")


def sides(bound, mirrored=False):
    """The relation, and left less right side. The mirror has 1 - v for u, and 1 - u for v."""

    def term(text):
        coefficient, letter, axis = re.fullmatch(r"(\d*)([uvg])(\d*)", text).groups()
        if mirrored:
            other = "u" if letter == "v" else "v"
            value = 1 - slope(other, axis or 1)
        else:
            value = slope(letter, axis or 1)
        return int(coefficient or 1) * value

    left, relation, right = re.fullmatch(r"(.*) ([<>]=?) (.*)", bound).groups()
    right_side = term(right) if "u" in right else z3.RealVal(right)
    return relation, sum(map(term, left.split(" + "))) - right_side


def slack(bound):
    """What a bound says to be positive, or not negative."""
    relation, difference = sides(bound)
    return difference if ">" in relation else -difference


def formula(bound, mirrored=False):
    relation, difference = sides(bound, mirrored)
    return {"<": difference < 0, "<=": difference <= 0, ">": difference > 0, ">=": difference >= 0}[relation]


def is_impossible(*formulas):
    return z3.Solver().check(*formulas) == z3.unsat


def window(text):
    """The bounds of words such as `0 < v1 <= 1/2 and 1/2 <= u1 < 1`."""
    lower = re.findall(r"([\d/]+) <(=?) ([uv]\d*)", text)
    return re.findall(BOUND, text) + [f"{name} >{weak} {value}" for value, weak, name in lower]


class Referee:
    """Follows a proof line by line. A line may use only the bounds that it cites."""

    def __init__(self, is_gap, dimension, generators):
        self.is_gap = is_gap
        self.dimension = dimension
        self.generators = generators
        # The lists of bounds that hold in the present case, by the numbers of their lines.
        self.known = {}
        # The windows of each statement that has several, and the cases that have been opened.
        self.choices = {}
        self.cases = set()
        self.last_choice = 0
        self.sums = 0
        self.words = ""
        # The numbers of the suppositions that are still open.
        self.suppositions = []
        # Whether the last line ended in a contradiction.
        self.is_closed = False
        self.mirrors = 0

    def cited(self, text):
        """The axioms that a text spells out, and the earlier lines that it names."""
        axioms = re.findall(BOUND, text)
        assert all(re.fullmatch(r"u\d* >= 0|u\d* < 1|v(\d*) <= u\1", axiom) for axiom in axioms)
        lines = [bound for n in re.findall(r"\((\d+)\)", text) for bound in self.known[int(n)]]
        return [*map(formula, axioms + lines)]

    def check_sum(self, text, rest):
        """With their multipliers, one bound of each cited line and `rest` must leave no unknown."""
        terms = re.findall(rf"(?:([\d/]+) \* )?\((\d+|{BOUND})\)", text)
        if " + (" not in text and " * " not in text:
            assert len(terms) < 3
            return
        options = [
            [z3.RealVal(times or 1) * slack(b) for b in (self.known[int(name)] if name.isdigit() else [name])]
            for times, name in terms
        ]
        totals = (z3.simplify(sum(choice) + rest, som=True) for choice in itertools.product(*options))
        assert any(z3.is_rational_value(total) and total.as_fraction() <= 0 for total in totals)
        self.sums += 1

    def read_sign(self, number, bound, reason):
        """The reason must be true, and be one for this sign in this direction."""
        axes = range(self.dimension)
        if found := re.fullmatch(rf"({POINT}) is an element", reason):
            point, relation = numbers(found[1]), ">="
            assert not self.is_gap(point)
        elif found := re.match(rf"no ({POINT}) \+ k({POINT}) is an element", reason):
            start, point, relation = numbers(found[1]), numbers(found[2]), "<="
            assert all(self.is_gap([start[i] + k * point[i] for i in axes]) for k in range(6))
        else:
            axis = axis_index(re.search(r"the (\w+) axis", reason)[1])
            point = [int(i == axis) for i in axes]
            divisor = math.gcd(*(a[axis] for a in self.generators if sum(a) == a[axis]))
            assert (
                re.findall(r"(\d+) divides", reason) == ([str(divisor)] if divisor else []) and divisor != 1
            )
            relation = "<=" if divisor else "<"
        value = sum(c * slope("g", i) for i, c in enumerate(point, 1))
        forced = {">=": value >= 0, "<=": value <= 0, "<": value < 0}[relation]
        assert is_impossible(forced, z3.Not(formula(bound)))
        self.known[int(number)] = [bound]

    def facts_on_axis(self, axis, reason):
        """What the numbers that are named there say of the slopes of an axis."""
        u, v = slope("u", axis + 1), slope("v", axis + 1)
        if "classes" in reason:
            form, modulus = re.findall(r"k = (\(.*?\))\.x mod (\d+)", self.words)[-1]
            return [v <= z3.Q(numbers(form)[axis], modulus), z3.Q(numbers(form)[axis], modulus) <= u]
        named = numbers(reason.split(" axis")[1])
        is_gap = gap_test([(x,) for x in named])
        facts = [u >= 0, u < 1]
        for x in range(1, named[-1] * (named[0] if "meets" in reason else 1) + 1):
            assert is_gap([x]) == self.is_gap([x * (i == axis) for i in range(self.dimension)])
            if is_gap([x]) or x in named:
                holds = z3.Or([z3.And(x * v <= k, k <= x * u) for k in range(x)])
                facts.append(z3.Not(holds) if is_gap([x]) else holds)
        return facts

    def read_choice(self, number, reason, axis, by_mirror, text):
        windows = [window(option) for option in text.split(", or ")]
        images = [False, True] if by_mirror else [False]
        allowed = [z3.And([formula(b, image) for b in one]) for one in windows for image in images]
        assert is_impossible(*self.facts_on_axis(axis_index(axis), reason), z3.Not(z3.Or(allowed)))
        if by_mirror:
            self.mirrors += 1
            assert self.mirrors == 1 and "This is the mirror" in self.words
        self.last_choice = int(number)
        if len(windows) == 1:
            self.known[int(number)] = windows[0]
        else:
            self.choices[int(number)] = windows

    def read_case(self, line):
        assert not self.suppositions and self.is_closed == bool(self.cases)
        self.is_closed = False
        taken = {int(n): "abcd".index(letter) for n, letter in re.findall(r"\((\d+)(\w)\)", line)}
        assert taken.keys() == self.choices.keys()
        self.known = {n: bounds for n, bounds in self.known.items() if n <= self.last_choice}
        self.known |= {n: self.choices[n][option] for n, option in taken.items()}
        self.cases.add(line)

    def end_cases(self):
        """Every case must have ended in a contradiction."""
        assert self.is_closed and not self.suppositions
        assert max(len(self.cases), 1) == math.prod(map(len, self.choices.values()))

    def fact(self, match):
        """The definition of a gap or an element."""
        point = [int(c) for c in re.findall(r"\d+", match["point"])]
        assert self.is_gap(point) == (match["kind"] == "a gap")
        u, v = (sum(c * slope(letter, axis) for axis, c in enumerate(point, 1)) for letter in "uv")
        k = z3.ToReal(z3.ToInt(u))
        return v > k if self.is_gap(point) else v <= k

    def read_mirror(self, line, positive, image):
        """A last line whose bound contradicts its own mirror image, which needs v > 0 on its axes."""
        self.read(line + ".")
        last = re.search(BOUND, line)[0]
        premises = [formula(last), *self.cited(positive or "")]
        axes = [axis or 1 for axis in re.findall(r"[uv](\d*)", last)]
        assert not self.suppositions and all(is_impossible(*premises, slope("v", i) <= 0) for i in axes)
        assert is_impossible(formula(image) != formula(last, mirrored=True))
        assert is_impossible(formula(image), formula(last), *(slope("g", i) >= 0 for i in axes))
        self.is_closed = True
        self.mirrors += 1
        assert "This is the mirror" in self.words

    def read_other_case(self, step):
        """The latest supposition has failed, so all that was found under it is forgotten."""
        false = self.suppositions.pop()
        assert false == int(step["false"])
        assert is_impossible(
            self.fact(step), z3.Not(formula(*self.known[false])), z3.Not(formula(step["claim"]))
        )
        self.known = {n: bound for n, bound in self.known.items() if n < false}

    def read_deduction(self, step):
        """What is cited must imply the given bound, and that with the fact must imply the claim."""
        given = formula(step["given"])
        assert is_impossible(*self.cited(step["by"] or step["given"]), z3.Not(given))
        self.check_sum(step["by"] or "", -slack(step["given"]))
        assert is_impossible(self.fact(step), given, z3.Not(formula(step["claim"])))

    def read(self, line):
        line = line.strip()
        if line.startswith("Case "):
            self.read_case(line)
        elif clash := re.fullmatch(r"But (.*) (?:cannot both hold|is absurd)\.", line):
            assert is_impossible(*self.cited(clash[1]))
            self.check_sum(clash[1], 0)
            self.is_closed = True
        elif not line.startswith("("):
            self.words += line
            if line.startswith("With Q") and self.known:
                # Another neighbour begins. Only the signs of g stay.
                self.end_cases()
                self.known = {n: bounds for n, bounds in self.known.items() if "g" in bounds[0]}
                self.choices, self.cases = {}, set()
                self.is_closed = "The classes give" not in line
        elif sign := re.fullmatch(SIGN, line):
            self.read_sign(*sign.groups())
        elif choice := re.fullmatch(CHOICE, line):
            self.read_choice(*choice.groups())
        else:
            self.read_step(line)

    def read_step(self, line):
        if ending := re.fullmatch(MIRROR, line):
            self.read_mirror(*ending.groups())
            return
        number, text, clash = re.fullmatch(LINE, line).groups()
        text = text.removesuffix(".")
        # The other case begins exactly where one has ended in a contradiction.
        assert self.is_closed == text.startswith("So ")
        if step := re.fullmatch(SUPPOSITION, text):
            self.suppositions.append(int(number))
        elif step := re.fullmatch(OTHER_CASE, text):
            self.read_other_case(step)
        else:
            step = re.fullmatch(DEDUCTION, text)
            self.read_deduction(step)
        claim = formula(step["claim"])
        self.known[int(number)] = [step["claim"]]
        self.is_closed = bool(clash)
        if clash:
            assert is_impossible(claim, *self.cited(clash))
            self.check_sum(clash, slack(step["claim"]))


def follow(lines, is_gap, dimension, generators=()):
    """Checks a whole proof, and returns the referee."""
    referee = Referee(is_gap, dimension, generators)
    for line in lines:
        referee.read(line)
    referee.end_cases()
    return referee


def test_each_bound_follows_from_what_its_line_cites():
    noes = [case["gaps"] for case in cases("recognition.jsonl") if not case["proportionally_modular"]]
    followed = []
    for gaps in noes[:: len(noes) // 40]:
        claim, lines = claim_and_lines("check", "--gaps", json.dumps(gaps))
        if lines[0].startswith("Suppose") and len(lines) < 80:
            followed.append(follow(lines, gaps.__contains__, len(gaps[0])))
            # The claim names exactly the points that the steps use.
            used = {point for point, _ in re.findall(FACT, "".join(lines))}
            assert set(re.findall(r"\([\d, ]+\)", claim)) == used
    assert len(followed) > 15
    assert any(one.sums for one in followed) and any(one.cases for one in followed)
    fit = proof_lines("fit", "--elements", "4,6", "--gaps", "1,2,3,5", "--finite")
    assert follow(fit, lambda point: point[0] not in (4, 6), 1).mirrors == 1
    system = proof_lines("check", "--generators", "4,6,7", "--system")
    follow(system, lambda point: point == [9], 1)


def test_each_line_of_a_proof_from_generators_follows():
    noes = [case["generators"] for case in cases("generated.jsonl") if not case["proportionally_modular"]]
    # By cases alone, with one pin, with two, and with slopes from the periods.
    more = [
        [[1, 0, 0], [0, 1, 0], [0, 0, 3], [2, 0, 1], [0, 5, 1]],
        [[0, 0, 3], [0, 1, 0], [0, 9, 1], [1, 1, 0], [3, 0, 1], [9, 0, 0], [10, 0, 0]],
        [[0, 0, 3], [0, 3, 1], [0, 9, 0], [0, 11, 0], [1, 1, 0], [3, 0, 1], [9, 0, 0], [10, 0, 0]],
        [[0, 0, 9], [0, 1, 0], [0, 16, 1], [1, 0, 0], [20, 0, 1]],
    ]
    followed = ""
    for generators in more + noes:
        claim, lines = claim_and_lines("check", "--generators", json.dumps(generators))
        if claim.startswith("The semigroup"):
            assert numbers(claim) == [c for a in sorted({*map(tuple, generators)}) if any(a) for c in a]
        if any(line.startswith("(1)") for line in lines):
            follow(lines, gap_test(generators), len(generators[0]), generators)
            followed += "".join(lines)
    assert all(
        words in followed for words in ("least generators", "Case (", "these classes", "no generator lies")
    )


@pytest.mark.parametrize(
    ("generators", "reason"),
    [
        ("4,6", "2 divides every element on the x axis"),
        ("(2,0),(0,2)", "which is not cyclic"),
        ("(2,1),(1,1),(1,2)", "no generator lies on the x axis"),
    ],
)
def test_the_quick_tests_have_a_proof(generators, reason):
    assert reason in " ".join(proof_lines("check", "--generators", generators))


def test_a_no_in_latex_is_a_proposition_and_no_certificate():
    latex = run("check", "--gaps", SMALLEST_NO, "--format", "latex").stdout
    printed = "".join(line for line in latex.splitlines() if not line.startswith("%"))
    assert "Proposition." in printed and r"\begin{proof}" in printed and "(P1)" in printed
    assert "(1)" not in printed and "conflicting" not in printed
    refused = run("verify", "--gaps", SMALLEST_NO, "--certificate", "-", stdin=latex, status=2)
    assert "holds no proof that can be checked" in refused.stderr
    run("info", "-", stdin=latex, status=2)


def test_a_changed_bound_is_noticed():
    lines = proof_lines("check", "--gaps", SMALLEST_NO)
    assert len(lines) <= 8
    is_gap = json.loads(SMALLEST_NO).__contains__
    # The proof must pass as it is, or its failure would say nothing about the change.
    follow(lines, is_gap, 2)
    with pytest.raises(AssertionError):
        follow([line.replace("1/2 <= u", "2/3 <= u") for line in lines], is_gap, 2)


@pytest.mark.parametrize("generators", [(101, 113, 127), (7, 8, 10), (10, 11, 12, 13, 14, 17, 19)])
def test_the_bezout_argument(generators):
    theorem, sequence, remainders = proof_lines("check", "--generators", ",".join(map(str, generators)))
    terms = [(int(a), int(b)) for a, b in re.findall(r"(\d+)/(\d+)", sequence)]
    misfit = generators[len(terms)]
    assert "Bézout" in theorem and sorted(a for a, _ in terms) == list(generators[: len(terms)])
    assert all(c * b - a * d == 1 for (a, b), (c, d) in zip(terms, terms[1:], strict=False))
    # The misfit could join at an end only with this remainder.
    for (a, b), needed in ((terms[0], -1), (terms[-1], 1)):
        assert f"{misfit} * {b} = {misfit * b % a} mod {a}" in remainders
        assert (misfit * b - needed) % a != 0


@pytest.mark.parametrize("packages", ["amsmath,amssymb", "amsmath,amssymb,amsthm"])
def test_latex_fits_the_page_and_is_read_back(packages):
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
        ["check", "--generators", BY_CASES],
        ["check", "--generators", "4,6,7", "--system"],
        ["intervals", "--generators", "5,6,7,8,9"],
        ["census", "--max-genus", 50, "--all"],
        ["census", "--max-genus", 5, "--dimension", 2, "--all", "--up-to-permutation"],
    ]
    body = "\n".join(run(*command, "--format", "latex").stdout for command in commands)
    file = Path("page.tex").absolute()
    file.write_text(
        rf"\documentclass{{article}}\usepackage{{{packages}}}\begin{{document}}{body}\end{{document}}"
    )
    assert "contradicts" in pdflatex(file)
    assert not re.findall("Overfull.*", file.with_suffix(".log").read_text(errors="replace"))
    written = run("check", huge, "--format", "latex").stdout
    assert ask("info", "-", stdin=written)["genus"] == ask("info", huge)["genus"]
