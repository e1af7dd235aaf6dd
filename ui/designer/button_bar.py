"""The designer's message line and buttons."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...toolkit.guide import GuidePage
from ...toolkit.text import tr
from ..help import open_help
from ..worker import INPUT_ERRORS, error_message
from . import actions
from .scene import Scene
from .tables import NodesPage
from .widgets import Style, button, non_breaking, text_label, with_tooltip

_Action = Callable[[Scene], "actions.Outcome | None"]


class ButtonBar(QWidget):
    """The message line, and the buttons that act on the current scene under the typed name.

    The bar also makes `name_edit`, `nodes_page` and `tab_corner`, which the window lays out.
    """

    def __init__(self) -> None:
        super().__init__()
        self._scene: Scene | None = None
        self._scene_buttons: list[QPushButton] = []
        tip = tr("The name under which QGIS will list the new system.")
        self.name_edit = with_tooltip(QLineEdit(), "name", tip)
        self.nodes_page = NodesPage(self._node_buttons())
        self.tab_corner = QWidget()
        beside_tabs = QHBoxLayout(self.tab_corner)
        beside_tabs.setContentsMargins(0, 0, 0, 1)
        for widget in self._view_buttons():
            beside_tabs.addWidget(widget)
        self._message = text_label("message")
        # Room for two lines, so that the map keeps its size as messages come and go.
        self._message.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 8)
        row = QHBoxLayout()
        for widget in (*self._system_buttons(), *self._file_buttons()):
            row.addWidget(widget)
        row.addStretch()
        show_help = partial(open_help, GuidePage.PROJECTION, self)
        row.addWidget(button("help", tr("Help"), tr("Opens the guide."), show_help))
        tip = tr("The design stays here until QGIS is closed.")
        row.addWidget(button("close", tr("Close"), tip, lambda: self.window().close()))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._message)
        layout.addLayout(row)
        self.set_scene(None)

    def set_scene(self, scene: Scene | None) -> None:
        """Set the scene that the buttons act on, and explain it. None disables the buttons."""
        self._scene = scene
        for widget in self._scene_buttons:
            widget.setEnabled(scene is not None)
        self.nodes_page.show_design(scene.design if scene else None)
        if scene is None:
            return
        self.name_edit.setPlaceholderText(scene.design.name)
        if scene.design.warning:
            self.show_message(f"{scene.design.warning}\n{scene.explanation}", Style.WARNING)
        else:
            self.show_message(scene.explanation)

    def show_message(self, text: str, style: str = Style.PLAIN) -> None:
        self._message.setText(non_breaking(text))
        if style != self._message.styleSheet():
            self._message.setStyleSheet(style)

    def attempt(self, action: Callable[[], Any]) -> None:
        """Call `action`, and show the message of an input error that it raises."""
        try:
            action()
        except INPUT_ERRORS as error:
            self.show_message(error_message(error), Style.ERROR)

    def _system_buttons(self) -> list[QPushButton]:
        return [
            self._button(
                "use",
                tr("Use as project CRS"),
                tr("Draws QGIS's map in this projection. The layers' files stay as they are."),
                actions.use_in_project,
            ),
            self._button(
                "keep",
                tr("Save as user CRS"),
                tr("Adds the system to QGIS's list, so that layers can be reprojected to it."),
                actions.save_as_user_crs,
            ),
            self._button(
                "copy",
                tr("Copy WKT"),
                tr("Copies the system's definition, for programs that use PROJ."),
                actions.copy_wkt,
            ),
        ]

    def _file_buttons(self) -> list[QPushButton]:
        return [
            self._button(
                "prj",
                tr("Save as .prj…"),
                tr("For other programs. Such a file holds only a standard projection."),
                partial(actions.save_prj, self),
            ),
            self._button(
                "save",
                tr("Save design…"),
                tr("Saves the territory, the settings and the result, to be opened here again."),
                partial(actions.save_design, self),
            ),
        ]

    def _view_buttons(self) -> list[QPushButton]:
        return [
            self._button(
                "add",
                tr("Add layers to project"),
                tr("Adds this map to the project, as temporary layers."),
                actions.add_layers,
            ),
            self._button(
                "report",
                tr("Report…"),
                tr("Saves and opens a page with the distortion, the formulas and the nodes."),
                lambda scene: actions.save_report(self.nodes_page, scene),
            ),
        ]

    def _node_buttons(self) -> list[QPushButton]:
        return [
            self._button(
                "add_nodes",
                tr("Add as a layer"),
                tr("Adds the nodes to the project, as a temporary layer of points."),
                lambda scene: actions.add_nodes(self.nodes_page, scene),
            ),
            self._button(
                "save_nodes",
                tr("Save as CSV…"),
                tr("Saves this table for a spreadsheet."),
                lambda scene: actions.save_nodes(self.nodes_page, scene),
            ),
        ]

    def _button(self, name: str, title: str, tip: str, action: _Action) -> QPushButton:
        widget = button(name, title, tip, lambda: self.attempt(partial(self._perform, action)))
        self._scene_buttons.append(widget)
        return widget

    def _perform(self, action: _Action) -> None:
        # On macOS a button takes no focus, and a number may still be half typed.
        focused = QApplication.focusWidget()
        if focused is not None and not isinstance(focused, QPushButton):
            focused.clearFocus()
        scene = self._scene
        if scene is None:
            return
        name = self.name_edit.text().strip()
        if name and name != scene.design.name:
            # A saved system has the old name in it, so it is exported anew.
            scene = replace(scene, design=replace(scene.design, name=name, saved_crs=None))
        outcome = action(scene)
        if outcome:
            warning = f"{scene.design.warning} {outcome.warning}".strip()
            style = Style.WARNING if warning else Style.PLAIN
            self.show_message(f"{outcome.message} {warning}".strip(), style)
