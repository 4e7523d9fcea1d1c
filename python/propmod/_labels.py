"""What the labels of a table, a series or a record say about the order of its entries."""

import re
from collections.abc import Sequence
from typing import Any

from ._numbers import brief

_LETTERS = ("x", "y", "z", "w")

#: Labels that say what a list is, or that it is no coordinate.
_ROLES = ("gaps", "generators", "small_elements", "elements")
_NO_COORDINATE = re.compile(r"index|id|unnamed: \d+|" + "|".join(_ROLES))


def _plain(label: Any) -> str:
    return str(label).strip().lower()


def _axis(label: Any) -> tuple[str, int] | None:
    """The kind and the number of a variable such as y or x_2."""
    name = _plain(label)
    if name in _LETTERS:
        return "letter", _LETTERS.index(name)
    found = re.fullmatch(r"x_?\{?(\d+)\}?", name)
    return ("number", int(found[1])) if found else None


def are_axes(labels: Sequence[Any]) -> bool:
    return len(labels) > 0 and all(map(_axis, labels))


def _is_out_of_order(names: Sequence[str]) -> bool:
    """Whether letters, or the numbers after one stem, fail to rise."""
    if all(len(name) == 1 for name in names):
        return list(names) != sorted(names)
    parts = [found for name in names if (found := re.fullmatch(r"(\D*)(\d+)", name))]
    numbers = [int(part[2]) for part in parts]
    return len(parts) == len(names) and len({part[1] for part in parts}) == 1 and numbers != sorted(numbers)


def axis_order(labels: Sequence[Any]) -> list[int]:
    """The places of the coordinates. Labels that say nothing leave them as they stand."""
    places, names = list(range(len(labels))), [_plain(label) for label in labels]
    if len(labels) < 2:
        return places
    axes = [axis for label in labels if (axis := _axis(label))]
    complete = (
        [(kind, first + place) for place in places]
        for kind, first in (("letter", 0), ("number", 0), ("number", 1))
    )
    if sorted(axes) in complete:
        return sorted(places, key=axes.__getitem__)
    if axes or _is_out_of_order(names) or any(map(_NO_COORDINATE.fullmatch, names)):
        raise ValueError(
            f"the labels {brief(list(labels))} leave the axes in doubt; "
            "keep only the coordinates, and call them x, y, z, w or x1, x2, ..."
        )
    return places


def named_order(labels: Sequence[Any], wanted: Sequence[str]) -> list[int]:
    """The places of entries that have names of their own, such as f, b and g."""
    names = [_plain(label) for label in labels]
    if sorted(names) == sorted(wanted):
        return [names.index(name) for name in wanted]
    is_misplaced = any(name in wanted and wanted.index(name) != place for place, name in enumerate(names))
    if is_misplaced or _is_out_of_order(names):
        raise ValueError(f"expected the labels {', '.join(wanted)}, not {brief(list(labels))}")
    return list(range(len(names)))


def refuse_other_role(label: Any, kind: str) -> None:
    """Generators are elements, but no other list may pass for another."""
    name = _plain(label)
    if name in _ROLES and name != kind and "gaps" in (name, kind):
        raise ValueError(f"a list labelled {name} was passed as {kind}")
