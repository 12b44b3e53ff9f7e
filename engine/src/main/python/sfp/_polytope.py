"""One polytope, whose columns the engine computes when they are asked for."""

from __future__ import annotations

import html
import importlib
import itertools
import weakref
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from typing import Any, SupportsIndex

from . import _arrays, _engine, _inputs
from ._errors import SfpError
from ._progress import Progress
from ._server import Request

# A loop that asks for a column of one in so many polytopes has it computed ahead.
_DENSE = 4
_MOST_AHEAD = 1024

# The columns that Jupyter shows. They are quick in any dimension.
_SUMMARY = ("dimension", "picard_rank", "n_facets", "degree", "kahler_einstein")


class Polytope:
    """A smooth Fano polytope. Each of `sfp.columns()` is an attribute, as `p.degree`.

    `Polytope(points)` takes what `identify` takes, but keeps your basis and your
    order of the vertices. Two polytopes are equal if they are isomorphic.
    """

    __module__ = "sfp"
    __slots__ = ("_packed", "_normal", "_values", "_next", "__weakref__")

    _packed: bytes
    _normal: bytes | None
    _values: dict[str, Any]
    # The next of its list. It is weak, so that to keep one does not keep all.
    _next: weakref.ref[Polytope] | None

    def __init__(
        self, points: Any, *, dual: bool = False, format: str | None = None
    ) -> None:
        self.__setstate__(the_one(written(points, dual, format), {}).__getstate__())

    def __getstate__(self) -> tuple[bytes, bytes | None, dict[str, Any]]:
        return self._packed, self._normal, dict(self._values)

    def __setstate__(self, state: tuple[bytes, bytes | None, dict[str, Any]]) -> None:
        self._packed, self._normal, self._values = state
        self._next = None

    @property
    def vertices(self) -> _arrays.Array:
        """A new array of the vertices, one a row."""
        return _arrays.vertices(self._packed)

    @property
    def dimension(self) -> int:
        """The number of coordinates of each vertex."""
        return self._packed[0]

    @property
    def n_vertices(self) -> int:
        """The number of vertices."""
        return _arrays.shape(self._packed)[0]

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        values = self._values
        return values[name] if name in values else self.column(column_name(name))

    def __dir__(self) -> Iterable[str]:
        return {*super().__dir__(), *_engine.meanings()}

    def column(self, expression: str) -> Any:
        """Returns a column or an expression, such as 'degree/n_facets'."""
        name, columns = one_column(expression)
        if name == "vertices":
            return self.vertices
        if name not in self._values:
            self._compute(name, columns)
        return self._values[name]

    def _compute(self, name: str, columns: Mapping[str, str]) -> None:
        """Computes a column, for more and more of the next while a loop wants it.

        A call costs more than most columns do. The few polytopes after those done
        get a hint, beside their values, of how many to do if they are asked next.
        """
        hint = " " + name
        size = self._values.pop(hint, 1)
        ahead = list(itertools.islice(self._onward(), size + _DENSE))
        for polytope in ahead[size:]:
            polytope._values[hint] = min(2 * size, _MOST_AHEAD)
        # A failure may be that of a polytope that nobody has asked about.
        with suppress(SfpError):
            fill(ahead[:size], columns)
        if name not in self._values:
            fill([self], columns)

    def _onward(self) -> Iterator[Polytope]:
        polytope: Polytope | None = self
        while polytope is not None:
            yield polytope
            polytope = polytope._next() if polytope._next else None

    def _ask(self, call: str) -> Any:
        return _engine.ask({"call": call, **_engine.about([self._packed])})

    def describe(self) -> str:
        """Returns every column, laid out as by `sfp describe`."""
        return str(self._ask("describe"))

    def __mul__(self, other: Polytope) -> Polytope:
        """Returns the polytope of the product: our vertices, and then the other's."""
        if not isinstance(other, Polytope):
            return NotImplemented
        factors = _engine.about([self._packed, other._packed])
        return the_one({**factors, "source": "product"}, {})

    def blow_up(self, face: Iterable[SupportsIndex | _inputs.Point]) -> Polytope:
        """Returns the blow-up of a face: our vertices, and then the sum of the face's.

        Name each vertex by its coordinates, or by its number from 1 as `facets` does.
        If the blow-up is not Fano, the SfpError says why.
        """
        places = [self._place(vertex) for vertex in face]
        base = _engine.about([self._packed])
        return the_one({**base, "source": "blow_up", "face": places}, {})

    def _place(self, vertex: Any) -> int:
        if _inputs.is_single(vertex):
            number = _inputs.integer(vertex)
            if not 1 <= number <= self.n_vertices:
                last = self.n_vertices
                raise SfpError(f"vertices are numbered 1 to {last}, and not {number}")
            return number - 1
        (point,) = _inputs.rows([vertex])
        vertices: list[list[int]] = self.vertices.tolist()
        if point not in vertices:
            raise SfpError(f"{point} is not a vertex")
        return vertices.index(point)

    def bundle(self, *divisors: SupportsIndex | _inputs.Point) -> Polytope:
        """Returns the projective bundle of a sum of line bundles, as by Grothendieck.

        Give each line bundle as one coefficient for the divisor of each vertex, or as
        0 if it is trivial. If the bundle is not Fano, the SfpError says why.
        """
        count = self.n_vertices
        zero = [0] * count
        rows = _inputs.rows(
            [zero if _inputs.is_single(row) and row == 0 else row for row in divisors]
        )
        if any(len(row) != count for row in rows):
            raise SfpError(f"a divisor has {count} coefficients, one for each vertex")
        base = _engine.about([self._packed])
        return the_one({**base, "source": "bundle", "divisors": rows}, {})

    def to_sage(self) -> Any:
        """Returns Sage's LatticePolytope, with these vertices in this order, in N."""
        try:
            sage = importlib.import_module("sage.all")
        except ImportError:
            raise ImportError("to_sage() works only in Sage's Python") from None
        lattice = sage.ToricLattice(self.dimension)
        rows = self.vertices.tolist()
        return sage.LatticePolytope(rows, compute_vertices=False, lattice=lattice)

    def _normal_form(self) -> bytes:
        if self._normal is None:
            source = written(self) | {"normal_form": True}
            self._normal = the_one(source, {})._packed
        return self._normal

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polytope):
            return NotImplemented
        return self._normal_form() == other._normal_form()

    def __hash__(self) -> int:
        return hash(self._normal_form())

    def __repr__(self) -> str:
        if self._values.get("id") and self._normal == self._packed:
            return f"<Polytope {self.id} with {self.n_vertices} vertices>"
        return f"Polytope({self.vertices.tolist()})"

    def _is_drawn(self) -> bool:
        """Pictures show normal forms, which would belie another basis."""
        return self.dimension in (2, 3) and self._normal_form() == self._packed

    def _repr_svg_(self) -> str | None:
        return str(self._ask("draw")) if self._is_drawn() else None

    def _repr_html_(self) -> str | None:
        if self._is_drawn():
            return None
        fill([self], column_types(_SUMMARY))
        cells = {"id": self.id} if self._values.get("id") else {}
        cells |= {name: getattr(self, name) for name in _SUMMARY}
        cells["vertices"] = "\n".join(map(str, self.vertices.tolist()))
        rows = (
            f"<tr><th>{name}</th><td style='white-space: pre'>{html.escape(str(value))}"
            "</td></tr>"
            for name, value in cells.items()
        )
        return f"<table>{''.join(rows)}</table>"


def column_name(attribute: str) -> str:
    """Refuses an attribute that is no column, with the engine's suggestion."""
    if attribute in _engine.meanings():
        return attribute
    try:
        _engine.ask({"call": "meaning", "column": attribute})
    except SfpError as unknown:
        raise AttributeError(str(unknown)) from None
    raise AttributeError(f"no column is spelled {attribute!r}")


def column_types(columns: str | Iterable[str] | None) -> dict[str, str]:
    """Returns the labels of columns, in order, with their types."""
    return dict(_engine.types(*_inputs.names(columns)))


def one_column(expression: str) -> tuple[str, dict[str, str]]:
    """Returns the label of a column, and its `column_types`."""
    columns = column_types([expression])
    if len(columns) != 1:
        raise SfpError(f"{expression!r} is not one column; use sfp.table")
    return next(iter(columns)), columns


def stream(
    source: Request, columns: Mapping[str, str], bar: Progress | None = None
) -> Generator[Polytope, None, None]:
    """Yields the polytopes of a source, which know these columns."""
    normal = source["source"] in ("search", "sample", "ids") or source.get(
        "normal_form"
    )
    new, weak = object.__new__, weakref.ref
    last = None
    with closing(_engine.rows(source, columns, bar)) as batches:
        for batch in batches:
            polytopes = []
            for row in batch:
                polytope = new(Polytope)
                polytope._packed = packed = row.pop("vertices")
                polytope._normal = packed if normal else None
                polytope._values = row
                polytope._next = None
                if last is not None:
                    last._next = weak(polytope)
                polytopes.append(last := polytope)
            yield from polytopes


def fill(
    polytopes: Sequence[Polytope],
    columns: Mapping[str, str],
    options: Request | None = None,
    bar: Progress | None = None,
) -> Sequence[Polytope]:
    """Lets polytopes know these columns. Returns those that pass any `where`."""
    options = options or {}
    missing = {
        name: kind
        for name, kind in columns.items()
        if name != "vertices" and any(name not in p._values for p in polytopes)
    }
    if not missing and not options.get("where"):
        return polytopes
    source = {**options, **_engine.about({p._packed for p in polytopes})}
    rows = itertools.chain.from_iterable(list(_engine.rows(source, missing, bar)))
    found = {row.pop("vertices"): row for row in rows}
    selected = [polytope for polytope in polytopes if polytope._packed in found]
    for polytope in selected:
        polytope._values.update(found[polytope._packed])
    return selected


def written(
    points: Any, dual: bool = False, format: str | None = None
) -> dict[str, object]:
    """Returns the source that reads the user's points."""
    source = _inputs.source(points.vertices if isinstance(points, Polytope) else points)
    return source | {"dual": bool(dual), "format": format}


def the_one(source: Request, columns: Mapping[str, str]) -> Polytope:
    """Returns the polytope of a source that must have exactly one."""
    with closing(stream(source, columns)) as polytopes:
        found = list(itertools.islice(polytopes, 2))
    if len(found) != 1:
        raise SfpError(
            "this is more than one polytope; use sfp.get([...]) or sfp.read(path)"
            if found
            else "no polytope in the input"
        )
    return found[0]


def stacked_vertices(polytopes: Sequence[Polytope]) -> _arrays.Array:
    return _arrays.stacked([polytope._packed for polytope in polytopes])


def values(polytopes: Iterable[Polytope], name: str) -> list[Any]:
    """Returns a column that the polytopes know."""
    if name == "vertices":
        return [polytope.vertices for polytope in polytopes]
    return [polytope._values[name] for polytope in polytopes]


def by_shape(polytopes: Iterable[Polytope]) -> list[list[Polytope]]:
    """Groups polytopes by their number of vertices and their dimension."""
    groups: dict[tuple[int, int], list[Polytope]] = {}
    for polytope in polytopes:
        groups.setdefault(_arrays.shape(polytope._packed), []).append(polytope)
    return list(groups.values())
