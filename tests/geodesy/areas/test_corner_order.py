"""The order that does not cross itself, against a trial of every order in exact arithmetic."""

from itertools import combinations, permutations

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy.areas.corner_order import uncrossed_order

ORIGIN = 5_557_000 + 3_357_000j


def turn(a, b, c):
    return ((b - a).conjugate() * (c - a)).imag


def is_simple(ring):
    """For corners with whole coordinates: no corner lies on another's side, and no sides cross."""
    sides = list(zip(ring, [*ring[1:], ring[0]]))
    touches = any(
        turn(a, b, c) == 0 and ((a - c).conjugate() * (b - c)).real < 0
        for a, b in sides
        for c in ring
    )
    crosses = any(
        turn(a, b, c) * turn(a, b, d) < 0 and turn(c, d, a) * turn(c, d, b) < 0
        for (a, b), (c, d) in combinations(sides, 2)
    )
    return not touches and not crosses


def perimeter(ring):
    return np.abs(np.diff([*ring, ring[0]])).sum()


def scattered(seed, count, size):
    cells = np.random.default_rng(seed).choice(size * size, count, replace=False)
    return [complex(*divmod(int(cell), size)) for cell in cells]


@pytest.mark.parametrize("size", [4, 100], ids=["many in a line", "anywhere"])
def test_order_is_a_guess_exactly_if_there_is_another(size):
    verdicts = set()
    for seed in range(40):
        first, *others = points = scattered(seed, 5 + seed % 2, size)
        simple = [[first, *rest] for rest in permutations(others) if is_simple([first, *rest])]
        order = uncrossed_order(np.array(points) + ORIGIN)
        ring = [points[index] for index in order.indices]
        assert ring in simple
        assert perimeter(ring) == approx(min(map(perimeter, simple)))
        assert order.is_guess == (len(simple) > 2)  # each is there in both directions
        verdicts.add(order.is_guess)
    assert verdicts == {False, True}


@pytest.mark.parametrize("size", [9, 1000])
def test_many_points_get_a_simple_boundary(size):
    for seed in range(3):
        points = scattered(seed, 50, size)
        indices = uncrossed_order(np.array(points) + ORIGIN).indices
        assert sorted(indices) == list(range(50))
        assert is_simple([points[index] for index in indices])


@pytest.mark.parametrize(("mirror", "order"), [(1, [0, 1, 2, 5, 3, 4]), (-1, [0, 4, 3, 5, 2, 1])])
def test_mark_measured_last_goes_back_and_the_order_is_clockwise(mirror, order):
    north = np.array([0, 60, 60, 20, 0, 35])
    east = np.array([0, 0, 20, 70, 70, 40])
    assert uncrossed_order(north + 1j * mirror * east) == (order, True)


def test_points_in_one_line_or_place_end_the_search():
    assert sorted(uncrossed_order(np.array([0, 3, 1, 2]) + ORIGIN).indices) == [0, 1, 2, 3]
    assert sorted(uncrossed_order(np.full(4, ORIGIN)).indices) == [0, 1, 2, 3]
