"""Turns the user's objects into what the engine reads. It judges them, not we."""

import json
import operator
import os
import reprlib
from collections.abc import Iterable, Sized
from typing import Any, SupportsIndex

from ._errors import SfpError

Point = Iterable[SupportsIndex]


def source(points: Any) -> dict[str, object]:
    """Takes text, a path, a matrix, or a polytope, fan or toric variety of Sage."""
    if isinstance(points, os.PathLike):
        return {"source": "file", "path": os.fsdecode(os.path.abspath(points))}
    if isinstance(points, str):
        return {"source": "text", "text": points}
    if _has(points, "fan"):
        points = points.fan()
    if _has(points, "generating_cones"):
        # Other cones on the same rays make another variety, so sfp must see them.
        cones = [cone.ambient_ray_indices() for cone in points.generating_cones()]
        return _literally({"rays": rows(points.rays()), "max_cones": rows(cones)})
    if _has(points, "is_compact") and not points.is_compact():
        raise SfpError("the polyhedron is unbounded")
    if _has(points, "vertices"):
        return _literally(rows(points.vertices()))
    return source(json.dumps(rows(points)))


def _literally(record: object) -> dict[str, object]:
    """A matrix may be transposed or homogeneous, but a polytope's vertices are not."""
    return source(json.dumps(record)) | {"strict": True}


def _has(value: object, method: str) -> bool:
    return callable(getattr(value, method, None))


def rows(matrix: Any) -> list[list[int]]:
    """Refuses a number that is not exactly an integer."""
    if _has(matrix, "to_numpy"):
        matrix = matrix.to_numpy(object)
    if _has(matrix, "tolist"):
        matrix = matrix.tolist()
    try:
        if isinstance(matrix, (dict, bytes)):
            raise TypeError
        return [[_coordinate(entry) for entry in row] for row in matrix]
    except TypeError:
        raise TypeError(
            f"expected rows of integers, not {reprlib.repr(matrix)}"
        ) from None


def _coordinate(entry: Any) -> int:
    try:
        whole = int(entry)
    except (ValueError, OverflowError):
        whole = None
    if whole is None or whole != entry:
        raise SfpError(f"the coordinate {entry!r} is not an integer")
    if isinstance(entry, float) and abs(whole) >= 2**53:
        raise SfpError(f"the coordinate {entry!r} is too large to be exact as a float")
    return whole


def is_single(value: object) -> bool:
    """Tells one dimension, ID or polytope from several. Sage's points are Sized."""
    return isinstance(value, str) or not isinstance(value, (Iterable, Sized))


def integer(value: SupportsIndex) -> int:
    """Takes the integers of numpy and Sage too."""
    return int(operator.index(value))


def integers(values: Iterable[SupportsIndex]) -> list[int]:
    return [integer(value) for value in values]


def names(columns: Any) -> list[str]:
    """Takes one column, or any number."""
    if columns is None:
        return []
    listed = [columns] if is_single(columns) else list(columns)
    for name in listed:
        if not isinstance(name, str):
            raise TypeError(f"a column or condition is a str, not {name!r}")
    return listed
