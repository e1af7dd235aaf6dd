"""Run with -s to print the table of models that the manual gives."""

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsGeometry, QgsPointXY

from spheroid.geodesy import KRASSOWSKY, GeodesyError, GeoidModel, fit_geoid
from spheroid.geodesy.geoid.polynomials import PatchedSurface

ZONE = pyproj.Proj("EPSG:5564")


def scattered(count, seed=11):
    """East and north in tens of kilometres, and the same points as latitude and longitude."""
    east, north = np.random.default_rng(seed).uniform(-2, 2, (2, count))
    return east, north, ZONE(6_500_000 + 1e4 * east, 5_500_000 + 1e4 * north, inverse=True)[::-1]


def test_cubic_is_recovered_and_no_higher_degree_is_taken():
    east, north, places = scattered(200)
    truth = 25 + 0.1 * east - 0.05 * north**2 + 0.02 * east**2 * north
    noise = np.random.default_rng(1).normal(0, 0.004, 200)
    geoid = fit_geoid(KRASSOWSKY, *places, truth + noise)
    assert (type(geoid.surface).__name__, geoid.surface.degree) == ("PolynomialSurface", 3)
    assert np.std(geoid.heights(*places) - truth) < 0.0015
    assert geoid.surface.accuracy.unit_error == approx(0.004, rel=0.15)
    assert np.sqrt(np.mean(geoid.errors(*places) ** 2)) == approx(
        0.004 * np.sqrt(10 / 200), rel=0.15
    )


def test_leave_one_out_equals_refitting_with_numpy():
    east, north, places = scattered(25)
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
        KRASSOWSKY, *places, heights, weights, degree=2
    ).surface.accuracy.left_out == approx(expected, abs=1e-5)


def test_patches_follow_a_crease_and_meet():
    east, north, places = scattered(300)
    middle = (east.min() + east.max()) / 2
    geoid = fit_geoid(
        KRASSOWSKY, *places, 0.2 * np.abs(east - middle) + 0.01 * north**2, patches=2, degree=2
    )
    assert isinstance(geoid.surface, PatchedSurface)
    assert geoid.surface.accuracy.rms < 1e-4
    line = ZONE(
        np.linspace(6_481_000, 6_519_000, 38_000), np.full(38_000, 5_505_000), inverse=True
    )[::-1]
    assert np.abs(np.diff(geoid.heights(*line))).max() < 1e-4


@pytest.mark.parametrize("model", GeoidModel)
def test_blunder_is_flagged(model):
    east, north, places = scattered(80)
    heights = 0.1 * east + 0.02 * north**2 + np.random.default_rng(3).uniform(-0.01, 0.01, 80)
    heights[17] += 0.2
    outliers = fit_geoid(KRASSOWSKY, *places, heights, model=model).surface.accuracy.outliers
    assert outliers[17]
    assert outliers.sum() <= 3


def test_refusals():
    _, _, places = scattered(9)
    with pytest.raises(GeodesyError, match="needs at least 10 points, and there are 9"):
        fit_geoid(KRASSOWSKY, *places, 25, degree=3)
    with pytest.raises(GeodesyError, match="one line"):
        fit_geoid(KRASSOWSKY, 50, np.linspace(30, 30.5, 20), 25)
    with pytest.raises(GeodesyError, match=r"Patch \d+ has too few"):
        fit_geoid(KRASSOWSKY, *places, 25, degree=2, patches=4)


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
        places = centre + random.uniform(-0.5, 0.5, (660, 2)) * (40 / 111.2, 40 / 73.4)
        truth = grid.transform(places[:, 1], places[:, 0], np.zeros(660))[2]
        hull = QgsGeometry.fromMultiPointXY(
            [QgsPointXY(*place) for place in places[:60]]
        ).convexHull()
        judged = np.array(
            [
                index >= 60 and hull.contains(QgsPointXY(*place))
                for index, place in enumerate(places)
            ]
        )
        measured = truth[:60] + random.normal(0, 0.01, 60)
        for name, settings in models.items():
            geoid = fit_geoid(KRASSOWSKY, *places[:60].T, measured, **settings)
            errors[name].append(
                np.sqrt(np.mean((geoid.heights(*places[judged].T) - truth[judged]) ** 2))
            )
            if not settings:
                ratios.append(geoid.surface.accuracy.cv_rms / errors[name][-1])
    for name, values in {**errors, "leave-one-out / true": np.array(ratios) / 1000}.items():
        print(name, np.round(np.percentile(values, [0, 50, 100]) * 1000, 2))
    assert np.median(errors["default"]) <= 0.015
    assert 0.5 < np.median(ratios) < 2
