"""Every sum on a statement adds up as it is printed, or the page says why not."""

import math
import re
from decimal import Decimal

import numpy as np
import pytest
from statements import X, Y, flowing, parcels

from support import polygon, run

NUMBER = r"(-?\d+\.\d+)"


def rectangle(width, height, x=X, y=Y):
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]


def figures(pattern, page):
    """Each match as a row of exact numbers."""
    matches = re.finditer(pattern.replace("#", NUMBER), page, re.M)
    return np.array([[Decimal(number) for number in match.groups()] for match in matches])


def test_correction_is_the_difference_of_the_printed_areas(printed):
    (page,) = printed(parcels(polygon(rectangle(10.05, 20.10))))
    assert "Plane area, m² (ha) 202.01 (0.0202)" in page
    assert "Correction for the projection, m² -0.16" in page
    assert "(geodetic), m² (ha) 201.85 (0.0202)" in page


def test_note_stands_exactly_where_a_sum_misses(printed):
    random = np.random.default_rng(24)
    shapes = []
    for index in range(24):
        outer = np.add(rectangle(40, 30, X + 100 * index), random.uniform(0, 5, (4, 2)).round(2))
        hole = np.add(rectangle(9, 9, X + 100 * index + 9, Y + 9), random.random((4, 2)).round(2))
        shapes.append(polygon(outer, hole))
    met = set()
    for page in printed(parcels(*shapes)):
        (plane,), (geodetic,) = figures(r"m² \(ha\) # \(", page)
        ((correction,),) = figures(r"projection, m² #", page)
        assert plane + correction == geodetic
        contour, hole = figures(r": area # m², geodetic area # m²", page)
        areas_miss = list(contour - hole) != [plane, geodetic]
        assert ("summed from its contours" in flowing(page)) == areas_miss
        sides = figures(r"″ # #$", page).sum(axis=0)
        sides_miss = list(sides) != list(figures("All rings # #", page)[0])
        assert ("summed from the sides" in flowing(page)) == sides_miss
        met |= {("areas", areas_miss), ("sides", sides_miss)}
    assert len(met) == 4


def test_hectares_that_seem_not_to_follow_from_the_square_metres(printed):
    under, half = polygon(rectangle(30.03, 49.90)), polygon(rectangle(30.50, 49, X + 99))
    first, second = printed(parcels(under, half))  # 1498.497 and 1494.5 m²
    assert "Plane area, m² (ha) 1498.50 (0.1498)" in first
    assert "exact area, which is just under 1498.50 m²" in flowing(first)
    assert "Plane area, m² (ha) 1494.50 (0.1495)" in second
    assert "just under" not in flowing(second)


def test_land_uses_that_miss_their_total(printed, tmp_path):
    layer = parcels(polygon(rectangle(20.10, 20.10)))
    halves = [polygon(rectangle(10.05, 20.10, x)) for x in (X, X + 10.05)]
    uses = parcels(*halves, code=["a", "b"])
    note = "The total in m² is the sum of the areas before they are rounded."
    (page,) = printed(layer, LAND_USES=uses)
    assert "a 202.01 0.0202\nb 202.01 0.0202\nTotal 404.01 0.0404" in page
    assert note in flowing(page)
    run("explication", layer, PARTS=uses, CLASS_FIELD="code", REPORT=tmp_path / "e.html")
    assert (tmp_path / "e.html").read_text("utf-8").count(note) == 2


def test_true_half_of_a_large_field_goes_up(printed):
    (page,) = printed(parcels(polygon(rectangle(2695.05, 536.10))))  # 1 444 816.305 m²
    assert "Plane area, m² (ha) 1444816.31 (144.4816)" in page


@pytest.mark.parametrize("legs", [(4624, 68), (251_001, 501), (641_601, 801), (811_801, 901)])
def test_side_just_under_a_half_goes_down(legs, printed):
    north, east = legs
    corners = [(X, Y), (X + north / 1000, Y), (X + north / 1000, Y + east / 1000)]
    millimetres = math.isqrt(north**2 + east**2)
    assert (
        north**2 + east**2 == millimetres**2 + millimetres
    )  # a quarter short of the half's square
    (page,) = printed(parcels(polygon(corners)))
    assert figures(r"″ # #$", page)[:, 0].max() == Decimal(millimetres) / 1000
