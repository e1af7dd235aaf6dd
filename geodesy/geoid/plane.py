"""The plane on which a geoid's surface is fitted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import enclosing_range
from ..repeats import Clusters, cluster_radius
from ..shapes import Shapes
from ..zones.gauss_kruger import GaussKruger
from .patches import Patches

_MIN_POINTS = 3  # a plane has three coefficients
_MIN_WIDTH_RATIO = 0.01  # the points' width over their length, under which they are a line
_MERIDIAN_DECIMALS = 4  # of a degree
# A patch's sides are densified to steps of (unit in metres) / this, in degrees: a 45th of the unit.
_SIDE_STEP_DIVISOR = 5e6


@dataclass(frozen=True)
class Plane:
    """A Gauss-Krüger plane about the points' middle, centred and scaled to the unit disc.

    Raw coordinates would make a fit ill-conditioned. The meridian, the origin and the unit are
    rounded, so that a report can give them exactly.
    """

    projection: GaussKruger
    origin: complex  # northing + i·easting, metres
    unit: float  # metres from the origin to the farthest point

    def project(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return points in degrees as northing + i·easting, from `origin` in lengths of `unit`."""
        northing, easting = self.projection.to_grid(latitude, longitude)
        return (northing + 1j * easting - self.origin) / self.unit

    def patches(self, shapes: Shapes, names: list[str]) -> Patches:
        """Return polygons in degrees as patches on this plane. There is one owner for each name."""
        shapes = shapes.densified(self.unit / _SIDE_STEP_DIVISOR)
        z = self.project(shapes.north, shapes.east)
        if np.isnan(z).any() or not len(z):
            raise GeodesyError("The patches are empty, or lie far from the points.")
        return Patches(shapes.moved_to(z.real, z.imag), names)


def plane_and_clusters(
    ellipsoid: Ellipsoid, latitude: Array, longitude: Array, weights: Array
) -> tuple[Plane, Clusters]:
    """Return the plane whose unit disc holds these points in degrees, and their clusters of repeats.

    Raise `GeodesyError` if the points are too few, too far apart or on one line.
    """
    if len(latitude) < _MIN_POINTS:
        raise GeodesyError(
            "A surface needs at least 3 points with heights, and there are {count}.",
            count=len(latitude),
        )
    west, east = enclosing_range(longitude, longitude)
    projection = GaussKruger(ellipsoid, round((west + east) / 2, _MERIDIAN_DECIMALS))
    northing, easting = projection.to_grid(latitude, longitude)
    z = northing + 1j * easting
    if np.isnan(z).any():
        raise GeodesyError(
            "The points spread over more than 60° of longitude, too far for a local geoid."
        )
    clusters = Clusters.within(cluster_radius(z), z, weights)
    if len(clusters) < _MIN_POINTS:
        raise GeodesyError(
            "A surface needs points at 3 different places or more. Places here: {count}.",
            count=len(clusters),
        )
    centres = clusters.mean(z)
    if _is_collinear(centres):
        raise GeodesyError(
            "The points lie on one line, which fixes no surface. Add points to its side."
        )
    origin = complex(np.round(centres.mean()))
    unit = float(np.ceil(np.abs(z - origin).max()))
    return Plane(projection=projection, origin=origin, unit=unit), clusters


def _is_collinear(z: Array) -> bool:
    """Return whether points lie in a strip too narrow to fix a surface.

    The singular values of their offsets are their spread along and across their main axis.
    """
    offsets = z - z.mean()
    length, width = np.linalg.svd(np.column_stack([offsets.real, offsets.imag]), compute_uv=False)
    return not width > _MIN_WIDTH_RATIO * length
