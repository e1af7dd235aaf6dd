"""The two lines that the user gives on the map: the street side, and the direction of the cuts."""

from __future__ import annotations

from functools import partial
from html import escape

from qgis.core import QgsApplication
from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QPushButton, QToolButton, QVBoxLayout, QWidget

from ...toolkit.text import tr
from .canvas_items import DIRECTION_COLOUR, STREET_COLOUR, LineBand, remove_item
from .map_tools import DirectionTool, LineTool, SideTool
from .selected_parcel import Parcel
from .sides import Boundary, Line

_STREET = "ACCESS"  # the parameters of `divideparcel` that take the lines
_DIRECTION = "GUIDE"
_COLOURS = {_STREET: STREET_COLOUR, _DIRECTION: DIRECTION_COLOUR}


class CutLines(QWidget):
    """The buttons that start the map tools, and the lines that those have given.

    `lines` are by the parameters' names, in the coordinates of the parcel's layer. `warning` says
    that an edit of the parcel has cleared one.
    """

    changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.lines: dict[str, Line] = {}
        self.warning = ""
        self._canvas = canvas
        self._parcel: Parcel | None = None
        self._owner: tuple[str, int] | None = None  # the key of the parcel that the lines are for
        self._on_boundary: set[str] = set()  # the parameters whose lines are the parcel's sides
        self._bands: list[LineBand] = []
        self._hints: dict[QgsMapTool, str] = {}
        self._users_tool: QgsMapTool | None = None  # it comes back when ours is put away
        self._hint = QLabel()
        self._hint.setObjectName("hint")
        self._hint.setWordWrap(True)
        self._hint.hide()
        self._clear_buttons = {name: self._clear_button(name) for name in _COLOURS}
        self._lay_out()
        canvas.mapToolSet.connect(self._show_hint)
        canvas.destinationCrsChanged.connect(self._draw)
        canvas.transformContextChanged.connect(self._draw)

    def set_parcel(self, parcel: Parcel | None) -> None:
        """Show the lines of a parcel. They outlast a moment with none, but not another parcel."""
        self._parcel = parcel
        for tool in self._hints:
            tool.set_parcel(parcel)
        if parcel is not None:
            self._keep_lines_of(parcel)
        self.setEnabled(parcel is not None)
        self._draw()

    def put_tool_away(self) -> None:
        """Give the map back the user's own tool, if one of ours is in use."""
        tool = self._canvas.mapTool()
        if tool in self._hints:
            self._canvas.unsetMapTool(tool)
            if self._users_tool is not None and not sip.isdeleted(self._users_tool):
                self._canvas.setMapTool(self._users_tool)

    def dispose(self) -> None:
        """Delete the map tools, which the canvas would keep."""
        self._canvas.mapToolSet.disconnect(self._show_hint)
        self._canvas.destinationCrsChanged.disconnect(self._draw)
        self._canvas.transformContextChanged.disconnect(self._draw)
        while self._hints:
            sip.delete(self._hints.popitem()[0])

    def _keep_lines_of(self, parcel: Parcel) -> None:
        if parcel.key != self._owner:
            self._owner = parcel.key
            self.lines = {}
            self.warning = ""
        boundary = Boundary(parcel.shape)
        for name in self._on_boundary & self.lines.keys():
            if not boundary.has_corners(self.lines[name]):
                del self.lines[name]
                self.warning = tr("The side that you picked has been edited. Pick it again.")

    def _lay_out(self) -> None:
        street = self._tool_button(
            "street",
            tr("Pick a side"),
            SideTool(self._canvas, STREET_COLOUR),
            _STREET,
            hint=tr("Click the side along the street. If there are several, Shift-click the last."),
        )
        parallel = self._tool_button(
            "parallel",
            tr("Along a side"),
            SideTool(self._canvas, DIRECTION_COLOUR),
            _DIRECTION,
            hint=tr("Click the side to which the cuts are to be parallel."),
        )
        draw = self._tool_button(
            "draw",
            tr("By two points"),
            DirectionTool(self._canvas, DIRECTION_COLOUR),
            _DIRECTION,
            hint=tr("Click two points. The cuts will be parallel to the line through them."),
        )
        grid = QGridLayout()
        grid.addWidget(_legend(tr("Street"), STREET_COLOUR), 0, 0)
        grid.addWidget(street, 0, 1)
        grid.addWidget(self._clear_buttons[_STREET], 0, 2)
        grid.addWidget(_legend(tr("Direction of the cuts"), DIRECTION_COLOUR), 1, 0, 1, 3)
        grid.addWidget(parallel, 2, 0)
        grid.addWidget(draw, 2, 1)
        grid.addWidget(self._clear_buttons[_DIRECTION], 2, 2)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(grid)
        column.addWidget(self._hint)

    def _tool_button(
        self, name: str, title: str, tool: LineTool, parameter: str, hint: str
    ) -> QPushButton:
        button = QPushButton(title)
        button.setObjectName(name)
        button.setCheckable(True)
        button.setToolTip(hint)
        button.clicked.connect(partial(self._toggle, tool))
        tool.setButton(button)
        tool.chosen.connect(partial(self._set_line, parameter, isinstance(tool, SideTool)))
        tool.dismissed.connect(self.put_tool_away)
        self._hints[tool] = hint
        return button

    def _clear_button(self, parameter: str) -> QToolButton:
        button = QToolButton()
        button.setObjectName(f"clear_{parameter}")
        button.setIcon(QgsApplication.getThemeIcon("/mIconClearText.svg"))
        button.setToolTip(tr("Clear"))
        button.clicked.connect(lambda: self._set_line(parameter, False, []))
        return button

    def _toggle(self, tool: LineTool, is_wanted: bool) -> None:
        if not is_wanted:
            self.put_tool_away()
            return
        if self._canvas.mapTool() not in self._hints:
            self._users_tool = self._canvas.mapTool()
        self._canvas.setMapTool(tool)
        self._canvas.setFocus()  # so that Esc reaches the tool

    def _show_hint(self, tool: QgsMapTool | None, *_: object) -> None:
        self._hint.setText(self._hints.get(tool, ""))
        self._hint.setVisible(tool in self._hints)

    def _set_line(self, parameter: str, is_on_boundary: bool, line: Line) -> None:
        self.lines = {name: own for name, own in {**self.lines, parameter: line}.items() if own}
        self._on_boundary.discard(parameter)
        if is_on_boundary:
            self._on_boundary.add(parameter)
        self.warning = ""
        self._draw()
        self.changed.emit()

    def _draw(self) -> None:
        while self._bands:
            remove_item(self._canvas, self._bands.pop())
        for name, button in self._clear_buttons.items():
            button.setEnabled(name in self.lines)
        if self._parcel is not None:
            for name, line in self.lines.items():
                self._bands.append(LineBand(self._canvas, _COLOURS[name]))
                self._bands[-1].show_line(line, self._parcel.layer.crs())


def _legend(title: str, colour: str) -> QLabel:
    """Return a label with a sample of its line on the map."""
    return QLabel(f'{escape(title)} <span style="color: {colour}">▬</span>')
