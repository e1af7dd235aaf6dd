"""No piece of the interface stops the plugin from loading or unloading."""

import sys
from unittest.mock import Mock

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QApplication

from spheroid.plugin import SpheroidPlugin


@pytest.fixture
def iface():
    return Mock(mainWindow=lambda: None)


@pytest.fixture
def own_plugin(plugin, iface):
    plugin.unload()
    own = SpheroidPlugin(iface)
    yield own
    own.unload()
    plugin.initProcessing()


@pytest.fixture
def logged():
    texts = []

    def note(text, tag, level):
        if tag == "Spheroid":
            texts.append(text)

    QgsApplication.messageLog().messageReceived.connect(note)
    yield texts
    QgsApplication.messageLog().messageReceived.disconnect(note)


def has_provider():
    return QgsApplication.processingRegistry().providerById("spheroid") is not None


def test_every_piece_comes_and_goes(own_plugin, iface, logged):
    own_plugin.initGui()
    own_plugin.unload()
    assert iface.removePluginMenu.call_args_list == iface.addPluginToMenu.call_args_list[::-1]
    assert iface.removeToolBarIcon.call_args_list == iface.addToolBarIcon.call_args_list[::-1]
    registered = iface.registerLocatorFilter.call_args_list
    assert iface.deregisterLocatorFilter.call_args_list == registered[::-1]
    assert logged == []


@pytest.mark.parametrize(
    ("module", "piece"),
    [
        ("processing.gui.ContextAction", "Open in the model designer…"),
        ("spheroid.ui.sheet_locator", "Search in the locator bar"),
    ],
)
def test_piece_that_cannot_be_imported(module, piece, own_plugin, iface, logged, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    own_plugin.initGui()
    assert has_provider()
    assert iface.addToolBarIcon.call_count == 4
    (text,) = logged
    assert piece in text
    assert module in text


@pytest.mark.parametrize(
    "method",
    ["addToolBarIcon", "registerLocatorFilter", "removeToolBarIcon", "deregisterLocatorFilter"],
)
def test_piece_that_cannot_be_added_or_removed(method, own_plugin, iface, logged):
    delattr(iface, method)
    own_plugin.initGui()
    assert has_provider()
    own_plugin.unload()
    assert not has_provider()
    assert iface.removePluginMenu.call_count == iface.addPluginToMenu.call_count > 0
    assert logged
    assert all(method in text for text in logged)


def test_menu_opens_the_window_and_the_daily_tools(own_plugin, iface, monkeypatch):
    import processing

    opened = []
    monkeypatch.setattr(processing, "execAlgorithmDialog", opened.append)
    own_plugin.initGui()
    actions = {call.args[1].text(): call.args[1] for call in iface.addPluginToMenu.call_args_list}
    actions["Compute parcel areas…"].trigger()
    assert opened == ["spheroid:parcelarea"]
    assert iface.addToolBarIcon.call_args_list[0].args == (actions["Parcel from a file…"],)
    actions["Parcel from a file…"].trigger()
    shown = [window for window in QApplication.topLevelWidgets() if window.isVisible()]
    assert "Parcel from a file" in [window.windowTitle() for window in shown]
