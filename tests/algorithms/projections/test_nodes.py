"""The table of graticule nodes, and the report from which another program reproduces it."""

import re

import numpy as np
import pyproj
import pytest
from pytest import approx
from reproduction import Report

import oracles
from spheroid.algorithms.projections.design import Design
from spheroid.algorithms.projections.drawings import DistortionMap
from spheroid.algorithms.projections.study_area import StudyArea
from spheroid.algorithms.provider import field_sets
from spheroid.geodesy import ConformalSettings, Territory
from spheroid.toolkit.crs import Crs
from support import make_layer, polygon, refused, rows, run

pytestmark = pytest.mark.usefixtures("remembered_fits")

BLOB = [(22.2, 48.4), (24, 51.8), (33, 52.3), (40.2, 49.5), (38, 47), (34, 44.4), (29, 48)]
DISTRICT = [(30.1, 50.1), (30.9, 50.2), (30.5, 50.7)]
ACROSS_180 = [(176, -19), (183, -20), (181, -15), (179, -17)]
FIELDS = ["lat", "lon", "x_north", "y_east", "m", "n", "p", "omega", "converg"]
SOUTHERN_CONIC = {
    "SCALES": [-22, 1.5, -18, 1.1, -14, 1],
    "STANDARD_PARALLEL": -18,
    "REFERENCE_PARALLEL": -14,
    "CENTRAL_MERIDIAN": 179,
}


def territory(ring=BLOB):
    return make_layer("Polygon", 5561 if ring[0][1] > 0 else 4326, [polygon(ring)])


def nodes(algorithm, layer, **parameters):
    return rows(run(algorithm, layer, NODES="TEMPORARY_OUTPUT", **parameters).open("NODES"))


def test_nodes_of_a_gauss_kruger_zone_agree_with_geographiclib():
    table = nodes("mapdistortion", territory(), CRS="EPSG:5564")
    assert list(table[0]) == FIELDS
    places = [(node["lat"], node["lon"]) for node in table]
    assert places == [(lat, lon) for lat in range(44, 54) for lon in range(22, 42)]
    for node, (easting, northing, convergence, scale) in zip(table, oracles.project(places, 33)):
        assert node["x_north"] == approx(northing, abs=1e-4)
        assert node["y_east"] == approx(easting + 6_500_000, abs=1e-4)
        assert node["converg"] == approx(convergence, abs=1e-7)
        assert [node["m"], node["n"], node["p"]] == approx([scale, scale, scale**2], abs=1e-8)


def test_nodes_of_a_skewed_map_in_feet_agree_with_proj():
    definition = "+proj=sinu +lon_0=10 +ellps=WGS84"
    outcome = run(
        "mapdistortion", territory(), CRS=f"PROJ:{definition} +units=ft", NODES="TEMPORARY_OUTPUT"
    )
    node = next(outcome.open("NODES").getFeatures())
    peer = pyproj.Proj(definition)
    factors = peer.get_factors(node["lon"], node["lat"])
    assert (node["y_east"], node["x_north"]) == approx(peer(node["lon"], node["lat"]), abs=1e-4)
    assert node.geometry().asPoint().y() * 0.3048 == approx(node["x_north"], abs=1e-4)
    assert [node[name] for name in FIELDS[4:]] == approx(
        [
            factors.meridional_scale,
            factors.parallel_scale,
            factors.areal_scale,
            factors.angular_distortion,
            factors.meridian_convergence,
        ],
        abs=1e-6,
    )


def test_nodes_of_the_published_conic():
    table = {(node["lat"], node["lon"]): node for node in nodes("variablescaleconic", None)}
    assert table[46, 35]["x_north"] == approx(-291_912.713, abs=1e-3)
    assert table[46, 35]["y_east"] == approx(313_745.163, abs=1e-3)
    assert [table[44, 31][name] for name in "mnp"] == approx([1.897, 1.039224, 1.971408], abs=1e-6)


@pytest.mark.parametrize("step", ["0,5", 0.5, "0°30′", "0 30 00", "0-30-00", "30′", "30'", "1800″"])
def test_step_in_any_form(step):
    table = nodes("mapdistortion", territory(DISTRICT), CRS="EPSG:5564", STEP=step)
    assert sorted({node["lat"] for node in table}) == [50, 50.5, 51]


@pytest.mark.parametrize(
    ("step", "words"),
    [("0", "1″ to 90°"), ("-1", "1″ to 90°"), ("0 01", "limit is 10"), ("a", "not an angle")],
)
def test_bad_step_leaves_nothing_written(step, words, tmp_path):
    outputs = {"ISOCOLS": tmp_path / "i.gpkg", "NODES": tmp_path / "n.csv"}
    assert words in refused("mapdistortion", territory(), CRS="EPSG:5564", STEP=step, **outputs)
    assert not list(tmp_path.iterdir())


def test_nodes_off_the_map_are_kept_empty_and_counted():
    outcome = run("conformalprojection", territory(), STEP="30", NODES="TEMPORARY_OUTPUT")
    table = rows(outcome.open("NODES"))
    empty = [node for node in table if node["x_north"] is None]
    assert empty
    assert all(node[name] is None for node in empty for name in FIELDS[2:])
    assert f"{len(empty)} of 6" in outcome.warnings


@pytest.mark.parametrize(
    ("algorithm", "ring", "parameters"),
    [
        ("conformalprojection", BLOB, {"METHOD": 0}),
        ("conformalprojection", BLOB, {"METHOD": 1}),
        ("conformalprojection", BLOB, {"METHOD": 2}),
        *(("conformalprojection", BLOB, {"METHOD": 3, "KIND": kind}) for kind in range(4)),
        ("conformalprojection", ACROSS_180, {"METHOD": 3}),
        ("conformalprojection", DISTRICT, {"METHOD": 0, "STEP": "0,123456789"}),
        ("conformalprojection", ACROSS_180, {"METHOD": 0}),
        ("variablescaleconic", BLOB, {"BASIS": 0}),
        ("variablescaleconic", BLOB, {"BASIS": 1}),
        ("variablescaleconic", ACROSS_180, {**SOUTHERN_CONIC, "CRS": "EPSG:4326"}),
    ],
)
def test_another_program_reproduces_the_nodes_from_the_report(
    algorithm, ring, parameters, tmp_path
):
    table = nodes(algorithm, territory(ring), REPORT=tmp_path / "r.html", **parameters)
    report = Report(tmp_path / "r.html")
    assert len(report.nodes) == len(table) > 20
    for printed, node in zip(report.nodes, table):
        latitude, longitude, northing, easting, *_ = printed
        assert abs(report.project(latitude, longitude) - complex(northing, easting)) < 1e-3
        assert printed[2:4] == approx([node["x_north"], node["y_east"]], abs=5.1e-4)
        assert printed[4:] == approx([node[name] for name in FIELDS[4:]], abs=5.1e-5)


def test_report_says_what_the_errors_mean(tmp_path):
    """A conformal map's areal scale is the square of its scale."""
    outcome = run("conformalprojection", territory(), METHOD=1, REPORT=tmp_path / "r.html")
    text = (tmp_path / "r.html").read_text("utf-8")
    error = outcome.results["MAX_ERROR_PPM"]
    length, area = re.search(r"\+(\S+) mm per km.*?\+(\S+) m² per hectare", text).groups()
    assert float(length) == approx(error, abs=0.51)
    assert float(area) == approx(((1 + error / 1e6) ** 2 - 1) * 1e4, abs=0.051)


@pytest.mark.parametrize(
    ("scale", "is_warned"), [(2, True), (0.5, True), (1.01, True), (1, False), (0.9996, False)]
)
def test_centre_scale_far_from_true(scale, is_warned):
    outcome = run(
        "conformalprojection", territory(DISTRICT), SCALE_FACTOR=scale, ISOCOLS="TEMPORARY_OUTPUT"
    )
    assert ("every length" in outcome.warnings) == is_warned
    isocols = rows(outcome.open("ISOCOLS"))
    assert len(isocols) > 2
    for isocol in isocols:
        named = isocol["scale"] if scale in (2, 0.5) else isocol["error_ppm"]
        assert float(isocol["label"].replace("−", "-")) == approx(named, abs=1e-11)


@pytest.mark.parametrize("degree", [12, 20, 30])
def test_graticule_of_a_high_degree_stays_near_the_territory(degree):
    datum = Crs.epsg(5561)
    study_area = StudyArea(Territory.from_rings([np.fliplr(BLOB)], datum.ellipsoid), datum)
    design = Design.make("", study_area, ConformalSettings(degree=degree))
    distortion = DistortionMap(study_area, design.projection.forward)
    (outline,) = distortion.outline().geometries
    room = outline.boundingBox()
    room.scale(2)
    lines = [line for line in distortion.graticule().geometries if not line.isEmpty()]
    assert len(lines) > 10
    assert all(room.contains(line.boundingBox()) for line in lines)


def test_every_field_of_the_nodes_has_an_alias():
    known = [field for own in field_sets() for field in own.present_in(FIELDS)]
    assert [field.name for field in known] == FIELDS
