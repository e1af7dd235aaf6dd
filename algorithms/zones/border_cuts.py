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
_PARALLEL_VERTICES = 20  # on a strip's northern and southern edges, which cut nothing
_MIN_MARGIN = 0.1  # degrees between a geometry and the strips' outer edges
_WIDTH_TO_MARGIN = 10  # a margin also has a tenth of the geometry's width
_SUM_TOLERANCE = 1e-8  # relative; pieces whose sum differs more from the whole are discarded


def cut_at_borders(
    geometry: QgsGeometry, bounds: Bounds, zoning: Zoning, numbers: Sequence[int], route: Route
) -> dict[int, QgsGeometry] | None:
    """Return a geometry's pieces by zone number, for the successive zones `numbers`.

    The first and the last zone take all that lies beyond them. Arcs become chords. The result is
    None if the geometry is invalid, or if the pieces do not add up to the whole.
    """
    whole = QgsGeometry(geometry.constGet().segmentize())
    if not whole.isGeosValid():
        return None
    margin = _MIN_MARGIN + bounds.width / _WIDTH_TO_MARGIN
    padded = bounds.grown(margin, margin)
    first_border = float(wrap(zoning.central_meridian(numbers[0]), bounds.west)) + zoning.width / 2
    inner_borders = first_border + zoning.width * np.arange(len(numbers) - 1)
    borders = [padded.west, *inner_borders, padded.east]
    centre_easting = whole.boundingBox().center().x()
    pieces = {}
    for number, west, east in zip(numbers, borders, borders[1:]):
        strip = _strip_polygon(padded._replace(west=west, east=east), route, centre_easting)
        piece = _intersection_with_m(whole, strip)
        if not piece.isEmpty():
            pieces[number] = piece
    total = sum(map(_size, pieces.values()))
    return pieces if math.isclose(total, _size(whole), rel_tol=_SUM_TOLERANCE) else None


def _strip_polygon(bounds: Bounds, route: Route, near_easting: float) -> QgsGeometry:
    """Return a box of meridians and parallels as a polygon in the layer's CRS.

    In a geographic CRS, its longitudes are wrapped to within half a turn of `near_easting`.
    """
    steps = np.arange(math.ceil(bounds.south / _STEP), math.floor(bounds.north / _STEP) + 1)
    meridian = steps * _STEP
    parallel = np.linspace(bounds.west, bounds.east, _PARALLEL_VERTICES)[1:-1]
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


def _intersection_with_m(whole: QgsGeometry, strip: QgsGeometry) -> QgsGeometry:
    """Return the part of a geometry within a strip, with its Z and M.

    GEOS interpolates Z along the cut but drops M, so M is cut again as if it were Z.
    """
    piece = _intersection(whole, strip)
    if piece.isEmpty() or not whole.constGet().isMeasure():
        return piece
    with_z = QgsGeometry(whole)
    with_z.get().addZValue(0)
    vertices = Vertices([with_z])
    measures = np.array([vertex.m() for vertex in whole.vertices()])
    m_as_z = vertices.moved_to(vertices.northing, vertices.easting, measures)[0]
    m_piece = _intersection(m_as_z, strip)
    piece.get().addMValue(0)
    for index, (vertex, other) in enumerate(zip(list(piece.vertices()), m_piece.vertices())):
        vertex.setM(other.z())
        piece.moveVertex(vertex, index)
    return piece


def _intersection(whole: QgsGeometry, strip: QgsGeometry) -> QgsGeometry:
    """Return the intersection, less the lines and points where the two only touch."""
    piece = whole.intersection(strip)
    if QgsWkbTypes.flatType(piece.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        piece.convertGeometryCollectionToSubclass(whole.type())
    return piece if piece.type() == whole.type() else QgsGeometry()


def _size(geometry: QgsGeometry) -> float:
    """Return a polygon's area, a line's length, or the number of points."""
    return geometry.area() or geometry.length() or geometry.constGet().nCoordinates()
