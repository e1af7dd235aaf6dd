"""The statement as it is printed: its text, its pages and its plan, read back by Poppler."""

import html
import re
import resource
from decimal import ROUND_HALF_UP, Decimal
from itertools import combinations

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from statements import (
    NAMES,
    PLOT,
    X,
    Y,
    borders_of,
    flowing,
    names_of,
    oval,
    parcels,
    plan_words,
    selection,
    table_of,
    with_long_names,
)

import oracles
import pdf_reader
from sandbox import Profile
from support import (
    ROOT,
    Log,
    chain,
    corners,
    geojson_with_ids,
    new_context,
    polygon,
    refused,
    run,
    square,
)


@pytest.fixture(autouse=True)
def empty_project():
    yield
    QgsProject.instance().clear()


# The figures


def test_areas_and_sides_agree_with_geographiclib(printed):
    (page,) = printed(parcels(polygon(corners(X, Y, 700), corners(X + 300, Y + 300, 4))))
    shell = oracles.unproject(np.subtract(corners(X, Y, 700), (6_500_000, 0)), 33)
    hole = oracles.unproject(np.subtract(corners(X + 300, Y + 300, 4), (6_500_000, 0)), 33)
    shell_area, shell_perimeter = oracles.planimeter(shell)
    hole_area, hole_perimeter = oracles.planimeter(hole)
    side = oracles.tool("GeodSolve", [[*shell[0], *shell[1]]], "-i")[0, 2]
    expected = [
        "Plane area, m² (ha) 489984.00 (48.9984)",
        f"(geodetic), m² (ha) {shell_area - hole_area:.2f} ({(shell_area - hole_area) / 1e4:.4f})",
        f"Contour 1: area 490000.00 m², geodetic area {shell_area:.2f} m²",
        f"Hole 1, subtracted: area 16.00 m², geodetic area {hole_area:.2f} m²",
        f"1 5594000.00 6324000.00 1 – 2 90°00′00″ 700.00 {side:.2f}",
        f"All rings 2816.00 {shell_perimeter + hole_perimeter:.2f}",
    ]
    assert [text for text in expected if text not in page] == []


def test_each_contour_has_its_heading(printed):
    parts = [polygon(corners(X, Y), corners(X + 9, Y + 9, 20)), square(X + 200, Y, 30)]
    shape = "MultiPolygon(" + ", ".join(part.removeprefix("Polygon") for part in parts) + ")"
    (page,) = printed(parcels(shape, kind="MultiPolygon"))
    headings = re.findall(r"^(\w+ \d)[\w, ]*: area (\S+)", page, re.M)
    assert headings == [("Contour 1", "10000.00"), ("Hole 1", "400.00"), ("Contour 2", "900.00")]


@pytest.mark.parametrize(("decimals", "unit"), [(2, "0.01"), (3, "0.001"), (None, "0.001")])
def test_checker_gets_the_area_from_the_printed_corners(decimals, unit, printed):
    given = [
        ("6324000.0049", "5594000.0051"),
        ("6324900.005", "5594010.0149"),
        ("6324880.1255", "5594700.9951"),
        ("6324010.3333", "5594650.0045"),
    ]
    (page,) = printed(parcels(polygon(np.array(given, dtype=float))), DECIMALS=decimals)
    ring = [(Decimal(east), Decimal(north)) for _, north, east in table_of(page)]
    step = Decimal(unit)
    assert ring == [tuple(Decimal(v).quantize(step, ROUND_HALF_UP) for v in one) for one in given]

    def area(points):
        sides = zip(points, points[1:] + points[:1])
        return sum(a[0] * b[1] - a[1] * b[0] for a, b in sides) / 2

    assert f"Plane area, m² (ha) {area(ring):.2f}" in page
    assert f"rounded to {unit} m" in page
    assert f"is {area([tuple(map(Decimal, one)) for one in given]):.2f}" in flowing(page)
    assert "computed from the rounded corners: 1." in printed.outcome.log


def test_one_run_has_one_count_of_decimals(printed):
    coarse, fine = printed(parcels(square(X + 0.01, Y), square(X + 500.001, Y)))
    assert table_of(coarse)[0] == ("1", "5594000.000", "6324000.010")
    assert table_of(fine)[0] == ("1", "5594000.000", "6324500.001")
    assert "coordinates are rounded" not in flowing(coarse + fine)
    (alone,) = printed(parcels(square(X + 0.01, Y)))
    assert table_of(alone)[0] == ("1", "5594000.00", "6324000.01")


@pytest.mark.parametrize("direction", [1, -1])
def test_arc(direction, printed):
    arc = [(X + 50, Y + 40), (X + 70, Y + 20), (X + 50, Y)][::direction]
    rest = [arc[-1], *[(X, Y), (X, Y + 40)][::direction], arc[0]]
    shape = f"CurvePolygon(CompoundCurve(CircularString{chain(arc)}, {chain(rest)}))"
    (page,) = printed(parcels(shape, kind="CurvePolygon", corners=["a; ; b; c; d"]))
    half_disc = np.pi * 20**2 / 2
    assert names_of(page) == ["a", "(2)", "b", "c", "d"]
    assert f"Plane area, m² (ha) {2000 + half_disc:.2f}" in page
    assert f"radius 20.00 m, length {20 * np.pi:.2f} m" in page
    assert f"beyond the chords +{half_disc - 400:.2f} m²" in page


def test_origin_author_and_lines_to_sign(printed):
    note = "From SK-63, with a shift good to 3.5 m."
    layer = parcels(polygon(PLOT), name=["Кадастровий номер: 3222486200:03:001:5001"])
    (page,) = printed(layer, SOURCE_NOTE=note, AUTHOR="Ґрунтознавець її", POINT_ERROR=0.025)
    assert "Land parcel: 3222486200:03:001:5001" in page
    assert f"Where the coordinates came from {note}" in page
    assert "from 0.025 m a point" in page
    assert re.search(r"land surveyor\s+Ґрунтознавець її\s+\(signature\) \(name\) \(date\)", page)
    assert "came from" not in printed(layer)[0]


def test_html_has_the_words_of_the_pdf(printed, tmp_path):
    layer = parcels(polygon(PLOT), square(X + 60, Y), name=["<i>", "b"], corners=[NAMES, None])
    pages = printed(layer, REPORT=tmp_path / "s.html", AUTHOR="A&B")
    body = (tmp_path / "s.html").read_text("utf-8").partition("<body>")[2]
    text = html.unescape(re.sub("<.*?>", " ", body))
    # Poppler joins a letter to the name beside it, so the two are compared sign by sign.
    in_pdf = re.sub(r"Page \d of \d", "", " ".join(pages))
    assert sorted("".join(text.split())) == sorted("".join(in_pdf.split()))


def test_in_ukrainian(ukrainian, printed):
    layer = parcels(polygon(PLOT), square(X + 60, Y), name=["Ділянка 7", "8"])
    page = printed(layer)[0]
    expected = [
        "Відомість обчислення площі земельної ділянки",
        "Земельна ділянка: 7",
        "Площа (на площині), м² (га) 2400,00 (0,2400)",
        "Геодезична площа",
        "від А до Б — 8",
        "Сторінка 1 з 1",
    ]
    assert [text for text in expected if text not in page] == []


# The pages


@pytest.mark.parametrize("is_translated", [False, True])
def test_twelve_corners_fit_one_page_with_everything(is_translated, printed, pdf, request):
    if is_translated:
        request.getfixturevalue("ukrainian")
    ring = oval(12)
    wedges = [
        polygon([a, b, (2 * b[0] - X, 2 * b[1] - Y), (2 * a[0] - X, 2 * a[1] - Y)])
        for a, b in zip(ring, ring[1:] + ring[:1])
    ]
    numbers = [f"3222486200:03:001:{number:04}" for number in range(13)]
    layer = parcels(polygon(np.add(ring, 0.004)), *wedges, cadnum=numbers)
    uses = parcels(square(X - 99, Y - 50, 99), square(X, Y - 50, 99), code=["001.01", "007.01"])
    note = "Перераховано із системи СК-63 зона X3 (EPSG:7827), точність переходу 3,5 м. " * 2
    settings = {"SOURCE_NOTE": note, "DECIMALS": 2, "POINT_ERROR": 0.1, "AUTHOR": "Виконавець 1"}
    (page,) = printed(selection(layer, 1), LAND_USES=uses, **settings)
    assert [number for number in numbers if number not in page] == []
    assert pdf_reader.info(pdf)["Pages"] == "1"
    assert pdf_reader.info(pdf)["Page size"].endswith("(A4)")


def test_further_pages_repeat_the_name_and_the_header(printed, pdf):
    pages = printed(parcels(polygon(oval(130)), square(X + 500, Y), name=["Long", "Short"]))
    *long, short = pages
    assert len(long) >= 3
    for number, page in enumerate(long, 1):
        assert "Land parcel: Long" in page
        assert "X (north), m" in page
        assert f"Page {number} of {len(long)}" in page
        assert max(word.right for word in pdf_reader.words(pdf, number)) < 200.5
    assert [name for page in long for name in names_of(page)] == [str(n) for n in range(1, 131)]
    assert "Page 1 of 1" in short


def test_signature_never_stands_alone(printed):
    counts = range(15, 45)
    pages = printed(parcels(*(polygon(np.add(oval(n), (200 * n, 0))) for n in counts)))
    signed = [page for page in pages if "(signature)" in page]
    assert len(pages) > len(signed) == len(counts)
    assert all(re.search(r"\d{7}\.\d\d \d{7}\.\d\d", page) for page in signed)


# The plan


@pytest.mark.parametrize(("width", "height"), [(60, 40), (7.3, 5.1), (1900, 700)])
def test_stated_scale_is_true_on_paper(width, height, printed, pdf):
    ring = [(X, Y), (X + width, Y), (X + width, Y + height), (X, Y + height)]
    (page,) = printed(parcels(polygon(ring)))
    scale = int(re.search(r"Scale 1:([\d ]+)", page)[1].replace(" ", ""))
    assert re.fullmatch(r"(1|15|2|25|3|4|5|75)0+", str(scale))
    dots = 20  # in a millimetre
    ink = pdf_reader.ink(pdf, dots)

    def between_thick_lines(rows):
        """Only the boundary is both long and 0.3 mm thick."""
        thick = np.logical_and.reduce([np.roll(rows, step, axis=0) for step in range(6)])
        indices = np.flatnonzero(
            (thick & np.roll(thick, dots // 2, axis=1)).sum(axis=1) > 35 * dots
        )
        first, second = np.split(indices, np.flatnonzero(np.diff(indices) > 1) + 1)
        return (second.mean() - first.mean()) / dots

    assert between_thick_lines(ink) == approx(height * 1000 / scale, abs=0.1)
    assert between_thick_lines(ink.T.copy()) == approx(width * 1000 / scale, abs=0.1)


def test_names_and_lengths_stand_where_they_belong(printed, pdf):
    ring = [(X, Y), (X + 60, Y), (X + 60, Y + 45), (X, Y + 34)]
    printed(parcels(polygon(ring), corners=[NAMES]))
    at = {word.text: word.middle for word in plan_words(pdf)}
    assert max(at["sw"].real, at["nw"].real) < at["60.00"].real < min(at["se"].real, at["ne"].real)
    assert max(at["nw"].imag, at["ne"].imag) < at["34.00"].imag < min(at["sw"].imag, at["se"].imag)
    assert at["34.00"].real < at["61.00"].real < at["45.00"].real
    assert at["61.00"].imag < at["60.00"].imag
    assert "N" in at


CROWDS = {
    "60 corners": [oval(60)],
    "600 corners": [oval(600)],
    "small hole": [corners(X, Y, 900), corners(X + 300, Y + 300, 4)],
    "strip": [[(X, Y), (X + 1500, Y + 100), (X + 1500, Y + 102), (X + 3, Y + 2), (X, Y + 2)]],
    "many holes": [
        corners(X, Y, 900),
        *(corners(X + 20 + n % 20 * 40, Y + 20 + n // 20 * 40, 4) for n in range(300)),
    ],
}


@pytest.mark.parametrize("case", CROWDS)
def test_no_name_vanishes_or_covers_another(case, printed, pdf):
    count = sum(map(len, CROWDS[case]))
    names = "; ".join(f"p{number}" for number in range(count))
    printed(with_long_names(polygon(*CROWDS[case]), names))
    labels = [word for word in plan_words(pdf) if word.text.startswith("p")]
    shown = set()
    for label in labels:
        numbers = list(map(int, re.findall(r"\d+", label.text)))
        shown.update(range(numbers[0], numbers[-1] + 1))
    assert shown == set(range(count))
    digit_height = 1.9
    for one, other in combinations(labels, 2):
        is_abreast = abs(one.middle.imag - other.middle.imag) < digit_height
        assert not is_abreast or one.right < other.left or other.right < one.left


def test_small_hole_has_an_inset_with_its_sides(printed, pdf):
    field = [(X, Y), (X + 830, Y), (X + 830, Y + 600), (X, Y + 600)]  # as wide as the page allows
    (page,) = printed(parcels(polygon(field, corners(X + 300, Y + 300, 4))))
    assert re.search(r"Hole 1, 1:\d+", page)
    assert [word.text for word in plan_words(pdf)].count("4.00") == 4


def test_parcel_that_crosses_itself_is_drawn_but_not_signed(printed, tmp_path):
    bow = polygon([(X, Y), (X + 60, Y + 60), (X + 60, Y), (X, Y + 20)])
    layer = parcels(bow, None, square(X + 200, Y), name=["bow", "none", "good"])
    crossed, empty, good = printed(layer, TABLE=tmp_path / "t.csv")
    assert "(X 5594015.00; Y 6324015.00)" in flowing(crossed)
    assert names_of(crossed) == ["1", "2", "3", "4"]
    assert "The geometry is empty" in empty
    assert ["Plane area" in page for page in (crossed, empty, good)] == [False, False, True]
    assert "signature" not in crossed + empty
    assert printed.outcome.results["STATED"] == 1
    assert "bow" not in (tmp_path / "t.csv").read_text("utf-8")


def test_hole_outside_its_parcel_is_marked(printed):
    (page,) = printed(parcels(polygon(PLOT, corners(X + 80, Y, 10))))
    assert re.search(r"otherwise wrong: \(X 55940[01]0.00; Y 63240[89]0.00\)", flowing(page))


# The corners' names


def test_own_names_are_printed_and_read_back(printed, tmp_path):
    layer = parcels(polygon(PLOT), name=["a"], corners=["н1; н2; ; 17"], other=[NAMES])
    (page,) = printed(layer, TABLE=tmp_path / "t.csv")
    assert table_of(page)[1] == ("н2", "5594000.00", "6324060.00")
    assert names_of(page) == ["н1", "н2", "(3)", "17"]
    back = run("importcatalogue", tmp_path / "t.csv", CRS="EPSG:5564", GEOMETRY=1)
    assert (back.row["corners"], back.geometries[0].area()) == ("н1; н2; (3); 17", 2400)
    assert names_of(printed(layer, CORNERS_FIELD="other")[0]) == NAMES.split("; ")


def test_closed_line_names_its_first_corner_twice(printed):
    line = f"LineString{chain([*PLOT, PLOT[0]])}"
    (page,) = printed(parcels(line, kind="LineString", corners=[f"{NAMES}; sw"]))
    assert names_of(page) == NAMES.split("; ")


def test_corners_that_rounding_merges_keep_both_names(printed):
    ring = [*PLOT, (X, Y + 39.998)]
    (page,) = printed(parcels(polygon(ring), corners=[f"{NAMES}; x"]), DECIMALS=2)
    assert "nw = x 5594040.00 6324000.00" in page


def assert_numbered(page, outcome, cause):
    assert names_of(page) == [str(number) for number in range(1, len(names_of(page)) + 1)] != []
    assert cause in flowing(page)
    assert cause in outcome.warnings


@pytest.mark.parametrize("names", ["a; b; c", "a; b; c; d; e"])
def test_names_of_another_count_are_not_used(names, printed):
    (page,) = printed(parcels(polygon(PLOT), corners=[names]))
    assert_numbered(page, printed.outcome, "not as many names as vertices")


def test_names_that_miss_the_arc_are_not_used(printed):
    arc = f"CircularString{chain([(X, Y), (X + 20, Y + 20), (X + 40, Y)])}"
    shape = f"CurvePolygon(CompoundCurve({arc}, {chain([(X + 40, Y), (X + 20, Y - 9), (X, Y)])}))"
    (page,) = printed(parcels(shape, kind="CurvePolygon", corners=["a; b; c; "]))
    assert_numbered(page, printed.outcome, "do not fit the arcs")


def test_names_in_a_shapefile_are_used_only_on_request(printed, tmp_path):
    path = tmp_path / "turned.shp"
    run("native:savefeatures", parcels(polygon(PLOT), corners=[NAMES]), OUTPUT=path)
    (page,) = printed(path)
    assert table_of(page)[1][1:] == ("5594040.00", "6324000.00")  # no longer the south-east
    assert_numbered(page, printed.outcome, "may have turned the rings")
    (page,) = printed(path, CORNERS_FIELD="corners")
    assert names_of(page) == NAMES.split("; ")
    assert "Check them on the plan" in printed.outcome.warnings


def test_last_name_cut_by_a_shapefile_is_not_used(printed, tmp_path):
    path = tmp_path / "cut.shp"
    names = "; ".join(letter * 63 for letter in "abcd")
    run("native:savefeatures", with_long_names(polygon(PLOT), names), OUTPUT=path)
    (page,) = printed(path, CORNERS_FIELD="corners")
    assert_numbered(page, printed.outcome, "may have cut")


def test_unsaved_edit_that_shifts_the_vertices(printed):
    layer = parcels(polygon(PLOT), corners=[NAMES])
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromWkt(polygon([*PLOT[:3], (X - 5, Y + 44)])))
    assert names_of(printed(layer)[0]) == NAMES.split("; ")
    layer.changeGeometry(1, QgsGeometry.fromWkt(polygon([PLOT[0], *PLOT[2:], (X - 9, Y + 9)])))
    assert_numbered(printed(layer)[0], printed.outcome, "changed the vertices' order")
    layer.rollBack()


def test_halves_of_a_split_parcel_do_not_inherit_its_names(printed):
    halves = [square(X, Y), square(X + 100, Y)]
    for page in printed(parcels(*halves, name=["a", "a"], corners=[NAMES] * 2)):
        assert_numbered(page, printed.outcome, "as after a split")
    for page in printed(parcels(*halves, name=["a", "b"], corners=[NAMES] * 2)):
        assert names_of(page) == NAMES.split("; ")


# Neighbours and land uses

AROUND = {
    "own": square(X, Y),
    "north": polygon([(X - 30, Y + 100.01), (X + 140, Y + 99.99), (X + 50, Y + 150)]),
    "upper": square(X + 100.01, Y + 40, 60),
    "lower": square(X + 99.99, Y - 20, 60),
    "corner": square(X - 50, Y - 50, 50),
}
DESCRIPTION = {"AB": "north", "BC": "upper", "CD": "lower", "DA": "no data on the neighbour"}


def test_neighbours_of_a_selected_parcel(printed, pdf):
    (page,) = printed(selection(parcels(*AROUND.values(), name=list(AROUND)), 1), NAME_FIELD="name")
    assert borders_of(page) == DESCRIPTION
    assert "between two corners: C." in page
    at = {word.text[0]: word.middle for word in plan_words(pdf)}
    assert at["A"].real < min(at["B"].real, at["C"].real, at["D"].real)
    assert at["B"].imag < at["C"].imag < at["D"].imag


def test_neighbours_as_they_are_edited(printed):
    layer = parcels(*AROUND.values(), name=list(AROUND))
    layer.startEditing()
    layer.deleteFeature(2)
    added = QgsFeature(layer.fields())
    added.setGeometry(QgsGeometry.fromWkt(square(X, Y + 100)))
    added["name"] = "new"
    layer.addFeature(added)
    (page,) = printed(selection(layer, 1))
    layer.rollBack()
    assert borders_of(page) == {**DESCRIPTION, "AB": "new"}


def test_neighbours_in_degrees_with_repeating_ids(printed, tmp_path):
    def in_degrees(east):
        return polygon(np.transpose(pyproj.Proj(32636)(*np.transpose(east), inverse=True)))

    shapes = [in_degrees(corners(324_000 + 100 * step, Y)) for step in range(3)]
    path = geojson_with_ids(tmp_path, shapes, [7, 7, 7])
    middle = printed(path, NAME_FIELD="k")[1]
    assert [borders_of(middle)[letters] for letters in ("BC", "DA")] == ["2", "0"]


def test_neighbour_whose_side_parts_to_4_cm(printed):
    north = polygon([(X, Y + 200), (X + 200, Y + 200.04), (X + 200, Y + 300), (X, Y + 300)])
    pages = printed(parcels(square(X, Y, 200), north, name=["south", "north"]))
    assert borders_of(pages[0]) == {"AB": "north", "BA": "no data on the neighbour"}
    assert "south" in borders_of(pages[1]).values()
    assert printed.outcome.warnings == ""


def test_parcel_across_a_narrow_gap_is_warned_of(printed):
    pages = printed(parcels(square(X, Y), square(X + 100.2, Y), name=["west", "east"]))
    assert borders_of(pages[0]) == {}
    assert "from this one: east." in flowing(pages[0])
    for name in ("west", "east"):
        assert f"Parcel “{name}”. Neighbours named: 0 of 1" in printed.outcome.warnings


def test_lone_parcel_has_no_description(printed):
    assert "Description" not in printed(parcels(square(X, Y), square(X + 101, Y)))[0]


@pytest.mark.parametrize("crs", [5564, 5561, 6385])
def test_land_uses_in_any_system(crs, printed, pdf):
    move = pyproj.Transformer.from_crs(5564, crs, always_xy=True).transform
    rings = [corners(X - 20, Y, 50), corners(X + 30, Y, 50), corners(X, Y + 39.99, 50)]
    shapes = [polygon(np.transpose(move(*np.transpose(ring)))) for ring in rings]
    uses = parcels(*shapes, crs=crs, kind_of=["yard", "field", "sliver"])
    layer = parcels(polygon(PLOT), square(X + 900, Y), name=["a", "bare"], corners=[NAMES] * 2)
    page, bare = printed(layer, LAND_USES=uses, LAND_USE_FIELD="kind_of")
    assert "1 — field; 2 — yard." in page
    at = {word.text: word.middle.real for word in plan_words(pdf)}
    assert at["sw"] < at["2"] < at["60.00"] < at["1"] < at["se"]
    assert "and use" not in bare
    assert (
        "None of the land uses lies in the parcel. Features: 1 (bare)" in printed.outcome.warnings
    )


def test_one_land_use_is_of_the_whole_parcel_only_if_it_covers_it(printed):
    layer = parcels(square(X, Y), square(X + 100, Y))
    whole, part = printed(layer, LAND_USES=parcels(square(X, Y, 150), code=["001.01"]))
    assert "whole parcel: 001.01." in whole
    assert "circles: 1 — 001.01." in part


def test_real_quarter(reference_data, printed, tmp_path):
    source = reference_data / "cadastral_quarter.xml"
    quarter = run("importcadastralxml", source, LAND_USES="TEMPORARY_OUTPUT")
    text = "\n".join(printed(quarter.layer, LAND_USES=quarter.open("LAND_USES")))
    assert printed.outcome.warnings == ""
    statements = re.split(r"^Land parcel: ", text, flags=re.M)[1:]
    shapes = dict(zip(quarter.column("cadnum"), quarter.geometries))
    for statement, row in zip(statements, quarter.rows):
        assert f"({row['area_doc']:.4f})" in re.search("Plane area.*", statement)[0]
        assert names_of(statement) == row["corners"].split("; ")
        assert len(names_of(statement)) > 12 or "Page 1 of 1" in statement
        own = shapes[row["cadnum"]]
        by_geos = {
            number
            for number, other in shapes.items()
            if other is not own and own.intersection(other).length() > 0.1
        }
        assert (
            set(re.findall(r"\d{10}:[\d:]+", " ".join(borders_of(statement).values()))) == by_geos
        )
    assert len(statements) == 113


# The file


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"PDF": None}, "No output is asked for"),
        ({"DECIMALS": 4}, "cannot have 4 decimals"),
        ({"DECIMALS": 0}, "cannot have 0 decimals"),
        ({"CORNERS_FIELD": "absent"}, "no field “absent”"),
        ({"POINT_ERROR": 0.1, "TABLE": "t.doc"}, "must end in .xlsx"),
    ],
)
def test_refusals_write_nothing(settings, words, pdf):
    assert words in refused("parcelstatement", parcels(square(X, Y)), **{"PDF": pdf, **settings})
    assert list(pdf.parent.iterdir()) == []


def test_land_uses_in_no_system_are_refused(pdf):
    uses = parcels(square(X, Y), crs="")
    message = refused("parcelstatement", parcels(square(X, Y)), PDF=pdf, LAND_USES=uses)
    assert "no known coordinate system, and" in message


def test_path_that_cannot_be_written_is_refused(pdf):
    pdf.mkdir()
    assert "Cannot write" in refused("parcelstatement", parcels(square(X, Y)), PDF=pdf)


def test_failed_write_leaves_the_old_file(pdf):
    pdf.write_bytes(b"old")
    layer = parcels(*(square(X + 200 * step, Y) for step in range(60)))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, limits[1]))
    try:
        message = refused("parcelstatement", layer, PDF=pdf)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "Cannot write" in message
    assert [file.read_bytes() for file in pdf.parent.iterdir()] == [b"old"]


@pytest.mark.parametrize("percent", [25, 100])
def test_cancel_leaves_the_old_file(percent, pdf):
    pdf.write_bytes(b"old")
    log = Log()
    shown = []
    log.progressChanged.connect(shown.append)
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    layer = parcels(*(square(X + 200 * step, Y) for step in range(4)))
    assert "Cancelled" in run("parcelstatement", layer, PDF=pdf, feedback=log).warnings
    assert max(shown) == percent
    assert [file.read_bytes() for file in pdf.parent.iterdir()] == [b"old"]


def test_character_that_no_font_has_is_warned_of(printed):
    printed(parcels(square(X, Y)), AUTHOR="A\U000e01f0")
    assert "No font has these characters" in printed.outcome.warnings


def test_with_no_fonts_the_pdf_is_refused(tmp_path, pdf):
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><dir>{tmp_path}</dir></fontconfig>", "utf-8")
    profile = Profile(tmp_path, environment={"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")})
    layer = ROOT / "examples" / "parcels.geojson"
    done = profile.run("spheroid:parcelstatement", INPUT=layer, PDF=pdf)
    assert "No font on this computer has Cyrillic" in done.stdout + done.stderr
    assert not pdf.exists()


def test_in_the_background(pdf):
    layer = QgsProject.instance().addMapLayer(parcels(polygon(PLOT), name=["Їжак"]))
    algorithm = QgsApplication.processingRegistry().algorithmById("spheroid:parcelstatement")
    for _ in range(2):  # what one thread leaves behind can crash the next
        pdf.unlink(missing_ok=True)
        context = new_context()
        log = Log()
        task = QgsProcessingAlgRunnerTask(
            algorithm, {"INPUT": layer, "PDF": str(pdf)}, context, log
        )
        loop = QEventLoop()
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert "Land parcel: Їжак" in pdf_reader.pages(pdf)[0]


def test_in_the_batch_dialog(tmp_path, qgis_iface, monkeypatch):
    from processing.gui import BatchAlgorithmDialog, BatchPanel

    monkeypatch.setattr(BatchPanel, "iface", qgis_iface, raising=False)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("spheroid:parcelstatement")
    layer = QgsProject.instance().addMapLayer(
        QgsVectorLayer(str(ROOT / "examples" / "parcels.geojson"), "parcels")
    )
    dialog = BatchAlgorithmDialog.BatchAlgorithmDialog(algorithm)
    panel = dialog.mainWidget()
    while panel.batchRowCount() < 2:
        panel.addRow()
    files = [tmp_path / "first.pdf", tmp_path / "second.pdf"]
    columns = panel.parameter_to_column
    for row, file in enumerate(files):
        panel.wrappers[row][columns["INPUT"]].setParameterValue(layer.id(), new_context())
        panel.tblParameters.cellWidget(row + 1, columns["PDF"]).setValue(str(file))
    dialog.show()  # QGIS 3.44 deletes a hidden one in the middle of its batch
    dialog.runAlgorithm()
    # Its progress is a task too, which QGIS awaits at exit.
    while QgsApplication.taskManager().countActiveTasks():
        QgsApplication.processEvents()
    dialog.hide()
    assert [len(pdf_reader.pages(file)) for file in files] == [layer.featureCount()] * 2
    assert sorted(tmp_path.iterdir()) == files
