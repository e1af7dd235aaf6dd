"""Fitted rings as geometries of the input's own type, with its arcs, heights and measures."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.arrays import Array
from ....geodesy.boundary_fit.boundaries import INSERTED, Boundaries
from ....toolkit.geometry import Vertices


def reshaped(shape: QgsGeometry, boundaries: Boundaries, parcel: int, points: Array) -> QgsGeometry:
    """Return a parcel's surveyed shape with its fitted vertices, at `points` in any system.

    A corner keeps its height, and an inserted one gets that of the side on which it lies.
    """
    span = vertex_span(boundaries, parcel)
    is_added = boundaries.is_added[span]
    grown = _with_more_vertices(shape, before=np.cumsum(~is_added)[is_added])
    sources = boundaries.sources[span]
    is_surveyed = sources != INSERTED
    heights = Vertices([shape]).z[sources[is_surveyed] - boundaries.surveyed.vertex_starts[parcel]]
    chainage = np.append(0, np.cumsum(np.abs(np.diff(boundaries.points[span]))))
    z = np.interp(chainage, chainage[is_surveyed], heights)
    z[is_surveyed] = heights
    return Vertices([grown]).moved_to(points.real, points.imag, z)[0]


def vertex_span(boundaries: Boundaries, parcel: int) -> slice:
    """Return the indices of a parcel's vertices."""
    return slice(*boundaries.parcels.vertex_starts[parcel : parcel + 2].tolist())


def vertex_points(shapes: Sequence[QgsGeometry]) -> Array:
    """Return the shapes' vertices as the core has them: twice where two curves of a ring meet."""
    vertices = Vertices(shapes)
    return vertices.northing + 1j * vertices.easting


def indices_among(some: Sequence[complex], points: Sequence[complex]) -> list[int]:
    """Return the indices in `points` of a list that is the same but for some repeats left out."""
    indices = [-1]
    for point in some:
        indices.append(points.index(point, indices[-1] + 1))
    return indices[1:]


def _with_more_vertices(shape: QgsGeometry, before: Array) -> QgsGeometry:
    """Return a shape with a new vertex before each of these, which are indices in `vertex_points`."""
    if not len(before):
        return shape
    numbered_by_qgis = [complex(vertex.y(), vertex.x()) for vertex in shape.vertices()]
    indices = indices_among(numbered_by_qgis, vertex_points([shape]).tolist())
    grown = QgsGeometry(shape)
    for number in (np.searchsorted(indices, before[::-1], "right") - 1).tolist():
        grown.insertVertex(grown.vertexAt(number - 1), number)
    return grown
