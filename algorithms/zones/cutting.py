"""Cutting a geometry along the borders of zones.

The cut is made in the layer's own plane, so that the new vertices lie on the sides as they were.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPolygon, QgsWkbTypes

from ...geodesy import Zoning
from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ...toolkit.crs import Route
from ...toolkit.geometry import Vertices

# Degrees between a border's vertices. A chord of 550 m stays within 1 mm of the meridian, and
# neighbouring features share the same vertices.
_STEP = 0.005


def cut(
    geometry: QgsGeometry, bounds: Bounds, zoning: Zoning, numbers: Sequence[int], route: Route
) -> dict[int, QgsGeometry] | None:
    """The pieces in successive zones, or None if they would not add up to the whole.

    The first and the last zone take all that lies beyond them. Arcs become chords.
    """
    whole = QgsGeometry(geometry.constGet().segmentize())
    if not whole.isGeosValid():
        return None
    margin = 0.1 + bounds.width / 10  # degrees
    room = bounds.grown(margin, margin)
    first = float(wrap(zoning.central_meridian(numbers[0]), bounds.west)) + zoning.width / 2
    borders = [room.west, *(first + zoning.width * np.arange(len(numbers) - 1)), room.east]
    pieces = {}
    for number, west, east in zip(numbers, borders, borders[1:]):
        strip = _strip(room._replace(west=west, east=east), route, whole.boundingBox().center().x())
        piece = _intersection(whole, strip)
        if not piece.isEmpty():
            pieces[number] = piece
    total = sum(map(_size, pieces.values()))
    return pieces if math.isclose(total, _size(whole), rel_tol=1e-8) else None


def _strip(bounds: Bounds, route: Route, near_easting: float) -> QgsGeometry:
    """A box of meridians and parallels in the layer's plane."""
    steps = np.arange(math.ceil(bounds.south / _STEP), math.floor(bounds.north / _STEP) + 1)
    meridian = steps * _STEP
    parallel = np.linspace(bounds.west, bounds.east, 20)[1:-1]
    # Latitudes and longitudes along the west, north, east and south edges.
    edges = (
        (meridian, bounds.west),
        (meridian[-1], parallel),
        (meridian[::-1], bounds.east),
        (meridian[0], parallel[::-1]),
    )
    northing, easting = route.from_geographic(
        *np.hstack([np.broadcast_arrays(*edge) for edge in edges])
    )
    if route.source.is_geographic:
        unit = route.source.unit
        easting = wrap(easting * unit, around=near_easting * unit) / unit
    on_map = np.isfinite(easting)
    polygon = QgsPolygon()
    polygon.setExteriorRing(QgsLineString(easting[on_map].tolist(), northing[on_map].tolist()))
    return QgsGeometry(polygon)


def _intersection(whole: QgsGeometry, strip: QgsGeometry) -> QgsGeometry:
    """GEOS interpolates Z along the cut but drops M, so M is cut as if it were Z."""
    piece = _overlap(whole, strip)
    if piece.isEmpty() or not whole.constGet().isMeasure():
        return piece
    raised = QgsGeometry(whole)
    raised.get().addZValue(0)
    vertices = Vertices([raised])
    measures = np.array([vertex.m() for vertex in whole.vertices()])
    twin = _overlap(vertices.moved_to(vertices.northing, vertices.easting, measures)[0], strip)
    piece.get().addMValue(0)
    for index, (vertex, other) in enumerate(zip(list(piece.vertices()), twin.vertices())):
        vertex.setM(other.z())
        piece.moveVertex(vertex, index)
    return piece


def _overlap(whole: QgsGeometry, strip: QgsGeometry) -> QgsGeometry:
    """The intersection, less the lines and points where the two only touch."""
    piece = whole.intersection(strip)
    if QgsWkbTypes.flatType(piece.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        piece.convertGeometryCollectionToSubclass(whole.type())
    return piece if piece.type() == whole.type() else QgsGeometry()


def _size(geometry: QgsGeometry) -> float:
    return geometry.area() or geometry.length() or geometry.constGet().nCoordinates()
