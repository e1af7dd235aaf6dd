"""The area and the greatest width of an overlap, against closed formulas."""

import cmath
import math

import numpy as np
import pytest
from qgis.core import QgsGeometry

from spheroid.toolkit.geometry import Region
from spheroid.toolkit.neighbours.overlaps import Overlap
from support import polygon

ORIGIN = 6_320_000 + 5_590_000j  # easting + i·northing in a zone


def region(*rings, turn=0.0):
    turned = (ORIGIN + np.array(ring) * cmath.rect(1, turn) for ring in rings)
    wkt = polygon(*(list(zip(ring.real, ring.imag)) for ring in turned))
    return Region(QgsGeometry.fromWkt(wkt))


def box(width, height):
    return [0, width, complex(width, height), height * 1j]


@pytest.mark.parametrize("turn", [0, 0.7])
@pytest.mark.parametrize("width", [0.002, 0.014, 0.015, 0.03, 0.3, 1.5, 400])
def test_strip_is_as_wide_as_its_short_side(width, turn):
    overlap = Overlap.of(region(box(900, width), turn=turn))
    assert overlap.width == pytest.approx(width, abs=1e-4)
    assert overlap.area == pytest.approx(900 * width, abs=1e-4)
    assert overlap.is_sliver == (width <= 0.014)


@pytest.mark.parametrize(("a", "b"), [(3, 4), (200, 0.04), (200, 0.01)])
def test_right_triangle_has_its_incircle(a, b):
    radius = (a + b - math.hypot(a, b)) / 2
    overlap = Overlap.of(region([0, a, b * 1j], turn=0.3))
    assert overlap.width == pytest.approx(2 * radius, abs=1e-4)


def test_wide_spot_on_a_long_sliver_is_a_real_overlap():
    """Its mean width is 6 mm."""
    overlap = Overlap.of(region([0, 300, 300 + 0.005j, 0.5 + 0.005j, 0.5 + 0.5j, 0.5j]))
    assert overlap.width == pytest.approx(0.5, abs=1e-4)
    assert overlap.point == pytest.approx(complex(ORIGIN.imag + 0.25, ORIGIN.real + 0.25), abs=1e-3)
    assert not overlap.is_sliver


def test_frame_is_widest_in_its_corner():
    """The circle there touches two outer sides and the inner corner."""
    overlap = Overlap.of(region(box(50, 50), np.array(box(48, 48)) + 1 + 1j))
    assert overlap.width == pytest.approx(2 * (2 - math.sqrt(2)), abs=1e-3)


def test_parcels_that_only_touch_have_no_overlap():
    east = region(np.array(box(10, 10)) + 10, turn=0.4)
    assert Overlap.of(region(box(10, 10), turn=0.4).within(east.shape)) is None
