"""Takes points out of lists, arrays, tables and matrices, with their labels, masks and precision."""

from collections.abc import Iterable, Mapping, Sequence, Set
from numbers import Number
from typing import Any, cast

from . import _labels
from ._numbers import brief, precision, refuse_masked, whole


def is_list(given: Any) -> bool:
    """Whether it has entries. An `mpz` has a length too, that of its bits."""
    if isinstance(given, Number | str | bytes) or getattr(given, "shape", None) == () and not _fields(given):
        return False
    return isinstance(given, Iterable) or hasattr(given, "__len__")


def _fields(given: Any) -> Sequence[str] | None:
    """The names in a NumPy record, or in an array of them."""
    return getattr(getattr(given, "dtype", None), "names", None)


def _attribute(given: Any, name: str) -> Any:
    """`index` and `columns` are labels in pandas, but methods of lists and of Sage's matrices."""
    found = getattr(given, name, None)
    return None if callable(found) else found


def _is_sage(given: Any) -> bool:
    return callable(getattr(given, "parent", None))


def _array(given: Any) -> Any:
    """A plain NumPy array, or `None` if it is no array. Sage would round its entries on the way."""
    if not hasattr(given, "__array__") or _is_sage(given):
        return None
    refuse_masked(given)
    array = given.__array__()
    if array.size and array.dtype.kind not in "iufOU":
        raise ValueError(f"expected an array of numbers, not of {array.dtype}")
    return array


def _entries(given: Any, what: str) -> Iterable[Any]:
    """The entries as they stand. Those of an array keep their precision."""
    if not is_list(given):
        raise ValueError(f"expected a list for {what}, not {brief(given)}")
    array = _array(given)
    try:
        return cast("Iterable[Any]", iter(given if array is None else array))
    except TypeError:
        raise ValueError(f"expected a list for {what}, not {brief(given)}") from None


def _labelled(given: Any, what: str) -> tuple[Sequence[Any] | None, list[Any]]:
    """The labels, if there are any, and the entries."""
    if isinstance(given, Mapping):
        return list(given), list(given.values())
    if (fields := _fields(given)) and given.shape == ():
        refuse_masked(given)
        return fields, [given[name] for name in fields]
    labels = getattr(given, "_fields", _attribute(given, "index"))
    return None if labels is None else list(labels), list(_entries(given, what))


def ordered(given: Any, what: str, names: Sequence[str] = ()) -> list[Any]:
    """Entries whose order matters. Labels put them in the order of the names, or else of the axes."""
    if isinstance(given, Set) and len(given) > 1:
        raise ValueError(f"a set has no order, so it cannot be {what}")
    labels, entries = _labelled(given, what)
    if labels is None:
        return entries
    if isinstance(given, Mapping) and not (set(labels) == set(names) if names else _labels.are_axes(labels)):
        raise ValueError(f"the keys of {what} are {', '.join(names) or 'x, y, ...'}, not {brief(labels)}")
    order = _labels.named_order(labels, names) if names else _labels.axis_order(labels)
    return [entries[place] for place in order]


def point(given: Any) -> tuple[int, ...]:
    """The coordinates of a point, or of one number."""
    if type(given) is int:
        return (given,)
    if type(given) is tuple or type(given) is list:
        return tuple(map(whole, given))
    return tuple(map(whole, ordered(given, "a point"))) if is_list(given) else (whole(given),)


def coefficients(given: Any) -> tuple[tuple[int, ...], int, tuple[int, ...]]:
    """The f, b and g of an inequality."""
    if isinstance(given, Mapping):
        given = {name: given[name] for name in "fbg" if name in given}
    is_flat = is_list(given) and table_columns(given) is None
    entries = ordered(given, "an inequality", ("f", "b", "g")) if is_flat else []
    if len(entries) != 3:
        raise ValueError("an inequality is a text, or the three of f, b and g")
    f, b, g = entries
    return point(f), whole(b), point(g)


def table_columns(given: Any) -> tuple[list[Any], list[Any]] | None:
    """The labels and the columns of a table. They are taken one by one, as each has its own type."""
    if fields := _fields(given):
        refuse_masked(given)
        return (list(fields), [given[name] for name in fields]) if given.shape else None
    if (labels := _attribute(given, "columns")) is None:
        return None
    if hasattr(given, "iloc"):
        return list(labels), [given.iloc[:, place] for place in range(len(labels))]
    return list(labels), [given[label] for label in labels]


def row_labels(given: Any) -> list[Any]:
    """The labels of the rows, if they are the names of axes."""
    labels = _attribute(given, "index")
    return list(labels) if labels is not None and _labels.are_axes(labels) else []


def _joined(columns: Sequence[Any], kind: str) -> Any:
    """The rows of these columns, as one array if that changes no entry."""
    arrays = [_array(column) for column in columns]
    if any(array is None or array.ndim != 1 for array in arrays):
        raise ValueError(f"each column of {kind} must hold one number a row")
    if len({array.dtype for array in arrays}) != 1:
        return zip(*arrays, strict=True)
    import numpy

    return numpy.column_stack(arrays)


def _transposed(given: Any, kind: str) -> Any:
    if table := table_columns(given):
        if len(table[0]) > 1 and _labels.are_axes(table[0]):
            raise ValueError("the columns are labelled as axes, so the points are rows; drop columns=True")
        return [ordered(column, "a point") for column in table[1]]
    if row_labels(given):
        return [ordered(given, "a point")]
    if (array := _array(given)) is not None:
        return array.T
    try:
        return list(zip(*(_entries(row, kind) for row in ordered(given, "a matrix")), strict=True))
    except ValueError as fault:
        raise ValueError(f"columns=True needs a matrix, with rows of one length: {fault}") from None


def rows(given: Any, kind: str, columns: bool | None = None) -> Any:
    """The points of a list, as a plain array or an iterable. Their coordinates are not yet checked."""
    if not is_list(given):
        raise ValueError(f"expected a list for {kind}, not {brief(given)}")
    if columns:
        given = _transposed(given, kind)
    elif len(row_labels(given)) > 1:
        raise ValueError(f"the rows of {kind} are labelled as axes; transpose them, or pass columns=True")
    elif table := table_columns(given):
        labels, entries = table
        if len(labels) == 1:
            _labels.refuse_other_role(labels[0], kind)
        given = _joined([entries[place] for place in _labels.axis_order(labels)], kind)
    else:
        _labels.refuse_other_role(_attribute(given, "name"), kind)
    array = _array(given)
    if array is None:
        return _entries(given, kind)
    if array.ndim not in (1, 2):
        raise ValueError(f"an array of {kind} has one or two axes, not {array.ndim}")
    return array


def width(listed: Any) -> int | None:
    """The dimension that the shape of an array gives, even if it is empty."""
    return listed.shape[1] or None if getattr(listed, "ndim", 1) == 2 else None


def words(listed: Any) -> bytes | None:
    """An array of small integers as one block of 32-bit words."""
    if not hasattr(listed, "dtype") or listed.dtype.kind not in "iuf" or listed.size == 0:
        return None
    if not 0 <= listed.min().item() <= listed.max().item() < 2 ** min(32, precision(listed)):
        return None
    block = listed.astype("<u4")
    return block.tobytes() if listed.dtype.kind != "f" or (block == listed).all() else None


def points(listed: Any) -> Iterable[Any]:
    """The rows as the library takes them. It checks plain numbers, tuples and lists itself."""
    if hasattr(listed, "dtype") and listed.dtype.kind in "iu":
        return cast("list[Any]", listed.tolist())
    return (row if type(row) in (int, tuple, list) else point(row) for row in listed)
