"""Giving vertices new coordinates, so that what is tied to them follows."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsGeometry

from ...geodesy.arrays import Array
from ..corners import move_positions
from ..crs import Crs, Route, describe_operation
from ..geometry import Vertices
from ..inputs import Batch
from ..text import tr
from .output import set_geometries
from .provenance import Origin


def move_features(batch: Batch, northing: Array, easting: Array) -> None:
    """Move every vertex, and its corner's name with it. A rejected feature loses its geometry."""
    move_positions(batch, northing, easting)
    set_geometries(batch, batch.vertices.moved_to(northing, easting))


def moved_shapes(shapes: Iterable[QgsGeometry], route: Route, target: Crs) -> list[QgsGeometry]:
    """Shapes taken along a route into a system. A vertex that has no position there is NaN."""
    vertices = Vertices(shapes)
    return vertices.moved_to(*route.to_system(target, vertices.northing, vertices.easting))


def conversion_from(source: Crs, route: Route) -> Origin:
    """Return the origin that coordinates get when a route takes them out of their system."""
    sentences = [tr("The coordinates were converted from {crs}.", crs=source.title)]
    errors = [source.fit_error]
    if source.fit_error is not None:
        sentences.append(
            tr(
                "That system was fitted to common points, with a leave-one-out RMS error of "
                "{error:.3f} m.",
                error=source.fit_error,
            )
        )
    if route.field:
        sentences.append(tr("Datum operation: {operation}.", operation=route.field.description))
        sentences.append(route.field.caution)
        errors.append(route.field.error)
    elif route.operation:
        described = describe_operation(route.operation)
        sentences.append(tr("Datum operation: {operation}.", operation=described))
        errors.append(route.operation.accuracy)
    elif route.transform:
        sentences.append(tr("Datum operation: a PROJ pipeline, accuracy not known."))
    return Origin.of_move(" ".join(sentences), max(error or 0 for error in errors))
