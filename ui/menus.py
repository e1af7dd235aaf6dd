"""The plugin's menu entries, toolbar buttons and locator filters.

The algorithms work without any of them. So each is imported, added and removed on its own, and one
that a version of QGIS breaks costs only itself and a line in the message log.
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
_DAILY_TOOLS = (
    "importcatalogue",
    "importcadastralxml",
    "reprojecttozone",
    "parcelarea",
    "parcelstatement",
    "sheetgrid",
)

# Takes a function that undoes what has just been done, and its arguments.
_OnRemoval = Callable[..., Any]


class _Entry(NamedTuple):
    name: str
    icon: str
    title: str
    act: Callable[[], None]


class Desktop:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._windows: dict[type, Any] = {}
        self._removals = ExitStack()
        pieces = {
            tr("Parcel from a file…"): self._add_parcel_window,
            tr("Menu of tools"): self._add_daily_tools,
            tr("Set the project's transformation field…"): self._add_project_field,
            tr("Projection designer…"): self._add_designer,
            tr("Open the example project"): self._add_example_project,
            tr("Guide"): self._add_guide,
            tr("Search in the locator bar"): self._add_locators,
            tr("Open in the model designer…"): self._add_model_action,
        }
        for name, add in pieces.items():
            with _logging_failure(name):
                add(partial(self._on_removal, name))

    def remove(self) -> None:
        self._removals.close()

    def _on_removal(self, piece: str, step: Callable[..., Any], *arguments: Any) -> None:
        def undo() -> None:
            with _logging_failure(piece):
                step(*arguments)

        self._removals.callback(undo)

    def _add_parcel_window(self, on_removal: _OnRemoval) -> None:
        def open_window() -> None:
            from .parcel_window.dialog import ParcelWindow

            self._show(ParcelWindow, on_removal)

        entry = _Entry("spheroidParcel", "exchange", tr("Parcel from a file…"), open_window)
        self._add_entry(entry, on_removal, on_toolbar=True)

    def _add_designer(self, on_removal: _OnRemoval) -> None:
        def open_window() -> None:
            from .designer.dialog import Designer

            self._show(Designer, on_removal)

        entry = _Entry("spheroidDesigner", "projections", tr("Projection designer…"), open_window)
        self._add_entry(entry, on_removal, on_toolbar=True)

    def _add_project_field(self, on_removal: _OnRemoval) -> None:
        from .project_shift_field import ask_for_field

        title = tr("Set the project's transformation field…")
        entry = _Entry("spheroidField", "zones", title, partial(ask_for_field, self._iface))
        self._add_entry(entry, on_removal, on_toolbar=False)

    def _add_example_project(self, on_removal: _OnRemoval) -> None:
        from .example_project import open_example_project

        act = partial(open_example_project, self._iface)
        entry = _Entry("spheroidExample", "spheroid", tr("Open the example project"), act)
        self._add_entry(entry, on_removal, on_toolbar=False)

    def _add_guide(self, on_removal: _OnRemoval) -> None:
        from .help import open_help

        act = partial(open_help, GuidePage.CONTENTS, self._iface.mainWindow())
        self._add_entry(_Entry("spheroidGuide", "spheroid", tr("Guide"), act), on_removal, False)

    def _add_daily_tools(self, on_removal: _OnRemoval) -> None:
        for name in _DAILY_TOOLS:
            tool = QgsApplication.processingRegistry().algorithmById(f"spheroid:{name}")
            open_tool = partial(_open_algorithm, tool.id())
            entry = _Entry(f"spheroid_{name}", tool.groupId(), f"{tool.displayName()}…", open_tool)
            self._add_entry(entry, on_removal, on_toolbar=False)

    def _add_entry(self, entry: _Entry, on_removal: _OnRemoval, on_toolbar: bool) -> None:
        from qgis.PyQt.QtWidgets import QAction

        iface = self._iface
        action = QAction(assets.icon(entry.icon), entry.title, iface.mainWindow())
        on_removal(action.deleteLater)
        action.setObjectName(entry.name)
        action.triggered.connect(lambda: entry.act())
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

    def _show(self, kind: type, on_removal: _OnRemoval) -> None:
        """A window is made when it is first wanted, and then keeps what the user left in it."""
        if kind not in self._windows:
            self._windows[kind] = kind(self._iface)
            on_removal(self._windows[kind].dispose)
        window = self._windows[kind]
        window.show()
        window.raise_()
        window.activateWindow()


def _open_algorithm(algorithm_id: str) -> None:
    import processing

    processing.execAlgorithmDialog(algorithm_id)


@contextmanager
def _logging_failure(piece: str) -> Iterator[None]:
    try:
        yield
    except Exception:  # noqa: BLE001 - whatever a later QGIS has changed
        text = tr(
            "“{piece}” does not work in this version of QGIS. The rest of Spheroid does.",
            piece=piece,
        )
        QgsMessageLog.logMessage(
            f"{text}\n{traceback.format_exc()}", LOG_TAB, Qgis.MessageLevel.Warning
        )
