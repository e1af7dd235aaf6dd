"""The overall plan of a division, as Poppler reads it."""

import itertools
import re

import pytest
from divisions import EAST, NORTH, ZONE, box, field, placed, plane_area
from pytest import approx
from statements import flowing, selection

import pdf_reader
from support import chain, make_layer, polygon, refused, run

STREET = f"LineString{chain(placed([(-20, -6), (70, -6)]))}"


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "план.pdf"


def heirs(pdf, **settings):
    """A plot of 45 by 80 m, with its corner 1 in the south-west."""
    rings = [box(0, 0, 45, 80), box(-30, 0, 0, 80), box(45, 0, 70, 50), box(45, 50, 70, 80)]
    shapes = [polygon(placed(ring)) for ring in rings]
    layer = make_layer("Polygon", ZONE, shapes, name=["Home", "West", "Lower", "Upper"])
    access = make_layer("LineString", ZONE, [STREET])
    shares = {"AREAS": "1/3; 2/9; 4/9", "ACCESS": access, "PLAN": pdf, **settings}
    return run("divideparcel", selection(layer, 1), **shares)


def drawn_words(pdf):
    words = pdf_reader.words(pdf)
    top = next(word.bottom for word in words if word.text in ("Scale", "Масштаб"))
    bottom = next(word.top for word in words if word.text in ("holds", "дійсний"))
    return [word for word in words if top < word.top < bottom - 1]


def test_the_tables_of_three_heirs(pdf):
    assert heirs(pdf).results["PLAN"] == str(pdf)
    [page] = map(flowing, pdf_reader.pages(pdf))
    for text in (
        "Land parcel: Home",
        "Plane area, m² (ha) 3600.00 (0.3600)",
        "1 Part 1 1/3 1200.00 0.1200 15.00 2 Part 2 2/9 800.00 0.0800 10.00",
        "Total 3600.00 0.3600",
        "from 1 to 4 — West",
        "from 3 to 2 — Upper",
        "from 3 to 2 — Lower",
        "from 2 to 1 — no data on the neighbour",
        "Part 1 — Part 2 80.00",
        f"5 {NORTH + 80}.00 {EAST + 15}.00 6 {NORTH}.00 {EAST + 15}.00",
    ):
        assert text in page


def test_the_drawing_has_the_stated_scale_and_all_its_labels(pdf):
    heirs(pdf)
    scale = int(re.search(r"Scale 1:(\d+)", pdf_reader.pages(pdf)[0])[1])
    words = drawn_words(pdf)
    texts = [word.text for word in words]
    assert {"West", "Upper", "Lower", "0.1200", "0.0800", "0.1600", *"12345678"} <= set(texts)
    assert texts.count("80.00") == 4  # two cuts and two sides
    at = {word.text: word.middle for word in words}
    assert (at["7"] - at["5"]).real == approx(10_000 / scale, abs=1)
    assert (at["6"] - at["5"]).imag == approx(80_000 / scale + 5, abs=1.5)  # names stand outside


def test_parts_with_no_street_are_named_on_the_page(pdf):
    heirs(pdf, BEARING="90")
    assert "Parts with no frontage: Part 1, Part 2." in flowing(pdf_reader.pages(pdf)[0])


def test_lost_land_and_missed_shares_are_on_the_page(pdf):
    ring = [(0, 0), (600, 0.13), (600, 95.2), (0, 95.1)]
    around = field(box(-99, -99, 699, 199), ring)
    outcome = run("divideparcel", field(ring), COUNT=20, NEIGHBOURS=around, PLAN=pdf)
    areas = list(map(plane_area, outcome.geometries))
    text = flowing(" ".join(pdf_reader.pages(pdf)))
    printed = re.search(r"differs from the parcel's area by [-−]([\d.]+) m²", text)[1]
    assert float(printed) == approx(57_051 - sum(areas), abs=0.01)
    first_missed = [round(area) == round(57_051 / 20) for area in areas].index(False) + 1
    assert f"Parts that miss their wanted area: Part {first_missed} by" in text


def test_an_exact_division_has_no_such_remarks(pdf):
    heirs(pdf)
    assert not re.search("differs|miss", pdf_reader.pages(pdf)[0])


def test_sixty_shares_are_all_labelled_in_ukrainian_and_no_label_covers_another(pdf, ukrainian):
    run("divideparcel", field([(0, 0), (1180, 310), (1080, 700), (-95, 400)]), COUNT=60, PLAN=pdf)
    page = flowing(pdf_reader.pages(pdf)[0])
    assert "План повернуто" in page
    assert re.findall(r"Ділянка (\d+), 0[.,]\d{4} га", page) == list(map(str, range(1, 61)))
    words = drawn_words(pdf)
    assert set(map(str, range(1, 123))) <= {word.text for word in words}
    assert sum(bool(re.fullmatch(r"4\d\d[.,]\d\d", word.text)) for word in words) >= 59
    for one, other in itertools.combinations(words, 2):
        is_abreast = one.left < other.right - 0.1 and other.left < one.right - 0.1
        assert not is_abreast or abs((one.middle - other.middle).imag) > 1.4, (one, other)


def test_strips_too_narrow_for_names_get_numbers(pdf):
    run("divideparcel", field(box(0, 0, 1500, 500)), COUNT=125, PLAN=pdf)
    assert "A narrow part has only its number" in flowing(pdf_reader.pages(pdf)[0])
    assert set(map(str, range(1, 126))) <= {word.text for word in drawn_words(pdf)}


def test_each_parcel_has_its_page_with_holes_and_roads_and_no_system(pdf):
    with_hole = polygon(box(0, 0, 100, 60), box(40, 20, 60, 40))
    layer = make_layer("Polygon", "", [with_hole, polygon(box(40, 20, 60, 40))], name=["Out", "In"])
    run("divideparcel", layer, COUNT=2, ROAD=2, BEARING="0", TRUST_CRS=True, PLAN=pdf)
    outer, inner = map(flowing, pdf_reader.pages(pdf))
    assert outer.count("Part 1 — Road 1 20.00") == 2
    assert re.search(r"from (\d+) to \1 — In", outer)
    assert re.search(r"from (\d+) to \1 — Out", inner)


def test_the_model_writes_it(pdf, tmp_path):
    outputs = {"parts:OUTPUT": "TEMPORARY_OUTPUT", "statement:TABLE": tmp_path / "corners.csv"}
    run(
        "fieldtostatements",
        field(box(0, 0, 45, 80)),
        COUNT=2,
        AUTHOR="A. Surveyor",
        **outputs,
        **{"parts:PLAN": pdf},
    )
    assert "A. Surveyor" in pdf_reader.pages(pdf)[0]
    assert "Part 1 — Part 2 45.00" in flowing(pdf_reader.pages(pdf)[0])


def test_another_ending_is_refused(tmp_path):
    plan = tmp_path / "plan.html"
    assert "must end in .pdf" in refused("divideparcel", field(box(0, 0, 9, 9)), COUNT=2, PLAN=plan)
    assert not plan.exists()


@pytest.mark.parametrize(
    ("stretch", "words"), [("1 – 2", "between these points: 1 – 2"), ("?", "but does not say")]
)
def test_a_dispute_is_on_the_plan(stretch, words, pdf):
    layer = make_layer("Polygon", ZONE, [polygon(placed(box(0, 0, 45, 80)))], dispute_at=[stretch])
    run("divideparcel", layer, COUNT=2, PLAN=pdf)
    assert f"disputed, {words}" in flowing(pdf_reader.pages(pdf)[0])
