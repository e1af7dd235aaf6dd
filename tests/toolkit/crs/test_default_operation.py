"""The operation that is used if nobody chooses one, against EPSG's as pyproj computes them."""

import pyproj
import pytest
from pytest import approx

from support import points, run

MILLIMETRE = 1e-8  # degrees


def to_wgs_84(source, place, **settings):
    return run("reprojecttozone", points(source, place), TARGET_CRS="EPSG:4326", **settings)


@pytest.mark.parametrize(
    ("source", "place", "code"),
    [(4179, (20, 52), 1645), (4230, (33, 39), 1784), (4284, (30.5, 50.5), 15865)],
    ids=["Poland, not Romania", "Turkey, not western Europe", "Ukraine"],
)
def test_default_is_made_for_the_area_of_the_data(source, place, code):
    oracle = pyproj.Transformer.from_pipeline(f"urn:ogc:def:coordinateOperation:EPSG::{code}")
    outcome = to_wgs_84(source, place)
    assert outcome.points[0] == approx(oracle.transform(*place[::-1])[::-1], abs=MILLIMETRE)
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
