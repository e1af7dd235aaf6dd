import numpy as np
import pytest
from pytest import approx

import oracles
from spheroid.geodesy import KRASSOWSKY, GeodesyError
from spheroid.geodesy.geoid.profile import Profile, deflections, fit_curves, level_traverse

SECOND = np.pi / 648_000  # radians
NAN = np.nan


def level(points, xi, eta, known):
    latitude, longitude = np.transpose(points)
    columns = (np.ones(len(points)) * values for values in (xi, eta, known))
    return level_traverse(KRASSOWSKY, latitude, longitude, *columns)


def on_meridian(*distances):
    """Places so many metres north of the first, by GeographicLib."""
    return oracles.tool("GeodSolve", [(50, 30, 0, distance) for distance in distances])[:, :2]


@pytest.mark.parametrize(("longitude", "astro_longitude"), [(30, 30.002), (179.999, -179.999)])
def test_deflections_from_astronomical_coordinates(longitude, astro_longitude):
    # 0.001° is 3.6″, and cos 60° is a half.
    assert deflections(60, longitude, 59.999, astro_longitude) == approx((-3.6, 3.6))


def test_winding_traverse_follows_the_trapezoid_rule():
    points = [(50, 30), (50.1, 30.3), (49.9, 30.5), (49.8, 30.1), (49.95, 29.8)]
    xi = [2.0, -3.5, 1.2, 6.0, -0.7]
    eta = [-4.0, 1.5, 5.5, -2.2, 3.0]
    chainage = [0]
    heights = [25]
    # −s·(ε₁ + ε₂)/2 with ε = ξ cos A + η sin A; azimuths and lengths are GeographicLib's.
    legs = oracles.tool("GeodSolve", np.hstack([points[:-1], points[1:]]), "-i")
    for index, (*azimuths, length) in enumerate(legs):
        ends = zip(xi[index:], eta[index:], np.radians(azimuths))
        slopes = [north * np.cos(azimuth) + east * np.sin(azimuth) for north, east, azimuth in ends]
        chainage.append(chainage[-1] + length)
        heights.append(heights[-1] - length * np.mean(slopes) * SECOND)
    profile = level(points, xi, eta, [25, NAN, NAN, NAN, NAN])
    assert profile.chainage == approx(chainage, abs=1e-6)
    assert profile.heights == approx(heights, abs=1e-9)
    assert np.isnan(profile.misclosure)


@pytest.mark.parametrize(
    ("known", "heights", "misclosure"),
    [
        # The geoid is level, so by hand the heights run straight between the known ones.
        ([25, NAN, NAN, 25.04], [25, 25.01, 25.03, 25.04], -0.04),
        ([NAN, 25, 24.98, NAN], [25, 25, 24.98, 24.98], 0.02),
        ([25, 25.03, NAN, 25.06], [25, 25.03, 25.05, 25.06], -0.03),
        ([NAN, NAN, 25, NAN], [25, 25, 25, 25], NAN),
    ],
)
def test_misclosure_is_shared_by_length(known, heights, misclosure):
    profile = level(on_meridian(0, 1000, 3000, 4000), 0, 0, known)
    assert profile.heights == approx(heights, abs=1e-9)
    assert profile.misclosure == approx(misclosure, abs=1e-9, nan_ok=True)


@pytest.mark.parametrize(("gap", "is_closed"), [(0, True), (0.95, True), (1.05, False)])
def test_traverse_closes_within_a_metre_of_its_start(gap, is_closed):
    # Out, the mean slope is 1″ over 1 km; back, there is none.
    profile = level(on_meridian(0, 1000, gap), [2, 0, 0], 0, [25, NAN, NAN])
    drop = 1000 * SECOND
    assert profile.heights[-1] == approx(25 if is_closed else 25 - drop, abs=1e-9)
    assert profile.misclosure == approx(-drop if is_closed else NAN, abs=1e-9, nan_ok=True)


@pytest.mark.parametrize(
    ("known", "heights"),
    [
        # The geoid is level, so by hand the heights run straight between the known ones.
        ([25, NAN, 25.02, NAN], [25, 25.01, 25.02, 25]),
        ([25, NAN, NAN, 25.04], [25, 25.01, 25.02, 25.04]),
    ],
)
def test_loop_ends_at_its_first_height_unless_another_is_given(known, heights):
    assert level(on_meridian(0, 1000, 2000, 0), 0, 0, known).heights == approx(heights, abs=1e-9)


def test_two_stations_make_no_loop_and_one_no_traverse():
    assert np.isnan(level(on_meridian(0, 0.5), 1, 0, [25, NAN]).misclosure)
    with pytest.raises(GeodesyError, match="at least two stations"):
        level(on_meridian(0), 1, 0, [25])


def cubic_profile(count):
    random = np.random.default_rng(6)
    chainage = np.append(0, np.cumsum(random.uniform(500, 1500, count - 1)))
    heights = 25 + 0.3 * (chainage / chainage[-1] - 0.4) ** 3
    return Profile(chainage, heights)


@pytest.mark.parametrize("degree", range(1, 7))
def test_curve_agrees_with_numpy(degree):
    profile = cubic_profile(12)
    expected = np.polynomial.Polynomial.fit(profile.chainage, profile.heights, degree)
    _, chosen = fit_curves(profile, degree)
    assert chosen.polynomial.coef == approx(expected.coef, abs=1e-9)
    assert chosen.polynomial(1234.5) == approx(expected(1234.5), abs=1e-9)


def test_cubic_profile_gets_degree_three():
    curves, chosen = fit_curves(cubic_profile(12))
    assert [curve.polynomial.degree() for curve in curves] == [1, 2, 3, 4, 5, 6]
    assert chosen.polynomial.degree() == 3


def test_two_stations_fix_only_a_line():
    assert fit_curves(cubic_profile(2))[1].polynomial.degree() == 1
    with pytest.raises(GeodesyError, match="Degree 2 needs 3 stations"):
        fit_curves(cubic_profile(2), 2)
    with pytest.raises(GeodesyError, match="Degree 1 needs 2 stations"):
        fit_curves(Profile(np.zeros(2), np.ones(2)))


@pytest.mark.parametrize(
    ("known", "level_of_start"),
    [([NAN, 25, NAN, NAN], 25 + 3 / 4 * 1000 * SECOND), ([NAN, NAN, NAN, 25], 25)],
)
def test_loop_closes_wherever_its_height_is_known(known, level_of_start):
    # The first of four kilometres falls by 1″ and the rest is level, so each gets back a quarter.
    drop = 1000 * SECOND
    profile = level(on_meridian(0, 1000, 2000, 0), [2, 0, 0, 0], 0, known)
    assert profile.heights == approx(
        level_of_start - drop * np.array([0, 3 / 4, 1 / 2, 0]), abs=1e-9
    )
    assert profile.misclosure == approx(-drop, abs=1e-9)


@pytest.mark.parametrize(
    ("distances", "known", "sections"),
    [
        # The geoid is level, so a misclosure is the first known height less the second.
        ((0, 1000, 3000), [25, 25.01, 24.98], [(0, 1, 1000, -0.01), (1, 2, 2000, 0.03)]),
        ((0, 1000, 3000, 0), [NAN, 25, 25.02, NAN], [(1, 2, 2000, -0.02), (2, 1, 4000, 0.02)]),
        ((0, 1000, 0), [25, NAN, 25], [(0, 2, 2000, 0)]),
        ((0, 1000, 0), [25, NAN, 25.01], [(0, 2, 2000, -0.01), (2, 0, 0, 0.01)]),
        ((0, 0.02, 1000), [25, 25, NAN], []),
    ],
)
def test_each_section_has_its_own_misclosure(distances, known, sections):
    found = level(on_meridian(*distances), 0, 0, known).sections
    assert np.array(found) == approx(np.array(sections), abs=1e-6)


@pytest.mark.parametrize(
    ("distances", "xi", "drops"),
    [
        # By hand, in seconds times kilometres. The missing values are 2″, 1″ and 1″.
        ((0, 1000, 4000), [1, NAN, 5], [0, 1.5, 12]),
        ((0, 1000, 2000), [NAN, 1, 3], [0, 1, 3]),
        ((0, 1000, 2000, 1000, 0), [1, 3, 5, 3, NAN], [0, 2, 6, 2, 0]),
    ],
)
def test_missing_deflection_changes_evenly(distances, xi, drops):
    known = [25] + [NAN] * (len(xi) - 1)
    heights = level(on_meridian(*distances), xi, 0, known).heights
    assert heights == approx(25 - 1000 * SECOND * np.array(drops), abs=1e-9)
