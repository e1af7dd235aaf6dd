"""Where on the globe features lie."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsRectangle

from ..geodesy.arrays import Array, run_ranges
from ..geodesy.longitudes import enclosing_range, longitude_ranges
from ..geodesy.shapes import Shapes
from .bounds import Bounds
from .crs import Crs
from .datums import Route
from .layer import Batch, Layer
from .text import tr
from .wkb import Vertices

# A side is straight in its layer's plane. Cut into such steps, it strays under 1 mm in degrees.
_STEP_METRES, _STEP_DEGREES = 150, 1
_ARC_METRES = 0.001


def locate(batch: Batch, route: Route | Crs) -> tuple[Array, Array]:
    """Every vertex's latitude and longitude. A feature with a vertex that has none is rejected."""
    vertices = batch.vertices
    usable = vertices.spread(batch.good)
    latitude, longitude = route.to_geographic(np.where(usable, vertices.x, np.nan), vertices.y)
    batch.reject(vertices.any(np.isnan(latitude)), tr("No result: PROJ cannot transform it."))
    return latitude, longitude


def locate_points(batch: Batch, route: Route | Crs) -> tuple[Array, Array]:
    """Each feature's latitude and longitude; NaN for a rejected one, as is one of several points."""
    reject_multipart(batch, batch.vertices.counts)
    latitude, longitude = locate(batch, route)
    return batch.at_points(latitude), batch.at_points(longitude)


def reject_multipart(batch: Batch, parts: Array) -> None:
    batch.reject(parts > 1, tr("No result: several parts. Run “Multipart to singleparts”."))


def short_way_note() -> str:
    return tr("A side of over 180° of longitude is taken the short way, across the 180° meridian.")


def on_datum(shapes: Shapes, route: Route) -> Shapes:
    """Shapes in a layer's coordinates as latitudes and longitudes, their sides kept in place."""
    source = route.source
    if source.is_geographic:
        shapes = shapes.unwrapped(360 / source.unit)
        if route.transform is not None:
            # A side along a pole would shrink to one point beside the other datum's pole.
            limit = 89.9 / source.unit
            shapes = shapes.moved_to(np.clip(shapes.north, -limit, limit), shapes.east)
    shapes = shapes.densified(
        (_STEP_DEGREES if source.is_geographic else _STEP_METRES) / source.unit
    )
    return shapes.moved_to(*route.to_geographic(shapes.east, shapes.north))


def shapes_on_datum(batch: Batch, route: Route) -> Shapes:
    """A batch's good features, with arcs as fine chords. One that has no place is rejected."""
    vertices, source = batch.vertices, route.source
    if vertices.has_arcs.any():
        tolerance = _ARC_METRES / source.unit / (111_000 if source.is_geographic else 1)
        kind = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
        geometries = [feature.geometry() for feature in batch.features]
        for index in np.flatnonzero(vertices.has_arcs & batch.good):
            geometries[index] = QgsGeometry(
                geometries[index].constGet().segmentize(tolerance, kind)
            )
        vertices = Vertices(geometries)
    shapes = vertices.shapes()
    shapes = shapes.take(batch.good[shapes.owner])
    if source.is_geographic:
        turned = shapes.owner[shapes.unwrapped(360 / source.unit).east != shapes.east]
        batch.remark(np.isin(np.arange(len(batch)), turned), short_way_note())
    shapes = on_datum(shapes, route)
    lost = np.isin(np.arange(len(batch)), shapes.owner[np.isnan(shapes.north)])
    batch.reject(lost, tr("No result: PROJ cannot transform it."))
    return shapes.take(batch.good[shapes.owner])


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


def as_box(extent: QgsRectangle) -> Array:
    """A rectangle as one of `Vertices.boxes`; NaN for a null one."""
    sides = extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()
    return np.array([sides]).T * (np.nan if extent.isNull() else 1)


def stored_extent(layer: Layer) -> Array:
    return as_box(layer.source.sourceExtent())


def layer_bounds(layer: Layer, crs: Crs) -> Bounds | None:
    return box_bounds(crs, stored_extent(layer))


def point_bounds(latitude: Array, longitude: Array) -> Bounds | None:
    return enclosing([np.array([longitude, latitude, longitude, latitude])])
