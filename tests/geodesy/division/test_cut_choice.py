"""Expected cuts follow from rectangles and triangles. Areas are checked in whole centimetres."""

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy import GeodesyError, Parcels
from spheroid.geodesy.division.cut_choice import divide
from spheroid.geodesy.division.plan import PartKind, Planner
from spheroid.geodesy.division.remainder import Remainder, Sides, Sweep
from spheroid.geodesy.division.side_areas import PlaneMeasure

ORIGIN = 5_594_000 + 6_324_000j
EAST = 1j
SHARE, ROAD, LEFTOVER = PartKind.SHARE, PartKind.ROAD, PartKind.LEFTOVER


def rectangle(height, width, south_west=0):
    return south_west + np.array([0, height, height + width * EAST, width * EAST])


def divided(rings, shares, heading=EAST, road=0, decimals=2):
    """The parts of rings given from `ORIGIN`. `shares` is a list of m², or a count of equal ones."""
    polygon = [
        np.column_stack([(ORIGIN + z).real, (ORIGIN + z).imag]) for z in map(np.array, rings)
    ]
    measure = PlaneMeasure(ORIGIN)
    sides = Sides.of(Parcels.from_polygons([polygon]))
    parcel = Remainder.of(Sweep(ORIGIN, heading, measure, measure), sides)
    planner = Planner(parcel, road, 10.0**-decimals)
    make_plan = planner.listed_shares if isinstance(shares, list) else planner.equal_shares
    return list(divide(parcel, make_plan(shares), decimals))


def centimetres(points):
    """Pairs of integers, from points that must be in whole centimetres."""
    exact = 100 * (points - ORIGIN)
    assert exact == approx(np.round(exact), abs=1e-5)
    return [(round(point.real), round(point.imag)) for point in exact]


def area(part):
    """The shoelace formula in integers, over sides that must close."""
    starts, ends = centimetres(part.sides.start), centimetres(part.sides.end)
    assert sorted(starts) == sorted(ends)
    return sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(starts, ends)) / 20_000


def corners(part):
    return set(centimetres(part.sides.start))


def strips(parts):
    """Each part's kind, and the metres of its western and eastern limits."""
    eastings = [[east / 100 for _, east in corners(part)] for part in parts]
    return [(part.kind, min(own), max(own)) for part, own in zip(parts, eastings)]


@pytest.mark.parametrize("order", [1, -1])
def test_listed_shares_are_followed_by_the_leftover(order):
    parts = divided([rectangle(100, 60)[::order]], [1500, 2100])
    assert strips(parts) == [(SHARE, 0, 15), (SHARE, 15, 36), (LEFTOVER, 36, 60)]
    assert [area(part) for part in parts] == [1500, 2100, 2400]
    assert [part.wanted for part in parts] == [1500, 2100, None]


def test_shares_that_use_the_parcel_up_have_no_leftover():
    parts = divided([rectangle(100, 60)], [1500, 4500], heading=-EAST)
    assert strips(parts) == [(SHARE, 45, 60), (SHARE, 0, 45)]


def test_equal_shares_take_what_the_roads_leave():
    parts = divided([rectangle(100, 68)], 3, road=4)
    expected = [(SHARE, 0, 20), (ROAD, 20, 24), (SHARE, 24, 44), (ROAD, 44, 48), (SHARE, 48, 68)]
    assert strips(parts) == expected


def test_hole_counts_for_nothing():
    # 2000 m² lie west of the hole, and 50 m² in each metre beside it.
    parts = divided([rectangle(100, 60), rectangle(50, 20, south_west=25 + 20j)], [2250])
    assert strips(parts) == [(SHARE, 0, 25), (LEFTOVER, 25, 60)]
    assert [area(part) for part in parts] == [2250, 2750]


def test_triangle_is_halved_at_its_height_over_the_root_of_two():
    first, second = divided([[0, 100 + 100j, 100j]], 2)
    cut = np.array(sorted(corners(first) & corners(second))) / 100
    assert cut == approx(np.array([[0, 1], [1, 1]]) * 100 / np.sqrt(2), abs=0.05)
    assert [round(area(first)), round(area(second))] == [2500, 2500]


@pytest.mark.parametrize("degrees", [17, 101, 230])
def test_oblique_cuts_give_the_wanted_square_metres(degrees):
    # A trapezoid with parallel sides of 70 and 50 m, 60 m apart.
    ring = np.array([0, 70, 61.37 + 60j, 11.37 + 60j])
    parts = divided([ring], [701, 1013, 955], heading=np.exp(1j * np.radians(degrees)))
    areas = [area(part) for part in parts]
    assert np.round(areas).tolist() == [701, 1013, 955, 931]
    assert [part.weighted_area for part in parts] == approx(areas, abs=1e-4)
    assert sum(areas) == approx(3600, abs=1)
    assert set(centimetres(ORIGIN + ring)) <= set().union(*map(corners, parts))


@pytest.mark.parametrize(
    ("west_side", "east_corners", "degrees"),
    [(258, (248.31, 10.53), 85), (203, (201.64, -16.32), 86), (249, (231.34, 5.6), 89)],
)
def test_long_cut_keeps_the_last_share_on_target(west_side, east_corners, degrees):
    north, south = east_corners
    trapezoid = [0, west_side, north + 60j, south + 60j]
    half = (west_side + north - south) / 2 * 60 / 2
    parts = divided([trapezoid], 2, heading=np.exp(1j * np.radians(degrees)))
    assert [round(area(part)) for part in parts] == [round(half)] * 2


@pytest.mark.parametrize(
    ("shares", "settings", "words"),
    [
        ([4000, 2002], {}, "2.00 m² more than the parcel's 6000.00 m²"),
        ([3000, 2900], {"road": 4}, "at least 300.00 m² more"),
        (3, {"road": 30}, "no way to cut 3 parts"),
        ([3000, 1, 1], {"decimals": 0}, "too narrow for corners rounded to 1 m"),
    ],
)
def test_shares_that_do_not_fit_are_refused(shares, settings, words):
    with pytest.raises(GeodesyError, match=words):
        divided([rectangle(100, 60)], shares, **settings)
