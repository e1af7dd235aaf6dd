"""Converting closed lines to the polygons that they enclose. In CAD drawings parcels are such lines."""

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
    """Return a multipolygon for a line whose parts are all closed, and any other geometry unchanged."""
    if not is_line(geometry) or not all(map(_is_closed, geometry.constParts())):
        return geometry
    has_arcs = QgsWkbTypes.isCurvedType(geometry.wkbType())
    multipolygon = QgsMultiSurface() if has_arcs else QgsMultiPolygon()
    for ring in geometry.constParts():
        part = QgsCurvePolygon() if has_arcs else QgsPolygon()
        part.setExteriorRing(ring.clone())
        multipolygon.addGeometry(part)
    return QgsGeometry(multipolygon)


def _is_closed(curve: QgsCurve) -> bool:
    """Return whether a curve is closed in plan. Z is ignored, as a drawing's heights are often wrong."""
    return curve.numPoints() > 2 and curve.startPoint().distance(curve.endPoint()) == 0
