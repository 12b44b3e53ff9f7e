"""One polytope: finding it, its columns, and what is built from it."""

import copy
import pickle
import random
import types
from fractions import Fraction
from xml.etree import ElementTree

import numpy
import pandas
import pytest
import sfp

PLANE = [[2, 1], [-3, -2], [1, 1]]


def test_ids_and_names():
    assert sfp.get("2-36").degree == 62
    assert sfp.get(7) == sfp.get(numpy.int8(7)) == sfp.get("3:2") != sfp.get(8)
    assert [p.id for p in sfp.get([5, "3:1..2", "P1"])] == ["2:5", "3:1", "3:2", "1:1"]
    assert sfp.get([]) == []
    assert sfp.get(sfp.get("P1xP2").factors) == sfp.get(["P1", "P2"])


def test_past_the_ids_there_are_still_names_and_normal_forms():
    space = sfp.get("P11")
    assert space.id is None and space.degree == 12**11
    assert sfp.get([*space.factors, 5]) == [space, sfp.get("P2")]


@pytest.mark.parametrize(
    "word, message",
    [(0, "no GRDB ID 0"), ("2:6", "1 to 5"), ("1..2", "more than one"), ("Q", "Q")],
)
def test_a_wrong_id_is_explained(word, message):
    with pytest.raises(sfp.SfpError, match=message):
        sfp.get(word)


@pytest.mark.parametrize(
    "points",
    [
        PLANE,
        {tuple(row) for row in PLANE},
        numpy.array(PLANE, numpy.int8),
        numpy.array(PLANE, float),
        pandas.DataFrame(PLANE, columns=["x", "y"]),
        [[Fraction(x) for x in row] for row in PLANE],
        [[1, 10**30], [0, 1], [-1, -1 - 10**30]],
        "(2, 1), (-3, -2), (1, 1)",
        "P2",
    ],
)
def test_identify_takes_many_kinds_of_points(points):
    found = sfp.identify(points)
    assert found.grdb_id == 5
    assert found.vertices.tolist() == [[1, 0], [0, 1], [-1, -1]]


def test_identify_takes_duals_and_formats():
    assert sfp.identify("3 2\n2 1\n-3 -2\n1 1", format="palp").name == "P2"
    with pytest.raises(sfp.SfpError, match="no format is called 'pulp'.*palp"):
        sfp.identify(PLANE, format="pulp")
    assert sfp.identify([[2, -1], [-1, 2], [-1, -1]], dual=True).name == "P2"


@pytest.mark.parametrize(
    "points, message",
    [
        ([[1, 0], [0, 1], [-1, -2]], "determinant"),
        ([[2, -1], [-1, 2], [-1, -1]], "dual=True"),
        ([[1, 0], [0, 1], [-1, -1.5]], "-1.5 is not an integer"),
        ([[1, 0], [0, 1], [-1, float("nan")]], "nan is not an integer"),
        ([[1, 1e17], [0, 1], [-1, -1 - 1e17]], "too large to be exact"),
        ([[1, 0], [0, 1], [-1, "-1"]], "not an integer"),
        ([[1, 0], [0, 1], [-1]], "the input"),
        ([], "empty list"),
        ("", "no polytope"),
        ("3 2\n2 1\n-3 -2\n1 1", "say format='palp' or format='matrix'"),
    ],
)
def test_identify_says_what_is_wrong(points, message):
    with pytest.raises(sfp.SfpError, match=message):
        sfp.identify(points)


def test_any_basis_is_kept_and_identified():
    chance = random.Random(1)
    for p in sfp.sample(5, 25, seed=3):
        points = p.vertices
        for _ in range(12):
            i, j = chance.sample(range(5), 2)
            points[:, i] += chance.randint(-4, 4) * points[:, j]
        rows = chance.sample(points.tolist(), len(points))
        mine = sfp.Polytope(rows)
        assert mine.vertices.tolist() == rows
        assert mine == p and hash(mine) == hash(p) and mine.id == p.id
        assert sfp.identify(rows).vertices.tolist() == p.vertices.tolist()


def test_wide_coordinates_stay_exact():
    for n in (127, 128, 2**20, 2**29 + 1):
        rows = [[1, n], [0, 1], [-1, -1 - n]]
        mine = sfp.Polytope(rows)
        assert mine.degree == 9 and mine.vertices.tolist() == rows
        (batch,) = sfp.batches([mine, sfp.get(5)])
        assert (batch.vertices[0] ** 2).sum() == 3 + n**2 + (n + 1) ** 2


def test_values_are_exact():
    p = sfp.get(7)
    assert p.ehrhart == (1, Fraction(43, 6), Fraction(31, 2), Fraction(31, 3))
    assert type(p.ehrhart[0]) is Fraction and type(p.degree) is int
    assert p.factors == ("7",) and p.name is None and p.product is False
    assert p.column("degree / n_facets") == Fraction(31, 3)
    assert p.column("degree ^ 20") == 62**20 and p.column("degree > 1") is True
    assert "mori_mukai           2-36" in p.describe()


def test_an_unknown_attribute_gets_a_suggestion():
    p = sfp.get(7)
    with pytest.raises(AttributeError, match="did you mean degree"):
        p.degre
    assert not hasattr(p, "true") and not hasattr(p, "all")
    assert {"degree", "vertices", "blow_up"} <= set(dir(p))


def test_a_polytope_cannot_be_changed_and_can_be_copied():
    p = sfp.get(7)
    p.vertices[0, 0] = 9
    with pytest.raises(AttributeError):
        p.degree = 1
    for twin in (p, copy.deepcopy(p), pickle.loads(pickle.dumps(p))):
        assert twin.vertices[0, 0] == 1 and twin.degree == 62 and twin == p


def test_building():
    plane, space = sfp.get(["P2", "P3"])
    assert (plane * sfp.get("P1")).name == "P1xP2"
    assert space.blow_up([1, 2]).mori_mukai == "2-33"
    assert space.blow_up(space.vertices[1:]).mori_mukai == "2-35"
    assert plane.bundle(0, [2, 0, 0]).mori_mukai == "2-36"
    assert plane.bundle(0, 0, 0) == plane * plane
    mine = sfp.Polytope(PLANE).blow_up([1, 3])
    assert mine.vertices.tolist() == [*PLANE, [3, 2]]


@pytest.mark.parametrize(
    "build, message",
    [
        (lambda p: p.bundle(0, [3, 0, 0]), "not Fano"),
        (lambda p: p.bundle([0, 0], [0, 0, 1, 1]), "3 coefficients"),
        (lambda p: p.blow_up([1, 2]).blow_up([1, 4]), "not Fano"),
        (lambda p: p.blow_up([0, 1]), "numbered 1 to 3"),
        (lambda p: p.blow_up([[1, 0], [1, 1]]), "not a vertex"),
    ],
)
def test_what_cannot_be_built_is_explained(build, message):
    with pytest.raises(sfp.SfpError, match=message):
        build(sfp.get("P2"))


def test_jupyter_gets_a_picture_or_a_table():
    drawn, mine, high = sfp.get(7), sfp.Polytope(PLANE), sfp.get("P4")
    assert ElementTree.fromstring(drawn._repr_svg_()).tag.endswith("svg")
    assert drawn._repr_html_() is mine._repr_svg_() is high._repr_svg_() is None
    assert "625" in ElementTree.fromstring(high._repr_html_()).itertext()
    assert "[-3, -2]" in mine._repr_html_()


def test_files_and_run_directories_are_read(tmp_path, monkeypatch, command):
    sfp.count(1)  # The JVM has another working directory.
    monkeypatch.chdir(tmp_path)
    command("classify", 3, "--run-dir", "run", "-o", "Øbro.txt.gz")
    assert (
        list(sfp.read("run")) == list(sfp.read("Øbro.txt.gz")) == list(sfp.classify(3))
    )
    assert [p.grdb_id for p in sfp.read(tmp_path / "run", "degree > 60")] == [7, 23]
    with pytest.raises(sfp.SfpError, match="absent.txt"):
        list(sfp.read("absent.txt"))


def test_a_bad_record_ends_a_file_after_those_before_it(tmp_path):
    file = tmp_path / "mine.txt"
    file.write_text(f"{PLANE}\n[[1,0],[0,1],[-1,-2]]\n")
    polytopes = sfp.read(file)
    assert next(polytopes).vertices.tolist() == PLANE
    with pytest.raises(sfp.SfpError, match="mine.txt.*2"):
        next(polytopes)
    file.write_text(f"{PLANE}\n")
    assert sfp.identify(file).name == "P2"


def test_only_a_bare_matrix_may_be_homogeneous():
    rows = [[1, *point] for point in PLANE]
    with pytest.warns(sfp.SfpWarning, match="homogeneous"):
        assert sfp.identify(rows).name == "P2"
    with pytest.raises(sfp.SfpError):
        sfp.identify(types.SimpleNamespace(vertices=lambda: rows))


def test_what_sfp_assumed_is_a_warning():
    with pytest.warns(sfp.SfpWarning):
        assert sfp.identify([*PLANE, [0, 0]]).grdb_id == 5
