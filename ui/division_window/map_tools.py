"""The map tools that pick a parcel's side and draw a direction. They give lines in its layer's system."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointLocator, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal

from ...geodesy.arrays import Array
from .canvas_items import LineBand, remove_item
from .selected_parcel import Parcel
from .sides import Boundary, Line, Side, as_point, as_qgis_point, nearest_side

_HOVER_OPACITY = 0.45
_SNAP_PIXELS = 12  # QGIS's default for its own snapping
_MIN_DIRECTION_PIXELS = 4  # a second click that is nearer is a double click, and gives no direction


class LineTool(QgsMapTool):
    """A tool that gives a line, and shows under the cursor the line that a click would give."""

    chosen = pyqtSignal(list)  # the line's points
    dismissed = pyqtSignal()  # by Esc or by the right button

    def __init__(self, canvas: QgsMapCanvas, colour: str) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._colour = colour
        self._parcel: Parcel | None = None
        self._boundary: Boundary | None = None
        self._hover: LineBand | None = None

    def set_parcel(self, parcel: Parcel | None) -> None:
        self._parcel = parcel
        self._boundary = Boundary(parcel.shape) if parcel else None
        self._restart()

    def activate(self) -> None:
        super().activate()
        self._hover = self._hover or LineBand(self.canvas(), self._colour, _HOVER_OPACITY)
        self.canvas().viewport().installEventFilter(self)

    def deactivate(self) -> None:
        self._restart()
        self.canvas().viewport().removeEventFilter(self)
        if self._hover is not None:
            remove_item(self.canvas(), self._hover)
            self._hover = None
        super().deactivate()

    def eventFilter(self, watched: Any, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:  # the line would pass for one that is picked
            self._clear_hover()
        return False

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._parcel and self._boundary and self._boundary.rings and self._hover is not None:
            line = self._line_at(event, self._parcel, self._boundary)
            self._hover.show_line(line, self._parcel.layer.crs())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.dismissed.emit()
        elif self._parcel and self._boundary and self._boundary.rings:
            self._click(event, self._parcel, self._boundary)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()

    def _line_at(self, event: QgsMapMouseEvent, parcel: Parcel, boundary: Boundary) -> Line:
        raise NotImplementedError

    def _click(self, event: QgsMapMouseEvent, parcel: Parcel, boundary: Boundary) -> None:
        raise NotImplementedError

    def _restart(self) -> None:
        """Forget the clicks so far."""
        self._clear_hover()

    def _clear_hover(self) -> None:
        if self._hover is not None:
            self._hover.show_line([], QgsCoordinateReferenceSystem())

    def _rings_on_map(self, parcel: Parcel, boundary: Boundary) -> list[Array]:
        """Return the rings in the project's system, where nearness is what the user sees."""
        return [
            np.array([self._on_map(parcel, corner) for corner in ring.tolist()])
            for ring in boundary.rings
        ]

    def _on_map(self, parcel: Parcel, point: complex) -> complex:
        return as_point(self.toMapCoordinates(parcel.layer, as_qgis_point(point)))


class SideTool(LineTool):
    """A tool that picks the side nearest to a click. With Shift it goes on from the last one picked."""

    _first: Side | None = None

    def _line_at(self, event: QgsMapMouseEvent, parcel: Parcel, boundary: Boundary) -> Line:
        return boundary.stretch(*self._ends(event, parcel, boundary))

    def _click(self, event: QgsMapMouseEvent, parcel: Parcel, boundary: Boundary) -> None:
        self._first, last = self._ends(event, parcel, boundary)
        self.chosen.emit(boundary.stretch(self._first, last))

    def _ends(
        self, event: QgsMapMouseEvent, parcel: Parcel, boundary: Boundary
    ) -> tuple[Side, Side]:
        side = nearest_side(self._rings_on_map(parcel, boundary), as_point(event.mapPoint()))
        goes_on = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        return self._first if goes_on and self._first else side, side

    def _restart(self) -> None:
        super()._restart()
        self._first = None


class DirectionTool(LineTool):
    """A tool that takes two clicks. They snap to the parcel's corners, and as the project is set to."""

    def __init__(self, canvas: QgsMapCanvas, colour: str) -> None:
        super().__init__(canvas, colour)
        self._start: complex | None = None
        self._indicator = QgsSnapIndicator(canvas)

    def _line_at(self, event: QgsMapMouseEvent, parcel: Parcel, boundary: Boundary) -> Line:
        point = self._snapped(event, parcel, boundary)
        return [] if self._start is None else [self._start, point]

    def _click(self, event: QgsMapMouseEvent, parcel: Parcel, boundary: Boundary) -> None:
        start = self._start
        point = self._snapped(event, parcel, boundary)
        if start is None:
            self._start = point
            return
        length = abs(self._on_map(parcel, point) - self._on_map(parcel, start))
        if length >= _MIN_DIRECTION_PIXELS * self.canvas().mapUnitsPerPixel():
            self._restart()
            self.chosen.emit([start, point])

    def _snapped(self, event: QgsMapMouseEvent, parcel: Parcel, boundary: Boundary) -> complex:
        """Return the point for the cursor, and mark any snapping on the map."""
        corners = np.concatenate(self._rings_on_map(parcel, boundary))
        distances = np.abs(corners - as_point(event.originalMapPoint()))
        nearest = int(distances.argmin())
        if distances[nearest] <= _SNAP_PIXELS * self.canvas().mapUnitsPerPixel():
            self._indicator.setMatch(_vertex_match(as_qgis_point(corners[nearest])))
            return complex(np.concatenate(boundary.rings)[nearest])
        point = event.snapPoint()
        self._indicator.setMatch(event.mapPointMatch())
        return as_point(self.toLayerCoordinates(parcel.layer, point))

    def _restart(self) -> None:
        super()._restart()
        self._start = None
        self._indicator.setMatch(QgsPointLocator.Match())


def _vertex_match(point: QgsPointXY) -> QgsPointLocator.Match:
    return QgsPointLocator.Match(QgsPointLocator.Type.Vertex, None, 0, 0, point)
