"""Lists, counts, tables and batches, against published facts and the command."""

import collections
import hashlib
import itertools
import json
from fractions import Fraction

import numpy
import pandas
import pytest
import sfp

DIGEST_6 = "2cb2d2aaf4d34ffab944991e4d5ba4cac82928d5736387bd3efa2b6ff8128e9f"
DEGREES_3 = [50, 62, 46, 36, 44, 52, 50, 40, 42, 36, 46, 48, 44, 54, 56, 48, 54, 64]


def line(vertices):
    return json.dumps(vertices.tolist(), separators=(",", ":")) + "\n"


def digest(arrays):
    return hashlib.sha256("".join(map(line, arrays)).encode()).hexdigest()


def test_the_list_is_that_of_the_graded_ring_database():
    polytopes = list(sfp.classify(6))
    assert digest(p.vertices for p in polytopes) == DIGEST_6
    assert [p.id for p in polytopes] == [f"6:{rank}" for rank in range(1, 7623)]
    assert [p.grdb_id for p in polytopes] == list(range(1014, 8636))


@pytest.mark.parametrize(
    "dimension, shard", [(1, None), (5, (1, 2)), (9, None), (11, None)]
)
def test_the_quick_way_for_ids_gives_what_the_general_one_does(dimension, shard):
    def first(**more):
        polytopes = sfp.classify(dimension, shard=shard, **more)
        return [
            (line(p.vertices), p.id, p.rank, p.grdb_id)
            for p in itertools.islice(polytopes, 2)
        ]

    under_way = sfp.classify(1)  # It keeps the JVM.
    next(under_way)
    assert first() == first(columns="dimension") != []


def test_batches_hold_the_same_list():
    rows = {}
    for batch in sfp.batches(6, size=1000):
        assert batch.vertices.dtype == numpy.int64
        assert 0 < len(batch) <= 1000
        rows.update(zip(batch.rank.tolist(), batch.vertices))
    assert digest(rows[rank] for rank in range(1, 7623)) == DIGEST_6


def test_a_predicate_on_batches_finds_the_known_number():
    found = [
        p for b in sfp.batches(6) for p in b[(b.vertices.sum(axis=1) == 0).all(axis=1)]
    ]
    plain = [p for p in sfp.classify(6) if not p.vertices.sum(axis=0).any()]
    assert sorted(p.rank for p in found) == [p.rank for p in plain] != []
    assert sum(b.kahler_einstein.sum() for b in sfp.batches(5)) == 23


def test_a_batch_has_columns_and_expressions():
    batch = next(b for b in sfp.batches([3]) if b.vertices.shape[1] == 5)
    assert batch.degree.tolist() == [62, 54, 56, 54]
    assert batch.column("degree/n_facets")[0] == Fraction(31, 3)
    assert batch.betti.shape == (4,) and batch.betti[0] == (1, 2, 2, 1)
    assert batch.id[0] == batch[0].id == "3:2"
    assert batch[-1] == batch[2:][1] == list(batch)[3]


def test_counts():
    assert sfp.count(5) == 866
    assert sfp.count(range(1, 5)) == sfp.count(numpy.arange(1, 5)) == 148
    assert sfp.count([]) == 0
    assert sfp.count(5, where=["kahler_einstein", "dimension == 5"]) == 23
    assert sfp.count(5, n_vertices=range(6, 9)) == 107
    assert sum(sfp.count(5, shard=(i, 3)) for i in range(3)) == 866


def test_counts_by_columns_are_typed_and_sorted():
    assert list(sfp.count(3, by="n_vertices").items()) == [
        (4, 1),
        (5, 4),
        (6, 7),
        (7, 4),
        (8, 2),
    ]
    assert sfp.count(3, by="degree") == collections.Counter(DEGREES_3)
    assert sfp.count(4, by=["product"]) == {(False,): 96, (True,): 28}
    assert list(sfp.count([1, 2], by="grdb_id")) == [None, 1, 2, 3, 4, 5]
    assert sfp.count(2, by="degree/2")[Fraction(9, 2)] == 1


def test_every_column_is_what_the_command_prints(command):
    def spelled(value):
        if isinstance(value, (tuple, numpy.ndarray)):
            return [spelled(element) for element in value]
        assert not isinstance(value, (float, list))
        return str(value) if isinstance(value, Fraction) else value

    names = list(sfp.columns())
    printed = command("classify", "1..3", "--json", "--columns", ",".join(names))
    rows = [json.loads(text) for text in printed.splitlines()]
    assert len(rows) == 24 and len(names) >= 40
    for row, p in zip(rows, sfp.classify(range(1, 4)), strict=True):
        assert {name: spelled(getattr(p, name)) for name in names} == row


@pytest.mark.parametrize("step", [1, 3, 50])
def test_columns_that_are_computed_ahead_go_to_the_right_polytope(step):
    degrees = sfp.table(5, ["degree"]).degree.tolist()
    asked = [p.degree for p in sfp.classify(5) if p.rank % step == 0]
    assert asked == degrees[step - 1 :: step]


def test_a_loop_over_a_column_makes_few_calls(monkeypatch):
    calls = []
    call = sfp._server.call
    monkeypatch.setattr(sfp._server, "call", lambda r: calls.append(r) or call(r))
    polytopes = list(sfp.classify(5))
    assert max(p.degree for p in polytopes) == 14762
    assert len(calls) < 20


def test_a_table_has_exact_types():
    columns = ["id", "grdb_id", "degree", "product", "ricci_bound", "name", "vertices"]
    table = sfp.table([1, 3], columns)
    assert list(table.columns) == columns
    assert table.degree.tolist() == [2, *DEGREES_3]
    assert table.degree.dtype == numpy.int64 and table["product"].dtype == bool
    assert table.grdb_id.dtype == "Int64" and table.grdb_id[0] is pandas.NA
    assert table.ricci_bound[2] == Fraction(31, 43) and table.id[2] == "3:2"
    assert table.name[2] is None and table.vertices[2].shape == (5, 3)


def test_an_empty_table_keeps_its_columns():
    table = sfp.table(2, ["degree", "betti"], where="degree > 9")
    assert table.shape == (0, 2) and table.degree.dtype == numpy.int64


def test_products_of_large_values_do_not_wrap():
    spaces = sfp.get(["P1", "P10"], columns="degree")
    degrees = sfp.table(spaces, "degree").degree
    assert (degrees * degrees).tolist() == [4, 11**20]


def test_polytopes_of_ones_own_are_a_source():
    mine = [sfp.get(23), sfp.get(7), sfp.get(23), sfp.get(1)]
    assert sfp.table(mine, "degree").degree.tolist() == [64, 62, 64, 7]
    assert list(sfp.classify(iter(mine), where="degree > 63")) == [mine[0], mine[2]]
    assert sfp.count(mine, where="dimension == 3") == 3
    assert sfp.count(mine, by="dimension") == {2: 1, 3: 3}


def test_a_pruned_search_still_has_ids():
    assert [p.id for p in sfp.classify(5, n_vertices=6)] == ["5:866"]


def test_the_sample_is_that_of_the_command(command):
    drawn = sfp.sample(5, 20, seed=1, columns=["degree"])
    assert "".join(line(p.vertices) for p in drawn) == command(
        "sample", 5, "-n", 20, "--seed", 1
    )
    assert drawn == sfp.get(p.id for p in drawn) != sfp.sample(5, 20, seed=2)


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: sfp.classify(3, where="degre > 1"), "did you mean degree"),
        (lambda: sfp.batches(3, columns="degre"), "did you mean degree"),
        (lambda: sfp.classify([2, 13]), "13"),
        (lambda: sfp.classify(10**30), "does not fit"),
        (lambda: sfp.classify(3, shard=(2, 2)), "numbered from 0"),
        (lambda: sfp.classify(3, threads=0), "must be positive"),
        (lambda: sfp.classify(3, n_vertices=range(4, 9, 2)), "skips"),
        (lambda: sfp.batches(3, size=0), "must be positive"),
        (lambda: sfp.table(3, []), "at least one"),
        (lambda: sfp.sample(2, 6), "5"),
    ],
)
def test_a_mistake_is_refused_before_any_search(call, message):
    with pytest.raises(sfp.SfpError, match=message):
        call()


@pytest.mark.parametrize("source", ["3", 3.5, None, [3, "4"], [[1, 0], [0, 1]]])
def test_a_source_of_another_type_is_refused(source):
    with pytest.raises(TypeError):
        sfp.classify(source)
