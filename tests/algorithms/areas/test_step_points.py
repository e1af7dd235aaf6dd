"""The triangle's figures are Radov and Kosogova's. Points are checked by GeographicLib and PROJ."""

import numpy as np
import pyproj
import pytest
from pytest import approx

import oracles
from support import chain, coordinates, corners, make_layer, polygon, refused, rows, run, square

X, Y = 6_324_000, 5_594_000
RADIUS = 6_378_245
DENSIFIED = 3
STRIPS = ("s_plane", "s_corr", "s_simpson")
# The central meridian, the steps on a side, and hectares: plane, scale-corrected, by Simpson's rule.
TABLE = [
    (3, 1, "17412012.2", "17393536.4", None),
    (3, 6, "17891260.4", "17870820.3", "17884426.5"),
    (3, 1000, "17904919.8", "17884422.2", "17884422.7"),
    (5, 6, "17881398.5", "17880527.4", "17884429.75"),
    (5, 1000, "17885278.1", "17884428.74", "17884428.88"),
]


def triangle(meridian):
    if meridian == 3:  # that of its own 6° zone
        shape = polygon([(4, 20), (5, 30), (6, 10)])
        return make_layer("Polygon", f"PROJ:+proj=longlat +R={RADIUS}", [shape])
    options = ("-s", "-k", 1, "-l", meridian)
    degrees = [(20, 4), (30, 5), (10, 6)]
    ring = oracles.tool("TransverseMercatorProj", degrees, *options, ellipsoid=(str(RADIUS), "0"))
    crs = f"PROJ:+proj=tmerc +lon_0={meridian} +R={RADIUS}"
    return make_layer("Polygon", crs, [polygon(ring[:, :2])])


def as_printed(square_metres, published):
    return f"{square_metres / 1e4:.{len(published.partition('.')[2])}f}"


def with_steps(layer, **settings):
    outcome = run("parcelarea", layer, **{"STEPS": "TEMPORARY_OUTPUT", **settings})
    return outcome, rows(outcome.open("STEPS"))


def total(points, name):
    return sum(point[name] or 0 for point in points)


@pytest.mark.parametrize(("meridian", "steps", "published"), [row[:3] for row in TABLE])
def test_plane_column_of_the_table(meridian, steps, published):
    outcome = run("parcelarea", triangle(meridian), METHOD=DENSIFIED, SEGMENTS=steps)
    assert as_printed(outcome.row["area_dense"], published) == published
    assert outcome.row["dense_ha"] == approx(float(published), abs=0.05, rel=0)
    assert outcome.results["TOTAL_DENSE"] == outcome.row["area_dense"]
    assert "STEPS" not in outcome.results


def test_other_fields_keep_their_meaning():
    row = run("parcelarea", triangle(3), METHOD=DENSIFIED).row
    assert row["grid_ha"] == approx(17_412_012.2, abs=0.05, rel=0)
    assert row["ell_ha"] == approx(17_884_428.905, abs=1e-3, rel=0)


@pytest.mark.parametrize("row", TABLE)
def test_strips_add_up_to_the_whole_table(row):
    meridian, steps, *areas = row
    _, points = with_steps(triangle(meridian), SEGMENTS=steps)
    assert len(points) == 3 * (steps + 1)
    for name, published in zip(STRIPS, areas):
        if published:
            assert as_printed(total(points, name), published) == published
        else:
            assert {point[name] for point in points} == {None}


def test_points_serve_a_hand_computation():
    _, points = with_steps(triangle(3))
    assert [(p["ring"], p["side"], p["step"]) for p in points] == [
        (1, side, step) for side in (1, 2, 3) for step in range(7)
    ]
    column = {name: np.reshape([p[name] for p in points], (3, 7)) for name in points[0]}
    x = column["x_equator"]
    y = column["y_meridian"]
    assert x[:, 0] == approx([2_226_739.771, 3_341_324.493, 1_114_710.574], abs=5e-4, rel=0)
    assert y[:, 0] == approx([104_611.944, 192_833.856, 329_031.764], abs=5e-4, rel=0)
    assert x == approx(np.linspace(x[:, 0], x[:, -1], 7).T, abs=1e-3, rel=0)
    assert (column["meridian"] == 3).all()
    assert (column["radius"] == RADIUS).all()

    # The authors' formulas on the sphere.
    eta = np.arcsin(np.cos(np.radians(column["lat"])) * np.sin(np.radians(column["lon"] - 3)))
    assert column["eta"] == approx(np.degrees(eta), abs=1e-11, rel=0)
    corrected = RADIUS * np.arctanh(np.sin(eta)) * eta / np.tan(eta)
    assert column["y_corr"] == approx(corrected, abs=1e-6, rel=0)
    # The triangle runs clockwise, so the strips have their signs changed.
    simpson = -(x[0, 1] - x[0, 0]) / 3 * (corrected[0, :3] @ [1, 4, 1])
    assert column["s_simpson"][0, :3].tolist() == [None, None, approx(simpson, rel=1e-8)]
    assert column["s_plane"][0, :2].tolist() == [
        None,
        approx(-(x[0, 1] - x[0, 0]) * y[0, :2].mean()),
    ]


@pytest.mark.parametrize("code", [5564, 32636, 3857])
def test_points_lie_on_the_geodesics_in_the_layers_system(code):
    projection = pyproj.Proj(f"EPSG:{code}")
    longitude, latitude = [31, 32, 31.2], [49, 49.5, 51]
    layer = make_layer("Polygon", code, [polygon(np.transpose(projection(longitude, latitude)))])
    outcome, _ = with_steps(layer, SEGMENTS=2)
    steps = outcome.open("STEPS")
    assert steps.crs() == layer.crs()
    side = np.vstack([coordinates(point.geometry()) for point in steps.getFeatures()])[:3]
    longitudes, latitudes = projection(*side.T, inverse=True)
    geod = pyproj.CRS(code).get_geod()
    azimuths, _, _ = geod.inv([31, 31], [49, 49], longitudes[1:], latitudes[1:])
    assert azimuths == approx([geod.inv(31, 49, 32, 49.5)[0]] * 2, abs=1e-7, rel=0)
    assert "Intermediate points are on the Gauss-Krüger plane" in outcome.log


def test_holes_lines_arcs_and_bad_parcels():
    holed = polygon(corners(X, Y)[::-1], corners(X + 10, Y + 10, 20))
    bowtie = polygon([(X, Y), (X + 100, Y + 100), (X + 100, Y), (X, Y + 150)])
    circle = f"CurvePolygon(CircularString({X} {Y}, {X + 100} {Y}, {X} {Y}))"
    repeated = polygon([(X, Y), *corners(X, Y, 50)])
    shapes = [bowtie, holed, None, circle, repeated]
    layer = make_layer("CurvePolygon", 5564, shapes, name=list("abcde"))
    outcome, points = with_steps(layer, METHOD=DENSIFIED, EDGES=1)
    expected = [None, approx(9600), None, approx(np.pi * 2500), approx(2500)]
    assert outcome.column("area_dense") == expected
    assert "No intermediate points: the parcel has arcs. Features: 1 (d)" in outcome.warnings
    by_ring = {}
    for point in points:
        by_ring.setdefault((point["parcel"], point["ring"]), []).append(point)
    areas = {ring: total(ring_rows, "s_plane") for ring, ring_rows in by_ring.items()}
    assert areas == approx({("b", 1): 10_000, ("b", 2): -400, ("e", 1): 2500})
    assert {point["side"] for point in by_ring["e", 1]} == {2, 3, 4, 5}

    line = make_layer("LineString", 5564, ["LineString" + chain([*corners(X, Y), (X, Y)])])
    assert total(with_steps(line, EDGES=1)[1], "s_plane") == approx(10_000)


def test_parcel_too_wide_for_a_zone_keeps_its_exact_area():
    layer = make_layer("Polygon", 4326, [polygon([(0, 0), (80, 0), (40, 30)])])
    outcome, points = with_steps(layer, METHOD=DENSIFIED, TRUST_CRS=True)
    assert outcome.row["area_ell"] > 0
    assert outcome.row["area_dense"] is outcome.results["TOTAL_DENSE"] is None
    assert "No area with densified sides" in outcome.row["area_note"]
    assert {point["s_plane"] for point in points} == {None}


def test_both_outputs_in_one_geopackage(tmp_path):
    def table(name):
        return f"ogr:dbname='{tmp_path / 'both.gpkg'}' table=\"{name}\" (geom)"

    layer = make_layer("Polygon", 5564, [square(X + 200 * k, Y) for k in range(30)])
    outcome, points = with_steps(layer, OUTPUT=table("areas"), STEPS=table("steps"))
    assert (len(outcome.rows), len(points)) == (30, 30 * 4 * 7)


def test_steps_need_a_system_and_a_possible_count():
    without_crs = make_layer("Polygon", "", [square(1000, 2000)])
    assert "Assign their system" in refused("parcelarea", without_crs, STEPS="TEMPORARY_OUTPUT")
    row = run("parcelarea", without_crs, METHOD=DENSIFIED).row
    assert (row["area_grid"], row["area_dense"]) == (10_000, None)
    message = refused("parcelarea", triangle(3), SEGMENTS=0, STEPS="TEMPORARY_OUTPUT")
    assert "steps on a side is 0" in message
