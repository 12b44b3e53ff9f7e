"""A few invariants straight from their definitions, in exact fractions.

It shares no code with the engine, and is slow. See scripts/confirm.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from itertools import product
from math import factorial, prod
from operator import mul
from typing import TypeVar

Number = TypeVar("Number", int, Fraction)


def dot(a: Sequence[Number], b: Sequence[Number] | Sequence[int]) -> Number:
    return sum(map(mul, a, b))


def dual_basis(rows: Sequence[Sequence[int]]) -> list[list[Fraction]]:
    """Returns the u with u[i].rows[j] = 1 if i = j and else 0, by elimination."""
    n = len(rows)
    table = [
        [Fraction(row[i]) for row in rows] + [Fraction(i == j) for j in range(n)]
        for i in range(n)
    ]
    for i in range(n):
        pivot = next(k for k in range(i, n) if table[k][i])
        table[i], table[pivot] = table[pivot], table[i]
        table[i] = [x / table[i][i] for x in table[i]]
        for k in range(n):
            if k != i and (factor := table[k][i]):
                table[k] = [x - factor * y for x, y in zip(table[k], table[i])]
    return [row[n:] for row in table]


def times(a: list[Fraction], b: list[Fraction]) -> list[Fraction]:
    """Multiplies two power series, as far as they are given."""
    return [dot(a[: n + 1], b[n::-1]) for n in range(len(a))]


class Plain:
    """A smooth Fano polytope whose first d vertices span a facet."""

    def __init__(self, vertices: list[list[int]]) -> None:
        self.vertices, self.d = vertices, len(vertices[0])
        # For each facet, the edges of the dual at its corner, whose sum is minus it.
        self.edges: dict[tuple[int, ...], list[list[int]]] = {}
        waiting = [tuple(range(self.d))]
        while waiting:
            if (facet := waiting.pop()) not in self.edges:
                waiting += self.enter(facet)

    def enter(self, facet: tuple[int, ...]) -> list[tuple[int, ...]]:
        """Checks that a simplex is a smooth facet, and returns its neighbours."""
        basis = dual_basis([self.vertices[v] for v in facet])
        edges = self.edges[facet] = [[int(x) for x in u] for u in basis]
        others = [v for v in range(len(self.vertices)) if v not in facet]
        at = {v: [dot(u, self.vertices[v]) for u in edges] for v in others}
        if edges != basis or any(sum(at[v]) >= 1 for v in others):
            raise ValueError("it is not smooth Fano")
        neighbours = []
        for i, leaving in enumerate(facet):
            beyond = [v for v in others if at[v][i] < 0]
            entering = min(beyond, key=lambda v: Fraction(1 - sum(at[v]), -at[v][i]))
            neighbours.append(tuple(sorted({*facet, entering} - {leaving})))
        return neighbours

    def weights(self, shift: int = -1) -> dict[tuple[int, ...], list[int]]:
        """Evaluates a generic linear function, plus one coordinate, on the edges."""
        c = [1009 ** (i + 1) + (i == shift) for i in range(self.d)]
        return {f: [dot(c, u) for u in edges] for f, edges in self.edges.items()}

    def power_sum(self, power: int, shift: int = -1) -> Fraction:
        """Lawrence's formula: up to a factor, the integral of c^(power - d)."""
        weights = self.weights(shift).values()
        return Fraction(sum(Fraction(sum(w) ** power, prod(w)) for w in weights))

    def degree(self) -> Fraction:
        return self.power_sum(self.d)

    def kahler_einstein(self) -> bool:
        return not any(self.power_sum(self.d + 1, i) for i in range(-1, self.d))

    def ehrhart(self) -> list[Fraction]:
        """Integrates exp(-kK) against the Todd class, corner by corner."""
        d = self.d
        inverse = [Fraction((-1) ** n, factorial(n + 1)) for n in range(d + 1)]
        todd = [Fraction(1)]
        for n in range(1, d + 1):
            todd.append(-dot(inverse[1 : n + 1], todd[::-1]))
        sums = [Fraction(0)] * (d + 1)
        for w in self.weights().values():
            series = [Fraction(1, prod(w))] + [Fraction(0)] * d
            for x in w:
                series = times(series, [b * x**n for n, b in enumerate(todd)])
            for k in range(d + 1):
                sums[k] += series[d - k] * sum(w) ** k / factorial(k)
        return sums

    def ewald_points(self) -> int:
        facet = [
            [dot(u, v) for u in self.edges[(*range(self.d),)]] for v in self.vertices
        ]
        box = product((-1, 0, 1), repeat=self.d)
        return sum(all(abs(dot(m, v)) <= 1 for v in facet[self.d :]) for m in box)

    @cached_property
    def gram(self) -> list[list[Fraction]]:
        """Exactly the linear maps among the vertices' permutations keep this form."""
        columns = list(zip(*self.vertices))
        form = dual_basis([[dot(a, b) for a in columns] for b in columns])
        images = [[dot(row, v) for row in form] for v in self.vertices]
        return [[dot(image, v) for v in self.vertices] for image in images]

    def extends(self, images: dict[int, int]) -> bool:
        """Returns whether some automorphism maps these vertices so."""
        v, w = next(reversed(images.items()))
        if any(self.gram[v][a] != self.gram[w][b] for a, b in images.items()):
            return False
        every = range(len(self.vertices))
        rest = [a for a in every if a not in images]
        free = [b for b in every if b not in images.values()]
        return not rest or any(self.extends(images | {rest[0]: b}) for b in free)

    def symmetric(self) -> bool:
        """The sums of the orbits span the fixed points."""
        for v in range(len(self.vertices)):
            orbit = [x for w, x in enumerate(self.vertices) if self.extends({v: w})]
            if any(map(sum, zip(*orbit))):
                return False
        return True

    def tangent_bundle(self) -> str:
        weight = [Fraction(0)] * len(self.vertices)
        for facet, w in self.weights().items():
            for v, x in zip(facet, w):
                weight[v] += Fraction(sum(w) ** (self.d - 1) * x, prod(w))
        # A subspace is its vertices, with all vertices' images in its quotient.
        level: dict[tuple[int, ...], list[list[int]]] = {(): self.vertices}
        excess = Fraction(-1)
        for dimension in range(1, self.d):
            level = dict(
                quotient(images, v)
                for images in level.values()
                for v in images
                if any(v)
            )
            most = max(sum((weight[v] for v in span), Fraction(0)) for span in level)
            excess = max(excess, most / dimension - sum(weight, Fraction(0)) / self.d)
        return "stable" if excess < 0 else "unstable" if excess else "semistable"


def quotient(
    points: list[list[int]], by: list[int]
) -> tuple[tuple[int, ...], list[list[int]]]:
    """Projects along a point. Returns which points vanish, and the images."""
    i = next(i for i, x in enumerate(by) if x)
    images = [[by[i] * x - point[i] * y for x, y in zip(point, by)] for point in points]
    return tuple(v for v, image in enumerate(images) if not any(image)), images
