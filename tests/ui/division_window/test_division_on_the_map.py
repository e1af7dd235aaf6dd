"""Picking sides and directions on the map, and accepting or saving what is seen."""

import subprocess
from unittest.mock import Mock

import pytest
from division_user import ZONE_6, box, extents, parcels_layer, polygon, spot
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProject,
    QgsSnappingConfig,
    QgsTolerance,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

from spheroid.ui.division_window.dock import DivisionWindow
from spheroid.ui.menus import Menus

ACROSS = [(0, 50, 30, 100), (0, 0, 30, 50)]
LENGTHWISE = [(0, 0, 15, 100), (15, 0, 30, 100)]


def pdf_text(path):
    return " ".join(subprocess.check_output(["pdftotext", path, "-"], encoding="utf-8").split())


def test_opens_with_two_halves_that_are_not_in_the_project(user, quarter):
    user.open(quarter)
    assert user["parcel"].text() == "Home, of the layer “Quarter”"
    assert user.table == [["Part 1", "0.1500"], ["Part 2", "0.1500"]]
    assert extents(user.preview) == ACROSS
    assert [part["preview_label"] for part in user.preview.getFeatures()] == [
        "Part 1\n0.1500 ha",
        "Part 2\n0.1500 ha",
    ]
    assert QgsProject.instance().count() == 1


def test_the_preview_is_painted_on_the_parcel_and_follows_the_view(user, quarter):
    user.open(quarter, map_crs=QgsCoordinateReferenceSystem("EPSG:3857"))
    user.canvas.setLayers([])
    for rotation in (0, 70):
        user.canvas.setRotation(rotation)
        user.canvas.zoomByFactor(1.2)
        assert user.colour_at(spot(5, 5)) != Qt.GlobalColor.white
        assert user.colour_at(spot(35, 5)) == user.colour_at(spot(-5, 5)) == Qt.GlobalColor.white


@pytest.mark.parametrize("map_crs", [ZONE_6, "EPSG:3857", "EPSG:4326", "EPSG:5563"])
def test_every_part_reaches_the_picked_street_in_any_projects_system(user, quarter, map_crs):
    user.open(quarter, map_crs=QgsCoordinateReferenceSystem(map_crs))
    user.pick("street", spot(12, -4))
    assert user.table == [["Part 1", "0.1500", "15.00"], ["Part 2", "0.1500", "15.00"]]
    parts = user.accept()
    assert extents(parts) == LENGTHWISE
    assert parts.crs().authid() == ZONE_6


def test_shift_adds_the_sides_between_two_clicks_by_the_shorter_way(user):
    bent = polygon((10, -1), (0, 0), (0, 100), (30, 100), (30, 0), (20, -1), (20, -1))
    user.open(parcels_layer({"Bent": bent}))
    user.pick("street", spot(4, -3))
    assert user.lines == [[(10, -1), (0, 0)]]
    user.click_map(spot(26, -3), Qt.KeyboardModifier.ShiftModifier)
    assert user.lines == [[(30, 0), (20, -1), (10, -1), (0, 0)]]
    user.click_map(spot(15, 99))
    assert user.lines == [[(0, 100), (30, 100)]]


def test_the_side_under_the_cursor_is_shown_but_not_taken(user, quarter):
    user.open(quarter)
    user.click("parallel")
    user.hover(spot(2, 40))
    assert user.lines == [[(0, 0), (0, 100)]]
    QTest.keyClick(user.canvas, Qt.Key.Key_Escape)
    assert user.lines == []
    assert user.canvas.mapTool() is user.pan
    assert not user["parallel"].isChecked()
    assert extents(user.preview) == ACROSS


def test_typed_shares_along_a_side_from_either_end(user, quarter):
    user.open(quarter)
    user.type("AREAS", "1/3; 25 %")
    user.pick("parallel", spot(2, 40))
    assert user["COUNT"].value() == 0
    assert extents(user.preview) == [(0, 0, 10, 100), (10, 0, 17.5, 100), (17.5, 0, 30, 100)]
    user.press("flip")
    assert extents(user.preview) == [(20, 0, 30, 100), (12.5, 0, 20, 100), (0, 0, 12.5, 100)]
    user.type("COUNT", "2")
    user.press("clear_GUIDE")
    assert user["AREAS"].text() == ""
    assert extents(user.preview) == ACROSS[::-1]


def test_a_column_pasted_from_a_spreadsheet_is_a_list(user, quarter):
    user.open(quarter)
    QApplication.clipboard().setText("600\r\n900\r\n")
    user["AREAS"].paste()
    user.wait()
    assert [area for _, area in user.table] == ["0.0600", "0.0900", "0.1500"]


def test_a_drawn_direction_snaps_to_the_parcels_corners(user, quarter):
    user.open(quarter, map_crs=QgsCoordinateReferenceSystem("EPSG:3857"))
    user.pick("draw", spot(1, 1), spot(1, 1), spot(29, 101))  # a double click is one
    assert "16°41′57″" in user.messages  # the arctangent of 0.3


def test_a_drawn_direction_snaps_as_the_project_is_set_to(user, quarter):
    user.open(quarter)
    snapping = QgsSnappingConfig(QgsProject.instance())
    snapping.setEnabled(True)
    snapping.setMode(type(snapping.mode()).AllLayers)
    snapping.setTolerance(12)
    snapping.setUnits(QgsTolerance.UnitType.Pixels)
    user.canvas.snappingUtils().setConfig(snapping)
    user.canvas.snappingUtils().setMapSettings(user.canvas.mapSettings())
    user.canvas.snappingUtils().locatorForLayer(quarter).init()
    user.pick("draw", spot(1, 1), spot(59, 101))
    assert "30°57′50″" in user.messages  # the arctangent of 0.6


def test_the_tools_warnings_and_refusals_are_shown(user, quarter):
    user.open(quarter)
    user.pick("street", spot(12, -4))
    user.pick("parallel", spot(12, -4))
    assert "The part has no frontage" in user.messages
    user.type("AREAS", "5000")
    user.wait()
    assert "5000" in user.messages
    assert (user.table, user.preview, user.can_finish) == ([], None, False)


def test_a_layer_in_degrees_needs_a_system(user):
    shape = box(0, 0, 30, 100)
    systems = map(QgsCoordinateReferenceSystem, (ZONE_6, "EPSG:5561"))
    to_degrees = QgsCoordinateTransform(*systems, QgsProject.instance())
    shape.transform(to_degrees)
    user.open(parcels_layer({"Home": shape}, "EPSG:5561"))
    assert "The parcel is in degrees" in user.messages
    assert user["SYSTEM"].isVisible()
    assert not user.can_finish
    user["SYSTEM"].setCurrentIndex(0)  # UCS-2000 in 6° zones
    user.pick("street", to_degrees.transform(spot(12, -4)))
    parts = user.accept()
    assert parts.crs().authid() == ZONE_6
    assert extents(parts) == LENGTHWISE
    assert parts.metadata().history()


def test_a_closed_line_with_no_system(user):
    outline = QgsGeometry.fromPolylineXY(box(0, 0, 30, 100).asPolygon()[0])
    drawing = parcels_layer({"Home": outline}, kind="LineString")
    drawing.setCrs(QgsCoordinateReferenceSystem())
    user.open(drawing)
    user.pick("street", spot(12, -4))
    parts = user.accept()
    assert extents(parts) == LENGTHWISE
    assert not parts.crs().isValid()


def test_accepted_parts_are_styled_and_added_once(user, quarter):
    user.open(quarter)
    user.pick("street", spot(12, -4))
    parts = user.accept()
    assert parts.name() == "Parts of Home"
    assert parts.labelsEnabled()
    assert parts.attributeAlias(parts.fields().indexOf("area_grid")) == "Plane area, m²"
    assert "preview_label" not in parts.fields().names()
    assert user.canvas.mapTool() is user.pan
    assert (user.preview, user["accept"].isEnabled(), user["save"].isEnabled()) == (
        None,
        False,
        True,
    )
    QgsProject.instance().removeMapLayer(parts)
    user.wait()
    assert extents(user.accept()) == LENGTHWISE


def test_neighbours_from_another_layer_are_named_until_it_is_removed(user, quarter, tmp_path):
    user.open(quarter)
    registered = parcels_layer({"Registered": box(-30, 0, 0, 100)})
    QgsProject.instance().addMapLayer(registered)
    layers = user["NEIGHBOURS"]
    layers.setLayer(registered)
    layers.activated.emit(layers.currentIndex())
    user.wait()
    user.save(tmp_path / "with.pdf")
    assert "Registered" in pdf_text(tmp_path / "with.pdf")
    assert "Registered" in pdf_text(tmp_path / "with, plan.pdf")
    QgsProject.instance().removeMapLayer(registered)
    user.wait()
    assert layers.currentLayer() is None
    user.save(tmp_path / "without.pdf")
    assert "Registered" not in pdf_text(tmp_path / "without.pdf")


def test_one_click_saves_the_plan_and_the_statements_with_the_neighbours(user, quarter, tmp_path):
    user.open(quarter)
    user["AUTHOR"].setText("A. Surveyor")
    user.pick("street", spot(12, -4))
    user.accept()
    user.save(tmp_path / "heirs.pdf")
    plan, statements = tmp_path / "heirs, plan.pdf", tmp_path / "heirs.pdf"
    assert sorted(tmp_path.iterdir()) == [plan, statements]
    assert sorted(user.opened_files) == [str(plan), str(statements)]
    for words in ("Part 1", "Part 2", "0.1500", "Next door", "A. Surveyor"):
        assert words in pdf_text(plan)
        assert words in pdf_text(statements)


def test_an_older_plan_is_replaced_only_with_consent(user, quarter, tmp_path, monkeypatch):
    user.open(quarter)
    plan = tmp_path / "heirs, plan.pdf"
    plan.write_bytes(b"older")
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.No)
    user.start_saving(tmp_path / "heirs.pdf")
    assert not user["cancel"].isVisible()
    assert (list(tmp_path.iterdir()), plan.read_bytes()) == ([plan], b"older")
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    user.save(tmp_path / "heirs.pdf")
    assert "Part 1" in pdf_text(plan)


def test_neither_file_is_written_if_one_cannot_be(user, quarter, tmp_path, monkeypatch):
    user.open(quarter)
    (tmp_path / "heirs, plan.pdf").mkdir()
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    user.save(tmp_path / "heirs.pdf")
    assert "Cannot write" in user.messages
    assert not (tmp_path / "heirs.pdf").exists()
    assert user["save"].isEnabled()


def test_a_lone_parcel_is_saved_with_no_warning_under_a_name_with_dots(user, tmp_path):
    user.open(parcels_layer({"Home": box(0, 0, 30, 100)}))
    user.save(tmp_path / "Petrenko O.I")
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "Petrenko O.I, plan.pdf",
        "Petrenko O.I.pdf",
    ]
    assert user.window._log.warnings == []


def test_the_menu_opens_the_window_and_unloading_removes_it(user, quarter):
    user.add(quarter)
    quarter.selectByIds([1])
    iface = Mock(wraps=user.desktop, currentLayerChanged=user.desktop.currentLayerChanged)
    for name in ("addPluginToMenu", "removePluginMenu", "addToolBarIcon", "removeToolBarIcon"):
        setattr(iface, name, Mock())
    menus = Menus(iface)
    buttons = {call.args[0].text(): call.args[0] for call in iface.addToolBarIcon.call_args_list}
    buttons["Divide the selected parcel…"].trigger()
    user.window = user.desktop.mainWindow().findChild(DivisionWindow)
    user.wait()
    assert extents(user.preview) == ACROSS
    user.window = None
    menus.remove()
    assert user.preview is None
