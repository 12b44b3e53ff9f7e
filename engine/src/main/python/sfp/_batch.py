"""Polytopes of one shape as numpy arrays."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, overload

import numpy

from . import _arrays, _engine, _polytope
from ._polytope import Polytope


class Batch:
    """Some polytopes with the same dimension and the same number of vertices.

    `vertices` has the shape (polytopes, vertices, dimension). Each column is an
    array too, as `batch.degree`. `batch[mask]` is a list of the polytopes chosen.
    """

    __module__ = "sfp"

    def __init__(self, polytopes: Sequence[Polytope]) -> None:
        self._polytopes = polytopes
        self.vertices = _polytope.stacked_vertices(polytopes)

    def column(self, expression: str) -> _arrays.Array:
        """Returns a column or an expression, with one entry for each polytope."""
        name, columns = _polytope.one_column(expression)
        _polytope.fill(self._polytopes, columns)
        return _arrays.column(_polytope.values(self._polytopes, name), columns[name])

    def __getattr__(self, name: str) -> _arrays.Array:
        if name.startswith("_"):
            raise AttributeError(name)
        return self.column(_polytope.column_name(name))

    def __dir__(self) -> Iterable[str]:
        return {*super().__dir__(), *_engine.meanings()}

    def __len__(self) -> int:
        return len(self._polytopes)

    def __iter__(self) -> Iterator[Polytope]:
        return iter(self._polytopes)

    @overload
    def __getitem__(self, key: int) -> Polytope:
        ...

    @overload
    def __getitem__(self, key: slice | _arrays.Array | Sequence[int]) -> list[Polytope]:
        ...

    def __getitem__(self, key: Any) -> Polytope | list[Polytope]:
        places = numpy.arange(len(self))[key]
        if places.ndim == 0:
            return self._polytopes[int(places)]
        return [self._polytopes[place] for place in places.tolist()]

    def __repr__(self) -> str:
        size, count, dimension = self.vertices.shape
        return f"<Batch of {size} with {count} vertices in dimension {dimension}>"
