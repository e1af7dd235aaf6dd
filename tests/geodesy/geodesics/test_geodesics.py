"""The rigorous geodetic problems, and spheroidal coordinates."""

import numpy as np
import pytest
from pytest import approx

import oracles
from spheroid.geodesy import (
    KRASSOWSKY,
    direct_problem,
    from_spheroidal,
    inverse_problem,
    to_spheroidal,
)


def test_direct_then_inverse_returns():
    start = (
        np.random.default_rng(8).uniform([-89, -180, 0, 1000], [89, 180, 360, 1.9e7], (2000, 4)).T
    )
    end = direct_problem(KRASSOWSKY, *start)
    line = inverse_problem(KRASSOWSKY, *start[:2], end.latitude, end.longitude)
    assert line.distance == approx(start[3], abs=1e-6, rel=0)
    assert line.azimuth == approx(start[2], abs=1e-9, rel=0)
    assert line.back_azimuth == approx(end.back_azimuth, abs=1e-9, rel=0)


def test_spheroidal_coordinates_agree_with_geographiclib():
    points = np.vstack(
        [np.random.default_rng(9).uniform([-80, -40], [85, 100], (300, 2)), [(50, 31), (0, 40)]]
    )
    q, p = oracles.tool("GeodesicProj", points, "-c", 48.5, 31)[:, :2].T
    assert np.array(to_spheroidal(KRASSOWSKY, (48.5, 31), *points.T)) == approx(
        np.array([p, q]), abs=1e-6, rel=0
    )
    assert np.transpose(from_spheroidal(KRASSOWSKY, (48.5, 31), p, q)) == approx(
        points, abs=1e-11, rel=0
    )


@pytest.mark.parametrize(("offset", "is_known"), [(89, True), (-89, True), (89.5, False)])
def test_spheroidal_coordinates_end_at_89_degrees_from_the_origin(offset, is_known):
    p, q = to_spheroidal(KRASSOWSKY, (48.5, 31), 50, 31 + offset)
    assert np.isfinite([p, q]).tolist() == [is_known, is_known]
