"""The best standard projection as users get it. PROJ, through pyproj or QGIS, is the oracle."""

import json
import re

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)

from spheroid.algorithms.projections.comparison import compare
from spheroid.algorithms.projections.design import Design
from spheroid.algorithms.projections.study_area import StudyArea
from spheroid.geodesy import ConformalSettings, ConicSettings, Family
from spheroid.geodesy.bounds import Bounds
from spheroid.toolkit.crs import Crs
from support import coordinates, make_layer, polygon, refused, run

pytestmark = pytest.mark.usefixtures("remembered_fits")

CORNERS = [(22.2, 48.4), (24, 51.8), (33, 52.3), (40.2, 49.5), (38, 47), (34, 44.4), (29, 45.3)]
SOUTHERN = [(167, -45), (169, -46), (179, -36), (177, -35)]
EQUATORIAL = [(10, -0.5), (30, -0.5), (30, 0.5), (10, 0.5)]
OWN_SHIFT = "PROJ:+proj=longlat +ellps=krass +towgs84=25,-141,-78.5,0,0.35,0.736,0"


def territory(corners=CORNERS, crs=5561):
    return make_layer("Polygon", crs, [polygon(corners)])


def standard(layer=None, **parameters):
    return run("conformalprojection", layer or territory(), METHOD=3, **parameters)


def through_qgis(source, target, places):
    transform = QgsCoordinateTransform(source, target, QgsProject.instance())
    moved = [transform.transform(QgsPointXY(*place)) for place in places]
    return np.array([(point.x(), point.y()) for point in moved])


def test_ukraine_errs_by_at_most_1135_ppm(reference_data):
    path = reference_data / "ukraine_outline.geojson"
    outcome = standard(str(path), CRS="EPSG:5561")
    shape = json.loads(path.read_text("utf-8"))["features"][0]["geometry"]
    parts = shape["coordinates"] if shape["type"] == "MultiPolygon" else [shape["coordinates"]]
    longitude, latitude = np.vstack([ring for part in parts for ring in part]).T
    factors = pyproj.Proj(outcome.results["CRS_WKT"]).get_factors(longitude, latitude)
    error = np.abs(factors.parallel_scale - 1).max() * 1e6
    assert error <= 1135
    assert outcome.results["MAX_ERROR_PPM"] <= 1135
    assert outcome.results["MAX_ERROR_PPM"] == approx(error, abs=0.5)


@pytest.mark.parametrize("kind", range(4))
@pytest.mark.parametrize(
    ("corners", "code"), [(CORNERS, 5561), (CORNERS, 4284), (SOUTHERN, 4326), (EQUATORIAL, 4326)]
)
def test_a_shapefile_and_a_prj_keep_the_system_and_its_datum(tmp_path, kind, corners, code):
    layer = territory(corners, code)
    prj = tmp_path / "система.prj"
    outcome = standard(layer, KIND=kind, PRJ=prj)
    assert outcome.results["PRJ"] == str(prj)
    assert "Shapefile" not in outcome.log + outcome.warnings
    wkt = outcome.results["CRS_WKT"]
    method = pyproj.CRS(wkt).coordinate_operation.method_code
    assert method == ("9807", "9801", "9809", "9815")[kind]
    expected = np.transpose(pyproj.Proj(wkt)(*np.transpose(corners)))

    system = QgsCoordinateReferenceSystem.fromWkt(wkt)
    path = tmp_path / "parcels.shp"
    run("native:reprojectlayer", layer, TARGET_CRS=system, OUTPUT=path)
    written = QgsVectorLayer(str(path))
    vertices = np.array(coordinates(next(written.getFeatures()).geometry()))
    assert np.sort(vertices[:-1], axis=0) == approx(np.sort(expected, axis=0), abs=0.001)

    # From WGS 84 a lost datum would show as a shift of some 120 m.
    world = QgsCoordinateReferenceSystem("EPSG:4326")
    for read_back in (written.crs(), QgsCoordinateReferenceSystem.fromWkt(prj.read_text())):
        assert Crs.of(read_back).shares_datum(Crs.epsg(code))
        assert through_qgis(layer.crs(), read_back, corners) == approx(expected, abs=0.001)
        shifted = through_qgis(world, system, corners)
        assert through_qgis(world, read_back, corners) == approx(shifted, abs=0.001)


def test_the_logged_parameters_typed_into_proj_are_the_system(tmp_path):
    report = tmp_path / "report.html"
    outcome = standard(KIND=3, REPORT=report)
    options = {
        "lat_0": "Centre's latitude",
        "lonc": "Centre's longitude",
        "alpha": "Azimuth at the centre",
        "gamma": "Rectified grid angle",
        "k_0": "Scale factor",
        "x_0": "False easting (Y) at the centre",
        "y_0": "False northing (X) at the centre",
    }
    typed = "+proj=omerc +ellps=krass"
    for option, label in options.items():
        value = re.search(rf"{re.escape(label)}: ([\d.]+)", outcome.log)[1]
        assert len(value) <= 8
        assert value in report.read_text("utf-8")
        typed += f" +{option}={value}"
    system = QgsCoordinateReferenceSystem.fromWkt(outcome.results["CRS_WKT"])
    expected = np.transpose(pyproj.Proj(typed)(*np.transpose(CORNERS)))
    assert through_qgis(territory().crs(), system, CORNERS) == approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("parameters", "name", "words"),
    [
        ({"METHOD": 0}, "a.prj", "Choose the method “Best standard projection”"),
        ({"METHOD": 3, "CRS": OWN_SHIFT}, "a.prj", "cannot hold the datum"),
        ({"METHOD": 3}, "a.txt", "End it with .prj"),
    ],
)
def test_a_prj_is_refused_before_anything_is_written(tmp_path, parameters, name, words):
    outputs = {
        "PRJ": tmp_path / name,
        "ISOCOLS": tmp_path / "a.gpkg",
        "REPORT": tmp_path / "a.html",
    }
    assert words in refused("conformalprojection", territory(), **outputs, **parameters)
    assert not list(tmp_path.iterdir())


def test_the_prj_of_the_input_is_not_replaced(tmp_path):
    path = tmp_path / "district.shp"
    run("native:savefeatures", territory(), OUTPUT=path)
    prj = path.with_suffix(".prj")
    assert "would overwrite the input" in refused("conformalprojection", path, METHOD=3, PRJ=prj)
    assert prj.read_text("utf-8").startswith("GEOGCS")


def test_a_datum_with_its_own_shift_is_not_trusted_to_a_shapefile():
    outcome = standard(CRS=OWN_SHIFT)
    assert outcome.results["CRS_WKT"].startswith("BOUNDCRS")
    assert "A Shapefile cannot hold" in outcome.log


def test_the_choice_and_what_is_unused_are_said():
    district = territory([(30, 50), (30.7, 50), (30.7, 50.4), (30, 50.4)])
    outcome = standard(district, AXIS=90, DEGREE=4)
    assert "“Transverse Mercator” is taken as simpler" in outcome.log
    assert "azimuth is not used" in outcome.log
    assert "does not use: Degree" in outcome.warnings
    assert "Kind of standard" in run("conformalprojection", district, METHOD=2, KIND=1).warnings


@pytest.fixture
def study_area():
    return StudyArea.of_box(Bounds(23, 50, 28, 52), Crs.epsg(5561))


def test_each_row_gives_a_system_with_its_figures(study_area):
    own, *rows = compare(Design.make("", study_area, ConformalSettings(Family.HARMONIC)), "Mine")
    assert own.settings is None
    assert len(rows) == 4
    latitude, longitude = study_area.territory.points
    for row in rows:
        design = Design.make("", study_area, row.settings)
        assert design.name == row.title
        assert compare(design, row.title)[0].cells == row.cells
        assert design.exported_figures.largest_error == approx(row.figures.largest_error, abs=1e-9)
        factors = pyproj.Proj(design.crs.wkt).get_factors(longitude, latitude)
        length_error = np.abs(factors.parallel_scale - 1).max()
        assert row.figures.largest_error == approx(length_error, abs=1e-9)
        assert row.area_error == approx(np.abs(factors.areal_scale - 1).max() * 1e4, abs=1e-4)


def test_a_variable_scale_conic_is_not_ranked(study_area):
    settings = ConicSettings(((44, 1.897), (48, 1.209), (52, 0.899)), 48, 31, 52)
    assert compare(Design.make("", study_area, settings), "Mine") == []
