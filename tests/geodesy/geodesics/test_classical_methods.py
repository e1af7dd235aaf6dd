"""Gauss's mid-latitude formulas, the auxiliary point, and the values on the plane."""

from math import atan2, cos, degrees, hypot, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

import oracles
from oracles import dms
from spheroid.geodesy import KRASSOWSKY, GeodesyError
from spheroid.geodesy.geodesics.classical import (
    AUXILIARY_POINT_RANGE,
    MID_LATITUDE_RANGE,
    auxiliary_point_working,
    mid_latitude_working,
)
from spheroid.geodesy.geodesics.problems import grid_bearing, grid_line, normalise_azimuth

# Krassowsky's ellipsoid, by its definition.
AXIS = 6_378_245
E2 = (2 - 1 / 298.3) / 298.3
SECOND_E2 = E2 / (1 - E2)

# Ukraine's south, middle and north, the south of the globe, and a start beside the 180° meridian.
STARTS = [(44, 34), (48, 23), (52, 31), (-48, -68), (45, 179.9)]


def seconds_between(first, second):
    return np.abs((first - second + 180) % 360 - 180).max() * 3600


def true_lines(start, distance):
    """GeodSolve's lines at each 15°: azimuth, the end's latitude and longitude, back azimuth."""
    azimuth = np.arange(0.0, 360, 15)
    latitude, longitude, onward = oracles.tool(
        "GeodSolve", [(*start, own, distance) for own in azimuth]
    ).T
    return azimuth, latitude, longitude, onward + 180


def test_ranges_are_those_of_the_manual():
    assert MID_LATITUDE_RANGE == 40_000
    assert AUXILIARY_POINT_RANGE == 60_000


@pytest.mark.parametrize("start", STARTS, ids=str)
def test_mid_latitude_formulas_agree_with_geographiclib_at_40_km(start):
    azimuth, latitude, longitude, back_azimuth = true_lines(start, 40_000)
    line = mid_latitude_working(KRASSOWSKY, *start, latitude, longitude).line
    assert line.distance == approx(40_000, abs=0.001, rel=0)
    assert seconds_between(line.azimuth, azimuth) < 0.004
    assert seconds_between(line.back_azimuth, back_azimuth) < 0.004


@pytest.mark.parametrize(
    ("start", "metres", "seconds"),
    [
        *((start, 0.003, 0.0001) for start in STARTS),
        ((-35, -60), 0.005, 0.0002),
        ((0, 9), 0.005, 0.0002),
    ],
    ids=str,
)
def test_auxiliary_point_agrees_with_geographiclib_at_60_km(start, metres, seconds):
    azimuth, latitude, longitude, back_azimuth = true_lines(start, 60_000)
    end = auxiliary_point_working(KRASSOWSKY, *start, azimuth, 60_000).end
    pairs = np.column_stack([latitude, longitude, end.latitude, end.longitude])
    assert oracles.tool("GeodSolve", pairs, "-i")[:, 2].max() < metres
    assert seconds_between(end.back_azimuth, back_azimuth) < seconds
    assert np.abs(end.longitude).max() <= 180


# The classical methods are for checking hand computations, so each term must be the textbook's,
# even one that is smaller than the method's own error. The next two functions are the formulas of
# the project's specification, letter for letter. Over hundreds of kilometres every term shows.


def mid_latitude_by_hand(start, end):
    mean = radians(start[0] + end[0]) / 2
    w = sqrt(1 - E2 * sin(mean) ** 2)
    b = radians(end[0] - start[0])
    ell = radians(end[1] - start[1])
    s = ell * sin(mean)
    q = b * AXIS * (1 - E2) / w**3 * (1 - (2 * ell**2 + s**2) / 24)
    p = ell * AXIS / w * cos(mean) * (1 + (b**2 - s**2) / 24)
    t = s * (1 + (3 * b**2 + 2 * ell**2 - 2 * s**2) / 24)
    return hypot(p, q), degrees(atan2(p, q) - t / 2) % 360, degrees(atan2(p, q) + t / 2) + 180


def auxiliary_point_by_hand(start, azimuth, distance):
    b1 = radians(start[0])
    n = AXIS / sqrt(1 - E2 * sin(b1) ** 2)
    v2 = 1 + SECOND_E2 * cos(b1) ** 2
    u = distance * cos(radians(azimuth)) / n
    v = distance * sin(radians(azimuth)) / n
    b = u * (1 + v**2 / 3)
    c = v * (1 - u**2 / 6)
    lam = c / cos(b1 + b)
    tau = c * tan(b1 + b)
    t = tau * (1 - lam**2 / 6 - tau**2 / 6)
    delta = b - c * tau / 2 * (1 - lam**2 / 12 - tau**2 / 6)
    series = 1 - 3 / 4 * SECOND_E2 * delta * sin(2 * b1) - SECOND_E2 / 2 * delta**2 * cos(2 * b1)
    return (
        degrees(b1 + v2 * delta * series),
        start[1] + degrees(lam * (1 - tau**2 / 3)),
        (azimuth + 180 + degrees(t - b * c / (2 * v2))) % 360,
    )


@pytest.mark.parametrize(("start", "end"), [((46, 24), (51, 37)), ((-20, 9), (-27, 5))], ids=str)
def test_mid_latitude_formulas_have_every_term(start, end):
    distance, azimuth, back_azimuth = mid_latitude_by_hand(start, end)
    line = mid_latitude_working(KRASSOWSKY, *start, *end).line
    assert line.distance == approx(distance, abs=1e-6, rel=0)
    assert line.azimuth == approx(azimuth, abs=1e-11, rel=0)
    assert line.back_azimuth == approx(back_azimuth, abs=1e-11, rel=0)


@pytest.mark.parametrize(("start", "azimuth"), [((52, 24), 50), ((-20, 9), 200)], ids=str)
def test_auxiliary_point_has_every_term(start, azimuth):
    end = auxiliary_point_working(KRASSOWSKY, *start, azimuth, 700_000).end
    expected = auxiliary_point_by_hand(start, azimuth, 700_000)
    assert (end.latitude, end.longitude, end.back_azimuth) == approx(expected, abs=1e-11, rel=0)


def test_worked_examples():
    # The specification's two examples, which GeodSolve gives to the last digit shown.
    line = mid_latitude_working(KRASSOWSKY, dms(47, 50), 39, dms(47, 52, 30), dms(39, 3, 45)).line
    assert line.distance == approx(6583.368, abs=0.001, rel=0)
    assert seconds_between(line.azimuth, dms(45, 15, 0.287)) < 0.001
    assert seconds_between(line.back_azimuth, dms(225, 17, 47.110)) < 0.001
    end = auxiliary_point_working(KRASSOWSKY, dms(47, 50), 39, 45, 5000).end
    assert seconds_between(end.latitude, dms(47, 51, 54.4358)) < 0.0001
    assert seconds_between(end.longitude, dms(39, 2, 50.1118)) < 0.0001
    assert seconds_between(end.back_azimuth, dms(225, 2, 6.118)) < 0.001


def test_auxiliary_point_gives_no_latitude_past_the_pole():
    # A degree of the meridian is 111.7 km there, so the pole is 11 km away.
    end = auxiliary_point_working(KRASSOWSKY, 89.9, 30, 0, np.array([10_000, 20_000])).end
    assert np.isnan(end.latitude).tolist() == [False, True]


def test_only_points_that_coincide_have_no_azimuth():
    # The second end is 11 mm to the north.
    line = mid_latitude_working(KRASSOWSKY, 50, 30, np.array([50, 50.0000001]), 30).line
    assert line.azimuth == approx([np.nan, 0], nan_ok=True)
    assert line.back_azimuth == approx([np.nan, 180], nan_ok=True)


@pytest.mark.parametrize(
    ("northing", "easting", "bearing"),
    [(1, 0, 0), (sqrt(3), 1, 30), (0, 1, 90), (-1, 1, 135), (-1, 0, 180), (1, -sqrt(3), 300)],
)
def test_grid_bearing_runs_clockwise_from_north(northing, easting, bearing):
    assert grid_bearing(northing, easting) == approx(bearing, abs=1e-12)


@pytest.mark.parametrize(
    ("angle", "azimuth"), [(-1e-20, 0), (360, 0), (-90, 270), (359.5, 359.5), (725, 5)]
)
def test_normalise_azimuth(angle, azimuth):
    assert normalise_azimuth(np.float64(angle)) == azimuth


def test_arc_to_chord_correction():
    # GeographicLib gives the azimuth and the convergence of a 3-4-5 chord, 176 km west of 33°.
    ends = oracles.unproject([(-176_000, 5_594_000), (-173_000, 5_598_000)], 33)
    azimuth = oracles.tool("GeodSolve", [ends.ravel()], "-i")[0, 0]
    convergence = oracles.project(ends, 33)[0, 2]
    length, bearing, correction = grid_line(4000, 3000, azimuth, convergence)
    assert length == 5000
    assert bearing == approx(degrees(atan2(3, 4)), abs=1e-12)
    # The textbook's δ = −ρ″·ΔX·(2y₁ + y₂)/(6R²).
    assert correction * 3600 == approx(206_265 * 4000 * 525_000 / (6 * 6_382_300**2), abs=1e-3)


@pytest.mark.parametrize("latitude", [310, -90.001, np.inf])
def test_impossible_latitude_gives_no_number(latitude):
    with pytest.raises(GeodesyError, match="latitude"):
        mid_latitude_working(KRASSOWSKY, latitude, 30, -latitude, 31)
    with pytest.raises(GeodesyError, match="latitude"):
        auxiliary_point_working(KRASSOWSKY, latitude, 30, 0, 5000)
    latitude = np.array([latitude])
    for line in (
        mid_latitude_working(KRASSOWSKY, latitude, 30, -50, 31).line,
        mid_latitude_working(KRASSOWSKY, -50, 30, latitude, 31).line,
        mid_latitude_working(KRASSOWSKY, latitude, 30, -latitude, 31).line,
    ):
        assert np.isnan([line.distance, line.azimuth, line.back_azimuth]).all()
    end = auxiliary_point_working(KRASSOWSKY, latitude, 30, 0, 5000).end
    assert np.isnan([end.latitude, end.longitude, end.back_azimuth]).all()
