"""Giving vertices new coordinates, and updating the recorded coordinates of named corners."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsGeometry

from ...geodesy.arrays import Array
from ..corners import move_corner_xy
from ..crs import Crs, Route
from ..geometry import Vertices
from ..inputs import Batch
from .output import set_geometries


def move_features(batch: Batch, northing: Array, easting: Array) -> None:
    """Move every vertex, and its corner's name with it. A rejected feature loses its geometry."""
    move_corner_xy(batch, northing, easting)
    set_geometries(batch, batch.vertices.moved_to(northing, easting))


def moved_shapes(shapes: Iterable[QgsGeometry], route: Route, target: Crs) -> list[QgsGeometry]:
    """Return geometries transformed along a route into `target`. A vertex that fails is NaN."""
    vertices = Vertices(shapes)
    return vertices.moved_to(*route.to_system(target, vertices.northing, vertices.easting))
