"""A shift field that is linear in latitude and longitude, as PROJ's tinshift file holds it."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.longitudes import wrap
from ...geodesy.transformations.mesh import Mesh, Subdivision, doubled_areas, longest_sides
from ...geodesy.transformations.shift_field import ShiftField
from ...toolkit.crs import Crs

_MAX_SMALL_TRIANGLES = 100_000
_MAX_STEPS = 32  # along a side
_MARGIN = 0.05  # metres, so that the outermost common points are inside though they are rounded
_MAX_STRAIGHT_SIDE = 10_000  # metres, along which a shift is as linear in degrees as on the plane


class DegreeFrame:
    """A frame of latitude and longitude, centred on some points and scaled to metres there.

    All points are north + i·east. The plane is that of the coordinate system, in its own metres.
    """

    def __init__(self, crs: Crs, points: Array) -> None:
        self._crs = crs
        latitude, longitude = crs.to_geographic(points.real, points.imag)
        self._middle = complex(latitude.mean(), wrap(longitude, longitude[0]).mean())
        radius = float(crs.ellipsoid.mean_radius(self._middle.real))
        self._north_metres = np.radians(radius)  # in a degree
        self._east_metres = self._north_metres * np.cos(np.radians(self._middle.real))

    def from_plane(self, points: Array) -> Array:
        latitude, longitude = self._crs.to_geographic(points.real, points.imag)
        return self.from_degrees(latitude + 1j * longitude)

    def to_plane(self, points: Array) -> Array:
        degrees = self.to_degrees(points)
        northing, easting = self._crs.from_geographic(degrees.real, degrees.imag)
        return northing + 1j * easting

    def from_degrees(self, degrees: Array) -> Array:
        offsets = degrees - self._middle
        return offsets.real * self._north_metres + 1j * wrap(offsets.imag) * self._east_metres

    def to_degrees(self, points: Array) -> Array:
        return (
            self._middle + points.real / self._north_metres + 1j * points.imag / self._east_metres
        )


class GeographicShiftField:
    """A shift field sampled at the nodes of smaller triangles, whose sides are straight in degrees.

    That is all that PROJ's file can hold. The layer is moved by this class too, so that it agrees with
    the file.
    """

    def __init__(self, shift_field: ShiftField, crs: Crs) -> None:
        mesh = shift_field.mesh
        self.frame = frame = DegreeFrame(crs, mesh.nodes)
        nodes = frame.from_plane(mesh.widened(_MARGIN).nodes)
        # A sliver on the boundary may turn over as its sides bend, and would overlap its neighbours.
        is_kept = doubled_areas(nodes[mesh.triangles]) * doubled_areas(mesh.vertices) > 0
        self.subdivision = Subdivision(Mesh.of(nodes, mesh.triangles[is_kept]), _steps(shift_field))
        on_plane = frame.to_plane(self.subdivision.nodes)
        self.moved_nodes = frame.from_plane(shift_field.extrapolate(on_plane))

    def apply(self, points: Array) -> Array:
        """Return the shifted points, given and returned in `frame`; NaN outside the mesh."""
        return points + self._shifts(points)

    def extrapolate(self, points: Array) -> Array:
        """Return the same as `apply`, but give an outside point the shift of the nearest boundary.

        A rectangular grid needs values there.
        """
        return points + self._shifts(self.subdivision.mesh.clamp(points))

    def _shifts(self, points: Array) -> Array:
        return self.subdivision.interpolate(self.moved_nodes - self.subdivision.nodes, points)


def _steps(shift_field: ShiftField) -> int:
    """Return the number of parts into which each side of a triangle is cut."""
    longest = longest_sides(shift_field.mesh.vertices).max()
    wanted = _MAX_STEPS if shift_field.is_smooth else int(longest / _MAX_STRAIGHT_SIDE) + 1
    allowed = int((_MAX_SMALL_TRIANGLES / len(shift_field.mesh.triangles)) ** 0.5)
    return min(wanted, allowed, _MAX_STEPS)
