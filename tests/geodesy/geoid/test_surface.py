"""Heights are made from a formula in each test, on PROJ's plane of zone 6."""

import numpy as np
import pyproj
import pytest
from pytest import approx

from spheroid.geodesy import KRASSOWSKY, GeodesyError, GeoidModel, fit_geoid
from spheroid.geodesy.geoid.patches import PatchedSurface
from spheroid.geodesy.shapes import Shapes

ZONE = pyproj.Proj("EPSG:5564")


def scattered(count, seed=11):
    """East and north in tens of kilometres, and the same points as latitude and longitude."""
    east, north = np.random.default_rng(seed).uniform(-2, 2, (2, count))
    return east, north, ZONE(6_500_000 + 1e4 * east, 5_500_000 + 1e4 * north, inverse=True)[::-1]


def test_cubic_is_recovered_and_no_higher_degree_is_taken():
    east, north, points = scattered(200)
    truth = 25 + 0.1 * east - 0.05 * north**2 + 0.02 * east**2 * north
    noise = np.random.default_rng(1).normal(0, 0.004, 200)
    geoid = fit_geoid(KRASSOWSKY, *points, truth + noise)
    assert (type(geoid.surface).__name__, geoid.surface.degree) == ("PolynomialSurface", 3)
    assert np.std(geoid.heights(*points) - truth) < 0.0015
    assert geoid.surface.accuracy.unit_error == approx(0.004, rel=0.15)
    # Least squares leaves k/n of the noise's variance in the fit, and a cubic has 10 terms.
    assert np.sqrt(np.mean(geoid.errors(*points) ** 2)) == approx(
        0.004 * np.sqrt(10 / 200), rel=0.15
    )


def test_leave_one_out_equals_refitting_with_numpy():
    east, north, points = scattered(25)
    heights, weights = np.sin(east) * north, np.random.default_rng(2).uniform(0.2, 5, 25)
    design = np.column_stack([east**i * north**j for i in range(3) for j in range(3 - i)])
    expected = []
    for index in range(25):
        root = np.sqrt(weights) * (np.arange(25) != index)
        expected.append(
            heights[index]
            - design[index] @ np.linalg.lstsq(design * root[:, None], heights * root, None)[0]
        )
    assert fit_geoid(
        KRASSOWSKY, *points, heights, weights, degree=2
    ).surface.accuracy.cv_residuals == approx(expected, abs=1e-5)


def test_patches_follow_a_crease_and_meet():
    east, north, points = scattered(300)
    middle = (east.min() + east.max()) / 2
    geoid = fit_geoid(
        KRASSOWSKY, *points, 0.2 * np.abs(east - middle) + 0.01 * north**2, patches=2, degree=2
    )
    assert isinstance(geoid.surface, PatchedSurface)
    assert geoid.surface.accuracy.rms < 1e-4
    line = ZONE(
        np.linspace(6_481_000, 6_519_000, 38_000), np.full(38_000, 5_505_000), inverse=True
    )[::-1]
    assert np.abs(np.diff(geoid.heights(*line))).max() < 1e-4


@pytest.mark.parametrize("model", GeoidModel)
def test_blunder_is_flagged(model):
    east, north, points = scattered(80)
    heights = 0.1 * east + 0.02 * north**2 + np.random.default_rng(3).uniform(-0.01, 0.01, 80)
    heights[17] += 0.2
    outliers = fit_geoid(KRASSOWSKY, *points, heights, model=model).surface.accuracy.outliers
    assert outliers[17]
    assert outliers.sum() <= 3


@pytest.mark.parametrize(
    ("count", "settings", "words"),
    [
        (9, {"degree": 3}, "needs at least 10 points, and there are 9"),
        (9, {"degree": 2, "patches": 4}, r"Patch \d+ has too few"),
        (9, {"patches": 0}, "from 1 to 10"),
        (9, {"patches": 11}, "from 1 to 10"),
        (9, {"weights": 0}, "positive weight"),
        (2, {}, "at least 3 points"),
    ],
)
def test_refusals(count, settings, words):
    _, _, points = scattered(count)
    with pytest.raises(GeodesyError, match=words):
        fit_geoid(KRASSOWSKY, *points, 25, **settings)


def test_points_on_a_line_are_refused():
    with pytest.raises(GeodesyError, match="one line"):
        fit_geoid(KRASSOWSKY, 50, np.linspace(30, 30.5, 20), 25)


def test_a_line_is_narrower_than_a_hundredth_of_its_length():
    def fit_strip(width):
        easting = 6_500_000 + np.array([0, width, 0, width])
        northing = 5_500_000 + np.array([0, 0, 10_000, 10_000])
        return fit_geoid(KRASSOWSKY, *ZONE(easting, northing, inverse=True)[::-1], 25)

    assert fit_strip(105).surface.degree == 1
    with pytest.raises(GeodesyError, match="one line"):
        fit_strip(95)


@pytest.mark.parametrize(
    ("count", "settings", "expected"),
    [
        # The manual's table, as degrees and counts of patches.
        (60, {}, [*((degree, 1) for degree in range(1, 7)), (2, 4), (2, 9), (1, 1)]),
        (60, {"degree": 4}, [(4, 1)]),
        (60, {"patches": 1}, [(1, 1), (2, 1), (3, 1)]),
        (60, {"model": GeoidModel.PATCHES, "degree": 1}, [(1, 4), (1, 9)]),
        (60, {"model": GeoidModel.SPLINE, "degree": 2}, [(2, 1)]),
        # A quadratic has 6 terms, and needs 2 more points to check it.
        (8, {"model": GeoidModel.POLYNOMIAL}, [(1, 1), (2, 1)]),
        (7, {"model": GeoidModel.POLYNOMIAL}, [(1, 1)]),
        (3, {}, [(1, 1)]),
    ],
)
def test_models_compared(count, settings, expected):
    east, _, points = scattered(count)
    compared = fit_geoid(KRASSOWSKY, *points, np.sin(east), **settings).compared
    assert [(surface.degree, len(surface.coefficients)) for surface in compared] == expected


def test_weights_count_only_against_their_mean():
    east, north, points = scattered(20)
    weights = np.random.default_rng(7).uniform(100, 900, 20)
    heights = 0.01 * east * north
    root = np.sqrt(weights)
    design = np.column_stack([root, root * east, root * north])
    (squares,) = np.linalg.lstsq(design, root * heights, None)[1]
    accuracy = fit_geoid(KRASSOWSKY, *points, heights, weights, degree=1).surface.accuracy
    assert accuracy.rms == approx(np.sqrt(squares / weights.sum()), rel=1e-5)


def test_coefficients_are_of_northing_then_easting():
    # A cross with arms of 9999.7 m about the zone's meridian, so the plane's unit is 10 km.
    north = np.array([0.99997, -0.99997, 0, 0])
    east = np.array([0, 0, 0.99997, -0.99997])
    points = ZONE(6_500_000 + 1e4 * east, 5_500_000 + 1e4 * north, inverse=True)[::-1]
    geoid = fit_geoid(KRASSOWSKY, *points, 25 + 0.2 * north - 0.1 * east)
    assert geoid.plane.unit == 10_000
    assert geoid.surface.coefficients[0] == approx([25, 0.2, -0.1], abs=1e-9)


def test_patch_in_degrees_keeps_to_its_parallel():
    _, _, points = scattered(30)
    shapes = Shapes(
        np.array([49.0, 49, 50, 50, 49]),
        np.array([32.0, 34, 34, 32, 32]),
        has_next=np.array([True, True, True, True, False]),
        is_ring=np.full(5, True),
        part=np.zeros(5, dtype=int),
        part_owner=np.zeros(1, dtype=int),
    )
    geoid = fit_geoid(KRASSOWSKY, *points, 25, patches=(shapes, ["all"]), degree=1)
    # The chord of that side would pass 480 m north of the parallel; these are 110 m either side.
    assert geoid.heights([49.999, 50.001], 33) == approx([25, np.nan], nan_ok=True)
