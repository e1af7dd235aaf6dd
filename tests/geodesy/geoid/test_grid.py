from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy import GeodesyError
from spheroid.geodesy.geoid.grid import GridLayout, automatic_cell_size, surrounding_nodes

DEGREE = 111_200  # metres of a meridian; at 60° a degree of the parallel is half as long
# A right triangle about 60°, with legs of 0.3° of the meridian to the north and to the east.
LATITUDE = np.array([59.9, 60.2, 59.9])
LONGITUDE = np.array([30, 30, 30.6])


def saddle(row, column):
    """Bilinear itself, so reading between its nodes gives it exactly."""
    return 25 + 0.3 * row - 0.7 * column + 0.11 * row * column


def read(nodes, row, column):
    point = np.array([row]), np.array([column])
    (value,) = surrounding_nodes(lambda r, c: nodes[r, c], *point, nodes.shape).interpolated
    return value


@pytest.mark.parametrize(
    ("row", "column"), [(0.25, 0.6), (1.7, 2.1), (0, 0), (2, 3), (2, 0.5), (0.5, 3), (1, 1)]
)
def test_reading_between_nodes(row, column):
    assert read(saddle(*np.indices((3, 4))), row, column) == approx(saddle(row, column), abs=1e-12)


@pytest.mark.parametrize(("row", "column"), [(-1e-7, -1e-7), (2 + 1e-7, 3 + 1e-7)])
def test_rounding_does_not_put_a_corner_off_the_grid(row, column):
    expected = saddle(round(row), round(column))
    assert read(saddle(*np.indices((3, 4))), row, column) == approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    ("row", "column"), [(-0.001, 1), (2.001, 1), (1, -0.001), (1, 3.001), (np.nan, 1)]
)
def test_nothing_is_read_off_the_grid(row, column):
    assert np.isnan(read(np.ones((3, 4)), row, column))


def test_empty_node_spoils_only_what_it_has_a_share_in():
    nodes = np.array([[1, 2], [3, np.nan]])
    assert np.isnan(read(nodes, 0.1, 0.1))
    assert read(nodes, 0, 0.5) == approx(1.5)


@pytest.mark.parametrize("shift", [0, 149.7], ids=["at 30°", "across 180°"])
def test_nodes_reach_the_margin_and_a_cell_and_a_half(shift):
    longitude = (LONGITUDE + shift + 180) % 360 - 180
    layout = GridLayout.over(LATITUDE, longitude, margin=2000, cell=500)
    # By hand: 33 360 m and twice 2750 m are 77.7 cells, so 79 nodes.
    along = (500 * np.arange(79) - 2750) / DEGREE
    assert layout.latitudes == approx(60.2 - along, abs=1e-11)
    assert layout.longitudes == approx(30 + shift + 2 * along, abs=1e-11)
    assert layout.steps == approx((-500 / DEGREE, 1000 / DEGREE))


def test_nodes_have_values_within_the_margin_of_the_hull():
    layout = GridLayout.over(LATITUDE, LONGITUDE, margin=2000, cell=100)
    blocks = list(layout.values(saddle))
    assert len(blocks) > 1
    values = np.full((len(layout.latitudes), len(layout.longitudes)), np.inf)
    for first, block in blocks:
        values[first : first + len(block)] = block
    latitude, longitude = np.meshgrid(layout.latitudes, layout.longitudes, indexing="ij")
    # Each node's distance from the triangle, by plane geometry.
    nodes = (latitude - 59.9 + 0.5j * (longitude - 30)) * DEGREE
    leg = 0.3 * DEGREE
    distance = np.full(nodes.shape, np.inf)
    for start, end in ((0, leg), (leg, 1j * leg), (1j * leg, 0)):
        share = np.clip(((nodes - start) / (end - start)).real, 0, 1)
        distance = np.minimum(distance, np.abs(nodes - start - share * (end - start)))
    distance[(nodes.real > 0) & (nodes.imag > 0) & (nodes.real + nodes.imag < leg)] = 0
    near = distance < 2150
    assert np.array_equal(values[near], saddle(latitude, longitude)[near])
    # The outline has a side for each degree of azimuth, so it stands up to 47 km · tan ½° / 2 out.
    assert np.isnan(values[distance > 2150 + 210]).all()


@pytest.mark.parametrize(
    ("north", "margin", "cell", "words"),
    [
        (0, 0, 0, "positive length"),
        (0, -0.5, 100, "from 0 to 1000 km"),
        (0, 1_000_001, 1000, "from 0 to 1000 km"),
        (0, 0, 3.3, "10114 × 10114"),  # 33 360 m are 10 109.09 cells; 3 more, and 2 end nodes
        (29.7, 0, 100, "pole"),
    ],
)
def test_refusals(north, margin, cell, words):
    with pytest.raises(GeodesyError, match=words):
        GridLayout.over(LATITUDE + north, LONGITUDE, margin, cell)


@pytest.mark.parametrize(
    ("north", "margin", "cell"), [(0, 0, 3.4), (0, 1_000_000, 1000), (29.6, 0, 100)]
)
def test_just_within_the_limits(north, margin, cell):
    layout = GridLayout.over(LATITUDE + north, LONGITUDE, margin, cell)
    assert layout.steps[0] == approx(-cell / DEGREE)


def test_cell_may_be_under_a_metre():
    layout = GridLayout.over(LATITUDE[:1], LONGITUDE[:1], margin=10, cell=0.5)
    assert layout.steps[0] == approx(-0.5 / DEGREE)


def trough(sag, cell, axis=0):
    """A parabola along one axis. Its chord over a cell misses it by a·cell²/4, here `sag`."""

    def heights(latitude, longitude):
        metres = ((latitude - 60) * DEGREE, (longitude - 30) * DEGREE / 2)[axis]
        return 4 * sag * (metres / cell) ** 2

    return SimpleNamespace(heights=heights, plane=SimpleNamespace(unit=24_000))


@pytest.mark.parametrize("axis", [0, 1])
def test_interpolation_error_is_the_sag_of_a_chord(axis):
    layout = GridLayout.over(LATITUDE, LONGITUDE, margin=0, cell=500)
    geoid = trough(0.002, 500, axis)
    assert layout.interpolation_error(geoid, LATITUDE, LONGITUDE) == approx(0.002, rel=1e-4)


def test_interpolation_error_is_judged_between_the_points_and_not_beyond_them():
    def heights(latitude, longitude):
        beyond = np.abs(latitude - 60.05) > 0.16
        between = np.abs(latitude - 60.05) < 0.1
        parabola = trough(0.002, 500).heights(latitude, longitude)
        return np.where(beyond, 9 * parabola, np.where(between, parabola, np.nan))

    layout = GridLayout.over(LATITUDE, LONGITUDE, margin=20_000, cell=500)
    error = layout.interpolation_error(SimpleNamespace(heights=heights), LATITUDE, LONGITUDE)
    assert error == approx(0.002, rel=1e-4)


@pytest.mark.parametrize(
    ("sag", "cell"),
    [
        # From a sixtieth of 24 km, each halving quarters the sag, until it is under 0.5 mm.
        (0.00049, 400),
        (0.00051, 200),
        (0.0021, 100),
        (10, 25),  # 1339 nodes along a side, and the next would have over 2000
    ],
)
def test_cell_is_halved_until_it_is_fine_enough(sag, cell):
    assert automatic_cell_size(trough(sag, 400), LATITUDE, LONGITUDE, margin=0) == cell
