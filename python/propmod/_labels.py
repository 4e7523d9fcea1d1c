"""What the labels of a table, a series or a record say about the order of its entries.

Labels that name an order are followed, and labels that say nothing leave the entries as they stand.
Those in between are refused, because swapped axes would silently give another semigroup.
"""

import re
from collections.abc import Sequence
from numbers import Number
from typing import Any, NamedTuple

from ._notes import warn
from ._numbers import brief

_LETTERS = ("x", "y", "z", "w")

#: Labels that say what a list is.
_ROLES = ("gaps", "generators", "small_elements", "elements")

#: Labels of columns that hold no coordinate. pandas calls a column without a heading "Unnamed: 0".
_NO_COORDINATE = re.compile(r"index|id|unnamed: \d+|" + "|".join(_ROLES))


class _Axis(NamedTuple):
    """A variable: y is the "letter" 1, and x_2 is the "number" 2."""

    style: str
    number: int


#: The axes may start at x, at x0 or at x1.
_FIRST_AXES = (_Axis("letter", 0), _Axis("number", 0), _Axis("number", 1))


def _plain(label: Any) -> str:
    return str(label).strip().lower()


def _axis(label: Any) -> _Axis | None:
    """The variable that a label such as y, x2, x_2 or x_{2} names, if any."""
    name = _plain(label)
    if name in _LETTERS:
        return _Axis("letter", _LETTERS.index(name))
    found = re.fullmatch(r"x_?\{?(\d+)\}?", name)
    return _Axis("number", int(found[1])) if found else None


def _axis_within(name: str) -> _Axis | None:
    """The variable that is one of the words of a label, if just one is."""
    axes = [axis for axis in map(_axis, re.findall(r"[a-z]+(?:_?\d+)?", name)) if axis]
    return axes[0] if len(axes) == 1 else None


def are_axes(labels: Sequence[Any]) -> bool:
    """Whether there are labels, and each names a variable."""
    return len(labels) > 0 and all(map(_axis, labels))


def _are_first_axes(axes: Sequence[_Axis], count: int) -> bool:
    """Whether these are the first `count` variables of one style, in any order."""
    for first in _FIRST_AXES:
        if sorted(axes) == [_Axis(first.style, first.number + step) for step in range(count)]:
            return True
    return False


def _is_out_of_order(names: Sequence[str]) -> bool:
    """Whether letters such as b, a, or the numbers after one stem such as c2, c1, fail to rise.

    So do variables within longer labels, such as gap_y, gap_x.
    """
    axes = [axis for axis in map(_axis_within, names) if axis]
    if len(axes) == len(names) and axes != sorted(axes):
        return True
    if all(len(name) == 1 for name in names):
        return list(names) != sorted(names)
    stems = set()
    numbers = []
    for name in names:
        found = re.fullmatch(r"(\D*)(\d+)", name)
        if not found:
            return False
        stems.add(found[1])
        numbers.append(int(found[2]))
    return len(stems) == 1 and numbers != sorted(numbers)


def axis_order(labels: Sequence[Any]) -> list[int]:
    """The places of the coordinates, from the first axis to the last."""
    places = list(range(len(labels)))
    if len(labels) < 2:
        return places
    axes = [axis for axis in map(_axis, labels) if axis]
    if _are_first_axes(axes, len(labels)):
        return sorted(places, key=lambda place: axes[place])
    names = [_plain(label) for label in labels]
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
    """Refuses gaps that are passed as elements of any kind, and elements that are passed as gaps."""
    name = _plain(label)
    if name in _ROLES and name != kind and "gaps" in (name, kind):
        raise ValueError(f"a list labelled {name} was passed as {kind}")


def refuse_any_role(label: Any) -> None:
    """Refuses a list with a label such as "generators" in the place of an inequality."""
    if (name := _plain(label)) in _ROLES:
        raise ValueError(f"a list labelled {name} was passed as an inequality")


def _is_data(label: Any) -> bool:
    """Whether a label is the text of numbers. With several rows of headings, it is a tuple of texts."""
    if isinstance(label, tuple):
        return any(map(_is_data, label))
    return isinstance(label, str) and any(map(str.isdigit, label)) and not any(map(str.isalpha, label))


def check_header(labels: Sequence[Any], kind: str) -> None:
    """Refuses a table whose first row was taken as its header, or warns if that is only likely."""
    places = list(range(len(labels)))
    message = (
        f"the labels {brief(list(labels))} of {kind} look like a first row that was taken as the header; "
        "read the table with header=None, or name its columns x, y, ..."
    )
    # These are the labels that pandas gives by itself, once they have been through a file.
    if places and list(labels) == list(map(str, places)):
        warn(message)
    elif any(map(_is_data, labels)):
        raise ValueError(message)


def check_numbered_columns(labels: Sequence[Any], kind: str) -> None:
    """Warns of numbers as labels of coordinates, unless they count from 0. A workbook gives such a header."""
    if any(isinstance(label, Number) for label in labels) and list(labels) != list(range(len(labels))):
        warn(
            f"passed over the labels {brief(list(labels))} of {kind}; "
            "if they are its first row, read the table with header=None"
        )


def check_index(names: Sequence[Any], kind: str) -> None:
    """Refuses an index whose names say that it holds data, and warns of one that may."""
    way_out = "if it holds data, call reset_index()"
    if any(_axis(name) or _is_data(name) or _plain(name) in _ROLES for name in names):
        raise ValueError(f"the index {brief(list(names))} of {kind} would be lost; {way_out}")
    if len(names) > 1 or any(_plain(name) not in ("none", "", "index", "id") for name in names):
        warn(f"passed over the index {brief(list(names))} of {kind}; {way_out}")
