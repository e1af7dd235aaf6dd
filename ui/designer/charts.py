"""The colour legend, and the plot of a conic's scales."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.projections.drawings import DistortionMap
from ...geodesy import VariableScaleConic
from ...geodesy.arrays import Array
from ...reports import round_levels
from ...toolkit.text import format_number, tr
from .layers import band_colours
from .widgets import with_tooltip

_CENTRED = Qt.AlignmentFlag.AlignCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter

_MERIDIAN_COLOUR = "#17395c"
_PARALLEL_COLOUR = "#2e8b57"
_AREAL_COLOUR = "#e26e32"
_GRID_COLOUR = "#dcdcdc"
_CURVE_POINTS = 100
_DOT_RADIUS = 4.5  # pixels
_GRAB_RADIUS = 12  # pixels from a dot or the curve within which a drag starts
_MIN_MARGIN = 0.15  # of scale, above and below the curves, to drag into
_MIN_DRAGGED_SCALE = 0.05  # a scale must stay positive
_DRAGGED_DECIMALS = 3
_EPSILON = 1e-6  # degrees; widens the range of latitudes, so that its ends can be labelled


class Legend(QWidget):
    """A bar of the colours of a distortion map's bands, labelled with the levels between them."""

    def __init__(self) -> None:
        super().__init__()
        self._map: DistortionMap | None = None
        self.setFixedHeight(2 * self.fontMetrics().height() - 2)

    def show_map(self, distortion: DistortionMap) -> None:
        self._map = distortion
        self.update()

    def paintEvent(self, event: Any) -> None:
        distortion = self._map
        if distortion is None:
            return
        painter = QPainter(self)
        line_height = self.fontMetrics().height()
        left = self.fontMetrics().horizontalAdvance(distortion.unit) + 12
        painter.drawText(QRectF(0, 0, left - 10, self.height()), _RIGHT, distortion.unit)
        colours = band_colours(distortion)
        band_width = (self.width() - left - 1) / len(colours)
        for band, colour in enumerate(colours):
            painter.setBrush(colour)
            painter.drawRect(QRectF(left + band * band_width, 1, band_width, line_height - 6))
        labels = list(map(distortion.label, distortion.levels))
        widest = max(map(self.fontMetrics().horizontalAdvance, labels), default=0)
        stride = 1 if widest + 4 < band_width else 2
        for band in range(0, len(labels), stride):
            # A level's label is centred under the two bands that it separates.
            rect = QRectF(left + band * band_width, line_height - 3, 2 * band_width, line_height)
            painter.drawText(rect, _CENTRED, labels[band])


class _Curve(NamedTuple):
    name: str
    scales: Array
    colour: str


class _Axes(NamedTuple):
    """The plot's frame in pixels, with latitude growing to the right and scale upwards."""

    frame: QRectF
    south: float
    north: float
    least: float
    greatest: float

    def position(self, latitude: float, scale: float) -> QPointF:
        """Return the position of a latitude and a scale, in pixels."""
        rightward = (latitude - self.south) / (self.north - self.south)
        upward = (scale - self.least) / (self.greatest - self.least)
        return QPointF(
            self.frame.left() + rightward * self.frame.width(),
            self.frame.bottom() - upward * self.frame.height(),
        )

    def scale_at(self, y: float) -> float:
        upward = (self.frame.bottom() - y) / self.frame.height()
        return self.least + upward * (self.greatest - self.least)


class _Drag(NamedTuple):
    """A drag of the curve m.

    The axes are those of the drag's start, so that the plot does not shift under the pointer.
    """

    row: int  # of the given scale that moves, in the conic's table
    latitude: float
    above_pointer: float  # by how much that scale exceeds the one pointed at
    axes: _Axes


class ScalePlot(QWidget):
    """A plot of a conic's scales m, n and p against latitude.

    The given values of m are dots that can be dragged up and down.
    """

    moved = pyqtSignal(int, float)  # an index in the conic's table, and the new scale
    dropped = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._conic: VariableScaleConic | None = None
        self._curves: list[_Curve] = []
        self._latitudes = np.empty(0)
        self._scales: list[tuple[float, float]] = []
        self._drag: _Drag | None = None
        self._has_moved = False
        self.setMinimumSize(240, 160)
        self.setMouseTracking(True)
        tip = tr(
            "Drag the curve m or its dots up and down. m is the scale along the meridian, n along "
            "the parallel, and p that of areas."
        )
        with_tooltip(self, "plot", tip)

    def show_conic(self, conic: VariableScaleConic) -> None:
        self._conic = conic
        self._latitudes = np.linspace(*conic.latitudes, _CURVE_POINTS)
        factors = conic.factors(self._latitudes, longitude=0)
        self._curves = [
            _Curve("p", factors.meridian_scale * factors.parallel_scale, _AREAL_COLOUR),
            _Curve("n", factors.parallel_scale, _PARALLEL_COLOUR),
            _Curve("m", factors.meridian_scale, _MERIDIAN_COLOUR),
        ]
        if self._drag is None:
            self._scales = list(conic.settings.scales)
        self.update()

    def dots(self) -> list[QPointF]:
        """Return the positions of the given scales in pixels, in the table's order."""
        axes = self._axes()
        return [axes.position(latitude, scale) for latitude, scale in self._scales]

    def mousePressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._drag = self._drag_at(QPointF(event.pos()))
            self._has_moved = False

    def mouseMoveEvent(self, event: Any) -> None:
        drag = self._drag
        if drag is None:
            is_near = self._drag_at(QPointF(event.pos())) is not None
            self.setCursor(Qt.CursorShape.SizeVerCursor if is_near else Qt.CursorShape.ArrowCursor)
            return
        scale = drag.axes.scale_at(event.pos().y()) + drag.above_pointer
        scale = round(max(scale, _MIN_DRAGGED_SCALE), _DRAGGED_DECIMALS)
        self._scales[drag.row] = (drag.latitude, scale)
        self._has_moved = True
        self.update()
        self.moved.emit(drag.row, scale)

    def mouseReleaseEvent(self, event: Any) -> None:
        if self._drag is not None and event.button() == Qt.MouseButton.LeftButton:
            self._drag = None
            self.update()
            if self._has_moved:
                self.dropped.emit()

    def _drag_at(self, pointer: QPointF) -> _Drag | None:
        """Return a drag of the nearest dot, if the pointer is on a dot or on the curve m."""
        if self._conic is None:
            return None
        axes = self._axes()
        on_curve = map(axes.position, self._latitudes, self._conic.meridian_scale(self._latitudes))
        distances = [QLineF(pointer, dot).length() for dot in self.dots()]
        to_curve = min(QLineF(pointer, position).length() for position in on_curve)
        if min(*distances, to_curve) > _GRAB_RADIUS:
            return None
        index = distances.index(min(distances))
        latitude, scale = self._scales[index]
        return _Drag(index, latitude, scale - axes.scale_at(pointer.y()), axes)

    def paintEvent(self, event: Any) -> None:
        if self._conic is None:
            return
        axes = self._axes()
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._draw_axes(painter, axes)
        line_height = self.fontMetrics().height()
        for number, curve in enumerate(self._curves, start=1):
            painter.setPen(QPen(QColor(curve.colour), 1.6))
            painter.drawPolyline(QPolygonF(list(map(axes.position, self._latitudes, curve.scales))))
            name_left = axes.frame.right() - 1.2 * line_height * number
            painter.drawText(QRectF(name_left, 2, line_height, line_height), _CENTRED, curve.name)
        painter.setBrush(QColor(_MERIDIAN_COLOUR))
        for dot in self.dots():
            painter.drawEllipse(dot, _DOT_RADIUS, _DOT_RADIUS)

    def _axes(self) -> _Axes:
        """Return the axes, leaving room for labels to the left and below."""
        if self._drag is not None:
            return self._drag.axes
        given_scales = [scale for _, scale in self._scales]
        scales = np.concatenate([given_scales, *(curve.scales for curve in self._curves)])
        line_height = self.fontMetrics().height()
        width = self.width() - 3.4 * line_height
        height = self.height() - line_height - 4
        margin = max(np.ptp(scales) / 6, _MIN_MARGIN)
        return _Axes(
            frame=QRectF(2.4 * line_height, 2, width, height),
            south=self._latitudes[0],
            north=self._latitudes[-1],
            least=scales.min() - margin,
            greatest=scales.max() + margin,
        )

    def _draw_axes(self, painter: QPainter, axes: _Axes) -> None:
        line_height = self.fontMetrics().height()
        painter.fillRect(axes.frame, QColor("white"))
        text_pen = painter.pen()
        for scale in round_levels(axes.least, axes.greatest, count=10):
            start = axes.position(axes.south, scale)
            painter.setPen(QColor(_GRID_COLOUR))
            painter.drawLine(start, axes.position(axes.north, scale))
            painter.setPen(text_pen)
            rect = QRectF(0, start.y() - line_height / 2, axes.frame.left() - 3, line_height)
            painter.drawText(rect, _RIGHT, format_number(scale))
        for latitude in round_levels(axes.south - _EPSILON, axes.north + _EPSILON, count=6):
            middle = axes.position(latitude, axes.least).x()
            rect = QRectF(middle - 30, axes.frame.bottom(), 60, line_height)
            painter.drawText(rect, _CENTRED, format_number(latitude) + "°")
