"""Takes points out of lists, arrays, tables and matrices, with their labels, masks and precision.

NumPy, pandas and Sage need not be installed, so their objects are known by their attributes and not by
their classes. The arguments `what` and `kind` name the input in the `ValueError` that refuses it.
"""

from collections.abc import Iterable, Mapping, Sequence, Set
from numbers import Number
from typing import Any, NamedTuple, cast

from . import _labels
from ._notes import warn
from ._numbers import brief, refuse_masked, whole

COEFFICIENTS = ("f", "b", "g")


class Table(NamedTuple):
    """The columns of a table, kept apart because each has its own type of number."""

    labels: list[Any]
    columns: list[Any]


def is_list(given: Any) -> bool:
    """Whether it has entries."""
    # Numbers are ruled out first, because an `mpz` has a length too, that of its bits.
    if isinstance(given, Number | str | bytes):
        return False
    # An array without axes is one number, unless it is a record.
    if getattr(given, "shape", None) == () and not _fields(given):
        return False
    return isinstance(given, Iterable) or hasattr(given, "__len__")


def _no_list(given: Any, what: str) -> ValueError:
    return ValueError(f"expected a list for {what}, not {brief(given)}")


def _fields(given: Any) -> Sequence[str] | None:
    """The names in a NumPy record, or in an array of them."""
    return getattr(getattr(given, "dtype", None), "names", None)


def _attribute(given: Any, name: str) -> Any:
    """An attribute that is no method. `index` and `columns` are labels in pandas, but methods elsewhere."""
    found = getattr(given, name, None)
    return None if callable(found) else found


def _is_sage(given: Any) -> bool:
    return callable(getattr(given, "parent", None))


def _array(given: Any) -> Any:
    """A plain NumPy array, or `None` if it is no array."""
    # Sage would round its entries on the way to an array.
    if not hasattr(given, "__array__") or _is_sage(given):
        return None
    refuse_masked(given)
    array = given.__array__()
    # NumPy's kinds are signed and unsigned integers, floats, objects and texts, in this order.
    if array.size and array.dtype.kind not in "iufOU":
        raise ValueError(f"expected an array of numbers, not of {array.dtype}")
    return array


def _entries(given: Any, what: str) -> Iterable[Any]:
    """The entries as they stand. Those of an array keep their precision."""
    if not is_list(given):
        raise _no_list(given, what)
    array = _array(given)
    try:
        return cast("Iterable[Any]", iter(given if array is None else array))
    except TypeError:
        raise _no_list(given, what) from None


def _labelled(given: Any, what: str) -> tuple[Sequence[Any] | None, list[Any]]:
    """The labels, if there are any, and the entries."""
    if isinstance(given, Mapping):
        return list(given), list(given.values())
    fields = _fields(given)
    if fields and given.shape == ():
        refuse_masked(given)
        return fields, [given[name] for name in fields]
    # A named tuple has `_fields`, and a series has an `index`.
    labels = getattr(given, "_fields", _attribute(given, "index"))
    entries = list(_entries(given, what))
    if labels is None:
        return None, entries
    return list(labels), entries


def _check_keys(keys: Sequence[Any], what: str, names: Sequence[str]) -> None:
    """Refuses a dictionary whose keys are not the names, or the axes, since its own order means nothing."""
    are_right = set(keys) == set(names) if names else _labels.are_axes(keys)
    if not are_right:
        expected = ", ".join(names) or "x, y, ..."
        raise ValueError(f"the keys of {what} are {expected}, not {brief(keys)}")


def ordered(given: Any, what: str, names: Sequence[str] = ()) -> list[Any]:
    """Entries whose order matters. Labels put them in the order of the names, or else of the axes."""
    if isinstance(given, Set) and len(given) > 1:
        raise ValueError(f"a set has no order, so it cannot be {what}")
    labels, entries = _labelled(given, what)
    if labels is None:
        return entries
    if isinstance(given, Mapping):
        _check_keys(labels, what, names)
    order = _labels.named_order(labels, names) if names else _labels.axis_order(labels)
    return [entries[place] for place in order]


def point(given: Any) -> tuple[int, ...]:
    """The coordinates of a point, or of one number."""
    # The exact types are tested, because a named tuple has labels to heed.
    if type(given) is int:
        return (given,)
    if type(given) is tuple or type(given) is list:
        return tuple(map(whole, given))
    if is_list(given):
        return tuple(map(whole, ordered(given, "a point")))
    return (whole(given),)


def holds_number(value: Any) -> bool:
    """Whether a value is a number, or has one at any depth. A truth value is none."""
    if isinstance(value, Mapping):
        return any(map(holds_number, value.values()))
    if isinstance(value, str):
        return any(map(str.isdigit, value))
    if hasattr(value, "flat"):
        return any(map(holds_number, value.ravel().tolist()))
    if is_list(value):
        return any(map(holds_number, value))
    return not isinstance(value, bool) and hasattr(value, "__float__")


def _names_coefficients(given: Any) -> bool:
    """Whether the labels of its entries are f, b and g."""
    labels = given if isinstance(given, Mapping) else _fields(given) or getattr(given, "_fields", None)
    labels = _attribute(given, "index") if labels is None else labels
    return labels is not None and {str(label).strip().lower() for label in labels} == set(COEFFICIENTS)


def coefficients(given: Any, *, may_be_list: bool = False) -> tuple[tuple[int, ...], int, tuple[int, ...]]:
    """The f, b and g of an inequality. With `may_be_list`, nothing has said that it is one."""
    if isinstance(given, Mapping):
        # Other keys are for the caller to name.
        given = {name: given[name] for name in COEFFICIENTS if name in given}
    is_flat = is_list(given) and as_table(given) is None
    entries = ordered(given, "an inequality", COEFFICIENTS) if is_flat else []
    if len(entries) != 3:
        raise ValueError(
            "an inequality is a text, or the three of f, b and g; pass a list as generators= or gaps="
        )
    f, b, g = entries
    if may_be_list and not any(map(is_list, entries)) and not _names_coefficients(given):
        _labels.refuse_any_role(_attribute(given, "name"))
        warn(
            f"took the three numbers as the inequality {brief(whole(f))}x mod {brief(whole(b))} <= "
            f"{brief(whole(g))}x; write generators= if they are generators, or else Inequality(f, b, g)"
        )
    return point(f), whole(b), point(g)


def as_table(given: Any) -> Table | None:
    """The columns of a data frame or of an array of records, and `None` for anything else."""
    if fields := _fields(given):
        refuse_masked(given)
        if not given.shape:
            return None
        return Table(list(fields), [given[name] for name in fields])
    labels = _attribute(given, "columns")
    if labels is None:
        return None
    # In pandas a label may be repeated, so its columns are taken by their places.
    if hasattr(given, "iloc"):
        return Table(list(labels), [given.iloc[:, place] for place in range(len(labels))])
    return Table(list(labels), [given[label] for label in labels])


def row_labels(given: Any) -> list[Any]:
    """The labels of the rows, if they are the names of axes."""
    labels = _attribute(given, "index")
    if labels is None or not _labels.are_axes(labels):
        return []
    return list(labels)


def _rows_of_table(table: Table, kind: str) -> Any:
    """The rows with their coordinates in the order of the axes, as one array if that changes no entry."""
    _labels.check_header(table.labels, kind)
    order = _labels.axis_order(table.labels)
    _labels.check_numbered_columns(table.labels, kind)
    if len(table.labels) == 1:
        _labels.refuse_other_role(table.labels[0], kind)
    arrays = [_array(table.columns[place]) for place in order]
    if any(array is None or array.ndim != 1 for array in arrays):
        raise ValueError(f"each column of {kind} must hold one number a row")
    # One array has one type, and would round integers that stand beside floats.
    if len({array.dtype for array in arrays}) != 1:
        return zip(*arrays, strict=True)
    import numpy

    return numpy.column_stack(arrays)


def _transposed(given: Any, kind: str) -> Any:
    """The points that are the columns of a table or a matrix."""
    if table := as_table(given):
        if len(table.labels) > 1 and _labels.are_axes(table.labels):
            raise ValueError("the columns are labelled as axes, so the points are rows; drop columns=True")
        _labels.check_header(table.labels, kind)
        return [ordered(column, "a point") for column in table.columns]
    # A series that is labelled by axes is a single column.
    if row_labels(given):
        return [ordered(given, "a point")]
    array = _array(given)
    if array is not None:
        return array.T
    try:
        matrix = [_entries(row, kind) for row in ordered(given, "a matrix")]
        return list(zip(*matrix, strict=True))
    except ValueError as fault:
        raise ValueError(f"columns=True needs a matrix, with rows of one length: {fault}") from None


def _check_what_is_left(given: Any, kind: str) -> None:
    """Looks at what a list has beside its entries: the values of a dictionary, or an index."""
    if isinstance(given, Mapping) and holds_number(given) and not any(isinstance(key, str) for key in given):
        warn(f"took the keys of a dictionary as {kind}, and passed over its values; pass one of the two")
    index = _attribute(given, "index")
    if hasattr(index, "names") and holds_number(index):
        _labels.check_index(index.names, kind)


def rows(given: Any, kind: str, columns: bool | None = None) -> Any:
    """The points of a list, as a plain array or an iterable. Their coordinates are not yet checked."""
    # A plain list has no labels, and looking for them would be much of the time of a small check.
    if type(given) is list and not columns:
        return iter(given)
    if not is_list(given):
        raise _no_list(given, kind)
    # The levels of a `MultiIndex` are the columns of a table.
    if hasattr(given, "levels") and hasattr(given, "to_frame"):
        given = given.to_frame(index=False)
    if columns:
        given = _transposed(given, kind)
    elif len(row_labels(given)) > 1:
        raise ValueError(f"the rows of {kind} are labelled as axes; transpose them, or pass columns=True")
    elif table := as_table(given):
        _check_what_is_left(given, kind)
        given = _rows_of_table(table, kind)
    else:
        _check_what_is_left(given, kind)
        name = _attribute(given, "name")
        _labels.refuse_other_role(name, kind)
        _labels.check_header([name], kind)
    array = _array(given)
    if array is None:
        return _entries(given, kind)
    if array.ndim not in (1, 2):
        raise ValueError(f"an array of {kind} has one or two axes, not {array.ndim}")
    return array


def width(listed: Any) -> int | None:
    """The dimension that the shape of an array gives, even if it is empty."""
    if getattr(listed, "ndim", 1) != 2:
        return None
    return listed.shape[1] or None
