"""The designer's message line and buttons."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProcessingException
from qgis.PyQt.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...geodesy import GeodesyError
from ...toolkit.guide import GuidePage
from ...toolkit.text import tr
from ..help import open_help
from ..worker import reason_of
from . import uses
from .boxes import CAUTION, FAULT, PLAIN, button, described, note, unbroken
from .scene import Scene
from .tables import NodesPage

_Use = Callable[[Scene], "uses.Done | None"]


class ButtonBar(QWidget):
    """It acts on the scene that it is offered, under the name that is typed.

    The window finds a place for `name`, `nodes_page` and `corner`.
    """

    def __init__(self) -> None:
        super().__init__()
        self._scene: Scene | None = None
        self._needs_scene: list[QPushButton] = []
        tip = tr("The name under which QGIS will list the new system.")
        self.name = described(QLineEdit(), "name", tip)
        self.nodes_page = NodesPage(self._node_buttons())
        self.corner = QWidget()
        beside_tabs = QHBoxLayout(self.corner)
        beside_tabs.setContentsMargins(0, 0, 0, 1)
        for use in self._view_buttons():
            beside_tabs.addWidget(use)
        self._message = note("message")
        # Room for two lines, so that the map keeps its size as messages come and go.
        self._message.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 8)
        row = QHBoxLayout()
        for use in (*self._system_buttons(), *self._file_buttons()):
            row.addWidget(use)
        row.addStretch()
        show_help = partial(open_help, GuidePage.PROJECTION, self)
        row.addWidget(button("help", tr("Help"), tr("Opens the guide."), show_help))
        tip = tr("The design stays here until QGIS is closed.")
        row.addWidget(button("close", tr("Close"), tip, lambda: self.window().close()))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._message)
        layout.addLayout(row)
        self.offer(None)

    def offer(self, scene: Scene | None) -> None:
        self._scene = scene
        for use in self._needs_scene:
            use.setEnabled(scene is not None)
        self.nodes_page.show_design(scene.design if scene else None)
        if scene is None:
            return
        self.name.setPlaceholderText(scene.design.name)
        if scene.design.caution:
            self.say(f"{scene.design.caution}\n{scene.meaning}", CAUTION)
        else:
            self.say(scene.meaning)

    def say(self, text: str, style: str = PLAIN) -> None:
        self._message.setText(unbroken(text))
        if style != self._message.styleSheet():
            self._message.setStyleSheet(style)

    def attempt(self, action: Callable[[], Any]) -> None:
        """Do something, or say why it cannot be done."""
        try:
            action()
        except (GeodesyError, QgsProcessingException) as error:
            self.say(reason_of(error), FAULT)

    def _system_buttons(self) -> list[QPushButton]:
        return [
            self._button(
                "use",
                tr("Use as project CRS"),
                tr("Draws QGIS's map in this projection. The layers' files stay as they are."),
                uses.use_in_project,
            ),
            self._button(
                "keep",
                tr("Save as user CRS"),
                tr("Adds the system to QGIS's list, so that layers can be reprojected to it."),
                uses.keep,
            ),
            self._button(
                "copy",
                tr("Copy WKT"),
                tr("Copies the system's definition, for programs that use PROJ."),
                uses.copy_wkt,
            ),
        ]

    def _file_buttons(self) -> list[QPushButton]:
        return [
            self._button(
                "prj",
                tr("Save as .prj…"),
                tr("For other programs. Such a file holds only a standard projection."),
                partial(uses.save_prj, self),
            ),
            self._button(
                "save",
                tr("Save design…"),
                tr("Saves the territory, the settings and the result, to be opened here again."),
                partial(uses.save_design, self),
            ),
        ]

    def _view_buttons(self) -> list[QPushButton]:
        return [
            self._button(
                "add",
                tr("Add layers to project"),
                tr("Adds this map to the project, as temporary layers."),
                uses.add_layers,
            ),
            self._button(
                "report",
                tr("Report…"),
                tr("Saves and opens a page with the distortion, the formulas and the nodes."),
                lambda scene: uses.save_report(self.nodes_page, scene),
            ),
        ]

    def _node_buttons(self) -> list[QPushButton]:
        return [
            self._button(
                "add_nodes",
                tr("Add as a layer"),
                tr("Adds the nodes to the project, as a temporary layer of points."),
                lambda scene: uses.add_nodes(self.nodes_page, scene),
            ),
            self._button(
                "save_nodes",
                tr("Save as CSV…"),
                tr("Saves this table for a spreadsheet."),
                lambda scene: uses.save_nodes(self.nodes_page, scene),
            ),
        ]

    def _button(self, name: str, title: str, tip: str, use: _Use) -> QPushButton:
        made = button(name, title, tip, partial(self.attempt, partial(self._apply, use)))
        self._needs_scene.append(made)
        return made

    def _apply(self, use: _Use) -> None:
        # On macOS a button takes no focus, and a number may still be half typed.
        focused = QApplication.focusWidget()
        if focused is not None and not isinstance(focused, QPushButton):
            focused.clearFocus()
        scene = self._scene
        if scene is None:
            return
        name = self.name.text().strip()
        if name and name != scene.design.name:
            # A saved system has the old name in it, so it is exported anew.
            scene = replace(scene, design=replace(scene.design, name=name, saved=None))
        done = use(scene)
        if done:
            caution = f"{scene.design.caution} {done.caution}".strip()
            self.say(f"{done.news} {caution}".strip(), CAUTION if caution else PLAIN)
