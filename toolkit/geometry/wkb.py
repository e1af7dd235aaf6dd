"""Converting arrays of coordinates to QGIS's geometries and back, by way of WKB.

Only in this package does QGIS's order, east before north, meet the plugin's, north before east.
"""

from __future__ import annotations

import struct
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from .wkb_layout import FLAT_VERTEX_BYTES, Kind, single_sequence

_LINE_HEADER = struct.pack("=BI", np.little_endian, Kind.LINE)
_ONE_RING_HEADER = struct.pack("=BII", np.little_endian, Kind.POLYGON, 1)
_write_count = struct.Struct("=I").pack


def from_wkb(data: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry


def points(northing: Array, easting: Array) -> list[QgsGeometry]:
    """Return a point geometry for each northing and easting."""
    return list(map(QgsGeometry.fromPointXY, map(QgsPointXY, easting.tolist(), northing.tolist())))


def line_strings(northing: Array, easting: Array, starts: Array) -> list[QgsGeometry]:
    """Return line strings. `starts` has the index of each line's first vertex, then the total count."""
    return _from_sequences(_LINE_HEADER, northing, easting, starts)


def polygons(northing: Array, easting: Array, starts: Array) -> list[QgsGeometry]:
    """Return polygons of one closed ring each. `starts` is as in `line_strings`."""
    return _from_sequences(_ONE_RING_HEADER, northing, easting, starts)


def plain_vertices(geometry: QgsGeometry) -> tuple[Array, Array] | None:
    """Return the northings and eastings of one 2D point, line or ring, quickly; else None."""
    rows = single_sequence(geometry.asWkb().data())
    return None if rows is None else (rows[:, 1], rows[:, 0])


def as_box(extent: QgsRectangle) -> Box:
    """Return a rectangle as a `Box`, which is NaN for a null rectangle."""
    if extent.isNull():
        return Box.at(np.nan, np.nan)
    return Box(extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())


def as_boxes(extents: list[QgsRectangle]) -> Box:
    """Return many rectangles as one `Box` of arrays."""

    def side(read: Callable[[QgsRectangle], float]) -> Array:
        return np.fromiter(map(read, extents), float, len(extents))

    return Box(
        west=side(QgsRectangle.xMinimum),
        south=side(QgsRectangle.yMinimum),
        east=side(QgsRectangle.xMaximum),
        north=side(QgsRectangle.yMaximum),
    )


def _from_sequences(
    header: bytes, northing: Array, easting: Array, starts: Array
) -> list[QgsGeometry]:
    data = np.column_stack([easting, northing]).tobytes()
    ends = starts.tolist()
    size = FLAT_VERTEX_BYTES
    return [
        from_wkb(header + _write_count(end - start) + data[size * start : size * end])
        for start, end in zip(ends, ends[1:])
    ]
