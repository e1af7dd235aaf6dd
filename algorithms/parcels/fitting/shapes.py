"""Fitted rings as geometries of the input's own type, with its arcs, heights and measures."""

from __future__ import annotations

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
    grown = QgsGeometry(shape)
    for index in np.flatnonzero(boundaries.is_added[span]).tolist():
        grown.insertVertex(grown.vertexAt(index - 1), index)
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
