"""Chosen polytopes: by ID, by their vertices, at random, or from a file."""

import os
from collections.abc import Generator, Iterable
from pathlib import Path
from typing import Any, SupportsIndex, overload

from . import _engine, _inputs, _lists, _polytope
from ._lists import IDS, Names
from ._polytope import Polytope

Id = str | SupportsIndex


@overload
def get(ids: Id) -> Polytope:  # type: ignore[misc]  # A str is iterable too.
    ...


@overload
def get(
    ids: Iterable[Id],
    *,
    columns: Names = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> list[Polytope]:
    ...


def get(
    ids: Any,
    *,
    columns: Names = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> Polytope | list[Polytope]:
    """Returns the polytope with a GRDB ID, an ID such as '10:500' or a name.

    For several IDs it returns a list. Those may be ranges, such as '7:1..9'.
    """
    single = _inputs.is_single(ids)
    words = [
        each if isinstance(each, str) else str(_inputs.integer(each))
        for each in ([ids] if single else ids)
    ]
    source = _lists.options(None, threads) | {"source": "ids", "ids": words}
    types = IDS | _polytope.column_types(columns)
    if single:
        return _polytope.the_one(source, types)
    return list(_lists.watched(source, types, progress))


def identify(points: Any, *, dual: bool = False, format: str | None = None) -> Polytope:
    """Returns the polytope of the list that is isomorphic to yours, in normal form.

    Args:
        points: The vertices in any basis and order, as rows of integers, an array, text
            or a Path in any format that sfp reads; or Sage's polytope, fan or variety.
        dual: Whether the points are the vertices of the dual (moment) polytope.
        format: As for the command's --from, in the rare case that sfp cannot tell.

    Raises:
        SfpError: It is not smooth Fano. The message says why.
    """
    source = _polytope.written(points, dual, format) | {"normal_form": True}
    return _polytope.the_one(source, IDS)


def sample(
    dimension: SupportsIndex,
    size: SupportsIndex = 1,
    seed: SupportsIndex = 0,
    *,
    columns: Names = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> list[Polytope]:
    """Returns a uniform sample without repeats, in the order of the list.

    It is the same on any machine, and the same as that of `sfp sample`.
    """
    numbers = _inputs.integers([dimension, size, seed])
    source = _lists.options(None, threads) | {"source": "sample"}
    source.update(zip(["dimension", "size", "seed"], numbers))
    return list(_lists.watched(source, IDS | _polytope.column_types(columns), progress))


def read(
    path: str | os.PathLike[str],
    where: Names = None,
    *,
    dual: bool = False,
    format: str | None = None,
    normal_form: bool = False,
    columns: Names = None,
    threads: SupportsIndex | None = None,
    progress: bool | None = None,
) -> Generator[Polytope, None, None]:
    """Yields the polytopes of a file in any format, or of a run directory, lazily.

    They keep their basis, unless you ask for the normal form. A record that is not
    smooth Fano raises an SfpError when its turn comes.
    """
    source = _polytope.written(Path(path), dual, format)
    source |= _lists.options(where, threads) | {"normal_form": bool(normal_form)}
    types = (IDS if os.path.isdir(path) else {}) | _polytope.column_types(columns)
    _engine.ask({**source, "call": "check"})
    return _lists.watched(source, types, progress)


def columns() -> dict[str, str]:
    """Returns the name and the definition of every column."""
    return dict(_engine.meanings())
