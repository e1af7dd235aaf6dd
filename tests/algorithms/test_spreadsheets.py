"""Users' text stays text in every CSV and workbook."""

import csv
import zipfile

import pytest

from support import make_layer, run, square

SQUARE = square(6_324_000, 5_594_000)
FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1+1", "\t=1+1", "-ПК1", "'=1+1", "''a"]
HARMLESS = ["-12.5", "-1,5e3", "+380501234567", "-", "-50°09′00″", "'t Zand", "a=b"]


def cells(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_layer_as_csv_marks_formulas_and_nothing_else(tmp_path):
    texts = FORMULAS + HARMLESS
    layer = make_layer("Polygon", 5564, [SQUARE] * len(texts), note=texts)
    outcome = run("parcelarea", layer, OUTPUT=tmp_path / "a.csv")
    written = [row["note"] for row in cells(tmp_path / "a.csv")]
    assert written == [f"'{text}" for text in FORMULAS] + HARMLESS
    assert "“=1+1” is written as “'=1+1”" in outcome.warnings
    assert "cut or changed" not in outcome.warnings


def test_csv_layer_is_read_back_as_it_was(tmp_path):
    texts = [text for text in FORMULAS + HARMLESS if text == text.strip()]
    layer = make_layer("Polygon", 5564, [SQUARE] * len(texts), note=texts, m2=[400] * len(texts))
    run("parcelarea", layer, OUTPUT=tmp_path / "a.csv")
    table = {"SHARES": tmp_path / "a.csv", "SHARE_NAME_FIELD": "note", "SHARE_AREA_FIELD": "m2"}
    parts = run("divideparcel", make_layer("Polygon", 5564, [SQUARE]), **table)
    assert parts.column("name")[:-1] == texts


@pytest.mark.parametrize("name", ["-ПК1", "+5а", "'-ПК1", "''2", "'-12", "'т1"])
def test_corner_is_read_back_under_its_name(name, tmp_path):
    corners = f"н1; {name}; н3; н4"
    layer = make_layer("Polygon", 5564, [SQUARE], corners=[corners])
    outcome = run("parcelstatement", layer, TABLE=tmp_path / "a.csv")
    back = run("importcatalogue", tmp_path / "a.csv", CRS="EPSG:5564", GEOMETRY=1)
    assert back.column("corners") == [corners]
    is_changed = f";'{name};" in (tmp_path / "a.csv").read_text("utf-8")
    assert (f"“{name}” get an apostrophe" in outcome.warnings) == is_changed


def test_field_name_is_a_cell_too(tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE], **{"@A1": [1]})
    run("parcelarea", layer, OUTPUT=tmp_path / "a.csv")
    assert cells(tmp_path / "a.csv")[0]["'@A1"] == "1"


def explicate(text, output):
    return run(
        "explication",
        make_layer("Polygon", 5564, [SQUARE], name=[text]),
        PARTS=make_layer("Polygon", 5564, [SQUARE], use=[text]),
        CLASS_FIELD="use",
        OUTPUT=output,
        PIECES="TEMPORARY_OUTPUT",
    )


def test_explication_marks_its_csv_and_not_its_other_output(tmp_path):
    outcome = explicate("=1+1", tmp_path / "a.csv")
    (row,) = cells(tmp_path / "a.csv")
    assert list(row.values()).count("'=1+1") == 2
    assert next(outcome.open("PIECES").getFeatures()).attributes().count("=1+1") == 2


@pytest.mark.parametrize("text", ["=1+1", "of:=1+1"])
@pytest.mark.parametrize(
    ("suffix", "part", "formula"),
    [("ods", "content.xml", "table:formula"), ("xlsx", "xl/worksheets/sheet1.xml", "<f>")],
)
def test_workbook_has_no_formula(text, suffix, part, formula, tmp_path):
    outcome = explicate(text, tmp_path / f"a.{suffix}")
    with zipfile.ZipFile(tmp_path / f"a.{suffix}") as book:
        assert formula not in book.read(part).decode()
    assert text in [str(value).strip() for value in outcome.row.values()]
