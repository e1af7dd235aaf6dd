"""The limits are those of the manual and of the messages; each case lies just to one side of one."""

import numpy as np
import pytest

from spheroid.geodesy.geoid.plausibility import (
    disagreeing_repeats,
    is_beyond_any_geoid,
    is_gross_misclosure,
    is_plausible_geoid,
    is_possible_deflection,
)


@pytest.mark.parametrize(
    ("height", "is_beyond"), [(149.5, False), (150.5, True), (-150.5, True), (np.nan, False)]
)
def test_no_geoid_is_over_150_metres_from_its_ellipsoid(height, is_beyond):
    assert is_beyond_any_geoid(height) == is_beyond


@pytest.mark.parametrize(
    ("height", "is_ukrainian"), [(-15.5, False), (-14.5, True), (49.5, True), (50.5, False)]
)
def test_heights_in_ukraine(height, is_ukrainian):
    heights = np.full(5, height)
    assert is_plausible_geoid(heights, 1000, in_ukraine=True) == is_ukrainian
    assert is_plausible_geoid(heights, 1000, in_ukraine=False)


@pytest.mark.parametrize(("relief", "is_plausible"), [(6.95, True), (7.05, False)])
def test_relief_is_under_a_metre_and_30_centimetres_a_kilometre(relief, is_plausible):
    # Over 20 km that is 7 m. Of eleven heights, the lowest and the highest do not count.
    heights = np.array([-100, *np.linspace(25, 25 + relief, 9), 100])
    assert is_plausible_geoid(heights, 10_000, in_ukraine=True) == is_plausible


@pytest.mark.parametrize(
    ("xi", "eta", "is_possible"), [(72, -95.5, True), (72, -96.5, False), (np.nan, 0, False)]
)
def test_deflection_is_up_to_120_seconds(xi, eta, is_possible):
    assert is_possible_deflection(xi, eta) == is_possible  # 72² + 96² = 120²


@pytest.mark.parametrize(
    ("misclosure", "is_gross"), [(0.149, False), (0.151, True), (-0.151, True), (np.nan, False)]
)
def test_misclosure_is_up_to_5_centimetres_and_one_a_kilometre(misclosure, is_gross):
    assert is_gross_misclosure(misclosure, 10_000) == is_gross


@pytest.mark.parametrize(
    ("apart", "difference", "disagree"),
    [
        (0, 0.0105, True),
        (0, 0.0095, False),
        (0.095, 0.02, True),
        (0.095j, 0.02, True),
        (0.07 + 0.07j, 0.02, True),
        (0.21, 0.02, False),
        (0.21j, 0.02, False),
    ],
)
def test_repeated_points_that_disagree(apart, difference, disagree):
    # Pairs 10 m from one another, each placed at random within its metre.
    jitter = np.random.default_rng(8).uniform(size=(2, 200))
    first = 10 * np.arange(200) + jitter[0] + 1j * jitter[1]
    heights = np.repeat([25, 25 + difference], 200)
    found = disagreeing_repeats(np.append(first, first + apart), heights)
    assert found.tolist() == [disagree] * 400
