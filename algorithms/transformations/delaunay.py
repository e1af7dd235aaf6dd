"""Delaunay triangles, by GEOS."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array
from ...toolkit.geometry import Vertices, line_strings

_RING_VERTICES = 4


def delaunay_triangles(points: Array) -> Array:
    """A row of three indexes for each triangle. The points, northing + i·easting, all differ."""
    offsets = points - points.mean()
    (line,) = line_strings(offsets.real, offsets.imag, np.array([0, len(offsets)]))
    vertices = Vertices([line.delaunayTriangulation()])
    order = np.argsort(offsets)
    indexes = order[np.searchsorted(offsets[order], vertices.northing + 1j * vertices.easting)]
    return indexes.reshape(-1, _RING_VERTICES)[:, :3]
