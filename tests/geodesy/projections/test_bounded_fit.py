"""The bounded fit, and the linear programme under it."""

import itertools

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy import KRASSOWSKY, ConformalSettings, Territory, fit_conformal
from spheroid.geodesy.projections.linear_programme import solve_linear_programme


def spread(fit, territory):
    return np.ptp(np.log(fit.projection.factors(*territory.points).meridian_scale))


def ragged(seed):
    """A star of any size and elongation, in either hemisphere."""
    random = np.random.default_rng(seed)
    turn = np.exp(2j * np.pi * np.arange(14) / 14)
    star = turn * random.uniform(0.3, 1, 14)
    drawn_out = star.real + 1j * star.imag * random.uniform(0.05, 1)
    ring = drawn_out * np.exp(1j * random.uniform(0, np.pi)) * 10 ** random.uniform(-1, 1.2)
    ring += complex(random.uniform(-60, 60), random.uniform(-160, 160))
    return Territory.from_rings([np.column_stack([ring.real, ring.imag])], KRASSOWSKY)


def test_programme_finds_chebyshevs_polynomial():
    """Of all x⁴ + …, T₄/8 = x⁴ − x² + 1/8 strays least from zero on −1…1, by 1/8."""
    x = np.cos(np.linspace(0, np.pi, 201))
    powers = np.vander(x, 4, increasing=True)
    ones = np.ones((len(x), 1))
    rows = np.block([[powers, -ones], [-powers, -ones]])
    solution = solve_linear_programme(np.array([0, 0, 0, 0, 1.0]), rows, np.append(-(x**4), x**4))
    assert solution == approx([1 / 8, 0, -1, 0, 1 / 8], abs=1e-4)


@pytest.mark.parametrize("seed", range(6))
def test_default_is_safe_and_no_worse_than_a_safe_low_degree(seed):
    territory = ragged(seed)
    default = fit_conformal(territory)
    assert default.projection.is_usable_at(territory.surroundings_edge(500))
    fits = (fit_conformal(territory, ConformalSettings(degree=degree)) for degree in range(1, 9))
    safe = itertools.takewhile(lambda fit: fit.is_safe_around, fits)
    assert spread(default, territory) < 1.02 * min(spread(fit, territory) for fit in safe) + 2e-8


def test_degree_that_would_fold_the_territory_is_bounded():
    bent_strip = [(0, 0), (60, 0), (60, 70), (58, 70), (58, 2), (0, 2)]
    territory = Territory.from_rings([bent_strip], KRASSOWSKY)
    fit = fit_conformal(territory, ConformalSettings(degree=30))
    assert fit.settings.degree == 30
    assert fit.is_safe_around
