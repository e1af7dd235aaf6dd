import numpy as np
import pytest
from pytest import approx

import oracles
from support import evaluate, make_layer, points, refused, run

KYIV = 30.5234, 50.4501


def test_reference_point():
    outcome = run("addcoordinates", points(5561, KYIV))
    assert outcome.row == {
        "lat": 50.4501,
        "lon": 30.5234,
        "zone": 6,
        "x_north": approx(5_593_943.4736, abs=1e-4),
        "y_east": approx(6_500_000 - 175_891.0738, abs=1e-4),
        "converg": approx(-1.910118953, abs=1e-9),
        "scale": approx(1.000379781264, abs=1e-12),
    }
    assert outcome.points.tolist() == [list(KYIV)]


def test_each_point_takes_its_own_zone_unless_one_is_given():
    layer = points(5561, (24, 49), KYIV, (50, 49))
    outcome = run("addcoordinates", layer)
    assert outcome.column("zone") == [5, 6, None]
    assert outcome.column("y_east")[0] == approx(5_500_000 + oracles.project([(49, 24)], 27)[0, 0])
    assert "zones 5, 6" in outcome.warnings
    assert "has no zone here. Features: 1 ($id = 3)" in outcome.warnings
    assert run("addcoordinates", layer, ZONE=6).column("zone") == [6, 6, 6]


def test_sexagesimal_and_geocentric():
    layer = make_layer("PointZ", 5561, ["PointZ(30.5234 50.4501 180)"])
    row = run("addcoordinates", layer, DMS=True, GEOCENTRIC=True).row
    assert (row["lat_dms"], row["lon_dms"]) == ("50°27′00.3600″", "30°31′24.2400″")
    expected = oracles.tool("CartConvert", [(50.4501, 30.5234, 180)])[0]
    assert np.array([row["geoc_x"], row["geoc_y"], row["geoc_z"]]) == approx(
        expected, abs=1e-6, rel=0
    )


def test_features_that_are_not_one_point_get_nulls():
    shapes = [None, "MultiPoint((31 50), (32 50))", "MultiPoint((33 50))"]
    outcome = run(
        "addcoordinates", make_layer("MultiPoint", 5561, shapes), DMS=True, GEOCENTRIC=True
    )
    assert [set(row.values()) for row in outcome.rows[:2]] == [{None}, {None}]
    assert outcome.rows[2]["y_east"] == 6_500_000


def test_layer_with_no_geometry_at_all():
    assert run("addcoordinates", make_layer("Point", 5561, [None])).row["lat"] is None


def test_centred_system_has_no_zone_number():
    row = run("addcoordinates", points(5561, KYIV), SYSTEM=8).row
    assert (row["zone"], row["y_east"], row["scale"]) == (None, 500_000, approx(1, abs=1e-14))


def test_layer_outside_the_system_is_refused():
    assert "has no zone" in refused("addcoordinates", points(4326, (2, 48)))


@pytest.mark.parametrize(
    ("expression", "layer", "expected"),
    [
        ("spheroid_zone($geometry)", (5561, KYIV), 6),
        ("spheroid_zone($geometry, 3)", (5561, KYIV), 10),
        ("spheroid_zone($geometry)", (28404, (4_830_000, 5_000_000)), 5),
        ("spheroid_zone(make_point(-70, -33), crs:='EPSG:4326')", (5561, KYIV), 49),
        ("spheroid_scale($geometry)", (5561, KYIV), 1.000379781264),
        ("spheroid_scale($geometry)", (5564, (6_324_108.9262, 5_593_943.4736)), 1.000379781264),
        ("spheroid_scale($geometry)", (32636, (500_000, 5_000_000)), 0.9996),
        ("spheroid_scale($geometry)", (3395, (1000, 0)), 1),
    ],
)
def test_expressions(expression, layer, expected):
    assert evaluate(expression, points(*layer)) == (approx(expected, abs=1e-9), "")


def test_bad_zone_width_in_an_expression():
    assert "6 or 3" in evaluate("spheroid_zone($geometry, 5)", points(5561, KYIV))[1]


def test_heights_in_feet():
    layer = make_layer("PointZ", "EPSG:8767", ["PointZ(1000000 200000 1000)"])
    row = run("addcoordinates", layer, SYSTEM=6, GEOCENTRIC=True).row
    geodetic = (row["lat"], row["lon"], 1000 * 1200 / 3937)
    assert row["geoc_z"] == approx(
        oracles.tool("CartConvert", [geodetic], ellipsoid=oracles.GRS80)[0, 2], abs=1e-6
    )
