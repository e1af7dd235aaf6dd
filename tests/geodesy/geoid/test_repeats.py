"""Points observed more than once: the grouping, and every model's account of its accuracy."""

import numpy as np
import pyproj
import pytest
from pytest import approx

from spheroid.geodesy import KRASSOWSKY, GeodesyError, GeoidModel, fit_geoid
from spheroid.geodesy.geoid.patches import PatchedSurface, Patches
from spheroid.geodesy.geoid.profile import Profile, fit_curves
from spheroid.geodesy.repeats import Clusters, cluster_radius

ZONE = pyproj.Proj("EPSG:5564")


def degrees(z):
    """From northing + i·easting in metres about a point of zone 6."""
    return ZONE(6_500_000 + z.imag, 5_500_000 + z.real, inverse=True)[::-1]


def scatter(random, count, size):
    return random.uniform(-size, size, count) + 1j * random.uniform(-size, size, count)


class Survey:
    """Thirty marks, each observed one to three times within some metres."""

    def __init__(self, offset):
        random = np.random.default_rng(1)
        self.mark = random.permutation(np.repeat(np.arange(30), random.integers(1, 4, 30)))
        count = len(self.mark)
        self.z = scatter(random, 30, 20_000)[self.mark] + scatter(random, count, offset)
        waves = 0.1 * np.sin(self.z.real / 8000) * np.cos(self.z.imag / 9000)
        noise = random.normal(0, 0.01, 30)[self.mark] + random.normal(0, 0.003, count)
        self.heights = 25 + waves + noise
        self.weights = random.uniform(0.5, 2, count)


@pytest.mark.parametrize(("corner", "radius"), [(30 + 40j, 1), (3000 + 4000j, 25), (90_000, 100)])
def test_radius_is_a_two_hundredth_of_the_extent_from_1_to_100_metres(corner, radius):
    assert cluster_radius(np.array([0, corner])) == approx(radius)


@pytest.mark.parametrize(("apart", "count"), [(0, 200), (0.99, 200), (1.01, 400)])
def test_points_within_the_radius_are_one_cluster(apart, count):
    random = np.random.default_rng(2)
    first = 10 * np.arange(-100, 100) + scatter(random, 200, 2)
    second = first + apart * np.exp(1j * random.uniform(0, 2 * np.pi, 200))
    assert len(Clusters.within(1, np.append(first, second))) == count


def test_dense_row_makes_no_chain_in_any_order():
    row = np.random.default_rng(3).permutation(np.arange(0, 100, 0.3))
    # By hand: a leader stands at every fourth point, 1.2 from the last, and there are 334 points.
    assert len(Clusters.within(1, row)) == 84


def test_twins_stay_together_at_the_edge_of_a_neighbour():
    assert Clusters.within(1, np.array([0, 0.999, 1.001])).of_point.tolist() == [0, 1, 1]


def test_cluster_has_the_weighted_mean_and_the_best_weight():
    clusters = Clusters.within(1, np.array([0, 5, 0.1]), [9, 3, 1])
    assert clusters.mean(np.array([10, 7, 20])) == approx([11, 7])
    assert clusters.weights == approx([9 / 6, 3 / 6])


@pytest.mark.parametrize("offset", [0.02, 20])
def test_polynomial_leaves_out_a_cluster_as_numpy_refits(offset):
    survey = Survey(offset)
    x = survey.z.real / 2e4
    y = survey.z.imag / 2e4
    design = np.column_stack([x**i * y**j for i in range(3) for j in range(3 - i)])
    rows = []
    for mark in range(30):
        own = survey.mark == mark
        equations = np.column_stack([design[own], survey.heights[own]])
        weights = survey.weights[own]
        rows.append(np.average(equations, axis=0, weights=weights) * np.sqrt(weights.max()))
    expected = np.empty(len(x))
    for mark in range(30):
        others = np.delete(rows, mark, axis=0)
        coefficients = np.linalg.lstsq(others[:, :-1], others[:, -1], None)[0]
        own = survey.mark == mark
        expected[own] = survey.heights[own] - design[own] @ coefficients

    geoid = fit_geoid(KRASSOWSKY, *degrees(survey.z), survey.heights, survey.weights, degree=2)
    assert geoid.surface.accuracy.cv_residuals == approx(expected, abs=1e-5)


def test_patches_leave_out_a_cluster_as_a_refit_does():
    survey = Survey(20)
    z = survey.z / 30_000
    patches = Patches.grid(z, 2)

    def fitted(kept):
        _, mark = np.unique(survey.mark[kept], return_inverse=True)
        clusters = Clusters(mark, survey.weights[kept])
        return PatchedSurface.fit(z[kept], survey.heights[kept], clusters, 2, patches)

    cv_residuals = fitted(survey.mark >= 0).accuracy.cv_residuals
    for mark in range(30):
        own = survey.mark == mark
        expected = survey.heights[own] - fitted(~own).heights(z[own])
        assert cv_residuals[own] == approx(expected, abs=1e-8)


def test_spline_leaves_out_a_cluster_as_kriging_without_it_does():
    survey = Survey(20)
    points = degrees(survey.z)
    geoid = fit_geoid(KRASSOWSKY, *points, survey.heights, survey.weights, model=GeoidModel.SPLINE)
    spline = geoid.surface
    assert spline.width > 0, "the kriging below is written for the multiquadric"
    z = geoid.plane.project(*points)
    members = [survey.mark == mark for mark in range(30)]
    nodes = np.array([np.average(z[own], weights=survey.weights[own]) for own in members])
    means = [np.average(survey.heights[own], weights=survey.weights[own]) for own in members]
    weights = np.array([survey.weights[own].max() for own in members])

    def rows(at, kept):
        multiquadric = -np.hypot(np.abs(at[:, None] - kept), spline.width)
        return np.column_stack([multiquadric, np.ones(len(at)), at.real, at.imag])

    for mark, own in enumerate(members):
        kept = np.delete(nodes, mark)
        matrix = np.zeros((32, 32))
        matrix[:29] = rows(kept, kept)
        matrix[29:, :29] = matrix[:29, 29:].T
        matrix[:29, :29] += np.diag(spline.smoothing * weights.mean() / np.delete(weights, mark))
        solution = np.linalg.solve(matrix, [*(np.delete(means, mark) - 25), 0, 0, 0])
        expected = survey.heights[own] - 25 - rows(z[own], kept) @ solution
        assert spline.accuracy.cv_residuals[own] == approx(expected, abs=1e-8)


@pytest.mark.parametrize("model", GeoidModel)
def test_copies_of_points_change_nothing(model):
    random = np.random.default_rng(4)
    z = scatter(random, 30, 20_000)
    heights = 25 + 0.1 * np.sin(z.real / 8000) + random.normal(0, 0.01, 30)
    # Every mark is there twice, and the first fifty times, as a base station may be.
    copies = np.concatenate([np.arange(30), np.arange(30), np.zeros(48, dtype=int)])
    once = fit_geoid(KRASSOWSKY, *degrees(z), heights, model=model)
    often = fit_geoid(KRASSOWSKY, *degrees(z[copies]), heights[copies], model=model)
    between = degrees(scatter(random, 20, 15_000))
    assert len(often.compared) == len(once.compared)
    assert often.heights(*between) == approx(once.heights(*between), abs=1e-5)
    assert often.errors(*between) == approx(once.errors(*between), abs=1e-5)
    assert often.surface.accuracy.cv_rms == approx(once.surface.accuracy.cv_rms, abs=1e-5)


@pytest.mark.parametrize("wrong", [[7], [7, 47]], ids=["one observation", "the mark itself"])
@pytest.mark.parametrize("model", GeoidModel)
def test_twin_neither_hides_a_blunder_nor_shares_its_blame(model, wrong):
    random = np.random.default_rng(5)
    z = np.tile(scatter(random, 40, 20_000), 2) + scatter(random, 80, 0.02)
    heights = 25 + 1e-5 * z.real + np.tile(random.uniform(-0.01, 0.01, 40), 2)
    heights[wrong] += 0.2
    outliers = fit_geoid(KRASSOWSKY, *degrees(z), heights, model=model).surface.accuracy.outliers
    assert [index for index in (7, 47) if outliers[index]] == wrong


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"degree": 2}, "at least 6 points, and there are 5; repeats"),
        ({"degree": 2, "patches": 2}, "at least 6 points, and there are 5; repeats"),
        ({"model": GeoidModel.SPLINE}, "from 7 to 1500 points, and there are 5; repeats"),
    ],
)
def test_model_needs_clusters_not_rows(settings, words):
    random = np.random.default_rng(6)
    z = np.tile(scatter(random, 5, 20_000), 3) + scatter(random, 15, 10)
    with pytest.raises(GeodesyError, match=words):
        fit_geoid(KRASSOWSKY, *degrees(z), 25, **settings)


def test_one_mark_observed_many_times_fixes_no_surface():
    with pytest.raises(GeodesyError, match="Places here: 1"):
        fit_geoid(KRASSOWSKY, *degrees(scatter(np.random.default_rng(8), 9, 0.02)), 25)


def test_nothing_checks_three_clusters():
    z = np.array([0, 5, 9000, 9000 + 5j, 9000j, 5 + 9000j])
    assert np.isnan(fit_geoid(KRASSOWSKY, *degrees(z), 25).surface.accuracy.cv_rms)


def test_profile_leaves_out_a_repeated_station_as_numpy_refits():
    stations = 1000.0 * np.arange(6)
    heights = 25 + np.random.default_rng(7).normal(0, 0.01, 6)
    chainage = np.repeat(stations, 2) + np.tile([0, 0.02], 6)
    profile = Profile(chainage, np.repeat(heights, 2))
    curves, _ = fit_curves(profile)
    assert len(curves) == 5
    for degree, curve in enumerate(curves[:3], 1):
        for index in range(6):
            others = np.polyfit(np.delete(stations, index), np.delete(heights, index), degree)
            expected = heights[index] - np.polyval(others, stations[index])
            assert curve.accuracy.cv_residuals[2 * index] == approx(expected, abs=1e-5)
