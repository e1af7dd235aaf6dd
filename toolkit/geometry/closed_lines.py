"""Closed lines as the polygons that they enclose. In CAD drawings parcels are such lines."""

from __future__ import annotations

from qgis.core import (
    QgsCurve,
    QgsCurvePolygon,
    QgsGeometry,
    QgsMultiPolygon,
    QgsMultiSurface,
    QgsPolygon,
    QgsWkbTypes,
)


def is_line(geometry: QgsGeometry) -> bool:
    return bool(geometry.type() == QgsWkbTypes.GeometryType.LineGeometry)


def as_polygon(geometry: QgsGeometry) -> QgsGeometry:
    """A polygon for each part of a line whose parts are all closed. Anything else stays as it is."""
    if not is_line(geometry) or not all(map(_is_closed, geometry.constParts())):
        return geometry
    has_arcs = QgsWkbTypes.isCurvedType(geometry.wkbType())
    whole = QgsMultiSurface() if has_arcs else QgsMultiPolygon()
    for ring in geometry.constParts():
        part = QgsCurvePolygon() if has_arcs else QgsPolygon()
        part.setExteriorRing(ring.clone())
        whole.addGeometry(part)
    return QgsGeometry(whole)


def _is_closed(curve: QgsCurve) -> bool:
    """On the plane: a drawing's heights are often stray."""
    return curve.numPoints() > 2 and curve.startPoint().distance(curve.endPoint()) == 0
