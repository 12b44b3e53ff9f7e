"""Whole lists: one by one, counted, as a table, or in batches."""

from __future__ import annotations

import collections
import importlib
import itertools
from collections.abc import Generator, Iterable, Iterator, Mapping
from contextlib import closing
from typing import TYPE_CHECKING, Any, SupportsIndex, TypeVar, overload

from . import _arrays, _engine, _inputs, _polytope
from ._batch import Batch
from ._errors import SfpError
from ._polytope import Polytope
from ._progress import Progress

if TYPE_CHECKING:
    import pandas

Source = SupportsIndex | Iterable[SupportsIndex] | Iterable[Polytope]
Names = str | Iterable[str] | None
Numbers = SupportsIndex | range | None
Shard = tuple[SupportsIndex, SupportsIndex] | None
T = TypeVar("T")

# These come free with a search, and would each cost a look-up later. The server
# has a quick way for just these, in this order.
IDS = {"id": "text", "rank": "integer", "grdb_id": "integer"}

# How many of the user's polytopes go to the engine in one call.
_CHUNK = 4096


class _Selection:
    """A source with its filters, which the engine has checked but not begun."""

    def __init__(
        self,
        source: Source,
        where: Names,
        n_vertices: Numbers,
        shard: Shard,
        threads: SupportsIndex | None,
        progress: bool | None,
    ) -> None:
        self.progress = progress
        self.total = len(source) if isinstance(source, (list, tuple, set)) else 0
        self.request = options(where, threads)
        dimensions, self.given = _split(source)
        if dimensions:
            self.request |= {"source": "search", "dimension": dimensions}
            if n_vertices is not None:
                self.request["n_vertices"] = _ends(n_vertices)
            if shard is not None:
                index, count = shard
                self.request["shard"] = _inputs.integers([index, count])
        elif n_vertices is not None or shard is not None:
            raise TypeError("n_vertices and shard need dimensions, not polytopes")
        _engine.ask({**_engine.about([]), **self.request, "call": "check"})

    def polytopes(self, columns: Mapping[str, str]) -> Generator[Polytope, None, None]:
        if self.given is None:
            return watched(self.request, columns, self.progress)
        return self._filled(self.given, columns)

    def with_ids(self, columns: Names) -> Generator[Polytope, None, None]:
        """To count ranks would keep `n_vertices` from pruning the search."""
        free = self.given is None and "n_vertices" not in self.request
        return self.polytopes((IDS if free else {}) | _polytope.column_types(columns))

    def _filled(
        self, given: Iterator[Polytope], columns: Mapping[str, str]
    ) -> Generator[Polytope, None, None]:
        with closing(Progress(self.progress, self.total)) as bar:
            for chunk in _chunks(given, _CHUNK):
                yield from _polytope.fill(chunk, columns, self.request, bar)
                bar.done += len(chunk)


def options(where: Names, threads: SupportsIndex | None) -> dict[str, object]:
    count = None if threads is None else _inputs.integer(threads)
    return {"where": _inputs.names(where), "threads": count}


def watched(
    source: Mapping[str, object], columns: Mapping[str, str], progress: bool | None
) -> Generator[Polytope, None, None]:
    """Yields the polytopes of a source, with a progress bar."""
    with closing(Progress(progress)) as bar:
        yield from _polytope.stream(source, columns, bar)


def _split(source: Any) -> tuple[list[int], Iterator[Polytope] | None]:
    """Returns the dimensions that a source names, or else its polytopes."""
    if isinstance(source, (str, bytes)):
        raise TypeError(f"give dimensions or polytopes, not the text {source!r}")
    rest = iter([source] if _inputs.is_single(source) else source)
    first = list(itertools.islice(rest, 1))
    if first and not isinstance(first[0], Polytope):
        return _inputs.integers([*first, *rest]), None
    return [], map(_require_polytope, itertools.chain(first, rest))


def _require_polytope(value: object) -> Polytope:
    if not isinstance(value, Polytope):
        raise TypeError(f"{value!r} is among polytopes, but is no sfp.Polytope")
    return value


def _ends(numbers: SupportsIndex | range) -> list[int]:
    if not isinstance(numbers, range):
        if not _inputs.is_single(numbers):
            raise TypeError(f"n_vertices is a number or a range, not {numbers!r}")
        return [_inputs.integer(numbers)] * 2
    if numbers.step != 1 or not numbers:
        raise SfpError(f"n_vertices={numbers} is empty or skips numbers")
    return [numbers[0], numbers[-1]]


def _chunks(items: Iterator[T], size: int) -> Iterator[list[T]]:
    return iter(lambda: list(itertools.islice(items, size)), [])


def classify(
    source: Source,
    where: Names = None,
    *,
    columns: Names = None,
    n_vertices: Numbers = None,
    shard: Shard = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> Generator[Polytope, None, None]:
    """Yields the smooth Fano polytopes, lazily, in order and in normal form.

    Args:
        source: A dimension, several dimensions, or polytopes that you have.
        where: A condition on the columns, such as 'picard_rank <= 3', or several.
        columns: What to compute during the search. Others are computed on demand.
        n_vertices: A number of vertices or a range of them. It prunes the search.
        shard: (i, n) for only part i of n, from 0.
        threads: How many threads work. The default is one for each core.
        progress: Whether to show a bar. The default is yes in a terminal or Jupyter.
    """
    chosen = _Selection(source, where, n_vertices, shard, threads, progress)
    return chosen.with_ids(columns)


def batches(
    source: Source,
    where: Names = None,
    *,
    size: SupportsIndex = 10_000,
    columns: Names = None,
    n_vertices: Numbers = None,
    shard: Shard = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> Generator[Batch, None, None]:
    """Yields the polytopes of `classify` as numpy arrays.

    Each `size` polytopes in turn are split by their shape, so no array is padded.
    """
    most = _inputs.integer(size)
    if most < 1:
        raise SfpError(f"the size of a batch must be positive, not {most}")
    chosen = _Selection(source, where, n_vertices, shard, threads, progress)
    return _batches(chosen.with_ids(columns), most)


def _batches(
    polytopes: Generator[Polytope, None, None], size: int
) -> Generator[Batch, None, None]:
    with closing(polytopes):
        for chunk in _chunks(polytopes, size):
            yield from map(Batch, _polytope.by_shape(chunk))


def table(
    source: Source,
    columns: str | Iterable[str],
    where: Names = None,
    *,
    n_vertices: Numbers = None,
    shard: Shard = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> pandas.DataFrame:
    """Returns a DataFrame with a row for each polytope of `classify`.

    The columns are names, expressions such as 'degree/n_facets', or 'all'.
    """
    try:
        frames = importlib.import_module("pandas")
    except ImportError:
        raise ImportError("sfp.table needs pandas: pip install pandas") from None
    types = _polytope.column_types(columns)
    if not types:
        raise SfpError("name at least one column")
    chosen = _Selection(source, where, n_vertices, shard, threads, progress)
    cells: dict[str, list[Any]] = {name: [] for name in types}
    with closing(chosen.polytopes(types)) as polytopes:
        for chunk in _chunks(polytopes, _CHUNK):
            for name, values in cells.items():
                values += _polytope.values(chunk, name)
    data = {name: _series(frames, cells.pop(name), types[name]) for name in types}
    return frames.DataFrame(data)


def _series(frames: Any, values: list[Any], kind: str) -> Any:
    """pandas would make floats of integers with gaps, unless it is told the type."""
    if kind in ("integer", "boolean") and None in values:
        present = _arrays.column([each for each in values if each is not None], kind)
        if present.dtype != object:
            return frames.array(values, "Int64" if kind == "integer" else "boolean")
    array = _arrays.column(values, kind)
    return frames.Series(array, dtype=array.dtype)


@overload
def count(
    source: Source,
    where: Names = None,
    *,
    by: None = None,
    n_vertices: Numbers = None,
    shard: Shard = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> int:
    ...


@overload
def count(
    source: Source,
    where: Names = None,
    *,
    by: str | Iterable[str],
    n_vertices: Numbers = None,
    shard: Shard = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> dict[Any, int]:
    ...


def count(
    source: Source,
    where: Names = None,
    *,
    by: Names = None,
    n_vertices: Numbers = None,
    shard: Shard = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> int | dict[Any, int]:
    """Counts the polytopes of `classify`, by a search.

    With `by`, returns how many have each value of a column or an expression, in
    increasing order. The keys are tuples if `by` is a list.
    """
    types = _polytope.column_types(by)
    chosen = _Selection(source, where, n_vertices, shard, threads, progress)
    if by is None and chosen.given is None:
        with closing(Progress(progress)) as bar:
            return int(_engine.ask({**chosen.request, "call": "count"}, bar))
    if "vertices" in types:
        raise SfpError("vertices are no key to count by")
    counts: collections.Counter[tuple[Any, ...]] = collections.Counter()
    with closing(chosen.polytopes(types)) as polytopes:
        for chunk in _chunks(polytopes, _CHUNK):
            cells = [_polytope.values(chunk, name) for name in types]
            counts.update(zip(*cells) if cells else [()] * len(chunk))
    if by is None:
        return counts[()]
    keys = sorted(counts, key=lambda key: [(each is not None, each) for each in key])
    single = isinstance(by, str) and len(types) == 1
    return {key[0] if single else key: counts[key] for key in keys}
