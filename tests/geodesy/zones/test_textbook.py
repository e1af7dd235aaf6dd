"""The series that a hand computation uses, against GeographicLib."""

import numpy as np
from pytest import approx

from oracles import project, tool
from spheroid.geodesy import KRASSOWSKY
from spheroid.geodesy.zones.bowring import bowring_steps
from spheroid.geodesy.zones.textbook import MAX_OFFSET, forward_series, inverse_series

MILLIMETRE = 0.001 / 111_000  # degrees of latitude


def test_both_series_are_good_to_a_millimetre_within_their_reach():
    generator = np.random.default_rng(17)
    places = np.column_stack([generator.uniform(-80, 80, 200), generator.uniform(-1, 1, 200)])
    places[:, 1] = np.clip(2 * MAX_OFFSET * places[:, 1], -MAX_OFFSET, MAX_OFFSET)
    for (latitude, offset), (y, x, convergence, scale) in zip(places, project(places, 0)):
        forward = forward_series(KRASSOWSKY, latitude, offset)
        assert (forward.x, forward.y) == approx((x, y), abs=0.001)
        assert forward.convergence == approx(convergence, abs=0.001 / 3600)
        assert forward.scale == approx(scale, abs=3e-9)
        inverse = inverse_series(KRASSOWSKY, x, y)
        assert inverse.latitude == approx(latitude, abs=MILLIMETRE)
        assert inverse.offset == approx(offset, abs=MILLIMETRE / np.cos(np.radians(latitude)))


def test_one_step_of_bowring_is_good_to_a_micrometre_near_the_ground():
    generator = np.random.default_rng(18)
    places = generator.uniform([-90, -180, -10_000], [90, 180, 10_000], (100, 3))
    for place, geocentric in zip(places, tool("CartConvert", places)):
        steps = bowring_steps(KRASSOWSKY, *geocentric)
        assert (steps.latitude, steps.longitude) == approx(place[:2], abs=MILLIMETRE / 1000)
        assert steps.height == approx(place[2], abs=1e-6)
