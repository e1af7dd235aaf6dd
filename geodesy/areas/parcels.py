"""Many polygons packed into a few arrays, so that a whole layer is measured with no loop."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats, indices_in_sequence, sequence_starts
from ..errors import GeodesyError
from . import arcs


@dataclass(frozen=True)
class Parcels:
    """Parcels made of closed rings, packed into flat arrays.

    A ring repeats its first vertex at its end and may run either way. Values that belong to sides
    are kept by vertex, for the side that starts there; a ring's last vertex has a side of no length.
    `from_polygons` is the simplest way to make one.

    Parameters
    ----------
    northing, easting : by vertex, metres or, in a geographic system, degrees
    ring_starts : the index of each ring's first vertex, then the count of vertices
    parcel_starts : the index of each parcel's first ring, then the count of rings
    is_hole : by ring
    is_arc_middle : by vertex, whether it and its two neighbours define a circular arc
    """

    northing: Array
    easting: Array
    ring_starts: Array
    parcel_starts: Array
    is_hole: Array
    is_arc_middle: Array

    @classmethod
    def from_polygons(cls, polygons: Iterable[Iterable[ArrayLike]]) -> Parcels:
        """Return a parcel for each polygon.

        Parameters
        ----------
        polygons : each an outer ring and then its holes. A ring is three or more
            (northing, easting) pairs in metres or degrees, and need not be closed
        """
        nested = [[floats(ring) for ring in polygon] for polygon in polygons]
        for number, polygon in enumerate(nested, 1):
            if not polygon or any(ring.shape[1:] != (2,) or len(ring) < 3 for ring in polygon):
                raise GeodesyError(
                    "Polygon {number} needs rings of three or more (northing, easting) pairs.",
                    number=number,
                )
        rings = [np.vstack([ring, ring[:1]]) for polygon in nested for ring in polygon]
        northing, easting = np.vstack([np.empty((0, 2)), *rings]).T
        ring_counts = np.array([len(polygon) for polygon in nested], dtype=int)
        return cls(
            northing=northing,
            easting=easting,
            ring_starts=sequence_starts([len(ring) for ring in rings]),
            parcel_starts=sequence_starts(ring_counts),
            is_hole=indices_in_sequence(ring_counts) > 0,
            is_arc_middle=np.zeros(len(northing), dtype=bool),
        )

    def __len__(self) -> int:
        return len(self.parcel_starts) - 1

    @cached_property
    def points(self) -> Array:
        """The vertices as easting + i·northing, for scripts. The core itself uses `places`."""
        return self.easting + 1j * self.northing

    @cached_property
    def places(self) -> Array:
        """The vertices as northing + i·easting."""
        return self.northing + 1j * self.easting

    @cached_property
    def vertex_starts(self) -> Array:
        """The index of each parcel's first vertex, then the count of vertices."""
        return self.ring_starts[self.parcel_starts]

    @cached_property
    def sweeps(self) -> Array:
        """The angle in radians through which each side turns to the left; 0 unless it is an arc."""
        sweeps = np.zeros(len(self.northing))
        middle = np.flatnonzero(self.is_arc_middle)
        if len(middle):
            corners = (self.places[middle + shift] for shift in (-1, 0, 1))
            sweeps[middle - 1], sweeps[middle] = arcs.sweeps(*corners)
        return sweeps

    def along_sides(self, values: Array) -> Array:
        """Return the change of a value along each side.

        Parameters
        ----------
        values : by vertex, in any unit. The result is by vertex too, in the same unit
        """
        change = np.diff(values, append=values[-1:])
        change[self.ring_starts[1:] - 1] = 0
        return change

    def sum_by_ring(self, values: Array) -> Array:
        """Return for each ring the sum over its vertices.

        Parameters
        ----------
        values : by vertex, in any unit
        """
        return np.add.reduceat(values, self.ring_starts[:-1])

    def any_by_parcel(self, flags: Array) -> Array:
        """Return for each parcel whether any of its vertices is flagged.

        Parameters
        ----------
        flags : booleans by vertex
        """
        return np.logical_or.reduceat(flags, self.vertex_starts[:-1])

    def sum_rings(self, values: Array) -> Array:
        """Return for each parcel the sum over its rings.

        Parameters
        ----------
        values : by ring, in any unit
        """
        return np.add.reduceat(values, self.parcel_starts[:-1])

    def net_area(self, ring_areas: Array) -> Array:
        """Return the m² of each parcel's outer rings less its holes.

        Parameters
        ----------
        ring_areas : m² by ring, of either sign
        """
        return self.sum_rings(np.where(self.is_hole, -1, 1) * np.abs(ring_areas))

    def spread_rings(self, values: Array) -> Array:
        """Return at each vertex the value of its ring.

        Parameters
        ----------
        values : by ring, in any unit
        """
        return np.repeat(values, np.diff(self.ring_starts))

    def spread_parcels(self, values: Array) -> Array:
        """Return at each vertex the value of its parcel.

        Parameters
        ----------
        values : by parcel, in any unit
        """
        return np.repeat(values, np.diff(self.vertex_starts))

    def ring_first(self, values: Array) -> Array:
        """Return at each vertex the value at its ring's first vertex.

        Parameters
        ----------
        values : by vertex, in any unit
        """
        return self.spread_rings(values[self.ring_starts[:-1]])

    def moved_to(self, northing: Array, easting: Array) -> Parcels:
        """Return the same rings with other coordinates.

        Parameters
        ----------
        northing, easting : by vertex, metres or degrees
        """
        return replace(self, northing=northing, easting=easting)

    def select(self, keep: Array) -> Parcels:
        """Return some of the parcels.

        Parameters
        ----------
        keep : booleans by parcel
        """
        if keep.all():
            return self
        ring_counts = np.diff(self.parcel_starts)
        rings = np.repeat(keep, ring_counts)
        vertices = self.spread_parcels(keep)
        return Parcels(
            northing=self.northing[vertices],
            easting=self.easting[vertices],
            ring_starts=sequence_starts(np.diff(self.ring_starts)[rings]),
            parcel_starts=sequence_starts(ring_counts[keep]),
            is_hole=self.is_hole[rings],
            is_arc_middle=self.is_arc_middle[vertices],
        )

    def groups(self, weights: Array, limit: int) -> Iterator[Array]:
        """Yield masks of successive parcels, so that work on them can be done in batches.

        Parameters
        ----------
        weights : whole numbers by vertex
        limit : about what the weights of one group add up to
        """
        group = sequence_starts(weights)[self.vertex_starts[:-1]] // limit
        return (group == number for number in np.unique(group))

    def subdivided(self, steps: Array) -> Parcels:
        """Return the parcels with each side cut into equal steps. Arcs become chains of chords.

        Parameters
        ----------
        steps : by vertex, the count of steps on the side that starts there, 1 or more
        """
        if not self.is_arc_middle.any() and (steps == 1).all():
            return self
        side = np.repeat(np.arange(len(steps)), steps)
        fraction = indices_in_sequence(steps) / steps[side]
        chords = self.along_sides(self.places)[side]
        points = self.places[side] + chords * arcs.way_along(self.sweeps[side], fraction)
        return replace(
            self,
            northing=points.real,
            easting=points.imag,
            ring_starts=sequence_starts(steps)[self.ring_starts],
            is_arc_middle=np.zeros(len(side), dtype=bool),
        )
