"""The keys of the dictionaries that the package returns.

Python 3.10 cannot mark a single key as optional. So the keys that are always there stand in a private
base class, and those that may be absent in a class with `total=False`.
"""

from fractions import Fraction
from typing import Any, Literal, TypeAlias, TypedDict

from ._values import Inequality, Interval, Point

_Vector: TypeAlias = tuple[Fraction, ...]

#: An integer, or `math.inf`.
_Count: TypeAlias = int | float


class _Counted(TypedDict):
    proportionally_modular: int


class Row(_Counted, total=False):
    """A row of a census. It has `genus` or `frobenius`."""

    genus: int
    frobenius: int
    all: int
    all_classes: int
    proportionally_modular_classes: int
    share: float


class _Genus(TypedDict):
    genus: _Count


class _Invariants(_Genus, total=False):
    frobenius: _Count
    multiplicity: _Count
    embedding_dimension: int
    generators: list[Point]


class AxisInfo(_Invariants):
    """The invariants of the part on one axis."""

    axis: str


class _Dimension(TypedDict):
    dimension: int


class Info(_Dimension, _Invariants, total=False):
    """What `Semigroup.info` returns."""

    type: int
    symmetric: bool
    pseudo_symmetric: bool
    wilf_number: int
    pseudo_frobenius: list[Point]
    special_gaps: list[Point]
    axes: list[AxisInfo]


class _Membership(TypedDict):
    point: tuple[int, ...]
    contains: bool


class Position(_Membership, total=False):
    """What `Semigroup.position` returns."""

    band: int
    between: list[int]
    inequality: Inequality
    left_side: int
    right_side: int


class IntervalPair(TypedDict):
    """A minimal interval, and the maximal one around it."""

    minimal: Interval
    maximal: Interval
    phi: _Count
    inequality: Inequality


class _Verdict(TypedDict):
    proportionally_modular: bool


class _Extremes(_Verdict):
    minimal: list[Interval]
    maximal: list[Interval]


class Intervals(_Extremes, total=False):
    """What `Semigroup.intervals` returns."""

    note: str
    bezout_sequence: list[Fraction]
    intervals: list[IntervalPair]


class _Axis(TypedDict):
    axis: str


class AxisGeometry(_Axis, total=False):
    """An axis with its `interval` and `phi`, or with slopes over a `base` axis."""

    interval: Interval
    phi: _Count
    mu: _Vector
    nu: _Vector
    base: str


class Triangle(TypedDict):
    """The triangle of gaps below band `k`."""

    k: int
    vertices: list[_Vector]


class Layer(TypedDict):
    """The gaps between two bands."""

    between: list[int]
    count: int
    vertices: list[Point]
    gaps: list[Point]


class Geometry(_Dimension, _Verdict, total=False):
    """What `Semigroup.geometry` returns."""

    inequality: Inequality
    f: tuple[int, ...]
    d: tuple[int, ...]
    b: int
    phi: int
    polytope: list[_Vector]
    kappa: int
    theta: int
    axes: list[AxisGeometry]
    triangles: list[Triangle]
    layers: list[Layer]


class Presentation(_Dimension):
    """What `Semigroup.presentation` returns. A relation is a list of two factorizations."""

    generators: list[int]
    relations: list[list[tuple[int, ...]]]
    betti: list[int]


class _RingVerdicts(_Dimension):
    rays: list[Point]
    cohen_macaulay: bool
    gorenstein: bool


class Ring(_RingVerdicts, total=False):
    """What `Semigroup.ring` returns."""

    type: int
    buchsbaum: bool
    #: One of these two shows that it is not Cohen-Macaulay.
    congruent_points: list[Point]
    gap: tuple[int, ...]
    #: These show that it is not Gorenstein.
    maximal_points: list[Point]
    #: These two show that it is not Buchsbaum.
    hole: tuple[int, ...]
    hole_generator: tuple[int, ...]


class _Relation(_Dimension):
    relation: Literal["equal", "subset", "superset", "neither"]


class Comparison(_Relation, total=False):
    """What `Semigroup.compare` returns."""

    only_in_first: tuple[int, ...]
    only_in_second: tuple[int, ...]


class Step(TypedDict, total=False):
    """A step of a proof: a `gap` or an `element` with its `k`, or a `sum` of rows with weights."""

    gap: tuple[int, ...]
    element: tuple[int, ...]
    k: int
    sum: list[tuple[int, int]]


class Reason(TypedDict):
    """The generator that fits no Bézout sequence."""

    generator: int


class _Kind(TypedDict):
    kind: str


class Refutation(_Kind, total=False):
    """A refutation, as in a certificate. Its `kind` says which other keys it has."""

    directions: list[Any]
    pins: list[dict[str, int]]
    witnesses: list[dict[str, Any]]
    proofs: list[list[Step]]
    modulus: int
    forms: list[list[int]]
    axis: int
    generator: int
