"""The ledger's file: one CSV row for each finished part of a classification."""

from __future__ import annotations

import csv
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import astuple, dataclass, fields
from pathlib import Path
from typing import TextIO

from measure import fail

VERSION = "1"
# What every route to a row must agree on. Steps depend on the pruning.
FINDINGS = ("polytopes", "by_vertices", "products", "bott", "fingerprint", "sha256")


@dataclass(frozen=True)
class Row:
    """A part of the order, from `start` up to but not including `end`."""

    row: int
    rows: int
    start: str
    end: str
    polytopes: int
    by_vertices: str
    products: int
    bott: int
    fingerprint: str
    sha256: str
    steps: int
    cpu_seconds: float
    pruning: str
    commit: str

    @staticmethod
    def of(cells: list[str]) -> Row:
        if len(cells) != len(fields(Row)):
            raise ValueError(f"{len(cells)} fields in place of {len(fields(Row))}")
        types = {"int": int, "float": float, "str": str}
        row = Row(*(types[str(f.type)](c) for f, c in zip(fields(Row), cells)))
        if sum(row.counts().values()) != row.polytopes:
            raise ValueError("the counts by vertices do not add up")
        if not 0 <= row.row < row.rows or int(row.fingerprint, 16) >> 128:
            raise ValueError("a number is out of range")
        return row

    def counts(self) -> Counter[int]:
        pairs = (pair.split(":") for pair in self.by_vertices.split())
        return Counter({int(vertices): int(count) for vertices, count in pairs})

    def differences(self, other: Row) -> list[str]:
        return [n for n in FINDINGS if getattr(self, n) != getattr(other, n)]


HEADER = ["version", *(field.name for field in fields(Row))]


def read(path: Path) -> dict[int, Row]:
    """Returns the rows by number; none if there is no such file."""
    if not path.exists():
        return {}
    rows: dict[int, Row] = {}
    with path.open(newline="", encoding="utf-8-sig", errors="replace") as file:
        lines = csv.reader(file)
        try:
            if next(lines, HEADER) != HEADER:
                fail(f"{path} is not a ledger")
            for version, *cells in filter(None, lines):
                if version != VERSION:
                    raise ValueError(f"version {version} needs a later release")
                row = Row.of(cells)
                if rows.setdefault(row.row, row) is not row:
                    raise ValueError(f"row {row.row} is there twice")
        except (ValueError, csv.Error) as problem:
            fail(f"{path}, line {lines.line_num}: {problem}")
    if len({row.rows for row in rows.values()}) > 1:
        fail(f"{path} mixes ledgers of different lengths")
    return rows


@contextmanager
def replacing(path: Path) -> Iterator[TextIO]:
    """Replaces the file in one step, so that a kill loses no finished row."""
    partial = path.with_name(f".{path.name}.partial")
    with partial.open("w", newline="", encoding="utf-8") as file:
        yield file
        file.flush()
        os.fsync(file.fileno())
    partial.replace(path)


def write(path: Path, rows: dict[int, Row]) -> None:
    with replacing(path) as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(HEADER)
        out.writerows([VERSION, *astuple(rows[number])] for number in sorted(rows))


def gaps(rows: dict[int, Row]) -> list[str]:
    """Says why the rows do not tile the order from start to end, if they do not."""
    length = next(iter(rows.values())).rows
    if len(rows) < length:
        return [f"{length - len(rows)} of {length} rows are unfinished"]
    ends = ["start", *(rows[number].end for number in range(length))]
    starts = [*(rows[number].start for number in range(length)), "end"]
    return [
        f"row {number - 1} ends at {end}, and row {number} starts at {start}"
        for number, (end, start) in enumerate(zip(ends, starts))
        if end != start
    ]


def totals(rows: list[Row]) -> dict[str, object]:
    counts = sum((row.counts() for row in rows), Counter())
    fingerprint = sum(int(row.fingerprint, 16) for row in rows) % 2**128
    return {
        "rows": len(rows),
        "polytopes": sum(row.polytopes for row in rows),
        "by_vertices": dict(sorted(counts.items())),
        "products": sum(row.products for row in rows),
        "bott_manifolds": sum(row.bott for row in rows),
        "fingerprint": f"{fingerprint:032x}",
        "steps": sum(row.steps for row in rows),
        "core_hours": round(sum(row.cpu_seconds for row in rows) / 3600, 2),
        "commits": sorted({row.commit for row in rows}),
    }
