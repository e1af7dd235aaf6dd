"""Dragging in the designer, by mouse events."""

import json

import pytest
from designer_user import CHEBYSHEV, COMBINED, CONIC_EXAMPLE, HARMONIC, mouse
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtCore import QEvent, QPointF
from qgis.PyQt.QtTest import QTest

PRESS = QEvent.Type.MouseButtonPress
MOVE = QEvent.Type.MouseMove
RELEASE = QEvent.Type.MouseButtonRelease
USES = ("use", "keep", "add", "copy", "prj", "report", "save", "add_nodes", "save_nodes", "figures")


def drag(user, widget, origin, target):
    """In two moves. Each must be answered by a draft, of which no use can be made."""
    mouse(widget, PRESS, origin)
    for position in ((origin + target) / 2, target):
        before = user.canvas.layers()[0].id()
        mouse(widget, MOVE, position)
        user.wait("drafted")
        assert user.canvas.layers()[0].id() != before
        assert "draft" in user["banner"].text()
        assert [name for name in USES if user[name].isEnabled()] == []
    mouse(widget, RELEASE, target)
    assert not user["use"].isEnabled()
    user.wait()
    assert user["use"].isEnabled(), user.message


def pixel_of(user, latitude, longitude):
    """By QGIS's transform of the exported system."""
    system = QgsCoordinateReferenceSystem.fromWkt(user.wkt)
    datum = QgsCoordinateReferenceSystem("EPSG:5561")
    point = QgsCoordinateTransform(datum, system, QgsProject.instance()).transform(
        longitude, latitude
    )
    QTest.qWait(10)
    pixel = user.canvas.getCoordinateTransform().transform(point)
    return QPointF(pixel.x(), pixel.y())


def saved_settings(user, path):
    user.click("save")
    return json.loads(path.read_text("utf-8"))["settings"]


@pytest.mark.parametrize("family", [CHEBYSHEV, COMBINED, HARMONIC])
def test_the_centre_goes_where_it_is_dropped(user, chosen_file, family):
    if family != HARMONIC:
        user.choose("family", family)
    centre = pixel_of(user, user["latitude"].value(), user["longitude"].value())
    drag(user, user.canvas.viewport(), centre, pixel_of(user, 52, 25.5))
    settings = saved_settings(user, chosen_file)
    assert (settings["latitude"], settings["longitude"]) == approx((52, 25.5), abs=0.03)


def test_a_point_of_true_scale_moves_alone(user, chosen_file):
    user.choose("family", COMBINED)
    user.click("by_points")
    user.wait()
    first = [user["b1"].value(), user["l1"].value()]
    latitude = user["b2"].value()
    longitude = user["l2"].value()
    target = pixel_of(user, latitude, longitude + 0.15)
    drag(user, user.canvas.viewport(), pixel_of(user, latitude, longitude), target)
    settings = saved_settings(user, chosen_file)
    assert settings["true_points"] == [first, approx([latitude, longitude + 0.15], abs=0.03)]
    assert settings["latitude"] is None


def test_a_click_changes_nothing_and_elsewhere_the_map_pans(user):
    viewport = user.canvas.viewport()
    centre = pixel_of(user, user["latitude"].value(), user["longitude"].value())
    mouse(viewport, PRESS, centre)
    mouse(viewport, RELEASE, centre)
    west = user.canvas.extent().xMinimum()
    for kind, x in ((PRESS, 40), (MOVE, 70), (MOVE, 90), (RELEASE, 90)):
        mouse(viewport, kind, QPointF(x, 60))
    assert user.canvas.extent().xMinimum() < west
    assert user["latitude_auto"].isChecked()
    assert user["use"].isEnabled()


def test_a_steady_drag_is_followed_before_it_ends(user):
    drafts = []
    user.dialog.drafted.connect(lambda: drafts.append(True))
    centre = pixel_of(user, user["latitude"].value(), user["longitude"].value())
    mouse(user.canvas.viewport(), PRESS, centre)
    for step in range(2000):
        mouse(user.canvas.viewport(), MOVE, centre + QPointF(step % 20, 5))
        QTest.qWait(2)
        if len(drafts) == 2:
            break
    assert len(drafts) == 2


def test_the_conics_curve_follows_the_pointer(start, chosen_file):
    user = start(CONIC_EXAMPLE)
    QTest.qWait(10)
    south, middle, _ = user["plot"].dots()
    # Halfway up to the southern dot is halfway between their scales.
    drag(user, user["plot"], middle, QPointF(middle.x(), (middle.y() + south.y()) / 2))
    scales = saved_settings(user, chosen_file)["scales"]
    assert scales == [[44, 1.897], [48, approx((1.897 + 1.209) / 2, abs=0.01)], [52, 0.899]]


def test_a_curve_dragged_too_far_is_explained_and_can_come_back(start):
    user = start(CONIC_EXAMPLE)
    plot = user["plot"]
    QTest.qWait(10)
    middle = plot.dots()[1]
    for kind, position in ((PRESS, middle), (MOVE, middle + QPointF(0, 3000))):
        mouse(plot, kind, position)
    mouse(plot, RELEASE, middle)
    user.wait()
    assert not user["use"].isEnabled()
    assert "No projection" in user["banner"].text()
    south, middle, north = plot.dots()
    drag(user, plot, middle, (south + north) / 2)
