"""The plain values that go in and come out."""

from fractions import Fraction
from operator import index
from typing import Any, Literal, NamedTuple, TypeAlias

from . import _core

#: A point comes out as an integer in dimension one, and as a tuple above.
Point: TypeAlias = int | tuple[int, ...]

Format = Literal["text", "json", "gap", "mathematica", "python", "latex", "csv", "coq"]


class LimitError(RuntimeError):
    """A limit or the time-out stopped the work. The input may well be sound."""


class Limits(NamedTuple):
    """Limits for each call, like the flags of the command line. `None` keeps the default."""

    timeout: float | None = None
    points: int | None = None
    dimension: int | None = None
    digits: int | None = None
    proof_steps: int | None = None
    proof_depth: int | None = None


DEFAULT_LIMITS = Limits()


def limited(limits: Limits, timeout: float | None) -> Limits:
    return limits if timeout is None else limits._replace(timeout=timeout)


class Inequality(NamedTuple):
    """The inequality f·x mod b ≤ g·x."""

    f: tuple[int, ...]
    b: int
    g: tuple[int, ...]

    def __str__(self) -> str:
        return _core.spell(self)[0]

    def _repr_latex_(self) -> str:
        return f"${_core.spell(self)[1]}$"


class Interval(NamedTuple):
    """An interval. The right end of a half-line is `math.inf`."""

    left: Fraction
    right: Fraction | float
    includes_left: bool = True
    includes_right: bool = True

    def __str__(self) -> str:
        opening, closing = "[" if self.includes_left else "]", "]" if self.includes_right else "["
        return f"{opening}{self.left}, {self.right}{closing}"

    def _repr_latex_(self) -> str:
        return "$" + str(self).replace("inf", r"\infty") + "$"


def whole(number: Any) -> int:
    """The integer that a number is exactly. A float above 2⁵³ may have been rounded, so it is refused."""
    try:
        return index(number)
    except TypeError:
        pass
    try:
        if number == int(number) and (hasattr(number, "denominator") or abs(number) < 2**53):
            return int(number)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"expected an integer, not {number!r}")
