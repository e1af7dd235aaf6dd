"""Packed shapes, on figures small enough to work out by hand."""

import numpy as np
import pytest

from spheroid.geodesy.shapes import Shapes


def path(*vertices, is_ring=False):
    """One part from (north, east)."""
    north, east = np.array(vertices, dtype=float).T
    count = len(vertices)
    return Shapes(
        north=north,
        east=east,
        has_next=np.arange(count) < count - 1,
        is_ring=np.full(count, is_ring),
        part=np.zeros(count, dtype=int),
        part_owner=np.array([7]),
    )


def vertices_of(shapes):
    return list(zip(shapes.north.tolist(), shapes.east.tolist()))


def test_together_numbers_the_parts_of_one_owner():
    both = Shapes.together([path((1, 2), (3, 4)), path((5, 6), (5, 6), is_ring=True)])
    assert vertices_of(both) == [(1, 2), (3, 4), (5, 6), (5, 6)]
    assert both.has_next.tolist() == [True, False, True, False]
    assert both.is_ring.tolist() == [False, False, True, True]
    assert both.part.tolist() == [0, 0, 1, 1]
    assert both.owner.tolist() == [0, 0, 0, 0]
    assert vertices_of(Shapes.together([]).unwrapped().closed_over_poles()) == []


def test_sides_are_cut_evenly_and_parts_stay_apart():
    # The first side is 10 long and the second 2.
    shapes = Shapes.together([path((1, 2), (7, 10), (7, 12)), path((50, 50))])
    dense = shapes.densified(3)
    expected = [(1, 2), (2.5, 4), (4, 6), (5.5, 8), (7, 10), (7, 12), (50, 50)]
    assert vertices_of(dense) == expected
    assert dense.has_next.tolist() == [True] * 5 + [False] * 2
    assert len(path((0, 0), (0, 1)).densified(1e-9).north) == 2001


@pytest.mark.parametrize(
    ("given", "turn", "expected"),
    [
        ([170, -170, 175], 360, [170, 190, 175]),
        ([-170, 170], 360, [-170, -190]),
        ([-180, 180], 360, [-180, 180]),
        ([190, -190], 400, [190, 210]),
    ],
)
def test_each_part_is_unwrapped_from_its_own_start(given, turn, expected):
    line = path(*((0, east) for east in given))
    assert Shapes.together([line, line]).unwrapped(turn).east.tolist() == expected * 2


def test_longitudes_are_degrees_by_default():
    assert path((0, 170), (0, -170)).unwrapped().east.tolist() == [170, 190]


@pytest.mark.parametrize(
    ("ring", "added"),
    [
        ([(80, 10), (81, 190), (80, 370)], [(90, 370), (90, 10), (80, 10)]),
        ([(-80, 10), (-81, -170), (-80, -350)], [(-90, -350), (-90, 10), (-80, 10)]),
        ([(1, 100), (5, 101), (5, 105)], [(1, 100)] * 3),
        ([(1, 2), (5, 3), (5, 6), (1, 2)], []),
    ],
)
def test_open_rings_are_closed_and_lines_are_not(ring, added):
    closed = Shapes.together([path(*ring), path(*ring, is_ring=True)]).closed_over_poles()
    assert vertices_of(closed) == ring + ring + added
    last_vertices = [len(ring) - 1, len(closed.north) - 1]
    assert np.flatnonzero(~closed.has_next).tolist() == last_vertices


def test_spans_of_a_triangle():
    triangle = path((0.5, 1), (0.5, 9), (4.5, 5), (0.5, 1), is_ring=True)
    next_row = np.ceil(triangle.north / 2)
    part, row, enter, leave = triangle.spans(next_row, lambda row: 2 * row)
    assert (part.tolist(), row.tolist()) == ([0, 0], [1, 2])
    assert (enter.tolist(), leave.tolist()) == ([2.5, 4.5], [7.5, 5.5])
