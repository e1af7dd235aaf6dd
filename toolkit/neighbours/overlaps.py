"""The overlap of two parcels: its area, its greatest width, and whether rounding explains it.

Shapes are on a plane in metres, and points are northing + i·easting.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.core import QgsGeometry

from ...geodesy.areas.boundaries import ROUNDING_SLIVER, WIDEST_GAP
from ...geodesy.cancelling import check_cancel
from ..geometry import Region

_ARC_SEGMENTS = 16  # in a quarter of a buffer's circle
_RADIUS_PRECISION = 2e-5  # metres; a width is printed to the millimetre


class Circle(NamedTuple):
    """A circle inside a polygon."""

    centre: complex
    diameter: float


class Overlap(NamedTuple):
    """All the ground that two parcels have in common."""

    shape: QgsGeometry
    area: float  # m²
    width: float  # metres across the widest circle inside it
    point: complex  # that circle's centre

    @classmethod
    def of(cls, common: Region) -> Overlap | None:
        """Return the overlap that is the intersection of two parcels, or None if that is empty."""
        if not common:
            return None
        circle = widest_circle(common)
        return cls(common.shape, common.area, circle.diameter, circle.centre)

    @property
    def is_sliver(self) -> bool:
        """Whether the rounding of two boundaries that are one line could have made it."""
        return self.width <= ROUNDING_SLIVER


def widest_circle(region: Region) -> Circle:
    """Return the widest circle inside a region that is not empty. It is never too wide.

    The radius is bisected: a circle fits if the region, shrunk by its radius, is not empty. QGIS's
    pole of inaccessibility would try every millimetre of a long strip.
    """
    shape = QgsGeometry(region.shape)
    middle = shape.boundingBox().center()
    shape.translate(-middle.x(), -middle.y())  # GEOS buffers a thin shape better near the origin
    boundary = QgsGeometry(shape.constGet().boundary())
    centre = shape.pointOnSurface()
    radius = boundary.distance(centre)
    low, high = radius, math.sqrt(region.area / math.pi)
    # A strip is by far the commonest shape, and this is its greatest radius if it is convex.
    trial = min(2 * region.area / boundary.length(), high)
    while high - low > _RADIUS_PRECISION:
        check_cancel()
        core = shape.buffer(-trial, _ARC_SEGMENTS)
        if core.isEmpty():
            high = trial
        else:
            inner = core.pointOnSurface()
            clearance = boundary.distance(inner)
            if clearance > radius and shape.contains(inner):
                centre, radius = inner, clearance
            low = max(low, trial, radius)
        trial = (low + high) / 2
    point = centre.asPoint()
    return Circle(complex(point.y() + middle.y(), point.x() + middle.x()), 2 * radius)


def is_wide(region: Region) -> bool:
    """Return whether a region is anywhere wider than the strip allowed between two neighbours."""
    return bool(region) and not region.shape.buffer(-WIDEST_GAP / 2, _ARC_SEGMENTS).isEmpty()
