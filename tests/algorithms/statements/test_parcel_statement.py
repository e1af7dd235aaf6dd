import zipfile

import numpy as np
import pyproj
import pytest
from pytest import approx

from support import corners, make_layer, polygon, run, square

X, Y = 6_324_000, 5_594_000


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
def test_statements_table_reads_back(suffix, tmp_path):
    shapes = [
        polygon(corners(X + 0.1234, Y + 0.9876), corners(X + 20, Y + 20, 10)),
        square(X + 200, Y),
        None,
    ]
    layer, table = (
        make_layer("Polygon", 5564, shapes, n=["=A1", "<b>", "empty"]),
        tmp_path / f"t.{suffix}",
    )
    run(
        "parcelstatement",
        layer,
        NAME_FIELD="n",
        POINT_ERROR=0.05,
        REPORT=tmp_path / "s.html",
        TABLE=table,
    )
    back = run("importcatalogue", table, CRS="EPSG:5564", GEOMETRY=1)
    assert back.column("parcel") == ["=A1", "<b>"]
    assert [shape.area() for shape in back.geometries] == approx([9900, 10_000])
    assert back.points[0].tolist() == [X + 0.123, Y + 0.988]
    if suffix == "csv":
        assert "\n'=A1;" in table.read_text("utf-8")
    else:
        with zipfile.ZipFile(table) as book:
            assert not any(
                mark in book.read(name)
                for name in book.namelist()
                for mark in (b"<f>", b"table:formula")
            )
    page = (tmp_path / "s.html").read_text("utf-8")
    assert page.count("<h1") == 3
    assert "<b>" not in page
    assert "The geometry is empty" in page


def test_statement_of_the_reference_square(tmp_path):
    layer = make_layer(
        "Polygon",
        5561,
        [
            polygon(
                np.transpose(pyproj.Proj("EPSG:5564")(*np.transpose(corners(X, Y)), inverse=True))
            )
        ],
    )
    run("parcelstatement", layer, POINT_ERROR=0.05, SHEET_SCALE=1, REPORT=tmp_path / "s.html")
    page = (tmp_path / "s.html").read_text("utf-8")
    expected = [
        "10000.00 (1.0000)",
        "9992.40 (0.9992)",
        "-7.60",
        ">5.00<",
        ">400.00<",
        "270°00′00″",
        "EPSG:5564",
        "M-36-50-В-а-3",
    ]
    assert [text for text in expected if text not in page] == []


def test_statement_warns_of_a_distorted_plane(tmp_path):
    layer = make_layer("Polygon", 3857, [square(3_400_000, 6_500_000)])
    run("parcelstatement", layer, REPORT=tmp_path / "s.html")
    assert "distorted by over 2 %" in (tmp_path / "s.html").read_text("utf-8")


def test_parcels_in_degrees_are_each_stated_in_their_own_zone(tmp_path):
    by_code = {5563: (5_285_000, 5_526_000), 5565: (7_302_000, 5_543_000)}  # Lviv and Kharkiv
    shapes = [
        polygon(np.transpose(pyproj.Proj(code)(*np.transpose(corners(*point)), inverse=True)))
        for code, point in by_code.items()
    ]
    outcome = run(
        "parcelstatement", make_layer("Polygon", 5561, shapes), REPORT=tmp_path / "s.html"
    )
    pages = (tmp_path / "s.html").read_text("utf-8").split("<h1")[1:]
    assert len(pages) == 2
    for page, code in zip(pages, by_code):
        assert f"EPSG:{code}" in page
        assert "10000.00 (1.0000)" in page
    assert "Each statement is in its own parcel's zone" in outcome.warnings


def test_perimeter_of_a_circle(tmp_path):
    circle = f"CurvePolygon(CircularString({X} {Y}, {X + 100} {Y}, {X} {Y}))"
    run("parcelstatement", make_layer("CurvePolygon", 5564, [circle]), REPORT=tmp_path / "s.html")
    assert f">{100 * np.pi:.2f}<" in (tmp_path / "s.html").read_text("utf-8")


def test_half_of_the_last_digit_goes_up(tmp_path):
    shape = polygon([(X, Y), (X + 10.25, Y), (X + 10.25, Y + 10.5), (X, Y + 10.5)])
    run("parcelstatement", make_layer("Polygon", 5564, [shape]), REPORT=tmp_path / "s.html")
    assert "107.63 (" in (tmp_path / "s.html").read_text("utf-8")


def test_table_has_no_arcs(tmp_path):
    circle = f"CurvePolygon(CircularString({X} {Y}, {X + 100} {Y}, {X} {Y}))"
    layer = make_layer("CurvePolygon", 5564, [circle])
    assert "has no arcs" in run("parcelstatement", layer, TABLE=tmp_path / "t.csv").warnings
