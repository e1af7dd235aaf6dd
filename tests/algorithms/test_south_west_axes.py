"""Systems whose X grows to the south and Y to the west, stored in either order."""

import re
from typing import NamedTuple

import numpy as np
import pyproj
import pytest
from pytest import approx
from statements import plan_words

import pdf_reader
from spheroid.algorithms.provider import field_sets
from spheroid.toolkit.outputs import present_fields, unambiguous
from support import coordinates, make_layer, points, polygon, refused, run


class System(NamedTuple):
    code: int
    twin: str  # the same projection with the usual axes, which are these with the other sign
    x: float
    y: float
    is_x_first: bool

    def stored(self, x, y):
        return (x, y) if self.is_x_first else (y, x)

    def degrees(self, x, y):
        """Latitude and longitude."""
        return pyproj.Proj(self.twin)(-y, -x, inverse=True)[::-1]

    def rectangle(self):
        """200 m from west to east and 100 m from north to south, clockwise from the south-west."""
        steps = [(100, 200), (0, 200), (0, 0), (100, 0)]
        ring = [self.stored(self.x + south, self.y + west) for south, west in steps]
        return make_layer("Polygon", self.code, [polygon(ring)])


KROVAK = System(5513, "EPSG:5514", 1_050_200.12, 700_100.35, is_x_first=True)
LO_29 = System(2053, "+proj=tmerc +lon_0=29 +ellps=WGS84", 2_850_200.12, 70_100.35, False)


@pytest.fixture(params=[KROVAK, LO_29], ids=["Krovak", "Lo29"])
def system(request):
    return request.param


def test_typed_point(system):
    latitude, longitude = system.degrees(system.x, system.y)
    convergence = pyproj.Proj(system.twin).get_factors(longitude, latitude).meridian_convergence
    for text in (
        f"{system.x} {system.y}",
        f"Y={system.y} X={system.x}",
        f"{latitude}° {longitude}°",
    ):
        outcome = run("convertpoint", POINT=text, CRS=f"EPSG:{system.code}")
        results = outcome.results
        assert (results["LATITUDE"], results["LONGITUDE"]) == approx(
            (latitude, longitude), abs=1e-8
        )
        assert (results["X_NORTH"], results["Y_EAST"]) == approx((system.x, system.y), abs=1e-3)
        assert results["CONVERGENCE"] == approx(convergence, abs=1e-6)
        assert f"X (south): {system.x:.3f}" in outcome.log
        assert f"Y (west): {system.y:.3f}" in outcome.log
        assert outcome.points[0] == approx(system.stored(system.x, system.y), abs=1e-3)
        assert not outcome.warnings


def test_swapped_point_is_told_in_the_systems_own_words(system):
    message = refused("convertpoint", POINT=f"X={system.y} Y={system.x}", CRS=f"EPSG:{system.code}")
    assert "X (south) and Y (west) are swapped" in message
    assert f"You may mean {system.x}; {system.y}" in message


def test_line_to_the_north_east(system, tmp_path):
    start = {"START": f"X={system.x} Y={system.y}", "CRS": f"EPSG:{system.code}"}
    x, y = system.x - 400, system.y - 300
    report = tmp_path / "line.html"
    inverse = run("solveline", END=f"X={x} Y={y}", REPORT=report, **start)
    assert inverse.results["GRID_BEARING"] == approx(np.degrees(np.arctan2(3, 4)))
    assert f"X (south) of the end: X₂ = {x:.4f}" in inverse.log
    assert "from grid north" in inverse.log
    assert "(north)" not in inverse.log + report.read_text("utf-8")
    direct = run("solveline", AZIMUTH="36.869897646", DISTANCE=500, GIVEN=1, **start).results
    assert (direct["X_NORTH_2"], direct["Y_EAST_2"]) == approx((x, y), abs=1e-4)


@pytest.mark.parametrize("header", ["Bod  Y  X\n", ""])
def test_catalogue(system, header, file):
    steps = [(0, 0), (61.35, 3.83), (58.81, 47.31)]
    lines = (f"{n}  {system.y + y:.2f}  {system.x + x:.2f}\n" for n, (x, y) in enumerate(steps, 1))
    outcome = run(
        "importcatalogue", file(header + "".join(lines)), CRS=f"EPSG:{system.code}", GEOMETRY=0
    )
    assert outcome.points[0] == approx(system.stored(system.x, system.y))
    assert (outcome.rows[0]["x_north"], outcome.rows[0]["y_east"]) == (system.x, system.y)
    assert f"at X (south) {system.x}, Y (west) {system.y}" in outcome.log
    assert ("taken for Y (west)" in outcome.warnings) if not header else not outcome.warnings
    layer = outcome.layer
    present_fields(layer, unambiguous(field_sets()))
    assert layer.attributeAliases()["x_north"] == "X (south)"


def test_swapped_layer_is_told_in_the_systems_own_words(system):
    layer = points(system.code, system.stored(system.y, system.x))
    assert f"X (south) {system.y}, Y (west) {system.x}" in refused("addcoordinates", layer)


@pytest.mark.parametrize(
    ("bearing", "side", "south", "west"), [("0", "western", 50, 175), ("90", "northern", 12.5, 100)]
)
def test_division(system, bearing, side, south, west):
    outcome = run("divideparcel", system.rectangle(), AREAS="5000", BEARING=bearing)
    middle = coordinates(outcome.geometries[0].centroid())[0]
    assert middle == approx(system.stored(system.x + south, system.y + west), abs=1e-2, rel=0)
    assert f"bearing {bearing}°00′00″. The first part is at the {side} end" in outcome.log


def test_oblique_cut_keeps_its_sense(system):
    """At 45° the first share is the north-western corner, and a mirrored cut would take another."""
    outcome = run("divideparcel", system.rectangle(), AREAS="1800", BEARING="45")
    middle = coordinates(outcome.geometries[0].centroid())[0]
    assert middle == approx(system.stored(system.x + 20, system.y + 180), abs=1e-2, rel=0)


def test_common_points_from_a_local_system(system):
    local = np.array([(0, 0), (500, 20), (480, 600), (30, 550)], dtype=float)  # north and east
    known = np.array([system.x, system.y]) - local
    known[0, 0] -= 0.4  # so the others put it south of where it is known
    columns = dict(zip("abcd", (*local.T.tolist(), *known.T.tolist())))
    fields = dict(zip(("FROM_X", "FROM_Y", "TO_X", "TO_Y"), "abcd"))
    outcome = run(
        "fitcommonpoints",
        points("", (300, 250)),
        POINTS=make_layer("None", "", [None] * 4, **columns),
        TARGET_CRS=f"EPSG:{system.code}",
        RESIDUALS="TEMPORARY_OUTPUT",
        **fields,
    )
    assert outcome.points[0] == approx(
        system.stored(system.x - 250.1, system.y - 300), abs=0.05, rel=0
    )
    first = next(outcome.open("RESIDUALS").getFeatures())
    assert (first["miss_x"], first["miss_y"]) == approx((-0.4, 0), abs=1e-6)
    assert coordinates(first.geometry())[0] == approx(system.stored(*known[0]))


@pytest.mark.parametrize("method", [0, 2])
def test_common_points_within_the_system(system, method):
    old = np.array([(0, 0), (500, 20), (480, 600), (30, 550)]) + np.array([system.x, system.y])
    columns = dict(zip("abcd", (*old.T.tolist(), *(old + np.array([1, 2])).T.tolist())))
    outcome = run(
        "fitcommonpoints",
        points(system.code, system.stored(system.x + 200, system.y + 300)),
        POINTS=make_layer("None", "", [None] * 4, **columns),
        TARGET_CRS=f"EPSG:{system.code}",
        METHOD=method,
        **dict(zip(("FROM_X", "FROM_Y", "TO_X", "TO_Y"), "abcd")),
    )
    assert outcome.points[0] == approx(
        system.stored(system.x + 201, system.y + 302), abs=1e-3, rel=0
    )
    assert method or re.search(r"north and east, m: -1.000; -2.000", outcome.log)


def test_nodes_of_the_distortion_map(system):
    territory = run("native:buffer", system.rectangle(), DISTANCE=20_000).layer
    outcome = run("mapdistortion", territory, CRS=f"EPSG:{system.code}", NODES="TEMPORARY_OUTPUT")
    node = next(outcome.open("NODES").getFeatures())
    twin = pyproj.Proj(system.twin)
    east, north = twin(node["lon"], node["lat"])
    assert (node["x_north"], node["y_east"]) == approx((-north, -east), abs=1e-3)
    assert coordinates(node.geometry())[0] == approx(system.stored(-north, -east), abs=1e-3)
    convergence = twin.get_factors(node["lon"], node["lat"]).meridian_convergence
    assert node["converg"] == approx(convergence, abs=1e-6)


def test_statement(system, tmp_path):
    pdf, table = tmp_path / "statement.pdf", tmp_path / "corners.csv"
    steps = [(100, 200), (0, 200), (0, 150), (100, 150)]
    garden = polygon([system.stored(system.x + x, system.y + y) for x, y in steps])
    land_uses = make_layer("Polygon", system.code, [garden], code=["garden"])
    run("parcelstatement", system.rectangle(), LAND_USES=land_uses, PDF=pdf, TABLE=table)
    (page,) = pdf_reader.pages(pdf)
    assert "X (south), m Y (west), m" in page
    assert "from grid north" in " ".join(page.split())
    assert f"1 {system.x + 100:.2f} {system.y + 200:.2f} 1 – 2 0°00′00″ 100.00" in page
    assert f"2 {system.x:.2f} {system.y + 200:.2f} 2 – 3 90°00′00″ 200.00" in page
    assert re.search(r"garden.* 0\.5000", page)
    on_plan = {word.text: word.middle for word in plan_words(pdf)}  # from the top left
    assert on_plan["2"].imag < on_plan["1"].imag and on_plan["2"].real < on_plan["3"].real
    assert f"{system.x + 100:.2f}" in table.read_text("utf-8-sig").splitlines()[1]

    again = run("importcatalogue", table, CRS=f"EPSG:{system.code}", GEOMETRY=0)
    assert again.points[0] == approx(system.stored(system.x + 100, system.y + 200))


def test_square_sheets_are_refused(system):
    layout = {"ORIGIN_X": system.x, "ORIGIN_Y": system.y, "COLUMNS": 10}
    message = refused("assignplansheets", system.rectangle(), **layout)
    assert "are X (south) and Y (west)" in message
