"""What the window draws over QGIS's map. None of it is a layer of the project."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCsException,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from .sides import Line, as_geometry

STREET_COLOUR = "#1a9641"
DIRECTION_COLOUR = "#2f6fb0"
_PREVIEW_COLOUR = "#d7191c"  # of the outlines, which tells a preview from accepted parts
_LINE_WIDTH = 4  # pixels
_ABOVE_PARTS = 1  # the lines' height in the canvas's scene
_METRES_IN_INCH = 0.0254


def remove_item(canvas: QgsMapCanvas, item: QgsMapCanvasItem) -> None:
    """Take an item off a canvas, unless QGIS is closing and has deleted it."""
    if not sip.isdeleted(item):
        canvas.scene().removeItem(item)


class LineBand(QgsRubberBand):
    """A thick line over the map, given in a layer's coordinates."""

    def __init__(self, canvas: QgsMapCanvas, colour: str, opacity: float = 1) -> None:
        super().__init__(canvas, QgsWkbTypes.GeometryType.LineGeometry)
        self.setColor(QColor(colour))
        self.setWidth(_LINE_WIDTH)
        self.setOpacity(opacity)
        self.setZValue(_ABOVE_PARTS)

    def show_line(self, line: Line, crs: QgsCoordinateReferenceSystem) -> None:
        """Show a line; nothing if it is empty, or lies where the project's system does not reach."""
        self.reset(QgsWkbTypes.GeometryType.LineGeometry)
        try:
            if line:
                self.addGeometry(as_geometry(line), crs)
        except QgsCsException:
            self.reset(QgsWkbTypes.GeometryType.LineGeometry)


class PartsDrawing(QgsMapCanvasItem):
    """A layer of parts, drawn and labelled by QGIS for the map's present view."""

    def __init__(self, canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
        super().__init__(canvas)
        self.layer = layer
        self._canvas = canvas
        self._image: QImage | None = None  # None once the view has changed
        for symbol in layer.renderer().symbols(QgsRenderContext()):
            symbol.symbolLayer(0).setStrokeColor(QColor(_PREVIEW_COLOUR))
        self.updatePosition()

    def updatePosition(self) -> None:
        """Cover the map's view. QGIS calls this whenever the view changes."""
        self._image = None
        self.prepareGeometryChange()
        self.setPos(self._canvas.mapToScene(0, 0))
        self.update()

    def boundingRect(self) -> Any:
        return self._canvas.sceneRect()

    def paint(self, painter: QPainter, *_: Any) -> None:
        if self._image is None:
            self._image = self._rendered()
        painter.drawImage(QPointF(0, 0), self._image)

    def _rendered(self) -> QImage:
        settings = QgsMapSettings(self._canvas.mapSettings())
        settings.setLayers([self.layer])
        settings.setBackgroundColor(QColor(Qt.GlobalColor.transparent))
        image = QImage(settings.deviceOutputSize(), QImage.Format.Format_ARGB32_Premultiplied)
        image.setDevicePixelRatio(settings.devicePixelRatio())
        image.setDotsPerMeterX(round(settings.outputDpi() / _METRES_IN_INCH))
        image.setDotsPerMeterY(image.dotsPerMeterX())
        image.fill(Qt.GlobalColor.transparent)
        painter = QPainter(image)
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
        painter.end()
        return image
