"""The plugin's menu entries, toolbar buttons and locator filters.

The algorithms work without any of these parts. So each part is imported, added and removed on its
own. If a version of QGIS breaks one, only that part is lost, and the message log says so.
"""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.gui import QgisInterface

from ..toolkit import assets
from ..toolkit.guide import GuidePage
from ..toolkit.text import LOG_TAB, tr

_MENU = "&Spheroid"
_DAILY_TOOLS = (  # the algorithms that have entries in the menu
    "importcatalogue",
    "importcadastralxml",
    "reprojecttozone",
    "parcelarea",
    "parcelstatement",
    "sheetgrid",
)

# Registers a function, with its arguments, that undoes an addition when the plugin is unloaded.
_OnRemoval = Callable[..., Any]


class _Entry(NamedTuple):
    """An entry of the plugin's menu."""

    name: str  # the action's object name
    icon: str
    title: str
    callback: Callable[[], None]


class Menus:
    """All that the plugin adds to QGIS's window. Creating it adds the parts."""

    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._windows: dict[type, Any] = {}
        self._removals = ExitStack()
        parts = {
            tr("Parcel from a file…"): self._add_parcel_window,
            tr("Parcel from the map…"): self._add_selected_parcel,
            tr("Divide the selected parcel…"): self._add_division_window,
            tr("Menu of tools"): self._add_daily_tools,
            tr("Set the project's transformation field…"): self._add_shift_field,
            tr("Projection designer…"): self._add_designer,
            tr("Open the example project"): self._add_example_project,
            tr("Guide"): self._add_guide,
            tr("Search in the locator bar"): self._add_locators,
            tr("Open in the model designer…"): self._add_model_action,
        }
        for name, add in parts.items():
            with _logging_failure(name):
                add(partial(self._on_removal, name))

    def remove(self) -> None:
        """Remove the parts and close the windows, in the reverse order of their addition."""
        self._removals.close()

    def _on_removal(self, part: str, step: Callable[..., Any], *arguments: Any) -> None:
        def undo() -> None:
            with _logging_failure(part):
                step(*arguments)

        self._removals.callback(undo)

    def _add_parcel_window(self, on_removal: _OnRemoval) -> None:
        def open_window() -> None:
            from .parcel_window.dialog import ParcelWindow

            self._show(ParcelWindow, on_removal)

        entry = _Entry("spheroidParcel", "exchange", tr("Parcel from a file…"), open_window)
        self._add_entry(entry, on_removal, on_toolbar=True)

    def _add_selected_parcel(self, on_removal: _OnRemoval) -> None:
        def open_window() -> None:
            from .parcel_window.dialog import ParcelWindow

            self._show(ParcelWindow, on_removal)
            self._windows[ParcelWindow].open_selected()

        entry = _Entry("spheroidSelected", "selected", tr("Parcel from the map…"), open_window)
        self._add_entry(entry, on_removal, on_toolbar=True)

    def _add_division_window(self, on_removal: _OnRemoval) -> None:
        def open_window() -> None:
            from .division_window.dock import DivisionWindow

            self._show(DivisionWindow, on_removal)

        entry = _Entry("spheroidDivide", "division", tr("Divide the selected parcel…"), open_window)
        self._add_entry(entry, on_removal, on_toolbar=True)

    def _add_designer(self, on_removal: _OnRemoval) -> None:
        def open_window() -> None:
            from .designer.dialog import Designer

            self._show(Designer, on_removal)

        entry = _Entry("spheroidDesigner", "projections", tr("Projection designer…"), open_window)
        self._add_entry(entry, on_removal, on_toolbar=True)

    def _add_shift_field(self, on_removal: _OnRemoval) -> None:
        from .project_shift_field import ask_for_shift_field

        title = tr("Set the project's transformation field…")
        callback = partial(ask_for_shift_field, self._iface)
        self._add_entry(_Entry("spheroidField", "zones", title, callback), on_removal)

    def _add_example_project(self, on_removal: _OnRemoval) -> None:
        from .example_project import open_example_project

        callback = partial(open_example_project, self._iface)
        entry = _Entry("spheroidExample", "spheroid", tr("Open the example project"), callback)
        self._add_entry(entry, on_removal)

    def _add_guide(self, on_removal: _OnRemoval) -> None:
        from .help import open_help

        callback = partial(open_help, GuidePage.CONTENTS, self._iface.mainWindow())
        self._add_entry(_Entry("spheroidGuide", "spheroid", tr("Guide"), callback), on_removal)

    def _add_daily_tools(self, on_removal: _OnRemoval) -> None:
        for name in _DAILY_TOOLS:
            tool = QgsApplication.processingRegistry().algorithmById(f"spheroid:{name}")
            open_tool = partial(_open_algorithm, tool.id())
            entry = _Entry(f"spheroid_{name}", tool.groupId(), f"{tool.displayName()}…", open_tool)
            self._add_entry(entry, on_removal)

    def _add_entry(self, entry: _Entry, on_removal: _OnRemoval, on_toolbar: bool = False) -> None:
        from qgis.PyQt.QtWidgets import QAction

        iface = self._iface
        action = QAction(assets.icon(entry.icon), entry.title, iface.mainWindow())
        on_removal(action.deleteLater)
        action.setObjectName(entry.name)
        action.triggered.connect(lambda: entry.callback())
        iface.addPluginToMenu(_MENU, action)
        on_removal(iface.removePluginMenu, _MENU, action)
        if on_toolbar:
            iface.addToolBarIcon(action)
            on_removal(iface.removeToolBarIcon, action)

    def _add_locators(self, on_removal: _OnRemoval) -> None:
        from .point_locator import PointLocator
        from .sheet_locator import SheetLocator

        for locator in (SheetLocator(self._iface), PointLocator(self._iface)):
            self._iface.registerLocatorFilter(locator)
            on_removal(self._iface.deregisterLocatorFilter, locator)

    def _add_model_action(self, on_removal: _OnRemoval) -> None:
        from .model_action import add_model_action

        on_removal(add_model_action())

    def _show(self, window_class: type, on_removal: _OnRemoval) -> None:
        """Show a window. It is created on first use, and then keeps what the user left in it."""
        if window_class not in self._windows:
            self._windows[window_class] = window_class(self._iface)
            on_removal(self._windows[window_class].dispose)
        window = self._windows[window_class]
        window.show()
        window.raise_()
        window.activateWindow()


def _open_algorithm(algorithm_id: str) -> None:
    import processing

    processing.execAlgorithmDialog(algorithm_id)


@contextmanager
def _logging_failure(part: str) -> Iterator[None]:
    """Write any exception to QGIS's message log, under the name of a part, and go on."""
    try:
        yield
    except Exception:  # noqa: BLE001 - whatever a later QGIS has changed
        text = tr(
            "“{piece}” does not work in this version of QGIS. The rest of Spheroid does.",
            piece=part,
        )
        QgsMessageLog.logMessage(
            f"{text}\n{traceback.format_exc()}", LOG_TAB, Qgis.MessageLevel.Warning
        )
