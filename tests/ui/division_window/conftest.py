"""The fixtures that open the division window."""

import division_user
import pytest
from division_user import box, parcels_layer
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt import sip

from spheroid.ui.division_window import dock


@pytest.fixture
def user(monkeypatch):
    monkeypatch.setattr(dock, "_PAUSE", 0)
    QgsSettings().remove("spheroid")
    user = division_user.User(monkeypatch)
    yield user
    if user.window:
        user.window.dispose()
    user.canvas.stopRendering()
    QgsProject.instance().clear()
    sip.delete(user.desktop.mainWindow())
    QgsSettings().remove("spheroid")


@pytest.fixture
def quarter():
    """Two plots of 30 by 100 m side by side, with a street along their southern ends."""
    return parcels_layer({"Home": box(0, 0, 30, 100), "Next door": box(30, 0, 60, 100)})
