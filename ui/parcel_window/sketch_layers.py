"""The drawing's layers of neighbours, problems and shifts."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from .workflow import NamedShape, Preview

_NEIGHBOUR_STYLE = {"color": "#e9eef3", "outline_color": "#7f8fa0", "outline_width": "0.25"}
_SURVEYED_STYLE = {"style": "no", "outline_color": "#8a6d1b", "outline_style": "dash"}
_FAULT_STYLE = {"color": "216,30,5,110", "outline_color": "#d81e05", "outline_width": "0.3"}
_SHIFT_STYLE = {"line_color": "#0a8a3a", "line_width": "0.8", "capstyle": "round"}
_ERROR_STYLE = {"color": "#d81e05", "outline_color": "white", "size": "3"}
_WARNING_STYLE = {"name": "triangle", "color": "#f0a202", "outline_color": "white", "size": "3.2"}
_NEIGHBOUR_LABEL_COLOUR = "#5b6b7c"
_NEIGHBOUR_LABEL_SIZE = 8  # points


class SketchLayers(NamedTuple):
    """The layers to draw over the parcels and under them, each from the top."""

    over: Sequence[QgsVectorLayer] = ()
    under: Sequence[QgsVectorLayer] = ()


def sketch_layers(preview: Preview) -> SketchLayers:
    """Return those of a preview's layers that have anything to draw."""
    sketch = preview.sketch
    problems = preview.problems or []
    errors = [problem.point for problem in problems if problem.is_error]
    warnings = [problem.point for problem in problems if not problem.is_error]
    shifts = [shift.line for shift in preview.shifts]
    kinds = [
        ("errors", "Point", errors, QgsMarkerSymbol.createSimple(_ERROR_STYLE)),
        ("warnings", "Point", warnings, QgsMarkerSymbol.createSimple(_WARNING_STYLE)),
        ("shifts", "LineString", shifts, QgsLineSymbol.createSimple(_SHIFT_STYLE)),
        ("faults", "MultiSurface", sketch.faults, QgsFillSymbol.createSimple(_FAULT_STYLE)),
        ("surveyed", "MultiSurface", sketch.surveyed, QgsFillSymbol.createSimple(_SURVEYED_STYLE)),
    ]
    over = [_layer(name, kind, shapes, symbol) for name, kind, shapes, symbol in kinds if shapes]
    return SketchLayers(over, [_neighbours(sketch.neighbours)] if sketch.neighbours else [])


def memory_layer(name: str, definition: str, features: list[QgsFeature]) -> QgsVectorLayer:
    """Return a layer in no coordinate system, like the drawing itself."""
    layer = QgsVectorLayer(definition, name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem())
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer


def _feature(shape: QgsGeometry, *attributes: str) -> QgsFeature:
    feature = QgsFeature()
    feature.setGeometry(shape)
    feature.setAttributes(list(attributes))
    return feature


def _layer(
    name: str, kind: str, shapes: Iterable[QgsGeometry], symbol: QgsSymbol
) -> QgsVectorLayer:
    layer = memory_layer(name, kind, list(map(_feature, shapes)))
    layer.renderer().setSymbol(symbol)
    return layer


def _neighbours(parcels: Sequence[NamedShape]) -> QgsVectorLayer:
    features = [_feature(parcel.shape, parcel.name) for parcel in parcels]
    layer = memory_layer("neighbours", "MultiSurface?field=name:string(0)", features)
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(_NEIGHBOUR_STYLE))
    labels = QgsPalLayerSettings()
    # A quarter's numbers differ only in their last digits, and a whole one is wider than a parcel.
    labels.fieldName = "regexp_replace(name, '^[0-9]{10}:[0-9]{2}:[0-9]{3}(:[0-9]{4})$', '…\\\\1')"
    labels.isExpression = True
    labels.priority = 1
    labels.placement = QgsPalLayerSettings.Placement.Horizontal
    text = labels.format()
    text.setColor(QColor(_NEIGHBOUR_LABEL_COLOUR))
    text.setSize(_NEIGHBOUR_LABEL_SIZE)
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    return layer
