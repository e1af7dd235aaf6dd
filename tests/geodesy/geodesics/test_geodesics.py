import numpy as np
import pytest
from pytest import approx

import oracles
from spheroid.geodesy import (
    KRASSOWSKY,
    GeodesyError,
    TriangleMethod,
    direct_problem,
    from_spheroidal,
    inverse_problem,
    solve_triangle,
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
    places = np.vstack(
        [np.random.default_rng(9).uniform([-80, -40], [85, 100], (300, 2)), [(50, 31), (0, 40)]]
    )
    q, p = oracles.tool("GeodesicProj", places, "-c", 48.5, 31)[:, :2].T
    assert np.array(to_spheroidal(KRASSOWSKY, (48.5, 31), *places.T)) == approx(
        np.array([p, q]), abs=1e-6, rel=0
    )
    assert np.transpose(from_spheroidal(KRASSOWSKY, (48.5, 31), p, q)) == approx(
        places, abs=1e-11, rel=0
    )


def true_triangles():
    """Geodesic triangles from GeographicLib with sides up to 60 km: latitude, angles and sides."""
    random = np.random.default_rng(10)
    first = random.uniform([-75, 0, 0, 5000], [75, 90, 360, 60_000], (150, 4))
    second = first + np.column_stack(
        [0 * first[:, :2], random.uniform(8, 160, 150), 0 * first[:, 0]]
    )
    second[:, 3] = random.uniform(0.3, 1, 150) * first[:, 3]
    b, c = oracles.tool("GeodSolve", first), oracles.tool("GeodSolve", second)
    bc = oracles.tool("GeodSolve", np.hstack([b[:, :2], c[:, :2]]), "-i")
    angles = (
        np.column_stack([second[:, 2] - first[:, 2], b[:, 2] + 180 - bc[:, 0], bc[:, 1] - c[:, 2]])
        % 360
    )
    sides = np.column_stack([bc[:, 2], second[:, 3], first[:, 3]])
    latitude = (first[:, 0] + b[:, 0] + c[:, 0]) / 3
    kept = sides.max(axis=1) <= 60_000
    return list(zip(latitude[kept], angles[kept], sides[kept]))


@pytest.mark.parametrize("method", TriangleMethod)
def test_triangles_agree_with_true_geodesic_ones(method):
    triangles = true_triangles()
    assert len(triangles) > 100
    for latitude, angles, sides in triangles:
        for measured in (angles, [None, *angles[1:]]):
            solved = solve_triangle(KRASSOWSKY, latitude, measured, [None, None, sides[2]], method)
            assert solved.sides == approx(sides, abs=0.003, rel=0)
            assert solved.misclosure * 3600 == approx(0, abs=1e-3)
        solved = solve_triangle(KRASSOWSKY, latitude, [None] * 3, sides, method)
        assert np.radians(np.abs(solved.angles - angles)).max() * sides.max() < 0.003


@pytest.mark.parametrize(
    ("angles", "sides", "words"),
    [
        ([None] * 3, [10, 20, 30], "not less than the other two"),
        ([100, 90, None], [1000, None, None], "leave nothing"),
        ([60, 60, 70], [1000, None, None], "add up to 190°"),
        ([60, 60, 60], [None] * 3, "Give one side"),
        ([60, None, None], [5, 5, None], "Give one side"),
        ([0, 60, None], [5, None, None], "between 0° and 180°"),
        ([60, 60, None], [0, None, None], "positive length"),
        ([0.001, 90, None], [5000, None, None], "too long"),
    ],
)
def test_impossible_triangles(angles, sides, words):
    with pytest.raises(GeodesyError, match=words):
        solve_triangle(KRASSOWSKY, 50, angles, sides)
