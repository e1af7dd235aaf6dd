"""Frames against GeographicLib and PROJ. Their degrees are counted by hand on the grid."""

import numpy as np
import pyproj
import pytest
from pytest import approx

import oracles
from oracles import dms
from spheroid.geodesy import KRASSOWSKY
from spheroid.geodesy.sheets import frames
from spheroid.geodesy.sheets.name_reader import read_name

# South, north, west and east.
FRAMES = {
    "M-36": (48, 52, 30, 36),
    "H-42-25": (31, dms(31, 20), 66, 66.5),
    "M-36-25-В-г-2": (dms(51, 2, 30), dms(51, 5), dms(30, 11, 15), 30.25),
    "P-35,36": (60, 64, 24, 36),
    "I-34-61 (Ю.П.)": (-34, -dms(33, 40), 18, 18.5),
    "K-18-1": (dms(43, 40), 44, -78, -77.5),
}
POLAR_FRAMES = {
    "V-1,2,3,4": (84, 88, -180, -156),
    "Z": (88, 90, -180, 180),
    "Z (Ю.П.)": (-90, -88, -180, 180),
}


@pytest.mark.parametrize("name", FRAMES)
def test_sizes_agree_with_geographiclib(name):
    south, north, west, east = FRAMES[name]
    sizes = frames.frame_sizes(read_name(name), KRASSOWSKY)
    # Parallels and meridians are rhumb lines.
    sides = [(south, west, south, east), (north, west, north, east), (south, west, north, west)]
    lower, upper, side = oracles.tool("RhumbSolve", sides, "-i")[:, 1]
    area, _ = oracles.planimeter([(south, west), (south, east), (north, east), (north, west)], "-R")
    # The drawn trapezoid's diagonal by Pythagoras, from its height.
    height = np.sqrt(side**2 - ((lower - upper) / 2) ** 2)
    diagonal = np.hypot(height, (lower + upper) / 2)
    found = np.concatenate([sizes.south, sizes.north, sizes.side, sizes.diagonal])
    assert found == approx([lower, upper, side, diagonal], abs=1e-6, rel=0)
    assert sizes.area[0] == approx(area, abs=oracles.area_tolerance(area), rel=0)


@pytest.mark.parametrize(
    ("name", "zone", "meridian"),
    [("H-42-25", 12, 69), ("P-35,36", 5, 27), ("I-34-61 (Ю.П.)", 4, 21), ("K-18-1", 48, -75)],
)
def test_corners_agree_with_geographiclib(name, zone, meridian):
    south, north, west, east = FRAMES[name]
    places = {"nw": (north, west), "ne": (north, east), "sw": (south, west), "se": (south, east)}
    projected = oracles.project(places.values(), meridian)
    cells = read_name(name)
    corners = frames.corners(cells, KRASSOWSKY)
    assert frames.zones(cells).tolist() == [zone]
    for corner, (easting, northing, *_) in zip(places, projected):
        expected = [northing, zone * 1_000_000 + 500_000 + easting]
        assert np.ravel(corners[corner]) == approx(expected, abs=1e-6, rel=0), corner


def test_cap_has_no_zone_and_no_diagonal():
    cap = read_name("Z")
    assert np.isnan(frames.zones(cap)).all()
    assert np.isnan(frames.frame_sizes(cap, KRASSOWSKY).diagonal).all()


@pytest.mark.parametrize(("name", "frame"), {**FRAMES, **POLAR_FRAMES}.items())
def test_ring_goes_once_round_the_frame_in_even_steps(name, frame):
    south, north, west, east = frame
    latitude, longitude, starts = frames.frame_rings(read_name(name))
    assert starts.tolist() == [0, len(latitude)]
    along = np.isclose(latitude, south, atol=1e-12, rtol=0).sum() - 2
    up = np.isclose(longitude, east, atol=1e-12, rtol=0).sum() - 1
    corners = [(south, west), (south, east), (north, east), (north, west), (south, west)]
    sides = [
        np.linspace(start, end, steps, endpoint=False)
        for start, end, steps in zip(corners, corners[1:], [along, up, along, up])
    ]
    expected = np.vstack([*sides, corners[0]])
    assert np.column_stack([latitude, longitude]) == approx(expected, abs=1e-12, rel=0)


@pytest.mark.parametrize(
    "name", ["L-36", "L-36-А", "L-36-XIX", "L-36-97", "L-36-97-А-а-1", "P-35,36"]
)
def test_chords_keep_to_the_parallel_without_needless_vertices(name):
    """The manual promises 0.1 mm at map scale."""
    cells = read_name(name)
    latitude, longitude, _ = frames.frame_rings(cells)
    projection = pyproj.Proj(proj="tmerc", lon_0=33, ellps="krass")
    easting, northing = projection(longitude[:2], latitude[:2])
    on_parallel = projection(longitude[:2].mean(), latitude[0])
    gap = np.hypot(easting.mean() - on_parallel[0], northing.mean() - on_parallel[1])
    assert 5e-6 < gap / cells.scale.denominator < 1e-4
