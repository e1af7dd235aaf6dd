"""Finding the layer that a feature in an expression comes from.

Inside `aggregate()` QGIS gives a function the other layer's feature with the calling layer's
variables. Inside `overlay_intersects()` and the other overlays it gives the other layer's
variables, but has reprojected the feature to the calling layer's system. So neither context tells
the system, and the layers that may hold the feature are searched. Their systems are the
"candidates".
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)

from ..compat import is_null
from ..crs import persistent_crs

# How far a vertex may be from where it was, after a reprojection there and back.
_ROUND_TRIP_METRES = 0.05
_ROUND_TRIP_DEGREES = 5e-7


class LayerCrs(NamedTuple):
    """The system of a feature's layer, and the system that QGIS has reprojected the feature to, if any."""

    crs: QgsCoordinateReferenceSystem
    reprojected_to: QgsCoordinateReferenceSystem | None = None

    @property
    def of_coordinates(self) -> QgsCoordinateReferenceSystem:
        """The system that the feature's coordinates are in now."""
        return self.crs if self.reprojected_to is None else self.reprojected_to

    def restored(self, geometry: QgsGeometry) -> QgsGeometry:
        """Return a geometry of the feature in its layer's system; an empty one if PROJ fails."""
        if self.reprojected_to is None:
            return geometry
        copy = QgsGeometry(geometry)
        with suppress(QgsCsException):
            copy.transform(
                QgsCoordinateTransform(self.reprojected_to, self.crs, QgsProject.instance())
            )
            return copy
        return QgsGeometry()


def crs_of_layer(layer: str, context: QgsExpressionContext) -> LayerCrs | None:
    """Return the system of the layer that the expression `layer` gives; None if QGIS finds none."""
    key = QgsExpression(f"layer_property({layer}, 'id')").evaluate(context)
    if is_null(key):
        return None
    if key == context.variable("layer_id"):
        return LayerCrs(context.variable("_layer_crs"))
    known = _known_layers(context).get(key)
    if known is not None:
        return LayerCrs(known.crs())
    code = QgsExpression(f"layer_property({layer}, 'crs')").evaluate(context)
    return LayerCrs(persistent_crs(code)) if code else None


def value_of_variable(name: str, context: QgsExpressionContext) -> Any:
    """Return a variable's value; `QgsMapLayer` itself for a layer, which Python cannot be given."""
    try:
        return context.variable(name)
    except TypeError:
        return QgsMapLayer


def candidates_by_geometry(
    feature: QgsFeature,
    context: QgsExpressionContext,
    named: QgsCoordinateReferenceSystem | None = None,
) -> list[LayerCrs]:
    """Return the system of each layer that holds a feature's geometry, as it is or reprojected.

    It may have been reprojected to the system of any layer, or to one that the user has `named`.
    """
    layers = _known_layers(context).values()
    alike = [layer for layer in _with_same_fields(feature, layers) if layer.isSpatial()]
    shape = feature.geometry()
    holders = [layer for layer in alike if _holds(layer, shape, tolerance=0)]
    if holders:
        return _candidates(holders, context)
    possible = [named, *(layer.crs() for layer in layers)]
    systems = distinct(system for system in possible if system is not None and system.isValid())
    context_layer_first = sorted(alike, key=lambda each: each.id() != context.variable("layer_id"))
    for layer in context_layer_first:
        tolerance = _ROUND_TRIP_DEGREES if layer.crs().isGeographic() else _ROUND_TRIP_METRES
        candidates = (LayerCrs(layer.crs(), system) for system in systems if system != layer.crs())
        for candidate in candidates:
            if _holds(layer, candidate.restored(shape), tolerance):
                return [candidate]
    return _search_variables(feature, context)


def context_layer(context: QgsExpressionContext) -> QgsMapLayer | None:
    """Return the context's layer, if it is the project's or a model's."""
    return _known_layers(context).get(context.variable("layer_id"))


def is_edit_of_context_layer(feature: QgsFeature, context: QgsExpressionContext) -> bool:
    """Return whether a feature still shares a vertex with the context's layer.

    An edit leaves some vertices where they were, whereas a reprojection moves them all.
    """
    layer = context_layer(context)
    if not isinstance(layer, QgsVectorLayer):
        return False
    shape = feature.geometry()
    own = {(vertex.x(), vertex.y()) for vertex in shape.vertices()}
    near = layer.getFeatures(QgsFeatureRequest(shape.boundingBox()).setNoAttributes())
    stored = (vertex for other in near for vertex in other.geometry().vertices())
    return any((vertex.x(), vertex.y()) in own for vertex in stored)


def candidates_by_fields(feature: QgsFeature, context: QgsExpressionContext) -> list[LayerCrs]:
    """Return the system of each layer that has the same fields as a feature."""
    return _candidates(_with_same_fields(feature, _known_layers(context).values()), context)


def distinct(systems: Iterable[QgsCoordinateReferenceSystem]) -> list[QgsCoordinateReferenceSystem]:
    """Return the systems without repeats, by QGIS's equality."""
    kept: list[QgsCoordinateReferenceSystem] = []
    for system in systems:
        if system not in kept:
            kept.append(system)
    return kept


def _known_layers(context: QgsExpressionContext) -> dict[str, QgsMapLayer]:
    """Return the project's layers and a model's, by their ids."""
    stores = context.layerStores() if hasattr(context, "layerStores") else []  # from QGIS 3.30
    owners = (QgsProject.instance(), *stores)
    return {key: layer for owner in owners for key, layer in owner.mapLayers().items()}


def _search_variables(feature: QgsFeature, context: QgsExpressionContext) -> list[LayerCrs]:
    """Return the system of a layer that only a variable leads to, such as a model's input."""
    for name in dict.fromkeys(["layer", *context.variableNames()]):
        value = value_of_variable(name, context)
        if value is not QgsMapLayer and not isinstance(value, QgsMapLayer):
            continue
        layer = f"var({QgsExpression.quotedString(name)})"
        lookup = QgsExpression(f"geometry(get_feature_by_id({layer}, {feature.id()}))")
        stored = lookup.evaluate(context)
        if isinstance(stored, QgsGeometry) and _is_same(feature.geometry(), stored, tolerance=0):
            candidate = crs_of_layer(layer, context)
            return [] if candidate is None else [candidate]
    return []


def _with_same_fields(feature: QgsFeature, layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    names = feature.fields().names()
    vectors = (layer for layer in layers if isinstance(layer, QgsVectorLayer))
    return [layer for layer in vectors if layer.fields().names() == names]


def _candidates(layers: list[QgsVectorLayer], context: QgsExpressionContext) -> list[LayerCrs]:
    """Return the layers' systems; only that of the context's layer, if it is among them."""
    own = [layer for layer in layers if layer.id() == context.variable("layer_id")]
    return [LayerCrs(layer.crs()) for layer in own or layers]


def _holds(layer: QgsVectorLayer, shape: QgsGeometry, tolerance: float) -> bool:
    """Return whether a layer has a feature with this geometry.

    The search is by coordinates and not by id, since a cached overlay numbers its features anew.
    """
    box = shape.boundingBox()
    if shape.isEmpty() or not box.isFinite():
        return False
    # With no attributes, no virtual field calls the function again.
    request = QgsFeatureRequest(box.buffered(tolerance or _ROUND_TRIP_DEGREES)).setNoAttributes()
    return any(_is_same(shape, near.geometry(), tolerance) for near in layer.getFeatures(request))


def _is_same(first: QgsGeometry, second: QgsGeometry, tolerance: float) -> bool:
    if first.isEmpty() or second.isEmpty():
        return False
    if first.constGet().nCoordinates() != second.constGet().nCoordinates():
        return False
    pairs = zip(first.vertices(), second.vertices())
    return all(one.distance(other) <= tolerance for one, other in pairs)
