"""The latitudes and longitudes of an input's vertices, shapes and extents."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry

from ...geodesy.arrays import Array
from ...geodesy.bounds import METRES_IN_DEGREE, Bounds, point_bounds
from ...geodesy.boxes import Box
from ...geodesy.shapes import Shapes
from ..crs import Crs, Route, System, strips
from ..geometry import Vertices
from ..text import tr
from .layer import Batch, Layer

# A side is straight in its layer's plane. Cut into such steps, it strays under 1 mm in degrees.
_STEP_METRES = 150
_STEP_DEGREES = 1
_ARC_TOLERANCE = 0.001  # metres by which a chord may stray from its arc
# A side along a pole would shrink to one point beside the other datum's pole.
_MAX_LATITUDE = 89.9
_LATTICE_SIDE = 9  # points along a rectangle's side, which is curved in degrees


def to_geographic(batch: Batch, route: Route | Crs) -> tuple[Array, Array]:
    """Return every vertex's latitude and longitude, and reject features that cannot be transformed."""
    vertices = batch.vertices
    usable = vertices.spread(batch.is_good)
    latitude, longitude = route.to_geographic(
        vertices.northing, np.where(usable, vertices.easting, np.nan)
    )
    batch.reject(vertices.any(np.isnan(latitude)), _transform_error(route))
    return latitude, longitude


def _transform_error(route: Route | Crs) -> str:
    if isinstance(route, Route) and route.shift_field:
        return tr(
            "No result: outside the transformation field “{name}”.", name=route.shift_field.name
        )
    return tr("No result: PROJ cannot transform it.")


def points_in_degrees(batch: Batch, route: Route | Crs) -> tuple[Array, Array]:
    """Return each point feature's latitude and longitude; NaN for a rejected one.

    A feature of several points is rejected.
    """
    reject_multipart(batch, batch.vertices.counts)
    latitude, longitude = to_geographic(batch, route)
    return batch.at_points(latitude), batch.at_points(longitude)


def reject_multipart(batch: Batch, parts: Array) -> None:
    """Reject the features whose count in `parts` is over one."""
    batch.reject(parts > 1, tr("No result: several parts. Run “Multipart to singleparts”."))


def antimeridian_warning() -> str:
    """Return the warning for a side that is taken across the 180° meridian."""
    return tr("A side of over 180° of longitude is taken the short way, across the 180° meridian.")


def on_datum(shapes: Shapes, route: Route) -> Shapes:
    """Return shapes as latitudes and longitudes, densified so that their sides keep their course."""
    source = route.source
    if source.is_geographic:
        shapes = shapes.unwrapped(360 / source.unit)
        if route.transform is not None:
            limit = _MAX_LATITUDE / source.unit
            shapes = shapes.moved_to(np.clip(shapes.north, -limit, limit), shapes.east)
    step = _STEP_DEGREES if source.is_geographic else _STEP_METRES
    shapes = shapes.densified(step / source.unit)
    return shapes.moved_to(*route.to_geographic(shapes.north, shapes.east))


def shapes_on_datum(batch: Batch, route: Route) -> Shapes:
    """Return a batch's good features as `on_datum` does, with arcs as fine chords.

    A feature that cannot be transformed is rejected.
    """
    vertices = batch.vertices
    source = route.source
    if vertices.has_arcs.any():
        tolerance = _ARC_TOLERANCE / source.unit / (METRES_IN_DEGREE if source.is_geographic else 1)
        kind = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
        geometries = [feature.geometry() for feature in batch.features]
        for index in np.flatnonzero(vertices.has_arcs & batch.is_good):
            geometries[index] = QgsGeometry(
                geometries[index].constGet().segmentize(tolerance, kind)
            )
        vertices = Vertices(geometries)
    shapes = vertices.shapes()
    shapes = shapes.take(batch.is_good[shapes.owner])
    if source.is_geographic:
        unwrapped = shapes.owner[shapes.unwrapped(360 / source.unit).east != shapes.east]
        batch.warn(np.isin(np.arange(len(batch)), unwrapped), antimeridian_warning())
    shapes = on_datum(shapes, route)
    has_failed = np.isin(np.arange(len(batch)), shapes.owner[np.isnan(shapes.north)])
    batch.reject(has_failed, _transform_error(route))
    return shapes.take(batch.is_good[shapes.owner])


def feature_bounds(batch: Batch, latitude: Array, longitude: Array) -> Bounds:
    """Return each feature's bounds in degrees, from its vertices; NaN for a rejected one."""
    bounds = Bounds.of_sequences(latitude, longitude, batch.vertices.starts)
    return Bounds(*np.where(batch.is_good, bounds, np.nan))


def own_zones(batch: Batch, source: Crs) -> dict[Crs | None, Array]:
    """Return the 6° zones on the layer's datum of a batch's good features, each with a mask of them."""
    zones = strips(System.OWN_6, source)
    bounds = feature_bounds(batch, *to_geographic(batch, source))
    numbers = zones.zoning.number(np.nan_to_num(bounds.west + bounds.east) / 2)
    return {
        zones.zone(number).crs: batch.is_good & (numbers == number)
        for number in np.unique(numbers[batch.is_good]).tolist()
    }


def box_bounds(crs: Crs, box: Box) -> Bounds | None:
    """Return the approximate bounds in degrees of a rectangle in a system's coordinates."""
    return point_bounds(*crs.to_geographic(*box.lattice(_LATTICE_SIDE)))


def layer_bounds(layer: Layer, crs: Crs) -> Bounds | None:
    """Return the approximate bounds in degrees of a layer's extent."""
    return box_bounds(crs, layer.extent)
