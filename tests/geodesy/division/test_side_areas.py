import numpy as np
import pytest
from pytest import approx

from oracles import planimeter, unproject
from spheroid.geodesy import KRASSOWSKY
from spheroid.geodesy.areas.surface import Surface
from spheroid.geodesy.division.side_areas import EllipsoidMeasure


def to_geographic(northing, easting):
    return unproject(np.column_stack([easting, northing]), 33)[:, :2].T


@pytest.mark.parametrize("seed", range(5))
def test_triangles_from_the_origin_add_up_to_the_geodetic_area(seed):
    rng = np.random.default_rng(seed)
    origin = complex(5_500_000, 200_000)
    # Clockwise, to one side of the origin, and within 10 km of it.
    centre = origin + 5000 * np.exp(2j * np.pi * rng.random())
    ring = centre + rng.uniform(3000, 5000, 5) * np.exp(2j * np.pi * np.arange(5) / 5)
    measure = EllipsoidMeasure(origin, Surface(KRASSOWSKY, to_geographic))
    expected, _ = planimeter(to_geographic(ring.real, ring.imag).T)
    assert measure(ring, np.roll(ring, -1)).sum() == approx(expected, abs=0.01)
