"""What the user does to the project while the window is open, and what closing it leaves."""

import pytest
from division_user import box, extents, parcels_layer, spot
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProject
from qgis.gui import QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtTest import QTest


def edit(layer, feature_id, shape):
    layer.startEditing()
    layer.changeGeometry(feature_id, shape)


CHANGES = {
    "shares": lambda user: user.type("AREAS", "1"),
    "count": lambda user: user.type("COUNT", "3"),
    "end": lambda user: user.click("flip"),
    "road": lambda user: user["ROAD"].setValue(2),
    "kind of area": lambda user: user["AREA"].setCurrentIndex(1),
    "side": lambda user: (user.click("street"), user.click_map(spot(12, -4))),
    "selection": lambda user: user.layer.selectByIds([2]),
    "parcel": lambda user: edit(user.layer, 1, box(0, 0, 30, 90)),
    "neighbour": lambda user: edit(user.layer, 2, box(30, 0, 70, 100)),
    "filter": lambda user: user.layer.setSubsetString("name = 'Next door'"),
    "system": lambda user: user.layer.setCrs(QgsCoordinateReferenceSystem("EPSG:28406")),
    "removal": lambda user: QgsProject.instance().removeMapLayer(user.layer),
    "new project": lambda user: QgsProject.instance().clear(),
}


@pytest.mark.parametrize("change", CHANGES)
def test_any_change_withdraws_the_preview_at_once(user, quarter, change):
    user.open(quarter)
    assert user.can_finish
    CHANGES[change](user)
    assert (user.table, user.preview, user.can_finish) == ([], None, False)
    user.wait()


def test_a_change_right_after_accepting_adds_nothing(user, quarter):
    user.open(quarter)
    user.click("accept")
    user.type("COUNT", "3")
    user.wait()
    assert len(user.table) == 3
    assert QgsProject.instance().count() == 1


@pytest.mark.parametrize("button", ["accept", "save"])
def test_a_change_that_qgis_does_not_announce_is_shown_first(user, quarter, button, tmp_path):
    user.open(quarter)
    quarter.dataProvider().changeGeometryValues({1: box(0, 0, 30, 80)})
    user.press("accept") if button == "accept" else user.save(tmp_path / "heirs.pdf")
    assert "The layer has changed" in user.messages
    assert (QgsProject.instance().count(), list(tmp_path.iterdir())) == (1, [])
    assert extents(user.accept()) == [(0, 40, 30, 80), (0, 0, 30, 40)]


def test_an_edit_keeps_the_picked_side_unless_it_moves_it(user, quarter):
    user.open(quarter)
    user.pick("street", spot(12, -4))
    edit(quarter, 1, box(0, 0, 30, 80))
    user.wait()
    assert extents(user.preview) == [(0, 0, 15, 80), (15, 0, 30, 80)]
    edit(quarter, 1, box(0, 10, 30, 80))
    user.wait()
    assert user.lines == []
    assert "Pick it again" in user.messages
    quarter.rollBack()
    user.wait()
    assert extents(user.preview) == [(0, 50, 30, 100), (0, 0, 30, 50)]


def test_the_side_is_kept_for_the_same_parcel_alone(user, quarter):
    user.open(quarter)
    user.pick("street", spot(12, -4))
    quarter.selectByIds([1, 2])
    user.wait()
    assert user["parcel"].text().startswith("Parcels selected in “Quarter”: 2.")
    assert (user.lines, user.can_finish, user.canvas.mapTool()) == ([], False, user.pan)
    quarter.selectByIds([1])
    user.wait()
    assert user.lines == [[(30, 0), (0, 0)]]
    quarter.selectByIds([2])
    user.wait()
    assert user.lines == []
    assert extents(user.preview) == [(30, 50, 60, 100), (30, 0, 60, 50)]


def test_a_parcel_selected_later_in_another_layer_is_taken_but_a_road_is_not(user, quarter):
    user.open(quarter, selected=[])
    assert user["parcel"].text().startswith("Select the parcel")
    other = parcels_layer({"Garden": box(0, -50, 20, -10)})
    user.add(other)
    other.selectByIds([1])
    user.wait()
    assert user.table == [["Part 1", "0.0400"], ["Part 2", "0.0400"]]
    roads = parcels_layer(
        {"Road": QgsGeometry.fromPolylineXY([spot(0, -5), spot(60, -5)])}, kind="LineString"
    )
    user.add(roads)
    roads.selectByIds([1])
    assert user.can_finish


def test_the_picked_side_follows_the_projects_system(user, quarter):
    user.open(quarter, map_crs=QgsCoordinateReferenceSystem("EPSG:3857"))
    user.pick("street", spot(12, -4))
    user.canvas.setDestinationCrs(quarter.crs())
    assert user.lines == [[(30, 0), (0, 0)]]


def test_a_saving_outlasts_the_layer(user, quarter, tmp_path):
    user.open(quarter)
    user.start_saving(tmp_path / "heirs.pdf")
    QgsProject.instance().removeMapLayer(quarter)
    user.wait()
    assert len(list(tmp_path.iterdir())) == 2
    assert not user.can_finish


@pytest.mark.parametrize("ending", ["close", "dispose"])
def test_nothing_is_left_behind(user, quarter, ending):
    before = len(user.canvas.scene().items())
    user.open(quarter)
    user.pick("street", spot(12, -4))
    user.click("draw")
    user.click_map(spot(0, 0))
    user.hover(spot(30, 100))
    user.type("COUNT", "300")
    while not user["cancel"].isVisible():
        QCoreApplication.processEvents()
    window = user.window
    getattr(window, ending)()
    assert user.canvas.mapTool() is user.pan
    assert len(user.canvas.scene().items()) == before
    quarter.selectByIds([2])
    QTest.qWait(50)
    assert len(user.canvas.scene().items()) == before
    if ending == "dispose":
        user.window = None
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        assert sip.isdeleted(window)
        assert user.canvas.findChildren(QgsMapTool) == [user.pan]
    else:
        user.type("COUNT", "2")
        window.show()
        user.wait()
        assert user["parcel"].text().startswith("Next door")
        assert user.can_finish
