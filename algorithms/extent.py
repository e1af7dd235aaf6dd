"""Where on the globe features lie."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..geodesy.arrays import Array, run_ranges
from ..geodesy.longitudes import enclosing_range, longitude_ranges
from .crs import Bounds, Crs
from .datums import Route
from .layer import Batch
from .text import tr


def locate(batch: Batch, route: Route) -> tuple[Array, Array]:
    """Every vertex's latitude and longitude. A feature with a vertex that has none is rejected."""
    vertices = batch.vertices
    usable = vertices.spread(batch.good)
    latitude, longitude = route.to_geographic(np.where(usable, vertices.x, np.nan), vertices.y)
    batch.reject(vertices.any(np.isnan(latitude)), tr("No result: PROJ cannot transform it."))
    return latitude, longitude


def feature_bounds(batch: Batch, latitude: Array, longitude: Array) -> Array:
    """Four rows: each feature's west, south, east and north limits; NaN for a rejected one."""
    west, east = longitude_ranges(longitude, batch.vertices.starts)
    south, north = run_ranges(latitude, batch.vertices.starts)
    return np.where(batch.good, np.array([west, south, east, north]), np.nan)


def enclosing(parts: Iterable[Array]) -> Bounds | None:
    """The box round all that `feature_bounds` gave; None if there is nothing."""
    boxes = np.hstack([np.empty((4, 0)), *parts])
    west, south, east, north = boxes[:, np.isfinite(boxes).all(axis=0)]
    if not len(west):
        return None
    left, right = enclosing_range(west, east)
    return Bounds(left, float(south.min()), right, float(north.max()))


def box_bounds(crs: Crs, box: Array) -> Bounds | None:
    """About where a rectangle of a system's coordinates lies (see `Vertices.boxes`)."""
    y, x = Bounds(*box[:, 0]).lattice(9)
    return point_bounds(*crs.to_geographic(x, y))


def point_bounds(latitude: Array, longitude: Array) -> Bounds | None:
    return enclosing([np.array([longitude, latitude, longitude, latitude])])
