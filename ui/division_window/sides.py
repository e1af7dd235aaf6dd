"""A parcel's sides, for picking on the map. Points are northing + i·easting, in the layer's system."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...geodesy.arrays import Array
from ...toolkit.corners import ring_vertices

Line = Sequence[complex]


def as_point(point: QgsPointXY) -> complex:
    return complex(point.y(), point.x())


def as_qgis_point(point: complex) -> QgsPointXY:
    return QgsPointXY(point.imag, point.real)


def as_geometry(line: Line) -> QgsGeometry:
    return QgsGeometry.fromPolylineXY(list(map(as_qgis_point, line)))


class Side(NamedTuple):
    """The side that leads from one corner of a ring to the next."""

    ring: int
    corner: int


class Boundary:
    """The rings of a parcel, without repeated corners."""

    def __init__(self, shape: QgsGeometry) -> None:
        rings = (np.array(ring, dtype=complex) for ring in ring_vertices(shape))
        distinct = (ring[ring != np.roll(ring, -1)] for ring in rings)
        self.rings: list[Array] = [ring for ring in distinct if len(ring)]

    def has_corners(self, line: Line) -> bool:
        """Return whether each point of a line is a corner."""
        return set(line) <= {corner for ring in self.rings for corner in ring.tolist()}

    def stretch(self, first: Side, last: Side) -> list[complex]:
        """Return the corners of two sides and of those between them, by the shorter way round.

        If the sides are of different rings, the corners are those of `last`.
        """
        if first.ring != last.ring:
            first = last
        ring = self.rings[last.ring]
        ways = (_forwards(ring, first, last), _forwards(ring, last, first))
        return list(min(ways, key=lambda way: np.abs(np.diff(way)).sum()).tolist())


def nearest_side(rings: Sequence[Array], point: complex) -> Side:
    """Return the side that is nearest to a point. There must be a ring."""
    distances = [_distances_to_sides(ring, point) for ring in rings]
    ring = int(np.argmin([own.min() for own in distances]))
    return Side(ring, int(distances[ring].argmin()))


def _distances_to_sides(ring: Array, point: complex) -> Array:
    sides = np.roll(ring, -1) - ring
    with np.errstate(invalid="ignore", divide="ignore"):  # a side may shrink to a point on the map
        along = np.nan_to_num(((point - ring) / sides).real).clip(0, 1)
    return np.abs(ring + along * sides - point)


def _forwards(ring: Array, first: Side, last: Side) -> Array:
    side_count = (last.corner - first.corner) % len(ring) + 1
    return ring.take(range(first.corner, first.corner + side_count + 1), mode="wrap")
