"""The way from a layer's coordinates to latitude and longitude, on its own datum or another."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext

from ....geodesy.arrays import Array
from .crs import Crs, make_transform, transform_points
from .datum_operation import Operation, listed_operations
from .fields import Field

_SAME_METRES = 1e-6


@dataclass(frozen=True)
class Route:
    """From a layer's northing and easting to latitude and longitude on another datum, or on its own.

    The transform runs from `start`, on the layer's datum, to `end`.
    """

    source: Crs
    start: Crs
    end: Crs
    transform: QgsCoordinateTransform | None = None
    operation: Operation | None = None  # that the transform amounts to, where that is known
    field: Field | None = None  # in place of an operation

    @property
    def pipeline(self) -> str:
        """The transform as PROJ's text; empty if there is none, or QGIS chooses it point by point."""
        if self.operation is not None:
            return self.operation.pipeline
        return self.transform.coordinateOperation() if self.transform else ""

    def to_geographic(self, northing: Array, easting: Array) -> tuple[Array, Array]:
        northing, easting = convert(self.source, self.start, northing, easting)
        if self.transform is not None:
            northing, easting = transform_points(self.transform, northing, easting)
        return self.end.to_geographic(northing, easting)

    def to_system(self, target: Crs, northing: Array, easting: Array) -> tuple[Array, Array]:
        """Coordinates in a system on the route's last datum. In the source itself they keep every bit."""
        if self.transform is None:
            return convert(self.source, target, northing, easting)
        return target.from_geographic(*self.to_geographic(northing, easting))

    def from_geographic(self, latitude: Array, longitude: Array) -> tuple[Array, Array]:
        northing, easting = self.end.from_geographic(latitude, longitude)
        if self.transform is not None:
            northing, easting = transform_points(self.transform, northing, easting, reverse=True)
        return convert(self.start, self.source, northing, easting)


def as_one_transform(
    route: Route, target: Crs, northing: Array, easting: Array
) -> QgsCoordinateTransformContext | None:
    """A context in which QGIS goes from the layer to `target` as the route does at these points."""
    if route.field:  # a listed operation that agrees here would not stop at the field's edge
        return None
    expected = target.from_geographic(*route.to_geographic(northing, easting))
    for operation in listed_operations(route.source, target, with_superseded=True):
        if operation.is_available:
            transform = make_transform(route.source, target, operation.pipeline)
            misses = np.subtract(transform_points(transform, northing, easting), expected)
            if np.abs(misses).max() < _SAME_METRES:
                return transform.context()
    return None


def convert(source: Crs, target: Crs, northing: Array, easting: Array) -> tuple[Array, Array]:
    """Between two systems on one datum."""
    if source is target:
        return northing, easting
    if source.upright is target:
        return source.axes.to_compass(northing, easting)
    return target.from_geographic(*source.to_geographic(northing, easting))
