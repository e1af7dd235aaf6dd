"""Small spheroidal triangles."""

from functools import cache

import numpy as np
import pytest
from pytest import approx

import oracles
from oracles import dms
from spheroid.geodesy import KRASSOWSKY, Ellipsoid, GeodesyError, TriangleMethod, solve_triangle
from spheroid.geodesy.geodesics.triangles import TRIANGLE_RANGE

UNKNOWN = [None] * 3
RADIUS = 6_371_000
SPHERE = Ellipsoid(RADIUS)


@cache
def true_triangles():
    """Geodesic triangles from GeographicLib with sides up to 60 km: latitude, angles and sides."""
    random = np.random.default_rng(10)
    # Each row is a line from corner A: latitude, longitude, azimuth and length.
    first = random.uniform([-75, 0, 0, 5000], [75, 90, 360, 60_000], (150, 4))
    second = first.copy()
    second[:, 2] += random.uniform(8, 160, 150)
    second[:, 3] *= random.uniform(0.3, 1, 150)
    b = oracles.tool("GeodSolve", first)
    c = oracles.tool("GeodSolve", second)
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
        solved = solve_triangle(KRASSOWSKY, latitude, UNKNOWN, sides, method)
        assert np.radians(np.abs(solved.angles - angles)).max() * sides.max() < 0.003


@pytest.mark.parametrize("method", TriangleMethod)
def test_worked_example(method):
    # The specification's example; the additament and the chord of c are its values too.
    measured = [dms(61, 42, 7.59), dms(59, 52, 27.47), dms(58, 25, 28.88)]
    adjusted = [dms(61, 42, 7.350), dms(59, 52, 27.230), dms(58, 25, 28.640)]
    taken, reduced_side = {
        TriangleMethod.LEGENDRE: (3.219 / 3, 37_629.31),
        TriangleMethod.ADDITAMENTS: (0, 37_629.31 - 0.219),
        TriangleMethod.CHORDS: (3.219 / 4, 37_629.255),
    }[method]
    solved = solve_triangle(KRASSOWSKY, dms(31, 10), measured, [None, None, 37_629.31], method)
    assert solved.radius == approx(6_368_279.708, abs=1e-3, rel=0)
    assert solved.excess * 3600 == approx(3.219, abs=1e-3)
    assert solved.misclosure * 3600 == approx(0.721, abs=1e-3)
    assert solved.angles == approx(adjusted, abs=1e-3 / 3600, rel=0)
    assert solved.sides == approx([38_889.988, 38_202.345, 37_629.31], abs=1e-3, rel=0)
    assert (solved.angles - solved.reduced_angles) * 3600 == approx(taken, abs=1e-3)
    assert solved.reduced_sides[2] == approx(reduced_side, abs=1e-3, rel=0)


def test_range_and_numbers_of_the_methods_are_those_of_the_manual():
    assert TRIANGLE_RANGE == 60_000
    assert [TriangleMethod(n).name for n in range(3)] == ["LEGENDRE", "ADDITAMENTS", "CHORDS"]


@pytest.mark.parametrize("count", [0, 2, 3], ids="{} angles".format)
def test_area_is_that_of_the_plane_triangle(count):
    # By Legendre's theorem, each angle is that of the plane 3-4-5 triangle and a third of P/R².
    area = 30_000 * 40_000 / 2
    angles = np.degrees(np.arcsin([0.6, 0.8, 1]) + area / RADIUS**2 / 3)
    sides = [30_000, None, None] if count else [30_000, 40_000, 50_000]
    solved = solve_triangle(SPHERE, 50, [*angles[:count], *UNKNOWN[count:]], sides)
    assert solved.area == approx(area, abs=0.01, rel=0)
    assert solved.angles == approx(angles, abs=1e-10, rel=0)


def test_triangle_just_within_the_limits_is_solved():
    assert solve_triangle(SPHERE, 50, UNKNOWN, [1e6] * 3).sides.tolist() == [1e6] * 3
    # Sides of 0.5 m have no excess to speak of.
    assert solve_triangle(SPHERE, 50, [60, 60, 60.9], [0.5, None, None]).misclosure == approx(0.9)
    # The sine rule: the two equal sides are 1/(2·cos 0.25°) of the base.
    flat = solve_triangle(SPHERE, 50, [179.5, 0.25, None], [100, None, None])
    assert flat.sides[1:] == approx(50 / np.cos(np.radians(0.25)), abs=1e-6, rel=0)


@pytest.mark.parametrize(
    ("angles", "sides", "words"),
    [
        (UNKNOWN, [10, 20, 30], "not less than the other two"),
        ([100, 90, None], [1000, None, None], "would be 0° or less"),
        ([60, 60, 70], [1000, None, None], "add up to 190°"),
        ([60, 60, 60], UNKNOWN, "Give one side"),
        ([60, None, None], [5, 5, None], "Give one side"),
        ([0, 60, None], [5, None, None], "between 0° and 180°"),
        ([60, 60, None], [0, None, None], "positive length"),
        ([0.001, 90, None], [5000, None, None], "too long"),
        ([30, 90, None], [600_000, None, None], "too long"),
        (UNKNOWN, [1_000_001] * 3, "too long"),
        (UNKNOWN, [2e6] * 3, "A side of 2000 km"),
        ([180, 10, None], [5, None, None], "between 0° and 180°"),
        ([60, 60, 58.5], [1000, None, None], "add up to 178°30′00.00″"),
        ([60, None, None], [5, 5, None], "sides 2, angles 1"),
    ],
)
def test_impossible_triangles(angles, sides, words):
    with pytest.raises(GeodesyError, match=words):
        solve_triangle(KRASSOWSKY, 50, angles, sides)


@pytest.mark.parametrize("latitude", [310, -90.001, float("nan")])
def test_impossible_latitude_is_refused(latitude):
    with pytest.raises(GeodesyError, match="latitude"):
        solve_triangle(KRASSOWSKY, latitude, [None] * 3, [3000, 4000, 5000])


@pytest.mark.parametrize("method", TriangleMethod)
@pytest.mark.parametrize("largest", [170, 178, 179.5, 179.9])
def test_flat_triangle_from_three_sides_is_right_or_refused(largest, method):
    sines = np.sin(np.radians([largest, 0.3 * (180 - largest), 0.7 * (180 - largest)]))
    sides = TRIANGLE_RANGE * sines / sines.max()
    # Spherical trigonometry's half-angle formula.
    arcs = sides / RADIUS
    half = arcs.sum() / 2
    inradius = np.sqrt(np.sin(half - arcs).prod() / np.sin(half))
    true = np.degrees(2 * np.arctan(inradius / np.sin(half - arcs)))
    hopeless_from = {TriangleMethod.ADDITAMENTS: 179.5, TriangleMethod.CHORDS: 179.9}
    if largest >= hopeless_from.get(method, 180):
        with pytest.raises(GeodesyError, match="too flat"):
            solve_triangle(SPHERE, 48, UNKNOWN, sides, method)
    else:
        angles = solve_triangle(SPHERE, 48, UNKNOWN, sides, method).angles
        assert angles == approx(true, abs=0.02 / 3600, rel=0)
