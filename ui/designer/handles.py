"""Handles: the draggable markers of the centre and of the points of true scale on the map."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem, QgsMapToolPan
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ...geodesy.longitudes import wrap
from ...geodesy.units import SECONDS_IN_DEGREE
from .drafts import CanvasProjection

CENTRE = 0  # a handle's number; the points of true scale are 1 and 2

_RADIUS = 9  # pixels
_GRAB_RADIUS = 13  # pixels from a handle's middle within which a drag starts
_COLOUR = "#17395c"


class _Marker(QgsMapCanvasItem):
    def __init__(self, canvas: QgsMapCanvas, number: int) -> None:
        super().__init__(canvas)
        self._number = number
        self._point = QgsPointXY()
        self.hide()

    def show_at(self, point: QgsPointXY) -> None:
        self._point = point
        self.updatePosition()
        self.show()

    def updatePosition(self) -> None:
        self.setPos(self.toCanvasCoordinates(self._point))

    def boundingRect(self) -> QRectF:
        return QRectF(-_GRAB_RADIUS, -_GRAB_RADIUS, 2 * _GRAB_RADIUS, 2 * _GRAB_RADIUS)

    def paint(self, painter: Any, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(_COLOUR), 2))
        painter.setBrush(QColor("white"))
        painter.drawEllipse(QPointF(), _RADIUS, _RADIUS)
        if self._number == CENTRE:
            painter.drawLine(-_RADIUS, 0, _RADIUS, 0)
            painter.drawLine(0, -_RADIUS, 0, _RADIUS)
        else:
            painter.drawText(self.boundingRect(), Qt.AlignmentFlag.AlignCenter, str(self._number))


class HandleTool(QgsMapToolPan):
    """A map tool that drags a handle, or pans the map from anywhere else.

    Throughout a drag, positions are converted by the projection that was shown when it began.
    """

    moved = pyqtSignal(int, float, float)  # the handle's number, latitude and longitude
    dropped = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._markers = [_Marker(canvas, number) for number in range(3)]
        self._projection: CanvasProjection | None = None
        self._held_handle: int | None = None
        self._has_moved = False

    def show_handles(self, projection: CanvasProjection, points: list[tuple[float, float]]) -> None:
        """Show handles at (latitude, longitude) points, in the order of their numbers.

        The other handles are hidden.
        """
        is_dragging = self._held_handle is not None and self._has_moved
        if not is_dragging:
            self._projection = projection
        for marker in self._markers[len(points) :]:
            marker.hide()
        for number, point in enumerate(points):
            if not (is_dragging and number == self._held_handle):
                northing, easting = projection.forward(*point)
                self._markers[number].show_at(QgsPointXY(float(easting), float(northing)))

    def positions(self) -> list[QPointF]:
        """Return the visible handles' positions in pixels, in the order of their numbers."""
        return [marker.pos() for marker in self._markers if marker.isVisible()]

    def hide_handles(self) -> None:
        self._held_handle = None
        for marker in self._markers:
            marker.hide()

    def canvasPressEvent(self, event: Any) -> None:
        if self._held_handle is not None:
            return
        if event.button() == Qt.MouseButton.LeftButton:
            self._held_handle = self._handle_at(event)
            self._has_moved = False
        if self._held_handle is None:
            super().canvasPressEvent(event)

    def canvasMoveEvent(self, event: Any) -> None:
        if self._held_handle is not None:
            self._drag(self._held_handle, event.mapPoint())
            return
        if not event.buttons():
            shapes = Qt.CursorShape
            is_near = self._handle_at(event) is not None
            self.canvas().setCursor(shapes.SizeAllCursor if is_near else shapes.OpenHandCursor)
        super().canvasMoveEvent(event)

    def canvasReleaseEvent(self, event: Any) -> None:
        if self._held_handle is None:
            super().canvasReleaseEvent(event)
        elif event.button() == Qt.MouseButton.LeftButton:
            self._held_handle = None
            if self._has_moved:
                self.dropped.emit()

    def _handle_at(self, event: Any) -> int | None:
        pointer = QPointF(event.pixelPoint())
        distances = [QLineF(position, pointer).length() for position in self.positions()]
        least = min(distances, default=math.inf)
        return distances.index(least) if least <= _GRAB_RADIUS else None

    def _drag(self, number: int, point: QgsPointXY) -> None:
        if self._projection is None:
            return
        latitude, longitude = self._projection.inverse(northing=point.y(), easting=point.x())
        if math.isfinite(latitude):
            self._has_moved = True
            self._markers[number].show_at(point)
            self.moved.emit(number, _to_whole_seconds(latitude), _to_whole_seconds(wrap(longitude)))


def _to_whole_seconds(degrees: Any) -> float:
    return round(float(degrees) * SECONDS_IN_DEGREE) / SECONDS_IN_DEGREE
