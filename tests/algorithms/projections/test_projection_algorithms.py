"""The projection tools, through QGIS's own transforms.

The worked examples are those of the methods' specification, as in tests/geodesy/projections.
"""

import subprocess
import sys

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject

import oracles
from support import coordinates, make_layer, points, polygon, refused, rows, run, square

pytestmark = pytest.mark.usefixtures("remembered_fits")

BLOB = polygon(
    [(22.2, 48.4), (24, 51.8), (33, 52.3), (40.2, 49.5), (38, 47), (34, 44.4), (29, 45.3), (29, 48)]
)
SHATSK = polygon([(23, 50), (26, 50), (26, 53), (23, 53)])
ORTHOGRAPHIC = "PROJ:+proj=ortho +lon_0=0 +ellps=WGS84"


def territory(shape=BLOB, crs=5561):
    return make_layer("Polygon", crs, [shape])


class Through:
    """QGIS's own transform between a datum and a designed system."""

    def __init__(self, outcome, datum="EPSG:5561"):
        self.crs = QgsCoordinateReferenceSystem.fromWkt(outcome.results["CRS_WKT"])
        self._there = QgsCoordinateTransform(
            QgsCoordinateReferenceSystem(datum), self.crs, QgsProject.instance()
        )
        self._back = QgsCoordinateTransform(
            self.crs, QgsCoordinateReferenceSystem(datum), QgsProject.instance()
        )

    def forward(self, latitude, longitude):
        point = self._there.transform(QgsPointXY(longitude, latitude))
        return complex(point.y(), point.x())

    def inverse(self, point):
        place = self._back.transform(QgsPointXY(point.imag, point.real))
        return place.y(), place.x()

    def derivatives(self, latitude, longitude):
        """The images of a metre north and a metre east, with GeographicLib stepping on the ground."""
        steps = [(latitude, longitude, azimuth, 100) for azimuth in (0, 180, 90, 270)]
        north, south, east, west = (
            self.forward(*end[:2]) for end in oracles.tool("GeodSolve", steps)
        )
        return (north - south) / 200, (east - west) / 200


@pytest.mark.parametrize("method", range(3))
def test_conformal_and_invertible_through_qgis_with_the_reported_error(method):
    outcome = run("conformalprojection", territory(), METHOD=method)
    through, errors = Through(outcome), []
    for longitude, latitude in [
        *coordinates(next(territory().getFeatures()).geometry()),
        (31, 48.7),
    ]:
        north, east = through.derivatives(latitude, longitude)
        assert east == approx(1j * north, abs=1e-8)
        errors.append(abs(abs(north) - 1) * 1e6)
        assert through.inverse(through.forward(latitude, longitude)) == approx(
            (latitude, longitude), abs=5e-9, rel=0
        )
    assert (
        0.97 * outcome.results["MAX_ERROR_PPM"]
        < max(errors)
        < outcome.results["MAX_ERROR_PPM"] + 0.5
    )
    assert "Shapefile" in outcome.log


@pytest.mark.parametrize(("method", "limit"), [(0, 580), (1, 1000)])
def test_ukraine(reference_data, method, limit):
    """The limits lie a little over the specification's 571 ppm (bounded) and 926 ppm."""
    outcome = run(
        "conformalprojection",
        reference_data / "ukraine_outline.geojson",
        METHOD=method,
        CRS="EPSG:5561",
    )
    assert outcome.results["MAX_ERROR_PPM"] <= limit
    through = Through(outcome)
    for corner in ((42.4, 17.6), (42.4, 44.7), (54.4, 17.6), (54.4, 44.7)):
        assert through.inverse(through.forward(*corner)) == approx(corner, abs=5e-9, rel=0)


def test_reference_designs_through_qgis():
    """The worked examples of the harmonic cubic and of the combined projection."""
    centre = {
        "CENTRE_LATITUDE": 51.5,
        "CENTRE_LONGITUDE": 24,
        "AXIS": 60,
        "ELONGATION": 0.6,
        "SCALE_FACTOR": 1,
    }
    cubic = Through(run("conformalprojection", territory(SHATSK), METHOD=2, **centre))
    assert cubic.forward(52, 25) == approx(5_763_915.081 + 68_678.505j, abs=1e-3)

    true = {"TRUE_POINT_1": "37,47.5 [EPSG:5561]", "TRUE_POINT_2": "32,51 [EPSG:5561]"}
    outcome = run(
        "conformalprojection",
        territory(),
        METHOD=1,
        CENTRE_LATITUDE=48.5,
        CENTRE_LONGITUDE=31,
        AXIS=100,
        **true,
    )
    assert "c′: 4253773.65" in outcome.log
    turned = Through(outcome).forward(50, 24) * np.exp(1j * np.radians(-10))
    assert turned == approx(99_896.401 - 526_418.250j, abs=1e-3)


@pytest.mark.parametrize("basis", [0, 1])
def test_reference_conic(basis):
    """The worked example of the conic. The angle is 2 arcsin((m − n)/(m + n))."""
    scales = ["44", "1,897", 48, 1.209, 52, 0.899]
    outcome = run("variablescaleconic", SCALES=scales, BASIS=basis, TABLE="TEMPORARY_OUTPUT")
    through, expected = Through(outcome), -291_912.713 + 313_745.163j
    assert through.forward(46, 35) == approx(expected, abs=1e-3)
    assert through.inverse(expected) == approx((46, 35), abs=1e-8, rel=0)
    first = rows(outcome.open("TABLE"))[0]
    assert [first[k] for k in ("lat", "m", "n", "p")] == approx(
        [44, 1.897, 1.039224, 1.971408], abs=1e-6
    )
    assert first["angular"] == approx(np.degrees(2 * np.arcsin(0.857776 / 2.936224)), abs=1e-4)
    assert outcome.results["MAX_ERROR_PPM"] == approx(897_000, abs=1)


def test_southern_conic_on_another_datum():
    settings = {
        "STANDARD_PARALLEL": -30,
        "CENTRAL_MERIDIAN": 179,
        "REFERENCE_PARALLEL": -30,
        "CRS": "EPSG:4326",
    }
    through = Through(
        run("variablescaleconic", SCALES=[-40, 2, -30, 1.2, -15, 1], **settings), "EPSG:4326"
    )
    assert through.forward(-30, 179) == approx(0, abs=1e-3)
    assert through.inverse(through.forward(-38, -175)) == approx((-38, -175), abs=1e-8, rel=0)


@pytest.mark.parametrize("method", range(3))
@pytest.mark.parametrize(
    "shape",
    [square(30.5, 50.4, 0.01), polygon([(177, -19), (-178, -18), (179.5, -16)]), square(-1, -1, 2)],
    ids=["village", "across 180", "equator"],
)
def test_awkward_territories(shape, method):
    outputs = dict.fromkeys(("ISOCOLS", "INDICATRICES"), "TEMPORARY_OUTPUT")
    outcome = run("conformalprojection", territory(shape, 4326), METHOD=method, **outputs)
    assert outcome.results["MAX_ERROR_PPM"] < 200
    assert outcome.open("INDICATRICES").featureCount() > 0


def test_design_survives_files_without_the_plugin(tmp_path):
    outcome = run("conformalprojection", territory(), NAME='Моя "проєкція"')
    through = Through(outcome)
    moved = run(
        "native:reprojectlayer",
        points(4326, (30.5234, 50.4501)),
        TARGET_CRS=outcome.results["CRS_WKT"],
        OUTPUT=tmp_path / "a.gpkg",
    )
    # The same point in EPSG:5564 by the shift EPSG:5840, from the specification of the zones.
    shifted = pyproj.Proj("EPSG:5564")(6_324_225.804, 5_593_953.880, inverse=True)
    assert complex(*moved.points[0][::-1]) == approx(through.forward(*shifted[::-1]), abs=2e-3)
    project = QgsProject()
    project.setCrs(through.crs)
    project.write(str(tmp_path / "a.qgs"))
    script = """
import os
from qgis.core import *
app = QgsApplication([], False); app.initQgis()
project = QgsProject(); project.read("a.qgs"); layer = QgsVectorLayer("a.gpkg")
for crs in (project.crs(), layer.crs()):
    back = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), project)
    print(*back.transform(next(layer.getFeatures()).geometry().asPoint()), flush=True)
os._exit(0)
"""
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert list(map(float, done.stdout.split())) == approx([30.5234, 50.4501] * 2, abs=2e-8, rel=0)


def test_design_feeds_map_distortion_and_areas():
    design = run("conformalprojection", territory())
    again = run("mapdistortion", territory(), CRS=design.results["CRS_WKT"])
    assert again.results["MAX_ERROR_PPM"] == approx(design.results["MAX_ERROR_PPM"], abs=0.01)
    parcel = run(
        "native:reprojectlayer",
        territory(square(6_324_000, 5_594_000), 5564),
        TARGET_CRS=design.results["CRS_WKT"],
    )
    corners = [
        (6_324_000 + east, 5_594_000 + north)
        for east, north in ((0, 0), (100, 0), (100, 100), (0, 100))
    ]
    longitude, latitude = pyproj.Proj("EPSG:5564")(*np.transpose(corners), inverse=True)
    expected = pyproj.Geod(ellps="krass").polygon_area_perimeter(longitude, latitude)[0]
    assert run("parcelarea", parcel.layer).row["area_ell"] == approx(expected, abs=1e-3)


@pytest.mark.parametrize(
    ("code", "shape"),
    [(5564, square(30, 48, 4)), (3035, square(20, 45, 9)), (2263, square(-74, 40.5, 0.5))],
)
def test_distortion_of_any_system_agrees_with_proj(code, shape):
    projection = pyproj.Proj(f"EPSG:{code}")
    datum = pyproj.CRS(code).geodetic_crs.to_epsg()
    outputs = dict.fromkeys(("ISOCOLS", "INDICATRICES"), "TEMPORARY_OUTPUT")
    outcome = run("mapdistortion", territory(shape, datum), CRS=f"EPSG:{code}", **outputs)
    west, south, east, north = np.ravel(
        coordinates(next(territory(shape).getFeatures()).geometry())[[0, 2]]
    )
    longitude, latitude = np.reshape(
        np.meshgrid(np.linspace(west, east, 300), np.linspace(south, north, 300)), (2, -1)
    )
    factors = projection.get_factors(longitude, latitude)
    axes = np.array([factors.tissot_semimajor, factors.tissot_semiminor])
    assert outcome.results["MAX_ERROR_PPM"] == approx(np.abs(axes - 1).max() * 1e6, abs=0.1)
    airy = np.sqrt(
        np.average((np.log(axes) ** 2).mean(axis=0), weights=np.cos(np.radians(latitude)))
    )
    assert outcome.results["AIRY_KAVRAISKY_PPM"] == approx(airy * 1e6, rel=0.01)

    isocols = list(outcome.open("ISOCOLS").getFeatures())
    assert len(isocols) >= 4
    for isocol in isocols:
        on_line = projection.get_factors(
            *projection(*coordinates(isocol.geometry()).T, inverse=True)
        )
        assert on_line.tissot_semimajor == approx(isocol["scale"], abs=np.ptp(axes[0]) / 300)
    for ellipse in outcome.open("INDICATRICES").getFeatures():
        assert ellipse["scale_m"] == approx(
            projection.get_factors(ellipse["lon"], ellipse["lat"]).meridional_scale, abs=1e-8
        )
        centre = ellipse.geometry().centroid().asPoint()
        assert (centre.x(), centre.y()) == approx(
            projection(ellipse["lon"], ellipse["lat"]), abs=0.01
        )


@pytest.mark.parametrize("algorithm", ["conformalprojection", "variablescaleconic"])
def test_report_and_shapefile_warning(algorithm, tmp_path):
    outcome = run(
        algorithm, territory(), NAME="<b>", REPORT=tmp_path / "r.html", ISOCOLS=tmp_path / "i.shp"
    )
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "<h1>&lt;b&gt; — " in page
    assert all(words in page for words in ("Formulas and constants", "DERIVEDPROJCRS"))
    is_ranked = "Transverse Mercator" in page and "Lambert conic" in page
    assert is_ranked == (algorithm == "conformalprojection")
    assert "the coordinate system, <b>, is lost" in outcome.warnings


def test_high_degree_and_idle_settings_are_warned_of():
    warnings = run("conformalprojection", territory(), DEGREE=20, AXIS=10).warnings
    assert "wrong coordinates or none. Take a lower degree" in warnings
    assert "does not use: Azimuth" in warnings


@pytest.mark.parametrize(
    ("algorithm", "shape", "code", "settings", "words"),
    [
        ("conformalprojection", square(-60, -60, 140), 4326, {}, "too far"),
        ("conformalprojection", None, 5561, {}, "no area"),
        ("conformalprojection", BLOB, 5561, {"CENTRE_LATITUDE": -48}, "far from the territory"),
        (
            "conformalprojection",
            BLOB,
            5561,
            {"METHOD": 1, "TRUE_POINT_1": "37,47.5"},
            "both points",
        ),
        ("mapdistortion", BLOB, 5561, {"CRS": "EPSG:4326"}, "in degrees"),
        ("mapdistortion", square(100, 0, 40), 4326, {"CRS": ORTHOGRAPHIC}, "off the map"),
    ],
    ids=["too large", "empty", "far centre", "one point", "degrees", "off the map"],
)
def test_refusals(algorithm, shape, code, settings, words):
    assert words in refused(algorithm, territory(shape, code), **settings)


@pytest.mark.parametrize(
    ("scales", "words"),
    [
        ([44, 2, 45, 0.1, 52, 2], "latitude 45.0"),
        ([44, 4, 52, 0.1], "changes too much"),
        ([44, "x"], "not a number"),
    ],
)
def test_conic_refusals(scales, words):
    assert words in refused("variablescaleconic", SCALES=scales)


@pytest.mark.parametrize(
    ("name", "shown"),
    [  # examples from the Cabinet of Ministers' resolution No. 55 of 2010
        ("Згорани, Розгон", "Zghorany, Rozghon"),
        ("Їжакевич Кадиївка", "Yizhakevych Kadyivka"),
        ("Знам’янка — УСК", "Znamianka - USK"),
    ],
)
def test_cyrillic_name_survives_in_qgis(name, shown):
    wkt = run("variablescaleconic", NAME=name).results["CRS_WKT"]
    assert (
        QgsCoordinateReferenceSystem(wkt)
        .toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        .startswith(f'DERIVEDPROJCRS["{shown}"')
    )
