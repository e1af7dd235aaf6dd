"""The way from a layer's coordinates to latitude and longitude, on its own datum or another."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateTransform

from ...geodesy.arrays import Array
from .crs import Crs, transform_points
from .datum_operation import Operation
from .shift_field import Field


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


def convert(source: Crs, target: Crs, northing: Array, easting: Array) -> tuple[Array, Array]:
    """Between two systems on one datum."""
    if source == target:
        return northing, easting
    if source.upright == target:
        return source.axes.to_compass(northing, easting)
    return target.from_geographic(*source.to_geographic(northing, easting))
