import shutil
import subprocess
import zipfile

import numpy as np
import pyproj
import pytest
from pytest import approx

from support import ROOT, corners, make_layer, points, polygon, refused, rows, run, square

X, Y = 6_324_000, 5_594_000
XML = (ROOT / "examples" / "cadastre.xml").read_text("utf-8")


@pytest.fixture
def file(tmp_path):
    def file(text, encoding="utf-8"):
        (tmp_path / "мій файл.txt").write_bytes(text.encode(encoding))
        return tmp_path / "мій файл.txt"

    return file


def listing(places, header=""):
    return header + "\n".join(
        f"{n};{first};{second}" for n, (first, second) in enumerate(places, 1)
    )


def test_example_catalogue():
    settings = {"INPUT": ROOT / "examples" / "catalogue.csv", "CRS": "EPSG:7827"}
    outcome = run("importcatalogue", **settings)
    assert outcome.rows[0] == {
        "point": "н1",
        "x_north": 5_557_120.15,
        "y_east": 3_357_410.32,
        "height": 152.1,
        "parcel": None,
    }
    assert (len(outcome.rows), outcome.points[0].tolist(), outcome.warnings) == (
        5,
        [3_357_410.32, 5_557_120.15],
        "",
    )
    assert "UTF-8" in outcome.log
    assert [len(run("importcatalogue", **settings, GEOMETRY=kind).points) for kind in (1, 2)] == [
        6,
        6,
    ]


def test_order_of_the_axes(file):
    assert run("importcatalogue", file(listing(corners(X, Y))), CRS="EPSG:5564").points[
        0
    ].tolist() == [X, Y]
    assert "swapped" in refused(
        "importcatalogue", file(listing(corners(X, Y), "№;X;Y\n")), CRS="EPSG:5564"
    )
    assert run(
        "importcatalogue", file(listing(corners(X, Y), "№;X;Y\n")), CRS="EPSG:5564", AXES=2
    ).points[0].tolist() == [X, Y]
    assert run("importcatalogue", file(listing(corners(X, Y), "№;Y;X\n")), CRS="EPSG:5564").points[
        0
    ].tolist() == [X, Y]
    either = file(listing(corners(5_523_000, 5_286_000)))
    assert "Order of the coordinates" in refused("importcatalogue", either, CRS="EPSG:5563")
    assert run("importcatalogue", either, CRS="EPSG:5563", AXES=1).points[0].tolist() == [
        5_286_000,
        5_523_000,
    ]


def test_catalogue_that_does_not_fit_its_system(file):
    assert "no zone prefix" in refused(
        "importcatalogue", file(listing(corners(Y, 324_000))), CRS="EPSG:5564"
    )
    assert "Line 5: " in refused(
        "importcatalogue", file(listing([*corners(Y, X), (Y, 324_000)])), CRS="EPSG:5564"
    )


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
        "400.000",
        "270°00′00″",
        "EPSG:5564",
        "M-36-50-В-а-3",
    ]
    assert [text for text in expected if text not in page] == []


def test_example_xml_is_valid(reference_data):
    if not shutil.which("xmllint"):
        pytest.skip("xmllint is not installed")
    schema = reference_data / "cadastral_exchange_0.7.xsd"
    subprocess.run(
        ["xmllint", "--noout", "--schema", schema, ROOT / "examples" / "cadastre.xml"], check=True
    )


@pytest.mark.parametrize("encoding", ["UTF-8", "windows-1251", "UTF-16"])
def test_cadastral_xml(encoding, file):
    path = file(XML.replace("UTF-8", encoding).replace(".00<", ",00<"), encoding)
    outcome = run("importcadastralxml", path, POINTS="TEMPORARY_OUTPUT")
    assert outcome.row == {"cadnum": "0000000000:01:002:0003", "area_doc": 0.98, "xml_note": None}
    assert (outcome.layer.crs().authid(), outcome.geometries[0].area()) == ("EPSG:7827", 9800)
    first = rows(outcome.open("POINTS"))[0]
    assert (first["point"], first["x_north"], first["err_y"], first["height"]) == (
        "н1",
        5_582_000,
        0.06,
        None,
    )
    assert "Прізвище" not in outcome.log + outcome.warnings


@pytest.mark.parametrize(
    ("system", "prefix", "code"),
    [
        ("<USC2000/>", "6", 5564),
        ("<SC42/>", "6", 28406),
        ("<SC42_3/>", "10", 2526),
        ("<Local>МСК-32</Local>", "", 9821),
    ],
)
def test_system_is_found_from_the_file(system, prefix, code, file):
    text = (
        XML.replace("<SC63><X/></SC63>", system)
        .replace("<Y>3", f"<Y>{prefix}")
        .replace("га<", "кв.м<")
    )
    outcome = run("importcadastralxml", file(text))
    assert (outcome.layer.crs().authid(), outcome.row["area_doc"]) == (f"EPSG:{code}", 0.000098)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("<X/></SC63>", "<P/></SC63>", "Enter the coordinate system"),
        ("<Line><ULID>3</ULID></Line>", "", "broken at point 4"),
        ("<UIDP>3<", "<UIDP>33<", "Point 3 of line 2 is missing"),
        ("<!-- A", '<!DOCTYPE a [<!ENTITY b "c">]><!-- A', "DTD"),
        ("</InfoPart>", "", "not well-formed"),
        ("<X>5582000.00", "<X>Прізвище", "X is not a number"),
        ("<UIDP>3<", "<UIDP>2<", "given twice"),
    ],
)
def test_faults_in_the_xml_are_named(old, new, words, file):
    message = refused("importcadastralxml", file(XML.replace(old, new)))
    assert words in message
    assert "Прізвище" not in message


@pytest.mark.parametrize("algorithm", ["importcadastralxml", "importcatalogue"])
def test_huge_file_is_refused(algorithm, tmp_path):
    with (tmp_path / "huge.txt").open("wb") as huge:
        huge.truncate(200_000_001)
    assert "limit is 200 MB" in refused(algorithm, tmp_path / "huge.txt", CRS="EPSG:5564")


def common(source, target):
    (from_y, from_x), (to_y, to_x) = np.transpose(source).tolist(), np.transpose(target).tolist()
    table = make_layer("None", "", [None] * len(source), a=from_x, b=from_y, c=to_x, d=to_y)
    return {
        "POINTS": table,
        "FROM_X": "a",
        "FROM_Y": "b",
        "TO_X": "c",
        "TO_Y": "d",
        "TARGET_CRS": "EPSG:5564",
    }


def sk63_to_ucs(places, shear=0.0):
    """A change of zone by PROJ, then a made-up turn, scale and shift."""
    zone = np.transpose(
        pyproj.Proj("EPSG:5564")(*pyproj.Proj("EPSG:7827")(*np.transpose(places), inverse=True))
    )
    return zone + (zone - (X, Y)) @ [[3e-6, 1e-5 + shear], [-1e-5, 3e-6]] + (2.5, -1.2)


KNOWN = np.random.default_rng(15).uniform([3_350_000, 5_570_000], [3_390_000, 5_600_000], (8, 2))


@pytest.mark.parametrize(("method", "shear"), [(0, 0), (1, 2e-5)])
def test_fit_after_a_change_of_zone(method, shear, tmp_path):
    places = [(3_370_000, 5_585_000), (3_250_000, 5_400_000)]
    outcome = run(
        "fitcommonpoints",
        points(7827, *places),
        METHOD=method,
        REPORT=tmp_path / "r.html",
        **common(KNOWN, sk63_to_ucs(KNOWN, shear)),
    )
    assert outcome.points == approx(sk63_to_ucs(places, shear), abs=1e-5, rel=0)
    assert outcome.layer.crs().authid() == "EPSG:5564"
    assert "may not hold. Features: 1 (ids 2)" in outcome.warnings
    assert ("Scale − 1, ppm: 3.000" in outcome.log) and outcome.results["RMS"] < 1e-6


def test_point_that_does_not_fit_is_flagged():
    target = sk63_to_ucs(KNOWN) + np.random.default_rng(1).normal(0, 0.02, KNOWN.shape)
    assert (
        "do not fit"
        not in run("fitcommonpoints", points(7827, KNOWN[0]), **common(KNOWN, target)).warnings
    )
    target[4] += 0.5
    assert (
        "check them. Features: 1 (ids 5)"
        in run("fitcommonpoints", points(7827, KNOWN[0]), **common(KNOWN, target)).warnings
    )


def test_local_system_and_too_few_points():
    pairs = common([(0.0, 0.0), (100.0, 0.0)], [(X + 0.0, Y + 0.0), (X, Y + 100)])
    outcome = run("fitcommonpoints", points("", (0, 50)), **pairs)
    assert outcome.points[0] == approx((X - 50, Y), abs=1e-6)
    assert "nothing checks" in outcome.warnings
    assert "at least 3" in refused("fitcommonpoints", points("", (0, 50)), METHOD=1, **pairs)


@pytest.mark.parametrize("between", ["\n", "\n1;5594000;6324000\nПлоща 1 га\n"])
def test_two_tables_are_not_run_into_one_parcel(between, file):
    text = listing(corners(Y, X), "№;X;Y\n") + between + listing(corners(Y + 200, X))
    assert "Another parcel" in refused("importcatalogue", file(text), CRS="EPSG:5564", GEOMETRY=1)


def test_contours_are_rings_of_their_parcel(file):
    rings = {1: corners(Y, X), 2: corners(Y + 20, X + 20, 10)}
    lines = (f"{n};A;{north};{east}" for n, ring in rings.items() for north, east in ring)
    path = file("\n".join(["Контур;Ділянка;X;Y", *lines]))
    outcome = run("importcatalogue", path, CRS="EPSG:5564", GEOMETRY=1)
    assert (outcome.row["parcel"], outcome.geometries[0].area()) == ("A", 9900)


def test_xml_that_departs_from_its_recorded_area(file):
    outcome = run("importcadastralxml", file(XML.replace("0.98", "0.99")))
    assert "0.9800 ha, but 0.9900 ha" in outcome.row["xml_note"]
    assert outcome.row["xml_note"] in outcome.warnings


def test_statement_warns_of_a_distorted_plane(tmp_path):
    layer = make_layer("Polygon", 3857, [square(3_400_000, 6_500_000)])
    run("parcelstatement", layer, REPORT=tmp_path / "s.html")
    assert "distorted by over 2 %" in (tmp_path / "s.html").read_text("utf-8")


def test_repeated_common_points_check_nothing():
    pairs = common([(0.0, 0.0), (100.0, 0.0)] * 2, [(X + 0.0, Y + 0.0), (X, Y + 100)] * 2)
    warnings = run("fitcommonpoints", points("", (0, 50), x_north=[50.0]), **pairs).warnings
    assert "nothing checks" in warnings
    assert "keep their old values" in warnings


def test_table_of_common_points_is_not_overwritten(tmp_path):
    table = shutil.copy(ROOT / "examples" / "common_points.csv", tmp_path)
    fields = {"FROM_X": "x_sk63", "FROM_Y": "y_sk63", "TO_X": "x_ucs", "TO_Y": "y_ucs"}
    assert "overwrite" in refused(
        "fitcommonpoints",
        points(7827, KNOWN[0]),
        POINTS=table,
        **fields,
        TARGET_CRS="EPSG:5564",
        OUTPUT=table,
    )


def test_heading_of_a_hole_and_an_unknown_grouping_column(file):
    outer, inner = listing(corners(Y, X)), listing(corners(Y + 20, X + 20, 10))
    text = f"Ділянка 1\n№;X;Y\n{outer}\nДілянка 1 (внутрішній контур)\n{inner}"
    (shape,) = run("importcatalogue", file(text), CRS="EPSG:5564", GEOMETRY=1).geometries
    assert shape.area() == 9900
    lines = (f"{'AB'[n // 4]};{n};{Y + n};{X + n * n}" for n in range(8))
    path = file("\n".join(["Угіддя;№;X;Y", *lines]))
    assert "Column 1 may" in refused("importcatalogue", path, CRS="EPSG:5564", GEOMETRY=1)


def test_another_point_over_the_first_is_kept_and_zone_five_is_doubted(file):
    path = file(listing([*corners(5_523_000, 5_286_000), (5_523_000, 5_286_000)], "№;X;Y\n"))
    outcome = run("importcatalogue", path, CRS="EPSG:5563")
    assert outcome.column("point") == list("12345")
    assert "CAD" in outcome.warnings
