"""The parcels drawn in the file's own coordinates, with the chosen row's corner lit."""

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
from .workflow import Examination, FileRow, ParcelRow

_MOST_MARKED = 200  # corners in view
_MOST_MARKED_ALONE = 5000  # where there are no parcels to hide
_MARGIN = 1.2  # the view over the parcels' extent
_PARCEL_STYLE = {"color": "#f6efcf", "outline_color": "#17395c", "outline_width": "0.4"}
_CORNER_STYLE = {"color": "white", "outline_color": "#17395c", "size": "1.6"}


class Plan(QgsMapCanvas):
    """It has no coordinate system, so nothing is transformed."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("plan")
        self.setCanvasColor(QColor("white"))
        self.setSelectionColor(QColor("#f5c842"))
        self.enableAntiAliasing(True)
        self.setMinimumSize(300, 160)
        self.setAcceptDrops(False)  # a file dropped here is the window's
        self._pan = QgsMapToolPan(self)
        self.setMapTool(self._pan)
        self._layers: list[QgsVectorLayer] = []
        self._parcels: QgsVectorLayer | None = None
        self._points: list[FileRow] = []
        self._places = np.empty((0, 2))  # north and east
        self.extentsChanged.connect(self._show_layers)
        self.light = QgsVertexMarker(self)
        self.light.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.light.setColor(QColor("#d81e05"))
        self.light.setIconSize(16)
        self.light.setPenWidth(3)
        self.light.hide()

    def show_parcels(self, found: Examination) -> None:
        """The corners are drawn even if no parcel could be made of them."""
        self.stopRendering()
        self.light.hide()
        self._parcels = found.drawn
        self._points = [row for row in found.rows if row.place]
        self._places = np.array([row.place for row in self._points]).reshape(-1, 2)
        boxes = []
        if found.drawn is not None:
            found.drawn.renderer().setSymbol(QgsFillSymbol.createSimple(_PARCEL_STYLE))
            boxes.append(found.drawn.extent())
        if self._points:
            boxes.append(QgsRectangle(*Box.around(*self._places.T)))
        self._zoom(boxes)
        self._show_layers()

    def pick_out(self, parcels: Sequence[ParcelRow]) -> None:
        if self._parcels is not None:
            self._parcels.selectByIds([parcel.drawn_id for parcel in parcels])
        self._zoom([parcel.box for parcel in parcels])

    def light_corner(self, row: FileRow) -> None:
        self.light.setVisible(row.place is not None)
        if row.place is not None:
            north, east = row.place
            corner = QgsPointXY(east, north)
            self.light.setCenter(corner)
            if not self.extent().contains(corner):
                self.setCenter(corner)

    def _show_layers(self) -> None:
        """Corners are marked and named once so few are in view that they hide nothing."""
        in_view = np.flatnonzero(as_box(self.extent()).holds(Box.at(*self._places.T)))
        most = _MOST_MARKED_ALONE if self._parcels is None else _MOST_MARKED
        marked = [self._points[index] for index in in_view] if len(in_view) <= most else []
        layers = [_corners(marked), *([] if self._parcels is None else [self._parcels])]
        self.setLayers(layers)
        self._layers = layers
        self.refresh()

    def _zoom(self, boxes: list[QgsRectangle]) -> None:
        filled = [box for box in boxes if not box.isNull()]
        if filled:
            extent = QgsRectangle(filled[0])
            for box in filled:
                extent.combineExtentWith(box)
            extent.scale(_MARGIN)
            self.setExtent(extent)


def _corners(rows: Sequence[FileRow]) -> QgsVectorLayer:
    layer = QgsVectorLayer("Point?field=name:string(0)", "", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem())
    names = {row.place: row.name for row in reversed(rows) if row.place}
    features = []
    for (north, east), name in names.items():
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(east, north)))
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
