"""Run with -s to print the table of models that the manual gives.

The true heights are those of GKU Slovakia's quasigeoid, as PROJ reads them.
"""

import numpy as np
import pyproj
import pytest

from spheroid.geodesy import KRASSOWSKY, GeoidModel, fit_geoid


def within_hull(points, vertices):
    """From a point inside a convex hull, no half of the horizon is free of its vertices."""
    north, east = (vertices - points[:, None]).T
    directions = np.sort(np.arctan2(east, north), axis=0)
    gaps = np.diff(directions, axis=0, append=directions[:1] + 2 * np.pi)
    return gaps.max(axis=0) < np.pi


def test_twenty_squares_of_the_slovak_quasigeoid(reference_data):
    grid = pyproj.Transformer.from_pipeline(
        f'+proj=vgridshift +grids="{reference_data / "slovakia_quasigeoid.tif"}" +multiplier=1'
    )
    models = {
        "default": {},
        "quadratic": {"degree": 2},
        **{m.name: {"model": m} for m in list(GeoidModel)[1:]},
    }
    errors, ratios = {name: [] for name in models}, []
    for seed in range(20):
        random = np.random.default_rng(seed)
        centre = random.uniform([48.45, 17.8], [49.05, 21.8])
        points = centre + random.uniform(-0.5, 0.5, (660, 2)) * (40 / 111.2, 40 / 73.4)
        truth = grid.transform(points[:, 1], points[:, 0], np.zeros(660))[2]
        judged = (np.arange(660) >= 60) & within_hull(points, points[:60])
        measured = truth[:60] + random.normal(0, 0.01, 60)
        for name, settings in models.items():
            geoid = fit_geoid(KRASSOWSKY, *points[:60].T, measured, **settings)
            errors[name].append(
                np.sqrt(np.mean((geoid.heights(*points[judged].T) - truth[judged]) ** 2))
            )
            if not settings:
                ratios.append(geoid.surface.accuracy.cv_rms / errors[name][-1])
    for name, values in {**errors, "leave-one-out / true": np.array(ratios) / 1000}.items():
        print(name, np.round(np.percentile(values, [0, 50, 100]) * 1000, 2))
    assert np.median(errors["default"]) <= 0.015
    assert 0.5 < np.median(ratios) < 2


@pytest.mark.parametrize("offset", [0.02, 10], ids=["centred", "eccentric"])
@pytest.mark.parametrize("model", GeoidModel)
def test_benchmarks_observed_twice_give_an_honest_error(model, offset, reference_data):
    grid = pyproj.Transformer.from_pipeline(
        f'+proj=vgridshift +grids="{reference_data / "slovakia_quasigeoid.tif"}" +multiplier=1'
    )

    def truth(points):
        return grid.transform(points[:, 1], points[:, 0], np.zeros(len(points)))[2]

    ratios = []
    for seed in range(8):
        random = np.random.default_rng(seed)
        centre = random.uniform([48.45, 17.8], [49.05, 21.8])
        marks = centre + random.uniform(-0.5, 0.5, (40, 2)) * (40 / 111.2, 40 / 73.4)
        observed = np.tile(marks, (2, 1)) + random.normal(0, offset / 111_200, (80, 2))
        # Both observations have the mark's error of 1 cm, and each 2 mm of its own.
        noise = np.tile(random.normal(0, 0.01, 40), 2) + random.normal(0, 0.002, 80)
        geoid = fit_geoid(KRASSOWSKY, *observed.T, truth(observed) + noise, model=model)
        between = marks[random.integers(40, size=(2, 300))].mean(axis=0)
        true_error = np.sqrt(np.mean((geoid.heights(*between.T) - truth(between)) ** 2))
        ratios.append(geoid.surface.accuracy.cv_rms / true_error)
    assert 0.5 < np.median(ratios) < 2
