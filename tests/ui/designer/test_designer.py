"""The designer, driven by clicks and keys."""

import csv
import json
import re
import shutil
from pathlib import Path

import pyproj
import pytest
from designer_user import (
    COMBINED,
    CONIC,
    CONIC_EXAMPLE,
    HARMONIC,
    SHATSK_EXAMPLE,
    STANDARD,
    cells,
    mouse,
)
from pytest import approx
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtGui import QDesktopServices, QFont
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QMessageBox,
    QTabBar,
    QTableView,
    QTextBrowser,
)

from spheroid.ui.designer.territory_form import Source
from support import ROOT, make_layer, square

pytestmark = pytest.mark.usefixtures("remembered_fits")


@pytest.fixture
def opened_files(monkeypatch):
    paths = []
    monkeypatch.setattr(
        QDesktopServices, "openUrl", lambda url: not paths.append(url.toLocalFile())
    )
    return paths


@pytest.mark.parametrize("family", [0, 1, 2])
def test_designs_beat_the_standards_in_an_empty_project(user, family):
    assert not user.dialog.isModal()
    if family != user["family"].currentIndex():
        user.choose("family", family)
    design, *standards = user.errors
    assert len(standards) == 4
    # Over a north-south strip the combined family cannot quite match transverse Mercator.
    assert design < min(standards[1:3] if family == COMBINED else standards)


def test_typing_takes_a_value_over_and_auto_gives_it_back(user):
    fitted = user.errors[0]
    user.type(user["centre_scale"], "1")
    assert not user["centre_scale_auto"].isChecked()
    assert user.errors[0] == approx(2 * fitted, rel=0.02)
    user.click("centre_scale_auto")
    user.wait()
    assert user.errors[0] == fitted


def test_two_points_start_from_the_usual_ones(user):
    user.choose("family", 1)
    user.click("by_points")
    user.wait()
    assert user["use"].isEnabled(), user.message
    assert not user["elongation"].isEnabled()


def test_impossible_table_shows_its_reason_and_blocks_the_buttons(user):
    user.open_example(CONIC_EXAMPLE)
    user.type_in_table(3, 0, "45")
    assert "Row 4" in user.message
    user.type_in_table(3, 1, "0,01")
    assert "falls to zero at latitude" in user.message
    assert not user["use"].isEnabled()
    user.type_in_table(3, 1, "1,7")
    assert user["use"].isEnabled()


def test_layer_selection_and_extent(user, qgis_canvas):
    user.choose("source", Source.LAYER)
    assert "no polygon layer" in user.message
    layer = QgsProject.instance().addMapLayer(
        make_layer("Polygon", 5561, [square(30, 50, 1), square(31, 47, 4)])
    )
    user.wait()
    both = user.errors[0]
    user.click("selected")
    user.wait()
    assert "is selected" in user.message
    qgis_canvas.setLayers([layer])
    qgis_canvas.setCurrentLayer(layer)
    layer.selectByIds([1])
    user.wait()
    assert user.errors[0] < both / 5
    qgis_canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:5564"))
    qgis_canvas.setExtent(QgsRectangle(6_490_000, 5_500_000, 6_510_000, 5_520_000))
    user.choose("source", Source.EXTENT)
    assert user["longitude"].value() == approx(33, abs=0.5)
    qgis_canvas.setLayers([])


def test_scale_under_the_cursor_and_switches(user):
    canvas = user.canvas
    middle = canvas.viewport().rect().center()
    mouse(canvas.viewport(), QEvent.Type.MouseMove, middle, held=Qt.MouseButton.NoButton)
    assert re.match(
        r"B 51°.* L 24°.* scale 0\.99993\d+: -6\d\.\d mm per km, -1\.\d\d m²", user["cursor"].text()
    )
    user.click("isocols")
    assert [layer.name() for layer in canvas.layers()] == [
        "Indicatrices",
        "Territory",
        "Graticule",
        "Colours",
    ]


def test_each_band_has_the_colour_of_its_scale(user):
    user.click("add")
    project = QgsProject.instance()
    bands, ellipses = (project.mapLayersByName(name)[0] for name in ("Colours", "Indicatrices"))
    labels = {category.value(): category.label() for category in bands.renderer().categories()}
    assert len(labels) == bands.featureCount()
    for ellipse in ellipses.getFeatures():
        (band,) = (
            b for b in bands.getFeatures() if b.geometry().contains(ellipse.geometry().centroid())
        )
        low, high = (text.strip().replace("−", "-") for text in labels[band["band"]].split("…"))
        assert float(low or "-inf") - 1 < (ellipse["scale_m"] - 1) * 1e6 < float(high or "inf") + 1


def test_buttons_give_the_named_system(user):
    database = Path(QgsApplication.qgisUserDatabaseFilePath())
    if database.exists() and not database.stat().st_size:  # as the tests' own profile leaves it
        shutil.copyfile(QgsApplication.qgisMasterDatabaseFilePath(), database)
        QgsApplication.createDatabase()
    QTest.keyClicks(user["name"], "Shatsk")
    user.click("use")
    assert "Shapefile" in user.message
    assert QgsProject.instance().crs() == QgsCoordinateReferenceSystem.fromWkt(user.wkt)
    assert user.wkt.startswith('DERIVEDPROJCRS["Shatsk"')
    user.click("keep")
    saved = QgsCoordinateReferenceSystem(re.search(r"USER:\d+", user.message)[0])
    user.click("keep")
    assert re.search(r"USER:\d+", user.message)[0] == saved.authid()
    assert "horner" in saved.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


@pytest.mark.parametrize("family", range(5))
def test_saved_design_opens_as_the_same_system(user, chosen_file, family):
    user.open_example(CONIC_EXAMPLE)
    if family != CONIC:
        user.choose("family", family)
    wkt, errors = user.wkt, user.errors
    user.click("save")
    assert chosen_file.stat().st_size < 60_000
    user.open_example(SHATSK_EXAMPLE)
    user.click("load")
    user.wait()
    assert (user.wkt, user["family"].currentIndex()) == (wkt, family)
    assert user.errors == approx(errors, rel=0.005)


@pytest.mark.parametrize("kind", ["conformal", "conic"])
def test_files_of_format_1_open(user, chosen_file, kind):
    text = (ROOT / "tests" / "ui" / "designer" / f"design_1_{kind}.json").read_text("utf-8")
    chosen_file.write_text(text, "utf-8-sig")
    user.click("load")
    user.wait()
    assert user.wkt.split("+proj=pipeline")[1].split('"')[0] in json.loads(text)["wkt"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 99}, "later Spheroid"),
        ({"settings": 5}, "damaged"),
        ({"format": "x"}, "not a Spheroid"),
        ({"territory": ""}, "no area"),
    ],
)
def test_bad_file_is_refused_and_the_design_stays(user, chosen_file, change, words):
    user.click("save")
    chosen_file.write_text(json.dumps({**json.loads(chosen_file.read_text("utf-8")), **change}))
    user.click("load")
    assert words in user.message
    assert user["use"].isEnabled()


def test_every_box_has_a_tooltip_and_every_method_a_purpose(user):
    kinds = (QAbstractButton, QAbstractSpinBox, QComboBox, QLineEdit, QTableView, QTextBrowser)
    # Qt builds its own widgets out of these, and they show their parent's tooltip.
    wholes = (QAbstractSpinBox, QComboBox, QTableView, QHeaderView, QTabBar)
    boxes = [box for box in user.dialog.findChildren(kinds) if not isinstance(box.parent(), wholes)]
    assert len(boxes) > 50
    assert [box.objectName() or box for box in boxes if len(box.toolTip()) < 20] == []
    purposes = set()
    for index in range(user["family"].count()):
        user["family"].setCurrentIndex(index)
        purposes.add(user["purpose"].text())
    assert len(purposes - {""}) == 5


def test_help_opens_the_guide_or_says_where_it_is(user, opened_files, monkeypatch):
    page = str(ROOT / "help" / "en" / "projection.html")
    user.click("help")
    assert opened_files == [page]
    told = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda _: False)
    monkeypatch.setattr(QMessageBox, "warning", lambda window, title, text: told.append(text))
    user.click("help")
    assert page in told[0]


def test_angles_are_read_in_every_form_of_the_manual(user):
    forms = [
        "51°50′00″",
        "51°50'00\"",
        "51 50 00,0",
        "51-50-00",
        "51°50",
        "51 50 Пн",
        "51,83333333",
    ]
    for text in forms:
        user.type(user["latitude"], "51")
        user.type(user["latitude"], text)
        assert user["latitude"].text() == "51°50′"
        assert user["use"].isEnabled()
        assert user["latitude"].value() == approx(51 + 50 / 60, abs=1e-8)


def test_a_typed_centre_is_the_systems_origin(user):
    user.choose("family", COMBINED)
    user.type(user["latitude"], "51 15 00")
    user.type(user["longitude"], "24°30")
    assert re.findall(r'itude of natural origin",([\d.]+)', user.wkt) == ["51.25", "24.5"]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("latitude", "51 75", "under 60"),
        ("latitude", "51 E", "hemisphere"),
        ("latitude", "89,5", "out of range"),
        ("longitude", "east", "not an angle"),
        ("centre_scale", "3", "from 0.5 to 2"),
        ("elongation", "0,5x", "not a number"),
    ],
)
def test_bad_text_stays_and_is_marked_and_explained(user, name, text, words):
    user.type(user[name], text)
    QTest.keyClick(user[name], Qt.Key.Key_Up)
    assert user[name].text() == text
    assert user[name].lineEdit().styleSheet()
    assert user.message.startswith(user[name].title)
    assert words in user.message
    assert not user["use"].isEnabled()
    user.click(f"{name}_auto")
    user.wait()
    assert user["use"].isEnabled()
    assert not user[name].lineEdit().styleSheet()


def test_the_conics_table_reads_angles_and_marks_bad_ones(start, chosen_file):
    user = start(CONIC_EXAMPLE)
    assert not user["figures"].isVisible()
    assert "not compared" in user.message
    user.type_in_table(1, 0, "48°70")
    assert re.match("Row 2 .* under 60", user.message)
    assert user["scales"].item(1, 0).text() == "48°70"
    assert user["scales"].item(1, 0).data(Qt.ItemDataRole.BackgroundRole)
    user.type_in_table(1, 0, "48°30")
    user.type(user["standard_parallel"], "49 15 00")
    user.click("save")
    settings = json.loads(chosen_file.read_text("utf-8"))["settings"]
    assert (settings["scales"][1], settings["standard_parallel"]) == ([48.5, 1.209], 49.25)


def test_degree_30_and_a_centre_scale_of_2(start):
    user = start()
    width = user.canvas.extent().width()
    user.type(user["degree"], "30")
    assert user.canvas.extent().width() < 1.5 * width
    user.type(user["centre_scale"], "2")
    assert "scale 2 at the centre" in user.message
    user.click("add")
    assert "scale 2 at the centre" in user.message
    (isocols,) = QgsProject.instance().mapLayersByName("Isocols")
    labels = {line["error_ppm"]: line["label"] for line in isocols.getFeatures()}
    assert len(set(labels.values())) == len(labels) > 3


def test_each_row_of_the_comparison_is_shown_and_used(user):
    own = user.wkt
    errors = user.errors
    methods = ["Transverse Mercator", "Lambert Conic", "Oblique Stereographic", "Hotine"]
    for row, method in enumerate(methods, start=1):
        user.pick_row(row)
        assert method in user["parameters"].toPlainText()
        assert f'METHOD["{method}' in user.wkt
        assert "Shapefile" not in user.message
    assert (user.errors, user["family"].currentIndex()) == (errors, HARMONIC)
    user.pick_row(0)
    assert user.wkt == own
    assert not user["parameters"].isVisible()


def test_a_picked_row_is_saved_as_itself(user, chosen_file):
    user.pick_row(2)
    wkt = user.wkt
    user.click("save")
    user.click("load")
    user.wait()
    assert (user.wkt, user["family"].currentIndex()) == (wkt, STANDARD)
    assert user["kind"].currentText() == "Lambert conic"
    user.pick_row(1)
    assert user.wkt.startswith('PROJCRS["Transverse Mercator"')


def test_the_shown_parameters_are_those_of_the_prj(user, chosen_file):
    user.click("prj")
    assert "only a standard projection" in user.message
    user.choose("family", STANDARD)
    user.choose_text("kind", "Transverse Mercator")
    user.type(user["longitude"], "24 30")
    user.click("prj")
    shown = dict(line.split(": ") for line in user["parameters"].toPlainText().splitlines())
    system = pyproj.CRS(chosen_file.with_suffix(".prj").read_text())
    written = {one.name: one.value for one in system.coordinate_operation.params}
    assert shown["Central meridian"] == "24.5° = 24°30′00″"
    assert written["Longitude of natural origin"] == 24.5
    assert written["Scale factor at natural origin"] == float(shown["Scale factor"])
    user.click("prj")
    assert "exists already" in user.message


def test_nodes_are_seen_added_saved_and_reported(user, chosen_file, opened_files):
    user.pick_row(1)
    project = pyproj.Proj(user.wkt)
    user["pages"].setCurrentIndex(1)
    user.type(user["step"], "1°30", wait=False)
    rows = cells(user["nodes"])
    assert len(rows) == 4 * 4  # 49°30′ to 54°, and 22°30′ to 27°
    easting, northing = project(22.5, 49.5)
    assert [float(cell) for cell in rows[0][2:4]] == approx([northing, easting], abs=0.001)
    user.click("add_nodes")
    (layer,) = QgsProject.instance().mapLayers().values()
    assert layer.featureCount() == len(rows)
    assert tuple(next(layer.getFeatures()).geometry().asPoint()) == approx((easting, northing))
    user.click("save_nodes")
    lines = chosen_file.with_suffix(".csv").read_text("utf-8-sig").splitlines()
    saved = list(csv.reader(lines, delimiter=";"))[1:]
    assert saved == [[*row, "Transverse Mercator"] for row in rows]
    user.click("report")
    assert rows[5][2] in Path(*opened_files).read_text("utf-8")
    user.type(user["step"], "0 00 01", wait=False)
    assert cells(user["nodes"]) == []
    assert "nodes" in user["nodes_warning"].text()


@pytest.fixture(params=[13, 16])
def font_pixels(request, qgis_app):
    """The usual size, as in test_dialog_widths.py, and a large one."""
    usual = qgis_app.font()
    font = QFont("DejaVu Sans")
    font.setPixelSize(request.param)
    qgis_app.setFont(font)
    yield request.param
    qgis_app.setFont(usual)


def test_it_fits_a_small_screen_in_ukrainian(ukrainian, font_pixels, start):
    user = start(CONIC_EXAMPLE)
    for family in (CONIC, STANDARD, HARMONIC, COMBINED):
        if family != CONIC:
            user.choose("family", family)
        QTest.qWait(10)
        assert (user.dialog.width(), user.dialog.height()) == (1280, 680)
        assert user["controls"].horizontalScrollBar().maximum() == 0
        if font_pixels == 13:
            assert user["controls"].verticalScrollBar().maximum() == 0
