"""numpy arrays in which no product of two entries wraps."""

from collections.abc import Sequence
from typing import Any

import numpy
from numpy.typing import NDArray

Array = NDArray[Any]

# Below these, a product of two values, or an inner product, fits in 64 bits.
_NARROW_VALUE = 2**31
_NARROW_COORDINATE = 2**29

# Packed vertices start with the dimension and the width of a coordinate in bytes.
_HEADER = 2


def shape(packed: bytes) -> tuple[int, int]:
    """Returns the number of vertices and the dimension."""
    return (len(packed) - _HEADER) // (packed[0] * packed[1]), packed[0]


def vertices(packed: bytes) -> Array:
    """Returns the vertices of a polytope, one a row."""
    if packed[1] == 1:
        narrow: Array = numpy.ndarray(shape(packed), numpy.int8, packed, _HEADER)
        return narrow.astype(numpy.int64)
    wide: Array = numpy.ndarray(shape(packed), ">i4", packed, _HEADER)
    return _integers(wide.tolist(), _NARROW_COORDINATE)


def stacked(packed: Sequence[bytes]) -> Array:
    """Returns the vertices of some polytopes of one shape."""
    if any(each[1] != 1 for each in packed):
        return numpy.stack([vertices(each) for each in packed])
    table = numpy.frombuffer(b"".join(packed), numpy.int8).reshape(len(packed), -1)
    return table[:, _HEADER:].astype(numpy.int64).reshape(-1, *shape(packed[0]))


def _integers(values: Sequence[Any], bound: int) -> Array:
    """Returns 64-bit integers if they are wide enough, and else Python's own."""
    exact = numpy.array(values, dtype=object)
    fits = not exact.size or -bound < exact.min() and exact.max() < bound
    return exact.astype(numpy.int64) if fits else exact


def column(values: Sequence[Any], kind: str) -> Array:
    """Returns one entry for each value, be that a number, a tuple or None."""
    if kind == "integer" and None not in values:
        return _integers(values, _NARROW_VALUE)
    if kind == "boolean" and None not in values:
        return numpy.array(values, bool)
    return numpy.fromiter(values, object, len(values))
