"""A semigroup, and the questions that it answers."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import Any, Literal, cast

from . import _arrays, _files, _input, _latex, _plot_options, _wording
from ._core import Native, Reply
from ._further import Finding
from ._numbers import bounded, brief, represented
from ._result import Result as Result
from ._result import _restore_result as _restore_result  # Older pickles look for it here.
from ._values import DEFAULT_LIMITS, Inequality, LimitError, Limits, Point, limited
from .reports import (
    Comparison,
    Geometry,
    Info,
    Intervals,
    Position,
    Presentation,
    Ring,
)

Method = Literal["search", "paper"]


def _optional_point(given: Any) -> tuple[int, ...] | None:
    return None if given is None else _arrays.point(given)


class Semigroup:
    """A submonoid of Nⁿ, named in exactly one way.

    Lists may be any iterables of integers or of points, NumPy arrays, texts in any notation, or
    paths. The first argument is a `Semigroup`, (f, b, g), or a text such as an inequality, "<7,9>/4" or
    "{0,5,8,->}". An interval is a text, an `Interval` or a pair of ends; a list of them is a
    polytope. In N, `conductor` adds every number from it on. `timeout` and `limits` hold for each call
    on the semigroup. Whatever is passed over or guessed in the input is named in a `ReadingWarning`.

    Bad input raises `ValueError`, and so does a question that has no answer for this semigroup, such as
    for a list of infinitely many gaps. Any call raises `LimitError` at a limit or when time runs out.

    >>> S = Semigroup("11x + 15y mod 110 <= 3x + 6y")
    >>> S.genus, (5, 4) in S
    (122, True)
    """

    _native: Native
    _limits: Limits
    #: Whether it is shown by its minimal generators, since no user gave it in another form.
    _shows_generators = False
    #: The text that it was read from, which the title of a picture keeps.
    _typed: str | None = None

    def __init__(
        self,
        semigroup: Any = None,
        /,
        *,
        inequality: Any = None,
        gaps: Any = None,
        generators: Any = None,
        small_elements: Any = None,
        interval: Any = None,
        triangle: Any = None,
        q: Any = None,
        half_spaces: str | None = None,
        conductor: Any = None,
        dimension: int | None = None,
        size_line: bool | None = None,
        columns: bool | None = None,
        timeout: float | None = None,
        limits: Limits = DEFAULT_LIMITS,
    ) -> None:
        ways = {
            "a first argument": semigroup,
            "inequality": inequality,
            "gaps": gaps,
            "generators": generators,
            "small_elements": small_elements,
            "interval": interval,
            "triangle": triangle,
            "half_spaces": half_spaces,
        }
        named = [kind for kind, given in ways.items() if given is not None]
        if len(named) != 1 or (q is None) != (triangle is None):
            raise ValueError(f"name a semigroup by exactly one of {', '.join(ways)}; a triangle needs q")
        given = ways[named[0]]
        kind = named[0] if semigroup is None else "inequality"
        hints = _input.Hints(dimension, size_line, columns, is_unnamed=semigroup is not None)
        if isinstance(semigroup, Semigroup):
            kind, given = semigroup._native.description()
            hints = _input.Hints(semigroup.dimension if dimension is None else dimension)
            limits = semigroup._limits if limits is DEFAULT_LIMITS else limits
        self._limits = limited(limits, timeout)
        self._native = _input.native(kind, given, q, hints, self._limits)
        if kind == "inequality" and isinstance(given, str):
            self._typed = given
        if conductor is not None:
            self._native = self._native.with_conductor(bounded(conductor, "conductor", 0))

    @classmethod
    def _of(cls, native: Native, limits: Limits, *, shows_generators: bool = False) -> Semigroup:
        """Wraps a semigroup that the library has built."""
        semigroup = cls.__new__(cls)
        semigroup._native = native
        semigroup._limits = limits
        semigroup._shows_generators = shows_generators
        return semigroup

    def check(self, *, smallest: bool = False, method: Method = "search") -> Result:
        """Decide whether it is proportionally modular; with `smallest`, by the least modulus."""
        if smallest and method != "search":
            raise ValueError("smallest goes with the default method only")
        return Result(self, self._native.check("smallest" if smallest else method))

    def _ask(self, question: str, full: bool) -> Reply:
        # The pickle of a `Finding` refers to this method by name.
        return self._native.ask(question, full=full, for_people=True)

    def _fields(self, question: str, **options: Any) -> dict[str, Any]:
        """The fields that the command's JSON has for the question with this name."""
        return self._native.ask(question, **options).fields()

    def system(self) -> Finding:
        """The `inequalities` whose common solutions it is, or a `gap` that none excludes."""
        return Finding(partial(self._ask, "system", False), self.rejection)

    def modular(self, *, full: bool = False) -> Finding:
        """In N, its `inequality` ax mod b ≤ x with the least b; with `full`, all `pairs` (a, b)."""
        return Finding(partial(self._ask, "modular", full), self.rejection)

    def as_quotient(self) -> Finding:
        """In N, the `quotient` ⟨m, n⟩/d that it is."""
        return Finding(partial(self._ask, "quotient", False), self.rejection)

    def verify(self, certificate: Result | Finding | str) -> bool:
        """Whether a result, or the text of a certificate, is proved for this semigroup."""
        return self.rejection(certificate) is None

    def rejection(self, certificate: Result | Finding | str) -> str | None:
        """Why a certificate fails for this semigroup, or `None` if it is valid."""
        text = certificate if isinstance(certificate, str) else certificate.format("json")
        fault = self._native.rejection(_wording.for_checker(text))
        return None if fault is None else _wording.message(fault)

    def __contains__(self, point: object) -> bool:
        return self._native.contains(_arrays.point(point))

    def position(self, point: Any) -> Position:
        """Whether a point is an element, and the `band` that holds it or the two it lies `between`."""
        return cast(Position, self._fields("contains", point=_arrays.point(point)))

    @property
    def dimension(self) -> int:
        """The n of Nⁿ."""
        return self._native.dimension

    @property
    def genus(self) -> int | float:
        """The number of gaps, or `math.inf`."""
        return cast("int | float", self._native.value("genus"))

    @property
    def frobenius(self) -> int:
        """The greatest gap of a numerical semigroup, and −1 for N."""
        return cast(int, self._native.value("frobenius"))

    @property
    def multiplicity(self) -> int | None:
        """The least nonzero element in dimension one, if there is one."""
        return cast("int | None", self._native.value("multiplicity"))

    @property
    def embedding_dimension(self) -> int:
        """The number of minimal generators."""
        return cast(int, self._native.value("embedding_dimension"))

    @property
    def type(self) -> int:
        """The number of pseudo-Frobenius numbers of a numerical semigroup, and 1 for N."""
        return cast(int, self._native.value("type"))

    @property
    def symmetric(self) -> bool:
        """For a numerical semigroup, whether F − x is an element for each gap x."""
        return cast(bool, self._native.value("symmetric"))

    @property
    def pseudo_symmetric(self) -> bool:
        """For a numerical semigroup, whether F is even and F − x is an element for each gap x but F/2."""
        return cast(bool, self._native.value("pseudo_symmetric"))

    @property
    def wilf_number(self) -> int:
        """For a numerical semigroup, e·(F + 1 − genus) − (F + 1), where e is the embedding dimension."""
        return cast(int, self._native.value("wilf_number"))

    def gaps(self, within: Any = None) -> list[Point]:
        """The gaps, sorted; with `within`, those from 0 up to that corner."""
        return cast("list[Point]", self._fields("gaps", point=_optional_point(within))["gaps"])

    def generators(self) -> list[Point]:
        """The minimal generators, sorted."""
        return cast("list[Point]", self._fields("generators")["generators"])

    def special_gaps(self) -> list[Point]:
        """The gaps whose addition leaves a semigroup."""
        return cast("list[Point]", self._fields("special_gaps")["gaps"])

    def pseudo_frobenius(self) -> list[Point]:
        """The gaps h with h + s an element for every nonzero element s."""
        return cast("list[Point]", self._fields("pseudo_frobenius")["gaps"])

    def apery(self, of: Any = None) -> list[Point]:
        """The Apéry set of an element or a list of them, sorted; by default, of the least on each ray.

        The cone must have as many extreme rays as its dimension, and each must hold one of the elements.

        >>> Semigroup("<3,5,7>").apery()
        [0, 5, 7]
        """
        elements = None if of is None else _input.points(of, self.dimension)
        return cast("list[Point]", self._fields("apery", of=elements)["apery"])

    def presentation(self) -> Presentation:
        """In N, the `relations` of a minimal presentation, and the `betti` element of each."""
        return cast(Presentation, self._fields("presentation"))

    def ring(self) -> Ring:
        """Whether the semigroup ring is Cohen-Macaulay, Gorenstein or Buchsbaum, and its type.

        The cone must have as many extreme rays as its dimension.
        """
        return cast(Ring, self._fields("ring"))

    def inequalities(self, max_modulus: Any) -> Iterator[Inequality]:
        """Every inequality for it with b ≤ `max_modulus`, 0 ≤ fᵢ < b and 1 ≤ gᵢ ≤ b, by rising b.

        The gaps must be finitely many. The inequalities are found as they are taken, and the time-out
        runs from this call to the last of them.

        >>> [str(inequality) for inequality in Semigroup("<3,5,7>").inequalities(8)]
        ['3x mod 7 <= x', '5x mod 7 <= x']
        """
        stream = self._native.inequalities(bounded(max_modulus, "max_modulus", 1))
        return iter(stream.take, None)

    def compare(self, other: Semigroup) -> Comparison:
        """The `relation` to a semigroup of the same dimension, and a point for each inclusion that fails."""
        if not isinstance(other, Semigroup):
            raise ValueError(f"expected a Semigroup to compare with, not {brief(other)}")
        return cast(Comparison, self._fields("compare", other=other._native))

    def __le__(self, other: Semigroup) -> bool:
        if not isinstance(other, Semigroup):
            return NotImplemented
        return self.compare(other)["relation"] in ("subset", "equal")

    def __lt__(self, other: Semigroup) -> bool:
        if not isinstance(other, Semigroup):
            return NotImplemented
        return self.compare(other)["relation"] == "subset"

    def __ge__(self, other: Semigroup) -> bool:
        if not isinstance(other, Semigroup):
            return NotImplemented
        return self.compare(other)["relation"] in ("superset", "equal")

    def __gt__(self, other: Semigroup) -> bool:
        if not isinstance(other, Semigroup):
            return NotImplemented
        return self.compare(other)["relation"] == "superset"

    def __and__(self, other: Semigroup) -> Semigroup:
        """The intersection. Both must have finitely many gaps."""
        if not isinstance(other, Semigroup):
            return NotImplemented
        return self._of(self._native.intersection(other._native), self._limits)

    def with_points(self, points: Any) -> Semigroup:
        """The semigroup with a point or a list of points added. The gaps must be finitely many.

        Raises `ValueError`, naming a sum that is missing, if the result is no semigroup.
        """
        return self._of(self._native.with_points(_input.points(points, self.dimension)), self._limits)

    def without_points(self, points: Any) -> Semigroup:
        """The semigroup with a point or a list of points taken out. It fails as `with_points` does."""
        return self._of(self._native.without_points(_input.points(points, self.dimension)), self._limits)

    def face(self, *axes: int) -> Semigroup:
        """The part on these axes, counted from 0."""
        face = self._native.face([_plot_options.axis(axis) for axis in axes])
        return self._of(face, self._limits)

    def __truediv__(self, divisor: Any) -> Semigroup:
        """The quotient: the points x with `divisor` · x in the semigroup."""
        quotient = self._native.quotient(bounded(divisor, "the divisor", 1))
        return self._of(quotient, self._limits)

    def info(self, *, full: bool = False) -> Info:
        """The fields of `propmod info`."""
        return cast(Info, self._fields("info", full=full))

    def intervals(self, *, full: bool = False) -> Intervals:
        """The `minimal` and `maximal` intervals, and the other fields of `propmod intervals`."""
        return cast(Intervals, self._fields("intervals", full=full))

    def geometry(self, point: Any = None, *, full: bool = False) -> Geometry:
        """The fields of `propmod geometry`; with a point, also its `kappa` and `theta`."""
        return cast(Geometry, self._fields("geometry", point=_optional_point(point), full=full))

    def plot(
        self,
        path: str | os.PathLike[str],
        *,
        title: str | None = None,
        face: Sequence[int] = (),
        slice: Mapping[int, int] | None = None,
        within: Sequence[int] | None = None,
        latex_title: str | None = None,
        hide: str | Sequence[str] = (),
        viewpoint: tuple[int, int] | None = None,
        width: str | None = None,
        slices: bool = False,
    ) -> None:
        """Write a picture as .svg, .png, .pdf, .tex or .html. Axes are counted from 0.

        `hide` names layers such as "legend", `viewpoint` is the azimuth and the elevation in degrees,
        and `width` is a length such as "8cm". Only a .tex file takes `latex_title`.
        With `slices`, three axes are drawn as a row of slices across the third.
        Raises `ValueError` for a bad option, and `OSError` if the file cannot be written.
        """
        axes = [_plot_options.axis(axis) for axis in _arrays.point(face)]
        fixed = _plot_options.fixed_axes(slice)
        corner = _plot_options.corner(within)
        angles = _plot_options.viewpoint(viewpoint)
        layers = hide.split(",") if isinstance(hide, str) else hide
        content = self._native.plot(
            path, title, axes, fixed, corner, latex_title, layers, angles, width, slices, self._typed
        )
        _files.replace(path, [content])

    def _repr_svg_(self) -> str | None:
        """The picture for a notebook, which falls back on `repr` if there is none."""
        try:
            # The name only chooses the format; no file is written.
            return self._native.plot("notebook.svg", None, (), (), None, typed=self._typed).decode()
        except (ValueError, LimitError):
            return None

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Semigroup):
            return NotImplemented
        return self is other or self._native.equals(other._native)

    @cached_property
    def _hash(self) -> int:
        """It rests on invariants alone. Intervals serve where generators could be too many to list."""
        if self.dimension == 1 and self._native.has_finitely_many_gaps:
            maximal = self.intervals()["maximal"]
            if maximal:
                return hash(tuple(maximal))
        return hash((self.dimension, *self.generators()))

    def __hash__(self) -> int:
        return self._hash

    def __reduce__(self) -> tuple[Any, ...]:
        kind, given = self._native.description()
        return _restore, (kind, given, self.dimension, self._limits, self._shows_generators)

    def _shown(self) -> tuple[str, Any]:
        """The kind and the value of the description that people see."""
        if self._shows_generators:
            with suppress(LimitError):
                return "generators", self.generators()
        return self._native.description()

    def _latex_(self) -> str:
        """The formula for Sage's `latex`."""
        kind, given = self._shown()
        if kind == "inequality":
            return _latex.by_inequality(given)
        return _latex.by_gaps(given, self.dimension) if kind == "gaps" else _latex.by_generators(given)

    def __repr__(self) -> str:
        kind, given = self._shown()
        if kind == "inequality":
            return f"Semigroup({str(given)!r})"
        if not given:
            # An empty list does not tell its dimension.
            return f"Semigroup({kind}={brief(given)}, dimension={self.dimension})"
        if self._shows_generators:
            # Those of a census are few, and it takes all of them to tell its semigroups apart.
            return f"Semigroup({kind}=[{', '.join(map(represented, given))}])"
        return f"Semigroup({kind}={brief(given)})"


def _restore(
    kind: str, given: Any, dimension: int, limits: Limits, shows_generators: bool = False
) -> Semigroup:
    """Loads a pickled semigroup. Stored pickles refer to this function by its module and name."""
    native = _input.native(kind, given, None, _input.Hints(dimension), limits)
    return Semigroup._of(native, limits, shows_generators=shows_generators)


def check(
    semigroup: Any = None, /, *, smallest: bool = False, method: Method = "search", **named: Any
) -> Result:
    """Decide whether a semigroup, named as for `Semigroup`, is proportionally modular.

    Raises `ValueError` for bad input, and `LimitError` at a limit or when time runs out.

    >>> print(check(generators=[10, 11, 12, 13, 27], smallest=True).inequality)
    7x mod 68 <= 2x
    """
    if named or not isinstance(semigroup, Semigroup):
        semigroup = Semigroup(semigroup, **named)
    return cast(Semigroup, semigroup).check(smallest=smallest, method=method)
