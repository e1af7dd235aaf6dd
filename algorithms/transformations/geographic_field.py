"""A field laid out in degrees, as its file holds it."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.longitudes import wrap
from ...geodesy.transformations.mesh import Mesh, Subdivision, double_areas, longest_sides
from ...geodesy.transformations.shift_field import Field
from ...toolkit.crs import Crs

_FINE_TRIANGLES = 100_000  # at most
_MOST_STEPS = 32  # along a side
_MARGIN = 0.05  # metres, so that the outermost common points are inside though they are rounded
_STRAIGHT_SIDE = 10_000  # metres, along which a shift is as even in degrees as on the plane


class Chart:
    """Latitude and longitude, scaled to metres at the middle of some places.

    All points are north + i·east.
    """

    def __init__(self, crs: Crs, places: Array) -> None:
        self._crs = crs
        latitude, longitude = crs.to_geographic(places.real, places.imag)
        self._middle = complex(latitude.mean(), wrap(longitude, longitude[0]).mean())
        radius = float(crs.ellipsoid.mean_radius(self._middle.real))
        self._north_metres = np.radians(radius)  # in a degree
        self._east_metres = self._north_metres * np.cos(np.radians(self._middle.real))

    def from_plane(self, places: Array) -> Array:
        """From the system's own metres."""
        latitude, longitude = self._crs.to_geographic(places.real, places.imag)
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


class ChartedField:
    """A field taken at the nodes of finer triangles, whose sides are straight in degrees.

    That is all that PROJ's file can hold. The layer is moved by this too, so that the two agree.
    """

    def __init__(self, field: Field, crs: Crs) -> None:
        self.chart = chart = Chart(crs, field.mesh.nodes)
        nodes = chart.from_plane(field.mesh.widened(_MARGIN).nodes)
        triangles = field.mesh.triangles
        # A sliver on the rim may turn over as its sides bend, and would overlap its neighbours.
        is_upright = double_areas(nodes[triangles]) * double_areas(field.mesh.corners) > 0
        self.pieces = Subdivision(Mesh.of(nodes, triangles[is_upright]), _steps(field))
        self.moved_nodes = chart.from_plane(field.extended(chart.to_plane(self.pieces.nodes)))

    def apply(self, points: Array) -> Array:
        """On the chart; NaN outside the field."""
        return points + self._shifts(points)

    def extended(self, points: Array) -> Array:
        """The same, but outside it goes on as at the nearest point of its rim. A grid needs that."""
        return points + self._shifts(self.pieces.mesh.brought_inside(points))

    def _shifts(self, points: Array) -> Array:
        return self.pieces.interpolate(self.moved_nodes - self.pieces.nodes, points)


def _steps(field: Field) -> int:
    """Into how many each side is cut."""
    longest = longest_sides(field.mesh.corners).max()
    wanted = _MOST_STEPS if field.is_smooth else int(longest / _STRAIGHT_SIDE) + 1
    allowed = int((_FINE_TRIANGLES / len(field.mesh.triangles)) ** 0.5)
    return min(wanted, allowed, _MOST_STEPS)
