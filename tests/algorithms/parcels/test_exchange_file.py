"""The model that checks an exchange file, and the faults that are planted in one."""

import re

import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition

from support import CASES, ROOT, Log, make_layer, refused, rows, run, square

# In Kyiv's regional system, since SK-63 is itself a problem.
XML = (
    (ROOT / "examples" / "cadastre.xml")
    .read_text("utf-8")
    .replace("<SC63><X/></SC63>", "<Local>МСК-32</Local>")
    .replace("<Y>3", "<Y>")
)
NUMBER = "0000000000:01:002:0003"
SPARE_POINT = "<Point><UIDP>{}</UIDP><PN>н9</PN><X>{}</X><Y>334000.00</Y></Point></PointInfo>"
SPARE_LINE = "<PL><ULID>{}</ULID><Points><P>1</P><P>{}</P></Points></PL></Polyline>"
LINE_1 = "<Lines><Line><ULID>1</ULID></Line></Lines>"
LINE_3 = "<Line><ULID>3</ULID></Line>"


def check(path, **settings):
    return run("exchangetocheck", path, **{"check:OUTPUT": "TEMPORARY_OUTPUT", **settings})


def problems(path, **settings):
    return rows(check(path, **settings).open("check:OUTPUT"))


def planted(text, old, new, count=1):
    assert old in text
    return text.replace(old, new, count)


def test_a_right_file_has_no_problem(file, tmp_path):
    outcome = check(file(XML), **{"check:REPORT": tmp_path / "check.html"})
    counts = outcome.results["check:ERRORS"], outcome.results["check:WARNINGS"]
    assert (counts, outcome.warnings) == ((0, 0), "")
    assert "No problem was found" in (tmp_path / "check.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new", "kind", "severity", "words"),
    [
        ("</PointInfo>", SPARE_POINT.format(2, 5582100.5), "repeated_id", "error", "Point 2 is"),
        ("</PointInfo>", SPARE_POINT.format(2, 5582100), "repeated_id", "warning", "same place"),
        ("</PointInfo>", SPARE_POINT.format(9, 5582050), "unused_point", "warning", "н9 (UIDP 9)"),
        ("</PointInfo>", SPARE_POINT.format("Прізвище", 5582050), "bad_value", "warning", "UIDP"),
        ("</Polyline>", SPARE_LINE.format(1, 3), "repeated_id", "error", "Line 1 is"),
        ("</Polyline>", SPARE_LINE.format(1, 2), "repeated_id", "warning", "same points"),
        ("</Polyline>", SPARE_LINE.format(9, 3), "unused_line", "warning", "Line 9 is"),
        ("<P>6</P>", "<P>6</P><P>66</P>", "missing_id", "error", "Point 66 of line 4"),
        ("<ControlPoint><P>1", "<ControlPoint><P>11", "missing_id", "warning", "Point 11"),
        ("<Line><ULID>3<", "<Line><ULID>33<", "missing_id", "error", "Line 33"),
        ("<Line><ULID>3</ULID></Line>", "", "broken_boundary", "error", "broken at point"),
        ("<P>4</P><P>1</P>", "<P>4</P><P>7</P>", "broken_boundary", "error", "broken at point"),
        ("<X>5582100.00", "<X>Прізвище", "bad_value", "error", "At point н2, X"),
        ("<MX>0.05", "<MX>Прізвище", "bad_value", "warning", "At point н1, MX"),
        ("<Length>200", "<Length>200.1", "line_length", "warning", "is 200.10 m, but its"),
        ("<Length>200", "<Length>Прізвище", "bad_value", "warning", "Length of line 2"),
        ("<LandCode>001.01", "<LandCode>Прізвище", "bad_value", "warning", "use 1: Its code"),
        (
            "<Proprietor>",
            f"<Conflict>{LINE_1}</Conflict><Proprietor>",
            "disputed_boundary",
            "warning",
            "н1",
        ),
        ("<ParcelID>0003", "<ParcelID>003", "malformed_number", "error", "002:003"),
        ("<Size>0.9800", "<Size>0.9900", "area", "error", "0.9900 ha"),
        ("</Area>", "</Area><Area><Size>7</Size></Area>", "file_note", "warning", "has no unit"),
        ("<Size>0.9800", "<Size>", "missing_area", "warning", "records no area"),
        ("<Size>0.9800", "<Size>Прізвище", "bad_value", "warning", "area is not a number"),
        (LINE_3, LINE_3 * 3, "repeated_side", "warning", "points н1 and н4"),
        ("МСК-32", "", "system", "warning", "no known system"),
        (">0000000000:01", ">4600000000:01", "system", "warning", "is of region 46"),
    ],
)
def test_a_planted_fault_is_found_once(old, new, kind, severity, words, file, tmp_path):
    report = tmp_path / "check.html"
    outcome = check(file(planted(XML, old, new)), **{"check:REPORT": report})
    (problem,) = rows(outcome.open("check:OUTPUT"))
    assert (problem["kind"], problem["severity"]) == (kind, severity)
    assert words in problem["message"]
    page = report.read_text("utf-8")
    assert f">{kind}<" not in page  # it has a title
    assert not re.search("Прізвище|000777", f"{page}{problem}{outcome.log}{outcome.warnings}")


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [("<Length>200", "<Length>200.1", "line_length"), ("<MX>0.05", "<MX>x", "bad_value")],
)
def test_a_warning_does_not_hide_a_second_recorded_area(old, new, kind, file):
    second = "</Area><Area><MeasurementUnit>га</MeasurementUnit><Size>0.9000</Size></Area>"
    found = problems(file(planted(planted(XML, old, new), "</Area>", second)))
    messages = {row["kind"]: row["message"] for row in found}
    assert (len(found), set(messages)) == (2, {kind, "file_note"})
    assert messages["file_note"].endswith(
        "”. Its boundary encloses 0.9800 ha, but 0.9000 ha are recorded."
    )


def test_swapped_axes_are_a_problem(file):
    swapped = re.sub("<X>(.*?)</X><Y>(.*?)</Y>", r"<X>\2</X><Y>\1</Y>", XML)
    assert [row["kind"] for row in problems(file(swapped))] == ["system"]


def test_a_restriction_that_is_left_out_is_an_error(file):
    text = planted(XML, "</PointInfo>", SPARE_POINT.format(9, 558202000))
    found = problems(file(planted(text, "<P>2</P><P>5</P>", "<P>2</P><P>9</P>")))
    (error,) = (row for row in found if row["severity"] == "error")
    assert "Restriction: Point н9" in error["message"]


def test_a_problem_stands_where_the_fault_is(file):
    layer = check(file(planted(XML, "<Length>100", "<Length>99.5"))).open("check:OUTPUT")
    (feature,) = layer.getFeatures()
    assert feature.geometry().asWkt() == "Point (334000 5582050)"
    assert (feature["parcel"], feature["width"]) == (NUMBER, approx(0.5))
    layer = check(file(planted(XML, "<Line><ULID>3<", "<Line><ULID>33<"))).open("check:OUTPUT")
    assert next(layer.getFeatures()).geometry().asPoint().y() == 5_582_000  # an end of line 3


def test_wrong_lengths_round_a_moved_point_are_one_problem(file):
    found = problems(file(planted(XML, "<Y>334000.00", "<Y>333999.90")))
    (length,) = (row for row in found if row["kind"] == "line_length")
    assert "Lines 3, 5 meet at point н1" in length["message"]


def test_lines_of_elements_that_are_not_imported_count(file):
    lease = "<Subleases><SubleaseInfo><Name>Прізвище</Name><Externals><Boundary>{}</Boundary>"
    lease = lease.format(LINE_1.replace("1", "9")) + "</Externals></SubleaseInfo></Subleases>"
    text = planted(XML, "</ParcelInfo>", f"{lease}</ParcelInfo>")
    assert [(row["kind"], row["parcel"]) for row in problems(file(text))] == [
        ("missing_id", NUMBER)
    ]
    assert problems(file(planted(text, "</Polyline>", SPARE_LINE.format(9, 3)))) == []


def test_a_point_that_cannot_be_in_the_system_is_named(file):
    found = problems(file(planted(XML, "<X>5582040.00", "<X>558204000")))
    assert any(row["severity"] == "error" and "Point н6" in row["message"] for row in found)


def test_registered_neighbours_are_compared(file):
    registered = make_layer("Polygon", 9821, [square(334_099, 5_582_000)], cadnum=["next"])
    (problem,) = problems(file(XML), NEIGHBOURS=registered)
    assert (problem["kind"], problem["other"], problem["area"]) == ("overlap", "next", approx(100))


def test_in4_is_checked_too(file):
    text = planted((CASES / "parcel.in4").read_text("cp1251"), "X=5571050.00", "X=?")
    assert [row["kind"] for row in problems(file(text))] == ["bad_value", "system"]


def test_a_batch_may_leave_the_layers_blank(file, tmp_path):
    blank = QgsProcessingOutputLayerDefinition("")  # what an empty cell of the batch dialog gives
    layers = dict.fromkeys(("import:OUTPUT", "check:OUTPUT", "check:SHAPES"), blank)
    run("exchangetocheck", file(XML), **layers, **{"check:REPORT": tmp_path / "check.pdf"})
    assert (tmp_path / "check.pdf").read_bytes().startswith(b"%PDF")
    model = QgsApplication.processingRegistry().createAlgorithmById("spheroid:exchangetocheck")
    types = [model.outputDefinition(f"check:{name}").type() for name in ("REPORT", "ERRORS")]
    assert types == ["outputFile", "outputNumber"]


def test_a_file_that_cannot_be_read_stops_the_run(file):
    log = Log()
    log.reportError = lambda text, *_: log.warnings.append(text)
    message = refused("exchangetocheck", file(XML[:-50]), feedback=log)
    assert "not well-formed" in " ".join([message, *log.warnings])  # QGIS 3.22 only logs the cause


def test_a_reprojected_layer_gets_no_wrong_places(file):
    path = file(planted(XML, "<Length>100", "<Length>99.5"))
    moved = run("reprojecttozone", run("importcadastralxml", path).layer, SYSTEM=0).layer
    outcome = run("checkparcels", moved, EXCHANGE_FILE=path)
    assert (outcome.column("kind"), outcome.geometries[0].isNull()) == (["line_length"], True)
    assert "no place on the map" in outcome.warnings


def test_a_real_quarter_has_no_error_and_each_planted_fault_once(reference_data, file):
    text = (reference_data / "cadastral_quarter.xml").read_text("utf-8")
    before = problems(file(text))
    assert {row["severity"] for row in before} == {"warning"}
    for pattern, new in (
        (r"<Point>\s*<UIDP>100</UIDP>.*?</Point>", ""),
        (r"<PL>\s*<ULID>700</ULID>.*?</PL>", ""),
        (r"(<PL>\s*<ULID>1200</ULID>.*?<Length>)", r"\g<1>1"),
    ):
        text, count = re.subn(pattern, new, text, count=1, flags=re.DOTALL)
        assert count
    new = [row["kind"] for row in problems(file(text)) if row not in before]
    assert sorted(new) == ["line_length", "missing_id", "missing_id"]
