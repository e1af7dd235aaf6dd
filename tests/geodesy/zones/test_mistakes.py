"""Expected values are worked out on paper."""

import numpy as np
import pytest

from spheroid.geodesy.boxes import Box
from spheroid.geodesy.zones.mistakes import far_points, may_be_degrees


@pytest.mark.parametrize(
    ("northing", "easting", "expected"),
    [(90, -180, True), (-180, 90, True), (91, 91, False), (50, 181, False)],
)
def test_degrees_in_either_order(northing, easting, expected):
    assert may_be_degrees(Box.at(northing, easting)) == expected


@pytest.mark.parametrize(
    ("spread", "last", "is_astray"),
    [(10, 999, False), (10, 1001, True), (100, 1999, False), (100, 2001, True)],
)
def test_point_is_astray_past_a_kilometre_and_twenty_times_the_others(spread, last, is_astray):
    northing = np.array([-spread, -spread, 0, spread, last])
    assert far_points(northing, np.zeros(5)).tolist() == [False] * 4 + [is_astray]
