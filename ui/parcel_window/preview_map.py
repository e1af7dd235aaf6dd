"""The map of the parcels in the file's own coordinates, with the chosen row's corner marked."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.gui import QgsMapCanvas, QgsMapToolPan, QgsVertexMarker
from qgis.PyQt.QtGui import QColor

from ...geodesy.boxes import Box
from ...toolkit.geometry import as_box
from .workflow import FileRow, ParcelRow, Preview

_MAX_MARKED = 200  # corners in view
_MAX_MARKED_WITHOUT_PARCELS = 5000  # the marks then hide nothing
_VIEW_FACTOR = 1.2  # the view's size over the parcels' extent
_PARCEL_STYLE = {"color": "#f6efcf", "outline_color": "#17395c", "outline_width": "0.4"}
_CORNER_STYLE = {"color": "white", "outline_color": "#17395c", "size": "1.6"}


class PreviewMap(QgsMapCanvas):
    """A map canvas that has no CRS, so that nothing is transformed."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("plan")
        self.setCanvasColor(QColor("white"))
        self.setSelectionColor(QColor("#f5c842"))
        self.enableAntiAliasing(True)
        self.setMinimumSize(300, 160)
        self.setAcceptDrops(False)  # the window takes a file that is dropped here
        self._pan = QgsMapToolPan(self)
        self.setMapTool(self._pan)
        self._layers: list[QgsVectorLayer] = []
        self._parcels: QgsVectorLayer | None = None
        self._rows: list[FileRow] = []
        self._points = np.empty((0, 2))  # the rows' northings and eastings
        self.extentsChanged.connect(self._show_layers)
        self.marker = QgsVertexMarker(self)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setColor(QColor("#d81e05"))
        self.marker.setIconSize(16)
        self.marker.setPenWidth(3)
        self.marker.hide()

    def show_parcels(self, preview: Preview) -> None:
        """Draw a preview's parcels and corners. Corners are drawn even if they make no parcel."""
        self.stopRendering()
        self.marker.hide()
        self._parcels = preview.drawn
        self._rows = [row for row in preview.table.rows if row.point]
        self._points = np.array([row.point for row in self._rows]).reshape(-1, 2)
        boxes = []
        if preview.drawn is not None:
            preview.drawn.renderer().setSymbol(QgsFillSymbol.createSimple(_PARCEL_STYLE))
            boxes.append(preview.drawn.extent())
        if self._rows:
            boxes.append(QgsRectangle(*Box.around(*self._points.T)))
        self._zoom(boxes)
        self._show_layers()

    def select_parcels(self, parcels: Sequence[ParcelRow]) -> None:
        """Select some parcels, and zoom to them."""
        if self._parcels is not None:
            self._parcels.selectByIds([parcel.drawn_id for parcel in parcels])
        self._zoom([parcel.box for parcel in parcels])

    def mark_corner(self, row: FileRow) -> None:
        """Circle a row's corner and bring it into view, or hide the circle if the row has none."""
        self.marker.setVisible(row.point is not None)
        if row.point is not None:
            northing, easting = row.point
            corner = QgsPointXY(easting, northing)
            self.marker.setCenter(corner)
            if not self.extent().contains(corner):
                self.setCenter(corner)

    def _show_layers(self) -> None:
        """Draw the parcels, and the named corners if so few are in view that they hide nothing."""
        in_view = np.flatnonzero(as_box(self.extent()).holds(Box.at(*self._points.T)))
        limit = _MAX_MARKED_WITHOUT_PARCELS if self._parcels is None else _MAX_MARKED
        marked = [self._rows[index] for index in in_view] if len(in_view) <= limit else []
        layers = [_corner_layer(marked), *([] if self._parcels is None else [self._parcels])]
        self.setLayers(layers)
        self._layers = layers
        self.refresh()

    def _zoom(self, boxes: list[QgsRectangle]) -> None:
        filled = [box for box in boxes if not box.isNull()]
        if filled:
            extent = QgsRectangle(filled[0])
            for box in filled:
                extent.combineExtentWith(box)
            extent.scale(_VIEW_FACTOR)
            self.setExtent(extent)


def _corner_layer(rows: Sequence[FileRow]) -> QgsVectorLayer:
    layer = QgsVectorLayer("Point?field=name:string(0)", "", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem())
    names = {row.point: row.name for row in reversed(rows) if row.point}
    features = []
    for (northing, easting), name in names.items():
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(easting, northing)))
        feature.setAttributes([name])
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple(_CORNER_STYLE))
    labels = QgsPalLayerSettings()
    labels.fieldName = "name"
    labels.dist = 1
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    return layer
