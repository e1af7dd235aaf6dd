"""The operation that is used if nobody chooses one, against EPSG's as pyproj computes them."""

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem

from spheroid.toolkit.crs import Crs, unlogged_route
from support import points, run

MILLIMETRE = 1e-8  # degrees


def to_wgs_84(source, place, **settings):
    return run("reprojecttozone", points(source, place), TARGET_CRS="EPSG:4326", **settings)


def by_epsg(code, place):
    oracle = pyproj.Transformer.from_pipeline(f"urn:ogc:def:coordinateOperation:EPSG::{code}")
    return approx(oracle.transform(*place[::-1])[::-1], abs=MILLIMETRE)


@pytest.mark.parametrize(
    ("source", "place"), [(4179, (20, 52)), (4230, (33, 39)), (4284, (30.5, 50.5))]
)
def test_tools_and_expressions_have_one_default(source, place):
    route = unlogged_route(Crs.epsg(source), Crs.epsg(4326))
    latitude, longitude = np.ravel(route.to_geographic(np.array(place[1:]), np.array(place[:1])))
    assert to_wgs_84(source, place).points[0] == approx((longitude, latitude), abs=MILLIMETRE)


def test_default_for_ukraine_is_quiet():
    outcome = to_wgs_84(4284, (30.5, 50.5))
    assert outcome.points[0] == by_epsg(15865, (30.5, 50.5))
    assert not outcome.warnings


@pytest.mark.parametrize(
    ("source", "place", "code"),
    [(4179, (20, 52), 1645), (4230, (33, 39), 1784)],
    ids=["Romania's in Poland", "western Europe's in Turkey"],
)
def test_default_for_another_area_names_the_operation_that_covers_the_data(source, place, code):
    (warning,) = to_wgs_84(source, place).warnings.splitlines()
    assert "reach beyond the area" in warning
    assert f"EPSG:{code}" in warning
    chosen = to_wgs_84(source, place, OPERATION=f"EPSG:{code}")
    assert chosen.points[0] == by_epsg(code, place)
    assert not chosen.warnings


def test_own_shift_made_for_another_area_keeps_latitude_and_longitude():
    """The parameters are Kazakhstan's, and the point is in Kyiv."""
    projection = "+proj=tmerc +lon_0=30.4 +x_0=250000 +ellps=krass"
    place = (250_000, 5_594_000)
    layer = points(28406, place)
    layer.setCrs(QgsCoordinateReferenceSystem.fromProj(f"{projection} +towgs84=15,-130,-84"))
    outcome = run("reprojecttozone", layer, TARGET_CRS="EPSG:4284")
    expected = pyproj.Proj(projection)(*place, inverse=True)
    assert outcome.points[0] == approx(expected, abs=MILLIMETRE)
    assert not outcome.warnings


def test_coarse_default_names_the_accurate_operation():
    """Czechoslovakia's is good to 6 m, and Czechia's to 1 m."""
    place = (1_050_200.12, 700_100.35)
    default = to_wgs_84(5513, place)
    assert "good only to 6 m" in default.warnings
    assert "EPSG:1623" in default.warnings
    assert "EPSG:4836" not in default.warnings  # Slovakia's
    chosen = to_wgs_84(5513, place, OPERATION="EPSG:1623")
    assert chosen.points[0] == approx((15.02605, 50.07423), abs=1e-5)
    assert not chosen.warnings
    assert not to_wgs_84(5513, place, OPERATION="EPSG:15965").warnings
