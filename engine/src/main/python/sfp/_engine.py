"""Calls to the engine, with their replies as exact Python values."""

import functools
import sys
import warnings
from binascii import a2b_base64, b2a_base64
from collections.abc import Generator, Iterable, Mapping
from contextlib import closing
from fractions import Fraction
from typing import Any

from . import _server
from ._errors import SfpWarning
from ._progress import Progress
from ._server import Request

Row = dict[str, Any]

# JSON has these types as they are.
_PLAIN = ("integer", "boolean", "text")


def _values(request: Request, bar: Progress | None) -> Generator[Any, None, None]:
    """Yields each batch of rows and then the result, and deals with all else."""
    with closing(_server.call({**request, "progress": bar and bar.shown})) as replies:
        for kind, value in replies:
            if kind == "note":
                warnings.warn(value, SfpWarning, stacklevel=2)
            elif kind != "progress":
                yield value
            elif bar:
                bar.update(*value)


def ask(request: Request, bar: Progress | None = None) -> Any:
    """Returns the result of a call that has no rows."""
    (result,) = _values(request, bar)
    return result


def rows(
    source: Request, columns: Mapping[str, str], bar: Progress | None = None
) -> Generator[list[Row], None, None]:
    """Yields batches of rows, with packed vertices and these columns of these types."""
    others = [name for name in columns if name != "vertices"]
    inexact = [(name, columns[name]) for name in others if columns[name] not in _PLAIN]
    request: Request = {**source, "call": "rows", "columns": ["vertices", *others]}
    with closing(_values(request, bar)) as batches:
        for batch in batches:
            if isinstance(batch, list):
                for row in batch:
                    row["vertices"] = a2b_base64(row["vertices"])
                    for name, kind in inexact:
                        row[name] = _exact(row[name], kind)
                yield batch


def _exact(value: Any, kind: str) -> Any:
    """Makes tuples of JSON's lists, and fractions of its strings that are no texts."""
    if isinstance(value, list):
        return tuple([_exact(element, kind) for element in value])
    if not isinstance(value, str) or "text" in kind:
        return value
    # A Fraction is never equal to a number of Sage, and in Sage even 1 is one.
    sage = sys.modules.get("sage.rings.rational")
    return sage.Rational(value) if sage else Fraction(value)


def about(packed: Iterable[bytes]) -> dict[str, object]:
    """Returns the part of a request that names some polytopes."""
    texts = [b2a_base64(each, newline=False).decode() for each in packed]
    return {"source": "polytopes", "polytopes": texts}


@functools.lru_cache(maxsize=1024)
def types(*names: str) -> Mapping[str, str]:
    """Returns the type of each column or expression, under the engine's spelling."""
    return dict(ask({"call": "types", "columns": names})) if names else {}


@functools.cache
def meanings() -> Mapping[str, str]:
    """Returns the definition of each column."""
    return dict(ask({"call": "meanings"}))
