"""The link between a parcel's coordinates and the ellipsoid, and sides that are not geodesics.

The exact formula takes only geodesics. An arc, or a side that is straight in the given coordinates,
is replaced by a chain of short geodesics and by a finer one, and the two results are extrapolated.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..checks import possible_latitudes
from ..ellipsoid import Ellipsoid
from ..longitudes import wrap
from . import arcs
from .parcels import Parcels

# Northing and easting in metres to latitude and longitude.
ToGeographic = Callable[[Array, Array], "tuple[Array, Array]"]

_MAX_STEP_LENGTH = 2000.0  # metres of one geodesic in a chain
_MAX_STEP_LONGITUDE = 0.02  # degrees that it spans; near a pole this is the tighter limit
_MAX_ARC_ERROR = 1e-6  # m² left on each arc after extrapolation
_VERTICES_AT_ONCE = 100_000  # it bounds the memory


@dataclass(frozen=True)
class Surface:
    """An ellipsoid, and the inverse of the projection unless coordinates are degrees already."""

    ellipsoid: Ellipsoid
    to_geographic: ToGeographic | None

    def locate(self, northing: Array, easting: Array) -> tuple[Array, Array]:
        """Return the latitude and longitude of points, in degrees; NaN off the map."""
        if self.to_geographic is None:
            return possible_latitudes(northing), easting
        latitude, longitude = self.to_geographic(northing.ravel(), easting.ravel())
        latitude = possible_latitudes(latitude)
        return latitude.reshape(northing.shape), longitude.reshape(northing.shape)

    def in_degrees(self, parcels: Parcels) -> Parcels:
        """Return the parcels with latitude as their northing and longitude as their easting."""
        return parcels.moved_to(*self.locate(parcels.northing, parcels.easting))

    def steps(self, parcels: Parcels, degrees: Parcels, straight: bool) -> Array:
        """Return how many geodesics replace each side that is not one; 0 for a geodesic."""
        is_arc = parcels.sweeps != 0
        if not straight and not is_arc.any():
            return np.zeros(len(is_arc), dtype=int)
        dlat = degrees.along_sides(degrees.northing)
        dlon = wrap(degrees.along_sides(degrees.easting))
        across = dlon * np.cos(np.radians(degrees.northing + dlat / 2))
        chord = np.radians(np.hypot(dlat, across)) * self.ellipsoid.semimajor_axis
        length = arcs.length(chord, parcels.sweeps)
        # After extrapolation, n chords leave s²θ³/960n⁴ of the area of an arc of length s.
        for_arc = (length**2 * np.abs(parcels.sweeps) ** 3 / (960 * _MAX_ARC_ERROR)) ** 0.25
        for_longitude = np.abs(dlon) / _MAX_STEP_LONGITUDE
        steps = np.maximum.reduce([for_arc, length / _MAX_STEP_LENGTH, for_longitude])
        # The cap stops an arc through three points nearly on a line from using all memory.
        steps = np.ceil(np.minimum(np.nan_to_num(steps), _VERTICES_AT_ONCE)).astype(int)
        return np.where(is_arc | straight, steps, 0)


def in_the_limit(
    measure: Callable[[Parcels, Array], Array], parcels: Parcels, steps: Array
) -> Array:
    """Return the limit of what `measure` gives by ring, as sides with steps are cut ever finer.

    A chain of chords errs as the square of its step, so two chains give the limit (Richardson).
    `measure` gets some of the parcels, subdivided, and the mask that says which they are.
    """
    if not steps.any():
        return measure(parcels.subdivided(steps + 1), np.ones(len(parcels), dtype=bool))
    limits = []
    for group in parcels.groups(steps + 1, _VERTICES_AT_ONCE):
        selected = parcels.select(group)
        their_steps = steps[parcels.spread_parcels(group)]
        coarse = measure(selected.subdivided(np.maximum(their_steps, 1)), group)
        fine = measure(selected.subdivided(np.maximum(2 * their_steps, 1)), group)
        limits.append(fine + (fine - coarse) / 3)
    return np.concatenate(limits, axis=-1)


def unwrapped(degrees: Parcels) -> Parcels:
    """Return the same rings with each side going the short way, past ±180° if need be."""
    jumps = np.nan_to_num(np.round(degrees.along_sides(degrees.easting) / 360))
    if not jumps.any():
        return degrees
    passed = np.cumsum(jumps) - jumps
    turns = passed - degrees.ring_first(passed)
    return degrees.moved_to(degrees.northing, degrees.easting - 360 * turns)


def torn_parcels(parcels: Parcels, degrees: Parcels, surface: Surface) -> Array:
    """Return which parcels have a side that leaves the map at one edge and returns at the other."""
    if surface.to_geographic is None:
        jumps = np.abs(parcels.along_sides(parcels.easting)) > 180
        return parcels.any_by_parcel(jumps & (np.abs(parcels.northing) < 90))
    chords = parcels.along_sides(parcels.places)
    # A very long side is torn if its middle on the plane is not between its ends on the globe.
    jumps = np.abs(chords) > surface.ellipsoid.semimajor_axis / 2
    if jumps.any():
        halfway = parcels.places[jumps] + chords[jumps] / 2
        short_way = degrees.easting + wrap(degrees.along_sides(degrees.easting)) / 2
        _, longitude = surface.locate(halfway.real, halfway.imag)
        detour = wrap(longitude - short_way[jumps])
        jumps[jumps] = ~(np.abs(detour) <= 90)
    return parcels.any_by_parcel(jumps)


def polar_plane(latitude: Array, longitude: Array) -> tuple[Array, Array]:
    """Return northing and easting on a plane with no seam, to test a torn parcel for crossings."""
    hemisphere = 1 if latitude.mean() >= 0 else -1
    distance = 90 - hemisphere * latitude  # from its pole, in degrees
    angle = np.radians(longitude % 360)
    return distance * np.sin(angle), distance * np.cos(angle)
