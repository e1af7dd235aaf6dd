import re
from datetime import date

import pytest

from spheroid.algorithms.parcels.checks.problems import Kind, Problem
from spheroid.algorithms.parcels.checks.report import Scope, check_document
from spheroid.geodesy.errors import Severity
from spheroid.reports import as_html
from support import make_layer, run, square

EAST, NORTH = 6_340_000, 5_570_000


def table_rows(page):
    return [re.findall(r"<td[^>]*>(.*?)</td>", row) for row in re.findall("<tr.*?</tr>", page)]


def report_of(tmp_path, layer, **settings):
    run("checkparcels", layer, REPORT=tmp_path / "check.html", **settings)
    return (tmp_path / "check.html").read_text("utf-8")


def test_errors_come_first_with_their_size_and_place(tmp_path):
    shapes = [square(EAST + x, NORTH) for x in (0, 100.1, 198.1)]
    page = report_of(tmp_path, make_layer("Polygon", 5564, shapes, name=["A", "B", "<C>"]))
    overlap, gap = (row for row in table_rows(page) if len(row) == 5)
    assert (overlap[2].split(), overlap[4]) == (["200.00", "m²;", "2.000", "m"], "6340199.10")
    assert (gap[0], gap[4]) == ("2", "6340100.05")
    assert NORTH < float(overlap[3]) < NORTH + 100
    assert ["Parcels overlap", "1", "—"] in table_rows(page)
    assert "Errors: 1. Warnings: 1." in page
    assert "<C>" not in page


def test_a_clean_page_says_what_was_not_checked(tmp_path):
    layer = make_layer("Polygon", 5564, [square(EAST, NORTH)])
    page = report_of(tmp_path, layer)
    assert "No problem was found" in page
    assert "This is not the check of the State Land Cadastre" in page
    assert ["Compared with", "no other parcel, so overlaps are not checked"] in table_rows(page)
    assert ["Land uses", "not given, so not checked"] in table_rows(page)
    neighbours = make_layer("Polygon", 5564, [square(EAST + 100, NORTH)])
    page = report_of(tmp_path, layer, NEIGHBOURS=neighbours)
    assert ["Compared with", "the layer “input”"] in table_rows(page)


def test_the_ending_chooses_pdf(tmp_path):
    run("checkparcels", make_layer("Polygon", "", [square(500, 500)]), REPORT=tmp_path / "a.PDF")
    assert (tmp_path / "a.PDF").read_bytes().startswith(b"%PDF")


def test_a_long_list_is_cut_after_its_errors_and_all_are_counted():
    problems = [Problem(Kind.GAP, Severity.WARNING, "A", message="gap")] * 5200
    problems.append(Problem(Kind.OVERLAP, Severity.ERROR, "A", message="overlap"))
    page = as_html(
        check_document(problems, Scope("layer", 9, None, 0.3, date(2026, 1, 2)))
    ).decode()
    lines = [row for row in table_rows(page) if len(row) == 5]
    assert (len(lines), lines[0][1]) == (5000, "Parcel “A”. overlap")
    assert ["A gap between parcels", "—", "5200"] in table_rows(page)
    assert "but are in the layer: 201." in page


def test_overlaps_are_listed_from_the_widest_down(tmp_path):
    shapes = [square(EAST + x, NORTH) for x in (0, 99.9, 196.9, 295.9)]
    page = report_of(tmp_path, make_layer("Polygon", 5564, shapes, name=list("ABCD")))
    widths = [row[2].split()[2] for row in table_rows(page) if len(row) == 5]
    assert widths == ["3.000", "1.000", "0.100"]


@pytest.mark.parametrize("field", ["area", None])
def test_unchecked_areas_are_said(field, tmp_path):
    layer = make_layer("Polygon", 5564, [square(EAST, NORTH)], area=[1.0])
    outcome = run("checkparcels", layer, RECORDED_FIELD=field, REPORT=tmp_path / "check.html")
    for text in (outcome.log, (tmp_path / "check.html").read_text("utf-8")):
        assert ("No recorded area was checked" in text) == (field is None)


@pytest.mark.parametrize(("west", "is_coarse"), [(30.000999, True), (30.00099912, False)])
def test_coarse_degrees_are_said_once(west, is_coarse, tmp_path):
    shapes = [square(east, 50, 0.001) for east in (30, west)]
    layer = make_layer("Polygon", 4326, shapes)
    outcome = run("checkparcels", layer, REPORT=tmp_path / "check.html")
    assert outcome.results["ERRORS"] == 1
    # At 50° a millionth of a degree is 0.111 m by 0.072 m, whose diagonal is 0.132 m.
    words = "6 decimals of a degree, so an overlap up to 0.13 m wide"
    for text in (outcome.log, (tmp_path / "check.html").read_text("utf-8")):
        assert text.count(words) == is_coarse
