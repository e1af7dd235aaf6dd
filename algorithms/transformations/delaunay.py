"""The Delaunay triangulation of points, computed by GEOS."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array
from ...toolkit.geometry import Vertices, line_strings

_RING_VERTICES = 4  # a triangle's ring repeats its first vertex


def delaunay_triangles(points: Array) -> Array:
    """Return a row of three point indices for each triangle.

    The points are northing + i·easting, and must all differ.
    """
    offsets = points - points.mean()
    (line,) = line_strings(offsets.real, offsets.imag, np.array([0, len(offsets)]))
    vertices = Vertices([line.delaunayTriangulation()])
    order = np.argsort(offsets)
    indexes = order[np.searchsorted(offsets[order], vertices.northing + 1j * vertices.easting)]
    return indexes.reshape(-1, _RING_VERTICES)[:, :3]
