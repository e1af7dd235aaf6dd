"""The statements of a division's parts: their headings, and their parent's corners."""

import re

import pytest
from statements import X, Y, borders_of, flowing, parcels, selection, table_of

import pdf_reader
from support import polygon, run, square


def numbered(count):
    numbers = [f"3222486200:03:001:{5001 + index}" for index in range(count)]
    return parcels(*(square(X + 200 * index, Y) for index in range(count)), cadnum=numbers)


def model(layer, pdf, **settings):
    outputs = {"parts:OUTPUT": "TEMPORARY_OUTPUT", "statement:PDF": pdf}
    return run("fieldtostatements", layer, COUNT=2, BEARING="0", **outputs, **settings)


@pytest.mark.parametrize("count", [1, 2, 6])
@pytest.mark.parametrize("field", [None, "name", "parcel"])
def test_share_is_headed_by_both_names(count, field, printed):
    parts = run("divideparcel", numbered(count), COUNT=2, BEARING="0").layer
    first, *_, last = printed(parts, NAME_FIELD=field)
    assert "Land parcel: Part 1 (3222486200:03:001:5001)" in first
    assert f"Land parcel: Part 2 (3222486200:03:001:{5000 + count})" in last
    assert "Part 2 (3222486200:03:001:5001)" in borders_of(first).values()
    assert printed.outcome.warnings == ""


def test_heading_in_ukrainian_keeps_the_parts_name_whole(ukrainian, printed):
    parts = run("divideparcel", numbered(1), COUNT=2, BEARING="0").layer
    assert "Ділянка 1 (3222486200:03:001:5001)" in printed(parts)[0].splitlines()[:3]


def test_model_names_both(pdf):
    model(parcels(square(X, Y), square(X + 200, Y), name=["Lower", "Upper"]), pdf)
    assert "Land parcel: Part 1 (Upper)" in pdf_reader.pages(pdf)[2]


def test_model_keeps_registered_millimetres(pdf):
    ring = [(X + 0.004, Y + 0.004), (X + 100, Y), (X + 100, Y + 100), (X, Y + 100)]
    outcome = model(parcels(polygon(ring)), pdf)
    corners = [row[1:] for row in table_of(pdf_reader.pages(pdf)[0])]
    assert ("5594000.004", "6324000.004") in corners
    areas = [part["area_grid"] for part in outcome.open("parts:OUTPUT").getFeatures()]
    assert sum(areas) == pytest.approx(10_000 - 0.4, abs=0.2)
    assert "own corners are rounded" not in outcome.log


def test_model_tells_of_the_drawn_corner_that_it_rounds(pdf):
    ring = [(X + 0.0024, Y + 0.0032), (X + 100, Y), (X + 100, Y + 100), (X, Y + 100)]
    outcome = model(parcels(polygon(ring), name=["Lower"]), pdf)
    told = "Lower: its own corners are rounded, and move by up to 4.0 mm. Its plane area goes from"
    assert f"{told} 9999.72 to 10000.00 m²." in outcome.log


@pytest.mark.parametrize(("decimals", "zeros"), [(2, "00"), (3, "000"), ("3", "000")])
def test_model_prints_the_decimals_that_are_asked_for(decimals, zeros, pdf):
    model(parcels(square(X, Y)), pdf, DECIMALS=decimals)
    corners = [row[1:] for row in table_of(pdf_reader.pages(pdf)[0])]
    assert (f"{Y}.{zeros}", f"{X + 50}.{zeros}") in corners


@pytest.mark.parametrize(
    ("crs", "shape"), [(32636, square(324_000, Y)), (4326, square(30.5, 50.47, 0.001))]
)
def test_model_cuts_the_shares_in_the_chosen_system(crs, shape, pdf):
    outputs = {"parts:OUTPUT": "TEMPORARY_OUTPUT", "statement:PDF": pdf}
    settings = {"AREAS": "6000", "SYSTEM": 2, "ZONE": 32, **outputs}
    outcome = run("fieldtostatements", parcels(shape, crs=crs), **settings)
    page = flowing(pdf_reader.pages(pdf)[0])
    assert "EPSG:9821" in page
    assert re.search(r"Plane area, m² \(ha\) [\d.]+ \(0\.6000\)", page)
    assert page.count("converted from WGS 84") == 1
    assert "cadastre does not use" not in outcome.warnings


@pytest.mark.parametrize(
    ("crs", "settings"), [(5564, {}), ("", {}), (28406, {"SYSTEM": 0}), (5564, {"ROAD": 4})]
)
def test_shares_of_a_selected_parcel_have_its_neighbours(crs, settings, pdf):
    shapes = [square(X + east, Y) for east in (-100, 0, 100)]
    layer = parcels(*shapes, crs=crs, name=["west", "parent", "east"])
    outcome = model(selection(layer, 2), pdf, **settings)
    first, *_, last = (set(borders_of(page).values()) for page in pdf_reader.pages(pdf))
    inner = ("Road 1", "Road 1") if "ROAD" in settings else ("Part 2", "Part 1")
    assert first == {"west", inner[0], "no data on the neighbour"}
    assert last == {"east", inner[1], "no data on the neighbour"}
    assert not re.search("overlap|different datums", outcome.warnings)


def test_parent_of_other_shares_is_no_neighbour(pdf):
    outcome = model(parcels(square(X, Y), square(X + 100, Y), name=["West", "East"]), pdf)
    neighbours = set(borders_of(pdf_reader.pages(pdf)[1]).values())
    assert neighbours == {"Part 1 (West)", "Part 1 (East)", "no data on the neighbour"}
    assert outcome.warnings == ""
