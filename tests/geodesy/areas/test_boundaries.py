"""Places are northing + i·easting. The parcel is 100 m square, and the answers are read off it."""

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy.areas.boundaries import (
    Sides,
    almost_touching,
    crossings,
    stretches,
    with_interior_on_right,
)

ORIGIN = 5_594_000 + 6_324_000j


def ring(*places):
    return ORIGIN + np.array([*places, places[0]], dtype=complex)


def box(south, west, north, east):
    return ring(south + 1j * west, south + 1j * east, north + 1j * east, north + 1j * west)


def described(own, *others, is_hole=False):
    sides = [Sides.of([with_interior_on_right(other, is_hole=False)]) for other in others]
    found = stretches(own, is_hole, sides)
    return [stretch.start - ORIGIN for stretch in found], [one.neighbours for one in found]


SQUARE = box(0, 0, 100, 100)


@pytest.mark.parametrize("direction", [1, -1])
@pytest.mark.parametrize("first", range(4))
def test_stretches_run_clockwise_from_the_north_west_however_the_ring_runs(first, direction):
    own = ring(*(np.roll(SQUARE[:-1], first)[::direction] - ORIGIN))
    north = box(100.01, -20, 150, 130)
    north_east = box(40, 99.99, 100, 150)
    south_east = box(-30, 100.02, 40, 150)
    starts, neighbours = described(own, south_east, north, north_east)
    assert starts == approx([100, 100 + 100j, 40 + 100j, 100j], abs=1e-6)
    assert neighbours == [(1,), (2,), (0,), ()]


@pytest.mark.parametrize(
    "other",
    [
        box(99.99, 99.99, 200, 200),  # at a corner
        box(100.04, 0, 200, 100),  # across a gap
        box(0, 0, 50, 100),  # inside
        box(-50, 0, 100, 100),  # round it
        ring(100 + 50j, 150, 150 + 100j),  # with its tip on a side
    ],
)
def test_no_neighbour(other):
    assert described(SQUARE, other)[1] == [()]


@pytest.mark.parametrize(("west", "east"), [(0, 0.04), (0, -0.04), (0.2, -0.2), (0.29, 0.01)])
def test_sides_that_part_a_little_are_one_border(west, east):
    other = ring(100 + west, 150, 150 + 100j, 100 + east + 100j)
    assert described(SQUARE, other) == ([100, 100 + 100j], [(0,), ()])


def test_neighbour_ends_where_the_gap_reaches_30_cm():
    starts, neighbours = described(SQUARE, ring(100, 150, 150 + 100j, 101 + 100j))
    assert starts == approx([100, 100 + 30j], abs=1e-6)
    assert neighbours == [(0,), ()]


def test_parcel_that_touches_goes_before_one_that_has_parted():
    parted = ring(100, 150, 150 + 100j, 100.25 + 100j)
    wedge = ring(100 + 40j, 100.1 + 40j, 100.25 + 100j, 100 + 100j)
    starts, neighbours = described(SQUARE, parted, wedge)
    assert starts == approx([100, 100 + 40j, 100 + 100j], abs=1e-6)
    assert neighbours == [(0,), (1,), ()]


def test_almost_touching():
    gaps = [0.02, 0.04, -0.2, 0.31]
    others = [
        Sides.of([with_interior_on_right(box(100 + gap, 0, 150, 100), False)]) for gap in gaps
    ]
    assert almost_touching(SQUARE, False, others) == [1, 2]


def test_short_side_that_noise_has_turned_almost_touches():
    """It is 1.3 m long, and parts from the square by 9 cm a metre."""
    other = ring(10 + 100.05j, 11.3 + 100.17j, 11.3 + 150j, 10 + 150j)
    assert almost_touching(SQUARE, False, [Sides.of([with_interior_on_right(other, False)])]) == [0]


def test_one_neighbour_round_a_corner_is_one_stretch():
    other = ring(0, 100, 100 + 60j, 150 + 60j, 150 - 50j, -50j)
    starts, neighbours = described(SQUARE, other)
    assert starts == approx([100 + 60j, 0], abs=1e-6)
    assert neighbours == [(), (0,)]


def test_neighbours_that_overlap_each_other_are_both_given():
    starts, neighbours = described(SQUARE, box(100, 0, 150, 70), box(100, 30, 150, 100))
    assert starts == approx([100, 100 + 30j, 100 + 70j, 100 + 100j], abs=1e-6)
    assert neighbours == [(0,), (0, 1), (1,), ()]


def test_parcel_in_a_hole():
    assert described(SQUARE, SQUARE, is_hole=True) == ([100], [(0,)])


def test_boundary_of_many_sides():
    north = [100 + 1j * east for east in np.linspace(0, 100, 700)]
    other = ring(*(100.01 + 1j * np.linspace(10, 90, 333)), 150 + 50j)
    starts, neighbours = described(ring(0, *north, 100j), other)
    assert starts == approx([100 + 10j, 100 + 90j], abs=0.05)
    assert neighbours == [(0,), ()]


def test_pentagram_crosses_itself_on_its_inner_pentagon():
    star = ring(*(100 * np.exp(2j * np.pi * np.arange(0, 10, 2) / 5)))
    golden_ratio = (1 + 5**0.5) / 2
    assert np.abs(crossings([star]) - ORIGIN) == approx([100 / golden_ratio**2] * 5)
    assert len(crossings([SQUARE, box(10, 10, 20, 20)])) == 0
