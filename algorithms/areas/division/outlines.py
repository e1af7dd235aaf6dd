"""The parts' polygons, assembled from their sides, and the names of their corners."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy import GeodesyError, Parcels
from ....geodesy.arrays import Array
from ....geodesy.division.remainder import Sides, has_interior_on_left
from ....toolkit.corners import VertexNames, corner_labels, highest_number
from ....toolkit.geometry import Vertices, line_strings, polygons


class Outline(NamedTuple):
    """A part's multipolygon, and its corners as northing + i·easting."""

    shape: QgsGeometry
    corners: list[complex]  # in the order of its vertices


def outline(sides: Sides) -> Outline:
    """Return the multipolygon within a part's sides, or raise `GeodesyError` if it is invalid.

    Its outer rings are clockwise, and each ring starts at its north-western corner.
    """
    ends = np.column_stack([sides.start, sides.end]).ravel()
    lines = line_strings(ends.real, ends.imag, np.arange(0, len(ends) + 1, 2))
    directed = set(zip(sides.start.tolist(), sides.end.tolist()))
    pieces = []
    corners: list[complex] = []
    for face in QgsGeometry.polygonize(lines).asGeometryCollection():
        rings = _rings_with_interior_on_right(face)
        # A hole is a face too, but its sides have the part on their left.
        if rings and tuple(rings[0][:2].tolist()) in directed:
            rings = list(map(_started_at_north_west, rings))
            pieces.append(_polygon(rings))
            corners += np.concatenate(rings).tolist()
    shape = QgsGeometry.collectGeometry(pieces)
    if len(corners) != len(sides.start) or not shape.isGeosValid():
        raise GeodesyError(
            "A cut meets a place where the parcel or a gap in it is narrower than the rounding. "
            "Remove the spike or the sliver there, or take more decimals (a statement prints up to 3)."
        )
    shape.convertToMultiType()
    return Outline(shape, corners)


def _rings_with_interior_on_right(face: QgsGeometry) -> list[Array]:
    """Return a face's rings: the outer one clockwise, and the holes counter-clockwise.

    QGIS's own test of orientation loses a small ring in a zone's large coordinates.
    """
    packed, _ = Vertices([face]).parcels(unit=1)
    rings = zip(_corners_by_ring(packed), has_interior_on_left(packed))
    return [ring[::-1] if is_backwards else ring for ring, is_backwards in rings]


def _corners_by_ring(parcel: Parcels) -> list[Array]:
    """Return each ring's corners, with none given twice in a row, nor again at the end."""
    is_corner = parcel.along_sides(parcel.places) != 0
    starts = parcel.ring_starts.tolist()
    return [
        parcel.places[start:end][is_corner[start:end]] for start, end in zip(starts, starts[1:])
    ]


def _started_at_north_west(ring: Array) -> Array:
    return np.roll(ring, -np.argmax(ring.real - ring.imag))


def _polygon(rings: Sequence[Array]) -> QgsGeometry:
    closed = [np.append(ring, ring[0]) for ring in rings]
    whole, *holes = (polygons(ring.real, ring.imag, np.array([0, len(ring)]))[0] for ring in closed)
    for hole in holes:
        whole.get().addInteriorRing(hole.constGet().exteriorRing().clone())
    return whole


class CornerNamer:
    """The names of the corners in one parcel's division.

    Old corners are named as in the parcel's own statement, and new ones are numbered on from the
    highest. Names may be shared by a whole cadastral quarter, so in a parcel that has names a new
    corner takes one of `free_numbers`.
    """

    def __init__(
        self, parcel: Parcels, names: VertexNames | None, free_numbers: Iterator[int]
    ) -> None:
        self.names: dict[complex, str] = {}  # the new corners follow the old, as they are named
        first = 1
        for index, corners in enumerate(_corners_by_ring(parcel)):
            labels = corner_labels(corners, first, names[index] if names else None)
            for point, label in zip(corners.tolist(), labels):
                self.names.setdefault(point, label)
            first += len(corners)
        highest = highest_number(self.names.values())
        numbers = free_numbers if names else count(1)
        self._numbers = (number for number in numbers if number > highest)

    def names_of(self, corners: Sequence[complex]) -> list[str]:
        """Return the corners' names, numbering each corner that is met for the first time."""
        for point in corners:
            if point not in self.names:
                self.names[point] = str(next(self._numbers))
        return [self.names[point] for point in corners]
