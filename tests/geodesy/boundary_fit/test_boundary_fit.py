"""The fit's geometry. Points are northing + i·easting, from a corner in a zone's coordinates."""

import numpy as np
import pytest

from spheroid.geodesy import Parcels
from spheroid.geodesy.areas.boundaries import Sides, with_interior_on_right
from spheroid.geodesy.boundary_fit.area_fit import fitted_to_areas
from spheroid.geodesy.boundary_fit.boundaries import Boundaries
from spheroid.geodesy.boundary_fit.least_shifts import Freedom, least_shifted
from spheroid.geodesy.boundary_fit.neighbour_fit import fitted_to_neighbours
from spheroid.geodesy.boundary_fit.surroundings import Surroundings

ZERO = 5_594_000 + 6_324_000j
NOTHING = np.empty(0, dtype=complex)
WEST = [0, 40, 40 - 30j, -30j]


def placed(points, decimals=6):
    return np.round(ZERO + np.array(points, dtype=complex), decimals)


def parcels(*rings):
    return Parcels.from_polygons([[[(z.real, z.imag) for z in placed(ring)]] for ring in rings])


def around(*rings, decimals=2):
    """Surroundings of neighbours that share no side."""
    closed = [with_interior_on_right(placed([*ring, ring[0]]), False) for ring in rings]
    outline = Sides.of(closed) if rings else Sides(NOTHING, NOTHING)
    return Surroundings(outline, outline.start, NOTHING, NOTHING, NOTHING, 0.3, decimals)


def rings_of(boundaries):
    rings = np.split(boundaries.points - ZERO, boundaries.parcels.ring_starts[1:-1])
    return [np.round(ring[:-1], 6).tolist() for ring in rings]


def fit(ring, *neighbours):
    """The fitted ring, which a second fit must leave alone."""
    surroundings = around(*neighbours)
    fitted = fitted_to_neighbours(parcels(ring), surroundings)
    assert rings_of(fitted_to_neighbours(fitted.parcels, surroundings)) == rings_of(fitted)
    return rings_of(fitted)[0]


def shoelace(ring):
    ring = np.array(ring)
    return abs((ring.conj() * np.roll(ring, -1)).imag.sum()) / 2


def test_each_registered_corner_is_taken_once_by_the_nearest():
    surveyed = [0.2 + 0.01j, 0.03 + 0.02j, 20j, 40 + 20j, 40]
    assert fit(surveyed, WEST) == [0.2, 0, 20j, 40 + 20j, 40]


@pytest.mark.parametrize("turn", [1, -1])
def test_two_close_corners_keep_the_neighbours_order(turn):
    neighbour = [0, 20, 20.1, 40, 40 - 30j, -30j]
    surveyed = [0, 20.06 + 0.01j, 20.04 - 0.01j, 40, 40 + 20j, 20j]
    assert fit(surveyed[::turn], neighbour) == [0, 20, 20.1, 40, 40 + 20j, 20j][::turn]


@pytest.mark.parametrize("turn", [1, -1])
def test_corners_on_both_sides_of_a_side_are_inserted_in_order(turn):
    neighbour = [0, 10 + 0.1j, 30 - 0.2j, 40, 40 - 30j, -30j]
    expected = [0, 10 + 0.1j, 30 - 0.2j, 40, 40 + 20j, 20j]
    assert fit([0, 40, 40 + 20j, 20j][::turn], neighbour) == expected[::turn]


def test_boundary_does_not_creep_along_a_neighbour_that_turns_away():
    bend = [20 + metres - 0.2j * metres for metres in range(10)]
    fitted = fit([0, 60, 60 + 20j, 20j], [0, *bend, 29 - 30j, -30j])
    assert fitted == [0, 20, 60, 60 + 20j, 20j]


def test_each_of_two_neighbours_is_met_along_its_own_side():
    west = [0.04 + 0.05j, 40, 40 - 30j, -30j]
    south = [-0.03 + 0.07j, -30 + 1j, -30 + 20j, 20j]
    fitted = fit([-0.02 + 0.05j, 40, 40 + 20j, 20j], west, south)
    assert sorted(fitted, key=abs)[:2] == [west[0], south[0]]
    assert fitted[fitted.index(40) - 1] == west[0]


@pytest.mark.parametrize("seed", range(10))
def test_corner_on_an_oblique_side_is_rounded_outwards(seed):
    random = np.random.default_rng(seed)
    way = np.exp(1j * random.uniform(0, 2 * np.pi))
    neighbour = np.round(np.array([0, 100, 100 - 30j, -30j]) * way, 3)
    surveyed = np.array([30, 70, 70 + 20j, 30 + 20j]) + 0.1j * random.uniform(-1, 1, 4)
    on_side = np.array(fit(surveyed * way, neighbour)[:2])
    outside = (on_side / neighbour[1]).imag * abs(neighbour[1])
    assert ((outside > -1e-6) & (outside < 0.01)).all()
    assert np.abs((on_side / way).real - surveyed[:2].real).max() < 0.012
    assert on_side.tolist() == np.round(on_side, 2).tolist()


def penalised_solution(rings, wanted, ways):
    """The least squares of the shifts and of the heavily weighted misses, by Gauss and Newton.

    `ways` pairs a corner with a direction in which it may move. Derivatives are differences.
    """

    def moved(lengths):
        shifts = dict.fromkeys((corner for ring in rings for corner in ring), 0)
        for (corner, way), length in zip(ways, lengths):
            shifts[corner] += way * length
        return [[corner + shifts[corner] for corner in ring] for ring in rings]

    def residuals(lengths):
        return np.append(lengths, 1e3 * (np.array(list(map(shoelace, moved(lengths)))) - wanted))

    lengths = np.zeros(len(ways))
    for _ in range(12):
        steps = 1e-3 * np.eye(len(ways))
        jacobian = (
            np.array([residuals(lengths + h) - residuals(lengths - h) for h in steps]).T / 2e-3
        )
        lengths -= np.linalg.lstsq(jacobian, residuals(lengths), rcond=None)[0]
    return moved(lengths)


@pytest.mark.parametrize("gains", [(5, -3), (-6, -4), (0, 7)])
def test_least_shifts_are_those_of_an_independent_solution(gains):
    # 0 is registered, 15 and 33 slide along the neighbour, and the two parcels share a side.
    rings = [[0, 15, 17 + 22j, 6 + 31j, -4 + 19j], [15, 33, 38 + 27j, 17 + 22j]]
    wanted = np.array(list(map(shoelace, rings))) + gains
    free = [17 + 22j, 6 + 31j, -4 + 19j, 38 + 27j]
    ways = [(15, 1), (33, 1), *((corner, way) for corner in free for way in (1, 1j))]
    expected = np.concatenate(penalised_solution(rings, wanted, ways))

    boundaries = Boundaries.of(parcels(*rings))
    surroundings = around(WEST)
    nodes = least_shifted(boundaries, Freedom.of(boundaries.nodes, surroundings), wanted)
    exact = np.concatenate(rings_of(boundaries.with_nodes(nodes, 0)))
    assert np.abs(exact - expected).max() < 1e-5

    fitted, failures = fitted_to_areas(boundaries, surroundings, wanted)
    assert not failures
    assert np.abs(np.concatenate(rings_of(fitted)) - expected).max() < 0.03


@pytest.mark.parametrize("size", [20, 150, 700])
def test_rounded_corners_give_the_wanted_square_metre(size):
    random = np.random.default_rng(size)
    for _ in range(12):
        ring = size * np.exp(1j * (np.arange(4) * np.pi / 2 + random.uniform(0, 1, 4)))
        wanted = round(shoelace(ring) + size * random.uniform(-0.4, 0.4))
        snapped = fitted_to_neighbours(parcels(ring), around())
        fitted, failures = fitted_to_areas(snapped, around(), np.array([wanted]))
        [result] = rings_of(fitted)
        assert not failures
        assert result == np.round(result, 2).tolist()
        assert abs(shoelace(result) - wanted) < 0.5


@pytest.mark.parametrize("gain", [-3, 1, 2])
def test_many_corners_that_each_need_millimetres_give_the_area(gain):
    ring = np.round(100 * np.exp(2j * np.pi * np.arange(200) / 200), 2)
    wanted = round(shoelace(ring)) + gain
    fitted, failures = fitted_to_areas(Boundaries.of(parcels(ring)), around(), np.array([wanted]))
    assert not failures
    assert abs(shoelace(rings_of(fitted)[0]) - wanted) < 0.5
    assert fitted.max_shifts < 0.015


def test_row_of_strips_gets_all_its_areas():
    way = np.exp(0.4j)
    strips = [np.array([x, x + 20, x + 20 + 300j, x + 300j]) * way for x in range(0, 200, 20)]
    wanted = 6000 + np.array([3, -2, 0, 4, -5, 1, 0, 0, -3, 6])
    snapped = fitted_to_neighbours(parcels(*strips), around())
    fitted, failures = fitted_to_areas(snapped, around(), wanted)
    assert not failures
    assert len(fitted.nodes) == 22
    assert [round(shoelace(ring)) for ring in rings_of(fitted)] == wanted.tolist()


def test_corner_is_held_rather_than_brought_near_a_neighbour():
    surroundings = around([-10 - 0.33j, 10 - 0.33j, 10 - 30j, -10 - 30j])
    snapped = fitted_to_neighbours(parcels([0, 20 + 20j, 40j, -20 + 20j]), surroundings)
    fitted, failures = fitted_to_areas(snapped, surroundings, np.array([806]))
    [ring] = rings_of(fitted)
    assert not failures
    assert ring[0] == 0
    assert round(shoelace(ring)) == 806
