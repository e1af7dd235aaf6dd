"""The map of the parcels in the file's own coordinates, with the chosen row's corner marked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.gui import QgsMapCanvas, QgsMapToolPan, QgsVertexMarker
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QToolButton

from ...geodesy.arrays import Array
from ...geodesy.bounds import METRES_IN_DEGREE
from ...geodesy.boxes import Box
from ...toolkit.geometry import as_box
from ...toolkit.text import tr
from .sketch_layers import SketchLayers, memory_layer, sketch_layers
from .workflow import FileRow, ParcelRow, Preview, ProblemRow, ShiftRow

_MAX_MARKED = 200  # corners in view
_MAX_SAMPLE = 5000  # of the other points in view
# A whole survey joined in the order of its rows is a scribble, which takes minutes to fill.
_MAX_TANGLED_VERTICES = 2000
_VIEW_FACTOR = 1.2  # the view's size over the parcels' extent
# A problem or a shift is shown in a view so many times its size, so that it is seen as it is.
_DETAIL_FACTOR = 10
_DETAIL_RANGE = (0.5, 20)  # metres across that view; a problem with no size has the largest
_PARCEL_STYLE = {"color": "#f6efcf", "outline_color": "#17395c", "outline_width": "0.4"}
_OFFER_STYLE = {"line_color": "#0a8a3a", "line_width": "0.6", "line_style": "dash"}


class _Look(NamedTuple):
    """How a kind of point is drawn."""

    marker: dict[str, str]
    label_colour: str
    label_priority: int  # from 0 to 10, for labels that compete for a place


_CORNER_LOOK = _Look({"color": "white", "outline_color": "#17395c", "size": "1.6"}, "#222222", 10)
_UNTICKED_LOOK = _Look(
    {"color": "#c9ced4", "outline_color": "#a5adb5", "size": "1.3"}, "#98a0a8", 0
)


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
        self._is_ticked = np.empty(0, dtype=bool)  # for each of the rows
        self._offer: QgsVectorLayer | None = None
        self._sketch = SketchLayers()
        self._metre = 1.0  # in the drawing's unit, roughly
        self._whole_view = QgsRectangle()  # the last that the window chose, and not the user
        self.extentsChanged.connect(self._show_layers)
        self.marker = QgsVertexMarker(self)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setColor(QColor("#d81e05"))
        self.marker.setIconSize(16)
        self.marker.setPenWidth(3)
        self.marker.hide()
        self._whole = QToolButton(self)
        self._whole.setObjectName("whole")
        self._whole.setText(tr("Show all"))
        self._whole.move(4, 4)
        self._whole.clicked.connect(self._show_whole)
        self._whole.hide()

    def show_parcels(self, preview: Preview, keeps_view: bool = False) -> None:
        """Draw a preview's parcels, its points and any offered order, even if there is no parcel.

        With `keeps_view`, a view that the user has moved or zoomed stays as it is.
        """
        self.stopRendering()
        _delete_scribbles(preview)
        self._parcels = _styled(preview.drawn)
        selection = preview.table.selection
        self._rows = [row for row in preview.table.rows if row.point]
        if fitted := preview.sketch.corners:
            self._rows = [*fitted, *(row for row in self._rows if row.is_left_out_of(selection))]
        self._points = np.array([row.point for row in self._rows]).reshape(-1, 2)
        self._is_ticked = np.array([not row.is_left_out_of(selection) for row in self._rows], bool)
        self._offer = _offer_layer(preview)
        self._sketch = sketch_layers(preview)
        crs = preview.crs
        self._metre = 1 / METRES_IN_DEGREE if crs and crs.is_geographic else 1
        if not keeps_view:
            self.marker.hide()
        if not keeps_view or self.mapSettings().extent() == self._whole_view:
            self._show_whole()
        else:
            self._show_layers()

    def select_parcels(self, parcels: Sequence[ParcelRow], zooms: bool) -> None:
        """Select some parcels and, with `zooms`, bring them into view."""
        if self._parcels is not None:
            self._parcels.selectByIds([parcel.drawn_id for parcel in parcels])
        if zooms:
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

    def show_problem(self, problem: ProblemRow) -> None:
        self._show_detail(problem.point, problem.width)

    def show_shift(self, shift: ShiftRow) -> None:
        self._show_detail(shift.line, shift.length)
        self.marker.hide()  # it would cover the line

    def _show_detail(self, place: QgsGeometry, metres: float | None) -> None:
        """Circle a place and zoom to it, by the size of what is there. With no place, show all."""
        self.marker.setVisible(not place.isNull())
        if place.isNull():
            self._show_whole()
            return
        centre = place.boundingBox().center()
        across = np.clip(_DETAIL_FACTOR * (metres or np.inf), *_DETAIL_RANGE) * self._metre
        self.marker.setCenter(centre)
        self.setExtent(QgsRectangle.fromCenterAndSize(centre, across, across))

    def _show_whole(self) -> None:
        self._zoom(self._boxes_of_interest())
        self._whole_view = self.mapSettings().extent()
        self._show_layers()

    def _boxes_of_interest(self) -> list[QgsRectangle]:
        """Return the boxes of the parcels and of the points, less unticked ones far from the parcels."""
        boxes = []
        is_shown = np.ones(len(self._rows), dtype=bool)
        if self._parcels is not None:
            boxes.append(self._parcels.extent())
            surroundings = boxes[0].buffered(max(boxes[0].width(), boxes[0].height()))
            is_shown = self._is_ticked | as_box(surroundings).holds(Box.at(*self._points.T))
        if is_shown.any():
            boxes.append(QgsRectangle(*Box.around(*self._points[is_shown].T)))
        return boxes

    def _show_layers(self) -> None:
        """Draw the parcels, their corners if so few are in view that they hide nothing, and the rest."""
        is_in_view = as_box(self.extent()).holds(Box.at(*self._points.T))
        ticked = self._sample(is_in_view & self._is_ticked)
        if self._parcels is not None and len(ticked) > _MAX_MARKED:
            ticked = []
        from_top = [
            _point_layer("ticked", ticked, _CORNER_LOOK),
            self._offer,
            _point_layer("unticked", self._sample(is_in_view & ~self._is_ticked), _UNTICKED_LOOK),
            *self._sketch.over,
            self._parcels,
            *self._sketch.under,
        ]
        self._whole.setHidden(not self._rows or self.mapSettings().extent() == self._whole_view)
        layers = [layer for layer in from_top if layer is not None]
        self.setLayers(layers)
        self._layers = layers
        self.refresh()

    def _sample(self, which: Array) -> list[FileRow]:
        """Return the rows in a mask or, of a great many, an even sample."""
        indices = np.flatnonzero(which)
        return [self._rows[index] for index in indices[:: len(indices) // _MAX_SAMPLE + 1]]

    def _zoom(self, boxes: list[QgsRectangle]) -> None:
        filled = [box for box in boxes if not box.isNull()]
        if filled:
            extent = QgsRectangle(filled[0])
            for box in filled:
                extent.combineExtentWith(box)
            extent.scale(_VIEW_FACTOR)
            self.setExtent(extent)


def _delete_scribbles(preview: Preview) -> None:
    """Delete from the drawn layer the huge parcels that have no area."""
    layer = preview.drawn
    if layer is None:
        return
    unmeasured = (layer.getFeature(row.drawn_id) for row in preview.parcels if row.plane is None)
    drawable = (parcel for parcel in unmeasured if parcel.hasGeometry())
    layer.dataProvider().deleteFeatures(
        [
            one.id()
            for one in drawable
            if one.geometry().constGet().nCoordinates() > _MAX_TANGLED_VERTICES
        ]
    )
    layer.updateExtents()


def _styled(parcels: QgsVectorLayer | None) -> QgsVectorLayer | None:
    """Return the layer of parcels in its style; None if it is empty."""
    if parcels is None or not parcels.featureCount():
        return None
    parcels.renderer().setSymbol(QgsFillSymbol.createSimple(_PARCEL_STYLE))
    return parcels


def _offer_layer(preview: Preview) -> QgsVectorLayer | None:
    if preview.offer is None or preview.table.selection is None:
        return None
    catalogue = preview.table.selection.candidates.catalogue
    features = []
    for ring in preview.offer.rings:
        path = [QgsPointXY(catalogue.east[at], catalogue.north[at]) for at in (*ring, ring[0])]
        features.append(QgsFeature())
        features[-1].setGeometry(QgsGeometry.fromPolylineXY(path))
    layer = memory_layer("offer", "LineString", features)
    layer.renderer().setSymbol(QgsLineSymbol.createSimple(_OFFER_STYLE))
    return layer


def _point_layer(name: str, rows: Sequence[FileRow], look: _Look) -> QgsVectorLayer:
    names = {row.point: row.name for row in reversed(rows) if row.point}
    features = []
    for (northing, easting), label in names.items():
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(easting, northing)))
        feature.setAttributes([label])
        features.append(feature)
    layer = memory_layer(name, "Point?field=name:string(0)", features)
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple(look.marker))
    labels = QgsPalLayerSettings()
    labels.fieldName = "name"
    labels.dist = 1
    labels.priority = look.label_priority
    text = labels.format()
    text.setColor(QColor(look.label_colour))
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(len(rows) <= _MAX_MARKED)
    return layer
