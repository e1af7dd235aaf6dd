"""Datums with no name or with their own shift, and the choice of operation between datums."""

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem

import oracles
from spheroid.toolkit.crs import Crs
from support import evaluate, make_layer, points, refused, run, square

KYIV = 30.5234, 50.4501
MILLIMETRE = 1e-8  # degrees

# EPSG's operations to WGS 84, with the rotations' signs as +towgs84 has them.
SHIFTS = {
    5044: "23.57,-140.95,-79.8,0,0.35,0.79,-0.22",
    1267: "23.92,-141.27,-80.9,0,0.35,0.82,-0.12",
    1254: "28,-130,-95",
    5590: "25,-141,-78.5,0,0.35,0.736,0",
}
BARE = "PROJ:+proj=longlat +ellps=krass"
ESRI = (
    'WKT:GEOGCS["GCS_{0}",DATUM["D_{0}",SPHEROID["Krasovsky_1940",6378245.0,298.3]],'
    'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]'
)


def shifted(numbers):
    """In WKT 1, where the datum's name does not tell one shift from another."""
    return (
        f'WKT:GEOGCS["unknown",DATUM["unknown",SPHEROID["Krassowsky",6378245,298.3],'
        f'TOWGS84[{numbers}]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]'
    )


def on_the_map(layer):
    """Where QGIS draws the first vertex, in WGS 84."""
    return run("native:reprojectlayer", layer, TARGET_CRS="EPSG:4326").points[0]


def by_epsg(place, *codes):
    """Longitude and latitude after EPSG's operations; a negative code is run backwards."""
    longitude, latitude = place
    for code in codes:
        step = pyproj.Transformer.from_pipeline(
            f"urn:ogc:def:coordinateOperation:EPSG::{abs(code)}"
        )
        direction = "FORWARD" if code > 0 else "INVERSE"
        latitude, longitude = step.transform(latitude, longitude, direction=direction)
    return longitude, latitude


def degrees(outcome):
    return approx((outcome.row["lon"], outcome.row["lat"]), abs=MILLIMETRE, rel=0)


@pytest.fixture(params=["temporary", "GeoPackage"])
def output(request, tmp_path):
    return "TEMPORARY_OUTPUT" if request.param == "temporary" else tmp_path / "out.gpkg"


@pytest.mark.parametrize(
    "crs",
    [
        BARE,
        "PROJ:+proj=longlat +a=6378245 +rf=298.3",
        ESRI.format("Krasovsky_1940"),
        ESRI.format("unknown"),
    ],
)
@pytest.mark.parametrize(
    ("system", "meridian", "false_easting"), [(6, 33, 6_500_000), (7, 30, 10_500_000)]
)
def test_zone_on_an_unknown_datum_stays_on_it(crs, system, meridian, false_easting, output):
    outcome = run("reprojecttozone", points(crs, KYIV), SYSTEM=system, OUTPUT=output)
    east, north = oracles.project([KYIV[::-1]], meridian)[0, :2]
    assert outcome.points[0] == approx((false_easting + east, north), abs=1e-6, rel=0)
    assert on_the_map(outcome.layer) == approx(KYIV, abs=MILLIMETRE, rel=0)
    assert "the datum stays" in outcome.log
    assert "ballpark" in run("reprojecttozone", outcome.layer, SYSTEM=0).warnings


def test_users_own_system_is_not_taken_for_its_epsg_twin():
    """As QGIS hands over a saved custom system, which it does not look up in EPSG."""
    own = pyproj.CRS("+proj=utm +zone=36 +ellps=intl")
    layer = points(Crs(own.to_wkt(), authid="").qgis, pyproj.Proj(own)(*KYIV))
    assert on_the_map(layer) == approx(KYIV, abs=MILLIMETRE, rel=0)


def test_repair_to_another_zone_keeps_an_unknown_datum(output):
    zone_5 = run("reprojecttozone", points(BARE, (27, 50)), SYSTEM=6).layer.crs()
    layer = points(zone_5, (6_324_108.9262, 5_593_943.4736))
    repaired = run("repaircoordinates", layer, REPAIR=3, OUTPUT=output)
    assert on_the_map(repaired.layer) == approx(KYIV, abs=MILLIMETRE, rel=0)


@pytest.mark.parametrize("in_zone", [False, True])
@pytest.mark.parametrize(("crs", "codes"), [(BARE, []), (shifted(SHIFTS[5044]), [5044])])
def test_sheet_frames_keep_the_datum(crs, codes, in_zone, output):
    sheet = run("sheetsbyname", NAMES="M-36-50", CRS=crs, IN_ZONE=in_zone, OUTPUT=output)
    frame = run("native:reprojectlayer", sheet.layer, TARGET_CRS="EPSG:4326").points
    corner = by_epsg((30.5, 50 + 20 / 60), *codes)
    assert np.hypot(*(frame - corner).T).min() < MILLIMETRE


def test_designed_projection_keeps_the_layers_shift(output):
    territory = make_layer("Polygon", shifted(SHIFTS[5044]), [square(*KYIV, 1)])
    designed = run("conformalprojection", territory).results["CRS_WKT"]
    target = QgsCoordinateReferenceSystem(f"WKT:{designed}")
    moved = run("native:reprojectlayer", territory, TARGET_CRS=target, OUTPUT=output)
    assert on_the_map(moved.layer) == approx(by_epsg(KYIV, 5044), abs=MILLIMETRE, rel=0)


def test_two_own_shifts_are_two_datums():
    """The point is 1 m east of a frame on the map's datum, and west of it on the layer's."""
    place = by_epsg((30.500014, 50.5), 1254, -5044)
    assert place[0] < 30.5
    layer = points(shifted(SHIFTS[5044]), place)
    outcome = run("assignsheets", layer, CRS=shifted(SHIFTS[1254]), SCALE=3)
    assert outcome.column("sheets") == ["M-36-50"]


@pytest.mark.parametrize("code", [5044, 1267, 1254])
def test_own_shift_is_undone_by_the_operation_with_its_numbers(code):
    sk63 = "+proj=tmerc +lon_0=29.5 +x_0=3300000 +y_0=-9214.69 +ellps=krass"
    layer = points(f"PROJ:{sk63} +towgs84={SHIFTS[code]}", pyproj.Proj(sk63)(*KYIV))
    outcome = run("reprojecttozone", layer, SYSTEM=5)
    assert outcome.points[0] == approx(pyproj.Proj("EPSG:7827")(*KYIV), abs=1e-3, rel=0)
    assert f"(EPSG:{code})" in outcome.log.partition("Also possible")[0]
    assert not outcome.warnings


def test_own_shift_of_ucs2000_is_undone_too():
    assert degrees(run("addcoordinates", points(shifted(SHIFTS[5590]), KYIV), SYSTEM=0)) == KYIV


def test_own_shift_that_matches_nothing_goes_on_by_the_best_rated():
    numbers = "24,-123,-94,0.02,-0.25,-0.13,1.1"
    own = pyproj.Transformer.from_crs(f"+proj=longlat +ellps=krass +towgs84={numbers}", 4326)
    outcome = run("addcoordinates", points(shifted(numbers), KYIV), SYSTEM=3)
    assert degrees(outcome) == by_epsg(own.transform(*KYIV)[::-1], -5044)
    assert "through WGS 84" in outcome.warnings


def test_function_undoes_an_own_shift_as_the_algorithms_do():
    """EPSG:1254 would move one of these points over the frame between them."""
    for longitude, sheet in [(30.499986, "M-36-49"), (30.500014, "M-36-50")]:
        layer = points(shifted(SHIFTS[5044]), (longitude, 50.5))
        assert evaluate("spheroid_sheet($geometry, datum:='EPSG:4284')", layer) == (sheet, "")


@pytest.mark.parametrize(
    ("source", "system", "typed", "steps"),
    [
        (4326, 3, "EPSG:1267", [-1267]),
        (4284, 0, "EPSG:1267", [1267, -5840]),
        (4326, 0, "EPSG:1267", [-1267, 5586]),
        (5561, 3, "1267", [5840, -1267]),
        (4284, 0, "EPSG:1267 + EPSG:5590", [1267, -5590]),
    ],
)
def test_superseded_operation_alone_or_in_a_chain(source, system, typed, steps):
    outcome = run("addcoordinates", points(source, KYIV), SYSTEM=system, OPERATION=typed)
    assert degrees(outcome) == by_epsg(KYIV, *steps)
    assert "(" + " + ".join(f"EPSG:{abs(step)}" for step in steps) + ")" in outcome.log


def test_superseded_operation_forwards():
    extent = "30.5005,30.5006,50.5,50.51 [EPSG:4284]"
    sheets = run("sheetgrid", EXTENT=extent, CRS="EPSG:4326", SCALE=3, OPERATION="EPSG:1267")
    assert by_epsg((30.5006, 50.5), 1267)[0] < 30.5
    assert sheets.column("name") == ["M-36-49"]
    assert "Datum operation: Pulkovo 1942 to WGS 84 (17) (EPSG:1267)" in sheets.log


def test_operation_for_another_area_runs_with_a_warning():
    outcome = run("addcoordinates", points(4284, KYIV), SYSTEM=0, OPERATION="EPSG:1303")
    assert degrees(outcome) == by_epsg(KYIV, 1303, -5840)
    assert "beyond the area" in outcome.warnings


@pytest.mark.parametrize("typed", ["EPSG:1149", "EPSG:1267 + EPSG:5044"])
def test_codes_that_make_no_chain_are_refused(typed):
    message = refused("addcoordinates", points(4284, KYIV), SYSTEM=0, OPERATION=typed)
    assert f"{typed} is not an available operation" in message


@pytest.mark.parametrize(("crs", "codes"), [(BARE, []), (shifted(SHIFTS[5044]), [5044])])
def test_geoid_grid_keeps_the_datum(crs, codes, tmp_path):
    """The geoid rises by 1 m in a degree eastwards, so a lost shift would be 1.7 mm."""
    places = [(30 + east / 10, 50 + north / 10) for east in range(4) for north in range(4)]
    heights = [125 + longitude - 30 for longitude, _ in places]
    benchmarks = points(crs, *places, h=heights, level=[100.0] * len(places))
    grid = tmp_path / "geoid.tif"
    run("fitgeoid", benchmarks, HEIGHT_FIELD="h", LEVELLED_FIELD="level", GRID=grid)
    place = 30.15, 50.15
    for layer in (points(crs, place, h=[0.0]), points(4326, by_epsg(place, *codes), h=[0.0])):
        outcome = run("applygeoid", layer, GRID=grid, HEIGHT_FIELD="h")
        assert outcome.row["geoid_h"] == approx(25.15, abs=2e-4)


def test_unknown_datum_is_not_one_with_a_shift():
    outcome = run("assignsheets", points(BARE, KYIV), CRS=shifted(SHIFTS[5044]))
    assert "ballpark" in outcome.warnings
    assert "same numbers" not in outcome.log
