"""Polygons of many vertices, and many classes. Work is counted in the vertices that GEOS is given."""

from collections import Counter

import numpy as np
import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import QgsGeometry, QgsRectangle

from spheroid.toolkit.geometry import Region, TiledPolygon
from support import coordinates, make_layer, polygon, run

ORIGIN = 6_324_000 + 5_594_000j
TURN = np.exp(0.3j)


def shape(*rings):
    """Rings of east + i·north, in metres from the origin."""
    placed = (ORIGIN + ring * TURN for ring in rings)
    return QgsGeometry.fromWkt(polygon(*(np.column_stack([z.real, z.imag]) for z in placed)))


def rectangle(corner, width, height):
    return corner + np.array([0, width, width + 1j * height, 1j * height])


def blob(count, radius, centre=0):
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return centre + radius * (1 + 0.1 * np.sin(9 * angles)) * np.exp(1j * angles)


def plots(side, size=100, step=100):
    first = -side * step / 2 * (1 + 1j)
    cells = np.ndindex(side, side)
    return [shape(rectangle(first + step * complex(*cell), size, size)) for cell in cells]


def layer_of(shapes):
    return make_layer("Polygon", 5564, shapes, code=[str(index) for index in range(len(shapes))])


def explicated(parcels, parts, **settings):
    layers = {"INPUT": layer_of(parcels), "PARTS": layer_of(parts)}
    return run("explication", **layers, NAME_FIELD="code", CLASS_FIELD="code", **settings)


def as_ogr(geometry):
    return ogr.CreateGeometryFromWkb(geometry.asWkb().data())


@pytest.fixture
def work(monkeypatch):
    """Returns the count of vertices in the overlays and tests that an action makes."""
    counts = []

    def counted(operation, counts_region):
        def wrapper(region, other):
            operands = [other, region.shape] if counts_region else [other]
            counts.extend(one.constGet().nCoordinates() for one in operands if not one.isNull())
            return operation(region, other)

        return wrapper

    monkeypatch.setattr(Region, "within", counted(Region.within, True))
    monkeypatch.setattr(Region, "without", counted(Region.without, True))
    monkeypatch.setattr(Region, "meets", counted(Region.meets, False))  # the region is indexed

    def work(action):
        counts.clear()
        action()
        return sum(counts)

    return work


def test_vertices_away_from_the_parcels_cost_nothing(work):
    few, many = (shape(blob(count, 2000)) for count in (1000, 20_000))
    assert work(lambda: explicated(plots(8), [many])) == work(lambda: explicated(plots(8), [few]))


@pytest.mark.parametrize("is_parcel", [False, True])
def test_long_boundary_is_not_cut_anew_for_each_plot(is_parcel, work):
    count = 20_000
    layers = [plots(20), [shape(blob(count, 800))]]
    parcels, parts = reversed(layers) if is_parcel else layers
    assert work(lambda: explicated(parcels, parts)) < 400 * count / 8


def test_statement_and_division_take_only_the_sides_nearby(work, tmp_path):
    count = 20_000
    cover = make_layer("Polygon", 5564, [shape(blob(count, 2000))], code=["1"])
    parcels = layer_of(plots(2))
    statement = {"LAND_USES": cover, "REPORT": tmp_path / "statement.html"}
    assert 0 < work(lambda: run("parcelstatement", parcels, **statement)) < count
    division = {"COUNT": 2, "WEIGHTS": cover, "WEIGHT_FIELD": "code"}
    assert 0 < work(lambda: run("divideparcel", parcels, **division)) < count


@pytest.mark.parametrize("zone_at", [None, 0, -1])
def test_work_grows_about_as_the_classes_do(zone_at, work):
    """Classes that overlap their neighbours, or a zone that lies over all of them."""

    def cost(side):
        parts = plots(side, size=110 if zone_at is None else 90)
        if zone_at is not None:
            parts.insert(zone_at, shape(blob(40, 100 * side)))
        return work(lambda: explicated([shape(blob(12, 3000))], parts))

    assert cost(16) < 2 * 16 * cost(4)


LARGE = {
    "with holes": lambda: shape(blob(3000, 450), blob(900, 120, 150), blob(5, 20, -200)),
    "with a long side": lambda: shape(blob(6000, 450)[:3500]),
    "with long teeth": lambda: shape(blob(700, 420) * np.tile([1, 0.3], 350)),
    "of many contours": lambda: QgsGeometry.collectGeometry(plots(15, size=40, step=61)),
}


@pytest.mark.parametrize("kind", LARGE)
def test_areas_under_a_large_polygon_agree_with_ogr(kind):
    large, small = LARGE[kind](), plots(10)
    whole = as_ogr(large)
    common = {str(n): whole.Intersection(as_ogr(plot)).GetArea() for n, plot in enumerate(small)}
    expected = approx({name: area for name, area in common.items() if area}, abs=1e-5)
    as_part = explicated(small, [large]).rows
    assert {row["parcel"]: row["area"] for row in as_part if row["cover"]} == expected
    as_parcel = explicated([large], small).rows
    assert {row["class"]: row["area"] for row in as_parcel if row["cover"]} == expected


def test_tile_keeps_both_ends_of_a_long_side():
    large = LARGE["with a long side"]()
    ends = coordinates(large)[-2:]
    middle = ends.mean(axis=0)
    tile = coordinates(TiledPolygon(large).around(QgsRectangle(*middle - 5, *middle + 5)))
    assert len(tile) < 500
    sides = [{tuple(start), tuple(end)} for start, end in zip(tile, tile[1:])]
    assert set(map(tuple, ends)) in sides


def test_no_hair_is_left_between_a_large_polygon_and_its_neighbour():
    """They share a long side, and one of them has a pond, which is all that is uncovered."""
    arc = blob(6000, 450)[:3001]
    pond = rectangle(-5 - 25j, 10, 10)
    parts = [shape(arc), shape(np.array([arc[0], arc[-1], -400j]), pond)]
    parcel = shape(rectangle(-30 - 30j, 60, 60))
    pieces = explicated([parcel], parts, PIECES="TEMPORARY_OUTPUT").open("PIECES")
    assert [piece.geometry().length() for piece in pieces.getFeatures()] == approx([180, 220, 40])


@pytest.mark.parametrize("seed", range(3))
def test_many_classes_against_a_count_of_cells(seed):
    random = np.random.default_rng(seed)
    parts = []
    over = {cell: [] for cell in np.ndindex(30, 30)}
    for code in range(40):
        west, south = random.integers(0, 20, 2)
        width, height = random.integers(1, 11, 2)
        parts.append(shape(rectangle(complex(west, south), width, height)))
        for x, y in np.ndindex(width, height):
            over[west + x, south + y].append(str(code))
    expected = Counter(" + ".join(codes) or "Not covered" for codes in over.values())
    rows = explicated([shape(rectangle(0, 30, 30))], parts).rows
    assert {row["class"]: row["area"] for row in rows} == approx(dict(expected), abs=1e-4)
