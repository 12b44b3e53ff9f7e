"""Smooth Fano polytopes: list them, look them up, and test conjectures on them.

>>> import sfp
>>> sfp.count(4, where="kahler_einstein")
12
>>> sfp.identify([[2, 1], [-3, -2], [1, 1]]).name
'P2'

All mathematics is done by sfp's engine, in a Java process that starts when needed.
"""

from ._batch import Batch
from ._errors import SfpError, SfpWarning
from ._lists import batches, classify, count, table
from ._lookup import columns, get, identify, read, sample
from ._polytope import Polytope
from ._server import close

__version__ = "1.0.0"

__all__ = [
    "Batch",
    "Polytope",
    "SfpError",
    "SfpWarning",
    "batches",
    "classify",
    "close",
    "columns",
    "count",
    "get",
    "identify",
    "read",
    "sample",
    "table",
]
