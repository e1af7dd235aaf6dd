"""Advice on rounding is given only where it can be followed, and following it helps."""

import pytest
from divisions import EAST, NORTH, ZONE, box, field

from support import make_layer, polygon, run


def warnings_of(layer, **settings):
    return run("divideparcel", layer, BEARING="0", **settings).warnings


def wider_by(metres):
    """1000 m high, so that a millimetre of its width is 1 m²."""
    east = EAST + 100 + metres
    ring = [(EAST, NORTH), (east, NORTH), (east, NORTH + 1000), (EAST, NORTH + 1000)]
    return make_layer("Polygon", ZONE, [polygon(ring)])


@pytest.mark.parametrize("rounds", [False, True])
def test_registered_millimetres_call_for_3_decimals(rounds):
    settings = {"AREAS": "50000", "ROUND_OLD": rounds}
    warnings = warnings_of(wider_by(0.004), **settings)
    assert "take 3 decimals" in warnings
    assert "tick" not in warnings
    assert warnings_of(wider_by(0.004), DECIMALS=3, **settings) == ""


def test_drawn_corners_get_no_advice_beyond_3_decimals():
    longer = [(EAST, NORTH), (EAST + 100.0004, NORTH), (EAST + 100.0004, NORTH + 2000)]
    layer = make_layer("Polygon", ZONE, [polygon([*longer, (EAST, NORTH + 2000)])])
    warnings = warnings_of(layer, AREAS="100000", ROUND_OLD=True, DECIMALS=3)
    assert "changes its area" in warnings  # 200 000.8 m² becomes 200 000
    assert "decimals" not in warnings


@pytest.mark.parametrize("decimals", [2, 3])
def test_halves_that_end_in_half_a_metre_get_no_advice(decimals):
    warnings = warnings_of(field(box(0, 0, 100.04, 25)), COUNT=2, DECIMALS=decimals)
    assert "ends in about half a square metre" in warnings  # 1250.5
    assert "decimals" not in warnings


@pytest.mark.parametrize("decimals", [2, 3])
def test_halves_of_an_odd_area_are_told_to_be_listed(decimals):
    """The halves of 2501.25 m² both round to 1251."""
    layer = field(box(0, 0, 100.05, 25))
    warnings = warnings_of(layer, COUNT=2, DECIMALS=decimals)
    assert "list the shares in whole square metres" in warnings
    assert "decimals" not in warnings
    assert warnings_of(layer, AREAS="1250; 1251", DECIMALS=decimals) == ""


def test_listing_is_not_advised_where_the_roads_make_the_difference():
    """Three roads of 30.4 m² lose 1.2 m² in rounding."""
    layer = field(box(0, 0, 250, 10))
    warnings = warnings_of(layer, AREAS="500; 500; 500", ROAD=3.04, DECIMALS=3)
    assert "by -1 m²: each area is rounded on its own. Features" in warnings


def test_long_cut_is_told_to_take_3_decimals_until_it_has_them():
    layer = field(box(0, 0, 2000, 1000))
    assert "Take 3 decimals" in warnings_of(layer, AREAS="10002")
    assert warnings_of(layer, AREAS="10002", DECIMALS=3) == ""
    warnings = warnings_of(field(box(0, 0, 2000, 8000)), AREAS="80002", DECIMALS=3)
    assert "misses the wanted square metre" in warnings
    assert "decimals" not in warnings
