"""The spline against universal kriging, written out from its definition on PROJ's plane."""

import numpy as np
import pyproj
import pytest
from pytest import approx

from spheroid.geodesy import KRASSOWSKY, GeodesyError, GeoidModel, fit_geoid

COUNT = 30


def on_unit_disc(latitude, longitude):
    """Rows of easting and northing. The first COUNT points set the middle and the scale."""
    meridian = round((longitude[:COUNT].min() + longitude[:COUNT].max()) / 2, 4)
    projection = pyproj.Proj(proj="tmerc", ellps="krass", lon_0=meridian)
    points = np.column_stack(projection(longitude, latitude))
    points -= points[:COUNT].mean(axis=0).round()
    return points / np.ceil(np.linalg.norm(points[:COUNT], axis=1).max())


def covariance(distance, width):
    """Hardy's multiquadric or, with no width, Duchon's thin plate r²·ln r."""
    if width:
        return -np.hypot(distance, width)
    return distance**2 * np.log(np.where(distance > 0, distance, 1))


class Kriging:
    def __init__(self, points, heights, weights, width, smoothing):
        self.points = points
        self.width = width
        count = len(points)
        self.matrix = np.zeros((count + 3, count + 3))
        self.matrix[:count] = self.rows(points)
        self.matrix[:, :count] = self.matrix[:count].T.copy()
        self.matrix[:count, :count] += np.diag(smoothing / weights)
        self.solution = np.linalg.solve(self.matrix, [*heights, 0, 0, 0])
        self.variance = heights @ self.solution[:count] / (count - 3)
        # −2 ln of the restricted likelihood, but for a constant.
        self.deviance = (count - 3) * np.log(self.variance) + np.linalg.slogdet(self.matrix)[1]

    def rows(self, points):
        distance = np.linalg.norm(points[:, None] - self.points, axis=2)
        return np.column_stack([covariance(distance, self.width), np.ones(len(points)), points])

    def heights(self, points):
        return self.rows(points) @ self.solution

    def errors(self, points):
        rows = self.rows(points)
        explained = np.sum(rows.T * np.linalg.solve(self.matrix, rows.T), axis=0)
        return np.sqrt(self.variance * (covariance(np.zeros(1), self.width) - explained))


@pytest.mark.parametrize(("seed", "width"), [(69, 0), (26, 0.1), (3, 0.2), (0, 0.4), (1, 0.8)])
def test_weighted_spline_is_the_likeliest_kriging(seed, width):
    random = np.random.default_rng(seed)
    latitude = random.uniform(49.8, 50.2, COUNT + 10)
    longitude = random.uniform(30.7, 31.3, COUNT + 10)
    given, new = np.split(on_unit_disc(latitude, longitude), [COUNT])
    weights = random.uniform(0.2, 5, COUNT)
    noise = random.normal(0, 0.01, COUNT) / np.sqrt(weights)
    heights = 0.1 * np.sin(3 * given[:, 0]) * np.abs(given[:, 1]) + noise
    relative = weights / weights.mean()
    candidates = [
        (own_width, smoothing)
        for own_width in (0, 0.1, 0.2, 0.4, 0.8)
        for smoothing in 10 ** (np.arange(-42, 13) / 6)
    ]
    best = min(candidates, key=lambda pair: Kriging(given, heights, relative, *pair).deviance)
    assert best[0] == width, "the seeds are chosen so that each kind of spline is tried"
    expected = Kriging(given, heights, relative, *best)
    cv_residuals = []
    for index in range(COUNT):
        others = np.arange(COUNT) != index
        without = Kriging(given[others], heights[others], relative[others], *best)
        cv_residuals.append(heights[index] - without.heights(given)[index])

    points = latitude[:COUNT], longitude[:COUNT]
    geoid = fit_geoid(KRASSOWSKY, *points, 25 + heights, weights, model=GeoidModel.SPLINE)
    assert (geoid.surface.width, geoid.surface.smoothing) == approx(best)
    new_places = latitude[COUNT:], longitude[COUNT:]
    assert geoid.heights(*new_places) == approx(25 + expected.heights(new), abs=1e-8)
    assert geoid.errors(*new_places) == approx(expected.errors(new), abs=1e-8)
    accuracy = geoid.surface.accuracy
    assert accuracy.residuals == approx(heights - expected.heights(given), abs=1e-8)
    assert accuracy.cv_residuals == approx(cv_residuals, abs=1e-8)
    constant, eastward, northward = expected.solution[COUNT:]
    assert geoid.surface.coefficients[0] == approx([25 + constant, northward, eastward], abs=1e-8)


def spline_through(count):
    # A sunflower's spiral, in which no two points are close enough to be one cluster.
    spiral = 0.2 * np.sqrt(np.arange(count) / count) * np.exp(2.4j * np.arange(count))
    latitude = 50.1 + spiral.real
    longitude = 50.2 + spiral.imag
    return fit_geoid(KRASSOWSKY, latitude, longitude, 25, model=GeoidModel.SPLINE)


def test_seven_points_of_one_height_give_that_height():
    assert spline_through(7).heights(50.1, 50.2) == approx(25, abs=1e-9)


@pytest.mark.parametrize("count", [6, 1501])
def test_too_few_or_too_many_points_are_refused(count):
    with pytest.raises(GeodesyError, match=f"from 7 to 1500 points, and there are {count}"):
        spline_through(count)
