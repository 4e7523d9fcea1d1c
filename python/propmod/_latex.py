"""Semigroups as formulas of LaTeX, without dollars."""

from collections.abc import Sequence

from ._numbers import represented
from ._values import Inequality, Point


def _space(dimension: int) -> str:
    return r"\mathbb{N}" if dimension == 1 else rf"\mathbb{{N}}^{{{dimension}}}"


def _listed(points: Sequence[Point]) -> str:
    return ", ".join(map(represented, points))


def by_generators(generators: Sequence[Point]) -> str:
    """Such as ⟨3, 5⟩."""
    return rf"\langle {_listed(generators)} \rangle" if generators else r"\{0\}"


def by_gaps(gaps: Sequence[Point], dimension: int) -> str:
    """Such as N ∖ {1, 2}."""
    return rf"{_space(dimension)} \setminus \{{{_listed(gaps)}\}}" if gaps else _space(dimension)


def by_inequality(inequality: Inequality) -> str:
    """The set of its solutions, in the variables that the library gives it."""
    dimension = len(inequality.f)
    if dimension == 1:
        point = "x"
    elif dimension <= 4:
        point = f"({', '.join('xyzw'[:dimension])})"
    else:
        point = rf"(x_{{1}}, \dots, x_{{{dimension}}})"
    return rf"\{{{point} \in {_space(dimension)} : {inequality._latex_()}\}}"
