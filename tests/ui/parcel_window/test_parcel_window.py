"""The window "Parcel from a file", driven by clicks and keys."""

import gc
import re
import threading

import numpy as np
import pyproj
import pytest
from field_oracle import FIELD, through_field
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsSettings
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import QEvent, QMimeData, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QFileDialog
from window_user import CATALOGUE, IN_REGIONAL, IN_SK63, LEFT, listing

from spheroid.ui.parcel_window.workflow import catalogues
from spheroid.ui.runner import Runner
from support import CASES, ROOT, coordinates, rows, run


def test_clean_file_to_a_pdf(user, tmp_path):
    user.open(CATALOGUE)
    (page,) = user.save(tmp_path / "відомість.pdf")
    north = [5_557_120.15, 5_557_188.40, 5_557_214.93, 5_557_171.08, 5_557_112.56]
    east = [3_357_410.32, 3_357_402.77, 3_357_466.05, 3_357_521.64, 3_357_498.20]
    north_steps = np.roll(north, -1) - np.roll(north, 1)
    hectares = abs(north_steps @ (np.array(east) - east[0])) / 2 / 10_000
    assert user.table("areas")[0][1] == f"{hectares:.4f}"
    assert f"{hectares:.4f}" in page
    assert re.search(r"н3 5 ?557 ?214.93 3 ?357 ?466.05 ", page)
    assert "CS63 zone X3" in page
    assert "Saved to" in user.messages


@pytest.mark.parametrize(
    ("frame", "epoch", "printed"),
    [
        (9067, np.nan, "5 ?574 ?963.616 6 ?301 ?693.668"),  # by the national parameters
        (9000, 2025.5, "5 ?574 ?963.092 6 ?301 ?692.819"),  # by EPSG:8405, and then those
    ],
)
def test_gnss_frame_is_taken_at_its_epoch(user, tmp_path, monkeypatch, frame, epoch, printed):
    crs = QgsCoordinateReferenceSystem(f"EPSG:{frame}")
    crs.setCoordinateEpoch(epoch)
    monkeypatch.setattr(QgsProjectionSelectionDialog, "exec", lambda _: 1)
    monkeypatch.setattr(QgsProjectionSelectionDialog, "crs", lambda _: crs)
    user.paste("Точка;B;L\n1;50.272400000;30.216500000\n2;50.27295;30.21656\n3;50.27293;30.21717")
    user.choose("system", "Another system")
    user.choose("target", "UCS-2000 / Gauss-Kruger zone 6")
    (page,) = user.save(tmp_path / "відомість.pdf")
    assert re.search(printed, page)


def test_rows_as_they_were_understood(user):
    user.open(CATALOGUE)
    assert [row[1] for row in user.table("rows")] == ["title", "header", *["point"] * 6, "total"]
    assert user.headers == ["Point", "X (north)", "Y (east)", "Height"]
    assert "Kyiv region, B 50°13′33″" in user["location"].text()
    user.click_row("rows", 4)
    marker = user["plan"].marker
    assert (marker.isVisible(), marker.center().y(), marker.center().x()) == (
        True,
        5_557_214.93,
        3_357_466.05,
    )
    user.click_row("rows", 0)
    assert not marker.isVisible()


def test_rows_with_warnings_are_marked(user):
    user.paste(listing([*IN_SK63[:3], IN_SK63[1], IN_SK63[3]]) + "\nПлоща 0,3500 га")
    assert [row[0] for row in user.table("rows") if "⚠" in row[1]] == ["4", "6"]
    assert user.table("areas")[0][3] == "0.3500"
    assert "states an area of 0.35 ha" in user.messages


@pytest.mark.parametrize(
    ("recorded", "agrees"),
    [("2000", True), ("2001", True), ("1998,2", True), ("2002", False), ("1997", False)],
)
def test_area_is_marked_only_if_the_log_says_that_it_differs(recorded, agrees, user):
    """The parcel has 2000 m² within 180 m of sides, which allow 1.9 m²."""
    user.paste(f"{listing(IN_SK63)}\nПлоща {recorded} м²")
    assert ("agree with the computed ones: 1" in user.messages) == agrees
    assert ("states an area" in user.messages) != agrees
    assert user.yellow_rows("areas") == ([] if agrees else [0])
    assert ("does not agree with its boundary" in user.tooltips("areas")[0]) != agrees


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("A / Площа 2000", []),
        ("Пай 1 / A / Всього 0,2 га / Пай 2 / B / Всього 1 га", []),
        ("A / Площа 777", [0]),
        ("A / Площа 0,2 га / Всього 0,7 га", [0]),
        ("A / Всього 4 точки / Разом 0,2 га / Всього 0,7 га", [0]),
        ("Пай 1 / Всього 0,2 га / A / Пай 2 / Всього 1 га / B", []),
        ("Пай 1 / A / Всього 1 га / Пай 2 / B / Всього 1 га", [0]),
        ("Пай 1 / A / Всього 7 га / Пай 2 / B", [0]),
    ],
)
def test_mark_is_the_importers_verdict(text, marked, user):
    """A encloses 0.2 ha and B 1 ha."""
    square = [(5_557_300, 3_357_400), (5_557_400, 3_357_400)]
    square += [(north, east + 100) for north, east in reversed(square)]
    rings = {"A": listing(IN_SK63), "B": listing(square)}
    user.paste("\n".join(rings.get(row, row) for row in text.split(" / ")))
    assert ("states an area" in user.messages, user.yellow_rows("areas")) == (bool(marked), marked)


@pytest.mark.parametrize(
    ("path", "changes", "words"),
    [
        (
            ROOT / "examples" / "cadastre.xml",
            {"<MeasurementUnit>га</MeasurementUnit><Size>0.9800": "<Size>77"},
            "has no unit",
        ),
        (CASES / "two_areas.xml", {"1.2": "@", "0.98": "1.2", "@": "0.98"}, "are recorded"),
    ],
    ids=["no unit", "second area"],
)
def test_exchange_files_mark_is_the_importers_verdict(path, changes, words, user, file):
    text = path.read_text("utf-8")
    for old, new in changes.items():
        text = text.replace(old, new)
    user.open(file(text))
    assert words in user.messages
    assert user.yellow_rows("areas") == [0]


def test_recorded_area_on_the_ellipsoid_is_not_marked(user):
    corners = [
        (5_557_000, 3_400_000),
        (5_560_000, 3_400_000),
        (5_560_000, 3_403_000),
        (5_557_000, 3_403_000),
    ]
    latitudes, longitudes = pyproj.Transformer.from_crs(7827, 4284).transform(*zip(*corners))
    area, _ = pyproj.Geod(ellps="krass").polygon_area_perimeter(longitudes, latitudes)
    user.paste(f"{listing(corners)}\nПлоща {abs(area):.0f} м²")
    assert float(user.table("areas")[0][4]) > 1000
    assert "agree with the computed ones: 1" in user.messages
    assert user.yellow_rows("areas") == []


@pytest.mark.parametrize(("recorded", "agrees"), [("0.9802", True), ("0.9810", False)])
def test_exchange_files_area_is_marked_alike_in_any_target(recorded, agrees, user, file):
    text = (ROOT / "examples" / "cadastre.xml").read_text("utf-8")
    user.open(file(text.replace("<Size>0.9800", f"<Size>{recorded}", 1)))
    assert user.table("areas")[0][3] == recorded
    for target in ("The file's own", "UCS-2000 / Gauss-Kruger zone 6"):
        user.choose("target", target)
        assert ("are recorded" in user.messages) != agrees
        assert user.yellow_rows("areas") == ([] if agrees else [0])


def test_too_few_points_mark_their_first_row(user):
    user.paste(f"Ділянка 1\n{listing(IN_SK63[:2])}")
    assert "start on line 2 are too few" in user.messages
    assert [row[0] for row in user.table("rows") if "⚠" in row[1]] == ["2"]


def test_row_that_cannot_be_read_is_shown_and_can_be_mended(user, tmp_path):
    path = tmp_path / "a.txt"
    path.write_text(listing(IN_SK63).replace("5557140.00\t3357450", "5557l40.00\t3357450"), "utf-8")
    user.open(path)
    assert [row[1] for row in user.table("rows")] == ["", "", "⚠", ""]
    assert "Line 3 may be a point" in user.messages
    assert not user["save"].isEnabled()
    path.write_text(listing(IN_SK63), "utf-8")
    user.click("again")
    user.wait()
    assert user.table("areas")[0][1] == "0.2000"


def test_columns_role_is_changed_in_its_header(user):
    user.paste("№;X;Y\n" + listing([(east, north) for north, east in IN_SK63], ";"))
    user.choose("system", "CS63 zone X3")
    assert "swapped" in user.messages
    assert not user["save"].isEnabled()
    user.give_role(1, "Y (east)")
    assert user.headers == ["Point", "Y (east)", "X (north)"]
    assert user.table("areas")[0][1] == "0.2000"
    assert user["save"].isEnabled()
    user.give_role(1, "Not used")
    assert "say which hold X and Y" in user.messages
    user.give_role(1, "As found from the file")
    assert user.headers == ["Point", "X (north)", "Y (east)"]


def test_headers_show_the_order_that_the_importer_took(user):
    user.paste(listing([(east, north) for north, east in IN_SK63]))
    assert user.headers == ["Point", "Y (east)", "X (north)"]
    assert "Kyiv region" in user["location"].text()


def test_among_systems_that_fit_the_user_must_choose(new_user):
    user = new_user()
    user.paste(listing(IN_REGIONAL))
    assert "Choose the one that the documents name" in user.messages
    assert (user["save"].isEnabled(), user["add"].isEnabled()) == (False, False)
    assert user.table("areas")[0][1:3] == ["0.2000", "—"]
    choices = user.choices("system")
    fitting = choices[: choices.index("Local, or not known")]
    assert "UCS-2000 / LCS-32 Kyiv region" in fitting
    assert not [choice for choice in fitting if "Odessa" in choice or "CS63" in choice]
    user.choose("system", "LCS-46")
    assert "Lviv" in user["location"].text()
    assert user["save"].isEnabled()

    later = new_user()
    later.paste(listing(IN_REGIONAL))
    assert "LCS-46" in later["system"].currentText()
    assert "check it against the documents" in later.messages
    later.paste(listing(IN_SK63))
    assert "CS63 zone X3" in later["system"].currentText()


@pytest.mark.parametrize(
    ("heading", "east", "expected"),
    [
        ("Система координат МСК-46 (УСК-2000)", 287_400, "LCS-46"),
        ("СК-42, зона 5", 5_457_400, "Pulkovo 1942 / Gauss-Kruger zone 5"),
        ("Система координат: CK 63", 5_357_400, "CS63 zone X5"),
        ("UCS-2000", 5_457_400, "UCS-2000 / Gauss-Kruger zone 5"),
    ],
)
def test_system_that_the_heading_names(heading, east, expected, user):
    points = [(north, east + own - 3_357_400) for north, own in IN_SK63]
    user.paste(f"{heading}\nТочка\tX (північ)\tY (схід)\n{listing(points)}")
    assert expected in user["system"].currentText()
    assert "heading names" not in user.messages
    user.choose("system", "Local")
    assert "heading names another system" in user.messages


def test_parcel_is_named_by_its_title_or_by_the_user(user, tmp_path):
    number = "0000000000:04:001:0123"
    user.paste(
        f"Каталог координат ділянки {number}\nДілянка розташована в селі\n{listing(IN_SK63)}"
    )
    assert user.table("areas")[0][0] == number
    QTest.keyClicks(user["name"], "Field 7")
    user.choose("preset", "in a city")
    assert user.table("areas")[0][0] == "Field 7"
    assert "Field 7" in user.save(tmp_path / "a.pdf")[0]
    user.paste(listing(IN_SK63))
    assert user.table("areas")[0][0] == "1"


def test_selected_parcel_with_no_name_keeps_its_number(user, tmp_path):
    rings = [[(north, east + step) for north, east in IN_SK63] for step in (0, 50, 100)]
    user.paste("\n".join(f"{listing([*ring, ring[0]])}\nПлоща 0,2000 га" for ring in rings))
    user.click_row("areas", 2)
    assert "Land parcel: 3 " in user.save(tmp_path / "a.pdf")[0]


def test_heading_names_a_system_that_does_not_fit(user):
    user.paste(f"Система координат СК-42\n{listing(IN_REGIONAL)}")
    user.choose("system", "LCS-32")
    assert "the zone's number in Y" in user.messages


def test_wrong_digit_and_repeated_name_are_marked(user):
    user.paste(listing([*IN_SK63[:2], (5_557_140, 3_356_450), IN_SK63[3]]).replace("н4", "н2"))
    assert [row[0] for row in user.table("rows")[1:] if "⚠" in row[1]] == ["3", "4"]
    assert "Line 3: Far from all the others" in user.messages
    assert "corners of one ring have the same name" in user.messages


def test_lone_parcel_that_crosses_itself_gets_its_sketch(user, tmp_path):
    user.paste(listing([IN_SK63[0], IN_SK63[2], IN_SK63[1], (5_557_090, 3_357_450)]))
    assert user.table("areas")[0][1] == "—"
    assert "crosses itself" in user.save(tmp_path / "a.pdf")[0]
    assert "Parcels with an area: 0." in user.messages
    assert (user.messages + user["offer"].text()).count("crosses itself") == 1
    assert user.yellow_rows("rows") == [0]


def test_boundary_that_only_touches_itself_has_an_area_and_a_warning(user):
    user.paste(listing([*IN_SK63, (5_557_140, 3_357_425)]))
    assert (user.areas, user.messages.count("crosses itself")) == (["0.1000"], 1)


def test_crossing_in_an_exchange_file_is_told_once(user, file):
    text = (ROOT / "examples" / "cadastre.xml").read_text("utf-8")
    text = re.sub("<LandsParcel>.*</LandsParcel>", "", text, flags=re.DOTALL)
    crossed = "<P>4</P><P>7</P><P>3</P><P>5</P><P>2</P>"
    user.open(file(text.replace("<P>4</P><P>3</P><P>2</P>", crossed)))
    assert (user.areas, user.messages.count("crosses itself")) == (["—"], 1)
    assert "crosses itself" in rows(user.add_to_map()[1])[0]["xml_note"]


def test_layers_of_the_steps_end_on_the_main_thread(user, tmp_path, monkeypatch):
    """Where they end on another, PyQt crashes about once in a hundred times."""
    ended_on = []
    run = Runner.run

    def watched(runner, *names, **parameters):
        results = run(runner, *names, **parameters)
        runner.context.temporaryLayerStore().destroyed.connect(
            lambda: ended_on.append(threading.current_thread()), Qt.ConnectionType.DirectConnection
        )
        return results

    monkeypatch.setattr(Runner, "run", watched)
    user.open(CATALOGUE)
    user.save(tmp_path / "a.pdf")
    gc.collect()
    assert set(ended_on) == {threading.main_thread()}


def test_local_system(user, tmp_path):
    user.open(CASES / "local_system.csv")
    assert user["system"].currentText() == "Local, or not known"
    assert not user["target"].isEnabled()
    assert user.table("areas")[0][1:3] == ["0.2000", "—"]
    assert "0.2000" in user.save(tmp_path / "a.pdf")[0]
    assert [layer.crs().isValid() for layer in user.add_to_map()] == [False, False]


def test_target_system_is_told_on_the_statement(user, tmp_path):
    user.paste(listing(IN_SK63))
    assert user["target"].currentText() == "The file's own"
    assert "LCS-32" in user.choices("target")[2]
    user.choose("preset", "in a city")
    user.choose("target", "LCS-32")
    assert "3.5 m" in user.messages.splitlines()[0]
    north, east = pyproj.Transformer.from_crs(7827, 9821).transform(*IN_SK63[0])
    (page,) = user.save(tmp_path / "a.pdf")
    assert f"н1{north:.2f}{east:.2f}" in page.replace(" ", "")
    assert all(text in page for text in ("LCS-32", "X3 (EPSG:7827)", "3.5 m"))
    corners, layer = user.add_to_map()
    assert corners.crs().authid() == "EPSG:9821"
    first = rows(corners)[0]
    assert (first["point"], first["x_north"]) == ("н1", approx(north, abs=0.005))
    assert first["y_east"] == approx(east, abs=0.005)
    assert layer.crs().authid() == "EPSG:9821"
    assert coordinates(next(layer.getFeatures()).geometry())[0] == approx([east, north], abs=0.005)
    assert f"{rows(layer)[0]['grid_ha']:.4f}" in page
    run("parcelstatement", layer, REPORT=tmp_path / "later.html")
    assert "accuracy 3.5 m" in (tmp_path / "later.html").read_text("utf-8")


def test_field_is_used_and_told_on_the_statement(user, tmp_path):
    user.paste(listing(IN_SK63))
    assert not user["field"].isEnabled()
    user.choose("target", "LCS-32")
    assert user["field"].isEnabled()
    user["field"].setFilePath(str(FIELD))
    user.wait()
    ((east, north),) = through_field(7827, 9821, [IN_SK63[0][::-1]])
    (page,) = user.save(tmp_path / "a.pdf")
    assert f"н1{north:.2f}{east:.2f}" in page.replace(" ", "")
    assert all(text in page for text in ("field_1.json", "0.042 m"))
    assert "3.5 m" not in page + user.messages


def test_missing_field_stops_only_a_change_of_datum(user, tmp_path):
    user.paste(listing(IN_SK63))
    user.choose("target", "LCS-32")
    user["field"].setFilePath(str(tmp_path / "gone.json"))
    user.wait()
    assert "gone.json" in user.messages
    assert not user["save"].isEnabled()
    user.choose("target", "The file's own")
    assert user["save"].isEnabled()


def test_parcel_outside_the_field_has_no_area(user):
    user.paste(listing([(north, east - 30_000) for north, east in IN_SK63]))
    user.choose("target", "LCS-32")
    user["field"].setFilePath(str(FIELD))
    user.wait()
    assert "outside the transformation field" in user.messages
    assert user.table("areas")[0][1:3] == ["—", "—"]


def test_author_and_error_are_remembered(new_user, tmp_path):
    user = new_user()
    user.open(CATALOGUE)
    QTest.keyClicks(user["author"], "Certificate 17")
    user.choose("preset", "in a village")
    later = new_user()
    assert (later["error"].value(), later["preset"].currentText()) == (0.3, "0.3 m, in a village")
    later.open(CATALOGUE)
    assert "Certificate 17" in later.save(tmp_path / "a.pdf")[0]


def test_saved_settings_keep_their_keys(user):
    """They are a file format. If this fails, change the code back: never change a literal."""
    user.open(CATALOGUE)
    QTest.keyClicks(user["author"], "Certificate 17")
    user.choose("preset", "in a village")
    user.choose("system", "Local, or not known")
    saved = {
        "spheroid/parcel_window/folder": str(CATALOGUE.parent),
        "spheroid/parcel_window/system": "local",
        "spheroid/parcel_window/point_error": "0.3",
        "spheroid/parcel_window/author": "Certificate 17",
    }
    assert {key: QgsSettings().value(key) for key in saved} == saved


def test_kml_file_is_in_wgs_84_with_any_points_ticked(user):
    user.open(CASES / "parcel.kml")
    assert user["system"].currentText().startswith("WGS 84")
    assert user.table("areas")[0][2] == "0.2672"  # GeographicLib gives 2671.91 m²
    user.choose("system", "Local")
    user.tick([row[1] for row in user.table("rows")].index("point"))
    assert user["system"].currentText().startswith("WGS 84")
    assert len(user.drawn("ticked")) == 3


def type_first_corner(user, text):
    user["START"].clear()
    QTest.keyClicks(user["START"], text + "\r")
    user.wait()


def test_title_deed_is_placed_by_its_first_corner(user, tmp_path):
    """The last side is 0.18 m short of a 40 by 50 m rectangle."""
    user.paste(
        "Сторона;Дирекційний кут;Довжина\n1-2;0°;40\n2-3;90°;50\n3-4;180°;40\n4-1;270°;49,82"
    )
    assert "“First corner”" in user.messages
    assert (user["START"].isVisible(), user["save"].isEnabled()) == (True, False)
    type_first_corner(user, "north")
    assert not user["save"].isEnabled()
    type_first_corner(user, "5557100 3357400")
    assert "CS63 zone X3" in user["system"].currentText()
    assert (user.areas, user.ticked) == (["0.2000"], [])
    assert [row[1].split()[0] for row in user.table("rows")[1:5]] == ["side"] * 4
    assert "0.180" in user.messages
    QTest.keyClicks(user["START"], ".00")
    assert (user["add"].isEnabled(), user["save"].isEnabled()) == (False, False)
    type_first_corner(user, "5557100 3357400")
    user["SHARE_MISCLOSURE"].click()
    user.wait()
    corners, _ = user.add_to_map()
    assert rows(corners)[1]["y_east"] == approx(3_357_400 - 0.18 * 40 / 179.82, abs=0.001)
    page = " ".join(user.save(tmp_path / "a.pdf")[0].split())
    assert "CS63 zone X3" in page
    assert all(words in page for words in ("deed's", "0.180", "1:999", "shared among"))
    user.open(CATALOGUE)
    assert (user["START"].isVisible(), user.areas) == (False, ["0.8776"])


def test_deeds_misclosure_and_area_are_told_before_it_is_saved(user):
    """A 40 by 50 m rectangle, whose last side is first 0.05 m short, and then 3 m."""
    sides = "Сторона;Дирекційний кут;Довжина\n1-2;0°;40\n2-3;90°;50\n3-4;180°;40\n4-1;270°;"
    user.paste(f"{sides}49,95\nПлоща 0,2000 га")
    type_first_corner(user, "5557100 3357400")
    assert "misclosure of 0.050 m" in user.messages
    assert (user.warnings, user.yellow_rows("areas")) == ([], [])

    user.paste(f"{sides}47,00\nПлоща 0,2100 га")
    type_first_corner(user, "5557100 3357400")
    misclosure, area = user.warnings
    assert "misclosure of 3.000 m" in misclosure
    assert "states an area of 0.21 ha" in area
    assert user.messages.startswith(misclosure)
    assert user.yellow_rows("areas") == [0]


def test_file_after_a_deed_can_be_saved(user):
    user.open(ROOT / "examples" / "deed.csv")
    type_first_corner(user, "5562300 3351200")
    user.open(ROOT / "examples" / "catalogue.csv")
    assert (user["add"].isEnabled(), user["save"].isEnabled()) == (True, True)


def test_dropped_exchange_file(user):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(ROOT / "examples" / "cadastre.xml"))])
    copy = Qt.DropAction.CopyAction
    user.window.dropEvent(
        QDropEvent(QPointF(9, 9), copy, data, LEFT, Qt.KeyboardModifier.NoModifier)
    )
    user.wait()
    assert user.headers == ["Parcel", "Point", "X (north)", "Y (east)"]
    (parcel,) = user.table("areas")
    assert (parcel[0], parcel[1], parcel[3]) == ("0000000000:01:002:0003", "0.9800", "0.9800")


def test_one_parcel_of_a_real_quarter(user, reference_data, tmp_path):
    user.open(reference_data / "cadastral_quarter.xml")
    parcels = user.table("areas")
    assert len(parcels) == 113
    assert max(abs(float(parcel[4])) for parcel in parcels) <= 0.5
    user.click_row("areas", 1)
    assert user["save"].text() == "Save PDF of the selected (1)…"
    text = " ".join(user.save(tmp_path / "a.pdf"))
    assert parcels[1][3] in text
    assert "Explication of the land uses" in text
    assert re.search(rf"Total +[\d.]+ +{parcels[1][3]}", text)
    assert parcels[0][0] in text  # a neighbour, though it is not selected
    assert "Parcels with an area: 1." in user.messages
    _, parcel, land_uses = user.add_to_map()
    assert [row["cadnum"] for row in rows(parcel)] == [parcels[1][0]]
    assert {row["cadnum"] for row in rows(land_uses)} == {parcels[1][0]}
    user["areas"].clearSelection()
    assert [layer.featureCount() for layer in user.add_to_map()[1:]] == [113, 410]


@pytest.mark.parametrize("path", sorted(CASES.iterdir()), ids=lambda path: path.name)
def test_every_case_is_answered(path, user):
    user.open(path)
    assert user.table("rows") or path.suffix in (".doc", ".gsb")  # which have no lines to show
    assert user.table("areas") or user.window._preview.error


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"", "Cannot tell which columns"), (b"%PDF-1.4", "not plain text"), (None, "Cannot read")],
)
def test_file_that_is_no_catalogue(content, words, user, tmp_path):
    if content is not None:
        (tmp_path / "a.txt").write_bytes(content)
    user.open(CATALOGUE)
    user.open(tmp_path / "a.txt")
    assert words in user.messages
    assert (user.table("areas"), user["save"].isEnabled()) == ([], False)


def test_window_answers_while_a_file_is_read(user, monkeypatch):
    has_begun = threading.Event()
    may_go_on = threading.Event()
    read = catalogues.read_catalogue

    def read_slowly(job, file, for_shapes):
        has_begun.set()
        assert may_go_on.wait(60)
        return read(job, file, for_shapes)

    monkeypatch.setattr(catalogues, "read_catalogue", read_slowly)
    user.open(CATALOGUE, waits=False)
    assert has_begun.wait(60)
    assert not user["save"].isEnabled()
    user.click("cancel")
    assert (user.messages, user["save"].isEnabled()) == ("Cancelled.", False)
    may_go_on.set()
    user.click("again")
    user.wait()
    assert user["save"].isEnabled()


def test_in_ukrainian_on_a_small_screen(ukrainian, user):
    user.window.resize(1346, 718)
    user.paste(listing([IN_SK63[index] for index in (0, 2, 1, 3)]))
    assert user["offer"].isVisible()
    assert user["system"].currentText() == "СК-63 зона X3 — Київська область"
    assert {"МСК-32 Київська область", "УСК-2000 зона 6"} <= set(user.choices("system"))
    user["START"].parent().show()
    user["AXES"].parent().setCollapsed(False)
    least = user.window.minimumSizeHint()
    assert least.width() < 1346
    assert least.height() < 718


def test_dialogs_go_once_they_are_answered(user, tmp_path, monkeypatch):
    user.open(CATALOGUE)
    user.save(tmp_path / "saved.pdf")
    for kind in (QFileDialog, QgsProjectionSelectionDialog):
        monkeypatch.setattr(kind, "exec", lambda _: 0)
    user.click("save")
    user.choose("system", "Another")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert user.window.findChildren(QDialog) == []


def test_blocks_side_by_side_are_listed_point_by_point(user):
    first, second, third, fourth = listing(IN_SK63).splitlines()[-4:]
    user.paste(f"{first}\t{third}\n{second}\t{fourth}")
    assert [row[2] for row in user.table("rows")] == ["н1", "н2", "н3", "н4"]


def test_russian_regional_system_gets_one_warning(user, tmp_path):
    points = [(north - 5_050_000, east - 1_965_000) for north, east in IN_SK63]
    user.paste(f"Система координат МСК-23\nТочка\tX (північ)\tY (схід)\n{listing(points)}")
    (warning,) = user.warnings
    assert "has no coordinate system" in warning
    assert not user.yellow_rows("areas")
    user.save(tmp_path / "a.pdf")
    assert "No values on the ellipsoid" not in user.messages
    assert "You can type a name" in user.messages


def test_heading_that_the_coordinates_do_not_fit_is_named(user):
    points = [(north - 5_500_000, east - 3_300_000) for north, east in IN_SK63]
    user.paste(f"Система координат МСК-23\nТочка\tX (північ)\tY (схід)\n{listing(points)}")
    assert "do not fit: UCS-2000 / LCS-23" in user.messages
